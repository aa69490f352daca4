import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lint, lintOnce, soleReport } from '../../../test/support/lint.js';

it.each([
  ['9007199254740993', 'inexactInteger', ['9007199254740993n', '9007199254740992']],
  ['-9_007_199_254_740_993', 'inexactInteger', ['-9_007_199_254_740_993n', '-9007199254740992']],
  ['0xFFFFFFFFFFFFFFFF', 'inexactInteger', ['0xFFFFFFFFFFFFFFFFn', '18446744073709551616']],
  ['+9007199254740993', 'inexactInteger', ['+9007199254740992']],
  ['1e-400', 'underflow', ['0']],
  ['-1.18973e4932', 'overflow', ['-Infinity']],
  ['Math.fround(1e39)', 'overflow', ['Math.fround(Infinity)']],
  ['new Float32Array([1e-46])', 'underflow', ['new Float32Array([0])']],
])('reports %s', (code, messageId, outputs) => {
  expect(soleReport(code)).toMatchObject({ messageId, outputs });
});

it('points to BigInt', () => {
  expect(soleReport('x = 9007199254740993')).toMatchObject({
    column: 5,
    message: 'As a double, 9007199254740993 becomes 9007199254740992. Use a BigInt.',
  });
  const { outputs } = soleReport('0777777777777777777777', { sourceType: 'script' });
  expect(outputs[0]).toBe('0o777777777777777777777n');
});

it.each([
  '6.93147180369123816490e-01',
  '3.141592653589793238462643383279502884197',
  '255.10000610351562',
  '9.000e+3',
  '3e-308',
  '5e-324',
  '0.000000e-999',
  '0x20_0000_0000_0000',
  '25852016738884976640000',
  '18446744073709551617',
  '9007199254740993.0',
  '9007199254740993n',
  '1e39',
  'Math.fround(3.4028235e38)',
  'Math.fround(1e-45)',
  'Math.fround(9007199254740993)',
  'type Unbounded = 1e999',
])('is silent for %s', (code) => {
  expect(lint(code, { only: 'no-lossy-literal', name: 'port.ts' })).toEqual([]);
});

it('offers the value that the engine gives a long integer, whatever the parser says', () => {
  const integers = fc.sample(fc.noBias(fc.bigInt(2n ** 60n, 2n ** 64n - 2n ** 12n)), 200);
  for (const integer of [0x510e527fade682d1n, ...integers]) {
    const stored = BigInt(Number(integer));
    for (const text of [`0x${integer.toString(16)}`, `0o${integer.toString(8)}`]) {
      const reports = lintOnce(`x = ${text}`, { only: 'no-lossy-literal' });
      expect(reports.map(({ suggestions }) => suggestions[1].fix.text)).toEqual(
        stored === integer ? [] : [String(stored)],
      );
    }
  }
});
