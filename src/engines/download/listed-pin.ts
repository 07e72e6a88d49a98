// Looks up the digest of a download in `checksum-file`.
import path from 'node:path';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { LimitedBytes, readWhole } from '../../system/read-file.js';
import { LARGEST_LIST, parseChecksumList } from '../checksums/list.js';
import { entriesFor, pickEntry } from '../checksums/pick-entry.js';
import type { Pin } from '../checksums/pin.js';
import { type Address, displayUrl, hasScheme, parseAddress, pathOf } from '../net/address.js';
import { download } from '../net/download.js';
import type { Transfer } from '../net/transfer.js';

async function fetchList(address: Address, label: string, transfer: Transfer): Promise<Buffer> {
  const sink = new LimitedBytes(label, LARGEST_LIST);
  await download({ mirrors: [address], sink }, transfer);
  return sink.bytes;
}

/** The file is looked for under the names in its URLs, and then under the name that it is saved as. */
export async function listedPin(
  { name: list, place }: Path,
  { mirrors, savedAs }: { readonly mirrors: readonly Address[]; readonly savedAs: string | undefined },
  transfer: Transfer,
): Promise<Pin> {
  const address = hasScheme(list) ? parseAddress(list) : undefined;
  const label = `the checksum list ${address ? displayUrl(address.url) : `"${list}"`}`;
  const bytes = address
    ? await fetchList(address, label, transfer)
    : await readWhole(place, label, LARGEST_LIST, transfer.context.signal);
  const fileName = path.basename(address ? pathOf(address.url) : list);
  const names = [...mirrors.map(({ url }) => pathOf(url)), ...(savedAs === undefined ? [] : [savedAs])];
  const parsed = parseChecksumList(bytes, { label, fileName });
  const pin = pickEntry(parsed, names);
  const other = entriesFor(parsed, names) ? undefined : parsed.entries[0]?.name;
  if (other !== undefined) transfer.context.log.info(`Taking the digest of ${quote(other)}, the only file in ${label}`);
  return pin;
}
