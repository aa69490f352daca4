// Which statement of the C each statement of the port stands for, when both are run.
import { looseName, stepsOf, type FunctionMatch, type Step } from '@realbits/compare';
import type { Description } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import { counterpartOf } from './counterpart.js';
import type { PortFile } from './port-file.js';

export type Match = Pick<FunctionMatch, 'ours' | 'theirs' | 'steps' | 'renames' | 'hasSameName'> & {
  readonly original: { readonly description: Description };
};

export const kindOf = ({ keyword }: Step): string => (keyword === 'while' ? 'if' : keyword);

export function variableOf({ target }: Step): string | undefined {
  let place = target;
  while (place?.kind === 'operator') place = place.operands[0];
  return place?.kind === 'name' ? place.text : undefined;
}

const COMPLEMENTS = new Set(['< >=', '<= >', '!= ==']);

function isNegation(...steps: [Step, Step]): boolean {
  const operators = steps.map(({ value }) =>
    value.kind === 'operator' ? value.operator.slice(0, 2) : '',
  );
  return kindOf(steps[0]) === 'if' && COMPLEMENTS.has(operators.sort().join(' '));
}

const guards = (step: Step | undefined, next: Step): step is Step =>
  step?.keyword === 'if' && step.statement.body === next.statement.block;

/** Two conditions may be written quite otherwise. They are one if they guard the same statement. */
function pairByGuarded(
  mine: readonly Step[],
  others: readonly Step[],
  partners: Map<Step, Step>,
): void {
  const owners = new Map([...partners].map(([step, partner]) => [partner, step]));
  for (const next of mine.toReversed()) {
    const nextInC = partners.get(next);
    const [step, partner] = [mine[next.index - 1], nextInC && others[nextInC.index - 1]];
    if (!nextInC || !guards(step, next) || !guards(partner, nextInC)) continue;
    const owner = owners.get(partner);
    if (owner && partners.get(owner) === partner) partners.delete(owner);
    partners.set(step, partner);
    owners.set(partner, step);
  }
}

/** A wrong statement may be too unlike C's to be lined up. Between two that are, like goes with like, in order. */
export function partnersIn({ ours, theirs, steps, renames }: Match): Map<Step, Step> {
  const partners = new Map<Step, Step>();
  const [mine, others] = [stepsOf(ours), stepsOf(theirs)];
  const keyOf = (step: Step): string => {
    const name = looseName(variableOf(step) ?? '');
    return `${kindOf(step)} ${renames.get(name) ?? name}`;
  };
  let [from, fromInC] = [0, 0];
  function fill(to: number, toInC: number): void {
    const candidates = groupBy(
      others.slice(fromInC, toInC).filter((step) => !steps.has(step)),
      keyOf,
    );
    for (const [key, group] of groupBy(mine.slice(from, to), keyOf)) {
      const like = candidates.get(key);
      if (like?.length === group.length)
        group.forEach((step, at) => partners.set(step, like[at] as Step));
    }
    [from, fromInC] = [to + 1, toInC + 1];
  }
  for (const step of mine) {
    const partner = steps.get(step)?.theirs;
    if (!partner) continue;
    fill(step.index, partner.index);
    if (kindOf(partner) === kindOf(step)) partners.set(step, partner);
  }
  fill(mine.length, others.length);
  pairByGuarded(mine, others, partners);
  // A condition that is negated and has its branches swapped is right, and C's value would mislead it.
  const isTurned = ([step, partner]: [Step, Step]): boolean =>
    isNegation(step, partner) &&
    partners.get(mine[step.index + 1] as Step) !== others[partner.index + 1];
  for (const [step] of [...partners].filter(isTurned)) partners.delete(step);
  return partners;
}

/** A short function may be paired by its name alone, with nothing lined up. */
export function matchesIn(file: PortFile): Match[] {
  const { port, comparison } = file.compared;
  return port.routines
    .filter(({ name, start }) => name && file.functions.has(start))
    .flatMap((ours): Match[] => {
      const own = comparison.alignment.functions.filter((each) => each.ours === ours);
      const sure = own.filter(({ isFirst, isSure }) => isFirst && isSure);
      const named = counterpartOf(file, ours);
      if (!named?.isNamed || sure.some(({ theirs }) => theirs === named.theirs)) return sure;
      const { theirs, original: description } = named;
      const bare = {
        ours,
        theirs,
        original: { description },
        steps: new Map(),
        renames: new Map(),
      };
      return [{ ...(own.find((each) => each.theirs === theirs) ?? bare), hasSameName: true }];
    });
}
