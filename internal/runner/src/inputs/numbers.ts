// Draws the number for one slot: small values, the code's own constants, and every magnitude.
import type { InputSlot } from '../model/binding.js';
import { powerOfTwo } from '../model/floats.js';
import { storedAs, ulpOf, type Value } from '../model/scalar.js';
import { isAllowed } from '../model/test-case.js';
import type { Hints } from './hints.js';
import type { Random } from './random.js';

const SMALL = [0, 1, 2, 0.5, 3, 0.25, 10, 4, 5, 1.5, 0.1, 0.75, 7, 20, 100, 0.9, 40, 1000, 0.01];

/** Near 2 to that power. Engines differ in the last bit of `**`, and the inputs must not. */
const aboutTwoTo = (power: number): number =>
  powerOfTwo(Math.floor(power)) * (1 + power - Math.floor(power));

const withFewDigits = (value: number, digits: number): number =>
  digits < 17 ? Number(value.toPrecision(digits)) : value;

export class NumberSource {
  /** Without `hasBigInts`, a 64-bit integer gets no value that a double cannot hold. */
  constructor(
    private readonly random: Random,
    private readonly hints: Hints,
    private readonly hasBigInts: boolean,
  ) {}

  private size({ type }: InputSlot): number {
    const [kind, share] = [this.random.next(), this.random.next()];
    const isWhole = type.kind === 'integer';
    if (kind < 0.25) return this.random.pick(SMALL);
    if (kind < 0.45 && this.hints.constants.length > 0) {
      // The function's own constants come first, and are drawn most often.
      const constant = this.hints.constants[
        Math.floor(share * share * this.hints.constants.length)
      ] as number;
      // A mask with a wrong bit shows on its own value, with some other bit set.
      if (isWhole && kind < 0.3)
        return constant + powerOfTwo(Math.floor(this.random.next() * (type.bits - 1)));
      return (
        constant +
        (constant === 0 && !isWhole ? 0 : this.random.pick([0, 0, 1, -1]) * ulpOf(constant, type))
      );
    }
    if (kind < 0.6) return isWhole ? share * 40 : share;
    // With few bits, a number is a tie for some narrower format, or a multiple of much.
    if (kind < 0.66) {
      const bits = Math.floor(aboutTwoTo(share * (isWhole ? 6 : 24)));
      return (
        bits *
        powerOfTwo(
          isWhole
            ? Math.floor(this.random.next() * (type.bits - 6))
            : Math.floor(this.random.next() * 40) - 28,
        )
      );
    }
    if (kind < 0.85)
      return isWhole
        ? aboutTwoTo(share * 12)
        : withFewDigits(aboutTwoTo(share * 20 - 8.25), this.random.pick([2, 3, 17]));
    if (isWhole)
      return this.random.pick([
        aboutTwoTo(share * type.bits),
        share * powerOfTwo(type.bits),
        powerOfTwo(Math.round(share * type.bits)) - this.random.pick([0, 1]),
      ]);
    return aboutTwoTo((share * 2 - 1) * this.random.pick([64, type.bits === 32 ? 126 : 1022]));
  }

  draw(slot: InputSlot): Value {
    const { type, range, named } = slot;
    if (named && this.random.next() < 0.9) return storedAs(this.random.pick(named), type);
    if (
      type.kind === 'floating' &&
      !range &&
      this.hints.specials.length > 0 &&
      this.random.next() < 0.02
    )
      return this.random.pick(this.hints.specials);
    const drawn = type.enumerators
      ? this.random.pick(type.enumerators)
      : this.size(slot) * (type.signed && this.random.next() < 0.3 ? -1 : 1);
    let value = storedAs(drawn, type);
    if (typeof value === 'bigint' && !Number.isSafeInteger(Number(value)))
      value = this.hasBigInts
        ? value ^ BigInt(Math.floor(this.random.next() * 2 ** 32))
        : value % 2n ** 53n;
    if (!range || (value >= range[0] && value <= range[1] && range[1] - range[0] !== 1))
      return value;
    const share = this.random.next();
    const inside = Math.min(range[0] * (1 - share) + range[1] * share, range[1]);
    return storedAs(
      this.random.pick(
        [...range, inside, inside, inside, inside].map((each) =>
          type.kind === 'integer' ? Math.round(each) : each,
        ),
      ),
      type,
    );
  }

  /** Half of the time a number close to `old`, or one of the call's `others`. Otherwise a new one. */
  drawNear(old: Value, others: readonly Value[], slot: InputSlot): Value {
    const { random } = this;
    const [size, way] = [Number(old), random.next()];
    if (way >= 0.5) return this.draw(slot);
    const moved =
      way < 0.1
        ? size * (0.5 + random.next())
        : way < 0.2
          ? size + (way < 0.15 ? 1 : -1)
          : way < 0.3
            ? -size
            : way < 0.4
              ? Math.round(size)
              : Number(random.pick(others));
    const value = storedAs(moved, slot.type);
    const isTaken =
      Number.isFinite(Number(value)) && Math.abs(moved) < 2 ** 53 && isAllowed(value, slot);
    return isTaken ? value : this.draw(slot);
  }
}
