// Makes the C log the values at its watchpoints.
import type { NumberType } from '@realbits/description';
import type { Wrapper } from '../insertions.js';
import { isWide } from '../model/scalar.js';

/** A value of the C that can be logged. */
export interface LogPoint {
  readonly id: number;
  readonly kind: 'value' | 'test' | 'parameter';
  /** Unset for a constant, which needs no log. */
  readonly range: readonly [number, number] | undefined;
  readonly type: NumberType;
  /** The variable that gets the value. */
  readonly name: string | undefined;
}

/** What must stand before a source that logs. */
export function loggingPrelude(isCpp: boolean): string {
  const external = isCpp ? 'extern "C"' : 'extern';
  const macro = (name: string, log: string): string =>
    `#define ${name}(id, ...) __extension__({ ${isCpp ? 'auto' : '__auto_type'} realbits_##id = ${isCpp ? '' : '+'}(__VA_ARGS__); ${log}(id, realbits_##id); realbits_##id; })`;
  return `${external} void realbits_log_real(unsigned, double);
${external} void realbits_log_whole(unsigned, long long);
${external} int realbits_log_test(unsigned, int);
${macro('REALBITS_REAL', 'realbits_log_real')}
${macro('REALBITS_WHOLE', 'realbits_log_whole')}
`;
}

export function loggingOf(watchpoints: readonly LogPoint[]): Wrapper[] {
  return watchpoints.flatMap(({ id, kind, range, type, name }): Wrapper[] => {
    if (!range) return [];
    const macro = isWide(type) ? 'REALBITS_WHOLE' : 'REALBITS_REAL';
    if (kind === 'parameter') return [{ range, before: ` (void)${macro}(${id}, ${name});` }];
    if (kind === 'test') return [{ range, before: `(realbits_log_test(${id}, !!(`, after: ')))' }];
    return [{ range, before: ` ${macro}(${id}, `, after: ')' }];
  });
}
