// What a step is aligned by. Casts are left out, since C's are mostly implied.
import { constantPartsOf, walk, type Constant, type Expression } from '@realbits/description';
import { memoize } from '@realbits/utils';
import { hashName, hashText, looseName, mix } from '../names.js';
import { hashSize, rareDigits } from '../numbers.js';
import { weightOfDigits, weightOfName } from '../thresholds.js';
import { isTable, type Step } from './steps.js';

/** From a name of the port to C's name for the same variable. Both are loose. */
export type Renames = ReadonlyMap<string, string>;

export interface Profile {
  /** Equal for the same tree. */
  readonly key: number;
  /** The same whatever the variables are called, and whatever the constants are. */
  readonly keyWithoutNames: number;
  readonly keyWithoutConstants: number;
  /** The key of what it stores to. */
  readonly target: number | undefined;
  readonly variables: readonly string[];
  readonly constants: readonly Constant[];
  /** Each token's hash and then its weight. */
  readonly tokens: readonly number[];
  readonly weight: number;
}

const OPERATOR_WEIGHT = 0.3;
/** That a constant stands there counts apart from its value, which is what may differ. */
const [ANY_CONSTANT, CONSTANT_WEIGHT] = [1, 0.5];
const MOST_FOR_VALUE = 0.7;
const [NEGATIVE, SIGN_WEIGHT] = [2, 0.1];

export function profileWith({ keyword, target, value }: Step, renames?: Renames): Profile {
  const variables: string[] = [];
  const constants: Constant[] = [];
  const tokens = [hashText(keyword), OPERATOR_WEIGHT];
  let key = tokens[0] as number;
  let [keyWithoutNames, keyWithoutConstants] = [key, key];
  function take(hash: number, blank?: 'name' | 'constant'): void {
    key = mix(key, hash);
    keyWithoutNames = mix(keyWithoutNames, blank === 'name' ? 0 : hash);
    keyWithoutConstants = mix(keyWithoutConstants, blank === 'constant' ? 0 : hash);
  }
  function addConstant(constant: Constant): void {
    const parts = constant.name ? [] : constantPartsOf(constant);
    const weight = Math.min(MOST_FOR_VALUE, weightOfDigits(rareDigits(constant.written) || 1));
    // The sign only decides between steps that are otherwise as alike.
    if (constant.written < 0) tokens.push(NEGATIVE, SIGN_WEIGHT);
    if (parts[0]) parts.forEach(addConstant);
    else if (!constant.name)
      tokens.push(ANY_CONSTANT, CONSTANT_WEIGHT, hashSize(constant.written), weight);
    else
      tokens.push(
        hashName(constant.name).whole,
        CONSTANT_WEIGHT,
        hashSize(constant.written),
        weight,
      );
  }
  function visit(each: Expression): boolean {
    if (each.kind === 'constant') {
      if (!each.isImplied) constants.push(each);
      take(
        each.name ? hashName(each.name).whole : hashSize(each.written) + Number(each.written < 0),
        'constant',
      );
      addConstant(each);
    } else if (each.kind === 'list') {
      take(each.entries.length);
      return !isTable(each);
    } else if ('text' in each) {
      const own = looseName(each.text);
      const { whole } = hashName(renames?.get(own) ?? each.text);
      if (each.kind === 'name') variables.push(own);
      take(whole, each.kind === 'name' ? 'name' : undefined);
      tokens.push(whole, weightOfName(each.text));
    } else {
      const isCall = each.kind === 'call';
      const hash = isCall
        ? hashName(each.operator).whole
        : hashText(each.operator.replace('>>>', '>>'));
      take(hash + each.operands.length);
      tokens.push(hash, isCall ? weightOfName(each.operator) : OPERATOR_WEIGHT);
    }
    return true;
  }
  if (target) walk(target, visit);
  const targetKey = target && key;
  walk(value, visit);
  const weight = tokens.reduce((sum, each, at) => (at % 2 ? sum + each : sum), 0);
  // The target of `a[3] += x` stands on both sides of its step.
  const once = constants.length > 1 ? [...new Set(constants)] : constants;
  return {
    key,
    keyWithoutNames,
    keyWithoutConstants,
    target: targetKey,
    variables,
    constants: once,
    tokens,
    weight,
  };
}

export const profileOf = memoize((step: Step): Profile => profileWith(step));

export const bagOf = memoize(({ tokens }: Profile): ReadonlyMap<number, number> => {
  const bag = new Map<number, number>();
  for (let at = 0; at < tokens.length; at += 2) {
    const token = tokens[at] as number;
    bag.set(token, (bag.get(token) ?? 0) + (tokens[at + 1] as number));
  }
  return bag;
});

/** The weight of the tokens that both have. */
export function sharedWeight(a: Profile, b: Profile): number {
  if (a.key === b.key) return a.weight;
  const other = bagOf(b);
  let shared = 0;
  for (const [token, weight] of bagOf(a)) shared += Math.min(weight, other.get(token) ?? 0);
  // The same tree under other names, or with other constants, is more than its tokens show.
  const isSameTree =
    a.keyWithoutNames === b.keyWithoutNames || a.keyWithoutConstants === b.keyWithoutConstants;
  return isSameTree ? shared + Math.max(0, Math.min(a.weight, b.weight) - shared) / 4 : shared;
}
