// Pairs the long constants that the port has moved out of their statements, by their digits alone.
import { constantsOf, type Constant, type Description, type Routine } from '@realbits/description';
import { addTo, groupBy, memoize } from '@realbits/utils';
import type { FunctionMatch } from '../align/alignment.js';
import type { CFile, FileWeights } from '../align/files.js';
import { smallEntriesOf } from '../align/tables/small-entries.js';
import { digitsOfNumber, distinctiveDigits, hashSize, isTrivial, rareDigits } from '../numbers.js';
import { DIGITS } from '../thresholds.js';
import { isSameNumber, type Verdict } from '../values/bits.js';
import { isHex, isNeighbour, isRefinement, leavesOf, typoDigits } from '../values/typos.js';
import type { Claims } from './claims.js';

// Keeps pairing linear where very many constants are alike.
const MAX_CANDIDATES = 32;

/** One typo leaves either the first digits or the last ones as they were. */
function piecesOf(constant: Constant): string[] {
  const { written } = constant;
  const digits = isHex(constant) ? Math.abs(written).toString(16) : digitsOfNumber(written);
  const head = digits.length < DIGITS.anywhere ? 2 : 3;
  return [
    digits.slice(0, 2),
    digits.slice(0, 3),
    `…${digits.slice(-2)}`,
    ...[0, 1, 2].map((shift) => `…${digits.slice(head + shift, 2 * head + shift)}`),
  ];
}

const withLeaves = (constants: readonly Constant[]): Constant[] =>
  constants.flatMap((each) => (each.parts ? [each, ...leavesOf(each)] : each));

function constantsIn(routine: Routine): Constant[] {
  const smallEntries = smallEntriesOf(routine);
  return constantsOf({ routines: [routine] }).filter((each) => !smallEntries.has(each));
}

/** The constants of a function or of a file that have enough digits to be looked up. */
class Index {
  private readonly constants: Constant[];
  private readonly bySize: Map<number, Constant[]>;
  private byPiece: Map<string, Constant[]> | undefined;

  constructor(constants: readonly Constant[]) {
    this.constants = withLeaves(constants).filter(({ written }) => distinctiveDigits(written) >= 2);
    this.bySize = groupBy(this.constants, ({ written }) => hashSize(written));
  }

  sameSize({ written }: Constant): Constant[] {
    return this.bySize.get(hashSize(written))?.slice(0, MAX_CANDIDATES) ?? [];
  }

  alike(constant: Constant): Constant[] {
    if (!this.byPiece) {
      this.byPiece = new Map();
      for (const each of this.constants.filter(
        ({ written }) =>
          distinctiveDigits(written) >= DIGITS.inStatement || Math.abs(written) > 9999,
      ))
        for (const piece of piecesOf(each)) addTo(this.byPiece, piece, each, MAX_CANDIDATES);
    }
    return piecesOf(constant).flatMap((piece) => this.byPiece?.get(piece) ?? []);
  }
}

const functionIndex = memoize((routine: Routine) => new Index(constantsIn(routine)));
const fileIndex = memoize((description: Description) => new Index(constantsOf(description)));

/** Whether it is a long constant that the C file has too, digit for digit. */
export const isLongAndIn = (port: Constant, description: Description): boolean =>
  distinctiveDigits(port.written) >= DIGITS.anywhere &&
  fileIndex(description)
    .sameSize(port)
    .some(({ written }) => written === port.written);

function pairEqual(
  port: Constant,
  indexes: readonly Index[],
  claims: Claims,
  mayDiffer: boolean,
): boolean {
  const verdicts = indexes
    .flatMap((index) => index.sameSize(port))
    .map((each) => claims.judgeSizes(port, each))
    .filter(isSameNumber);
  const equal = verdicts.find(({ difference }) => !difference);
  const isRounded = ({ c }: Verdict): boolean => mayDiffer && !isRefinement(port, c);
  const found = equal ?? verdicts.find(isRounded);
  if (found) claims.agree(found, 'digits');
  return verdicts.length > 0;
}

function pairTypo(
  port: Constant,
  indexes: readonly Index[],
  least: number,
  claims: Claims,
  ported: ReadonlySet<number>,
): void {
  const candidates = [...new Set(indexes.flatMap((index) => index.alike(port)))]
    // If the port has C's number too, this one is the next of a series, unless that is a mask or very long.
    .filter(
      (each) =>
        !ported.has(Math.abs(each.written)) ||
        distinctiveDigits(each.written) <= 2 ||
        (least < DIGITS.anywhere && typoDigits(port, each) >= DIGITS.anywhere),
    )
    .filter((each) => !isRefinement(port, each) && !isNeighbour(port, each))
    .map((each) => ({ verdict: claims.judgeSizes(port, each), digits: typoDigits(port, each) }))
    .sort((a, b) => b.digits - a.digits);
  const [{ verdict, digits } = { digits: 0 }] = candidates;
  if (!verdict || digits < least) return;
  const isInFunction = least < DIGITS.anywhere;
  claims.suspect({ ...verdict, reason: 'digits', digits, isInFunction });
}

export function pairByDigits(
  portFile: Description,
  functions: readonly FunctionMatch[],
  files: FileWeights,
  claims: Claims,
): void {
  const byRoutine = groupBy(functions, ({ port }) => port);
  const related = files.cFiles.filter((each) => files.isRelated(each));
  const indexesOf = (cFiles: readonly CFile[]): Index[] =>
    cFiles.map(({ description }) => fileIndex(description));
  let ported: Set<number> | undefined;
  const portedSizes = (): Set<number> =>
    (ported ??= new Set(withLeaves(constantsOf(portFile)).map(({ written }) => Math.abs(written))));

  const isOpen = (constant: Constant): boolean =>
    !claims.isPaired(constant) && !constant.definition && !claims.setAside.has(constant);

  /** `matched` are the C functions that it may have come from, the likeliest first. */
  function pair(constant: Constant, matched: readonly Routine[]): void {
    if (!isOpen(constant)) return;
    const [digits, rare] = [distinctiveDigits(constant.written), rareDigits(constant.written)];
    const near = (
      digits >= DIGITS.inStatement
        ? matched
        : matched.slice(0, Number(digits === 2)).filter(({ name }) => name)
    ).map(functionIndex);
    const isKnown =
      pairEqual(constant, near, claims, digits >= DIGITS.inStatement) ||
      (digits >= DIGITS.inFunction && pairEqual(constant, indexesOf(related), claims, true)) ||
      (rare >= DIGITS.anywhere && pairEqual(constant, indexesOf(files.cFiles), claims, false));
    if (isKnown) return;
    if (constant.parts)
      return leavesOf(constant).forEach((leaf) => leaf !== constant && pair(leaf, matched));
    // All that stands outside functions is no closer together than a file is.
    const functions = matched.filter(({ name }) => name).map(functionIndex);
    if (digits >= DIGITS.inFunction)
      pairTypo(constant, functions, DIGITS.inFunction, claims, portedSizes());
    if (digits >= DIGITS.anywhere - 1 && !claims.isPaired(constant))
      pairTypo(constant, indexesOf(related), DIGITS.anywhere, claims, portedSizes());
  }

  for (const routine of portFile.routines) {
    const open = constantsIn(routine).filter((each) => isOpen(each) && !isTrivial(each));
    const matches = open[0] ? (byRoutine.get(routine) ?? []) : [];
    const matched = matches.map(({ c }) => c);

    for (const constant of open) pair(constant, matched);
  }
}
