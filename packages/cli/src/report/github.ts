// Workflow commands of GitHub Actions. Each is one line, so no text of a user can start another.
import { relative } from 'node:path';
import type { FileResult } from '@realbits/aligner';
import { withSlashes } from '@realbits/utils/files';
import { inert } from '../terminal.js';

const escapeData = (text: string): string => inert(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string =>
  escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

function command(
  level: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const given = Object.entries(properties).filter(([, value]) => value);
  return `::${level} ${given.map(([key, value]) => `${key}=${escapeProperty(String(value))}`).join(',')}::${escapeData(message)}`;
}

/** The runner keeps this many annotations of each level for a step, and logs only the message of the rest. */
const MOST_ANNOTATIONS = 10;

export function toWorkflowCommands(results: readonly FileResult[]): string[] {
  const counts = { warning: 0, error: 0 };
  return results.flatMap(({ path, findings, problem }) => {
    // GitHub wants paths from the repository's root, wherever the step runs.
    const file = withSlashes(relative(process.env.GITHUB_WORKSPACE ?? '', path));
    const annotate = (
      level: keyof typeof counts,
      line: number | undefined,
      more: object,
      message: string,
    ): string => {
      const place =
        ++counts[level] > MOST_ANNOTATIONS ? `${line ? `${file}:${line}` : file}: ` : '';
      return command(level, { file, line, ...more }, place + message);
    };
    return [
      ...(problem
        ? [annotate('error', problem.line, { title: 'realbits' }, `Not checked: ${problem.cause}`)]
        : []),
      ...findings.map(
        ({ message: { severity, ruleId, line, column, endLine, endColumn, message } }) => {
          const columns = endLine === line ? { col: column, endColumn } : {};
          return annotate(
            severity === 1 ? 'warning' : 'error',
            line,
            { endLine, ...columns, title: ruleId ?? '' },
            message,
          );
        },
      ),
    ];
  });
}
