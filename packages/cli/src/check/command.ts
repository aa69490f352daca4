import { existsSync } from 'node:fs';
import { isFunctionName, readSettings, VIA_CHOICES } from '@realbits/settings';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXIT } from '../exit-codes.js';
import { legacyOption, toPrecision } from '../options.js';
import { findFiles } from './find-files.js';
import { showProgress } from './progress.js';
import { report } from './report.js';
import { runJob } from './run-job.js';

interface Flags {
  legacy: string;
  via: (typeof VIA_CHOICES)[number];
  float32?: string[];
  cSource?: string[];
  format: 'text' | 'json';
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

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  // Until the run is complete, nothing may call it clean.
  process.exitCode = EXIT.couldNotRun;
  const { files, failures } = findFiles(paths.length > 0 ? paths : ['.']);
  const { legacy, via, float32 } = flags;
  const settings = { legacy: toPrecision(legacy), via, float32 };
  const progress = showProgress(files);
  const job = { files, settings, sources: flags.cSource ?? [] };
  const results = [...(await runJob(job, progress.update).finally(progress.stop)), ...failures];
  report(results, flags.format);
  if (results.some(({ problem }) => problem)) return;
  process.exitCode = results.some(({ findings }) => findings[0]) ? EXIT.findings : EXIT.clean;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('check the numeric literals of JavaScript and TypeScript files')
    .argument('[paths...]', 'files and folders (default: the current folder)')
    .addOption(legacyOption())
    .addOption(
      new Option('--via <format>', 'the long double that the C constants went through')
        .choices(VIA_CHOICES)
        .default('none'),
    )
    .option('--float32 <names>', 'functions that round to float, with commas between', collectNames)
    .option(
      '--c-source <path>',
      'the C original, relative to each file; {name} is its base name; globs and repeats work',
      collectPaths,
    )
    .addOption(new Option('--format <format>', 'output').choices(['text', 'json']).default('text'))
    .addHelpText('after', '\nExit code: 0 clean, 1 findings, 2 something could not be checked.')
    .action(run);
}
