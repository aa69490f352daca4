// Compares a file with its C once, for the two rules that need it.
import { alignPort, sourcesOfFile, type AlignedFile, type SourceOfFile } from '@realbits/aligner';
import { isCounted } from '@realbits/compare';
import { constantsOf } from '@realbits/description';
import type { Settings } from '@realbits/settings';
import { memoize } from '@realbits/utils';
import { pathShownFrom } from '@realbits/utils/files';
import type { JSONSchema, TSESTree } from '@typescript-eslint/utils';
import { hostOf } from '../host.js';
import type { LintRecord } from '../lint-record.js';
import type { Context, LintedFile } from '../rule.js';
import { oneLine } from './wording.js';

export const SOURCE_OPTIONS: Record<string, JSONSchema.JSONSchema4> = {
  sources: { type: 'array', items: { type: 'string', minLength: 1 } },
  floats: { type: 'string' },
  defines: { type: 'object' },
  includes: { type: 'array' },
  compileCommands: { type: 'string' },
};

export const SOURCE_MESSAGES = {
  noConstants: 'Nothing was compared: the C source holds no constants ({{sources}}).',
  nothingShared: 'Nothing was compared: {{sources}} shares no constant with this file.',
  unreadable: 'Not checked against the C source {{path}}: {{cause}}.',
};

type AnyContext = Pick<
  Context<keyof typeof SOURCE_MESSAGES>,
  'sourceCode' | 'options' | 'settings' | 'report'
>;
type File = Omit<LintedFile<string>, 'report' | 'accept'>;

const FILE_START = { line: 1, column: 0 };

/** The two rules' comparers, as far as they are turned on. */
export const comparersOf = memoize<LintRecord, { constants?: Comparer; arithmetic?: Comparer }>(
  () => ({}),
);

export class Comparer {
  readonly sources: readonly SourceOfFile[];
  private known: AlignedFile | undefined;

  constructor(
    private readonly context: AnyContext,
    readonly settings: Settings,
    private readonly file: File,
  ) {
    const { sources: patterns = hostOf(context.settings).patterns } = context.options[0] ?? {};
    this.sources = sourcesOfFile(context.sourceCode, file, patterns);
  }

  /** Whether the other's options leave nothing that would change the comparison. */
  serves({ context: { options } }: Comparer): boolean {
    const own: Record<string, unknown> = this.context.options[0] ?? {};
    return Object.entries(options[0] ?? {}).every(
      ([key, value]) => JSON.stringify(value) === JSON.stringify(own[key]),
    );
  }

  get aligned(): AlignedFile {
    return (this.known ??= this.compare());
  }

  private get withArithmetic(): boolean {
    return comparersOf(this.file.lintRecord).arithmetic !== undefined;
  }

  private compare(): AlignedFile {
    const { context, settings, sources, file, withArithmetic } = this;
    const aligned = alignPort({
      sourceCode: context.sourceCode,
      path: file.path,
      settings,
      sources: hostOf(context.settings).sources,
      named: sources,
      level: withArithmetic ? 'statements' : 'constants',
      root: file.config?.folder ?? file.cwd,
    });
    file.lintRecord.aligned ??= aligned;
    return aligned;
  }

  /** Says it if the file could not be compared, so that it is never called clean. */
  reportProblems(): void {
    const { context, sources, file } = this;
    const { portFile, problems, areEmpty, comparison } = this.aligned;
    const own = sources.filter(({ isOwn }) => isOwn);
    const hasConstants = constantsOf(portFile).some(isCounted);
    const placeFor = (source?: SourceOfFile): TSESTree.SourceLocation | TSESTree.Position =>
      source?.comment?.loc ?? FILE_START;
    for (const { source, path, cause } of problems) {
      const data = { path: pathShownFrom(path, file.cwd), cause };
      if (hasConstants || this.withArithmetic || source?.isOwn)
        context.report({ loc: placeFor(source), messageId: 'unreadable', data });
    }
    const say = (
      messageId: 'noConstants' | 'nothingShared',
      named: readonly SourceOfFile[],
    ): void => {
      const listed = oneLine(
        named.map(({ pattern }) => pathShownFrom(pattern, file.cwd)).join(', '),
      );
      context.report({ loc: placeFor(own[0]), messageId, data: { sources: listed } });
    };
    const sharesAny = (): boolean => comparison.states().some(({ state }) => state !== 'unpaired');
    if (hasConstants && areEmpty) say('noConstants', sources);
    else if (hasConstants && own[0] && problems.length === 0 && !sharesAny())
      say('nothingShared', own);
  }
}
