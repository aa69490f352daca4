import type { Constant } from '@realbits/description';
import { addTo } from '@realbits/utils';
import { UNKNOWN, type Type } from './types.js';
import type { Typed } from './values.js';

export interface Known {
  readonly typed: Typed | undefined;
  readonly constant: Constant;
}

/** What a name means. A tag has `tag ` before it. */
export interface Meaning {
  readonly type: Type;
  readonly isType?: boolean;
  /** For an enumerator, and a `const` or `constexpr` variable. */
  readonly value?: Known | undefined;
  /** For a union or an array of words: the floating value that its bits spell. */
  readonly spelled?: Known | undefined;
  /** A function that the program defines, and that is therefore not the library's. */
  readonly hasBody?: boolean | undefined;
}

interface Entry {
  readonly key: string;
  meaning: Meaning;
  readonly position: number;
  readonly isMember: boolean;
}

/** Two meanings of one name, as overloads have, leave it unknown. */
function reconcile(earlier: Meaning, later: Meaning): Meaning {
  const [a, b] = [earlier.value?.constant, later.value?.constant];
  const clash = earlier.type.name !== later.type.name || (a && b && a.value !== b.value);
  const hasBody = earlier.hasBody || later.hasBody;
  if (clash) return { type: UNKNOWN, isType: later.isType ?? false, hasBody };
  return { ...(a ? earlier : later), hasBody };
}

/** All names outside functions, each under its full name. */
export class SymbolTable {
  private readonly entries = new Map<string, Entry>();
  private readonly byName = new Map<string, Entry[]>();
  /** The full names of each class's bases. */
  readonly bases = new Map<string, readonly string[]>();

  /** `load` is called before each look-up, to read the declarations of that name that it can see. */
  constructor(readonly load: (name: string, position: number) => void) {}

  put(name: string, entry: Entry): void {
    const earlier = this.entries.get(entry.key);
    if (earlier) earlier.meaning = reconcile(earlier.meaning, entry.meaning);
    else {
      this.entries.set(entry.key, entry);
      addTo(this.byName, name, entry);
    }
  }

  get(prefix: string, name: string, depth = 0): Entry | undefined {
    const own = this.entries.get(prefix + name);
    // A class cannot inherit from itself, but a broken file can say so.
    if (own || depth > this.bases.size) return own;
    return this.bases
      .get(prefix)
      ?.map((base) => this.get(base, name, depth + 1))
      .find(Boolean);
  }

  /** What a `using namespace` may have brought in. */
  anywhere(qualifier: string, name: string): Meaning | undefined {
    const found = this.byName
      .get(name)
      ?.filter(({ key, isMember }) =>
        qualifier ? key.endsWith(`::${qualifier}${name}`) : !isMember,
      );
    return found?.[0] && found.map(({ meaning }) => meaning).reduce(reconcile);
  }
}

/** A namespace or a class. The prefix is empty at file level, and otherwise ends in `::`. */
interface Named {
  readonly prefix: string;
  readonly isClass: boolean;
}

export class Scope {
  private readonly locals = new Map<string, Meaning>();

  private constructor(
    private readonly table: SymbolTable,
    /** Where the declaration that is being read stands among all. */
    private readonly position: number,
    private readonly outer: Scope | undefined,
    private readonly named: Named | undefined,
  ) {}

  static ofFile(table: SymbolTable, position: number): Scope {
    return new Scope(table, position, undefined, { prefix: '', isClass: false });
  }

  private get prefix(): string {
    return this.named?.prefix ?? this.outer?.prefix ?? '';
  }

  block(): Scope {
    return new Scope(this.table, this.position, this, undefined);
  }

  enter(name: string, isClass: boolean): Scope {
    return this.within(`${this.prefix}${name}::`, isClass);
  }

  /** The scope of a method that is defined outside its class, as in `double a::B::f()`. */
  reopen(path: readonly string[]): Scope {
    return path.reduce((scope: Scope, name) => {
      const prefix = scope.prefixOf([name]);
      return prefix ? scope.within(prefix, true) : scope.enter(name, false);
    }, this);
  }

  private within(prefix: string, isClass: boolean): Scope {
    return new Scope(this.table, this.position, this, { prefix, isClass });
  }

  private prefixOf(path: readonly string[]): string | undefined {
    const type = this.findQualified(path.slice(0, -1), `tag ${path.at(-1)}`)?.type;
    return type?.kind === 'record' ? type.prefix : undefined;
  }

  /** The name of the class whose own scope this is. */
  get className(): string | undefined {
    return this.named?.isClass ? this.named.prefix.split('::').at(-2) : undefined;
  }

  get ownPrefix(): string | undefined {
    return this.named?.prefix;
  }

  inherit(bases: readonly (readonly string[])[]): void {
    this.table.bases.set(
      this.prefix,
      bases.flatMap((path) => this.prefixOf(path) ?? []),
    );
  }

  declare(name: string, meaning: Meaning): void {
    const { named, position } = this;
    if (named)
      this.table.put(name, {
        key: named.prefix + name,
        meaning,
        position,
        isMember: named.isClass,
      });
    else this.locals.set(name, meaning);
  }

  private lookUp(qualifier: string, name: string): Meaning | undefined {
    const { named, outer, table } = this;
    if (!named)
      return (qualifier ? undefined : this.locals.get(name)) ?? outer?.lookUp(qualifier, name);
    const entry = table.get(named.prefix + qualifier, name);
    // What a namespace declares further down hides nothing yet.
    if (entry && (entry.position <= this.position || !outer)) return entry.meaning;
    return outer?.lookUp(qualifier, name) ?? entry?.meaning;
  }

  /** Reads a struct that is only defined further down, as after `typedef struct x x;`. */
  loadAhead(tag: string): void {
    this.table.load(tag, Infinity);
  }

  find(name: string): Meaning | undefined {
    return this.findQualified([], name);
  }

  /** `path` is `['a', 'b']` for `a::b::name`, and starts with an empty name for `::name`. */
  findQualified(path: readonly string[], name: string): Meaning | undefined {
    const qualifier = path.map((each) => each && `${each}::`).join('');
    // Loading a class declares its members.
    for (const each of [...path, name.slice(name.indexOf(' ') + 1)])
      this.table.load(each, this.position);
    if (path[0] === '') return this.table.get(qualifier, name)?.meaning;
    return this.lookUp(qualifier, name) ?? this.table.anywhere(qualifier, name);
  }
}

/** The names before the last in `a :: b :: c`. */
export const pathIn = (words: readonly string[]): string[] =>
  words.flatMap((word, at) => (word === '::' ? (words[at - 1] ?? '') : []));
