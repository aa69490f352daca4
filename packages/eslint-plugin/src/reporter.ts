import { abbreviate } from '@realbits/common';
import { LiteralError } from '@realbits/converter';
import { DIGIT_LIMIT, parseLiteral, type Literal } from '@realbits/converter/internal';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';

/** What can be said of one literal. Of those that the enabled rules find, only the first is. */
const CAUSES = [
  'unchecked',
  'differs-from-c',
  'equals-c',
  'legacy-mismatch',
  'double-rounding',
  'lossy',
  // The C source shows a difference that one of the rules above describes better.
  'converted-unlike-c',
] as const;

export type Cause = (typeof CAUSES)[number];

export interface Claim {
  readonly cause: Cause;
  /** The value the literal should have, where a rule knows it. */
  readonly expected?: number | undefined;
}

interface Ledger {
  readonly winners: Map<TSESTree.Node, Claim>;
  runningRules: number;
}

export const UNCHECKED_MESSAGE = `{{literal}} was not checked: it has more than ${DIGIT_LIMIT}.`;

const ledgers = new WeakMap<TSESTree.Program, Ledger>();

/**
 * Gives one cause one report, whichever rules are on. Rules make their claims while the file is
 * walked, and each calls `finish` on `Program:exit` to report the ones that won.
 */
export class Reporter<MessageId extends string> {
  private readonly ledger: Ledger;
  private readonly pending: (() => void)[] = [];

  constructor(private readonly context: Context<MessageId | 'unchecked'>) {
    const { ast } = context.sourceCode;
    this.ledger = ledgers.get(ast) ?? { winners: new Map(), runningRules: 0 };
    if (this.ledger.runningRules++ === 0) ledgers.set(ast, this.ledger);
  }

  claim(node: TSESTree.Node, claim: Claim): void {
    const rival = this.ledger.winners.get(node);
    if (!rival || CAUSES.indexOf(claim.cause) < CAUSES.indexOf(rival.cause)) {
      this.ledger.winners.set(node, claim);
    }
  }

  report(
    node: TSESTree.Node,
    claim: Claim,
    report: TSESLint.ReportDescriptor<MessageId | 'unchecked'>,
  ): void {
    this.claim(node, claim);
    this.reportUnless(node, (winner) => winner !== claim, report);
  }

  /** Reports unless the claim that wins the literal already accounts for it. */
  reportUnless(
    node: TSESTree.Node,
    accountsForIt: (winner: Claim) => boolean,
    report: TSESLint.ReportDescriptor<MessageId | 'unchecked'>,
  ): void {
    this.pending.push(() => {
      const winner = this.ledger.winners.get(node);
      if (!winner || !accountsForIt(winner)) this.context.report(report);
    });
  }

  /** The literal's source text, parsed. One past the digit limit is reported instead. */
  parse(node: TSESTree.Literal): Literal | undefined {
    try {
      return parseLiteral(node.raw);
    } catch (error) {
      if (!(error instanceof LiteralError) || error.code !== 'too-many-digits') throw error;
      const data = { literal: abbreviate(node.raw) };
      this.report(node, { cause: 'unchecked' }, { node, messageId: 'unchecked', data });
      return undefined;
    }
  }

  readonly finish = (): void => {
    for (const report of this.pending) report();
    if (--this.ledger.runningRules === 0) ledgers.delete(this.context.sourceCode.ast);
  };
}
