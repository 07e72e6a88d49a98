// The grammar of COPY and INSTALL: paths, general options, then rules.
import type { RawInputs } from '../../core/command.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { suggest } from '../../core/names.js';
import { checkNamed } from '../../core/path.js';
import type { BoundCall, ScriptHook } from '../../core/script-form.js';

type Inputs = Record<string, string | boolean | string[]>;

/** A keyword sets some inputs, or takes one value for an input, or adds all that follow to one. */
type Keyword = { readonly sets: Inputs } | { readonly one: string } | { readonly many: string };

const COPY_KEYWORDS: Readonly<Record<string, Keyword>> = {
  DESTINATION: { one: 'destination' },
  FILES_FROM_DIR: { one: 'filesFromDir' },
  FILE_PERMISSIONS: { many: 'filePermissions' },
  DIRECTORY_PERMISSIONS: { many: 'directoryPermissions' },
  USE_SOURCE_PERMISSIONS: { sets: { useSourcePermissions: true, noSourcePermissions: false } },
  NO_SOURCE_PERMISSIONS: { sets: { useSourcePermissions: false, noSourcePermissions: true } },
  FILES_MATCHING: { sets: { filesMatching: true } },
  FOLLOW_SYMLINK_CHAIN: { sets: { followSymlinkChain: true } },
};
const INSTALL_KEYWORDS: Readonly<Record<string, Keyword>> = {
  ...COPY_KEYWORDS,
  FILES: { many: 'paths' },
  TYPE: { one: 'type' },
  RENAME: { one: 'rename' },
  OPTIONAL: { sets: { optional: true } },
  PERMISSIONS: { many: 'filePermissions' },
  DIR_PERMISSIONS: { many: 'directoryPermissions' },
  MESSAGE_ALWAYS: { sets: { message: 'always' } },
  MESSAGE_LAZY: { sets: { message: 'lazy' } },
  MESSAGE_NEVER: { sets: { message: 'never' } },
};
const PROGRAM_TYPES = ['PROGRAM', 'EXECUTABLE', 'SHARED_LIBRARY', 'MODULE'];
const TYPES = ['FILE', 'DIRECTORY', 'STATIC_LIBRARY', ...PROGRAM_TYPES];
const PROGRAM_MODE = 0o755;

function readOptions(words: readonly string[], keywords: ReadonlyMap<string, Keyword>): Inputs {
  const inputs: Inputs = {};
  let open: Keyword | undefined = { many: 'paths' };
  for (const word of words) {
    const keyword = keywords.get(word);
    if (keyword) {
      open = keyword;
      if ('sets' in keyword) Object.assign(inputs, keyword.sets);
    } else if (word === 'EXCLUDE' || word === 'PERMISSIONS') {
      throw new FileStepError('UNKNOWN_OPTION', `${word} has to follow a PATTERN or REGEX`);
    } else if (open && 'one' in open) {
      inputs[open.one] = word;
      open = undefined;
    } else if (open && 'many' in open) {
      const items = inputs[open.many];
      if (Array.isArray(items)) items.push(word);
      else inputs[open.many] = [word];
    } else {
      const hint = suggest(word, [...keywords.keys(), 'PATTERN', 'REGEX'], 'The paths come before all keywords.');
      throw new FileStepError('UNKNOWN_OPTION', `unexpected argument ${quote(word)}`, { hint });
    }
  }
  return inputs;
}

function readCall(args: readonly string[], table: Readonly<Record<string, Keyword>>): Inputs {
  const keywords = new Map(Object.entries(table));
  const firstRule = args.findIndex((word) => word === 'PATTERN' || word === 'REGEX');
  const inputs = readOptions(firstRule < 0 ? args : args.slice(0, firstRule), keywords);
  const rest = firstRule < 0 ? [] : args.slice(firstRule);
  const rules = rest.filter((word) => word !== 'FOLLOW_SYMLINK_CHAIN');
  const late = rules.find((word) => word !== 'PERMISSIONS' && keywords.has(word));
  if (late !== undefined) throw new FileStepError('UNKNOWN_OPTION', `${late} has to come before PATTERN and REGEX`);
  if (!inputs.destination) throw new FileStepError('MISSING_OPTION', 'DESTINATION is required: expected a directory');
  return { ...inputs, rules, ...(rules.length < rest.length && { followSymlinkChain: true }) };
}

/** The inputs that the TYPE of a generated script stands for. */
function inputsOfType(type: string, { paths, filePermissions, useSourcePermissions }: Inputs): Record<string, unknown> {
  if (!TYPES.includes(type)) {
    throw new FileStepError('INVALID_OPTION', `TYPE is ${quote(type)}: expected one of ${TYPES.join(', ')}`);
  }
  // An empty name only asks for the destination to be created.
  if (type === 'DIRECTORY' && Array.isArray(paths)) return { paths: paths.filter(Boolean) };
  const hasMode = filePermissions !== undefined || useSourcePermissions === true;
  return PROGRAM_TYPES.includes(type) && !hasMode ? { filePermissions: PROGRAM_MODE } : {};
}

/** A backslash separates names on every system. */
function callOf(inputs: RawInputs): BoundCall {
  const slashedName = (name: unknown): string => checkNamed(String(name)).replaceAll('\\', '/');
  const paths = Array.isArray(inputs.paths) ? inputs.paths.map(slashedName) : undefined;
  return { inputs: { ...inputs, paths }, variables: {}, catches: false };
}

export const interpretCopy: ScriptHook = async (args, tools) => {
  await tools.perform(callOf(readCall(args, COPY_KEYWORDS)));
};

export const interpretInstall: ScriptHook = async (args, tools) => {
  const { type = 'FILE', ...inputs } = readCall(args, INSTALL_KEYWORDS);
  await tools.perform(callOf({ ...inputs, ...inputsOfType(String(type), inputs) }));
};
