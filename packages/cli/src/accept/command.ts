import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FileResult } from '@realbits/aligner';
import {
  ACCEPTED_NAME,
  addAccepted,
  CONFIG_NAME,
  keyOfDifference,
  updateAccepted,
  type AcceptedEntry,
} from '@realbits/settings';
import { count, groupBy } from '@realbits/utils';
import { isFolder, isGlob } from '@realbits/utils/files';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DESCRIPTIONS } from 'eslint-plugin-realbits';
import { checkPaths } from '../check/check-paths.js';
import { withSettingFlags, type SettingFlags } from '../check/flags.js';
import { configOf } from '../check/job.js';
import { EXIT } from '../exit-codes.js';
import { locate, shownPath } from '../report/run.js';
import { complain, inert, print } from '../terminal.js';
import { parseTarget, select } from './selection.js';
import { staleEntries, type Stale } from './stale.js';

interface Flags extends SettingFlags {
  reason?: string;
  prune?: boolean;
  rule?: string[];
}

const BASELINE =
  'that is a baseline: it hides real bugs too. To accept one finding, name it as file.js:12.';

const fileIn = (folder: string): string => inert(shownPath(join(folder, ACCEPTED_NAME)));

export async function record(
  results: readonly FileResult[],
  reason: string | undefined,
): Promise<void> {
  const files = results
    .map(({ path, accepted, findings }) => ({
      path,
      accepted,
      chosen: findings.flatMap(({ difference }) => difference ?? []),
    }))
    .filter(({ chosen }) => chosen[0]);
  const homeless = files.find(({ path }) => !configOf(path));
  if (homeless)
    throw new Error(
      `${shownPath(homeless.path)}: no ${CONFIG_NAME} stands in or above its folder. Run realbits init first.`,
    );
  let total = 0;
  for (const [folder = '', group] of groupBy(files, ({ path }) => configOf(path)?.folder)) {
    const added = await addAccepted(folder, group, reason);
    if (added > 0)
      print(`Accepted ${count(added, 'finding')} in ${fileIn(folder)}. Commit that file.`);
    total += added;
  }
  if (total === 0) print('There is no new finding to accept.');
}

function withoutStale(entries: readonly AcceptedEntry[], stale: readonly Stale[]): AcceptedEntry[] {
  // An entry whose count has changed since the check is another run's business.
  const keyOf = (entry: AcceptedEntry): string =>
    `${keyOfDifference(entry)} ${entry.count} ${entry.reason}`;
  const gone = groupBy(stale, ({ entry }) => keyOf(entry));
  return entries
    .toReversed()
    .map((entry) => ({
      ...entry,
      count: entry.count - (gone.get(keyOf(entry))?.pop()?.count ?? 0),
    }))
    .filter((entry) => entry.count > 0);
}

export async function prune(stale: readonly Stale[]): Promise<void> {
  for (const [folder, group] of groupBy(stale, ({ config }) => config.folder)) {
    await updateAccepted(folder, (entries) => withoutStale(entries, group));
    print(
      `Removed ${group.length} stale ${group[1] ? 'entries' : 'entry'} from ${fileIn(folder)}.`,
    );
  }
  if (!stale[0]) print('No entry is stale.');
}

function collectRules(text: string, earlier: string[] = []): string[] {
  const name = text.replace(/^realbits\//, '');
  if (name in DESCRIPTIONS) return [...earlier, name];
  throw new InvalidArgumentError(`The rules are ${Object.keys(DESCRIPTIONS).join(', ')}.`);
}

async function run(args: readonly string[], flags: Flags): Promise<void> {
  process.exitCode = EXIT.couldNotRun;
  const targets = args.map(parseTarget);
  const paths = targets.map(({ path }) => path);
  const notOfFile = targets.find(
    ({ path, line }) =>
      line !== undefined && (flags.prune || isFolder(path) || (isGlob(path) && !existsSync(path))),
  );
  if (notOfFile)
    throw new Error(
      `${notOfFile.path}: a line can be named only for a file, and not with --prune.`,
    );
  const { results } = await checkPaths(paths, flags, 'findings');
  if (flags.prune) await prune(staleEntries(results, paths));
  else {
    const chosen = select(results, targets, flags.rule ?? []);
    await record(chosen, flags.reason);
    if (!args[0] && !flags.rule && chosen.some(({ findings }) => findings[1])) complain(BASELINE);
  }
  // What could not be checked is no difference, and cannot be accepted.
  const failures = results.flatMap(({ path, problem, findings }) => [
    ...(problem
      ? [`${locate(path, problem.line, problem.column)}: not checked: ${problem.cause}`]
      : []),
    ...findings.flatMap(({ difference, isShared, message }) =>
      difference
        ? []
        : isShared
          ? message.message
          : `${locate(path, message.line)}: ${message.message}`,
    ),
  ]);
  new Set(failures).forEach((failure) => complain(failure));
  if (!failures[0]) process.exitCode = EXIT.clean;
}

export function addAcceptCommand(program: Command): void {
  const command = program
    .command('accept')
    .description(`record in ${ACCEPTED_NAME} the differences that you mean`)
    .argument(
      '[paths...]',
      'lines such as file.js:12, or files, folders and globs (default: everything, as a baseline)',
    )
    .option('--rule <name>', 'only the findings of this rule', collectRules)
    .option('--reason <text>', 'why these differences are meant')
    .addOption(
      new Option('--prune', 'remove the entries whose findings are gone, and add none').conflicts([
        'reason',
        'rule',
      ]),
    );
  withSettingFlags(command).action(run);
}
