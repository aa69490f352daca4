// Runs in a thread of its own, because tree-sitter starts asynchronously and rules cannot wait.
import { join } from 'node:path';
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { LIMITS } from '../limits.js';
import type {
  Channel,
  Grammar,
  Numbered,
  ParseAnswer,
  ParseReply,
  ParseRequest,
} from './flat-tree.js';

// tree-sitter calls back after every 100 steps. Recovering from errors can take many more a token.
const CALLBACKS_PER_CHARACTER = 0.5;
const FREE_CALLBACKS = 200;
// Counting syntax errors makes a parse several times slower, so it is first tried without. But in a
// long run of errors, as in `* / * / …`, each step grows with the run, and that try must be cut off.
// This is twenty times what code takes. It only decides when to count, and never the result.
const MILLISECONDS_PER_CHARACTER = 0.01;
const FREE_MILLISECONDS = 500;

const ready = Parser.init({ locateFile: (name: string) => join(__dirname, name) });
const parsers = new Map<Grammar, Promise<Parser>>();
// WebAssembly is compiled as it first runs, so a parse of this spares the first real one that wait.
const SAMPLE =
  'static int f ( int a , T * b ) { if ( a < 0 ) b -> c [ 0 ] = g ( "" ) ? ; return a ; }';

async function load(grammar: Grammar): Promise<Parser> {
  await ready;
  const language = await Language.load(join(__dirname, `tree-sitter-${grammar}.wasm`));
  const parser = new Parser().setLanguage(language);
  parse(parser, SAMPLE);
  return parser;
}

function parserFor(grammar: Grammar): Promise<Parser> {
  const parser = parsers.get(grammar) ?? load(grammar);
  parsers.set(grammar, parser);
  return parser;
}

function flatten(tree: Tree, text: string): Int32Array {
  const tokenAt = new Int32Array(text.length + 1);
  for (let at = 0, token = 0; at <= text.length; at++) {
    tokenAt[at] = token;
    if (text[at] === ' ') token++;
  }
  const cells: number[] = [];
  const open: number[] = [];
  const cursor = tree.walk();
  for (let isDone = false; !isDone;) {
    if (cursor.nodeIsNamed) {
      const [first, last] = [tokenAt[cursor.startIndex], tokenAt[cursor.endIndex]];
      open.push(cells.push(cursor.nodeTypeId, cursor.currentFieldId, first ?? 0, last ?? 0, 0) - 1);
      if (cursor.gotoFirstChild()) continue;
      cells[open.pop() ?? 0] = cells.length;
    }
    while (!isDone && !cursor.gotoNextSibling()) {
      isDone = !cursor.gotoParent();
      if (!isDone) cells[open.pop() ?? 0] = cells.length;
    }
  }
  cursor.delete();
  return Int32Array.from(cells);
}

/** No tree if it takes too many steps, or once `isOver` holds. */
function parseUntil(parser: Parser, text: string, isOver: () => boolean): Tree | null {
  let callbacks = FREE_CALLBACKS + text.length * CALLBACKS_PER_CHARACTER;
  const tree = parser.parse(text, null, { progressCallback: () => --callbacks < 0 || isOver() });
  if (!tree) parser.reset();
  return tree;
}

function parseCountingErrors(parser: Parser, text: string): Tree | null {
  let errors = 0;
  const isOver = (): boolean => errors > LIMITS.syntaxErrors;
  // The log has this line each time that tree-sitter starts to recover.
  parser.setLogger((line) => void (line.startsWith('resume version') && errors++));
  const tree = parseUntil(parser, text, isOver);
  parser.setLogger(null);
  if (!isOver()) return tree;
  tree?.delete();
  return null;
}

function parse(parser: Parser, text: string): Int32Array | undefined {
  const deadline = performance.now() + FREE_MILLISECONDS + text.length * MILLISECONDS_PER_CHARACTER;
  let tree = parseUntil(parser, text, () => performance.now() > deadline);
  // An error takes a token, and a token at least two characters.
  if (!tree || (tree.rootNode.hasError && text.length > 2 * LIMITS.syntaxErrors)) {
    tree?.delete();
    tree = parseCountingErrors(parser, text);
  }
  const cells = tree ? flatten(tree, text) : undefined;
  tree?.delete();
  return cells;
}

async function reply({ grammar, texts, withNames }: ParseRequest): Promise<ParseReply> {
  const parser = await parserFor(grammar);
  const { types = [], fields = [] } = withNames && parser.language ? parser.language : {};
  return { trees: texts.map((text) => parse(parser, text)), types, fields };
}

const { port, answered, wanted } = workerData as Channel;
const queue = new Map<number, ParseRequest>();
let isWorking = false;

function receive(message: Numbered<ParseRequest> | Grammar): void {
  if (typeof message === 'string') parserFor(message).catch(() => undefined);
  else queue.set(...message);
}

function takeNext(): Numbered<ParseRequest> | undefined {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
    receive(next.message as Parameters<typeof receive>[0]);
  const urgent = Atomics.load(wanted, 0);
  const [id = urgent] = queue.has(urgent) ? [] : queue.keys();
  const request = queue.get(id);
  queue.delete(id);
  return request && [id, request];
}

async function work(): Promise<void> {
  isWorking = true;
  for (let next = takeNext(); next; next = takeNext()) {
    const answer = await reply(next[1]).catch((error: unknown) => ({ failure: String(error) }));
    port.postMessage([next[0], answer] satisfies Numbered<ParseAnswer>);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  }
  isWorking = false;
}

// A failure to start is sent as the answer to the first request.
ready.catch(() => undefined);
port.on('message', (message: Parameters<typeof receive>[0]) => {
  receive(message);
  if (!isWorking) void work();
});
