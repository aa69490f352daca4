// An input as a call of the port's function, and back.
import { count } from '@realbits/utils';
import type { Subject } from './plan/subjects.js';
import type { Argument } from './port/messages.js';
import { isIdentical, spell, storedAs, type Input, type Value } from './values.js';

export function argumentsOf(
  { parameters }: Subject,
  input: Input,
  hasBigInts: boolean,
): Argument[] {
  const args: Argument[] = [];
  parameters.forEach(({ place, isFlag }, at) => {
    const value = input[at] as Value;
    args[place] = isFlag ? Boolean(value) : hasBigInts ? value : Number(value);
  });
  return args;
}

export function callText(subject: Subject, input: Input, hasBigInts: boolean): string {
  const args = Array.from<Argument | undefined>(argumentsOf(subject, input, hasBigInts));
  // A float is written in full: its shortest digits would be another double to the port.
  return `${subject.ours.name}(${args.map((each) => (each === undefined ? 'undefined' : spell(each))).join(', ')})`;
}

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

/** Nothing of the text is ever run. */
export function parseCall(text: string): ParsedCall {
  const [, name, list = ''] = /^\s*([\w$]+)\s*\((.*)\)\s*;?\s*$/s.exec(text) ?? [];
  if (!name) throw new Error(`"${text}" is no call. It is written as f(0.5, -1, true).`);
  return {
    name,
    args: list.trim() ? list.split(',').map((each) => parseArgument(each.trim())) : [],
  };
}

/** An argument that is left out has the port's default, if that is a literal. */
export function inputOf({ parameters, node }: Subject, { name, args }: ParsedCall): Input {
  if (args.length > node.params.length)
    throw new Error(
      `${name} has ${count(node.params.length, 'parameter')}, and the call has ${args.length}.`,
    );
  return parameters.map(({ name: parameter, place, type }) => {
    const pattern = node.params[place];
    const value =
      args[place] ??
      (pattern?.type === 'AssignmentPattern' && pattern.right.type === 'Literal'
        ? Number(pattern.right.value)
        : undefined);
    if (value === undefined) throw new Error(`the call of ${name} has no value for ${parameter}.`);
    const stored = storedAs(value, type);
    if (type.kind === 'integer' && !isIdentical(value, stored, type))
      throw new Error(`${parameter} is ${type.name} in C, which cannot hold ${spell(value)}.`);
    return stored;
  });
}
