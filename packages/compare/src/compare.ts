// The order of work is that of tree differencing: what is surest first, and then the rest inside
// what has been matched.
import { constantPartsOf, type Constant, type Description } from '@realbits/description';
import { alignFunctions, type Alignment } from './align/alignment.js';
import { Names } from './align/definitions.js';
import { pairByDigits } from './align/digits.js';
import { FileWeights, type Original } from './align/files.js';
import { findCandidates } from './align/functions.js';
import { profileOf } from './align/profile.js';
import { stepsOf } from './align/steps.js';
import { pairTables, type PairedTable } from './align/tables/entries.js';
import { vocabularyOf } from './align/variables.js';
import { allOutcomes, type Outcome } from './coverage.js';
import type { Floats } from './judge/bits.js';
import { findingsOf, type Finding } from './judge/findings.js';
import { judgeStatementConstants } from './judge/statement-constants.js';
import { looseName } from './names.js';
import { isTrivial } from './numbers.js';
import { Pairs, type Pair } from './pairs.js';

export interface Comparison {
  readonly alignment: Alignment;
  /** The C files that the port file came from, the surest first. */
  readonly relatedFiles: readonly string[];
  readonly pairs: ReadonlyMap<Constant, Pair>;
  readonly findings: readonly Finding[];
  /** The likely counterparts that have another value. They are no findings. */
  doubts(): Pair[];
  /** One for each constant of the port that is not trivial, in order. */
  outcomes(): Outcome[];
  /** The constants of the matched C functions and tables that have no counterpart. */
  lacking(): Constant[];
}

function lackingIn(
  tables: readonly PairedTable[],
  { functions }: Alignment,
  { taken }: Pairs,
): Constant[] {
  const isPorted = (each: Constant): boolean =>
    taken.has(each) || constantPartsOf(each).some(isPorted);
  const inCode = functions
    .filter(({ isFirst, theirs }) => isFirst && theirs.name)
    .flatMap(({ ours, theirs }) => {
      const { variables, constants } = vocabularyOf(ours);
      // The port may have it by name, from another file.
      const isNamed = ({ name = '' }: Constant): boolean =>
        !!name && [variables, constants].some((each) => each.has(looseName(name)));
      return stepsOf(theirs).flatMap((step) =>
        profileOf(step).constants.filter((each) => !isNamed(each)),
      );
    });
  const inTables = tables.flatMap(({ match }) => match.theirs.constants);
  return [...new Set([...inTables, ...inCode])].filter(
    (each): each is Constant => !!each && !isTrivial(each) && !isPorted(each),
  );
}

export function compare(
  port: Description,
  originals: readonly Original[],
  floats: Floats = 'float',
): Comparison {
  const files = new FileWeights(port, originals);
  const pairs = new Pairs(floats);
  const names = new Names(port, files, pairs);
  const candidates = originals[0] ? findCandidates(port, files) : [];
  const tables = pairTables(port, files, pairs);
  const alignment = alignFunctions(port, candidates, files);
  names.pair('constants');
  judgeStatementConstants(alignment.steps, pairs);
  names.pair('variables');
  if (originals[0]) pairByDigits(port, alignment.functions, files, pairs);
  return {
    alignment,
    relatedFiles: originals
      .filter((each) => files.isRelated(each))
      .sort((a, b) => files.weightOf(b) - files.weightOf(a))
      .map(({ description }) => description.path),
    pairs: pairs.byPort,
    findings: findingsOf(tables, names.paired, pairs),
    doubts: () => pairs.doubts(),
    outcomes: () => allOutcomes(port, pairs.byPort),
    lacking: () => lackingIn(tables, alignment, pairs),
  };
}
