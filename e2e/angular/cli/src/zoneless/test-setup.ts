import 'tickzone/vitest';
