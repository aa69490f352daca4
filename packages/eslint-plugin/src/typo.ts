/** Whether one changed, added, dropped or swapped character at most turns `a` into `b`. */
export function withinOneEdit(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const sameFrom = (skipA: number, skipB: number): boolean =>
    a.slice(start + skipA) === b.slice(start + skipB);
  const swapped = a[start] === b[start + 1] && a[start + 1] === b[start];
  return sameFrom(1, 1) || sameFrom(1, 0) || sameFrom(0, 1) || (swapped && sameFrom(2, 2));
}

export function relativeGap(a: number, b: number): number {
  const [first, second] = [Math.abs(a), Math.abs(b)];
  return first === second ? 0 : Math.abs(first - second) / Math.max(first, second);
}

/** The significant digits of a number: as few as identify it, or as many as asked for. */
export function digitsOfNumber(value: number, length?: number): string {
  return Math.abs(value)
    .toExponential(length && length - 1)
    .replace(/\.|e.*/g, '');
}
