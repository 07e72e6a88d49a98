"use strict";
exports.id = 8800;
exports.ids = [8800];
exports.modules = {

/***/ 31278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ ByteCursor)
/* harmony export */ });
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72836);

/** Reads a header from its start to its end, and never beyond. */
class ByteCursor {
    bytes;
    position = 0;
    constructor(bytes) {
        this.bytes = bytes;
    }
    take(count) {
        if (this.position + count > this.bytes.length)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .malformedList */ .q5)();
        this.position += count;
        return this.bytes.subarray(this.position - count, this.position);
    }
    byte() {
        const value = this.bytes[this.position++];
        if (value === undefined)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .malformedList */ .q5)();
        return value;
    }
}


/***/ }),

/***/ 88166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ openMembers)
/* harmony export */ });
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69236);
/* harmony import */ var _codecs_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70161);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30141);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72836);
// What cab, lha and rar share. Their headers are read here, because 7-Zip's own list loses modes, links and names.
// 7-Zip is shown an archive of only the members that are needed, and gives out their checked contents in a row.




/** A link that has no target in its header has it as its content. */
function hasContent({ type, target }) {
    return type === 'file' || (type === 'symlink' && target === undefined);
}
function openMembers(index, packing, pool) {
    function needed(wanted) {
        const filled = wanted.filter((member) => hasContent(member) && member.size > 0);
        const last = filled.at(-1);
        return last && packing.isSolid ? index.slice(0, index.indexOf(last) + 1).filter(hasContent) : filled;
    }
    async function* entries(willRead) {
        const wanted = index.filter(willRead);
        const shown = needed(wanted);
        for (const { refusal } of [...wanted, ...shown])
            if (refusal)
                throw refusal();
        // Nothing is decoded before it is asked for.
        const stream = new _byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteStream */ .xj((0,_codecs_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .bySevenZip */ .iG)(packing.type, packing.show(shown), pool), pool.signal);
        let [count, end] = [0, 0];
        try {
            for (const member of index) {
                if (member !== shown[count]) {
                    yield (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutContent */ .gH)(member);
                    continue;
                }
                const [start, isLast] = [end, (count += 1) === shown.length];
                end += member.size;
                const read = async (sink) => {
                    await stream.pass(start - stream.position);
                    await stream.pass(member.size, sink);
                    // 7-Zip stops at a member that is damaged, so what comes next shows that this one is not.
                    if ((await stream.peek(1)).length > 0 && isLast)
                        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)('it holds more than its list of entries says');
                };
                yield { ...member, read };
            }
        }
        finally {
            await stream.close();
        }
    }
    return { index, entries };
}


/***/ }),

/***/ 88800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hasRarHeader: () => (/* binding */ hasRarHeader),
  openRar: () => (/* binding */ openRar)
});

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./engines/archive/archive-file.js
var archive_file = __webpack_require__(1258);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/members.js
var members = __webpack_require__(88166);
// EXTERNAL MODULE: ./engines/archive/trailer.js
var trailer = __webpack_require__(24266);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./engines/archive/entry.js
var entry = __webpack_require__(30141);
// EXTERNAL MODULE: ./engines/archive/name-encoding.js
var name_encoding = __webpack_require__(79418);
// EXTERNAL MODULE: ./engines/archive/zip/dos-time.js
var dos_time = __webpack_require__(9717);
;// CONCATENATED MODULE: ./engines/archive/rar/block.js

const oneVolume = () => (0,faults/* unsupported */.qO)('it is one volume of several');

;// CONCATENATED MODULE: ./engines/archive/rar/version4.js
// The blocks of RAR 1.5 to 4.









const TYPES = { main: 0x73, file: 0x74, service: 0x7a, end: 0x7b };
const LENGTHS = { common: 7, main: 13, file: 32, salt: 8 };
const HAS_DATA = 0x8000;
const MAIN = { volume: 0x1, solid: 0x8, encrypted: 0x80 };
const FILE = {
    split: 0x3,
    encrypted: 0x4,
    solid: 0x10,
    directory: 0xe0,
    large: 0x100,
    unicode: 0x200,
    salt: 0x400,
    exactTime: 0x1000,
};
const UNIX_HOSTS = [3, 5];
function hasChecksum(header, length = header.length) {
    return ((0,external_node_zlib_.crc32)(header.subarray(2, length)) & 0xffff) === header.readUInt16LE(0);
}
/** The UTF-16 form of a name is stored as its differences from the narrow form. Two bits say how each piece is. */
function unicodeName(narrow, encoded) {
    const units = [];
    let at = 0;
    const next = () => encoded[at++] ?? 0;
    const high = next() << 8;
    for (let [step, ways] = [0, 0]; at < encoded.length; step = (step + 1) % 4) {
        if (step === 0)
            ways = next();
        if (at === encoded.length)
            break;
        const [way, byte] = [(ways >> (6 - 2 * step)) & 3, next()];
        if (way < 3)
            units.push(byte + (way === 2 ? next() << 8 : way * high));
        else {
            const correction = byte & 0x80 ? next() : undefined;
            for (const old of narrow.subarray(units.length, units.length + (byte & 0x7f) + 2)) {
                units.push(correction === undefined ? old : high + ((old + correction) & 0xff));
            }
        }
    }
    return units.map((unit) => String.fromCharCode(unit)).join('');
}
function nameOf(stored, flags, { decodeName }) {
    if (!(flags & FILE.unicode))
        return (0,name_encoding/* dosPath */.Y)(stored, decodeName);
    const zero = stored.indexOf(0);
    return (0,name_encoding/* dosPath */.Y)(stored, zero < 0 ? bytes/* textFromBytes */.B4 : () => unicodeName(stored.subarray(0, zero), stored.subarray(zero + 1)));
}
/** What the time of DOS lacks: an odd second, and up to three bytes that count 100 ns. */
function timeRemainder(field) {
    const flags = (field[1] ?? 0) >> 4;
    const width = flags & 3;
    if (!(flags & 8) || field.length < 2 + width)
        return 0;
    return (flags & 4 ? 1 : 0) + (width > 0 ? (field.readUIntLE(2, width) * 256 ** (3 - width)) / 1e7 : 0);
}
function memberOf(header, flags, size, [nameStart, nameEnd], settings) {
    if (flags & FILE.split)
        throw oneVolume();
    const name = nameOf(header.subarray(nameStart, nameEnd), flags, settings);
    const attributes = header.readUInt32LE(28);
    const isUnix = UNIX_HOSTS.includes(header.readUInt8(15));
    const isDirectory = (flags & FILE.directory) === FILE.directory || (!isUnix && (attributes & entry/* DOS_DIRECTORY */.nR) !== 0);
    const times = header.subarray(nameEnd + (flags & FILE.salt ? LENGTHS.salt : 0));
    return {
        ...(0,entry/* kindOf */.I)(isUnix ? attributes : undefined, attributes, isDirectory),
        name,
        size,
        mtime: (0,dos_time/* fromDosTime */.e)(header.readUInt32LE(20)) + (flags & FILE.exactTime ? timeRemainder(times) : 0),
        refusal: flags & FILE.encrypted ? () => (0,faults/* encrypted */.NR)(`its entry ${(0,format/* quote */.hD)(name)}`) : undefined,
    };
}
/** Service blocks, such as comments and access lists, have the form of files. */
function fileBlock(header, flags, settings) {
    const nameStart = LENGTHS.file + (flags & FILE.large ? 8 : 0);
    if (header.length < nameStart)
        throw (0,faults/* malformedList */.q5)();
    const nameEnd = nameStart + header.readUInt16LE(26);
    // The checksum leaves out a comment of RAR 2, which is inside the header.
    if (nameEnd > header.length || !(hasChecksum(header) || hasChecksum(header, nameEnd)))
        throw (0,faults/* headerFailsChecksum */.AA)();
    const sizeAt = (low, high) => header.readUInt32LE(low) + (flags & FILE.large ? header.readUInt32LE(high) * 2 ** 32 : 0);
    const length = header.length + sizeAt(7, 32);
    if (header[2] === TYPES.service)
        return { kind: 'other', length };
    const member = memberOf(header, flags, sizeAt(11, 36), [nameStart, nameEnd], settings);
    return { kind: 'file', length, isSolid: (flags & FILE.solid) !== 0, member };
}
function isMainHeader(header) {
    if (header.length < LENGTHS.main || header[2] !== TYPES.main)
        return false;
    return hasChecksum(header, header.readUInt16LE(5)) || hasChecksum(header, LENGTHS.main);
}
function readBlock(rest, settings) {
    const length = (0,archive_file/* readRange */.qX)(rest, 0, LENGTHS.common).readUInt16LE(5);
    if (length < LENGTHS.common)
        throw (0,faults/* malformedList */.q5)();
    const header = (0,archive_file/* readRange */.qX)(rest, 0, length);
    const [type, flags] = [header.readUInt8(2), header.readUInt16LE(3)];
    if (type === TYPES.file || type === TYPES.service)
        return fileBlock(header, flags, settings);
    if (isMainHeader(header)) {
        if (flags & MAIN.encrypted)
            throw (0,faults/* encrypted */.NR)('it');
        if (flags & MAIN.volume)
            throw oneVolume();
        return { kind: 'main', length, isSolid: (flags & MAIN.solid) !== 0 };
    }
    if (type === TYPES.end && hasChecksum(header))
        return { kind: 'end', length };
    // The other blocks of RAR 2 have checksums of their own kinds. None of them may be a file whose type is damaged.
    const isOld = type > TYPES.file && type < TYPES.service && !hasChecksum(header.fill(TYPES.file, 2, 3));
    if (!isOld)
        throw (0,faults/* headerFailsChecksum */.AA)();
    return { kind: 'other', length: length + (flags & HAS_DATA ? (0,archive_file/* readRange */.qX)(rest, LENGTHS.common, 4).readUInt32LE() : 0) };
}
const VERSION_4 = {
    signature: Buffer.from('526172211a0700', 'hex'),
    endBlock: Buffer.from('c43d7b00400700', 'hex'),
    needsEndBlock: false,
    startsWithHeader: isMainHeader,
    readBlock,
};

// EXTERNAL MODULE: ./engines/archive/byte-cursor.js
var byte_cursor = __webpack_require__(31278);
;// CONCATENATED MODULE: ./engines/archive/rar/version5.js
// The blocks of RAR 5 and later.








const version5_TYPES = { main: 1, file: 2, encryption: 4, end: 5 };
const BLOCK = { hasExtras: 0x1, hasData: 0x2, split: 0x18 };
const version5_MAIN = { volume: 0x1, solid: 0x4 };
const version5_FILE = { directory: 0x1, hasTime: 0x2, hasCrc: 0x4, unknownSize: 0x8 };
const EXTRAS = { encryption: 1, time: 3, version: 4, link: 5 };
const TIME = { unix: 0x1, modified: 0x2, created: 0x4, accessed: 0x8, nanoseconds: 0x10 };
const LINKS = { unix: 1, windows: 2, junction: 3, hard: 4 };
const SOLID = 0x40;
const UNIX_HOST = 1;
/** A checksum, and the length of the rest in up to three bytes. No header is shorter. */
const START_LENGTH = 7;
class Cursor extends byte_cursor/* ByteCursor */.T {
    /** Seven bits a byte, the lowest first. */
    number() {
        for (let [value, weight] = [0, 1]; weight < 2 ** 70; weight *= 0x80) {
            const byte = this.byte();
            value += (byte & 0x7f) * weight;
            if (byte < 0x80)
                return value;
        }
        throw (0,faults/* malformedList */.q5)();
    }
    text() {
        return (0,bytes/* textFromBytes */.B4)(this.take(this.number()));
    }
}
function readExtras(bytes) {
    const extras = new Map();
    for (const cursor = new Cursor(bytes); cursor.position < bytes.length;) {
        const record = new Cursor(cursor.take(cursor.number()));
        extras.set(record.number(), record);
    }
    return extras;
}
function exactTime(record) {
    const flags = record?.number() ?? 0;
    if (!record || !(flags & TIME.modified))
        return undefined;
    if (!(flags & TIME.unix))
        return (0,entry/* secondsFromFileTime */.PN)(record.take(8).readBigUInt64LE());
    const seconds = record.take(4).readUInt32LE();
    for (const other of [TIME.created, TIME.accessed])
        if (flags & other)
            record.take(4);
    return seconds + (flags & TIME.nanoseconds ? Math.floor(record.take(4).readUInt32LE() / 1000) / 1e6 : 0);
}
function linkOf(record, name) {
    const [kind, , target] = [record.number(), record.number(), record.text()];
    if (kind === LINKS.unix)
        return { type: 'symlink', target, size: 0 };
    if (kind === LINKS.windows || kind === LINKS.junction) {
        return { type: 'symlink', target: target.replaceAll('\\', '/').replace(/^\/\?\?\//, ''), size: 0 };
    }
    const refusal = () => (0,faults/* unsupported */.qO)(`${(0,format/* quote */.hD)(name)} is stored as a reference to an equal file (rar -oi)`);
    return { type: 'hardlink', target, size: 0, refusal: kind === LINKS.hard ? undefined : refusal };
}
/** Earlier versions of a file stand beside it, as `name;1`. */
function versioned(name, record) {
    record?.number();
    return record ? `${name};${record.number()}` : name;
}
function version5_fileBlock(cursor, extras) {
    const [flags, size, attributes] = [cursor.number(), cursor.number(), cursor.number()];
    if (flags & version5_FILE.unknownSize)
        throw (0,faults/* unsupported */.qO)('it holds a RAR entry that does not state its size');
    const time = flags & version5_FILE.hasTime ? cursor.take(4).readUInt32LE() : undefined;
    if (flags & version5_FILE.hasCrc)
        cursor.take(4);
    const [compression, host] = [cursor.number(), cursor.number()];
    const name = versioned(cursor.text(), extras.get(EXTRAS.version));
    const link = extras.get(EXTRAS.link);
    const member = {
        ...(0,entry/* kindOf */.I)(host === UNIX_HOST ? attributes : undefined, attributes, (flags & version5_FILE.directory) !== 0),
        name,
        size,
        mtime: exactTime(extras.get(EXTRAS.time)) ?? time,
        refusal: extras.has(EXTRAS.encryption) ? () => (0,faults/* encrypted */.NR)(`its entry ${(0,format/* quote */.hD)(name)}`) : undefined,
        ...(link && linkOf(link, name)),
    };
    return { isSolid: (compression & SOLID) !== 0, member };
}
/** A cursor behind the checksum and the length, and the length of the whole header. */
function enter(bytes) {
    const cursor = new Cursor(bytes);
    cursor.take(4);
    return [cursor, cursor.number() + cursor.position];
}
function startsWithHeader(head) {
    if (head.length < START_LENGTH || head.subarray(4, START_LENGTH).every((byte) => byte >= 0x80))
        return false;
    return (0,external_node_zlib_.crc32)(head.subarray(4, enter(head)[1])) === head.readUInt32LE(0);
}
function version5_readBlock(rest) {
    const header = (0,archive_file/* readRange */.qX)(rest, 0, enter((0,archive_file/* readRange */.qX)(rest, 0, START_LENGTH))[1]);
    if (!startsWithHeader(header))
        throw (0,faults/* headerFailsChecksum */.AA)();
    const [cursor] = enter(header);
    const [type, flags] = [cursor.number(), cursor.number()];
    const extrasLength = flags & BLOCK.hasExtras ? cursor.number() : 0;
    const length = header.length + (flags & BLOCK.hasData ? cursor.number() : 0);
    if (extrasLength > header.length - cursor.position)
        throw (0,faults/* malformedList */.q5)();
    if (type === version5_TYPES.encryption)
        throw (0,faults/* encrypted */.NR)('it');
    const mainFlags = type === version5_TYPES.main ? cursor.number() : 0;
    if (flags & BLOCK.split || mainFlags & version5_MAIN.volume)
        throw oneVolume();
    if (type === version5_TYPES.main)
        return { kind: 'main', length, isSolid: (mainFlags & version5_MAIN.solid) !== 0 };
    if (type !== version5_TYPES.file)
        return { kind: type === version5_TYPES.end ? 'end' : 'other', length };
    return { kind: 'file', length, ...version5_fileBlock(cursor, readExtras(header.subarray(header.length - extrasLength))) };
}
const VERSION_5 = {
    signature: Buffer.from('526172211a070100', 'hex'),
    endBlock: Buffer.from('1d77565103050400', 'hex'),
    needsEndBlock: true,
    startsWithHeader,
    readBlock: version5_readBlock,
};

;// CONCATENATED MODULE: ./engines/archive/rar/read.js







function versionOf(head) {
    return head[6] === 0 ? VERSION_4 : VERSION_5;
}
function hasRarHeader(head) {
    const version = versionOf(head);
    return version.startsWithHeader(head.subarray(version.signature.length));
}
async function openRar(file, settings) {
    const version = versionOf((0,archive_file/* readHead */.zy)(file, 7));
    const main = version.readBlock((0,archive_file/* slice */.di)(file, version.signature.length), settings);
    if (main.kind !== 'main')
        throw (0,faults/* malformedList */.q5)();
    const start = (0,archive_file/* slice */.di)(file, 0, version.signature.length + main.length);
    const index = [];
    let [length, isSolid, hasEnded] = [start.length, main.isSolid ?? false, false];
    while (length < file.length && !hasEnded) {
        const next = version.readBlock((0,archive_file/* slice */.di)(file, length), settings);
        const block = (0,archive_file/* slice */.di)(file, length, next.length);
        if (next.member)
            index.push({ ...next.member, block });
        isSolid ||= next.isSolid ?? false;
        hasEnded = next.kind === 'end';
        length += next.length;
        await (0,cancellation/* checkpoint */.Fn)(settings.pool.signal);
    }
    if (!hasEnded && (version.needsEndBlock || index.length === 0))
        throw (0,faults/* cutShort */.VV)();
    if (!hasEnded)
        (0,trailer/* warnOfMissingEnd */.h)('RAR', settings);
    const show = (members) => [
        start,
        ...members.map(({ block }) => block),
        version.endBlock,
    ];
    return {
        ...(0,members/* openMembers */.S)(index, { type: version === VERSION_4 ? 'rar' : 'rar5', isSolid, show }, settings.pool),
        length,
    };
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


/***/ })

};
;