"use strict";
exports.id = 320;
exports.ids = [320];
exports.modules = {

/***/ 1258:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ readInto),
/* harmony export */   di: () => (/* binding */ slice),
/* harmony export */   kF: () => (/* binding */ rangeChunks),
/* harmony export */   qX: () => (/* binding */ readRange),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93369);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72836);



function slice({ descriptor, start, length }, offset, count = length - offset) {
    if (offset < 0 || count < 0 || offset + count > length)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .cutShort */ .VV)();
    return { descriptor, start: start + offset, length: count };
}
/** Gives the part of `room` that it has filled. */
function readInto(room, { descriptor, start, length }) {
    const bytes = room.length > length ? room.subarray(0, length) : room;
    for (let done = 0; done < bytes.length;) {
        const read = (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .readSync */ .Wf)(descriptor, bytes, done, Math.min(bytes.length - done, 1024 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6), start + done);
        if (read === 0)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .cutShort */ .VV)();
        done += read;
    }
    return bytes;
}
function readRange(range, offset = 0, count = range.length - offset) {
    const part = slice(range, offset, count);
    return readInto(Buffer.allocUnsafe(count), part);
}
/** Up to `count` bytes from the start. */
function readHead(range, count) {
    return readRange(range, 0, Math.min(count, range.length));
}
/** A chunk is valid only until the next is taken. */
function* rangeChunks(range) {
    const room = Buffer.allocUnsafe(Math.min(_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6, range.length));
    for (let offset = 0; offset < range.length; offset += _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6) {
        yield readInto(room, slice(range, offset));
    }
}


/***/ }),

/***/ 70161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FL: () => (/* binding */ GZIP_HEADER),
  iG: () => (/* binding */ bySevenZip),
  UD: () => (/* binding */ inflate),
  y5: () => (/* binding */ stepFor),
  jw: () => (/* binding */ throughZlib),
  h2: () => (/* binding */ unzstd)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./engines/archive/archive-file.js
var archive_file = __webpack_require__(1258);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/codecs/native.js
var codecs_native = __webpack_require__(70666);
// EXTERNAL MODULE: ./engines/archive/codecs/through.js
var through = __webpack_require__(6316);
;// CONCATENATED MODULE: ./engines/archive/codecs/zstd-frames.js
// Finds the frames of a zstd file. Node's decoder stops after one, and in some versions takes a part of one for all.


const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
const HAS_CHECKSUM = 0x04;
const RUN_LENGTH_BLOCK = 1;
const WINDOW_OFFSET = 5;
function isZstdMagic(magic) {
    return magic === MAGIC || isSkippable(magic);
}
function isSkippable(magic) {
    return magic >>> 4 === 0x184d2a5;
}
function frameAt(rest, header) {
    const flags = header.readUInt8(4);
    const isSingle = (flags & SINGLE_SEGMENT) !== 0;
    const sizeWidth = [Number(isSingle), 2, 4, 8][flags >>> 6] ?? 0;
    let length = WINDOW_OFFSET + Number(!isSingle) + ([0, 1, 2, 4][flags & 3] ?? 0) + sizeWidth;
    for (let isLast = false; !isLast;) {
        const block = (0,archive_file/* readRange */.qX)(rest, length, 3).readUIntLE(0, 3);
        isLast = (block & 1) === 1;
        length += 3 + (((block >>> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : block >>> 3);
    }
    const window = isSingle ? undefined : header.readUInt8(WINDOW_OFFSET);
    return { ...(0,archive_file/* slice */.di)(rest, 0, length + (flags & HAS_CHECKSUM ? 4 : 0)), window };
}
const refuseRest = () => {
    throw (0,faults/* damaged */.qM)(faults/* DATA_FOLLOWS */.e_);
};
function* zstdFramesOf(file, onRest = refuseRest) {
    for (let rest = file; rest.length > 0;) {
        const magic = rest.length < 4 ? 0 : (0,archive_file/* readHead */.zy)(rest, 4).readUInt32LE();
        if (!isZstdMagic(magic))
            return onRest(rest);
        const header = (0,archive_file/* readRange */.qX)(rest, 0, 8);
        const frame = isSkippable(magic) ? undefined : frameAt(rest, header);
        if (frame)
            yield frame;
        rest = (0,archive_file/* slice */.di)(rest, frame?.length ?? 8 + header.readUInt32LE(4));
    }
}

;// CONCATENATED MODULE: ./engines/archive/codecs/decode.js









/** No name and no time, and Unix as the system wherever it is written. */
const GZIP_HEADER = Buffer.from('1f8b0800000000000003', 'hex');
/** 1.5 GiB. WebAssembly has 2 GiB in all. */
const LARGEST_WASM_WINDOW = (20 << 3) | 4;
/** Tells zlib's complaints about data from other failures. */
function zlibFault(error) {
    const code = (0,system_errors/* systemCode */.xU)(error) ?? '';
    if (error instanceof errors/* FileStepError */.fV || !/^Z(?:STD)?_/.test(code))
        return error;
    if (code === 'Z_BUF_ERROR')
        return (0,faults/* cutShort */.VV)(error);
    const isChecksum = /(?:data|length) check|checksum/.test((0,system_errors/* messageOf */.bD)(error));
    return isChecksum ? (0,faults/* failsChecksum */.LF)('the compressed data', error) : (0,faults/* invalidData */.EN)(error);
}
/** Large steps let zlib's thread get ahead while files are written. */
function stepFor({ length }) {
    return { chunkSize: Math.min(512 * format/* KIB */.nH, 8 * length + 16 * format/* KIB */.nH) };
}
async function* throughZlib(stream, range) {
    try {
        yield* (0,through/* through */.s)(stream, (0,archive_file/* rangeChunks */.kF)(range));
    }
    catch (error) {
        throw zlibFault(error);
    }
}
function inflate(range) {
    return throughZlib(external_node_zlib_default().createInflateRaw(stepFor(range)), range);
}
function bySevenZip(type, parts, pool) {
    return pool.stream({ kind: '7-zip decode', type, parts });
}
/** A frame that claims more window than there is memory still decodes, unless it really looks that far back. */
function withinMemory(frame) {
    if ((frame.window ?? 0) <= LARGEST_WASM_WINDOW)
        return [frame];
    return [(0,archive_file/* readRange */.qX)(frame, 0, WINDOW_OFFSET), Buffer.of(LARGEST_WASM_WINDOW), (0,archive_file/* slice */.di)(frame, WINDOW_OFFSET + 1)];
}
async function* unzstd(range, pool, onRest) {
    if (codecs_native/* nativeZstd */.bx) {
        const params = { [codecs_native/* ZSTD */.yX.windowLogMax]: 31 };
        for (const frame of zstdFramesOf(range, onRest)) {
            yield* throughZlib(codecs_native/* nativeZstd */.bx.createZstdDecompress({ ...stepFor(frame), params }), frame);
        }
        return;
    }
    const parts = [...zstdFramesOf(range, onRest)].flatMap(withinMemory);
    if (parts.length > 0)
        yield* bySevenZip('zstd', parts, pool);
}


/***/ }),

/***/ 9393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $_: () => (/* binding */ NOT_YET),
/* harmony export */   Gi: () => (/* binding */ INPUT_LENGTH),
/* harmony export */   yn: () => (/* binding */ UNREAD)
/* harmony export */ });
/** How many pieces of output the main thread has yet to use. */
const UNREAD = 0;
/** How many bytes `input` holds: 0 at the end, NOT_YET while the worker waits. */
const INPUT_LENGTH = 1;
const NOT_YET = -1;


/***/ }),

/***/ 70666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ compressNatively),
/* harmony export */   G7: () => (/* binding */ compressNativelySync),
/* harmony export */   bx: () => (/* binding */ nativeZstd),
/* harmony export */   fg: () => (/* binding */ ZSTD_FLUSH),
/* harmony export */   tf: () => (/* binding */ requireZstd),
/* harmony export */   yX: () => (/* binding */ ZSTD)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

/** The numbers of ZSTD_cParameter and ZSTD_dParameter. */
const ZSTD = {
    level: 100,
    windowLog: 101,
    checksum: 201,
    workers: 400,
    jobSize: 401,
    overlapLog: 402,
    windowLogMax: 100,
};
/** Those of ZSTD_EndDirective. */
const ZSTD_FLUSH = { all: 1, end: 2 };
function hasZstd(module) {
    return 'createZstdDecompress' in module;
}
const nativeZstd = hasZstd((node_zlib__WEBPACK_IMPORTED_MODULE_0___default())) ? (node_zlib__WEBPACK_IMPORTED_MODULE_0___default()) : undefined;
/** More than either codec can make of this, and too much for Node's pool, so that `release` can give it back. */
function roomFor({ length }) {
    return Math.max(length + (length >>> 7) + 256, Buffer.poolSize + 1);
}
function deflateOptions(job, data) {
    const flush = job.isLast ? (node_zlib__WEBPACK_IMPORTED_MODULE_0___default().constants).Z_FINISH : (node_zlib__WEBPACK_IMPORTED_MODULE_0___default().constants).Z_SYNC_FLUSH;
    return { level: job.level, dictionary: job.dictionary, flush, finishFlush: flush, chunkSize: roomFor(data) };
}
function zstdOptions({ level }, data) {
    // A window of 8 MiB, which every decoder takes, wins back most of what is lost by starting each frame afresh.
    const params = { [ZSTD.level]: level, [ZSTD.windowLog]: 23, [ZSTD.checksum]: 1 };
    return { params, flush: ZSTD_FLUSH.end, chunkSize: roomFor(data) };
}
function requireZstd() {
    if (!nativeZstd)
        throw new Error('this Node has no zstd');
    return nativeZstd;
}
/** Runs on libuv's threads in one step, and so gives the same bytes as `compressNativelySync`. */
function compressNatively(job, data) {
    const stream = job.kind === 'deflate'
        ? node_zlib__WEBPACK_IMPORTED_MODULE_0___default().createDeflateRaw(deflateOptions(job, data))
        : requireZstd().createZstdCompress(zstdOptions(job, data));
    return new Promise((resolve, reject) => {
        stream.on('error', reject).once('data', (chunk) => {
            stream.destroy();
            if (chunk.length < roomFor(data))
                resolve(chunk);
            else
                reject(new Error('a compressed block is longer than its bound'));
        });
        stream.end(data);
    });
}
function compressNativelySync(job, data) {
    if (job.kind === 'deflate')
        return node_zlib__WEBPACK_IMPORTED_MODULE_0___default().deflateRawSync(data, deflateOptions(job, data));
    return requireZstd().zstdCompressSync(data, zstdOptions(job, data));
}


/***/ }),

/***/ 3619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IK: () => (/* binding */ INPUT_PIECE),
  s0: () => (/* binding */ withCodecs)
});

// UNUSED EXPORTS: CodecPool

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/archive/byte-stream.js
var byte_stream = __webpack_require__(69236);
// EXTERNAL MODULE: ./engines/archive/release.js
var release = __webpack_require__(26128);
// EXTERNAL MODULE: ./engines/archive/start-thread.js
var start_thread = __webpack_require__(24026);
// EXTERNAL MODULE: ./engines/archive/codecs/jobs.js
var jobs = __webpack_require__(9393);
// EXTERNAL MODULE: ./engines/archive/codecs/native.js
var codecs_native = __webpack_require__(70666);
;// CONCATENATED MODULE: ./engines/archive/codecs/shared-memory.js
/** Memory that workers can read in place. It is used again, because the garbage collector does not see its weight. */
class SharedMemory {
    free = [];
    borrow(size) {
        const index = this.free.findIndex(({ byteLength }) => byteLength >= size);
        // Rounding up makes it fit more often, and pages that stay untouched cost nothing.
        const [memory = new SharedArrayBuffer(2 ** Math.ceil(Math.log2(size)))] = index < 0 ? [] : this.free.splice(index, 1);
        return Buffer.from(memory, 0, size);
    }
    giveBack({ buffer }) {
        this.free.push(buffer);
    }
}

;// CONCATENATED MODULE: ./engines/archive/codecs/pool.js











const LIBUV_THREADS = 4;
/** The longest piece of input that `stream` takes. */
const INPUT_PIECE = format/* MIB */.D6;
function isNative(job) {
    return job.kind === 'deflate' || job.kind === 'zstd';
}
/** Runs codecs off the main thread, at most `threads` at a time. Workers start when they are first needed. */
class CodecPool {
    signal;
    threads;
    memory = new SharedMemory();
    /** libuv's threads alone keep all cores busy, and its queue feeds them without waiting for the main thread. */
    isLibuvEnough;
    workers = [];
    idle = [];
    waiting = [];
    running = 0;
    runningOnLibuv = 0;
    isClosed = false;
    /** 0 threads stands for all cores, and more than those would only cost memory. */
    constructor(threads, signal) {
        this.signal = signal;
        const cores = (0,external_node_os_.availableParallelism)();
        this.threads = Math.min(threads || cores, cores);
        this.isLibuvEnough = cores <= Math.min(this.threads, LIBUV_THREADS);
    }
    async compress(job, block) {
        if (isNative(job) && this.isLibuvEnough)
            return (0,codecs_native/* compressNatively */.$X)(job, block);
        await this.takeTurn();
        const isOnLibuv = isNative(job) && this.runningOnLibuv < LIBUV_THREADS;
        this.runningOnLibuv += Number(isOnLibuv);
        try {
            return await (isOnLibuv ? (0,codecs_native/* compressNatively */.$X)(job, block) : (0,byte_stream/* collect */.Fo)(this.onWorker({ job, block })));
        }
        finally {
            this.runningOnLibuv -= Number(isOnLibuv);
            this.endTurn();
        }
    }
    async *stream(job, input) {
        await this.takeTurn();
        try {
            yield* this.onWorker({ job }, input);
        }
        finally {
            this.endTurn();
        }
    }
    /** Ends all workers, whatever they are doing. */
    async close() {
        this.isClosed = true;
        await Promise.all(this.workers.map((worker) => worker.terminate()));
    }
    async takeTurn() {
        if (this.running < this.threads)
            this.running += 1;
        else
            await new Promise((resolve) => this.waiting.push(resolve));
    }
    endTurn() {
        const next = this.waiting.shift();
        if (next)
            next();
        else
            this.running -= 1;
    }
    async startLane() {
        const channel = {
            counters: new Int32Array(new SharedArrayBuffer(8)),
            input: new Uint8Array(new SharedArrayBuffer(INPUT_PIECE)),
        };
        const worker = await (0,start_thread/* startThread */.B)('codec-worker.js', channel);
        if (this.isClosed) {
            await worker.terminate();
            throw new errors/* FileStepError */.fV('ABORTED', 'cancelled');
        }
        this.workers.push(worker);
        return { ...channel, worker };
    }
    async *onWorker(order, input) {
        (0,cancellation/* throwIfAborted */.Te)(this.signal);
        const lane = this.idle.pop() ?? (await this.startLane());
        const { worker, counters } = lane;
        let isReusable = false;
        try {
            const settings = { signal: this.signal, close: ['exit'] };
            // The worker is ours, and sends nothing else.
            const replies = (0,external_node_events_.on)(worker, 'message', settings);
            worker.postMessage(order);
            for await (const [reply] of replies) {
                if (reply.kind === 'failed')
                    throw new errors/* FileStepError */.fV(reply.code, reply.message, { hint: reply.hint });
                isReusable = reply.kind === 'done';
                if (isReusable)
                    return;
                if (reply.kind === 'output') {
                    yield (0,byte_stream/* asBuffer */.bS)(reply.bytes);
                    (0,release/* release */._)(reply.bytes);
                    Atomics.sub(counters, jobs/* UNREAD */.yn, 1);
                    Atomics.notify(counters, jobs/* UNREAD */.yn);
                }
                else
                    feed(lane, input?.next());
            }
            throw new errors/* FileStepError */.fV('INTERNAL', 'a codec thread ended before its work was done');
        }
        finally {
            if (isReusable)
                this.idle.push(lane);
            else
                await worker.terminate();
        }
    }
}
function feed({ counters, input }, next) {
    const piece = next && !next.done ? next.value : new Uint8Array();
    input.set(piece);
    Atomics.store(counters, jobs/* INPUT_LENGTH */.Gi, piece.length);
    Atomics.notify(counters, jobs/* INPUT_LENGTH */.Gi);
}
/** Runs `work` with a pool, none of whose threads outlives it. */
async function withCodecs(threads, signal, work) {
    (0,release/* keepReleasedMemory */.e)();
    const pool = new CodecPool(threads, signal);
    try {
        return await work(pool);
    }
    finally {
        await pool.close();
    }
}


/***/ }),

/***/ 34827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Tally)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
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

/***/ 6316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ through)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26128);



/** Small files are slower to write than to decode, and large ones faster. More lead costs more in fresh memory than it gains. */
const CHUNKS_AHEAD = 8;
async function feed(stream, input) {
    for (const chunk of input) {
        await new Promise((resolve) => stream.write(chunk, resolve));
        if (stream.destroyed)
            return;
    }
    stream.end();
}
/** Sends chunks through one of zlib's streams, which works ahead on another thread while the caller uses its output. */
async function* through(stream, input) {
    const settings = { close: ['end'], highWaterMark: CHUNKS_AHEAD, lowWaterMark: CHUNKS_AHEAD };
    // Unlike the stream's own iterator, its events do not join waiting chunks by copying them.
    const output = (0,node_events__WEBPACK_IMPORTED_MODULE_0__.on)(stream, 'data', settings);
    // A failure of the input reaches the caller as one of the stream.
    feed(stream, input).catch((error) => stream.destroy(error));
    let last;
    try {
        for await (const [chunk] of output) {
            // zlib goes on writing behind a chunk until it turns to another buffer.
            if (last && last.buffer !== chunk.buffer)
                (0,_release_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._)(last);
            last = chunk;
            yield chunk;
            // zlib's thread gets its next task only from the event loop.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
        }
        if (last)
            (0,_release_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._)(last);
    }
    finally {
        stream.destroy();
    }
}


/***/ }),

/***/ 98005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xv: () => (/* binding */ joinLzma2),
/* harmony export */   bV: () => (/* binding */ splitXzStream),
/* harmony export */   cn: () => (/* binding */ joinXzStreams)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _archive_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1258);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69236);
// The frame around the blocks of an xz stream. Streams of one block each are joined into one, because some readers
// stop after the first stream, and a stream of several blocks is split, so that threads can share it.




/** The stream's header and footer have this length, and its checks are CRC-32. */
const FRAME_LENGTH = 12;
const FLAGS = Buffer.of(0, 1);
const CHECK_LENGTH = 4;
const LONGEST_INDEX = _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const checksumOf = (bytes) => (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .littleEndian */ .cK)([4, (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(bytes)]);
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
function indexAndFooter(records, flags) {
    const listed = Buffer.concat([Buffer.of(0, ...encodeNumber(records.length)), ...records]);
    const index = Buffer.concat([listed, Buffer.alloc(-listed.length & 3)]);
    const footer = Buffer.concat([(0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .littleEndian */ .cK)([4, index.length / 4]), flags]);
    return Buffer.concat([index, checksumOf(index), checksumOf(footer), footer, Buffer.from('YZ')]);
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
    yield indexAndFooter(records, FLAGS);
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
/** Throws a RangeError where the index is malformed. */
function listedBlocks(index) {
    const blocks = [];
    const count = decodeNumber(index, 1);
    for (let at = count.end; blocks.length < count.value;) {
        const unpadded = decodeNumber(index, at);
        const size = decodeNumber(index, unpadded.end);
        blocks.push({ length: 4 * Math.ceil(unpadded.value / 4), size: size.value, record: index.subarray(at, size.end) });
        at = size.end;
    }
    return blocks;
}
/** None unless the file is one stream whose index and footer are exactly as they should be. */
function blocksOf(file, flags) {
    const endLength = 4 * ((0,_archive_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readRange */ .qX)(file, file.length - 8, 4).readUInt32LE() + 1) + FRAME_LENGTH;
    if (endLength > Math.min(LONGEST_INDEX, file.length))
        return [];
    const end = (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readRange */ .qX)(file, file.length - endLength);
    try {
        const blocks = listedBlocks(end);
        const length = blocks.reduce((sum, block) => sum + block.length, FRAME_LENGTH + endLength);
        const records = blocks.map(({ record }) => record);
        return length === file.length && indexAndFooter(records, flags).equals(end) ? blocks : [];
    }
    catch (error) {
        if (error instanceof RangeError)
            return [];
        throw error;
    }
}
/** Pieces of whole blocks, all but the last with `least` bytes of content or more. None if it cannot be split. */
function splitXzStream(file, least) {
    if (file.length < 2 * FRAME_LENGTH)
        return [];
    const flags = (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readRange */ .qX)(file, 6, FLAGS.length);
    const blocks = blocksOf(file, flags);
    const pieces = [];
    let [start, length, size] = [FRAME_LENGTH, 0, 0];
    let records = [];
    for (const block of blocks) {
        records.push(block.record);
        length += block.length;
        size += block.size;
        if (size < least && block !== blocks.at(-1))
            continue;
        pieces.push({
            parts: [(0,_archive_file_js__WEBPACK_IMPORTED_MODULE_2__/* .slice */ .di)(file, 0, FRAME_LENGTH), (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_2__/* .slice */ .di)(file, start, length), indexAndFooter(records, flags)],
            size,
        });
        [start, length, size, records] = [start + length, 0, 0, []];
    }
    return pieces;
}


/***/ }),

/***/ 24026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ startThread)
/* harmony export */ });
/* harmony import */ var _system_dist_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19901);

/** It inherits no flags from the program that uses the library, and what it might print goes nowhere. */
async function startThread(launcher, workerData) {
    const threads = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 75919, 23));
    const options = { workerData, execArgv: [], env: {}, stdout: true, stderr: true };
    const resourceLimits = { maxYoungGenerationSizeMb: 4 };
    // A job hears of errors itself. One that comes after the job was given up must not end the process.
    return new threads.Worker((0,_system_dist_file_js__WEBPACK_IMPORTED_MODULE_0__/* .distFile */ .r)(launcher), { ...options, resourceLimits }).on('error', () => undefined);
}


/***/ }),

/***/ 40976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ parseNumber),
/* harmony export */   D_: () => (/* binding */ GNU_MAGIC),
/* harmony export */   HD: () => (/* binding */ readCount),
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   MD: () => (/* binding */ POSIX_MAGIC),
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   Zq: () => (/* binding */ hasTarMagic),
/* harmony export */   _0: () => (/* binding */ fitsOctal),
/* harmony export */   cJ: () => (/* binding */ FIELDS),
/* harmony export */   cX: () => (/* binding */ isPosix),
/* harmony export */   k7: () => (/* binding */ isValidHeader),
/* harmony export */   lf: () => (/* binding */ checksumOf),
/* harmony export */   x8: () => (/* binding */ checkedCount),
/* harmony export */   yR: () => (/* binding */ readText),
/* harmony export */   zv: () => (/* binding */ writeNumber)
/* harmony export */ });
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96107);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69236);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72836);
// The 512-byte header that all kinds of tar share.



const BLOCK = 512;
const FIELDS = {
    name: { offset: 0, length: 100 },
    mode: { offset: 100, length: 8 },
    uid: { offset: 108, length: 8 },
    gid: { offset: 116, length: 8 },
    size: { offset: 124, length: 12 },
    mtime: { offset: 136, length: 12 },
    checksum: { offset: 148, length: 8 },
    type: { offset: 156, length: 1 },
    target: { offset: 157, length: 100 },
    magic: { offset: 257, length: 8 },
    prefix: { offset: 345, length: 155 },
};
const POSIX_MAGIC = 'ustar\x0000';
const GNU_MAGIC = 'ustar  \0';
const SPACE = 0x20;
const DIGIT_ZERO = 0x30;
function paddingAfter(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
}
/** Without `decode`, as UTF-8. */
function readText(header, { offset, length }, decode) {
    if (header[offset] === 0)
        return '';
    const zero = header.indexOf(0, offset);
    const end = zero < 0 ? offset + length : Math.min(zero, offset + length);
    return decode ? decode(header.subarray(offset, end)) : (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textIn */ .r7)(header, offset, end);
}
/** GNU has another magic, and uses the place of the prefix for other things. */
function isPosix(header) {
    const { offset } = FIELDS.magic;
    return header[offset + 5] === 0 && header.toString('latin1', offset, offset + 5) === 'ustar';
}
/** Octal, or with the first bit set base 256 in two's complement. NaN if it is neither. */
function parseNumber(header, { offset, length }) {
    const end = offset + length;
    if ((header[offset] ?? 0) & 0x80) {
        return Number(BigInt.asIntN(8 * length - 1, BigInt(`0x${header.toString('hex', offset, end)}`)));
    }
    let at = offset;
    let value = 0;
    while (at < end && header[at] === SPACE)
        at += 1;
    for (; at < end; at += 1) {
        const byte = header[at] ?? 0;
        if (byte === 0 || byte === SPACE)
            break;
        if (byte < DIGIT_ZERO || byte > DIGIT_ZERO + 7)
            return NaN;
        value = value * 8 + byte - DIGIT_ZERO;
    }
    return value;
}
function checkedCount(value) {
    if (!Number.isSafeInteger(value) || value < 0)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .damaged */ .qM)('a tar header holds an invalid number');
    return value;
}
function readCount(header, field) {
    return checkedCount(parseNumber(header, field));
}
function fitsOctal(value, { length }) {
    return value >= 0 && value < 8 ** (length - 1);
}
function writeNumber(header, field, value) {
    const { offset, length } = field;
    if (fitsOctal(value, field))
        header.write(value.toString(8).padStart(length - 1, '0'), offset, 'latin1');
    else {
        const marked = BigInt.asUintN(8 * length, BigInt(value)) | (1n << BigInt(8 * length - 1));
        header.write(marked.toString(16), offset, 'hex');
    }
}
/** The sum of all bytes, with spaces for the checksum itself. */
function checksumOf(header) {
    const { offset, length } = FIELDS.checksum;
    const view = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .viewOf */ .du)(header);
    // Four bytes at a time, into two sums of 16 bits, which a block cannot overflow.
    let sums = 0;
    for (let at = 0; at < BLOCK; at += at + 4 === offset ? 4 + length : 4) {
        const word = view.getInt32(at, true);
        sums = (sums + (word & 0xff00ff) + ((word >> 8) & 0xff00ff)) | 0;
    }
    return length * SPACE + (sums & 0xffff) + (sums >>> 16);
}
function isValidHeader(header) {
    if (header.length < BLOCK)
        return false;
    const excess = checksumOf(header) - parseNumber(header, FIELDS.checksum);
    // Some old programs added the bytes as signed numbers.
    return excess === 0 || excess === 0x100 * header.subarray(0, BLOCK).filter(isHighOutsideChecksum).length;
}
function isHighOutsideChecksum(byte, at) {
    const { offset, length } = FIELDS.checksum;
    return byte >= 0x80 && (at < offset || at >= offset + length);
}
function hasTarMagic(header) {
    const { offset } = FIELDS.magic;
    return /^ustar(?:\0| {2}\0)/.test(header.toString('latin1', offset, offset + 8));
}


/***/ }),

/***/ 19901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ distFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);



/** A file of dist/. When this runs, it is a part of a CommonJS file in dist/bundle/. */
function distFile(name) {
    // Spelled so that ncc does not take it for a file to copy into the bundle.
    const file = __dirname.slice(0, __dirname.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)) + 1) + name;
    if ((0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .existsSync */ .mN)(file))
        return file;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNSUPPORTED', `this needs the file ${name} of filestep, which is not beside its code`, {
        hint: 'filestep cannot be bundled into another program. Keep it external, and install it beside the bundle.',
    });
}


/***/ })

};
;