// Finds the C functions that each function of the port came from, by rare names and constants.
import type { Description, Routine } from '@realbits/description';
import { addTo, groupBy, memoize } from '@realbits/utils';
import { hashName, isSameClass, looseName } from '../names.js';
import { FUNCTIONS, weightOfDigits } from '../thresholds.js';
import { featuresOf } from './features.js';
import type { CFile, FileWeights } from './files.js';

export interface Candidate {
  readonly port: Routine;
  readonly c: Routine;
  readonly cFile: CFile;
  /** The features that both have, each with its weight, which is less if it is common in the file. */
  readonly shared: readonly (readonly [feature: number, weight: number])[];
  readonly nameWeight: number;
  readonly weight: number;
  /** The share of their features that they have in common. */
  readonly overlap: number;
}

const MAX_POSTINGS = 200;
const KEPT_CANDIDATES = 30;
const MOST_MATCHES = 8;

const indexOf = memoize(({ routines }: Description) => {
  const byFeature = new Map<number, Routine[]>();
  for (const routine of routines.filter(({ statements }) => statements[0])) {
    const { whole, stem } = hashName(routine.name);
    for (const feature of new Set([...featuresOf(routine).features.keys(), whole, stem || whole]))
      addTo(byFeature, feature, routine);
  }
  return byFeature;
});

function nameWeightOf(port: Routine, c: Routine): number {
  const [a, b] = [looseName(port.name), looseName(c.name)];
  if (a === b) return a ? FUNCTIONS.sameName : 0;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const isAffix = long.endsWith(short) || long.startsWith(short);
  return short.length >= 3 && isAffix ? FUNCTIONS.similarName : 0;
}

function candidatesIn(cFile: CFile, port: Routine): Candidate[] {
  const index = indexOf(cFile.description);
  const own = featuresOf(port);
  const found = new Map<Routine, [number, number][]>();
  for (const routine of index.get(hashName(port.name).whole) ?? []) found.set(routine, []);
  for (const [feature, weight] of own.features) {
    const holders = index.get(feature) ?? [];
    if (holders.length > MAX_POSTINGS) continue;
    // Rarity is judged within the file, so that other files change nothing.
    const entry: [number, number] = [feature, weight / (1 + Math.log(holders.length) / 2)];
    for (const routine of holders)
      if (featuresOf(routine).features.has(feature)) addTo(found, routine, entry);
  }
  return [...found].map(([c, shared]) => {
    const nameWeight = nameWeightOf(port, c);
    const plain = shared.reduce(
      (sum, [feature]) => sum + (own.features.get(feature) ?? 0),
      nameWeight,
    );
    const other = featuresOf(c).total;
    // The smaller function may be a part of the larger one.
    const size = Math.min(own.total, other) ** 0.7 * Math.max(own.total, other) ** 0.3 + nameWeight;
    const weight = shared.reduce((sum, [, each]) => sum + each, nameWeight);
    return { port, c, cFile, shared, nameWeight, weight, overlap: size ? plain / size : 1 };
  });
}

const scoreOf = ({ weight, overlap }: Candidate): number => weight * Math.sqrt(overlap);

/** Whether it is a counterpart even in a file that nothing else speaks for. */
function standsAlone({ port, shared, weight, overlap }: Candidate): boolean {
  const { features } = featuresOf(port);
  const longConstants = shared.filter(([each]) => (features.get(each) ?? 0) >= weightOfDigits(4));
  // A long function can make up for a smaller share.
  const isMost = overlap * Math.max(1, Math.log10(weight) + 0.35) >= FUNCTIONS.overlapAlone;
  return weight >= FUNCTIONS.alone && (isMost || longConstants.length >= 2);
}

/** Sibling classes have much the same methods. If C has the port's class, the others are ruled out. */
function withoutSiblings(candidates: readonly Candidate[]): Candidate[] {
  const isOwn = ({ port, c }: Candidate): boolean =>
    !!port.owner && !!c.owner && isSameClass(port.owner, c.owner);
  const own = candidates.find((each) => each.nameWeight === FUNCTIONS.sameName && isOwn(each));
  return candidates.filter((each) => each.c.name !== own?.c.name || !each.c.owner || isOwn(each));
}

/** For each function of the port its candidates, the best first. Their files gain weight. */
export function findCandidates(portFile: Description, files: FileWeights): Candidate[][] {
  return portFile.routines
    .filter(({ statements }) => statements[0])
    .map((port) => {
      const candidates = withoutSiblings(
        files.cFiles
          .flatMap((cFile) => candidatesIn(cFile, port))
          .filter(({ overlap }) => overlap >= FUNCTIONS.overlap),
      )
        .sort((a, b) => scoreOf(b) - scoreOf(a))
        .slice(0, KEPT_CANDIDATES);
      const best = candidates[0] ? scoreOf(candidates[0]) : 0;
      for (const [cFile, [first]] of groupBy(candidates, (each) => each.cFile)) {
        if (first && standsAlone(first) && scoreOf(first) >= 0.8 * best)
          files.add(cFile, scoreOf(first) * Math.min(1, 2 * first.overlap));
      }
      return candidates;
    });
}

/** The best candidate, and those that explain what it does not. Related files come first. */
export function chooseFunctions(candidates: readonly Candidate[], files: FileWeights): Candidate[] {
  const rankOf = (each: Candidate): number =>
    scoreOf(each) *
    (files.isRelated(each.cFile) ? 2 + Math.log10(1 + files.weightOf(each.cFile)) : 1);
  const explained = new Set<number>();
  const chosen: Candidate[] = [];
  for (const candidate of candidates.toSorted((a, b) => rankOf(b) - rankOf(a))) {
    const { shared, cFile, nameWeight, overlap } = candidate;
    const [first] = chosen;
    const isRelated = files.isRelated(cFile);
    const isNamesake =
      nameWeight > 0 &&
      (isRelated || (!first && overlap >= FUNCTIONS.overlapAlone && shared.length > 0));
    if (!isRelated && !isNamesake && !standsAlone(candidate)) continue;
    const fresh = shared.reduce(
      (sum, [each, weight]) => sum + (explained.has(each) ? 0 : weight),
      0,
    );
    // C often has a function twice, for a sphere and an ellipsoid or for floats and doubles.
    const isTwin = first?.cFile === cFile && scoreOf(candidate) >= 0.7 * scoreOf(first);
    if (
      first &&
      !isTwin &&
      !isNamesake &&
      fresh < (isRelated ? FUNCTIONS.further : FUNCTIONS.alone)
    )
      continue;
    for (const [feature] of shared) explained.add(feature);
    if (chosen.push(candidate) === MOST_MATCHES) break;
  }
  return chosen;
}
