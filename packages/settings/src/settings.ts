import type { LegacyPrecision } from '@realbits/converter';
import { LEGACY_PRECISIONS } from '@realbits/converter/internal';

export type LongDouble = 'x87' | 'binary128';

export interface Settings {
  /** Unset means both widths. */
  readonly legacy?: LegacyPrecision | undefined;
  readonly via?: LongDouble | undefined;
  /** Functions that round to float, besides the built-in ones. */
  readonly float32: readonly string[];
}

const DEFAULT_SETTINGS: Settings = { float32: [] };

/** What a user may write. `both` and `none` are the defaults, and let an override restore them. */
export const LEGACY_CHOICES = [160, 192, 'both'] as const;
export const VIA_CHOICES = ['x87', 'binary128', 'none'] as const;

const SETTING_NAMES = ['legacy', 'via', 'float32'];
const DOTTED_NAME =
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Start}$_][\p{ID_Continue}$]*)*$/u;

export class SettingsError extends Error {
  override readonly name = 'SettingsError';

  constructor(setting: string, expected: string, actual: unknown) {
    super(`${setting} must be ${expected}, got ${JSON.stringify(actual)}.`);
  }
}

function choose<Choice>(choices: readonly Choice[], value: unknown, setting: string): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const expected = `one of ${choices.map((candidate) => JSON.stringify(candidate)).join(', ')}`;
  throw new SettingsError(setting, expected, value);
}

export function isFunctionName(name: unknown): name is string {
  return typeof name === 'string' && DOTTED_NAME.test(name);
}

/** Validates what the user wrote under `origin`, and lays it over `base`. */
export function readSettings(input: unknown, origin: string, base = DEFAULT_SETTINGS): Settings {
  if (input === undefined) return base;
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new SettingsError(origin, 'an object', input);
  }
  for (const key of Object.keys(input)) choose(SETTING_NAMES, key, `A key of ${origin}`);

  const {
    legacy = base.legacy ?? 'both',
    via = base.via ?? 'none',
    float32 = base.float32,
  } = input as Record<string, unknown>;
  if (!Array.isArray(float32) || !float32.every(isFunctionName)) {
    const expected = 'an array of function names such as ["f32", "util.toFloat"]';
    throw new SettingsError(`${origin}.float32`, expected, float32);
  }
  const precision = choose(LEGACY_CHOICES, legacy, `${origin}.legacy`);
  const longDouble = choose(VIA_CHOICES, via, `${origin}.via`);
  return {
    legacy: precision === 'both' ? undefined : precision,
    via: longDouble === 'none' ? undefined : longDouble,
    float32,
  };
}

export function precisionsOf(legacy: LegacyPrecision | undefined): readonly LegacyPrecision[] {
  return legacy ? [legacy] : LEGACY_PRECISIONS;
}
