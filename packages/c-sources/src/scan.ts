import {
  definitionFeature,
  fileFeature,
  Fingerprinter,
  hashName,
  hashSize,
} from '@realbits/compare';
import type { SourceFile } from '@realbits/c-reader';

export interface Scan {
  /** What a port's clues are looked up in. */
  readonly features: ReadonlySet<number>;
  readonly hasNumbers: boolean;
}

const TOKEN = new RegExp(
  [
    String.raw`/\*[^]*?(?:\*/|$)|//.*`,
    String.raw`(0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\w*`,
    // What follows a name tells, roughly, whether this is where it gets its value or body.
    String.raw`(#[ \t]*define[ \t]+)?([A-Za-z_]\w*)(?=([ \t]*(?:\[[^\]\n]{0,40}\][ \t]*){0,4}(?:=(?!=)|[({,}]|\r?\n))|)`,
  ].join('|'),
  'g',
);
const MAX_FEATURES = 200_000;

/** A quick look at a file, without preprocessing or parsing. Numbers in strings count too. */
export function scan({ path, text }: SourceFile): Scan {
  const features = new Set([fileFeature(path)]);
  const names = new Map<string, boolean>();
  const runs = new Fingerprinter((feature) => features.add(feature));
  let hasNumbers = false;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [, number, define, name, sequel] = match;
    if (name) {
      const isEnumerator = sequel && /[,}\n]$/.test(sequel);
      const isDefined =
        !!define || (isEnumerator ? !/[a-z]/.test(name) || name.includes('_') : !!sequel);
      if (isDefined || !names.has(name)) names.set(name, isDefined);
    } else if (number && features.size < MAX_FEATURES) {
      const value = Number(/^0[0-7]+$/.test(number) ? `0o${number}` : number);
      hasNumbers = true;
      features.add(hashSize(value));
      runs.take(value);
    }
  }
  for (const [name, isDefined] of names) {
    const { whole, stem } = hashName(name);
    features.add(whole);
    if (isDefined) features.add(definitionFeature(whole));
    if (isDefined && stem) features.add(definitionFeature(stem));
  }
  return { features, hasNumbers };
}
