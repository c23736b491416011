import { setUpMocha } from '../runtime';

setUpMocha();
