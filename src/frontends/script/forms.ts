// The sub-commands of `file()`, as the descriptors declare them.
import { COMMANDS } from '../../commands/registry.generated.js';
import { allOptions, type Command } from '../../core/command.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { keywordCase, suggest } from '../../core/names.js';
import type { Option } from '../../core/option-type.js';
import type { ScriptForm, Slot } from '../../core/script-form.js';

export interface SubCommand {
  readonly name: string;
  readonly command: Command;
  readonly form: ScriptForm;
  /** The options that are keywords, by keyword. */
  readonly keywords: ReadonlyMap<string, { readonly name: string; readonly option: Option }>;
}

/** The option that a slot fills, if it fills one. */
export function optionOf(slot: Slot): string | undefined {
  if (typeof slot === 'string') return slot;
  return 'optional' in slot ? slot.optional : 'rest' in slot ? slot.rest : undefined;
}

export function subCommandsOf(command: Command): SubCommand[] {
  return command.script.map((form) => {
    const positional = form.signature.map(optionOf);
    const names = form.keywords ?? Object.keys(command.options).filter((name) => !positional.includes(name));
    const keywords = Object.entries(allOptions(command))
      .filter(([name]) => names.includes(name))
      .map(([name, option]) => [option.keyword ?? keywordCase(name), { name, option }] as const);
    return { name: form.name ?? keywordCase(command.name), command, form, keywords: new Map(keywords) };
  });
}

const SUB_COMMANDS = new Map(COMMANDS.flatMap(subCommandsOf).map((sub) => [sub.name, sub]));

const UNDOCUMENTED = new Map([
  ['DIFFERENT', 'Compare what file(SHA256) gives for the two files, or use file(COPY_FILE ... ONLY_IF_DIFFERENT).'],
  ['READ_ELF', 'file(GET_RUNTIME_DEPENDENCIES) finds the libraries that a program needs.'],
  ...['CHANGE', 'CHECK', 'REMOVE', 'SET'].map(
    (action) => [`RPATH_${action}`, 'Use a tool such as patchelf in a step of its own.'] as const,
  ),
]);

export function findSubCommand(name: string): SubCommand {
  const found = SUB_COMMANDS.get(name);
  if (found) return found;
  const instead = UNDOCUMENTED.get(name);
  if (instead !== undefined) {
    const message = `file(${name}) is not supported: CMake keeps it for itself, and does not document it`;
    throw new FileStepError('SCRIPT_UNSUPPORTED', message, { hint: instead });
  }
  const names = [...SUB_COMMANDS.keys()];
  const hint = suggest(name, names, `There are ${names.join(', ')}.`);
  throw new FileStepError('UNKNOWN_COMMAND', `file() has no sub-command ${quote(name)}`, { hint });
}

function slotSynopsis(slot: Slot, { options }: Command): string {
  const name = optionOf(slot);
  if (name === undefined) return '<variable>';
  const word = `<${keywordCase(name).toLowerCase()}>`;
  if (typeof slot === 'string') return word;
  return 'rest' in slot ? (options[name]?.required ? `${word}...` : `[${word}...]`) : `[${word}]`;
}

/** The words of a call's synopsis, each keyword with its value as one. */
export function synopsisWords({ name, command, form, keywords }: SubCommand): string[] {
  const options = [...keywords].map(([keyword, { option }]) => {
    const many = option.shape === 'list' && !option.repeated ? '...' : '';
    const usage = option.shape === 'flag' ? keyword : `${keyword} <value>${many}`;
    return (option.required ? usage : `[${usage}]`) + (option.repeated ? '...' : '');
  });
  const variables = Object.keys(form.variables ?? {}).map((keyword) => `[${keyword} <variable>]`);
  return [name, ...form.signature.map((slot) => slotSynopsis(slot, command)), ...options, ...variables];
}

export function synopsis(sub: SubCommand): string {
  return sub.form.synopsis ?? `file(${synopsisWords(sub).join(' ')})`;
}
