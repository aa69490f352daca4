// The readings take each branch of each `#if`, but not each combination of branches. A constant
// that is made of several open values gets the other combinations here, or is marked as unsure.
import {
  childrenOf,
  constantPartsOf,
  constantsOf,
  inPlainDoubles,
  type Constant,
  type Description,
  type Value,
} from '@realbits/description';
import { integerOperation } from './operators.js';

const MOST_VALUES = 256;
const CONDITIONAL = /^[ \t]*#[ \t]*if/gm;

const valuesOf = (constant: Constant): Value[] => [constant, ...(constant.others ?? [])];

function apply(
  { parts, width, type = '' }: Constant,
  operands: readonly Value[],
): Value | undefined {
  const operator = parts?.operator ?? '';
  if (width === undefined) {
    const rounded = type === 'float' ? Math.fround : Number;
    const value = /^(?:float|double)$/.test(type)
      ? inPlainDoubles(
          operator,
          operands.map((each) => rounded(each.value)),
        )
      : undefined;
    return value === undefined ? undefined : { value: rounded(value) };
  }
  const [a = 0n, b] = operands.map(({ integer, value }) => integer ?? BigInt(Math.trunc(value)));
  const exact =
    b === undefined
      ? { '-': -a, '+': a, '~': ~a }[operator]
      : integerOperation(operator, a, b, width);
  if (exact === undefined) return undefined;
  const whole = (type.startsWith('u') ? BigInt.asUintN : BigInt.asIntN)(width, exact);
  return {
    value: Number(whole),
    integer: Number.isSafeInteger(Number(whole)) ? undefined : whole,
    width,
  };
}

function combine(constant: Constant, done: Set<Constant>): void {
  if (done.has(constant)) return;
  done.add(constant);
  const parts = constantPartsOf(constant);
  for (const part of parts) combine(part, done);
  const isPieced =
    constant.others &&
    constant.text.includes('#') &&
    (constant.text.match(CONDITIONAL)?.length ?? 0) > 1;
  if (isPieced || parts.some(({ isUnsure }) => isUnsure)) constant.isUnsure = true;
  // With one open literal or macro, each reading has been taken.
  const open = parts.filter(({ others }) => others);
  if (constant.isUnsure || (open.length < 2 && !open.some((part) => part.parts))) return;

  const count = parts.reduce((product, part) => product * valuesOf(part).length, 1);
  // A conversion of the result, or a type that is open too, is more than the operator says.
  const isPlain =
    parts.every((part) =>
      valuesOf(part).every(
        ({ width }) =>
          width === part.width && (width !== undefined || constant.width === undefined),
      ),
    ) && apply(constant, parts)?.value === constant.value;
  const tuples =
    isPlain && count <= MOST_VALUES
      ? parts.reduce<Value[][]>(
          (all, part) => all.flatMap((tuple) => valuesOf(part).map((each) => [...tuple, each])),
          [[]],
        )
      : [];
  const values = tuples.flatMap((tuple) => apply(constant, tuple) ?? []);
  const known = new Set(valuesOf(constant).map(({ value }) => value));
  const computed = new Set(values.map(({ value }) => value));
  if (![...known].every((value) => computed.has(value))) constant.isUnsure = true;
  for (const each of values)
    if (!known.has(each.value) && known.add(each.value)) (constant.others ??= []).push(each);
}

/** A name that is a constant under one reading may be a formula under another, and so have any value. */
function markOpenNames(description: Description): void {
  const open = new Set<string | undefined>();
  for (const { expression } of description.routines[0]?.statements ?? []) {
    const [name, value] = childrenOf(expression);
    if (name?.kind === 'name' && value?.kind !== 'constant' && value?.kind !== 'list')
      open.add(name.text);
  }
  const defined = description.definitions
    .filter(({ name, scope }) => !scope && open.has(name))
    .map(({ value }) => value);
  const used = constantsOf(description)
    .flatMap((each) => [each, ...constantPartsOf(each)])
    .filter(({ name }) => open.has(name));
  for (const each of [...defined, ...used])
    if (each.kind === 'constant') Object.assign(each, { isUnsure: true });
}

export function combineReadings(description: Description): void {
  markOpenNames(description);
  const done = new Set<Constant>();
  for (const constant of constantsOf(description))
    if (constant.parts || constant.others) combine(constant, done);
}
