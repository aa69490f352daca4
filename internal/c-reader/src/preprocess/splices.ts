interface Splice {
  /** Where it was, in the joined text. */
  readonly offset: number;
  /** Characters removed so far, this splice's included. */
  readonly removed: number;
}

/** Source with its backslash-newlines removed, and the way back. Ask in rising order. */
export class JoinedText {
  readonly text: string;
  private readonly splices: Splice[] = [];
  private passedSplices = 0;
  private readonly lineEnds = /\r\n?|\n/g;
  private nextLineEnd = -1;
  private line = 0;

  constructor(private readonly original: string) {
    let removed = 0;
    // GCC allows blanks between the backslash and the newline.
    this.text = original.replace(/\\[ \t]*(?:\r\n?|\n)/g, (splice: string, offset: number) => {
      this.splices.push({ offset: offset - removed, removed: (removed += splice.length) });
      return '';
    });
  }

  originalOffset(offset: number): number {
    const { splices } = this;
    if (splices.length === 0) return offset;
    while ((splices[this.passedSplices]?.offset ?? Infinity) <= offset) this.passedSplices++;
    return offset + (splices[this.passedSplices - 1]?.removed ?? 0);
  }

  /** Counted from 1. */
  lineAt(originalOffset: number): number {
    while (this.nextLineEnd < originalOffset) {
      this.line++;
      this.nextLineEnd = this.lineEnds.test(this.original) ? this.lineEnds.lastIndex - 1 : Infinity;
    }
    return this.line;
  }
}
