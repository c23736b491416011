import { setUpJest } from '../index';

setUpJest();
