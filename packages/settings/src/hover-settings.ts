import { readSettings, SettingsError, type Settings } from './settings.js';

export interface HoverSettings extends Settings {
  readonly smallIntegers: boolean;
  readonly allRows: boolean;
}

/** The names under which a `tsconfig.json` can load the TypeScript plugin. */
export const PLUGIN_NAMES = ['realbits/typescript-plugin', '@realbits/typescript-plugin'];

/** What the VS Code extension tells the TypeScript plugin, so that only one of them answers. */
export const HANDOVER = { handledByExtension: true } as const;

export function readHoverSettings(input: Record<string, unknown>, origin: string): HoverSettings {
  const { smallIntegers = false, allRows = false, ...shared } = input;
  if (typeof smallIntegers !== 'boolean') {
    throw new SettingsError(`${origin}.smallIntegers`, 'true or false', smallIntegers);
  }
  if (typeof allRows !== 'boolean') {
    throw new SettingsError(`${origin}.allRows`, 'true or false', allRows);
  }
  return { ...readSettings(shared, origin), smallIntegers, allRows };
}
