// Binds all the functions of the port, and chooses among those that compete.
import { looseName } from '@realbits/compare';
import type { Signature } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import { NotRun } from '../model/not-run.js';
import type { FunctionPair, PortFile } from '../reading/port-file.js';
import { REASONS } from '../wording/reasons.js';
import { bind, refusalOf, type BoundFunction } from './bind.js';
import { namesOfParameters } from './places.js';

/** In the order of the files. */
export type Plan = Map<FunctionPair, BoundFunction | NotRun>;

const isBound = (each: BoundFunction | NotRun | undefined): each is BoundFunction =>
  !!each && !(each instanceof NotRun);

/** How many of C's parameters the port has by name, and how many steps are aligned. */
function likenessOf({ file, node, port, c }: FunctionPair): { names: number; steps: number } {
  const names = namesOfParameters(node).map(looseName);
  const match = file.aligned.comparison.alignment.functions.find(
    (each) => each.port === port && each.c === c,
  );
  return {
    names: c.parameters.filter((name) => names.includes(looseName(name))).length,
    steps: match?.steps.size ?? 0,
  };
}

/** A port may wrap its function in another of that name, with other conventions: `rate` for `scale`. */
function betterRivalOf(
  bound: BoundFunction,
  rivals: readonly BoundFunction[],
): BoundFunction | undefined {
  const own = rivals[1] && likenessOf(bound);
  if (!own || own.names >= bound.binding.parameters.length) return undefined;
  return rivals.find((rival) => {
    const { names, steps } = likenessOf(rival);
    return (names - own.names || steps - own.steps) > 0;
  });
}

/** `signatureOf` gives the types as the compiler sees them. */
export function planOf(
  pairs: readonly FunctionPair[],
  files: readonly PortFile[],
  signatureOf: (pair: FunctionPair) => Signature,
  entry = 0,
): Plan {
  const plan: Plan = new Map(
    pairs.map((pair) => [pair, refusalOf(pair) ?? bind(pair, signatureOf(pair), files, entry)]),
  );
  const byCFunction = groupBy(
    [...plan.values()].filter(isBound).filter(({ isSure }) => isSure),
    ({ cFile, c }) => `${cFile.description.path} ${c.start}`,
  );
  // A file is asked for a function by its name, so it can offer only one of each name.
  for (const namesakes of groupBy(
    pairs.filter(({ isSure }) => isSure),
    ({ file, port }) => `${file.path} ${port.name}`,
  ).values()) {
    const kept = namesakes.find((pair) => isBound(plan.get(pair))) ?? namesakes[0];
    for (const pair of namesakes) if (pair !== kept) plan.delete(pair);
  }
  for (const [pair, bound] of plan) {
    if (!isBound(bound) || !bound.isSure) continue;
    const better = betterRivalOf(
      bound,
      byCFunction.get(`${pair.cFile.description.path} ${pair.c.start}`) ?? [],
    );
    if (better)
      plan.set(pair, new NotRun(REASONS.hasRival(better.port.name, better.file.path, pair.c.name)));
  }
  return plan;
}
