import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { CPlaces, failureOf, Sources } from '@realbits/aligner';
import { storageIn } from '@realbits/explain/internal';
import { alignedIn, remarksOf } from '@realbits/linter';
import { lint } from '@realbits/linter/engine';
import { MAX_MEBIBYTES, scriptOf, type Script } from '@realbits/port-reader/parse';
import {
  choose,
  configFor,
  findConfig,
  HOVER_SETTINGS,
  readConfigText,
  readSettings,
  RULE_SETTINGS,
  SettingsError,
  type Config,
  type Settings,
} from '@realbits/settings';
import { emptyAnalysis, isCLanguage, type Analysis, type Task } from '../analysis.js';
import { packSpots, type Spot } from '../spots.js';
import { cSpots } from './c-spots.js';
import { inProtocol, protocolLines } from './lines.js';
import { PortFinder } from './ports.js';
import { scriptSpots } from './script-spots.js';
import { EditorWorkspace } from './workspace.js';

const EDITOR_KEYS = [...new Set([...HOVER_SETTINGS, ...RULE_SETTINGS, 'findings'])];
const ENDINGS: Partial<Record<string, string>> = {
  javascriptreact: '.jsx',
  typescript: '.ts',
  typescriptreact: '.tsx',
  vue: '.vue',
  svelte: '.svelte',
};

const workspace = new EditorWorkspace();
const sources = new Sources(workspace);
const portFinder = new PortFinder(sources, workspace);

/** TypeScript's parser reads a file in mid-edit, which ESLint's will not. */
function tolerantSpots({ text, dialects: [{ language }] }: Script, settings: Settings): Spot[] {
  const parser = createRequire(__filename)(
    './typescript-parser.cjs',
  ) as typeof import('@realbits/port-reader/typescript-parser');
  return parser
    .literalsIn(text, language === 'dts' ? 'ts' : language, settings.float32)
    .map(({ start, end, text: literal, format }) => ({
      start,
      end,
      facts: { literal, storage: storageIn(format) },
    }));
}

function analyseC(
  { path, text }: Task,
  config: Config | undefined,
  settings: Settings,
): Partial<Analysis> {
  const { source, dependencies } = sources.read(path, config?.sources ?? [], settings);
  return {
    spots: packSpots(cSpots(text, source, settings)),
    dependencies: dependencies(),
  };
}

function analyseScript(
  task: Task,
  config: Config | undefined,
  settings: Settings,
): Partial<Analysis> {
  const { path, languageId } = task;
  // ESLint would drop a byte order mark, which the client counts. A blank keeps every offset.
  const text = task.text.replace(/^\uFEFF#!/, ' //').replace(/^\uFEFF/, ' ');
  // The editor knows the language better than the name does.
  const ending = ENDINGS[languageId];
  const script = scriptOf(ending && extname(path) !== ending ? path + ending : path, text);
  const given = Object.entries(task.settings).filter(([key]) =>
    (RULE_SETTINGS as readonly string[]).includes(key),
  );
  const overrides = {
    settings: Object.fromEntries(given),
    sources: [],
    cwd: config?.folder ?? dirname(path),
  };
  const request = {
    path,
    text,
    script,
    config,
    overrides,
    sources,
    settings,
    detail: 'counts',
  } as const;
  const { result, sourceCode, aligned } = lint(request);
  const isIgnored = config?.ignores(path) ?? false;
  const [lines, places] = [protocolLines(text), new CPlaces(sources)];
  const { doubts = [], notes = [] } =
    aligned && sourceCode ? remarksOf(aligned, sourceCode, lines, places) : {};
  const spots =
    sourceCode && aligned
      ? scriptSpots(sourceCode, aligned, places, settings)
      : tolerantSpots(script, settings);
  const mayHaveSource =
    !sourceCode && !isIgnored && (!!config?.sources.length || text.includes('@c-source'));
  return {
    spots: packSpots(spots),
    findings: result.findings,
    accepted: result.accepted,
    remarks: [
      ...doubts.map((each) => ({ ...each, title: 'Possible difference' })),
      ...notes.map((each) => ({ ...each, title: 'Note' })),
    ],
    aligned: aligned ? alignedIn(aligned.comparison, lines, places) : [],
    configFolder: config?.folder,
    hasSource: result.hasSource || mayHaveSource,
    coverage: isIgnored ? undefined : result.coverage,
    problem:
      isIgnored || !result.problem
        ? undefined
        : { ...result.problem, ...inProtocol(text, result.problem) },
    dependencies: aligned?.dependencies() ?? [],
  };
}

export function analyse(task: Task): Analysis {
  const { path, text, languageId, isFile } = task;
  const isC = isCLanguage(languageId);
  workspace.task = isC ? { ...task, overlays: new Map(task.overlays).set(path, text) } : task;
  if (task.isDiskChanged) {
    sources.forgetListings();
    portFinder.forget();
  }
  const configs: string[] = [];
  const readConfig = (file: string): string | undefined => {
    if (!workspace.mayRead(file)) return undefined;
    configs.push(file);
    return workspace.textOf(file) ?? readConfigText(file);
  };
  let analysis = emptyAnalysis();
  try {
    if (text.length > MAX_MEBIBYTES * 2 ** 20)
      throw new Error(`it is larger than the limit of ${MAX_MEBIBYTES} MiB`);
    if (task.portsIn)
      return {
        ...analysis,
        ports: portFinder.find(path, task.portsIn, (folder) => findConfig(folder, readConfig)),
      };
    const config = isFile ? configFor(path, (folder) => findConfig(folder, readConfig)) : undefined;
    const settings = readSettings(
      task.settings,
      { origin: 'realbits', keys: EDITOR_KEYS, folder: config?.folder ?? dirname(path) },
      config?.settings,
    );
    const showsFindings = choose(
      [true, false],
      task.settings.findings ?? true,
      'realbits.findings',
    );
    analysis = { ...analysis, settings, showsFindings };
    analysis = { ...analysis, ...(isC ? analyseC : analyseScript)(task, config, settings) };
  } catch (error) {
    analysis = {
      ...analysis,
      problem: failureOf(path, error).problem,
      isMisconfigured: error instanceof SettingsError,
    };
  }
  return { ...analysis, dependencies: [...configs, ...analysis.dependencies] };
}
