// Cuts preprocessed tokens into the declarations at file level.
import { closingOf, copyToken, isInCapitals, type Token } from '../preprocess/token.js';
import { KEYWORDS } from './keywords.js';

export interface Declaration {
  readonly start: number;
  readonly end: number;
  /** Where a function's body opens, or else the end. */
  readonly body: number;
  /** The tokens ran out before it ended. */
  readonly isCutOff: boolean;
}

const MAX_OLD_STYLE_PARAMETERS = 40;

/** The index after `namespace a::b {` or `extern "C" {`, which only group declarations. */
function afterGroupOpening(tokens: readonly Token[], start: number): number {
  let at = tokens[start]?.text === 'inline' ? start + 1 : start;
  if (tokens[at]?.text === 'extern' && tokens[at + 1]?.kind === 'string') {
    return tokens[at + 2]?.text === '{' ? at + 3 : start;
  }
  if (tokens[at++]?.text !== 'namespace') return start;
  while (tokens[at]?.kind === 'name' || tokens[at]?.text === '::') at++;
  return tokens[at]?.text === '{' ? at + 1 : start;
}

/** The index after the macros of a missing header that stand before a group or its end. */
function afterMacrosAtGroup(tokens: readonly Token[], start: number): number {
  let at = start;
  while (isInCapitals(tokens[at]))
    at = tokens[at + 1]?.text === '(' ? closingOf(tokens, at + 1) + 1 : at + 1;
  const isAtGroup = tokens[at]?.text === '}' || afterGroupOpening(tokens, at) > at;
  return isAtGroup ? at : start;
}

function declarationAt(tokens: readonly Token[], start: number): Declaration {
  let hasParameters = false;
  let hasValue = false;
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    if (kind !== 'punctuation') continue;
    if (text === ';' || text === '}') return { start, end: at + 1, body: at + 1, isCutOff: false };
    if (text === '(') depth++;
    else if (text === ')') hasParameters = --depth === 0;
    else if (text === '=' && depth === 0) hasValue ||= tokens[at - 1]?.text !== 'operator';
    else if (text === '{') {
      const body = at;
      at = closingOf(tokens, at);
      const isType = /^(?:typedef|struct|union|class|enum)$/.test(tokens[start]?.text ?? '');
      const mayBeBody = isType ? tokens[body - 1]?.text === ')' : hasParameters;
      const goesOn = /^[,{;)]$/.test(tokens[at + 1]?.text ?? '');
      const isBody = body === start || (mayBeBody && !hasValue && !goesOn);
      if (isBody)
        return {
          start,
          end: Math.min(at + 1, tokens.length),
          body,
          isCutOff: at === tokens.length,
        };
    }
  }
  return { start, end: tokens.length, body: tokens.length, isCutOff: true };
}

/** `f(a, b) int a;` */
function isOldStyleHead(tokens: readonly Token[], { start, end }: Declaration): boolean {
  const words = tokens.slice(start, Math.min(end, start + 4 * MAX_OLD_STYLE_PARAMETERS));
  return /\w \( \w+(?: , \w+)* \) \w/.test(words.map(({ text }) => text).join(' '));
}

export function splitDeclarations(
  tokens: readonly Token[],
): (Declaration & { namespace: readonly string[] })[] {
  const found: ReturnType<typeof splitDeclarations> = [];
  // For each open group, the namespace inside it. An inline or unnamed one adds no name.
  const groups: (readonly string[])[] = [];
  for (let at = 0; at < tokens.length;) {
    at = afterMacrosAtGroup(tokens, at);
    const text = tokens[at]?.text;
    const namespace = groups.at(-1) ?? [];
    const next = text === '}' || text === ';' ? at + 1 : afterGroupOpening(tokens, at);
    if (next > at) {
      const names =
        text === 'namespace'
          ? tokens.slice(at + 1, next).filter(({ kind }) => kind === 'name')
          : [];
      if (text === '}') groups.pop();
      else if (text !== ';') groups.push([...namespace, ...names.map((name) => name.text)]);
      at = next;
      continue;
    }
    const declaration = declarationAt(tokens, at);
    at = declaration.end;
    // A body on its own belongs to a K&R head, whose parameters were cut at their semicolons.
    const recent = text === '{' ? found.slice(-MAX_OLD_STYLE_PARAMETERS) : [];
    const index = recent.findLastIndex((each) => isOldStyleHead(tokens, each));
    const [head = declaration] = index < 0 ? [] : found.splice(index - recent.length);
    found.push({ ...declaration, start: head.start, namespace });
  }
  return found;
}

/** Its tokens, with the `int` that old C implies and without a leading call of an unknown macro. */
export function tokensOf(all: readonly Token[], { start, end, body }: Declaration): Token[] {
  const tokens = all.slice(start, end);
  const at = tokens[0]?.text === 'static' ? 1 : 0;
  const name = tokens[at];
  if (name?.kind !== 'name' || KEYWORDS.has(name.text) || tokens[at + 1]?.text !== '(')
    return tokens;
  const close = closingOf(tokens, at + 1);
  const isOldStyle = body < end && /^[;)]$/.test(all[body - 1]?.text ?? '');
  const declaresParameters = all[body - 1]?.text === ';' || start + close + 1 === body;
  if (isOldStyle && declaresParameters)
    return tokens.toSpliced(at, 0, copyToken(name, { text: 'int' }));
  return at === 0 && tokens[close + 1]?.kind === 'name' ? tokens.slice(close + 1) : tokens;
}

/** The names that a declaration may declare for others, judged without parsing it. */
export function declaredNames(tokens: readonly Token[], { start, body }: Declaration): string[] {
  const names: string[] = [];
  let brackets = 0;
  // For each open brace, whether the names in it reach outside.
  const visible: boolean[] = [];
  let isEnum = false;
  let isShared = false;
  for (let at = start; at < body; at++) {
    const { kind, text } = tokens[at] as Token;
    if (kind === 'name') {
      isEnum ||= text === 'enum';
      isShared ||= text === 'static' || text === 'typedef' || text === 'using';
      const isVisible = brackets === 0 && (isShared || (visible.at(-1) ?? true));
      const next = tokens[at + 1]?.text ?? ';';
      if (isVisible && next.length === 1 && '([=,;{}:'.includes(next)) names.push(text);
    } else if (text === '(' || text === '[') brackets++;
    else if (text === ')' || text === ']') brackets--;
    else if (text === '{') visible.push(isEnum);
    else if (text === '}') visible.pop();
    if (text === ';' || text === '{') isEnum = isShared = false;
  }
  return names;
}

/** The names that `typedef` and `using` give, anywhere. */
export function typeNamesOf(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  // The brace depths at which a typedef is open.
  const open: number[] = [];
  let depth = 0;
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    const next = tokens[at + 1]?.text;
    if (text === '{') depth++;
    else if (text === '}') depth--;
    else if (text === 'typedef') open.push(depth);
    else if (text === 'using' && next && tokens[at + 2]?.text === '=') names.add(next);
    else if (open.length > 0 && open.at(-1) === depth) {
      if (text === ';') open.pop();
      else if (kind === 'name' && next === ';') names.add(text);
    }
  }
  return names;
}
