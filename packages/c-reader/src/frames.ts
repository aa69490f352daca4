import type { Definition } from './model.js';
import type { CType } from './types.js';

/** What an initialiser or an assignment stores into. */
export interface Target {
  readonly name: string | undefined;
  readonly type: CType;
  readonly declared: boolean;
  /** Index of the first token of the value. */
  readonly valueStart: number;
}

/** What has been seen of the current statement, or of one part of it between commas. */
export interface Statement {
  specifiers?: readonly string[];
  declarator?: { readonly name: string; readonly index: number; readonly type: CType } | undefined;
  /** The last name outside brackets: `t` in `t[i] = …`. */
  lastName?: string | undefined;
  target?: Target | undefined;
}

interface Scoped {
  /** The enclosing function, and what it returns. */
  readonly scope: { readonly name: string; readonly type: CType } | undefined;
}

export interface CodeFrame extends Scoped {
  readonly kind: 'block' | 'enum' | 'brackets';
  statement: Statement;
}

/** The braces of an initialiser. */
export interface ListFrame extends Scoped {
  readonly kind: 'list';
  readonly type: CType;
  readonly table: Definition | undefined;
  /** Index of the first token of the current entry's value. */
  valueStart: number;
  /** The member that a designator named. */
  member: string | undefined;
  /** The current entry is already in the table. */
  recorded: boolean;
}

export type Frame = CodeFrame | ListFrame;
