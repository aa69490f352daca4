// What the rules have found out about one file. They share it, and our front ends ask for it.
import type { AlignedFile } from '@realbits/aligner';
import type { Constant } from '@realbits/description';
import type { AcceptedEntry, Difference } from '@realbits/settings';

/** A constant or a statement of the C. */
export type Origin =
  | Constant
  | {
      readonly kind: 'statement';
      readonly path: string;
      readonly start: number;
      readonly end: number;
    };

/** A difference that a rule has found, whether it was then reported or is accepted. */
export interface Reported {
  readonly range: readonly [number, number];
  readonly messageId: string;
  readonly origin: Origin | undefined;
  readonly difference: Difference;
  readonly acceptedBy: AcceptedEntry | undefined;
}

export interface LintRecord {
  /** Unset if the file has no C source. */
  aligned?: AlignedFile;
  readonly reported: Reported[];
  /** The tree may be linted again under other settings, which then starts afresh. */
  isComplete: boolean;
}

const lintRecords = new WeakMap<object, LintRecord>();

/** Each rule calls this when it is created, before any of them runs. */
export function beginLintRecord(ast: object): LintRecord {
  const known = lintRecords.get(ast);
  const lintRecord = known && !known.isComplete ? known : { reported: [], isComplete: false };
  lintRecords.set(ast, lintRecord);
  return lintRecord;
}

/** Of the latest run over this tree. */
export const lintRecordOf = (ast: object): LintRecord | undefined => lintRecords.get(ast);
