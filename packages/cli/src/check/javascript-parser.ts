// ESLint's default parser is acorn too, but it stores a `loc` and a `range` on every node and
// token. In a data table those are most of the memory, and few are ever read. Here they are getters.
import { firstIndexPast } from '@realbits/collections';
import { Parser, tokTypes, type Position } from 'acorn';
import jsx from 'acorn-jsx';
import type { Linter } from 'eslint';

interface Span {
  readonly start: number;
  readonly end: number;
}

const JsxParser = Parser.extend(jsx());
// These two only find redeclared and undeclared names, in time quadratic in their number.
Object.assign(JsxParser.prototype, { declareName() {}, checkLocalExport() {} });

// Of the file parsed last. Its tree is done with before the next is parsed.
let source = '';
let lineStarts: number[] | undefined;

function positionAt(offset: number): Position {
  lineStarts ??= [
    0,
    ...Array.from(source.matchAll(/\r\n|[\r\n\u2028\u2029]/g), (end) => end.index + end[0].length),
  ];
  const line = firstIndexPast(lineStarts, (start) => start > offset);
  return { line, column: offset - (lineStarts[line - 1] ?? 0) };
}

/** The rules tell tokens apart by their text, and by whether they are numbers. */
class Token implements Span {
  constructor(
    readonly type: 'Numeric' | 'Other',
    readonly start: number,
    readonly end: number,
  ) {}

  get value(): string {
    return source.slice(this.start, this.end);
  }
}

class Comment implements Span {
  constructor(
    readonly type: 'Block' | 'Line',
    readonly value: string,
    readonly start: number,
    readonly end: number,
  ) {}
}

const nodePrototype: unknown = Object.getPrototypeOf(Parser.parse('', { ecmaVersion: 'latest' }));

for (const prototype of [nodePrototype, Token.prototype, Comment.prototype]) {
  Object.defineProperties(prototype, {
    range: {
      get(this: Span) {
        return [this.start, this.end];
      },
    },
    loc: {
      get(this: Span) {
        return { start: positionAt(this.start), end: positionAt(this.end) };
      },
    },
  });
}

function parse(text: string, { sourceType }: { sourceType: 'module' | 'commonjs' }): unknown {
  source = text;
  lineStarts = undefined;
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  try {
    const program = JsxParser.parse(text, {
      ecmaVersion: 'latest',
      sourceType: sourceType === 'module' ? 'module' : 'script',
      allowReturnOutsideFunction: sourceType === 'commonjs',
      onToken({ type, start, end }) {
        if (end === start) return;
        tokens.push(new Token(type === tokTypes.num ? 'Numeric' : 'Other', start, end));
      },
      onComment(isBlock, value, start, end) {
        comments.push(new Comment(isBlock ? 'Block' : 'Line', value, start, end));
      },
    });
    return Object.assign(program, { tokens, comments });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    const { line, column } = positionAt(Number(error.pos));
    const message = error.message.replace(/ \(\d+:\d+\)$/, '');
    throw Object.assign(error, { message, lineNumber: line, column: column + 1 });
  }
}

export const javascriptParser = { meta: { name: 'realbits-acorn' }, parse } as Linter.Parser;
