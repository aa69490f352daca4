// JavaScript also ends a line at U+2028 and U+2029. The protocol, like C, does not.
import { Lines } from '@realbits/utils';

export const protocolLines = (text: string): Lines => new Lines(text, 'c');

/** A position as ESLint counts it, from 1, in the lines of the protocol. */
export function inProtocol(
  text: string,
  { line, column = 1 }: { line?: number; column?: number },
): { line?: number; column?: number } {
  if (!line || !/[\u2028\u2029]/.test(text)) return {};
  const position = protocolLines(text).positionAt(new Lines(text).startOf(line) + column - 1);
  return { line: position.line, column: position.column + 1 };
}
