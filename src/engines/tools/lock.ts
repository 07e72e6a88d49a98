// filestep.lock. Users commit it, so format 1 must always be read: see docs/tools.md.
import { stringify } from 'yaml';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { MIB, quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { sortByBytes } from '../../system/bytes.js';
import { startHash } from '../../system/digest.js';
import { entryAt } from '../../system/entries.js';
import { readTextFile } from '../../system/read-file.js';
import { putBytes } from '../../system/write-file.js';
import { formatPin, type Pin, pinOf } from '../checksums/pin.js';
import { type Address, hasScheme, parseAddress } from '../net/address.js';
import { rangeOf } from './download.js';
import type { Variant } from './tool.js';
import { type Field, parseYaml } from './yaml-file.js';

export const LOCK_NAME = 'filestep.lock';
const FORMAT = 1;
const LARGEST_LOCK = 4 * MIB;
const HEADING = '# Written by `filestep pin`. Commit it, and run that again after each change to the tools.\n';
const MEND = 'Restore the file, or after a merge take either side, and then run "filestep pin".';

/** All of an entry that decides which bytes are right. */
const SOURCE_KEYS = [
  'version',
  'repository',
  'tag',
  'asset',
  'url',
  'range',
  'expected-hash',
  'checksum-file',
] as const;

export type Source = { readonly [Key in (typeof SOURCE_KEYS)[number]]?: string | undefined };

export interface LockRecord {
  readonly tool: string;
  readonly platform: string;
  readonly source: Source;
  /** What a repository's tag and pattern came to. */
  readonly release: { readonly tag: string; readonly name: string; readonly url: string } | undefined;
  readonly hash: Pin;
  readonly size: number;
}

/** Without the login. Any query may hold a secret, so a digest stands for it, which still shows a change. */
export function lockedUrl({ url }: Address): string {
  const query = url.search && `?query-${startHash('SHA256').update(url.search).digest('hex').slice(0, 16)}`;
  return `${url.protocol}//${url.host}${url.pathname}${query}`;
}

export function sourceOf({ version, settings }: Variant): Source {
  const { repository, tag, asset, checksumFile } = settings;
  const [[url], range, pin] = [settings.url, rangeOf(settings), settings.expectedHash ?? settings.expectedMd5];
  const place = (text: string | undefined): string | undefined =>
    text !== undefined && hasScheme(text) ? lockedUrl(parseAddress(text)) : text;
  return {
    version,
    repository,
    tag,
    asset,
    url: place(url),
    range: range && `${range.start}-${range.end ?? ''}`,
    'expected-hash': pin && formatPin(pin),
    'checksum-file': place(checksumFile?.name),
  };
}

export function recordOf(records: readonly LockRecord[], variant: Variant): LockRecord | undefined {
  return records.find(({ tool, platform }) => tool === variant.tool && platform === variant.platform);
}

/** How the entry differs from what was pinned, if it does. */
export function changeSince({ source: then }: LockRecord, variant: Variant): string | undefined {
  const now = sourceOf(variant);
  const key = SOURCE_KEYS.find((name) => then[name] !== now[name]);
  const shown = (value: string | undefined): string => (value === undefined ? 'not set' : quote(value));
  return key && `${key} was ${shown(then[key])} and is now ${shown(now[key])}`;
}

function required(table: ReadonlyMap<string, Field>, key: string, owner: Field): Field {
  const field = table.get(key);
  if (!field) throw owner.fault(`${owner.name} lacks the key "${key}"`);
  return field;
}

function wholeNumber(field: Field): number {
  if (!/^\d{1,15}$/.test(field.text())) throw field.fault(`${field.name} has to be a whole number`);
  return Number(field.text());
}

function readRelease(field: Field): LockRecord['release'] {
  const table = field.tableOf(['tag', 'name', 'url']);
  const text = (key: string): string => required(table, key, field).text();
  if (!/^https?:\/\//.test(text('url')))
    throw field.fault('the url of a release has to start with https:// or http://');
  return { tag: text('tag'), name: text('name'), url: text('url') };
}

function readRecord(tool: string, field: Field): LockRecord {
  const table = field.tableOf([...SOURCE_KEYS, 'release', 'sha256', 'size']);
  const digest = required(table, 'sha256', field);
  const hash = pinOf(digest.text(), 'SHA256');
  if (!hash) throw digest.fault('sha256 has to be 64 hexadecimal digits');
  return {
    tool,
    platform: field.name,
    source: Object.fromEntries(SOURCE_KEYS.map((key) => [key, table.get(key)?.text()])),
    release: table.has('repository') ? readRelease(required(table, 'release', field)) : undefined,
    hash,
    size: wholeNumber(required(table, 'size', field)),
  };
}

/** Undefined if there is no such file. */
export async function readLock({ name, place }: Path, { signal }: Context): Promise<LockRecord[] | undefined> {
  if (!entryAt(place)) return undefined;
  const text = await readTextFile(place, { name: quote(name), limit: LARGEST_LOCK, hint: MEND }, signal);
  const root = parseYaml(text, { file: name, code: 'INVALID_LOCK', hint: MEND });
  const stated = required(root.table(), 'format', root);
  const format = wholeNumber(stated);
  if (format > FORMAT) {
    throw stated.fault(`it has the newer format ${format}, and this filestep reads ${FORMAT}`, 'Update filestep.');
  }
  if (format < FORMAT) throw stated.fault(`there is no format ${format}`);
  const tools = required(root.tableOf(['format', 'tools']), 'tools', root).table();
  return [...tools].flatMap(([tool, field]) => [...field.table().values()].map((record) => readRecord(tool, record)));
}

/** In a Map, because an object would put names that are numbers first. */
function sortedBy<Value>(
  key: 'tool' | 'platform',
  records: readonly LockRecord[],
  valueOf: (group: LockRecord[]) => Value,
): Map<string, Value> {
  const names = sortByBytes([...new Set(records.map((record) => record[key]))]);
  return new Map(names.map((name) => [name, valueOf(records.filter((record) => record[key] === name))]));
}

export function formatLock(records: readonly LockRecord[]): string {
  const fieldsOf = ([record]: LockRecord[]): unknown =>
    record && { ...record.source, release: record.release, sha256: record.hash.hex, size: record.size };
  const tools = sortedBy('tool', records, (group) => sortedBy('platform', group, fieldsOf));
  const style = { lineWidth: 0, aliasDuplicateObjects: false, singleQuote: true };
  return HEADING + stringify({ format: FORMAT, tools }, style);
}

export function writeLock({ place }: Path, records: readonly LockRecord[], context: Context): Promise<void> {
  return putBytes(place, Buffer.from(formatLock(records)), context);
}

export function staleLock(message: string, location?: Variant['location']): FileStepError {
  return new FileStepError('STALE_LOCK', message, { hint: 'Run "filestep pin", and commit the lock.', location });
}
