// Which C files the port file came from. Names, functions and tables all add to a file's weight.
import type { Description } from '@realbits/description';
import { fileKey } from '../names.js';
import { FILES } from '../thresholds.js';

/** A C file to compare with. */
export interface CFile {
  readonly description: Description;
  /** The user has said that this very file is the port's source. */
  readonly isNamed: boolean;
  /** The paths of the headers that it includes. */
  readonly includes: ReadonlySet<string>;
}

export class FileWeights {
  private readonly weights = new Map<CFile, number>();

  constructor(
    portFile: Description,
    readonly cFiles: readonly CFile[],
  ) {
    for (const cFile of cFiles) {
      if (cFile.isNamed) this.add(cFile, FILES.related);
      if (fileKey(cFile.description.path) === fileKey(portFile.path))
        this.add(cFile, FILES.sameName);
    }
  }

  add(cFile: CFile, weight: number): void {
    this.weights.set(cFile, this.weightOf(cFile) + weight);
  }

  weightOf(cFile: CFile): number {
    return this.weights.get(cFile) ?? 0;
  }

  isRelated(cFile: CFile): boolean {
    return this.weightOf(cFile) >= FILES.related;
  }

  /** What a header defines is as near to the port as the nearest file that includes it. */
  weightWithIncluders(cFile: CFile): number {
    const includers = this.cFiles.filter(({ includes }) => includes.has(cFile.description.path));
    return Math.max(...[cFile, ...includers].map((each) => this.weightOf(each)));
  }
}
