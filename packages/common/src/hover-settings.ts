import { readSettings, SettingsError, type Settings } from './settings.js';

export interface HoverSettings extends Settings {
  readonly smallIntegers: boolean;
}

/** The names under which a `tsconfig.json` can load the TypeScript plugin. */
export const PLUGIN_NAMES = ['realbits/typescript-plugin', '@realbits/typescript-plugin'];

/** What the VS Code extension tells the TypeScript plugin, so that only one of them answers. */
export const HANDOVER = { handledByExtension: true } as const;

export function readHoverSettings(input: Record<string, unknown>, origin: string): HoverSettings {
  const { smallIntegers = false, ...shared } = input;
  if (typeof smallIntegers !== 'boolean') {
    throw new SettingsError(`${origin}.smallIntegers`, 'true or false', smallIntegers);
  }
  return { ...readSettings(shared, origin), smallIntegers };
}
