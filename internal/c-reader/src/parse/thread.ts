// A synchronous call into the parser's thread. synckit does the same, but does not survive bundling.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type {
  Channel,
  Grammar,
  Numbered,
  ParseAnswer,
  ParseReply,
  ParseRequest,
} from './flat-tree.js';

// A thread that died would otherwise be waited for without end.
const TIMEOUT_MS = 60_000;

const PARSER_FOLDERS = [
  // Beside a bundle.
  'c-parser',
  // The package `realbits` holds the plugin and the command, and the large grammars only once.
  '../../eslint-plugin/dist/c-parser',
  // From the source.
  '../../dist',
];

interface Connection extends Channel {
  readonly worker: Worker;
  readonly waiting: Map<number, (reply: ParseReply) => void>;
  failure?: string;
}

let requestCount = 0;

let connection: Connection | undefined;

function connect(): Connection {
  if (connection) return connection;
  const file = PARSER_FOLDERS.map((folder) => join(__dirname, folder, 'worker.cjs')).find(
    existsSync,
  );
  if (!file) throw new Error('the C parser is missing from this installation');
  const { port1, port2 } = new MessageChannel();
  const cell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
  const workerData: Channel = { port: port2, answered: cell(), wanted: cell() };
  const worker = new Worker(file, { workerData, transferList: [port2], execArgv: [] });
  // Its failure is reported by the call that meets it.
  worker.on('error', () => undefined).unref();
  return (connection = { ...workerData, port: port1, worker, waiting: new Map() });
}

/** Starts the thread, which then loads these grammars while the caller does other work. */
export function startParser(grammars: readonly Grammar[]): void {
  const { port } = connect();
  for (const grammar of grammars) port.postMessage(grammar);
}

/** The notification of an earlier answer can come late, so being woken proves nothing. */
export function waitUntilSet(flag: Int32Array, timeoutMs: number): void {
  const deadline = performance.now() + timeoutMs;
  while (Atomics.load(flag, 0) === 0 && performance.now() < deadline)
    Atomics.wait(flag, 0, 0, deadline - performance.now());
}

/** WebAssembly reserves about 10 GB of addresses, though it uses little of them. */
const describeCause = (failure: string): string =>
  /WebAssembly.*memory/i.test(failure)
    ? 'it could not reserve address space. Raise the limit of ulimit -v, or set NODE_OPTIONS=--disable-wasm-trap-handler'
    : failure;

function receiveNext(own: Connection): void {
  const { port, answered, waiting } = own;
  Atomics.store(answered, 0, 0);
  let received = receiveMessageOnPort(port);
  if (!received) {
    waitUntilSet(answered, TIMEOUT_MS);
    // The flag may be that of an answer which was taken early.
    if (Atomics.load(answered, 0) === 1) return;
    received = { message: [0, { failure: 'it gave no answer' }] };
  }
  const [id, answer] = received.message as Numbered<ParseAnswer>;
  if ('trees' in answer) waiting.get(id)?.(answer);
  else own.failure = answer.failure;
  waiting.delete(id);
}

/** The parser works while the caller goes on. What this returns waits for the reply. */
export function askParser(request: ParseRequest): () => ParseReply {
  const own = connect();
  const id = (requestCount = (requestCount + 1) | 0);
  let reply: ParseReply | undefined;
  own.waiting.set(id, (received) => (reply = received));
  own.port.postMessage([id, request] satisfies Numbered<ParseRequest>);
  return () => {
    if (!reply) Atomics.store(own.wanted, 0, id);
    while (!reply && own.failure === undefined) receiveNext(own);
    if (reply) return reply;
    // After a trap, the state of WebAssembly is not to be trusted.
    void own.worker.terminate();
    if (connection === own) connection = undefined;
    throw new Error(`the C parser failed: ${describeCause(own.failure ?? '')}`);
  };
}
