"use strict";
exports.id = 2001;
exports.ids = [2001];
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

/***/ 12001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ extractArchive),
  d: () => (/* binding */ listArchive)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
// EXTERNAL MODULE: ./system/temporary-root.js
var temporary_root = __webpack_require__(85684);
// EXTERNAL MODULE: ./engines/archive/codecs/pool.js + 1 modules
var pool = __webpack_require__(3619);
// EXTERNAL MODULE: ./engines/archive/extensions.js
var extensions = __webpack_require__(52335);
// EXTERNAL MODULE: ./engines/archive/name-encoding.js
var name_encoding = __webpack_require__(79418);
// EXTERNAL MODULE: ./engines/archive/archive-file.js
var archive_file = __webpack_require__(1258);
// EXTERNAL MODULE: ./engines/archive/byte-stream.js
var byte_stream = __webpack_require__(69236);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/recognise.js
var recognise = __webpack_require__(66800);
// EXTERNAL MODULE: ./engines/archive/codecs/decode.js + 1 modules
var decode = __webpack_require__(70161);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
;// CONCATENATED MODULE: ./engines/archive/codecs/stream-end.js
// Where the compressed streams of a file end, and what to make of that which follows them.





const OTHER_DATA = 'data after the end of the compressed stream was ignored';
const WINDOW = 64 * format/* KIB */.nH;
/** More than any mark that is looked for. */
const OVERLAP = 32;
function firstNonZero(range) {
    let offset = 0;
    for (const chunk of (0,archive_file/* rangeChunks */.kF)(range)) {
        if (!(0,byte_stream/* isAllZero */.y3)(chunk))
            return offset + chunk.findIndex(Boolean);
        offset += chunk.length;
    }
    return undefined;
}
/** Whether it starts with all of `magic` but one byte, or is the beginning of it. */
function resembles(range, magic) {
    const head = (0,archive_file/* readHead */.zy)(range, magic.length);
    return head.filter((byte, index) => byte !== magic[index]).length <= Number(head.length === magic.length);
}
/** Zeros are padding. A signature or a line break is passed over, but not what may be another stream. */
function judgeRest(rest, magic, warn) {
    const start = firstNonZero(rest);
    if (start === undefined)
        return;
    if ([rest, (0,archive_file/* slice */.di)(rest, start)].some((range) => resembles(range, Buffer.from(magic, 'hex')))) {
        throw (0,faults/* damaged */.qM)('a later compressed stream is truncated, invalid or out of place');
    }
    warn(OTHER_DATA);
}
/** Searches backwards. `endIn` gives where the last mark in some bytes ends, or -1. With none, that is the file's end. */
function lastEnd(file, endIn) {
    for (let end = file.length; end > 0; end -= WINDOW) {
        const start = Math.max(0, end - WINDOW - OVERLAP);
        const found = endIn((0,archive_file/* readRange */.qX)(file, start, end - start));
        if (found >= 0)
            return start + found;
    }
    return file.length;
}
function lastMatch(bytes, mark, isReal) {
    let at = bytes.lastIndexOf(mark);
    while (at >= 0 && !isReal(at))
        at = at === 0 ? -1 : bytes.lastIndexOf(mark, at - 1);
    return at;
}
/** The footer is a checksum, the six bytes that it covers, and "YZ". */
function xzEnd(file) {
    return lastEnd(file, (bytes) => {
        const isFooter = (at) => at >= 10 && (0,external_node_zlib_.crc32)(bytes.subarray(at - 6, at)) === bytes.readUInt32LE(at - 10);
        const at = lastMatch(bytes, Buffer.from('YZ'), isFooter);
        return at < 0 ? -1 : at + 2;
    });
}
const BZIP2_END = 0x177245385090n;
/** The mark has 48 bits and starts at any bit. A checksum of 32 follows. */
function bzip2End(file) {
    const endIn = (bytes, shift) => {
        const shifted = Buffer.alloc(8);
        shifted.writeBigUInt64BE(BZIP2_END << BigInt(16 - shift));
        const length = shift === 0 ? 9 : 10;
        const isMark = (at) => at >= 1 &&
            at + length <= bytes.length &&
            BigInt.asUintN(48, bytes.readBigUInt64BE(at - 1) >> BigInt(16 - shift)) === BZIP2_END;
        const at = lastMatch(bytes, shifted.subarray(1, 6), isMark);
        return at < 0 ? -1 : at + length;
    };
    return lastEnd(file, (bytes) => Math.max(...[0, 1, 2, 3, 4, 5, 6, 7].map((shift) => endIn(bytes, shift))));
}
function withoutFinalZeros(file) {
    const endIn = (bytes) => ((0,byte_stream/* isAllZero */.y3)(bytes) ? -1 : bytes.findLastIndex(Boolean) + 1);
    return (0,archive_file/* slice */.di)(file, 0, lastEnd(file, endIn));
}

// EXTERNAL MODULE: ./engines/archive/codecs/tally.js
var codecs_tally = __webpack_require__(34827);
;// CONCATENATED MODULE: ./engines/archive/codecs/gzip.js










const MAGIC = '1f8b08';
const FLAGS = { headerCrc: 0x02, extra: 0x04, name: 0x08, comment: 0x10 };
const LENGTHS = { header: 10, trailer: 8, longestHeader: 128 * format/* KIB */.nH };
function headerLength(member) {
    const flags = (0,archive_file/* readRange */.qX)(member, 0, LENGTHS.header).readUInt8(3);
    const head = (0,archive_file/* readHead */.zy)(member, LENGTHS.longestHeader);
    let length = LENGTHS.header + (flags & FLAGS.extra ? 2 + (0,archive_file/* readRange */.qX)(member, LENGTHS.header, 2).readUInt16LE() : 0);
    for (const text of [FLAGS.name, FLAGS.comment]) {
        if (flags & text)
            length = head.indexOf(0, length) + 1;
        if (length === 0)
            throw (0,faults/* cutShort */.VV)();
    }
    return length + (flags & FLAGS.headerCrc ? 2 : 0);
}
/** Gives what comes after the first `skipped` bytes, and returns what follows the last stream. */
async function* streamByStream(file, skipped) {
    let [rest, position] = [file, 0];
    do {
        const packed = (0,archive_file/* slice */.di)(rest, headerLength(rest));
        const [stream, tally] = [external_node_zlib_default().createInflateRaw((0,decode/* stepFor */.y5)(packed)), new codecs_tally/* Tally */.F()];
        for await (const chunk of (0,decode/* throughZlib */.jw)(stream, packed)) {
            tally.add(chunk);
            if (position + chunk.length > skipped)
                yield chunk.subarray(Math.max(0, skipped - position));
            position += chunk.length;
        }
        const trailer = (0,archive_file/* readRange */.qX)(packed, stream.bytesWritten, LENGTHS.trailer);
        if (trailer.readUInt32LE(0) !== tally.crc || trailer.readUInt32LE(4) !== tally.size % 2 ** 32)
            throw (0,faults/* failsChecksum */.LF)('the compressed data');
        rest = (0,archive_file/* slice */.di)(packed, stream.bytesWritten + LENGTHS.trailer);
    } while ((0,byte_stream/* startsWith */.w1)((0,archive_file/* readHead */.zy)(rest, 3), MAGIC));
    return rest;
}
/** What zlib says when other data follows a stream: that it is no header, or too short for one. */
function mayBeOtherData(error) {
    return error instanceof errors/* FileStepError */.fV && /incorrect header check|unexpected end/.test((0,system_errors/* messageOf */.bD)(error.cause));
}
async function* gunzip(file, { warn }) {
    const stream = external_node_zlib_default().createGunzip((0,decode/* stepFor */.y5)(file));
    let given = 0;
    let rest;
    try {
        for await (const chunk of (0,decode/* throughZlib */.jw)(stream, file)) {
            given += chunk.length;
            yield chunk;
        }
        // zlib stops without a word at a zero after a stream.
        rest = (0,archive_file/* slice */.di)(file, stream.bytesWritten);
    }
    catch (error) {
        if (!mayBeOtherData(error))
            throw error;
        // It has dropped its last output, and does not say where it stopped.
        rest = yield* streamByStream(file, given);
    }
    judgeRest(rest, MAGIC, warn);
}

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
;// CONCATENATED MODULE: ./engines/archive/codecs/lzip.js
// lzip: each member is an LZMA stream between a header of 6 bytes and a trailer of 20.









const lzip_MAGIC = '4c5a4950';
const lzip_LENGTHS = { header: 6, trailer: 20, size: 8 };
const lzip_WINDOW = 64 * format/* KIB */.nH;
const UNKNOWN_SIZE = Buffer.alloc(8, 0xff);
/** The high bytes of any real length. */
const ZEROS = Buffer.alloc(3);
/** A member ends in its own length, which is how its end is found without decoding it. */
async function memberAt(rest, signal) {
    for (let start = lzip_LENGTHS.header + lzip_LENGTHS.trailer - lzip_LENGTHS.size; start < rest.length; start += lzip_WINDOW) {
        const bytes = (0,archive_file/* readHead */.zy)((0,archive_file/* slice */.di)(rest, start), lzip_WINDOW + lzip_LENGTHS.size);
        for (let at = bytes.indexOf(ZEROS, 5); at >= 0; at = bytes.indexOf(ZEROS, at + 1)) {
            const end = start + at + ZEROS.length;
            if (bytes.readUIntLE(at - 5, 5) === end)
                return (0,archive_file/* slice */.di)(rest, 0, end);
        }
        await (0,cancellation/* checkpoint */.Fn)(signal);
    }
    throw (0,faults/* cutShort */.VV)();
}
async function* unlzip(file, { pool, warn }) {
    let rest = file;
    do {
        const header = (0,archive_file/* readRange */.qX)(rest, 0, lzip_LENGTHS.header);
        if (header[4] !== 1)
            throw (0,faults/* unsupported */.qO)(`it is compressed with version ${header.readUInt8(4)} of the lzip format`);
        // The dictionary may be a little smaller than this power of two.
        const power = header.readUInt8(5) & 0x1f;
        if (power < 12 || power > 29)
            throw (0,faults/* invalidData */.EN)();
        const member = await memberAt(rest, pool.signal);
        const packed = (0,archive_file/* slice */.di)(member, lzip_LENGTHS.header, member.length - lzip_LENGTHS.header - lzip_LENGTHS.trailer);
        const tally = new codecs_tally/* Tally */.F();
        for await (const chunk of (0,decode/* bySevenZip */.iG)('lzma', [(0,byte_stream/* littleEndian */.cK)([1, recognise/* USUAL_LZMA */._R], [4, 2 ** power]), UNKNOWN_SIZE, packed], pool)) {
            tally.add(chunk);
            yield chunk;
        }
        const stated = (0,archive_file/* readRange */.qX)(member, member.length - lzip_LENGTHS.trailer, lzip_LENGTHS.trailer - lzip_LENGTHS.size);
        if (!stated.equals((0,byte_stream/* littleEndian */.cK)([4, tally.crc], [8, tally.size])))
            throw (0,faults/* failsChecksum */.LF)('the compressed data');
        rest = (0,archive_file/* slice */.di)(rest, member.length);
    } while ((0,byte_stream/* startsWith */.w1)((0,archive_file/* readHead */.zy)(rest, 4), lzip_MAGIC));
    judgeRest(rest, lzip_MAGIC, warn);
}

// EXTERNAL MODULE: ./engines/archive/codecs/xz-container.js
var xz_container = __webpack_require__(98005);
;// CONCATENATED MODULE: ./engines/archive/codecs/xz.js
// Decodes the blocks of an xz file side by side.



/** Less would not repay the start of a thread. */
const SMALLEST_PIECE = 8 * format/* MIB */.D6;
/** What a thread may decode before its turn comes. A block of xz's default level has 24 MiB. */
const LEAD = 32 * format/* MIB */.D6;
const MOST_THREADS = 3;
function begin({ parts }, pool) {
    const chunks = pool.stream({ kind: '7-zip decode', type: 'xz', parts, lead: LEAD });
    const first = chunks.next();
    // A failure is reported when its turn comes.
    first.catch(() => undefined);
    return { chunks, first };
}
async function* sideBySide(pieces, width, pool) {
    const begun = pieces.splice(0, width).map((piece) => begin(piece, pool));
    try {
        for (let current; (current = begun[0]);) {
            const first = await current.first;
            if (!first.done)
                yield first.value;
            yield* current.chunks;
            begun.shift();
            begun.push(...pieces.splice(0, 1).map((piece) => begin(piece, pool)));
        }
    }
    finally {
        await Promise.all(begun.map(({ chunks }) => chunks.return(undefined)));
    }
}
function unxz(file, pool) {
    const width = Math.min(pool.threads, MOST_THREADS);
    const pieces = width > 1 ? (0,xz_container/* splitXzStream */.bV)(file, SMALLEST_PIECE) : [];
    // With larger blocks, each further thread would hold a large dictionary and mostly wait.
    const isWorthwhile = pieces.length > 1 && pieces.every(({ size }) => size <= 2 * LEAD);
    return isWorthwhile ? sideBySide(pieces, width, pool) : (0,decode/* bySevenZip */.iG)('xz', [file], pool);
}

;// CONCATENATED MODULE: ./engines/archive/codecs/layers.js
// The compressions that a whole file may have. Unlike a stream inside an archive, a file may go on after its end.










function upToEnd(decode, magic, endOf) {
    return async function* (file, { pool, warn }) {
        const end = endOf(file);
        yield* decode((0,archive_file/* slice */.di)(file, 0, end), pool);
        judgeRest((0,archive_file/* slice */.di)(file, end), magic, warn);
    };
}
/** LZMA has no mark at its end. So that is found by decoding again, without the zeros that the file ends in. */
async function isOnlyPadded(file, pool) {
    const trimmed = withoutFinalZeros(file);
    if (trimmed.length === file.length)
        return false;
    const decoded = new byte_stream/* ByteStream */.xj((0,decode/* bySevenZip */.iG)('lzma', [trimmed], pool), pool.signal).drain(() => undefined);
    return decoded.then(() => true, (error) => (0,system_errors/* messageOf */.bD)(error) !== faults/* DATA_FOLLOWS */.e_);
}
async function* unlzma(file, { pool, warn }) {
    try {
        yield* (0,decode/* bySevenZip */.iG)('lzma', [file], pool);
    }
    catch (error) {
        // With an unusual header and data left over, it is more likely no LZMA at all.
        if ((0,system_errors/* messageOf */.bD)(error) !== faults/* DATA_FOLLOWS */.e_ || (0,archive_file/* readHead */.zy)(file, 1)[0] !== recognise/* USUAL_LZMA */._R)
            throw error;
        if (!(await isOnlyPadded(file, pool)))
            warn(OTHER_DATA);
    }
}
const LAYERS = {
    gzip: gunzip,
    bzip2: upToEnd((file, pool) => (0,decode/* bySevenZip */.iG)('bzip2', [file], pool), '425a68', bzip2End),
    xz: upToEnd(unxz, 'fd377a585a00', xzEnd),
    lzma: unlzma,
    lzip: unlzip,
    zstd: (file, { pool, warn }) => (0,decode/* unzstd */.h2)(file, pool, (rest) => judgeRest(rest, '28b52ffd', warn)),
    compress: (file, { pool }) => (0,decode/* bySevenZip */.iG)('z', [file], pool),
};
function isLayer(kind) {
    return kind in LAYERS;
}
function decompress(layer, file, settings) {
    return LAYERS[layer](file, settings);
}

// EXTERNAL MODULE: ./engines/archive/refusals.js
var refusals = __webpack_require__(75084);
// EXTERNAL MODULE: ./engines/archive/tar/header.js
var tar_header = __webpack_require__(40976);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./engines/archive/entry.js
var archive_entry = __webpack_require__(30141);
// EXTERNAL MODULE: ./engines/archive/trailer.js
var trailer = __webpack_require__(24266);
;// CONCATENATED MODULE: ./engines/archive/tar/pax.js


const NEWLINE = 0x0a;
/** Each record is `<length> <key>=<value>\n`. */
function parsePaxRecords(bytes) {
    const records = [];
    for (let start = 0; start < bytes.length && bytes[start] !== 0;) {
        const space = bytes.indexOf(' ', start);
        const end = start + Number(bytes.toString('latin1', start, space));
        const equals = bytes.indexOf('=', space);
        if (!(start < space && space < equals && equals < end && bytes[end - 1] === NEWLINE)) {
            throw (0,faults/* damaged */.qM)('a pax header is malformed');
        }
        records.push([bytes.toString('latin1', space + 1, equals), bytes.subarray(equals + 1, end - 1)]);
        start = end;
    }
    return records;
}
/** The last value of a key. An empty one takes back those before it. */
function paxValue(records, key) {
    if (records.length === 0)
        return undefined;
    const value = records.findLast(([name]) => name === key)?.[1];
    return value?.length ? value : undefined;
}
function parseCount(text) {
    return (0,tar_header/* checkedCount */.x8)(/^\d+$/.test(text.toString()) ? Number(text.toString()) : NaN);
}
/** In seconds. Digits beyond the microsecond are dropped, because a number would round them. */
function parseTime(text) {
    return Number(text.toString().replace(/(?<=\.\d{6})\d+$/, ''));
}

;// CONCATENATED MODULE: ./engines/archive/tar/sparse.js



const MOST_RUNS = 4_000_000;
const NUMBER_LENGTH = 12;
const numberAt = (block, offset) => (0,tar_header/* readCount */.HD)(block, { offset, length: NUMBER_LENGTH });
function checkRunCount(count) {
    if (count > MOST_RUNS)
        throw (0,faults/* unsupported */.qO)('a sparse file has too many holes');
}
/** The map is in the header, and goes on in blocks that its size does not count. */
async function readOldMap(header, stream) {
    const runs = [];
    for (let [block, start, end] = [header, 386, 482];; [block, start, end] = [await stream.read(tar_header/* BLOCK */.IE), 0, 504]) {
        for (let at = start; at < end && block[at] !== 0; at += 2 * NUMBER_LENGTH) {
            runs.push(numberAt(block, at), numberAt(block, at + NUMBER_LENGTH));
        }
        checkRunCount(runs.length / 2);
        if (block[end] === 0)
            return { size: numberAt(header, 483), runs };
    }
}
/** Version 1.0 starts the content with the count and the numbers, one a line, and perhaps comments. */
async function readMapInContent(stream) {
    const numbers = [];
    let unfinished = '';
    for (let wanted = 1; numbers.length < wanted;) {
        const lines = (unfinished + (await stream.read(tar_header/* BLOCK */.IE)).toString('latin1')).split('\n');
        unfinished = lines.pop() ?? '';
        if (lines.length === 0)
            throw (0,faults/* damaged */.qM)('the map of a sparse file is malformed');
        for (const line of lines) {
            if (numbers.length < wanted && !line.startsWith('#'))
                numbers.push(parseCount(line));
            wanted = 1 + 2 * (numbers[0] ?? 0);
        }
        checkRunCount(numbers[0] ?? 0);
    }
    return numbers.slice(1);
}
async function readPaxMap(records, stream) {
    const stated = paxValue(records, 'GNU.sparse.realsize') ?? paxValue(records, 'GNU.sparse.size');
    if (!stated)
        return undefined;
    const size = parseCount(stated);
    const major = paxValue(records, 'GNU.sparse.major')?.toString() ?? '0';
    if (major === '1')
        return { size, runs: await readMapInContent(stream) };
    if (major !== '0')
        throw (0,faults/* unsupported */.qO)('it holds a sparse file of an unknown version');
    const listed = paxValue(records, 'GNU.sparse.map')?.toString().split(',');
    const repeated = records.filter(([key]) => /^GNU\.sparse\.(?:offset|numbytes)$/.test(key)).map(([, value]) => value);
    return { size, runs: (listed ?? repeated).map(parseCount) };
}
/** The runs have to be in order, inside the file, and together as long as what is stored. */
function checkMap({ size, runs }, stored) {
    let [end, total] = [0, 0];
    for (let index = 0; index < runs.length; index += 2) {
        const [offset = NaN, length = NaN] = runs.slice(index, index + 2);
        end = offset >= end ? offset + length : NaN;
        total += length;
    }
    if (!(end <= size && total === stored))
        throw (0,faults/* damaged */.qM)('the map of a sparse file does not fit its content');
}

;// CONCATENATED MODULE: ./engines/archive/tar/read.js









const LONGEST_EXTENSION = 16 * format/* MIB */.D6;
const MOST_EXTENSIONS = 64;
/** As POSIX asks, a type that is not known is a file. */
const TYPES = {
    1: 'hardlink',
    2: 'symlink',
    3: 'special',
    4: 'special',
    5: 'directory',
    6: 'special',
    D: 'directory',
};
const NO_EXTENSIONS = { records: [] };
const flagOf = (header) => String.fromCharCode(header[tar_header/* FIELDS */.cJ.type.offset] ?? 0);
class TarReader {
    stream;
    settings;
    globalTime;
    /** The hard links so far, by their targets. */
    links = new Map();
    decode;
    constructor(stream, settings) {
        this.stream = stream;
        this.settings = settings;
        this.decode = settings.decodeName ?? bytes/* textFromBytes */.B4;
    }
    async *entries() {
        const { stream } = this;
        for (;;) {
            for (let plain; (plain = this.takePlainEntry());)
                yield plain;
            const next = await this.nextHeader();
            if (!next)
                return;
            const { entry, end } = await this.entryOf(next.header, next.extensions);
            if (entry.type === 'hardlink')
                yield* this.hardLink(entry);
            else
                yield entry;
            if (stream.position < end)
                await stream.pass(end - stream.position);
            // The padding may be missing after the last entry.
            await stream.skip((0,tar_header/* paddingAfter */.OQ)(end));
        }
    }
    /** Most entries are a small file or a directory with one header. Awaiting each part would cost more than writing it. */
    takePlainEntry = () => {
        const bytes = this.stream.atHand;
        if (bytes.length < tar_header/* BLOCK */.IE)
            return undefined;
        const flag = flagOf(bytes);
        const size = (0,tar_header/* parseNumber */.$J)(bytes, tar_header/* FIELDS */.cJ.size);
        const length = tar_header/* BLOCK */.IE + size + (0,tar_header/* paddingAfter */.OQ)(size);
        const isPlain = flag === '0' ? size >= 0 : flag === '5' && size === 0;
        if (!isPlain || length > bytes.length || !(0,tar_header/* isValidHeader */.k7)(bytes))
            return undefined;
        const listed = this.describe(bytes, flag, NO_EXTENSIONS);
        if (listed.type !== 'file' && size > 0)
            return undefined;
        this.stream.advance(length);
        return (0,archive_entry/* withContent */.Qi)(listed, bytes.subarray(tar_header/* BLOCK */.IE, tar_header/* BLOCK */.IE + size), this.takePlainEntry);
    };
    /** Content that comes with a link is that of all names of the file, so those are given again. */
    *hardLink({ size, ...entry }) {
        const { target = '' } = entry;
        const earlier = this.links.get(target) ?? [];
        if (size) {
            yield { ...entry, name: target, type: 'file', size, target: undefined, isRestated: true };
            yield* earlier.map((link) => (0,archive_entry/* withoutContent */.gH)({ ...link, isRestated: true }));
        }
        const link = (0,archive_entry/* withoutContent */.gH)({ ...entry, size: 0 });
        earlier.push(link);
        this.links.set(target, earlier);
        yield link;
    }
    async nextHeader() {
        const extensions = { records: [] };
        for (let count = 0; count < MOST_EXTENSIONS; count += 1) {
            const block = await this.stream.peek(tar_header/* BLOCK */.IE);
            if (!(0,tar_header/* isValidHeader */.k7)(block)) {
                await this.readEnd(block, extensions);
                return undefined;
            }
            const header = await this.stream.read(tar_header/* BLOCK */.IE);
            const flag = flagOf(header);
            // V is the label of a tape, and A the access lists of Solaris.
            if (!'xXgLKVA'.includes(flag))
                return { header, extensions };
            const content = await this.readExtension(header);
            if (flag === 'L')
                extensions.name = (0,byte_stream/* untilZero */.bR)(content);
            if (flag === 'K')
                extensions.target = (0,byte_stream/* untilZero */.bR)(content);
            if (flag === 'x' || flag === 'X')
                extensions.records = parsePaxRecords(content);
            if (flag === 'g')
                this.globalTime = paxValue(parsePaxRecords(content), 'mtime') ?? this.globalTime;
        }
        throw (0,faults/* damaged */.qM)('an entry has too many extended headers');
    }
    async readExtension(header) {
        const size = (0,tar_header/* readCount */.HD)(header, tar_header/* FIELDS */.cJ.size);
        if (size > LONGEST_EXTENSION)
            throw (0,faults/* damaged */.qM)('an extended header is too long');
        return (await this.stream.read(size + (0,tar_header/* paddingAfter */.OQ)(size))).subarray(0, size);
    }
    async readEnd(block, { records, name, target }) {
        const { stream, settings } = this;
        const start = stream.position;
        const invalid = () => (0,faults/* damaged */.qM)(`the tar header at byte ${(0,format/* formatNumber */.ZV)(start)} fails its checksum`);
        if (block.length === tar_header/* BLOCK */.IE && !(0,byte_stream/* isAllZero */.y3)(block))
            throw invalid();
        if (records.length > 0 || name || target)
            throw (0,faults/* cutShort */.VV)();
        if (!(0,byte_stream/* isAllZero */.y3)(block))
            throw (0,faults/* cutShort */.VV)();
        if (block.length < tar_header/* BLOCK */.IE)
            return (0,trailer/* warnOfMissingEnd */.h)('tar', settings);
        // One block of zeros with more behind it may be a header that was wiped.
        const after = (await stream.peek(2 * tar_header/* BLOCK */.IE + 1)).subarray(tar_header/* BLOCK */.IE);
        if (!(0,byte_stream/* isAllZero */.y3)(after.subarray(0, tar_header/* BLOCK */.IE)) && (after.length > tar_header/* BLOCK */.IE || (0,tar_header/* isValidHeader */.k7)(after)))
            throw invalid();
        await (0,trailer/* readTrailer */.o)(stream, 'tar', settings);
    }
    /** Some programs state a size for entries that have no content. Then a header follows at once, or the end. */
    async hasContent(flag, type, { records }) {
        if (flag === 'D' || (type === 'hardlink' && records.length > 0))
            return true;
        if (/[2-6]/.test(flag))
            return false;
        const next = await this.stream.peek(tar_header/* BLOCK */.IE);
        return !(0,tar_header/* isValidHeader */.k7)(next) && !(0,byte_stream/* isAllZero */.y3)(next);
    }
    nameOf(header, { records, name }) {
        const extended = paxValue(records, 'GNU.sparse.name') ?? paxValue(records, 'path');
        if (extended)
            return (0,bytes/* textFromBytes */.B4)(extended);
        if (name)
            return this.decode(name);
        const { decodeName } = this.settings;
        const rest = (0,tar_header/* readText */.yR)(header, tar_header/* FIELDS */.cJ.name, decodeName);
        const hasPrefix = header[tar_header/* FIELDS */.cJ.prefix.offset] !== 0 && (0,tar_header/* isPosix */.cX)(header);
        return hasPrefix ? `${(0,tar_header/* readText */.yR)(header, tar_header/* FIELDS */.cJ.prefix, decodeName)}/${rest}` : rest;
    }
    targetOf(header, { records, target }) {
        const extended = paxValue(records, 'linkpath');
        if (extended)
            return (0,bytes/* textFromBytes */.B4)(extended);
        return target ? this.decode(target) : (0,tar_header/* readText */.yR)(header, tar_header/* FIELDS */.cJ.target, this.settings.decodeName);
    }
    describe(header, flag, extensions) {
        const name = this.nameOf(header, extensions);
        if (name.length > archive_entry/* LONGEST_NAME */.B6)
            throw (0,faults/* damaged */.qM)('the name of an entry is too long');
        const type = TYPES[flag] ?? (name.endsWith('/') ? 'directory' : 'file');
        const paxTime = paxValue(extensions.records, 'mtime') ?? this.globalTime;
        return {
            name,
            type,
            mode: (0,tar_header/* readCount */.HD)(header, tar_header/* FIELDS */.cJ.mode) & 0o7777,
            mtime: paxTime ? parseTime(paxTime) : (0,tar_header/* parseNumber */.$J)(header, tar_header/* FIELDS */.cJ.mtime),
            target: type === 'symlink' || type === 'hardlink' ? this.targetOf(header, extensions) : undefined,
        };
    }
    async entryOf(header, extensions) {
        const { stream } = this;
        const { records } = extensions;
        const flag = flagOf(header);
        if (flag === 'M')
            throw (0,faults/* unsupported */.qO)('it is one volume of several');
        const { name, type, mode, mtime, target } = this.describe(header, flag, extensions);
        const paxSize = paxValue(records, 'size');
        const stated = paxSize ? parseCount(paxSize) : (0,tar_header/* readCount */.HD)(header, tar_header/* FIELDS */.cJ.size);
        const stored = stated > 0 && (type === 'file' || (await this.hasContent(flag, type, extensions))) ? stated : 0;
        const oldMap = flag === 'S' ? await readOldMap(header, stream) : undefined;
        const contentEnd = stream.position + stored;
        const sparse = oldMap ?? (records.length > 0 ? await readPaxMap(records, stream) : undefined);
        if (sparse)
            checkMap(sparse, contentEnd - stream.position);
        const entry = {
            name,
            type,
            mode,
            mtime,
            size: type === 'file' || type === 'hardlink' ? (sparse?.size ?? stored) : 0,
            target,
            read: (sink) => (sparse ? this.readRuns(sparse, sink) : stream.pass(stored, sink)),
        };
        return { entry, end: contentEnd };
    }
    async readRuns({ runs }, sink) {
        for (let index = 0; index < runs.length; index += 2) {
            const [start = 0, length = 0] = runs.slice(index, index + 2);
            await this.stream.pass(length, (chunk, offset) => sink(chunk, start + offset));
        }
    }
}
function readTar(stream, settings) {
    return new TarReader(stream, settings).entries();
}

;// CONCATENATED MODULE: ./engines/archive/open.js
// The one place that decides what a file is: compression is peeled off, and then the start names the container.










const MOST_LAYERS = 4;
/** tar pads even an archive with no entries to this length. */
const TAR_RECORD = 10 * format/* KIB */.nH;
/** The containers that are read from start to end, and so straight from a decoder. */
const STREAM_READERS = {
    tar: () => Promise.resolve(readTar),
    cpio: async () => (await __webpack_require__.e(/* import() */ 4166).then(__webpack_require__.bind(__webpack_require__, 84166))).readCpio,
    ar: async () => (await __webpack_require__.e(/* import() */ 6250).then(__webpack_require__.bind(__webpack_require__, 96250))).readAr,
};
const FILE_OPENERS = {
    zip: async () => (await __webpack_require__.e(/* import() */ 7101).then(__webpack_require__.bind(__webpack_require__, 97101))).openZip,
    '7z': async () => (await __webpack_require__.e(/* import() */ 4930).then(__webpack_require__.bind(__webpack_require__, 94930))).openSevenZip,
    rar: async () => (await __webpack_require__.e(/* import() */ 8800).then(__webpack_require__.bind(__webpack_require__, 88800))).openRar,
    cab: async () => (await __webpack_require__.e(/* import() */ 6955).then(__webpack_require__.bind(__webpack_require__, 46955))).openCab,
    lha: async () => (await __webpack_require__.e(/* import() */ 7293).then(__webpack_require__.bind(__webpack_require__, 37293))).openLha,
    iso: async () => (await __webpack_require__.e(/* import() */ 8715).then(__webpack_require__.bind(__webpack_require__, 28715))).openIso,
    rpm: () => Promise.resolve(openRpm),
};
const isStreamed = (kind) => kind in STREAM_READERS;
/** `begun` is the first reading of `chunks`, of which nothing has been taken yet. */
function streamed(read, chunks, settings, begun) {
    let unused = begun;
    async function* entries() {
        const stream = unused ?? new byte_stream/* ByteStream */.xj(chunks(), settings.pool.signal);
        unused = undefined;
        try {
            yield* read(stream, settings);
        }
        finally {
            await stream.close();
        }
    }
    return { entries, close: async () => unused?.close() };
}
function bareReader(name) {
    // eslint-disable-next-line @typescript-eslint/require-await
    return async function* (stream) {
        yield { name, type: 'file', size: undefined, read: (sink) => stream.drain(sink) };
    };
}
/** Only zeros, as many as a tar with no entries may have. */
function isBlank(head, longest) {
    return head.length >= 2 * tar_header/* BLOCK */.IE && head.length <= longest && head.length % tar_header/* BLOCK */.IE === 0 && (0,byte_stream/* isAllZero */.y3)(head);
}
/** What is inside `layers` of compression. Undefined for a bare file. */
function recogniseContent(head, layers, { name }) {
    const kind = (0,recognise/* recognise */.GJ)(head);
    // Plain data may look like an unusual LZMA header.
    if (kind && (kind !== 'lzma' || head[0] === recognise/* USUAL_LZMA */._R))
        return kind;
    (0,refusals/* refuseUnreadArchive */.EV)(head);
    // Zeros alone are no tar if the name says that they are a compressed file of another kind.
    const inner = (0,extensions/* uncompressedName */.o)(name, layers);
    if (!/\.tar$/i.test(inner))
        return inner === name && isBlank(head, TAR_RECORD) ? 'tar' : undefined;
    if (isBlank(head, recognise/* HEAD_LENGTH */.Gu - 1))
        return 'tar';
    throw (0,refusals/* notTar */.zd)(head);
}
async function peel(layer, file, layers, settings) {
    if (layers > MOST_LAYERS)
        throw (0,faults/* unsupported */.qO)(`it is compressed more than ${MOST_LAYERS} times over`);
    const chunks = () => decompress(layer, file, settings);
    const stream = new byte_stream/* ByteStream */.xj(chunks(), settings.pool.signal);
    try {
        const kind = recogniseContent(await stream.peek(recognise/* HEAD_LENGTH */.Gu), layers, settings);
        if (!kind)
            return { ...streamed(bareReader(settings.bareName(layers)), chunks, settings, stream), isBare: true };
        if (isStreamed(kind))
            return streamed(await STREAM_READERS[kind](), chunks, settings, stream);
        return await openAs(kind, await settings.spool.add(stream), layers, settings);
    }
    catch (error) {
        await stream.close();
        throw error;
    }
}
/** `layers` is how many have been peeled off so far. */
async function openAs(kind, file, layers, settings) {
    if (isLayer(kind))
        return peel(kind, file, layers + 1, settings);
    if (isStreamed(kind))
        return streamed(await STREAM_READERS[kind](), () => (0,archive_file/* rangeChunks */.kF)(file), settings);
    return (await FILE_OPENERS[kind]())(file, settings);
}
/** What follows its headers is a cpio archive, most often compressed. */
async function openRpm(file, settings) {
    const payload = (await __webpack_require__.e(/* import() */ 3860).then(__webpack_require__.bind(__webpack_require__, 73860))).payloadOf(file);
    const head = (0,archive_file/* readHead */.zy)(payload, recognise/* HEAD_LENGTH */.Gu);
    (0,refusals/* refuseUnreadArchive */.EV)(head);
    const kind = (0,recognise/* recognise */.GJ)(head);
    const chunks = () => (kind && isLayer(kind) ? decompress(kind, payload, settings) : (0,archive_file/* rangeChunks */.kF)(payload));
    return streamed(await STREAM_READERS.cpio(), chunks, settings);
}
async function openArchive(file, settings) {
    const head = (0,archive_file/* readHead */.zy)(file, recognise/* HEAD_LENGTH */.Gu);
    const kind = (0,recognise/* recognise */.GJ)(head) ?? (isBlank(head, TAR_RECORD) ? 'tar' : undefined);
    if (!kind || isLayer(kind))
        (0,refusals/* refuseDmg */.jA)(file);
    if (kind)
        return openAs(kind, file, 0, settings);
    (0,refusals/* refuseUnreadArchive */.EV)(head);
    (0,refusals/* refuseOtherPackage */.lj)(head);
    const embedded = !settings.programsAreBare && (await (await Promise.all(/* import() */[__webpack_require__.e(7101), __webpack_require__.e(7823)]).then(__webpack_require__.bind(__webpack_require__, 17823))).openEmbedded(file, settings));
    if (!embedded)
        throw (0,refusals/* notArchive */.y8)(head, file.length);
    return embedded;
}

// EXTERNAL MODULE: ./system/temporary-name.js
var temporary_name = __webpack_require__(12767);
;// CONCATENATED MODULE: ./engines/archive/spool.js
// Room on the disk for what has to be decompressed before it can be read out of order.





/** One file, made when it is first needed. It loses its name at once, so not even a killed process leaves it behind. */
class Spool {
    directory;
    allowance;
    descriptor;
    length = 0;
    constructor(directory, allowance) {
        this.directory = directory;
        this.allowance = allowance;
    }
    /** Takes all of a stream, and closes it. */
    async add(stream) {
        const action = `write a temporary file in "${this.directory}"`;
        try {
            const descriptor = (this.descriptor ??= (0,system_errors/* attempt */.CD)(action, () => this.create()));
            const start = this.length;
            await stream.drain((chunk) => {
                this.allowance.addBytes(chunk.length);
                (0,system_errors/* attempt */.CD)(action, () => (0,calls/* writeAt */.HN)(descriptor, chunk, this.length));
                this.length += chunk.length;
            });
            return { descriptor, start, length: this.length - start };
        }
        finally {
            await stream.close();
        }
    }
    close() {
        if (this.descriptor !== undefined)
            (0,calls/* closeSync */.Qt)(this.descriptor);
    }
    create() {
        (0,changes/* makeDirectories */.Kb)(this.directory);
        const file = (0,temporary_name/* temporaryNameBeside */.X)(external_node_path_default().join(this.directory, 'spool'));
        const descriptor = (0,calls/* openSync */.mH)(file, 'wx+', 0o600);
        (0,calls/* unlinkSync */.vP)(file);
        return descriptor;
    }
}

// EXTERNAL MODULE: ./system/list-directory.js
var list_directory = __webpack_require__(12380);
;// CONCATENATED MODULE: ./engines/archive/unpack/names.js
// The half of the guard that needs no disk: which names may be used at all.


const ABSOLUTE = /^(?:\/|[a-z]:(?:[\\/]|$))/i;
/** Most names have none of this, and need no closer look. */
const UNUSUAL = /(?:^|\/)\.{0,2}(?:\/|$)|[:\0]/;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
// eslint-disable-next-line no-control-regex
const WINDOWS_FORBIDDEN = /[\0-\x1f<>:"|?*]/;
function unsafe(name, reason) {
    const hint = 'If you trust the archive, leave this entry out with patterns-exclude.';
    return new errors/* FileStepError */.fV('UNSAFE_ENTRY', `the entry ${(0,format/* quote */.hD)(name)} ${reason}`, { hint });
}
function windowsFault(part) {
    if (WINDOWS_DEVICE.test(part))
        return 'has the name of a Windows device';
    // A colon would name a drive or a hidden stream of another file.
    if (WINDOWS_FORBIDDEN.test(part))
        return 'has a character that Windows does not allow in names';
    // Windows drops these, which makes the name that of another entry, or even "..".
    return part !== '.' && /[. ]$/.test(part) ? 'ends in a dot or space, which Windows does not keep' : undefined;
}
/** Whether it is a path below the destination just as it stands. */
function isPlain(stored, platform) {
    return platform !== 'win32' && !UNUSUAL.test(stored);
}
/** The parts of a name below the destination, or why there are none. As in GNU tar, `.` counts when stripping. */
function partsOf(stored, strip, platform) {
    if (isPlain(stored, platform))
        return stored.split('/').slice(strip);
    const name = platform === 'win32' ? stored.replaceAll('\\', '/') : stored;
    if (ABSOLUTE.test(name))
        return { fault: 'has an absolute path' };
    if (name.includes('\0'))
        return { fault: 'has a zero byte in its name' };
    const all = name.split('/').filter((part) => part !== '');
    if (all.includes('..'))
        return { fault: 'has ".." in its path, which could lead outside the destination' };
    const parts = all.slice(strip).filter((part) => part !== '.');
    const fault = platform === 'win32' ? parts.map(windowsFault).find(Boolean) : undefined;
    return fault ? { fault } : parts;
}
/** Names that are equal after this may be one name to a file system. */
function folded(name) {
    return name.normalize('NFD').toUpperCase().toLowerCase();
}

;// CONCATENATED MODULE: ./engines/archive/unpack/guard.js
// The half of the guard that looks at the disk. Every path that it gives out is inside the destination and has only
// real directories above it, so nothing is written through a symbolic link.








function lookAt(file) {
    return (0,calls/* lstatSync */.Ec)(file, { throwIfNoEntry: false });
}
/** Whether `make` could, rather than finding something in its place. */
function isMade(make) {
    try {
        make();
        return true;
    }
    catch (error) {
        if ((0,system_errors/* systemCode */.xU)(error) === 'EEXIST')
            return false;
        throw error;
    }
}
/** Another user's directory may be open to write in, but its time and mode are not ours to set. */
function ifOwner(change) {
    try {
        change();
    }
    catch (error) {
        if ((0,system_errors/* systemCode */.xU)(error) !== 'EPERM')
            throw error;
    }
}
class Guard {
    root;
    settings;
    /** The directories that this extraction has created, with the modes that it asked for. */
    made = new Map();
    /** The directories that were there but closed to their owner, with the modes that they have to get back. */
    opened = new Map();
    hasRemovedDirectory = false;
    /** The links that something has been written through. */
    followed = new Set();
    /** The real path of each directory that has been checked, by its path below the destination. */
    checked = new Map();
    /** Paths are only noted, until something is found in an entry's way. */
    newlyClaimed = [];
    claimed = new Set();
    /** One of the claimed paths that fold alike. It is filled only once what is in the way proves not to be claimed. */
    firstSpelling = new Map();
    unfolded = [];
    /** `root` is the real path of the destination. */
    constructor(root, settings) {
        this.root = root;
        this.settings = settings;
    }
    contains(file) {
        return file === this.root || file.startsWith(this.below(this.root, ''));
    }
    /** Where the entry `name` goes, whose path below the destination is `relative`. The directories above it are made. */
    placeOf(relative, name) {
        const slash = relative.lastIndexOf('/');
        return this.below(slash < 0 ? this.root : this.directory(relative.slice(0, slash), name), relative.slice(slash + 1));
    }
    /** The real path of an entry that is a directory. It replaces a link, which an earlier version may have left. */
    ownDirectory(relative, name, mode) {
        const place = this.placeOf(relative, name);
        if (this.followed.has(place) && lookAt(place)?.isSymbolicLink()) {
            throw unsafe(name, 'is a directory, but earlier entries were written through the symbolic link in its place');
        }
        const real = this.enter(place, name, mode, true);
        this.checked.set(relative, real);
        return real;
    }
    claim(file) {
        this.newlyClaimed.push(file);
    }
    /** Prepares for a file or link to replace what is at `file`. A directory gives way only if it is empty. */
    clear(file, name) {
        this.refuseCollision(file, name);
        const old = lookAt(file);
        if (old?.isFile())
            return;
        this.checked.clear();
        if (!old?.isDirectory())
            return;
        if ((0,list_directory/* listDirectory */.KG)(file).length > 0) {
            const message = `the entry ${(0,format/* quote */.hD)(name)} would replace the directory "${file}" and its content`;
            throw new errors/* FileStepError */.fV('ALREADY_EXISTS', message, { hint: 'Remove it first, or choose another destination.' });
        }
        (0,calls/* rmdirSync */.QL)(file);
        this.hasRemovedDirectory = true;
    }
    /** The real path of a directory above an entry, which is made if need be. */
    directory(relative, name) {
        const known = this.checked.get(relative);
        if (known !== undefined)
            return known;
        const real = this.enter(this.placeOf(relative, name), name, 0o777, this.settings.declared.has(relative));
        this.checked.set(relative, real);
        return real;
    }
    below(directory, name) {
        return directory.endsWith((external_node_path_default()).sep) ? directory + name : directory + (external_node_path_default()).sep + name;
    }
    enter(directory, name, mode, isDeclared) {
        if (!isMade(() => (0,calls/* mkdirSync */.Hu)(directory, mode))) {
            const old = lookAt(directory);
            if (old?.isDirectory())
                return this.open(directory, old);
            this.refuseCollision(directory, name);
            if (old?.isSymbolicLink() && !isDeclared)
                return this.follow(directory, name);
            (0,calls/* unlinkSync */.vP)(directory);
            (0,calls/* mkdirSync */.Hu)(directory, mode);
        }
        this.made.set(directory, mode);
        this.claim(directory);
        return directory;
    }
    /** An earlier run may have left it read-only, and its own entry may come after those inside it. */
    open(directory, { mode }) {
        if ((mode & changes/* OWNER_ALL */.YH) === changes/* OWNER_ALL */.YH || this.settings.platform === 'win32')
            return directory;
        ifOwner(() => (0,calls/* chmodSync */.PR)(directory, mode | changes/* OWNER_ALL */.YH));
        this.opened.set(directory, mode & 0o7777);
        return directory;
    }
    follow(link, name) {
        this.followed.add(link);
        let real;
        try {
            real = (0,calls/* realPathOf */.dN)(link);
        }
        catch {
            // A link that leads nowhere is refused like one that leads outside.
        }
        const through = `the symbolic link ${(0,format/* quote */.hD)(external_node_path_default().relative(this.root, link))}`;
        if (real === undefined || !this.contains(real) || !lookAt(real)?.isDirectory()) {
            throw unsafe(name, `would be written through ${through}, which leads to no directory inside the destination`);
        }
        // An earlier version may have left it, and then the files go to that version's directory.
        if (!this.isClaimed(link))
            this.settings.warn(`entries are written through ${through}, which was already there`);
        return real;
    }
    isClaimed(file) {
        for (const claimed of this.newlyClaimed) {
            this.claimed.add(claimed);
            this.unfolded.push(claimed);
        }
        this.newlyClaimed = [];
        return this.claimed.has(file);
    }
    /** Something is at `file`. If that is an earlier entry under another spelling, one of the two would be lost. */
    refuseCollision(file, name) {
        if (this.isClaimed(file))
            return;
        for (const claimed of this.unfolded)
            this.firstSpelling.set(folded(claimed), claimed);
        this.unfolded = [];
        const other = this.firstSpelling.get(folded(file));
        if (other === undefined || this.areApart(file, other))
            return;
        const earlier = (0,format/* quote */.hD)(external_node_path_default().relative(this.root, other));
        throw unsafe(name, `would replace ${earlier}: this file system does not tell their letter case or accents apart`);
    }
    /** Whether the directory where the two paths part lists both spellings. */
    areApart(file, other) {
        const [parts, otherParts] = [file.split((external_node_path_default()).sep), other.split((external_node_path_default()).sep)];
        const fork = parts.findIndex((part, index) => part !== otherParts[index]);
        const parent = parts.slice(0, fork).join((external_node_path_default()).sep) + (external_node_path_default()).sep;
        const listed = (0,list_directory/* namesIn */.wX)(parent);
        return [parts[fork], otherParts[fork]].every((part) => part !== undefined && listed.includes(part));
    }
}

// EXTERNAL MODULE: ./engines/archive/unpack/limits.js
var limits = __webpack_require__(61026);
// EXTERNAL MODULE: ./engines/archive/unpack/patterns.js
var unpack_patterns = __webpack_require__(84629);
;// CONCATENATED MODULE: ./engines/archive/unpack/placement.js


const DEEPEST = 1000;
/** The path below the destination, with `/`. Undefined for an entry that is not selected, and empty if it is stripped away. */
function placement({ name, type }, { selection, strip, platform }) {
    if (!selection.has(name))
        return undefined;
    // Taking a name apart is costly, and the entry's own is then kept in memory once.
    if (strip === 0 && name.length <= DEEPEST && isPlain(name, platform))
        return name;
    // Some zip programs list the root as "/".
    const parts = name === '/' && type === 'directory' ? [] : partsOf(name, strip, platform);
    if ('fault' in parts)
        throw unsafe(name, parts.fault);
    if (parts.length > DEEPEST)
        throw unsafe(name, `is more than ${DEEPEST} directories deep`);
    if (parts.length === 0 && strip === 0 && type !== 'directory')
        throw unsafe(name, 'would replace the destination');
    return parts.join('/');
}
function willWrite(entry, settings) {
    // Without stripping, no file can end up with no name.
    if (settings.strip === 0 && entry.type === 'file')
        return settings.selection.has(entry.name);
    return Boolean(placement(entry, settings));
}
/** Refuses what can be refused before anything is written. Gives the names of the directories. */
function checkIndex(index, settings) {
    const allowance = new limits/* Allowance */.b(settings);
    const directories = new Set();
    for (const entry of index) {
        const relative = placement(entry, settings);
        if (!relative)
            continue;
        allowance.addEntry(entry.size);
        if (entry.type === 'directory')
            directories.add(relative);
    }
    return directories;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./engines/archive/unpack/hard-links.js
// What hard links lead to. That can be only an earlier entry of the archive, never what was on the disk.


/** A stored name as hard links refer to it. */
function keyOf(name) {
    return name.includes('./') || name.includes('//') ? name.replace(/^(?:\.\/+)+|(\/)(?:\.?\/)+/g, '$1') : name;
}
class HardLinks {
    known = new Map();
    /** Links to entries that were passed over, by where they will go. */
    waiting = new Map();
    number = 0;
    get isAnyWaiting() {
        return this.waiting.size > 0;
    }
    /** Hears of each entry in turn. */
    count({ name, isRestated }) {
        this.number += 1;
        if (isRestated && !this.known.has(keyOf(name))) {
            throw unsafe(name, 'gets content from a hard link, but is not an earlier file of the archive');
        }
    }
    passOver({ name, type, target = '' }) {
        this.known.set(keyOf(name), (type === 'hardlink' && this.known.get(keyOf(target))) || this.number);
    }
    placed({ name }, place) {
        this.known.set(keyOf(name), place);
    }
    originalOf({ name, target = '' }) {
        const original = 'fault' in partsOf(target, 0, 'linux') ? undefined : this.known.get(keyOf(target));
        if (original !== undefined)
            return original;
        throw unsafe(name, `is a hard link to ${(0,format/* quote */.hD)(target)}, which is not an earlier file of the archive`);
    }
    wait(path, link, original) {
        this.waiting.set(path, { link, original });
        this.known.set(keyOf(link.entry.name), original);
    }
    /** A later entry goes to `path`. */
    supersede(path) {
        this.waiting.delete(path);
    }
    /** By the number of the entry that they wait for. */
    allWaiting() {
        const groups = new Map();
        for (const { link, original } of this.waiting.values()) {
            const group = groups.get(original) ?? [];
            group.push(link);
            groups.set(original, group);
        }
        return groups;
    }
}

;// CONCATENATED MODULE: ./engines/archive/unpack/stand-ins.js
// Links on systems that may not allow them.







/** The real path of what a link would lead to, if that exists and is inside the destination. */
function targetInside(link, target, guard) {
    const resolved = external_node_path_default().resolve(external_node_path_default().dirname(link), target);
    // A target that is plainly outside is not looked at: that could make Windows sign in to another computer.
    const real = guard.contains(resolved) && calls/* existsSync */.mN(resolved) ? (0,calls/* realPathOf */.dN)(resolved) : undefined;
    return real !== undefined && guard.contains(real) ? real : undefined;
}
/** Windows has two kinds of link, and lets few users make either. A junction or a copy stands in if it can. */
function windowsLink(link, { name, target }, guard, onCopy) {
    const real = targetInside(link, target, guard);
    const isDirectory = real !== undefined && calls/* statSync */.us(real).isDirectory();
    try {
        calls/* symlinkSync */.Te(target, link, isDirectory ? 'dir' : 'file');
    }
    catch (cause) {
        if ((0,system_errors/* systemCode */.xU)(cause) !== 'EPERM')
            throw cause;
        if (real === undefined) {
            const hint = 'Turn on Developer Mode, run as an administrator, or leave the link out with patterns-exclude.';
            throw new errors/* FileStepError */.fV('PERMISSION_DENIED', `Windows does not allow the link ${(0,format/* quote */.hD)(name)}`, { hint, cause });
        }
        if (isDirectory)
            calls/* symlinkSync */.Te(real, link, 'junction');
        else
            (0,changes/* copyAnnounced */.vr)(real, link, onCopy);
    }
}

// EXTERNAL MODULE: ./system/move.js
var move = __webpack_require__(89779);
;// CONCATENATED MODULE: ./engines/archive/unpack/tree-writer.js
// Makes files, links and directories at the places that the guard allows.







/** No setuid, setgid or sticky bit is ever set. */
const PERMISSIONS = 0o777;
const LATEST_TIME = 253_402_300_799;
function create(file, { mode = 0o666 }) {
    return calls/* openSync */.mH(file, 'wx', mode & PERMISSIONS);
}
class TreeWriter {
    guard;
    settings;
    /** Times and modes that have to wait until a directory's content is written. */
    directories = new Map();
    /** Where one name was taken the next most likely is too, and a failed call is costly. */
    wasNameFree = true;
    constructor(guard, settings) {
        this.guard = guard;
        this.settings = settings;
    }
    /** The usual case, without any waiting. False if it has done nothing, and `file` has to. */
    newFile(place, entry, content) {
        let descriptor = -1;
        if (!this.wasNameFree || !this.isMadeAt(place, (file) => (descriptor = create(file, entry))))
            return false;
        try {
            try {
                (0,calls/* writeAt */.HN)(descriptor, content, 0);
                this.setTime(descriptor, entry);
            }
            finally {
                calls/* closeSync */.Qt(descriptor);
            }
        }
        catch (error) {
            calls/* rmSync */.Ds(place, { force: true });
            throw error;
        }
        this.guard.claim(place);
        return true;
    }
    /** `onBytes` hears of content before it is written. */
    async file(place, entry, onBytes) {
        let descriptor = -1;
        const open = (file) => (descriptor = create(file, entry));
        await this.put(place, entry.name, open, async () => {
            try {
                let end = 0;
                await entry.read((chunk, position) => {
                    onBytes(chunk.length);
                    (0,calls/* writeAt */.HN)(descriptor, chunk, position);
                    end = position + chunk.length;
                });
                // A sparse file may end in a hole.
                if (end < (entry.size ?? 0))
                    calls/* ftruncateSync */.S4(descriptor, entry.size);
                this.setTime(descriptor, entry);
            }
            finally {
                calls/* closeSync */.Qt(descriptor);
            }
        });
    }
    directory(relative, entry) {
        const wanted = (entry.mode ?? PERMISSIONS) & PERMISSIONS;
        const real = this.guard.ownDirectory(relative, entry.name, wanted | changes/* OWNER_ALL */.YH);
        const time = this.timeOf(entry);
        const madeWith = this.guard.made.get(real);
        if (madeWith === wanted)
            return void this.directories.set(real, { mode: undefined, time });
        if (madeWith !== undefined) {
            // It has had the umask applied.
            const now = calls/* lstatSync */.Ec(real).mode & 0o7777;
            const mode = now & (wanted | ~PERMISSIONS);
            return void this.directories.set(real, { mode: mode === now ? undefined : mode, time });
        }
        // As in CMake, one that was there keeps its mode, and its time moves on if anything is written into it.
        if (time)
            ifOwner(() => calls/* utimesSync */.NG(real, time, time));
    }
    async symlink(place, entry, target, onCopy) {
        await this.put(place, entry.name, (file) => {
            if (this.settings.platform === 'win32')
                return windowsLink(file, { name: entry.name, target }, this.guard, onCopy);
            calls/* symlinkSync */.Te(target, file);
            const time = this.timeOf(entry);
            if (time)
                calls/* lutimesSync */.$g(file, time, time);
        });
    }
    /** `original` is a regular file. Where there are no hard links, it is copied. */
    async hardLink(place, name, original, onCopy) {
        if (place === original)
            return;
        await this.put(place, name, (file) => (0,changes/* linkOrCopy */.L7)(original, file, onCopy));
    }
    /** The deepest first, because a mode may close the way to what is below. */
    finishDirectories() {
        for (const [real, mode] of this.guard.opened) {
            if (!this.directories.has(real))
                this.directories.set(real, { mode, time: undefined });
        }
        for (const [real, { mode, time }] of [...this.directories].sort(([left], [right]) => right.length - left.length)) {
            // A later entry may have taken its place.
            if (this.guard.hasRemovedDirectory && !lookAt(real)?.isDirectory())
                continue;
            if (time)
                ifOwner(() => calls/* utimesSync */.NG(real, time, time));
            if (mode !== undefined && this.settings.platform !== 'win32')
                ifOwner(() => calls/* chmodSync */.PR(real, mode));
        }
    }
    setTime(descriptor, entry) {
        const time = this.timeOf(entry);
        if (time)
            calls/* futimesSync */.x_(descriptor, time, time);
    }
    timeOf({ mtime }) {
        if (this.settings.touch || mtime === undefined || !(Math.abs(mtime) < LATEST_TIME))
            return undefined;
        // As a number, Node would take a time before 1970 to mean now. A Date has only milliseconds.
        if (mtime <= 0)
            return new Date(mtime * 1000);
        // Node rounds down to the microsecond, which the nearest number may be just short of.
        const microseconds = (mtime % 1) * 1e6;
        return microseconds < Math.round(microseconds) ? mtime * (1 + Number.EPSILON) : mtime;
    }
    /** `make` fails if anything is there, and so follows no link. What is there is replaced only by something whole. */
    async put(place, name, make, fill) {
        let file = place;
        if (!this.isMadeAt(place, make)) {
            this.guard.clear(place, name);
            file = (0,temporary_name/* temporaryNameBeside */.X)(place);
            make(file);
        }
        try {
            await fill?.();
            if (file !== place)
                await (0,move/* moveIntoPlace */.h)(file, place, this.settings.platform);
        }
        catch (error) {
            calls/* rmSync */.Ds(file, { force: true });
            throw error;
        }
        // Renaming a hard link onto another of the same file does nothing.
        if (file !== place && !fill)
            calls/* rmSync */.Ds(file, { force: true });
        this.guard.claim(place);
    }
    isMadeAt(place, make) {
        // Windows creates a new file through a link that leads nowhere, and has other errors for a directory in the way.
        const isTaken = this.settings.platform === 'win32' && lookAt(place) !== undefined;
        return (this.wasNameFree = !isTaken && isMade(() => make(place)));
    }
}

;// CONCATENATED MODULE: ./engines/archive/unpack/unpacker.js
// Takes the entries of any format through selection, limits and the guard to the disk.
















const LONGEST_TARGET = 32 * format/* KIB */.nH;
const ENTRIES_A_TURN = 32;
async function linkTarget(entry) {
    const chunks = [];
    const isInContent = entry.target === undefined && (entry.size ?? 0) <= LONGEST_TARGET;
    if (isInContent)
        await entry.read((chunk) => chunks.push(Buffer.from(chunk)));
    const target = entry.target ?? (0,bytes/* textFromBytes */.B4)(Buffer.concat(chunks));
    if (target === '' || target.includes('\0'))
        throw (0,faults/* damaged */.qM)(`the link ${(0,format/* quote */.hD)(entry.name)} has no valid target`);
    return target;
}
class Unpacker {
    guard;
    settings;
    /** What has been written, below the destination and with `/`. */
    written = new Set();
    bytes = 0;
    allowance;
    writer;
    links = new HardLinks();
    /** On Windows, links wait until it is known what they lead to. */
    lateLinks = new Map();
    isAnyStripped = false;
    sinceTurn = 0;
    constructor(guard, settings) {
        this.guard = guard;
        this.settings = settings;
        this.allowance = new limits/* Allowance */.b(settings);
        this.writer = new TreeWriter(guard, settings);
    }
    async unpack(archive) {
        const { settings } = this;
        try {
            for await (const first of archive.entries((listed) => willWrite(listed, settings))) {
                for (const entry of this.runFrom(first)) {
                    const placed = this.admit(entry);
                    if (placed && !this.writeAtOnce(placed))
                        await this.write(placed);
                }
                // zlib's threads get their next task only from the event loop.
                if (this.sinceTurn >= ENTRIES_A_TURN) {
                    this.sinceTurn = 0;
                    settings.onProgress(this.bytes);
                    await (0,promises_.setImmediate)();
                }
                await (0,cancellation/* checkpoint */.Fn)(settings.signal);
            }
            if (this.links.isAnyWaiting)
                await this.fetchOriginals(archive);
            await this.writeLateLinks();
        }
        finally {
            this.writer.finishDirectories();
        }
        settings.selection.checkAllMatched();
        if (this.isAnyStripped && this.written.size === 0) {
            const hint = `Lower strip-components. ${settings.selection.describeNames()}`;
            throw new errors/* FileStepError */.fV('NO_MATCH', `no entry is left after stripping ${settings.strip} from each name`, {
                hint,
            });
        }
    }
    /** The entries that are at hand, until the event loop is due. Parsing them in one go keeps the processor's caches warm. */
    runFrom(first) {
        const run = [first];
        for (let next = first; (this.sinceTurn += 1) < ENTRIES_A_TURN && (next = next.takeNext?.());)
            run.push(next);
        return run;
    }
    /** Undefined if it is not to be written. */
    admit(entry) {
        const relative = placement(entry, this.settings);
        this.isAnyStripped ||= relative === '' && this.settings.strip > 0;
        this.links.count(entry);
        if (!relative)
            return void this.links.passOver(entry);
        this.allowance.addEntry(entry.size);
        if (this.links.isAnyWaiting)
            this.links.supersede(relative);
        if (entry.type !== 'special')
            return { relative, entry };
        return void this.settings.warn(`${(0,format/* quote */.hD)(entry.name)} is a device or pipe, and was left out`);
    }
    /** Whether it was a directory, or a new file whose content is at hand. */
    writeAtOnce({ relative, entry }) {
        try {
            if (entry.type === 'directory')
                this.writer.directory(relative, entry);
            else if (!this.writeNewFile(relative, entry))
                return false;
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error, `write ${(0,format/* quote */.hD)(relative)}`);
        }
        this.lateLinks.delete(relative);
        this.written.add(relative);
        return true;
    }
    writeNewFile(relative, entry) {
        const { content } = entry;
        if (entry.type !== 'file' || !content)
            return false;
        const place = this.guard.placeOf(relative, entry.name);
        if (!this.writer.newFile(place, entry, content))
            return false;
        this.links.placed(entry, place);
        this.bytes += content.length;
        return true;
    }
    async write({ relative, entry }, isLate = false) {
        this.lateLinks.delete(relative);
        try {
            if (entry.type === 'symlink' && this.settings.platform === 'win32' && !isLate) {
                return void this.lateLinks.set(relative, { relative, entry: { ...entry, target: await linkTarget(entry) } });
            }
            if (!(await this.writeLeaf({ relative, entry })))
                return;
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error, `write ${(0,format/* quote */.hD)(relative)}`);
        }
        this.written.add(relative);
    }
    /** A link may lead to another, so those go first whose target is there. */
    async writeLateLinks() {
        const { guard, lateLinks } = this;
        while (lateLinks.size > 0) {
            const all = [...lateLinks.values()];
            const ready = all.filter(({ relative, entry }) => targetInside(external_node_path_default().join(guard.root, relative), entry.target ?? '', guard));
            for (const link of ready.length > 0 ? ready : all)
                await this.write(link, true);
            await (0,cancellation/* checkpoint */.Fn)(this.settings.signal);
        }
    }
    /** False if it has to wait. */
    async writeLeaf({ relative, entry }) {
        const original = entry.type === 'hardlink' ? this.links.originalOf(entry) : undefined;
        if (typeof original === 'number') {
            this.links.wait(relative, { relative, entry }, original);
            return false;
        }
        const place = this.guard.placeOf(relative, entry.name);
        const onCopy = (size) => this.allowance.addBytes(size);
        if (original !== undefined && lookAt(original)?.isFile())
            await this.writer.hardLink(place, entry.name, original, onCopy);
        else if (entry.type === 'file')
            await this.writer.file(place, entry, (count) => this.countBytes(count, entry));
        else {
            // A hard link to a symbolic link becomes a second one, because some systems would follow the first.
            const target = original ? (0,entries/* readLink */.XF)(original) : await linkTarget(entry);
            await this.writer.symlink(place, entry, target, onCopy);
        }
        this.links.placed(entry, place);
        return true;
    }
    countBytes(count, { size }) {
        if (size === undefined)
            this.allowance.addBytes(count);
        this.settings.onProgress((this.bytes += count));
    }
    /** Reads the archive again, and gives the content that was passed over to the first link that needs it. */
    async fetchOriginals(archive) {
        const waiting = this.links.allWaiting();
        let number = 0;
        for await (const entry of archive.entries(() => true)) {
            const [first, ...others] = waiting.get((number += 1)) ?? [];
            if (!first)
                continue;
            if (entry.type !== 'file' && entry.type !== 'symlink') {
                throw unsafe(first.entry.name, `is a hard link to ${(0,format/* quote */.hD)(entry.name)}, which is not a file`);
            }
            this.allowance.addBytes(entry.size ?? 0);
            await this.write({ relative: first.relative, entry: { ...entry, name: first.entry.name } });
            for (const { relative, entry: link } of others)
                await this.write({ relative, entry: { ...link, target: first.entry.name } });
        }
    }
}

;// CONCATENATED MODULE: ./engines/archive/extract.js
// Extraction as archive-extract and download share it.



















const NAMES_IN_ERROR = 5;
function openInput(input, name) {
    // Without waiting, should it be a pipe.
    const flags = calls/* constants */.AA.O_RDONLY | calls/* constants */.AA.O_NONBLOCK;
    const descriptor = (0,system_errors/* attempt */.CD)(`read ${(0,format/* quote */.hD)(name)}`, () => (0,calls/* openSync */.mH)(input, flags));
    const stats = (0,calls/* fstatSync */.OY)(descriptor);
    if (stats.isFile())
        return { descriptor, start: 0, length: stats.size };
    (0,calls/* closeSync */.Qt)(descriptor);
    const [code, what] = stats.isDirectory()
        ? ['IS_DIRECTORY', 'a directory']
        : ['UNSUPPORTED', 'a pipe or device'];
    throw new errors/* FileStepError */.fV(code, `cannot read ${(0,format/* quote */.hD)(name)}: it is ${what}`, { hint: 'Name an archive file.' });
}
/** A compressed file with no telling extension must not be replaced by its own content. */
function bareNameOf({ input, destination, name = input }, layers) {
    const bare = (0,extensions/* uncompressedName */.o)(external_node_path_default().basename(name), layers);
    return bare === external_node_path_default().basename(input) && external_node_path_default().relative(external_node_path_default().dirname(input), destination) === '' ? `${bare}.out` : bare;
}
async function withArchive(settings, context, work) {
    const { input, name = input, encoding, programsAreBare = false } = settings;
    const bareName = (layers) => settings.bareAs ?? bareNameOf(settings, layers);
    const decodeName = encoding === undefined ? undefined : (0,name_encoding/* nameDecoder */.C5)(encoding);
    // An archive may be read twice.
    const warned = new Set();
    const warn = (message) => {
        if (!warned.has(message))
            context.log.warning(`${name}: ${message}`);
        warned.add(message);
    };
    const spool = new Spool((0,temporary_root/* temporaryRoot */.i)(context.environment), new limits/* Allowance */.b(limitsOf(settings)));
    const file = openInput(input, name);
    try {
        return await (0,pool/* withCodecs */.s0)(0, context.signal, async (pool) => {
            const archive = await openArchive(file, {
                pool,
                spool,
                decodeName,
                warn,
                name: external_node_path_default().basename(name),
                bareName,
                programsAreBare,
            });
            return work(archive, warn).finally(() => archive.close?.());
        });
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        const verb = error.code === 'ARCHIVE_DAMAGED' ? `${(0,format/* quote */.hD)(name)} is damaged` : `cannot extract ${(0,format/* quote */.hD)(name)}`;
        throw error.code === 'ABORTED' ? error : error.with({ message: `${verb}: ${error.message}` });
    }
    finally {
        spool.close();
        (0,calls/* closeSync */.Qt)(file.descriptor);
    }
}
function limitsOf({ maxSize = limits/* DEFAULT_LIMITS */.d.maxSize, maxEntries = limits/* DEFAULT_LIMITS */.d.maxEntries, }) {
    return { maxSize, maxEntries };
}
function selectionOf({ patterns = [], patternsExclude = [], backslashEscapes }, platform) {
    const spell = (pattern) => (backslashEscapes ? pattern : (0,spelling/* slashed */.df)(pattern, platform));
    return new unpack_patterns/* Selection */.L(patterns.map(spell), patternsExclude.map(spell));
}
/** The selected names as the archive has them, those of directories with a final slash. */
function listArchive(settings, context) {
    return withArchive(settings, context, async (archive) => {
        const [selection, allowance] = [selectionOf(settings, context.platform), new limits/* Allowance */.b(limitsOf(settings))];
        const names = [];
        for await (const { name, type, isRestated } of archive.index ?? archive.entries(() => false)) {
            if (isRestated || !selection.has(name))
                continue;
            allowance.addEntry();
            names.push(type === 'directory' && !name.endsWith('/') ? `${name}/` : name);
        }
        selection.checkAllMatched();
        return names;
    });
}
function guardOf(destination, settings) {
    (0,changes/* makeDirectories */.Kb)(destination);
    return new Guard((0,entries/* realPath */.Ye)(destination), settings);
}
function withWritten(error, names, { paths, destination }) {
    const more = names.length > NAMES_IN_ERROR ? ', ...' : '';
    const listed = `${names.slice(0, NAMES_IN_ERROR).map(format/* quote */.hD).join(', ')}${more}`;
    const summary = names.length === 0
        ? 'No entry had been written.'
        : `${(0,format/* countOf */.pq)(names.length, 'entry', 'entries')} had been written to "${destination}": ${listed}`;
    return error.with({ message: `${error.message}\n${summary}`, outputs: { paths, count: paths.length, destination } });
}
function resultOf({ written, bytes }, given, real) {
    // After a symbolic link, ".." cannot be resolved by looking at the path.
    const destination = /[\\/]\.\.(?:[\\/]|$)/.test(given) ? real : external_node_path_default().resolve(given);
    const prefix = external_node_path_default().join(destination, (external_node_path_default()).sep);
    const paths = Array.from(written, (name) => prefix + ((external_node_path_default()).sep === '/' ? name : name.replaceAll('/', (external_node_path_default()).sep)));
    return { paths, destination, size: bytes };
}
function extractArchive(settings, context) {
    const { platform, signal } = context;
    const { input, name = input } = settings;
    return withArchive(settings, context, async (archive, warn) => {
        const progress = context.progress({ label: `Extracting ${name}` });
        const unpacking = {
            ...limitsOf(settings),
            selection: selectionOf(settings, context.platform),
            strip: archive.isBare ? 0 : (settings.stripComponents ?? 0),
            touch: settings.touch ?? false,
            platform,
            signal,
            warn,
            onProgress: (bytes) => progress.update(bytes),
        };
        const declared = checkIndex(archive.index ?? [], unpacking);
        const guard = guardOf(settings.destination, { platform, warn, declared });
        const unpacker = new Unpacker(guard, unpacking);
        const result = () => ({
            ...resultOf(unpacker, settings.destination, guard.root),
            isBare: archive.isBare ?? false,
        });
        try {
            await unpacker.unpack(archive);
            return result();
        }
        catch (error) {
            throw withWritten((0,system_errors/* toFileStepError */.Gl)(error), [...unpacker.written], result());
        }
        finally {
            progress.end();
            if (settings.verbose)
                context.log.group(`Entries of ${name}`, [...unpacker.written]);
        }
    });
}


/***/ }),

/***/ 79418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ nameDecoder),
/* harmony export */   Y: () => (/* binding */ dosPath),
/* harmony export */   dO: () => (/* binding */ codePageDecoder),
/* harmony export */   ed: () => (/* binding */ decodeCp437),
/* harmony export */   gz: () => (/* binding */ refuseDoubtfulBackslash)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96107);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93833);
// The encodings that names in old archives have.





/** The upper halves of the DOS code pages that zip programs use and TextDecoder lacks. */
const DOS_PAGES = {
    437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
        '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
    850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
        '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
};
/** Windows' numbers for encodings that TextDecoder knows by other names. */
const WINDOWS_PAGES = {
    874: 'windows-874',
    932: 'shift_jis',
    936: 'gbk',
    949: 'euc-kr',
    950: 'big5',
    65001: 'utf-8',
};
function dosDecoder(upperHalf = '') {
    return (bytes) => bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => upperHalf.charAt(byte.charCodeAt(0) - 128));
}
/** What the zip format prescribes for names that are not marked as UTF-8. */
const decodeCp437 = dosDecoder(DOS_PAGES[437]);
function undecodable(name, reason, cause) {
    const hint = 'Set encoding to that of the system where the archive was made.';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `the name ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name.toString())} ${reason}`, { hint, cause });
}
function nameDecoder(encoding) {
    const [, page = ''] = /^(?:cp|ibm|windows)?[-_]?(\d+)$/i.exec(encoding) ?? [];
    const decode = DOS_PAGES[page] ? dosDecoder(DOS_PAGES[page]) : (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decoderFor */ .oe)(WINDOWS_PAGES[page] ?? encoding);
    return (bytes) => {
        try {
            return decode(bytes);
        }
        catch (cause) {
            throw undecodable(bytes, `is not ${encoding}`, cause);
        }
    };
}
/** For a code page that an archive states. Undefined if it is not known. */
function codePageDecoder(page) {
    try {
        return nameDecoder(`cp${page}`);
    }
    catch {
        return undefined;
    }
}
/** In Shift JIS, GBK and Big5, the byte of a backslash is also the second half of other characters. */
function refuseDoubtfulBackslash(name) {
    if (/[\x81-\xfe]\\/.test(name.toString('latin1')) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(name)) {
        throw undecodable(name, 'is in an unknown encoding, which leaves in doubt where its directories end');
    }
}
/** A name that has backslashes between its parts. In an unknown encoding, it is kept as bytes. */
function dosPath(name, decode) {
    if (!decode)
        refuseDoubtfulBackslash(name);
    return (decode ?? _system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .textFromBytes */ .B4)(name).replaceAll('\\', '/');
}


/***/ }),

/***/ 66800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ recognise),
/* harmony export */   Gu: () => (/* binding */ HEAD_LENGTH),
/* harmony export */   Qz: () => (/* binding */ isUdfVolume),
/* harmony export */   RN: () => (/* binding */ volumeDescriptors),
/* harmony export */   _R: () => (/* binding */ USUAL_LZMA),
/* harmony export */   nA: () => (/* binding */ isPrimaryVolume),
/* harmony export */   xO: () => (/* binding */ ISO_SECTOR)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69236);
/* harmony import */ var _seven_zip_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3838);
/* harmony import */ var _tar_header_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40976);
// Tells by its start what a file is. Programs and other data hold magic numbers too, so short ones are not enough.




/** How much of a file `recognise` wants to see. A disc image says what it is only after 32 KiB. */
const HEAD_LENGTH = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
const ISO_SECTOR = 2 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
/** The first byte of what all usual LZMA encoders write. */
const USUAL_LZMA = 0x5d;
function matching(pattern) {
    return (head) => pattern.test(head.toString('latin1', 0, 128));
}
function magic(...choices) {
    return (head) => choices.some((hex) => (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .startsWith */ .w1)(head, hex));
}
function isBinaryCpio(head) {
    if (head.length < 28 || !magic('c771', '71c7')(head))
        return false;
    const nameLength = head[0] === 0xc7 ? head.readUInt16LE(20) : head.readUInt16BE(20);
    return nameLength > 1 && head.indexOf(0, 26) === 25 + nameLength;
}
/** The format has no signature, but its header has few likely values. */
function isLzma(head) {
    if (head.length < 14 || head.readUInt8(0) >= 9 * 5 * 5 || head.readUInt8(13) !== 0)
        return false;
    const [dictionary, length] = [head.readUInt32LE(1), head.readBigInt64LE(5)];
    const isRound = dictionary >= 4096 && [1, 3].some((factor) => Number.isInteger(Math.log2(dictionary / factor)));
    return isRound && length >= -1n && length < 2n ** 40n;
}
/** The sectors that describe a disc image, as far as `head` has them. */
function volumeDescriptors(head) {
    const sectors = [];
    for (let at = 16 * ISO_SECTOR; at + ISO_SECTOR <= head.length; at += ISO_SECTOR) {
        if (!/^(?:CD001|BEA01|NSR0[23]|TEA01)/.test(head.toString('latin1', at + 1, at + 6)))
            break;
        sectors.push(head.subarray(at, at + ISO_SECTOR));
    }
    return sectors;
}
/** It states the size of a block in both byte orders. */
function isPrimaryVolume(sector) {
    const blockSize = sector.readUInt16LE(128);
    return (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .startsWith */ .w1)(sector, '01434430303101') && blockSize >= 512 && blockSize === sector.readUInt16BE(130);
}
function isUdfVolume(sector) {
    return sector.toString('latin1', 1, 4) === 'NSR';
}
/** The first that holds decides. */
const SIGNS = [
    // tar has its checksum to go by, while its first name could start like any other format.
    ['tar', _tar_header_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidHeader */ .k7],
    ['gzip', magic('1f8b')],
    ['zstd', (head) => magic('28b52ffd')(head) || /^5.2a4d18/.test(head.toString('hex', 0, 4))],
    ['xz', magic('fd377a585a00')],
    ['bzip2', matching(/^BZh[1-9]/)],
    ['lzip', magic('4c5a495000', '4c5a495001')],
    ['compress', (head) => /^1f9d(?:[08][9a-f]|[19]0)/.test(head.toString('hex', 0, 3))],
    ['zip', magic('504b0304', '504b050600000000', '504b0708504b0304', '504b3030504b0304')],
    ['7z', magic(_seven_zip_format_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE */ .J2)],
    ['rar', magic('526172211a0700', '526172211a070100')],
    ['cab', magic('4d53434600000000')],
    ['rpm', magic('edabeedb03', 'edabeedb04')],
    ['ar', matching(/^!<arch>\n/)],
    ['cpio', matching(/^0707(?:0[12][\dA-Fa-f]{104}|07[0-7]{70})/)],
    ['cpio', isBinaryCpio],
    ['lha', (head) => matching(/^[^\0].-(?:l[hz]|pm)[\da-z]-/s)(head) && (head[20] ?? 4) <= 3],
    ['iso', (head) => volumeDescriptors(head).some(isPrimaryVolume)],
    ['lzma', isLzma],
    ['tar', _tar_header_js__WEBPACK_IMPORTED_MODULE_3__/* .hasTarMagic */ .Zq],
];
function recognise(head) {
    return SIGNS.find(([, test]) => test(head))?.[0];
}


/***/ }),

/***/ 75084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ refuseUnreadArchive),
/* harmony export */   gy: () => (/* binding */ unread),
/* harmony export */   jA: () => (/* binding */ refuseDmg),
/* harmony export */   lj: () => (/* binding */ refuseOtherPackage),
/* harmony export */   y8: () => (/* binding */ notArchive),
/* harmony export */   zd: () => (/* binding */ notTar)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _archive_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1258);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69236);
/* harmony import */ var _impostors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27927);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66800);
// What a file is that is not unpacked.






const FORMATS = 'filestep reads tar, zip, 7z, ar, cpio, rpm, cab, iso, rar and lha, and gzip, bzip2, xz, lzma, lzip, zstd and compress.';
const DMG_TRAILER = 512;
/* eslint-disable no-control-regex */
/** CMake unpacks these, so to give one out as the content of a compressed file would be another result. */
const UNREAD_ARCHIVES = [
    [/^(?:\x04\x22\x4d\x18|\x02\x21\x4c\x18)/, 'compressed with lz4'],
    [/^\x89LZO\0\r\n/, 'compressed with lzop'],
    [/^LRZI\0/, 'compressed with lrzip'],
    [/^GRZipII\0/, 'compressed with grzip'],
    [/^begin(?:-base64)? [0-7]{3,4} \S/, 'uuencoded'],
    [/^xar!\0/, 'a xar archive (.pkg, .xip)'],
    [/^#mtree\b/, 'an mtree list'],
    [/^WARC\/\d+\.\d+\r\n/, 'a WARC archive'],
    [/^070727[\dA-Fa-f]{24}m/, 'a cpio archive in the large format of afio'],
];
const OTHER_PACKAGES = [
    [/^!<thin>\n/, 'a thin ar archive'],
    [/^<(?:bigaf|aiaff)>\n/, 'an ar archive of AIX'],
    [/^RE~\^/, 'a RAR archive from before version 1.5'],
    [/^hsqs.{24}[\x01-\x04]\0/s, 'a SquashFS image'],
    [/^MSWIM\0/, 'a WIM image'],
    [/^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/, 'an MSI package or another compound file'],
];
/* eslint-enable no-control-regex */
function unread(what) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNSUPPORTED', `it is ${what}, which is not supported`, { hint: FORMATS });
}
function refuseAny(signatures, head) {
    const text = head.toString('latin1', 0, 64);
    const [, what] = signatures.find(([start]) => start.test(text)) ?? [];
    if (what !== undefined)
        throw unread(what);
}
function refuseUnreadArchive(head) {
    refuseAny(UNREAD_ARCHIVES, head);
}
function refuseOtherPackage(head) {
    refuseAny(OTHER_PACKAGES, head);
    if ((0,_recognise_js__WEBPACK_IMPORTED_MODULE_5__/* .volumeDescriptors */ .RN)(head).some(_recognise_js__WEBPACK_IMPORTED_MODULE_5__/* .isUdfVolume */ .Qz))
        throw unread('a UDF image');
}
/** Its start is that of its first compressed block, so only its end tells. */
function refuseDmg(file) {
    const isDmg = file.length >= DMG_TRAILER && (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .startsWith */ .w1)((0,_archive_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readRange */ .qX)(file, file.length - DMG_TRAILER), '6b6f6c7900000004');
    if (isDmg)
        throw unread('a dmg disk image');
}
function notArchive(head, size) {
    const { what, hint = FORMATS } = (0,_impostors_js__WEBPACK_IMPORTED_MODULE_4__/* .impostorOf */ .P)(head) ?? {};
    const known = what === undefined ? 'not in a known archive format' : `${what}, not an archive that can be read`;
    const message = size === 0 ? 'it is empty' : `it is ${known} (${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(size)})`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_ARCHIVE', message, { hint });
}
/** `head` starts the content of a compressed file whose name promises a tar. */
function notTar(head) {
    const { what = 'a file', hint = 'To decompress it, give it a name that does not say tar.' } = (0,_impostors_js__WEBPACK_IMPORTED_MODULE_4__/* .impostorOf */ .P)(head) ?? {};
    const message = `it is ${what.replace(/^an?/, 'a compressed')}, not the tar archive that its name promises`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_ARCHIVE', message, { hint });
}


/***/ }),

/***/ 3838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ID: () => (/* binding */ ID),
/* harmony export */   J2: () => (/* binding */ SIGNATURE),
/* harmony export */   J8: () => (/* binding */ METHODS),
/* harmony export */   Mj: () => (/* binding */ HAS_UNIX_MODE),
/* harmony export */   WL: () => (/* binding */ START_HEADER_LENGTH),
/* harmony export */   iB: () => (/* binding */ CODER_FLAGS)
/* harmony export */ });
// The vocabulary of 7z headers. Content is stored in folders: each is one compressed stream of several files.
const SIGNATURE = '377abcaf271c';
const START_HEADER_LENGTH = 32;
const ID = {
    end: 0x00,
    header: 0x01,
    archiveProperties: 0x02,
    mainStreams: 0x04,
    files: 0x05,
    packInfo: 0x06,
    unpackInfo: 0x07,
    subStreams: 0x08,
    size: 0x09,
    crc: 0x0a,
    folder: 0x0b,
    unpackSize: 0x0c,
    streamCount: 0x0d,
    emptyStream: 0x0e,
    emptyFile: 0x0f,
    anti: 0x10,
    name: 0x11,
    mtime: 0x14,
    attributes: 0x15,
    encodedHeader: 0x17,
};
const METHODS = {
    None: '00',
    XZ: '21',
    LZMA: '030101',
    PPMd: '030401',
    GZip: '040108',
    BZip2: '040202',
    Zstd: '04f71101',
    AES: '06f10701',
};
const CODER_FLAGS = { idLength: 0x0f, hasSeveralStreams: 0x10, hasProperties: 0x20 };
/** In the attributes: their high half is a Unix mode. */
const HAS_UNIX_MODE = 0x8000;


/***/ }),

/***/ 24266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ warnOfMissingEnd),
/* harmony export */   o: () => (/* binding */ readTrailer)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69236);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72836);



const LONGEST_TRAILER = 1024 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
/** Reads what follows the end marker of an archive, because the checksum of its compression comes last. */
async function readTrailer(stream, format, { warn }) {
    const start = stream.position;
    let hasMore = false;
    await stream.drain((chunk, position) => {
        hasMore ||= !(0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .isAllZero */ .y3)(chunk);
        if (position - start > LONGEST_TRAILER)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .damaged */ .qM)(`far too much data follows the end of the ${format} archive`);
    });
    if (hasMore)
        warn(`data after the end of the ${format} archive was ignored`);
}
/** Some programs write no end marker. An archive that is cut between two entries looks the same. */
function warnOfMissingEnd(format, { warn }) {
    warn(`the ${format} archive has no end marker: if it was cut short, entries are missing`);
}


/***/ }),

/***/ 84629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Selection)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// CMake's patterns for entries: `*` and `?` match `/` too, and a directory stands for all below it.


const NAMES_IN_HINT = 3;
const TOKEN = /\[([!^]?)((?:\\.|[^\]\\])*)\]|\\(.)|./gsu;
const SET_ITEM = /\\?(.)(?:-\\?(.))?/gsu;
function setTest(items, isNegated) {
    const ranges = [...items.matchAll(SET_ITEM)].map(([, first = '', last = first]) => [first, last]);
    return (character) => ranges.some(([first, last]) => first <= character && character <= last) !== isNegated;
}
/** Doubled and final slashes and `./` mean nothing. */
function tidy(name) {
    return name
        .split('/')
        .filter((part, index) => part !== '.' && (part !== '' || index === 0))
        .join('/');
}
function compile(pattern) {
    return [...tidy(pattern.replace(/^\^/, '')).matchAll(TOKEN)].map(([text, negation, items, escaped]) => {
        if (items !== undefined)
            return setTest(items, negation !== '');
        if (text === '*')
            return text;
        return text === '?' ? () => true : (character) => character === (escaped ?? text);
    });
}
/** Goes back only to the last `*`, so no name can make it slow. */
function matches(tokens, name) {
    let [next, at, afterStar, starEnd] = [0, 0, -1, 0];
    for (;;) {
        const [token, character] = [tokens[next], name[at]];
        if (token === undefined && (character === undefined || character === '/' || next === 0))
            return true;
        if (token === '*')
            [next, afterStar, starEnd] = [next + 1, next + 1, at];
        else if (token && character !== undefined && token(character))
            [next, at] = [next + 1, at + 1];
        else if (afterStar < 0 || starEnd >= name.length)
            return false;
        else
            [next, at, starEnd] = [afterStar, starEnd + 1, starEnd + 1];
    }
}
class Selection {
    included;
    excluded;
    unmatched;
    firstNames = new Set();
    constructor(patterns, exclusions) {
        this.included = patterns.map((pattern) => [pattern, compile(pattern)]);
        this.excluded = exclusions.filter(Boolean).map(compile);
        this.unmatched = new Set(patterns);
    }
    has(name) {
        if (this.firstNames.size < NAMES_IN_HINT)
            this.firstNames.add(name);
        if (this.included.length + this.excluded.length === 0)
            return true;
        const characters = [...tidy(name)];
        const hits = this.included.filter(([, tokens]) => matches(tokens, characters));
        for (const [pattern] of hits)
            this.unmatched.delete(pattern);
        const isIncluded = hits.length > 0 || this.included.length === 0;
        return isIncluded && !this.excluded.some((tokens) => matches(tokens, characters));
    }
    /** A sentence for a hint. */
    describeNames() {
        const names = [...this.firstNames].map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD);
        return names.length === 0 ? 'The archive is empty.' : `The archive starts with ${names.join(', ')}.`;
    }
    /** For when `has` has seen all names. */
    checkAllMatched() {
        if (this.unmatched.size === 0)
            return;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NO_MATCH', `no entry matches ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)([...this.unmatched].map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), 'or')}`, {
            hint: `Patterns start at the top of the archive, before anything is stripped. ${this.describeNames()}`,
        });
    }
}


/***/ })

};
;