import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addAcceptCommand } from './accept/command.js';
import { addCheckCommand, shieldDashedFiles } from './check/command.js';
import { EXIT } from './exit-codes.js';
import { addExplainCommand, shieldNegativeNumbers } from './explain/command.js';
import { addInitCommand } from './init/command.js';
import { complain, inert } from './terminal.js';
import { addTestCommand } from './test/command.js';

export { preferThisThread } from './check/run-job.js';
export { endQuietlyOnClosedPipes } from './terminal.js';

function createProgram(): Command {
  const program = new Command('realbits')
    .description('Does this literal have the bits that the C program had?')
    .version(manifest.version)
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(inert).join('\n')),
    })
    .exitOverride();
  addInitCommand(program);
  addCheckCommand(program);
  addTestCommand(program);
  addAcceptCommand(program);
  addExplainCommand(program);
  program
    .command('lsp')
    .description('run the language server on standard input and output')
    .option('--stdio', 'accepted, since editors pass it')
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(() => void createRequire(__filename)('./server.cjs'));
  return program;
}

/** Runs one command line, and sets `process.exitCode`. */
export async function main(args: readonly string[]): Promise<void> {
  const shield = args[0] === 'explain' ? shieldNegativeNumbers : shieldDashedFiles;
  try {
    await createProgram().parseAsync(shield(args), { from: 'user' });
  } catch (error) {
    const alreadySaid = error instanceof CommanderError;
    if (!alreadySaid) complain(error instanceof Error ? error.message : String(error));
    process.exitCode = alreadySaid && error.exitCode === 0 ? EXIT.clean : EXIT.couldNotRun;
  }
}
