// What the test cases could not show. With any gap, a function is not called identical or close.
import type { CLine } from '../c/lines.js';
import type { Binding } from '../model/binding.js';
import { isCounted, type Agreement, type DropReason, type Execution } from '../model/outcome.js';
import { hasUnnamedValue } from '../model/test-case.js';
import { execute } from './execute.js';
import type { Harness } from './harness.js';

export type Gap =
  /** Code that only test cases which were dropped have reached. `exits` are statements of the port. */
  | {
      readonly kind: 'unseen';
      readonly reason: DropReason;
      readonly lines: readonly CLine[];
      readonly exits: readonly number[];
      /** For `unlinked`, the names that are missing. */
      readonly symbols: readonly string[];
    }
  | {
      readonly kind: 'few';
      readonly count: number;
      readonly total: number;
      readonly reason: DropReason;
    }
  | { readonly kind: 'unfollowed'; readonly flags: readonly string[] };

/** Where inputs are dropped, fewer than this say little. */
const ENOUGH = 100;

/** The blocks of C that were reached say nothing about these. */
const ALWAYS_GAPS: readonly DropReason[] = ['unlinked', 'skipped', 'unnamed', 'warned'];

/** C has no answer there by its own choice, so there is nothing to compare. */
const isRefusal = (agreement: Agreement): boolean =>
  agreement === 'rejected' || agreement === 'refused';
const isSeen = ({ agreement }: Execution): boolean => isCounted(agreement) || isRefusal(agreement);

export function droppedIn(executions: readonly Execution[]): Map<DropReason, number> {
  const counts = new Map<DropReason, number>();
  for (const { agreement } of executions)
    if (!isCounted(agreement)) counts.set(agreement, (counts.get(agreement) ?? 0) + 1);
  return new Map([...counts].sort(([, a], [, b]) => b - a));
}

async function seenBlocksOf(
  harness: Harness,
  executions: readonly Execution[],
): Promise<Set<number>> {
  const seen = executions.filter(isSeen);
  // C names a block only until it has answered once, and that answer may have been dropped.
  const isHidden = executions.some(
    (each) => each.c.status === 'answered' && each.c.blocks[0] !== undefined && !isSeen(each),
  );
  if (!isHidden) return new Set(seen.flatMap(({ c }) => c.blocks));
  harness.worker.c.reset();
  return new Set(
    (await harness.runC(seen.map(({ testCase }) => testCase))).flatMap(({ blocks }) => blocks),
  );
}

/** Old C may overflow on all the inputs of some branch, and real machines do as it expects. A port may be seen to do the same. */
async function agreeWhenWrapping(
  harness: Harness,
  undefinedOnes: readonly Execution[],
): Promise<boolean> {
  if (harness.conditions.wraps || !undefinedOnes[0]) return false;
  const again = await execute(
    harness.with({ wraps: true }),
    undefinedOnes.map(({ testCase }) => testCase),
  );
  return again.every(({ agreement }) => agreement === 'identical' || agreement === 'close');
}

async function unseenIn(
  harness: Harness,
  binding: Binding,
  executions: readonly Execution[],
): Promise<Gap[]> {
  const dropped = executions.filter((each) => !isSeen(each));
  if (!dropped[0]) return [];
  const seen = await seenBlocksOf(harness, executions);
  const ownBlocksOf = ({ c }: Execution): number[] => c.blocks.filter((block) => !seen.has(block));
  const beyond = dropped.filter(
    (each) => each.c.status === 'undefined' && ownBlocksOf(each).length > 0,
  );
  const isWrappingSeen = await agreeWhenWrapping(harness, beyond);
  const unseen = [...new Set(dropped.flatMap(ownBlocksOf))];
  const found =
    unseen.length > 0
      ? await harness.worker.c.linesOf(binding, harness.conditions.wraps, unseen)
      : [];
  const lineOf = new Map(unseen.map((block, at) => [block, found[at]]));
  const seenExits = new Set(executions.filter(isSeen).map(({ port }) => port.exit));

  return [...droppedIn(dropped).keys()].flatMap((reason): Gap | [] => {
    if (reason === 'undefined' && isWrappingSeen) return [];
    const own = dropped.filter(({ agreement }) => agreement === reason);
    const lines = [...new Set(own.flatMap(ownBlocksOf))].map((block) => lineOf.get(block));
    const exits =
      reason === 'undefined'
        ? []
        : own.flatMap(({ port: { exit } }) => (exit && !seenExits.has(exit) ? exit : []));
    // Another order of operations may overflow elsewhere. Where nothing else shows one, that is no excuse.
    const isGap =
      ALWAYS_GAPS.includes(reason) ||
      (reason === 'overflowed' && !executions.some(({ agreement }) => agreement === 'close'));
    if (lines.length + exits.length === 0 && !isGap) return [];
    return {
      kind: 'unseen',
      reason,
      lines: lines.flatMap((line) => line ?? []),
      exits: [...new Set(exits)],
      symbols: [...new Set(own.flatMap(({ c }) => c.trap?.name ?? []))],
    };
  });
}

function fewIn(executions: readonly Execution[]): Gap[] {
  const count = executions.filter(({ agreement }) => isCounted(agreement)).length;
  const lostCount = executions.filter((each) => !isSeen(each)).length;
  const [reason] = droppedIn(executions).keys();
  const isFew = count < lostCount || (count < ENOUGH && 2 * count < executions.length);
  return isFew && reason ? [{ kind: 'few', count, total: executions.length, reason }] : [];
}

export async function gapsOf(
  harness: Harness,
  binding: Binding,
  executions: readonly Execution[],
): Promise<Gap[]> {
  const { unfollowed, optimising } = await harness.build(binding);
  // This machine may lack the instructions, or its compiler the flag.
  const isBuilt = executions.every(({ c, agreement }) => !isCounted(agreement) || c.valuesAsBuilt);
  const flags = [...unfollowed, ...(isBuilt ? [] : optimising)];
  return [
    ...(await unseenIn(harness, binding, executions)),
    ...fewIn(executions.filter(({ testCase }) => !hasUnnamedValue(testCase))),
    ...(flags[0] ? [{ kind: 'unfollowed', flags } as const] : []),
  ];
}
