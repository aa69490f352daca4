import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Finding, Place } from '@realbits/aligner';
import { keyOfDifference } from '@realbits/settings';
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Location,
  type Range,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from './analysis.js';
import { ACCEPT_COMMAND } from './protocol.js';

const SOURCE = 'realbits';

export function locationOf({ path, line, start, end }: Place): Location {
  const range = {
    start: { line: line - 1, character: start },
    end: { line: line - 1, character: end },
  };
  return { uri: pathToFileURL(path).href, range };
}

const rangeOf = (document: TextDocument, [start, end]: readonly [number, number]): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

function diagnosticOf(document: TextDocument, { message, range, origin }: Finding): Diagnostic {
  const line =
    origin && `${origin.offset > 0 ? '…' : ''}${origin.text.trim()}${origin.isCutAtEnd ? '…' : ''}`;
  const code = message.ruleId?.replace(`${SOURCE}/`, '') ?? '';
  return {
    range: rangeOf(document, range),
    severity: message.severity === 1 ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    source: SOURCE,
    code,
    // The pages are installed beside the server, so they fit its version and open offline.
    codeDescription: { href: pathToFileURL(join(__dirname, 'docs', 'rules', `${code}.md`)).href },
    message: message.message,
    relatedInformation: origin && line ? [{ location: locationOf(origin), message: line }] : [],
  };
}

export function diagnosticsOf(document: TextDocument, analysis: Analysis): Diagnostic[] {
  const { findings, problem, showsFindings, isMisconfigured } = analysis;
  if (!showsFindings) return [];
  const diagnostics = findings.map((finding) => diagnosticOf(document, finding));
  if (!problem) return diagnostics;
  const start = {
    line: Math.max((problem.line ?? 1) - 1, 0),
    character: Math.max((problem.column ?? 1) - 1, 0),
  };
  // The editor's own tools already shout about a syntax error.
  const severity = isMisconfigured ? DiagnosticSeverity.Error : DiagnosticSeverity.Information;
  return [
    {
      range: { start, end: start },
      severity,
      source: SOURCE,
      message: `Not checked: ${problem.cause}`,
    },
    ...diagnostics,
  ];
}

/** The suggestions of the findings that touch the range. */
export function quickFixesOf(
  document: TextDocument,
  { findings, showsFindings, configFolder }: Analysis,
  range: Range,
): CodeAction[] {
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const touched = showsFindings
    ? findings.filter((each) => each.range[0] <= end && start <= each.range[1])
    : [];
  const acceptances = touched.flatMap((finding) => {
    if (!finding.difference || !configFolder) return [];
    const title = 'Accept this difference';
    const command = {
      title,
      command: ACCEPT_COMMAND,
      arguments: [document.uri, keyOfDifference(finding.difference)],
    };
    return {
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(document, finding)],
      command,
    };
  });
  const repairs = touched.flatMap((finding) =>
    (finding.message.suggestions ?? []).map(({ desc, fix }) => ({
      title: desc.replace(/\.$/, ''),
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(document, finding)],
      edit: {
        changes: { [document.uri]: [{ range: rangeOf(document, fix.range), newText: fix.text }] },
      },
    })),
  );
  return [...repairs, ...acceptances];
}
