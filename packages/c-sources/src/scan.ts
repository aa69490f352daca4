import type { SourceFile } from '@realbits/c-reader';
import { perObject } from '@realbits/collections';
import { definitionFeatures, Fingerprinter, hashName, hashSize, wordsOf } from '@realbits/compare';

export interface Scan {
  /**
   * What a port's clues are looked up in, for each stretch of the file. A long file has every
   * common name somewhere, so only clues that stand together say anything.
   */
  readonly passages: readonly ReadonlySet<number>[];
  readonly hasNumbers: boolean;
}

const TOKEN = new RegExp(
  [
    String.raw`/\*[^]*?(?:\*/|$)|//.*`,
    String.raw`(\n\})`,
    String.raw`(0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\w*`,
    // What follows a name tells, roughly, whether this is where it gets its value or body.
    String.raw`(#[ \t]*define[ \t]+)?([A-Za-z_]\w*)(?=([ \t]*(?:\[[^\]\n]{0,40}\][ \t]*){0,4}(?:=(?!=)|[({,}]|\r?\n))|)`,
  ].join('|'),
  'g',
);
/** A passage ends at the first `}` in column one after this many characters. */
const PASSAGE_LENGTH = 3000;
const MAX_FEATURES = 50_000;

/** A quick look at a file, without preprocessing or parsing. Numbers in strings count too. */
export const scanOf = perObject(({ text }: SourceFile): Scan => {
  let features = new Set<number>();
  const passages = [features];
  const runs = new Fingerprinter((feature) => features.add(feature));
  let [hasNumbers, passageEnd] = [false, PASSAGE_LENGTH];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { 1: brace, 2: number, 3: define, 4: name, 5: sequel, index } = match;
    if (name) {
      features.add(hashName(name).whole);
      const isEnumerator = sequel && ',}\n'.includes(sequel.charAt(sequel.length - 1));
      if (!define && (isEnumerator ? name !== name.toUpperCase() && !name.includes('_') : !sequel))
        continue;
      for (const feature of definitionFeatures(name)) features.add(feature);
    } else if (number && features.size < MAX_FEATURES) {
      const value = Number(number[0] === '0' && /^0[0-7]+$/.test(number) ? `0o${number}` : number);
      hasNumbers = true;
      features.add(hashSize(value));
      runs.take(value);
      if (value < 2 ** 53 || !/^0x.{1,16}$/i.test(number)) continue;
      for (const word of wordsOf(BigInt(number))) features.add(hashSize(word));
    } else if (brace && index > passageEnd) {
      passages.push((features = new Set()));
      passageEnd = index + PASSAGE_LENGTH;
    }
  }
  return { passages, hasNumbers };
});
