// The evaluator beside the two real things: gcc's results for C, and the engine's for JavaScript.
import { join } from 'node:path';
import { readC } from '@realbits/c-reader';
import { describePort } from '@realbits/port-reader';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasSystemGcc } from '../../../test/support/compilers.js';
import { mustRun, need, scratch } from '../../../test/support/tools.js';
import { evaluate } from '../src/evaluate.js';

const oneOf = fc.constantFrom;
const filled = (shapes, ...operands) =>
  fc
    .tuple(oneOf(...shapes), ...operands)
    .map(([shape, ...texts]) => shape.replace(/@/g, () => texts.shift()));
const infix = (operators) => operators.split(' ').map((operator) => `(@ ${operator} @)`);
const sample = (arbitrary, count) => fc.sample(fc.noBias(arbitrary), count);

const whole = (least, most) =>
  fc.oneof(fc.integer({ min: Math.max(least, -9), max: 9 }), fc.integer({ min: least, max: most }));
const fraction = fc.integer({ min: -99_999, max: 99_999 }).map((value) => value / 37);
const VARIABLES = {
  c: ['int8_t', whole(-128, 127)],
  s: ['uint16_t', whole(0, 65_535)],
  i: ['int32_t', whole(-(2 ** 31), 2 ** 31 - 1)],
  u: ['uint32_t', whole(0, 2 ** 32 - 1)],
  l: ['int64_t', whole(-(2 ** 50), 2 ** 50)],
  m: ['uint64_t', whole(0, 2 ** 50)],
  f: ['float', fraction.map(Math.fround)],
  d: ['double', fraction],
};
const inputs = fc.record(
  Object.fromEntries(Object.entries(VARIABLES).map(([name, [, values]]) => [name, values])),
);
const returnedBy = ({ statements }) => statements.at(-1).expression.operands[0];
const machine = (language, values) => ({
  language,
  valueOf: (node) => (node.kind === 'name' ? values[node.text] : undefined),
});

const inC = fc.letrec((tie) => ({
  integer: fc.oneof(
    { maxDepth: 3 },
    oneOf(...'c s i u l m i c 1 3 7 31 255u 0x9e3779b1u'.split(' ')),
    filled(infix('+ - * / % & | ^ << >> && ||'), tie('integer'), tie('integer')),
    filled(infix('< <= > >= == !='), tie('any'), tie('any')),
    filled(['(- @)', '(~@)', '(!@)'], tie('integer')),
    filled(['(int)@', '(unsigned)@', '(short)@', '(unsigned char)@', '(int64_t)@'], tie('any')),
  ),
  any: fc.oneof(
    { maxDepth: 3 },
    oneOf(...'f d i 0.1f 2.5 1e3'.split(' ')),
    tie('integer'),
    filled(infix('+ - * /'), tie('any'), tie('any')),
    filled(['(float)@', 'floor(@)', 'ceil(@)', 'fabs((double)@)', 'sqrt((double)@)'], tie('any')),
    filled(['(@ ? @ : @)'], tie('integer'), tie('any'), tie('any')),
  ),
})).any;

it('gives what gcc gives, and nothing where the sanitizer finds undefined behaviour', (context) => {
  need(context, hasSystemGcc, 'gcc for x86-64');
  const cases = sample(fc.tuple(inC, inputs), 1500);
  const parameters = Object.entries(VARIABLES).map(([name, [type]]) => `${type} ${name}`);
  const functions = `#include <math.h>\n#include <stdint.h>\n${cases.map(([text], at) => `double f${at}(${parameters}) { return ${text}; }`).join('\n')}\n`;
  const results = readC({ path: 'a.c', text: functions })
    .routines.slice(1)
    .map((routine, at) => evaluate(returnedBy(routine), machine('c', cases[at][1])));
  const defined = [...cases.keys()].filter((at) => results[at] !== undefined);
  const calls = defined.map(
    (at) =>
      `r = f${at}(${Object.keys(VARIABLES).map((name) => cases[at][1][name])}); fwrite(&r, 8, 1, stdout);`,
  );
  const cwd = scratch({
    'a.c': `${functions}#include <stdio.h>\nint main(void) { double r;\n${calls.join('\n')}\n}`,
  });
  // A call with undefined behaviour traps, and so fails the test.
  const sanitizer = [
    '-fsanitize=undefined,float-cast-overflow',
    '-fsanitize-undefined-trap-on-error',
  ];
  mustRun('gcc', ['-w', '-std=c11', ...sanitizer, 'a.c', '-o', 'a', '-lm'], { cwd });
  const bytes = mustRun(join(cwd, 'a'), [], { encoding: 'buffer' });
  defined.forEach((at, index) =>
    expect(Number(results[at]) + 0, JSON.stringify(cases[at])).toBe(
      bytes.readDoubleLE(8 * index) + 0,
    ),
  );
  expect(defined.length).toBeGreaterThan(1000);
});

const inJavaScript = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    oneOf(...'c s i u l f d 3 0.1 31'.split(' ')),
    filled(
      [...infix('+ - * / % & | ^ << >> >>> && || < <= > >='), 'Math.imul(@, @)', 'Math.max(@, @)'],
      tie('any'),
      tie('any'),
    ),
    filled(
      [
        '(- @)',
        '(~@)',
        '(!@)',
        '(~~@)',
        '(@ | 0)',
        '(0 | @)',
        '(@ >>> 0)',
        '(@ >> 0)',
        ...'fround floor ceil trunc abs sqrt sin'.split(' ').map((name) => `Math.${name}(@)`),
      ],
      tie('any'),
    ),
    filled(['(@ ? @ : @)'], tie('any'), tie('any'), tie('any')),
  ),
})).any;

it('gives what the engine gives', () => {
  const cases = sample(fc.tuple(inJavaScript, inputs), 2000);
  const names = Object.keys(VARIABLES);
  const linter = new Linter();
  linter.verify(
    cases.map(([text], at) => `function f${at}(${names}) { return ${text}; }`).join('\n'),
    {},
  );
  describePort(linter.getSourceCode(), 'a.js', [], () => true)
    .routines.slice(1)
    .forEach((routine, at) => {
      const [text, values] = cases[at];
      const expected = Number(
        new Function(...names, `return ${text}`)(...names.map((name) => values[name])),
      );
      expect(
        evaluate(returnedBy(routine), machine('javascript', values)),
        JSON.stringify(cases[at]),
      ).toBe(expected);
    });
});
