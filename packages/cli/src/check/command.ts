import { existsSync } from 'node:fs';
import type { Detail } from '@realbits/linter/result';
import {
  FLOATS_CHOICES,
  isFunctionName,
  LEGACY_CHOICES,
  readSettings,
  RULE_SETTINGS,
  VIA_CHOICES,
} from '@realbits/settings';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXIT } from '../exit-codes.js';
import { FORMATS, report, type OutputFormat } from '../report/index.js';
import { isBelow } from '../report/summary.js';
import { Exclusions } from './exclusions.js';
import { findFiles } from './find-files.js';
import { showProgress } from './progress.js';
import { runJob } from './run-job.js';

interface Flags {
  legacy?: string;
  via?: string;
  float32?: string[];
  floats?: string;
  cSource?: string[];
  define?: string[];
  undefine?: string[];
  include?: string[];
  compileCommands?: string;
  arithmetic?: boolean;
  gitignore?: boolean;
  ignorePattern?: string[];
  unpaired?: boolean;
  minCoverage?: number;
  format: OutputFormat;
}

/** Hooks pass file names as they are, and commander would take `-a.js` for an option. */
export function shieldDashedFiles(args: readonly string[]): string[] {
  return args.map((argument) =>
    /^-.*\.\w+$/s.test(argument) && existsSync(argument) ? `./${argument}` : argument,
  );
}

function collectNames(list: string, earlier: string[] = []): string[] {
  const names = list.split(',').map((name) => name.trim());
  if (names.every(isFunctionName)) return [...earlier, ...names];
  throw new InvalidArgumentError('It must be function names, such as f32,util.toFloat.');
}

function collectPaths(path: string, earlier: string[] = []): string[] {
  if (path === '') throw new InvalidArgumentError('It must be a path or a glob.');
  return [...earlier, path];
}

function collectMacros(macro: string, earlier: string[] = []): string[] {
  if (/^[A-Za-z_]\w*(?:\([\w,. ]*\))?(?:=|$)/.test(macro)) return [...earlier, macro];
  throw new InvalidArgumentError('It must be a macro, such as SINGLE or N=8.');
}

function parsePercent(text: string): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? parseFloat(text) : Infinity;
  if (percent <= 100) return percent;
  throw new InvalidArgumentError('It must be a number from 0 to 100.');
}

/** Only the flags that were given, so that the rest come from `realbits.json`. */
function settingsOf({
  legacy,
  via,
  float32,
  floats,
  define = [],
  undefine = [],
  include,
  compileCommands,
  arithmetic,
}: Flags): Record<string, unknown> {
  const defined = define.map((macro) => /^([^=]*)(?:=(.*))?/s.exec(macro)?.slice(1) ?? []);
  const defines = Object.fromEntries([
    ...defined.map(([head, body = '1']) => [head, body]),
    ...undefine.map((name) => [name, false]),
  ]) as unknown;
  const all = {
    legacy: Number(legacy) || legacy,
    via,
    float32,
    floats,
    defines,
    includes: include,
    arithmetic,
    compileCommands,
  };
  const given = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  readSettings(given, { origin: 'flags', keys: RULE_SETTINGS });
  return given;
}

function detailFor({ format, unpaired, minCoverage }: Flags): Detail {
  if (unpaired || format === 'html') return 'constants';
  return format === 'json' || minCoverage !== undefined ? 'counts' : 'findings';
}

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  // Until the run is complete, nothing may call it clean.
  process.exitCode = EXIT.couldNotRun;
  const { format, unpaired = false, minCoverage } = flags;
  const overrides = {
    settings: settingsOf(flags),
    sources: flags.cSource ?? [],
    cwd: process.cwd(),
  };
  const exclusions = new Exclusions(flags.ignorePattern ?? [], flags.gitignore);
  const { files, failures, skipped } = findFiles(paths.length > 0 ? paths : ['.'], exclusions);
  const progress = showProgress(files);
  const checked = await runJob(
    { files, overrides, detail: detailFor(flags) },
    progress.update,
  ).finally(progress.stop);
  const results = [...checked, ...failures];
  report({ results, skipped, unpaired, minCoverage }, format);
  if (results.some(({ problem }) => problem)) return;
  const fails = results.some(({ findings }) => findings[0]) || isBelow(results, minCoverage);
  process.exitCode = fails ? EXIT.findings : EXIT.clean;
}

export function addCheckCommand(program: Command): void {
  const choice = (
    flags: string,
    description: string,
    choices: readonly (string | number)[],
  ): Option => new Option(flags, description).choices(choices.map(String));
  program
    .command('check')
    .description('check the numeric literals of JavaScript and TypeScript files')
    .argument('[paths...]', 'files, folders and globs (default: the current folder)')
    .optionsGroup('The C source:')
    .option(
      '--c-source <path>',
      'a folder, file or glob; {name} is the base name of each checked file',
      collectPaths,
    )
    .option('-D, --define <macro>', 'define a macro, as NAME or NAME=VALUE', collectMacros)
    .option('-U, --undefine <name>', 'say that a macro is not defined', collectMacros)
    .option('-I, --include <folder>', 'look for headers here', collectPaths)
    .option(
      '--compile-commands <path>',
      'take defines, includes and language from this compile_commands.json',
    )
    .addOption(choice('--legacy <bits>', "the width of the old compiler's real", LEGACY_CHOICES))
    .addOption(
      choice('--via <format>', 'the long double that its constants went through', VIA_CHOICES),
    )
    .optionsGroup('The port:')
    .option('--arithmetic', "also report statements that compute something else than C's")
    .option('--no-arithmetic', 'compare the constants alone')
    .option('--float32 <names>', 'functions that round to float, with commas between', collectNames)
    .addOption(choice('--floats <type>', "what it has for C's floats", FLOATS_CHOICES))
    .option('--ignore-pattern <pattern>', 'skip these paths, as in .gitignore', collectPaths)
    .option('--gitignore', 'skip what git ignores (default: only with a realbits.json)')
    .option('--no-gitignore', 'check what git ignores')
    .optionsGroup('Output:')
    .addOption(choice('--format <format>', 'of standard output', FORMATS).default('text'))
    .option('--unpaired', 'list the constants that have no counterpart, on either side')
    .option('--min-coverage <percent>', 'fail if fewer constants have a counterpart', parsePercent)
    .addHelpText(
      'after',
      '\nFlags win over realbits.json.\nExit code: 0 clean, 1 findings or too little coverage, 2 something could not be checked.',
    )
    .action(run);
}
