// The smallest ELF, PE and Mach-O files that name libraries. They hold no code, but objdump and otool accept them.

/** Packs `[width, value]` pairs. */
function pack(bigEndian, fields) {
  const parts = fields.map(([width, value]) => {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return bigEndian ? bytes.subarray(0, width).reverse() : bytes.subarray(0, width);
  });
  return Buffer.concat(parts);
}

const each = (width, ...values) => values.map((value) => [width, value]);
const zeroEnded = (text) => Buffer.concat([Buffer.from(text), Buffer.alloc(1)]);
const padded = (bytes, unit) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & (unit - 1))]);

/** A table of strings, with `at(text)` for the offset of one. */
function stringTable(texts) {
  const parts = ['', ...texts].map(zeroEnded);
  const at = (text) => Buffer.concat(parts.slice(0, texts.indexOf(text) + 1)).length;
  return { bytes: padded(Buffer.concat(parts), 8), at };
}

export function elfFile({ needs = [], rpath, runpath, interpreter, bits = 64, bigEndian = false, machine = 62 } = {}) {
  const [word, base] = [bits / 8, 0x10000];
  const [headerSize, segmentSize, sectionSize] = bits === 64 ? [64, 56, 64] : [52, 32, 40];
  const named = [...needs.map((name) => [1, name]), [15, rpath], [29, runpath]].filter(
    ([, text]) => text !== undefined,
  );
  const strings = stringTable([...named.map(([, text]) => text), interpreter ?? '', '.dynstr', '.dynamic']);
  const stringsAt = 256;
  const entries = [...named.flatMap(([tag, text]) => [tag, strings.at(text)]), 5, base + stringsAt];
  const dynamic = pack(bigEndian, each(word, ...entries, 10, strings.bytes.length, 0, 0));
  const dynamicAt = stringsAt + strings.bytes.length;
  const end = dynamicAt + dynamic.length;
  const segment = (type, offset, size) => {
    const place = each(word, offset, base + offset, base + offset, size, size);
    return [[4, type], ...(bits === 64 ? [[4, 6], ...place] : [...place, [4, 6]]), [word, 1]];
  };
  const section = (name, type, offset, size, link, entrySize) => [
    ...each(4, strings.at(name), type),
    ...each(word, 2, base + offset, offset, size),
    ...each(4, link, 0),
    ...each(word, 1, entrySize),
  ];
  const segments = [segment(1, 0, end), segment(2, dynamicAt, dynamic.length)];
  if (interpreter) segments.push(segment(3, stringsAt + strings.at(interpreter), interpreter.length + 1));
  const header = pack(bigEndian, [
    ...each(1, 0x7f, 0x45, 0x4c, 0x46, bits / 32, bigEndian ? 2 : 1, 1, 0),
    [8, 0],
    ...each(2, 3, machine),
    [4, 1],
    ...each(word, 0, headerSize, end),
    [4, 0],
    ...each(2, headerSize, segmentSize, segments.length, sectionSize, 3, 1),
    ...segments.flat(),
  ]);
  const sections = pack(bigEndian, [
    ...section('.dynstr', 3, stringsAt, strings.bytes.length, 0, 0),
    ...section('.dynamic', 6, dynamicAt, dynamic.length, 1, 2 * word),
  ]);
  return Buffer.concat([padded(header, stringsAt), strings.bytes, dynamic, Buffer.alloc(sectionSize), sections]);
}

/** With `oldDelays`, delay imports have whole addresses, as Visual C++ 6 wrote them. */
export function peFile({ needs = [], delays = [], bits = 64, oldDelays = false } = {}) {
  const [address, base, block] = [0x1000, 0x400000, 512];
  const strings = stringTable([...needs, ...delays]);
  const importsAt = address + 8 + strings.bytes.length;
  const nameAt = (name) => address + 8 + strings.at(name);
  const imports = [...needs.flatMap((name) => [address, 0, 0, nameAt(name), address]), ...Array(5).fill(0)];
  const delayed = delays.flatMap((name) => [
    ...(oldDelays ? [0, base + nameAt(name)] : [1, nameAt(name)]),
    0,
    0,
    0,
    0,
    0,
    0,
  ]);
  const tables = pack(false, each(4, ...imports, ...delayed, ...Array(8).fill(0)));
  const content = padded(Buffer.concat([Buffer.alloc(8), strings.bytes, tables]), block);
  const directories = Array(32).fill(0);
  directories.splice(2, 2, importsAt, 4 * imports.length);
  if (delays.length > 0) directories.splice(26, 2, importsAt + 4 * imports.length, 4 * delayed.length + 32);
  const optional = pack(false, [
    ...each(2, bits === 64 ? 0x20b : 0x10b, 0),
    ...each(4, 0, 0, 0, 0, 0),
    ...(bits === 64 ? [[8, base]] : each(4, 0, base)),
    ...each(4, address, block, 0, 0, 0, 0, 2 * address + content.length, block, 0, 3),
    ...each(bits / 8, 0, 0, 0, 0),
    ...each(4, 0, 16, ...directories),
  ]);
  const headers = Buffer.concat([
    padded(Buffer.from('MZ'), 32),
    pack(false, [
      ...each(4, 0, 0, 0, 0, 0, 0, 0, 64, 0x4550),
      ...each(2, bits === 64 ? 0x8664 : 0x14c, 1),
      ...each(4, 0, 0, 0),
      ...each(2, optional.length, 0x2002),
    ]),
    optional,
    padded(Buffer.from('.idata'), 8),
    pack(false, each(4, content.length, address, content.length, block, 0, 0, 0, 0x40000040)),
  ]);
  return Buffer.concat([padded(headers, block), content]);
}

/** An item of `needs` is a name, or `[command, name]`. */
export function machOFile({ needs = [], rpaths = [], bits = 64, bigEndian = false } = {}) {
  const command = (type, fields, tail) => {
    const body = padded(Buffer.concat([pack(bigEndian, fields), tail]), 8);
    return Buffer.concat([pack(bigEndian, each(4, type, 8 + body.length)), body]);
  };
  const library = ([type, name]) => command(type, each(4, 24, 0, 0, 0), zeroEnded(name));
  const build = (size) => {
    const segment = [...each(8, 0, 0), ...each(bits / 8, 0, size, 0, size), ...each(4, 1, 1, 0, 0)];
    const commands = [
      command(bits === 64 ? 0x19 : 0x1, segment, Buffer.alloc(0)),
      ...needs.map((need) => library(typeof need === 'string' ? [0xc, need] : need)),
      ...rpaths.map((rpath) => command(0x8000001c, [[4, 12]], zeroEnded(rpath))),
    ];
    const table = Buffer.concat(commands);
    const [magic, processor] = bits === 64 ? [0xfeedfacf, 0x100000c] : [0xfeedface, 18];
    const header = each(4, magic, processor, 0, 8, commands.length, table.length, 0, ...(bits === 64 ? [0] : []));
    return Buffer.concat([pack(bigEndian, header), table, Buffer.alloc(16)]);
  };
  return build(build(0).length);
}

export function fatFile(slices, { bits = 32 } = {}) {
  const headerSize = 8 + slices.length * (bits === 64 ? 32 : 20);
  const records = slices.flatMap((slice, index) => [
    ...each(4, index, 0),
    ...each(bits / 8, headerSize + Buffer.concat(slices.slice(0, index)).length, slice.length, 0),
  ]);
  return Buffer.concat([
    pack(true, [...each(4, bits === 64 ? 0xcafebabf : 0xcafebabe, slices.length), ...records]),
    ...slices,
  ]);
}
