/** What keeps hostile or generated C from costing much time or memory. docs/reading-c.md lists them. */
export const LIMITS = {
  includeDepth: 200,
  includes: 10_000,
  /** Of brackets, of `#if`s, and of macro calls inside arguments. */
  nesting: 256,
  /** Of operators and statements inside each other. */
  treeDepth: 1000,
  /** Tokens that macros and repeated includes may add, beyond eight for each that is written. */
  expansion: 1_000_000,
  /** Tokens of one declaration, not counting the plain numbers of its tables. */
  declaration: 1_000_000,
  /** In one declaration. */
  syntaxErrors: 1000,
  readings: 24,
} as const;

/** The source is past a limit. The message can follow the file's name. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}
