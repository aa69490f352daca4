// Pairs named constants by their names. How much a name is worth depends on its file.
import {
  constantsOf,
  type Constant,
  type Definition,
  type Description,
} from '@realbits/description';
import { groupBy, memoize } from '@realbits/utils';
import type { CFile, FileWeights } from '../align/files.js';
import { isSameClass, looseName, splitPrefixes } from '../names.js';
import { rareDigits } from '../numbers.js';
import { DIGITS, FILES, NAMES, weightOfDigits, weightOfName } from '../thresholds.js';
import { isSameNumber, type Verdict } from '../values/bits.js';
import { leavesOf, typoDigits } from '../values/typos.js';
import type { Claims, NameSuspect } from './claims.js';

type Scalar = Definition & { readonly value: Constant };

/** A constant of the port, and one of C that has its name. */
export interface Namesake {
  readonly port: Scalar;
  readonly c: Scalar;
  readonly cFile: CFile;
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
const indexOf = memoize((description: Description) => {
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
  const stems = scalars.flatMap((c) => splitPrefixes(c.name).map((split) => ({ ...split, c })));
  return {
    byName: groupBy(scalars, ({ name }) => looseName(name)),
    byStem: groupBy(stems, ({ stem }) => stem),
  };
});

function namesakesIn(cFile: CFile, port: Scalar, claims: Claims): Namesake[] {
  const { byName, byStem } = indexOf(cFile.description);
  const name = looseName(port.name);
  const [own] = splitPrefixes(port.name);
  const alike = byName.get(name) ?? [];
  const exact = alike.filter((c) => c.name === port.name);
  // The `k` of `kOmitFirst` only says that it is a constant.
  const stem = own?.prefix === 'k' && !byStem.has(name) ? own.stem : name;
  const found = alike[0]
    ? (exact[0] ? exact : alike).map((c) => ({ c, prefix: '' }))
    : [
        ...(byStem.get(stem) ?? []),
        ...((own && byName.get(own.stem)) ?? []).map((c) => ({
          c,
          prefix: `port ${own?.prefix}`,
        })),
      ];
  return found.length > MAX_NAMESAKES
    ? []
    : found.map(({ c, prefix }) => ({
        port,
        c,
        cFile,
        prefix,
        verdict: claims.judge(port.value, c.value),
      }));
}

const agrees = ({ verdict }: Namesake): boolean => isSameNumber(verdict);
export const isFixed = ({ port, c }: Namesake): boolean => port.fixed && c.fixed;

export function hasSameScope({ port, c }: Namesake): boolean {
  if (port.owner && c.owner && !isSameClass(port.owner, c.owner)) return false;
  if (port.scope === undefined || c.scope === undefined) return port.scope === c.scope;
  return looseName(c.scope).endsWith(looseName(port.scope));
}

/** The less the name says, the more digits two values must share to be taken for counterparts. */
function leastDigitsFor({ namesake, isAmbiguous }: NameSuspect, isSurelyNamesake: boolean): number {
  if (!isSurelyNamesake) return isFixed(namesake) ? DIGITS.inStatement : DIGITS.inFunction;
  return isFixed(namesake) && !isAmbiguous ? 0 : DIGITS.beyondChance;
}

export class Names {
  private readonly all: Namesake[][];
  /** How many constants agree under each prefix, by file. */
  private readonly prefixes: Map<string, Namesake[]>;
  private readonly places: Map<Scalar, number>;

  private readonly weights = new Map<CFile, number>();
  /** The C constants that the port has under their names, as path and name. */
  private readonly ported = new Set<string>();

  /** Each C file gains weight by the named constants that agree. */
  constructor(
    portFile: Description,
    private readonly files: FileWeights,
    private readonly claims: Claims,
  ) {
    const scalars = scalarsOf(portFile);
    this.places = new Map(scalars.map((each, at) => [each, at]));
    this.all = scalars
      .map((port) => files.cFiles.flatMap((cFile) => namesakesIn(cFile, port, claims)))
      .filter((namesakes) => namesakes[0]);
    const agreeing = this.all.flat().filter(agrees);
    this.prefixes = groupBy(agreeing, ({ prefix, cFile }) => `${prefix} ${cFile.description.path}`);
    const fixedCount = scalars.filter(({ fixed }) => fixed).length;
    for (const [cFile, namesakes] of groupBy(agreeing.filter(isFixed), (each) => each.cFile)) {
      const byName = new Map(namesakes.map(({ port, c }) => [port.name, c.value]));
      for (const [name, { written }] of byName)
        files.add(cFile, NAMES.agreeing * weightOfName(name) + weightOfDigits(rareDigits(written)));
      // A small file of constants has little to show, but may show all that it has.
      if (byName.size >= NAMES.fewestOfFile && byName.size * 2 >= fixedCount)
        files.add(cFile, FILES.related / 2);
    }
  }

  private weightOf({ cFile }: Namesake): number {
    if (!this.weights.has(cFile)) this.weights.set(cFile, this.files.weightWithIncluders(cFile));
    return this.weights.get(cFile) ?? 0;
  }

  /** Half of all names end in a word such as `TYPE`, so a prefix must be one that others drop too. */
  private isSameName({ port, prefix, cFile }: Namesake): boolean {
    const others = prefix ? (this.prefixes.get(`${prefix} ${cFile.description.path}`) ?? []) : [];
    // Each enumeration of the port drops a prefix of its own, so one of them must stand close by.
    const isNear = (other: Namesake): boolean =>
      other.port.value.enumeration === port.value.enumeration &&
      Math.abs((this.places.get(other.port) ?? 0) - (this.places.get(port) ?? 0)) <= NEAR;
    return (
      !prefix ||
      (others.length >= (cFile.isNamed ? 1 : NAMES.fewestWithPrefix) && others.some(isNear))
    );
  }

  /** Whether a name and a value that agree show a counterpart. Unrelated programs share `SIZE = 8` too. */
  private isCounterpart(namesake: Namesake): boolean {
    const { port, c, verdict } = namesake;
    const isLongName =
      isFixed(namesake) && this.isSameName(namesake) && weightOfName(port.name) === 1;
    const isInReach = c.scope === undefined || hasSameScope(namesake) || isFixed(namesake);
    return (
      rareDigits(verdict.c.written) >= DIGITS.inFunction ||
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
      (each) => most < FILES.related || this.weightOf(each) >= most * NAMES.rivalShare,
    );
    const inScope = near.filter((each) => each.port.scope && hasSameScope(each));
    const rankOf = (each: Namesake): number[] => [
      Number(!each.verdict.difference),
      Number(agrees(each)),
      Number(
        agrees(each)
          ? this.isCounterpart(each)
          : this.isSameName(each) && isFixed(each) && hasSameScope(each),
      ),
      typoDigits(each.verdict.port, each.verdict.c),
      this.weightOf(each),
    ];
    const rivals = inScope[0] ? inScope : near;
    const [best] = rivals
      .map((each) => ({ each, rank: rankOf(each) }))
      .sort((a, b) => b.rank.map((value, at) => value - (a.rank[at] ?? 0)).find(Boolean) ?? 0);
    const values = new Set(rivals.map(({ c }) => c.value.value));
    // The branches of an `#if` define one constant, and so are no rivals.
    const isOneConstant = rivals.every(
      ({ c, cFile }) => !c.isMember && !c.scope && cFile === best?.each.cFile,
    );
    if (!best) return undefined;
    const { each: namesake } = best;
    return {
      ...namesake.verdict,
      reason: 'name',
      namesake,
      digits: typoDigits(namesake.verdict.port, namesake.verdict.c),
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
          first && !claims.isPaired(first.port.value) && (kind === 'variables' || first.port.fixed),
      )
      .flatMap((namesakes) => this.choose(namesakes) ?? [])
      .filter(({ namesake }) => kind === 'variables' || isFixed(namesake));
    const keyOf = ({ c, namesake }: NameSuspect): string => `${c.path} ${namesake.c.name}`;
    for (const each of chosen.filter(
      ({ namesake }) => agrees(namesake) && this.isCounterpart(namesake),
    )) {
      claims.agree(each, 'name');
      if (!each.namesake.c.scope) this.ported.add(keyOf(each));
    }
    for (const each of chosen.filter(({ namesake }) => !agrees(namesake))) {
      // If the port has C's constant under its name, any other holder of that name is something else.
      const isOther = claims.taken.has(each.c) || this.ported.has(keyOf(each));
      const isNamesake = each.isSameName && each.isInRelatedFile && !isOther;
      if (each.digits >= leastDigitsFor(each, isNamesake)) claims.suspect(each);
    }
  }
}
