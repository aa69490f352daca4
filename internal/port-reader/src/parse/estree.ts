// ESLint's default parser is acorn too, but it stores a `loc` and a `range` on every node and
// token. In a data table those are most of the memory, and few are ever read. Here they are getters.
import { Lines, type Position } from '@realbits/utils';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import { tokTypes, type Node } from 'acorn';
import type { Linter } from 'eslint';
import { parseWithAcorn, type Dialect } from './acorn.js';

class Span {
  type = '';
  end = 0;
  readonly #lines: Lines;

  constructor(
    lines: Lines,
    readonly start: number,
  ) {
    this.#lines = lines;
  }

  get range(): [number, number] {
    return [this.start, this.end];
  }

  get loc(): { start: Position; end: Position } {
    return { start: this.#lines.positionAt(this.start), end: this.#lines.positionAt(this.end) };
  }

  protected get text(): string {
    return this.#lines.text.slice(this.start, this.end);
  }
}

/** The rules tell tokens apart by their text, and by whether they are numbers. */
class Token extends Span {
  get value(): string {
    return this.text;
  }
}

function parse(text: string, dialect: Dialect): unknown {
  const lines = new Lines(text);
  const tokens: Token[] = [];
  const comments: Span[] = [];
  /** After backtracking, the parser reports again what it has reported. */
  function append<Each extends Span>(list: Each[], span: Each, type: string, end: number): void {
    while ((list.at(-1)?.end ?? 0) > span.start) list.pop();
    span.type = type;
    span.end = end;
    list.push(span);
  }
  try {
    const isJavaScript = dialect.language === 'js';
    const program = parseWithAcorn(text, dialect, {
      ...(isJavaScript
        ? { createNode: (start) => new Span(lines, start) as unknown as Node }
        : { located: true }),
      onToken({ type, start, end }) {
        if (end > start)
          append(tokens, new Token(lines, start), type === tokTypes.num ? 'Numeric' : 'Other', end);
      },
      onComment(isBlock, value, start, end) {
        append(
          comments,
          Object.assign(new Span(lines, start), { value }),
          isBlock ? 'Block' : 'Line',
          end,
        );
      },
    });
    return Object.assign(program, { tokens, comments });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    const { line, column } = lines.positionAt(Number(error.pos));

    throw Object.assign(error, { lineNumber: line, column: column + 1 });
  }
}

// The standard nodes, with their types and decorators. ESLint looks into all keys of the others,
// which differ from typescript-eslint's.
export const STANDARD_KEYS = Object.fromEntries(
  Object.entries(visitorKeys).filter(([type]) => !type.startsWith('TS')),
);

export function acornParser(dialect: Dialect): Linter.Parser {
  const keys = dialect.language === 'js' ? {} : { visitorKeys: STANDARD_KEYS };
  const parseForESLint = (text: string): unknown => ({ ast: parse(text, dialect), ...keys });
  return { meta: { name: 'realbits-acorn' }, parseForESLint } as Linter.Parser;
}
