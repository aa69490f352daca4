// The rules under ESLint's Linter. A bundle of its own, which most files never need.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import {
  CPlaces,
  emptyResult,
  excerptOf,
  notChecked,
  NOTHING_OPENED,
  placeIn,
  Sources,
  type Detail,
  type FileResult,
  type Finding,
  type Overrides,
  type Problem,
} from '@realbits/aligner';
import { compare, coverageOf } from '@realbits/compare';
import { describePort, type SourceCode } from '@realbits/port-reader';
import { acornParser, type Script } from '@realbits/port-reader/parse';
import { entriesOf, type Config, type Settings } from '@realbits/settings';
import { Lines } from '@realbits/utils';
import type { Linter as LinterTypes, Rule } from 'eslint';
import plugin, { HOST_KEY, outcomeOf, type Compared, type Host } from 'eslint-plugin-realbits';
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
  readonly settings: Pick<Settings, 'float32' | 'arithmetic'>;
  readonly detail: Detail;
  readonly sources: Sources;
}

export interface Linted {
  readonly result: FileResult;
  /** Unset if the file does not parse. */
  readonly sourceCode?: SourceCode;
  /** Against no C at all if the file has no source, and then only if detail was asked for. */
  readonly compared?: Compared | undefined;
}

const PARSING_ERROR = 'Parsing error: ';
const OWN_RULES = new Set(Object.keys(plugin.configs.strict.rules ?? {}));
// Only TypeScript's parser gives a namespace its own scope.
const NAMESPACE = /^[ \t]*(?:export\s+)?(?:declare\s+)?(?:namespace|module)\s+[\w$]/m;

function* parsersFor({ text, dialects }: Script): Generator<LinterTypes.LanguageOptions> {
  const [{ language }] = dialects;
  if (language === 'js' || !NAMESPACE.test(text)) {
    yield* dialects.map((dialect) => ({
      sourceType: dialect.sourceType,
      parser: acornParser(dialect),
    }));
  }
  // The last resort, loaded on first use. It holds the whole of TypeScript, and knows all syntax.
  const parser = createRequire(__filename)('./typescript-parser.cjs') as LinterTypes.Parser;
  yield { parser, parserOptions: { ecmaFeatures: { jsx: language === 'tsx' } } };
}

/** What ESLint says about other rules and their comments is not ours to report. */
const isOurs = ({ ruleId }: Message): boolean => OWN_RULES.has(ruleId ?? '');
const isFinding = (message: Message): boolean => isOurs(message) && Boolean(message.messageId);

function problemOf({ message, line, column }: Message): Problem {
  const cause = message.replace(PARSING_ERROR, 'it does not parse: ').replace(/\s*\n\s*/g, ' ');
  return { cause: cause.trim(), line, column };
}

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
    const outcome = outcomeOf(sourceCode.ast);
    const hasSource = outcome?.compared !== undefined;
    const alone = (): Compared => {
      const port = describePort(sourceCode, path, settings.float32, () => true);
      return {
        ...NOTHING_OPENED,
        missingFolders: [],
        unchecked: [],
        port,
        comparison: compare(port, []),
      };
    };
    const compared = outcome?.compared ?? (detail === 'findings' ? undefined : alone());
    const reported = outcome?.reported ?? [];
    const byPlace = new Map(
      reported.map((each) => [`${each.range[0]} ${each.difference.rule} ${each.messageId}`, each]),
    );

    const findingOf = (message: Message): Finding => {
      const { line, column, endLine = line, endColumn = column, messageId } = message;
      const start = lines.startOf(line) + column - 1;
      const { origin: original, difference } =
        byPlace.get(`${start} ${message.ruleId?.split('/')[1]} ${messageId}`) ?? {};
      const place =
        original &&
        (original.kind === 'constant'
          ? places.placeOf(original)
          : places.placeAt(original.path, original));
      const origin = place && excerptOf(places.linesOf(place.path), place);
      const end = lines.startOf(endLine) + endColumn - 1;
      return {
        message,
        origin,
        expansion: place && places.macroCalledAt(place, compared?.files ?? []),
        difference,
        isShared: (messageId === 'unreadable' || messageId === 'noConstants') && end === start,
        range: [start, end],
        excerpt: excerptOf(lines, placeIn(lines, path, start, end)),
      };
    };

    const misconfigured = messages.find((message) => isOurs(message) && !isFinding(message));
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
      statementCount: compared?.arithmetic?.comparedCount,
      hasSource,
      missingHeaders: compared?.missingHeaders,
      missingFolders: compared?.missingFolders,
      unbuilt: compared?.unbuilt,
      coverage: coverageOf(compared && !compared.isTest ? compared.comparison.outcomes() : []),
      problem: misconfigured && problemOf(misconfigured),
      ...(detail === 'constants' && compared && detailsOf(compared, sourceCode, lines, places)),
    };
    const { config } = this.request;
    const stale = staleIn(config ? entriesOf(config, path) : [], result, outcome?.compared);
    return { result: { ...result, stale }, sourceCode, compared };
  }
}

export function lint(request: Request): Linted {
  const { path, script } = request;
  let furthest: Message | undefined;
  for (const languageOptions of parsersFor(script)) {
    const run = new Run(request);
    const messages = run.verify(languageOptions);
    const failure = messages.find(
      ({ fatal, message }) => fatal && message.startsWith(PARSING_ERROR),
    );
    if (!failure) return run.linted(messages);
    if (script.text.includes('\0'))
      return { result: notChecked(path, { cause: 'it is a binary file' }) };
    // The dialect that got furthest is most likely the file's own.
    if (!furthest || failure.line > furthest.line || script.dialects[0].language !== 'js')
      furthest = failure;
  }
  return {
    result: notChecked(path, furthest ? problemOf(furthest) : { cause: 'it does not parse' }),
  };
}

/** The tree and its scopes, with no rule run. `undefined` if it does not parse. */
export function parse(path: string, script: Script): SourceCode | undefined {
  const linter = new Linter({ cwd: dirname(path) });
  for (const languageOptions of parsersFor(script)) {
    const config = { files: ['?*'], languageOptions, linterOptions: { noInlineConfig: true } };
    if (!linter.verify(script.text, config, path).some(({ fatal }) => fatal))
      return linter.getSourceCode() as unknown as SourceCode;
  }
  return undefined;
}

export { Sources };
