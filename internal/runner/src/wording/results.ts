// A test case and its two outcomes in words. They are stored in accepted entries, so their form is fixed.
import { firstFarOutput, firstUnequalOutput } from '../compare/outcomes.js';
import { RESULT_PATH, usesBigInts } from '../model/binding.js';
import type { Execution } from '../model/outcome.js';
import { spell, type Value } from '../model/scalar.js';
import type { Slot } from '../model/shape.js';
import { outputsOfCase, type TestCase } from '../model/test-case.js';
import { argumentsOf } from '../port/marshal.js';

/** A float is written in full: its shortest digits would be another double to the port. */
function argumentText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(argumentText).join(', ')}]`;
  if (typeof value !== 'object')
    return value === undefined ? 'undefined' : spell(value as Value | boolean);
  return `{ ${Object.entries(value ?? {})
    .map(([name, each]) => `${name}: ${argumentText(each)}`)
    .join(', ')} }`;
}

export const callsText = (testCase: TestCase): string =>
  testCase
    .map(
      (call) =>
        `${call.binding.port.name}(${Array.from(argumentsOf(call), argumentText).join(', ')})`,
    )
    .join('; ');

/** The output that tells most: one that differs, or else one that is only close. */
function shownOutputOf({ testCase, port, c, spreads }: Execution): number {
  if (port.status !== 'answered') return port.status === 'noNumber' ? port.output : 0;
  const outputs = outputsOfCase(testCase);
  const far = firstFarOutput(outputs, port.values, c.values, spreads);
  return far >= 0 ? far : Math.max(0, firstUnequalOutput(outputs, port.values, c.values));
}

/** What each side has made of the test case. */
export function resultsOf(execution: Execution): { port: string; c: string } {
  const { testCase, port, c } = execution;
  const at = shownOutputOf(execution);
  const { path, type } = outputsOfCase(testCase)[at] as Slot;
  const is = path === RESULT_PATH ? 'is' : `gives ${path} =`;
  const said = (): string => {
    if (port.status === 'answered') return `${is} ${spell(port.values[at] as Value, type)}`;
    if (port.status === 'noNumber') return `${is} ${port.text}`;
    if (port.status === 'threw') return `throws ${port.text}`;
    return port.status === 'tooLong' ? 'does not end' : 'crashes';
  };
  const inC = (c.valuesAsBuilt ?? c.values)[at] as Value;
  const isAsNumber = !usesBigInts(testCase[0].binding) && Number.isSafeInteger(Number(inC));
  return {
    port: `${callsText(testCase)} ${said()}`,
    c: spell(isAsNumber ? Number(inC) : inC, type),
  };
}

export function resultsText(execution: Execution): string {
  const { port, c } = resultsOf(execution);
  return `${port} here and ${execution.port.status === 'answered' ? '' : 'is '}${c} in C`;
}
