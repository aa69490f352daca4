import { join } from 'node:path';
import { readC, valueOf } from '@realbits/c-reader';
import { parseLiteral } from '@realbits/converter/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasSystemGcc } from './support/compilers.js';
import { decimalLiteral, digitString, hardLiteral } from './support/literals.js';
import { mustRun, need, scratch } from './support/tools.js';

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const oneOf = fc.constantFrom;
const inBase = (radix) => fc.bigInt(1n, 2n ** 62n).map((value) => value.toString(radix));

const floating = joined(
  fc.oneof(
    decimalLiteral(25, 45),
    hardLiteral('binary32', 8, 25),
    hardLiteral('binary64', 17, 25),
    joined(oneOf('0x', '0X'), inBase(16), oneOf('.', '.8', ''), oneOf('p-70', 'P+3', 'p-200')),
    joined(digitString(1, 3), oneOf("'"), digitString(3, 3), oneOf('.'), digitString(0, 5)),
  ),
  oneOf('', '', 'f', 'F', 'L', 'l', 'Q'),
);
const integer = joined(
  fc.oneof(inBase(10), joined(oneOf('0'), inBase(8)), joined(oneOf('0x'), inBase(16))),
  oneOf('', 'L', 'll'),
);
const spliced = fc
  .tuple(fc.oneof(floating, floating, integer), fc.nat(60), oneOf('\\\n', '\\\r\n'))
  .map(([text, at, splice]) => text.slice(0, at) + splice + text.slice(at));
const expression = fc
  .tuple(oneOf('@', '-@', '(@)', '-(@)', '(float)@', '((real)-@)', '(float)(double)@'), spliced)
  .map(([shape, text]) => shape.replace('@', text));
const definition = fc.tuple(
  oneOf(
    ['#define N @', 'N'],
    ['static const double N = @;', 'N'],
    ['float other_N = 1, N = /* 2.5 */ @;', 'N'],
    ['const real N = @; // 3.5 \\\n 4.5', 'N'],
    ['long double N = @;', 'N'],
    ['const char *s_N = "\\" 1.5 /*"; float N[] = {@, \'"\'};', 'N[0]'],
    ['#if 0\nfloat N = 7;\n#else\ndouble N[1][1] = {{@}};\n#endif', 'N[0][0]'],
  ),
  expression,
);

it('gives generated constants the values that the system GCC gives them', (context) => {
  need(context, hasSystemGcc, 'gcc for x86-64');
  const cases = fc.sample(fc.noBias(definition), 3000).map(([[template, use], value], index) => {
    const name = `k${index}`;
    const code = template.replaceAll('N', name).replace('@', value);
    return { name, code, use: use.replace('N', name) };
  });
  const source = `typedef float real;\n${cases.map(({ code }) => code).join('\n')}\n`;
  const prints = cases.map(({ use }) => `d = ${use}; fwrite(&d, 8, 1, stdout);`).join('\n');
  const folder = scratch({
    'constants.h': source,
    'main.c': `#include <stdio.h>\n#include "constants.h"\nint main(void) { double d;\n${prints}\n}`,
  });
  mustRun('gcc', ['-w', '-std=gnu2x', 'main.c', '-o', 'main'], { cwd: folder });
  const compiled = mustRun(join(folder, 'main'), [], { encoding: 'buffer' });

  const definitions = new Map(readC(source).definitions.map((each) => [each.name, each]));
  cases.forEach(({ name, code }, index) => {
    const [constant] = definitions.get(name).entries;
    const value = valueOf(constant, parseLiteral(constant.text), {});
    expect(value, code).toBe(compiled.readDoubleLE(index * 8));
  });
});
