"use strict";
exports.id = 5278;
exports.ids = [5278];
exports.modules = {

/***/ 2394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   di: () => (/* binding */ slice),
/* harmony export */   kF: () => (/* binding */ rangeChunks),
/* harmony export */   qX: () => (/* binding */ readRange),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6383);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3044);



function slice({ descriptor, start, length }, offset, count = length - offset) {
    if (offset < 0 || count < 0 || offset + count > length)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .cutShort */ .VV)();
    return { descriptor, start: start + offset, length: count };
}
function fill(bytes, { descriptor, start }) {
    for (let done = 0; done < bytes.length;) {
        const read = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes, done, Math.min(bytes.length - done, 1024 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6), start + done);
        if (read === 0)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .cutShort */ .VV)();
        done += read;
    }
    return bytes;
}
function readRange(range, offset = 0, count = range.length - offset) {
    const part = slice(range, offset, count);
    return fill(Buffer.allocUnsafe(count), part);
}
/** Up to `count` bytes from the start. */
function readHead(range, count) {
    return readRange(range, 0, Math.min(count, range.length));
}
/** A chunk is valid only until the next is taken. */
function* rangeChunks(range) {
    const room = Buffer.allocUnsafe(Math.min(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, range.length));
    for (let offset = 0; offset < range.length; offset += _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6) {
        yield fill(room.subarray(0, range.length - offset), slice(range, offset));
    }
}


/***/ }),

/***/ 7092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   bS: () => (/* binding */ asBuffer),
/* harmony export */   cK: () => (/* binding */ littleEndian),
/* harmony export */   w1: () => (/* binding */ startsWith),
/* harmony export */   xj: () => (/* binding */ ByteStream),
/* harmony export */   y3: () => (/* binding */ isAllZero)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3515);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3044);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4560);



/** Takes bytes by count from chunks of any length. */
class ByteStream {
    signal;
    /** How many bytes have been taken. */
    position = 0;
    rest = Buffer.alloc(0);
    chunks;
    constructor(chunks, signal) {
        this.signal = signal;
        this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    }
    /** The next `count` bytes, or all that are left if those are fewer. They stay in the stream, and are valid only until it is used again. */
    async peek(count) {
        while (this.rest.length < count && (await this.fetch()))
            ;
        return this.rest.subarray(0, count);
    }
    async read(count) {
        if (this.rest.length < count && (await this.peek(count)).length < count)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .cutShort */ .VV)();
        return Buffer.from(this.take(count));
    }
    /** Takes `count` bytes, and gives them to `consume` if there is one. */
    async pass(count, consume) {
        for (let done = 0; done < count;) {
            if (this.rest.length === 0 && !(await this.fetch()))
                throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .cutShort */ .VV)();
            const chunk = this.take(count - done);
            consume?.(chunk, done);
            done += chunk.length;
        }
    }
    /** Reads to the end, where the checksums of compressed streams are. */
    async drain(consume) {
        while (this.rest.length > 0 || (await this.fetch())) {
            const { position } = this;
            consume(this.take(this.rest.length), position);
        }
    }
    async close() {
        await this.chunks.return?.();
    }
    take(count) {
        const bytes = this.rest.subarray(0, count);
        this.rest = this.rest.subarray(bytes.length);
        this.position += bytes.length;
        return bytes;
    }
    async fetch() {
        if ((0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .isPauseDue */ .t2)())
            await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .pause */ .v7)(this.signal);
        // The chunk that the rest is a part of ends here.
        this.rest = Buffer.from(this.rest);
        const next = await this.chunks.next();
        if (next.done)
            return false;
        this.rest = this.rest.length === 0 ? next.value : Buffer.concat([this.rest, next.value]);
        return true;
    }
}
async function collect(chunks) {
    const all = [];
    for await (const chunk of chunks)
        all.push(Buffer.from(chunk));
    const whole = Buffer.concat(all);
    all.forEach(_release_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._);
    return whole;
}
function asBuffer({ buffer, byteOffset, byteLength }) {
    return Buffer.from(buffer, byteOffset, byteLength);
}
function startsWith(bytes, hex) {
    return bytes.toString('hex', 0, hex.length / 2) === hex;
}
const ZEROS = Buffer.alloc(4096);
function isAllZero(bytes) {
    for (let offset = 0; offset < bytes.length; offset += ZEROS.length) {
        const part = bytes.subarray(offset, offset + ZEROS.length);
        if (part.compare(ZEROS, 0, part.length) !== 0)
            return false;
    }
    return true;
}
/** Whole numbers in little-endian order, each with its width in bytes. */
function littleEndian(...fields) {
    const bytes = Buffer.allocUnsafe(fields.reduce((sum, [width]) => sum + width, 0));
    let offset = 0;
    for (const [width, value] of fields) {
        offset = width === 8 ? bytes.writeBigUInt64LE(BigInt(value), offset) : bytes.writeUIntLE(value, offset, width);
    }
    return bytes;
}


/***/ }),

/***/ 7140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FL: () => (/* binding */ GZIP_HEADER),
  iG: () => (/* binding */ bySevenZip),
  oe: () => (/* binding */ decoderFor),
  UD: () => (/* binding */ inflate),
  h2: () => (/* binding */ unzstd)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./archive/archive-file.js
var archive_file = __webpack_require__(2394);
// EXTERNAL MODULE: ./archive/byte-stream.js
var byte_stream = __webpack_require__(7092);
// EXTERNAL MODULE: ./archive/faults.js
var faults = __webpack_require__(3044);
// EXTERNAL MODULE: ./archive/codecs/native.js
var codecs_native = __webpack_require__(8666);
// EXTERNAL MODULE: ./archive/codecs/through.js
var through = __webpack_require__(7148);
;// CONCATENATED MODULE: ./archive/codecs/zstd-frames.js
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
function* zstdFramesOf(file) {
    for (let rest = file; rest.length > 0;) {
        const header = (0,archive_file/* readRange */.qX)(rest, 0, 8);
        const magic = header.readUInt32LE(0);
        if (!isZstdMagic(magic))
            throw (0,faults/* damaged */.qM)('other data follows the compressed stream');
        const frame = isSkippable(magic) ? undefined : frameAt(rest, header);
        if (frame)
            yield frame;
        rest = (0,archive_file/* slice */.di)(rest, frame?.length ?? 8 + header.readUInt32LE(4));
    }
}

;// CONCATENATED MODULE: ./archive/codecs/decode.js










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
        return (0,faults/* cutShort */.VV)();
    const isChecksum = /(?:data|length) check|checksum/.test((0,system_errors/* messageOf */.bD)(error));
    return (0,faults/* damaged */.qM)(`the compressed data ${isChecksum ? 'fails its checksum' : 'is invalid'}`, error);
}
/** Large steps let zlib's thread get ahead while files are written. */
function stepFor({ length }) {
    return { chunkSize: Math.min(format/* MIB */.D6, 8 * length + 16 * format/* KIB */.nH) };
}
async function* throughZlib(stream, range) {
    try {
        yield* (0,through/* through */.s)(stream, (0,archive_file/* rangeChunks */.kF)(range));
    }
    catch (error) {
        throw zlibFault(error);
    }
}
const inflate = (range) => throughZlib(external_node_zlib_default().createInflateRaw(stepFor(range)), range);
async function* gunzip(range) {
    const stream = external_node_zlib_default().createGunzip(stepFor(range));
    yield* throughZlib(stream, range);
    // zlib stops without a word at a zero after a stream. That is right only if all the rest is padding.
    for (const chunk of (0,archive_file/* rangeChunks */.kF)((0,archive_file/* slice */.di)(range, stream.bytesWritten))) {
        if (!(0,byte_stream/* isAllZero */.y3)(chunk))
            throw (0,faults/* damaged */.qM)('other data follows the compressed stream');
    }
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
async function* unzstd(range, pool) {
    if (codecs_native/* nativeZstd */.bx) {
        const params = { [codecs_native/* ZSTD */.yX.windowLogMax]: 31 };
        for (const frame of zstdFramesOf(range)) {
            yield* throughZlib(codecs_native/* nativeZstd */.bx.createZstdDecompress({ ...stepFor(frame), params }), frame);
        }
        return;
    }
    const parts = [...zstdFramesOf(range)].flatMap(withinMemory);
    if (parts.length > 0)
        yield* bySevenZip('zstd', parts, pool);
}
/** The format has no signature, but its header has few likely values. */
function isLzma(head) {
    if (head.length < 14 || head.readUInt8(0) >= 9 * 5 * 5 || head.readUInt8(13) !== 0)
        return false;
    const [dictionary, length] = [head.readUInt32LE(1), head.readBigInt64LE(5)];
    const isRound = dictionary >= 4096 && [1, 3].some((factor) => Number.isInteger(Math.log2(dictionary / factor)));
    return isRound && length >= -1n && length < 2n ** 40n;
}
/** The decoder for a compressed file that starts like this. */
function decoderFor(head) {
    if ((0,byte_stream/* startsWith */.w1)(head, '1f8b'))
        return gunzip;
    if (head.length >= 4 && isZstdMagic(head.readUInt32LE(0)))
        return unzstd;
    if ((0,byte_stream/* startsWith */.w1)(head, 'fd377a585a00'))
        return (range, pool) => bySevenZip('xz', [range], pool);
    if (/^BZh[1-9]/.test(head.toString('latin1', 0, 4)))
        return (range, pool) => bySevenZip('bzip2', [range], pool);
    return isLzma(head) ? (range, pool) => bySevenZip('lzma', [range], pool) : undefined;
}


/***/ }),

/***/ 9488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ distFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A file of dist/. When this runs, it is a part of a CommonJS file in dist/bundle/. */
function distFile(name) {
    // Spelled so that ncc does not take it for a file to copy into the bundle.
    return __dirname.slice(0, __dirname.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)) + 1) + name;
}


/***/ }),

/***/ 5153:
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

/***/ 8666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ compressNatively),
/* harmony export */   G7: () => (/* binding */ compressNativelySync),
/* harmony export */   bx: () => (/* binding */ nativeZstd),
/* harmony export */   yX: () => (/* binding */ ZSTD)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

/** The numbers of ZSTD_cParameter and ZSTD_dParameter. */
const ZSTD = { level: 100, windowLog: 101, checksum: 201, windowLogMax: 100 };
const ZSTD_END_FRAME = 2;
function hasZstd(module) {
    return 'createZstdDecompress' in module;
}
const nativeZstd = hasZstd((node_zlib__WEBPACK_IMPORTED_MODULE_0___default())) ? (node_zlib__WEBPACK_IMPORTED_MODULE_0___default()) : undefined;
/** More than either codec can make of this. */
function roomFor({ length }) {
    return length + (length >>> 7) + 256;
}
function deflateOptions(job, data) {
    const flush = job.isLast ? (node_zlib__WEBPACK_IMPORTED_MODULE_0___default().constants).Z_FINISH : (node_zlib__WEBPACK_IMPORTED_MODULE_0___default().constants).Z_SYNC_FLUSH;
    return { level: job.level, dictionary: job.dictionary, flush, finishFlush: flush, chunkSize: roomFor(data) };
}
function zstdOptions({ level }, data) {
    // A window of 8 MiB, which every decoder takes, wins back most of what is lost by starting each frame afresh.
    const params = { [ZSTD.level]: level, [ZSTD.windowLog]: 23, [ZSTD.checksum]: 1 };
    return { params, flush: ZSTD_END_FRAME, chunkSize: roomFor(data) };
}
function zstd() {
    if (!nativeZstd)
        throw new Error('this Node has no zstd');
    return nativeZstd;
}
/** Runs on libuv's threads in one step, and so gives the same bytes as `compressNativelySync`. */
function compressNatively(job, data) {
    const stream = job.kind === 'deflate'
        ? node_zlib__WEBPACK_IMPORTED_MODULE_0___default().createDeflateRaw(deflateOptions(job, data))
        : zstd().createZstdCompress(zstdOptions(job, data));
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
    return zstd().zstdCompressSync(data, zstdOptions(job, data));
}


/***/ }),

/***/ 5758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IK: () => (/* binding */ INPUT_PIECE),
  s0: () => (/* binding */ withCodecs)
});

// UNUSED EXPORTS: CodecPool

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./archive/byte-stream.js
var byte_stream = __webpack_require__(7092);
// EXTERNAL MODULE: ./archive/release.js
var release = __webpack_require__(4560);
// EXTERNAL MODULE: ./archive/codecs/dist-file.js
var dist_file = __webpack_require__(9488);
// EXTERNAL MODULE: ./archive/codecs/jobs.js
var jobs = __webpack_require__(5153);
// EXTERNAL MODULE: ./archive/codecs/native.js
var codecs_native = __webpack_require__(8666);
;// CONCATENATED MODULE: ./archive/codecs/shared-memory.js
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

;// CONCATENATED MODULE: ./archive/codecs/pool.js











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
        const threads = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 5919, 23));
        if (this.isClosed)
            throw new errors/* FileStepError */.fV('ABORTED', 'cancelled');
        const channel = {
            counters: new Int32Array(new SharedArrayBuffer(8)),
            input: new Uint8Array(new SharedArrayBuffer(INPUT_PIECE)),
        };
        // It inherits no flags from the program that uses the library, and what it might print goes nowhere.
        const options = { workerData: channel, execArgv: [], env: {}, stdout: true, stderr: true };
        const resourceLimits = { maxYoungGenerationSizeMb: 4 };
        const worker = new threads.Worker((0,dist_file/* distFile */.r)('codec-worker.js'), { ...options, resourceLimits });
        // A job hears of errors itself. One that comes after the job was given up must not end the process.
        this.workers.push(worker.on('error', () => undefined));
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
    const pool = new CodecPool(threads, signal);
    try {
        return await work(pool);
    }
    finally {
        await pool.close();
    }
}


/***/ }),

/***/ 7148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ through)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4560);



const CHUNKS_AHEAD = 16;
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

/***/ 3044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NR: () => (/* binding */ encrypted),
/* harmony export */   VV: () => (/* binding */ cutShort),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   qO: () => (/* binding */ unsupported)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
// Readers say what is wrong. Whoever opened the archive adds its name.

function damaged(reason, cause) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_DAMAGED', reason, { hint: 'Download or create the archive again.', cause });
}
function cutShort() {
    return damaged('it is truncated');
}
function encrypted(what) {
    const hint = 'filestep takes no passwords. Use an archive that is not encrypted.';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_ENCRYPTED', `${what} is encrypted`, { hint });
}
function unsupported(reason) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNSUPPORTED', reason, { hint: 'Create the archive again in a more common form.' });
}


/***/ }),

/***/ 4560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ release)
/* harmony export */ });
/**
 * Gives the memory behind `bytes` back, after which no view of it can be used. Left to the garbage collector, spent
 * buffers pile up to several times what is in use.
 */
function release({ buffer }) {
    // Small buffers share their memory with others.
    if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize)
        return;
    const transfer = Reflect.get(buffer, 'transfer');
    if (typeof transfer === 'function')
        transfer.call(buffer, 0);
    // On Node 20, the memory moves to a new object that the next quick collection takes.
    else
        structuredClone(buffer, { transfer: [buffer] });
}


/***/ }),

/***/ 896:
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
/* harmony export */   bR: () => (/* binding */ untilZero),
/* harmony export */   cJ: () => (/* binding */ FIELDS),
/* harmony export */   cX: () => (/* binding */ isPosix),
/* harmony export */   k7: () => (/* binding */ isValidHeader),
/* harmony export */   lf: () => (/* binding */ checksumOf),
/* harmony export */   x8: () => (/* binding */ checkedCount),
/* harmony export */   yR: () => (/* binding */ readText),
/* harmony export */   zv: () => (/* binding */ writeNumber)
/* harmony export */ });
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3044);
// The 512-byte header that all kinds of tar share.

const BLOCK = 512;
const FIELDS = {
    name: [0, 100],
    mode: [100, 8],
    uid: [108, 8],
    gid: [116, 8],
    size: [124, 12],
    mtime: [136, 12],
    checksum: [148, 8],
    type: [156, 1],
    target: [157, 100],
    magic: [257, 8],
    prefix: [345, 155],
};
const POSIX_MAGIC = 'ustar\x0000';
const GNU_MAGIC = 'ustar  \0';
const SPACE = 0x20;
const DIGIT_ZERO = 0x30;
function paddingAfter(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
}
function untilZero(bytes) {
    const end = bytes.indexOf(0);
    return end < 0 ? bytes : bytes.subarray(0, end);
}
function readText(header, [offset, length], decode) {
    const zero = header.indexOf(0, offset);
    return zero === offset
        ? ''
        : decode(header.subarray(offset, zero < 0 ? offset + length : Math.min(zero, offset + length)));
}
/** GNU has another magic, and uses the place of the prefix for other things. */
function isPosix(header) {
    const [offset] = FIELDS.magic;
    return header.toString('latin1', offset, offset + 6) === 'ustar\0';
}
/** Octal, or with the first bit set base 256 in two's complement. NaN if it is neither. */
function parseNumber(header, [offset, length]) {
    const end = offset + length;
    if (header.readUInt8(offset) & 0x80) {
        return Number(BigInt.asIntN(8 * length - 1, BigInt(`0x${header.toString('hex', offset, end)}`)));
    }
    let [at, value] = [offset, 0];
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
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)('a tar header holds an invalid number');
    return value;
}
function readCount(header, field) {
    return checkedCount(parseNumber(header, field));
}
function fitsOctal(value, [, length]) {
    return value >= 0 && value < 8 ** (length - 1);
}
function writeNumber(header, field, value) {
    const [offset, length] = field;
    if (fitsOctal(value, field))
        header.write(value.toString(8).padStart(length - 1, '0'), offset, 'latin1');
    else {
        const marked = BigInt.asUintN(8 * length, BigInt(value)) | (1n << BigInt(8 * length - 1));
        header.write(marked.toString(16), offset, 'hex');
    }
}
/** The sum of all bytes, with spaces for the checksum itself. */
function checksumOf(header) {
    const [offset, length] = FIELDS.checksum;
    let sum = length * SPACE;
    for (let index = 0; index < offset; index += 1)
        sum += header[index] ?? 0;
    for (let index = offset + length; index < BLOCK; index += 1)
        sum += header[index] ?? 0;
    return sum;
}
function isValidHeader(header) {
    if (header.length < BLOCK)
        return false;
    const stated = parseNumber(header, FIELDS.checksum);
    // Some old programs added the bytes as signed numbers.
    return stated === checksumOf(header) || stated === checksumOf(new Int8Array(header.subarray(0, BLOCK)));
}
function hasTarMagic(header) {
    const [offset] = FIELDS.magic;
    return /^ustar(?:\0| {2}\0)/.test(header.toString('latin1', offset, offset + 8));
}


/***/ }),

/***/ 9239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ uncompressedName),
/* harmony export */   v: () => (/* binding */ kindByExtension)
/* harmony export */ });
const COMPRESSED = new Map([
    ['gz', 'GZip'],
    ['bz2', 'BZip2'],
    ['xz', 'XZ'],
    ['lzma', 'LZMA'],
    ['zst', 'Zstd'],
    ['zstd', 'Zstd'],
]);
const COMPRESSED_TAR = new Map([
    ['tgz', 'GZip'],
    ['tbz', 'BZip2'],
    ['tbz2', 'BZip2'],
    ['txz', 'XZ'],
    ['tlz', 'LZMA'],
    ['tzst', 'Zstd'],
]);
const ZIP = ['zip', 'jar', 'war', 'whl', 'nupkg', 'vsix'];
function split(name) {
    const [, stem = name, extension = ''] = /^(.*[^.].*)\.(\w+)$/s.exec(name) ?? [];
    return [stem, extension.toLowerCase()];
}
function kindByExtension(name) {
    const [stem, extension] = split(name);
    if (ZIP.includes(extension))
        return { format: 'zip', compression: 'GZip' };
    if (extension === '7z')
        return { format: '7zip', compression: 'LZMA' };
    if (extension === 'tar')
        return { format: 'paxr', compression: 'None' };
    const compression = COMPRESSED.get(extension) ?? COMPRESSED_TAR.get(extension);
    const isTar = COMPRESSED_TAR.has(extension) || /\.tar$/i.test(stem);
    return compression && { format: isTar ? 'paxr' : 'raw', compression };
}
/** `tool` for `tool.gz`, and `tool.tar` for `tool.tgz`. */
function uncompressedName(name) {
    const [stem, extension] = split(name);
    if (COMPRESSED_TAR.has(extension))
        return `${stem}.tar`;
    return COMPRESSED.has(extension) || extension === '7z' ? stem : name;
}


/***/ })

};
;