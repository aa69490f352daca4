export function fade(level, share) {
  const rest = 1 - share;
  return level * rest;
}
export const wrap = (n, twice = false) => (twice ? n * 2n : n);
export function checked(n) {
  if (n < 0) throw new RangeError('negative');
  return n;
}
export const third = (x) => x / 3;
export const share = (part) => part;
let state = 0;
export const reset = () => (state = 7);
export const next = (add) => (state = (state * 5 + add) >>> 0);
export const slow = (x) => x;
