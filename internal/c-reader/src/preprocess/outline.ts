import { LimitError, LIMITS } from '../limits.js';
import { tokenize } from './lexer.js';
import type { SourceFile, Token } from './token.js';

export interface Directive {
  readonly kind: 'directive';
  readonly name: string;
  readonly tokens: readonly Token[];
}

export interface Branch {
  /** `if`, `ifdef`, `elif`, `else` and so on. */
  readonly head: Directive;
  readonly blocks: Block[];
}

/** Its last branch is always an `else`, if only an empty one. */
export interface Conditional {
  readonly kind: 'conditional';
  readonly file: SourceFile;
  readonly branches: Branch[];
}

export type Block = { readonly kind: 'code'; readonly tokens: Token[] } | Directive | Conditional;

export interface Outline {
  readonly blocks: readonly Block[];
  readonly tokenCount: number;
}

const startsDirective = (token: Token): boolean => token.text === '#' && token.gap === 'newline';

function close({ branches }: Conditional): void {
  if (branches.at(-1)?.head.name === 'else') return;
  branches.push({ head: { kind: 'directive', name: 'else', tokens: [] }, blocks: [] });
}

/** A file as code, directives and nested conditionals. It is the same under every reading. */
export function outlineOf(file: SourceFile): Outline {
  const tokens = tokenize(file);
  const top: Block[] = [];
  const open: Conditional[] = [];
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    const blocks = open.at(-1)?.branches.at(-1)?.blocks ?? top;
    if (!startsDirective(tokens[start] as Token)) {
      while (end < tokens.length && !startsDirective(tokens[end] as Token)) end++;
      blocks.push({ kind: 'code', tokens: tokens.slice(start, end) });
      continue;
    }
    while (end < tokens.length && tokens[end]?.gap !== 'newline') end++;
    const name = (end > start + 1 && tokens[start + 1]?.text) || '';
    const head: Directive = { kind: 'directive', name, tokens: tokens.slice(start + 2, end) };
    if (/^if(?:n?def)?$/.test(name)) {
      const branches = [{ head, blocks: [] }];
      const conditional: Conditional = { kind: 'conditional', file, branches };
      blocks.push(conditional);
      if (open.push(conditional) > LIMITS.nesting) {
        throw new LimitError(`its #if directives nest more than ${LIMITS.nesting} deep`);
      }
    } else if (/^el(?:se|if(?:n?def)?)$/.test(name)) {
      open.at(-1)?.branches.push({ head, blocks: [] });
    } else if (name === 'endif') open.splice(-1).forEach(close);
    else blocks.push(head);
  }
  open.forEach(close);
  return { blocks: top, tokenCount: tokens.length };
}

/** The code and directives in blocks, those of every branch included. */
export function flatten(blocks: readonly Block[]): Exclude<Block, Conditional>[] {
  return blocks.flatMap((block) =>
    block.kind === 'conditional' ? block.branches.flatMap((each) => flatten(each.blocks)) : block,
  );
}
