import { firstIndexPast } from './collections.js';

/** Lines count from 1 and columns from 0, as in ESTree. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const SCRIPT_BREAK = /\r\n|[\r\n\u2028\u2029]/g;
const C_BREAK = /\r\n?|\n/g;

/** A text with its lines, which are found on first use. */
export class Lines {
  private knownStarts: number[] | undefined;

  constructor(
    readonly text: string,
    private readonly language: 'script' | 'c' = 'script',
  ) {}

  private get starts(): number[] {
    const breaks = this.language === 'c' ? C_BREAK : SCRIPT_BREAK;
    return (this.knownStarts ??= [
      0,
      ...Array.from(this.text.matchAll(breaks), (end) => end.index + end[0].length),
    ]);
  }

  get count(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    const line = firstIndexPast(this.starts, (start) => start > offset);
    return { line, column: offset - this.startOf(line) };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** Before the line break. */
  endOf(line: number): number {
    const next = this.starts[line];
    return next === undefined
      ? this.text.length
      : next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }
}
