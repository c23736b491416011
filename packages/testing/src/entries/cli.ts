#!/usr/bin/env node
// The package's command. It imports no runtime: its own process stays unpatched.
import { main } from '../cli/main';

void main(process.argv.slice(2));
