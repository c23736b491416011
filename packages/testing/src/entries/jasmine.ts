import { setUpJasmine } from '../runtime';

setUpJasmine();
