// Loads the files of the port, each once. Node's own loader would not take their probes, TypeScript
// or the `paths` of a tsconfig.json.
//
// The engine runs an ES module in JavaScript as it is. TypeScript, JSX and a module that is
// loaded with `require` are first turned into CommonJS.
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileFunction, SourceTextModule, SyntheticModule, type Module } from 'node:vm';
import { decodeSource } from '@realbits/utils/files';
import type { Transpiler } from './transpiler.js';

type Body = (...args: unknown[]) => unknown;

/** The last two are what transpiled code calls for `import()` and `import.meta.resolve()`. */
const PARAMETERS = [
  'exports',
  'require',
  'module',
  '__filename',
  '__dirname',
  'jitiImport',
  'jitiESMResolve',
];

export const isJavaScript = (path: string): boolean => /\.[cm]?js$/.test(path);

/** Unset for a syntax error. */
function attempt<Result>(compile: () => Result): Result | undefined {
  try {
    return compile();
  } catch (error) {
    if ((error as Error).name !== 'SyntaxError') throw error;
    return undefined;
  }
}

/** A bundle of its own, which a port of one file never needs. */
const resolveImport = (specifier: string, importer: string): string | undefined =>
  (
    createRequire(__filename)('./resolver.cjs') as typeof import('@realbits/utils/imports')
  ).resolveImport(specifier, importer);

function resolved(specifier: string, importer: string, isRequired: boolean): string {
  if (isBuiltin(specifier)) return specifier;
  const name = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  const byNode = (): string | undefined => {
    try {
      return createRequire(importer).resolve(name);
    } catch {
      return undefined;
    }
  };
  const path = isRequired
    ? (byNode() ?? resolveImport(name, importer))
    : (resolveImport(name, importer) ?? byNode());
  if (path) return path;
  throw Object.assign(new Error(`Cannot find module '${specifier}'`), { code: 'MODULE_NOT_FOUND' });
}

/** An ES module as CommonJS sees it. */
const exportsOf = (namespace: object): object =>
  Object.defineProperties(
    {},
    {
      __esModule: { value: true },
      ...Object.fromEntries(
        Object.keys(namespace).map((name) => [
          name,
          { enumerable: true, get: (): unknown => Reflect.get(namespace, name) },
        ]),
      ),
    },
  );

/** CommonJS as an ES module sees it. */
function moduleOf(exports: unknown): Module {
  const holder = Object(exports) as Record<string, unknown>;
  const names = Object.keys(holder).filter((name) => name !== 'default');
  return new SyntheticModule([...names, 'default'], function () {
    for (const name of names) this.setExport(name, holder[name]);
    this.setExport('default', holder.__esModule && 'default' in holder ? holder.default : exports);
  });
}

export class Modules {
  private readonly common = new Map<string, { exports: unknown }>();
  private readonly native = new Map<string, SourceTextModule>();
  private readonly failures = new Map<string, unknown>();
  private transpiler: Transpiler | undefined;

  /** `texts` stand in for the files of their paths. `cache` is a folder for what has been transpiled. */
  constructor(
    private readonly texts: ReadonlyMap<string, string>,
    private readonly cache: string,
  ) {}

  textOf(path: string): string {
    return (this.texts.get(path) ?? decodeSource(readFileSync(path))).replace(/^#!.*/, '');
  }

  transpiled(path: string, text: string, isAsync = false): string {
    // A bundle of its own, since it is large and many ports need none.
    this.transpiler ??= (
      createRequire(__filename)('./transpiler.cjs') as typeof import('./transpiler.js')
    ).transpilerWith(this.cache);
    return this.transpiler(path, text, isAsync);
  }

  /** Unset if the file is not CommonJS as it stands. */
  private bodyOf(path: string): Body | undefined {
    if (!isJavaScript(path) || path.endsWith('.mjs')) return undefined;
    return attempt(
      () => compileFunction(this.textOf(path), PARAMETERS, { filename: path }) as Body,
    );
  }

  requireFrom(path: string): (specifier: string) => unknown {
    const resolve = (specifier: string): string => resolved(specifier, path, true);
    return Object.assign((specifier: string) => this.require(resolve(specifier)), {
      resolve,
      cache: {},
    });
  }

  private evaluate(path: string, body: Body): unknown {
    const require = this.requireFrom(path);
    const module = { exports: {} as unknown, id: path, filename: path, require };
    this.common.set(path, module);
    const load = (specifier: string): Promise<unknown> =>
      this.import(resolved(specifier, path, false));
    const urlOf = (specifier: string): string =>
      pathToFileURL(resolved(specifier, path, false)).href;
    return body.call(
      module.exports,
      module.exports,
      require,
      module,
      path,
      dirname(path),
      load,
      urlOf,
    );
  }

  /** A file that has thrown throws the same again. */
  require(path: string): unknown {
    if (isBuiltin(path) || extname(path) === '.node') return createRequire(__filename)(path);
    if (this.failures.has(path)) throw this.failures.get(path);
    const native = this.native.get(path);
    if (native?.status === 'evaluated') return exportsOf(native.namespace);
    if (extname(path) === '.json' && !this.common.has(path))
      this.common.set(path, { exports: JSON.parse(this.textOf(path)) });
    if (!this.common.has(path)) {
      const body =
        this.bodyOf(path) ??
        (compileFunction(this.transpiled(path, this.textOf(path)), PARAMETERS, {
          filename: path,
        }) as Body);
      try {
        this.evaluate(path, body);
      } catch (error) {
        this.common.delete(path);
        // An `await` further down is no failure of this file.
        if ((error as Error).name !== 'SyntaxError') this.failures.set(path, error);
        throw error;
      }
    }
    return this.common.get(path)?.exports;
  }

  /** For a file with an `await` at its top, or one that imports such a file. */
  private async requireAwaiting(path: string): Promise<unknown> {
    try {
      return this.require(path);
    } catch (error) {
      if (!(error instanceof SyntaxError) || !error.message.includes('await')) throw error;
      const text = `return (async () => {${this.transpiled(path, this.textOf(path), true)}\n})();`;
      await this.evaluate(path, compileFunction(text, PARAMETERS, { filename: path }) as Body);
      return this.common.get(path)?.exports;
    }
  }

  /** Unset for a file that the engine cannot run as an ES module, or need not. */
  private nativeOf(path: string): SourceTextModule | undefined {
    if (this.native.has(path)) return this.native.get(path);
    if (!isJavaScript(path) || this.common.has(path) || this.bodyOf(path)) return undefined;
    const module = attempt(
      () =>
        new SourceTextModule(this.textOf(path), {
          identifier: path,
          initializeImportMeta: (meta) =>
            Object.assign(meta, {
              url: pathToFileURL(path).href,
              filename: path,
              dirname: dirname(path),
            }),
          importModuleDynamically: (async (specifier: string) => {
            const imported = moduleOf(await this.import(resolved(specifier, path, false)));
            await imported.link(() => imported);
            return imported.evaluate().then(() => imported);
          }) as never,
        }),
    );
    if (module) this.native.set(path, module);
    return module;
  }

  /** Whether all its imports are there. Bundlers let a name be missing, and CommonJS does too. */
  private async link(module: SourceTextModule): Promise<boolean> {
    try {
      await module.link(async (specifier, { identifier }) => {
        const path = resolved(specifier, identifier, false);
        return this.nativeOf(path) ?? moduleOf(await this.requireAwaiting(path));
      });
      return true;
    } catch {
      for (const [path, each] of this.native)
        if (each.status !== 'evaluated') this.native.delete(path);
      return false;
    }
  }

  /** Gives its exports. */
  async import(path: string): Promise<unknown> {
    const module = this.nativeOf(path);
    if (!module || (module.status === 'unlinked' && !(await this.link(module))))
      return this.requireAwaiting(path);
    await module.evaluate();
    return exportsOf(module.namespace);
  }
}
