"use strict";
exports.id = 1607;
exports.ids = [1607];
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

/***/ 52335:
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
/** Other extensions that a single compressed file may have. */
const ONLY_READ = ['7z', 'lz', 'z'];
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
/** `tool` for `tool.gz`, and `tool.tar` for `tool.tgz`. One extension goes for each of the `layers` of compression. */
function uncompressedName(name, layers = 1) {
    if (layers === 0)
        return name;
    const [stem, extension] = split(name);
    if (COMPRESSED_TAR.has(extension) || extension === 'taz')
        return `${stem}.tar`;
    return COMPRESSED.has(extension) || ONLY_READ.includes(extension) ? uncompressedName(stem, layers - 1) : name;
}


/***/ }),

/***/ 21351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _extract_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12001);
// The thread's side of extractors.ts. It unpacks one whole archive at a time, just as the main thread would.




const PROGRESS_STEP = 4 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
async function carryOut({ settings, ...given }, signal, port) {
    const tell = (news) => port.postMessage(news);
    let told = 0;
    const update = (bytes) => {
        if (bytes >= told + PROGRESS_STEP)
            tell({ kind: 'progress', bytes: (told = bytes) });
    };
    const context = {
        ...given,
        signal,
        log: {
            warning: (message) => tell({ kind: 'warning', message }),
            group: (title, lines) => tell({ kind: 'group', title, lines }),
        },
        progress({ label }) {
            tell({ kind: 'begun', label });
            return { update, end: () => undefined };
        },
    };
    try {
        tell({ kind: 'done', extracted: await (0,_extract_js__WEBPACK_IMPORTED_MODULE_3__/* .extractArchive */ .Q)(settings, context) });
    }
    catch (error) {
        const { code, message, hint, outputs, fatal } = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .toFileStepError */ .Gl)(error);
        tell({ kind: 'failed', code, message, hint, outputs, fatal });
    }
}
function serve() {
    const port = node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort;
    if (!port)
        throw new Error('this file is for worker threads only');
    let controller;
    port.on('message', (order) => {
        if (order === 'cancel')
            controller?.abort();
        else
            void carryOut(order, (controller = new AbortController()).signal, port);
    });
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

/***/ 27927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ impostorOf)
/* harmony export */ });
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69236);

const CHECK_URL = 'A server may have sent it instead of the archive: check the URL and the credentials.';
const HTML = /^\s*(?:<(?:\?xml|!--)[^>]*>\s*)*<(?:!doctype\s+html|html|head|body|title|h1|script|meta)\b/i;
/** What files turn out to be that were taken for archives, by how they start. */
const IMPOSTORS = [
    [HTML, 'an HTML page', CHECK_URL],
    [/^\s*<(?:\?xml|Error>)/, 'an XML document', CHECK_URL],
    [/^\s*\{\s*"/, 'a JSON document', CHECK_URL],
    [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself, with `git lfs pull`.'],
];
function impostorOf(head) {
    const text = head.toString((0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .startsWith */ .w1)(head, 'fffe') ? 'utf16le' : 'utf8');
    const found = IMPOSTORS.find(([pattern]) => pattern.test(text));
    return found && { what: found[1], hint: found[2] };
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

/***/ 61026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Allowance),
/* harmony export */   d: () => (/* binding */ DEFAULT_LIMITS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const DEFAULT_LIMITS = { maxSize: 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9, maxEntries: 2_000_000 };
function exceeded(what, option) {
    const hint = `If you trust the archive, raise ${option}.`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `it holds more than the ${what} that ${option} allows`, { hint });
}
/** Adds up what is about to be written, and refuses it beforehand. */
class Allowance {
    limits;
    size = 0;
    entries = 0;
    constructor(limits) {
        this.limits = limits;
    }
    addEntry(size = 0) {
        const { maxEntries } = this.limits;
        this.entries += 1;
        if (maxEntries > 0 && this.entries > maxEntries)
            throw exceeded((0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(maxEntries, 'entry', 'entries'), 'max-entries');
        this.addBytes(size);
    }
    addBytes(size) {
        const { maxSize } = this.limits;
        this.size += size;
        if (maxSize > 0 && this.size > maxSize)
            throw exceeded((0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(maxSize), 'max-size');
    }
}


/***/ }),

/***/ 82229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ makeParents),
/* harmony export */   Kb: () => (/* binding */ makeDirectories),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   LN: () => (/* binding */ makeTemporaryDirectory),
/* harmony export */   YH: () => (/* binding */ OWNER_ALL),
/* harmony export */   iY: () => (/* binding */ setMode),
/* harmony export */   kL: () => (/* binding */ OWNER_WRITE),
/* harmony export */   mb: () => (/* binding */ makeSymlink),
/* harmony export */   vr: () => (/* binding */ copyAnnounced)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12767);
// Small changes to the disk that several operations share.





const OWNER_ALL = 0o700;
const OWNER_WRITE = 0o200;
function setMode(file, mode) {
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`set the mode of "${file}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(file, mode));
}
/** Makes a directory and its missing parents, and returns those, the deepest last. They get `mode`, whatever the umask. */
function makeDirectories(directory, mode) {
    if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
        return [];
    const made = makeParents(directory, mode);
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make the directory "${directory}"`, () => {
        try {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory);
        }
        catch (error) {
            // Another job may have been faster.
            if ((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) === 'EEXIST' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
                return made;
            throw error;
        }
        if (mode !== undefined)
            setMode(directory, mode);
        return [...made, directory];
    });
}
/** If a file stands in a parent's place, nothing is made: the call that needs the parent gives the clearer error. */
function makeParents(file, mode) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    return parent === file || (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(parent) ? [] : makeDirectories(parent, mode);
}
/** A new directory in `parent` that only its owner may enter. */
function makeTemporaryDirectory(parent, prefix) {
    const directory = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(parent, prefix + (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueName */ .F)());
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make a temporary directory in "${parent}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory, OWNER_ALL));
    return directory;
}
/** Windows has to be told whether a link is to a directory. */
function makeSymlink(target, link, isToDirectory) {
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .symlinkSync */ .Te)(target, link, isToDirectory ? 'dir' : 'file');
}
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EXDEV', 'EISDIR'];
/** `file` must not exist. */
function copyAnnounced(original, file, onCopy) {
    onCopy?.((0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .statSync */ .us)(original).size);
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp)(original, file, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_EXCL | _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_FICLONE);
}
function linkOrCopy(original, file, onCopy) {
    try {
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .linkSync */ .Sb)(original, file);
    }
    catch (error) {
        if (!NO_HARD_LINKS.includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? ''))
            throw error;
        copyAnnounced(original, file, onCopy);
    }
}


/***/ }),

/***/ 89779:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ mayBeHeld),
/* harmony export */   h: () => (/* binding */ moveIntoPlace)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82229);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6584);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12767);
// A rename that does on Windows what it does elsewhere.






const TRIES = 10;
/** What Windows answers while another program has a file open, and for much else. */
function mayBeHeld(error) {
    return ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? '');
}
/** Windows renames nothing onto a read-only file, a link to a directory, or a directory. Returns the way back. */
function clearWay(from, to) {
    const [source, old] = [(0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(from), (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)];
    if (!source || !old || (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .isSame */ .Ft)(source, old))
        return undefined;
    if ((source.type === 'directory') !== (old.type === 'directory')) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemError */ .Oj)(old.type === 'directory' ? 'EISDIR' : 'ENOTDIR');
    }
    if (old.type === 'directory') {
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .rmdirSync */ .QL)(to);
        return () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(to);
    }
    if (old.type === 'symlink') {
        const aside = (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(to);
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(to, aside);
        return () => ((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to) ? (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .unlinkSync */ .vP)(aside) : (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(aside, to));
    }
    if (old.mode & _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL)
        return undefined;
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(to, old.mode | _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL);
    return () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(to, old.mode);
}
/** A virus scanner may hold a new file for a moment. */
async function renamePatiently(from, to) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(from, to);
        }
        catch (cause) {
            if (!mayBeHeld(cause))
                throw cause;
            if (tries < TRIES)
                await new Promise((resolve) => setTimeout(resolve, 50 * tries));
            else {
                const message = `cannot move "${from}" to "${to}": another program has one of them open, or access is denied`;
                const hint = 'Windows neither moves nor replaces a file that is open or running. End that program first.';
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(cause).code, message, { hint, cause });
            }
        }
    }
}
/** Replaces a file or link at `to`, and for a directory an empty one. */
async function moveIntoPlace(from, to, platform) {
    if (platform !== 'win32')
        return (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(from, to);
    const wasLink = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)?.type === 'symlink';
    const finish = clearWay(from, to);
    try {
        await renamePatiently(from, to);
    }
    catch (error) {
        finish?.();
        throw error;
    }
    if (wasLink)
        finish?.();
}


/***/ }),

/***/ 12767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ uniqueName),
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function uniqueName() {
    return `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
}
/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${uniqueName()}.tmp` });
}


/***/ }),

/***/ 85684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ temporaryRoot)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Where scratch files go. A runner empties its own folder after each job. */
function temporaryRoot({ RUNNER_TEMP, TMPDIR }) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(RUNNER_TEMP || TMPDIR || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
}


/***/ }),

/***/ 93833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96107);
// The one place where files that people save (scripts, lists, templates) become text.



// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS = [
    ['UTF-8', 'efbbbf'],
    ['UTF-32LE', 'fffe0000'],
    ['UTF-32BE', '0000feff'],
    ['UTF-16LE', 'fffe'],
    ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;
function byteOrderMark(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const found = MARKS.find(([, mark]) => head.startsWith(mark));
    return found && { encoding: found[0], markLength: found[1].length / 2 };
}
/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
function detectEncoding(bytes) {
    const marked = byteOrderMark(bytes);
    if (marked)
        return marked;
    const sample = bytes.subarray(0, SAMPLE_LENGTH);
    const zeroShare = (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
    const [even, odd] = [zeroShare(0), zeroShare(1)];
    const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
    return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}
/** Decodes text and drops its byte order mark. Line endings stay as they are. */
function decodeText(bytes, settings) {
    const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
    const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
    const body = bytes.subarray(markLength);
    const hint = settings.hint ?? 'Save it as UTF-8.';
    if (/^utf-?8$/i.test(encoding)) {
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(body);
        if (settings.keepRawBytes || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return text;
        const line = text.split('\n').findIndex(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb) + 1;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
    }
}
/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
function decoderFor(encoding) {
    if (/^utf-?32[lb]e$/i.test(encoding))
        return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
    try {
        const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
        // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
        return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    catch (cause) {
        const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ })

};
;