import { setUpJest } from '../runtime';

setUpJest();
