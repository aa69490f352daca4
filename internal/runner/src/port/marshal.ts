// Between the flat numbers of a call and the values that the port takes and gives.
import { hasOtherSign } from '../compare/tolerances.js';
import { outputsOf, type Binding, type BoundParameter, type PortForm } from '../model/binding.js';
import type { PortFailure } from '../model/outcome.js';
import { storedAs, type Value } from '../model/scalar.js';
import type { Shape } from '../model/shape.js';
import type { Call } from '../model/test-case.js';

function valueOf(shape: Shape, as: PortForm['as'], next: () => Value): unknown {
  if (shape.kind === 'array')
    return Array.from({ length: shape.length }, () => valueOf(shape.element, as, next));
  if (shape.kind === 'struct')
    return Object.fromEntries(
      shape.members.map((member) => [member.name, valueOf(member.shape, as, next)]),
    );
  return as === 'boolean' ? Boolean(next()) : as === 'bigint' ? BigInt(next()) : Number(next());
}

/** A single number that is written needs something to hold it. */
const shapeInPort = ({ shape, direction }: BoundParameter): Shape =>
  shape.kind === 'number' && direction !== 'in'
    ? { kind: 'array', element: shape, length: 1 }
    : shape;

const zero = (): Value => 0;

export function argumentsOf({ binding, values }: Call): unknown[] {
  const args: unknown[] = [];
  let at = 0;
  const next = (): Value => values[at++] as Value;
  for (const parameter of binding.parameters) {
    const { form, direction } = parameter;
    args[form.index] = valueOf(shapeInPort(parameter), form.as, direction === 'out' ? zero : next);
  }
  return args;
}

function collect(shape: Shape, value: unknown, into: Value[]): PortFailure | undefined {
  if (shape.kind === 'number') {
    if (typeof value === 'number' || typeof value === 'bigint') return void into.push(value);
    if (typeof value === 'boolean') return void into.push(Number(value));
    const text =
      value === undefined || value === null ? String(value) : `a value of type ${typeof value}`;
    return { status: 'noNumber', text, output: into.length };
  }
  const parts =
    shape.kind === 'struct'
      ? shape.members
      : Array.from({ length: shape.length }, (_, name) => ({ name, shape: shape.element }));
  for (const part of parts) {
    const failure = collect(part.shape, Reflect.get(Object(value) as object, part.name), into);
    if (failure) return failure;
  }
  return undefined;
}

/** Adds the outputs of a finished call to `into`, up to the first that is no number. */
export function collectOutputs(
  { result, parameters }: Binding,
  returned: unknown,
  args: readonly unknown[],
  into: Value[],
): PortFailure | undefined {
  let failure = result && collect(result, returned, into);
  for (const parameter of parameters)
    if (parameter.direction !== 'in')
      failure ??= collect(shapeInPort(parameter), args[parameter.form.index], into);
  return failure;
}

/** A private helper may hold C's 32 bits under the other sign. `values` end with the outputs of its call. */
export function takeSignsOfC(binding: Binding, values: Value[]): void {
  outputsOf(binding).forEach(({ type }, index, { length }) => {
    const at = values.length - length + index;
    const stored = storedAs(values[at] as Value, type);
    if (hasOtherSign(values[at] as Value, stored, type)) values[at] = stored;
  });
}
