import type { TSESTree } from '@typescript-eslint/utils';

// No rule gives way to another's report, since it cannot know that report's severity, or whether
// it is shown. This is no report: it is the C source proving that a literal is right.

const settledByFile = new WeakMap<TSESTree.Program, (literal: TSESTree.Node) => boolean>();

/** `match-c-source` calls this on `Program`, before any rule sees a literal. */
export function settle(ast: TSESTree.Program, isSettled: (node: TSESTree.Node) => boolean): void {
  settledByFile.set(ast, isSettled);
}

/** The tree may be linted again under other settings. */
export function unsettle(ast: TSESTree.Program): void {
  settledByFile.delete(ast);
}

/** Whether the C source shows that C has the very bits of this literal. */
export function isSettled(ast: TSESTree.Program, literal: TSESTree.Node): boolean {
  return settledByFile.get(ast)?.(literal) ?? false;
}
