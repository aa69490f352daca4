// How alike the code around two constants is.
import { CONTEXT } from '../evidence.js';
import { hashText } from '../names.js';
import type { Occurrence, Token } from './stream.js';

const { window, fading } = CONTEXT;
export const operatorIds = (operators: string): Set<number> =>
  new Set(operators.split(' ').map((each) => hashText(each)));
const COMPARISONS = operatorIds('< <= > >=');
const BITWISE = '& | ^ << >> &= |= ^= <<= >>= % %=';
const BARRIERS = {
  bitwise: operatorIds(BITWISE),
  any: operatorIds(`${BITWISE} < <= > >= == != []`),
};
const scores = new Float64Array(window + 1);

const agree = (a: Token, b: Token): boolean =>
  a.id === b.id ||
  (a.name !== 0 && b.name !== 0 && (a.name === b.name || a.name === b.stem || a.stem === b.name));

/** The heaviest common subsequence of the tokens on one side, with far ones weighing less. */
function sideLikeness(a: Occurrence, b: Occurrence, step: 1 | -1): number {
  const [ours, theirs] = [a.stream.tokens, b.stream.tokens];
  const [i0, j0] = step > 0 ? [a.end, b.end] : [a.start - 1, b.start - 1];
  scores.fill(0);
  let best = 0;
  for (let i = 0; i < window; i++) {
    const token = ours[i0 + step * i];
    if (!token) break;
    let diagonal = 0;
    for (let j = 0; j < window; j++) {
      const other = theirs[j0 + step * j];
      if (!other) break;
      const above = scores[j + 1] as number;
      let score = Math.max(above, scores[j] as number);
      if (agree(token, other)) {
        const distance = Math.max(i, j) + Math.abs(i - j);
        const gain = Math.min(token.weight, other.weight) / (1 + fading * distance);
        score = Math.max(score, diagonal + gain);
      }
      if (score > best) best = score;
      scores[j + 1] = score;
      diagonal = above;
    }
  }
  return best;
}

export const likenessOf = (a: Occurrence, b: Occurrence): number =>
  sideLikeness(a, b, -1) + sideLikeness(a, b, 1);

/** The likeness to itself, which is the most that it can have to any other. */
export function fullLikenessOf({ stream: { tokens }, start, end }: Occurrence): number {
  const side = (first: number, step: number, length: number): number => {
    let sum = 0;
    for (let i = 0; i < Math.min(window, length); i++)
      sum += (tokens[first + step * i] as Token).weight / (1 + fading * i);
    return sum;
  };
  return side(start - 1, -1, start) + side(end, 1, tokens.length - end);
}

/** Whether the nearest tokens on both sides agree one by one, as far as the statement goes. */
export function sameNeighbours(a: Occurrence, b: Occurrence, reach: number): boolean {
  const agreeAt = (i: number, j: number): boolean => {
    const [ours, theirs] = [a.stream.tokens[i], b.stream.tokens[j]];
    return ours && theirs ? agree(ours, theirs) : ours === theirs;
  };
  for (let distance = 1; distance <= reach; distance++) {
    const isInLeft = a.start - distance >= a.statement.start;
    const isInRight = a.end - 1 + distance <= a.statement.end;
    if (isInLeft && !agreeAt(a.start - distance, b.start - distance)) return false;
    if (isInRight && !agreeAt(a.end - 1 + distance, b.end - 1 + distance)) return false;
  }
  return true;
}

/** How many tokens agree one by one on the side where most do. */
export function longestRun(a: Occurrence, b: Occurrence): number {
  const runFrom = (i: number, j: number, step: number): number => {
    let length = 0;
    for (; length < window; length++) {
      const [ours, theirs] = [
        a.stream.tokens[i + step * length],
        b.stream.tokens[j + step * length],
      ];
      if (!ours || !theirs || !agree(ours, theirs)) break;
    }
    return length;
  };
  return Math.max(runFrom(a.start - 1, b.start - 1, -1), runFrom(a.end, b.end, 1));
}

export function sameStatement(a: Occurrence, b: Occurrence): boolean {
  const [before, after] = [a.start - a.statement.start, a.statement.end - a.end];
  if (before !== b.start - b.statement.start || after !== b.statement.end - b.end) return false;
  return sameNeighbours(a, b, Math.max(before, after));
}

/** False if only one is compared, or the two are compared in different ways. */
export function sameComparison(a: Occurrence, b: Occurrence): boolean {
  const beside = ({ stream: { tokens }, start, end }: Occurrence): unknown =>
    [tokens[start - 1], tokens[end]].find((token) => token && COMPARISONS.has(token.id));
  return beside(a) === beside(b);
}

/** Whether both follow one operator that no minus can be moved across. */
export function followsSameBarrier(
  a: Occurrence,
  b: Occurrence,
  kind: keyof typeof BARRIERS = 'any',
): boolean {
  const before = a.stream.tokens[a.start - 1];
  return !!before && BARRIERS[kind].has(before.id) && before === b.stream.tokens[b.start - 1];
}

/** The tokens of a range, as far as they are in its statement. */
export const inStatement = ({ stream, statement }: Occurrence, from: number, to: number): Token[] =>
  stream.tokens.slice(Math.max(statement.start, from), Math.min(statement.end, to));
