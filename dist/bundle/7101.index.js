"use strict";
exports.id = 7101;
exports.ids = [7101];
exports.modules = {

/***/ 43775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ evenBlockSize),
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   ze: () => (/* binding */ compressBlocks)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26128);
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
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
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

/***/ 97101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openZip: () => (/* binding */ openZip),
  openZipBehindStub: () => (/* binding */ openZipBehindStub)
});

// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/archive/archive-file.js
var archive_file = __webpack_require__(1258);
// EXTERNAL MODULE: ./engines/archive/byte-stream.js
var byte_stream = __webpack_require__(69236);
// EXTERNAL MODULE: ./engines/archive/codecs/blocks.js
var blocks = __webpack_require__(43775);
// EXTERNAL MODULE: ./engines/archive/codecs/decode.js + 1 modules
var decode = __webpack_require__(70161);
// EXTERNAL MODULE: ./engines/archive/codecs/tally.js
var codecs_tally = __webpack_require__(34827);
// EXTERNAL MODULE: ./engines/archive/entry.js
var archive_entry = __webpack_require__(30141);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/release.js
var release = __webpack_require__(26128);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./engines/archive/zip/records.js
var records = __webpack_require__(45883);
;// CONCATENATED MODULE: ./engines/archive/zip/local-header.js



/** The two headers of an entry may differ in their separators and, from old programs, in their code page. */
function isSameName(local, { storedName, flags }) {
    if (local === storedName)
        return true;
    const outline = (name) => {
        const text = name.replaceAll('\\', '/');
        return flags & records/* FLAGS */.Wg.utf8 ? text : text.replace(/[\x80-\xff]/g, '?');
    };
    return outline(local) === outline(storedName);
}
/** How far the content is from the local header at `at`. Names have no checksum, but they are stored twice. */
function contentOffset(bytes, at, entry) {
    const { name, storedName } = entry;
    const localName = bytes.toString('latin1', at + records/* LENGTHS */.WH.local, at + records/* LENGTHS */.WH.local + storedName.length);
    if (bytes.readUInt32LE(at) !== records/* SIGNATURES */.eh.local || !isSameName(localName, entry)) {
        throw (0,faults/* damaged */.qM)(`the header of ${(0,format/* quote */.hD)(name)} does not agree with the list of entries`);
    }
    return records/* LENGTHS */.WH.local + bytes.readUInt16LE(at + 26) + bytes.readUInt16LE(at + 28);
}

;// CONCATENATED MODULE: ./engines/archive/zip/batches.js
// A call of zlib costs more than inflating a small file does. So neighbouring entries are dressed as the members of
// one gzip stream, which zlib inflates and checks against their sizes and checksums in one call, on another thread.









/** Larger buffers would come from the system anew each time. */
const USUAL_BATCH = 512 * format/* KIB */.nH;
const LARGEST_MEMBER = format/* MIB */.D6;
const MOST_ENTRIES = 256;
const LONGEST_EXTRA = 64 * format/* KIB */.nH;
const LONGEST_SPAN = records/* LENGTHS */.WH.local + archive_entry/* LONGEST_NAME */.B6 + LARGEST_MEMBER + LONGEST_EXTRA;
const GZIP_TRAILER_LENGTH = 8;
const gunzip = (0,external_node_util_.promisify)((external_node_zlib_default()).gunzip);
const endOf = (entry) => entry.offset + records/* LENGTHS */.WH.local + entry.storedName.length + entry.packedSize;
function hasRoom({ members, size }, entry) {
    const first = members[0];
    const last = members.at(-1);
    if (!first || !last)
        return true;
    return entry.offset >= endOf(last) && Math.max(endOf(entry) - first.offset, size + entry.size) <= USUAL_BATCH;
}
function* batchesOf(index, willRead) {
    let batch = { entries: [], members: [], size: 0 };
    for (const entry of index) {
        const isSmall = entry.size > 0 && Math.max(entry.size, entry.packedSize) <= LARGEST_MEMBER;
        const isMember = entry.method === records/* METHODS */.J8.GZip && isSmall && willRead(entry);
        if (batch.entries.length === MOST_ENTRIES || (isMember && !hasRoom(batch, entry))) {
            yield batch;
            batch = { entries: [], members: [], size: 0 };
        }
        if (isMember) {
            batch.members.push(entry);
            batch.size += entry.size;
        }
        batch.entries.push(entry);
    }
    yield batch;
}
/** In place: a local header is longer than what gzip has before and after a member. */
function asGzip(span, start, members) {
    const view = (0,byte_stream/* viewOf */.du)(span);
    let length = 0;
    for (const entry of members) {
        const from = entry.offset - start + contentOffset(span, entry.offset - start, entry);
        span.set(decode/* GZIP_HEADER */.FL, length);
        span.copyWithin((length += decode/* GZIP_HEADER */.FL.length), from, from + entry.packedSize);
        view.setUint32((length += entry.packedSize), entry.crc, true);
        view.setUint32(length + 4, entry.size, true);
        length += GZIP_TRAILER_LENGTH;
    }
    return span.subarray(0, length);
}
/**
 * The checked content of all members, end to end. Undefined if any is at fault: reading them one by one then shows
 * which, and how. `rooms` keeps buffers from call to call, because fresh memory is slow.
 */
async function inflateBatch(file, { members, size }, rooms) {
    const [first, last] = [members[0], members.at(-1)];
    if (!first || !last)
        return undefined;
    const room = rooms.pop() ?? Buffer.allocUnsafe(Math.min(LONGEST_SPAN, file.length));
    try {
        const span = (0,archive_file/* slice */.di)(file, first.offset, Math.min(endOf(last) + LONGEST_EXTRA, file.length) - first.offset);
        const gzip = asGzip((0,archive_file/* readInto */.Pq)(room, span), first.offset, members);
        const all = await gunzip(gzip, { chunkSize: size + 64, maxOutputLength: size });
        return all.length === size ? all : undefined;
    }
    catch {
        return undefined;
    }
    finally {
        rooms.push(room);
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./engines/archive/name-encoding.js
var name_encoding = __webpack_require__(79418);
// EXTERNAL MODULE: ./engines/archive/zip/dos-time.js
var dos_time = __webpack_require__(9717);
;// CONCATENATED MODULE: ./engines/archive/zip/central-header.js
// What the central directory says of one entry.








const MADE_ON_MACOS = 19;
const WIDENED = [24, 20, 42];
const NEEDS_DECODING = /[\\\x80-\xff]/;
/** A place in the list. A Buffer for each header and field would cost more than reading them. */
class Header {
    bytes;
    view;
    start;
    nameStart;
    nameEnd;
    end;
    extrasEnd;
    constructor(bytes, view, start) {
        this.bytes = bytes;
        this.view = view;
        this.start = start;
        this.nameStart = start + records/* LENGTHS */.WH.central;
        if (this.nameStart > bytes.length || view.getUint32(start, true) !== records/* SIGNATURES */.eh.central)
            throw (0,faults/* malformedList */.q5)();
        this.nameEnd = this.nameStart + view.getUint16(start + 28, true);
        this.extrasEnd = this.nameEnd + view.getUint16(start + 30, true);
        this.end = this.extrasEnd + view.getUint16(start + 32, true);
        if (this.end > bytes.length)
            throw (0,faults/* malformedList */.q5)();
    }
    /** Where the content of the last extra field of a kind starts, or 0 if there is none or it has less than `least`. */
    extraAt(kind, least) {
        let found = 0;
        for (let at = this.nameEnd; at + 4 <= this.extrasEnd; at += 4 + this.view.getUint16(at + 2, true)) {
            if (this.view.getUint16(at, true) === kind)
                found = at + 4;
        }
        return found > 0 && found + least <= this.endOfExtra(found) ? found : 0;
    }
    endOfExtra(at) {
        return Math.min(at + this.view.getUint16(at - 2, true), this.extrasEnd);
    }
}
function timeOf(header) {
    const { view } = header;
    const time = header.extraAt(records/* EXTRAS */.C9.time, 5);
    if (time && view.getUint8(time) & 1)
        return view.getUint32(time + 1, true);
    const ntfs = header.extraAt(records/* EXTRAS */.C9.ntfs, 16);
    if (ntfs && view.getUint16(ntfs + 4, true) === 1)
        return (0,archive_entry/* secondsFromFileTime */.PN)(view.getBigUint64(ntfs + 8, true));
    const old = header.extraAt(records/* EXTRAS */.C9.oldUnix, 8);
    return old ? view.getUint32(old + 4, true) : (0,dos_time/* fromDosTime */.e)(view.getUint32(header.start + 12, true));
}
/** The size, the packed size or the offset. Those that are too large stand in a field of their own, in this order. */
function wideNumber(header, at) {
    const { view, start } = header;
    const narrow = view.getUint32(start + at, true);
    if (narrow !== records/* SEE_ZIP64 */.k4)
        return narrow;
    const before = WIDENED.slice(0, WIDENED.indexOf(at)).filter((other) => view.getUint32(start + other, true) === narrow);
    const wide = header.extraAt(records/* EXTRAS */.C9.zip64, 8 * before.length + 8);
    return wide ? Number(view.getBigUint64(wide + 8 * before.length, true)) : narrow;
}
/** That field holds only while the name has not been changed by a program that does not know it. */
function unicodeName(header, stored) {
    const at = header.extraAt(records/* EXTRAS */.C9.unicodePath, 6);
    const holds = at > 0 && header.view.getUint32(at + 1, true) === (0,external_node_zlib_.crc32)(stored);
    return holds ? (0,bytes/* textIn */.r7)(header.bytes, at + 5, header.endOfExtra(at)) : undefined;
}
function decodeName(stored, flags, isUnix, settings) {
    if (flags & records/* FLAGS */.Wg.utf8)
        return (0,bytes/* textFromBytes */.B4)(stored);
    if (settings.decodeName)
        return settings.decodeName(stored);
    if (isUnix || (0,external_node_buffer_.isUtf8)(stored))
        return (0,bytes/* textFromBytes */.B4)(stored);
    // A program that parts names with slashes does not use backslashes for that too.
    if (stored.includes('/'))
        (0,name_encoding/* refuseDoubtfulBackslash */.gz)(stored);
    return (0,name_encoding/* decodeCp437 */.ed)(stored);
}
function nameOf(header, raw, flags, isUnix, settings) {
    if (!settings.decodeName && !NEEDS_DECODING.test(raw) && !header.extraAt(records/* EXTRAS */.C9.unicodePath, 0))
        return raw;
    const stored = header.bytes.subarray(header.nameStart, header.nameEnd);
    const decoded = unicodeName(header, stored) ?? decodeName(stored, flags, isUnix, settings);
    // Only after decoding: in Shift JIS and Big5, the byte of a backslash is also a part of other characters.
    return isUnix && decoded.includes('/') ? decoded : decoded.replaceAll('\\', '/');
}
function parseEntry(header, shift, settings) {
    const { bytes, view, start } = header;
    const size = wideNumber(header, 24);
    const flags = view.getUint16(start + 8, true);
    const isUnix = bytes[start + 5] === records/* MADE_ON_UNIX */.B5 || bytes[start + 5] === MADE_ON_MACOS;
    const storedName = bytes.toString('latin1', header.nameStart, header.nameEnd);
    const name = nameOf(header, storedName, flags, isUnix, settings);
    const { type, mode } = (0,archive_entry/* readAttributes */.wb)(view.getUint32(start + 38, true), isUnix, name.endsWith('/'));
    if (type === 'directory' && size > 0 && !name.endsWith('/'))
        throw (0,faults/* directoryWithContent */.Rw)(name);
    return {
        name,
        type,
        mode,
        mtime: timeOf(header),
        size,
        storedName,
        flags,
        method: view.getUint16(start + 10, true),
        crc: view.getUint32(start + 16, true),
        packedSize: wideNumber(header, 20),
        offset: wideNumber(header, 42) + shift,
    };
}

;// CONCATENATED MODULE: ./engines/archive/zip/directory.js
// Reads the central directory, which lists all entries at the end of a zip file.






const LONGEST_COMMENT = 0xffff;
const LONGEST_KEPT_LIST = 2 * format/* MIB */.D6;
const readWide = (bytes, offset) => Number(bytes.readBigUInt64LE(offset));
/** `tail` is the end of the file, which starts at `base`. It has an end record at `at`. */
function directoryBefore(tail, at, base) {
    const locator = at - records/* LENGTHS */.WH.locator64;
    const isZip64 = locator >= records/* LENGTHS */.WH.end64 && tail.readUInt32LE(locator) === records/* SIGNATURES */.eh.locator64;
    const at64 = isZip64 ? tail.lastIndexOf((0,byte_stream/* littleEndian */.cK)([4, records/* SIGNATURES */.eh.end64]), locator - records/* LENGTHS */.WH.end64) : -1;
    const [end, disk, count, length, offset] = at64 < 0
        ? [
            at,
            tail.readUInt16LE(at + 4),
            tail.readUInt16LE(at + 10),
            tail.readUInt32LE(at + 12),
            tail.readUInt32LE(at + 16),
        ]
        : [
            at64,
            tail.readUInt32LE(at64 + 16),
            readWide(tail, at64 + 32),
            readWide(tail, at64 + 40),
            readWide(tail, at64 + 48),
        ];
    const start = base + end - length;
    return {
        start,
        length,
        count,
        shift: start - offset,
        isSplit: disk !== 0,
        end: base + at + records/* LENGTHS */.WH.end + tail.readUInt16LE(at + 20),
    };
}
/** Undefined if the file does not end as a zip does. */
function findDirectory(file) {
    const base = Math.max(0, file.length - LONGEST_COMMENT - 1024);
    const tail = (0,archive_file/* readRange */.qX)(file, base);
    const signature = (0,byte_stream/* littleEndian */.cK)([4, records/* SIGNATURES */.eh.end]);
    const isDirectoryAt = (start) => (0,archive_file/* readRange */.qX)(file, start, 4).readUInt32LE() === records/* SIGNATURES */.eh.central;
    // A comment may hold the signature too, so each find has to lead to a directory.
    for (let at = tail.length - records/* LENGTHS */.WH.end; at >= 0; at -= 1) {
        at = tail.lastIndexOf(signature, at);
        if (at < 0)
            break;
        const directory = directoryBefore(tail, at, base);
        const { start, length, count, shift } = directory;
        if (start < 0)
            continue;
        if (length < records/* LENGTHS */.WH.central ? count === 0 && start === 0 : isDirectoryAt(start))
            return directory;
        // Other data may come between the directory and its end record.
        if (length >= records/* LENGTHS */.WH.central && shift > 0 && isDirectoryAt(start - shift))
            return { ...directory, start: start - shift, shift: 0 };
    }
    return undefined;
}
function* entriesIn(bytes, { shift, count }, settings) {
    const view = (0,byte_stream/* viewOf */.du)(bytes);
    let found = 0;
    for (let at = 0; at < bytes.length; found += 1) {
        const header = new Header(bytes, view, at);
        yield parseEntry(header, shift, settings);
        at = header.end;
    }
    // Programs that know no zip64 let the count wrap around, or stop at its largest value.
    if (![found, found % 0x10000, Math.min(found, 0xffff)].includes(count))
        throw (0,faults/* malformedList */.q5)();
}
/** All of it is checked at once. A long list is parsed anew for each use, because its objects would take too much memory. */
function readDirectory(file, directory, settings) {
    if (directory.isSplit)
        throw (0,faults/* unsupported */.qO)('it is one part of a split zip archive');
    const bytes = (0,archive_file/* readRange */.qX)(file, directory.start, directory.length);
    const parse = () => entriesIn(bytes, directory, settings);
    const kept = bytes.length <= LONGEST_KEPT_LIST ? [...parse()] : undefined;
    let flags = 0;
    for (const entry of kept ?? parse())
        flags |= entry.flags;
    return { hasEncrypted: (flags & records/* FLAGS */.Wg.encrypted) !== 0, [Symbol.iterator]: () => kept?.values() ?? parse() };
}

;// CONCATENATED MODULE: ./engines/archive/zip/read.js













const BATCHES_AHEAD = 4;
const LONGEST_LOCAL_HEADER = 129 * format/* KIB */.nH;
const BY_SEVEN_ZIP = [records/* METHODS */.J8.Deflate64, records/* METHODS */.J8.BZip2, records/* METHODS */.J8.LZMA, records/* METHODS */.J8.XZ, records/* METHODS */.J8.PPMd];
/** 7-Zip is shown an archive of this entry alone. */
function decodeAlone(packed, entry, pool) {
    const flags = entry.flags & records/* FLAGS */.Wg.lzmaEndMark;
    const record = { ...entry, name: Buffer.from('a'), flags, dosTime: 0, mtime: undefined, attributes: 0, offset: 0 };
    const [local, central] = [(0,records/* localHeader */.$B)(record), (0,records/* centralHeader */.j)(record)];
    const end = (0,records/* endRecords */.sp)(1, local.length + packed.length, central.length);
    return (0,decode/* bySevenZip */.iG)('zip', [local, packed, central, end], pool);
}
/** Checks the entry's local header on the way. */
function packedRange(file, entry) {
    const header = (0,archive_file/* readRange */.qX)(file, entry.offset, records/* LENGTHS */.WH.local + entry.storedName.length);
    return (0,archive_file/* slice */.di)(file, entry.offset + contentOffset(header, 0, entry), entry.packedSize);
}
function contentOf(packed, entry, pool) {
    if (entry.method === records/* METHODS */.J8.None)
        return (0,archive_file/* rangeChunks */.kF)(packed);
    // There is nothing to decode for an empty file, and with LZMA, CMake writes an invalid stream for one.
    if (entry.size === 0)
        return [];
    if (entry.method === records/* METHODS */.J8.GZip)
        return (0,decode/* inflate */.UD)(packed);
    if (entry.method === records/* METHODS */.J8.Zstd)
        return (0,decode/* unzstd */.h2)(packed, pool);
    if (BY_SEVEN_ZIP.includes(entry.method))
        return decodeAlone(packed, entry, pool);
    throw (0,faults/* unsupported */.qO)(`${(0,format/* quote */.hD)(entry.name)} is compressed by method ${entry.method}, which is not supported`);
}
async function readAlone(packed, entry, pool, sink) {
    const tally = new codecs_tally/* Tally */.F();
    const stream = new byte_stream/* ByteStream */.xj(contentOf(packed, entry, pool), pool.signal);
    try {
        await stream.drain((chunk, position) => {
            tally.add(chunk);
            if (tally.size > entry.size)
                throw (0,faults/* wrongSize */.hD)(entry.name);
            sink(chunk, position);
        });
    }
    finally {
        await stream.close();
    }
    if (tally.size !== entry.size)
        throw (0,faults/* wrongSize */.hD)(entry.name);
    if (tally.crc !== entry.crc)
        throw (0,faults/* failsChecksum */.LF)((0,format/* quote */.hD)(entry.name));
}
function openDirectory(file, directory, settings) {
    const index = readDirectory(file, directory, settings);
    const { pool } = settings;
    function alone(entry, isWanted, takeNext) {
        const { name, type, mode, mtime, size } = entry;
        // No directory is made for a name before that has been checked.
        const checked = isWanted ? packedRange(file, entry) : undefined;
        const read = async (sink) => readAlone(checked ?? packedRange(file, entry), entry, pool, sink);
        return { name, type, mode, mtime, size, content: undefined, read, takeNext };
    }
    async function* entries(willRead) {
        for (const entry of index.hasEncrypted ? index : []) {
            if (entry.flags & records/* FLAGS */.Wg.encrypted && willRead(entry))
                throw (0,faults/* encrypted */.NR)(`its entry ${(0,format/* quote */.hD)(entry.name)}`);
        }
        const rooms = [];
        const ahead = { width: BATCHES_AHEAD, signal: pool.signal };
        const inflated = (0,blocks/* inOrder */.al)(batchesOf(index, willRead), ahead, async (batch) => ({
            batch,
            contents: await inflateBatch(file, batch, rooms),
        }));
        for await (const { batch, contents } of inflated) {
            let [next, member, end] = [0, 0, 0];
            const takeNext = () => {
                const entry = batch.entries[next];
                if (!entry)
                    return undefined;
                next += 1;
                if (!contents || entry !== batch.members[member])
                    return alone(entry, willRead(entry), takeNext);
                member += 1;
                return (0,archive_entry/* withContent */.Qi)(entry, contents.subarray(end, (end += entry.size)), takeNext);
            };
            for (let entry; (entry = takeNext());)
                yield entry;
            if (contents)
                (0,release/* release */._)(contents);
        }
    }
    return { index, entries };
}
const listMissing = () => (0,faults/* damaged */.qM)('it is truncated or damaged: the list of entries at the end of the zip is missing');
function openZip(file, settings) {
    const directory = findDirectory(file);
    // A zip that is cut short may end in a zip that is stored in it.
    if (directory && (directory.isSplit || directory.shift === 0))
        return openDirectory(file, directory, settings);
    throw listMissing();
}
/** Whether the header of a zip entry ends at `start`. */
function isStoredInZip(file, start) {
    if (start <= 0)
        return false;
    const before = (0,archive_file/* readRange */.qX)((0,archive_file/* slice */.di)(file, 0, start), Math.max(0, start - LONGEST_LOCAL_HEADER));
    const signature = (0,byte_stream/* littleEndian */.cK)([4, records/* SIGNATURES */.eh.local]);
    for (let at = before.indexOf(signature); at >= 0 && at + records/* LENGTHS */.WH.local <= before.length; at = before.indexOf(signature, at + 1)) {
        if (at + records/* LENGTHS */.WH.local + before.readUInt16LE(at + 26) + before.readUInt16LE(at + 28) === before.length)
            return true;
    }
    return false;
}
/** Undefined unless the zip belongs to the whole file: it counts its offsets from the start, or reaches the end. */
function openZipBehindStub(file, isEnd, settings) {
    const directory = findDirectory(file);
    if (!directory)
        return undefined;
    if (isStoredInZip(file, directory.shift))
        throw listMissing();
    return directory.shift === 0 || isEnd(directory.end) ? openDirectory(file, directory, settings) : undefined;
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


/***/ })

};
;