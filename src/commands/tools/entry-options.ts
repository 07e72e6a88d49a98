// The keys of an entry in a list of tools, and the options of the step that are their defaults.
import type { OptionTable } from '../../core/command.js';
import { kebabCase } from '../../core/names.js';
import type { Option } from '../../core/option-type.js';
import { downloadOptions } from '../options/download.js';
import { transferOptions } from '../options/transfer.js';

export const CREDENTIALS = ['token', 'userpwd', 'httpheader'] as const;
type Credential = (typeof CREDENTIALS)[number];

function withoutCredentials<Table extends OptionTable>(table: Table): Omit<Table, Credential> {
  const kept = Object.entries(table).filter(([name]) => !CREDENTIALS.some((credential) => credential === name));
  // Object.entries forgets which type belongs to which key.
  return Object.fromEntries(kept) as Omit<Table, Credential>;
}

/** A login that is given to a whole step would go to the host of every tool. */
export const sharedTransferOptions = withoutCredentials(transferOptions);

/** By key, each with its name among download's options. */
export const ENTRY_INPUTS: ReadonlyMap<string, { readonly name: string; readonly option: Option }> = new Map(
  Object.entries(withoutCredentials(downloadOptions)).map(([name, option]) => [kebabCase(name), { name, option }]),
);

export const DEFAULT_TOOLS_FILE = 'filestep.yml';
/** It becomes the name of a folder on every system. */
export const TOOL_NAME = /^[A-Za-z\d](?:[\w.+-]{0,98}[\w+-])?$/;
