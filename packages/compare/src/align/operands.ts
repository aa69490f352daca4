// Pairs a constant by the operation that it stands in, wherever the port has moved that:
// `index & 0x0fffffff` in a function is C's `index & 0x0fffffff` in the matched one.
import { addTo, perObject } from '@realbits/collections';
import { walk, type Constant, type Expression, type Routine } from '@realbits/description';
import { isSameNumber } from '../judge/bits.js';
import { isOtherForm, slipDigits } from '../judge/slips.js';
import { hashText, mix } from '../names.js';
import { distinctiveDigits, isTrivial } from '../numbers.js';
import type { Pairs } from '../pairs.js';
import { STATEMENTS } from '../thresholds.js';
import { profileWith } from './profile.js';
import { stepsOf } from './steps.js';

interface Use {
  readonly constant: Constant;
  /** A minus cannot move across its operator. */
  readonly keepsSign: boolean;
  /** The weight of the other operand. */
  readonly weight: number;
}

const MOST_USES = 16;

/** The constants of a function that are an operand, by their operator and their other operand. */
const usesIn = perObject((routine: Routine): ReadonlyMap<number, readonly Use[]> => {
  const uses = new Map<number, Use[]>();
  for (const step of stepsOf(routine)) {
    const visit = (each: Expression): boolean => {
      if (each.kind !== 'operator' || each.operands.length !== 2 || each.operator === '[]')
        return each.kind !== 'list';
      const at = each.operands.findLastIndex(({ kind }) => kind === 'constant');
      const [constant, value] = [each.operands[at], each.operands[1 - at]];
      if (constant?.kind !== 'constant' || isTrivial(constant) || !value) return true;
      const { key, weight } = profileWith({ ...step, keyword: '', target: undefined, value });
      const operator = each.operator.replace('>>>', '>>');
      const side = /^[+*&|^]$/.test(operator) ? 0 : at;
      addTo(
        uses,
        mix(key, hashText(operator) + side),
        { constant, keepsSign: !/^[-+*/]$/.test(operator), weight },
        MOST_USES,
      );
      return true;
    };
    walk(step.value, visit);
  }
  return uses;
});

export function pairByOperands(
  ours: Routine,
  theirs: readonly Routine[],
  isOpen: (constant: Constant) => boolean,
  pairs: Pairs,
): void {
  for (const [key, own] of usesIn(ours)) {
    const open = own.filter(({ constant }) => isOpen(constant));
    const others = open[0] ? theirs.flatMap((each) => usesIn(each).get(key) ?? []) : [];
    const countOf = (uses: readonly Use[], { value }: Constant): number =>
      uses.filter(({ constant }) => constant.value === value).length;
    for (const { constant: port, keepsSign, weight } of open) {
      const verdicts = others.map(({ constant }) =>
        keepsSign ? pairs.judge(port, constant) : pairs.judgeSizes(port, constant),
      );
      const equal = verdicts.find(({ difference }) => !difference);
      if (equal) pairs.add(equal, 'statement');
      if (verdicts.some(isSameNumber) || port.name) continue;
      // If the port has C's operation as often as C has, this one is another.
      const lacking = verdicts.filter(
        ({ original }) =>
          countOf(own, original) < countOf(others, original) && !isOtherForm(port, original),
      );
      const [best] = lacking
        .map((verdict) => ({ verdict, digits: slipDigits(port, verdict.original) }))
        .sort((a, b) => b.digits - a.digits);
      if (!best?.digits) continue;
      const isShort =
        distinctiveDigits(best.verdict.original.written) < 2 ||
        Math.abs(port.value - best.verdict.original.value) === 1;
      // A factor may have been scaled, which only its whole statement can show.
      const isScaled = best.verdict.difference === 'exponent';
      // `x & -255` and `x + 4200` are less likely to be other operations than `x < 36` is.
      const bonus = Number(best.verdict.difference === 'sign' || Math.abs(port.value) >= 100) / 2;
      if (
        best.digits + weight + bonus >= STATEMENTS.certain &&
        !isShort &&
        !isScaled &&
        countOf(own, port) === 1
      )
        pairs.add(best.verdict, 'statement');
      else if (!isShort) pairs.doubt(best.verdict, 'statement');
    }
  }
}
