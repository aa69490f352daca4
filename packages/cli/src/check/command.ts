import { existsSync } from 'node:fs';
import type { Detail } from '@realbits/aligner';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { staleEntries } from '../accept/stale.js';
import { EXIT } from '../exit-codes.js';
import { FORMATS, report, type OutputFormat } from '../report/index.js';
import { isBelow } from '../report/summary.js';
import { checkPaths } from './check-paths.js';
import { choice, withSettingFlags, type SettingFlags } from './flags.js';
import { deletesInput, isInput } from './hook.js';

interface Flags extends SettingFlags {
  matches?: boolean;
  unpaired?: boolean;
  minCoverage?: number;
  afterCChange?: boolean;
  format: OutputFormat;
}

/** Hooks pass file names as they are, and commander would take `-a.js` for an option. */
export function shieldDashedFiles(args: readonly string[]): string[] {
  return args.map((argument) =>
    /^-.*\.\w+$/s.test(argument) && existsSync(argument) ? `./${argument}` : argument,
  );
}

function parsePercent(text: string): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? parseFloat(text) : Infinity;
  if (percent <= 100) return percent;
  throw new InvalidArgumentError('It must be a number from 0 to 100.');
}

function detailFor({ format, unpaired, matches, minCoverage }: Flags): Detail {
  if (unpaired || matches || format === 'html') return 'constants';
  return format === 'json' || minCoverage !== undefined ? 'counts' : 'findings';
}

async function run(args: readonly string[], flags: Flags): Promise<void> {
  const paths = flags.afterCChange ? args.filter((path) => !isInput(path)) : args;
  if (flags.afterCChange && paths.length === args.length && !deletesInput()) return;
  // Until the run is complete, nothing may call it clean.
  process.exitCode = EXIT.couldNotRun;
  const { format, unpaired = false, matches = false, minCoverage } = flags;
  const { results, skipped } = await checkPaths(paths, flags, detailFor(flags));
  report(
    { results, skipped, stale: staleEntries(results, paths), unpaired, matches, minCoverage },
    format,
  );
  if (results.some(({ problem }) => problem)) return;
  const fails = results.some(({ findings }) => findings[0]) || isBelow(results, minCoverage);
  process.exitCode = fails ? EXIT.findings : EXIT.clean;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('check the numeric literals of JavaScript and TypeScript files')
    .argument('[paths...]', 'files, folders and globs (default: the current folder)');
  withSettingFlags(command)
    .optionsGroup('Output:')
    .addOption(choice('--format <format>', 'of standard output', FORMATS).default('text'))
    .option('--matches', 'show which C files and functions each file was matched with, and why')
    .option(
      '--unpaired',
      'list possible differences, notes, and the constants without a counterpart',
    )
    .option('--min-coverage <percent>', 'fail if fewer constants have a counterpart', parsePercent)
    .addOption(new Option('--after-c-change', 'for the hook realbits-c').hideHelp())
    .addHelpText(
      'after',
      '\nFlags win over realbits.json.\nExit code: 0 clean, 1 findings or too little coverage, 2 something could not be checked.',
    )
    .action(run);
}
