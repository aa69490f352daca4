// Sets the lines of a port file beside those of its C, with the aligned statements level.
import type { FileResult } from '@realbits/aligner';

export interface CLine {
  readonly path: string;
  readonly line: number;
}

export interface Row {
  readonly line?: number | undefined;
  readonly c?: CLine | undefined;
  /** Otherwise the C line only fills the room between two that are. */
  readonly isAligned?: boolean;
}

/** Between two aligned statements, up to this many lines of C are shown, so that it reads on. */
const MOST_BETWEEN = 16;

/** For each line of the port, the C lines that it came from. */
function originsOf({
  constants = [],
  aligned = [],
  doubts = [],
  findings,
}: FileResult): Map<number, CLine[]> {
  const origins = new Map<number, CLine[]>();
  const add = (line: number, origin: CLine | undefined): void => {
    const known = origins.get(line) ?? [];
    if (origin && !known.some((each) => each.line === origin.line && each.path === origin.path))
      origins.set(line, [...known, origin]);
  };
  for (const { line, origin } of aligned) if (!origins.has(line)) add(line, origin);
  for (const { line, origin } of [...constants, ...doubts]) add(line, origin);
  for (const { message, origin } of findings) add(message.line, origin);
  return origins;
}

export function rowsOf(result: FileResult, lineCount: number): Row[] {
  const origins = originsOf(result);
  const lastLines = new Map(
    result.aligned?.map(({ line, origin, lastLineInC }) => [line, lastLineInC - origin.line]),
  );
  const rows: Row[] = [];
  let waiting: number[] = [];
  let last: (CLine & { readonly length: number }) | undefined;
  function fillUpTo(next: CLine | undefined): void {
    const gap = last && next?.path === last.path ? next.line - last.line - 1 : -1;
    // Without a next line close by, the statement is still shown to its end.
    const count = gap >= 0 && gap <= MOST_BETWEEN ? gap : Math.min(last?.length ?? 0, MOST_BETWEEN);
    for (let at = 0; at < Math.max(waiting.length, count); at++)
      rows.push({
        line: waiting[at],
        c: last && at < count ? { path: last.path, line: last.line + 1 + at } : undefined,
      });
    waiting = [];
  }
  for (let line = 1; line <= lineCount; line++) {
    const [first, ...more] = origins.get(line) ?? [];
    if (!first) {
      waiting.push(line);
      continue;
    }
    fillUpTo(first);
    rows.push({ line, c: first, isAligned: true }, ...more.map((c) => ({ c, isAligned: true })));
    const end =
      more.findLast((each, at) => each.path === first.path && each.line === first.line + at + 1) ??
      first;
    last = { ...end, length: end === first ? (lastLines.get(line) ?? 0) : 0 };
  }
  fillUpTo(undefined);
  return rows;
}
