// The last pass of an alignment. It pairs the steps that are too unlike to be aligned by their
// tokens, as a wrong statement may be. Only running both sides can confirm such a pair.
import { groupBy } from '@realbits/utils';
import { looseName } from '../names.js';
import type { FunctionMatch } from './alignment.js';
import { stepsOf, type Step } from './steps.js';

export type AlignedFunctions = Pick<FunctionMatch, 'port' | 'c' | 'steps' | 'renames'>;

/** A loop's condition is a condition like any other. */
export const kindOfStep = ({ keyword }: Step): string => (keyword === 'while' ? 'if' : keyword);

/** The variable that a step stores to, or into an element or a member of. */
export function storedVariableOf({ target }: Step): string | undefined {
  let place = target;
  while (place?.kind === 'operator') place = place.operands[0];
  return place?.kind === 'name' ? place.text : undefined;
}

const COMPLEMENTS = new Set(['< >=', '<= >', '!= ==']);

function isNegation(...steps: [Step, Step]): boolean {
  const operators = steps.map(({ value }) =>
    value.kind === 'operator' ? value.operator.slice(0, 2) : '',
  );
  return kindOfStep(steps[0]) === 'if' && COMPLEMENTS.has(operators.sort().join(' '));
}

const guards = (step: Step | undefined, next: Step): step is Step =>
  step?.keyword === 'if' && step.statement.body === next.statement.block;

/** Between two aligned steps, those of one kind and variable are paired in order, if both sides have as many. */
function pairInGaps({ port, c, steps, renames }: AlignedFunctions): Map<Step, Step> {
  const partners = new Map<Step, Step>();
  const [portSteps, cSteps] = [stepsOf(port), stepsOf(c)];
  const keyOf = (step: Step): string => {
    const name = looseName(storedVariableOf(step) ?? '');
    return `${kindOfStep(step)} ${renames.get(name) ?? name}`;
  };
  let [from, fromInC] = [0, 0];
  function fill(to: number, toInC: number): void {
    const candidates = groupBy(
      cSteps.slice(fromInC, toInC).filter((step) => !steps.has(step)),
      keyOf,
    );
    for (const [key, group] of groupBy(portSteps.slice(from, to), keyOf)) {
      const like = candidates.get(key);
      if (like?.length === group.length)
        group.forEach((step, at) => partners.set(step, like[at] as Step));
    }
    [from, fromInC] = [to + 1, toInC + 1];
  }
  for (const step of portSteps) {
    const partner = steps.get(step)?.c;
    if (!partner) continue;
    fill(step.index, partner.index);
    if (kindOfStep(partner) === kindOfStep(step)) partners.set(step, partner);
  }
  fill(portSteps.length, cSteps.length);
  return partners;
}

/** Two conditions may be written quite differently. They are a pair if they guard the same statement. */
function pairByGuarded({ port, c }: AlignedFunctions, partners: Map<Step, Step>): void {
  const [portSteps, cSteps] = [stepsOf(port), stepsOf(c)];
  const owners = new Map([...partners].map(([step, partner]) => [partner, step]));
  for (const next of portSteps.toReversed()) {
    const nextInC = partners.get(next);
    const [step, partner] = [portSteps[next.index - 1], nextInC && cSteps[nextInC.index - 1]];
    if (!nextInC || !guards(step, next) || !guards(partner, nextInC)) continue;
    const owner = owners.get(partner);
    if (owner && partners.get(owner) === partner) partners.delete(owner);
    partners.set(step, partner);
    owners.set(partner, step);
  }
}

/** For each step of the port, the step of C that should have the same value. */
export function completeSteps(functions: AlignedFunctions): Map<Step, Step> {
  const partners = pairInGaps(functions);
  pairByGuarded(functions, partners);
  const [portSteps, cSteps] = [stepsOf(functions.port), stepsOf(functions.c)];
  // A condition that is negated and has its branches swapped is right, though its value is not C's.
  const isInverted = ([step, partner]: [Step, Step]): boolean =>
    isNegation(step, partner) &&
    partners.get(portSteps[step.index + 1] as Step) !== cSteps[partner.index + 1];
  for (const [step] of [...partners].filter(isInverted)) partners.delete(step);
  return partners;
}
