import { join } from 'node:path';
import { cast } from '@realbits/converter';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { definition, directives, PRELUDE } from '../../../test/support/c-programs.js';
import { readFiles } from '../../../test/support/c.js';
import { hasSystemGcc } from '../../../test/support/compilers.js';
import { mustRun, need, run, scratch } from '../../../test/support/tools.js';
import { bitsOf } from '../src/bits.js';
import { tokenize } from '../src/preprocess/lexer.js';
import { preprocess } from '../src/preprocess/preprocess.js';
import { standardMacros } from '../src/preprocess/standard.js';

describe('beside the system GCC', () => {
  beforeEach((context) => need(context, hasSystemGcc, 'gcc for x86-64'));

  /** Each expression as the bits of a quad, which holds every value exactly. `null` for a NaN. */
  function compiledQuads(source, uses) {
    const prints = uses.map((use) => `q = ${use}; fwrite(&q, 16, 1, stdout);`).join('\n');
    const cwd = scratch({
      'constants.h': source,
      'main.c': `#define _GNU_SOURCE\n#include <stdio.h>\n#include "constants.h"\nint main(void) { _Float128 q;\n${prints}\n}`,
    });
    mustRun('gcc', ['-w', '-std=gnu2x', '-fno-trapping-math', 'main.c', '-o', 'main'], { cwd });
    const bytes = mustRun(join(cwd, 'main'), [], { encoding: 'buffer' });
    return uses.map(
      (_, at) => bytes.readBigUInt64LE(16 * at) | (bytes.readBigUInt64LE(16 * at + 8) << 64n),
    );
  }

  function quadOf(constant) {
    const float = bitsOf(constant);
    if (float) return cast(float, 'binary128').bits;
    const whole = constant.integer ?? BigInt(constant.value);
    const size = whole < 0n ? -whole : whole;
    const top = size.toString(2).length - 1;
    const magnitude = size && (BigInt(16382 + top) << 112n) + (size << BigInt(112 - top));
    return (whole < 0n ? 1n << 127n : 0n) | magnitude;
  }

  it('folds generated declarations, macros and expressions bit for bit', () => {
    const cases = fc
      .sample(fc.noBias(definition), 3000)
      .map(([[template, use, entry], value], index) => {
        const name = `k${index}`;
        const code = template.replace(/N(?![A-Z])/g, name).replace('@', () => value);
        return { name, code, use: use.replace('N', name), entry };
      });
    const source = `${PRELUDE}${cases.map(({ code }) => code).join('\n')}\n`;
    const compiled = compiledQuads(
      source,
      cases.map(({ use }) => use),
    );
    const values = new Map(readFiles(source).definitions.map(({ name, value }) => [name, value]));
    const flat = (each) => (each.kind === 'list' ? each.entries.flatMap(flat) : [each]);
    const unknown = cases.filter(({ name, code, entry = 0 }, index) => {
      const constant = values.has(name) && flat(values.get(name))[entry];
      if (constant.kind !== 'constant') return true;
      expect(quadOf(constant).toString(16), code).toBe(compiled[index].toString(16));
      return false;
    });
    // What stays unknown has a NaN in it, such as 0 / 0.
    expect(unknown.length, unknown.map(({ code }) => code).join('\n')).toBeLessThan(60);
  });

  it('has the values of the standard macros', () => {
    const names = [...standardMacros('x87')]
      .filter(([, { macro }]) => !macro.parameters)
      .map(([name]) => name);
    const compiled = compiledQuads(PRELUDE, names);
    const { definitions } = readFiles(names.map((name) => `#define MY_${name} ${name}`).join('\n'));
    expect(definitions.map(({ name, value }) => [name, quadOf(value)])).toEqual(
      names.map((name, at) => [`MY_${name}`, compiled[at]]),
    );
  });

  it('preprocesses generated directives token for token', () => {
    const header = { path: 'k.h', text: '#ifndef K_H\n#define K_H\nA F(B)\n#endif\nC\n' };
    const cwd = scratch({ 'k.h': header.text });
    const environment = {
      isCpp: false,
      longDouble: 'x87',
      defines: new Map(),
      include: () => header,
    };
    const textsOf = (tokens) => tokens.map(({ text }) => text);
    const accepted = fc.sample(fc.noBias(directives), 600).filter((text) => {
      const { status, stdout } = run('gcc', ['-E', '-P', '-w', '-x', 'c', '-'], {
        cwd,
        input: text,
      });
      if (status !== 0) return false;
      const tokens = preprocess({ path: 'a.c', text }, environment).pieces.flat();
      expect(textsOf(tokens), text).toEqual(textsOf(tokenize({ path: '', text: stdout })));
      return true;
    });
    expect(accepted.length).toBeGreaterThan(300);
  });
});
