import type { Command } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { quote } from '../../core/format.js';
import { kebabCase } from '../../core/names.js';
import { type Operation, parseOption } from '../../core/operation.js';
import { path as pathOption } from '../../core/options.js';
import type { OutputValue, OutputValues } from '../../core/outputs.js';
import type { Path } from '../../core/path.js';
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

/**
 * For where `fold` makes one name of several, and the last wins: a script's by-products come first and `result` last.
 * Each loss is a warning.
 */
export function inOrderOfRank(
  outputs: NamedOutputs,
  fold: (name: string) => string,
  { incidentalOutputs, log }: Context,
): [string, OutputValue][] {
  const rank = (name: string): number => (name === 'result' ? 2 : Number(!incidentalOutputs.has(name)));
  const ordered = [...outputs].sort(([left], [right]) => rank(left) - rank(right));
  const winners = new Map(ordered.map(([name]) => [fold(name), name]));
  for (const [name] of ordered) {
    const winner = winners.get(fold(name)) ?? name;
    if (winner === name) continue;
    const both = `${quote(name)} and ${quote(winner)}`;
    log.warning(`The outputs ${both} are one to later steps, which get ${quote(winner)}. Rename ${quote(name)}.`);
  }
  return ordered;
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

export async function writeResultFile({ place }: Path, content: string): Promise<void> {
  const { writeInPlace } = await import('../../system/write-in-place.js');
  writeInPlace(place, Buffer.from(content), 'replace');
}
