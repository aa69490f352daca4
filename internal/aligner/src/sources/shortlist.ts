// Picks the C files that are worth parsing for a port file, from their scans alone.
import type { SourceFile } from '@realbits/c-reader';
import { fileKey, type Part } from '@realbits/compare';
import { groupBy } from '@realbits/utils';
import { holdersIn, holdersOf, type Holders } from './holders.js';

/** The weight of features that a passage must have, in a file that the rest of the port file points to. */
const LEAST_WEIGHT = 0.8;
const LIKELY = 0.5;
/** And in any other: a small one, and a large one, which has one short number or another by chance. */
const LEAST_WEIGHT_ALONE = 1.5;
const LEAST_WEIGHT_STRAY = 1.7;
/** A file of twice this size must have twice the weight, since it costs more. */
const COSTLY_SIZE = 60_000;
const MOST_COST = 8;
/** Up to this size, the port file's name is enough to have a file read. */
const CHEAP_SIZE = 20_000;
/** Of all the weight that a part has in the tree, the share that one passage must have. */
const LEAST_SHARE = 0.3;
/** A second file is only read if it comes this close to the first. */
const RUNNER_UP = 0.8;
const MAX_NAMESAKES = 3;

export class Index {
  private readonly holders: Holders;
  /** For each passage, the weight of the part that is being weighed, and otherwise 0. */
  private readonly weights: Float64Array;
  private readonly byName: Map<string, SourceFile[]>;

  constructor(private readonly files: readonly SourceFile[]) {
    this.byName = groupBy(files, ({ path }) => fileKey(path));
    this.holders = holdersIn(files);
    this.weights = new Float64Array(this.holders.files.length);
  }

  /** For each file that holds enough of the part, the weight of its best passage. */
  private weigh({ features }: Part, isOut: (file: SourceFile) => boolean): Map<SourceFile, number> {
    const touched: number[] = [];
    let total = 0;
    for (const [feature, weight] of features) {
      const passages = holdersOf(this.holders, feature);
      if (passages.length === 0) continue;
      const share = weight / (1 + Math.log(passages.length));
      total += share;
      for (const passage of passages) {
        const before = this.weights[passage] ?? 0;
        if (before === 0) touched.push(passage);
        this.weights[passage] = before + share;
      }
    }
    const weights = new Map<SourceFile, number>();
    for (const passage of touched) {
      const file = this.files[this.holders.files[passage] ?? 0] as SourceFile;
      const weight = this.weights[passage] ?? 0;
      this.weights[passage] = 0;
      const isEnough = weight >= Math.min(LEAST_SHARE * total, 4 * LEAST_WEIGHT_ALONE);
      if (isEnough && !isOut(file) && weight > (weights.get(file) ?? 0)) weights.set(file, weight);
    }
    return weights;
  }

  /** The files that the parts of a port file most likely came from. */
  shortlist(
    parts: readonly Part[],
    portPath: string,
    isOut: (file: SourceFile) => boolean,
  ): SourceFile[] {
    const weighed = parts.map((part) => ({ part, weights: this.weigh(part, isOut) }));
    const overall = new Map<SourceFile, number>();
    for (const { weights } of weighed) {
      for (const [file, weight] of weights) overall.set(file, (overall.get(file) ?? 0) + weight);
    }
    // A long table can only have come from a long file.
    const usual = parts.reduce((most, { length = 0 }) => Math.max(most, length), COSTLY_SIZE);
    const costOf = ({ text }: SourceFile): number => Math.max(1, text.length / usual);
    const meritOf = (file: SourceFile): number =>
      (overall.get(file) ?? 0) / Math.sqrt(costOf(file));
    const namesakes = (this.byName.get(fileKey(portPath)) ?? [])
      .filter((file) => file.text.length <= CHEAP_SIZE || overall.has(file))
      .filter((file) => costOf(file) === 1 || meritOf(file) >= LEAST_WEIGHT_ALONE)
      .sort((a, b) => meritOf(b) - meritOf(a))
      .slice(0, MAX_NAMESAKES);
    const most = Math.max(4 * LEAST_WEIGHT_ALONE, ...[...overall.keys()].map(meritOf));
    const standingOf = (file: SourceFile): number =>
      namesakes.includes(file) ? 1 : meritOf(file) / most;

    const compared = weighed.filter(({ part }) => part.isCompared);
    const chosen = new Set(compared.length > 0 ? namesakes : []);
    for (const { weights } of compared) {
      // Of two files that fit a part, the one that fits the rest of the port file is the likelier.
      const [first, second] = [...weights]
        .map(([file, weight]) => ({
          file,
          weight,
          rank: (weight * (1 + standingOf(file))) / costOf(file) ** 0.25,
        }))
        .sort((a, b) => b.rank - a.rank);
      for (const each of [first, second]) {
        if (!each || each.rank < (first?.rank ?? 0) * RUNNER_UP) continue;
        const standing = standingOf(each.file);
        const isStray = standing < LIKELY && each.file.text.length > CHEAP_SIZE;
        const least =
          standing >= LIKELY ? LEAST_WEIGHT : isStray ? LEAST_WEIGHT_STRAY : LEAST_WEIGHT_ALONE;
        if (each.weight >= least * Math.min(costOf(each.file), MOST_COST)) chosen.add(each.file);
      }
    }
    return [...chosen];
  }
}
