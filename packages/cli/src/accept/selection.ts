// Which findings `realbits accept` is to record: those of some lines, of some rules, or all.
import { existsSync } from 'node:fs';
import type { FileResult, Finding } from '@realbits/aligner';
import { keyOfDifference } from '@realbits/settings';
import { groupBy } from '@realbits/utils';
import { realPathOf } from '@realbits/utils/files';
import { locate } from '../report/run.js';

/** An argument: a path, or a line of a file as a finding names it. */
export interface Target {
  readonly path: string;
  readonly line?: number;
  readonly column?: number | undefined;
}

export function parseTarget(argument: string): Target {
  const [, path, line, column] = /^(.+?):(\d+)(?::(\d+))?:?$/s.exec(argument) ?? [];
  if (!path || existsSync(argument)) return { path: argument };
  return { path, line: Number(line), column: column ? Number(column) : undefined };
}

const isAt = (target: Target, { line, column }: Finding['message']): boolean =>
  target.line === line && (target.column ?? column) === column;

/** An entry has no line, and stands for the first findings of its kind in the file. */
function requireNoEarlierTwin({ path, findings }: FileResult, chosen: readonly Finding[]): void {
  const keyOf = ({ difference }: Finding): string | undefined =>
    difference && keyOfDifference(difference);
  for (const finding of chosen) {
    const twin = findings
      .slice(0, findings.indexOf(finding))
      .find((each) => keyOf(each) === keyOf(finding) && !chosen.includes(each));
    if (!twin) continue;
    const [earlier, own] = [twin, finding].map(({ message }) =>
      locate(path, message.line, message.column),
    );
    throw new Error(
      `${own}: the finding at ${earlier} has the same place and values, so an entry would hide that one. Mend it first, or accept both.`,
    );
  }
}

/** The results with only the chosen findings. Throws if a line that is named has none. */
export function select(
  results: readonly FileResult[],
  targets: readonly Target[],
  rules: readonly string[],
): FileResult[] {
  const isOfRule = ({ difference }: Finding): boolean =>
    !!difference && (rules.length === 0 || rules.includes(difference.rule));
  const withLines = groupBy(
    targets.filter(({ line }) => line !== undefined),
    ({ path }) => realPathOf(path),
  );
  return results.map((result) => {
    const candidates = result.findings.filter(isOfRule);
    const lines = withLines.get(realPathOf(result.path));
    if (!lines || result.problem) return { ...result, findings: candidates };
    const empty = lines.find((target) => !candidates.some(({ message }) => isAt(target, message)));
    if (empty)
      throw new Error(
        `${locate(result.path, empty.line, empty.column)}: there is no finding to accept here.`,
      );
    const findings = candidates.filter(({ message }) =>
      lines.some((target) => isAt(target, message)),
    );
    requireNoEarlierTwin(result, findings);
    return { ...result, findings };
  });
}
