import { checkpoint } from '../../../core/cancellation.js';
import { quote } from '../../../core/format.js';
import { type FileRange, readRange, slice } from '../archive-file.js';
import { littleEndian, untilZero } from '../byte-stream.js';
import type { Part } from '../codecs/jobs.js';
import { type Archive, kindOf } from '../entry.js';
import { directoryWithContent, malformedList, unsupported } from '../faults.js';
import { type Member, openMembers } from '../members.js';
import { codePageDecoder, dosPath } from '../name-encoding.js';
import type { ReadSettings } from '../read-settings.js';
import { warnOfMissingEnd } from '../trailer.js';
import { byteSum, EXTENSIONS, type LhaHeader, readHeader } from './header.js';

const NO_CONTENT = '-lhd-';
const METHODS = /^-(?:lh[04-7d]|lz4)-$/;
const SEPARATOR = 0xff;
const SLASH = 0x2f;

interface LhaMember extends Member, Pick<LhaHeader, 'method' | 'crc'> {
  readonly packed: FileRange;
}

function withSlashes(path: Buffer = Buffer.alloc(0)): Buffer {
  return Buffer.from(path.map((byte) => (byte === SEPARATOR ? SLASH : byte)));
}

function pathOf({ name, extensions }: LhaHeader, { decodeName }: ReadSettings): string {
  const page = extensions.get(EXTENSIONS.codePage);
  const decode = decodeName ?? (page?.length === 4 ? codePageDecoder(page.readUInt32LE()) : undefined);
  const part = (wide: Buffer | undefined, narrow: Buffer): string =>
    wide?.length ? wide.toString('utf16le').replace(/[\\\uffff]/g, '/') : dosPath(untilZero(narrow), decode);
  const directory = part(extensions.get(EXTENSIONS.wideDirectory), withSlashes(extensions.get(EXTENSIONS.directory)));
  const base = part(extensions.get(EXTENSIONS.wideName), extensions.get(EXTENSIONS.name) ?? withSlashes(name));
  return directory.replace(/[^/]$/, '$&/') + base;
}

function refusalOf(name: string, { method, size, packedSize }: LhaHeader): Member['refusal'] {
  if (Math.max(size, packedSize) >= 2 ** 32)
    return () => unsupported(`${quote(name)} is an lha entry of more than 4 GiB`);
  if (size === 0 || METHODS.test(method)) return undefined;
  return () => unsupported(`${quote(name)} is compressed by the lha method ${method}, which is not supported`);
}

function memberOf(header: LhaHeader, packed: FileRange, settings: ReadSettings): LhaMember {
  const { method, crc, mtime, size } = header;
  const path = pathOf(header, settings);
  const kind = kindOf(header.mode, header.attributes, method === NO_CONTENT || path.endsWith('/'));
  // A link is stored as "name|target".
  const [, name, target] = kind.type === 'symlink' ? (/^([^|]*)\|(.*)$/s.exec(path) ?? []) : [path, path];
  if (name === undefined || (name === '' && kind.type !== 'directory')) throw malformedList();
  if (kind.type === 'directory' && size > 0) throw directoryWithContent(name);
  return { ...kind, name, target, mtime, size, method, crc, packed, refusal: refusalOf(name, header) };
}

/** Each gets a header of level 0, as 7-Zip does not read all others. */
function show(members: readonly LhaMember[]): Part[] {
  const parts = members.flatMap(({ method, packed, size, crc }) => {
    const fields = littleEndian([4, packed.length], [4, size], [4, 0], [1, 0x20], [1, 0], [1, 1], [1, 0x61], [2, crc]);
    const header = Buffer.concat([Buffer.from(method), fields]);
    return [Buffer.concat([Buffer.of(header.length, byteSum(header)), header]), packed];
  });
  return [...parts, Buffer.of(0)];
}

export async function openLha(file: FileRange, settings: ReadSettings): Promise<Archive> {
  const index: LhaMember[] = [];
  let rest = file;
  while (rest.length > 0 && !isEndMarker(rest)) {
    const header = readHeader(rest);
    index.push(memberOf(header, slice(rest, header.length, header.packedSize), settings));
    rest = slice(rest, header.length + header.packedSize);
    await checkpoint(settings.pool.signal);
  }
  if (rest.length === 0) warnOfMissingEnd('lha', settings);
  return openMembers(index, { type: 'lzh', show }, settings.pool);
}

/** A zero, unless that is only the first byte of a header's length. */
function isEndMarker(rest: FileRange): boolean {
  const bytes = readRange(rest, 0, Math.min(rest.length, 7));
  return bytes[0] === 0 && !/^-l\w\w-$/.test(bytes.toString('latin1', 2));
}
