// Where constants and findings stand, in the port and in the C.
import type { Constant } from '@realbits/description';
import { Lines } from '@realbits/utils';
import type { Excerpt, Place } from './result.js';
import type { Sources } from './sources/sources.js';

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

  /** The line that defines the first function-like macro which is called at a place, if one of `paths` has it. */
  macroCalledAt({ path, line, start, end }: Place, paths: readonly string[]): Excerpt | undefined {
    const lines = this.linesOf(path);
    const marked = lines.text.slice(lines.startOf(line) + start, lines.startOf(line) + end);
    for (const [name] of marked.matchAll(/\b[A-Za-z_]\w*(?=\s*\()/g)) {
      const definition = new RegExp(
        String.raw`#[ \t]*define[ \t]+${name}\(.*?\)(?:\s|\\\r?\n)*(.*)`,
        'g',
      );
      const found = [...new Set([path, ...paths])].flatMap((each) => {
        const own = this.linesOf(each);
        return Array.from(own.text.matchAll(definition), ({ 0: { length }, 1: body = '', index }) =>
          excerptOf(own, placeIn(own, each, index + length - body.length, index + length)),
        );
      });
      // Of several definitions, the text alone does not tell which one holds.
      if (found.length === 1 && (found[0]?.path !== path || found[0].line !== line))
        return found[0];
    }
    return undefined;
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
