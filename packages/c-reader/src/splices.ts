import { firstIndexPast } from '@realbits/collections';

interface Splice {
  /** Where it was, in the joined text. */
  readonly offset: number;
  /** Characters removed so far, this splice's included. */
  readonly removed: number;
}

/** Source with its backslash-newlines removed, and the way back to the original positions. */
export class JoinedText {
  readonly text: string;
  private readonly splices: Splice[] = [];
  private readonly lineEnds: number[] = [];

  constructor(original: string) {
    let removed = 0;
    // GCC allows blanks between the backslash and the newline.
    this.text = original.replace(/\\[ \t]*(?:\r\n?|\n)/g, (splice: string, offset: number) => {
      this.splices.push({ offset: offset - removed, removed: (removed += splice.length) });
      return '';
    });
    for (const lineEnd of original.matchAll(/\r\n?|\n/g)) this.lineEnds.push(lineEnd.index);
  }

  originalOffset(offset: number): number {
    const next = firstIndexPast(this.splices, (splice) => splice.offset > offset);
    return offset + (this.splices[next - 1]?.removed ?? 0);
  }

  /** Counted from 1. */
  lineAt(originalOffset: number): number {
    return firstIndexPast(this.lineEnds, (lineEnd) => lineEnd >= originalOffset) + 1;
  }
}
