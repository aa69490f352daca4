import type { Token } from './lexer.js';
import { EXPRESSION_KEYWORDS } from './operand.js';

/** The start of a declaration, up to its first declared name. */
export interface Head {
  readonly specifiers: readonly string[];
  readonly nameIndex: number;
}

const ATTRIBUTES = new Set(['__attribute__', '__declspec', 'alignas', '_Alignas']);
const MAX_HEAD_TOKENS = 48;

/** Reads `static const float x` or `std::array<float, 3> x`, if a declaration starts here. */
export function readHead(tokens: readonly Token[], start: number): Head | undefined {
  const words: string[] = [];
  let nameIndex = -1;
  let angles = 0;
  let parentheses = 0;
  for (let index = start; index < start + MAX_HEAD_TOKENS; index++) {
    const token = tokens[index];
    if (!token || EXPRESSION_KEYWORDS.has(token.text) || token.text === ';') break;
    const { kind, text } = token;
    if (parentheses > 0 || (text === '(' && ATTRIBUTES.has(tokens[index - 1]?.text ?? ''))) {
      parentheses += Number(text === '(') - Number(text === ')');
    } else if (kind === 'name') {
      if (ATTRIBUTES.has(text)) continue;
      words.push(text);
      if (angles === 0) nameIndex = index;
    } else if (text === '<' || (text === '>' && angles > 0)) {
      angles += text === '<' ? 1 : -1;
    } else if (words.length > 0 && (text === '*' || text === '&')) {
      words.push(text);
    } else if (text !== '::' && !(angles > 0 && (text === ',' || kind === 'number'))) break;
  }
  const isDeclaration =
    angles === 0 && words.length > 1 && tokens[nameIndex]?.text === words.at(-1);
  return isDeclaration ? { specifiers: words.slice(0, -1), nameIndex } : undefined;
}
