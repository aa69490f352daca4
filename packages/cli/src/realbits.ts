#!/usr/bin/env node
// The command itself is a bundle of its own, which tests call without starting a process.
import { createRequire } from 'node:module';

const { endQuietlyOnClosedPipes, main } = createRequire(__filename)(
  './main.cjs',
) as typeof import('./main.js');

endQuietlyOnClosedPipes();
void main(process.argv.slice(2));
