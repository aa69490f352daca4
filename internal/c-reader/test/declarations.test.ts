import { join } from 'node:path';
import { expect, it } from 'vitest';
import { declarations } from '../../../test/support/c-declarations.js';
import { readFiles } from '../../../test/support/c.js';
import { hasSystemGcc } from '../../../test/support/compilers.js';
import { mustRun, need, scratch } from '../../../test/support/tools.js';

// For a long run: REALBITS_SEEDS=100 npx vitest run c-declarations
const SEEDS = Number(process.env.REALBITS_SEEDS ?? 1);

function stored(source, reads, isCpp) {
  const prints = reads.map((read) => `d = ${read}; fwrite(&d, 8, 1, stdout);`).join('\n');
  const name = isCpp ? 'main.cpp' : 'main.c';
  const cwd = scratch({
    [name]: `#include <stdio.h>\n${source}int main(void) { double d;\n${prints}\n}`,
  });
  mustRun(
    isCpp ? 'g++' : 'gcc',
    ['-w', ...(isCpp ? ['-std=c++20', '-Wno-narrowing'] : []), name, '-o', 'main', '-lm'],
    { cwd },
  );
  const bytes = mustRun(join(cwd, 'main'), [], { encoding: 'buffer' });
  return new Map(reads.map((read, at) => [read, bytes.readDoubleLE(8 * at)]));
}

const flat = (each) => (each.kind === 'list' ? each.entries.flatMap(flat) : [each]);
const isLoose = (each) => each.kind === 'list' && (each.loose || each.entries.some(isLoose));

it.for([
  ['C', false],
  ['C++', true],
])(
  'gives generated %s declarations the values that the compiler stores',
  { timeout: 0 },
  ([language, isCpp], context) => {
    need(context, hasSystemGcc, 'gcc for x86-64');
    let [all, known] = [0, 0];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { source, uses, tables } = declarations(seed, 400, isCpp);
      const values = stored(source, [...uses.values(), ...[...tables.values()].flat()], isCpp);
      const { definitions, problems } = readFiles({ [isCpp ? 'a.cpp' : 'a.c']: source });
      expect(problems).toEqual([]);
      const seen = new Set();
      for (const { name, value } of definitions) {
        const line = source.split('\n').find((each) => each.includes(` ${name} =`));
        for (const constant of flat(value).filter(
          (each) => each.kind === 'constant' && !each.mayRound,
        )) {
          const key = uses.has(name) ? name : name[0] === 'v' && constant.literal;
          if (!uses.has(key)) continue;
          expect(constant.value, `${key} in ${line}`).toBe(values.get(uses.get(key)));
          seen.add(key);
        }
        // With the zeros of short rows, the entries stand in the order of storage.
        if (value.kind !== 'list' || !tables.has(name) || isLoose(value)) continue;
        const entries = flat(value).map((each) => each.value);
        expect(entries, line).toEqual(
          tables
            .get(name)
            .slice(0, entries.length)
            .map((read) => values.get(read)),
        );
      }
      all += uses.size;
      known += seen.size;
    }
    console.info(`${language}: ${all - known} of ${all} values are unknown or overwritten.`);
    expect(known / all).toBeGreaterThan(0.85);
  },
);
