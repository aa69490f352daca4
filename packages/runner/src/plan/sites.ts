// The values of both sides that can be watched, and which of them correspond.
import { groupBy } from '@realbits/collections';
import { looseName, stepsOf, type FunctionMatch, type Step } from '@realbits/compare';
import type { Description, Routine } from '@realbits/description';
import { realPathOf } from '@realbits/files';
import { isFunction, nodesOf } from '@realbits/port-reader';
import type { TSESTree } from '@typescript-eslint/utils';
import type { CSite } from '../c/shim.js';
import { wrapAll, type Wrapper } from '../insertions.js';
import { scalarOf, storedAs, type Value } from '../values.js';
import { counterpartOf } from './counterpart.js';
import { bind, namesOfParameters } from './parameters.js';
import type { FunctionNode, PortFile } from './port-file.js';
import { parameterProbe, statementProbe, valueProbe } from './probes.js';

export interface SiteInC extends CSite {
  readonly path: string;
  readonly routine: Routine;
  /** Unset for a parameter. */
  readonly step: Step | undefined;
  readonly constant: Value | undefined;
  isLinedUp?: boolean;
}

export interface Site {
  readonly file: PortFile;
  readonly routine: Routine;
  readonly node: TSESTree.Node;
  readonly step: Step | undefined;
  /** The variable that gets the value. */
  readonly name: string | undefined;
  /** Unset for a write that is not lined up. */
  readonly inC: SiteInC | undefined;
}

export interface Probed {
  readonly file: PortFile;
  readonly node: TSESTree.Node;
  /** The outermost function around it. */
  readonly owner: TSESTree.Node;
}

type Match = Pick<FunctionMatch, 'ours' | 'theirs' | 'steps' | 'renames' | 'hasSameName'> & {
  readonly original: { readonly description: Description };
};

const kindOf = ({ keyword }: Step): string => (keyword === 'while' ? 'if' : keyword);
const isWatched = (step: Step): boolean => ['=', 'if', 'return'].includes(kindOf(step));

function variableOf({ target }: Step): string | undefined {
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

/** A wrong statement may be too unlike C's to be lined up. Between two that are, like goes with like, in order. */
function partnersIn({ ours, theirs, steps, renames }: Match): Map<Step, Step> {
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
  // A condition that is negated and has its branches swapped is right, and C's value would mislead it.
  const isTurned = ([step, partner]: [Step, Step]): boolean =>
    isNegation(step, partner) &&
    partners.get(mine[step.index + 1] as Step) !== others[partner.index + 1];
  for (const [step] of [...partners].filter(isTurned)) partners.delete(step);
  return partners;
}

/** A short function may be paired by its name alone, with nothing lined up. */
function matchesIn(file: PortFile): Match[] {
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

export class Sites {
  readonly ofPort: Site[] = [];
  readonly ofC: SiteInC[] = [];
  readonly statements: (Probed | undefined)[] = [undefined];
  /** The port's files with their probes, by real path. */
  readonly texts = new Map<string, string>();
  private readonly known = new Map<string, SiteInC>();

  /** A macro that is used twice in one range, or a file that is read twice, must not log twice. */
  private siteInC(site: Omit<SiteInC, 'id'>): SiteInC {
    const key = [
      site.path,
      site.kind,
      site.range ?? `${site.routine.start} ${site.step?.index}`,
      site.step ? '' : site.name,
    ].join();
    if (!this.known.has(key))
      this.known.set(key, this.ofC[this.ofC.push({ ...site, id: this.ofC.length }) - 1] as SiteInC);
    return this.known.get(key) as SiteInC;
  }

  private ofStep(path: string, routine: Routine, step: Step): SiteInC | undefined {
    const { keyword, origin, target, value } = step;
    const isTest = kindOf(step) === 'if';
    const stored = target && target.kind !== 'list' ? target.type : routine.signature?.returns;
    const type = scalarOf(isTest ? 'bool' : stored);
    const range = 'range' in origin ? origin.range : undefined;
    const isFixed =
      keyword === '=' && value.kind === 'constant' && !value.isUnsure && !value.others;
    if (!type || !isWatched(step) || !(range || isFixed)) return undefined;
    const constant = !range && isFixed ? storedAs(value.integer ?? value.value, type) : undefined;
    return this.siteInC({
      kind: isTest ? 'test' : 'value',
      path,
      routine,
      step,
      range,
      type,
      name: variableOf(step),
      constant,
    });
  }

  private ofParameters(file: PortFile, node: FunctionNode, match: Match): Wrapper[] {
    const { signature } = match.theirs;
    const places =
      signature?.bodyStart &&
      bind(
        node,
        signature.parameters.map(({ name }) => name),
        match.hasSameName,
      );
    if (!places) return [];
    return signature.parameters.flatMap(({ name, type: typeName }, at) => {
      const [type, ourName = ''] = [
        scalarOf(typeName),
        namesOfParameters(node)[places[at] as number],
      ];
      const probe = type && name && parameterProbe(node, ourName, this.ofPort.length);
      if (!probe) return [];
      const range = [signature.bodyStart, signature.bodyStart] as const;
      const inC = this.siteInC({
        kind: 'parameter',
        path: match.original.description.path,
        routine: match.theirs,
        step: undefined,
        range,
        type,
        name,
        constant: undefined,
      });
      this.ofPort.push({ file, routine: match.ours, node, step: undefined, name: ourName, inC });
      return probe;
    });
  }

  private ofSteps(file: PortFile, match: Match): Wrapper[] {
    const { path } = match.original.description;
    const inC = new Map(
      stepsOf(match.theirs).map((step) => [step, this.ofStep(path, match.theirs, step)]),
    );
    const partners = partnersIn(match);
    return stepsOf(match.ours)
      .filter(isWatched)
      .flatMap((step) => {
        const node = nodesOf(step.origin)?.node ?? nodesOf(step.statement.expression)?.node;
        const isOwn = step.origin === step.statement.expression || !!nodesOf(step.origin);
        const probe =
          node &&
          isOwn &&
          step.origin.kind !== 'list' &&
          valueProbe(node, step.keyword, this.ofPort.length, file.sourceCode);
        const partner = inC.get(partners.get(step) as Step);
        if (partner) partner.isLinedUp = true;
        if (!probe || (!partner && step.keyword !== '=')) return [];
        this.ofPort.push({
          file,
          routine: match.ours,
          node,
          step,
          name: variableOf(step),
          inC: partner,
        });
        return probe;
      });
  }

  add(file: PortFile): void {
    const { functions, nodes, sourceCode } = file;
    const owners = new Map<TSESTree.Node | undefined, TSESTree.Node | undefined>();
    const statements = nodes.flatMap((node) => {
      const owner = owners.get(node.parent) ?? (isFunction(node) ? node : undefined);
      owners.set(node, owner);
      const probe = owner && statementProbe(node, this.statements.length);
      return probe ? (this.statements.push({ file, node, owner }), probe) : [];
    });
    const matches = matchesIn(file);
    const parameters = matches.flatMap((match) =>
      this.ofParameters(file, functions.get(match.ours.start) as FunctionNode, match),
    );
    const values = matches.flatMap((match) => this.ofSteps(file, match));
    this.texts.set(
      realPathOf(file.path),
      wrapAll(sourceCode.text, [...parameters, ...statements, ...values]),
    );
  }

  readonly sitesIn = (path: string): SiteInC[] => this.ofC.filter((site) => site.path === path);
}
