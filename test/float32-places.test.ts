import { literalAt } from '@realbits/port-reader';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { lint } from './support/lint.js';

const LITERAL = '7.038531e-26';
const float32 = ['f32', 'util.toFloat'];

const PLACES = [
  'Math.fround(@)',
  'Math.fround(-(@))',
  'Math.fround(c ? 1 : @)',
  'Math.fround(@ as number)',
  "Math['fround'](@)",
  'Math?.fround?.(@)',
  'globalThis.Math.fround(@)',
  'const { fround } = Math; fround(@)',
  'const { fround: f = fallback } = Math; f(@)',
  'const f = Math.fround; function g() { return f(@); }',
  'function g() { f(@); { var f = Math.fround || polyfill; } }',
  'const M = Math, f = M.fround, g = f; g(@)',
  'let f = Math.fround; function g(f) { f = 1; } f(@)',
  '{ const Math = {}; } Math.fround(@)',
  'interface Math { x: 1 } Math.fround(@)',
  'import { f32 } from "x"; f32(@)',
  'const g = f32; g(@)',
  'util.toFloat(@)',
  'const { toFloat } = util; toFloat(@)',
  'new Float32Array([1, @])',
  'new Float32Array([-@] as const)',
  'Float32Array.of(1, @)',
  'Float32Array.from([@])',
  'const F = Float32Array; new F([@])',
];

const OTHER_PLACES = [
  'x = @',
  'Math.fround(2 * @)',
  'Math.fround(1, @)',
  'Math.fround(@ ? 1 : 2)',
  'Math.round(@)',
  'fround(@)',
  'other.f32(@)',
  'other.Math.fround(@)',
  'const Math = {}; Math.fround(@)',
  'import Math from "x"; Math.fround(@)',
  'function g({ Math }) { Math.fround(@); }',
  'try {} catch (Math) { Math.fround(@); }',
  'const f = Math.fround; for (const f of fs) f(@);',
  'const { round: fround } = Math; fround(@)',
  'const { a: { fround } } = Math; fround(@)',
  'let f = Math.fround; f = Number; f(@)',
  'let f = Math.fround; [f] = fs; f(@)',
  'var a = b, b = a; a(@)',
  'new Float32Array(@)',
  'new Float32Array([[@]])',
  'new Float64Array([@])',
  'Float32Array.from([@], (x) => x * 2)',
  'class Float32Array {} new Float32Array([@])',
];

it.each([...PLACES.map((code) => [code, true]), ...OTHER_PLACES.map((code) => [code, false])])(
  'the rule and the hover agree on %s: %s',
  (template, expected) => {
    const code = template.replace('@', LITERAL);
    const setup = { only: 'no-double-rounding', name: 'port.ts', settings: { float32 } };
    expect(lint(code, setup)).toHaveLength(expected ? 1 : 0);
    const file = ts.createSourceFile('port.ts', code, ts.ScriptTarget.Latest, true);
    expect(literalAt(ts, file, template.indexOf('@'), float32).format).toBe(
      expected ? 'binary32' : 'binary64',
    );
  },
);
