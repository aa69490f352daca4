// Pairs the constants in the code of matched functions: equal values first, and then what is left.
import { firstIndexPast, groupBy } from '@realbits/collections';
import type { Constant } from '../description.js';
import { byDigits, CONTEXT } from '../evidence.js';
import { isSameNumber, type Pair } from '../judge.js';
import type { Ledger } from '../ledger.js';
import { looseName } from '../names.js';
import { hashSize, isTrivial } from '../numbers.js';
import { slipDigits } from '../slips.js';
import { likenessOf, longestRun, sameNeighbours } from './context.js';
import type { Occurrence, Stream } from './stream.js';

export interface MatchedRoutine {
  readonly ours: Stream;
  readonly theirs: readonly Stream[];
}

interface Edge {
  readonly ours: Occurrence;
  readonly theirs: Occurrence;
  readonly likeness: number;
  readonly pair: Pair;
}

/** How many leftover constants are compared with each other before only the nearest are. */
const MAX_LEFTOVERS = 400;

interface Lookup {
  readonly bySize: Map<number, Occurrence[]>;
  readonly byShape: Map<number, Occurrence[]>;
}

const lookups = new WeakMap<Stream, Lookup>();
const sizesOf = ({ value, written, others = [] }: Constant): Set<number> =>
  new Set(
    [value, written, ...others.map((other) => other.value)]
      .flatMap((each) => (each < 0 && Number.isInteger(each) ? [each, each >>> 0] : each))
      .map(hashSize),
  );

function lookupOf(stream: Stream): Lookup {
  let lookup = lookups.get(stream);
  if (lookup) return lookup;
  lookup = { bySize: new Map(), byShape: groupBy(stream.occurrences, ({ shape }) => shape) };
  for (const occurrence of stream.occurrences) {
    for (const size of sizesOf(occurrence.constant)) {
      const group = lookup.bySize.get(size);
      if (group) group.push(occurrence);
      else lookup.bySize.set(size, [occurrence]);
    }
  }
  lookups.set(stream, lookup);
  return lookup;
}

/** Of the occurrences of one stream, those at about the same share of its length. */
function nearest(
  ours: Occurrence,
  group: readonly Occurrence[] = [],
  most: number = CONTEXT.candidates,
): readonly Occurrence[] {
  if (group.length <= most) return group;
  const place = (ours.start / ours.stream.tokens.length) * (group[0]?.stream.tokens.length ?? 0);
  const middle = firstIndexPast(group, ({ start }) => start >= place);
  const first = Math.max(0, Math.min(middle - most / 2, group.length - most));
  return group.slice(first, first + most);
}

const isNegative = ({ constant, ownSign }: Occurrence): boolean => constant.value * ownSign < 0;

const sameRoutine = (a: Occurrence, b: Occurrence): boolean =>
  looseName(b.stream.routine.name).endsWith(looseName(a.stream.routine.name));

class InlinePairing {
  /** The likeness of the equal pair that each occurrence of either side has. */
  private readonly held = new Map<Occurrence, number>();
  /** The same for a constant of the port that only repeats one which has a counterpart. */
  private readonly repeats = new Map<Occurrence, Edge>();

  constructor(private readonly ledger: Ledger) {}

  /** A sign is only called wrong where the code on both sides of it is the same. */
  private edge(ours: Occurrence, theirs: Occurrence): Edge {
    const sign = ours.sign * theirs.sign;
    let pair = this.ledger.judge(ours.constant, theirs.constant, sign);
    if (pair.difference === 'sign') {
      const isWrong = isNegative(ours) !== isNegative(theirs) && sameNeighbours(ours, theirs, 3);
      if (!isWrong || ours.constant.value === 0)
        pair = this.ledger.judge(ours.constant, theirs.constant, -sign);
    } else if (pair.difference && ours.constant.value * sign * theirs.constant.value < 0) {
      pair = this.ledger.judge(ours.constant, theirs.constant, -sign);
    }
    return { ours, theirs, pair, likeness: likenessOf(ours, theirs) };
  }

  /** The better hold of an occurrence and of the folded expressions around it. */
  private holdOn(occurrence: Occurrence): number {
    const own = this.held.get(occurrence) ?? -Infinity;
    return occurrence.whole ? Math.max(own, this.holdOn(occurrence.whole)) : own;
  }

  private take({ ours, theirs, likeness, pair }: Edge): void {
    this.held.set(ours, likeness).set(theirs, Math.max(likeness, this.held.get(theirs) ?? 0));
    if (!this.ledger.pairs.has(ours.constant)) this.ledger.record(pair);
    else this.ledger.taken.add(theirs.constant);
  }

  pairEqual({ ours, theirs }: MatchedRoutine, depth: 'wholes' | 'parts'): void {
    const edges: Edge[] = [];
    for (const occurrence of ours.occurrences) {
      const { constant, whole, digits, shape } = occurrence;
      if (!whole !== (depth === 'wholes') || this.holdOn(occurrence) >= 0) continue;
      if (occurrence.role === 'entry' && this.ledger.pairs.has(constant)) continue;
      const groups = theirs
        .map(lookupOf)
        .flatMap(({ bySize, byShape }) =>
          isTrivial(constant) && !constant.parts
            ? [byShape.get(shape)]
            : [...sizesOf(constant)].map((size) => bySize.get(size)),
        );
      for (const other of new Set(groups.flatMap((group) => nearest(occurrence, group)))) {
        if (
          isTrivial(constant) &&
          !constant.parts &&
          Math.abs(constant.value) !== Math.abs(other.constant.value)
        )
          continue;
        const edge = this.edge(occurrence, other);
        const needed = byDigits(CONTEXT.equal, Math.max(digits, 1));
        if (isSameNumber(edge.pair) && edge.likeness >= needed) edges.push(edge);
      }
    }
    // Where C has a number as a float and as a double, the port's goes with the one it equals.
    const merit = ({ likeness, pair, ours, theirs }: Edge): number =>
      likeness +
      (pair.difference ? 0 : CONTEXT.margin / 2) +
      (ours.shape === theirs.shape ? CONTEXT.margin : 0);
    const used = new Set<Occurrence>();
    for (const edge of edges.sort((a, b) => merit(b) - merit(a))) {
      if (this.holdOn(edge.ours) >= 0) continue;
      if (!used.has(edge.theirs)) this.take(edge);
      else if (!this.repeats.has(edge.ours)) this.repeats.set(edge.ours, edge);
      used.add(edge.theirs);
    }
  }

  private isOpen(occurrence: Occurrence): boolean {
    const { constant } = occurrence;
    const isPaired = (each?: Constant): boolean => !!each && this.ledger.pairs.has(each);
    const hasWholePaired = (each?: Occurrence): boolean =>
      !!each && (isPaired(each.constant) || hasWholePaired(each.whole));
    return (
      this.holdOn(occurrence) < 0 && !hasWholePaired(occurrence) && !isPaired(constant.definition)
    );
  }

  private isCredible({ ours, theirs, likeness, pair }: Edge): boolean {
    const digits = slipDigits(ours.constant, theirs.constant);
    if (isSameNumber(pair) && pair.difference !== 'octal') return false;
    // An equal pair that wants either constant has the better right.
    const rival = Math.max(this.holdOn(theirs), this.repeats.get(ours)?.likeness ?? -Infinity);
    if (likeness < rival + CONTEXT.margin) return false;
    if (pair.difference === 'octal') return digits > 1 && likeness >= byDigits(CONTEXT.equal, 2);
    const isPlaced = ours.role === 'operand' && theirs.role === 'operand';
    // Ports shift indices on purpose, and a table that did not pair as a whole is another table.
    if (!isPlaced && digits < 3) return false;
    const isWholeNumber =
      Number.isInteger(theirs.constant.value) && Number.isInteger(ours.constant.value);
    const hasNeighbours =
      digits >= (isWholeNumber ? 5 : 4) || sameNeighbours(ours, theirs, digits >= 3 ? 1 : 2);
    if (hasNeighbours && likeness >= byDigits(CONTEXT.slip, digits)) return true;
    // The port may add to one side of it, as in `(v >>> 16) & 255`.
    if (digits >= 2 && longestRun(ours, theirs) >= CONTEXT.run && likeness >= CONTEXT.sameStatement) return true;
    const length = ours.statement.end - ours.statement.start - (ours.end - ours.start);
    const isSwitched = isTrivial(ours.constant) && isTrivial(theirs.constant);
    const needed = CONTEXT.sameStatement + (length < 4 && (digits === 0 || isWholeNumber) ? 3 : 0);
    // A short function cannot show much, but it can agree in all that it has.
    const isAll = length >= 4 && sameRoutine(ours, theirs) && likeness >= likenessOf(ours, ours);
    return isPlaced && !isSwitched && ours.shape === theirs.shape && (likeness >= needed || isAll);
  }

  pairDifferent({ ours, theirs }: MatchedRoutine, depth: 'wholes' | 'parts'): void {
    const names = new Set(ours.tokens.flatMap(({ name, stem }) => [name, stem]));
    // The port has such a constant by name, perhaps from another file.
    const isNamedInPort = ({ constant, stream, start }: Occurrence): boolean => {
      const token = stream.tokens[start];
      return (
        !!constant.name &&
        !!token &&
        (names.has(token.name) || (token.stem !== 0 && names.has(token.stem)))
      );
    };
    const pools = theirs.map(({ occurrences }) =>
      occurrences.filter((each) => !isTrivial(each.constant)),
    );
    const edges: Edge[] = [];
    for (const occurrence of ours.occurrences) {
      const { constant, whole, shape } = occurrence;
      if (!whole !== (depth === 'wholes') || !this.isOpen(occurrence)) continue;
      const alike = pools
        .flatMap((pool) => (isTrivial(constant) ? [] : nearest(occurrence, pool, MAX_LEFTOVERS)))
        .filter((other) => slipDigits(constant, other.constant) > 0);
      const sameShape = theirs.flatMap((stream) =>
        nearest(occurrence, lookupOf(stream).byShape.get(shape)),
      );
      for (const other of new Set([...alike, ...sameShape])) {
        const isTaken = this.ledger.taken.has(other.constant) && !this.held.has(other);
        if (isTaken || (isNamedInPort(other) && slipDigits(constant, other.constant) < 4)) continue;
        const edge = this.edge(occurrence, other);
        if (this.isCredible(edge)) edges.push(edge);
      }
    }
    const merit = ({ likeness, pair }: Edge): number =>
      likeness + Math.min(slipDigits(pair.port, pair.original), 6) / 2;
    const used = new Set<Occurrence>();
    for (const edge of edges.sort((a, b) => merit(b) - merit(a))) {
      if (!this.isOpen(edge.ours) || used.has(edge.theirs)) continue;
      used.add(edge.theirs);
      this.take(edge);
    }
  }

  /** A port may unroll or copy code, and so have a constant more often than C. */
  pairRepeats(): void {
    for (const edge of this.repeats.values()) {
      const isCertain = !edge.pair.difference || edge.ours.shape === edge.theirs.shape;
      if (
        isCertain &&
        this.isOpen(edge.ours) &&
        edge.likeness >= 2 * byDigits(CONTEXT.equal, edge.ours.digits)
      )
        this.take(edge);
    }
  }
}

export function pairInline(routines: readonly MatchedRoutine[], ledger: Ledger): void {
  const pairing = new InlinePairing(ledger);
  // The parts of a folded expression are only paired if the whole is not.
  for (const depth of ['wholes', 'parts'] as const) {
    for (const routine of routines) pairing.pairEqual(routine, depth);
    for (const routine of routines) pairing.pairDifferent(routine, depth);
  }
  pairing.pairRepeats();
}
