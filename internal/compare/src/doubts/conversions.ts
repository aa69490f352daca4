// Doubts about a truncation that only one side has.
import { isMathFunction, numberType, walk, type Expression } from '@realbits/description';
import { profileOf } from '../align/profile.js';
import { isCondition, isOperator, type Step } from '../align/steps.js';
import type { Fault } from '../differences/fault.js';
import { flowOf, nameOf } from '../formulas/flow.js';
import { inputsOf } from '../formulas/samples.js';
import { termsIn, type Term } from '../formulas/terms.js';
import { looseName } from '../names.js';
import type { Doubt } from './doubt.js';

/** The variables of the dividend, and those that they were last worked out from. */
function dividendVariables({ wrong, match }: Fault): Set<string> {
  const flow = flowOf(match.functions.port);
  const names = termsIn(wrong)
    .filter(({ operator }) => operator === '/')
    .flatMap(({ operands }) => termsIn(operands[0] as Term))
    .flatMap(({ source }) => (source?.kind === 'name' ? looseName(source.text) : []));
  const isArithmetic = (write: Step | undefined): write is Step =>
    write?.value.kind === 'operator' || write?.value.kind === 'name';
  const writes = names.map((name) => flow.lastWrite(name, match.port)).filter(isArithmetic);
  return new Set([...names, ...writes.flatMap((write) => profileOf(write).variables)]);
}

function hasTestedDividend(fault: Fault): boolean {
  if (fault.kind !== 'integerDivision') return false;
  const names = dividendVariables(fault);
  const isTest = (each: Expression): boolean =>
    each.kind === 'call'
      ? !isMathFunction(each.operator)
      : isOperator(each, '%') || isOperator(each, '&');
  const flow = flowOf(fault.match.functions.port);
  return flow.steps.some((step) => {
    // A test says nothing about a variable that has been written since.
    const isCurrent = (name = ''): boolean =>
      names.has(name) && flow.lastWrite(name, step) === flow.lastWrite(name, fault.match.port);
    const isDividend = (each: Expression): boolean =>
      each.kind === 'name' && isCurrent(nameOf(each));
    const { value } = step;
    const isAssertion = value.kind === 'call' && /assert/i.test(value.operator);
    const conditions = isAssertion ? value.operands : isCondition(step) ? [value] : [];
    return conditions.flatMap(partsIn).filter(isTest).flatMap(partsIn).some(isDividend);
  });
}

function partsIn(root: Expression): Expression[] {
  const parts: Expression[] = [];
  walk(root, (each) => parts.push(each));
  return parts;
}

function restsOnUnknownType({ kind, c, match }: Fault): boolean {
  if (kind !== 'addedTruncation') return false;
  const name = nameOf(match.c.target);
  const next = name ? flowOf(match.functions.c).nextReads(name, match.c, 1) : [];
  const isUnknown = (each: Expression | Term | undefined): boolean =>
    !!each && 'type' in each && numberType(each.type).kind === 'other';
  // A cast to a type from a missing header reads as a call.
  const mayCast = ({ value }: Step): boolean => value.kind === 'call' && isUnknown(value);
  return (
    inputsOf(c).some(isUnknown) ||
    [match.c, ...next].some((step) => isUnknown(step.target) || mayCast(step))
  );
}

export const CONVERSION_DOUBTS: readonly Doubt<Fault>[] = [
  {
    holds: hasTestedDividend,
    why: 'The function tests the dividend, so the division may always be exact.',
  },
  { holds: restsOnUnknownType, why: 'A type of the C is not known, and may be an integer.' },
];
