"use strict";
exports.id = 7069;
exports.ids = [7069];
exports.modules = {

/***/ 44900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _0: () => (/* binding */ unpackingOption),
/* harmony export */   eN: () => (/* binding */ needs),
/* harmony export */   z: () => (/* binding */ checkDownload)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const PINS = ['expectedHash', 'expectedMd5', 'checksumFile'];
function needs(option, other, spell, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', `${spell(option)} needs ${spell(other)}`, { hint });
}
/** The first option that is set and makes sense only where something is unpacked. */
function unpackingOption(layout) {
    const lists = ['bin', 'addToPath', 'patterns', 'patternsExclude'].find((name) => layout[name]?.length);
    return lists ?? ['stripComponents', 'encoding'].find((name) => layout[name]);
}
function checkOrigin(options, spell) {
    if (options.repository !== undefined) {
        if (options.url.length > 0) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', `url and ${spell('repository')} are set together`, {
                hint: 'Keep one. The file to save an asset as is named by path.',
            });
        }
        if (options.asset === undefined)
            throw needs('repository', 'asset', spell);
        return;
    }
    const orphan = ['tag', 'asset'].find((name) => options[name] !== undefined);
    if (orphan)
        throw needs(orphan, 'repository', spell);
    if (options.url.length === 0) {
        const hint = `For a release on GitHub, set ${spell('repository')} and ${spell('asset')} instead.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'url is required', { hint });
    }
}
function checkDownload(options, spell) {
    checkOrigin(options, spell);
    const pins = PINS.filter((name) => options[name] !== undefined).map((name) => spell(name));
    if (pins.length > 1) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)(pins, 'and')} are set together`, { hint: 'Keep one.' });
    }
    if (options.permissions !== undefined && (options.path === undefined || options.path.isStandardStream)) {
        throw needs('permissions', 'path', spell, `A program that ${spell('bin')} names is executable without it.`);
    }
    const { rangeStart = 0, rangeEnd = Infinity } = options;
    if (rangeEnd < rangeStart) {
        const message = `${spell('rangeEnd')} (${rangeEnd}) is before ${spell('rangeStart')} (${rangeStart})`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', message);
    }
}


/***/ }),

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

/***/ 35848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ download)
});

// EXTERNAL MODULE: ./engines/net/address.js
var net_address = __webpack_require__(43876);
// EXTERNAL MODULE: ./engines/net/failure.js
var failure = __webpack_require__(7654);
// EXTERNAL MODULE: ./engines/net/file-url.js
var file_url = __webpack_require__(55844);
// EXTERNAL MODULE: ./engines/net/http-body.js
var http_body = __webpack_require__(45799);
// EXTERNAL MODULE: ./engines/net/http-head.js
var http_head = __webpack_require__(56265);
// EXTERNAL MODULE: ./engines/net/http-request.js + 2 modules
var http_request = __webpack_require__(37438);
// EXTERNAL MODULE: ./engines/net/http-status.js + 1 modules
var http_status = __webpack_require__(97009);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
;// CONCATENATED MODULE: ./engines/net/http-download.js
// A download over HTTP succeeds when the status delivers the file, it is certain where in the file the body starts,
// the body ends where the server says, and the receiver misses no byte.







const ACCEPTED = 202;
const NO_CONTENT = [204, 205];
const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;
/** What If-Range may carry: a strong tag, or a time old enough that a second change would have altered it. */
function versionOf({ etag, date, 'last-modified': modified }) {
    if (etag !== undefined)
        return etag.startsWith('W/') ? undefined : etag;
    return Date.parse(date ?? '') - Date.parse(modified ?? '') < 1000 ? undefined : modified;
}
/**
 * Undefined if the start is in doubt. Servers send parts with the status 200, with or without Content-Range, and whole
 * files with a Content-Range. So where a later part was asked for, only a length that fits tells which it is.
 */
function describeBody(head, askedFrom, knownSize) {
    const { status, headers } = head;
    const framing = (0,http_body/* framingOf */.KS)(head);
    const length = typeof framing === 'number' ? framing : undefined;
    const at = (offset, size) => ({
        remote: { size, version: versionOf(headers), type: headers['content-type'], encoding: headers['content-encoding'] },
        offset,
    });
    const range = /^(?:bytes[ =:]*)?(\d+)-(\d+)\/(?:(\d+)|\*)$/i.exec(headers['content-range'] ?? '');
    if (!range) {
        const isWhole = status !== PARTIAL_CONTENT && (askedFrom === 0 || (length !== undefined && length === knownSize));
        return isWhole ? at(0, length) : undefined;
    }
    const [first, end] = [Number(range[1]), Number(range[2]) + 1];
    const size = range[3] === undefined ? end : Number(range[3]);
    if (first === 0 || length === size)
        return at(0, size);
    return (length === undefined ? status === PARTIAL_CONTENT : length <= end - first) ? at(first, size) : undefined;
}
/** A 202 says that the request was taken, and firewalls answer so with a challenge. Only a pin can vouch for its body. */
function deliversFile(head, receiver, { settings }) {
    if (NO_CONTENT.includes(head.status))
        return !receiver.remote?.size;
    if (head.status !== ACCEPTED || !settings.distrustsStatus)
        return (0,http_head/* isSuccess */.oJ)(head);
    return receiver.isPinned && (0,http_body/* framingOf */.KS)(head) !== 0;
}
function rangeHeaders({ range, position, isResuming, remote }) {
    if (!range && !isResuming)
        return {};
    return { Range: `bytes=${position}-${range?.end ?? ''}`, 'If-Range': isResuming ? remote?.version : undefined };
}
async function downloadHttp(address, receiver, transfer, watch, asksForPart = true) {
    const { isResuming, position } = receiver;
    const response = await (0,http_request/* get */.J)(address, asksForPart ? rangeHeaders(receiver) : {}, transfer, watch);
    const isPastEnd = isResuming && response.status === RANGE_NOT_SATISFIABLE;
    if (!isPastEnd && !deliversFile(response, receiver, transfer)) {
        return (0,http_status/* redirectOf */.Yx)(response) ?? (0,http_status/* refusal */.x5)(response, address.url, transfer, watch);
    }
    const askedFrom = asksForPart ? position : 0;
    const body = isPastEnd
        ? undefined
        : describeBody(response, askedFrom, isResuming ? receiver.remote?.size : undefined);
    const isWhole = body?.offset === 0 && response.status !== PARTIAL_CONTENT;
    if (!body || body.offset > position || (isResuming && !isWhole && !receiver.isUnchanged(body.remote))) {
        if (askedFrom === 0) {
            throw new failure/* TransferFailure */.ao('RANGE_ERROR', net_status/* STATUS */.X.rangeRefused, 'the server sent another range than was asked for');
        }
        transfer.note('* The reply is not surely the part that was asked for, so the file is fetched from its start');
        response.socket.destroy();
        receiver.restart();
        return downloadHttp(address, receiver, transfer, watch, isResuming);
    }
    if (isWhole)
        receiver.restart();
    receiver.begin(body.remote, body.offset);
    await (0,http_body/* readBody */.x8)(response, receiver, watch);
    receiver.finish();
    if (NO_CONTENT.includes(response.status) && transfer.settings.distrustsStatus && !receiver.isPinned) {
        transfer.context.log.warning(`${(0,net_address/* displayUrl */.Qy)(address.url)} has no content (HTTP ${response.status}).`);
    }
}

// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
;// CONCATENATED MODULE: ./engines/net/receiver.js



/** Or a hundredth of the file, if that is less. */
const LEAST_ADVANCE = format/* MIB */.D6;
class Receiver {
    sink;
    range;
    isPinned;
    startProgress;
    /** Whether any try set out to add to the bytes of another. */
    hasResumed = false;
    remote;
    received = 0;
    /** The most that any earlier try ended with. */
    record = 0;
    /** Whether the bytes so far come from more than one try. */
    isPieced = false;
    toSkip = 0;
    progress;
    constructor(sink, range, 
    /** Whether the caller checks a digest, which would expose pieces that do not belong together. */
    isPinned, startProgress) {
        this.sink = sink;
        this.range = range;
        this.isPinned = isPinned;
        this.startProgress = startProgress;
    }
    /** The offset in the remote file of the next byte that is needed. */
    get position() {
        return (this.range?.start ?? 0) + this.received;
    }
    get isResuming() {
        return this.received > 0;
    }
    /** Whether the requested range is complete, so that the rest need not be read. */
    get hasEnough() {
        return this.position > (this.range?.end ?? Infinity);
    }
    /** The offset after the last byte that is needed, if the size is known. */
    get limit() {
        const size = this.remote?.size;
        return size === undefined ? undefined : Math.min(size, (this.range?.end ?? Infinity) + 1);
    }
    get total() {
        return this.limit && this.limit - (this.range?.start ?? 0);
    }
    restart() {
        if (this.received > 0)
            this.sink.reset();
        this.received = 0;
        this.isPieced = false;
    }
    /** Before a try. What was received is kept only if a change of the file would be noticed. */
    prepare() {
        const isCheckable = this.isPinned || this.remote?.version !== undefined;
        if (!isCheckable || this.position >= (this.limit ?? Infinity))
            this.restart();
        this.hasResumed ||= this.isResuming;
    }
    /** After a try that failed: whether it resumed and got notably further than any before it, which cannot last for ever. */
    hasAdvanced() {
        const gain = this.received - this.record;
        this.record = Math.max(this.record, this.received);
        return this.isPieced && gain > 0 && gain >= Math.min(LEAST_ADVANCE, (this.total ?? Infinity) / 100);
    }
    /** Whether this is still the file that the bytes so far belong to. */
    isUnchanged({ size, version, encoding }) {
        const old = this.remote;
        const isSameSize = size === undefined || old?.size === undefined || size === old.size;
        const isSameVersion = version === old?.version || (this.isPinned && version === undefined);
        return isSameSize && isSameVersion && encoding === old?.encoding;
    }
    /** Announces bytes that start at `offset`. Those before `position` are dropped. */
    begin(remote, offset) {
        this.isPieced = this.isResuming;
        this.remote = { ...remote, size: remote.size ?? (this.isResuming ? this.remote?.size : undefined) };
        this.toSkip = this.position - offset;
        if (this.position > (remote.size ?? Infinity))
            throw this.pastEnd();
        this.progress ??= this.startProgress(this.total);
    }
    take(chunk) {
        const skipped = Math.min(this.toSkip, chunk.length);
        this.toSkip -= skipped;
        const wanted = (this.range?.end ?? Infinity) + 1 - this.position;
        const part = chunk.subarray(skipped, Math.min(chunk.length, skipped + wanted));
        this.sink.write(part);
        this.received += part.length;
        this.progress?.update(this.received);
    }
    /** After the last byte of a try. Throws unless the file is complete. */
    finish() {
        if (this.limit !== undefined && this.position < this.limit)
            throw this.cutShort();
        if (this.toSkip > 0)
            throw this.pastEnd();
        if (this.position > (this.limit ?? Infinity)) {
            throw (0,failure/* interruption */.YW)(net_status/* STATUS */.X.malformedReply, 'more bytes came than were announced');
        }
    }
    cutShort(cause) {
        const { total } = this;
        const amount = total
            ? `${(0,format/* formatNumber */.ZV)(this.received)} of ${(0,format/* countOf */.pq)(total, 'byte')}`
            : (0,format/* countOf */.pq)(this.received, 'byte');
        return (0,failure/* interruption */.YW)(net_status/* STATUS */.X.shortBody, `the transfer was cut short at ${amount}`, cause);
    }
    close() {
        this.progress?.end();
    }
    pastEnd() {
        const message = `the range starts at byte ${(0,format/* formatNumber */.ZV)(this.position)}, past the end of the file`;
        return new failure/* TransferFailure */.ao('RANGE_ERROR', net_status/* STATUS */.X.rangePastEnd, message, { hint: 'Lower range-start.' });
    }
}

// EXTERNAL MODULE: ./engines/net/redirects.js
var redirects = __webpack_require__(29741);
;// CONCATENATED MODULE: ./engines/net/download.js
// Fetches a file from the first of its mirrors that delivers it.







async function request(address, receiver, transfer, watch) {
    const { url } = address;
    if (url.protocol === 'ftp:')
        return (await Promise.all(/* import() */[__webpack_require__.e(7820), __webpack_require__.e(7186)]).then(__webpack_require__.bind(__webpack_require__, 37186))).downloadFtp(address, receiver, transfer, watch);
    if (url.protocol !== 'file:')
        return downloadHttp(address, receiver, transfer, watch);
    transfer.note(`* Reading ${(0,net_address/* displayUrl */.Qy)(url)}`);
    return (0,file_url/* downloadFile */.P)((0,file_url/* localPathOf */.M)(url, transfer.context.platform), receiver, watch);
}
/** Returns what is wrong with the file, and whether resuming may be to blame. */
async function fetchWhole(mirror, { sink, range, check, isPinned = check !== undefined }, transfer) {
    const { context, settings } = transfer;
    const receiver = new Receiver(sink, range, isPinned, (total) => context.progress({ label: (0,net_address/* displayUrl */.Qy)(mirror.url), total, always: settings.showProgress }));
    const attempt = async () => {
        receiver.prepare();
        try {
            await (0,redirects/* followRedirects */.F)(mirror, transfer, (address, watch) => request(address, receiver, transfer, watch));
        }
        catch (error) {
            // Where the server leaves open whether that was all, a pin settles it.
            const mayBeWhole = error instanceof failure/* TransferFailure */.ao && error.status === net_status/* STATUS */.X.cannotReceive && receiver.isResuming;
            if (!mayBeWhole || !isPinned || check?.(receiver.remote))
                throw error;
        }
    };
    try {
        // A local file gains nothing from another try, and a pipe would have lost what was read.
        if (mirror.url.protocol === 'file:')
            await attempt();
        else
            await transfer.retrying(mirror.url, attempt, () => receiver.hasAdvanced());
        return [check?.(receiver.remote), receiver.hasResumed];
    }
    finally {
        receiver.close();
    }
}
async function downloadFrom(mirror, plan, transfer) {
    const [fault, hasResumed] = await fetchWhole(mirror, plan, transfer);
    if (!fault)
        return;
    transfer.note(`* ${fault.message}`);
    if (!hasResumed)
        throw fault;
    transfer.note('* The file was resumed, so it is fetched once more from its start');
    plan.sink.reset();
    const [again] = await fetchWhole(mirror, plan, transfer);
    if (again)
        throw again;
}
function summarize(failures, last) {
    const causes = failures.map(([url, { message }]) => `${url}: ${message}`);
    if (failures.length === 1)
        return last.reworded(`cannot download ${causes.join('')}`);
    // Wrong content is what the user most needs to hear of, whichever mirror served it.
    const [, gravest = last] = failures.find(([, { code }]) => code === 'HASH_MISMATCH') ?? [];
    const list = causes.join('\n').replace(/^/gm, '  ');
    return gravest.reworded(`cannot download from any of the ${failures.length} URLs\n${list}`);
}
/** Fills the sink, and returns the mirror that served. */
async function download(plan, transfer) {
    const failures = [];
    for (const mirror of plan.mirrors) {
        try {
            await downloadFrom(mirror, plan, transfer);
            return mirror;
        }
        catch (error) {
            if (!(error instanceof failure/* TransferFailure */.ao))
                throw error;
            const url = (0,net_address/* displayUrl */.Qy)(mirror.url);
            if (failures.push([url, error]) === plan.mirrors.length)
                throw summarize(failures, error);
            transfer.context.log.warning(`Trying the next mirror after ${url}: ${error.message}`);
            plan.sink.reset();
        }
    }
    throw new RangeError('a download needs a URL');
}


/***/ }),

/***/ 74142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f5: () => (/* binding */ Download),
  qr: () => (/* binding */ describeDeed),
  B6: () => (/* binding */ describeSource),
  T4: () => (/* binding */ isPinned),
  be: () => (/* binding */ rangeOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
// EXTERNAL MODULE: ./system/paths/resolve.js
var resolve = __webpack_require__(28683);
// EXTERNAL MODULE: ./system/temporary-root.js
var temporary_root = __webpack_require__(85684);
// EXTERNAL MODULE: ./engines/archive/extensions.js
var extensions = __webpack_require__(52335);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
;// CONCATENATED MODULE: ./engines/download/caches.js



/** Gives a file to the sink if it has the pinned digest. Otherwise the sink is left empty. */
async function takeIfPinned(file, pin, sink, signal) {
    try {
        if (!(0,calls/* statSync */.us)(file).isFile())
            return false;
        await (0,read_file/* readChunks */.zO)(file, signal, (chunk) => sink.write(chunk));
        if (sink.hex === pin.hex)
            return true;
    }
    catch (error) {
        if ((0,system_errors/* toFileStepError */.Gl)(error).fatal)
            throw error;
    }
    sink.reset();
    return false;
}
/** Turns a failure of a cache into a warning. */
async function tolerating(cache, { log }, work) {
    try {
        return await work();
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        if (error.fatal)
            throw error;
        log.warning(`Going on without ${cache.name}: ${error.message}`);
        return undefined;
    }
}
async function openToolCache(root, pin, context) {
    const { ToolCacheEntry } = await Promise.all(/* import() */[__webpack_require__.e(9268), __webpack_require__.e(4978), __webpack_require__.e(9462)]).then(__webpack_require__.bind(__webpack_require__, 19331));
    const entry = new ToolCacheEntry(root, pin, context);
    return {
        source: 'tool-cache',
        name: `the tool cache "${root}"`,
        async restore(sink) {
            const file = entry.find();
            if (file === undefined)
                return undefined;
            const identity = entry.identity();
            if (await takeIfPinned(file, pin, sink, context.signal))
                return file;
            context.log.warning(`The entry "${file}" of the tool cache is damaged, so it is dropped.`);
            entry.drop(identity);
            return undefined;
        },
        save: (file) => entry.store(file),
    };
}
async function openCacheService(settings, pin, context) {
    const { CacheService, cacheKeys } = await __webpack_require__.e(/* import() */ 5144).then(__webpack_require__.bind(__webpack_require__, 5144));
    const service = new CacheService(settings, context);
    let freeKey;
    return {
        source: 'cache',
        name: 'the cache service',
        async restore(sink) {
            const overdue = service.startClock();
            const damaged = [];
            for (const key of cacheKeys(pin)) {
                const restored = await service.restore(key, overdue);
                if (typeof restored === 'object' && (await takeIfPinned(restored.file, pin, sink, context.signal))) {
                    return restored.file;
                }
                if (restored === 'miss') {
                    freeKey = key;
                    break;
                }
                damaged.push(key);
            }
            for (const key of damaged)
                context.log.warning(`The entry ${key} of the cache service is damaged, so it is not used.`);
            return undefined;
        },
        async save(file) {
            if (freeKey === undefined)
                return;
            await service.save(freeKey, file);
        },
    };
}

// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/write-file.js
var write_file = __webpack_require__(62510);
// EXTERNAL MODULE: ./engines/net/download.js + 2 modules
var download = __webpack_require__(35848);
// EXTERNAL MODULE: ./system/digest.js
var digest = __webpack_require__(54);
;// CONCATENATED MODULE: ./engines/download/hashing-sink.js




const HEAD_LENGTH = 4 * format/* KIB */.nH;
/** Hashes what it is given and, with a destination, writes it. Its errors are `fatal`: no other source can help. */
class HashingSink {
    algorithm;
    destination;
    size = 0;
    /** The first bytes, which tell what kind of file it is. */
    head = Buffer.alloc(0);
    hash;
    descriptor;
    constructor(algorithm, destination) {
        this.algorithm = algorithm;
        this.destination = destination;
        this.hash = (0,digest.startHash)(algorithm);
        this.descriptor = destination && this.attempt(() => (0,calls/* openSync */.mH)(destination.file, 'wx'));
    }
    get hex() {
        return this.hash.copy().digest('hex');
    }
    write(chunk) {
        const { descriptor, size } = this;
        if (descriptor !== undefined)
            this.attempt(() => (0,calls/* writeAt */.HN)(descriptor, chunk, size));
        if (size < HEAD_LENGTH)
            this.head = Buffer.concat([this.head, chunk.subarray(0, HEAD_LENGTH - size)]);
        this.hash.update(chunk);
        this.size += chunk.length;
    }
    reset() {
        const { descriptor } = this;
        if (descriptor !== undefined)
            this.attempt(() => (0,calls/* ftruncateSync */.S4)(descriptor));
        this.hash = (0,digest.startHash)(this.algorithm);
        this.size = 0;
        this.head = Buffer.alloc(0);
    }
    close() {
        const { descriptor } = this;
        if (descriptor !== undefined)
            this.attempt(() => (0,calls/* closeSync */.Qt)(descriptor));
    }
    attempt(work) {
        try {
            return work();
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error, `write "${this.destination?.name}"`).with({ fatal: true });
        }
    }
}

// EXTERNAL MODULE: ./engines/archive/impostors.js
var impostors = __webpack_require__(27927);
// EXTERNAL MODULE: ./engines/net/failure.js
var failure = __webpack_require__(7654);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
;// CONCATENATED MODULE: ./engines/download/refusals.js
// Why a file that has arrived whole is not the one that was ordered. Another mirror may have that.




const TAB = 9;
const PAGE = { what: 'an HTML page', hint: 'Check the URL and the credentials.' };
const mediaTypeOf = (remote) => /^[\w.+-]+\/[\w.+-]+/.exec(remote?.type ?? '')?.[0];
const isHtml = (remote) => mediaTypeOf(remote)?.toLowerCase() === 'text/html';
function mismatch(pin, sink, remote) {
    if (sink.hex === pin.hex)
        return undefined;
    const type = mediaTypeOf(remote);
    const guess = isHtml(remote) ? ': a login or error page?' : '';
    const encoding = remote?.encoding ? `, sent and hashed with Content-Encoding ${remote.encoding}` : '';
    const content = `${(0,format/* countOf */.pq)(sink.size, 'byte')}${type ? ` of ${type}` : ''}${encoding}${guess}`;
    const lines = [`its ${pin.algorithm} does not match`, `  expected ${pin.hex}`, `  received ${sink.hex} (${content})`];
    return new failure/* TransferFailure */.ao('HASH_MISMATCH', net_status/* STATUS */.X.hashMismatch, lines.join('\n'), {
        hint: 'Check the URL, and compare the digest with the one that the publisher states.',
    });
}
/** For a file that is to be unpacked or run. Some servers call every file HTML, so that alone does not count. */
function notArchive({ head, size }, remote) {
    if (size === 0)
        return new failure/* TransferFailure */.ao('NOT_ARCHIVE', net_status/* STATUS */.X.malformedReply, 'it is empty', { hint: PAGE.hint });
    const isText = head.every((byte) => byte >= TAB) && !/^(?:#!|!<arch>)/.test(head.toString('latin1'));
    const impostor = (0,impostors/* impostorOf */.P)(head) ?? (isText && isHtml(remote) ? PAGE : undefined);
    if (!impostor)
        return undefined;
    const message = `it is ${impostor.what}, not an archive or a program (${(0,format/* formatSize */.Xq)(size)})`;
    return new failure/* TransferFailure */.ao('NOT_ARCHIVE', net_status/* STATUS */.X.malformedReply, message, { hint: impostor.hint });
}

;// CONCATENATED MODULE: ./engines/download/obtain.js
// Gets a file from the nearest place that has it: its path, the caches, the network.








const algorithmOf = ({ pin }) => pin?.algorithm ?? 'SHA256';
function describe(origin, sink, order) {
    return { ...origin, digest: { algorithm: algorithmOf(order), hex: sink.hex }, size: sink.size };
}
async function fromNetwork(sink, order) {
    const { range, pin, transfer, wantsArchive } = order;
    const mirrors = typeof order.mirrors === 'function' ? await order.mirrors() : order.mirrors;
    const check = (remote) => {
        if (pin)
            return mismatch(pin, sink, remote);
        return wantsArchive ? notArchive(sink, remote) : undefined;
    };
    const plan = { mirrors, range, sink, check, isPinned: pin !== undefined };
    return { source: 'network', mirror: await (0,download/* download */.R)(plan, transfer) };
}
/** Tries one cache after the other, and remembers those that work but lack the file. */
class CacheSearch {
    order;
    missed = [];
    constructor(order) {
        this.order = order;
    }
    async find(sink) {
        for (const open of this.order.caches) {
            const cache = await open();
            const file = await this.use(cache, async () => {
                const found = await cache.restore(sink);
                if (found === undefined)
                    this.missed.push(cache);
                return found;
            });
            if (file !== undefined)
                return { source: cache.source, file };
        }
        return undefined;
    }
    async fillMissed(file) {
        for (const cache of this.missed)
            await this.use(cache, () => cache.save((0,calls/* realPathOf */.dN)(file)));
    }
    /** A cache is only a help: it neither fails the download nor uses up its time. */
    use(cache, work) {
        const { transfer } = this.order;
        return transfer.untimed(() => tolerating(cache, transfer.context, work));
    }
}
async function writing(to, order, fill) {
    const sink = new HashingSink(algorithmOf(order), to);
    try {
        return describe(await fill(sink), sink, order);
    }
    finally {
        sink.close();
    }
}
/** Makes `target` the file, or leaves it as it was. */
async function obtainAt(target, order) {
    const { pin, mode, transfer } = order;
    const { signal, platform } = transfer.context;
    const probe = new HashingSink(algorithmOf(order));
    if (pin && (await takeIfPinned(target, pin, probe, signal))) {
        // Only its owner may set a file's mode, even to the same.
        if (mode !== undefined && (0,entries/* targetAt */.to)(target)?.mode !== mode)
            (0,changes/* setMode */.iY)(target, mode);
        return describe({ source: 'existing' }, probe, order);
    }
    const search = new CacheSearch(order);
    const obtained = await (0,write_file/* putFile */.UN)(target, { signal, platform, mode }, (file) => writing({ file, name: target }, order, async (sink) => {
        const hit = await search.find(sink);
        return hit ? { source: hit.source } : fromNetwork(sink, order);
    }));
    await search.fillMissed(target);
    return obtained;
}
/** For a file that is only to be read. A cached one stays where it is; else it is written to `spare()`. */
async function obtainAnywhere(spare, order) {
    const search = new CacheSearch(order);
    const probe = new HashingSink(algorithmOf(order));
    const hit = await search.find(probe);
    const file = hit?.file ?? spare();
    const obtained = hit
        ? describe({ source: hit.source }, probe, order)
        : await writing({ file, name: file }, order, (sink) => fromNetwork(sink, order));
    await search.fillMissed(file);
    return [obtained, file];
}
/** Downloads the file and keeps nothing. */
async function obtainNowhere(order) {
    const sink = new HashingSink(algorithmOf(order));
    return describe(await fromNetwork(sink, order), sink, order);
}

// EXTERNAL MODULE: ./engines/net/address.js
var net_address = __webpack_require__(43876);
// EXTERNAL MODULE: ./engines/net/start-transfer.js + 1 modules
var start_transfer = __webpack_require__(40271);
;// CONCATENATED MODULE: ./engines/tools/origin.js
// Where a download comes from: URLs, or an asset of a release.



async function openOrigin(settings, context) {
    const { repository, tag, asset } = settings;
    if (repository !== undefined && asset !== undefined) {
        return new (await __webpack_require__.e(/* import() */ 876).then(__webpack_require__.bind(__webpack_require__, 60876))).ReleaseOrigin({ repository, tag, asset }, settings, context);
    }
    const [first = '', ...others] = settings.url;
    const address = (0,start_transfer/* addressOf */.ci)(first, settings);
    const mirrors = [address, ...others.map((url) => (0,start_transfer/* addressOf */.ci)(url, settings))];
    const remote = { name: external_node_path_default().basename((0,net_address/* pathOf */.XM)(address.url)) || 'download', address, mirrors };
    return { transfer: (0,start_transfer/* startTransfer */.ED)(settings, address, context), locate: () => Promise.resolve(remote) };
}

;// CONCATENATED MODULE: ./engines/tools/download.js
// One download, from its settings to a verified file. The commands download, setup and pin share it.













function isPinned({ expectedHash, expectedMd5, checksumFile }) {
    return (expectedHash ?? expectedMd5 ?? checksumFile) !== undefined;
}
function rangeOf({ rangeStart: start = 0, rangeEnd: end }) {
    return start > 0 || end !== undefined ? { start, end } : undefined;
}
/** For the log. */
function describeDeed({ source, mirror, size }, name) {
    const what = `${name} (${(0,format/* formatSize */.Xq)(size)})`;
    if (mirror)
        return `Downloaded ${what} from ${(0,net_address/* displayUrl */.Qy)(mirror.url)}`;
    return source === 'existing'
        ? `Kept ${what}`
        : `Took ${what} from the ${source === 'cache' ? 'cache service' : 'tool cache'}`;
}
/** For the summary. */
function describeSource({ source, mirror }) {
    return mirror ? `${source}: ${(0,net_address/* displayUrl */.Qy)(mirror.url)}` : source;
}
/** What is known of an asset without the API. A pattern can stand for the name where only its ending matters. */
function presumedAsset({ tag, asset }, use) {
    if (tag === undefined || asset === undefined)
        return undefined;
    const namesContent = use === 'archive' && ((0,extensions/* kindByExtension */.v)(asset)?.format ?? 'raw') === 'raw';
    const isPatternEnough = use === 'nothing' || use === 'bytes' || !(namesContent || /[*?\]]$/.test(asset));
    return isPatternEnough || !/[*?[]/.test(asset) ? { name: asset, tag } : undefined;
}
function checkAgreement(pin, { name, digest }) {
    if (digest?.algorithm !== pin.algorithm || digest.hex === pin.hex)
        return;
    const lines = [`the ${pin.algorithm} of ${name} does not match`, `expected ${pin.hex}`, `GitHub has ${digest.hex}`];
    throw new failure/* TransferFailure */.ao('HASH_MISMATCH', net_status/* STATUS */.X.hashMismatch, lines.join('\n  '), {
        hint: 'Check tag and asset. If they are right, the asset has been replaced since it was pinned.',
    });
}
class Download {
    settings;
    context;
    transfer;
    scratchDirectory;
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    async fetch(use) {
        const { settings, context } = this;
        const origin = await openOrigin(settings, context);
        const transfer = (this.transfer = origin.transfer);
        const [pin, range] = [await this.findPin(origin), rangeOf(settings)];
        const mirrors = async () => {
            const remote = await origin.locate();
            if (pin && !range)
                checkAgreement(pin, remote);
            return remote.mirrors;
        };
        // The digest that a server states is checked, but vouches for nothing in a cache.
        const digest = pin ?? (range ? undefined : (await origin.locate()).digest);
        const wantsArchive = use === 'archive' || use === 'program';
        const order = { mirrors, range, pin: digest, caches: this.cachesFor(pin), transfer, wantsArchive };
        const result = await this.obtain({ ...order, mode: settings.permissions }, use);
        const presumed = pin && !result.mirror ? presumedAsset(settings, use) : undefined;
        if (presumed)
            return { ...result, ...presumed };
        const { name, tag, address } = await origin.locate();
        return { ...result, name, tag, address };
    }
    cleanUp() {
        if (this.scratchDirectory !== undefined)
            (0,calls/* rmSync */.Ds)(this.scratchDirectory, { recursive: true, force: true });
    }
    async findPin(origin) {
        const { expectedHash, expectedMd5, checksumFile: list, path: savedAs, repository } = this.settings;
        if (list === undefined)
            return expectedHash ?? expectedMd5;
        const { listedPin } = await __webpack_require__.e(/* import() */ 9461).then(__webpack_require__.bind(__webpack_require__, 29461));
        const { name, address, mirrors } = await origin.locate();
        if (repository === undefined)
            return listedPin(list, { mirrors, savedAs: savedAs?.name }, origin.transfer);
        const isAsset = !(0,net_address/* hasScheme */.EV)(list.name) && !/[\\/]/.test(list.name) && !(0,calls/* existsSync */.mN)(list.place);
        const [asset] = isAsset ? (await origin.locate(list.name)).mirrors : [];
        const place = { ...list, name: asset?.url.href ?? list.name };
        return listedPin(place, { mirrors: [address], savedAs: name }, origin.transfer);
    }
    cachesFor(pin) {
        const { settings, context } = this;
        if (settings.skipsCaches)
            return [];
        if (!pin && settings.cache)
            context.log.warning('Only a pinned download is cached. Set expected-hash.');
        if (!pin)
            return [];
        const root = settings.cacheDir?.name ? settings.cacheDir.place : context.environment.RUNNER_TOOL_CACHE;
        const service = { scratch: () => this.scratch(), timeout: settings.cacheTimeout };
        return [
            ...(root ? [() => openToolCache(external_node_path_default().resolve(context.directory, root), pin, context)] : []),
            ...(settings.cache ? [() => openCacheService(service, pin, context)] : []),
        ];
    }
    async obtain(order, use) {
        const { path: target } = this.settings;
        if (!target || target.isStandardStream || (0,resolve/* isNullDevice */.Sn)(target, this.context.platform)) {
            if (use === 'nothing')
                return { ...(await obtainNowhere(order)), saved: undefined, file: '' };
            const [obtained, file] = await obtainAnywhere(() => external_node_path_default().join(this.scratch(), 'download'), order);
            return { ...obtained, saved: undefined, file };
        }
        try {
            return { ...(await obtainAt(target.place, order)), saved: target.place, file: target.place };
        }
        catch (error) {
            if (!(error instanceof failure/* TransferFailure */.ao) || !(0,calls/* existsSync */.mN)(target.place))
                throw error;
            throw error.reworded(error.message, [error.hint, `${target.name} was left as it was.`].join('\n').trim());
        }
    }
    scratch() {
        const parent = (0,temporary_root/* temporaryRoot */.i)(this.context.environment);
        return (this.scratchDirectory ??= (0,changes/* makeTemporaryDirectory */.LN)(parent, 'filestep-'));
    }
}


/***/ }),

/***/ 54:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96478);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22425);



function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .lowerCaseName */ .NC)(algorithm));
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await (0,_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readChunks */ .zO)(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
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


/***/ })

};
;