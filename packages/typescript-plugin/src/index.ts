import type * as TypeScript from 'typescript';
import { Configuration } from './configuration.js';
import { withLiteralInfo } from './quick-info.js';

/** The factory that tsserver calls. Its types stay loose, so that users need no TypeScript 6. */
function init(modules: { typescript: unknown }): {
  create(info: never): unknown;
  onConfigurationChanged(config: never): void;
} {
  const ts = modules.typescript as typeof TypeScript;
  let configuration: Configuration | undefined;

  return {
    create({ languageService, project, config }: TypeScript.server.PluginCreateInfo) {
      const log = (error: unknown): void => {
        const detail = error instanceof Error ? error.stack : String(error);
        project.projectService.logger.info(`[realbits] ${detail}`);
      };
      const current = (configuration = new Configuration(config, log));
      const proxy: TypeScript.LanguageService = { ...languageService };
      proxy.getQuickInfoAtPosition = (fileName, position, ...rest) => {
        const original = languageService.getQuickInfoAtPosition(fileName, position, ...rest);
        try {
          const { settings } = current;
          const file = settings && languageService.getProgram()?.getSourceFile(fileName);
          return file ? withLiteralInfo(ts, file, position, settings, original) : original;
        } catch (error) {
          log(error);
          return original;
        }
      };
      return proxy;
    },
    onConfigurationChanged(config: Record<string, unknown>) {
      configuration?.update(config);
    },
  };
}

export default init;
