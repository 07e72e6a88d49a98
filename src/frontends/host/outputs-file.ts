import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Command } from '../../core/command.js';
import { kebabCase } from '../../core/names.js';
import type { Operation } from '../../core/operation.js';
import { path as pathOption } from '../../core/options.js';
import type { OutputValue, OutputValues } from '../../core/outputs.js';
import { attempt } from '../../core/system-errors.js';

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

/** A relative name starts at the operation's working directory, like every other path. */
export function resultPath(name: string, { values: { workingDirectory } }: Operation): string {
  return path.resolve(typeof workingDirectory === 'string' ? workingDirectory : '.', name);
}

export function writeResultFile(file: string, content: string): void {
  attempt(`write "${file}"`, () => {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  });
}
