// A synchronous call into the parser's thread. synckit does the same, but does not survive bundling.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Channel, Grammar, ParseAnswer, ParseReply, ParseRequest } from './flat-tree.js';

// A thread that died would otherwise be waited for without end.
const TIMEOUT_MS = 60_000;

type Connection = Channel & { readonly worker: Worker };

let connection: Connection | undefined;

function connect(): Connection {
  if (connection) return connection;
  // A bundle has the folder beside it, and the source has it in the package's build output.
  const places = ['c-parser', '../../dist'].map((folder) => join(__dirname, folder, 'worker.cjs'));
  const file = places.find(existsSync);
  if (!file) throw new Error('the C parser is missing from this installation');
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Channel = { port: port2, answered };
  const worker = new Worker(file, { workerData, transferList: [port2], execArgv: [] });
  // Its failure is reported by the call that meets it.
  worker.on('error', () => undefined).unref();
  return (connection = { port: port1, answered, worker });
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

export function askParser(request: ParseRequest): ParseReply {
  const { port, answered, worker } = connect();
  Atomics.store(answered, 0, 0);
  port.postMessage(request);
  waitUntilSet(answered, TIMEOUT_MS);
  const answer = receiveMessageOnPort(port)?.message as ParseAnswer | undefined;
  if (answer && 'trees' in answer) return answer;
  // After a trap, the state of WebAssembly is not to be trusted.
  void worker.terminate();
  connection = undefined;
  throw new Error(`the C parser failed: ${describeCause(answer?.failure ?? 'it gave no answer')}`);
}
