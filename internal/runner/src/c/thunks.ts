// The text after a C file that lets the driver call its functions, the static ones too.
// A thunk fills variables from a flat list of numbers, makes the call, and lists the outputs.
import { createHash } from 'node:crypto';
import { memoize } from '@realbits/utils';
import { inputsOf, outputsOf, type Binding, type BoundParameter } from '../model/binding.js';
import { isWide, type Scalar } from '../model/scalar.js';
import { slotsOf, type Shape, type Slot } from '../model/shape.js';

const INTEGERS: Partial<Record<number, string>> = { 8: 'char', 16: 'short', 32: 'int', 64: 'long' };
const RESULT = 'realbits_result';

/** What the driver knows a function by. It is the same in every run, so that objects can be cached. */
export const entryIdOf = memoize(({ c, parameters, result }: Binding): number => {
  const passed = parameters.map(({ shape, direction, isByAddress }) => [
    shape,
    direction,
    isByAddress,
  ]);
  return createHash('sha256')
    .update(JSON.stringify([{ ...c, start: undefined }, passed, result]))
    .digest()
    .readUIntLE(0, 6);
});

export function typeNameOf({ kind, bits, signed, name }: Scalar, isCpp: boolean): string {
  if (kind === 'floating') return name;
  if (bits === 1) return isCpp ? 'bool' : '_Bool';
  return `${signed ? 'signed' : 'unsigned'} ${INTEGERS[bits]}`;
}

function declarationOf(shape: Shape, name: string, isCpp: boolean): string {
  if (shape.kind === 'array')
    return declarationOf(shape.element, `${name}[${shape.length}]`, isCpp);
  return `${shape.kind === 'struct' ? shape.typeName : typeNameOf(shape.type, isCpp)} ${name}`;
}

const variableOf = (at: number): string => `realbits_argument${at}`;
const fieldOf = (type: Scalar): string => (isWide(type) ? 'whole' : 'real');

/** C++ makes no enum of a number by itself, and the enum's name is not known here. */
const asItsType = (value: string, { enumerators }: Scalar, isCpp: boolean): string =>
  enumerators && isCpp ? `realbits_enumerator((long long)${value})` : value;

function callOf({ c, parameters }: Binding, isCpp: boolean): string {
  const argumentOf = ({ shape, isByAddress }: BoundParameter, at: number): string => {
    if (isByAddress) return `&${variableOf(at)}`;
    return shape.kind === 'number' ? asItsType(variableOf(at), shape.type, isCpp) : variableOf(at);
  };
  return `${c.isMacro ? c.name : `(${c.name})`}(${parameters.map(argumentOf).join(', ')})`;
}

function statementsOf(binding: Binding, isCpp: boolean): string[] {
  const { parameters, result } = binding;
  const slotsBut = (leftOut: BoundParameter['direction']): Slot[] =>
    parameters.flatMap(({ shape, direction }, at) =>
      direction === leftOut ? [] : slotsOf(shape, variableOf(at)),
    );
  const call = callOf(binding, isCpp);
  const outputs = [...(result ? slotsOf(result, RESULT) : []), ...slotsBut('in')];
  return [
    ...parameters.map(
      ({ shape, direction }, at) =>
        `${declarationOf(shape, variableOf(at), isCpp)}${direction === 'out' ? ' = {0}' : ''}`,
    ),
    ...slotsBut('out').map(
      ({ path, type }, at) =>
        `${path} = ${asItsType(`realbits_in[${at}].${fieldOf(type)}`, type, isCpp)}`,
    ),
    result ? `__typeof__(${call}) ${RESULT} = ${call}` : call,
    ...(result?.kind === 'number' ? [sizeCheckOf(result.type)] : []),
    ...outputs.map(({ path, type }, at) => `realbits_out[${at}].${fieldOf(type)} = ${path}`),
  ];
}

/** For a function whose types the compiler could not be asked for. */
function sizeCheckOf(type: Scalar): string {
  const size = type.kind === 'floating' ? `sizeof(${type.name})` : Math.ceil(type.bits / 8);
  return `typedef char it_returns_another_type_than_its_source_seemed_to_say[sizeof ${RESULT} == ${size} ? 1 : -1]`;
}

function thunkOf(binding: Binding, isCpp: boolean): string {
  const body = `${statementsOf(binding, isCpp).join(';\n  ')};`;
  return `REALBITS_UNCHECKED static void realbits_call_${entryIdOf(binding)}(const realbits_value *realbits_in, realbits_value *realbits_out) {
  ${isCpp ? `try { ${body} } catch (...) { realbits_reject(); }` : body}
}`;
}

export function thunksOf(all: readonly Binding[], isCpp: boolean): string {
  const bindings = [...new Map(all.map((binding) => [entryIdOf(binding), binding])).values()];
  if (bindings.length === 0) return '';
  const setUps = [...new Set(bindings.map(({ c }) => c.setUp))];
  const external = isCpp ? 'extern "C"' : 'extern';
  const entries = bindings.map((binding) => {
    const id = entryIdOf(binding);
    return `{${id}.0, ${inputsOf(binding).length}, ${outputsOf(binding).length}, realbits_call_${id}, realbits_set_up_${setUps.indexOf(binding.c.setUp)}, 0}`;
  });
  return `
#ifdef __clang__
#define REALBITS_UNCHECKED __attribute__((no_sanitize("undefined", "float-cast-overflow")))
#else
#define REALBITS_UNCHECKED __attribute__((no_sanitize_undefined))
#endif
typedef union { double real; long long whole; } realbits_value;
typedef struct { double realbits_id; int realbits_inputs, realbits_outputs; void (*realbits_call)(const realbits_value *, realbits_value *), (*realbits_set_up)(void), *realbits_next; } realbits_entry;
${external} void realbits_register(realbits_entry *, int);
${external} void realbits_reject(void);
${isCpp ? 'struct realbits_enumerator { long long value; realbits_enumerator(long long given) : value(given) {} template <class T> operator T() const { return (T)value; } };' : ''}
${setUps.map((setUp, at) => `static void realbits_set_up_${at}(void) { ${setUp ?? ''}; }`).join('\n')}
${bindings.map((binding) => thunkOf(binding, isCpp)).join('\n')}
static realbits_entry realbits_entries[] = {${entries.join(',\n')}};
__attribute__((constructor)) static void realbits_add(void) { realbits_register(realbits_entries, ${entries.length}); }
`;
}
