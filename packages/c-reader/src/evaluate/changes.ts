// Most declarations are the same under every reading, and evaluating them once is enough.
import { perObject } from '@realbits/collections';
import type { Declared } from '../parse/sections.js';
import type { Token } from '../preprocess/token.js';

export type Stretch = Pick<Declared, 'tokens' | 'start' | 'end' | 'names'>;

/** Two hashes of the tokens' places and lengths, which together tell declarations apart. */
const fingerprintOf = perObject(({ tokens, start, end }: Stretch): string => {
  let [a, b] = [0, 0];
  for (let at = start; at < end; at++) {
    const { start: offset, text, file } = tokens[at] as Token;
    const own = offset ^ (text.length << 24) ^ (text.charCodeAt(text.length - 1) << 16);
    a = Math.imul(a ^ own, 0x01000193) + file.text.length;
    b = Math.imul(b + own + text.charCodeAt(0), 0x2c1b3c6d) ^ (b >>> 13);
  }
  return `${a} ${b} ${end - start}`;
});

function mentions({ tokens, start, end }: Stretch, names: ReadonlySet<string>): boolean {
  for (let at = start; at < end; at++) if (names.has((tokens[at] as Token).text)) return true;
  return false;
}

/** What the earlier readings of a file have had. */
export class Changes {
  private first: readonly Stretch[] | undefined;
  private known: Set<string> | undefined;

  /** Tells the declarations that differ from the first reading's, or use a name that such a one declares. */
  among(declarations: readonly Stretch[]): (declaration: Stretch) => boolean {
    if (!this.first) {
      this.first = declarations;
      return () => true;
    }
    const known = (this.known ??= new Set(this.first.map(fingerprintOf)));
    const changed = new Set<Stretch>();
    const names = new Set<string>();
    for (const declaration of declarations) {
      const isSame = known.has(fingerprintOf(declaration));
      if (isSame && !(names.size > 0 && mentions(declaration, names))) continue;
      changed.add(declaration);
      for (const name of declaration.names) names.add(name);
    }
    return (declaration) => changed.has(declaration);
  }
}
