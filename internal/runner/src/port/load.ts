// Loads a file of the port, and finds a function among what it exports.
import { compileFunction } from 'node:vm';
import type { PortCallee } from '../model/binding.js';
import { guard } from './guard.js';
import { isJavaScript, type Modules } from './modules.js';
import { runtime } from './runtime.js';

export type PortFunction = (...args: unknown[]) => unknown;

export interface Loaded {
  /** Unset if it cannot be reached. */
  readonly call: PortFunction | undefined;
  setUp(): void;
  readonly isPrivate: boolean;
}

interface Opened {
  readonly exports: object;
  readonly setUp: () => void;
  readonly offers: ReadonlyMap<string, () => object>;
}

const MOST_DEPTH = 3;

/** The function of that name, bound to the object or the class that holds it. The shallowest wins. */
function exported(root: unknown, name: string, mayBeAnonymous: boolean): PortFunction | undefined {
  const isHolder = (value: unknown): value is object =>
    Object(value) === value &&
    value !== globalThis &&
    value !== Math &&
    !ArrayBuffer.isView(value) &&
    !Array.isArray(value);
  let holders: object[] = [{ default: root }];
  for (let depth = 0; depth <= MOST_DEPTH; depth++) {
    const members = holders.flatMap((holder) =>
      Object.getOwnPropertyNames(holder)
        .filter((key) => !['prototype', 'caller', 'arguments'].includes(key))
        .map((key) => ({ holder, key, value: Reflect.get(holder, key) as unknown })),
    );
    const functions = members.filter(({ value }) => typeof value === 'function') as {
      holder: object;
      key: string;
      value: PortFunction;
    }[];
    const isAnonymous = ({ key, value }: (typeof functions)[number]): boolean =>
      key === 'default' && /^_?(?:default|exports)?$/.test(value.name);
    const found =
      functions.find(({ key }) => key === name) ??
      functions.find((each) => each.value.name === name || (mayBeAnonymous && isAnonymous(each)));
    if (found) return found.value.bind(found.holder);
    holders = [...new Set(members.map(({ value }) => value).filter(isHolder))];
  }
  return undefined;
}

/** Nothing if its variable has never been given a value. */
function offered(offer: (() => object) | undefined): object {
  try {
    return offer?.() ?? {};
  } catch {
    return {};
  }
}

export class Loader {
  private readonly known = new Map<string, Loaded>();
  private readonly scripts = new Map<string, Opened>();

  constructor(private readonly modules: Modules) {}

  /** They share one scope, and are not strict. Gives the set-up, which sees that scope. */
  private runScripts(paths: readonly string[], setUp: string): () => void {
    Object.assign(globalThis, { window: globalThis, self: globalThis });
    const texts = paths.map((path) =>
      isJavaScript(path)
        ? this.modules.textOf(path)
        : this.modules.transpiled(path, this.modules.textOf(path)),
    );
    const path = paths.at(-1) ?? '';
    const source = `;${texts.join('\n;')}\n;return () => { ${setUp}\n};`;
    return compileFunction(source, ['require'], { filename: path }).call(
      globalThis,
      this.modules.requireFrom(path),
    ) as () => void;
  }

  private async open({ path, scripts, setUp = '' }: PortCallee): Promise<Opened> {
    if (!scripts) {
      const exports = Object(await this.modules.import(path)) as object;
      return {
        exports,
        setUp: compileFunction(setUp, [], { contextExtensions: [{ ...exports }] }) as () => void,
        offers: runtime.offers,
      };
    }
    const key = `${path} ${setUp}`;
    // Another script may load this one again, into a scope of its own.
    if (!this.scripts.has(key))
      this.scripts.set(key, {
        exports: {},
        setUp: this.runScripts(scripts, setUp),
        offers: new Map(runtime.offers),
      });
    return this.scripts.get(key) as Opened;
  }

  async load(callee: PortCallee): Promise<Loaded> {
    const key = JSON.stringify(callee);
    const known = this.known.get(key);
    if (known) return known;
    guard.isLoading = true;
    try {
      const { exports, setUp, offers } = await this.open(callee);
      const { owner, name, offer } = callee;
      const inExports = exported(exports, owner ?? name, !offer);
      const found =
        inExports ??
        (offer && exported(offered(offers.get(offer.key)), owner ?? name, false)) ??
        exported(exports, owner ?? name, true);
      const instance =
        owner && found ? (Reflect.construct(found, []) as Record<string, PortFunction>) : undefined;
      const loaded = {
        call: instance ? instance[name]?.bind(instance) : found,
        setUp,
        isPrivate: !inExports && !!offer?.isPrivate,
      };
      this.known.set(key, loaded);
      return loaded;
    } finally {
      guard.isLoading = false;
    }
  }
}
