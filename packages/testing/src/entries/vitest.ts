import { setUpVitest } from '../index';

setUpVitest();
