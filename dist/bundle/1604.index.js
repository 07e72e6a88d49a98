"use strict";
exports.id = 1604;
exports.ids = [1604];
exports.modules = {

/***/ 69236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   bR: () => (/* binding */ untilZero),
/* harmony export */   bS: () => (/* binding */ asBuffer),
/* harmony export */   cK: () => (/* binding */ littleEndian),
/* harmony export */   du: () => (/* binding */ viewOf),
/* harmony export */   w1: () => (/* binding */ startsWith),
/* harmony export */   xj: () => (/* binding */ ByteStream),
/* harmony export */   y3: () => (/* binding */ isAllZero)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72836);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26128);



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
    /** The bytes that can be taken without waiting. */
    get atHand() {
        return this.rest;
    }
    /** Drops `count` of the bytes that are at hand. */
    advance(count) {
        this.rest = this.rest.subarray(count);
        this.position += count;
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
    /** Drops `count` bytes, or all that are left if those are fewer. */
    async skip(count) {
        if (this.rest.length < count)
            await this.peek(count);
        this.take(count);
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
        this.advance(bytes.length);
        return bytes;
    }
    async fetch() {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(this.signal);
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
/** Until V8 has optimised a loop, a view reads numbers several times faster than a Buffer does. */
function viewOf(bytes) {
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
function startsWith(bytes, hex) {
    return bytes.toString('hex', 0, hex.length / 2) === hex;
}
function untilZero(bytes) {
    const end = bytes.indexOf(0);
    return end < 0 ? bytes : bytes.subarray(0, end);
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

/***/ 71604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  decode: () => (/* binding */ decode),
  encode: () => (/* binding */ encode)
});

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/seven-zip/format.js
var seven_zip_format = __webpack_require__(3838);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./engines/archive/byte-stream.js
var byte_stream = __webpack_require__(69236);
// EXTERNAL MODULE: ./system/dist-file.js
var dist_file = __webpack_require__(19901);
;// CONCATENATED MODULE: ./engines/archive/codecs/seven-zip-program.js
// Runs the 7-Zip program, compiled to WebAssembly. Its file system is in memory and holds only the two files that it
// is given, so whatever an archive says, it cannot reach the disk.




const INPUT = '/tmp/input';
const OUTPUT = '/tmp/output.bin';
// Each call leaves its arguments on the program's small stack.
const CALLS_AN_INSTANCE = 100;
let compiled;
let instance;
let files;
let complaints = [];
const view = (heap, offset, length) => (0,byte_stream/* asBuffer */.bS)(new Uint8Array(heap.buffer, heap.byteOffset + offset, length));
const OPERATIONS = {
    read: (_, heap, offset, length, position) => files?.read(view(heap, offset, length), position) ?? 0,
    write(_, heap, offset, length, position) {
        // 7-Zip goes on to the next member after one that is damaged.
        if (complaints.length > 0)
            throw new WebAssembly.RuntimeError('stopped');
        files?.write(view(heap, offset, length), position);
        return length;
    },
};
function redirect(stream) {
    stream.stream_ops = { ...stream.stream_ops, ...OPERATIONS };
    return stream;
}
async function instantiate() {
    const script = (0,external_node_url_.pathToFileURL)((0,dist_file/* distFile */.r)('vendor/7z-wasm/7zz.es6.js')).href;
    // A file that is imported by its path has no types.
    const { default: factory } = (await import(/* webpackIgnore: true */ script));
    const module = (compiled ??= new WebAssembly.Module((0,calls/* readFileSync */.Un)((0,dist_file/* distFile */.r)('vendor/7z-wasm/7zz.wasm'))));
    const program = await factory({
        thisProgram: '7zz',
        print: () => undefined,
        printErr: (line) => complaints.push(line),
        instantiateWasm: (imports, done) => done(new WebAssembly.Instance(module, imports)),
    });
    const { FS } = program;
    const open = FS.open.bind(FS);
    FS.open = (...args) => redirect(open(...args));
    for (const descriptor of [0, 1])
        redirect(FS.getStream(descriptor));
    return program;
}
/**
 * Input is the file INPUT and the standard input, and output the file OUTPUT and the standard output.
 * Returns what the program complained of, or undefined if it succeeded.
 */
async function runSevenZip(args, given) {
    if (!instance || instance.calls === CALLS_AN_INSTANCE)
        instance = { program: await instantiate(), calls: 0 };
    const { program } = instance;
    instance.calls += 1;
    [files, complaints] = [given, []];
    program.FS.create(INPUT).usedBytes = given.size;
    try {
        const status = program.callMain([...args, '-bso0', '-bsp0', '-y']);
        const text = complaints.join('\n').trim();
        return status === 0 && text === '' ? undefined : text || `status ${status}`;
    }
    catch (thrown) {
        // This build catches no C++ exceptions, which malformed data causes. They arrive here as addresses.
        if (typeof thrown !== 'number' && !(thrown instanceof WebAssembly.RuntimeError))
            throw thrown;
        instance = undefined;
        return complaints.join('\n').trim() || 'Data Error';
    }
    finally {
        for (const name of program.FS.readdir('/tmp'))
            if (!name.startsWith('.'))
                program.FS.unlink(`/tmp/${name}`);
    }
}

;// CONCATENATED MODULE: ./engines/archive/codecs/seven-zip-jobs.js
// 7-Zip as a codec: one stream in, one stream out.






const LONGEST_END_HEADER = format/* KIB */.nH;
const OUT_OF_MEMORY = /allocate|memory/i;
function sequentialReader(read) {
    let rest = new Uint8Array();
    let isAtEnd = false;
    return (into) => {
        if (rest.length === 0 && !isAtEnd)
            rest = read();
        isAtEnd = rest.length === 0;
        const part = rest.subarray(0, into.length);
        into.set(part);
        rest = rest.subarray(part.length);
        return part.length;
    };
}
/**
 * Takes the packed stream out of a 7z archive as it is written. The last bytes are held back, because only the start
 * header, which is filled in last, says where the stream ends and the archive's own header begins.
 */
function packedStreamWriter(write) {
    let held = Buffer.alloc(0);
    let written = 0;
    return (bytes, position) => {
        if (position >= seven_zip_format/* START_HEADER_LENGTH */.WL) {
            const all = Buffer.concat([held, bytes]);
            held = all.subarray(-LONGEST_END_HEADER);
            write(all.subarray(0, all.length - held.length));
            written += all.length - held.length;
        }
        else if (held.length > 0) {
            write(held.subarray(0, Number(bytes.readBigUInt64LE(12 - position)) - written));
        }
    };
}
async function encode({ type, switches, size }, streams) {
    // From the standard input, whose length it does not know, 7-Zip keeps to the memory sizes that it was given.
    const source = type === '7z' ? ['-si', '-mhc=off'] : [INPUT];
    const complaint = await runSevenZip(['a', `-t${type}`, ...switches, OUTPUT, ...source], {
        size,
        read: sequentialReader(streams.read),
        write: type === '7z' ? packedStreamWriter(streams.write) : streams.write,
    });
    if (complaint === undefined)
        return;
    if (!OUT_OF_MEMORY.test(complaint))
        throw new errors/* FileStepError */.fV('INTERNAL', `7-Zip failed: ${complaint}`);
    const hint = 'Lower compression-level or threads.';
    throw new errors/* FileStepError */.fV('LIMIT_EXCEEDED', 'there is not enough memory to compress', { hint });
}
/** An archive may be made of many thousands of parts, so each search starts where the last one ended. */
function partsReader(parts) {
    let [index, start] = [0, 0];
    return (into, position) => {
        while (position < start)
            start -= parts[(index -= 1)]?.length ?? 0;
        for (let part = parts[index]; part; part = parts[(index += 1)]) {
            const offset = position - start;
            const length = Math.min(into.length, part.length - offset);
            if (offset >= part.length)
                start += part.length;
            else if ('descriptor' in part)
                return (0,calls/* readSync */.Wf)(part.descriptor, into, 0, length, part.start + offset);
            else {
                into.set(part.subarray(offset, offset + length));
                return length;
            }
        }
        return 0;
    };
}
function faultOf(complaint) {
    if (/unexpected end/i.test(complaint))
        return (0,faults/* cutShort */.VV)();
    if (/unsupported/i.test(complaint))
        return (0,faults/* unsupported */.qO)('it uses a compression method that is not supported');
    if (OUT_OF_MEMORY.test(complaint))
        return (0,faults/* unsupported */.qO)('its dictionary is too large to hold in memory');
    if (/crc/i.test(complaint))
        return (0,faults/* failsChecksum */.LF)('the compressed data');
    if (/after the end/i.test(complaint))
        return (0,faults/* damaged */.qM)(faults/* DATA_FOLLOWS */.e_);
    return (0,faults/* invalidData */.EN)();
}
async function decode({ type, parts }, { write }) {
    const complaint = await runSevenZip(['e', `-t${type}`, '-so', '-p-', INPUT], {
        size: parts.reduce((sum, part) => sum + part.length, 0),
        read: partsReader(parts),
        write,
    });
    // The name of a member could read like a complaint.
    if (complaint !== undefined)
        throw faultOf(complaint.replace(/^(ERROR: [^:/]+) : .*/gm, '$1'));
}


/***/ }),

/***/ 72836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ headerFailsChecksum),
/* harmony export */   EN: () => (/* binding */ invalidData),
/* harmony export */   LF: () => (/* binding */ failsChecksum),
/* harmony export */   NR: () => (/* binding */ encrypted),
/* harmony export */   Rw: () => (/* binding */ directoryWithContent),
/* harmony export */   VV: () => (/* binding */ cutShort),
/* harmony export */   e_: () => (/* binding */ DATA_FOLLOWS),
/* harmony export */   hD: () => (/* binding */ wrongSize),
/* harmony export */   q5: () => (/* binding */ malformedList),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   qO: () => (/* binding */ unsupported)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// Readers say what is wrong. Whoever opened the archive adds its name.


function damaged(reason, cause) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_DAMAGED', reason, { hint: 'Download or create the archive again.', cause });
}
function cutShort(cause) {
    return damaged('it is truncated', cause);
}
function malformedList() {
    return damaged('its list of entries is malformed');
}
function failsChecksum(what, cause) {
    return damaged(`${what} fails its checksum`, cause);
}
function headerFailsChecksum() {
    return failsChecksum('the header of an entry');
}
function wrongSize(name) {
    return damaged(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} does not have the size that is stated for it`);
}
function directoryWithContent(name) {
    return damaged(`the directory ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} has content`);
}
function invalidData(cause) {
    return damaged('the compressed data is invalid', cause);
}
/** The message for a stream that is whole, but not all there is. */
const DATA_FOLLOWS = 'other data follows the compressed stream';
function encrypted(what) {
    const hint = 'filestep takes no passwords. Use an archive that is not encrypted.';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_ENCRYPTED', `${what} is encrypted`, { hint });
}
function unsupported(reason) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNSUPPORTED', reason, { hint: 'Create the archive again in a more common form.' });
}


/***/ }),

/***/ 26128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ release),
/* harmony export */   e: () => (/* binding */ keepReleasedMemory)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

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
/**
 * glibc hands freed memory back to the system, and pays for each page again, once there is twice as much of it as the
 * largest block that was ever freed. So a large one, which is never touched, lets the codecs' buffers be used again.
 */
function keepReleasedMemory() {
    release(Buffer.allocUnsafeSlow(8 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6));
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