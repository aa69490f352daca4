// Loads a file of the port, and finds a function among what it exports.
import { compileFunction } from 'node:vm';
import type { PortCallee } from '../model/binding.js';
import { guard } from './guard.js';
import { isJavaScript, type Modules } from './modules.js';

export type PortFunction = (...args: unknown[]) => unknown;

export interface Loaded {
  /** Unset if the file does not export it. */
  readonly call: PortFunction | undefined;
  setUp(): void;
}

const MOST_DEPTH = 3;

/** The function of that name, bound to the object or the class that holds it. The shallowest wins. */
function exported(root: unknown, name: string): PortFunction | undefined {
  const isHolder = (value: unknown): value is object =>
    Object(value) === value && !ArrayBuffer.isView(value) && !Array.isArray(value);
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
      functions.find((each) => each.value.name === name || isAnonymous(each));
    if (found) return found.value.bind(found.holder);
    holders = [...new Set(members.map(({ value }) => value).filter(isHolder))];
  }
  return undefined;
}

export class Loader {
  private readonly known = new Map<string, Loaded>();
  private readonly scripts = new Map<string, object>();

  constructor(private readonly modules: Modules) {}

  /** A script without exports, as for a `<script>` element, offers what it declares. */
  private declaredIn(path: string, names: readonly string[]): object {
    const members = names.map(
      (name) => `${name}: typeof ${name} === 'undefined' ? undefined : ${name}`,
    );
    const text = this.modules.textOf(path);
    const source = `${isJavaScript(path) ? text : this.modules.transpiled(path, text)}\n;return { ${members.join()} };`;
    return compileFunction(source, ['require'], { filename: path }).call(
      globalThis,
      this.modules.requireFrom(path),
    ) as object;
  }

  private async exportsOf({ path, globals }: PortCallee): Promise<object> {
    if (!globals) return Object(await this.modules.import(path)) as object;
    const declared = this.scripts.get(path) ?? this.declaredIn(path, globals);
    this.scripts.set(path, declared);
    return declared;
  }

  async load(callee: PortCallee): Promise<Loaded> {
    const key = JSON.stringify(callee);
    const known = this.known.get(key);
    if (known) return known;
    guard.isLoading = true;
    try {
      const exports = await this.exportsOf(callee);
      const name = callee.owner ?? callee.name;
      // A script's other names may lead to `globalThis`, and to a namesake there.
      const found = exported(
        callee.globals ? { [name]: Reflect.get(exports, name) as unknown } : exports,
        name,
      );
      const instance =
        callee.owner && found
          ? (Reflect.construct(found, []) as Record<string, PortFunction>)
          : undefined;
      const setUp = compileFunction(callee.setUp ?? '', [], {
        contextExtensions: [{ ...exports }],
      }) as () => void;
      const loaded = { call: instance ? instance[callee.name]?.bind(instance) : found, setUp };
      this.known.set(key, loaded);
      return loaded;
    } finally {
      guard.isLoading = false;
    }
  }
}
