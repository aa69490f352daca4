import type { Constant } from '@realbits/compare';
import { UNKNOWN, type Type } from './types.js';
import type { Typed } from './values.js';

/** What a name means. A tag has its keyword before it, as in `struct point`. */
export interface Meaning {
  readonly type: Type;
  readonly isType?: boolean;
  /** For an enumerator, and a `const` or `constexpr` variable. */
  readonly value?: { readonly typed: Typed | undefined; readonly constant: Constant } | undefined;
}

/** Namespaces, classes and overloads share one table, so two meanings of a name leave it unknown. */
function reconcile(earlier: Meaning, later: Meaning): Meaning {
  const [a, b] = [earlier.value?.constant, later.value?.constant];
  const clash = earlier.type.name !== later.type.name || (a && b && a.value !== b.value);
  if (clash) return { type: UNKNOWN, isType: later.isType ?? false };
  return a ? earlier : later;
}

export class Scope {
  private readonly meanings = new Map<string, Meaning>();

  constructor(
    private readonly outer?: Scope,
    /** Called before each look-up at file level, to read the declarations of that name. */
    private readonly load?: (name: string) => void,
  ) {}

  declare(name: string, meaning: Meaning): void {
    const earlier = this.outer ? undefined : this.meanings.get(name);
    this.meanings.set(name, earlier ? reconcile(earlier, meaning) : meaning);
  }

  find(name: string): Meaning | undefined {
    this.load?.(name.slice(name.indexOf(' ') + 1));
    return this.meanings.get(name) ?? this.outer?.find(name);
  }

  /** For a qualified name, which no local one hides. */
  get file(): Scope {
    return this.outer?.file ?? this;
  }
}
