import { pairedPercent } from '@realbits/compare';
import type { CoverageParams } from '@realbits/language-server';
import * as vscode from 'vscode';

/** A check that ends sooner would only make the status bar flicker. */
const BUSY_AFTER_MS = 400;

/** The active file's coverage in the status bar, or that it is being checked. */
export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    'realbits.coverage',
    vscode.StatusBarAlignment.Right,
    90,
  );
  private readonly byUri = new Map<string, CoverageParams>();
  private readonly busySince = new Map<string, number>();
  private readonly listeners = [
    vscode.window.onDidChangeActiveTextEditor(() => this.draw()),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.byUri.delete(uri.toString())),
  ];

  constructor(command: string) {
    this.item.name = 'realbits coverage';
    this.item.command = command;
  }

  markBusy(uri: string): void {
    const key = vscode.Uri.parse(uri).toString();
    if (!this.busySince.has(key)) this.busySince.set(key, Date.now());
    setTimeout(() => this.draw(), BUSY_AFTER_MS + 20);
  }

  update(params: CoverageParams): void {
    this.busySince.delete(vscode.Uri.parse(params.uri).toString());
    this.byUri.set(vscode.Uri.parse(params.uri).toString(), params);
    this.draw();
  }

  private draw(): void {
    const { item } = this;
    const active = vscode.window.activeTextEditor?.document.uri.toString() ?? '';
    if (Date.now() - (this.busySince.get(active) ?? Infinity) >= BUSY_AFTER_MS) {
      item.text = '$(sync~spin) realbits: checking';
      item.tooltip = 'realbits is checking this file.';
      return item.show();
    }
    const { coverage, hasSource, problem } = this.byUri.get(active) ?? {};
    if (!hasSource || !coverage) return item.hide();
    const { equal, different, unpaired } = coverage;
    const percent = pairedPercent(coverage);
    const compared = percent === undefined ? 'no constants' : `${percent}% compared`;
    item.text = problem
      ? 'C: not checked'
      : `C: ${compared}${different > 0 ? `, ${different} different` : ''}`;
    item.tooltip = problem
      ? `realbits did not check this file: ${problem}`
      : `realbits: ${equal} equal, ${different} different, ${unpaired} unpaired. Click to open the C beside the port.`;
    item.show();
  }

  dispose(): void {
    for (const each of [this.item, ...this.listeners]) each.dispose();
  }
}
