// The open documents, and for each the latest analysis.
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isCFile } from '@realbits/aligner';
import { ACCEPTED_NAME, CONFIG_NAME } from '@realbits/settings';
import type { TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isCLanguage, type Analysis } from './analysis.js';
import { Analyst } from './analyst.js';
import { watch } from './watcher.js';

export interface Analysed {
  readonly analysis: Analysis;
  /** The text that it is about. */
  readonly text: string;
  readonly version: number;
  readonly startedAt: number;
}

interface State {
  latest?: Analysed;
  /** Something has changed since the latest analysis began. */
  isStale: boolean;
  /** When a stale one is to be analysed. */
  dueAt: number;
  waiting: (() => void)[];
}

export interface Surroundings {
  settingsFor(uri: string): Promise<Record<string, unknown>>;
  confinedTo(): readonly string[] | undefined;
  onStart(uri: string): void;
  onAnalysed(document: TextDocument, analysis: Analysis): void;
}

const TYPING_PAUSE_MS = 150;
const LANGUAGES = /^(?:(?:java|type)script(?:react)?|vue|svelte)$/;

export function pathOf(uri: string): string | undefined {
  try {
    return uri.startsWith('file:') ? resolve(fileURLToPath(uri)) : undefined;
  } catch {
    return undefined;
  }
}

const isInput = (path: string): boolean =>
  isCFile(path) || [CONFIG_NAME, ACCEPTED_NAME].includes(basename(path));

export class Session {
  private readonly states = new Map<string, State>();
  private readonly analyst = new Analyst();
  private running: State | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isDiskChanged = false;
  /** A search through the whole port has a thread of its own, so that no hover waits for it. */
  private readonly searcher = new Analyst();
  private search: Promise<unknown> = Promise.resolve();
  private isChangedSinceSearch = false;

  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly surroundings: Surroundings,
  ) {
    documents.onDidChangeContent(({ document }) => this.onEdit(document));
    documents.onDidClose(({ document: { uri } }) => {
      for (const wake of this.states.get(uri)?.waiting ?? []) wake();
      this.states.delete(uri);
      this.onInput(pathOf(uri));
    });
    const watched = (): Map<string, number> =>
      new Map(
        [...this.states.values()].flatMap(
          ({ latest }) =>
            latest?.analysis.dependencies.map((path) => [path, latest.startedAt] as const) ?? [],
        ),
      );
    watch(watched, () => this.invalidateAll());
  }

  /** The latest analysis, and whether nothing has changed since. */
  latestFor(uri: string): (Analysed & { readonly isFresh: boolean }) | undefined {
    const state = this.states.get(uri);
    return state?.latest && { ...state.latest, isFresh: !state.isStale && state !== this.running };
  }

  /** Resolves when the document's analysis is fresh, or after the given time. */
  settle(uri: string, patienceMs: number): Promise<void> {
    const state = this.states.get(uri);
    if (!state || this.latestFor(uri)?.isFresh) return Promise.resolve();
    return new Promise((wake) => {
      state.waiting.push(wake);
      state.dueAt = 0;
      AbortSignal.timeout(patienceMs).addEventListener('abort', () => wake());
      this.schedule();
    });
  }

  /** Any C file may be the counterpart of any port file, and any config may be the nearest. */
  onInput(path: string | undefined, except?: State): void {
    if (path && isInput(path)) this.invalidateAll(except);
  }

  invalidateAll(except?: State): void {
    this.isDiskChanged = this.isChangedSinceSearch = true;
    for (const state of this.states.values()) if (state !== except) this.invalidate(state);
  }

  /** The counterparts of a C file, in the projects of the workspace's folders and of the open files. */
  async portsOf(document: TextDocument, folders: readonly string[]): Promise<Analysis['ports']> {
    const path = pathOf(document.uri);
    if (!path) return [];
    const open = this.documents.all().flatMap((each): [string, string][] => {
      const own = pathOf(each.uri);
      return own ? [[own, each.getText()]] : [];
    });
    const task = {
      path,
      isFile: true,
      languageId: document.languageId,
      text: document.getText(),
      settings: {},
      overlays: new Map(open),
      confinedTo: this.surroundings.confinedTo(),
      isDiskChanged: this.isChangedSinceSearch,
      portsIn: [...folders, ...open.map(([own]) => dirname(own))],
    };
    this.isChangedSinceSearch = false;
    const found = this.search.then(() => this.searcher.analyse(task));
    this.search = found;
    return (await found).ports;
  }

  private onEdit({ uri, languageId }: TextDocument): void {
    const known = this.states.get(uri);
    const state = known ?? { isStale: true, dueAt: 0, waiting: [] };
    if (isCLanguage(languageId) || LANGUAGES.test(languageId)) this.states.set(uri, state);
    if (known) this.invalidate(state);
    this.onInput(pathOf(uri), state);
    this.schedule();
  }

  private invalidate(state: State): void {
    state.isStale = true;
    state.dueAt = state.waiting.length > 0 ? 0 : Date.now() + TYPING_PAUSE_MS;
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    const stale = [...this.states].filter(([, { isStale }]) => isStale);
    const [next] = stale.sort(([, a], [, b]) => a.dueAt - b.dueAt);
    if (this.running || !next) return;
    this.timer = setTimeout(() => void this.run(...next), Math.max(0, next[1].dueAt - Date.now()));
  }

  private overlays(): Map<string, string> {
    const open = this.documents
      .all()
      .map((document) => [pathOf(document.uri) ?? '', document] as const);
    return new Map(
      open.filter(([path]) => isInput(path)).map(([path, document]) => [path, document.getText()]),
    );
  }

  private async run(uri: string, state: State): Promise<void> {
    this.running = state;
    state.isStale = false;
    try {
      const settings = await this.surroundings.settingsFor(uri);
      const document = this.documents.get(uri);
      if (!document) return;
      this.surroundings.onStart(uri);
      const { languageId, version } = document;
      const [text, path, startedAt] = [document.getText(), pathOf(uri), Date.now()];
      const { isDiskChanged } = this;
      this.isDiskChanged = false;
      const madeUp = join(
        resolve('/'),
        isCLanguage(languageId) ? `untitled.${languageId === 'c' ? 'c' : 'cpp'}` : 'untitled.js',
      );
      const place = {
        path: path ?? madeUp,
        isFile: !!path,
        confinedTo: path ? this.surroundings.confinedTo() : [],
      };
      const analysis = await this.analyst.analyse({
        ...place,
        languageId,
        text,
        settings,
        isDiskChanged,
        overlays: this.overlays(),
      });
      state.latest = { analysis, text, version, startedAt };
      // Findings for an older text would stand in the wrong places.
      if (this.states.get(uri) === state && document.version === version)
        this.surroundings.onAnalysed(document, analysis);
    } finally {
      this.running = undefined;
      if (!state.isStale) for (const wake of state.waiting.splice(0)) wake();
      this.schedule();
    }
  }
}
