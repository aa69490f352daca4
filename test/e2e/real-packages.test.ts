import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { realPackages } from '../support/downloads.js';
import { expectSameAsEslint } from '../support/parity.js';
import { spawnRealbits } from '../support/tools.js';

// Every report counted here was read against its source. A change in a count needs the same.

function tally(...args) {
  const cwd = realPackages();
  const { stdout } = spawnRealbits(['check', '--format', 'json', ...args], { cwd });
  const counts = {};
  for (const { filePath, messages } of JSON.parse(stdout)) {
    const place = relative(cwd, filePath).replace(/^.*special\/|\/(lib|data)\/.*/g, '');
    for (const { messageId } of messages) {
      counts[`${place} ${messageId}`] = (counts[`${place} ${messageId}`] ?? 0) + 1;
    }
  }
  return counts;
}

const FLOAT32 = ['--float32', 'f32,float64ToFloat32'];
const WRONG_COMMENTS = { 'kernel-sincosf wrongBits': 1, 'log1p wrongBits': 2 };

it('finds only three wrong comments by default', () => {
  const packages = ['@stdlib/math', 'astronomia', 'lamejs', 'proj4'];
  expect(tally(...FLOAT32, ...packages)).toEqual(WRONG_COMMENTS);
});

it("finds double roundings in astronomia's data through x87", () => {
  expect(tally('--via', 'x87', 'astronomia/data')).toEqual({ 'astronomia twoRoundings': 44 });
});

it('finds the dropped suffixes of @stdlib/math', () => {
  const special = join(realPackages(), '@stdlib/math/base/special');
  const ports = readdirSync(special, { recursive: true })
    .filter((path) => path.endsWith('/src/main.c'))
    .map((path) => join(special, path, '../../lib/*.js'));
  expect(tally(...FLOAT32, '--c-source', '../src/main.c', ...ports)).toEqual({
    ...WRONG_COMMENTS,
    'acosf droppedFloat': 4,
    'asinf droppedFloat': 1,
    'atanf droppedFloat': 2,
    'lnf droppedFloat': 9,
    'nonfibonaccif droppedFloat': 1,
  });
});

it('reports what ESLint does on the corpus', async () => {
  const settings = { float32: ['f32', 'float64ToFloat32'] };
  expect(await expectSameAsEslint(realPackages(), ['@stdlib/math', 'astronomia'], settings)).toBe(
    3,
  );
});
