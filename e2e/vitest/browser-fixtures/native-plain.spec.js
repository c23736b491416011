// Without the plug-in, and with the set-up file.
import { test } from 'vitest';
import { save, startAutosave } from './editor';

test('FAILS: a plain test leaks', () => startAutosave());
test('FAILS: a plain test loses a rejection', () => void save());
