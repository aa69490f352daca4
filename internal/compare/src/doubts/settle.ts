// Gives each constant of the port its first claim that no doubt holds against.
import type { Constant } from '@realbits/description';
import type { Match } from '../align/tables/match.js';
import { Claims, type Claim, type Reason } from '../differences/claims.js';
import { withOwnParts } from '../differences/statement-constants.js';
import { isSameNumber, type Verdict } from '../values/bits.js';
import { leavesOf } from '../values/typos.js';
import { firstDoubt, type Doubt } from './doubt.js';
import { MOVED_DOUBTS, NAME_DOUBTS } from './names.js';
import { STATEMENT_DOUBTS } from './statements.js';
import { TABLE_DOUBTS } from './tables.js';
import { VALUE_DOUBTS } from './values.js';

export interface Pair extends Verdict {
  readonly reason: Reason;
  /** The tables that the two are entries of. */
  readonly table?: Match | undefined;
}

export interface DoubtedPair extends Verdict {
  readonly why: string;
}

function doubtAbout(claim: Claim): Pick<Doubt<never>, 'why' | 'isFinal'> | undefined {
  if (!claim.difference) return undefined;
  const general = firstDoubt(VALUE_DOUBTS, claim);
  if (general || claim.digits === undefined) return general;
  switch (claim.reason) {
    case 'table':
      return firstDoubt(TABLE_DOUBTS, claim);
    case 'name':
      return firstDoubt(NAME_DOUBTS, claim);
    case 'statement':
      return firstDoubt(STATEMENT_DOUBTS, claim);
    case 'digits':
      return firstDoubt(MOVED_DOUBTS, claim);
  }
}

export function settle(claims: Claims): { pairs: Map<Constant, Pair>; doubts: DoubtedPair[] } {
  const pairs = new Map<Constant, Pair>();
  const doubts = new Map<Constant, DoubtedPair>();
  const closed = new Set<Constant>();
  /** One constant of a C statement explains one typo of a function. */
  const explained = new Map<Constant, unknown>();

  /** A use of a named constant also pairs that constant, if nothing else has. */
  function add(pair: Pair): void {
    const { port, c, difference, sign, reason } = pair;
    pairs.set(port, pair);
    if (!port.definition || pairs.has(port.definition)) return;
    // The use may round the constant, so the verdict on the use stands if it is good.
    const direct = claims.judge(port.definition, c, sign);
    if (!direct.difference || !firstDoubt(VALUE_DOUBTS, direct))
      add({ ...direct, reason, ...(!difference && isSameNumber(direct) && { difference }) });
  }

  for (const claim of claims.all) {
    const { port, c } = claim;
    const functions = 'match' in claim && !isSameNumber(claim) && claim.match.functions;
    const isSettled = functions
      ? explained.get(c) === functions || withOwnParts(claim).some((each) => pairs.has(each))
      : pairs.has(port);
    if (isSettled || (closed.has(port) && claim.difference)) continue;
    const doubt = doubtAbout(claim);
    if (!doubt) add(claim);
    if (!doubt && functions) explained.set(c, functions);
    if (doubt && !doubts.has(port)) doubts.set(port, { ...claim, why: doubt.why });
    if (doubt?.isFinal) closed.add(port);
    if (!doubt && claim.difference && !port.name)
      for (const leaf of leavesOf(port)) closed.add(leaf);
  }
  const isOpen = ({ port }: Verdict): boolean =>
    !pairs.has(port) && !pairs.has(port.definition ?? port);
  return {
    pairs,
    doubts: [...doubts.values()].filter(isOpen).sort((a, b) => a.port.start - b.port.start),
  };
}
