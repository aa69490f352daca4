// `--matches`: which C files and functions each file of the port was matched with, and why.
import { basename } from 'node:path';
import type { FileResult, MatchedFunction, Matches } from '@realbits/aligner';
import { pairedPercent } from '@realbits/compare';
import { withCommas } from '@realbits/converter/internal';
import { count } from '@realbits/utils';
import { colours, inert } from '../terminal.js';
import { listed, MOST_ROWS, wrap } from './layout.js';
import { locate, shownPath } from './run.js';

const REASONS = {
  name: 'by name',
  table: 'in tables',
  statement: 'in aligned statements',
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
  const [port, c] = [name, nameInC].map((each) => each || 'the top level');
  return `    ${port} (line ${line}) is ${c} (${locate(origin.path, origin.line)}) ${why}: ${linedUpCount} of ${count(statementCount, 'statement')} aligned`;
}

function describeInFull({ path, matches, hasSource, problem }: FileResult): string[] {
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
  const paths = [...files.map((file) => file.path), ...passedOver].map(shownPath);
  return [
    colours.bold(inert(shownPath(path))),
    ...lines.map((line) => wrap(inert(line), paths)),
    '',
  ];
}

const MOST_C_FILES = 3;

/** One row for a file of the port: its coverage, and the C files that have most of it. */
function describeBriefly({ path, matches, coverage }: FileResult): string {
  const { files = [], functions = [] } = matches ?? {};
  const percent = pairedPercent(coverage);
  const facts = [
    percent === undefined ? 'no constants' : `${percent}% compared`,
    count(new Set(functions.filter(({ name }) => name).map(({ line }) => line)).size, 'function'),
  ];
  const names = files.map((file) => basename(file.path));
  const own = shownPath(path);
  return wrap(`${colours.bold(inert(own))}  ${facts.join(', ')}: ${listed(names, MOST_C_FILES)}`, [
    own,
    ...names,
  ]);
}

export function describeMatches(results: readonly FileResult[]): string[] {
  const inFull = results.flatMap(describeInFull);
  if (inFull.length <= MOST_ROWS || results.length === 1) return inFull;
  const checked = results.filter(({ problem }) => !problem);
  const isMatched = ({ matches }: FileResult): boolean => !!matches?.files[0];
  const unmatched = checked.filter((each) => !isMatched(each)).map(({ path }) => shownPath(path));
  return [
    ...checked.filter(isMatched).map(describeBriefly),
    ...(unmatched[0]
      ? [wrap(`Matched with nothing: ${listed(unmatched, MOST_ROWS)}`, unmatched)]
      : []),
    'To see each function and why it was matched, name one file of the port.',
    '',
  ];
}
