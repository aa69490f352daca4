// The stages run one way: align, find differences, doubt, group. As in tree differencing, the
// surest evidence comes first, and the rest is looked for inside what has been matched.
import { constantPartsOf, type Constant, type Description } from '@realbits/description';
import { alignFunctions, type Alignment } from './align/alignment.js';
import { FileWeights, type CFile } from './align/files.js';
import { findCandidates } from './align/functions.js';
import { profileOf } from './align/profile.js';
import { stepsOf } from './align/steps.js';
import type { Match } from './align/tables/match.js';
import { vocabularyOf } from './align/variables.js';
import { allStates, type ConstantState } from './coverage.js';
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
  states(): ConstantState[];
  /** The constants of the matched C functions and tables that have no counterpart. */
  lacking(): Constant[];
}

function lackingIn(
  tables: readonly Match[],
  { functions }: Alignment,
  pairs: Comparison['pairs'],
): Constant[] {
  const taken = new Set([...pairs.values()].flatMap(({ c }) => [c, c.definition]));
  const isPorted = (each: Constant): boolean =>
    taken.has(each) || constantPartsOf(each).some(isPorted);
  const inCode = functions
    .filter(({ isFirst, c }) => isFirst && c.name)
    .flatMap(({ port, c }) => {
      const { variables, constants } = vocabularyOf(port);
      // The port may have it by name, from another file.
      const isNamed = ({ name = '' }: Constant): boolean =>
        !!name && [variables, constants].some((each) => each.has(looseName(name)));
      return stepsOf(c).flatMap((step) =>
        profileOf(step).constants.filter((each) => !isNamed(each)),
      );
    });
  const inTables = tables.flatMap(({ c }) => c.constants);
  return [...new Set([...inTables, ...inCode])].filter(
    (each): each is Constant => !!each && !isTrivial(each) && !isPorted(each),
  );
}

export function compare(
  portFile: Description,
  cFiles: readonly CFile[],
  floats: Floats = 'float',
): Comparison {
  const files = new FileWeights(portFile, cFiles);
  const claims = new Claims(floats);
  const names = new Names(portFile, files, claims);
  const candidates = cFiles[0] ? findCandidates(portFile, files) : [];
  const tables = pairTables(portFile, files, claims);
  const alignment = alignFunctions(portFile, candidates, files);
  tables.push(...pairTablesByUse(portFile, alignment, tables, claims));
  names.pair('constants');
  pairInStatements(alignment.steps, claims);
  names.pair('variables');
  if (cFiles[0]) pairByDigits(portFile, alignment.functions, files, claims);
  const { pairs, doubts } = settle(claims);
  return {
    alignment,
    pairs,
    doubts,
    findings: findingsOf(tables, pairs),
    states: () => allStates(portFile, pairs),
    lacking: () => lackingIn(tables, alignment, pairs),
  };
}
