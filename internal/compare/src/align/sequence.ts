// Aligns two sequences by the fewest changes, as diff does, but with substitutions.
import { firstIndexPast } from '@realbits/utils';

type Keys = readonly number[];

interface Window {
  a: number;
  b: number;
  aEnd: number;
  bEnd: number;
  /** How far the path may stray beyond what the two lengths force. */
  readonly band: number;
}

// A substitution is cheaper than a dropped and an added entry, and dearer than either.
const [SUBSTITUTION, GAP] = [3, 2];
const MAX_CELLS = 4_000_000;
const SMALL_CELLS = 10_000;
const UNREACHED = 2 ** 29;
const [DIAGONAL, SKIP_A, SKIP_B] = [0, 1, 2];

// Most windows are so small that making these would cost more than filling them.
const spareMoves = new Uint8Array(2 ** 18);
const spareCosts = new Int32Array(2 ** 12);

/** The cheapest path within a band around the diagonal. Too large a window is paired in place. */
function alignInBand(port: Keys, c: Keys, window: Window, partners: Int32Array): void {
  const { a, b, band } = window;
  const [n, m] = [window.aEnd - a, window.bEnd - b];
  const low = Math.max(Math.min(0, m - n) - band, -n);
  const width = Math.min(Math.max(0, m - n) + band, m) - low + 1;
  if ((n + 1) * width > MAX_CELLS) {
    if (n === m) for (let i = 0; i < n; i++) partners[a + i] = b + i;
    return;
  }
  const isSmall = (n + 1) * width <= spareMoves.length && width < spareCosts.length;
  const moves = isSmall ? spareMoves : new Uint8Array((n + 1) * width);
  // Twice the cost, plus one for each gap that is opened, keeps a dropped row in one piece.
  // A row is overwritten in place: cell k still holds its diagonal, and k + 1 the one above it.
  const costs = (isSmall ? spareCosts : new Int32Array(width + 1)).fill(UNREACHED, 0, width + 1);
  for (let i = 0; i <= n; i++) {
    const key = port[a + Math.max(i - 1, 0)];
    const last = Math.min(width - 1, m - i - low);
    let left = UNREACHED;
    let move = DIAGONAL;
    for (let k = Math.max(0, -i - low); k <= last; k++) {
      const j = i + low + k;
      const at = i * width + k;
      const isSame = j > 0 && key === c[b + j - 1];
      const diagonal = (costs[k] as number) + (isSame ? 0 : 2 * SUBSTITUTION);
      const extendsGap = i > 0 && moves[at - width + 1] === SKIP_A;
      const skipA = (costs[k + 1] as number) + 2 * GAP + (extendsGap ? 0 : 1);
      const skipB: number = left + 2 * GAP + (move === SKIP_B ? 0 : 1);
      costs[k] = left = i + j === 0 ? 0 : Math.min(diagonal, skipA, skipB);
      moves[at] = move = left === skipB ? SKIP_B : left === skipA ? SKIP_A : DIAGONAL;
    }
  }
  for (let i = n, j = m; i > 0 && j > 0;) {
    const move = moves[i * width + j - i - low];
    if (move === DIAGONAL) partners[a + i - 1] = b + j - 1;
    if (move !== SKIP_B) i--;
    if (move !== SKIP_A) j--;
  }
}

/** The longest rising chain of keys that occur once on each side, as in patience diff. */
function anchorsIn(port: Keys, c: Keys, { a, b, aEnd, bEnd }: Window): [number, number][] {
  const placesOf = (keys: Keys, start: number, end: number): Map<number, number> => {
    const places = new Map<number, number>();
    for (let at = start; at < end; at++)
      places.set(keys[at] as number, places.has(keys[at] as number) ? -1 : at);
    return places;
  };
  const inC = placesOf(c, b, bEnd);
  interface Link {
    readonly pair: [number, number];
    readonly before: Link | undefined;
  }
  const ends: Link[] = [];
  for (const [key, i] of placesOf(port, a, aEnd)) {
    const j = inC.get(key) ?? -1;
    if (i < 0 || j < 0) continue;
    // A key that agrees alone, with no neighbour, is more likely chance.
    if (port[i - 1] !== c[j - 1] && port[i + 1] !== c[j + 1]) continue;
    const length = firstIndexPast(ends, ({ pair }) => pair[1] > j);
    ends[length] = { pair: [i, j], before: ends[length - 1] };
  }
  const chain: [number, number][] = [];
  for (let link = ends.at(-1); link; link = link.before) chain.push(link.pair);
  return chain.reverse();
}

function alignWindow(
  port: Keys,
  c: Keys,
  window: Window,
  partners: Int32Array,
  mayCut: boolean,
): void {
  const isOpen = (): boolean => window.a < window.aEnd && window.b < window.bEnd;
  while (isOpen() && port[window.a] === c[window.b]) partners[window.a++] = window.b++;
  while (isOpen() && port[window.aEnd - 1] === c[window.bEnd - 1])
    partners[--window.aEnd] = --window.bEnd;
  if (!isOpen()) return;
  let { a, b } = window;
  const isLarge = mayCut && (window.aEnd - a) * (window.bEnd - b) > SMALL_CELLS;
  const anchors = isLarge ? anchorsIn(port, c, window) : [];
  if (anchors.length === 0) return alignInBand(port, c, window, partners);
  for (const [aEnd, bEnd] of anchors) {
    alignWindow(port, c, { a, b, aEnd, bEnd, band: window.band }, partners, false);
    partners[aEnd] = bEnd;
    [a, b] = [aEnd + 1, bEnd + 1];
  }
  alignWindow(port, c, { ...window, a, b }, partners, false);
}

/** For each entry of the port, the index of C's entry that stands in its place, or −1. */
export function align(port: Keys, c: Keys, band = 32): Int32Array {
  const partners = new Int32Array(port.length).fill(-1);
  alignWindow(port, c, { a: 0, b: 0, aEnd: port.length, bEnd: c.length, band }, partners, true);
  return partners;
}
