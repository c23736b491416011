import { setUpVitest } from '../runtime';

setUpVitest();
