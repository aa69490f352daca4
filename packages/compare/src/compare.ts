// The order of work is that of tree differencing: what is surest first, and then the rest inside
// what has been matched. Each step adds to the evidence of which C files the port file came from.
import { allOutcomes, type Outcome } from './coverage.js';
import type { Constant, Description } from './description.js';
import { FILES } from './evidence.js';
import { findingsOf, type Finding } from './findings.js';
import { chooseRoutines, findCandidates } from './inline/match-routines.js';
import { pairInline, type MatchedRoutine } from './inline/pair-inline.js';
import type { Floats, Pair } from './judge.js';
import { Ledger, type Original } from './ledger.js';
import { fileKey } from './names.js';
import { isTrivial } from './numbers.js';
import { findNamesakes, pairNames } from './pair-names.js';
import { pairStrays } from './pair-strays.js';
import { pairTables, type PairedTable } from './tables/pair-tables.js';

export interface Comparison {
  readonly pairs: ReadonlyMap<Constant, Pair>;
  readonly findings: readonly Finding[];
  /** One for each constant of the port that is not trivial, in order. */
  outcomes(): Outcome[];
  /** The constants of the matched C functions and tables that have no counterpart. */
  lacking(): Constant[];
}

function lackingIn(
  tables: readonly PairedTable[],
  routines: readonly MatchedRoutine[],
  ledger: Ledger,
): Constant[] {
  const inCode = routines.flatMap(({ ours, theirs }) => {
    const names = new Set(ours.tokens.map(({ name }) => name || -1));
    const functions = theirs.slice(0, 1).filter(({ routine }) => routine.name);
    return functions.flatMap(({ occurrences, tokens }) => {
      const withPairedPart = new Set(
        occurrences.filter((each) => ledger.taken.has(each.constant)).map((each) => each.whole),
      );
      const isNamed = (at: number): boolean =>
        names.has(tokens[at]?.name ?? 0) || names.has(tokens[at]?.stem ?? 0);
      return occurrences
        .filter(
          (each) =>
            !each.whole &&
            !withPairedPart.has(each) &&
            !(each.constant.name && isNamed(each.start)),
        )
        .map(({ constant }) => constant);
    });
  });
  const inTables = tables.flatMap(({ match }) => match.theirs.constants);
  const isLacking = (each: Constant | undefined): each is Constant =>
    !!each && !isTrivial(each) && !ledger.taken.has(each);
  return [...new Set([...inTables, ...inCode].filter(isLacking))];
}

export function compare(
  port: Description,
  originals: readonly Original[],
  floats: Floats = 'float',
): Comparison {
  const ledger = new Ledger(floats);
  const fileName = fileKey(port.path);
  for (const original of originals) {
    if (fileKey(original.description.path) === fileName) ledger.credit(original, FILES.sameName);
  }
  const allNamesakes = findNamesakes(port, originals, ledger);
  const candidates = findCandidates(port, originals, ledger);
  const tables = pairTables(port, originals, ledger);
  const namesakes = pairNames(allNamesakes, originals, ledger);
  const routines = candidates.map((each): MatchedRoutine => {
    const chosen = chooseRoutines(each, ledger);
    const strangers = chosen.filter(({ original }) => !ledger.isKin(original, FILES.closeKin));
    return {
      ours: each.ours,
      theirs: chosen.map(({ stream }) => stream),
      strangers: new Set(strangers.map(({ stream }) => stream)),
    };
  });
  pairInline(routines, ledger);
  pairStrays(port, originals, ledger);
  return {
    pairs: ledger.pairs,
    findings: findingsOf(tables, namesakes, ledger),
    outcomes: () => allOutcomes(port, ledger.pairs),
    lacking: () => lackingIn(tables, routines, ledger),
  };
}
