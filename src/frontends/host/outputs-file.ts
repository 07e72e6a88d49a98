import type { Command } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { kebabCase } from '../../core/names.js';
import { type Operation, parseOption } from '../../core/operation.js';
import { path as pathOption } from '../../core/options.js';
import type { OutputValue, OutputValues } from '../../core/outputs.js';
import type { Path } from '../../core/path.js';
import { writeInPlace } from '../../system/write-in-place.js';
import { typedPaths } from './typed-paths.js';

export type NamedOutputs = ReadonlyMap<string, OutputValue>;

export const OUTPUTS_FILE = pathOption({
  help: 'File that receives all outputs as one JSON object, also those too large for a step output.',
});

/** Outputs by their public names, in the descriptor's order. A script's variables keep the names they have. */
export function nameOutputs(command: Command, outputs: OutputValues): NamedOutputs {
  const declared = Object.keys(command.outputs);
  const names = new Set([...declared, ...Object.keys(outputs)]);
  return new Map(
    [...names].flatMap((name) => {
      const value = outputs[name];
      return value === undefined ? [] : [[declared.includes(name) ? kebabCase(name) : name, value] as const];
    }),
  );
}

export function outputsAsJson(outputs: NamedOutputs): string {
  return `${JSON.stringify(Object.fromEntries(outputs), undefined, 2)}\n`;
}

/** For an option of the front end itself. A relative path starts at the operation's working directory, like every other. */
export function resultFile(label: string, input: unknown, operation: Operation, context: Context): Path | undefined {
  return parseOption(
    label,
    OUTPUTS_FILE,
    input,
    'plain',
    typedPaths(label, OUTPUTS_FILE, operation.resolvePath, context),
  );
}

export function writeResultFile({ place }: Path, content: string): void {
  writeInPlace(place, Buffer.from(content), 'replace');
}
