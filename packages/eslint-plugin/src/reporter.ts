// Reports a difference, unless `realbits-accepted.json` has it.
import { parse, relative } from 'node:path';
import { groupBy, perObject } from '@realbits/collections';
import { withSlashes } from '@realbits/files';
import { isFunction, lastName, memberName, scopeName } from '@realbits/port-reader';
import { Allowance, type Config } from '@realbits/settings';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Origin, Outcome } from './outcome.js';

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

function ownName(node: TSESTree.Node): string | undefined {
  if (node.type === 'VariableDeclarator' || node.type === 'TSEnumMember') return lastName(node.id);
  if (node.type === 'Property' || node.type === 'PropertyDefinition') return memberName(node);
  if (node.type !== 'AssignmentExpression' && node.type !== 'AssignmentPattern') return undefined;
  let place: TSESTree.Node = node.left;
  while (place.type === 'MemberExpression' && place.computed) place = place.object;
  return lastName(place);
}

/** As in `decode: table.gain`, or `decode: if` where nothing is given a value. */
function placeName(node: TSESTree.Node, fileName: string): string {
  const names: string[] = [];
  let each: TSESTree.Node | undefined = node;
  for (; each && !isFunction(each) && !each.type.endsWith('Statement'); each = each.parent)
    names.unshift(ownName(each) ?? '');
  const keyword = /^(?:If|For|While|Switch|Return)(?=Statement)/
    .exec(each?.type ?? '')?.[0]
    .toLowerCase();
  return [scopeName(node, fileName), names.filter(Boolean).join('.') || keyword]
    .filter(Boolean)
    .join(': ');
}

const entriesByFile = perObject(({ accepted }: Config) => groupBy(accepted, ({ file }) => file));

export function reporterFor<MessageId extends string>(
  context: Pick<TSESLint.RuleContext<MessageId, unknown[]>, 'report' | 'sourceCode'>,
  rule: string,
  path: string,
  config: Config | undefined,
  { reported }: Outcome,
): Report<MessageId> {
  let allowance: Allowance | undefined;
  return (descriptor, { node, port, c, origin }) => {
    const file = withSlashes(relative(config?.folder ?? '', path));
    allowance ??= new Allowance((config && entriesByFile(config).get(file)) ?? []);
    const difference = { file, rule, place: placeName(node, parse(path).name), port, c };
    const acceptedBy = allowance.take(difference);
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
  };
}
