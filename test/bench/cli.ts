import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, ROOT, scratch, writeFiles } from '../support/tools.js';
import { printRow, raceCommands } from './measure.js';

export const ESLINT = join(ROOT, 'node_modules/eslint/bin/eslint.js');
const OXLINT = [
  join(ROOT, 'test/node_modules/oxlint/bin/oxlint'),
  '--quiet',
  '-A',
  'all',
  '-D',
  'no-loss-of-precision',
];

/** ESLint loads the TypeScript parser only where it needs it. */
export const eslintConfig = (hasTypeScript = false) => `import { createRequire } from 'node:module';
  const parser = () => createRequire(${JSON.stringify(join(ROOT, 'test/'))})('@typescript-eslint/parser');
  export default [
    { rules: { 'no-loss-of-precision': 2 }, linterOptions: { reportUnusedDisableDirectives: 'off' } },
    ...(${hasTypeScript} || process.argv.at(-1).endsWith('.ts') ? [{ files: ['**/*.ts'], languageOptions: { parser: parser() } }] : []),
  ];`;

export function benchCli({ folder }) {
  writeFiles(folder, {
    'eslint.config.mjs': eslintConfig(),
    // It has bits comments, so the rules must run on it.
    'small.ts': `${readFileSync(join(folder, '@stdlib/math/base/special/log1p/lib/main.js'))}\nexport type T = number;`,
  });
  for (const [name, rounds, paths] of [
    ['one small `.ts` file', 11, ['small.ts']],
    ['one 5 MB table', 3, ['astronomia/data/elpMppDeFull.js']],
    ['the corpus', 3, ['@stdlib', 'astronomia']],
  ] as const) {
    const [realbits, oxlint, eslint] = raceCommands(rounds, folder, [
      [CLI, 'check', ...paths],
      [...OXLINT, ...paths],
      [ESLINT, ...paths],
    ]);
    printRow(`Check ${name}: time, beside oxlint`, realbits.ms, oxlint.ms, 'ms');
    printRow(`Check ${name}: time, beside ESLint`, realbits.ms, eslint.ms, 'ms');
    printRow(`Check ${name}: peak memory, beside ESLint`, realbits.mib, eslint.mib, 'MiB');
  }
}

const digits = (length: number, seed: number) =>
  (7n ** BigInt(Math.ceil(length * 1.2) + seed)).toString().slice(0, length);
const table = (count: number, entry: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => entry(index)).join(',\n');

/** Every tenth statement of the port has a wrong operator, so that counterexamples are looked for. */
function longFunction(count: number): Record<string, string> {
  const body = (fault: string) =>
    Array.from(
      { length: count },
      (_, n) => `x = x * ${n}.${digits(5, n % 97)} ${n % 10 ? '+' : fault} y / (v[${n}] + k);`,
    ).join('\n');
  return {
    'realbits.json': '{ "sources": ["a.c"], "arithmetic": true }',
    'a.js': `function long(x, y, k, v) {\n${body('-')}\nreturn x; }`,
    'a.c': `double long_(double x, double y, int k, double *v) {\n${body('+')}\nreturn x; }`,
  };
}

export function benchScaling() {
  const entries = (count: number) => table(count, (index) => `${index}.${digits(11, index % 97)}`);
  const cases = {
    'the literals (200,000)': (scale) => ({ 'a.js': `t = [${entries(20_000 * scale)}];` }),
    'the declarations (100,000)': (scale) => ({
      'a.js': `const ${table(10_000 * scale, (index) => `k${index} = ${index}.5`)};`,
    }),
    'the digits (50 × 20,000)': (scale) => ({
      'a.js': `t = [${table(50, (index) => `0.${digits(2000 * scale - 1, index)}`)}];`,
    }),
    'a table and its C source (100,000)': (scale) => ({
      'a.js': `// @c-source a.c\nconst t = [${entries(10_000 * scale)}];`,
      'a.c': `double t[] = {${entries(10_000 * scale)}};`,
    }),
    'a function and its C source (5,000 statements)': (scale) => longFunction(500 * scale),
    'a C table (1,000,000)': (scale) => ({
      'a.js': '// @c-source a.c\nconst K = 0.25;',
      'a.c': `double K = 0.25, t[] = {${entries(100_000 * scale)}};`,
    }),
    'a run of syntax errors in C (100,000)': (scale) => ({
      'a.js': '// @c-source a.c\nconst K = 0.25;',
      'a.c': `double K = 0.25; ${'*/ '.repeat(10_000 * scale)}`,
    }),
  };
  for (const [name, filesAt] of Object.entries(cases)) {
    const folders = [filesAt(10), filesAt(1), { 'a.js': '' }].map(scratch);
    const commands = folders.map((folder) => [CLI, 'check', folder]);
    const [large, small, empty] = raceCommands(3, ROOT, commands);
    // Start-up would flatter the ratio.
    const net = [large, small].map(({ ms, mib }) => ({ ms: ms - empty.ms, mib }));
    printRow(`Ten times ${name}: time`, net[0].ms, net[1].ms, 'ms');
    printRow(`Ten times ${name}: peak memory`, net[0].mib, net[1].mib, 'MiB');
  }
}
