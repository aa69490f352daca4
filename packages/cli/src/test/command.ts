import { createRequire } from 'node:module';
import { emptyResult, type FileResult } from '@realbits/aligner';
import { ACCEPTED_NAME, type Config } from '@realbits/settings';
import { realPathOf } from '@realbits/utils/files';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { prune, record } from '../accept/command.js';
import { parseTarget, select } from '../accept/selection.js';
import { filesToCheck } from '../check/check-paths.js';
import { choice, withSettingFlags, type SettingFlags } from '../check/flags.js';
import { configOf } from '../check/job.js';
import { showProgress } from '../check/progress.js';
import { EXIT } from '../exit-codes.js';
import { FORMATS, type OutputFormat } from '../report/index.js';
import { reportTest } from './report.js';

interface Flags extends SettingFlags {
  format: OutputFormat;
  seed: string;
  runs: number;
  exact?: boolean;
  strict?: boolean;
  call?: string;
  accept?: string | true;
  reason?: string;
  prune?: boolean;
}

const MOST_RUNS = 1_000_000;
/** A gate deserves more evidence than a look. */
const STRICT_RUNS = 50_000;

function parseRuns(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_RUNS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_RUNS}.`);
}

/** A finding may stand for several differences, also in other files. Each gets its entry. */
function withCompanions(results: readonly FileResult[]): FileResult[] {
  const companions = results.flatMap(({ findings }) =>
    findings.flatMap((each) => each.companions ?? []),
  );
  return [
    ...results,
    ...companions.map((finding) => ({ ...emptyResult(finding.excerpt.path), findings: [finding] })),
  ];
}

async function run(paths: readonly string[], flags: Flags, command: Command): Promise<void> {
  process.exitCode = EXIT.couldNotRun;
  const { seed, runs, exact = false, strict = false, call, accept } = flags;
  const mostRuns =
    strict && command.getOptionValueSource('runs') === 'default' ? STRICT_RUNS : runs;
  const options = { seed, runs, mostRuns, exact, strict, call };
  if (flags.reason !== undefined && !accept) throw new Error('--reason goes with --accept.');
  const target = typeof accept === 'string' ? parseTarget(accept) : undefined;
  if (target && !target.line)
    throw new Error('--accept takes a line such as file.js:12, or nothing. Put paths before it.');
  const { files, failures, skipped, overrides } = filesToCheck(paths, flags);
  const { testPort } = createRequire(__filename)(
    './runner.cjs',
  ) as typeof import('@realbits/runner');
  const progress = showProgress();
  const tested = await testPort({
    files,
    overrides,
    configOf,
    filesOf: ({ folder }) => filesToCheck([folder], flags).files,
    ...options,
    onProgress: progress.update,
  }).finally(progress.stop);
  const results = [...tested.results, ...failures];
  const stale = results.flatMap(({ path, stale: own = [] }) =>
    own.map((each) => ({ ...each, config: configOf(path) as Config })),
  );
  const hasRun = results.some(({ functions = [] }) =>
    functions.some(({ state }) => state !== 'notRun'),
  );
  const isComplete = hasRun && !results.some(({ problem }) => problem);
  if (isComplete && (accept || flags.prune)) {
    if (target && !results.some(({ path }) => realPathOf(path) === realPathOf(target.path)))
      throw new Error(`${target.path}: there is no finding to accept here.`);
    const isChosen = ({ path }: FileResult): boolean =>
      !target || realPathOf(path) === realPathOf(target.path);
    await (accept
      ? record(
          withCompanions(select(results.filter(isChosen), target ? [target] : [], [])),
          flags.reason,
        )
      : prune(stale));
    process.exitCode = EXIT.clean;
    return;
  }
  reportTest({ ...tested, results, skipped, stale, options }, flags.format);
  if (isComplete) process.exitCode = tested.findings[0] ? EXIT.findings : EXIT.clean;
}

export function addTestCommand(program: Command): void {
  const command = program
    .command('test')
    .description('run the port beside its C, and compare the results. This runs your code')
    .argument('[paths...]', 'files, folders and globs (default: the current folder)');
  withSettingFlags(command)
    .optionsGroup('Inputs:')
    .option('--runs <count>', 'inputs for each function', parseRuns, 2000)
    .option('--seed <text>', 'take other inputs', '0')
    .option('--call <call>', "try this one input, as in 'f(0.5, 1)'")
    .optionsGroup('Output:')
    .option('--exact', 'report results that are only close, too')
    .option('--strict', 'report functions that were not run, or only in part, too')
    .addOption(choice('--format <format>', 'of standard output', FORMATS).default('text'))
    .option('--accept [line]', `record the finding at file.js:12, or all, in ${ACCEPTED_NAME}`)
    .option('--reason <text>', 'why the accepted differences are meant')
    .addOption(
      new Option('--prune', 'remove the accepted entries whose differences are gone').conflicts([
        'accept',
        'call',
      ]),
    )
    .addHelpText(
      'after',
      '\nIt compiles the C with $CC or cc, and runs both it and the port. No other command runs your code.\nExit code: 0 no difference, 1 findings, 2 nothing could be run or a file could not be read.',
    )
    .action(run);
}
