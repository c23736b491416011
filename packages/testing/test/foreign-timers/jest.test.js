require('./cases');
