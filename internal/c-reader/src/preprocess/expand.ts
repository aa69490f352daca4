// Macro expansion, by C17 6.10.3.
//
// Tokens are read from a stack of frames. A macro's use pushes its body, with the arguments put in,
// and the macro is off until that frame is used up. A name that is read while its macro is off is
// "painted", and is never expanded later. An argument is expanded on its own first, unless it
// stands beside `#` or `##`.
import { withCommas } from '@realbits/converter/internal';
import { LimitError, LIMITS } from '../limits.js';
import { scanToken } from './lexer.js';
import type { Macro } from './macro.js';
import { closingOf, copyToken, spell, type Expansion, type Token } from './token.js';

/** The macro that a name stands for. `next` is the token after it. */
export type MacroLookup = (name: Token, next: Token | undefined) => Macro | undefined;

interface Frame {
  readonly tokens: readonly Token[];
  readonly macro?: Macro;
  index: number;
  /** It ends in something that expanded to nothing, with a blank before it. */
  readonly endsBlank?: boolean;
}

interface Call {
  readonly macro: Macro;
  readonly from: Expansion;
  readonly written: readonly Token[][];
  readonly expanded: Pick<Required<Frame>, 'tokens' | 'endsBlank'>[];
}

const CHARACTERS_PER_TOKEN = 16;

export class Expander {
  private readonly off = new Set<Macro>();
  private readonly painted = new WeakSet<Token>();
  private depth = 0;
  spent = 0;
  /** The blank before what expands to nothing goes to the next token, where `#` can show it. */
  private owesBlank = false;

  constructor(
    private readonly lookUp: MacroLookup,
    /** How many tokens may be made. */
    public budget: number,
  ) {}

  spend(tokens: number): void {
    if ((this.spent += tokens) <= this.budget) return;
    const limit = withCommas(LIMITS.expansion);
    throw new LimitError(`its macros and includes expand to more than ${limit} extra tokens`);
  }

  expand(tokens: readonly Token[], output: Token[] = []): Token[] {
    if (++this.depth > LIMITS.nesting) {
      throw new LimitError(`its macro calls nest more than ${LIMITS.nesting} deep`);
    }
    const frames: Frame[] = [{ tokens, index: 0 }];
    for (let token = this.next(frames); token; token = this.next(frames)) {
      const macro = token.kind === 'name' && this.macroOf(token, frames);
      const isUse = macro && (!macro.parameters || this.peek(frames)?.text === '(');
      const call = isUse && this.readCall(macro, token, frames);
      if (!call) {
        output.push(token);
        continue;
      }
      const body = this.substitute(call.macro.body, call);
      const endsBlank = this.takeBlank() || (body.length === 0 && token.gap !== 'none');
      if (body[0] && body[0].gap !== token.gap) body[0] = this.copy(body[0], { gap: token.gap });
      this.spend(body.length + 1);
      this.off.add(call.macro);
      frames.push({ tokens: body, macro: call.macro, index: 0, endsBlank });
    }
    this.depth--;
    return output;
  }

  private macroOf(token: Token, frames: readonly Frame[]): Macro | undefined {
    const frame = frames.at(-1);
    const macro = this.lookUp(token, frame?.tokens[frame.index]);
    return macro && !this.painted.has(token) ? macro : undefined;
  }

  private copy(token: Token, changes: Partial<Token>): Token {
    const copy = copyToken(token, changes);
    if (token.kind === 'name' && this.painted.has(token)) this.painted.add(copy);
    return copy;
  }

  private takeBlank(): boolean {
    const { owesBlank } = this;
    this.owesBlank = false;
    return owesBlank;
  }

  private peek(frames: Frame[]): Token | undefined {
    for (let frame = frames[frames.length - 1]; frame; frame = frames.at(-1)) {
      if (frame.index < frame.tokens.length) return frame.tokens[frame.index];
      if (frame.macro) this.off.delete(frame.macro);
      this.owesBlank ||= !!frame.endsBlank;
      frames.pop();
    }
    return undefined;
  }

  private next(frames: Frame[]): Token | undefined {
    const found = this.peek(frames);
    if (!found) return undefined;
    const token =
      this.takeBlank() && found.gap === 'none' ? this.copy(found, { gap: 'blank' }) : found;
    (frames[frames.length - 1] as Frame).index++;
    const macro = token.kind === 'name' && this.off.size > 0 && this.macroOf(token, frames);
    if (!macro || !this.off.has(macro)) return token;
    const copy = copyToken(token, {});
    this.painted.add(copy);
    return copy;
  }

  private readCall(macro: Macro, use: Token, frames: Frame[]): Call | undefined {
    const { parameters, variadic } = macro;
    if (!parameters) return { macro, from: { use, last: use }, written: [], expanded: [] };
    const written: Token[][] = [[]];
    const read: Token[] = [];
    let depth = 0;
    for (let token = this.next(frames); token; token = this.next(frames)) {
      this.spend(1);
      read.push(token);
      const { text } = token;
      if (text === '(' && depth++ === 0) continue;
      if (text === ')' && --depth === 0) {
        return { macro, from: { use, last: token }, written, expanded: [] };
      }
      const separates = depth === 1 && !(variadic && written.length === parameters.length);
      if (text === ',' && separates) written.push([]);
      else written.at(-1)?.push(token);
    }
    // The call is never closed, so its tokens stay as they are.
    frames.push({ tokens: read, index: 0 });
    return undefined;
  }

  private substitute(body: readonly Token[], call: Call): Token[] {
    const { macro, from, written, expanded } = call;
    const { parameters = [], variadic } = macro;
    const indexOf = (token: Token | undefined): number => parameters.indexOf(token?.text ?? '');
    const expandedAt = (index: number): readonly Token[] => {
      const { tokens, endsBlank } = (expanded[index] ??= {
        tokens: this.expand(written[index] ?? []),
        endsBlank: this.takeBlank(),
      });
      this.owesBlank = endsBlank;
      return tokens;
    };
    const result: Token[] = [];
    // An empty left side of `##` gives the right side nothing to stick to.
    let hasLeft = false;

    for (let at = 0; at < body.length; at++) {
      const isPasted = body[at]?.text === '##' && at > 0 && at + 1 < body.length;
      const token = body[isPasted ? ++at : at] as Token;
      const index = indexOf(token);
      const gap = this.takeBlank() ? 'blank' : token.gap;
      let piece: readonly Token[];
      if (token.text === '#' && indexOf(body[at + 1]) >= 0) {
        piece = [this.stringise(token, written[indexOf(body[++at])] ?? [], from)];
      } else if (variadic && token.text === '__VA_OPT__' && body[at + 1]?.text === '(') {
        const inner = body.slice(at + 2, (at = closingOf(body, at + 1)));
        piece = expandedAt(parameters.length - 1)[0] ? this.substitute(inner, call) : [];
      } else if (index < 0) piece = [copyToken(token, { from })];
      else if (isPasted || body[at + 1]?.text === '##') piece = written[index] ?? [];
      else piece = expandedAt(index);

      // GCC's `, ## __VA_ARGS__` pastes nothing, and drops the comma if the arguments are absent.
      const isOptionalComma =
        isPasted && variadic && index === parameters.length - 1 && body[at - 2]?.text === ',';
      const isAbsent = !written[index] || (index === 0 && piece.length === 0);
      if (isOptionalComma && isAbsent) result.pop();

      this.spend(piece.length);
      const [first] = piece;
      if (first && isPasted && hasLeft && !isOptionalComma) this.paste(result, first, from);
      else if (first) result.push(first.gap === gap ? first : this.copy(first, { gap }));
      else this.owesBlank ||= gap !== 'none' && !isPasted;
      for (let rest = 1; rest < piece.length; rest++) result.push(piece[rest] as Token);
      hasLeft = first !== undefined || (isPasted && hasLeft);
    }
    return result;
  }

  private stringise(hash: Token, argument: readonly Token[], from: Expansion): Token {
    const escaped = argument.map((token) =>
      /["']/.test(token.text)
        ? copyToken(token, { text: token.text.replace(/["\\]/g, '\\$&') })
        : token,
    );
    const text = `"${spell(escaped)}"`;
    this.spend(text.length / CHARACTERS_PER_TOKEN);
    return copyToken(hash, { kind: 'string', text, from });
  }

  /** The result stands where its left half was written, as the digits of `x##f` do. */
  private paste(result: Token[], right: Token, from: Expansion): void {
    const left = result.pop() as Token;
    const text = left.text + right.text;
    this.spend(text.length / CHARACTERS_PER_TOKEN);
    const [kind, end] = scanToken(text, 0);
    if (end < text.length) result.push(left, right);
    else result.push(copyToken(left, kind === 'name' ? { kind, text, from } : { kind, text }));
  }
}
