import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lintOnce } from '../../../test/support/lint.js';

const folder = fileURLToPath(new URL('fixtures', import.meta.url));
const port = readFileSync(`${folder}/orbit.js`, 'utf8');
const check = (code) => lintOnce(code, { only: 'match-c-source', folder, name: 'orbit.js' });

// Everything before `guess` is a named constant or a table entry.
const CONSTANT = /(fround\()?(-?)(?<![\w.])(0x\w+|\d[\d.]*)(e-?\d+)?(\))?/g;
const constants = [...port.slice(0, port.indexOf('let guess')).matchAll(CONSTANT)];

const MUTATIONS = {
  digit: (digits, at, digit) => digits.slice(0, at) + digit + digits.slice(at + 1),
  drop: (digits, at) => digits.slice(0, at) + digits.slice(at + 1),
  swap: (digits, at) =>
    digits.slice(0, at) + digits.charAt(at + 1) + digits[at] + digits.slice(at + 2),
};

function mutate(match, kind, at, digit) {
  const [, call = '', sign, digits, exponent = '', close = ''] = match;
  if (kind === 'sign') return call + (sign ? '' : '-') + digits + exponent + close;
  if (kind === 'exponent') {
    return `${call}${sign}${digits}e${Number(exponent.slice(1)) + digit - 4}${close}`;
  }
  if (kind === 'suffix') {
    return call ? sign + digits + exponent : `fround(${sign}${digits}${exponent})${close}`;
  }
  return call + sign + MUTATIONS[kind](digits, at % digits.length, digit) + exponent + close;
}

/** Every constant, as the engine evaluates it. `undefined` if the code does not run. */
function valuesOf(code) {
  const exported = [...code.matchAll(/export const (\w+)/g)].map(([, name]) => name);
  const body = code.replaceAll('export ', '').replace('let guess', 'return [damping, start]; $&');
  try {
    const values = new Function(`'use strict'; ${body}; return [${exported}, anomaly()];`)();
    return JSON.stringify(values, (_, value) => (Object.is(value, -0) ? '-0' : value));
  } catch {
    return undefined;
  }
}

it('catches at least 95% of the mutations that change bits, and none of the rest', () => {
  expect(check(port)).toEqual([]);
  const unchanged = valuesOf(port);
  const mutation = fc.tuple(
    fc.constantFrom(...constants),
    fc.constantFrom(...Object.keys(MUTATIONS), 'sign', 'exponent', 'suffix'),
    fc.nat(30),
    fc.nat(9),
  );
  const missed = [];
  let changed = 0;
  for (const [match, ...how] of fc.sample(fc.noBias(mutation), 1500)) {
    const text = mutate(match, ...how);
    const mutant = port.slice(0, match.index) + text + port.slice(match.index + match[0].length);
    const values = valuesOf(mutant);
    if (values === undefined) continue;
    const reports = check(mutant);
    expect(reports.length, text).toBeLessThanOrEqual(values === unchanged ? 0 : 1);
    if (values === unchanged) continue;
    changed++;
    if (reports.length === 0) missed.push(`${match[0]} → ${text}`);
  }
  console.info(
    `Caught ${changed - missed.length} of ${changed} mutations. Missed: ${missed.join('; ')}`,
  );
  expect(changed).toBeGreaterThan(800);
  expect(missed.length / changed).toBeLessThanOrEqual(0.05);
});
