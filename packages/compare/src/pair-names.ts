// Pairs named constants by their names. How much a name is worth depends on its file.
import { groupBy, perObject } from '@realbits/collections';
import { constantsOf, type Constant, type Definition, type Description } from './description.js';
import { FILES, STRAYS, weightOfDigits, weightOfName } from './evidence.js';
import { isSameNumber, type Pair } from './judge.js';
import type { Ledger, Original } from './ledger.js';
import { looseName, splitPrefixes } from './names.js';
import { rareDigits } from './numbers.js';
import { isCutShort, isFixedPoint, isOpenBound, leavesOf, slipDigits } from './slips.js';

type Scalar = Definition & { readonly value: Constant };

/** A constant of the port, and one of C that has its name. */
export interface Namesake {
  readonly ours: Scalar;
  readonly theirs: Scalar;
  readonly original: Original;
  /** What one name has before the other, if anything. */
  readonly prefix: string;
  readonly pair: Pair;
}

// A name as common as `x` or `result` identifies nothing, and would make pairing quadratic.
const MAX_NAMESAKES = 32;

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
      fixed: true,
    });
  }
  return {
    byName: groupBy(scalars, ({ name }) => looseName(name)),
    byStem: groupBy(
      scalars.flatMap((theirs) =>
        splitPrefixes(theirs.name).map((split) => ({ ...split, theirs })),
      ),
      ({ stem }) => stem,
    ),
  };
});

function namesakesOf(ours: Scalar, originals: readonly Original[], ledger: Ledger): Namesake[] {
  const name = looseName(ours.name);
  const [own] = splitPrefixes(ours.name);
  return originals.flatMap((original) => {
    const { byName, byStem } = indexOf(original.description);
    const alike = byName.get(name) ?? [];
    if (alike.length > MAX_NAMESAKES) return [];
    const found = (group: readonly { theirs: Scalar; prefix: string }[]): Namesake[] =>
      group.slice(0, MAX_NAMESAKES).map(({ theirs, prefix }) => {
        const pair = ledger.judge(ours.value, theirs.value);
        return { ours, theirs, original, prefix, pair };
      });
    const named = (group: readonly Scalar[], prefix: string): Namesake[] =>
      found(group.map((theirs) => ({ theirs, prefix })));
    const exact = alike.filter((theirs) => theirs.name === ours.name);
    if (alike.length > 0) return named(exact.length > 0 ? exact : alike, '');
    // The `k` of `kOmitFirst` only says that it is a constant.
    const stem = own?.prefix === 'k' && !byStem.has(name) ? own.stem : name;
    return [
      ...found(byStem.get(stem) ?? []),
      ...named((own && byName.get(own.stem)) ?? [], `port ${own?.prefix}`),
    ];
  });
}

/** Finds the namesakes, and credits each C file with those that agree. */
export function findNamesakes(
  port: Description,
  originals: readonly Original[],
  ledger: Ledger,
): Namesake[][] {
  const scalars = scalarsOf(port);
  const all = scalars.map((ours) => namesakesOf(ours, originals, ledger));
  const shared = new Map<Original, Set<string>>();
  for (const { ours, theirs, original, pair } of all.flat()) {
    const names = shared.get(original) ?? new Set();
    if (!ours.fixed || !theirs.fixed || !isSameNumber(pair) || names.has(ours.name)) continue;
    shared.set(original, names.add(ours.name));
    const digits = rareDigits(theirs.value.written);
    ledger.credit(original, 1.5 * weightOfName(ours.name) + weightOfDigits(digits));
  }
  // A small file of constants has little to show, but may show all that it has.
  const fixed = scalars.filter((each) => each.fixed).length;
  for (const [original, { size }] of shared) {
    if (size >= 2 && size * 2 >= fixed) ledger.credit(original, FILES.kin / 2);
  }
  return all.filter((namesakes) => namesakes.length > 0);
}

function sameScope({ ours, theirs }: Namesake): boolean {
  if (ours.scope === undefined || theirs.scope === undefined) return false;
  return looseName(theirs.scope).endsWith(looseName(ours.scope));
}

/** One side may compare the bits, as in `ix < 0x32800000`, where the other compares the value. */
function mayBeBitPattern({ port, original }: Pair): boolean {
  const isPattern = ({ literal }: Constant): boolean =>
    /^0x[\da-f_']{8,}[ul]*$/i.test(literal ?? '');
  return (
    [port, original].some(isPattern) &&
    ![port, original].every(({ value }) => Number.isInteger(value))
  );
}

/** The weaker the evidence of the name, the more the value must look like its counterpart. */
function isCredible(namesake: Namesake, isKin: boolean, isPrefixKnown: boolean): boolean {
  const { ours, theirs, pair, prefix } = namesake;
  const isFixed = ours.fixed && theirs.fixed;
  const isVisible = theirs.scope === undefined || sameScope(namesake);
  const isSameName = !prefix || isPrefixKnown;
  const telling = rareDigits(theirs.value.written);
  if (isSameNumber(pair)) {
    return (
      telling >= 4 ||
      (isKin && (isVisible || isFixed)) ||
      (isFixed && isSameName && weightOfName(ours.name) === 1 && !pair.difference)
    );
  }
  if (ours.scope && isOpenBound(pair.port, pair.original)) return false;
  if (isFixedPoint(pair.port, pair.original)) return false;
  // A variable takes either sign in different branches, so only its place in the code can tell.
  if (!ours.fixed && pair.difference === 'sign') return false;
  const digits = slipDigits(pair.port, pair.original);
  // Unrelated programs have π under one name too, but only to more or fewer digits.
  const isRare =
    isKin ||
    telling > 2 ||
    (!prefix && digits >= STRAYS.slip && !isCutShort(pair.port, pair.original));
  if (isRare && (digits >= 5 || (digits === 4 && (isKin || isSameName)))) return true;
  if (!isSameName) return digits === 3 && isKin && isFixed;
  if (!isFixed || !isVisible) {
    // A long name is hardly shared by chance.
    const isLong = ours.name.length >= 8 && ours.name === theirs.name && ours.fixed && digits > 0;
    return isKin && (isLong || (digits === 3 && !Number.isInteger(pair.original.value)));
  }
  if (!isKin) {
    const least = Number.isInteger(pair.original.value) ? 3 : 2;
    return digits >= least && digits <= telling + 1 && ours.name.length > 2;
  }
  // `n` and `N` are too often different things, and so are a local `size` and a global `SIZE`.
  const isSpelledAlike = ours.name === theirs.name || (prefix !== '' && ours.name.length > 2);
  const isSameLevel = (ours.scope === undefined) === (theirs.scope === undefined);
  if (isSpelledAlike && (isSameLevel || ours.name.length > 3))
    return digits > 0 || !mayBeBitPattern(pair);
  if (isSameLevel && ours.name.length > 3) return digits > 0 || !mayBeBitPattern(pair);
  return digits >= ((isSameLevel && ours.name.length > 1) || isSpelledAlike ? 1 : 2);
}

/** A header is as close to the port as the closest file that includes it. */
function standingOf(original: Original, originals: readonly Original[], ledger: Ledger): number {
  const own = (each: Original): number => ledger.evidenceFor(each) + (each.isNamed ? FILES.kin : 0);
  const includers = originals.filter(({ includes }) => includes.has(original.description.path));
  return Math.max(own(original), ...includers.map((each) => own(each) * 0.9));
}

export function pairNames(
  all: readonly Namesake[][],
  originals: readonly Original[],
  ledger: Ledger,
): Namesake[] {
  const standing = new Map(originals.map((each) => [each, standingOf(each, originals, ledger)]));
  const standingFor = ({ original }: Namesake): number => standing.get(original) ?? 0;
  const agreeing = all.flat().filter(({ pair, prefix }) => prefix && isSameNumber(pair));
  const byPrefix = groupBy(
    agreeing,
    ({ prefix, original }) => `${prefix} ${original.description.path}`,
  );
  const knowsPrefix = ({ prefix, original }: Namesake): boolean =>
    (byPrefix.get(`${prefix} ${original.description.path}`)?.length ?? 0) >=
    (original.isNamed ? 1 : 2);
  const credible = (each: Namesake): boolean =>
    // Half of all names end in some word such as `TYPE`, so a longer prefix must be a known one.
    (knowsPrefix(each) || !each.prefix.includes('_')) &&
    isCredible(each, standingFor(each) >= FILES.kin, knowsPrefix(each));

  const chosen = all.flatMap((namesakes) => {
    const best = Math.max(
      ...namesakes.map((each) => (each.prefix && !knowsPrefix(each) ? 0 : standingFor(each))),
    );
    const close = namesakes.filter(
      (each) => best < FILES.kin || standingFor(each) >= best * FILES.rival,
    );
    // There are several under `#if`, or in several functions. Any that agrees will do.
    const same = close.filter(({ pair }) => isSameNumber(pair));
    const inScope = close.filter(sameScope);
    const candidates =
      same.length > 0 && !(inScope[0] && !inScope.some(({ pair }) => isSameNumber(pair)))
        ? same
        : inScope[0]
          ? inScope
          : close;
    const merit = (each: Namesake): number =>
      (each.pair.difference ? 0 : 1e6) +
      (sameScope(each) ? 1e5 : 0) +
      slipDigits(each.pair.port, each.pair.original) * 1e3 +
      Math.min(standingFor(each), 999);
    return candidates.filter(credible).sort((a, b) => merit(b) - merit(a))[0] ?? [];
  });
  // If the port has a constant under its name, any other holder of that name is something else.
  const ported = new Set(
    chosen.filter(({ pair }) => isSameNumber(pair)).map(({ theirs }) => theirs),
  );
  return chosen.filter(({ pair, theirs }) => {
    const isOther =
      !isSameNumber(pair) && ported.has(theirs) && slipDigits(pair.port, pair.original) < 3;
    if (isOther || ledger.pairs.has(pair.port)) return false;
    if (!theirs.fixed && !ledger.taken.has(pair.original)) ledger.borrowed.add(pair.original);
    ledger.record(pair);
    return true;
  });
}
