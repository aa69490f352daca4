import { memberOf, UNKNOWN, type Type } from './types.js';

export const isAggregate = (type: Type): boolean =>
  type.kind === 'record' || (type.kind === 'array' && type.length !== 0);

/** A member's name or an element's index. `undefined` for an index that is not known. */
export type Designator = string | number | undefined;

/** The part of an object that the next entry fills. Inner braces may be left out (C17 6.7.9). */
export class Cursor {
  private frames: { type: Type; index: number }[];
  isAtEnd = false;

  constructor(private readonly whole: Type) {
    this.frames = [{ type: whole, index: 0 }];
  }

  get current(): { name?: string | undefined; type: Type } {
    const { type, index } = this.frames.at(-1) ?? { type: UNKNOWN, index: 0 };
    if (type.kind === 'array') return { type: type.element };
    if (type.kind !== 'record') return { type };
    return (type.isAggregate && type.members[index]) || { type: UNKNOWN };
  }

  /** The indices that lead to it. A member of a union is negative: each replaces the others. */
  get path(): number[] | undefined {
    if (this.frames[0]?.type === UNKNOWN) return undefined;
    return this.frames.map(({ type, index }) =>
      type.kind === 'record' && type.isUnion ? ~index : index,
    );
  }

  /** Whether what is left out here may be other than zero. */
  get hasDefaults(): boolean {
    return this.frames.some(({ type }) => type.kind === 'record' && type.hasDefaults);
  }

  /** Steps into aggregates until it stands at a scalar, or at one that the entry fills whole. */
  descend(fills: (type: Type) => boolean = () => false): void {
    for (let { type } = this.current; isAggregate(type) && !fills(type); { type } = this.current) {
      const isCyclic = this.frames.some((frame) => frame.type === type);
      const isOpen =
        type.kind === 'record'
          ? !type.isAggregate || !type.members[0]
          : type.kind === 'array' && type.length === undefined;
      // Where an inner array ends matters only if something of another type follows it.
      const isFollowed =
        type.kind === 'record' || this.frames.some((frame) => frame.type.kind === 'record');
      if (isCyclic || (isOpen && isFollowed)) return this.lose();
      this.frames.push({ type, index: 0 });
    }
  }

  advance(): void {
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      const { type } = frame;
      const length =
        type.kind === 'record' ? type.members.length : type.kind === 'array' && type.length;
      const isFull = ++frame.index === length || (type.kind === 'record' && !!type.isUnion);
      this.isAtEnd = isFull && this.frames.length === 1;
      if (!isFull || this.isAtEnd) return;
      this.frames.pop();
    }
  }

  designate(steps: readonly Designator[]): void {
    this.frames = [];
    let type = this.whole;
    for (const step of steps) {
      const path =
        typeof step === 'string' ? memberOf(type, step)?.path : step !== undefined && [step];
      if (!path) return this.lose();
      for (const index of path) {
        this.frames.push({ type, index });
        ({ type } = this.current);
      }
    }
  }

  lose(): void {
    this.frames = [{ type: UNKNOWN, index: 0 }];
  }
}
