"use strict";
exports.id = 6955;
exports.ids = [6955];
exports.modules = {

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