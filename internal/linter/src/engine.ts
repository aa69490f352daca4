// The rules under ESLint's Linter. A bundle of its own, which most files never need.
import { dirname } from 'node:path';
import {
  alignPort,
  type AlignedFile,
  CPlaces,
  emptyResult,
  excerptOf,
  notChecked,
  placeIn,
  Sources,
  type Detail,
  type FileResult,
  type Finding,
  type Overrides,
  type Problem,
} from '@realbits/aligner';
import { coverageOf } from '@realbits/compare';
import type { SourceCode } from '@realbits/port-reader';
import { ParseFailure, withFirstParser, type Script } from '@realbits/port-reader/parse';
import { entriesOf, type Config, type Settings } from '@realbits/settings';
import { Lines } from '@realbits/utils';
import type { Linter as LinterTypes, Rule } from 'eslint';
import plugin, { HOST_KEY, lintRecordOf, type Host } from 'eslint-plugin-realbits';
import { Linter } from 'eslint/universal';
import { detailsOf } from './details.js';
import { staleIn } from './stale.js';

type Message = LinterTypes.LintMessage;
// The method is documented, but missing from ESLint's types.
type FullLinter = LinterTypes & { getSuppressedMessages(): Message[] };

export interface Request {
  readonly path: string;
  /** The file as it is shown, and what of it is script. */
  readonly text: string;
  readonly script: Script;
  readonly config: Config | undefined;
  readonly overrides: Overrides;
  readonly settings: Settings;
  readonly detail: Detail;
  readonly sources: Sources;
}

export interface Linted {
  readonly result: FileResult;
  /** Unset if the file does not parse. */
  readonly sourceCode?: SourceCode;
  /** Against no C at all if the file has no source, and then only if detail was asked for. */
  readonly aligned?: AlignedFile | undefined;
}

const PARSING_ERROR = 'Parsing error: ';
const OWN_RULES = new Set(Object.keys(plugin.configs.strict.rules ?? {}));

/** What ESLint says about other rules and their comments is not ours to report. */
const isOfOwnRule = ({ ruleId }: Message): boolean => OWN_RULES.has(ruleId ?? '');
const isFinding = (message: Message): boolean => isOfOwnRule(message) && Boolean(message.messageId);

const problemOf = ({ message, line, column }: Message): Problem => ({
  cause: message.replace(/\s*\n\s*/g, ' ').trim(),
  line,
  column,
});

/** One run of the rules. */
class Run {
  literalCount = 0;
  readonly linter: FullLinter;

  constructor(private readonly request: Request) {
    // Starting from the file's own folder, ESLint never finds it outside the project or ignored.
    this.linter = new Linter({ cwd: dirname(request.path) }) as FullLinter;
  }

  verify(languageOptions: LinterTypes.LanguageOptions): Message[] {
    const { path, script, config, overrides, settings, sources } = this.request;
    const host: Host = {
      sources,
      cwd: overrides.cwd,
      // As an option, they would make ESLint load its schema validator.
      patterns: overrides.sources.length > 0 ? overrides.sources : undefined,
      configOf: () => config,
    };
    const counter: Rule.RuleModule = {
      meta: { schema: false },
      create: () => ({
        Literal: ({ value }) => void (typeof value === 'number' && this.literalCount++),
      }),
    };
    const eslintConfig: LinterTypes.Config = {
      // Any name. ESLint does not count a bare `*` as a match.
      files: ['?*'],
      plugins: { realbits: plugin, count: { rules: { literals: counter } } },
      languageOptions,
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      settings: { realbits: overrides.settings, [HOST_KEY]: () => host },
      rules: {
        ...plugin.configs[settings.arithmetic ? 'strict' : 'recommended'].rules,
        'count/literals': 'error',
      },
    };
    return this.linter.verify(script.text, eslintConfig, path);
  }

  linted(messages: readonly Message[]): Linted {
    const { path, text, detail, settings, sources } = this.request;
    const sourceCode = this.linter.getSourceCode() as unknown as SourceCode;
    const lines = new Lines(text);
    const places = new CPlaces(sources);
    const lintRecord = lintRecordOf(sourceCode.ast);
    const hasSource = lintRecord?.aligned !== undefined;
    const alone = (): AlignedFile =>
      alignPort({ sourceCode, path, settings, sources, named: [], level: 'constants', root: '' });
    const aligned = lintRecord?.aligned ?? (detail === 'findings' ? undefined : alone());
    const reported = lintRecord?.reported ?? [];
    const byPlace = new Map(
      reported.map((each) => [`${each.range[0]} ${each.difference.rule} ${each.messageId}`, each]),
    );

    const findingOf = (message: Message): Finding => {
      const { line, column, endLine = line, endColumn = column, messageId } = message;
      const start = lines.startOf(line) + column - 1;
      const { origin: inC, difference } =
        byPlace.get(`${start} ${message.ruleId?.split('/')[1]} ${messageId}`) ?? {};
      const place =
        inC && (inC.kind === 'constant' ? places.placeOf(inC) : places.placeAt(inC.path, inC));
      const origin = place && excerptOf(places.linesOf(place.path), place);
      const end = lines.startOf(endLine) + endColumn - 1;
      return {
        message,
        origin,
        expansion: place && places.macroCalledAt(place, aligned?.files ?? []),
        difference,
        isShared: (messageId === 'unreadable' || messageId === 'noConstants') && end === start,
        range: [start, end],
        excerpt: excerptOf(lines, placeIn(lines, path, start, end)),
      };
    };

    const misconfigured = messages.find((message) => isOfOwnRule(message) && !isFinding(message));
    const result: FileResult = {
      ...emptyResult(path),
      findings: messages.filter(isFinding).map(findingOf),
      suppressed: this.linter.getSuppressedMessages().filter(isFinding),
      accepted: reported.flatMap(({ range, difference, acceptedBy }) =>
        acceptedBy
          ? { range, difference, line: lines.positionAt(range[0]).line, reason: acceptedBy.reason }
          : [],
      ),
      literalCount: this.literalCount,
      statementCount: aligned?.arithmetic?.comparedCount,
      hasSource,
      missingHeaders: aligned?.missingHeaders,
      missingFolders: aligned?.missingFolders,
      unbuilt: aligned?.unbuilt,
      coverage: coverageOf(aligned && !aligned.isTest ? aligned.comparison.states() : []),
      problem: misconfigured && problemOf(misconfigured),
      ...(detail === 'constants' && aligned && detailsOf(aligned, sourceCode, lines, places)),
    };
    const { config } = this.request;
    const stale = staleIn(config ? entriesOf(config, path) : [], result, lintRecord?.aligned);
    return { result: { ...result, stale }, sourceCode, aligned };
  }
}

export function lint(request: Request): Linted {
  const linted = withFirstParser(request.script, (languageOptions) => {
    const run = new Run(request);
    const messages = run.verify(languageOptions);
    const failure = messages.find(
      ({ fatal, message }) => fatal && message.startsWith(PARSING_ERROR),
    );
    return failure
      ? ParseFailure.of(failure.message.slice(PARSING_ERROR.length), failure.line, failure.column)
      : run.linted(messages);
  });
  return linted instanceof ParseFailure
    ? { result: notChecked(request.path, { ...linted }) }
    : linted;
}

export { Sources };
