import { join } from 'node:path';
import type { FileResult } from '@realbits/aligner';
import { pairedPercent } from '@realbits/compare';
import { withCommas } from '@realbits/converter/internal';
import { ACCEPTED_NAME } from '@realbits/settings';
import { count } from '@realbits/utils';
import { inert } from '../terminal.js';
import { listed } from './layout.js';
import { shownPath, totalCoverage, withoutRepeats, type Run, type Skipped } from './run.js';
import { tallyLines } from './tally.js';

/** Below this share, "no findings" says little. */
const LITTLE_PERCENT = 25;
/** From this many, and from half of all findings, dropped suffixes look like a decision. */
const MANY_DROPPED = 5;

export function isBelow(results: readonly FileResult[], least: number | undefined): boolean {
  const { equal, different, unpaired } = totalCoverage(results);
  return least !== undefined && (equal + different) * 100 < least * (equal + different + unpaired);
}

export function describeSkipped({ listed, files, folders }: Skipped): string {
  const byGit = [files && count(files, 'file'), folders && count(folders, 'folder')].filter(
    Boolean,
  );
  const parts = [
    listed && count(listed, 'ignored file'),
    byGit[0] && `${byGit.join(' and ')} that git ignores`,
  ].filter(Boolean);
  return parts[0] ? ` Skipped ${parts.join(', and ')}.` : '';
}

function checkedLine({ results, skipped }: Run): string {
  const total = (measure: (result: FileResult) => number): number =>
    results.reduce((sum, result) => sum + measure(result), 0);
  const unchecked = total(({ problem }) => (problem ? 1 : 0));
  const findings = withoutRepeats(results).flatMap((result) => result.findings).length;
  const accepted = total((result) => result.accepted.length);
  const compared = results.filter(({ hasSource, problem }) => hasSource && !problem);
  const suppressed = total((result) => result.suppressed.length);
  const literals = total(({ problem, literalCount }) => (problem ? 0 : literalCount));

  // Beside a C source, the unit is that of the line that follows.
  const { equal, different, unpaired } = totalCoverage(compared);
  const amount = compared[0]
    ? count(equal + different + unpaired, 'constant')
    : count(literals, 'literal');
  const hidden = [
    accepted && `${accepted} accepted`,
    suppressed && `${suppressed} disabled by comments`,
  ].filter(Boolean);
  const outcome = [
    `Checked ${amount} in ${count(results.length - unchecked, 'file')}: `,
    findings > 0 ? count(findings, 'finding') : 'no findings',
    hidden[0] ? ` (${hidden.join(', ')}).` : '.',
  ];
  return [
    results.length > unchecked ? outcome.join('') : 'Nothing was checked.',
    unchecked > 0 ? ` ${count(unchecked, 'path')} could not be checked.` : '',
    describeSkipped(skipped),
  ].join('');
}

function coverageLines({ results }: Run): string[] {
  const checked = results.filter(({ problem }) => !problem);
  const compared = checked.filter(({ hasSource }) => hasSource);
  if (compared.length === 0) {
    return checked.some(({ literalCount }) => literalCount > 0)
      ? ['Nothing was compared with C: no source is named.']
      : [];
  }
  const coverage = totalCoverage(compared);
  const { equal, different, unpaired } = coverage;
  const percent = pairedPercent(coverage);
  const [a, b, c] = [equal, different, unpaired].map(withCommas);
  const without = checked.filter(
    ({ hasSource, literalCount }) => !hasSource && literalCount > 0,
  ).length;
  const share = percent === undefined ? '' : ` (${percent}% compared)`;
  const rest = without > 0 ? ` No source is named for ${count(without, 'file')}.` : '';
  const lines = [`Against the C: ${a} equal, ${b} different, ${c} unpaired${share}.${rest}`];
  const statements = compared.flatMap(({ statementCount }) => statementCount ?? []);
  if (statements.length > 0)
    lines.push(
      `Compared the arithmetic of ${count(
        statements.reduce((a, b) => a + b),
        'statement',
      )}.`,
    );
  const lackingSource = compared.filter(({ findings }) =>
    findings.some(({ isShared }) => isShared),
  ).length;
  if (lackingSource > 1)
    lines.push(`A C source could not be used for ${count(lackingSource, 'file')}.`);
  if (unpaired > 0 && equal + different === 0) {
    lines.push('Nothing was compared: no constant has a counterpart. Is this the right C source?');
  } else if ((percent ?? 100) < LITTLE_PERCENT) {
    lines.push(
      'Little was compared: most constants have no counterpart. --matches shows what was matched.',
    );
  }
  return lines;
}

const MOST_NAMED = 8;

function buildLines({ results }: Run): string[] {
  const all = (key: 'missingHeaders' | 'missingFolders' | 'unbuilt'): string[] =>
    [...new Set(results.flatMap((result) => result[key] ?? []))].sort();
  const [headers, folders] = [all('missingHeaders'), all('missingFolders').map(shownPath)];
  const unbuilt = all('unbuilt').map(shownPath);
  return [
    unbuilt[0] &&
      `"compileCommands" has no entry for ${count(unbuilt.length, 'C file')}, so no flags were applied there: ${listed(unbuilt, MOST_NAMED)}.`,
    folders[0] &&
      `No such include folder: ${listed(folders, MOST_NAMED)}. Correct "includes" or -I.`,
    headers[0] &&
      `Could not read ${count(headers.length, 'header')}, so the values from there are unknown: ${listed(headers, MOST_NAMED)}. Name the folder in "includes" or with -I, or set "compileCommands".`,
  ].filter((line): line is string => !!line);
}

export function staleLines(
  { stale }: Pick<Run, 'stale'>,
  command = 'realbits accept --prune',
): string[] {
  if (!stale[0]) return [];
  const entries = stale.map(({ config, entry: { file, place, port, c } }) =>
    inert(
      `  ${shownPath(join(config.folder, file))}${place && `, ${place}`}: ${port} for C's ${c}`,
    ),
  );
  const more = entries.length > MOST_NAMED ? [`  and ${entries.length - MOST_NAMED} more`] : [];
  const subject = stale[1]
    ? `${stale.length} entries of ${ACCEPTED_NAME} are`
    : `1 entry of ${ACCEPTED_NAME} is`;
  return [
    `${subject} stale. To remove what is stale, run: ${command}`,
    ...entries.slice(0, MOST_NAMED),
    ...more,
  ];
}

export function summaryOf(run: Run): string[] {
  const { results, minCoverage } = run;
  const lines = [
    checkedLine(run),
    ...tallyLines(results),
    ...coverageLines(run),
    ...buildLines(run),
    ...staleLines(run),
  ];
  const findings = results.flatMap((result) => result.findings);
  const dropped = findings.filter(({ message }) => message.messageId === 'droppedFloat').length;
  if (dropped >= MANY_DROPPED && dropped * 2 >= findings.length) {
    lines.push(
      'Most findings are floats left as doubles. If that is on purpose, use --floats double, or "floats": "double" in realbits.json.',
    );
  }
  if (isBelow(results, minCoverage)) {
    lines.push(
      `Coverage of all files is ${pairedPercent(totalCoverage(results))}%, below the minimum of ${minCoverage}%.`,
    );
  }
  return lines;
}
