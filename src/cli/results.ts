import { bytesFromText } from '../core/bytes.js';
import type { Command } from '../core/command.js';
import type { Operation } from '../core/operation.js';
import { type OutputValues, outputText } from '../core/outputs.js';
import { systemCode, toFileStepError } from '../core/system-errors.js';
import { nameOutputs, outputsAsJson, resultPath, writeResultFile } from '../host/outputs-file.js';
import { mergeDotenv } from './dotenv.js';

export interface ResultSettings {
  readonly json: boolean | undefined;
  readonly outputsFile: string | undefined;
  readonly dotenv: string | undefined;
  readonly dotenvPrefix: string | undefined;
}

// A long list is printed in slices, so that it is not held a second and a third time as text and as bytes.
const ITEMS_A_SLICE = 2000;

function* firstOutput(command: Command, outputs: OutputValues): Iterable<string> {
  const [name = '', declared] = Object.entries(command.outputs)[0] ?? [];
  const value = outputs[name];
  if (Array.isArray(value)) {
    for (let start = 0; start < value.length; start += ITEMS_A_SLICE)
      yield `${value.slice(start, start + ITEMS_A_SLICE).join('\n')}\n`;
  } else if (value !== undefined) yield outputText(value) + (declared?.kind === 'content' ? '' : '\n');
}

export async function deliverResults(
  operation: Operation,
  outputs: OutputValues,
  settings: ResultSettings,
): Promise<void> {
  const { json, outputsFile, dotenv, dotenvPrefix = '' } = settings;
  const named = nameOutputs(operation.command, outputs);
  if (outputsFile !== undefined) writeResultFile(resultPath(outputsFile, operation), outputsAsJson(named));
  if (dotenv !== undefined) {
    const file = resultPath(dotenv, operation);
    writeResultFile(file, mergeDotenv(file, named, dotenvPrefix));
  }
  await printResult(json ? [outputsAsJson(named)] : firstOutput(operation.command, outputs));
}

export async function printResult(pieces: Iterable<string>): Promise<void> {
  // The callback of `write` gets the same error.
  process.stdout.on('error', () => {});
  for (const piece of pieces) {
    const error = await new Promise((resolve) => process.stdout.write(bytesFromText(piece), resolve));
    // A reader such as `head` may leave early, which is no failure.
    if (systemCode(error) === 'EPIPE') return;
    if (error) throw toFileStepError(error, 'print the result');
  }
}
