// The protocol's rules for what may come before `initialize` and after `shutdown`.
import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver';

export function lifecycleGuard(writer: MessageWriter): MessageStrategy {
  let state: 'new' | 'running' | 'shut down' = 'new';

  function refusalOf(method: string): ResponseMessage['error'] {
    if (state === 'shut down')
      return { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' };
    if (method === 'initialize')
      return state === 'new'
        ? undefined
        : { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already.' };
    return state === 'new'
      ? { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized yet.' }
      : undefined;
  }

  return {
    handleMessage(message, next) {
      if (Message.isRequest(message)) {
        const error = refusalOf(message.method);
        const response: ResponseMessage = {
          jsonrpc: '2.0',
          id: message.id,
          ...(error && { error }),
        };
        if (error) return void writer.write(response);
        state = message.method === 'shutdown' ? 'shut down' : 'running';
      } else if (
        Message.isNotification(message) &&
        state !== 'running' &&
        message.method !== 'exit'
      )
        return;
      next(message);
    },
  };
}
