// Looks up the digest of a download in `checksum-file`.
import path from 'node:path';
import { LARGEST_LIST, parseChecksumList } from '../checksums/list.js';
import { pickEntry } from '../checksums/pick-entry.js';
import type { Pin } from '../checksums/pin.js';
import { FileStepError } from '../../core/errors.js';
import { formatSize } from '../../core/format.js';
import { readLimited } from '../../system/text.js';
import { locate } from '../../system/paths/locate.js';
import { type Address, displayUrl, hasScheme, parseAddress, pathOf } from '../net/address.js';
import { download } from '../net/download.js';
import type { Transfer } from '../net/transfer.js';

async function fetchList(address: Address, label: string, transfer: Transfer): Promise<Buffer> {
  let chunks: Buffer[] = [];
  let size = 0;
  const sink = {
    write(chunk: Buffer): void {
      size += chunk.length;
      if (size > LARGEST_LIST) {
        throw new FileStepError('LIMIT_EXCEEDED', `${label} is larger than the limit of ${formatSize(LARGEST_LIST)}`);
      }
      chunks.push(Buffer.from(chunk));
    },
    reset(): void {
      [chunks, size] = [[], 0];
    },
  };
  await download({ mirrors: [address], sink }, transfer);
  return Buffer.concat(chunks);
}

/** The file is looked for under the names in its URLs, and then under the name that it is saved as. */
export async function listedPin(
  list: string,
  { mirrors, savedAs }: { readonly mirrors: readonly Address[]; readonly savedAs: string | undefined },
  transfer: Transfer,
): Promise<Pin> {
  const address = hasScheme(list) ? parseAddress(list) : undefined;
  const label = `the checksum list ${address ? displayUrl(address.url) : `"${list}"`}`;
  const bytes = address
    ? await fetchList(address, label, transfer)
    : readLimited(locate(list, transfer.context), label, LARGEST_LIST);
  const fileName = path.basename(address ? pathOf(address.url) : list);
  const names = [...mirrors.map(({ url }) => pathOf(url)), ...(savedAs === undefined ? [] : [savedAs])];
  return pickEntry(parseChecksumList(bytes, { label, fileName }), names);
}
