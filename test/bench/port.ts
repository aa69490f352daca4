import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Linter } from 'eslint';
import { CLI, scratch, writeFiles } from '../support/tools.js';
import { ESLINT, eslintConfig } from './cli.js';
import { built, printRow, race, raceCommands } from './measure.js';

const UNRELATED_FILES = 2000;

/** Appends to a file before the command reads it, as an edit would. */
const EDIT = `if (require('node:worker_threads').isMainThread) require('node:fs').appendFileSync(process.argv[3], '// edited\\n');`;

/** A port against its whole C folder: cold, with the cache filled, and in a warm process. */
export function benchPort(port: string, cFolder: string, changed?: string) {
  const names = readdirSync(port, { recursive: true }) as string[];
  const hasTypeScript = names.some((name) => /(?<!\.d)\.ts$/.test(name));
  const cwd = scratch({
    'eslint.config.mjs': eslintConfig(hasTypeScript),
    'edit.cjs': EDIT,
    'node_modules/.keep': '',
  });
  cpSync(port, join(cwd, 'port'), { recursive: true });
  const check = (path) => [CLI, 'check', path, '--c-source', resolve(cFolder), '--arithmetic'];
  const [cold, again, eslint] = raceCommands(3, cwd, [
    [...check('port'), '--no-cache'],
    check('port'),
    [ESLINT, 'port'],
  ]);
  printRow('Cold check with the C, beside ESLint', cold.ms, eslint.ms, 'ms');
  printRow('Its peak memory', cold.mib, eslint.mib, 'MiB');
  printRow('Again, unchanged', again.ms, eslint.ms, 'ms');
  if (changed) {
    const path = join('port', changed);
    const [one, eslintOne] = raceCommands(5, cwd, [
      ['--require', './edit.cjs', ...check(path)],
      [ESLINT, path],
    ]);
    printRow('One changed file, with the cache filled', one.ms, eslintOne.ms, 'ms');
  }

  if (hasTypeScript) return;

  const unrelated = Array.from({ length: UNRELATED_FILES }, (_, n) => [
    `other/u${n}.c`,
    `double u${n}(double v) { return v * ${n}.${n}3; }`,
  ]);
  writeFiles(cwd, Object.fromEntries(unrelated));
  const files = names
    .filter((name) => /\.m?js$/.test(name))
    .map((name) => [join(cwd, 'port', name), readFileSync(join(cwd, 'port', name), 'utf8')]);
  const { configs } = built('eslint-plugin/dist/index.cjs');
  const linter = new Linter({ cwd });
  const relint =
    (...config) =>
    () =>
      files.forEach(([path, text]) => linter.verify(text, config, path));
  const withSources = (...sources) =>
    relint(configs.strict, { rules: { 'realbits/match-c-source': ['error', { sources }] } });
  const [own, plain, crowded] = race(9, [
    relint({ rules: { 'no-loss-of-precision': 'error' } }),
    withSources(resolve(cFolder)),
    withSources(resolve(cFolder), join(cwd, 'other')),
  ]).map((ms) => ms / files.length);
  printRow('Warm relint of a file with all rules, beside ESLint', plain, own, 'ms');
  printRow(
    `The same with ${UNRELATED_FILES} unrelated C files, beside without`,
    crowded,
    plain,
    'ms',
  );
}
