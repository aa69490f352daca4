import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { portOf } from '../../../test/support/compare.js';
import { scratch } from '../../../test/support/tools.js';
import { Sources } from '../src/sources/sources.js';
import { testFilesAmong } from '../src/sources/test-files.js';

const others = Array.from({ length: 8 }, (_, n) => [
  `c/other${n}.c`,
  `double other${n}(double x) { return x * ${n}.375; }`,
]);
const folder = scratch({
  ...Object.fromEntries(others),
  'c/kepler.c':
    'double anomaly(double mean, double ecc) { return mean + 0.8517 * ecc + 0.00341 * ecc * ecc; }',
  'c/heap.c':
    'int parent_slot(int child_slot, int heap_base) { return heap_base + (child_slot - 1) / 2; }',
  'c/tests/frames.c':
    'void check(void) { expect(bias, 0.70783689609); expect(tilt, 0.80562139776); }',
});

function read(code, { pattern = 'c', withArithmetic = false, name = 'port.js' } = {}) {
  const settings = { defines: new Map(), includes: [] };
  const { cFiles } = new Sources().open(
    [{ pattern, bases: [folder], isOwn: false }],
    portOf(code, join(folder, name)),
    settings,
    { withArithmetic },
  );
  return cFiles.map(({ description }) => relative(folder, description.path).replaceAll('\\', '/'));
}

it('parses only the files that share rare names or numbers with the port', () => {
  expect(read('const solve = (mean, ecc) => mean + 0.8517 * ecc + 0.00341 * ecc * ecc;')).toEqual([
    'c/kepler.c',
  ]);
});

it('parses the file of a function without constants only for its arithmetic', () => {
  const code = 'const parentSlot = (childSlot, heapBase) => heapBase + (childSlot - 1) / 2;';
  expect([read(code), read(code, { withArithmetic: true })]).toEqual([[], ['c/heap.c']]);
});

it('takes a C test for an origin only if it is named, or if the port is a test', () => {
  const code = 'const FRAME = [0.70783689609, 0.80562139776];';
  expect([
    read(code),
    read(code, { pattern: 'c/tests/frames.c' }),
    read(code, { name: 'frames.test.js' }),
  ]).toEqual([[], ['c/tests/frames.c'], ['c/tests/frames.c']]);
});

it('knows tests by their names and folders, but not by where the checkout lies', () => {
  const paths = [
    't_erfa.c',
    'cam_test.cc',
    'test.c',
    'tests/a.c',
    'latest.c',
    'tessellate.c',
    'testament/a.c',
  ].map((path) => join(folder, 'test', path));
  expect([...testFilesAmong(paths)]).toEqual(paths.slice(0, 4));
});
