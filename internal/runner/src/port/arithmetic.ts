// What the watched port calls around each operation, so that an experiment can change how it rounds.
import { isNear, ULPS } from '../compare/tolerances.js';
import { rankOf, valueAt } from '../model/floats.js';
import type { MathsCall } from '../model/outcome.js';
import { scalarOf, type Scalar } from '../model/scalar.js';

const [FLOAT, DOUBLE] = [scalarOf('float'), scalarOf('double')] as [Scalar, Scalar];
/** Engines and C libraries may each round these in their own way. */
const INEXACT =
  'sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log log2 log10 log1p cbrt pow atan2 hypot'.split(
    ' ',
  );
const { abs, fround, imul } = Math;

/** Dekker's product: whether `a * b` has no more bits than a double. */
function isExactProduct(a: number, b: number): boolean {
  const highOf = (each: number): number => 134217729 * each - (134217729 * each - each);
  const [aHigh, bHigh] = [highOf(a), highOf(b)];
  const [aLow, bLow] = [a - aHigh, b - bHigh];
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow === 0;
}

function isRounded(operator: string, a: number, b: number, result: number): boolean {
  if (operator === '/') return result * b !== a || !isExactProduct(result, b);
  // Whole numbers that have outgrown a double are a fault, and no rounding.
  if (Number.isInteger(a) && Number.isInteger(b)) return false;
  if (operator === '*') return !isExactProduct(a, b);
  const added = operator === '-' ? -b : b;
  return result - a !== added || result - added !== a;
}

class Arithmetic {
  private readonly operands: unknown[] = [];
  private noise = 0;
  private randomState = 0;
  private resultsOfC = new Map<string, MathsCall>();
  /** The functions whose results in C have been other than the engine's. */
  readonly replaced = new Set<string>();

  /** With `noise`, each rounding goes up (1), down (2) or either way. `maths` gives the port C's results. */
  begin(noise = 0, maths: readonly MathsCall[] = []): void {
    this.operands.length = 0;
    this.noise = this.randomState = noise;
    const nameInPort = (name: string): string =>
      INEXACT.includes(name) ? name : name.slice(0, -1);
    this.resultsOfC = new Map(
      maths.map((call) => [`${nameInPort(call.name)} ${call.x} ${call.y}`, call]),
    );
    this.replaced.clear();
  }

  private disturbed(value: number): number {
    if (value === 0 || !(abs(value) < Number.MAX_VALUE)) return value;
    this.randomState = imul(this.randomState, 1664525) + 1013904223;
    const goesUp = this.noise > 2 ? (this.randomState | 0) < 0 : this.noise === 1;
    return valueAt(rankOf(value, DOUBLE) + (goesUp ? 1n : -1n), DOUBLE) as number;
  }

  private ofLibrary(name: string, x: unknown, y: unknown, own: number): number {
    if (this.noise) return Number.isInteger(own) && own !== 1 ? own : this.disturbed(own);
    const call =
      this.resultsOfC.size > 0 && this.resultsOfC.get(`${name} ${String(x)} ${String(y ?? 0)}`);
    if (!call) return own;
    const type = call.name === name ? DOUBLE : FLOAT;
    // More than the last bits is another function, as for `pow(1, NaN)`.
    if (
      (type === FLOAT ? fround(own) : own) === call.result ||
      Number.isNaN(own) ||
      !isNear(own, call.result, type, ULPS.ofStatement)
    )
      return own;
    this.replaced.add(call.name);
    return call.result;
  }

  /** It must run before the port loads, which may keep `Math.exp` in a variable. */
  takeOverMath(): void {
    for (const name of INEXACT) {
      const engines = Reflect.get(Math, name) as (...args: unknown[]) => number;
      Reflect.set(Math, name, (...args: unknown[]) =>
        this.ofLibrary(name, args[0], engines.length > 1 ? args[1] : 0, engines(...args)),
      );
    }
  }

  operand(value: unknown): unknown {
    this.operands.push(value);
    return value;
  }

  /** Follows the two calls of `operand`. */
  result(operator: string, own: unknown): unknown {
    const b = this.operands.pop();
    const a = this.operands.pop();
    if (typeof own !== 'number') return own;
    if (operator === '**') return this.ofLibrary('pow', a, b, own);
    return this.noise && isRounded(operator, Number(a), Number(b), own) ? this.disturbed(own) : own;
  }
}

export const arithmetic = new Arithmetic();
