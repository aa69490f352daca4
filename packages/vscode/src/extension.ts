// A thin client of the language server, which it bundles.
import { pageFor, type PageState } from '@realbits/explain/page';
import {
  ACCEPT_COMMAND,
  BUSY_NOTIFICATION,
  COUNTERPART_REQUEST,
  COVERAGE_NOTIFICATION,
  PAGE_COMMAND,
  type CoverageParams,
  type InitializationOptions,
} from '@realbits/language-server';
import { HANDOVER, PLUGIN_NAMES } from '@realbits/settings';
import * as vscode from 'vscode';
import { LanguageClient, TransportKind, type Location } from 'vscode-languageclient/node';
import manifest from '../extension.json' with { type: 'json' };
import { Status } from './status.js';

interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, config: object): void } | undefined;
}

const OPEN_COMMAND = 'realbits.openCounterpart';
const SCRIPT_LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];
const LANGUAGES = [...SCRIPT_LANGUAGES, 'vue', 'svelte', 'c', 'cpp', 'cuda-cpp'];

let client: LanguageClient | undefined;

/** Tells the TypeScript plugin, if a project loads it, to leave the hover to this extension. */
async function takeOverFromPlugin(): Promise<void> {
  const extension = vscode.extensions.getExtension<TypeScriptExtension | undefined>(
    'vscode.typescript-language-features',
  );
  const api = (await extension?.activate())?.getAPI(0);
  for (const name of PLUGIN_NAMES) api?.configurePlugin(name, HANDOVER);
}

/** Only what the user has set. A default would win over `realbits.json`. */
function explicitSettings(scopeUri: string | undefined): Record<string, unknown> {
  const configuration = vscode.workspace.getConfiguration(
    undefined,
    scopeUri ? vscode.Uri.parse(scopeUri) : undefined,
  );
  const entries = Object.keys(manifest.contributes.configuration.properties).map((key) => {
    const { workspaceFolderValue, workspaceValue, globalValue } = configuration.inspect(key) ?? {};
    return [key.replace('realbits.', ''), workspaceFolderValue ?? workspaceValue ?? globalValue];
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

async function openCounterpart(running: LanguageClient): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const params =
    editor &&
    running.code2ProtocolConverter.asTextDocumentPositionParams(
      editor.document,
      editor.selection.active,
    );
  const found = params && (await running.sendRequest<Location | null>(COUNTERPART_REQUEST, params));
  if (!found)
    return void vscode.window.showInformationMessage(
      'realbits: nothing in this file has a counterpart.',
    );
  const { uri, range } = running.protocol2CodeConverter.asLocation(found);
  await vscode.window.showTextDocument(uri, {
    viewColumn: vscode.ViewColumn.Beside,
    selection: range,
  });
}

/** Escape cancels. An empty answer accepts the difference without a reason. */
const askForReason = (): Thenable<string | undefined> =>
  vscode.window.showInputBox({
    title: 'Accept this difference',
    prompt: 'Why does the port differ from the C here? The hover will show the reason.',
    ignoreFocusOut: true,
  });

function openPage(state: PageState): void {
  const options = { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] };
  const panel = vscode.window.createWebviewPanel(
    'realbits.page',
    'realbits: a conversion',
    vscode.ViewColumn.Beside,
    options,
  );
  panel.webview.html = pageFor(state);
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('server.cjs'), transport: TransportKind.stdio };
  const running = (client = new LanguageClient('realbits', 'realbits', server, {
    documentSelector: [
      ...LANGUAGES.map((language) => ({ language })),
      { pattern: '**/realbits.json' },
    ],
    initializationOptions: (): InitializationOptions => ({
      isVsCode: true,
      isTrusted: vscode.workspace.isTrusted,
    }),
    markdown: { isTrusted: { enabledCommands: [PAGE_COMMAND] } },
    middleware: {
      async executeCommand(command, args, next): Promise<unknown> {
        if (command !== ACCEPT_COMMAND) return next(command, args);
        const reason = await askForReason();
        return reason === undefined ? undefined : next(command, [...args, reason]);
      },
      workspace: {
        configuration: ({ items }) => items.map(({ scopeUri }) => explicitSettings(scopeUri)),
      },
    },
  }));
  const status = new Status(OPEN_COMMAND);
  let tookOver = false;

  function onOpen({ languageId }: vscode.TextDocument): void {
    if (tookOver || !SCRIPT_LANGUAGES.includes(languageId)) return;
    tookOver = true;
    takeOverFromPlugin().catch((error: unknown) =>
      running.error('Could not reach the TypeScript plugin.', error, false),
    );
  }

  vscode.workspace.textDocuments.forEach(onOpen);
  context.subscriptions.push(
    status,
    running.onNotification(COVERAGE_NOTIFICATION, (params: CoverageParams) =>
      status.update(params),
    ),
    running.onNotification(BUSY_NOTIFICATION, ({ uri }: { uri: string }) => status.markBusy(uri)),
    vscode.workspace.onDidOpenTextDocument(onOpen),
    // The server learns at its start what it may read.
    vscode.workspace.onDidGrantWorkspaceTrust(() => running.restart()),
    vscode.workspace.onDidChangeWorkspaceFolders(
      () => vscode.workspace.isTrusted || running.restart(),
    ),
    vscode.commands.registerCommand(PAGE_COMMAND, openPage),
    ...[OPEN_COMMAND, 'realbits.openPort'].map((command) =>
      vscode.commands.registerCommand(command, () => openCounterpart(running)),
    ),
  );
  await running.start();
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
