import { setUpNodeTest } from '../runtime';

setUpNodeTest();
