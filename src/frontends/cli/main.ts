import { loadCommand } from '../../commands/lookup.js';
import { throwIfAborted } from '../../core/cancellation.js';
import type { Command } from '../../core/command.js';
import { FileStepError, formatError, formatLocation } from '../../core/errors.js';
import { kebabCase, looseName } from '../../core/names.js';
import { parseOption } from '../../core/operation.js';
import type { Option } from '../../core/option-type.js';
import { Secrets } from '../../core/secrets.js';
import { toFileStepError } from '../../core/system-errors.js';
import { VERSION } from '../../core/version.generated.js';
import { execute } from '../host/execute.js';
import { harmlessText } from '../host/harmless-text.js';
import { limitMemoryGrowth } from '../host/memory.js';
import { resultFile } from '../host/outputs-file.js';
import { prepareOperation } from '../host/prepare.js';
import { progressBar, progressLines } from '../host/progress.js';
import { type Host, inSession, type LogSink } from '../host/session.js';
import { type Cancellation, exitCodeOfSignal, listenForCancellation } from '../host/signals.js';
import { stackOf } from '../host/stack.js';
import { scriptCommand } from '../script/command.js';
import { type Arguments, parseArguments } from './arguments.js';
import { CLI_OPTIONS } from './cli-options.js';
import { deliverResults, printsFile } from './results.js';
import { hasPipedInput, printLog, printResult } from './streams.js';

const spell = (name: string): string => `--${kebabCase(name)}`;

function logLine(message: string): void {
  printLog(`${harmlessText(message)}\n`);
}

function cliHost(signal: AbortSignal, quiet = false, debug = false): Host {
  const log: LogSink = {
    warning: (message, location) =>
      logLine(`filestep: warning: ${location ? `${formatLocation(location)}: ` : ''}${message}`),
    ...(!quiet && { info: logLine }),
    ...(debug && { debug: logLine }),
  };
  // Asked only when needed: opening stderr takes a noticeable share of a short run.
  const progress: Host['progress'] = (settings) =>
    (process.stderr.isTTY ? progressBar(process.stderr) : progressLines({ info: logLine }))(settings);
  return {
    log,
    signal,
    environment: process.env,
    progress: quiet ? undefined : progress,
    print: (bytes) => printResult([bytes], signal),
    hasPipedInput: () => hasPipedInput(signal),
  };
}

async function runCommand(
  command: Command,
  { inputs: all, program }: Arguments,
  cancellation: Cancellation,
): Promise<number> {
  const read = <Value>(name: keyof typeof CLI_OPTIONS, option: Option<Value>): Value | undefined =>
    parseOption(spell(name), option, all[name]);
  const host = cliHost(cancellation.signal, read('quiet', CLI_OPTIONS.quiet), read('debug', CLI_OPTIONS.debug));
  const inputs = Object.fromEntries(Object.entries(all).filter(([name]) => !Object.hasOwn(CLI_OPTIONS, name)));
  if (program?.length === 0)
    throw new FileStepError('MISSING_OPTION', 'no program follows "--"', { command: command.name });

  const onPath: string[] = [];
  // The program gets the directories, so there is no need to tell the user of them.
  const addPath = program && ((directory: string): void => void onPath.unshift(directory));

  return inSession({ ...host, addPath }, async (context) => {
    const operation = prepareOperation(command, inputs, { spell }, context);
    const settings = {
      json: read('json', CLI_OPTIONS.json),
      outputsFile: resultFile('--outputs-file', all.outputsFile, operation, context),
      dotenv: resultFile('--dotenv', all.dotenv, operation, context),
      dotenvPrefix: read('dotenvPrefix', CLI_OPTIONS.dotenvPrefix),
    };
    if (settings.json && printsFile(operation)) {
      const hint = 'Use --outputs-file instead.';
      throw new FileStepError('CONFLICTING_OPTIONS', '--json and "-" both want the standard output', { hint });
    }
    const outputs = await execute(operation, context);
    if (command.wrapsProgram && outputs.result === '0') {
      const { runProgram, warnIfPointless } = await import('./program.js');
      throwIfAborted(context.signal);
      if (program !== undefined) {
        cancellation.waitForever();
        return runProgram(program, onPath, { ...context, directory: operation.directory });
      }
      warnIfPointless(operation, context.log);
    }
    await deliverResults(operation, outputs, settings, context);
    return 0;
  });
}

function commandNamed(name: string): Promise<Command> | Command {
  return looseName(name) === scriptCommand.name ? scriptCommand : loadCommand(name, [scriptCommand.name]);
}

async function dispatch([name, ...words]: readonly string[], cancellation: Cancellation): Promise<number> {
  const print = (text: string): Promise<number> => printResult([`${text}\n`], cancellation.signal).then(() => 0);
  if (name === undefined) {
    throw new FileStepError('MISSING_OPTION', 'no command was given', {
      hint: 'See "filestep --help" for the commands.',
    });
  }
  if (['--version', '-v', '-V'].includes(name)) return print(VERSION);
  const help = async (topic: Command | undefined): Promise<number> => {
    const { commandHelp, generalHelp } = await import('./help.js');
    return print(topic ? commandHelp(topic) : generalHelp());
  };
  if (['--help', '-h', 'help'].includes(name)) return help(words[0] ? await commandNamed(words[0]) : undefined);
  const command = await commandNamed(name);
  const parsed = await parseArguments(command, words);
  return parsed.wantsHelp ? help(command) : runCommand(command, parsed, cancellation);
}

/** The `filestep` program. */
export async function main(words: readonly string[] = process.argv.slice(2)): Promise<void> {
  limitMemoryGrowth();
  const cancellation = listenForCancellation();
  try {
    const code = await dispatch(words, cancellation);
    if (code !== 0) process.exitCode = code;
  } catch (thrown) {
    const error = toFileStepError(thrown);
    const text = formatError(error) + (words.includes('--debug') ? `\n${stackOf(error)}` : '');
    // Wrong usage is found before a session has masked anything, and may quote a URL with a login.
    logLine(`filestep: ${new Secrets().redact(text)}`);
    const { aborted } = cancellation.signal;
    process.exitCode = aborted ? exitCodeOfSignal(String(cancellation.signal.reason)) : error.isUsage ? 2 : 1;
  }
  cancellation.finish();
}
