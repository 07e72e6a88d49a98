"use strict";
exports.id = 6118;
exports.ids = [6118];
exports.modules = {

/***/ 30141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ LONGEST_NAME),
/* harmony export */   DQ: () => (/* binding */ typeOfMode),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   PN: () => (/* binding */ secondsFromFileTime),
/* harmony export */   Qi: () => (/* binding */ withContent),
/* harmony export */   R5: () => (/* binding */ fileTimeFromSeconds),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   Tl: () => (/* binding */ DOS_READ_ONLY),
/* harmony export */   gH: () => (/* binding */ withoutContent),
/* harmony export */   nR: () => (/* binding */ DOS_DIRECTORY),
/* harmony export */   wb: () => (/* binding */ readAttributes)
/* harmony export */ });
/* unused harmony export unixMode */
// What all formats have in common.
const LONGEST_NAME = 0xffff;
function withoutContent(entry) {
    return { ...entry, read: () => Promise.resolve() };
}
function withContent({ name, type, mode, mtime }, content, takeNext) {
    const read = (sink) => Promise.resolve().then(() => sink(content, 0));
    return { name, type, mode, mtime, size: content.length, content, read, takeNext };
}
const TYPE_MASK = 0o170000;
const TYPE_BITS = { file: 0o100000, directory: 0o040000, symlink: 0o120000 };
/** Type and permissions in one number, as zip and 7z store them. */
function unixMode({ type, mode }) {
    return TYPE_BITS[type] | mode;
}
const DOS_READ_ONLY = 0x01;
const DOS_DIRECTORY = 0x10;
const TYPES_BY_BITS = {
    [TYPE_BITS.file]: 'file',
    [TYPE_BITS.directory]: 'directory',
    [TYPE_BITS.symlink]: 'symlink',
    ...Object.fromEntries([0o010000, 0o020000, 0o060000, 0o140000].map((bits) => [bits, 'special'])),
};
function typeOfMode(mode) {
    return TYPES_BY_BITS[mode & TYPE_MASK];
}
/** What an entry is, by its mode of Unix if it has one, and else by its attributes of DOS. */
function kindOf(unix, dos, isDirectory) {
    const type = unix ? typeOfMode(unix) : undefined;
    const mode = unix ? unix & 0o7777 : undefined;
    // The mode comes first, as lha stores a link as a directory.
    if (type === 'directory' || type === 'symlink')
        return { type, mode };
    // With the mode of a file, nobody could enter it.
    if (isDirectory)
        return { type: 'directory', mode: mode === undefined ? mode : mode | 0o111 };
    return { type: type ?? 'file', mode: mode ?? (dos & DOS_READ_ONLY ? 0o444 : undefined) };
}
/** Reads the attributes of zip and 7z: those of DOS in the low half, and with `isUnix` a mode in the high half. */
function readAttributes(attributes, isUnix, isDirectory) {
    const unix = isUnix ? attributes >>> 16 : 0;
    const isMarked = (unix & TYPE_MASK) === 0 && (attributes & DOS_DIRECTORY) !== 0;
    const { type, mode } = kindOf(unix, attributes, isDirectory || isMarked);
    if (isDirectory)
        return { type: 'directory', mode };
    // zip gives the mode of a pipe to what it has read from one.
    return { type: type === 'special' ? 'file' : type, mode };
}
function attributesOf(source) {
    return unixMode(source) * 0x10000 + (source.type === 'directory' ? DOS_DIRECTORY : 0);
}
const FILETIME_EPOCH = 11_644_473_600;
/** Windows counts in 100 ns from 1601. */
function secondsFromFileTime(ticks) {
    return Number(ticks / 10n - BigInt(FILETIME_EPOCH) * 1000000n) / 1e6;
}
function fileTimeFromSeconds(seconds) {
    return (BigInt(Math.floor(seconds * 1e6)) + BigInt(FILETIME_EPOCH) * 1000000n) * 10n;
}


/***/ }),

/***/ 9717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ toDosTime),
/* harmony export */   e: () => (/* binding */ fromDosTime)
/* harmony export */ });
// The time that every zip entry has: local, in steps of two seconds, from 1980 to 2107.
const FIRST_YEAR = 1980;
const EARLIEST = Date.UTC(FIRST_YEAR, 0, 1);
const LATEST = Date.UTC(2107, 11, 31, 23, 59, 58);
function toDosTime(seconds, isUtc) {
    const zoneMinutes = isUtc ? 0 : new Date(seconds * 1000).getTimezoneOffset();
    const clock = new Date(Math.min(Math.max((seconds - 60 * zoneMinutes) * 1000, EARLIEST), LATEST));
    const date = ((clock.getUTCFullYear() - FIRST_YEAR) << 9) | ((clock.getUTCMonth() + 1) << 5) | clock.getUTCDate();
    return date * 0x10000 + ((clock.getUTCHours() << 11) | (clock.getUTCMinutes() << 5) | (clock.getUTCSeconds() >> 1));
}
function fromDosTime(time) {
    const bits = (shift, width) => (time >>> shift) & ((1 << width) - 1);
    const year = FIRST_YEAR + bits(25, 7);
    return new Date(year, bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), 2 * bits(0, 5)).getTime() / 1000;
}


/***/ }),

/***/ 45883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ localHeader),
/* harmony export */   B5: () => (/* binding */ MADE_ON_UNIX),
/* harmony export */   C9: () => (/* binding */ EXTRAS),
/* harmony export */   J8: () => (/* binding */ METHODS),
/* harmony export */   WH: () => (/* binding */ LENGTHS),
/* harmony export */   Wg: () => (/* binding */ FLAGS),
/* harmony export */   eh: () => (/* binding */ SIGNATURES),
/* harmony export */   j: () => (/* binding */ centralHeader),
/* harmony export */   k4: () => (/* binding */ SEE_ZIP64),
/* harmony export */   sp: () => (/* binding */ endRecords)
/* harmony export */ });
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69236);
// The records of a zip file, as they are written.

const SIGNATURES = {
    local: 0x04034b50,
    central: 0x02014b50,
    end: 0x06054b50,
    end64: 0x06064b50,
    locator64: 0x07064b50,
};
const LENGTHS = { local: 30, central: 46, end: 22, end64: 56, locator64: 20 };
const METHODS = { None: 0, GZip: 8, Deflate64: 9, BZip2: 12, LZMA: 14, Zstd: 93, XZ: 95, PPMd: 98 };
const FLAGS = { encrypted: 0x1, lzmaEndMark: 0x2, dataDescriptor: 0x8, utf8: 0x800 };
const EXTRAS = { zip64: 0x0001, ntfs: 0x000a, time: 0x5455, oldUnix: 0x5855, unicodePath: 0x7075 };
/** In a 32-bit field: the value is in the zip64 record. */
const SEE_ZIP64 = 0xffffffff;
const MADE_ON_UNIX = 3;
const MOST_ENTRIES_32 = 0xffff;
/** Decided by the size before compression, so that a header keeps its length when it is filled in. */
function hasLargeSizes({ size, packedSize }) {
    return Math.max(size * 1.05, packedSize) >= SEE_ZIP64;
}
function versionNeeded({ method }, isZip64) {
    if (method > METHODS.Deflate64)
        return method === METHODS.BZip2 ? 46 : 63;
    return isZip64 ? 45 : 20;
}
/** What the local and the central header have in common, and what follows either. */
function sharedParts(record, largeOffset) {
    const { name, mtime, size, packedSize } = record;
    const isLarge = hasLargeSizes(record);
    const wide = [...(isLarge ? [size, packedSize] : []), ...largeOffset].map((value) => [8, value]);
    const extra = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)(...(wide.length > 0 ? [[2, EXTRAS.zip64], [2, 8 * wide.length], ...wide] : []), ...(mtime === undefined
        ? []
        : [
            [2, EXTRAS.time],
            [2, 5],
            [1, 1],
            [4, mtime],
        ]));
    const fixed = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([2, versionNeeded(record, wide.length > 0)], [2, record.flags], [2, record.method], [4, record.dosTime], [4, record.crc], [4, isLarge ? SEE_ZIP64 : packedSize], [4, isLarge ? SEE_ZIP64 : size], [2, name.length], [2, extra.length]);
    return [fixed, name, extra];
}
function localHeader(record) {
    return Buffer.concat([(0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([4, SIGNATURES.local]), ...sharedParts(record, [])]);
}
function centralHeader(record) {
    const { offset, attributes } = record;
    const [fixed, name, extra] = sharedParts(record, offset >= SEE_ZIP64 ? [offset] : []);
    const start = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([4, SIGNATURES.central], [1, 63], [1, MADE_ON_UNIX]);
    // No comment, the first disk, and no internal attributes.
    const place = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([2, 0], [2, 0], [2, 0], [4, attributes], [4, Math.min(offset, SEE_ZIP64)]);
    return Buffer.concat([start, fixed, place, name, extra]);
}
/** What follows a central directory of `count` entries. */
function endRecords(count, offset, length) {
    const shortCount = Math.min(count, MOST_ENTRIES_32);
    const end = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([4, SIGNATURES.end], [4, 0], [2, shortCount], [2, shortCount], [4, Math.min(length, SEE_ZIP64)], [4, Math.min(offset, SEE_ZIP64)], [2, 0]);
    if (count < MOST_ENTRIES_32 && Math.max(offset, length) < SEE_ZIP64)
        return end;
    const start64 = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([4, SIGNATURES.end64], [8, LENGTHS.end64 - 12], [2, 45], [2, 45], [8, 0]);
    const directory64 = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([8, count], [8, count], [8, length], [8, offset]);
    const locator = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .littleEndian */ .cK)([4, SIGNATURES.locator64], [4, 0], [8, offset + length], [4, 1]);
    return Buffer.concat([start64, directory64, locator, end]);
}


/***/ }),

/***/ 96118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeZip: () => (/* binding */ writeZip)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96107);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69236);
/* harmony import */ var _codecs_blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43775);
/* harmony import */ var _codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74851);
/* harmony import */ var _codecs_native_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70666);
/* harmony import */ var _codecs_tally_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34827);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30141);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26128);
/* harmony import */ var _dos_time_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9717);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(45883);











/** Files up to this size are compressed side by side, each as a whole. Larger ones are streamed. */
const LARGEST_WHOLE = 2 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
/** What is under way for each thread. A small file counts as SMALLEST_WEIGHT. */
const BYTES_A_THREAD = 4 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
const SMALLEST_WEIGHT = 256 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
/** Handing over less than this costs more than compressing it. */
const SMALLEST_HANDED_OVER = _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
const DIRECTORY_BATCH = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
async function* lzmaMember(input, encoding) {
    const properties = (0,_codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .lzmaProperties */ .uw)(input.size, encoding);
    // The version of the LZMA library comes first.
    yield Buffer.concat([(0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .littleEndian */ .cK)([1, 9], [1, 20], [2, properties.length]), properties]);
    yield* (0,_codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .lzma */ .Vw)(input, encoding, true);
}
const ENCODERS = { None: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .stored */ .su, GZip: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .deflate */ .Kc, BZip2: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .bzip2Stream */ .g8, LZMA: lzmaMember, XZ: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__.xz, Zstd: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .zstdFrame */ .nM };
/** Outside Node's pool: a spent stream of zlib would keep its slab alive until the next full collection. */
function releasable(size) {
    return Buffer.allocUnsafe(size === 0 ? 0 : Math.max(size, Buffer.poolSize + 1)).subarray(0, size);
}
function compressWhole(content, encoding) {
    const encode = ENCODERS[encoding.compression];
    if (encode !== _codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .deflate */ .Kc)
        return (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(encode({ chunks: [content], size: content.length }, encoding));
    const job = { kind: 'deflate', level: (0,_codecs_encode_js__WEBPACK_IMPORTED_MODULE_4__/* .levelOf */ .In)(encoding), isLast: true };
    return content.length < SMALLEST_HANDED_OVER
        ? (0,_codecs_native_js__WEBPACK_IMPORTED_MODULE_5__/* .compressNativelySync */ .G7)(job, content)
        : encoding.pool.compress(job, content);
}
function recordOf(source, method, offset, { isReproducible }) {
    const mtime = Math.floor(source.mtime);
    return {
        name: (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesFromText */ .FJ)(source.type === 'directory' ? `${source.name}/` : source.name),
        flags: ((0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRawBytes */ .Cb)(source.name) ? 0 : _records_js__WEBPACK_IMPORTED_MODULE_10__/* .FLAGS */ .Wg.utf8) | (method === 'LZMA' ? _records_js__WEBPACK_IMPORTED_MODULE_10__/* .FLAGS */ .Wg.lzmaEndMark : 0),
        method: _records_js__WEBPACK_IMPORTED_MODULE_10__/* .METHODS */ .J8[method],
        dosTime: (0,_dos_time_js__WEBPACK_IMPORTED_MODULE_9__/* .toDosTime */ .B)(mtime, isReproducible),
        mtime: mtime >= 0 && mtime < 2 ** 32 ? mtime : undefined,
        attributes: (0,_entry_js__WEBPACK_IMPORTED_MODULE_7__/* .attributesOf */ .Td)(source),
        crc: 0,
        packedSize: 0,
        size: source.size,
        offset,
    };
}
class ZipWriter {
    output;
    encoding;
    contentOf;
    constructor(output, encoding, contentOf) {
        this.output = output;
        this.encoding = encoding;
        this.contentOf = contentOf;
    }
    async packWhole(source) {
        const content = source.type === 'symlink' ? (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesFromText */ .FJ)(source.target) : releasable(source.size);
        let length = 0;
        for (const chunk of this.contentOf(source))
            length += chunk.copy(content, length);
        const tally = new _codecs_tally_js__WEBPACK_IMPORTED_MODULE_6__/* .Tally */ .F();
        tally.add(content);
        const method = source.size > 0 ? this.encoding.compression : 'None';
        if (method === 'None')
            return { method, tally, bytes: content };
        const bytes = await compressWhole(content, this.encoding);
        (0,_release_js__WEBPACK_IMPORTED_MODULE_8__/* .release */ ._)(content);
        return { method, tally, bytes };
    }
    writePacked(source, { method, bytes, tally }) {
        const sizes = { crc: tally.crc, size: tally.size, packedSize: bytes.length };
        const record = { ...recordOf(source, method, this.output.position, this.encoding), ...sizes };
        this.output.write((0,_records_js__WEBPACK_IMPORTED_MODULE_10__/* .localHeader */ .$B)(record));
        this.output.write(bytes);
        (0,_release_js__WEBPACK_IMPORTED_MODULE_8__/* .release */ ._)(bytes);
        return record;
    }
    async writeStreamed(source) {
        const { output, encoding } = this;
        const blank = recordOf(source, encoding.compression, output.position, encoding);
        output.write((0,_records_js__WEBPACK_IMPORTED_MODULE_10__/* .localHeader */ .$B)(blank));
        const tally = new _codecs_tally_js__WEBPACK_IMPORTED_MODULE_6__/* .Tally */ .F();
        const input = { chunks: tally.of(this.contentOf(source)), size: source.size };
        const packedSize = await output.writeAll(ENCODERS[encoding.compression](input, encoding));
        const record = { ...blank, crc: tally.crc, packedSize };
        output.overwrite((0,_records_js__WEBPACK_IMPORTED_MODULE_10__/* .localHeader */ .$B)(record), record.offset);
        return record;
    }
}
/** Holds its headers in large buffers. On the heap, they would also let several times their size in garbage pile up. */
class CentralDirectory {
    batches = [];
    /** As text, because each small buffer would keep a whole slab of Node's pool alive. */
    latest = '';
    count = 0;
    add(record) {
        this.count += 1;
        this.latest += (0,_records_js__WEBPACK_IMPORTED_MODULE_10__/* .centralHeader */ .j)(record).toString('latin1');
        if (this.latest.length < DIRECTORY_BATCH)
            return;
        this.batches.push(Buffer.from(this.latest, 'latin1'));
        this.latest = '';
    }
    writeTo(output) {
        const start = output.position;
        for (const batch of [...this.batches, Buffer.from(this.latest, 'latin1')])
            output.write(batch);
        output.write((0,_records_js__WEBPACK_IMPORTED_MODULE_10__/* .endRecords */ .sp)(this.count, start, output.position - start));
    }
}
async function writeZip(sources, output, { compression, ...rest }, contentOf) {
    if (compression === 'PPMd')
        throw new Error('PPMd is for 7zip only');
    const writer = new ZipWriter(output, { compression, ...rest }, contentOf);
    const { threads, signal } = rest.pool;
    const weigh = ({ size }) => size > LARGEST_WHOLE ? SMALLEST_WEIGHT : Math.max(size, SMALLEST_WEIGHT);
    const prepared = (0,_codecs_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .inOrder */ .al)(sources, { width: BYTES_A_THREAD * threads, weigh, signal }, async (source) => ({
        source,
        packed: source.size > LARGEST_WHOLE ? undefined : await writer.packWhole(source),
    }));
    const directory = new CentralDirectory();
    for await (const { source, packed } of prepared) {
        const record = packed ? writer.writePacked(source, packed) : await writer.writeStreamed(source);
        directory.add(record);
    }
    directory.writeTo(output);
}


/***/ })

};
;