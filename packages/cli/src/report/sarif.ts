// SARIF 2.1.0.
import { basename, isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FileResult, Finding } from '@realbits/aligner';
import { DESCRIPTIONS } from 'eslint-plugin-realbits';
import manifest from '../../package.json' with { type: 'json' };
import { repositoryOf } from '../git.js';

const ROOT_ID = 'SRCROOT';
const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const OF_TEST = {
  test: {
    summary: 'Require a function to return what its C returns.',
    detail: 'realbits test has run the port and its C on one input, and their results differ.',
    help: 'Mend the statement that is named. If the difference is meant, run realbits test --accept.',
  },
};

const rulesOf = (results: readonly FileResult[]): object[] =>
  Object.entries(results.some(({ functions }) => functions) ? OF_TEST : DESCRIPTIONS).map(
    ([name, { summary, detail, help }]) => ({
      id: `realbits/${name}`,
      shortDescription: { text: summary },
      fullDescription: { text: detail },
      help: { text: `${detail} ${help}`, markdown: `${detail}\n\n${help}` },
    }),
  );

/** GitHub takes each path as relative to the repository's root. */
const root = (): string => repositoryOf(process.cwd()) || process.cwd();

/** In a message, braces are placeholders and `[a](b)` is a link. `link` leads to related location 1. */
function messageOf(text: string, link?: string): { text: string } {
  const hasLinks = link !== undefined || text.includes('](');
  const plain = (part: string): string =>
    part.replace(/[{}]/g, '$&$&').replace(/[\\[\]]/g, hasLinks ? '\\$&' : '$&');
  return { text: plain(text) + (link === undefined ? '' : ` See [${plain(link)}](1).`) };
}

function locationOf(path: string, region?: object): { physicalLocation: object } {
  const inner = relative(root(), path);
  const isOutside = inner === '..' || inner.startsWith(`..${sep}`) || isAbsolute(inner);
  const uri = inner.split(sep).map(encodeURIComponent).join('/');
  const artifactLocation = isOutside ? { uri: uriOf(path) } : { uri, uriBaseId: ROOT_ID };
  return { physicalLocation: { artifactLocation, region } };
}

/** Node leaves a few characters in a path that a URI may not have. */
const uriOf = (path: string): string =>
  pathToFileURL(path).href.replace(/[[\]^|]/g, encodeURIComponent);

function resultOf(path: string, { message, origin }: Pick<Finding, 'message' | 'origin'>): object {
  const { ruleId, severity, line, column, endLine, endColumn } = message;
  const inC = origin && {
    startLine: origin.line,
    startColumn: origin.start + 1,
    endColumn: origin.end + 1,
  };
  return {
    ruleId,
    level: severity === 1 ? 'warning' : 'error',
    message: messageOf(message.message, origin && `${basename(origin.path)}:${origin.line}`),
    locations: [locationOf(path, { startLine: line, startColumn: column, endLine, endColumn })],
    relatedLocations: origin && [
      { id: 1, ...locationOf(origin.path, inC), message: { text: 'The counterpart in C' } },
    ],
  };
}

export function toSarif(results: readonly FileResult[], failure?: string): object {
  const unchecked = results.flatMap(({ path, problem }) =>
    problem
      ? {
          level: 'error',
          message: messageOf(`Not checked: ${problem.cause}`),
          locations: [locationOf(path, problem.line ? { startLine: problem.line } : undefined)],
        }
      : [],
  );
  const failures = [
    ...unchecked,
    ...(failure ? [{ level: 'error', message: messageOf(failure) }] : []),
  ];
  const uncompared = results.flatMap(({ path, functions = [] }) =>
    functions
      .filter(({ state }) => state === 'notRun' || state === 'partial')
      .map(({ name, line, state, reason }) => ({
        level: 'warning',
        message: messageOf(
          `${name} was ${state === 'partial' ? 'compared only in part' : 'not run'}: ${reason}.`,
        ),
        locations: [locationOf(path, { startLine: line })],
      })),
  );
  const run = {
    tool: { driver: { name: 'realbits', version: manifest.version, rules: rulesOf(results) } },
    originalUriBaseIds: { [ROOT_ID]: { uri: uriOf(root() + sep) } },
    columnKind: 'utf16CodeUnits',
    invocations: [
      {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: [...failures, ...uncompared],
      },
    ],
    // GitHub shows a result even if it is marked as suppressed, so those are left out.
    results: results.flatMap(({ path, findings }) =>
      findings.map((finding) => resultOf(path, finding)),
    ),
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}
