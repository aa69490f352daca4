/** The names under which a `tsconfig.json` can load the TypeScript plugin. */
export const PLUGIN_NAMES = ['realbits/typescript-plugin', '@realbits/typescript-plugin'];

/** What the VS Code extension tells the TypeScript plugin, so that only one of them answers. */
export const HANDOVER = { handledByExtension: true } as const;
