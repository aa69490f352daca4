// How one function is called on both sides. It is plain data, so that it can be sent to a process.
import { memoize } from '@realbits/utils';
import { isWide, type Range } from './scalar.js';
import { slotsOf, type Shape, type Slot } from './shape.js';

/** How the port takes a parameter of C. */
export interface PortForm {
  /** The place of its argument. */
  readonly index: number;
  /** What each of its numbers becomes. */
  readonly as: 'number' | 'boolean' | 'bigint';
}

export interface BoundParameter {
  /** C's name for it. */
  readonly name: string;
  readonly shape: Shape;
  readonly direction: 'in' | 'out' | 'inout';
  /** C takes its address. An array needs no such mark. */
  readonly isByAddress?: boolean;
  readonly form: PortForm;
  /** It holds for each of its numbers. */
  readonly range?: Range | undefined;
  /** The named constants that C compares it with. No other value can give a finding. */
  readonly named?: readonly number[] | undefined;
}

export interface CCallee {
  /** Which of the file's compile commands is followed. */
  readonly entry: number;
  /** Where it is defined in its file. */
  readonly start: number;
  readonly isMacro?: boolean;
  readonly path: string;
  /** With its namespaces and classes. */
  readonly name: string;
  readonly setUp?: string | undefined;
}

export interface PortCallee {
  readonly path: string;
  readonly name: string;
  /** For a method that stands for a free function of C: its class, which is made without arguments. */
  readonly owner?: string | undefined;
  readonly setUp?: string | undefined;
  /** For a classic script: all that must be loaded for it, in their order. */
  readonly scripts?: readonly string[] | undefined;
  /** How it is reached if its file does not export it. */
  readonly offer?: { readonly key: string; readonly isPrivate: boolean } | undefined;
}

export interface Binding {
  readonly c: CCallee;
  readonly port: PortCallee;
  /** In C's order. */
  readonly parameters: readonly BoundParameter[];
  /** Unset if C returns nothing. */
  readonly result: Shape | undefined;
}

export interface InputSlot extends Slot, Pick<BoundParameter, 'range' | 'named'> {}

export const RESULT_PATH = 'return';

/** The numbers that a call is given. */
export const inputsOf = memoize(({ parameters }: Binding): readonly InputSlot[] =>
  parameters
    .filter(({ direction }) => direction !== 'out')
    .flatMap(({ name, shape, range, named }) =>
      slotsOf(shape, name).map((slot) => ({ ...slot, range, named })),
    ),
);

/** The numbers that a call produces: its result, and then the parameters that it writes. */
export const outputsOf = memoize(({ parameters, result }: Binding): readonly Slot[] => [
  ...(result ? slotsOf(result, RESULT_PATH) : []),
  ...parameters
    .filter(({ direction }) => direction !== 'in')
    .flatMap(({ name, shape }) => slotsOf(shape, name)),
]);

export const usesBigInts = ({ parameters }: Binding): boolean =>
  parameters.some(({ form }) => form.as === 'bigint');

/** The same, for a port that takes each 64-bit integer as a BigInt. */
export function withBigInts(binding: Binding): Binding {
  const parameters = binding.parameters.map((parameter): BoundParameter => {
    const { shape, form } = parameter;
    const isBig = form.as === 'number' && slotsOf(shape, '').every(({ type }) => isWide(type));
    return isBig ? { ...parameter, form: { ...form, as: 'bigint' } } : parameter;
  });
  return { ...binding, parameters };
}
