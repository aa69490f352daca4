import { join } from 'node:path';
import { CLI, ROOT, scratch, writeFiles } from '../support/tools.js';
import { printRow, raceCommands } from './measure.js';

const ESLINT = join(ROOT, 'node_modules/eslint/bin/eslint.js');

function printBoth(work: string, [ours, beside], target: number) {
  printRow(`${work}: time`, ours.ms, beside.ms, 'ms', target);
  printRow(`${work}: peak memory`, ours.mib, beside.mib, 'MiB', target);
}

export function benchCli({ folder }) {
  writeFiles(folder, {
    'eslint.config.mjs': `export default [{
      rules: { 'no-loss-of-precision': 2 },
      linterOptions: { reportUnusedDisableDirectives: 'off' },
    }];`,
  });
  for (const [name, rounds, paths] of [
    ['one file', 11, ['@stdlib/math/base/special/log1p/lib/main.js']],
    ['one 5 MB table', 5, ['astronomia/data/elpMppDeFull.js']],
    ['corpus', 3, ['@stdlib', 'astronomia']],
  ] as const) {
    const results = raceCommands(rounds, folder, [
      [CLI, 'check', ...paths],
      [ESLINT, ...paths],
    ]);
    printBoth(`\`realbits check\`, ${name}, beside \`eslint\``, results, 1);
  }
}

const digits = (length: number, seed: number) =>
  (7n ** BigInt(Math.ceil(length * 1.2) + seed)).toString().slice(0, length);
const table = (count: number, entry: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => entry(index)).join(',\n');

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
  };
  for (const [name, filesAt] of Object.entries(cases)) {
    const folders = [filesAt(10), filesAt(1), { 'a.js': '' }].map(scratch);
    const commands = folders.map((folder) => [CLI, 'check', folder]);
    const [large, small, empty] = raceCommands(3, ROOT, commands);
    // Start-up would flatter the ratio.
    const net = [large, small].map(({ ms, mib }) => ({ ms: ms - empty.ms, mib }));
    printBoth(`Ten times ${name}, beside itself`, net, 12);
  }
}
