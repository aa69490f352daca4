// Pairs the constants in the code of matched functions: equal values first, and then what is left.
import { perObject } from '@realbits/collections';
import { align } from '../align.js';
import type { Constant } from '../description.js';
import { byDigits, CONTEXT, STRAYS } from '../evidence.js';
import { isSameNumber } from '../judge.js';
import type { Ledger } from '../ledger.js';
import { isTrivial, tellingDigits } from '../numbers.js';
import { isNeighbour, isRefinement, slipDigits } from '../slips.js';
import { fullLikenessOf, likenessOf, sameNeighbours, sameStatement } from './context.js';
import { isCredible, isCustom, type Edge } from './credible.js';
import { lookupOf, nearest, sizesOf } from './lookup.js';
import { isSignWrong } from './signs.js';
import { hasName, type Occurrence, type Stream, type Token } from './stream.js';

export interface MatchedRoutine {
  readonly ours: Stream;
  readonly theirs: readonly Stream[];
  /** Those in a file that little else shows to be the port's origin. */
  readonly strangers: ReadonlySet<Stream>;
}

/** How many C constants a leftover one is compared with, before only the nearest are. */
const MAX_LEFTOVERS = 400;

const idsOf = perObject(({ tokens }: Stream): number[] => tokens.map(({ id }) => id));

const strengthOf = ({ likeness, isAligned }: Edge): number =>
  likeness + (isAligned ? CONTEXT.aligned : 0);

const bestFirst = (edges: Edge[], bonus: (edge: Edge) => number): Edge[] =>
  edges
    .map((edge) => ({ edge, merit: strengthOf(edge) + bonus(edge) }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ edge }) => edge);

class InlinePairing {
  /** The pair that an occurrence of the port has so far. */
  private readonly chosen = new Map<Occurrence, Edge>();
  /** The strength of the best pair that an occurrence of C has. */
  private readonly held = new Map<Occurrence, number>();
  /** For a constant of the port that only repeats one which has a counterpart. */
  private readonly repeats = new Map<Occurrence, Edge>();
  private readonly alignments = new Map<Stream, Map<Stream, Int32Array>>();

  constructor(private readonly ledger: Ledger) {}

  /** Where code repeats itself, only the order tells which copy is which. */
  private opposite(ours: Occurrence, theirs: Stream): number | undefined {
    const known = this.alignments.get(ours.stream) ?? new Map<Stream, Int32Array>();
    if (!known.has(theirs)) {
      this.alignments.set(
        ours.stream,
        known.set(theirs, align(idsOf(ours.stream), idsOf(theirs), CONTEXT.window)),
      );
    }
    return known.get(theirs)?.[ours.start];
  }

  private edge(ours: Occurrence, theirs: Occurrence, likeness = likenessOf(ours, theirs)): Edge {
    const sign = ours.sign * theirs.sign;
    let pair = this.ledger.judge(ours.constant, theirs.constant, sign);
    const isOpposite =
      pair.difference === 'sign' || ours.constant.value * sign * theirs.constant.value < 0;
    if (pair.difference && isOpposite && !isSignWrong(ours, theirs))
      pair = this.ledger.judge(ours.constant, theirs.constant, -sign);
    const isAligned = this.opposite(ours, theirs.stream) === theirs.start;
    return { ours, theirs, pair, isAligned, likeness };
  }

  /** The best hold on an occurrence of C, or on a folded expression around it. */
  private holdOn(theirs: Occurrence): number {
    const own = this.held.get(theirs) ?? -Infinity;
    return theirs.whole ? Math.max(own, this.holdOn(theirs.whole)) : own;
  }

  private take(edge: Edge): void {
    this.chosen.set(edge.ours, edge);
    this.held.set(edge.theirs, Math.max(strengthOf(edge), this.held.get(edge.theirs) ?? 0));
  }

  /** The occurrences of this depth that are not yet decided as a part of something larger. */
  private undecided({ occurrences }: Stream, depth: 'wholes' | 'parts'): Occurrence[] {
    const isPaired = (each?: Occurrence): boolean =>
      !!each &&
      (this.chosen.has(each) || this.ledger.pairs.has(each.constant) || isPaired(each.whole));
    return occurrences.filter(({ whole }) => !whole === (depth === 'wholes') && !isPaired(whole));
  }

  private equalCandidates(ours: Occurrence, stream: Stream): Occurrence[] {
    const { bySize, byShape, byStart } = lookupOf(stream);
    const { constant, shape } = ours;
    const sizes = sizesOf(constant);
    const groups =
      isTrivial(constant) && !constant.parts
        ? [byShape.get(shape)]
        : sizes.map((size) => bySize.get(size));
    const near = groups.flatMap((group) => nearest(ours, group));
    const opposite =
      near.length < CONTEXT.candidates
        ? []
        : (byStart.get(this.opposite(ours, stream) ?? -1) ?? []);
    return [...new Set([...near, ...opposite])].filter((other) =>
      sizesOf(other.constant).some((size) => sizes.includes(size)),
    );
  }

  pairEqual({ ours, theirs, strangers }: MatchedRoutine, depth: 'wholes' | 'parts'): void {
    const edges = this.undecided(ours, depth).flatMap((occurrence) => {
      if (occurrence.role === 'entry' && this.ledger.pairs.has(occurrence.constant)) return [];
      const possible = CONTEXT.equalShare * fullLikenessOf(occurrence);
      const needed = Math.min(byDigits(CONTEXT.equal, Math.max(occurrence.digits, 1)), possible);
      return theirs
        .flatMap((stream) => this.equalCandidates(occurrence, stream))
        .flatMap((other) => {
          const likeness = likenessOf(occurrence, other);
          return likeness >= needed ? this.edge(occurrence, other, likeness) : [];
        })
        .filter(({ pair }) => isSameNumber(pair))
        .filter(
          ({ pair: { port, original, difference }, theirs: { stream } }) =>
            !(difference && strangers.has(stream) && isRefinement(port, original)),
        );
    });
    // Where C has a number as a float and as a double, the port's goes with the one it equals.
    const bonus = (edge: Edge): number =>
      (edge.pair.difference ? 0 : CONTEXT.margin / 2) +
      (edge.ours.shape === edge.theirs.shape ? CONTEXT.margin : 0);
    const used = new Set<Occurrence>();
    for (const edge of bestFirst(edges, bonus)) {
      const { ours: own, theirs: other } = edge;
      if (this.chosen.has(own) || (own.whole && this.chosen.has(own.whole))) continue;
      if (!used.has(other)) this.take(edge);
      else if (!this.repeats.has(own)) this.repeats.set(own, edge);
      used.add(other);
    }
  }

  private differentCandidates(ours: Occurrence, stream: Stream): readonly Occurrence[] {
    const { telling, byShape, byStart } = lookupOf(stream);
    const { constant, shape } = ours;
    const sameShape = nearest(ours, byShape.get(shape));
    // A 0 or a 1 only differs in the very same statement, which spares most alignments.
    if (isTrivial(constant) && !constant.parts) return sameShape;
    const inPlace = [...sameShape, ...(byStart.get(this.opposite(ours, stream) ?? -1) ?? [])];
    // A slip can give a number that C has somewhere else, but then only its very place can tell.
    if (this.chosen.has(ours) || isTrivial(constant)) return inPlace;
    const alike = nearest(ours, telling, MAX_LEFTOVERS).filter(
      (other) => slipDigits(constant, other.constant) > 0,
    );
    return [...inPlace, ...alike];
  }

  /** An equal pair that wants either constant has the better right. */
  private beatsRivals(edge: Edge): boolean {
    const { ours, theirs } = edge;
    const own = [this.chosen.get(ours), this.repeats.get(ours)].map((each) =>
      each ? strengthOf(each) : -Infinity,
    );
    // Two statements that each have their twin have only changed places, and no slip makes a
    // long constant into the one that C has in another copy of the statement.
    const equal = this.chosen.get(ours);
    const isAccountedFor = this.holdOn(theirs) >= 0 || ours.digits >= STRAYS.slip;
    if (equal && isAccountedFor && sameStatement(ours, equal.theirs)) return false;
    return strengthOf(edge) >= Math.max(this.holdOn(theirs), ...own) + CONTEXT.margin;
  }

  pairDifferent({ ours, theirs, strangers }: MatchedRoutine, depth: 'wholes' | 'parts'): void {
    const { pairs, taken, borrowed } = this.ledger;
    const isPaired = (constant?: Constant): boolean => !!constant && pairs.has(constant);
    // A macro's use has the constant of its definition, which may well be taken.
    const isFree = (other: Occurrence): boolean =>
      !taken.has(other.constant) ||
      borrowed.has(other.constant) ||
      (this.held.has(other) && !!other.constant.name);
    // The port has such a constant by name, perhaps from another file.
    const isNamedInPort = ({ constant, stream: { tokens }, start }: Occurrence): boolean =>
      !!constant.name && hasName(ours, tokens[start] as Token);

    const edges = this.undecided(ours, depth).flatMap((occurrence) => {
      const { constant } = occurrence;
      const equal = this.chosen.get(occurrence);
      if (
        isPaired(constant) ||
        isPaired(constant.definition) ||
        (equal && (equal.isAligned || constant.definition))
      )
        return [];
      return [...new Set(theirs.flatMap((stream) => this.differentCandidates(occurrence, stream)))]
        .filter(isFree)
        .filter(
          (other) =>
            !isNamedInPort(other) ||
            (slipDigits(constant, other.constant) >= 4 && sameNeighbours(occurrence, other, 1)),
        )
        .filter((other) => !isCustom(occurrence, other))
        .filter((other) => !strangers.has(other.stream) || !isNeighbour(constant, other.constant))
        .map((other) => this.edge(occurrence, other))
        .filter(
          (edge) =>
            !equal ||
            ((edge.isAligned || edge.pair.difference === 'sign') &&
              sameStatement(edge.ours, edge.theirs)),
        )
        .filter((edge) => this.beatsRivals(edge) && isCredible(edge));
    });
    // Several wrong indices are no slips: the port counts from another base.
    const indices = new Set(edges.map((edge) => edge.ours).filter(({ role }) => role === 'index'));
    const used = new Set(indices.size > CONTEXT.wrongIndices ? indices : []);
    const bonus = ({ pair }: Edge): number => Math.min(slipDigits(pair.port, pair.original), 6) / 2;
    for (const edge of bestFirst(edges, bonus)) {
      if (used.has(edge.ours) || used.has(edge.theirs)) continue;
      used.add(edge.ours).add(edge.theirs);
      this.take(edge);
    }
  }

  /** A named constant goes by its equal uses, if it has any. */
  record(): void {
    for (const edge of this.repeats.values()) {
      // A port may unroll or copy code, and so have a constant more often than C.
      const { ours, theirs, pair, likeness } = edge;
      // Within one function even a famous number is the same one, if it is long.
      const digits = Math.max(ours.digits, tellingDigits(ours.constant.written));
      const isCertain =
        (!pair.difference || ours.shape === theirs.shape || digits >= 4) &&
        likeness >= 2 * byDigits(CONTEXT.equal, digits);
      if (isCertain && !this.chosen.has(ours) && !ours.constant.parts) this.take(edge);
    }
    const pairs = [...this.chosen.values()].map(({ pair }) => pair);
    for (const pair of [
      ...pairs.filter(isSameNumber),
      ...pairs.filter((each) => !isSameNumber(each)),
    ]) {
      const { port, original } = pair;
      const isOtherUse =
        !isSameNumber(pair) && !!port.definition && this.ledger.pairs.has(port.definition);
      if (this.ledger.pairs.has(port)) this.ledger.taken.add(original);
      else if (!isOtherUse) this.ledger.record(pair);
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
  pairing.record();
}
