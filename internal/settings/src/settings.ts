import type { LegacyPrecision } from '@realbits/converter';
import { resolveFrom, withSlashes } from '@realbits/utils/files';

export type LongDouble = 'x87' | 'binary128';

export interface Settings {
  /** Unset means both widths. */
  readonly legacy?: LegacyPrecision | undefined;
  readonly via?: LongDouble | undefined;
  /** Functions that round to float, besides the built-in ones. */
  readonly float32: readonly string[];
  /** What the port has for C's floats. */
  readonly floats: (typeof FLOATS_CHOICES)[number];
  /** Macro bodies by head. `false` says that a macro is not defined. */
  readonly defines: ReadonlyMap<string, string | false>;
  /** Absolute. */
  readonly includes: readonly string[];
  /** The absolute path of a `compile_commands.json`. */
  readonly compileCommands?: string | undefined;
  /** Whether the command and the language server run `match-c-arithmetic`. */
  readonly arithmetic: boolean;
  readonly smallIntegers: boolean;
  readonly allRows: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  float32: [],
  floats: 'float',
  defines: new Map(),
  includes: [],
  arithmetic: false,
  smallIntegers: false,
  allRows: false,
};

/** What a user may write. `both` and `none` are the defaults, and let an override restore them. */
export const LEGACY_CHOICES = [160, 192, 'both'] as const;
export const VIA_CHOICES = ['x87', 'binary128', 'none'] as const;
export const FLOATS_CHOICES = ['float', 'double'] as const;

export const RULE_SETTINGS = [
  'legacy',
  'via',
  'float32',
  'floats',
  'defines',
  'includes',
  'compileCommands',
  'arithmetic',
] as const;
export const HOVER_SETTINGS = ['legacy', 'via', 'float32', 'smallIntegers', 'allRows'] as const;

const DOTTED_NAME =
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Start}$_][\p{ID_Continue}$]*)*$/u;
const MACRO_HEAD = /^[A-Za-z_]\w*(?:\([\w,. ]*\))?$/;

export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

export function mustBe(setting: string, expected: string, actual: unknown): SettingsError {
  return new SettingsError(`${setting} must be ${expected}, got ${JSON.stringify(actual)}.`);
}

export function choose<Choice>(
  choices: readonly Choice[],
  value: unknown,
  setting: string,
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const expected = `one of ${choices.map((candidate) => JSON.stringify(candidate)).join(', ')}`;
  throw mustBe(setting, expected, value);
}

export function isFunctionName(name: unknown): name is string {
  return typeof name === 'string' && DOTTED_NAME.test(name);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function readPaths(value: unknown, setting: string): string[] {
  if (Array.isArray(value) && value.every((each) => typeof each === 'string' && each)) return value;
  throw mustBe(setting, 'an array of paths', value);
}

function readDefines(value: unknown, setting: string): Settings['defines'] {
  const entries = isRecord(value) ? Object.entries(value) : undefined;
  const isValid = ([head, body]: [string, unknown]): boolean =>
    MACRO_HEAD.test(head) && /^(?:string|number|boolean)$/.test(typeof body);
  if (!entries?.every(isValid)) {
    throw mustBe(
      setting,
      'an object of macros such as {"SINGLE": true, "N": 8, "DEBUG": false}',
      value,
    );
  }
  return new Map(
    entries.map(([head, body]) => [head, body !== false && String(body === true ? 1 : body)]),
  );
}

export interface Layer {
  /** What a message calls the object, such as `settings.realbits`. */
  readonly origin: string;
  readonly keys: readonly string[];
  /** What its paths are relative to. */
  readonly folder?: string;
}

/** Validates what the user wrote, and lays it over `base`, one setting at a time. */
export function readSettings(input: unknown, layer: Layer, base = DEFAULT_SETTINGS): Settings {
  if (input === undefined) return base;
  const { origin, keys, folder = '' } = layer;
  if (!isRecord(input)) throw mustBe(origin, 'an object', input);
  for (const key of Object.keys(input)) choose(keys, key, `A key of ${origin}`);
  const nameOf = (key: string): string =>
    origin.endsWith('.json') ? `${origin}: "${key}"` : `${origin}.${key}`;
  const pick = <Choice>(key: string, choices: readonly Choice[], fallback: Choice): Choice =>
    input[key] === undefined ? fallback : choose(choices, input[key], nameOf(key));

  const { float32 = base.float32, defines, includes, compileCommands } = input;
  if (compileCommands !== undefined && (typeof compileCommands !== 'string' || !compileCommands)) {
    throw mustBe(nameOf('compileCommands'), 'a path', compileCommands);
  }
  if (!Array.isArray(float32) || !float32.every(isFunctionName)) {
    throw mustBe(
      nameOf('float32'),
      'an array of function names such as ["f32", "util.toFloat"]',
      float32,
    );
  }
  const legacy = pick('legacy', LEGACY_CHOICES, base.legacy ?? 'both');
  const via = pick('via', VIA_CHOICES, base.via ?? 'none');
  return {
    legacy: legacy === 'both' ? undefined : legacy,
    via: via === 'none' ? undefined : via,
    float32,
    floats: pick('floats', FLOATS_CHOICES, base.floats),
    defines:
      defines === undefined
        ? base.defines
        : new Map([...base.defines, ...readDefines(defines, nameOf('defines'))]),
    includes:
      includes === undefined
        ? base.includes
        : readPaths(includes, nameOf('includes')).map((each) =>
            resolveFrom(folder, withSlashes(each)),
          ),
    compileCommands: compileCommands
      ? resolveFrom(folder, withSlashes(compileCommands))
      : base.compileCommands,
    arithmetic: pick('arithmetic', [true, false], base.arithmetic),
    smallIntegers: pick('smallIntegers', [true, false], base.smallIntegers),
    allRows: pick('allRows', [true, false], base.allRows),
  };
}
