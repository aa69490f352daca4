import { multiply } from './multiplication.js';
import { cutAndJam, type Outcome } from './real.js';

const tables = new Map<number, Outcome[]>();

/** 10^(2^index) as GCC has it: the square of the entry before, built on first use. */
export function tenToPowerOfTwo(index: number, precision: number): Outcome {
  let table = tables.get(precision);
  if (!table) tables.set(precision, (table = [cutAndJam(10n, 0, precision)]));
  const known = table[index];
  if (known) return known;
  const root = tenToPowerOfTwo(index - 1, precision);
  return (table[index] = multiply(root, root, precision));
}
