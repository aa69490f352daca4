// What the search for counterparts finds. Whether a difference is certain is not decided here.
import type { Constant } from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import type { Match } from '../align/tables/match.js';
import { judge, type Floats, type Verdict } from '../values/bits.js';
import type { Namesake } from './named-constants.js';
import type { Substitution } from './substitution.js';

/** What shows that two constants are counterparts. */
export type Reason = 'name' | 'table' | 'statement' | 'digits';

interface Differing extends Verdict {
  /** The distinctive digits that the two have in common but for one typo. */
  readonly digits: number;
}

export interface TableSuspect extends Differing {
  readonly reason: 'table';
  readonly table: Match;
  readonly at: number;
}

export interface NameSuspect extends Differing {
  readonly reason: 'name';
  readonly namesake: Namesake;
  /** The names are equal, or differ by a prefix that their neighbours drop too. */
  readonly isSameName: boolean;
  readonly isInRelatedFile: boolean;
  /** C gives the name several values, as for a member of many records. */
  readonly isAmbiguous: boolean;
}

export interface StatementSuspect extends Differing {
  readonly reason: 'statement';
  readonly match: StepMatch;
  readonly substitution: Substitution;
  /** Those of the statement's other constants, if they are all equal to C's. */
  readonly digitsAround: number;
  /** The differing constants of the function's aligned statements. */
  readonly siblings: readonly Pick<StatementSuspect, 'match' | 'port' | 'c' | 'digits'>[];
}

export interface MovedSuspect extends Differing {
  readonly reason: 'digits';
  /** It was looked for in the matched function, and not in the whole file. */
  readonly isInFunction: boolean;
}

/** A likely counterpart that has another value. */
export type Suspect = TableSuspect | NameSuspect | StatementSuspect | MovedSuspect;

/** A counterpart that is the same number, if perhaps rounded otherwise. */
export interface Agreement extends Verdict {
  readonly reason: Reason;
  readonly table?: Match;
  readonly digits?: undefined;
}

export type Claim = Agreement | Suspect;

/** All claims, from the surest kind of evidence to the weakest. */
export class Claims {
  readonly all: Claim[] = [];
  /** The C constants that the port has. */
  readonly taken = new Set<Constant>();
  /** The constants of either side that a table or a substitution has dealt with, and that need no further search. */
  readonly setAside = new Set<Constant | undefined>();
  private readonly paired = new Set<Constant>();

  constructor(private readonly floats: Floats) {}

  judge(port: Constant, c: Constant, sign = 1): Verdict {
    return judge(port, c, this.floats, sign);
  }

  /** For places at which a minus may as well be a subtraction. */
  judgeSizes(port: Constant, c: Constant): Verdict {
    // The same bits may also be signed on one side alone.
    const direct = this.judge(port, c);
    return direct.difference && port.value * c.value < 0 ? this.judge(port, c, -1) : direct;
  }

  isPaired(port: Constant): boolean {
    return this.paired.has(port);
  }

  agree(verdict: Verdict, reason: Reason, table?: Match): void {
    const { port, c, difference, sign } = verdict;
    this.all.push({ port, c, difference, sign, reason, ...(table && { table }) });
    this.taken.add(c).add(c.definition ?? c);
    this.paired.add(port).add(port.definition ?? port);
  }

  suspect(suspect: Suspect): void {
    if (suspect.difference) this.all.push(suspect);
  }
}
