import { complain, print, printJson, withoutCommands } from '../terminal.js';
import { toWorkflowCommands } from './github.js';
import { toHtml } from './html/page.js';
import { toJson } from './json.js';
import { wrap } from './layout.js';
import { describeMatches } from './matches.js';
import { locate, withoutRepeats, type Run } from './run.js';
import { toSarif } from './sarif.js';
import { summaryOf } from './summary.js';
import { describeCompactly, describeFindings } from './text.js';
import { describeUnpaired } from './unpaired.js';

export const FORMATS = ['text', 'compact', 'json', 'sarif', 'github', 'html'] as const;
export type OutputFormat = (typeof FORMATS)[number];

/** Code frames stay as they are, unless a CI runner reads them. */
export const say = (text: string): void => print(process.env.CI ? withoutCommands(text) : text);

const DESCRIBERS = {
  text: describeFindings,
  compact: describeCompactly,
};

export function printFindings(run: Run, format: OutputFormat): void {
  const { unpaired } = run;
  const results = withoutRepeats(run.results);
  if (format === 'json') printJson(toJson(run));
  else if (format === 'sarif') printJson(toSarif(results, run.failure));
  else if (format === 'html') print(toHtml(run));
  else if (format === 'github') toWorkflowCommands(results).forEach((line) => print(line));
  else {
    for (const result of results) {
      const blocks = DESCRIBERS[format](result);
      if (blocks.length > 0) say(blocks.join('\n'));
    }
    if (run.matches) describeMatches(results).forEach(say);
    if (unpaired) describeUnpaired(results).forEach(say);
  }
}

/** Where standard output is for a program, the summary goes to standard error. */
export function printEnding(
  results: Run['results'],
  summary: readonly string[],
  format: OutputFormat,
): void {
  // GitHub reads commands from standard error too, and has had these as annotations.
  for (const { path, problem } of format === 'github' ? [] : results) {
    if (problem)
      complain(`${locate(path, problem.line, problem.column)}: not checked: ${problem.cause}`);
  }
  const stream = format in DESCRIBERS || format === 'github' ? process.stdout : process.stderr;
  stream.write(`${withoutCommands(summary.map((line) => wrap(line)).join('\n'))}\n`);
}

export function report(run: Run, format: OutputFormat): void {
  printFindings(run, format);
  printEnding(run.results, summaryOf(run), format);
}
