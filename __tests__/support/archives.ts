// Archives with exactly the bytes that a test needs, and what came out of them.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { archiveExtract } from '../../dist/index.js';
import { ustar } from '../conformance/kit.mjs';
import { readTree, scratch } from './scratch.js';

export const COMPRESSIONS = ['None', 'GZip', 'BZip2', 'LZMA', 'XZ', 'Zstd'];
/** Each container with each compression that it takes. */
export const KINDS = [
  ...['paxr', 'zip', '7zip'].flatMap((format) => COMPRESSIONS.map((compression) => ({ format, compression }))),
  { format: '7zip', compression: 'PPMd' },
  { format: 'pax', compression: 'None' },
  { format: 'gnutar', compression: 'None' },
];

/** A member for `ustar` that holds pax records. */
export function pax(records, type = 'x') {
  const lines = Object.entries(records).map(([key, value]) => {
    const rest = Buffer.from(` ${key}=${value}\n`).toString('latin1');
    return `${rest.length + String(rest.length + String(rest.length).length).length}${rest}`;
  });
  return { name: 'pax', type, content: lines.join('') };
}

/** Overwrites bytes of a tar's first header, and mends its checksum. */
export function patchHeader(tar, offset, bytes) {
  tar.set(bytes, offset);
  tar.fill(' ', 148, 156);
  const sum = tar.subarray(0, 512).reduce((total, byte) => total + byte, 0);
  tar.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
  return tar;
}

export function numbers(...fields) {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

/** With a `mode`, a member is from Unix, and else from DOS. `size` and `crc` replace the true values. */
export function zip(members, comment = '') {
  const [locals, centrals] = [[], []];
  let offset = 0;
  for (const { name, content = '', mode, flags = 0, method = 8, extra = Buffer.alloc(0), ...stated } of members) {
    const [stored, data] = [Buffer.from(name), Buffer.from(content)];
    const packed = method === 8 ? zlib.deflateRawSync(data) : data;
    const { size = data.length, crc = zlib.crc32(data), attributes = (mode ?? 0) * 0x10000 } = stated;
    const shared = Buffer.concat([
      numbers([2, 20], [2, flags], [2, method], [4, 0x2a210000], [4, crc], [4, packed.length], [4, size]),
      numbers([2, stored.length], [2, extra.length]),
    ]);
    const start = numbers([4, 0x02014b50], [1, 20], [1, mode ? 3 : 0]);
    centrals.push(start, shared, numbers([6, 0], [4, attributes], [4, offset]), stored, extra);
    locals.push(Buffer.concat([numbers([4, 0x04034b50]), shared, stored, extra, packed]));
    offset += locals.at(-1).length;
  }
  const directory = Buffer.concat(centrals);
  const counts = numbers([4, 0x06054b50], [4, 0], [2, members.length], [2, members.length]);
  const end = numbers([4, directory.length], [4, offset], [2, comment.length]);
  return Buffer.concat([...locals, directory, counts, end, Buffer.from(comment, 'latin1')]);
}

/** An uncompressed 7z of a few small files and links. */
export function sevenZip(members) {
  const contents = members.map(({ content }) => Buffer.from(content));
  const body = Buffer.concat(contents);
  const number = (value) => [0x80 | (value >> 8), value & 0xff];
  const property = (id, bytes) => [id, ...number(bytes.length), ...bytes];
  const modes = numbers(...members.map(({ mode = 0o100644 }) => [4, mode * 0x10000 + 0x8000]));
  const header = Buffer.from([
    ...[1, 4, 6, 0, 1, 9, ...number(body.length), 0, 7, 11, 1, 0, 1, 1, 0, 12, ...number(body.length), 0],
    ...[8, 13, members.length, 9, ...contents.slice(0, -1).flatMap(({ length }) => number(length)), 0, 0],
    ...[5, members.length],
    ...property(17, [0, ...Buffer.from(members.map(({ name }) => `${name}\0`).join(''), 'utf16le')]),
    ...[...property(21, [1, 0, ...modes]), 0, 0],
  ]);
  return sevenZipOf(body, header);
}

/** Puts the start header of a 7z before its packed streams and its header. */
export function sevenZipOf(body, header) {
  const pointer = numbers([8, body.length], [8, header.length], [4, zlib.crc32(header)]);
  return Buffer.concat([
    Buffer.from('377abcaf271c0004', 'hex'),
    numbers([4, zlib.crc32(pointer)]),
    pointer,
    body,
    header,
  ]);
}

const withLinkModes = (members) =>
  members.map(({ name, link, content = 'new' }) => ({
    name,
    content: link ?? content,
    mode: link ? 0o120777 : 0o100644,
  }));

/** Makers of each container from `{ name, content }` and `{ name, link }`. */
export const CONTAINERS = {
  tar: (members) =>
    ustar(members.map((member) => (member.link ? { type: '2', ...member } : { content: 'new', ...member }))),
  zip: (members) => zip(withLinkModes(members)),
  '7z': (members) => sevenZip(withLinkModes(members)),
};

/** Extracts bytes to `out` in a new directory that has `files`. A failure is given as `error`. */
export async function unpack(bytes, { files = {}, cwd = scratch(files), input = 'a.bin', ...options } = {}) {
  fs.writeFileSync(path.join(cwd, input), bytes);
  const [out, warnings] = [path.join(cwd, 'out'), []];
  const logger = { warning: (message) => warnings.push(message) };
  const outcome = await archiveExtract({ input, destination: 'out', workingDirectory: cwd, logger, ...options }).catch(
    (error) => ({ error }),
  );
  return { ...outcome, cwd, out, warnings, tree: fs.existsSync(out) ? readTree(out) : undefined };
}

/** Type, mode, time in seconds and content of all below a directory, by name. */
export function describeTree(directory, { times = true } = {}, prefix = '') {
  const entries = fs.readdirSync(path.join(directory, prefix)).map((child) => {
    const [name, file] = [prefix + child, path.join(directory, prefix, child)];
    const stats = fs.lstatSync(file);
    if (stats.isSymbolicLink()) return { [name]: `-> ${fs.readlinkSync(file)}` };
    const facts = `${(stats.mode & 0o7777).toString(8)} ${times ? Math.floor(stats.mtimeMs / 1000) : ''}`;
    if (stats.isDirectory()) return { [`${name}/`]: facts, ...describeTree(directory, { times }, `${name}/`) };
    return { [name]: `${facts} ${stats.size} bytes, CRC ${zlib.crc32(fs.readFileSync(file))}` };
  });
  return Object.assign({}, ...entries);
}

/** A directory whose `pkg` has all that archives have to keep. Its times are even, for the sake of zip. */
export function sampleProject(more = {}) {
  const cwd = scratch({
    'pkg/text.txt': Array.from({ length: 3000 }, (_, n) => `line ${n}\n`).join(''),
    'pkg/blank': '',
    'pkg/bin/run': '#!/bin/sh\n',
    'pkg/link': { link: 'bin/run' },
    'pkg/far': { link: 'target-'.repeat(20) },
    'pkg/empty/': '',
    'pkg/é 日本.txt': 'text',
    [`pkg/${'folder-'.repeat(20)}/${'name-'.repeat(25)}`]: 'long',
    ...more,
  });
  fs.chmodSync(path.join(cwd, 'pkg/bin/run'), 0o750);
  fs.chmodSync(path.join(cwd, 'pkg/empty'), 0o700);
  for (const [index, name] of ['', ...fs.readdirSync(path.join(cwd, 'pkg'), { recursive: true })].entries()) {
    fs.lutimesSync(path.join(cwd, 'pkg', name), 1e9, 1e9 + 2 * index);
  }
  return cwd;
}

/** The error's code and the tree, of what `unpack` gave. */
export const outcomeOf = ({ error, tree }) => [error?.code, tree];
