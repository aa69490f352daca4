import type { Facts, Spots } from './analysis.js';

export interface Spot {
  readonly start: number;
  readonly end: number;
  readonly facts: Facts;
}

const CELLS = 3;

export function packSpots(spots: readonly Spot[]): Spots {
  const cells = new Int32Array(spots.length * CELLS);
  let length = 0;
  const texts = spots.map(({ start, end, facts }, at) => {
    const json = JSON.stringify(facts);
    cells.set([start, end, (length += json.length)], at * CELLS);
    return json;
  });
  return { cells, json: texts.join('') };
}

function spotIn({ cells, json }: Spots, cell: number): Spot {
  const facts = JSON.parse(json.slice(cells[cell - 1] ?? 0, cells[cell + 2])) as Facts;
  return { start: cells[cell] ?? 0, end: cells[cell + 1] ?? 0, facts };
}

/** The smallest spot that overlaps the range, and of equal ones the first. */
export function spotAt(spots: Spots, start: number, end = start + 1): Spot | undefined {
  const { cells } = spots;
  let [best, least] = [-1, Infinity];
  for (let cell = 0; cell < cells.length; cell += CELLS) {
    const from = cells[cell] as number;
    const to = cells[cell + 1] as number;
    if (from < end && start < to && to - from < least) [best, least] = [cell, to - from];
  }
  return best < 0 ? undefined : spotIn(spots, best);
}

/** The spot with a counterpart that starts nearest to the offset. */
export function nearestPaired(spots: Spots, offset: number): Spot | undefined {
  const distance = (cell: number): number => Math.abs((spots.cells[cell] ?? 0) - offset);
  const order = Array.from({ length: spots.cells.length / CELLS }, (_, at) => at * CELLS);
  const cell = order
    .sort((a, b) => distance(a) - distance(b))
    .find((each) => spotIn(spots, each).facts.counterpart);
  return cell === undefined ? undefined : spotIn(spots, cell);
}
