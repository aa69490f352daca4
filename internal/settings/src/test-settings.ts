// The key `test` of realbits.json: what `realbits test` cannot find out by itself.
import { choose, isRecord, mustBe } from './settings.js';

/** A statement for each side, which runs before the function is called. */
export interface SetUp {
  readonly c?: string;
  readonly port?: string;
}

export interface FunctionSettings {
  /** The name of its counterpart. */
  readonly c?: string;
  /** The least and the greatest value of a parameter, by its name on either side. */
  readonly ranges?: Readonly<Record<string, readonly [number, number]>>;
  readonly setUp?: SetUp;
  readonly skip?: boolean;
}

export interface TestSettings {
  readonly setUp?: SetUp;
  /** By the name in the port. */
  readonly functions?: Readonly<Record<string, FunctionSettings>>;
}

type Check = (value: unknown, name: string) => void;

const must =
  (expected: string, holds: (value: unknown) => boolean): Check =>
  (value, name) => {
    if (!holds(value)) throw mustBe(name, expected, value);
  };

/** An object with these keys, or with any keys if one check serves all. */
const objectOf =
  (checks: Check | Record<string, Check>): Check =>
  (value, name) => {
    if (!isRecord(value)) throw mustBe(name, 'an object', value);
    for (const [key, each] of Object.entries(value)) {
      const check =
        typeof checks === 'function'
          ? checks
          : checks[choose(Object.keys(checks), key, `A key of ${name}`)];
      check?.(each, `${name}.${key}`);
    }
  };

const text = must('a string', (value) => typeof value === 'string' && value !== '');
const range = must(
  'the least and the greatest value, such as [0, 1]',
  (value) =>
    Array.isArray(value) &&
    value.length === 2 &&
    value.every(Number.isFinite) &&
    value[0] <= value[1],
);
const setUp = objectOf({ c: text, port: text });
const skip = must('true or false', (value) => typeof value === 'boolean');
const checkAll = objectOf({
  setUp,
  functions: objectOf(objectOf({ c: text, ranges: objectOf(range), setUp, skip })),
});

export function readTestSettings(value: unknown, name: string): TestSettings {
  checkAll(value, name);
  return value as TestSettings;
}
