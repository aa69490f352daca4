// `--matches`: which C files and functions each file of the port was matched with, and why.
import type { FileResult, MatchedFunction, Matches } from '@realbits/linter/result';
import { withCommas } from '@realbits/converter/internal';
import { count } from '@realbits/verdict';
import { colours, inert } from '../terminal.js';
import { locate, shownPath } from './run.js';

const REASONS = {
  name: 'by name',
  table: 'in tables',
  statement: 'in lined-up statements',
  digits: 'by their digits alone',
};

function describeFile({ path, pairs }: Matches['files'][number]): string {
  const counts = Object.entries(REASONS).flatMap(([reason, words]) => {
    const amount = pairs[reason as keyof typeof REASONS];
    return amount ? `${withCommas(amount)} ${words}` : [];
  });
  return `  ${shownPath(path)}: ${counts[0] ? `constants paired ${counts.join(', ')}` : 'statements only'}`;
}

function describeFunction(match: MatchedFunction): string {
  const { name, line, nameInC, origin, hasSameName, sharedCount, linedUpCount, statementCount } =
    match;
  const why = `${hasSameName ? 'by name, and ' : 'by '}${count(sharedCount, 'shared word')}`;
  const [ours, theirs] = [name, nameInC].map((each) => each || 'the top level');
  return `    ${ours} (line ${line}) is ${theirs} (${locate(origin.path, origin.line)}) ${why}: ${linedUpCount} of ${count(statementCount, 'statement')} lined up`;
}

export function describeMatches({ path, matches, hasSource, problem }: FileResult): string[] {
  if (problem) return [];
  const { files = [], functions = [], passedOver = [] } = matches ?? {};
  const lines = files.flatMap((file) => [
    describeFile(file),
    ...functions.filter(({ origin }) => origin.path === file.path).map(describeFunction),
  ]);
  if (passedOver[0])
    lines.push(`  Read, and nothing matched: ${passedOver.map(shownPath).join(', ')}`);
  if (!lines[0])
    lines.push(
      hasSource
        ? '  No C file shares enough names or numbers with it.'
        : '  No source is named for it.',
    );
  return [[colours.bold(inert(shownPath(path))), ...lines.map(inert), ''].join('\n')];
}
