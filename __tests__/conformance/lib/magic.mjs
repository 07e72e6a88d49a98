// Names the container and compression of an archive from its magic numbers.
import { gunzipSync } from 'node:zlib';

const SIGNATURES = {
  gzip: '1f8b08',
  bzip2: '425a68',
  xz: 'fd377a585a00',
  lzma: '5d0000',
  zstd: '28b52ffd',
  zip: '504b0304',
  '7zip': '377abcaf271c',
};
const TAR_MAGIC = { 'ustar\x0000': 'posix tar', 'ustar  \x00': 'gnu tar' };
const ZIP_DIRECTORY_ENTRY = Buffer.from('504b0102', 'hex');
const SEVEN_ZIP_HEADER_SIZE = 32;

function signatureOf(bytes) {
  const head = bytes.toString('hex', 0, 8);
  return Object.keys(SIGNATURES).find((name) => head.startsWith(SIGNATURES[name]));
}

/** Only the largest member counts, because a writer may store small ones as they are. */
function zipMethod(bytes) {
  let largest = { size: -1 };
  for (let at = bytes.indexOf(ZIP_DIRECTORY_ENTRY); at >= 0; at = bytes.indexOf(ZIP_DIRECTORY_ENTRY, at + 1)) {
    const member = { method: bytes.readUInt16LE(at + 10), size: bytes.readUInt32LE(at + 24) };
    if (member.size > largest.size) largest = member;
  }
  return largest.method;
}

function identify(bytes) {
  const signature = signatureOf(bytes);
  if (signature === 'gzip') return `gzip of ${identify(gunzipSync(bytes))}`;
  if (signature === 'zip') return `zip, method ${zipMethod(bytes)}`;
  if (signature === '7zip') {
    const stream = signatureOf(bytes.subarray(SEVEN_ZIP_HEADER_SIZE)); // the other 7zip codecs have no magic
    return ['bzip2', 'zstd'].includes(stream) ? `7zip, ${stream}` : '7zip';
  }
  return signature ?? TAR_MAGIC[bytes.toString('latin1', 257, 265)] ?? 'unknown';
}

export function describeArchive(bytes) {
  try {
    return identify(bytes);
  } catch (error) {
    return `damaged (${error.message})`;
  }
}
