// Reads the list of tools. All of it is checked, also the tools and platforms that this run does not use.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { KIB, quote } from '../../core/format.js';
import { suggest } from '../../core/names.js';
import type { Path } from '../../core/path.js';
import { LOCK_NAME } from '../../engines/tools/lock.js';
import { listNames } from '../../engines/tools/name-list.js';
import { ANY_PLATFORM, PLATFORM_FORM, platformNamed, suggestPlatform } from '../../engines/tools/platforms.js';
import type { Tool, Variant } from '../../engines/tools/tool.js';
import { type Field, parseYaml } from '../../engines/tools/yaml-file.js';
import { entryAt } from '../../system/entries.js';
import { pathResolver, realDirectory } from '../../system/paths/resolve.js';
import { LimitedBytes, readTextFile } from '../../system/read-file.js';
import { CREDENTIALS, DEFAULT_TOOLS_FILE, ENTRY_INPUTS, TOOL_NAME } from './entry-options.js';
import { Entry, type EntryReading } from './entry.js';

const LARGEST_LIST = 256 * KIB;
const MOST_TOOLS = 200;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

type StepOptions = EntryReading['defaults'] & { readonly toolsFile: Path | undefined };

/** `own` is the key that only this level has. */
function keysOf(field: Field, own: string): Map<string, Field> {
  const table = field.table();
  const [credential] = CREDENTIALS.flatMap((name) => table.get(name) ?? []);
  if (credential) {
    const hint = 'Give token to the step, or keep logins in netrc.';
    throw credential.fault(`${credential.name} is a credential, which has no place in a list of tools`, hint);
  }
  return field.tableOf(['version', own, ...ENTRY_INPUTS.keys()]);
}

function readTool(field: Field, reading: EntryReading): Tool {
  const { name, location } = field;
  if (!TOOL_NAME.test(name) || RESERVED_ON_WINDOWS.test(name)) {
    const hint = 'It names a folder on every system: start with a letter or digit, and go on with those and . _ + -';
    throw field.fault(`${quote(name)} cannot be the name of a tool`, hint);
  }
  const shared = keysOf(field, 'platforms');
  const variantOf = (platform: string, owner: Field, own: ReadonlyMap<string, Field>): Variant => {
    const entry = new Entry(owner, new Map([...shared, ...own]), reading);
    return { tool: name, platform, version: entry.version, settings: entry.settings(), location: owner.location };
  };
  const platforms = shared.get('platforms');
  if (!platforms) return { name, location, variants: [variantOf(ANY_PLATFORM, field, new Map())] };
  const variants = [...platforms.table().values()].map((listed) => {
    const platform = platformNamed(listed.name);
    if (platform === undefined) {
      const hint = suggestPlatform(listed.name) ?? `A platform is ${PLATFORM_FORM}.`;
      throw listed.fault(`unknown platform ${quote(listed.name)}`, hint);
    }
    return variantOf(platform, listed, listed.isTable ? keysOf(listed, 'target') : new Map([['target', listed]]));
  });
  if (variants.length === 0) throw platforms.fault('platforms is empty', 'Without it, one file serves all.');
  return { name, location, variants };
}

function parseTools(text: string, file: string, reading: EntryReading): Tool[] {
  const root = parseYaml(text, { file, code: 'INVALID_TOOLS_FILE' });
  const fields = [...root.table().values()];
  if (fields.length === 0) throw root.fault('it lists no tool', 'An entry is a name, with url and bin below it.');
  if (fields.length > MOST_TOOLS) throw root.fault(`it lists more than the limit of ${MOST_TOOLS} tools`);
  return fields.map((field) => readTool(field, reading));
}

export function inlineTools(text: string, defaults: StepOptions, { resolvePath, log }: Context): Tool[] {
  new LimitedBytes('tools', LARGEST_LIST).write(Buffer.from(text));
  return parseTools(text.replace(/^\ufeff/, ''), 'tools', { defaults, resolvePath, log });
}

export async function toolsInFile(defaults: StepOptions, context: Context): Promise<{ tools: Tool[]; lock: Path }> {
  const { name, expanded, place } = defaults.toolsFile ?? context.resolvePath(DEFAULT_TOOLS_FILE);
  if (!defaults.toolsFile && !entryAt(place)) {
    throw new FileStepError('NOT_FOUND', `there is no ${DEFAULT_TOOLS_FILE} in "${context.directory}"`, {
      hint: `List the tools in that file, each a name with url and bin below it, or set ${context.spell('toolsFile')}. In a workflow, check out the repository first.`,
    });
  }
  const text = await readTextFile(
    place,
    { name: quote(name), limit: LARGEST_LIST, keepRawBytes: true },
    context.signal,
  );
  const directory = realDirectory(path.dirname(place)) ?? path.dirname(place);
  const reading = { defaults, resolvePath: pathResolver({ ...context, directory }, true), log: context.log };
  const beside = (file: string): string => path.join(path.dirname(file), LOCK_NAME);
  const lock = { name: beside(name), expanded: beside(expanded), place: path.join(directory, LOCK_NAME) };
  return { tools: parseTools(text, name, reading), lock };
}

/** In the order of the list. No names stand for all. */
export function toolsNamed(names: readonly string[], tools: readonly Tool[]): readonly Tool[] {
  const known = tools.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names.length === 0 ? tools : tools.filter(({ name }) => names.includes(name));
  throw new FileStepError('INVALID_OPTION', `there is no tool ${quote(unknown)} in the list`, {
    hint: [suggest(unknown, known), `It has ${listNames(known)}.`].join(' ').trim(),
  });
}
