import { checkpoint } from '../../../core/cancellation.js';
import { type FileRange, readHead, slice } from '../archive-file.js';
import type { Part } from '../codecs/jobs.js';
import type { Archive } from '../entry.js';
import { cutShort, malformedList } from '../faults.js';
import { type Member, openMembers } from '../members.js';
import type { ReadSettings } from '../read-settings.js';
import { warnOfMissingEnd } from '../trailer.js';
import type { RarVersion } from './block.js';
import { VERSION_4 } from './version4.js';
import { VERSION_5 } from './version5.js';

interface RarMember extends Member {
  readonly block: FileRange;
}

function versionOf(head: Buffer): RarVersion {
  return head[6] === 0 ? VERSION_4 : VERSION_5;
}

export function hasRarHeader(head: Buffer): boolean {
  const version = versionOf(head);
  return version.startsWithHeader(head.subarray(version.signature.length));
}

export async function openRar(file: FileRange, settings: ReadSettings): Promise<Archive> {
  const version = versionOf(readHead(file, 7));
  const main = version.readBlock(slice(file, version.signature.length), settings);
  if (main.kind !== 'main') throw malformedList();
  const start = slice(file, 0, version.signature.length + main.length);
  const index: RarMember[] = [];
  let [length, isSolid, hasEnded] = [start.length, main.isSolid ?? false, false];
  while (length < file.length && !hasEnded) {
    const next = version.readBlock(slice(file, length), settings);
    const block = slice(file, length, next.length);
    if (next.member) index.push({ ...next.member, block });
    isSolid ||= next.isSolid ?? false;
    hasEnded = next.kind === 'end';
    length += next.length;
    await checkpoint(settings.pool.signal);
  }
  if (!hasEnded && (version.needsEndBlock || index.length === 0)) throw cutShort();
  if (!hasEnded) warnOfMissingEnd('RAR', settings);
  const show = (members: readonly RarMember[]): Part[] => [
    start,
    ...members.map(({ block }) => block),
    version.endBlock,
  ];
  return {
    ...openMembers(index, { type: version === VERSION_4 ? 'rar' : 'rar5', isSolid, show }, settings.pool),
    length,
  };
}
