// Reads a call as a person or an accepted entry has written it. Nothing of the text is ever run.
import { TEST_RULE } from '@realbits/settings';
import { count } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isIdentical } from '../compare/tolerances.js';
import type { Binding } from '../model/binding.js';
import { spell, storedAs, type Value } from '../model/scalar.js';
import type { TestCase } from '../model/test-case.js';
import type { FunctionPair } from '../reading/port-file.js';

export interface ParsedCall {
  readonly name: string;
  readonly args: readonly (Value | undefined)[];
}

function parseArgument(text: string): Value | undefined {
  if (text === 'true' || text === 'false') return Number(text === 'true');
  if (text === 'undefined') return undefined;
  const [, sign, digits = '', big] = /^([-+]?)(.+?)(n?)$/.exec(text.replaceAll('_', '')) ?? [];
  if (
    digits !== 'NaN' &&
    (!digits || Number.isNaN(Number(digits)) || (big && !/^(?:\d+|0x\w+)$/i.test(digits)))
  )
    throw new Error(`"${text}" is no number or boolean. A call is written as f(0.5, -1, true).`);
  const size = big ? BigInt(digits) : Number(digits);
  return sign === '-' ? -size : size;
}

export function parseCall(text: string): ParsedCall {
  const [, name, list = ''] = /^\s*([\w$]+)\s*\((.*)\)\s*;?\s*$/s.exec(text) ?? [];
  if (!name) throw new Error(`"${text}" is no call. It is written as f(0.5, -1, true).`);
  return {
    name,
    args: list.trim() ? list.split(',').map((each) => parseArgument(each.trim())) : [],
  };
}

/** `patterns` are the port's parameters. An argument that is left out has its default, if that is a literal. */
export function testCaseOf(
  { name, args }: ParsedCall,
  binding: Binding,
  patterns: readonly TSESTree.Parameter[],
): TestCase {
  if (args.length > patterns.length)
    throw new Error(
      `${name} has ${count(patterns.length, 'parameter')}, and the call has ${args.length}.`,
    );
  const values = binding.parameters.map(({ name: parameter, form, shape }) => {
    const pattern = patterns[form.index];
    const hasDefault = pattern?.type === 'AssignmentPattern' && pattern.right.type === 'Literal';
    const value =
      args[form.index] ??
      (hasDefault ? Number((pattern.right as TSESTree.Literal).value) : undefined);
    if (value === undefined || shape.kind !== 'number')
      throw new Error(`the call of ${name} has no value for ${parameter}.`);
    const stored = storedAs(value, shape.type);
    if (shape.type.kind === 'integer' && !isIdentical(value, stored, shape.type))
      throw new Error(
        `${parameter} is ${shape.type.name} in C, which cannot hold ${spell(value)}.`,
      );
    return stored;
  });
  return [{ binding, values }];
}

/** The counterexamples of the accepted entries. They are tried again, whatever the seed. */
export function acceptedCasesOf({ file, node }: FunctionPair, binding: Binding): TestCase[] {
  return (file.config?.accepted ?? []).flatMap(({ rule, port }): TestCase[] => {
    if (rule !== TEST_RULE || !port.startsWith(`${binding.port.name}(`)) return [];
    try {
      return [testCaseOf(parseCall(port.slice(0, port.indexOf(')') + 1)), binding, node.params)];
    } catch {
      // The function has other parameters now, so the entry is stale.
      return [];
    }
  });
}
