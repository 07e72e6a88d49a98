// Turns the keys of an entry, for one platform, into the settings of its download.
import type { Context } from '../../core/context.js';
import { quote } from '../../core/format.js';
import { kebabCase, suggest } from '../../core/names.js';
import { parseOption } from '../../core/operation.js';
import type { Option } from '../../core/option-type.js';
import type { Path, PathResolver } from '../../core/path.js';
import { toFileStepError } from '../../core/system-errors.js';
import { hasScheme, parseAddress } from '../../engines/net/address.js';
import type { ToolSettings } from '../../engines/tools/tool.js';
import type { Field } from '../../engines/tools/yaml-file.js';
import { splitLines } from '../../system/text.js';
import { checkDownload, unpackingOption } from '../options/download-checks.js';
import { ENTRY_INPUTS } from './entry-options.js';

const PLACEHOLDERS = ['version', 'target'];
const IN_TOOL_FOLDER = ['path', 'extract-to', 'add-to-path'];
const TOOL_FOLDER: Path = { name: '.', expanded: '.', place: '.' };

export interface EntryReading {
  /** The step's own options and rules, for what an entry does not set. */
  readonly defaults: Readonly<Record<string, unknown>>;
  /** Starts at the folder of the list. */
  readonly resolvePath: PathResolver;
  readonly log: Context['log'];
}

/** Gives a fault the place of the field. */
function at<Result>(field: Field, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const error = toFileStepError(thrown);
    throw error.location || error.code === 'INTERNAL' ? error : field.fault(error.message, error.hint);
  }
}

export class Entry {
  private usesTarget = false;

  /** `owner` is the tool or its platform, and `fields` the keys of both. */
  constructor(
    private readonly owner: Field,
    private readonly fields: ReadonlyMap<string, Field>,
    private readonly reading: EntryReading,
  ) {}

  get version(): string | undefined {
    return this.fields.get('version')?.text().trim() || undefined;
  }

  settings(): ToolSettings {
    const { defaults } = this.reading;
    const values = [...ENTRY_INPUTS].map(([key, { name, option }]) => {
      const field = this.fields.get(key);
      return [name, (field && at(field, () => this.read(field, option))) ?? defaults[name] ?? option.default];
    });
    // These are the values of download's options, each from its own parser, and the rules of a transfer.
    const settings = { ...defaults, httpheader: [], ...Object.fromEntries(values) } as ToolSettings;
    at(this.owner, () => checkDownload(settings, kebabCase));
    if (!this.usesTarget && this.fields.get('target')?.text()) {
      const message = `The target of ${this.owner.name} has no effect: no value of the entry holds {target}.`;
      this.reading.log.warning(message, this.owner.location);
    }
    const unpacks = settings.path === undefined || unpackingOption(settings) !== undefined;
    return { ...settings, extractTo: settings.extractTo ?? (unpacks ? TOOL_FOLDER : undefined) };
  }

  /** As in a step, an empty value is none. So a platform can unset a key of the entry. */
  private read(field: Field, option: Option): unknown {
    const { log, resolvePath } = this.reading;
    const isList = option.shape === 'list';
    const texts = (isList && field.isList ? field.items() : [field]).map((item) => this.filled(item).trim());
    const items = (isList ? texts.flatMap(splitLines).map((line) => line.trim()) : texts).filter(Boolean);
    if (items.length === 0) return undefined;
    for (const item of items) {
      for (const secret of option.secrets?.(item) ?? []) log.mask(secret);
      if (field.name === 'url' || (field.name === 'checksum-file' && hasScheme(item))) parseAddress(item);
    }
    const resolve = IN_TOOL_FOLDER.includes(field.name) ? (name: string) => inToolFolder(name, field) : resolvePath;
    return parseOption(field.name, option, isList ? items : items[0], 'plain', resolve);
  }

  private filled(field: Field, names = PLACEHOLDERS): string {
    return field.text().replace(/\{([^{}]*)\}/g, (written, name: string) => {
      if (!names.includes(name)) {
        const known = `There are {version}, and outside target itself {target}. In a URL, write a brace as %7B or %7D.`;
        throw field.fault(`unknown placeholder ${quote(written)} in ${field.name}`, suggest(name, names, known));
      }
      const target = this.fields.get('target');
      this.usesTarget ||= name === 'target';
      const value = name === 'version' ? this.version : target && this.filled(target, ['version']).trim();
      if (value !== undefined) return value;
      const hint = name === 'version' ? 'Give the entry a version.' : 'Give each of its platforms a target.';
      throw field.fault(`${written} in ${field.name} has no value for ${this.owner.name}`, hint);
    });
  }
}

function inToolFolder(name: string, field: Field): Path {
  if (!/^(?:[\\/~]|[a-z]:)|(?:^|[\\/])\.\.(?:[\\/]|$)/i.test(name)) return { name, expanded: name, place: name };
  const hint = 'Give a relative path without "..". destination says where the folders of the tools are.';
  throw field.fault(`${field.name} ${quote(name)} is outside the folder of the tool`, hint);
}
