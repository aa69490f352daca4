// `realbits lsp`. This thread only answers; the analyst's does the work.
import { C_EXTENSIONS } from '@realbits/aligner';
import {
  ACCEPTED_NAME,
  addAccepted,
  CONFIG_NAME,
  isRecord,
  keyOfDifference,
} from '@realbits/settings';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Hover,
  type Location,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import manifest from '../package.json' with { type: 'json' };
import { isCLanguage, type Analysis } from './analysis.js';
import { nearestInC, nearestPort, portsAt } from './counterparts.js';
import { diagnosticsOf, locationOf, quickFixesOf } from './diagnostics.js';
import { hoverOf, pageLink, remarksAt, toPlainText, type Standing } from './hover.js';
import { lifecycleGuard } from './lifecycle.js';
import {
  ACCEPT_COMMAND,
  BUSY_NOTIFICATION,
  COUNTERPART_REQUEST,
  COVERAGE_NOTIFICATION,
  type CoverageParams,
  type InitializationOptions,
} from './protocol.js';
import { pathOf, Session } from './session.js';
import { spotAt, type Spot } from './spots.js';
import { staleSpotAt } from './stale.js';

/** How long a hover waits for the analysis of an edit. In a large file it does not wait at all. */
const HOVER_PATIENCE_MS = 700;
const LARGE_FILE = 100_000;
const PATIENCE_MS = 30_000;

/** What a quick fix runs, for a client that takes no edit in a code action. */
const APPLY_COMMAND = 'realbits.applyEdit';

const writer = new StreamMessageWriter(process.stdout);
const connection = createConnection(new StreamMessageReader(process.stdin), writer, {
  messageStrategy: lifecycleGuard(writer),
});
// The editor has gone without a word.
process.stdin.on('end', () => process.exit(1));
const documents = new TextDocuments(TextDocument);
let capabilities: ClientCapabilities = {};
let options: InitializationOptions = {};
let folders: string[] = [];
let pushedSettings: unknown;
let lastComplaint: string | undefined;

const log = (error: unknown): void =>
  connection.console.error(error instanceof Error ? String(error.stack) : String(error));
const pathsOf = (list: readonly { uri: string }[]): string[] =>
  list.flatMap(({ uri }) => pathOf(uri) ?? []);

async function settingsFor(scopeUri: string): Promise<Record<string, unknown>> {
  const asked: unknown = capabilities.workspace?.configuration
    ? await connection.workspace.getConfiguration({ scopeUri, section: 'realbits' }).catch(log)
    : undefined;
  return [asked, pushedSettings].find(isRecord) ?? {};
}

function publish(document: TextDocument, analysis: Analysis): void {
  const { uri, version } = document;
  const { coverage, hasSource, problem, isMisconfigured } = analysis;
  // The old side of a diff is no place for findings.
  if (/^(?:file|untitled):/.test(uri)) {
    connection
      .sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(document, analysis) })
      .catch(log);
  }
  if (isMisconfigured && problem && problem.cause !== lastComplaint) {
    lastComplaint = problem.cause;
    connection
      .sendNotification(ShowMessageNotification.type, {
        type: MessageType.Warning,
        message: problem.cause.replaceAll('](', '] ('),
      })
      .catch(log);
  }
  const params: CoverageParams = { uri, coverage, hasSource, problem: problem?.cause };
  if (options.isVsCode) connection.sendNotification(COVERAGE_NOTIFICATION, params).catch(log);
}

const session = new Session(documents, {
  settingsFor,
  confinedTo: () => (options.isTrusted === false ? folders : undefined),
  onStart(uri) {
    if (options.isVsCode) connection.sendNotification(BUSY_NOTIFICATION, { uri }).catch(log);
  },
  onAnalysed: publish,
});

/** The document with an analysis of its present text, once there is one. */
async function analysed(
  uri: string,
): Promise<{ document: TextDocument; analysis: Analysis } | undefined> {
  await session.settle(uri, PATIENCE_MS);
  const [document, latest] = [documents.get(uri), session.latestFor(uri)];
  return document && latest?.version === document.version
    ? { document, analysis: latest.analysis }
    : undefined;
}

async function hover({
  textDocument: { uri },
  position,
}: TextDocumentPositionParams): Promise<Hover | null> {
  const isLarge = (documents.get(uri)?.getText().length ?? 0) > LARGE_FILE;
  if (!session.latestFor(uri)) await session.settle(uri, PATIENCE_MS);
  else if (!isLarge) await session.settle(uri, HOVER_PATIENCE_MS);
  const document = documents.get(uri);
  const find = (): Spot | 'unknown' | undefined => {
    const latest = session.latestFor(uri);
    const offset = document?.offsetAt(position) ?? 0;
    return (
      latest &&
      document &&
      (latest.isFresh
        ? spotAt(latest.analysis.spots, offset)
        : staleSpotAt(latest, document.getText(), offset))
    );
  };
  let spot = find();
  if (spot === 'unknown') spot = await session.settle(uri, PATIENCE_MS).then(find);
  const latest = session.latestFor(uri);
  if (!document || !latest) return null;
  const remarks = latest.isFresh ? remarksAt(latest.analysis, document.offsetAt(position)) : [];
  if (!spot || spot === 'unknown') return hoverWith(remarks);

  const { hasSource, problem, settings, findings, showsFindings } = latest.analysis;
  let standing: Standing = 'no source';
  if (hasSource) standing = !latest.isFresh ? 'pending' : problem ? 'not checked' : 'compared';
  const { start, end, facts } = spot;
  const isVsCode = options.isVsCode ?? false;
  const hasFinding =
    latest.isFresh && findings.some(({ range }) => range[0] < end && start < range[1]);
  const sharesBox = isVsCode && showsFindings && hasFinding;
  const value = hoverOf(facts, standing, hasFinding, {
    ...settings,
    pictures: isVsCode,
    sharesBox,
    linesAbove: remarks.length,
    ...(isVsCode && { pageLink }),
  });
  return hoverWith([...remarks, value], {
    start: document.positionAt(start),
    end: document.positionAt(end),
  });
}

function hoverWith(parts: readonly (string | undefined)[], range?: Hover['range']): Hover | null {
  const value = parts.filter(Boolean).join('\n\n');
  if (!value) return null;
  const hasMarkdown = capabilities.textDocument?.hover?.contentFormat?.includes('markdown');
  return {
    contents: hasMarkdown
      ? { kind: 'markdown', value }
      : { kind: 'plaintext', value: toPlainText(value) },
    range,
  };
}

/** The finding is looked up again, so that only what is there now can be accepted. */
async function accept(uri: string, key: unknown, given: unknown): Promise<void> {
  const reason = typeof given === 'string' ? given.trim() : undefined;
  const { findings = [], accepted = [], configFolder } = (await analysed(uri))?.analysis ?? {};
  const { difference } =
    findings.find((each) => each.difference && keyOfDifference(each.difference) === key) ?? {};
  if (!difference || !configFolder) throw new Error('The finding is no longer there.');
  await addAccepted(
    configFolder,
    [{ path: pathOf(uri) ?? '', accepted, chosen: [difference] }],
    reason,
  );
  session.invalidateAll();
}

const takesEdits = (): boolean => !!capabilities.textDocument?.codeAction?.codeActionLiteralSupport;

connection.onInitialize((params) => {
  ({ capabilities } = params);
  options = isRecord(params.initializationOptions) ? params.initializationOptions : {};
  folders = pathsOf(params.workspaceFolders ?? [{ uri: params.rootUri ?? '' }]);
  return {
    serverInfo: { name: 'realbits', version: manifest.version },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      hoverProvider: true,
      definitionProvider: true,
      codeActionProvider: takesEdits() ? { codeActionKinds: [CodeActionKind.QuickFix] } : true,
      executeCommandProvider: {
        commands: [ACCEPT_COMMAND, ...(takesEdits() ? [] : [APPLY_COMMAND])],
      },
    },
  };
});

connection.onInitialized(() => {
  const { didChangeConfiguration, didChangeWatchedFiles } = capabilities.workspace ?? {};
  const watchers = [`**/*.{${C_EXTENSIONS}}`, `**/${CONFIG_NAME}`, `**/${ACCEPTED_NAME}`].map(
    (globPattern) => ({
      globPattern,
    }),
  );
  if (didChangeConfiguration?.dynamicRegistration)
    connection.client.register(DidChangeConfigurationNotification.type).catch(log);
  if (didChangeWatchedFiles?.dynamicRegistration)
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(log);
});

connection.onDidChangeConfiguration(({ settings }: { settings: unknown }) => {
  pushedSettings = isRecord(settings) ? settings.realbits : undefined;
  session.invalidateAll();
});
connection.onDidChangeWatchedFiles(() => session.invalidateAll());
connection.onHover(hover);

connection.onDefinition(async ({ textDocument, position }) => {
  const found = await analysed(textDocument.uri);
  const offset = found?.document.offsetAt(position) ?? 0;
  // A cursor at the end of a number is still on it.
  const { facts } =
    (found && (spotAt(found.analysis.spots, offset) ?? spotAt(found.analysis.spots, offset - 1))) ??
    {};
  if (found && facts?.literal && isCLanguage(found.document.languageId)) {
    const ports = portsAt(await session.portsOf(found.document, folders), position);
    return ports[0] ? ports.map(locationOf) : null;
  }
  return facts?.counterpart && !facts.isUse ? locationOf(facts.counterpart.place) : null;
});

connection.onCodeAction(async ({ textDocument, range, context }) => {
  if (
    context.only &&
    !context.only.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty)
  )
    return [];
  // Editors ask at every move of the cursor, which must not hurry the analysis.
  const isWanted = context.diagnostics.length > 0 || session.latestFor(textDocument.uri)?.isFresh;
  const found = isWanted ? await analysed(textDocument.uri) : undefined;
  const fixes = found ? quickFixesOf(found.document, found.analysis, range) : [];
  return takesEdits()
    ? fixes
    : fixes.map(
        ({ title, edit, command }) =>
          command ?? { title, command: APPLY_COMMAND, arguments: [edit] },
      );
});

connection.onExecuteCommand(async ({ command, arguments: [argument, key, reason] = [] }) => {
  if (command === ACCEPT_COMMAND) await accept(String(argument), key, reason);
  if (command === APPLY_COMMAND) await connection.workspace.applyEdit(argument as WorkspaceEdit);
});

connection.onRequest(
  COUNTERPART_REQUEST,
  async ({ textDocument, position }: TextDocumentPositionParams): Promise<Location | null> => {
    const found = await analysed(textDocument.uri);
    if (!found) return null;
    const { document, analysis } = found;
    const place = isCLanguage(document.languageId)
      ? nearestPort(await session.portsOf(document, folders), position)
      : nearestInC(document, analysis, position);
    return place ? locationOf(place) : null;
  },
);

documents.onDidClose(
  ({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }).catch(log),
);
process.on('uncaughtException', log).on('unhandledRejection', log);
documents.listen(connection);
connection.listen();
