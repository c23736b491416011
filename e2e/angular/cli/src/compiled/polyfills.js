import 'tickzone/compat';
