// The containers beyond tar, zip and 7z, with exactly the bytes that a test needs. Nothing in them is compressed.
// A member is `{ name, content, mode }`, or has `link` or `hardLink` in place of content.
import zlib from 'node:zlib';
import { CONTAINERS, numbers } from './archives.js';

export const MTIME = 1_000_000_000;
/** 2001-01-01 00:00 in local time. */
const DOS_TIME = 0x2a210000;

const join = (...parts) => Buffer.concat(parts.flat(Infinity).map((part) => Buffer.from(part)));
const padded = (bytes, size) => join(bytes, Buffer.alloc((size - (bytes.length % size)) % size));
const byteSum = (bytes) => bytes.reduce((sum, byte) => sum + byte, 0);

function filled({ name, link, hardLink, mode = link ? 0o120777 : 0o100644, ...rest }) {
  const { content = mode >> 12 === 0o10 && !hardLink ? 'new' : '' } = rest;
  const isDirectory = mode >> 12 === 0o4;
  return { ...rest, name: Buffer.from(name), link, hardLink, mode, isDirectory, content: Buffer.from(link ?? content) };
}

/** The new ASCII form, with checksums. Hard links share an `inode`, and state their number as `links`. */
export function cpio(members) {
  const entries = [...members, { name: 'TRAILER!!!', mode: 0 }].map(filled);
  const records = entries.map(({ name, mode, content, inode, links = 1 }, index) => {
    const fields = [inode ?? 100 + index, mode, 0, 0, links, MTIME, content.length, 0, 0, 0, 0, name.length + 1];
    const digits = [...fields, byteSum(content)].map((value) => value.toString(16).padStart(8, '0'));
    return [padded(join('070702', digits, name, '\0'), 4), padded(content, 4)];
  });
  return join(records);
}

export function rpm(payload) {
  const header = (length) =>
    join(Buffer.from('8eade8010000000000000001000000', 'hex'), Buffer.of(length), Buffer.alloc(16 + length));
  return join(padded(Buffer.from('edabeedb03', 'hex'), 96), padded(header(3), 8), header(5), payload);
}

/** `field` is the name as the header has it. By default the name is before the content, as BSD has it. */
export function ar(members) {
  const records = members.map(filled).map(({ name, content, mode, field }) => {
    const stored = field ? content : join(name, content);
    const values = [field ?? `#1/${name.length}`, MTIME, 0, 0, mode.toString(8), stored.length];
    const header = [16, 12, 6, 6, 8, 10].map((width, index) => String(values[index]).padEnd(width));
    return [header, '`\n', stored, '\n'.repeat(stored.length % 2)];
  });
  return join('!<arch>\n', records);
}

/** One folder of one block. A member with an `offset` shares the content that is there. */
export function cab(members, { flags = 0 } = {}) {
  const entries = members.map(filled);
  const data = join(entries.filter(({ offset }) => offset === undefined).map(({ content }) => content));
  let end = 0;
  const files = join(
    entries.map(({ name, content: { length }, offset = (end += length) - length, attributes = 0 }) => [
      numbers([4, length], [4, offset], [2, 0], [2, DOS_TIME >>> 16], [2, 0], [2, attributes]),
      name.map((byte) => (byte === 0x2f ? 0x5c : byte)),
      '\0',
    ]),
  );
  const sizes = numbers([2, data.length], [2, data.length]);
  const whole = data.length & ~3;
  let sum = sizes.readInt32LE() ^ data.subarray(whole).reduce((rest, byte) => (rest << 8) | byte, 0);
  for (let at = 0; at < whole; at += 4) sum ^= data.readInt32LE(at);
  const blockAt = 44 + files.length;
  const header = numbers(
    [4, 0],
    [8, blockAt + 8 + data.length],
    [8, 44],
    [2, 0x103],
    [2, 1],
    [2, entries.length],
    [6, flags],
  );
  return join('MSCF', header, numbers([4, blockAt], [2, 1], [2, 0]), files, numbers([4, sum >>> 0]), sizes, data);
}

function crc16(bytes) {
  const step = (crc) => (crc >>> 1) ^ (crc & 1 ? 0xa001 : 0);
  return bytes.reduce((crc, byte) => Array.from({ length: 8 }).reduce(step, crc ^ byte), 0);
}

/** `extensions` are more of those, each as `[type, content]`. */
export function lha(members, level = 2) {
  const records = members.map(filled).map(({ name, link, mode, isDirectory, extensions = [], ...member }) => {
    const [path, content] = link ? [join(name, `|${link}`), join()] : [name, member.content];
    const { method = link || isDirectory ? '-lhd-' : '-lh0-' } = member;
    const cut = path.lastIndexOf('/') + 1;
    const width = level === 3 ? 4 : 2;
    const directory = path.subarray(0, cut).map((byte) => (byte === 0x2f ? 0xff : byte));
    const facts = [
      [1, path.subarray(cut)],
      [2, directory],
      [0x50, numbers([2, mode])],
      [0x54, numbers([4, MTIME])],
    ];
    const chain = join(
      [[0, '\0\0'], ...facts, ...extensions].map(([type, bytes]) => [
        numbers([width, bytes.length + 1 + width], [1, type]),
        bytes,
      ]),
      numbers([width, 0]),
    );
    const packedSize = content.length + (level === 1 ? chain.length - 2 : 0);
    const common = join(method, numbers([4, packedSize], [4, content.length], [4, DOS_TIME], [1, 0x20], [1, level]));
    const crc = numbers([2, crc16(content)]);
    const early = (rest) =>
      join(Buffer.of(common.length + rest.length, byteSum(join(common, rest)) & 0xff), common, rest);
    if (level === 0)
      return [early(join(Buffer.of(path.length), path, crc, 'U\0', numbers([4, MTIME], [6, mode]))), content];
    const header = [
      () => join(early(join('\0', crc, 'U', chain.subarray(0, 2))), chain.subarray(2)),
      () => join(numbers([2, 24 + chain.length]), common, crc, 'U', chain),
      () => join(numbers([2, 4]), common, crc, 'U', numbers([4, 28 + chain.length]), chain),
    ][level - 1]();
    header.writeUInt16LE(crc16(header), header.length - chain.length + width + 1);
    return [header, content];
  });
  return join(records, '\0');
}

export function rar4(members, { flags = 0 } = {}) {
  const block = (type, bits, body = join()) => {
    const rest = join(numbers([1, type], [2, bits], [2, 7 + body.length]), body);
    return [numbers([2, zlib.crc32(rest) & 0xffff]), rest];
  };
  const records = members.map(filled).map(({ name, mode, content, isDirectory, flags = 0 }) => {
    const sizes = numbers([4, content.length], [4, content.length], [1, 3], [4, zlib.crc32(content)], [4, DOS_TIME]);
    const body = join(sizes, numbers([1, 20], [1, 0x30], [2, name.length], [4, mode]), name);
    return [block(0x74, 0x8000 | flags | (isDirectory ? 0xe0 : 0), body), content];
  });
  return join('Rar!\x1a\x07\0', block(0x73, flags, Buffer.alloc(6)), records, block(0x7b, 0x4000));
}

/** `extra` is one more record of that area. */
export function rar5(members, { flags = 0 } = {}) {
  const number = (value) =>
    value < 0x80 ? Buffer.of(value) : join(Buffer.of((value & 0x7f) | 0x80), number(value >> 7));
  const sized = (bytes) => join(number(bytes.length), bytes);
  const block = (...fields) => {
    const rest = sized(join(fields.map((field) => (typeof field === 'number' ? number(field) : field))));
    return [numbers([4, zlib.crc32(rest)]), rest];
  };
  const records = members.map(filled).map(({ name, mode, link, hardLink, isDirectory, extra, ...member }) => {
    const content = link ? join() : member.content;
    const target = link ?? hardLink;
    const redirection = target && join(Buffer.of(5, link ? 1 : 4, 0), sized(Buffer.from(target)));
    const extras = join([redirection, extra].filter(Boolean).map(sized));
    const facts = [isDirectory ? 7 : 6, content.length, mode, numbers([4, MTIME], [4, zlib.crc32(content)]), 0, 1];
    return [
      block(2, ...(extras.length > 0 ? [3, extras.length] : [2]), content.length, ...facts, sized(name), extras),
      content,
    ];
  });
  return join('Rar!\x1a\x07\x01\0', block(1, 0, flags), records, block(5, 0, 0));
}

export const ISO_ROOT = 18 * 2048;

/** An image with Rock Ridge whose root holds all members, even those with slashes. `block` is where content is. */
export function iso(members) {
  const both = (value) => join(numbers([4, value]), numbers([4, value]).reverse());
  const field = (tag, ...body) => join(tag, Buffer.of(4 + join(body).length, 1), body);
  const record = (name, block, size, mode, ...fields) => {
    const time = Buffer.of(101, 9, 9, 1, 46, 40, 0);
    const fixed = join(
      '\0',
      both(block),
      both(size),
      time,
      Buffer.of(mode >> 12 === 4 ? 2 : 0, 0, 0, 1, 0, 0, 1, 1),
      name,
    );
    const body = join(fixed, fields, field('PX', both(mode), both(1), both(0), both(0)));
    return join(Buffer.of(body.length + 1), body);
  };
  const own = (block, ...fields) => record('\0', block, 2048, 0o40755, ...fields);
  const entries = members.map(filled);
  const records = entries.map(({ name, link, hardLink, mode, isDirectory, ...member }, index) => {
    const holder = hardLink ? members.findIndex(({ name }) => name === hardLink) : index;
    const parts = link?.split('/').map((part) => [Buffer.of(part === '' ? 8 : 0, Buffer.byteLength(part)), part]);
    const size = isDirectory ? 2048 : link ? 0 : entries[holder].content.length;
    return record(
      'A',
      member.block ?? 19 + holder,
      size,
      mode,
      field('NM', '\0', name),
      link ? field('SL', '\0', parts) : [],
    );
  });
  const volume = Buffer.alloc(2048);
  volume.write('\x01CD001\x01');
  both(19 + entries.length).copy(volume, 80);
  Buffer.of(0, 8, 8, 0).copy(volume, 128);
  own(18).fill(34, 0, 1).copy(volume, 156, 0, 34);
  const sectors = [
    volume,
    join(Buffer.of(255), 'CD001\x01'),
    join(own(18, field('SP', Buffer.of(0xbe, 0xef, 0))), records),
    ...entries.map(({ content, isDirectory }, index) => (isDirectory ? own(19 + index) : join(content, '\0'))),
  ];
  return join(
    Buffer.alloc(16 * 2048),
    sectors.map((sector) => padded(sector, 2048)),
  );
}

/** Those that have links, modes and devices. */
export const UNIX_CONTAINERS = { cpio, rpm: (members) => rpm(zlib.gzipSync(cpio(members))), iso, lha, rar4, rar5 };
export const CONTAINERS_WITH_LINKS = { ...CONTAINERS, ...UNIX_CONTAINERS };
export const OTHER_CONTAINERS = { ...UNIX_CONTAINERS, ar, cab };
export const ALL_CONTAINERS = { ...CONTAINERS, ...OTHER_CONTAINERS };
