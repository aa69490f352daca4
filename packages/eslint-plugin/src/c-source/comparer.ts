// Compares a file with its C once, for the two rules that need it.
import { dirname } from 'node:path';
import { isTestOfPort, NOTHING_OPENED, sourcesNamedIn, type NamedSource } from '@realbits/aligner';
import { compare, isCounted, partsOf } from '@realbits/compare';
import { MAX_DIGITS } from '@realbits/converter';
import { constantsOf } from '@realbits/description';
import { describePort } from '@realbits/port-reader';
import type { Settings } from '@realbits/settings';
import { perObject } from '@realbits/utils';
import { isFolder, realPathOf } from '@realbits/utils/files';
import type { JSONSchema, TSESTree } from '@typescript-eslint/utils';
import { hostOf } from '../host.js';
import { isTooLong } from '../literal.js';
import type { Compared, Outcome } from '../outcome.js';
import type { Context, LintedFile } from '../rule.js';
import { oneLine, shownPath } from './wording.js';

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

type Source = NamedSource & { readonly comment?: TSESTree.Comment };
type AnyContext = Pick<
  Context<keyof typeof SOURCE_MESSAGES>,
  'sourceCode' | 'options' | 'settings' | 'report'
>;
type File = Omit<LintedFile<string>, 'report' | 'accept'>;

const FILE_START = { line: 1, column: 0 };

function sourcesOf(context: AnyContext, { path, cwd, config }: File): Source[] {
  // A link to the file does not change what its paths mean.
  const homes = [...new Set([dirname(path), dirname(realPathOf(path))])];
  const bases = [...homes, cwd];
  const own = context.sourceCode.getAllComments().flatMap((comment) =>
    sourcesNamedIn(comment).map((pattern) => ({
      pattern,
      comment,
      bases: homes,
      isOwn: true,
    })),
  );
  const { sources = hostOf(context.settings).patterns } = context.options[0] ?? {};
  const shared = sources?.map((pattern) => ({ pattern, bases })) ?? config?.sources ?? [];
  return [...own, ...shared.map((source) => ({ ...source, isOwn: false }))];
}

/** The two rules' comparers, as far as they are turned on. */
export const comparersOf = perObject<Outcome, { constants?: Comparer; arithmetic?: Comparer }>(
  () => ({}),
);

export class Comparer {
  readonly sources: readonly Source[];
  private known: Compared | undefined;

  constructor(
    private readonly context: AnyContext,
    readonly settings: Settings,
    private readonly file: File,
  ) {
    this.sources = sourcesOf(context, file);
  }

  /** Whether the other's options leave nothing that would change the comparison. */
  serves({ context: { options } }: Comparer): boolean {
    const own: Record<string, unknown> = this.context.options[0] ?? {};
    return Object.entries(options[0] ?? {}).every(
      ([key, value]) => JSON.stringify(value) === JSON.stringify(own[key]),
    );
  }

  get compared(): Compared {
    return (this.known ??= this.compare());
  }

  private get withArithmetic(): boolean {
    return comparersOf(this.file.outcome).arithmetic !== undefined;
  }

  private compare(): Compared {
    const { context, settings, sources, file, withArithmetic } = this;
    const unchecked: TSESTree.Literal[] = [];
    const accepts = (node: TSESTree.Literal): boolean =>
      node.raw.length <= MAX_DIGITS || !isTooLong(node) || !unchecked.push(node);
    const port = describePort(context.sourceCode, file.path, settings.float32, accepts);
    const host = hostOf(context.settings);
    const isIdle =
      !host.sources.choosesMore &&
      !sources.some(({ isOwn }) => isOwn) &&
      constantsOf(port).length === 0 &&
      !(withArithmetic && partsOf(port, true).some(({ isCompared }) => isCompared));
    const isTest = isTestOfPort(file.path, file.config?.folder ?? file.cwd);
    const opened = isIdle
      ? NOTHING_OPENED
      : host.sources.open(sources, port, settings, { withArithmetic, isTest });
    const comparison = compare(port, opened.originals, settings.floats);
    const missingFolders = settings.includes.filter((folder) => !isFolder(folder));
    const compared = { ...opened, port, comparison, unchecked, missingFolders, isTest };
    file.outcome.compared ??= compared;
    return compared;
  }

  /** Says it if the file could not be compared, so that it is never called clean. */
  reportProblems(): void {
    const { context, sources, file } = this;
    const { port, problems, areEmpty, comparison } = this.compared;
    const own = sources.filter(({ isOwn }) => isOwn);
    const hasConstants = constantsOf(port).some(isCounted);
    const placeFor = (source?: Source): TSESTree.SourceLocation | TSESTree.Position =>
      source?.comment?.loc ?? FILE_START;
    for (const { source, path, cause } of problems) {
      const data = { path: shownPath(path, file.cwd), cause };
      if (hasConstants || this.withArithmetic || source?.isOwn)
        context.report({ loc: placeFor(source), messageId: 'unreadable', data });
    }
    const say = (messageId: 'noConstants' | 'nothingShared', named: readonly Source[]): void => {
      const listed = oneLine(named.map(({ pattern }) => shownPath(pattern, file.cwd)).join(', '));
      context.report({ loc: placeFor(own[0]), messageId, data: { sources: listed } });
    };
    const sharesAny = (): boolean =>
      comparison.outcomes().some(({ state }) => state !== 'unpaired');
    if (hasConstants && areEmpty) say('noConstants', sources);
    else if (hasConstants && own[0] && problems.length === 0 && !sharesAny())
      say('nothingShared', own);
  }
}
