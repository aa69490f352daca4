import type { Token } from './lexer.js';

export interface Macro {
  readonly name: string;
  readonly takesArguments: boolean;
  readonly body: readonly Token[];
}

interface Conditional {
  /** A branch of it was certainly taken, or the whole of it is dead. */
  settled: boolean;
  live: boolean;
}

function readMacro([name, ...rest]: readonly Token[]): Macro | undefined {
  if (name?.kind !== 'name') return undefined;
  const takesArguments = rest[0]?.text === '(' && rest[0].start === name.start + name.text.length;
  const bodyStart = takesArguments ? rest.findIndex((token) => token.text === ')') + 1 : 0;
  return { name: name.text, takesArguments, body: rest.slice(bodyStart) };
}

/**
 * Parts the code from the `#define`s, and drops other directives. Only `#if 0` and `#if 1` are
 * decided: of any other conditional, every branch stays.
 */
export function applyDirectives(tokens: Iterable<Token>): { code: Token[]; macros: Macro[] } {
  const code: Token[] = [];
  const macros: Macro[] = [];
  const open: Conditional[] = [];
  const isLive = (): boolean => open.at(-1)?.live ?? true;

  function obey([keyword, ...operands]: readonly Token[]): void {
    const name = keyword?.text ?? '';
    if (name.startsWith('if')) open.push({ settled: !isLive(), live: false });
    const conditional = open.at(-1);
    if (conditional && /^(?:if|el)/.test(name)) {
      const condition = operands.length === 1 ? operands[0]?.text : undefined;
      conditional.live = !conditional.settled && condition !== '0';
      conditional.settled ||= condition === '1';
    }
    if (name === 'endif') open.pop();
    const macro = name === 'define' && isLive() && readMacro(operands);
    if (macro) macros.push(macro);
  }

  let directive: Token[] | undefined;
  for (const token of tokens) {
    if (directive && token.startsLine) {
      obey(directive);
      directive = undefined;
    }
    if (directive) directive.push(token);
    else if (token.startsLine && token.text === '#') directive = [];
    else if (isLive()) code.push(token);
  }
  if (directive) obey(directive);
  return { code, macros };
}
