// The values of both sides that can be watched, and which of them correspond.
import { alignedFunctionsIn, type AlignedFunction } from '@realbits/aligner';
import { completeSteps, kindOfStep, stepsOf, storedVariableOf, type Step } from '@realbits/compare';
import type { CType, Routine } from '@realbits/description';
import { isFunction, nodesOf, type FunctionNode } from '@realbits/port-reader';
import { realPathOf } from '@realbits/utils/files';
import type { TSESTree } from '@typescript-eslint/utils';
import { namesOfParameters, placesInPort } from '../binding/places.js';
import type { LogPoint } from '../c/logging.js';
import { wrapAll, type Wrapper } from '../insertions.js';
import { scalarOf, storedAs, type Value } from '../model/scalar.js';
import { isWrapper, offerOf } from '../port/offers.js';
import { arithmeticProbes, parameterProbe, statementProbe, valueProbe } from '../port/probes.js';
import type { PortFile } from '../reading/port-file.js';

export interface CWatchpoint extends LogPoint {
  readonly path: string;
  readonly routine: Routine;
  /** Unset for a parameter. */
  readonly step: Step | undefined;
  readonly constant: Value | undefined;
  /** The files of the port that have a counterpart for it. */
  readonly alignedIn: Set<PortFile>;
}

export interface PortWatchpoint {
  readonly file: PortFile;
  readonly routine: Routine;
  readonly node: TSESTree.Node;
  readonly step: Step | undefined;
  /** The variable that gets the value. */
  readonly name: string | undefined;
  /** Unset for a write that is not aligned. */
  readonly inC: CWatchpoint | undefined;
}

export interface ProbedStatement {
  readonly file: PortFile;
  readonly node: TSESTree.Node;
  /** The outermost function around it, but for one that only wraps the file. */
  readonly owner: TSESTree.Node;
}

const isWatched = (step: Step): boolean => ['=', 'if', 'return'].includes(kindOfStep(step));

const numberNameOf = (type: CType | undefined): string | undefined =>
  type?.kind === 'number' ? type.name : undefined;

export class Watchpoints {
  readonly ofPort: PortWatchpoint[] = [];
  readonly ofC: CWatchpoint[] = [];
  readonly statements: (ProbedStatement | undefined)[] = [undefined];
  /** For each variant, the port's files with their probes, by real path. */
  readonly texts = {
    counted: new Map<string, string>(),
    watched: new Map<string, string>(),
    plain: new Map<string, string>(),
  };
  private readonly known = new Map<string, CWatchpoint>();

  /** A macro that is used twice in one range, or a file that is read twice, must not log twice. */
  private intern(point: Omit<CWatchpoint, 'id' | 'alignedIn'>): CWatchpoint {
    const key = [
      point.path,
      point.kind,
      point.range ?? `${point.routine.start} ${point.step?.index}`,
      point.step ? '' : point.name,
    ].join();
    if (!this.known.has(key))
      this.known.set(
        key,
        this.ofC[
          this.ofC.push({ ...point, id: this.ofC.length, alignedIn: new Set() }) - 1
        ] as CWatchpoint,
      );
    return this.known.get(key) as CWatchpoint;
  }

  private ofStep(path: string, routine: Routine, step: Step): CWatchpoint | undefined {
    const { keyword, origin, target, value } = step;
    const isTest = kindOfStep(step) === 'if';
    const stored =
      target && target.kind !== 'list' ? target.type : numberNameOf(routine.signature?.returns);
    const type = scalarOf(isTest ? 'bool' : stored);
    const range = 'range' in origin ? origin.range : undefined;
    const isFixed =
      keyword === '=' && value.kind === 'constant' && !value.isUnsure && !value.others;
    if (!type || !isWatched(step) || !(range || isFixed)) return undefined;
    const constant = !range && isFixed ? storedAs(value.integer ?? value.value, type) : undefined;
    return this.intern({
      kind: isTest ? 'test' : 'value',
      path,
      routine,
      step,
      range,
      type,
      name: storedVariableOf(step),
      constant,
    });
  }

  private ofParameters(file: PortFile, node: FunctionNode, match: AlignedFunction): Wrapper[] {
    const { signature } = match.c;
    const bodyStart = signature?.body?.[0];
    const places =
      bodyStart &&
      placesInPort(
        node,
        signature.parameters.map(({ name }) => name),
        match.hasSameName,
      );
    if (!places) return [];
    return signature.parameters.flatMap(({ name, type: declared }, at) => {
      const [type, portName = ''] = [
        scalarOf(numberNameOf(declared)),
        namesOfParameters(node)[places[at] as number],
      ];
      const probe = type && name && parameterProbe(node, portName, this.ofPort.length);
      if (!probe) return [];
      const range = [bodyStart, bodyStart] as const;
      const inC = this.intern({
        kind: 'parameter',
        path: match.cFile.description.path,
        routine: match.c,
        step: undefined,
        range,
        type,
        name,
        constant: undefined,
      });
      this.ofPort.push({ file, routine: match.port, node, step: undefined, name: portName, inC });
      return probe;
    });
  }

  private ofSteps(file: PortFile, match: AlignedFunction): Wrapper[] {
    const { path } = match.cFile.description;
    const inC = new Map(stepsOf(match.c).map((step) => [step, this.ofStep(path, match.c, step)]));
    const partners = completeSteps(match);
    return stepsOf(match.port)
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
        partner?.alignedIn.add(file);
        if (!probe || (!partner && step.keyword !== '=')) return [];
        this.ofPort.push({
          file,
          routine: match.port,
          node,
          step,
          name: storedVariableOf(step),
          inC: partner,
        });
        return probe;
      });
  }

  add(file: PortFile): void {
    const { functions, nodes, sourceCode } = file;
    const owners = new Map<TSESTree.Node | undefined, TSESTree.Node | undefined>();
    const statements = nodes.flatMap((node) => {
      const owner =
        owners.get(node.parent) ?? (isFunction(node) && !isWrapper(node) ? node : undefined);
      owners.set(node, owner);
      const probe = owner && statementProbe(node, this.statements.length);
      return probe ? (this.statements.push({ file, node, owner }), probe) : [];
    });
    const matches = alignedFunctionsIn(file.aligned).filter(({ port }) =>
      functions.has(port.start),
    );
    const parameters = matches.flatMap((match) =>
      this.ofParameters(file, functions.get(match.port.start) as FunctionNode, match),
    );
    const values = matches.flatMap((match) => this.ofSteps(file, match));
    const operations = nodes.filter((node) => owners.get(node)).flatMap(arithmeticProbes);
    const path = realPathOf(file.path);
    const offers = [...functions.values()].flatMap((node) => offerOf(path, node)?.wrapper ?? []);
    this.texts.plain.set(path, wrapAll(sourceCode.text, offers));
    this.texts.counted.set(path, wrapAll(sourceCode.text, [...offers, ...statements]));
    this.texts.watched.set(
      path,
      wrapAll(sourceCode.text, [...offers, ...parameters, ...statements, ...values, ...operations]),
    );
  }

  readonly pointsIn = (path: string): CWatchpoint[] =>
    this.ofC.filter((point) => point.path === path);
}
