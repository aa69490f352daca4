// The values of both sides that can be watched, and which of them correspond.
import { stepsOf, type Step } from '@realbits/compare';
import type { Routine } from '@realbits/description';
import { isFunction, nodesOf } from '@realbits/port-reader';
import { realPathOf } from '@realbits/utils/files';
import type { TSESTree } from '@typescript-eslint/utils';
import type { CSite } from '../c/shim.js';
import { wrapAll, type Wrapper } from '../insertions.js';
import { scalarOf, storedAs, type Value } from '../values.js';
import { bind, namesOfParameters } from './parameters.js';
import { kindOf, matchesIn, partnersIn, variableOf, type Match } from './partners.js';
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

const isWatched = (step: Step): boolean => ['=', 'if', 'return'].includes(kindOf(step));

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
