// A counterexample in words: "for nq = 1, n is 0.5 here and 0 in C".
import { nodeOf, textOf } from '@realbits/aligner';
import type { Fault, Term } from '@realbits/compare';
import type { Numeric } from '@realbits/description';
import type { SourceCode } from '@realbits/port-reader';
import { oneLine } from '../c-source/wording.js';

const MOST_ONES = 3;

const inputsIn = (term: Term): Term[] =>
  term.kind === 'input' ? [term] : term.operands.flatMap(inputsIn);

function describeInputs({ counterexample, port, repair }: Fault, sourceCode: SourceCode): string {
  const named = new Map<string, string>();
  for (const input of [...inputsIn(port), ...inputsIn(repair)]) {
    const value = counterexample.inputs.get(input.key);
    const own = input.isInlined ? input : { ...input, casts: undefined };
    if (value !== undefined && !named.has(input.key))
      named.set(input.key, `${oneLine(textOf(own, sourceCode))} = ${value}`);
  }
  const all = [...named.values()];
  const others = all.filter((each) => !each.endsWith(' = 1'));
  if (all.length - others.length <= MOST_ONES) return all[0] ? `for ${all.join(', ')}, ` : '';
  return others[0]
    ? `for ${others.join(', ')} and 1 for every other input, `
    : 'for 1 as every input, ';
}

function describeSubject({ port, match, isTest }: Fault, sourceCode: SourceCode): string {
  const { target, value, keyword } = match.port;
  if (port.source !== value || isTest) return `${oneLine(textOf(port, sourceCode))} is`;
  if (!target) return keyword === 'return' ? 'the result is' : 'the value is';
  const node = nodeOf({ ...port, source: target });
  const name = node
    ? oneLine(sourceCode.getText(node))
    : 'text' in target
      ? target.text
      : 'the value';
  return `${name} ${inputsIn(port).some((each) => textOf(each, sourceCode) === name) ? 'becomes' : 'is'}`;
}

/** With as few digits as tell the two apart. */
function describeResults(port: number, c: Numeric): [string, string] {
  for (let digits = 6; digits < 17; digits++) {
    const short = (value: Numeric): string =>
      typeof value === 'bigint' || Number.isInteger(value)
        ? String(value)
        : String(Number(value.toPrecision(digits)));
    if (short(port) !== short(c)) return [short(port), short(c)];
  }
  return [String(port), String(c)];
}

export function describeCounterexample(fault: Fault, sourceCode: SourceCode): string {
  const { port, c } = fault.counterexample;
  const [here, there] = fault.isTest ? [!!port, !!c] : describeResults(port, c);
  return `${describeInputs(fault, sourceCode)}${describeSubject(fault, sourceCode)} ${here} here and ${there} in C`;
}
