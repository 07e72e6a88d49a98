// What the names of archives say about them.
import type { Compression } from './codecs/encode.js';
import type { Format } from './write-archive.js';

export interface Kind {
  readonly format: Format;
  readonly compression: Compression;
}

const COMPRESSED = new Map<string, Compression>([
  ['gz', 'GZip'],
  ['bz2', 'BZip2'],
  ['xz', 'XZ'],
  ['lzma', 'LZMA'],
  ['zst', 'Zstd'],
  ['zstd', 'Zstd'],
]);
const COMPRESSED_TAR = new Map<string, Compression>([
  ['tgz', 'GZip'],
  ['tbz', 'BZip2'],
  ['tbz2', 'BZip2'],
  ['txz', 'XZ'],
  ['tlz', 'LZMA'],
  ['tzst', 'Zstd'],
]);
/** Other extensions that a single compressed file may have. */
const ONLY_READ = ['7z', 'lz', 'z'];
const ZIP = ['zip', 'jar', 'war', 'whl', 'nupkg', 'vsix'];

function split(name: string): [stem: string, extension: string] {
  const [, stem = name, extension = ''] = /^(.*[^.].*)\.(\w+)$/s.exec(name) ?? [];
  return [stem, extension.toLowerCase()];
}

export function kindByExtension(name: string): Kind | undefined {
  const [stem, extension] = split(name);
  if (ZIP.includes(extension)) return { format: 'zip', compression: 'GZip' };
  if (extension === '7z') return { format: '7zip', compression: 'LZMA' };
  if (extension === 'tar') return { format: 'paxr', compression: 'None' };
  const compression = COMPRESSED.get(extension) ?? COMPRESSED_TAR.get(extension);
  const isTar = COMPRESSED_TAR.has(extension) || /\.tar$/i.test(stem);
  return compression && { format: isTar ? 'paxr' : 'raw', compression };
}

/** `tool` for `tool.gz`, and `tool.tar` for `tool.tgz`. One extension goes for each of the `layers` of compression. */
export function uncompressedName(name: string, layers = 1): string {
  if (layers === 0) return name;
  const [stem, extension] = split(name);
  if (COMPRESSED_TAR.has(extension) || extension === 'taz') return `${stem}.tar`;
  return COMPRESSED.has(extension) || ONLY_READ.includes(extension) ? uncompressedName(stem, layers - 1) : name;
}
