// Which C files the port file came from. Names, functions and tables all add to a file's weight.
import type { Description } from '@realbits/description';
import { fileKey } from '../names.js';
import { FILES } from '../thresholds.js';

/** A C file to compare with. */
export interface Original {
  readonly description: Description;
  /** The user has said that this very file is the port's source. */
  readonly isNamed: boolean;
  /** The paths of the headers that it includes. */
  readonly includes: ReadonlySet<string>;
}

export class FileWeights {
  private readonly weights = new Map<Original, number>();

  constructor(
    port: Description,
    readonly originals: readonly Original[],
  ) {
    for (const original of originals) {
      if (original.isNamed) this.add(original, FILES.related);
      if (fileKey(original.description.path) === fileKey(port.path))
        this.add(original, FILES.sameName);
    }
  }

  add(original: Original, weight: number): void {
    this.weights.set(original, this.weightOf(original) + weight);
  }

  weightOf(original: Original): number {
    return this.weights.get(original) ?? 0;
  }

  isRelated(original: Original): boolean {
    return this.weightOf(original) >= FILES.related;
  }

  /** What a header defines is as near to the port as the nearest file that includes it. */
  weightWithIncluders(original: Original): number {
    const includers = this.originals.filter(({ includes }) =>
      includes.has(original.description.path),
    );
    return Math.max(...[original, ...includers].map((each) => this.weightOf(each)));
  }
}
