// Fits lines to the terminal, which would otherwise break them in the middle of a path.
import { stripVTControlCharacters } from 'node:util';
import { withCommas } from '@realbits/converter/internal';
import { inert } from '../terminal.js';

/** Output for a program is left as it is, unless `COLUMNS` asks for a width. */
export const terminalWidth = (): number =>
  (process.stdout.isTTY ? process.stdout.columns : Number(process.env.COLUMNS)) || Infinity;

/** The words of a text. Each of `paths` stays one word, even with blanks in it. */
function wordsOf(text: string, paths: readonly string[]): string[] {
  const joined = paths.reduce(
    (rest, path) => rest.replaceAll(path, path.replaceAll(' ', '\0')),
    text,
  );
  return joined.split(' ').map((word) => word.replaceAll('\0', ' '));
}

const lengthOf = (text: string): number => stripVTControlCharacters(text).length;

/** Breaks a line between words. The further lines are indented by two more. */
export function wrap(line: string, paths: readonly string[] = [], width = terminalWidth()): string {
  if (lengthOf(line) <= width) return line;
  const [indent = ''] = /^ */.exec(line) ?? [];
  const [first = '', ...rest] = wordsOf(line.slice(indent.length), paths);
  const lines: string[] = [];
  let current = indent + first;
  for (const word of rest) {
    if (lengthOf(`${current} ${word}`) <= width || !word) current += ` ${word}`;
    else {
      lines.push(current.trimEnd());
      current = (lengthOf(`${indent}  ${word}`) <= width ? `${indent}  ` : '') + word;
    }
  }
  return [...lines, current].join('\n');
}

/** Ends a line that is too long after its last whole word. */
export function cut(line: string, paths: readonly string[] = []): string {
  const width = terminalWidth();
  return lengthOf(line) <= width ? line : `${wrap(line, paths, width - 2).split('\n')[0]} …`;
}

/** A list with more rows than this is summed up by file. */
export const MOST_ROWS = 60;

/** `a, b and 3 more`. */
export function listed(names: readonly string[], most: number): string {
  const more = names.length > most ? ` and ${withCommas(names.length - most)} more` : '';
  return inert(names.slice(0, most).join(', ')) + more;
}
