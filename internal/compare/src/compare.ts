// The stages run one way: align, find differences, doubt, group. As in tree differencing, the
// surest evidence comes first, and the rest is looked for inside what has been matched.
import { constantPartsOf, type Constant, type Description } from '@realbits/description';
import { alignFunctions, type Alignment } from './align/alignment.js';
import { FileWeights, type Original } from './align/files.js';
import { findCandidates } from './align/functions.js';
import { profileOf } from './align/profile.js';
import { stepsOf } from './align/steps.js';
import type { Match } from './align/tables/match.js';
import { vocabularyOf } from './align/variables.js';
import { allOutcomes, type Outcome } from './coverage.js';
import { Claims } from './differences/claims.js';
import { pairByDigits } from './differences/moved-constants.js';
import { Names } from './differences/named-constants.js';
import { pairInStatements } from './differences/statement-constants.js';
import { pairTables, pairTablesByUse } from './differences/table-entries.js';
import { settle, type DoubtedPair, type Pair } from './doubts/settle.js';
import { findingsOf, type Finding } from './group.js';
import { looseName } from './names.js';
import { isTrivial } from './numbers.js';
import type { Floats } from './values/bits.js';

export interface Comparison {
  readonly alignment: Alignment;
  readonly pairs: ReadonlyMap<Constant, Pair>;
  readonly findings: readonly Finding[];
  /** The likely counterparts that have another value. They are no findings. */
  readonly doubts: readonly DoubtedPair[];
  /** One for each constant of the port that is not trivial, in order. */
  outcomes(): Outcome[];
  /** The constants of the matched C functions and tables that have no counterpart. */
  lacking(): Constant[];
}

function lackingIn(
  tables: readonly Match[],
  { functions }: Alignment,
  pairs: Comparison['pairs'],
): Constant[] {
  const taken = new Set(
    [...pairs.values()].flatMap(({ original }) => [original, original.definition]),
  );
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
  const inTables = tables.flatMap(({ theirs }) => theirs.constants);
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
  const claims = new Claims(floats);
  const names = new Names(port, files, claims);
  const candidates = originals[0] ? findCandidates(port, files) : [];
  const tables = pairTables(port, files, claims);
  const alignment = alignFunctions(port, candidates, files);
  tables.push(...pairTablesByUse(port, alignment, tables, claims));
  names.pair('constants');
  pairInStatements(alignment.steps, claims);
  names.pair('variables');
  if (originals[0]) pairByDigits(port, alignment.functions, files, claims);
  const { pairs, doubts } = settle(claims);
  return {
    alignment,
    pairs,
    doubts,
    findings: findingsOf(tables, pairs),
    outcomes: () => allOutcomes(port, pairs),
    lacking: () => lackingIn(tables, alignment, pairs),
  };
}
