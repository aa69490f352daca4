// Finds the C functions that each function of the port came from, by rare constants and names.
import { addTo, groupBy, perObject } from '@realbits/collections';
import type { Description } from '../description.js';
import { ROUTINES, weightOfDigits } from '../evidence.js';
import type { Ledger, Original } from '../ledger.js';
import { hashName, looseName } from '../names.js';
import { namesIn, streamOf, type Stream } from './stream.js';

export interface Candidate {
  readonly stream: Stream;
  readonly original: Original;
  /** The shared features with their weights. */
  readonly shared: [feature: number, weight: number][];
  readonly evidence: number;
  /** The part of it that names give. Any two long tables share most small numbers. */
  readonly byNames: number;
  readonly overlap: number;
  /** How many long and rare constants they share. */
  readonly telling: number;
  readonly sameName: boolean;
}

export interface Candidates {
  readonly ours: Stream;
  /** The best first. */
  readonly candidates: readonly Candidate[];
}

const MAX_POSTINGS = 200;
const KEPT_CANDIDATES = 30;

export const streamsOf = perObject(({ routines }: Description) =>
  routines.map(streamOf).filter(({ occurrences }) => occurrences.length > 0),
);

const totalOf = ({ features }: Stream): number => [...features.values()].reduce((a, b) => a + b, 0);

const indexOf = perObject((description: Description) => {
  const byFeature = new Map<number, Stream[]>();
  for (const stream of streamsOf(description)) {
    const { whole, stem } = hashName(stream.routine.name);
    for (const feature of new Set([...stream.features.keys(), whole, stem || whole]))
      addTo(byFeature, feature, stream);
  }
  return {
    byFeature,
    totals: new Map(streamsOf(description).map((each) => [each, totalOf(each)])),
  };
});

function nameEvidence(ours: Stream, theirs: Stream): number {
  const [a, b] = [looseName(ours.routine.name), looseName(theirs.routine.name)];
  if (a === b) return a ? ROUTINES.sameName : 0;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.length >= 3 && (long.endsWith(short) || long.startsWith(short))
    ? ROUTINES.similarName
    : 0;
}

function candidatesFor(ours: Stream, originals: readonly Original[]): Candidate[] {
  const indexes = originals.map(({ description }) => indexOf(description));
  const shared = indexes.map(() => new Map<Stream, [number, number][]>());
  const wanted = new Map([[hashName(ours.routine.name).whole, 0], ...ours.features]);
  for (const [feature, weight] of wanted) {
    const holders = indexes.map(({ byFeature }) => byFeature.get(feature) ?? []);
    holders.forEach((streams, at) => {
      if (streams.length > MAX_POSTINGS) return;
      // Rarity is judged within the file, so that other files change nothing.
      const entry: [number, number] = [feature, weight / (1 + Math.log(streams.length) / 2)];
      for (const stream of streams) {
        const entries = shared[at]?.get(stream) ?? [];
        if (stream.features.has(feature)) entries.push(entry);
        shared[at]?.set(stream, entries);
      }
    });
  }
  const own = totalOf(ours);
  const names = namesIn(ours);
  return originals.flatMap((original, at) =>
    [...(shared[at] ?? [])].map(([stream, entries]): Candidate => {
      const named = nameEvidence(ours, stream);
      const plain = entries.reduce(
        (sum, [feature]) => sum + (ours.features.get(feature) ?? 0),
        named,
      );
      const other = indexes[at]?.totals.get(stream) ?? 0;
      // The smaller function may be a part of the larger one.
      const size = Math.min(own, other) ** 0.7 * Math.max(own, other) ** 0.3 + named;
      const evidence = entries.reduce((sum, [, weight]) => sum + weight, named);
      return {
        stream,
        original,
        shared: entries,
        evidence,
        byNames: entries.reduce(
          (sum, [feature, weight]) => sum + (names.has(feature) ? weight : 0),
          0,
        ),
        overlap: size ? plain / size : 1,
        telling: entries.filter(
          ([feature]) => (ours.features.get(feature) ?? 0) >= weightOfDigits(4),
        ).length,
        sameName: named > 0,
      };
    }),
  );
}

const meritOf = ({ evidence, overlap }: Candidate): number => evidence * Math.sqrt(overlap);

/** Whether it is a counterpart even in a file that nothing else speaks for. */
const standsAlone = ({ evidence, byNames, overlap, telling }: Candidate): boolean =>
  evidence >= ROUTINES.elsewhere &&
  ((overlap >= ROUTINES.overlapElsewhere && (byNames >= ROUTINES.leastByNames || telling > 0)) ||
    telling >= ROUTINES.telling ||
    (byNames >= ROUTINES.plenty && overlap >= ROUTINES.overlapOfPlenty));

/** Ranks the C functions for each of the port's, and credits the files of the best. */
export function findCandidates(
  port: Description,
  originals: readonly Original[],
  ledger: Ledger,
): Candidates[] {
  return streamsOf(port).map((ours) => {
    const candidates = candidatesFor(ours, originals)
      .filter(({ overlap }) => overlap >= ROUTINES.overlap)
      .sort((a, b) => meritOf(b) - meritOf(a))
      .slice(0, KEPT_CANDIDATES);
    const best = candidates[0] ? meritOf(candidates[0]) : 0;
    for (const [original, [first]] of groupBy(candidates, (each) => each.original)) {
      const isConvincing = first && standsAlone(first) && meritOf(first) >= 0.8 * best;
      if (isConvincing) ledger.credit(original, meritOf(first) * Math.min(1, 2 * first.overlap));
    }
    return { ours, candidates };
  });
}

/** The best C function, and those that explain what it does not. Kin files come first. */
export function chooseRoutines({ candidates }: Candidates, ledger: Ledger): Candidate[] {
  const standing = (each: Candidate): number =>
    meritOf(each) *
    (ledger.isKin(each.original) ? 2 + Math.log10(1 + ledger.evidenceFor(each.original)) : 1);
  const explained = new Set<number>();
  const chosen: Candidate[] = [];
  for (const candidate of candidates.toSorted((a, b) => standing(b) - standing(a))) {
    const { shared, original, sameName, overlap } = candidate;
    const isKin = ledger.isKin(original);
    const fresh = shared.reduce(
      (sum, [feature, weight]) => sum + (explained.has(feature) ? 0 : weight),
      0,
    );
    const [first] = chosen;
    // C often has a function twice, for a sphere and an ellipsoid or for floats and doubles.
    const isTwin = first?.original === original && meritOf(candidate) >= 0.7 * meritOf(first);
    const needed = isKin ? (first ? ROUTINES.further : ROUTINES.inKin) : ROUTINES.elsewhere;
    const isWholeMatch = !first && sameName && overlap >= 0.6 && shared.length >= 2;
    if (!isKin && !isWholeMatch && !standsAlone(candidate)) continue;
    if (fresh < needed && !isTwin && !(sameName && isKin) && !isWholeMatch) continue;
    for (const [feature] of shared) explained.add(feature);
    if (chosen.push(candidate) === ROUTINES.most) break;
  }
  return chosen;
}
