import * as typescriptParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { decimalLiteral } from '../../../test/support/literals.js';
import { describePort } from '../src/describe.js';

function definitionsOf(code, parser?) {
  const linter = new Linter();
  expect(linter.verify(code, { languageOptions: parser ? { parser } : {} })).toEqual([]);
  const { definitions } = describePort(linter.getSourceCode(), 'port.js', [], () => true);
  return new Map(definitions.map(({ name, value }) => [name, value]));
}
const numericOf = (constant) => constant?.integer ?? constant?.value;

const oneOf = fc.constantFrom;
const filled = (shapes, ...operands) =>
  fc
    .tuple(oneOf(...shapes), ...operands)
    .map(([shape, ...texts]) => shape.replace(/@/g, () => texts.shift()));
const hex = fc.bigInt(0n, 2n ** 64n).map((value) => `0x${value.toString(16)}`);
const small = fc.nat(70).map(String);
const PRELUDE = 'const HALF = 0.5, BIG = 7n, { PI, fround } = Math, f32 = (x) => fround(x);';

const { number } = fc.letrec((tie) => ({
  big: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      hex.map((text) => `${text}n`),
      oneOf('BIG', '1_000n', 'BigInt("0xff")', 'BigInt(12)'),
    ),
    filled(['(@ + @)', '(@ - @)', '(@ * @)', '(@ & @)', '(@ ^ @)'], tie('big'), tie('big')),
    filled(
      [
        '(- @)',
        '(~@)',
        '(@ << 9n)',
        '(@ >> 3n)',
        '(@ / 7n)',
        '(@ % 10n)',
        '(@ ** 2n)',
        'BigInt.asIntN(64, @)',
      ],
      tie('big'),
    ),
  ),
  number: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      decimalLiteral(20, 40),
      hex,
      small,
      oneOf(
        'HALF',
        'PI',
        'Math.LN2',
        'Number.EPSILON',
        'Number.MIN_VALUE',
        'Infinity',
        '0b101',
        '0o17',
        '1_0.5',
      ),
      filled(['(2 ** -@)', 'Math.pow(2, @)', '(0.25 ** @)'], small),
      filled(
        [
          'new Float64Array(new BigUint64Array([@n]).buffer)[0]',
          'new Float32Array(Uint32Array.of(1, @).buffer)[1]',
        ],
        hex,
      ),
    ),
    filled(
      [
        ...'+ - * / % & | ^ << >> >>>'.split(' ').map((operator) => `(@ ${operator} @)`),
        'Math.imul(@, @)',
        'Math.max(@, @)',
      ],
      tie('number'),
      tie('number'),
    ),
    filled(
      [
        '(- @)',
        '(+ @)',
        '(~@)',
        '(@ | 0)',
        '(@ >>> 0)',
        'f32(@)',
        ...'fround floor ceil round trunc abs sign sqrt clz32'
          .split(' ')
          .map((name) => `Math.${name}(@)`),
      ],
      tie('number'),
    ),
    filled(['Number(@)'], tie('big')),
  ),
}));

it('folds generated expressions as the engine does', () => {
  const expressions = fc.sample(fc.noBias(number), 3000);
  const names = expressions.map((_, index) => `k${index}`);
  const code =
    PRELUDE + expressions.map((text, index) => `const ${names[index]} = ${text};`).join('\n');
  const expected = new Function(`${code} return [${names}];`)();
  const folded = definitionsOf(code);
  const unknown = expressions.filter((text, index) => {
    if (folded.has(names[index]))
      expect(numericOf(folded.get(names[index])), text).toBe(expected[index]);
    return !folded.has(names[index]);
  });
  // What stays unknown has a NaN in it.
  expect(unknown.length, unknown.join('\n')).toBeLessThan(120);
});

it('numbers enum members as TypeScript does', () => {
  const code = 'enum E { A, B = 5, C, D = B << 2, F = E.D + 0.5, G } const H = E.G * 2;';
  const [members, H] = new Function(`${ts.transpile(code)} return [E, H];`)();
  const folded = definitionsOf(code, typescriptParser);
  for (const name of 'ABCDFG') expect(numericOf(folded.get(name))).toBe(members[name]);
  expect(numericOf(folded.get('H'))).toBe(H);
});

it.each([
  'const k = Math.sin(1);',
  'const k = 7 ** -3;',
  'const k = 1n + 1;',
  'const k = 2n ** 9999999999n;',
  'let a = 1; a++; const k = a;',
  'var k = a, a = 1;',
  'const Math = { PI: 3 }; const k = 2 * Math.PI;',
  'const k = (() => { throw 1; })();',
])('leaves %s alone', (code) => expect(definitionsOf(code).has('k')).toBe(false));
