// Most declarations are the same under every reading, and evaluating them once is enough.
import type { Token } from '../preprocess/token.js';

export interface Declared {
  readonly tokens: readonly Token[];
  readonly start: number;
  readonly end: number;
  readonly names: readonly string[];
}

/** Two hashes of the tokens' places and lengths, which together tell declarations apart. */
function fingerprintOf({ tokens, start, end }: Declared): string {
  let [a, b] = [0, 0];
  for (let at = start; at < end; at++) {
    const { start: offset, text, file } = tokens[at] as Token;
    const own = offset ^ (text.length << 24) ^ (text.charCodeAt(text.length - 1) << 16);
    a = Math.imul(a ^ own, 0x01000193) + file.text.length;
    b = Math.imul(b + own + text.charCodeAt(0), 0x2c1b3c6d) ^ (b >>> 13);
  }
  return `${a} ${b} ${end - start}`;
}

function mentions({ tokens, start, end }: Declared, names: ReadonlySet<string>): boolean {
  for (let at = start; at < end; at++) if (names.has((tokens[at] as Token).text)) return true;
  return false;
}

/** What the earlier readings of a file have had. */
export class Changes {
  private first: readonly Declared[] | undefined;
  private known: Set<string> | undefined;

  /** The declarations that differ from the first reading's, or use a name that such a one declares. */
  among<Each extends Declared>(declarations: readonly Each[]): Set<Each> {
    if (!this.first) {
      this.first = declarations;
      return new Set(declarations);
    }
    const known = (this.known ??= new Set(this.first.map(fingerprintOf)));
    const changed = new Set<Each>();
    const names = new Set<string>();
    for (const declaration of declarations) {
      if (
        known.has(fingerprintOf(declaration)) &&
        !(names.size > 0 && mentions(declaration, names))
      )
        continue;
      changed.add(declaration);
      for (const name of declaration.names) names.add(name);
    }
    return changed;
  }
}
