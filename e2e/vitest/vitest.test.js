require('./cases')();
