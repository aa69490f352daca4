import { dirname, resolve } from 'node:path';
import type { NamedSource, Opened } from '@realbits/c-sources';
import {
  compare,
  constantsOf,
  isCounted,
  originalOf,
  portConstantOf,
  type Comparison,
  type Finding,
} from '@realbits/compare';
import { MAX_DIGITS } from '@realbits/converter';
import { isFolder } from '@realbits/files';
import type { Config, Settings } from '@realbits/settings';
import { count } from '@realbits/verdict';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { asFloat32Arrays, suggestionsFor } from '../c-source/suggest.js';
import { sourcesNamedIn } from '../c-source/tag.js';
import { describeOrigin, describePair, oneLine, shownPath } from '../c-source/wording.js';
import { hostOf } from '../host.js';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { placeOf, underlined } from '../place.js';
import type { PortConstant } from '../port/constants.js';
import { describePort } from '../port/describe.js';
import { defineRule, type Context } from '../rule.js';
import { settle, unsettle } from '../settled.js';

const VALUES = '{{actual}} here, {{expected}} in C ({{where}}).{{more}}';
const NOTHING: Opened = {
  originals: [],
  problems: [],
  missingHeaders: [],
  areEmpty: false,
  dependencies: [],
};
const FILE_START = { line: 1, column: 0 };

const messages = {
  digits: `The digits differ: ${VALUES}`,
  exponent: `The exponent differs: ${VALUES}`,
  sign: `The sign differs: ${VALUES}`,
  droppedFloat: `Only C rounds it to float: ${VALUES}`,
  addedFloat: `Only the port rounds it to float: ${VALUES}`,
  longDouble: `C rounds it to long double first: ${VALUES}`,
  conversion: `The two round it differently: ${VALUES}`,
  truncation: `C cuts it to an integer: ${VALUES}`,
  inexactInteger: `A double cannot hold it, so use a BigInt: ${VALUES}`,
  octal: `Its leading zero makes it octal in C: ${VALUES}`,
  renumbered: `The enumeration is numbered differently: ${VALUES}`,
  missingEntries: 'The table lacks {{entries}} here, from {{where}}.',
  extraEntries: "The table has {{entries}} that C's lacks, from {{first}} on (beside {{where}}).",
  noConstants: 'Nothing was compared: the C source holds no constants ({{sources}}).',
  nothingShared: 'Nothing was compared: {{sources}} shares no constant with this file.',
  unreadable: 'Not checked against the C source {{path}}: {{cause}}.',
  unchecked: UNCHECKED_MESSAGE,
  useCValue: "Write C's value: {{spelling}}.",
  useFloat32Array: 'Make the table a Float32Array.',
};

type MessageId = keyof typeof messages;
type Source = NamedSource & { readonly comment?: TSESTree.Comment };

function sourcesOf(
  context: Context<MessageId>,
  path: string,
  cwd: string,
  config: Config | undefined,
): Source[] {
  const bases = [dirname(path), cwd];
  const own = context.sourceCode.getAllComments().flatMap((comment) =>
    sourcesNamedIn(comment).map((pattern) => ({
      pattern,
      comment,
      bases: bases.slice(0, 1),
      isOwn: true,
    })),
  );
  const { sources = hostOf(context.settings).patterns } = context.options[0] ?? {};
  const shared = (sources ?? config?.sources ?? []).map((pattern) => ({
    pattern,
    bases: sources || !config ? bases : [config.folder],
    isOwn: false,
  }));
  return [...own, ...shared];
}

function reportOf(
  finding: Finding,
  context: Context<MessageId>,
  settings: Settings,
  path: string,
): TSESLint.ReportDescriptor<MessageId> & { node: TSESTree.Node } {
  const { sourceCode } = context;
  const port = portConstantOf(finding) as PortConstant;
  const node =
    port.literalNode && !port.name
      ? underlined(placeOf(port.literalNode, sourceCode, settings))
      : port.node;
  if (!('pairs' in finding)) {
    const { kind, entries, beside } = finding;
    const where = describeOrigin(kind === 'missing' ? (entries[0] ?? beside) : beside, path);
    const data = {
      entries: entries[1] ? `${entries.length} numbers` : 'a number',
      first: oneLine(port.text),
      where,
    };
    return { node, messageId: `${kind}Entries`, data };
  }
  const [pair, ...others] = finding.pairs;
  const messageId = finding.kind === 'renumbered' ? 'renumbered' : (pair.difference ?? 'digits');
  const noun = finding.kind === 'renumbered' ? 'member' : 'number';
  const more = others[0]
    ? ` The same goes for ${count(others.length, `more ${noun}`)}${noun === 'number' ? ' of this table' : ''}.`
    : '';
  const report = { node, messageId, data: { ...describePair(pair, path), more } } as const;
  if (finding.kind === 'constant') {
    const suggestions = suggestionsFor(pair, sourceCode, settings);
    return {
      ...report,
      suggest: suggestions.map(({ spelling, fix }) => ({
        messageId: 'useCValue',
        data: { spelling },
        fix,
      })),
    };
  }
  const fix =
    finding.kind === 'rounding' &&
    finding.isAllFloat &&
    messageId === 'droppedFloat' &&
    asFloat32Arrays(finding.list, sourceCode);
  return { ...report, suggest: fix ? [{ messageId: 'useFloat32Array', fix }] : [] };
}

/** The literals of which the C source proves that they are right. */
function settledIn({ pairs }: Comparison): Set<unknown> {
  const settled = new Set<unknown>();
  for (const { port, original, difference } of pairs.values()) {
    // Zero and infinity are still losses when C has them too.
    const isLoss = port.value === 0 || !Number.isFinite(port.value);
    if (!difference && !isLoss && !original.others && !port.name)
      settled.add((port as PortConstant).literalNode);
  }
  return settled;
}

export default defineRule<MessageId>({
  name: 'match-c-source',
  extraOptions: {
    sources: { type: 'array', items: { type: 'string', minLength: 1 } },
    floats: { type: 'string' },
    defines: { type: 'object' },
    includes: { type: 'array' },
    compileCommands: { type: 'string' },
  },
  messages,
  create(context, settings, config) {
    const { sourceCode } = context;
    const host = hostOf(context.settings);
    const cwd = host.cwd ?? context.cwd;
    const path = resolve(cwd, context.physicalFilename);
    const named = sourcesOf(context, path, cwd, config);
    if (named.length === 0) return {};
    const own = named.filter(({ isOwn }) => isOwn);
    const placeFor = (source?: Source): TSESTree.SourceLocation | TSESTree.Position =>
      source?.comment?.loc ?? FILE_START;
    const listed = (sources: readonly Source[]): string =>
      oneLine(sources.map(({ pattern }) => shownPath(pattern, path)).join(', '));

    function check(): void {
      const accepts = (node: TSESTree.Literal): boolean =>
        node.raw.length <= MAX_DIGITS || !!parseOrReport(context, node);
      const port = describePort(sourceCode, path, settings.float32, accepts);
      const constants = constantsOf(port);
      const needsSource = constants.some(isCounted);
      const isIdle = constants.length === 0 && own.length === 0;
      const { originals, problems, missingHeaders, areEmpty, dependencies } = isIdle
        ? NOTHING
        : host.sources.open(named, port, settings);
      for (const { source, path: file, cause } of problems) {
        const data = { path: shownPath(file, path), cause };
        if (needsSource || source?.isOwn)
          context.report({ loc: placeFor(source), messageId: 'unreadable', data });
      }

      const comparison = compare(port, originals, settings.floats);
      const origins = comparison.findings.map((finding) => {
        const report = reportOf(finding, context, settings, path);
        context.report(report);
        return {
          start: report.node.range[0],
          messageId: report.messageId,
          original: originalOf(finding),
        };
      });
      if (needsSource && areEmpty) {
        context.report({
          loc: placeFor(own[0]),
          messageId: 'noConstants',
          data: { sources: listed(named) },
        });
      } else if (needsSource && own[0] && problems.length === 0 && !sharesAny(comparison)) {
        context.report({
          loc: placeFor(own[0]),
          messageId: 'nothingShared',
          data: { sources: listed(own) },
        });
      }
      let settled: Set<unknown> | undefined;
      settle(sourceCode.ast, (node) => (settled ??= settledIn(comparison)).has(node));
      host.onCompared?.({
        port,
        comparison,
        origins,
        dependencies,
        missingHeaders,
        missingFolders: settings.includes.filter((folder) => !isFolder(folder)),
      });
    }

    return { Program: check, 'Program:exit': unsettle };
  },
});

const sharesAny = (comparison: Comparison): boolean =>
  comparison.outcomes().some(({ state }) => state !== 'unpaired');
