// Runs in a thread of its own, because tree-sitter starts asynchronously and rules cannot wait.
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import type { Channel, Grammar, ParseAnswer, ParseReply, ParseRequest } from './flat-tree.js';

// tree-sitter calls back after every 100 steps. Recovering from errors can take many more a token.
const CALLBACKS_PER_CHARACTER = 0.5;
const FREE_CALLBACKS = 200;
// In a long run of errors, as in `* / * / …`, one step grows with the run, which only time can show.
// This is twenty times what code takes. Processor time, unlike the clock, ignores a busy machine.
const MICROSECONDS_PER_CHARACTER = 10;
const FREE_MICROSECONDS = 3_000_000;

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

function parse(parser: Parser, text: string): Int32Array | undefined {
  let callbacks = FREE_CALLBACKS + text.length * CALLBACKS_PER_CHARACTER;
  let deadline: number | undefined;
  const givesUp = (): boolean => {
    const now = process.cpuUsage().user;
    deadline ??= now + FREE_MICROSECONDS + text.length * MICROSECONDS_PER_CHARACTER;
    return --callbacks < 0 || now > deadline;
  };
  const tree = parser.parse(text, null, { progressCallback: givesUp });
  if (!tree) parser.reset();
  const cells = tree ? flatten(tree, text) : undefined;
  tree?.delete();
  return cells;
}

async function reply({ grammar, texts, withNames }: ParseRequest): Promise<ParseReply> {
  const parser = await parserFor(grammar);
  const { types = [], fields = [] } = withNames && parser.language ? parser.language : {};
  return { trees: texts.map((text) => parse(parser, text)), types, fields };
}

const { port, answered } = workerData as Channel;

function send(answer: ParseAnswer): void {
  port.postMessage(answer);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

// A failure to start is sent as the answer to the first request.
ready.catch(() => undefined);
port.on('message', (request: ParseRequest | Grammar) => {
  if (typeof request === 'string') parserFor(request).catch(() => undefined);
  else reply(request).then(send, (error: unknown) => send({ failure: String(error) }));
});
