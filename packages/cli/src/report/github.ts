// Workflow commands of GitHub Actions. Each is one line, so no text of a user can start another.
import { relative } from 'node:path';
import { withSlashes } from '@realbits/files';
import type { FileResult } from '@realbits/linter/result';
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

export function toWorkflowCommands({ path, findings, problem }: FileResult): string[] {
  // GitHub wants paths from the repository's root, wherever the step runs.
  const file = withSlashes(relative(process.env.GITHUB_WORKSPACE ?? '', path));
  const commands = findings.map(
    ({ message: { severity, ruleId, line, column, endLine, endColumn, message } }) => {
      const columns = endLine === line ? { col: column, endColumn } : {};
      return command(
        severity === 1 ? 'warning' : 'error',
        { file, line, endLine, ...columns, title: ruleId ?? '' },
        message,
      );
    },
  );
  if (!problem) return commands;
  return [
    command(
      'error',
      { file, line: problem.line, title: 'realbits' },
      `Not checked: ${problem.cause}`,
    ),
    ...commands,
  ];
}
