// Claims named constants by their names. How much a name is worth depends on its file.
import {
  constantsOf,
  type Constant,
  type Definition,
  type Description,
} from '@realbits/description';
import { groupBy, perObject } from '@realbits/utils';
import type { FileWeights, Original } from '../align/files.js';
import { isSameClass, looseName, splitPrefixes } from '../names.js';
import { rareDigits } from '../numbers.js';
import { DIGITS, FILES, weightOfDigits, weightOfName } from '../thresholds.js';
import { isSameNumber, type Verdict } from '../values/bits.js';
import { leavesOf, slipDigits } from '../values/typos.js';
import type { Claims, NameSuspect } from './claims.js';

type Scalar = Definition & { readonly value: Constant };

/** A constant of the port, and one of C that has its name. */
export interface Namesake {
  readonly ours: Scalar;
  readonly theirs: Scalar;
  readonly original: Original;
  /** What one name has before the other, if anything. */
  readonly prefix: string;
  readonly verdict: Verdict;
}

// A name as common as `x` or `result` identifies nothing, and would make pairing quadratic.
const MAX_NAMESAKES = 32;
const NEAR = 3;

const scalarsOf = ({ definitions }: Description): Scalar[] =>
  definitions.filter((each): each is Scalar => each.value.kind === 'constant');

/** A name that the file only uses, such as `INT_MAX`, counts as one that it defines. */
const indexOf = perObject((description: Description) => {
  const scalars = scalarsOf(description);
  const known = new Set(scalars.map(({ name }) => name));
  for (const value of constantsOf(description).flatMap((each) =>
    each.name ? each : leavesOf(each),
  )) {
    if (!value.name || known.has(value.name)) continue;
    known.add(value.name);
    scalars.push({
      name: value.name,
      value: value.definition ?? value,
      scope: undefined,
      owner: value.definition?.className,
      fixed: true,
    });
  }
  const stems = scalars.flatMap((theirs) =>
    splitPrefixes(theirs.name).map((split) => ({ ...split, theirs })),
  );
  return {
    byName: groupBy(scalars, ({ name }) => looseName(name)),
    byStem: groupBy(stems, ({ stem }) => stem),
  };
});

function namesakesIn(original: Original, ours: Scalar, claims: Claims): Namesake[] {
  const { byName, byStem } = indexOf(original.description);
  const name = looseName(ours.name);
  const [own] = splitPrefixes(ours.name);
  const alike = byName.get(name) ?? [];
  const exact = alike.filter((theirs) => theirs.name === ours.name);
  // The `k` of `kOmitFirst` only says that it is a constant.
  const stem = own?.prefix === 'k' && !byStem.has(name) ? own.stem : name;
  const found = alike[0]
    ? (exact[0] ? exact : alike).map((theirs) => ({ theirs, prefix: '' }))
    : [
        ...(byStem.get(stem) ?? []),
        ...((own && byName.get(own.stem)) ?? []).map((theirs) => ({
          theirs,
          prefix: `port ${own?.prefix}`,
        })),
      ];
  return found.length > MAX_NAMESAKES
    ? []
    : found.map(({ theirs, prefix }) => ({
        ours,
        theirs,
        original,
        prefix,
        verdict: claims.judge(ours.value, theirs.value),
      }));
}

const agrees = ({ verdict }: Namesake): boolean => isSameNumber(verdict);
export const isFixed = ({ ours, theirs }: Namesake): boolean => ours.fixed && theirs.fixed;

export function hasSameScope({ ours, theirs }: Namesake): boolean {
  if (ours.owner && theirs.owner && !isSameClass(ours.owner, theirs.owner)) return false;
  if (ours.scope === undefined || theirs.scope === undefined) return ours.scope === theirs.scope;
  return looseName(theirs.scope).endsWith(looseName(ours.scope));
}

export class Names {
  private readonly all: Namesake[][];
  /** How many constants agree under each prefix, by file. */
  private readonly prefixes: Map<string, Namesake[]>;
  private readonly places: Map<Scalar, number>;

  private readonly weights = new Map<Original, number>();
  /** The C constants that the port has under their names, as path and name. */
  private readonly ported = new Set<string>();

  /** Each C file gains weight by the named constants that agree. */
  constructor(
    port: Description,
    private readonly files: FileWeights,
    private readonly claims: Claims,
  ) {
    const scalars = scalarsOf(port);
    this.places = new Map(scalars.map((each, at) => [each, at]));
    this.all = scalars
      .map((ours) => files.originals.flatMap((original) => namesakesIn(original, ours, claims)))
      .filter((namesakes) => namesakes[0]);
    const agreeing = this.all.flat().filter(agrees);
    this.prefixes = groupBy(
      agreeing,
      ({ prefix, original }) => `${prefix} ${original.description.path}`,
    );
    const fixedCount = scalars.filter(({ fixed }) => fixed).length;
    for (const [original, namesakes] of groupBy(
      agreeing.filter(isFixed),
      (each) => each.original,
    )) {
      const byName = new Map(namesakes.map(({ ours, theirs }) => [ours.name, theirs.value]));
      for (const [name, { written }] of byName)
        files.add(original, 1.5 * weightOfName(name) + weightOfDigits(rareDigits(written)));
      // A small file of constants has little to show, but may show all that it has.
      if (byName.size >= 2 && byName.size * 2 >= fixedCount) files.add(original, FILES.related / 2);
    }
  }

  private weightOf({ original }: Namesake): number {
    if (!this.weights.has(original))
      this.weights.set(original, this.files.weightWithIncluders(original));
    return this.weights.get(original) ?? 0;
  }

  /** Half of all names end in a word such as `TYPE`, so a prefix must be one that others drop too. */
  private isSameName({ ours, prefix, original }: Namesake): boolean {
    const others = prefix
      ? (this.prefixes.get(`${prefix} ${original.description.path}`) ?? [])
      : [];
    // Each enumeration of the port drops a prefix of its own, so one of them must stand close by.
    const isNear = (other: Namesake): boolean =>
      other.ours.value.enumeration === ours.value.enumeration &&
      Math.abs((this.places.get(other.ours) ?? 0) - (this.places.get(ours) ?? 0)) <= NEAR;
    return !prefix || (others.length >= (original.isNamed ? 1 : 2) && others.some(isNear));
  }

  /** Whether a name and a value that agree show a counterpart. Unrelated programs share `SIZE = 8` too. */
  private isCounterpart(namesake: Namesake): boolean {
    const { ours, theirs, verdict } = namesake;
    const isLongName =
      isFixed(namesake) && this.isSameName(namesake) && weightOfName(ours.name) === 1;
    const isInReach = theirs.scope === undefined || hasSameScope(namesake) || isFixed(namesake);
    return (
      rareDigits(verdict.original.written) >= DIGITS.inFunction ||
      (this.weightOf(namesake) >= FILES.related && isInReach) ||
      (isLongName && !verdict.difference)
    );
  }

  /** There are several under `#if`, or in several functions and files. */
  private choose(namesakes: readonly Namesake[]): NameSuspect | undefined {
    const most = Math.max(
      ...namesakes.map((each) => (this.isSameName(each) ? this.weightOf(each) : 0)),
    );
    const near = namesakes.filter(
      (each) => most < FILES.related || this.weightOf(each) >= most / 2,
    );
    const inScope = near.filter((each) => each.ours.scope && hasSameScope(each));
    const rankOf = (each: Namesake): number[] => [
      Number(!each.verdict.difference),
      Number(agrees(each)),
      Number(
        agrees(each)
          ? this.isCounterpart(each)
          : this.isSameName(each) && isFixed(each) && hasSameScope(each),
      ),
      slipDigits(each.verdict.port, each.verdict.original),
      this.weightOf(each),
    ];
    const rivals = inScope[0] ? inScope : near;
    const [best] = rivals
      .map((each) => ({ each, rank: rankOf(each) }))
      .sort((a, b) => b.rank.map((value, at) => value - (a.rank[at] ?? 0)).find(Boolean) ?? 0);
    const values = new Set(rivals.map(({ theirs }) => theirs.value.value));
    // The branches of an `#if` define one constant, and so are no rivals.
    const isOneConstant = rivals.every(
      ({ theirs, original }) =>
        !theirs.isMember && !theirs.scope && original === best?.each.original,
    );
    if (!best) return undefined;
    const { each: namesake } = best;
    return {
      ...namesake.verdict,
      reason: 'name',
      namesake,
      digits: slipDigits(namesake.verdict.port, namesake.verdict.original),
      isSameName: this.isSameName(namesake),
      isInRelatedFile: this.weightOf(namesake) >= FILES.related,
      isAmbiguous: values.size > 1 && !isOneConstant,
    };
  }

  /** Constants are paired before the statements are judged, and variables after. */
  pair(kind: 'constants' | 'variables'): void {
    const { claims } = this;
    const chosen = this.all
      .filter(
        ([first]) =>
          first && !claims.isPaired(first.ours.value) && (kind === 'variables' || first.ours.fixed),
      )
      .flatMap((namesakes) => this.choose(namesakes) ?? [])
      .filter(({ namesake }) => kind === 'variables' || isFixed(namesake));
    const keyOf = ({ original, namesake }: NameSuspect): string =>
      `${original.path} ${namesake.theirs.name}`;
    for (const each of chosen.filter(
      ({ namesake }) => agrees(namesake) && this.isCounterpart(namesake),
    )) {
      claims.agree(each, 'name');
      if (!each.namesake.theirs.scope) this.ported.add(keyOf(each));
    }
    for (const each of chosen.filter(({ namesake }) => !agrees(namesake))) {
      // If the port has C's constant under its name, any other holder of that name is something else.
      const isOther = claims.taken.has(each.original) || this.ported.has(keyOf(each));
      const isNamesake = each.isSameName && each.isInRelatedFile && !isOther;
      const least = !isNamesake
        ? DIGITS.inStatement + Number(!isFixed(each.namesake))
        : isFixed(each.namesake) && !each.isAmbiguous
          ? 0
          : 2;
      if (each.digits >= least) claims.suspect(each);
    }
  }
}
