// Which steps of a function write and read a variable, and what value it therefore has at a step.
import { childrenOf, walk, type Block, type Expression, type Routine } from '@realbits/description';
import { addTo, firstIndexPast, memoize } from '@realbits/utils';
import { profileOf } from '../align/profile.js';
import { isOperator, stepsOf, type Step } from '../align/steps.js';
import { looseName } from '../names.js';

/** The variable, member or array that a store changes. */
export function nameOf(place: Expression | undefined): string | undefined {
  if (!place || place.kind === 'name') return place && looseName(place.text);
  const operands = childrenOf(place);
  return nameOf(isOperator(place, '.') ? operands[1] : operands[0]);
}

export function isInside(block: Block | undefined, outer: Block): boolean {
  for (let each = block; each; each = each.outer) if (each === outer) return true;
  return false;
}

const after = (steps: readonly Step[], { index }: Step): number =>
  firstIndexPast(steps, (each) => each.index >= index);

const MOST_WRITES = 16;

class Flow {
  private readonly writes = new Map<string | undefined, Step[]>();
  private readonly reads = new Map<string, Step[]>();
  private readonly labels: readonly Step[];
  readonly steps: readonly Step[];

  constructor(routine: Routine) {
    this.steps = stepsOf(routine);
    this.labels = this.steps.filter(({ followsLabel }) => followsLabel);
    for (const step of this.steps) {
      const { target, value } = step;
      if (target) addTo(this.writes, nameOf(target), step);
      const read = new Set<string>();
      const visit = (each: Expression): boolean => {
        if (each.kind === 'name') read.add(looseName(each.text));
        const mayChange =
          (each.kind === 'name' && each.owner === '&') ||
          isOperator(each, '++') ||
          isOperator(each, '--');
        if (mayChange) addTo(this.writes, nameOf(each), step);
        return each.kind !== 'list' || each.entries.length < 100;
      };
      if (target && target.kind !== 'name') walk(target, visit);
      walk(value, visit);
      for (const name of read) addTo(this.reads, name, step);
    }
  }

  writesOf(name: string): readonly Step[] {
    return this.writes.get(name) ?? [];
  }

  /** The last write before the step, in the order of the text. */
  lastWrite(name: string, step: Step): Step | undefined {
    const writes = this.writesOf(name);
    return writes[after(writes, step) - 1];
  }

  /** The last write that always runs before the step, and so is in no branch beside it. */
  lastSureWrite(name: string, step: Step): Step | undefined {
    const writes = this.writesOf(name);
    const end = after(writes, step);
    return writes
      .slice(Math.max(0, end - MOST_WRITES), end)
      .findLast(({ statement }) => isInside(step.statement.block, statement.block));
  }

  /** The first write from the step on, if a loop around the step can bring it back there. */
  writeInLoop(name: string, step: Step, since?: Step): Step | undefined {
    const writes = this.writesOf(name);
    const next = writes[after(writes, step)];
    for (let block: Block | undefined = step.statement.block; next && block; block = block.outer) {
      if (since && isInside(since.statement.block, block)) break;
      if (block.isLoop && isInside(next.statement.block, block)) return next;
    }
    return undefined;
  }

  isReadAt(name: string, step: Step): boolean {
    const reads = this.reads.get(name) ?? [];
    return reads[after(reads, step)] === step;
  }

  nextReads(name: string, step: Step, most: number): Step[] {
    const reads = this.reads.get(name) ?? [];
    const first = firstIndexPast(reads, ({ index }) => index > step.index);
    return reads.slice(first, first + most);
  }

  /** The step that surely gave a variable the value that it has at `step`. */
  definitionOf(name: string, step: Step): Step | undefined {
    const write = this.lastWrite(name, step);
    if (write?.target?.kind !== 'name' || write.target.owner || nameOf(write.target) !== name)
      return undefined;
    const label = this.labels[firstIndexPast(this.labels, ({ index }) => index > write.index)];
    if (
      !isInside(step.statement.block, write.statement.block) ||
      (label && label.index <= step.index)
    )
      return undefined;
    // Its own inputs must still be what they were.
    const isUnchanged = (each: string): boolean =>
      (this.lastWrite(each, step)?.index ?? -1) <= write.index &&
      !this.writeInLoop(each, step, write);
    return profileOf(write).variables.every(isUnchanged) ? write : undefined;
  }
}

export const flowOf = memoize((routine: Routine) => new Flow(routine));
