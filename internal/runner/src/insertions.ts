/** Text to put around a stretch of a source. */
export interface Wrapper {
  readonly range: readonly [number, number];
  readonly before: string;
  readonly after?: string;
}

/** Wrappers nest as their ranges do. Of two with one range, the earlier is the outer. */
export function wrapAll(text: string, wrappers: readonly Wrapper[]): string {
  const outerFirst = wrappers.toSorted(
    (a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1],
  );
  const insertions = [
    ...outerFirst.toReversed().map(({ range, after = '' }) => ({ at: range[1], piece: after })),
    ...outerFirst.map(({ range, before }) => ({ at: range[0], piece: before })),
  ].sort((a, b) => a.at - b.at);
  const pieces = insertions.map(
    ({ at, piece }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + piece,
  );
  return pieces.join('') + text.slice(insertions.at(-1)?.at ?? 0);
}
