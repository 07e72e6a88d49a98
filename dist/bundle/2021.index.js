"use strict";
exports.id = 2021;
exports.ids = [2021,2900];
exports.modules = {

/***/ 8527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ evenBlockSize),
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   ze: () => (/* binding */ compressBlocks)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3515);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4560);
// Cuts a stream into blocks that threads compress side by side. The cuts never depend on the number of threads.


/** There is always a last block, even if it is empty. `allocate` gives the room for each. */
function* blocksOf(chunks, allocate) {
    let room = allocate();
    let length = 0;
    for (const chunk of chunks) {
        for (let done = 0; done < chunk.length;) {
            if (length === room.length) {
                yield { data: room, isLast: false };
                [room, length] = [allocate(), 0];
            }
            const copied = Math.min(room.length - length, chunk.length - done);
            // Into shared memory, `fill` is several times faster than `copy`.
            room.fill(done === 0 ? chunk : chunk.subarray(done), length, length + copied);
            length += copied;
            done += copied;
        }
    }
    yield { data: room.subarray(0, length), isLast: true };
}
/** The size that cuts about `total` bytes into the fewest equal blocks of about `largest` or less. */
function evenBlockSize(total, largest) {
    // A little more, so that a total which was guessed too low leaves no small block over.
    return Math.ceil((1.01 * total) / Math.max(1, Math.ceil(total / largest))) + 1;
}
/** Works on several items at a time, and gives the results in the order of the items. */
async function* inOrder(items, { width, weigh, signal }, start) {
    const started = [];
    let load = 0;
    for (const item of items) {
        const [result, weight] = [start(item), weigh?.(item) ?? 1];
        // A failure is reported when its turn comes.
        result.catch(() => undefined);
        started.push({ result, weight });
        load += weight;
        // Even without a pause, the work may have to pass through the promise queue to reach its thread.
        await ((0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .isPauseDue */ .t2)() ? (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .pause */ .v7)(signal) : Promise.resolve());
        for (let first; load >= width && (first = started.shift()); load -= first.weight)
            yield await first.result;
    }
    for (const { result } of started)
        yield await result;
}
/** At most `width` blocks of `size` are in memory at a time. */
async function* compressBlocks(chunks, { size, width, pool }, compress) {
    const blocks = blocksOf(chunks, () => pool.memory.borrow(size));
    const start = (block) => compress(block).finally(() => pool.memory.giveBack(block.data));
    for await (const compressed of inOrder(blocks, { width, signal: pool.signal }, start)) {
        yield compressed;
        (0,_release_js__WEBPACK_IMPORTED_MODULE_1__/* .release */ ._)(compressed);
    }
}


/***/ }),

/***/ 456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BI: () => (/* binding */ FILE_ENCODERS),
  g8: () => (/* binding */ bzip2Stream),
  Kc: () => (/* binding */ deflate),
  In: () => (/* binding */ levelOf),
  Vw: () => (/* binding */ lzma),
  fj: () => (/* binding */ lzma2),
  uw: () => (/* binding */ lzmaProperties),
  oH: () => (/* binding */ lzmaSettings),
  g1: () => (/* binding */ ppmd),
  dy: () => (/* binding */ ppmdSettings),
  su: () => (/* binding */ stored),
  xz: () => (/* binding */ xz),
  nM: () => (/* binding */ zstdFrame)
});

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./archive/byte-stream.js
var byte_stream = __webpack_require__(7092);
// EXTERNAL MODULE: ./archive/codecs/blocks.js
var blocks = __webpack_require__(8527);
// EXTERNAL MODULE: ./archive/codecs/decode.js + 1 modules
var decode = __webpack_require__(7140);
// EXTERNAL MODULE: ./archive/codecs/native.js
var codecs_native = __webpack_require__(8666);
// EXTERNAL MODULE: ./archive/codecs/pool.js + 1 modules
var codecs_pool = __webpack_require__(5758);
// EXTERNAL MODULE: ./archive/codecs/tally.js
var codecs_tally = __webpack_require__(1099);
// EXTERNAL MODULE: ./archive/codecs/through.js
var through = __webpack_require__(7148);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./archive/codecs/xz-container.js
// Joins xz streams of one block each into one stream, because some readers stop after the first stream.


/** The stream's header and footer have this length, and its checks are CRC-32. */
const FRAME_LENGTH = 12;
const FLAGS = Buffer.of(0, 1);
const CHECK_LENGTH = 4;
const checksumOf = (bytes) => (0,byte_stream/* littleEndian */.cK)([4, (0,external_node_zlib_.crc32)(bytes)]);
function encodeNumber(value) {
    return value < 0x80 ? [value] : [(value % 0x80) | 0x80, ...encodeNumber(Math.floor(value / 0x80))];
}
function decodeNumber(bytes, offset) {
    const byte = bytes.readUInt8(offset);
    if (byte < 0x80)
        return { value: byte, end: offset + 1 };
    const { value, end } = decodeNumber(bytes, offset + 1);
    return { value: value * 0x80 + (byte & 0x7f), end };
}
function onlyBlock(stream) {
    const footer = stream.length - FRAME_LENGTH;
    const index = footer - 4 * (stream.readUInt32LE(footer + 4) + 1);
    const count = stream.readUInt8(index + 1);
    if (count > 1 || !stream.subarray(6, 8).equals(FLAGS))
        throw new Error('7-Zip wrote an unexpected xz stream');
    if (count === 0)
        return undefined;
    const { value: unpadded, end } = decodeNumber(stream, index + 2);
    const record = Buffer.from(stream.subarray(index + 2, decodeNumber(stream, end).end));
    return { bytes: stream.subarray(FRAME_LENGTH, index), unpadded, record };
}
async function* joinXzStreams(streams) {
    yield Buffer.concat([Buffer.from('fd377a585a00', 'hex'), FLAGS, checksumOf(FLAGS)]);
    const records = [];
    for await (const stream of streams) {
        const block = onlyBlock(stream);
        if (!block)
            continue;
        records.push(block.record);
        yield block.bytes;
    }
    const listed = Buffer.concat([Buffer.of(0, ...encodeNumber(records.length)), ...records]);
    const index = Buffer.concat([listed, Buffer.alloc(-listed.length & 3)]);
    const footer = Buffer.concat([(0,byte_stream/* littleEndian */.cK)([4, index.length / 4]), FLAGS]);
    yield Buffer.concat([index, checksumOf(index), checksumOf(footer), footer, Buffer.from('YZ')]);
}
/** The bare LZMA2 data of such streams, as one. Each starts by resetting the dictionary and ends with a zero. */
async function* joinLzma2(streams) {
    for await (const stream of streams) {
        const block = onlyBlock(stream);
        if (block)
            yield block.bytes.subarray(4 * (block.bytes.readUInt8(0) + 1), block.unpadded - CHECK_LENGTH - 1);
    }
    yield Buffer.of(0);
}

;// CONCATENATED MODULE: ./archive/codecs/encode.js
// The compressors. Each takes chunks that are valid only until the next is taken.










const USUAL_LEVELS = { None: 0, GZip: 6, BZip2: 9, LZMA: 6, XZ: 6, Zstd: 3, PPMd: 6 };
const DEFLATE_WINDOW = 32 * format/* KIB */.nH;
const SMALLEST_DICTIONARY = 64 * format/* KIB */.nH;
/** By level, as xz has them: the dictionary in MiB, and how hard the match finder tries. */
const LZMA_LEVELS = [
    [1, 'a=0:mf=hc4:fb=128:mc=8'],
    [2, 'a=0:mf=hc4:fb=273:mc=24'],
    [4, 'a=0:mf=hc4:fb=273:mc=48'],
    [4, 'a=1:mf=bt4:fb=16'],
    [8, 'a=1:mf=bt4:fb=32'],
    [8, 'a=1:mf=bt4:fb=64:mc=24'],
    [16, 'a=1:mf=bt4:fb=64'],
    [32, 'a=1:mf=bt4:fb=64'],
    [64, 'a=1:mf=bt4:fb=64'],
];
function levelOf({ compression, level }) {
    return level || USUAL_LEVELS[compression];
}
/** The power of two that holds `size` bytes, within these bounds. */
function memoryFor(size, largest) {
    return Math.min(largest, 2 ** Math.ceil(Math.log2(Math.max(size, SMALLEST_DICTIONARY))));
}
function lzmaSettings(size, encoding) {
    const [largest, effort] = LZMA_LEVELS[levelOf(encoding) - 1] ?? [8, ''];
    const dictionary = memoryFor(size, largest * format/* MIB */.D6);
    return { dictionary, options: `d=${dictionary}b:${effort}` };
}
/** The five bytes that a decoder needs: the usual lc, lp and pb, and the dictionary. */
function lzmaProperties(size, encoding) {
    return (0,byte_stream/* littleEndian */.cK)([1, 0x5d], [4, lzmaSettings(size, encoding).dictionary]);
}
function ppmdSettings(size, encoding) {
    const level = levelOf(encoding);
    return {
        order: [3, 4, 4, 5, 5, 6, 8, 16, 24, 32][level] ?? 6,
        memory: memoryFor(16 * size, Math.max(16 * format/* MIB */.D6, 2 ** (level + 19))),
    };
}
/** Gathers small chunks and cuts large ones. */
function* pieces({ chunks }, { pool }) {
    const room = pool.memory.borrow(codecs_pool/* INPUT_PIECE */.IK);
    for (const { data } of (0,blocks/* blocksOf */.SH)(chunks, () => room))
        yield data;
    pool.memory.giveBack(room);
}
function inBlocks(input, pool, largest, jobFor) {
    const settings = { size: (0,blocks/* evenBlockSize */.Du)(input.size, largest), width: pool.threads + 1, pool };
    return (0,blocks/* compressBlocks */.ze)(input.chunks, settings, ({ data }) => pool.compress(jobFor(data.length), data));
}
function sevenZipJob(type, size, ...switches) {
    return { kind: '7-zip encode', type, size, switches };
}
async function* stored(input, encoding) {
    for (const piece of pieces(input, encoding)) {
        yield piece;
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(encoding.pool.signal);
    }
}
/** One stream: each block starts with the end of the one before as its dictionary, and ends on a whole byte. */
const deflate = ({ chunks }, encoding) => {
    const { pool } = encoding;
    let next;
    const settings = { size: 512 * format/* KIB */.nH, width: 4 * pool.threads, pool };
    return (0,blocks/* compressBlocks */.ze)(chunks, settings, async ({ data, isLast }) => {
        const dictionary = next;
        if (!isLast)
            next = pool.memory.borrow(DEFLATE_WINDOW).fill(data.subarray(-DEFLATE_WINDOW));
        const compressed = await pool.compress({ kind: 'deflate', level: levelOf(encoding), dictionary, isLast }, data);
        if (dictionary)
            pool.memory.giveBack(dictionary);
        return compressed;
    });
};
async function* gzip({ chunks, size }, encoding) {
    yield decode/* GZIP_HEADER */.FL;
    const tally = new codecs_tally/* Tally */.F();
    yield* deflate({ chunks: tally.of(chunks), size }, encoding);
    yield (0,byte_stream/* littleEndian */.cK)([4, tally.crc], [4, tally.size % 2 ** 32]);
}
const bzip2Job = (size, encoding) => sevenZipJob('bzip2', size, '-mx=5', `-md=${levelOf(encoding) * 100_000}b`);
const bzip2Stream = (input, encoding) => encoding.pool.stream(bzip2Job(input.size, encoding), pieces(input, encoding));
const bzip2Streams = (input, encoding) => inBlocks(input, encoding.pool, 8 * format/* MIB */.D6, (size) => bzip2Job(size, encoding));
const xzStreams = (input, encoding) => {
    const { dictionary, options } = lzmaSettings(input.size, encoding);
    const largest = Math.max(4 * dictionary, 16 * format/* MIB */.D6);
    return inBlocks(input, encoding.pool, largest, (size) => sevenZipJob('xz', size, `-m0=lzma2:${options}`));
};
const xz = (input, encoding) => joinXzStreams(xzStreams(input, encoding));
const lzma2 = (input, encoding) => joinLzma2(xzStreams(input, encoding));
/** Without a header. An end mark is for formats that do not state the length. */
function lzma(input, encoding, hasEndMark = false) {
    const method = `-m0=lzma:${lzmaSettings(input.size, encoding).options}${hasEndMark ? ':eos' : ''}`;
    return encoding.pool.stream(sevenZipJob('7z', input.size, method), pieces(input, encoding));
}
async function* lzmaFile(input, encoding) {
    const unknownLength = Buffer.alloc(8, 0xff);
    yield Buffer.concat([lzmaProperties(input.size, encoding), unknownLength]);
    yield* lzma(input, encoding, true);
}
const ppmd = (input, encoding) => {
    const { order, memory } = ppmdSettings(input.size, encoding);
    return encoding.pool.stream(sevenZipJob('7z', input.size, `-m0=ppmd:o=${order}:mem=${memory}b`), pieces(input, encoding));
};
const zstdFrame = (input, encoding) => {
    const level = levelOf(encoding);
    if (!codecs_native/* nativeZstd */.bx || encoding.isReproducible)
        return encoding.pool.stream({ kind: 'zstd wasm', level }, pieces(input, encoding));
    return (0,through/* through */.s)(codecs_native/* nativeZstd */.bx.createZstdCompress({ params: { [codecs_native/* ZSTD */.yX.level]: level } }), pieces(input, encoding));
};
const zstdFrames = (input, encoding) => {
    const level = levelOf(encoding);
    const kind = codecs_native/* nativeZstd */.bx && !encoding.isReproducible ? 'zstd' : 'zstd wasm';
    // Smaller frames would be a little faster, but make very repetitive input much larger.
    return inBlocks(input, encoding.pool, (level < 10 ? 16 : 32) * format/* MIB */.D6, () => ({ kind, level }));
};
/** For a compressed file of its own, which unlike a member of a zip or 7z may be several streams in a row. */
const FILE_ENCODERS = {
    None: stored,
    GZip: gzip,
    BZip2: bzip2Streams,
    LZMA: lzmaFile,
    XZ: xz,
    Zstd: zstdFrames,
};


/***/ }),

/***/ 1099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Tally)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

/** Counts and checksums what passes through it. */
class Tally {
    size = 0;
    crc = 0;
    add(chunk) {
        // Given an empty buffer, zlib forgets the checksum so far.
        if (chunk.length > 0)
            this.crc = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(chunk, this.crc);
        this.size += chunk.length;
    }
    *of(chunks) {
        for (const chunk of chunks) {
            this.add(chunk);
            yield chunk;
        }
    }
}


/***/ }),

/***/ 2021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./archive/codecs/pool.js + 1 modules
var pool = __webpack_require__(5758);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var core_format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
;// CONCATENATED MODULE: ./archive/sources.js
// Finds and reads what goes into an archive.







/** Windows has no modes, so programs are known by their names. */
function modeOf(name, stats, platform) {
    if (platform !== 'win32')
        return stats.mode & 0o7777;
    if (!stats.isFile())
        return 0o755;
    return (/\.(?:exe|com|bat|cmd)$/i.test(name) ? 0o555 : 0o444) | (stats.mode & 0o200);
}
function sourceOf(file, name, stats, platform) {
    const type = stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'symlink';
    const target = type === 'symlink' ? (0,bytes/* textFromBytes */.B4)((0,external_node_fs_.readlinkSync)((0,bytes/* systemPath */.BX)(file), 'buffer')) : '';
    return {
        path: file,
        name,
        type,
        mode: modeOf(name, stats, platform),
        mtime: stats.mtimeMs / 1000,
        size: type === 'file' ? stats.size : 0,
        uid: stats.uid,
        gid: stats.gid,
        target: platform === 'win32' ? target.replaceAll('\\', '/') : target,
    };
}
function namesIn(directory) {
    const names = (0,external_node_fs_.readdirSync)((0,bytes/* systemPath */.BX)(directory));
    // A replacement character may stand for bytes that are not UTF-8.
    const isExact = !names.some((name) => name.includes('\ufffd'));
    return (0,bytes/* sortByBytes */.n2)(isExact ? names : (0,external_node_fs_.readdirSync)((0,bytes/* systemPath */.BX)(directory), 'buffer').map(bytes/* textFromBytes */.B4));
}
/** A name without the `./` that tar keeps. */
function plainName(name) {
    return name === '.' ? '' : name.replace(/^\.\//, '');
}
class SourceList {
    settings;
    sources = [];
    seen = new Set();
    constructor(settings) {
        this.settings = settings;
    }
    /** Links are not followed, and a name that is already there is not added again. */
    async add(file, name, withContent) {
        const source = this.addOne(file, name);
        if (source?.type === 'directory' && withContent)
            await this.addContent(source);
    }
    async addContent({ path: directory, name }) {
        const prefix = directory.endsWith((external_node_path_default()).sep) ? directory : directory + (external_node_path_default()).sep;
        for (const child of (0,system_errors/* attempt */.CD)(`list "${directory}"`, () => namesIn(directory))) {
            if ((0,cancellation/* isPauseDue */.t2)())
                await (0,cancellation/* pause */.v7)(this.settings.signal);
            const source = this.addOne(prefix + child, `${name}/${child}`);
            if (source?.type === 'directory')
                await this.addContent(source);
        }
    }
    addOne(file, name) {
        const { isLeftOut, warn, platform } = this.settings;
        try {
            const stats = (0,external_node_fs_.lstatSync)((0,bytes/* systemPath */.BX)(file));
            if (isLeftOut(file, stats))
                return undefined;
            if (!stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink()) {
                return void warn(`${(0,core_format/* quote */.hD)(name)} is a device, pipe or socket, and was left out`);
            }
            const source = sourceOf(file, name, stats, platform);
            if (!this.seen.has(plainName(name)))
                this.sources.push(source);
            this.seen.add(plainName(name));
            return source;
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error, `read ${(0,core_format/* quote */.hD)(name)}`);
        }
    }
}
function changed({ name }) {
    const hint = 'Let whatever writes to it finish first, or leave it out with patterns-exclude.';
    return new errors/* FileStepError */.fV('FILE_CHANGED', `${(0,core_format/* quote */.hD)(name)} changed its size while it was read`, { hint });
}
/** `onProgress` hears how many bytes have been read so far. One file at a time can be read. */
function contentReader(onProgress) {
    const buffer = Buffer.allocUnsafeSlow(core_format/* MIB */.D6);
    let total = 0;
    return function* (source) {
        if (source.type !== 'file')
            return;
        let descriptor;
        try {
            descriptor = (0,external_node_fs_.openSync)((0,bytes/* systemPath */.BX)(source.path), 'r');
            for (let left = source.size, isAtEnd = false; !isAtEnd;) {
                // Asking for one byte too many shows whether the file has grown.
                const wanted = Math.min(buffer.length, left + 1);
                const length = (0,external_node_fs_.readSync)(descriptor, buffer, 0, wanted, null);
                if (length > left || (length === 0 && left > 0))
                    throw changed(source);
                left -= length;
                isAtEnd = left === 0 && length < wanted;
                onProgress((total += length));
                yield buffer.subarray(0, length);
            }
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error, `read ${(0,core_format/* quote */.hD)(source.name)}`);
        }
        finally {
            if (descriptor !== undefined)
                (0,external_node_fs_.closeSync)(descriptor);
        }
    };
}

// EXTERNAL MODULE: ./archive/codecs/encode.js + 1 modules
var codecs_encode = __webpack_require__(456);
// EXTERNAL MODULE: ./core/system-calls.js
var system_calls = __webpack_require__(4261);
;// CONCATENATED MODULE: ./archive/output-file.js


/** An archive that is being written. Small pieces are gathered, to spare system calls. */
class OutputFile {
    descriptor;
    position = 0;
    gathered = Buffer.allocUnsafeSlow(256 * core_format/* KIB */.nH);
    gatheredLength = 0;
    constructor(descriptor) {
        this.descriptor = descriptor;
    }
    write(bytes) {
        if (this.gatheredLength + bytes.length > this.gathered.length)
            this.flush();
        if (bytes.length > this.gathered.length)
            (0,system_calls/* writeAt */.H)(this.descriptor, bytes, this.position);
        else
            this.gatheredLength += bytes.copy(this.gathered, this.gatheredLength);
        this.position += bytes.length;
    }
    /** Returns how many bytes that were. */
    async writeAll(chunks) {
        const start = this.position;
        for await (const chunk of chunks)
            this.write(chunk);
        return this.position - start;
    }
    /** Fills in a header once the data after it is known. */
    overwrite(bytes, position) {
        this.flush();
        (0,system_calls/* writeAt */.H)(this.descriptor, bytes, position);
    }
    flush() {
        (0,system_calls/* writeAt */.H)(this.descriptor, this.gathered.subarray(0, this.gatheredLength), this.position - this.gatheredLength);
        this.gatheredLength = 0;
    }
}

// EXTERNAL MODULE: ./archive/tar/header.js
var header = __webpack_require__(896);
;// CONCATENATED MODULE: ./archive/tar/write.js


const TYPE_FLAGS = { file: '0', symlink: '2', directory: '5' };
const NAME_LENGTH = header/* FIELDS */.cJ.name[1];
const ZEROS = Buffer.alloc(2 * header/* BLOCK */.IE);
const NOT_ASCII = /[^\0-\x7f]/;
function write_header(type, magic, names, numbers) {
    const bytes = Buffer.allocUnsafe(header/* BLOCK */.IE).fill(0);
    for (const field of ['name', 'prefix', 'target']) {
        const [offset, length] = header/* FIELDS */.cJ[field];
        names[field]?.copy(bytes, offset, 0, length);
    }
    for (const field of ['mode', 'uid', 'gid', 'size', 'mtime']) {
        (0,header/* writeNumber */.zv)(bytes, header/* FIELDS */.cJ[field], Math.floor(numbers[field]));
    }
    bytes.write(type, header/* FIELDS */.cJ.type[0], 'latin1');
    bytes.write(magic, header/* FIELDS */.cJ.magic[0], 'latin1');
    bytes.write(`${(0,header/* checksumOf */.lf)(bytes).toString(8).padStart(6, '0')}\0 `, header/* FIELDS */.cJ.checksum[0], 'latin1');
    return bytes;
}
/** An entry whose content describes the next one. */
function extension(type, magic, name, content) {
    const numbers = { mode: 0o644, uid: 0, gid: 0, size: content.length, mtime: 0 };
    const padding = ZEROS.subarray(0, (0,header/* paddingAfter */.OQ)(content.length));
    return [write_header(type, magic, { name: Buffer.from(name) }, numbers), content, padding];
}
function gnuHeaders(source, name, target) {
    const long = (type, text) => text.length > NAME_LENGTH ? extension(type, header/* GNU_MAGIC */.D_, '././@LongLink', Buffer.concat([text, Buffer.of(0)])) : [];
    return [
        ...long('K', target),
        ...long('L', name),
        write_header(TYPE_FLAGS[source.type], header/* GNU_MAGIC */.D_, { name, target }, source),
    ];
}
/** Fits a name into the two fields of a plain header, if it can be done. */
function splitName(name) {
    if (name.length <= NAME_LENGTH)
        return { name };
    const slash = name.indexOf('/', name.length - NAME_LENGTH - 1);
    if (slash <= 0 || slash > header/* FIELDS */.cJ.prefix[1] || slash === name.length - 1)
        return undefined;
    return { prefix: name.subarray(0, slash), name: name.subarray(slash + 1) };
}
/** The length at the start of a record counts its own digits. */
function paxRecord(key, value) {
    const rest = Buffer.concat([Buffer.from(` ${key}=`), Buffer.from(value), Buffer.from('\n')]);
    const length = rest.length + String(rest.length + String(rest.length).length).length;
    return Buffer.concat([Buffer.from(String(length)), rest]);
}
function paxHeaders(source, name, target, format) {
    const split = splitName(name);
    const records = [];
    if ((0,bytes/* hasRawBytes */.Cb)(source.name) || (0,bytes/* hasRawBytes */.Cb)(source.target))
        records.push(paxRecord('hdrcharset', 'BINARY'));
    if (!split || NOT_ASCII.test(source.name))
        records.push(paxRecord('path', name));
    if (target.length > NAME_LENGTH || NOT_ASCII.test(source.target))
        records.push(paxRecord('linkpath', target));
    for (const field of ['size', 'uid', 'gid']) {
        if (!(0,header/* fitsOctal */._0)(source[field], header/* FIELDS */.cJ[field]))
            records.push(paxRecord(field, String(source[field])));
    }
    if (format === 'pax' || !(0,header/* fitsOctal */._0)(source.mtime, header/* FIELDS */.cJ.mtime)) {
        records.push(paxRecord('mtime', (Math.floor(source.mtime * 1e6) / 1e6).toFixed(6).replace(/\.?0+$/, '')));
    }
    const main = write_header(TYPE_FLAGS[source.type], header/* POSIX_MAGIC */.MD, { name, ...split, target }, source);
    return records.length > 0 ? [...extension('x', header/* POSIX_MAGIC */.MD, 'PaxHeader', Buffer.concat(records)), main] : [main];
}
function* tarChunks(sources, format, contentOf) {
    for (const source of sources) {
        const name = (0,bytes/* bytesFromText */.FJ)(source.type === 'directory' ? `${source.name}/` : source.name);
        const target = (0,bytes/* bytesFromText */.FJ)(source.target);
        yield* format === 'gnutar' ? gnuHeaders(source, name, target) : paxHeaders(source, name, target, format);
        yield* contentOf(source);
        yield ZEROS.subarray(0, (0,header/* paddingAfter */.OQ)(source.size));
    }
    yield ZEROS;
}
/** About how long the archive will be. */
function estimateTarSize(sources, format) {
    const headers = ({ name }) => (format === 'pax' || name.length > NAME_LENGTH ? 3 : 1);
    return sources.reduce((sum, source) => sum + header/* BLOCK */.IE * (headers(source) + Math.ceil(source.size / header/* BLOCK */.IE)), ZEROS.length);
}

;// CONCATENATED MODULE: ./archive/write-archive.js





/** Leaves nothing of a source but its name, its content and whether its owner may run it. */
function reproducibleSources(sources) {
    const modeOf = ({ type, mode }) => type === 'symlink' ? 0o777 : type === 'directory' || mode & 0o100 ? 0o755 : 0o644;
    // With the lowest character for the separator, a directory is followed at once by its content, as tar expects.
    const keyOf = ({ name }) => name.replaceAll('/', '\0');
    return sources
        .map((source) => ({ key: keyOf(source), source: { ...source, mode: modeOf(source), uid: 0, gid: 0 } }))
        .sort((left, right) => (0,bytes/* compareBytes */.Xo)(left.key, right.key))
        .map(({ source }) => source);
}
function streamOf(sources, format, contentOf) {
    if (format !== 'raw')
        return { chunks: tarChunks(sources, format, contentOf), size: estimateTarSize(sources, format) };
    const [only] = sources;
    return only ? { chunks: contentOf(only), size: only.size } : { chunks: [], size: 0 };
}
/** Creates `file`, which must not exist. */
async function writeArchive(file, sources, { format, contentOf, ...encoding }) {
    const descriptor = (0,external_node_fs_.openSync)((0,bytes/* systemPath */.BX)(file), 'wx');
    try {
        const output = new OutputFile(descriptor);
        if (format === 'zip')
            await (await __webpack_require__.e(/* import() */ 1334).then(__webpack_require__.bind(__webpack_require__, 1334))).writeZip(sources, output, encoding, contentOf);
        else if (format === '7zip') {
            await (await __webpack_require__.e(/* import() */ 4994).then(__webpack_require__.bind(__webpack_require__, 4994))).writeSevenZip(sources, output, encoding, contentOf);
        }
        else {
            const encode = codecs_encode/* FILE_ENCODERS */.BI[encoding.compression];
            if (!encode)
                throw new Error(`${encoding.compression} is for 7zip only`);
            await output.writeAll(encode(streamOf(sources, format, contentOf), encoding));
        }
        output.flush();
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}

// EXTERNAL MODULE: ./core/digest.js
var digest = __webpack_require__(2900);
// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: ./fs/staged-file.js
var staged_file = __webpack_require__(3457);
;// CONCATENATED MODULE: ./commands/archiving/choose-sources.js
// Turns the paths and patterns of archive-create into the list of what is packed.










const leadsOutside = (name) => external_node_path_default().isAbsolute(name) || name.split((external_node_path_default()).sep)[0] === '..';
/** Relative to the working directory. tar keeps a leading `./`, as it does when CMake or GNU tar write it. */
function nameOf(given, { directory }) {
    const file = external_node_path_default().resolve(directory, given);
    let name = external_node_path_default().relative(directory, file);
    // The two may reach the same place by different links.
    if (leadsOutside(name)) {
        const parent = (0,system_errors/* attempt */.CD)(`read ${(0,core_format/* quote */.hD)(given)}`, () => (0,system_calls/* realPathOf */.d)(external_node_path_default().dirname(file)));
        name = external_node_path_default().relative((0,system_calls/* realPathOf */.d)(directory), external_node_path_default().join(parent, external_node_path_default().basename(file)));
    }
    if (leadsOutside(name)) {
        throw new errors/* FileStepError */.fV('UNSAFE_ENTRY', `${(0,core_format/* quote */.hD)(given)} is outside the working directory "${directory}"`, {
            hint: 'Its name in the archive would start with "..". Set working-directory to a directory above all paths.',
        });
    }
    return name === '' ? '.' : (/^\.[\\/]/.test(given) ? './' : '') + name.replaceAll((external_node_path_default()).sep, '/');
}
function outputTest(output) {
    const old = (0,system_errors/* attempt */.CD)(`write "${output}"`, () => (0,external_node_fs_.statSync)((0,bytes/* systemPath */.BX)(output), { throwIfNoEntry: false }));
    return (file, stats) => stats.ino === old?.ino && stats.isFile() && (0,system_calls/* realPathOf */.d)(file) === (0,system_calls/* realPathOf */.d)(output);
}
async function exclusionTest(exclusions, context) {
    if (exclusions.length === 0)
        return () => false;
    const { compilePatterns, MATCHES_DIRECTORY, MATCHES_FILE } = await Promise.all(/* import() */[__webpack_require__.e(2923), __webpack_require__.e(7254)]).then(__webpack_require__.bind(__webpack_require__, 8546));
    const { patterns } = await compilePatterns(exclusions, context);
    const verdicts = new Map();
    /** The index of the last pattern that matches the file or a directory above it. */
    function lastMatch(file, kind) {
        const parent = external_node_path_default().dirname(file);
        if (parent !== file && !verdicts.has(parent))
            verdicts.set(parent, lastMatch(parent, MATCHES_DIRECTORY));
        return Math.max(verdicts.get(parent) ?? -1, patterns.findLastIndex((pattern) => pattern.match(file) & kind));
    }
    return (file, stats) => patterns[lastMatch(external_node_path_default().resolve(file), stats.isDirectory() ? MATCHES_DIRECTORY : MATCHES_FILE)]?.negate === false;
}
async function matchesOf({ patterns }, context) {
    if (patterns.length === 0)
        return [];
    const { findMatches } = await Promise.all(/* import() */[__webpack_require__.e(2923), __webpack_require__.e(475)]).then(__webpack_require__.bind(__webpack_require__, 1863));
    const matches = await findMatches(patterns, { followSymlinks: false }, context);
    const files = matches.map((match) => match.path).filter((file) => external_node_path_default().relative(context.directory, file) !== '');
    if (files.length > 0)
        return files;
    throw new errors/* FileStepError */.fV('NO_MATCH', `nothing in "${context.directory}" matches ${patterns.map(core_format/* quote */.hD).join(', ')}`, {
        hint: 'Check the patterns, and that the step which makes the files has run.',
    });
}
/** The one file of the raw format has no name in the output, so it may be anywhere, or behind a link. */
function rawSource(files, isLeftOut, context) {
    const sources = files.flatMap((given) => {
        const file = (0,locate/* locate */.x)(given, context);
        const stats = (0,system_errors/* attempt */.CD)(`read ${(0,core_format/* quote */.hD)(given)}`, () => (0,external_node_fs_.statSync)((0,bytes/* systemPath */.BX)(file)));
        return isLeftOut(file, stats) ? [] : [{ file, given, stats }];
    });
    if (sources.length > 1 || sources.some(({ stats }) => !stats.isFile())) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'the raw format holds exactly one regular file', {
            hint: 'For a directory or several files, use a tar format: name the output .tar.gz rather than .gz.',
        });
    }
    return sources.map(({ file, given, stats }) => sourceOf(file, given, stats, context.platform));
}
async function walk(paths, matches, isLeftOut, context) {
    const { platform, signal } = context;
    const list = new SourceList({ platform, signal, isLeftOut, warn: (message) => context.log.warning(message) });
    for (const [index, given] of [...paths, ...matches].entries()) {
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(signal);
        // The matches already include the content of directories, less what the patterns exclude.
        await list.add((0,locate/* locate */.x)(given, context), nameOf(given, context), index < paths.length);
    }
    return list.sources;
}
async function chooseSources(options, format, output, context) {
    const [isOutput, isExcluded] = [outputTest(output), await exclusionTest(options.patternsExclude, context)];
    const isLeftOut = (file, stats) => isOutput(file, stats) || isExcluded(file, stats);
    const [paths, matches] = [options.paths.filter(Boolean), await matchesOf(options, context)];
    const sources = format === 'raw'
        ? rawSource([...paths, ...matches], isLeftOut, context)
        : await walk(paths, matches, isLeftOut, context);
    if (sources.length === 0) {
        const hint = 'An archive leaves out itself, what patterns-exclude matches, and devices, pipes and sockets.';
        throw new errors/* FileStepError */.fV('NO_MATCH', 'nothing is left to pack', { hint });
    }
    if (format !== 'zip' && format !== '7zip')
        return sources;
    return sources.map((source) => ({ ...source, name: plainName(source.name) })).filter(({ name }) => name !== '');
}

;// CONCATENATED MODULE: ./commands/archiving/entry-time.js


/** 1980-01-01, the earliest that zip can store. */
const REPRODUCIBLE_TIME = 315_532_800;
const LATEST_TIME = 253_402_300_799;
const DAY = 86_400;
const UNITS = { sec: 1, min: 60, hou: 3600, day: DAY, wee: 7 * DAY };
const DAYS_FROM_NOW = { now: 0, today: 0, yesterday: -1, tomorrow: 1 };
const ZONE_HOURS = {
    ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
    ...{ edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 },
};
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MONTH = `(?<month>${MONTHS.join('|')})[a-z]*\\.?`;
const CLOCK = /(?:(?<=\d)t|\b)(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?|(?= ?[ap]m)) ?([ap]m)?(?: ?(?:utc|gmt)?([-+])(\d\d):?(\d\d)?)?/;
const ZONE = new RegExp(`(?<![a-z])(?:${Object.keys(ZONE_HOURS).join('|')})\\b`);
const DATES = [
    /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)$/,
    /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
    /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/,
    new RegExp(`^(?<day>\\d\\d?)[- ]${MONTH}[- ](?<year>\\d{4})$`),
    new RegExp(`^${MONTH} (?<day>\\d\\d?) (?<year>\\d{4})$`),
];
function parseRelative(text) {
    const [, count, unit = '', ago] = /^([-+]?\d+) ?(sec(?:ond)?|min(?:ute)?|hour|day|week)s?( ago)?$/.exec(text) ?? [];
    const seconds = Number(count) * (UNITS[unit.slice(0, 3)] ?? NaN) * (ago ? -1 : 1);
    const shift = Object.hasOwn(DAYS_FROM_NOW, text) ? (DAYS_FROM_NOW[text] ?? 0) * DAY : seconds;
    return Number.isNaN(shift) ? undefined : Math.floor(Date.now() / 1000) + shift;
}
/** A date, perhaps with a time of day and a zone, in any order. NaN if it is none. */
function parseDate(text, isUtc) {
    const [, hours = '0', minutes = '0', seconds = '0', half, sign, zoneHours, zoneMinutes = '0'] = CLOCK.exec(text) ?? [];
    const withoutClock = text.replace(CLOCK, ' ');
    const [zone = ''] = ZONE.exec(withoutClock) ?? [];
    const rest = withoutClock.replace(ZONE, ' ').replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '');
    const date = rest.replace(/[ ,]+/g, ' ').trim();
    const { year, month = '', day } = DATES.map((form) => form.exec(date)?.groups).find(Boolean) ?? {};
    const monthIndex = MONTHS.includes(month) ? MONTHS.indexOf(month) : Number(month) - 1;
    const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
    const fields = [Number(year), monthIndex, Number(day), hour, Number(minutes), Number(seconds)];
    const asUtc = new Date(Date.UTC(...fields));
    // A field that is out of range spills into the next.
    if (asUtc.getUTCMonth() !== monthIndex || asUtc.getUTCHours() !== hour || asUtc.getUTCMinutes() !== fields[4])
        return NaN;
    const offset = sign ? Number(`${sign}1`) * (Number(zoneHours) + Number(zoneMinutes) / 60) : ZONE_HOURS[zone];
    if (offset === undefined && !isUtc)
        return new Date(...fields).getTime() / 1000;
    return Math.round(asUtc.getTime() / 1000 - 3600 * (offset ?? 0));
}
function checked(seconds, name, written, form) {
    if (seconds >= -DAY && seconds <= LATEST_TIME)
        return seconds;
    throw new errors/* FileStepError */.fV('INVALID_OPTION', `${name} is ${(0,core_format/* quote */.hD)(written)}: expected ${form}`);
}
/** In seconds. A time without a zone is local, but for a reproducible archive, where it is UTC. */
function entryTime(mtime, isReproducible, environment) {
    if (mtime !== undefined) {
        const text = mtime.trim().toLowerCase();
        const seconds = /^@\d+$/.test(text)
            ? Number(text.slice(1))
            : (parseRelative(text) ?? parseDate(text, isReproducible));
        return checked(seconds, 'mtime', mtime, 'a time from 1970 on, such as "2024-05-01 12:00:00 UTC" or "@1714564800"');
    }
    const epoch = environment.SOURCE_DATE_EPOCH?.trim();
    if (!epoch)
        return isReproducible ? REPRODUCIBLE_TIME : undefined;
    return checked(/^\d+$/.test(epoch) ? Number(epoch) : NaN, 'SOURCE_DATE_EPOCH', epoch, 'a number of seconds since 1970');
}

// EXTERNAL MODULE: ./commands/archiving/extensions.js
var extensions = __webpack_require__(9239);
;// CONCATENATED MODULE: ./commands/archiving/archive-create.js












function kindOf({ format, compression, output }, { dialect, log }) {
    const named = dialect === 'plain' ? (0,extensions/* kindByExtension */.v)(external_node_path_default().basename(output)) : undefined;
    if (named && !format && !compression)
        return named;
    const chosen = compression ?? (format === 'zip' ? 'GZip' : format === '7zip' ? 'LZMA' : 'None');
    const kind = {
        format: format ?? 'paxr',
        compression: chosen === 'Deflate' ? 'GZip' : chosen === 'LZMA2' ? 'XZ' : chosen,
    };
    const outside = (of) => (of.format.endsWith('zip') ? of.format : of.compression);
    if (named && outside(named) !== outside(kind)) {
        const actual = `format ${kind.format} with compression ${kind.compression}`;
        log.warning(`${(0,core_format/* quote */.hD)(output)} will have ${actual}, which its name does not suggest. Set both options, or neither.`);
    }
    return kind;
}
function checkOptions(options, { format, compression }) {
    const { paths, patterns, compressionLevel } = options;
    if (!paths.some(Boolean) && patterns.length === 0) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'paths or patterns is required: expected the files to pack');
    }
    if (compression === 'PPMd' && format !== '7zip') {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', `PPMd compression is for the 7zip format only, not ${format}`);
    }
    if (options.compression === 'None' && compressionLevel !== undefined) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'a compression level is set, but the compression is None');
    }
    const highest = compression === 'Zstd' && format !== 'zip' ? 19 : 9;
    if (compressionLevel !== undefined && compressionLevel > highest) {
        const expected = `expected 0 to ${highest} for ${compression} in ${format}`;
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `the compression level is ${compressionLevel}: ${expected}`);
    }
}
async function pack(file, sources, kind, options, context) {
    const total = sources.reduce((sum, { size }) => sum + size, 0);
    const progress = context.progress({ label: `Packing ${options.output}`, total });
    const contentOf = contentReader((bytes) => progress.update(bytes));
    const settings = { ...kind, level: options.compressionLevel ?? 0, isReproducible: options.reproducible, contentOf };
    try {
        await (0,pool/* withCodecs */.s0)(options.threads, context.signal, (pool) => writeArchive(file, sources, { ...settings, pool }));
    }
    finally {
        progress.end();
    }
    return (0,digest.digestFile)(file, 'SHA256', context.signal);
}
async function run(options, context) {
    const kind = kindOf(options, context);
    checkOptions(options, kind);
    const mtime = entryTime(options.mtime, options.reproducible, context.environment);
    const output = (0,locate/* locate */.x)(options.output, context);
    // The list is complete before the first byte is written, so the new archive cannot be on it.
    const found = await chooseSources(options, kind.format, output, context);
    const dated = mtime === undefined ? found : found.map((source) => ({ ...source, mtime }));
    const sources = options.reproducible ? reproducibleSources(dated) : dated;
    const { digest, size } = await (0,staged_file/* withStagedFile */.j)(output, context, (file) => pack(file, sources, kind, options, context));
    const [hash, entries] = [digest.toString('hex'), (0,core_format/* countOf */.pq)(sources.length, 'entry', 'entries')];
    if (options.verbose)
        context.log.group(`Entries of ${options.output}`, sources.map(({ name }) => name));
    context.log.info(`Packed ${entries} into ${options.output} (${(0,core_format/* formatSize */.Xq)(size)})`);
    context.report({ subject: options.output, size, digest: hash, source: entries });
    return { path: output, hash, size, count: sources.length };
}


/***/ }),

/***/ 2900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   readChunks: () => (/* binding */ readChunks),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6478);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3501);
/* harmony import */ var _cancellation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3515);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6383);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7757);







function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerCaseName */ .NC)(algorithm));
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_format_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6));
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file), 'r');
        for (let size = 0;;) {
            if ((0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .isPauseDue */ .t2)())
                await (0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .pause */ .v7)(signal);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, chunk, 0, chunk.length, null);
            if (length === 0)
                return size;
            consume(chunk.subarray(0, length));
            size += length;
        }
    }
    catch (error) {
        throw (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await readChunks(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
}


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ writeAt),
/* harmony export */   d: () => (/* binding */ realPathOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
// File calls that several engines need in the same form. They throw Node's own errors.


/** One call may write only a part. A `position` of null writes where the file stands. */
function writeAt(descriptor, bytes, position) {
    for (let done = 0; done < bytes.length;) {
        done += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
    }
}
/** Names that are not UTF-8 are kept exactly. */
function realPathOf(file) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file), 'buffer'));
}


/***/ }),

/***/ 5741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    const unique = `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${unique}.tmp` });
}


/***/ }),

/***/ 4422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   Md: () => (/* binding */ isAbsence),
/* harmony export */   OZ: () => (/* binding */ lineage),
/* harmony export */   Rs: () => (/* binding */ leadsTo),
/* harmony export */   Vh: () => (/* binding */ linkDestination),
/* harmony export */   WO: () => (/* binding */ existingEntry),
/* harmony export */   XF: () => (/* binding */ readLink),
/* harmony export */   Yb: () => (/* binding */ MOST_LINKS),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   to: () => (/* binding */ targetAt),
/* harmony export */   vN: () => (/* binding */ existingTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2214);
// Questions about what is on the disk. All take and give lossless names (core/bytes.ts).






/** As many as Linux follows. */
const MOST_LINKS = 40;
/** Whether a system error, or the FileStepError made of one, says that a path leads nowhere. */
function isAbsence(error) {
    const codes = [error, error instanceof Error && error.cause].map(_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU);
    return codes.some((code) => code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP');
}
function describe(file, stats) {
    return {
        type: (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .typeOf */ .Q)(stats),
        mode: Number(stats.mode) & 0o7777,
        size: Number(stats.size),
        modified: Number(stats.mtimeNs / 1000n),
        accessed: Number(stats.atimeNs / 1000n),
        // Some network drives give no file a number.
        identity: stats.ino === 0n ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file) : `${stats.dev}:${stats.ino}`,
        hardLinks: Number(stats.nlink),
    };
}
function inspect(file, stat) {
    try {
        const stats = stat((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true, throwIfNoEntry: false });
        return stats && describe(file, stats);
    }
    catch (error) {
        if (isAbsence(error))
            return undefined;
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
}
/** What has this name, which may be a symbolic link. */
function entryAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync);
}
/** What this name leads to. */
function targetAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync);
}
/** As `targetAt`, but a path that leads nowhere is an error. `action` completes "cannot ...". */
function existingTarget(file, action) {
    return describe(file, (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true })));
}
/** As `entryAt`, but a name that nothing has is an error. */
function existingEntry(file, action) {
    return entryAt(file) ?? existingTarget(file, action);
}
function isSame(left, right) {
    return left !== undefined && left.identity === right?.identity;
}
function realPath(file) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`resolve "${file}"`, () => (0,_core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .d)(file));
}
function readLink(link) {
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`read the link "${link}"`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(link), 'buffer')));
}
/** Not `path.join`, which would drop a `..` that follows a symbolic link. */
function childPath(directory, name) {
    return directory.endsWith('/') || directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) ? directory + name : `${directory}/${name}`;
}
/** Where a symbolic link with this target leads in one step. */
function linkDestination(link, target) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(target) ? target : childPath(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link), target);
}
/** Whether two paths spell one name in one directory. Two hard links do not. */
function isSameName(left, right) {
    const entry = entryAt(left);
    if (!isSame(entry, entryAt(right)))
        return false;
    if (entry?.type === 'directory' || entry?.hardLinks === 1)
        return true;
    const isAlike = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(left).toLowerCase() === node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(right).toLowerCase();
    return isAlike && isSame(targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(left)), targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(right)));
}
/** Whether `start` is `name`, or a chain of symbolic links that `name` is a part or the end of. */
function leadsTo(start, name) {
    for (let [current, hops] = [start, 0]; hops < MOST_LINKS; hops += 1) {
        if (isSameName(current, name))
            return true;
        if (entryAt(current)?.type !== 'symlink')
            break;
        current = linkDestination(current, readLink(current));
    }
    return false;
}
/** A path and each directory above it, by the text alone. */
function lineage(file) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
    return parent === file ? [file] : [file, ...lineage(parent)];
}


/***/ }),

/***/ 2214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ listDirectory),
/* harmony export */   Q: () => (/* binding */ typeOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7757);



function typeOf(entry) {
    if (entry.isFile())
        return 'file';
    return entry.isDirectory() ? 'directory' : entry.isSymbolicLink() ? 'symlink' : 'special';
}
/** What a directory holds, without a stat call for each name. Names that are not UTF-8 are kept exactly. */
function listDirectory(directory) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`list "${directory}"`, () => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true });
        // A replacement character may stand for bytes that are not UTF-8.
        if (!entries.some(({ name }) => name.includes('\ufffd'))) {
            return entries.map((entry) => ({ name: entry.name, type: typeOf(entry) }));
        }
        const exact = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true, encoding: 'buffer' });
        return exact.map((entry) => ({ name: (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(entry.name), type: typeOf(entry) }));
    });
}


/***/ }),

/***/ 5114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The absolute path that the system would use for a name in the working directory. Unlike `path.resolve`, it keeps a
 * final slash and, but on Windows, `..`: after a symbolic link, that leads to the parent of the link's target.
 */
function locate(name, { directory, platform }) {
    if (platform === 'win32')
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, name) + (/[^\\/:][\\/]+$/.test(name) ? '\\' : '');
    const joined = name.startsWith('/') ? name : `${directory}/${name}`;
    return joined.replace(/\/(?:\.?\/)+/g, '/');
}


/***/ }),

/***/ 3457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ renameIntoPlace),
/* harmony export */   j: () => (/* binding */ withStagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5741);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);







const WINDOWS_RENAME_TRIES = 10;
/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file) {
    let current = file;
    for (let hops = 0; hops < _entries_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_LINKS */ .Yb && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current), { throwIfNoEntry: false })?.isSymbolicLink(); hops += 1) {
        current = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(current, (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(current));
    }
    return current;
}
/** On Windows a virus scanner may hold a new file for a moment. */
async function renameIntoPlace(from, to, platform) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(to));
        }
        catch (error) {
            const isHeld = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) ?? '');
            if (!isHeld || tries === WINDOWS_RENAME_TRIES)
                throw error;
            await new Promise((resolve) => setTimeout(resolve, 50 * tries));
        }
    }
}
function checkReplaceable(target, stats) {
    if (stats?.isDirectory() || target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot write "${target}": it is a directory`, { hint: 'Name a file.' });
    }
    if (stats && !stats.isFile()) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot replace "${target}": it is a device, pipe or socket`, {
            hint: 'Name a regular file.',
        });
    }
}
/** Removes `directory` and its parents up to `top`, stopping at one that another job has begun to use. */
function removeEmptyParents(directory, top) {
    try {
        for (let current = directory; current.length >= top.length; current = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current));
    }
    catch {
        // What is not empty stays.
    }
}
/**
 * Makes a file appear whole or not at all. `write` creates it under a temporary name beside `target`, which is then
 * renamed. If `write` throws, the old file stays, and the temporary file and the directories made for it go.
 * A symbolic link at `target` stays too: the file it points to is replaced.
 */
async function withStagedFile(target, { platform, mode }, write) {
    const action = `write "${target}"`;
    const old = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(target), { throwIfNoEntry: false }));
    checkReplaceable(target, old);
    const file = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => finalTarget(target));
    const firstMade = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)), { recursive: true }));
    const temporary = (0,_core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(file);
    try {
        const result = await write(temporary);
        const finalMode = mode ?? (old && old.mode & 0o777);
        if (finalMode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), finalMode);
        await renameIntoPlace(temporary, file, platform);
        return result;
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), { force: true });
        if (firstMade !== undefined)
            removeEmptyParents(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), firstMade.replace(/^\\\\\?\\/, ''));
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, action);
    }
}


/***/ })

};
;