// For each feature, the passages that have it. Flat arrays load from the cache in no time.
import { prepareFor, type SourceFile } from '@realbits/c-reader';
import { firstIndexPast } from '@realbits/utils';
import { cached } from '@realbits/utils/cache';
import { scanOf } from './scan.js';
import { digestOfFile } from './store.js';

export interface Holders {
  /** Sorted. The passages of `features[n]` are those from `ends[n - 1]` up to `ends[n]`. */
  readonly features: Float64Array;
  readonly ends: Uint32Array;
  readonly passages: Uint32Array;
  /** For each passage, the index of its file. */
  readonly files: Uint32Array;
}

/** A feature that more passages have says nothing, and looking it up would grow with the tree. */
const MAX_HOLDERS = 60;

function scanAll(sources: readonly SourceFile[]): Holders {
  // The parser starts on its own thread meanwhile. A tree that is in the cache seldom needs it.
  prepareFor(sources.map(({ path }) => path));
  const byFeature = new Map<number, number[]>();
  const files: number[] = [];
  sources.forEach((file, at) => {
    for (const features of scanOf(file).passages) {
      const passage = files.push(at) - 1;
      for (const feature of features) {
        const passages = byFeature.get(feature);
        if (!passages) byFeature.set(feature, [passage]);
        else if (passages.length <= MAX_HOLDERS) passages.push(passage);
      }
    }
  });
  const features = Float64Array.from(byFeature.keys()).sort();
  const ends = new Uint32Array(features.length);
  const passages: number[] = [];
  features.forEach((feature, at) => {
    const own = byFeature.get(feature) ?? [];
    ends[at] = own.length > MAX_HOLDERS ? passages.length : passages.push(...own);
  });
  return { features, ends, passages: Uint32Array.from(passages), files: Uint32Array.from(files) };
}

export const holdersIn = (files: readonly SourceFile[]): Holders =>
  cached(
    () => ['scan', files.map(digestOfFile)],
    () => scanAll(files),
  );

export function holdersOf({ features, ends, passages }: Holders, feature: number): Uint32Array {
  const at = firstIndexPast(features, (each) => each >= feature);
  return features[at] === feature
    ? passages.subarray(ends[at - 1] ?? 0, ends[at])
    : passages.subarray(0, 0);
}
