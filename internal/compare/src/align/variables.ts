// Variables get their counterparts from the steps that are already aligned.
import { walk, type Constant, type Routine, type Word } from '@realbits/description';
import { memoize } from '@realbits/utils';
import { looseName, splitPrefixes } from '../names.js';
import type { Profile, Renames } from './profile.js';

export interface Vocabulary {
  /** Each name with one of its uses, a plain variable if there is one. A parameter may have none. */
  readonly variables: ReadonlyMap<string, Word | undefined>;
  /** The named constants that it uses, also without their prefixes. */
  readonly constants: ReadonlyMap<string, Constant>;
  readonly calls: ReadonlySet<string>;
}

export const vocabularyOf = memoize(({ parameters, statements }: Routine): Vocabulary => {
  const variables = new Map<string, Word | undefined>(
    parameters.map((name) => [looseName(name), undefined]),
  );
  const constants = new Map<string, Constant>();
  const calls = new Set<string>();
  function addConstant(constant: Constant): void {
    const { name, parts } = constant;
    if (!name)
      return parts?.operands.forEach((each) => each.kind === 'constant' && addConstant(each));
    for (const { stem } of splitPrefixes(name))
      if (!constants.has(stem)) constants.set(stem, constant);
    constants.set(looseName(name), constant);
  }
  for (const { expression } of statements) {
    walk(expression, (each) => {
      if (each.kind === 'constant') addConstant(each);
      if (each.kind === 'call') calls.add(looseName(each.operator));
      if (each.kind === 'name') {
        const name = looseName(each.text);
        const known = variables.get(name);
        if (!known || known.owner) variables.set(name, each);
      }
      return each.kind !== 'list' || each.entries.length < 100;
    });
  }
  return { variables, constants, calls };
});

const isInCapitals = (routine: Routine, name: string): boolean =>
  /^[A-Z][A-Z\d_]{3,}$/.test(vocabularyOf(routine).variables.get(name)?.text ?? '');

/** Each pair of steps with the same tree votes for the names that stand opposite each other. */
export function findRenames(
  lined: readonly (readonly [Profile, Profile])[],
  port: Routine,
  c: Routine,
): Renames {
  const votes = new Map<string, Map<string, number>>();
  let isRenamed = false;
  for (const [own, other] of lined.filter(([a, b]) => a.keyWithoutNames === b.keyWithoutNames)) {
    isRenamed ||= own.key !== other.key;
    // `n *= a` and `n *= b` look alike whatever `a` and `b` are, so a step as short as these has half a vote.
    const isPlain = new Set(own.variables).size + own.constants.length > 2;
    own.variables.forEach((name, at) => {
      const counts = votes.get(name) ?? new Map<string, number>();
      const opposite = other.variables[at] ?? '';
      votes.set(
        name,
        counts.set(
          opposite,
          (counts.get(opposite) ?? 0) +
            (isPlain || name.includes(opposite) || opposite.includes(name) ? 1 : 0.5),
        ),
      );
    });
  }
  const renames = new Map<string, string>();
  for (const [name, counts] of isRenamed ? votes : []) {
    const [[best, most] = ['', 0], [, second] = ['', 0]] = [...counts].sort((a, b) => b[1] - a[1]);
    // One vote for a name that both sides also use otherwise may be the very typo that we look for.
    const isNew = !vocabularyOf(c).variables.has(name) && !vocabularyOf(port).variables.has(best);
    // A name in capitals is a constant from another file, and a counterexample may not choose its value.
    if (isInCapitals(port, name) && !isInCapitals(c, best)) continue;
    if (best !== name && most > second && most >= (isNew ? 1 : 2)) renames.set(name, best);
  }
  return renames;
}
