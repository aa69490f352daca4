import { convert } from '@realbits/converter';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  compileWithLegacyGcc,
  compileWithSystemGcc,
  hasLegacyGcc,
  hasSystemGcc,
} from './support/compilers.js';
import { decimalLiteral, FORMAT_FACTS, hardLiteral } from './support/literals.js';
import { need } from './support/tools.js';

const sample = (format, count) => [
  ...fc.sample(hardLiteral(format), count),
  ...fc.sample(decimalLiteral(60, format === 'binary32' ? 50 : 340), count / 4),
];

const disagreements = (literals, compiled, options) =>
  literals.filter((literal, index) => convert(literal, options).bits !== compiled[index]);

it('agrees with GCC 3.4.6 on fresh literals', (context) => {
  need(context, hasLegacyGcc, 'gcc-h8300-hms');
  const literals = sample('binary32', 8000);
  const compiled = compileWithLegacyGcc(literals.map((literal) => `${literal}f`));
  expect(disagreements(literals, compiled, { format: 'binary32', legacy: 192 })).toEqual([]);
  // The sample is only worth having if the compiler gets a good part of it wrong.
  expect(disagreements(literals, compiled, { format: 'binary32' }).length).toBeGreaterThan(200);
});

it.for(Object.keys(FORMAT_FACTS))('agrees with the system GCC in %s', (format, context) => {
  need(context, hasSystemGcc, 'gcc for x86-64');
  const literals = sample(format, 2000);
  const constants = literals.map((literal) => literal + FORMAT_FACTS[format].suffix);
  expect(disagreements(literals, compileWithSystemGcc(format, constants), { format })).toEqual([]);
});

it.for([
  ['binary32', 'binary64'],
  ['binary32', 'x87'],
  ['binary64', 'x87'],
  ['binary64', 'binary128'],
])('agrees with the system GCC in %s via %s', ([format, via], context) => {
  need(context, hasSystemGcc, 'gcc for x86-64');
  const literals = sample(format, 2000);
  const constants = literals.map((literal) => literal + FORMAT_FACTS[via].suffix);
  const compiled = compileWithSystemGcc(format, constants);
  expect(disagreements(literals, compiled, { format, via })).toEqual([]);
});
