import { HANDOVER, PLUGIN_NAMES, readHoverSettings, SettingsError } from '@realbits/settings';
import * as vscode from 'vscode';
import { HoverProvider, LANGUAGES, SCRIPT_LANGUAGES } from './hover-provider.js';

interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, config: object): void } | undefined;
}

/** Tells the TypeScript plugin, if a project loads it, to leave the hover to this extension. */
async function takeOverFromPlugin(): Promise<void> {
  const extension = vscode.extensions.getExtension<TypeScriptExtension | undefined>(
    'vscode.typescript-language-features',
  );
  const api = (await extension?.activate())?.getAPI(0);
  for (const name of PLUGIN_NAMES) api?.configurePlugin(name, HANDOVER);
}

function hoverAt(
  provider: HoverProvider,
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.Hover | undefined {
  const configuration = vscode.workspace.getConfiguration('realbits', document);
  const keys = ['legacy', 'via', 'float32', 'smallIntegers', 'allRows'];
  const written = Object.fromEntries(keys.map((key) => [key, configuration.get(key)]));
  const settings = readHoverSettings(written, 'realbits');
  const hover = provider.hoverAt(document, document.offsetAt(position), settings);
  if (!hover) return undefined;
  const range = new vscode.Range(document.positionAt(hover.start), document.positionAt(hover.end));
  return new vscode.Hover(new vscode.MarkdownString(hover.markdown), range);
}

export function activate(context: vscode.ExtensionContext): void {
  const provider = new HoverProvider();
  let lastComplaint: string | undefined;
  let tookOver = false;

  function onOpen({ languageId }: vscode.TextDocument): void {
    if (tookOver || !SCRIPT_LANGUAGES.includes(languageId)) return;
    tookOver = true;
    takeOverFromPlugin().catch((error: unknown) => console.error('[realbits]', error));
  }

  vscode.workspace.textDocuments.forEach(onOpen);
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(onOpen),
    vscode.workspace.onDidCloseTextDocument((document) => provider.forget(document)),
    vscode.languages.registerHoverProvider(LANGUAGES, {
      provideHover(document, position) {
        try {
          return hoverAt(provider, document, position);
        } catch (error) {
          if (!(error instanceof SettingsError)) throw error;
          if (error.message !== lastComplaint) void vscode.window.showWarningMessage(error.message);
          lastComplaint = error.message;
          return undefined;
        }
      },
    }),
  );
}
