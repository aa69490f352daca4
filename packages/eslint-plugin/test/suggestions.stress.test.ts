import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lintOnce, outputsOf } from '../../../test/support/lint.js';
import { scratch, writeFiles } from '../../../test/support/tools.js';

const oneOf = fc.constantFrom;
const INTEGERS = '0 1 10 755 0755 0xff 0xffffffff 16777217 9007199254740993 0xffffffffffffffff';
const FLOATS = '0.0 0.1 0.11 1.5 1e39 1e999 1e-999 5e-324 7.038531e-26 2.4247e-7 16777217.0';
const filled = (shapes, numbers) =>
  fc
    .tuple(oneOf(...shapes), oneOf('', '-'), numbers)
    .map(([shape, sign, number]) => shape.replace('@', sign + number));
const spelled = (numbers, ...suffixes) =>
  fc.tuple(oneOf(...numbers.split(' ')), oneOf('', ...suffixes)).map((parts) => parts.join(''));

const cSource = filled(
  ['#define k @', 'float k = @;', 'double k = @;', 'int k = @;', 'short k[] = {@};', 'y = x * @;'],
  fc.oneof(spelled(INTEGERS, 'u', 'LL'), spelled(FLOATS, 'f', 'L')),
);
const port = filled(
  [
    'const k = @;',
    'const k = Math.fround(@);',
    'const k = [@];',
    'const k = Float32Array.of(@);',
    'y = x * @;',
  ],
  fc.oneof(spelled(INTEGERS.replace(' 0755', ''), 'n'), spelled(FLOATS)),
);
const comment = oneOf(
  '0x3dcccccc',
  '0x3FB99999 0x99999990',
  '0x1.8p1',
  '-0x0p0',
  '0x1p99999',
  '0x7f7fffff',
);

it('match-c-source gives odd pairs one report at most, which each suggestion clears', () => {
  const folder = scratch();
  const setup = { only: 'match-c-source', options: { sources: ['a.c'] }, folder };
  fc.assert(
    fc.property(cSource, port, (c, code) => {
      writeFiles(folder, { 'a.c': c });
      const [report, second] = lintOnce(code, setup);
      expect(second).toBeUndefined();
      for (const output of report ? outputsOf(code, report) : []) {
        expect(lintOnce(output, setup), output).toEqual([]);
      }
    }),
    { numRuns: 3000 },
  );
});

it('valid-bits-comment does too', () => {
  const setup = { only: 'valid-bits-comment' };
  fc.assert(
    fc.property(port, comment, (statement, claim) => {
      const code = `${statement} // ${claim}`;
      for (const output of lintOnce(code, setup).flatMap((report) => outputsOf(code, report))) {
        expect(lintOnce(output, setup), output).toEqual([]);
      }
    }),
    { numRuns: 2000 },
  );
});
