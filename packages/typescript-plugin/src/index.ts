import type * as TypeScript from 'typescript';
import { settingsFor } from './configuration.js';
import { withLiteralInfo } from './quick-info.js';

/** The latest load of the plugin in a project. */
interface Load {
  readonly module: object;
  /** Its entry in tsconfig.json, or what the editor has sent since. */
  entry: Record<string, unknown>;
}

// Shared by every copy of the plugin, since a project may name two.
const LOAD = Symbol.for('realbits.load');

type Project = TypeScript.server.Project & { [LOAD]?: Load };

/** Saving tsconfig.json empties tsserver's list and loads the plugins anew, but unwraps none. */
function isListed(project: Project, { module }: Load): boolean {
  const { plugins } = project as unknown as { plugins?: { module: object }[] };
  return plugins?.some((plugin) => plugin.module === module) ?? true;
}

/** The factory that tsserver calls. Its types stay loose, so that users need no TypeScript 6. */
function init(modules: { typescript: unknown }): {
  create(info: never): unknown;
  onConfigurationChanged(config: never): void;
} {
  const ts = modules.typescript as typeof TypeScript;
  let own: Load | undefined;

  const module = {
    create(info: TypeScript.server.PluginCreateInfo): TypeScript.LanguageService {
      const { languageService, config } = info;
      const project: Project = info.project;
      const log = (error: unknown): void => {
        const detail = error instanceof Error ? error.stack : String(error);
        project.projectService.logger.info(`[realbits] ${detail}`);
      };
      const isWrapped = LOAD in project;
      project[LOAD] = own = { module, entry: config };
      if (isWrapped) return languageService;

      const proxy: TypeScript.LanguageService = { ...languageService };
      proxy.getQuickInfoAtPosition = (fileName, position, ...rest) => {
        const builtIn = languageService.getQuickInfoAtPosition(fileName, position, ...rest);
        try {
          const load = project[LOAD];
          const settings = load && isListed(project, load) && settingsFor(fileName, load.entry);
          const file = settings && languageService.getProgram()?.getSourceFile(fileName);
          return file ? withLiteralInfo(ts, file, position, settings, builtIn) : builtIn;
        } catch (error) {
          // Wrong settings end here too: they would give a wrong verdict.
          log(error);
          return builtIn;
        }
      };
      return proxy;
    },
    onConfigurationChanged(config: Record<string, unknown>): void {
      if (own) own.entry = config;
    },
  };
  return module;
}

export default init;
