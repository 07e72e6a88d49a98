"use strict";
exports.id = 7823;
exports.ids = [7823,4930];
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

/***/ 46955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isCabHeader: () => (/* binding */ isCabHeader),
/* harmony export */   openCab: () => (/* binding */ openCab)
/* harmony export */ });
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96107);
/* harmony import */ var _archive_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1258);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69236);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30141);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72836);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88166);
/* harmony import */ var _name_encoding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79418);
/* harmony import */ var _zip_dos_time_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9717);
// Microsoft's cabinets. Content is stored in folders: each is one compressed stream of several files.








const LENGTHS = { header: 36, reserve: 4, folder: 8, file: 16, longestName: 1024 };
const FLAGS = { hasNeighbours: 0x3, hasReserve: 0x4 };
const NAME_IS_UTF8 = 0x80;
const VERSION = 0x0103;
function isCabHeader(head) {
    return (head.length >= LENGTHS.header && head.readUInt16LE(24) === VERSION && head.readUInt32LE(16) < head.readUInt32LE(8));
}
function readCabinet(file, header) {
    const flags = header.readUInt16LE(30);
    if (flags & FLAGS.hasNeighbours)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .unsupported */ .qO)('it is one cabinet of several');
    const hasReserve = (flags & FLAGS.hasReserve) !== 0;
    const reserve = hasReserve ? (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readRange */ .qX)(file, LENGTHS.header, LENGTHS.reserve) : Buffer.alloc(LENGTHS.reserve);
    const start = LENGTHS.header + (hasReserve ? LENGTHS.reserve + reserve.readUInt16LE(0) : 0);
    const step = LENGTHS.folder + reserve.readUInt8(2);
    const folders = Array.from({ length: header.readUInt16LE(26) }, (_, index) => (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readRange */ .qX)(file, start + index * step, LENGTHS.folder));
    if (folders.some((folder) => folder.readUInt32LE(0) > file.length))
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .malformedList */ .q5)();
    return { file, folders, blockReserve: reserve.readUInt8(3) };
}
function readMembers({ file, folders }, header, { decodeName }) {
    let at = header.readUInt32LE(16);
    return Array.from({ length: header.readUInt16LE(28) }, () => {
        const record = (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readHead */ .zy)((0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .slice */ .di)(file, at), LENGTHS.file + LENGTHS.longestName);
        const stored = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .untilZero */ .bR)(record.subarray(LENGTHS.file));
        const length = LENGTHS.file + stored.length + 1;
        if (stored.length === 0 || length > record.length || record.readUInt16LE(8) >= folders.length)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .malformedList */ .q5)();
        at += length;
        const attributes = record.readUInt16LE(14);
        return {
            name: (0,_name_encoding_js__WEBPACK_IMPORTED_MODULE_6__/* .dosPath */ .Y)(stored, attributes & NAME_IS_UTF8 ? _system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textFromBytes */ .B4 : decodeName),
            type: 'file',
            // As in CMake.
            mode: attributes & _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .DOS_READ_ONLY */ .Tl ? 0o555 : undefined,
            mtime: (0,_zip_dos_time_js__WEBPACK_IMPORTED_MODULE_7__/* .fromDosTime */ .e)(record.readUInt16LE(10) * 0x10000 + record.readUInt16LE(12)),
            size: record.readUInt32LE(0),
            offset: record.readUInt32LE(4),
            folder: record.readUInt16LE(8),
        };
    });
}
/** A new list of files, and behind it the whole cabinet for the sake of its blocks. */
function show({ file, folders, blockReserve }, members) {
    const files = Buffer.concat(members.flatMap(({ size, offset, folder }, index) => [
        (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .littleEndian */ .cK)([4, size], [4, offset], [2, folder], [4, 0], [2, 0]),
        Buffer.from(`${index}\0`),
    ]));
    const filesAt = LENGTHS.header + LENGTHS.reserve + folders.length * LENGTHS.folder;
    const shift = filesAt + files.length;
    if (shift + file.length >= 2 ** 32)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .unsupported */ .qO)('it is a cabinet of 4 GiB');
    const header = Buffer.concat([
        Buffer.from('MSCF'),
        (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .littleEndian */ .cK)([4, 0], [8, shift + file.length], [8, filesAt], [2, VERSION], [2, folders.length], [2, members.length]),
        (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .littleEndian */ .cK)([2, FLAGS.hasReserve], [4, 0], [2, 0], [1, 0], [1, blockReserve]),
        ...folders.map((folder) => (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .littleEndian */ .cK)([4, shift + folder.readUInt32LE(0)], [4, folder.readUInt32LE(4)])),
    ]);
    return [header, files, file];
}
function openCab(whole, settings) {
    const header = (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readRange */ .qX)(whole, 0, LENGTHS.header);
    if (!isCabHeader(header))
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .malformedList */ .q5)();
    // A signature may follow.
    const length = header.readUInt32LE(8);
    const cabinet = readCabinet((0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .slice */ .di)(whole, 0, length), header);
    // This is the order in which 7-Zip gives them out.
    const index = readMembers(cabinet, header, settings).sort((left, right) => left.folder - right.folder || left.offset - right.offset || left.size - right.size);
    return { ...(0,_members_js__WEBPACK_IMPORTED_MODULE_5__/* .openMembers */ .S)(index, { type: 'cab', show: (members) => show(cabinet, members) }, settings.pool), length };
}


/***/ }),

/***/ 17823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openEmbedded: () => (/* binding */ openEmbedded)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _archive_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1258);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69236);
/* harmony import */ var _cab_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46955);
/* harmony import */ var _rar_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88800);
/* harmony import */ var _seven_zip_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94930);
/* harmony import */ var _zip_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97101);
// Finds the archive of a self-extracting program. One that stops short of the file's end is only some of its data.







const LONGEST_STUB = _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
/** A signature starts at a multiple of 8. More zeros may be the end of a tar that holds the archive. */
const LONGEST_PADDING = 7;
const CANDIDATES = [
    { signature: "7z\xbc\xaf'\x1c", isReal: _seven_zip_read_js__WEBPACK_IMPORTED_MODULE_5__.hasStartHeader, open: _seven_zip_read_js__WEBPACK_IMPORTED_MODULE_5__.openSevenZip },
    { signature: 'Rar!\x1a\x07', isReal: _rar_read_js__WEBPACK_IMPORTED_MODULE_4__.hasRarHeader, open: _rar_read_js__WEBPACK_IMPORTED_MODULE_4__.openRar },
    { signature: 'MSCF\0\0\0\0', isReal: _cab_js__WEBPACK_IMPORTED_MODULE_3__.isCabHeader, open: _cab_js__WEBPACK_IMPORTED_MODULE_3__.openCab },
];
const ANY_SIGNATURE = new RegExp(CANDIDATES.map(({ signature }) => signature).join('|'), 'g');
/** Signing a Windows program adds to its end. Its header says how much. */
function withoutSignature(file, head) {
    const header = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .startsWith */ .w1)(head, '4d5a') && head.length >= 64 ? head.subarray(head.readUInt32LE(60)) : undefined;
    if (!header || header.length < 176 || !(0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .startsWith */ .w1)(header, '50450000'))
        return file;
    const at = header.readUInt16LE(24) === 0x20b ? 168 : 152;
    const [start, length] = [header.readUInt32LE(at), header.readUInt32LE(at + 4)];
    return start + length === file.length ? (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .slice */ .di)(file, 0, start) : file;
}
async function openEmbedded(whole, settings) {
    const head = (0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readHead */ .zy)(whole, LONGEST_STUB);
    const file = withoutSignature(whole, head);
    const isEnd = (at) => at >= file.length || (file.length - at <= LONGEST_PADDING && (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .isAllZero */ .y3)((0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readRange */ .qX)(file, at)));
    const zip = (0,_zip_read_js__WEBPACK_IMPORTED_MODULE_6__.openZipBehindStub)(file, isEnd, settings);
    if (zip)
        return zip;
    let searched = 0;
    for (const { 0: found, index } of head.toString('latin1').matchAll(ANY_SIGNATURE)) {
        const candidate = CANDIDATES.find(({ signature }) => signature === found);
        if (index < searched || !candidate?.isReal(head.subarray(index)))
            continue;
        const archive = await candidate.open((0,_archive_file_js__WEBPACK_IMPORTED_MODULE_1__/* .slice */ .di)(whole, index), settings);
        searched = index + (archive.length ?? 0);
        if (isEnd(searched))
            return archive;
    }
    return undefined;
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

/***/ 30482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MZ: () => (/* binding */ property),
/* harmony export */   TN: () => (/* binding */ folderInfo),
/* harmony export */   Vv: () => (/* binding */ bitVector),
/* harmony export */   Y: () => (/* binding */ startHeader),
/* harmony export */   lF: () => (/* binding */ encode),
/* harmony export */   mj: () => (/* binding */ ALL_DEFINED),
/* harmony export */   qA: () => (/* binding */ INLINE),
/* harmony export */   un: () => (/* binding */ singleCoder),
/* harmony export */   vw: () => (/* binding */ checksums)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69236);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3838);



/** Each leading one of the first byte announces one more byte. The rest of it holds the highest bits. */
function encodeNumber(value) {
    let more = 0;
    while (value >= 2 ** (7 * (more + 1)))
        more += 1;
    const first = ((0xff00 >> more) & 0xff) | Math.floor(value / 2 ** (8 * more));
    return Buffer.concat([Buffer.of(first), (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .littleEndian */ .cK)([8, value]).subarray(0, more)]);
}
function encode(piece) {
    if (typeof piece === 'number')
        return encodeNumber(piece);
    return Buffer.isBuffer(piece) ? piece : Buffer.concat(piece.map(encode));
}
function bitVector(bits) {
    const bytes = Buffer.alloc(Math.ceil(bits.length / 8));
    bits.forEach((bit, index) => (bytes[index >> 3] = (bytes[index >> 3] ?? 0) | (Number(bit) << (7 - (index & 7)))));
    return bytes;
}
function property(id, content) {
    const bytes = encode(content);
    return [id, bytes.length, bytes];
}
/** Before a list: no item is missing. */
const ALL_DEFINED = 1;
/** Before a list: it is here, and not in a stream of its own. */
const INLINE = 0;
function checksums(crcs) {
    return [_format_js__WEBPACK_IMPORTED_MODULE_2__.ID.crc, ALL_DEFINED, crcs.map((crc) => (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .littleEndian */ .cK)([4, crc]))];
}
function singleCoder(method, properties) {
    const id = Buffer.from(method, 'hex');
    if (properties.length === 0)
        return encode([1, id.length, id]);
    return encode([1, id.length | _format_js__WEBPACK_IMPORTED_MODULE_2__/* .CODER_FLAGS */ .iB.hasProperties, id, properties.length, properties]);
}
/** Says where the one folder of an archive is, counted from the end of the start header, and how to decode it. */
function folderInfo({ coders, packedSizes, unpackedSizes }, offset, crc) {
    return [
        [_format_js__WEBPACK_IMPORTED_MODULE_2__.ID.packInfo, offset, packedSizes.length, _format_js__WEBPACK_IMPORTED_MODULE_2__.ID.size, packedSizes, _format_js__WEBPACK_IMPORTED_MODULE_2__.ID.end],
        [_format_js__WEBPACK_IMPORTED_MODULE_2__.ID.unpackInfo, _format_js__WEBPACK_IMPORTED_MODULE_2__.ID.folder, 1, INLINE, coders, _format_js__WEBPACK_IMPORTED_MODULE_2__.ID.unpackSize, unpackedSizes],
        [crc === undefined ? [] : checksums([crc]), _format_js__WEBPACK_IMPORTED_MODULE_2__.ID.end],
    ];
}
/** `offset` is where `header` is, counted from the end of this one. */
function startHeader(header, offset) {
    const pointer = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .littleEndian */ .cK)([8, offset], [8, header.length], [4, (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(header)]);
    return Buffer.concat([Buffer.from(`${_format_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE */ .J2}0004`, 'hex'), (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .littleEndian */ .cK)([4, (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(pointer)]), pointer]);
}


/***/ }),

/***/ 94930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hasStartHeader: () => (/* binding */ hasStartHeader),
  openSevenZip: () => (/* binding */ openSevenZip)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/archive/archive-file.js
var archive_file = __webpack_require__(1258);
// EXTERNAL MODULE: ./engines/archive/byte-stream.js
var byte_stream = __webpack_require__(69236);
// EXTERNAL MODULE: ./engines/archive/codecs/tally.js
var codecs_tally = __webpack_require__(34827);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/codecs/decode.js + 1 modules
var decode = __webpack_require__(70161);
// EXTERNAL MODULE: ./engines/archive/seven-zip/format.js
var seven_zip_format = __webpack_require__(3838);
// EXTERNAL MODULE: ./engines/archive/entry.js
var entry = __webpack_require__(30141);
// EXTERNAL MODULE: ./engines/archive/byte-cursor.js
var byte_cursor = __webpack_require__(31278);
;// CONCATENATED MODULE: ./engines/archive/seven-zip/header-cursor.js


/** Reads the kinds of value that a 7z header is made of. */
class HeaderCursor extends byte_cursor/* ByteCursor */.T {
    /** Takes the next byte if it is this ID. */
    has(id) {
        const isThere = this.bytes[this.position] === id;
        this.position += Number(isThere);
        return isThere;
    }
    expect(id) {
        if (!this.has(id))
            throw (0,faults/* malformedList */.q5)();
    }
    /** The format lets a list be kept in a stream of its own, which no program does. */
    expectInline() {
        if (this.byte() !== 0)
            throw (0,faults/* unsupported */.qO)('its list of entries is spread over several streams');
    }
    /** Its 64 bits may be more than a number holds exactly. */
    roughNumber() {
        const first = this.byte();
        const more = Math.clz32(~(first << 24));
        let value = (first & (0x7f >> more)) * 2 ** (8 * more);
        for (let index = 0; index < more; index += 1)
            value += this.byte() * 2 ** (8 * index);
        return value;
    }
    number() {
        const value = this.roughNumber();
        if (!Number.isSafeInteger(value))
            throw (0,faults/* malformedList */.q5)();
        return value;
    }
    /** A number of items. Each needs some room in the header, so a false one cannot use up the memory. */
    count() {
        const value = this.number();
        if (value > this.bytes.length)
            throw (0,faults/* malformedList */.q5)();
        return value;
    }
    numbers(count) {
        return Array.from({ length: count }, () => this.number());
    }
    bits(count) {
        const bytes = this.take(Math.ceil(count / 8));
        return Array.from({ length: count }, (_, index) => ((bytes[index >> 3] ?? 0) & (0x80 >> (index & 7))) !== 0);
    }
    /** Which of `count` items have a value. */
    defined(count) {
        return this.byte() === 0 ? this.bits(count) : new Array(count).fill(true);
    }
    checksums(count) {
        return this.defined(count).map((isThere) => (isThere ? this.take(4).readUInt32LE() : undefined));
    }
}

;// CONCATENATED MODULE: ./engines/archive/seven-zip/header-reader.js




const MOST_CODERS = 64;
const sum = (numbers) => numbers.reduce((total, value) => total + value, 0);
function firstNotIn(numbers) {
    let number = 0;
    while (numbers.includes(number))
        number += 1;
    return number;
}
function readWiring(cursor) {
    const start = cursor.position;
    let [inputCount, outputCount] = [0, 0];
    const listed = Array.from({ length: cursor.count() }, () => {
        const [from, input] = [cursor.position - start, inputCount];
        const flags = cursor.byte();
        const method = cursor.take(flags & seven_zip_format/* CODER_FLAGS */.iB.idLength).toString('hex');
        const [inputs = 1, outputs = 1] = flags & seven_zip_format/* CODER_FLAGS */.iB.hasSeveralStreams ? cursor.numbers(2) : [];
        [inputCount, outputCount] = [inputCount + inputs, outputCount + outputs];
        if (flags & seven_zip_format/* CODER_FLAGS */.iB.hasProperties)
            cursor.take(cursor.number());
        return { method, start: from, end: cursor.position - start, input };
    });
    if (outputCount < 1 || inputCount < outputCount || inputCount > MOST_CODERS)
        throw (0,faults/* malformedList */.q5)();
    // All outputs but the folder's result feed another coder. The inputs left over are the packed streams.
    const pairs = cursor.numbers(2 * (outputCount - 1));
    const [fed = [], bound = []] = [0, 1].map((side) => pairs.filter((_, index) => index % 2 === side));
    const packedCount = inputCount - bound.length;
    const packed = packedCount > 1 ? cursor.numbers(packedCount) : [firstNotIn(fed)];
    const steps = listed.map(({ input, ...coder }) => ({ ...coder, packedIndex: packed.indexOf(input) }));
    return {
        coders: cursor.bytes.subarray(start, cursor.position),
        steps,
        packedCount,
        outputCount,
        result: firstNotIn(bound),
    };
}
/** Each folder as if it held one file. */
function readFolders(cursor) {
    if (!cursor.has(seven_zip_format.ID.packInfo))
        return [];
    let offset = cursor.number();
    const packedCount = cursor.count();
    cursor.expect(seven_zip_format.ID.size);
    const allPacked = cursor.numbers(packedCount);
    if (cursor.has(seven_zip_format.ID.crc))
        cursor.checksums(packedCount);
    for (const id of [seven_zip_format.ID.end, seven_zip_format.ID.unpackInfo, seven_zip_format.ID.folder])
        cursor.expect(id);
    const count = cursor.count();
    cursor.expectInline();
    const wirings = Array.from({ length: count }, () => readWiring(cursor));
    cursor.expect(seven_zip_format.ID.unpackSize);
    let used = 0;
    const folders = wirings.map(({ coders, steps, ...wiring }) => {
        const packedSizes = allPacked.slice(used, (used += wiring.packedCount));
        const unpackedSizes = cursor.numbers(wiring.outputCount);
        const folder = { coders, steps, packedSizes, unpackedSizes, offset, size: unpackedSizes[wiring.result] ?? 0 };
        offset += sum(packedSizes);
        return folder;
    });
    if (used > packedCount)
        throw (0,faults/* malformedList */.q5)();
    const crcs = cursor.has(seven_zip_format.ID.crc) ? cursor.checksums(count) : [];
    cursor.expect(seven_zip_format.ID.end);
    return folders.map((folder, index) => ({ folder, offset: 0, size: folder.size, crc: crcs[index] }));
}
function divide(cursor, wholes) {
    const counts = cursor.has(seven_zip_format.ID.streamCount) ? wholes.map(() => cursor.count()) : [];
    if (!cursor.has(seven_zip_format.ID.size) && counts.some((count) => count > 1))
        throw (0,faults/* malformedList */.q5)();
    const parts = wholes.flatMap((whole, index) => {
        const count = counts[index] ?? 1;
        if (count <= 1)
            return count === 1 ? [whole] : [];
        const sizes = cursor.numbers(count - 1);
        if (sum(sizes) > whole.size)
            throw (0,faults/* malformedList */.q5)();
        let end = 0;
        return [...sizes, whole.size - sum(sizes)].map((size) => ({
            ...whole,
            offset: (end += size) - size,
            size,
            crc: undefined,
        }));
    });
    const crcs = cursor.has(seven_zip_format.ID.crc) ? cursor.checksums(parts.filter(({ crc }) => crc === undefined).length) : [];
    cursor.expect(seven_zip_format.ID.end);
    let used = 0;
    return parts.map((part) => ({ ...part, crc: part.crc ?? crcs[used++] }));
}
function readStreams(cursor) {
    const wholes = readFolders(cursor);
    const contents = cursor.has(seven_zip_format.ID.subStreams) ? divide(cursor, wholes) : wholes;
    cursor.expect(seven_zip_format.ID.end);
    return contents;
}
function readValues(cursor, count, width) {
    if (!cursor)
        return [];
    const defined = cursor.defined(count);
    cursor.expectInline();
    return defined.map((isThere) => (isThere ? cursor.take(width) : undefined));
}
function readFiles(cursor, contents) {
    const count = cursor.count();
    const properties = new Map();
    while (!cursor.has(seven_zip_format.ID.end))
        properties.set(cursor.roughNumber(), new HeaderCursor(cursor.take(cursor.number())));
    const hasNoContent = properties.get(seven_zip_format.ID.emptyStream)?.bits(count) ?? [];
    const emptyCount = hasNoContent.filter(Boolean).length;
    if (count - emptyCount !== contents.length)
        throw (0,faults/* malformedList */.q5)();
    const [isFile = [], isDeletion = []] = [seven_zip_format.ID.emptyFile, seven_zip_format.ID.anti].map((id) => properties.get(id)?.bits(emptyCount));
    properties.get(seven_zip_format.ID.name)?.expectInline();
    const names = properties.get(seven_zip_format.ID.name)?.bytes.toString('utf16le', 1).split('\0') ?? [];
    const times = readValues(properties.get(seven_zip_format.ID.mtime), count, 8);
    const allAttributes = readValues(properties.get(seven_zip_format.ID.attributes), count, 4);
    let [emptySeen, contentsSeen] = [0, 0];
    return Array.from({ length: count }, (_, index) => {
        const content = hasNoContent[index] ? undefined : contents[contentsSeen++];
        const emptyIndex = content ? -1 : emptySeen++;
        if (isDeletion[emptyIndex])
            return [];
        const attributes = allAttributes[index]?.readUInt32LE() ?? 0;
        const isUnix = (attributes & seven_zip_format/* HAS_UNIX_MODE */.Mj) !== 0;
        const kind = (0,entry/* readAttributes */.wb)(attributes & ~entry/* DOS_DIRECTORY */.nR, isUnix, !content && !isFile[emptyIndex]);
        const [name = '', time] = [names[index], times[index]];
        const mtime = time && (0,entry/* secondsFromFileTime */.PN)(time.readBigUInt64LE());
        return [{ ...kind, name: isUnix ? name : name.replaceAll('\\', '/'), mtime, size: content?.size ?? 0, content }];
    }).flat();
}
function readEntries(cursor) {
    cursor.expect(seven_zip_format.ID.header);
    if (cursor.has(seven_zip_format.ID.archiveProperties))
        while (cursor.roughNumber() !== seven_zip_format.ID.end)
            cursor.take(cursor.number());
    const contents = cursor.has(seven_zip_format.ID.mainStreams) ? readStreams(cursor) : [];
    const entries = cursor.has(seven_zip_format.ID.files) ? readFiles(cursor, contents) : [];
    cursor.expect(seven_zip_format.ID.end);
    return entries;
}

// EXTERNAL MODULE: ./engines/archive/seven-zip/header-writer.js
var header_writer = __webpack_require__(30482);
;// CONCATENATED MODULE: ./engines/archive/seven-zip/decode-folder.js






const COPY_CODER = Buffer.from(`01${seven_zip_format/* METHODS */.J8.None}`, 'hex');
/** `body` is all that follows the start header. */
async function decodeFolder(body, folder, { pool, spool }) {
    const { offset, packedSizes, steps } = folder;
    const whole = (0,archive_file/* slice */.di)(body, offset, sum(packedSizes));
    const methods = steps.map(({ method }) => method).join();
    if (methods === seven_zip_format/* METHODS */.J8.None)
        return (0,archive_file/* rangeChunks */.kF)(whole);
    if (methods === seven_zip_format/* METHODS */.J8.Zstd)
        return (0,decode/* unzstd */.h2)(whole, pool);
    const packed = packedSizes.map((size, index) => (0,archive_file/* slice */.di)(whole, sum(packedSizes.slice(0, index)), size));
    let { coders } = folder;
    // 7-Zip has the filters but no Zstd for 7z. So that is undone first, and its coder becomes one that only copies.
    for (const { method, start, end, packedIndex } of steps.toReversed()) {
        const stream = packed[packedIndex];
        if (method !== seven_zip_format/* METHODS */.J8.Zstd || !stream)
            continue;
        packed[packedIndex] = await spool.add(new byte_stream/* ByteStream */.xj((0,decode/* unzstd */.h2)(stream, pool), pool.signal));
        coders = Buffer.concat([coders.subarray(0, start), COPY_CODER, coders.subarray(end)]);
    }
    // 7-Zip is shown an archive that has this folder as its only file.
    const shown = { ...folder, coders, packedSizes: packed.map(({ length }) => length) };
    const header = (0,header_writer/* encode */.lF)([seven_zip_format.ID.header, [seven_zip_format.ID.mainStreams, (0,header_writer/* folderInfo */.TN)(shown, 0), seven_zip_format.ID.end], [seven_zip_format.ID.files, 1, seven_zip_format.ID.end], seven_zip_format.ID.end]);
    return (0,decode/* bySevenZip */.iG)('7z', [(0,header_writer/* startHeader */.Y)(header, sum(shown.packedSizes)), ...packed, header], pool);
}

;// CONCATENATED MODULE: ./engines/archive/seven-zip/read.js
// The header is read here, and 7-Zip only decodes streams: names and links go through the same guard as all others.










const LONGEST_HEADER = 512 * format/* MIB */.D6;
function isEncrypted({ folder }) {
    return folder.steps.some(({ method }) => method === seven_zip_format/* METHODS */.J8.AES);
}
/** Gives out the contents in the order in which they are stored, and decodes no folder that nobody asks for. */
class FolderReader {
    body;
    settings;
    current;
    /** `body` is all that follows the start header. */
    constructor(body, settings) {
        this.body = body;
        this.settings = settings;
    }
    async read({ folder, offset, size, crc }, what, sink) {
        if (this.current?.folder !== folder) {
            await this.close();
            this.current = {
                folder,
                stream: new byte_stream/* ByteStream */.xj(await decodeFolder(this.body, folder, this.settings), this.settings.pool.signal),
            };
        }
        const { stream } = this.current;
        const tally = new codecs_tally/* Tally */.F();
        await stream.pass(offset - stream.position);
        await stream.pass(size, (chunk, position) => {
            tally.add(chunk);
            sink(chunk, position);
        });
        if (crc !== undefined && tally.crc !== crc)
            throw (0,faults/* failsChecksum */.LF)(what);
        if (offset + size === folder.size && (await stream.peek(1)).length > 0)
            throw (0,faults/* malformedList */.q5)();
    }
    async close() {
        await this.current?.stream.close();
    }
}
async function decodeHeader(cursor, reader) {
    const [content] = readStreams(cursor);
    if (!content)
        throw (0,faults/* malformedList */.q5)();
    if (isEncrypted(content))
        throw (0,faults/* encrypted */.NR)('it');
    if (content.size > LONGEST_HEADER)
        throw (0,faults/* unsupported */.qO)('its list of entries is too long');
    const chunks = [];
    await reader
        .read(content, 'its list of entries', (chunk) => chunks.push(Buffer.from(chunk)))
        .finally(() => reader.close());
    return new HeaderCursor(Buffer.concat(chunks));
}
function hasStartHeader(head) {
    return head.length >= seven_zip_format/* START_HEADER_LENGTH */.WL && (0,external_node_zlib_.crc32)(head.subarray(12, seven_zip_format/* START_HEADER_LENGTH */.WL)) === head.readUInt32LE(8);
}
async function readIndex(header, crc, reader) {
    if (header.length === 0)
        return [];
    if ((0,external_node_zlib_.crc32)(header) !== crc)
        throw (0,faults/* failsChecksum */.LF)('its list of entries');
    const cursor = new HeaderCursor(header);
    return readEntries(cursor.has(seven_zip_format.ID.encodedHeader) ? await decodeHeader(cursor, reader) : cursor);
}
async function openSevenZip(file, settings) {
    const start = (0,archive_file/* readRange */.qX)(file, 0, seven_zip_format/* START_HEADER_LENGTH */.WL);
    if (!hasStartHeader(start))
        throw (0,faults/* failsChecksum */.LF)('its first header');
    const [body, headerAt] = [(0,archive_file/* slice */.di)(file, seven_zip_format/* START_HEADER_LENGTH */.WL), Number(start.readBigUInt64LE(12))];
    const header = (0,archive_file/* readRange */.qX)(body, headerAt, Number(start.readBigUInt64LE(20)));
    const stored = await readIndex(header, start.readUInt32LE(28), new FolderReader(body, settings));
    // The entry that 7-Zip makes of its standard input has no name.
    const index = stored.map((entry) => entry.name === '' && entry.type === 'file' ? { ...entry, name: settings.bareName(1) } : entry);
    async function* entries(willRead) {
        const locked = index.find((entry) => entry.content && isEncrypted(entry.content) && willRead(entry));
        if (locked)
            throw (0,faults/* encrypted */.NR)(`its entry ${(0,format/* quote */.hD)(locked.name)}`);
        const reader = new FolderReader(body, settings);
        try {
            for (const { content, ...entry } of index) {
                yield { ...entry, read: async (sink) => content && reader.read(content, (0,format/* quote */.hD)(entry.name), sink) };
            }
        }
        finally {
            await reader.close();
        }
    }
    return { index, entries, length: seven_zip_format/* START_HEADER_LENGTH */.WL + headerAt + header.length };
}


/***/ })

};
;