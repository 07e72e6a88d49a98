import type { Command } from '../../core/command.js';
import type { Operation } from '../../core/operation.js';
import { type OutputValues, outputText } from '../../core/outputs.js';
import { nameOutputs, outputsAsJson, resultPath, writeResultFile } from '../host/outputs-file.js';
import { mergeDotenv } from './dotenv.js';
import { printResult } from './streams.js';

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

export function deliverResults(operation: Operation, outputs: OutputValues, settings: ResultSettings): void {
  const { json, outputsFile, dotenv, dotenvPrefix = '' } = settings;
  const named = nameOutputs(operation.command, outputs);
  if (outputsFile !== undefined) writeResultFile(resultPath(outputsFile, operation), outputsAsJson(named));
  if (dotenv !== undefined) {
    const file = resultPath(dotenv, operation);
    writeResultFile(file, mergeDotenv(file, named, dotenvPrefix));
  }
  printResult(json ? [outputsAsJson(named)] : firstOutput(operation.command, outputs));
}
