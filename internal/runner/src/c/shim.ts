// The text around a C file that lets the driver call its functions, the static ones too.
import type { NumberType } from '@realbits/description';
import { wrapAll, type Wrapper } from '../insertions.js';
import { isWide, type Scalar } from '../values.js';

export interface Entry {
  readonly id: number;
  readonly callee: string;
  readonly parameters: readonly Scalar[];
  readonly returns: Scalar;
  readonly setUp?: string | undefined;
}

/** A value of the C that can be logged. */
export interface CSite {
  readonly id: number;
  readonly kind: 'value' | 'test' | 'parameter';
  /** Unset for a constant, which needs no log. */
  readonly range: readonly [number, number] | undefined;
  readonly type: NumberType;
  /** The variable that gets the value. */
  readonly name: string | undefined;
}

const INTEGERS: Partial<Record<number, string>> = { 8: 'char', 16: 'short', 32: 'int', 64: 'long' };

function argumentOf(type: Scalar, at: number, isCpp: boolean): string {
  if (type.kind === 'floating') return `(${type.name})realbits_in[${at}].real`;
  if (type.enumerators && isCpp) return `realbits_enumerator(realbits_in[${at}].whole)`;
  const name =
    type.bits === 1
      ? isCpp
        ? 'bool'
        : '_Bool'
      : `${type.signed ? 'signed' : 'unsigned'} ${INTEGERS[type.bits]}`;
  return `(${name})realbits_in[${at}].whole`;
}

function thunksOf({ id, callee, parameters, returns, setUp }: Entry, isCpp: boolean): string {
  const call = `(${callee})(${parameters.map((type, at) => argumentOf(type, at, isCpp)).join(', ')})`;
  const store =
    returns.kind === 'floating'
      ? `realbits_out->real = ${call};`
      : `realbits_out->whole = (long long)${call};`;
  const expected =
    returns.kind === 'floating' ? `sizeof(${returns.name})` : Math.ceil(returns.bits / 8);
  return `
static void realbits_call_${id}(const realbits_value *realbits_in, realbits_value *realbits_out) {
  ${isCpp ? 'static_assert' : '_Static_assert'}(sizeof(${call}) == ${expected}, "it returns another type than its source seemed to say");
  ${isCpp ? `try { ${store} } catch (...) { realbits_reject(); }` : store}
}
static void realbits_set_up_${id}(void) { ${setUp ?? ''}; }
__attribute__((constructor)) static void realbits_add_${id}(void) { realbits_register(${id}u, realbits_call_${id}, realbits_set_up_${id}); }`;
}

export function shimOf(path: string, entries: readonly Entry[], isCpp: boolean): string {
  const external = isCpp ? 'extern "C"' : 'extern';
  const logging = (name: string, log: string): string =>
    `#define ${name}(site, ...) __extension__({ ${isCpp ? 'auto' : '__auto_type'} realbits_##site = ${isCpp ? '' : '+'}(__VA_ARGS__); ${log}(site, realbits_##site); realbits_##site; })`;
  return `typedef union { double real; long long whole; } realbits_value;
${external} void realbits_register(unsigned, void (*)(const realbits_value *, realbits_value *), void (*)(void));
${external} void realbits_reject(void);
${external} void realbits_log_real(unsigned, double);
${external} void realbits_log_whole(unsigned, long long);
${external} int realbits_log_test(unsigned, int);
${logging('REALBITS_REAL', 'realbits_log_real')}
${logging('REALBITS_WHOLE', 'realbits_log_whole')}
#define main realbits_main
#include "${path}"
${isCpp ? 'struct realbits_enumerator { long long value; realbits_enumerator(long long given) : value(given) {} template <class T> operator T() const { return (T)value; } };' : ''}
${entries.map((entry) => thunksOf(entry, isCpp)).join('\n')}
`;
}

/** The source with a log of each site's value. */
export function withLogging(text: string, sites: readonly CSite[]): string {
  const wrappers = sites.flatMap(({ id, kind, range, type, name }): Wrapper[] => {
    if (!range) return [];
    const macro = type.kind === 'integer' && isWide(type) ? 'REALBITS_WHOLE' : 'REALBITS_REAL';
    if (kind === 'parameter') return [{ range, before: ` (void)${macro}(${id}, ${name});` }];
    if (kind === 'test') return [{ range, before: `(realbits_log_test(${id}, !!(`, after: ')))' }];
    return [{ range, before: ` ${macro}(${id}, `, after: ')' }];
  });
  return wrapAll(text, wrappers);
}
