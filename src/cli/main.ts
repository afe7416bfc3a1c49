import { CommanderError } from 'commander';
import { keyCommand, sortCommand } from './file-commands.js';
import { EXIT_ERROR, isClosedPipe, say, wordsFor } from './messages.js';
import { refuseHumanSizes } from './sort-habits.js';
import { sqlCommand } from './sql-command.js';

const COMMANDS = new Map([
  ['sort', sortCommand],
  ['key', keyCommand],
  ['sql', sqlCommand],
]);

async function run(args: string[]): Promise<void> {
  if (args[0] === 'help') return run([...args.slice(1), '--help']);
  refuseHumanSizes(args);
  const named = COMMANDS.get(args[0]);
  await (named ?? sortCommand)().parseAsync(args.slice(named ? 1 : 0), { from: 'user' });
}

function fail(error: unknown): void {
  if (isClosedPipe(error) || (error instanceof CommanderError && error.exitCode === 0)) return;
  // Commander prints its own messages, and a failed write is reported by two routes.
  if (!(error instanceof CommanderError) && process.exitCode !== EXIT_ERROR) say(wordsFor(error));
  process.exitCode = EXIT_ERROR;
}

process.stdout.on('error', fail);
process.stderr.on('error', () => {});
void run(process.argv.slice(2)).catch(fail);
