// Jumps between a port and its C, in either direction.
import type { Place } from '@realbits/aligner';
import type { Position } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from './analysis.js';
import { nearestPaired } from './spots.js';

/** The ports of the very constant at a position of the C. */
export function portsAt(ports: Analysis['ports'], { line, character }: Position): Place[] {
  return ports
    .filter(
      ({ origin, isConstant }) =>
        isConstant &&
        origin.line === line + 1 &&
        origin.start <= character &&
        character <= origin.end,
    )
    .map(({ port }) => port);
}

export function nearestPort(ports: Analysis['ports'], position: Position): Place | undefined {
  const distance = ({ origin }: Analysis['ports'][number]): number =>
    Math.abs(origin.line - position.line - 1);
  return (
    portsAt(ports, position)[0] ?? ports.toSorted((a, b) => distance(a) - distance(b))[0]?.port
  );
}

/** The counterpart of the nearest constant, or of a statement if that is nearer by whole lines. */
export function nearestInC(
  document: TextDocument,
  { spots, aligned }: Analysis,
  position: Position,
): Place | undefined {
  const spot = nearestPaired(spots, document.offsetAt(position));
  const distance = (line: number): number => Math.abs(line - position.line - 1);
  const [statement] = aligned.toSorted((a, b) => distance(a.line) - distance(b.line));
  const isNearer =
    statement &&
    (!spot || distance(statement.line) < distance(document.positionAt(spot.start).line + 1));
  return isNearer ? statement.origin : spot?.facts.counterpart?.place;
}
