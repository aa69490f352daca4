// Pairs named constants by their names. How much a name is worth depends on its file.
import { groupBy, perObject } from '@realbits/collections';
import {
  constantsOf,
  type Constant,
  type Definition,
  type Description,
} from '@realbits/description';
import { isSameNumber, type Verdict } from '../judge/bits.js';
import { isCutShort, isOtherForm, leavesOf, slipDigits } from '../judge/slips.js';
import { isSameClass, looseName, splitPrefixes } from '../names.js';
import { isTrivial, rareDigits } from '../numbers.js';
import type { Pairs } from '../pairs.js';
import { DIGITS, FILES, weightOfDigits, weightOfName } from '../thresholds.js';
import type { FileWeights, Original } from './files.js';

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

interface Choice extends Namesake {
  /** C gives the name several values, as for a member of many records. Among enough of them, one is always a slip away. */
  readonly isAmbiguous: boolean;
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

function namesakesIn(original: Original, ours: Scalar, pairs: Pairs): Namesake[] {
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
        verdict: pairs.judge(ours.value, theirs.value),
      }));
}

const agrees = ({ verdict }: Namesake): boolean => isSameNumber(verdict);
const isFixed = ({ ours, theirs }: Namesake): boolean => ours.fixed && theirs.fixed;

function hasSameScope({ ours, theirs }: Namesake): boolean {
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
  /** Those that were paired, for findings that span an enumeration. */
  readonly paired: Namesake[] = [];

  /** Each C file gains weight by the named constants that agree. */
  constructor(
    port: Description,
    private readonly files: FileWeights,
    private readonly pairs: Pairs,
  ) {
    const scalars = scalarsOf(port);
    this.places = new Map(scalars.map((each, at) => [each, at]));
    this.all = scalars
      .map((ours) => files.originals.flatMap((original) => namesakesIn(original, ours, pairs)))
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

  /** The less the name and its file say, the more digits the two values must have in common. */
  private digitsNeeded(namesake: Namesake): number {
    const { ours, theirs } = namesake;
    const isRelated = this.weightOf(namesake) >= FILES.related;
    if (!this.isSameName(namesake))
      return isRelated && !namesake.prefix.includes('_') ? DIGITS.inFunction : DIGITS.anywhere;
    if (!isRelated)
      return isFixed(namesake) && ours.name.length > 2 ? DIGITS.inStatement : DIGITS.inFunction;
    // `n` and `N` are too often different things, and so are a local `size` and a global `SIZE`.
    const isSpelledAlike = ours.name === theirs.name || ours.name.length > 3;
    const isVisible =
      theirs.scope === undefined && (ours.name === theirs.name || !!namesake.prefix);
    if (isFixed(namesake) && (hasSameScope(namesake) || isVisible)) return isSpelledAlike ? 0 : 1;
    // A long name is hardly shared by chance, whatever the function is called.
    if (isFixed(namesake) && ours.name === theirs.name && ours.name.length >= 8) return 1;
    return hasSameScope(namesake) && ours.name.length > 3 ? 2 : DIGITS.inStatement;
  }

  private isCertain(namesake: Namesake, isAmbiguous = false): boolean {
    const { ours, theirs, verdict } = namesake;
    const { port, original, difference } = verdict;
    const isRelated = this.weightOf(namesake) >= FILES.related;
    if (agrees(namesake)) {
      const isLongName =
        isFixed(namesake) && this.isSameName(namesake) && weightOfName(ours.name) === 1;
      const isInReach = theirs.scope === undefined || hasSameScope(namesake) || isFixed(namesake);
      return (
        rareDigits(original.written) >= DIGITS.inFunction ||
        (isRelated && isInReach) ||
        (isLongName && !difference)
      );
    }
    // A variable takes either sign in different branches, so only its statement can tell.
    if (isOtherForm(port, original) || (!ours.fixed && !theirs.fixed && difference === 'sign'))
      return false;
    // Unrelated programs have π under one name too, but only to more or fewer digits.
    if (!isRelated && rareDigits(original.written) <= 2 && isCutShort(port, original)) return false;
    const needed = Math.max(this.digitsNeeded(namesake), isAmbiguous ? DIGITS.inFunction : 0);
    return slipDigits(port, original) >= needed;
  }

  /** There are several under `#if`, or in several functions and files. */
  private choose(namesakes: readonly Namesake[]): Choice | undefined {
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
      Number(this.isCertain(each)),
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
    return best && { ...best.each, isAmbiguous: values.size > 1 && !isOneConstant };
  }

  /** Constants are paired before the statements are judged, and variables after. */
  pair(kind: 'constants' | 'variables'): void {
    const { pairs } = this;
    const chosen = this.all
      .filter(
        ([first]) =>
          first && !pairs.has(first.ours.value) && (kind === 'variables' || first.ours.fixed),
      )
      .flatMap((namesakes) => this.choose(namesakes) ?? [])
      .filter((each) => kind === 'variables' || isFixed(each));
    for (const namesake of [...chosen.filter(agrees), ...chosen.filter((each) => !agrees(each))]) {
      const { port, original } = namesake.verdict;
      // If the port has C's constant under its name, any other holder of that name is something else.
      const isOther =
        !agrees(namesake) &&
        (pairs.taken.has(original) || pairs.isPorted(original, namesake.theirs.name)) &&
        slipDigits(port, original) < DIGITS.inStatement;
      if (isOther || pairs.has(port)) continue;
      if (this.isCertain(namesake, namesake.isAmbiguous)) {
        pairs.add(namesake.verdict, 'name');
        this.paired.push(namesake);
        if (agrees(namesake) && !namesake.theirs.scope)
          pairs.notePorted(original, namesake.theirs.name);
      } else if (
        isFixed(namesake) &&
        !isTrivial(port) &&
        !namesake.isAmbiguous &&
        this.isSameName(namesake) &&
        this.weightOf(namesake) >= FILES.related
      )
        pairs.doubt(namesake.verdict, 'name');
    }
  }
}
