// Binds a function of the port to its C counterpart, or says why that cannot be done.
import { isHeader } from '@realbits/aligner';
import type { NamedType, Signature } from '@realbits/description';
import { lastName, type FunctionNode } from '@realbits/port-reader';
import type { FunctionSettings } from '@realbits/settings';
import { realPathOf } from '@realbits/utils/files';
import type { Binding, BoundParameter, PortCallee } from '../model/binding.js';
import { NotRun } from '../model/not-run.js';
import type { Shape } from '../model/shape.js';
import { offerKeyOf, offerOf } from '../port/offers.js';
import type { FunctionPair, PortFile } from '../reading/port-file.js';
import { isScript, scriptsFor } from '../reading/scripts.js';
import { REASONS } from '../wording/reasons.js';
import { namedValuesOf, roleInC } from './c-uses.js';
import { namesOfParameters, placesInPort } from './places.js';
import { isDeclaredBoolean, roleInPort, takesBoolean, takesString } from './port-uses.js';
import { shapeOf } from './shapes.js';

export interface BoundFunction extends FunctionPair {
  readonly binding: Binding;
  /** C offers it to no other file. */
  readonly isInternal: boolean;
}

const isMethod = ({ parent }: FunctionNode): boolean =>
  parent.type === 'MethodDefinition'
    ? !parent.static
    : parent.type === 'AssignmentExpression' &&
      parent.left.type === 'MemberExpression' &&
      lastName(parent.left.object) === 'prototype';

const settingsOf = ({ file, port }: FunctionPair): FunctionSettings =>
  file.config?.test.functions?.[port.name] ?? {};

/** Why a pair is not run, whatever its types are. */
export const refusalOf = (pair: FunctionPair): NotRun | undefined =>
  settingsOf(pair).skip ? new NotRun(REASONS.skipped) : undefined;

function bindParameter(
  pair: FunctionPair,
  { name, type }: NamedType,
  index: number,
  files: readonly PortFile[],
): BoundParameter | NotRun {
  const shape = shapeOf(type) as Shape;
  const scalar = shape.kind === 'number' ? shape.type : undefined;
  const portName = namesOfParameters(pair.node)[index] ?? '';
  if (scalar?.kind === 'floating' && isDeclaredBoolean(pair.node.params[index]))
    return new NotRun(REASONS.booleanForNumber(name));
  if (takesString(pair, index)) return new NotRun(REASONS.stringForNumber(portName));
  const { ranges } = settingsOf(pair);
  const range = ranges?.[portName] ?? ranges?.[name];
  const number: BoundParameter = {
    name,
    shape,
    direction: 'in',
    form: { index, as: 'number' },
    range,
  };
  if (scalar?.kind !== 'integer') return number;

  const cFiles = pair.file.aligned.cFiles.map(({ description }) => description);
  const inC = scalar.bits === 1 ? 'flag' : roleInC(pair.c, name, cFiles);
  const role = [inC, roleInPort(pair, index, files)];
  if (takesBoolean(pair, index) || (role.includes('flag') && !role.includes('number')))
    return { ...number, form: { index, as: 'boolean' }, range: range ?? [0, 1] };
  if (scalar.bits === 1) return { ...number, range: range ?? [0, 1] };
  if (range || scalar.enumerators) return number;
  return { ...number, named: inC === 'flag' ? [0, 1] : namedValuesOf(pair.c, name, cFiles) };
}

export function calleeOf(
  file: PortFile,
  node: FunctionNode,
  name: string,
  files: readonly PortFile[],
): PortCallee {
  const path = realPathOf(file.path);
  const scripts = isScript(file)
    ? scriptsFor(file, files).map((each) => realPathOf(each.path))
    : undefined;
  const offer = offerOf(path, node);
  return {
    path,
    name,
    scripts,
    offer: offer && { key: offerKeyOf(path, node.range[0]), isPrivate: !scripts || !offer.isAtTop },
  };
}

/** `signature` has the types that the compiler gave. `files` are all of the port's. */
export function bind(
  pair: FunctionPair,
  signature: Signature,
  files: readonly PortFile[],
  entry: number,
): BoundFunction | NotRun {
  const { file, node, port, c, cFile } = pair;
  const result = shapeOf(signature.returns);
  if (!result) return NotRun.asHelper(REASONS.returnsNoNumber);
  const shapeless = signature.parameters.find(({ type }) => !shapeOf(type));
  if (shapeless) return NotRun.asHelper(REASONS.takesNoNumber(shapeless));
  if (isMethod(node) && (c.owner || !port.owner)) return NotRun.asHelper(REASONS.needsObject);
  const cNames = signature.parameters.map(({ name }) => name);
  const places = placesInPort(node, cNames, pair.isNamed || !pair.isSure);
  if (!places) return NotRun.asHelper(REASONS.otherParameters(namesOfParameters(node), cNames));

  const parameters: BoundParameter[] = [];
  for (const [at, declared] of signature.parameters.entries()) {
    const parameter = bindParameter(pair, declared, places[at] as number, files);
    if (parameter instanceof NotRun) return parameter;
    parameters.push(parameter);
  }
  const setUp = settingsOf(pair).setUp ?? file.config?.test.setUp;
  const binding: Binding = {
    c: {
      entry,
      path: cFile.description.path,
      name: signature.callee,
      start: c.start,
      isMacro: signature.isMacro,
      setUp: setUp?.c,
    },
    port: {
      ...calleeOf(file, node, port.name, files),
      owner: isMethod(node) ? port.owner : undefined,
      setUp: setUp?.port,
    },
    parameters,
    result,
  };
  return { ...pair, binding, isInternal: signature.isStatic && !isHeader(cFile.description.path) };
}
