import { relative } from 'node:path';
import { count } from '@realbits/verdict';
import type { Linter } from 'eslint';
import { colours, complain, inert, print, printJson } from '../terminal.js';
import type { FileResult, Problem } from './result.js';

function locate(path: string, { line, column }: Omit<Problem, 'cause'>): string {
  const shown = relative('', path) || '.';
  return [shown.startsWith('..') ? path : shown, line, line && column].filter(Boolean).join(':');
}

function describeFinding(path: string, finding: Linter.LintMessage): string {
  const { message, ruleId, suggestions = [] } = finding;
  return [
    `${colours.bold(inert(locate(path, finding)))}  ${colours.red(ruleId)}`,
    `  ${inert(message)}`,
    ...suggestions.map(({ desc }) => colours.dim(`  - ${inert(desc)}`)),
    '',
  ].join('\n');
}

function summarise(results: readonly FileResult[]): string {
  const total = (measure: (result: FileResult) => number): number =>
    results.reduce((sum, result) => sum + measure(result), 0);
  const unchecked = total(({ problem }) => (problem ? 1 : 0));
  const findings = total((result) => result.findings.length);
  const suppressed = total((result) => result.suppressed.length);
  const literals = total(({ problem, literalCount }) => (problem ? 0 : literalCount));
  return [
    `Checked ${count(literals, 'literal')} in ${count(results.length - unchecked, 'file')}: `,
    findings > 0 ? count(findings, 'finding') : 'no findings',
    suppressed > 0 ? ` (${suppressed} disabled by comments).` : '.',
    unchecked > 0 ? ` ${count(unchecked, 'path')} could not be checked.` : '',
  ].join('');
}

/** The shape of `eslint --format json`, which other tools already read. */
function toEslintResult({ path, findings, suppressed, literalCount, problem }: FileResult): object {
  const { cause, line = 0, column = 0 } = problem ?? {};
  const fatal = { ruleId: null, fatal: true, severity: 2, message: `Not checked: ${cause}` };
  const messages = [...(problem ? [{ ...fatal, line, column }] : []), ...findings];
  const errorCount = messages.filter(({ severity }) => severity === 2).length;
  return {
    filePath: path,
    messages,
    suppressedMessages: suppressed,
    errorCount,
    fatalErrorCount: problem ? 1 : 0,
    warningCount: messages.length - errorCount,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
    literalCount,
  };
}

export function report(results: readonly FileResult[], format: 'text' | 'json'): void {
  if (format === 'json') printJson(results.map(toEslintResult));
  else {
    for (const { path, findings } of results) {
      if (findings.length > 0)
        print(findings.map((each) => describeFinding(path, each)).join('\n'));
    }
  }
  for (const { path, problem } of results) {
    if (problem) complain(`${locate(path, problem)}: not checked: ${problem.cause}`);
  }
  (format === 'json' ? process.stderr : process.stdout).write(`${summarise(results)}\n`);
}
