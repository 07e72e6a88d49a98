"use strict";
exports.id = 7903;
exports.ids = [7903];
exports.modules = {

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

/***/ 67903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _jobs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9393);
/* harmony import */ var _native_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70666);
// The codec worker's side of jobs.ts.





const OUTPUT_PIECE = 512 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH;
const USUAL_LEAD = 16 * OUTPUT_PIECE;
class Streams {
    port;
    channel;
    piece = Buffer.allocUnsafeSlow(OUTPUT_PIECE);
    length = 0;
    block;
    mostUnread = 0;
    constructor(port, channel) {
        this.port = port;
        this.channel = channel;
    }
    start({ job, block }) {
        this.mostUnread = Math.ceil((('lead' in job && job.lead) || USUAL_LEAD) / OUTPUT_PIECE);
        this.block = block;
        this.length = 0;
    }
    read = () => {
        const { block } = this;
        if (block) {
            this.block = new Uint8Array();
            return block;
        }
        const { counters, input } = this.channel;
        Atomics.store(counters, _jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .INPUT_LENGTH */ .Gi, _jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .NOT_YET */ .$_);
        this.reply({ kind: 'input wanted' });
        while (Atomics.wait(counters, _jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .INPUT_LENGTH */ .Gi, _jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .NOT_YET */ .$_) === 'ok')
            ;
        return input.subarray(0, Atomics.load(counters, _jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .INPUT_LENGTH */ .Gi));
    };
    write = (bytes) => {
        for (let done = 0; done < bytes.length;) {
            const part = bytes.subarray(done, done + OUTPUT_PIECE - this.length);
            this.piece.set(part, this.length);
            this.length += part.length;
            done += part.length;
            if (this.length === OUTPUT_PIECE)
                this.flush();
        }
    };
    flush() {
        if (this.length === 0)
            return;
        const { counters } = this.channel;
        while (Atomics.wait(counters, _jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .UNREAD */ .yn, this.mostUnread) === 'ok')
            ;
        Atomics.add(counters, _jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .UNREAD */ .yn, 1);
        const isFull = this.length === OUTPUT_PIECE;
        const bytes = isFull ? this.piece : new Uint8Array(this.piece.subarray(0, this.length));
        if (isFull)
            this.piece = Buffer.allocUnsafeSlow(OUTPUT_PIECE);
        this.port.postMessage({ kind: 'output', bytes }, [bytes.buffer]);
        this.length = 0;
    }
    reply(message) {
        this.port.postMessage(message);
    }
}
async function perform(job, streams) {
    switch (job.kind) {
        case 'deflate':
        case 'zstd':
            return streams.write((0,_native_js__WEBPACK_IMPORTED_MODULE_3__/* .compressNativelySync */ .G7)(job, streams.read()));
        case 'zstd wasm':
            return (await Promise.all(/* import() */[__webpack_require__.e(8623), __webpack_require__.e(3031)]).then(__webpack_require__.bind(__webpack_require__, 13031))).compressFrame(job.level, streams);
        case '7-zip encode':
            return (await __webpack_require__.e(/* import() */ 1604).then(__webpack_require__.bind(__webpack_require__, 71604))).encode(job, streams);
        case '7-zip decode':
            return (await __webpack_require__.e(/* import() */ 1604).then(__webpack_require__.bind(__webpack_require__, 71604))).decode(job, streams);
    }
}
async function carryOut(order, streams) {
    try {
        streams.start(order);
        await perform(order.job, streams);
        streams.flush();
        streams.reply({ kind: 'done' });
    }
    catch (error) {
        const { code, message, hint } = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .toFileStepError */ .Gl)(error);
        // What came before the fault shows whose it is.
        streams.flush();
        streams.reply({ kind: 'failed', code, message, hint });
    }
}
function serve() {
    if (!node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort)
        throw new Error('this file is for worker threads only');
    // pool.ts starts the worker with a Channel.
    const streams = new Streams(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort, node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData);
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort.on('message', (order) => void carryOut(order, streams));
}


/***/ })

};
;