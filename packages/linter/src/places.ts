// Where constants and findings stand, in the port and in the C.
import type { Sources } from '@realbits/c-sources';
import type { Constant } from '@realbits/description';
import { Lines } from './lines.js';
import type { Excerpt, Place } from './result.js';

const EXCERPT_WIDTH = 96;

export function placeIn(lines: Lines, path: string, start: number, end: number): Place {
  const { line, column } = lines.positionAt(start);
  return { path, line, start: column, end: Math.min(end, lines.endOf(line)) - lines.startOf(line) };
}

export function excerptOf(lines: Lines, place: Place): Excerpt {
  const lineStart = lines.startOf(place.line);
  const length = lines.endOf(place.line) - lineStart;
  const margin = Math.max(16, (EXCERPT_WIDTH - (place.end - place.start)) >> 1);
  const offset = Math.max(0, Math.min(place.start - margin, length - EXCERPT_WIDTH));
  const end = Math.min(length, offset + EXCERPT_WIDTH);
  return {
    ...place,
    offset,
    text: lines.text.slice(lineStart + offset, lineStart + end),
    isCutAtEnd: end < length,
  };
}

/** The C files that one check refers to. */
export class CPlaces {
  private readonly files = new Map<string, Lines>();

  constructor(private readonly sources: Sources) {}

  linesOf(path: string): Lines {
    const lines = this.files.get(path) ?? new Lines(this.sources.textOf(path) ?? '', 'c');
    this.files.set(path, lines);
    return lines;
  }

  /** Of a statement, its first line. */
  placeAt(path: string, { start, end }: { readonly start: number; readonly end: number }): Place {
    return placeIn(this.linesOf(path), path, start, end);
  }

  /** A macro's use names the line of its `#define`, in which its digits are looked for. */
  placeOf({ path, line, start, end, text, literal, name }: Constant): Place {
    const lines = this.linesOf(path);
    const [lineStart, lineEnd] = [lines.startOf(line), lines.endOf(line)];
    const spelled = lines.text.slice(start, end);
    const isHere =
      start >= lineStart &&
      start < lineEnd &&
      [literal, name, text].some((each) => each && spelled.includes(each));
    if (isHere) return placeIn(lines, path, start, end);
    const own = lines.text.slice(lineStart, lineEnd);
    const needle = [text, literal, name].find((each) => each && own.includes(each)) ?? own.trim();
    const column = own.lastIndexOf(needle);
    return { path, line, start: column, end: column + needle.length };
  }
}
