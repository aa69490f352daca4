// Aligns the steps of two functions, in GumTree's order: identical ones first, in order and then
// moved, and then similar ones among those that are left.
import { addTo, groupBy } from '@realbits/utils';
import { STATEMENTS } from '../thresholds.js';
import { bagOf, sharedWeight, type Profile } from './profile.js';
import { align } from './sequence.js';

export interface Line {
  /** The index of C's step. */
  readonly partner: number;
  readonly isIdentical: boolean;
  /** The weight of what the two steps share, and of what their neighbours share. */
  readonly weight: number;
  readonly context: number;
  /** How closely the steps around it follow C's, from 0 to 1. */
  readonly closeness: number;
  /** Another step of C fits as well, and no neighbour decides between them. */
  readonly isAmbiguous: boolean;
}

/** How far from its expected place a step is looked for, and how many steps a rare token is in. */
const REACH = 10;
const RARE = 6;
const BAND = 64;
const AROUND = 4;

class Aligner {
  readonly partners: Int32Array;
  readonly ambiguous = new Set<number>();
  private readonly expected: Int32Array;
  private readonly taken = new Set<number>();

  constructor(
    private readonly port: readonly Profile[],
    private readonly c: readonly Profile[],
  ) {
    const keysOf = (profiles: readonly Profile[]): number[] => profiles.map(({ key }) => key);
    this.expected = align(keysOf(port), keysOf(c), BAND);
    this.partners = new Int32Array(port.length).fill(-1);
    this.expected.forEach((partner, at) => {
      if (port[at]?.key === c[partner]?.key) this.take(at, partner);
      if (partner < 0) this.expected[at] = this.expected[at - 1] ?? 0;
    });
  }

  private take(at: number, partner: number): void {
    this.partners[at] = partner;
    this.taken.add(partner);
  }

  private open(): number[] {
    return [...this.port.keys()].filter((at) => this.partners[at] === -1);
  }

  private free(): number[] {
    return [...this.c.keys()].filter((at) => !this.taken.has(at));
  }

  private neighboursOf(at: number, partner: number): number {
    const follows = (step: number): number =>
      Number(partner + step >= 0 && this.partners[at + step] === partner + step);
    return follows(-1) + follows(1);
  }

  matchMoved(): void {
    const byKey = groupBy(this.free().reverse(), (at) => this.c[at]?.key);
    for (const at of this.open()) {
      const twins = byKey.get(this.port[at]?.key) ?? [];
      const next = twins.lastIndexOf((this.partners[at - 1] ?? -1) + 1, -1);
      const [partner] = twins.splice(next, 1);
      if (partner !== undefined) this.take(at, partner);
    }
  }

  private candidatesFor(at: number, byToken: ReadonlyMap<number, readonly number[]>): Set<number> {
    const candidates = new Set<number>();
    const middle = this.expected[at] ?? 0;
    const last = Math.min(middle + REACH, this.c.length - 1);
    for (let each = Math.max(0, middle - REACH); each <= last; each++)
      if (!this.taken.has(each)) candidates.add(each);
    for (const token of bagOf(this.port[at] as Profile).keys()) {
      const holders = byToken.get(token) ?? [];
      if (holders.length <= RARE) for (const each of holders) candidates.add(each);
    }
    return candidates;
  }

  matchSimilar(): void {
    const open = this.open();
    if (open.length === 0) return;
    const byToken = new Map<number, number[]>();
    for (const at of this.free())
      for (const token of bagOf(this.c[at] as Profile).keys()) addTo(byToken, token, at, RARE + 1);
    const edges: { at: number; partner: number; similarity: number; score: number }[] = [];
    for (const at of open) {
      const own = this.port[at] as Profile;
      for (const partner of this.candidatesFor(at, byToken)) {
        const other = this.c[partner] as Profile;
        const total = own.weight + other.weight;
        // Beside an aligned step, a store to the same place is a counterpart however it is computed.
        const isSameStore =
          own.target !== undefined &&
          own.target === other.target &&
          this.neighboursOf(at, partner) > 0;
        if (!isSameStore && 2 * Math.min(own.weight, other.weight) < STATEMENTS.similarity * total)
          continue;
        const similarity = Math.max(
          (2 * sharedWeight(own, other)) / total,
          isSameStore ? STATEMENTS.similarity : 0,
        );
        // Among equals, the neighbours decide, and then the order.
        const distance = Math.min(Math.abs(partner - (this.expected[at] ?? 0)), REACH);
        const score = similarity + this.neighboursOf(at, partner) / 20 - distance / 1000;
        if (similarity >= STATEMENTS.similarity) edges.push({ at, partner, similarity, score });
      }
    }
    const best = new Map<number, number>();
    const unused: typeof edges = [];
    for (const edge of edges.sort((a, b) => b.score - a.score)) {
      if (best.has(edge.at) || this.taken.has(edge.partner)) unused.push(edge);
      else {
        this.take(edge.at, edge.partner);
        best.set(edge.at, edge.similarity);
      }
    }
    for (const { at, partner, similarity } of unused)
      if (similarity >= (best.get(at) ?? 1) && !this.taken.has(partner)) this.ambiguous.add(at);
  }
}

/** For each step of the port, how it is aligned. `areOne` says that the two functions surely are. */
export function alignSteps(
  port: readonly Profile[],
  c: readonly Profile[],
  areOne: boolean,
): (Line | undefined)[] {
  const aligner = new Aligner(port, c);
  aligner.matchMoved();
  aligner.matchSimilar();
  const { partners, ambiguous } = aligner;
  const byFunction = areOne ? STATEMENTS.sameFunction : 0;
  const weights = port.map((own, at) => {
    const other = c[partners[at] as number];
    return other ? sharedWeight(own, other) : 0;
  });
  return port.map((own, at) => {
    const partner = partners[at] as number;
    if (partner < 0) return undefined;
    /** The run of aligned steps on one side of it. Either function may have a step more in between. */
    const contextTowards = (step: number): number => {
      let [sum, share, last, lastPartner] = [0, 1, at, partner];
      while (sum < STATEMENTS.neighbour) {
        if (!port[last + step] && !c[lastPartner + step])
          return Math.min(sum + share * byFunction, STATEMENTS.neighbour);
        const next = (partners[last + step] ?? -1) >= 0 ? last + step : last + 2 * step;
        const nextPartner = partners[next] ?? -1;
        const skipped = (nextPartner - lastPartner) * step;
        if (nextPartner < 0 || skipped < 1 || skipped > 2) break;
        if (skipped > 1 || next !== last + step) share /= 2;
        sum += share * Math.min(weights[next] ?? 0, STATEMENTS.neighbour);
        [last, lastPartner] = [next, nextPartner];
        if (Math.abs(last - at) >= REACH) break;
      }
      return Math.min(sum, STATEMENTS.neighbour);
    };
    let [shared, total] = [0, 0];
    for (
      let each = Math.max(0, at - AROUND);
      each <= Math.min(at + AROUND, port.length - 1);
      each++
    ) {
      const [mine, other] = [
        (port[each] as Profile).weight,
        c[partners[each] as number]?.weight ?? 0,
      ];
      // A long step counts no more than a short one, and the step itself counts as the same.
      shared += each === at ? 1 : (weights[each] ?? 0) / Math.max(mine, other);
      total++;
    }
    const beside = contextTowards(-1) + contextTowards(1);
    const other = c[partner] as Profile;
    const isSameTree =
      Math.abs(own.tokens.length - other.tokens.length) <= 2 &&
      own.variables.join() === other.variables.join() &&
      !ambiguous.has(at);
    const context = beside + (isSameTree ? byFunction : 0);
    return {
      partner,
      isIdentical: own.key === other.key,
      weight: weights[at] ?? 0,
      context,
      closeness: shared / total,
      isAmbiguous: beside === 0 && ambiguous.has(at),
    };
  });
}
