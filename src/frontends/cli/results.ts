import type { Command } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import type { Operation } from '../../core/operation.js';
import { outputText, type OutputValues } from '../../core/outputs.js';
import { isPath, type Path } from '../../core/path.js';
import { nameOutputs, outputsAsJson, writeResultFile } from '../host/outputs-file.js';
import { printResult } from './streams.js';

export interface ResultSettings {
  readonly json: boolean | undefined;
  readonly outputsFile: Path | undefined;
  readonly dotenv: Path | undefined;
  readonly dotenvPrefix: string | undefined;
}

// A long list is printed in slices, so that it is not held a second and a third time as text and as bytes.
const ITEMS_A_SLICE = 2000;

function* firstOutput(command: Command, outputs: OutputValues): Iterable<string> {
  const { printsInstead = '' } = command;
  const name = outputs[printsInstead] === undefined ? (Object.keys(command.outputs)[0] ?? '') : printsInstead;
  const [value, declared] = [outputs[name], command.outputs[name]];
  if (Array.isArray(value)) {
    for (let start = 0; start < value.length; start += ITEMS_A_SLICE)
      yield `${value.slice(start, start + ITEMS_A_SLICE).join('\n')}\n`;
  } else if (value !== undefined) yield outputText(value) + (declared?.kind === 'content' ? '' : '\n');
}

/** Whether a path of the operation is the standard output. */
export function printsFile({ command, values }: Operation): boolean {
  const isOutput = (value: unknown): boolean => isPath(value) && value.isStandardStream === true;
  return Object.entries(command.options).some(([name, { stream }]) => stream === 'output' && isOutput(values[name]));
}

export async function deliverResults(
  operation: Operation,
  outputs: OutputValues,
  settings: ResultSettings,
  context: Context,
): Promise<void> {
  const { json, outputsFile, dotenv, dotenvPrefix = '' } = settings;
  const named = nameOutputs(operation.command, outputs);
  if (outputsFile !== undefined) await writeResultFile(outputsFile, outputsAsJson(named));
  if (dotenv !== undefined) {
    const { mergeDotenv } = await import('./dotenv.js');
    await writeResultFile(dotenv, await mergeDotenv(dotenv.place, named, dotenvPrefix, context));
  }
  // What was printed is the result, and nothing may follow it.
  if (printsFile(operation)) return;
  await printResult(json ? [outputsAsJson(named)] : firstOutput(operation.command, outputs), context.signal);
}
