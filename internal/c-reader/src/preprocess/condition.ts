// The arithmetic of `#if`, in which every integer is 64 bits wide.
import { digitsValue } from '@realbits/converter/internal';
import { LIMITS } from '../limits.js';
import { characterValue, parseNumber } from '../literals.js';
import { comparison, integerOperation } from '../operators.js';
import { closingOf, type Token } from './token.js';

interface Operand {
  readonly value: bigint;
  readonly unsigned: boolean;
  /** False if the value hangs on a macro that nothing defines. */
  readonly sure: boolean;
}

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index + 1])),
);
const UNKNOWN: Operand = { value: 0n, unsigned: false, sure: false };

const wrap = (value: bigint, unsigned: boolean, sure: boolean): Operand => ({
  value: unsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value),
  unsigned,
  sure,
});
const truth = (holds: boolean, sure: boolean): Operand => wrap(BigInt(holds), false, sure);

function apply(operator: string, left: Operand, right: Operand): Operand {
  const sure = left.sure && right.sure;
  if (operator === '&&' || operator === '||') {
    const decisive = operator === '||';
    const deciding = [left, right].filter(({ value }) => (value !== 0n) === decisive);
    return truth(deciding.length > 0 === decisive, sure || deciding.some((each) => each.sure));
  }
  const isShift = operator === '<<' || operator === '>>';
  const unsigned = left.unsigned || (right.unsigned && !isShift);
  const a = wrap(left.value, unsigned, sure).value;
  const b = isShift ? right.value : wrap(right.value, unsigned, sure).value;
  const compared = comparison(operator, a, b);
  if (compared !== undefined) return truth(compared, sure);
  const result = integerOperation(operator, a, b, 64);
  return result === undefined ? UNKNOWN : wrap(result, unsigned, sure);
}

class ConditionReader {
  private at = 0;
  private depth = 0;
  malformed = false;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isDoubtful: (token: Token) => boolean,
  ) {}

  whole(): Operand {
    const result = this.conditional();
    this.malformed ||= this.at < this.tokens.length;
    return result;
  }

  private accept(text: string): boolean {
    return this.tokens[this.at]?.text === text && ++this.at > 0;
  }

  private nested(read: () => Operand): Operand {
    this.malformed ||= ++this.depth > LIMITS.nesting;
    const result = this.malformed ? UNKNOWN : read();
    this.depth--;
    return result;
  }

  private conditional(): Operand {
    const test = this.binary(1);
    if (!this.accept('?')) return test;
    const yes = this.nested(() => this.conditional());
    this.malformed ||= !this.accept(':');
    const no = this.nested(() => this.conditional());
    const chosen = test.value !== 0n ? yes : no;
    return wrap(chosen.value, yes.unsigned || no.unsigned, test.sure && chosen.sure);
  }

  private binary(lowest: number): Operand {
    let left = this.unary();
    for (;;) {
      const operator = this.tokens[this.at]?.text ?? '';
      const level = PRECEDENCE.get(operator) ?? 0;
      if (level < lowest || this.malformed) return left;
      this.at++;
      left = apply(operator, left, this.binary(level + 1));
    }
  }

  private unary(): Operand {
    const token = this.tokens[this.at++];
    if (token?.text === '(') {
      const inner = this.nested(() => this.conditional());
      this.malformed ||= !this.accept(')');
      return inner;
    }
    if (!token || !/^[-+~!]$/.test(token.text)) return this.atom(token);
    const { value, unsigned, sure } = this.nested(() => this.unary());
    if (token.text === '!') return truth(value === 0n, sure);
    return wrap({ '-': -value, '~': ~value }[token.text] ?? value, unsigned, sure);
  }

  private atom(token: Token | undefined): Operand {
    if (token?.kind === 'name') {
      // As in `__has_include(<a.h>)`.
      if (this.tokens[this.at]?.text === '(') this.at = closingOf(this.tokens, this.at) + 1;
      return /^(?:true|false)$/.test(token.text) ? truth(token.text === 'true', true) : UNKNOWN;
    }
    const character = token?.kind === 'character' ? characterValue(token.text) : undefined;
    if (character !== undefined) return wrap(BigInt(character), false, character < 128);
    const literal = token?.kind === 'number' ? parseNumber(token) : undefined;
    this.malformed ||= !literal?.integer;
    if (!token || !literal?.integer) return UNKNOWN;
    const value = digitsValue(literal);
    return wrap(value, literal.suffix.includes('u') || value >= 2n ** 63n, !this.isDoubtful(token));
  }
}

/** Takes expanded tokens. `holds` is what a compiler would say with no macro on its command line. */
export function evaluateCondition(
  tokens: readonly Token[],
  isDoubtful: (token: Token) => boolean,
): { holds: boolean; sure: boolean } {
  const reader = new ConditionReader(tokens, isDoubtful);
  const { value, sure } = reader.whole();
  return reader.malformed ? { holds: false, sure: false } : { holds: value !== 0n, sure };
}
