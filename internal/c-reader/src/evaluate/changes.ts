// Most declarations are the same under every reading, and evaluating them once is enough.
import { memoize } from '@realbits/utils';
import type { Declared } from '../parse/sections.js';
import type { Token } from '../preprocess/token.js';

export type Stretch = Pick<Declared, 'tokens' | 'start' | 'end' | 'names'>;

/** Two hashes of the tokens' places and lengths, which together tell declarations apart. */
const fingerprintOf = memoize(({ tokens, start, end }: Stretch): string => {
  let [a, b] = [0, 0];
  for (let at = start; at < end; at++) {
    const { start: offset, text, file } = tokens[at] as Token;
    const own = offset ^ (text.length << 24) ^ (text.charCodeAt(text.length - 1) << 16);
    a = Math.imul(a ^ own, 0x01000193) + file.text.length;
    b = Math.imul(b + own + text.charCodeAt(0), 0x2c1b3c6d) ^ (b >>> 13);
  }
  return `${a} ${b} ${end - start}`;
});

function variantsUsedBy(
  { tokens, start, end }: Stretch,
  variants: ReadonlyMap<string, string>,
): string {
  const used = new Set<string>();
  for (let at = start; at < end && variants.size > 0; at++) {
    const variant = variants.get((tokens[at] as Token).text);
    if (variant) used.add(variant);
  }
  return [...used].join(' ');
}

/** What the earlier readings of a file have had. */
export class Changes {
  private first: readonly Stretch[] | undefined;
  private known: Set<string> | undefined;
  /** A number for each declaration that is not the first reading's, with the variants of the names that it uses. */
  private readonly variants = new Map<string, number>();

  /** Tells the declarations that no earlier reading has had, or that use a name which such a one declares. */
  among(declarations: readonly Stretch[]): (declaration: Stretch) => boolean {
    if (!this.first) {
      this.first = declarations;
      return () => true;
    }
    const known = (this.known ??= new Set(this.first.map(fingerprintOf)));
    const changed = new Set<Stretch>();
    const byName = new Map<string, string>();
    const earlierCount = this.variants.size;
    for (const declaration of declarations) {
      const [own, used] = [fingerprintOf(declaration), variantsUsedBy(declaration, byName)];
      if (!used && known.has(own)) continue;
      const key = `${own}: ${used}`;
      const variant = this.variants.get(key) ?? this.variants.size;
      this.variants.set(key, variant);
      if (variant >= earlierCount) changed.add(declaration);
      for (const name of declaration.names)
        byName.set(name, `${byName.get(name) ?? ''}+${variant}`);
    }
    return (declaration) => changed.has(declaration);
  }
}
