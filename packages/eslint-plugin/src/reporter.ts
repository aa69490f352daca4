// Reports a difference, unless `realbits-accepted.json` has it.
import { parse } from 'node:path';
import { placesOf } from '@realbits/port-reader';
import { Allowance, entriesOf, storedPathOf, type Config } from '@realbits/settings';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintRecord, Origin } from './lint-record.js';
import type { LintedFile } from './rule.js';

export interface Subject {
  readonly node: TSESTree.Node;
  /** The two values, in a form that no formatter changes. They are stored, so that form is fixed. */
  readonly port: string;
  readonly c: string;
  readonly origin?: Origin;
}

export type Report<MessageId extends string> = (
  descriptor: TSESLint.ReportDescriptor<MessageId>,
  subject: Subject,
) => void;

export function reporterFor<MessageId extends string>(
  context: Pick<TSESLint.RuleContext<MessageId, unknown[]>, 'report' | 'sourceCode'>,
  rule: string,
  path: string,
  config: Config | undefined,
  { reported }: LintRecord,
): Pick<LintedFile<MessageId>, 'report' | 'accept'> {
  let allowance: Allowance | undefined;
  function record(
    descriptor: TSESLint.ReportDescriptor<MessageId>,
    { node, port, c, origin }: Subject,
    mustBeAccepted: boolean,
  ): boolean {
    allowance ??= new Allowance(config ? entriesOf(config, path) : []);
    const [place, shortPlace] = placesOf(node, parse(path).name);
    const difference = { file: storedPathOf(config, path), rule, place, shortPlace, port, c };
    const acceptedBy = allowance.take(difference);
    if (mustBeAccepted && !acceptedBy) return false;
    const { loc } = descriptor;
    const start =
      loc && 'start' in loc ? context.sourceCode.getIndexFromLoc(loc.start) : node.range[0];
    const end = loc && 'end' in loc ? context.sourceCode.getIndexFromLoc(loc.end) : node.range[1];
    reported.push({
      range: [start, end],
      messageId: descriptor.messageId,
      origin,
      difference,
      acceptedBy,
    });
    if (!acceptedBy) context.report(descriptor);
    return true;
  }
  return {
    report: (descriptor, subject) => void record(descriptor, subject, false),
    accept: (descriptor, subject) => record(descriptor, subject, true),
  };
}
