import type { Place } from '@realbits/port-reader';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Token = TSESTree.Token;

/** The number token that a comment may be about. */
export interface Subject {
  readonly token: Token;
  /** For a comment on a line of its own: the number that ends the line above, which it may mean too. */
  readonly above?: Token | undefined;
  readonly leading: boolean;
}

const CLOSERS = new Set([',', ';', ')', ']', '}', 'as', 'const', 'number']);
// After one of these, a line holds more than the one value.
const SEPARATORS = new Set([',', ';', ')', '?']);
const VALUE_HOLDERS = new Set([
  'ArrayExpression',
  'AssignmentExpression',
  'ExportDefaultDeclaration',
  'Property',
  'PropertyDefinition',
  'ReturnStatement',
  'TSEnumMember',
  'VariableDeclarator',
]);

/** The tokens that follow or precede `from`, for as long as they are on `line`. */
function* along(
  sourceCode: SourceCode,
  from: Token,
  step: 'getTokenBefore' | 'getTokenAfter',
  line = from.loc.start.line,
): Generator<Token, undefined> {
  let token: Token | null = sourceCode[step](from);
  for (; token?.loc.start.line === line; token = sourceCode[step](token)) yield token;
}

function firstBeyondClosers(tokens: Iterable<Token>): Token | undefined {
  for (const token of tokens) if (!CLOSERS.has(token.value)) return token;
  return undefined;
}

const asNumber = (token: Token | undefined): Token | undefined =>
  token?.type === 'Numeric' ? token : undefined;

function isFirstValueOnLine(sourceCode: SourceCode, number: Token): boolean {
  for (const token of along(sourceCode, number, 'getTokenBefore')) {
    if (!SEPARATORS.has(token.value)) continue;
    // A comma may open the line.
    return token.value === ',' && !along(sourceCode, token, 'getTokenBefore').next().value;
  }
  return true;
}

function trailingSubject(sourceCode: SourceCode, comment: Token): Token | undefined {
  const number = asNumber(firstBeyondClosers(along(sourceCode, comment, 'getTokenBefore')));
  if (!number) return undefined;
  const next = along(sourceCode, comment, 'getTokenAfter').next().value;
  const separatesValues = next && !CLOSERS.has(next.value);
  // In `a /* … */, b /* … */`, each comment clings to its value.
  const clings = next?.value === ',' && sourceCode.getTokenBefore(comment) === number;
  return clings || (!separatesValues && isFirstValueOnLine(sourceCode, number))
    ? number
    : undefined;
}

function leadingSubject(sourceCode: SourceCode, comment: Token): Token | undefined {
  const next = sourceCode.getTokenAfter(comment);
  const line = next?.loc.start.line ?? Infinity;
  if (line > comment.loc.end.line + 1) return undefined;
  for (const token of along(sourceCode, comment, 'getTokenAfter', line)) {
    if (SEPARATORS.has(token.value)) break;
    if (token.type !== 'Numeric') continue;
    return firstBeyondClosers(along(sourceCode, token, 'getTokenAfter')) ? undefined : token;
  }
  return undefined;
}

export function subjectOf(sourceCode: SourceCode, comment: Token): Subject | undefined {
  const previous = along(sourceCode, comment, 'getTokenBefore').next().value;
  if (previous && previous.value !== '=' && previous.value !== ':') {
    const token = trailingSubject(sourceCode, comment);
    return token && { token, leading: false };
  }
  const token = leadingSubject(sourceCode, comment);
  const lineAbove = along(sourceCode, comment, 'getTokenBefore', comment.loc.start.line - 1);
  return token && { token, leading: true, above: asNumber(firstBeyondClosers(lineAbove)) };
}

/** Whether the literal is the whole of a value, and no operand or argument. */
export function isWholeValue({ outer }: Place): boolean {
  const { parent } = outer;
  if (parent?.type === 'AssignmentExpression') return parent.operator === '=';
  if (parent?.type !== 'CallExpression') return VALUE_HOLDERS.has(parent?.type ?? '');
  // The rows of `Float64Array.of(…)`.
  const { callee } = parent;
  return (
    callee.type === 'MemberExpression' && 'name' in callee.property && callee.property.name === 'of'
  );
}
