// Tries a formula of the port against C's, as it is and after a repair.
import { evaluate, isInteger, resultType, type Numeric } from '@realbits/description';
import type { Guard } from './guards.js';
import { fitsType, inputsOf, samplesFor, type Sample } from './samples.js';
import { isComparison, termsIn, type Term, type Terms } from './terms.js';

export interface FormulaPair extends Terms {
  /** Only whether it holds counts. */
  readonly isTest?: boolean;
  /** The element type of the typed array in which the port stores it. */
  readonly store?: string | undefined;
  /** The inputs that C has as floats, but that only ever hold whole numbers. */
  readonly wholeInputs?: ReadonlySet<string>;
  /** What a counterexample should satisfy. They are only asked for once there is one. */
  readonly guards?: () => readonly Guard[];
}

/** Inputs on which the port and C differ, and on which the repaired port agrees with C. */
export interface Counterexample {
  readonly inputs: ReadonlyMap<string, number>;
  readonly port: number;
  readonly c: Numeric;
  readonly isOrdinary: boolean;
  /** No condition around the statement rules these inputs out. */
  readonly isReachable: boolean;
}

/** Sums in another order differ by less than the first, and a float from its double by less than the second. */
const [ROUNDING, FLOAT_ROUNDING] = [1e-10, 1e-6];

class Runner {
  readonly types = new Map<string, string | undefined>();
  private readonly inC: ReadonlySet<Term>;
  private readonly isWhole: boolean;
  private knownGuards: readonly Guard[] | undefined;
  hasWrapped = false;

  constructor(
    private readonly formulas: FormulaPair,
    repaired: Term,
  ) {
    const { port, c, wholeInputs } = formulas;
    for (const { key } of [...inputsOf(port), ...inputsOf(repaired)])
      this.types.set(key, undefined);
    for (const { key, type } of inputsOf(c))
      this.types.set(key, wholeInputs?.has(key) ? 'int32_t' : type);
    this.inC = new Set(termsIn(c));
    this.isWhole = isInteger(resultType(c));
  }

  /** `isExact` rounds floats as the programs do. Otherwise all is in doubles, so that only structure counts. */
  valueOf(term: Term, values: Sample['values'], isExact = false): Numeric | undefined {
    const isC = this.inC.has(term);
    return evaluate(term, {
      language: isC ? 'c' : 'javascript',
      keepsDoubles: !isExact,
      valueOf({ kind, key, type, written, value }) {
        const input = kind === 'input' && value === undefined ? values.get(key) : undefined;
        if (!isExact) return input ?? written;
        return input !== undefined && isC && type === 'float' ? Math.fround(input) : input;
      },
      onWrap: () => (this.hasWrapped = true),
    });
  }

  /** Unset where C's behaviour is undefined, and for results that are no finite numbers. */
  resultOf(term: Term, values: Sample['values'], isExact = false): Numeric | undefined {
    const { store, isTest, c } = this.formulas;
    const stored = store && term !== c ? { ...term, casts: [...(term.casts ?? []), store] } : term;
    const value = this.valueOf(stored, values, isExact);
    if (value === undefined || !Number.isFinite(Number(value))) return undefined;
    return isTest ? Number(Number(value) !== 0) : value;
  }

  gap(port: Numeric, c: Numeric): number {
    const [a, b] = [Number(port), Number(c)];
    if (a === b) return 0;
    // A port may read the same 32 bits with the other sign.
    if (this.isWhole && Number.isInteger(a))
      return Number.isSafeInteger(a - b) && (a - b) % 2 ** 32 === 0 ? 0 : 1;
    return Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b));
  }

  get guards(): readonly Guard[] {
    return (this.knownGuards ??= this.formulas.guards?.() ?? []);
  }

  /** A condition on other inputs than these rules nothing out. */
  private isReachable(values: Sample['values']): boolean {
    return this.guards.every(({ condition, holds }) => {
      const value = evaluate(condition, {
        language: 'c',
        valueOf: ({ kind, key }) => (kind === 'input' ? values.get(key) : undefined),
      });
      return value === undefined || (Number(value) !== 0) === holds;
    });
  }

  /** With `conditions`, some lie where those tip. */
  samples(conditions: readonly Term[] = []): Generator<Sample> {
    const { port, c } = this.formulas;
    return samplesFor([c, port, ...conditions], this.types, (term, values) =>
      this.valueOf(term, values),
    );
  }

  /** What a sample says of a repair. Unset if it says nothing. */
  verdictOn(
    values: Sample['values'],
    repaired: Term,
  ): 'mended' | 'same' | 'unexplained' | undefined {
    this.hasWrapped = false;
    const c = this.resultOf(this.formulas.c, values);
    if (c === undefined) return undefined;
    const after = this.resultOf(repaired, values);
    const before =
      repaired === this.formulas.port ? after : this.resultOf(this.formulas.port, values);
    const left = after === undefined ? Infinity : this.gap(after, c);
    if (left > FLOAT_ROUNDING) return 'unexplained';
    if (before === undefined) return undefined;
    // What is left of a sum that cancels is rounding alone, and no measure of anything.
    const [a, b] = [Number(before), Number(c)];
    const isCancelled = a * b === 0 && Math.abs(a - b) < ROUNDING;
    return this.gap(before, c) > 1000 * left + ROUNDING && !isCancelled ? 'mended' : 'same';
  }

  counterexampleOn({ values, isOrdinary }: Sample): Counterexample | undefined {
    const [port, c] = [this.formulas.port, this.formulas.c].map((term) =>
      this.resultOf(term, values, true),
    );
    const differs = port !== undefined && c !== undefined && this.gap(port, c) > 0;
    return differs
      ? {
          inputs: values,
          port: Number(port),
          c,
          isOrdinary,
          isReachable: this.isReachable(values),
        }
      : undefined;
  }
}

/** Whether the two give the same results. Unset if no input gives any. */
export function agree(formulas: FormulaPair): boolean | undefined {
  const runner = new Runner(formulas, formulas.port);
  const compares = termsIn(formulas.c).some(isComparison);
  let isTried = false;
  for (const { values, isOrdinary } of runner.samples()) {
    const verdict = runner.verdictOn(values, formulas.port);
    const isCounted = (): boolean =>
      isOrdinary || (compares && [...values.values()].every((value) => value >= 0));
    if (verdict === 'unexplained' && !runner.hasWrapped && isCounted()) return false;
    isTried ||= verdict === 'same';
  }
  return isTried || undefined;
}

/** The smallest inputs that still show the difference, for a reader to check by hand. */
function simplified(
  counterexample: Counterexample,
  runner: Runner,
  repaired: Term,
): Counterexample {
  const sizeOf = ({ port, c }: Counterexample): number => runner.gap(port, c);
  const tryValues = (values: Map<string, number>): Counterexample | undefined => {
    const found =
      runner.verdictOn(values, repaired) === 'mended' &&
      runner.counterexampleOn({ values, isOrdinary: counterexample.isOrdinary });
    return found &&
      (found.isReachable || !counterexample.isReachable) &&
      sizeOf(found) >= Math.min(sizeOf(counterexample), 1e-3)
      ? found
      : undefined;
  };
  let best =
    tryValues(new Map([...counterexample.inputs.keys()].map((key) => [key, 1]))) ?? counterexample;
  for (const [key, now] of [...best.inputs]) {
    for (const value of [1, 2, 3, 0.5]) {
      if (value === now) break;
      const found =
        fitsType(value, runner.types.get(key) ?? 'int32_t') &&
        tryValues(new Map(best.inputs).set(key, value));
      if (!found) continue;
      best = found;
      break;
    }
  }
  return best;
}

/** A counterexample, if the port differs from C and the repair accounts for all of the difference. */
export function findCounterexample(
  formulas: FormulaPair,
  repaired: Term,
): Counterexample | undefined {
  const runner = new Runner(formulas, repaired);
  let found: Counterexample | undefined;
  for (const sample of runner.samples()) {
    const verdict = runner.verdictOn(sample.values, repaired);
    if (verdict === 'unexplained' && sample.isOrdinary && !runner.hasWrapped) return undefined;
    if (verdict === 'mended' && (!found || (sample.isOrdinary && !found.isOrdinary)))
      found = runner.counterexampleOn(sample) ?? found;
  }
  if (!found) return undefined;
  const { isOrdinary } = found;
  for (const { values } of found.isReachable
    ? []
    : runner.samples(runner.guards.map(({ condition }) => condition))) {
    const other =
      runner.verdictOn(values, repaired) === 'mended' &&
      runner.counterexampleOn({ values, isOrdinary });
    if (other && other.isReachable) return simplified(other, runner, repaired);
  }
  return simplified(found, runner, repaired);
}
