// What crosses between the server's thread, which answers, and the thread that analyses.
import type {
  Accepted,
  AlignedStatement,
  Finding,
  Place,
  Problem,
  Remark,
} from '@realbits/aligner';
import type { Coverage } from '@realbits/compare';
import type { Format } from '@realbits/converter';
import type { Storage } from '@realbits/explain/internal';
import { DEFAULT_SETTINGS, type Settings } from '@realbits/settings';

export interface Task {
  /** For a document that is no file, a made-up path with the right ending. */
  readonly path: string;
  readonly isFile: boolean;
  readonly languageId: string;
  readonly text: string;
  /** The editor's own settings, which win over `realbits.json`. */
  readonly settings: Record<string, unknown>;
  /** The open C files and configs, as they are in the editor. */
  readonly overlays: ReadonlyMap<string, string>;
  /** If set, nothing outside these folders is read. */
  readonly confinedTo: readonly string[] | undefined;
  /** A file has changed since the last task. */
  readonly isDiskChanged: boolean;
  /** For a C file: look for its ports under the configs of these folders, and analyse nothing else. */
  readonly portsIn?: readonly string[];
}

/** A value as it is shown: an integer in decimal, or a bit pattern in hex. */
export type Shown =
  { readonly integer: string } | { readonly format: Format; readonly bits: string };

export interface Counterpart {
  readonly state: 'equal' | 'different';
  readonly spelling: string;
  readonly place: Place;
  readonly port: Shown;
  readonly c: Shown;
}

/** What there is to say of a stretch of the document. */
export interface Facts {
  /** Set for a literal, with its minus sign. */
  readonly literal?: string;
  readonly storage?: Storage;
  /** Set for a name or an expression. */
  readonly value?: Shown | undefined;
  readonly counterpart?: Counterpart | undefined;
  /** It is a use of a name, whose definition the language's own server knows. */
  readonly isUse?: boolean;
}

/** Facts by range. As one string and one array, 50,000 of them cross threads in a millisecond. */
export interface Spots {
  /** For each: its start and end in the document, and the end of its JSON. */
  readonly cells: Int32Array;
  readonly json: string;
}

export interface Analysis {
  readonly settings: Pick<Settings, 'legacy' | 'via' | 'float32' | 'smallIntegers' | 'allRows'>;
  readonly showsFindings: boolean;
  readonly spots: Spots;
  readonly findings: readonly Finding[];
  readonly accepted: readonly Accepted[];
  /** The possible differences and the notes. */
  readonly remarks: readonly (Remark & { readonly title: string })[];
  readonly aligned: readonly AlignedStatement[];
  /** Each place of a C file that a port has a counterpart of, if those were asked for. */
  readonly ports: readonly {
    readonly origin: Place;
    readonly port: Place;
    readonly isConstant: boolean;
  }[];
  /** Of the `realbits.json` that applies. */
  readonly configFolder: string | undefined;
  readonly hasSource: boolean;
  /** Unset for C, and for a file that `realbits.json` ignores. */
  readonly coverage: Coverage | undefined;
  readonly problem: Problem | undefined;
  /** A setting is wrong, so nothing can be said. */
  readonly isMisconfigured: boolean;
  /** The files whose change or appearance would change the result. */
  readonly dependencies: readonly string[];
}

export const isCLanguage = (languageId: string): boolean =>
  /^(?:c|cpp|cuda(?:-cpp)?)$/.test(languageId);

export function emptyAnalysis(): Analysis {
  return {
    settings: DEFAULT_SETTINGS,
    showsFindings: true,
    spots: { cells: new Int32Array(), json: '' },
    findings: [],
    accepted: [],
    remarks: [],
    aligned: [],
    ports: [],
    configFolder: undefined,
    hasSource: false,
    coverage: undefined,
    problem: undefined,
    isMisconfigured: false,
    dependencies: [],
  };
}
