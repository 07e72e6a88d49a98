// Finds the archive of a self-extracting program. One that stops short of the file's end is only some of its data.
import { MIB } from '../../core/format.js';
import { type FileRange, readHead, readRange, slice } from './archive-file.js';
import { isAllZero, startsWith } from './byte-stream.js';
import { isCabHeader, openCab } from './cab.js';
import type { Archive } from './entry.js';
import { hasRarHeader, openRar } from './rar/read.js';
import type { ReadSettings } from './read-settings.js';
import { hasStartHeader, openSevenZip } from './seven-zip/read.js';
import { openZipBehindStub } from './zip/read.js';

const LONGEST_STUB = MIB;
/** A signature starts at a multiple of 8. More zeros may be the end of a tar that holds the archive. */
const LONGEST_PADDING = 7;

interface Candidate {
  readonly signature: string;
  /** The program's code holds the signature too. */
  readonly isReal: (head: Buffer) => boolean;
  readonly open: (file: FileRange, settings: ReadSettings) => Archive | Promise<Archive>;
}

const CANDIDATES: readonly Candidate[] = [
  { signature: "7z\xbc\xaf'\x1c", isReal: hasStartHeader, open: openSevenZip },
  { signature: 'Rar!\x1a\x07', isReal: hasRarHeader, open: openRar },
  { signature: 'MSCF\0\0\0\0', isReal: isCabHeader, open: openCab },
];
const ANY_SIGNATURE = new RegExp(CANDIDATES.map(({ signature }) => signature).join('|'), 'g');

/** Signing a Windows program adds to its end. Its header says how much. */
function withoutSignature(file: FileRange, head: Buffer): FileRange {
  const header = startsWith(head, '4d5a') && head.length >= 64 ? head.subarray(head.readUInt32LE(60)) : undefined;
  if (!header || header.length < 176 || !startsWith(header, '50450000')) return file;
  const at = header.readUInt16LE(24) === 0x20b ? 168 : 152;
  const [start, length] = [header.readUInt32LE(at), header.readUInt32LE(at + 4)];
  return start + length === file.length ? slice(file, 0, start) : file;
}

export async function openEmbedded(whole: FileRange, settings: ReadSettings): Promise<Archive | undefined> {
  const head = readHead(whole, LONGEST_STUB);
  const file = withoutSignature(whole, head);
  const isEnd = (at: number): boolean =>
    at >= file.length || (file.length - at <= LONGEST_PADDING && isAllZero(readRange(file, at)));
  const zip = openZipBehindStub(file, isEnd, settings);
  if (zip) return zip;
  let searched = 0;
  for (const { 0: found, index } of head.toString('latin1').matchAll(ANY_SIGNATURE)) {
    const candidate = CANDIDATES.find(({ signature }) => signature === found);
    if (index < searched || !candidate?.isReal(head.subarray(index))) continue;
    const archive = await candidate.open(slice(whole, index), settings);
    searched = index + (archive.length ?? 0);
    if (isEnd(searched)) return archive;
  }
  return undefined;
}
