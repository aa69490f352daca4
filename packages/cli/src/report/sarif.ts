// SARIF 2.1.0.
import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FileResult, Finding } from '@realbits/linter/result';
import manifest from '../../package.json' with { type: 'json' };
import { DESCRIPTIONS } from 'eslint-plugin-realbits/descriptions';

const ROOT_ID = 'SRCROOT';
const RULES = Object.entries(DESCRIPTIONS).map(([name, text]) => ({
  id: `realbits/${name}`,
  shortDescription: { text },
}));

/** In a message, braces are placeholders and `[a](b)` is a link. */
function messageOf(text: string): { text: string } {
  const braced = text.replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? braced.replace(/[\\[\]]/g, '\\$&') : braced };
}

function locationOf(path: string, region?: object): { physicalLocation: object } {
  const inner = relative('', path);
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
    message: messageOf(message.message),
    locations: [locationOf(path, { startLine: line, startColumn: column, endLine, endColumn })],
    relatedLocations: origin && [
      { id: 1, ...locationOf(origin.path, inC), message: { text: 'The constant in C' } },
    ],
  };
}

export function toSarif(results: readonly FileResult[]): object {
  const toolExecutionNotifications = results.flatMap(({ path, problem }) =>
    problem
      ? {
          level: 'error',
          message: messageOf(`Not checked: ${problem.cause}`),
          locations: [locationOf(path, problem.line ? { startLine: problem.line } : undefined)],
        }
      : [],
  );
  const run = {
    tool: { driver: { name: 'realbits', version: manifest.version, rules: RULES } },
    originalUriBaseIds: { [ROOT_ID]: { uri: uriOf(process.cwd() + sep) } },
    columnKind: 'utf16CodeUnits',
    invocations: [
      { executionSuccessful: toolExecutionNotifications.length === 0, toolExecutionNotifications },
    ],
    results: results.flatMap(({ path, findings, suppressed }) => [
      ...findings.map((finding) => resultOf(path, finding)),
      ...suppressed.map((message) => ({
        ...resultOf(path, { message }),
        suppressions: [{ kind: 'inSource' }],
      })),
    ]),
  };
  return { version: '2.1.0', runs: [run] };
}
