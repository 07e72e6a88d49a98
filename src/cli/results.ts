import { bytesFromText } from '../core/bytes.js';
import type { Command } from '../core/command.js';
import type { Operation } from '../core/operation.js';
import { type OutputValues, outputText } from '../core/outputs.js';
import { nameOutputs, outputsAsJson, resultPath, writeResultFile } from '../host/outputs-file.js';
import { mergeDotenv } from './dotenv.js';

export interface ResultSettings {
  readonly json: boolean | undefined;
  readonly outputsFile: string | undefined;
  readonly dotenv: string | undefined;
  readonly dotenvPrefix: string | undefined;
}

function firstOutput(command: Command, outputs: OutputValues): string {
  const [name = '', declared] = Object.entries(command.outputs)[0] ?? [];
  const value = outputs[name];
  if (value === undefined) return '';
  if (Array.isArray(value)) return value.length > 0 ? `${value.join('\n')}\n` : '';
  return outputText(value) + (declared?.kind === 'content' ? '' : '\n');
}

export function deliverResults(operation: Operation, outputs: OutputValues, settings: ResultSettings): void {
  const { json, outputsFile, dotenv, dotenvPrefix = '' } = settings;
  const named = nameOutputs(operation.command, outputs);
  if (outputsFile !== undefined) writeResultFile(resultPath(outputsFile, operation), outputsAsJson(named));
  if (dotenv !== undefined) {
    const file = resultPath(dotenv, operation);
    writeResultFile(file, mergeDotenv(file, named, dotenvPrefix));
  }
  const text = json ? outputsAsJson(named) : firstOutput(operation.command, outputs);
  if (text !== '') printResult(text);
}

export function printResult(text: string): void {
  // A reader such as `head` may leave early, which is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    process.stderr.write(`filestep: cannot write the result: ${error.message}\n`);
    process.exitCode = 1;
  });
  process.stdout.write(bytesFromText(text));
}
