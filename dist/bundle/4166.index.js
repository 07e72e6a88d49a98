"use strict";
exports.id = 4166;
exports.ids = [4166];
exports.modules = {

/***/ 84166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCpio: () => (/* binding */ readCpio)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96107);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69236);
/* harmony import */ var _codecs_tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34827);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30141);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72836);
/* harmony import */ var _trailer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24266);
// cpio in its four forms: new ASCII with and without checksums, old ASCII, and binary in either byte order.







const END_MARKER = 'TRAILER!!!';
function newHeader(text) {
    if (!/^[\da-f]+$/i.test(text))
        return undefined;
    const field = (index) => parseInt(text.slice(6 + 8 * index, 14 + 8 * index), 16);
    const [inode, sum] = [[0, 7, 8].map(field).join(), text.startsWith('070702') ? field(12) : undefined];
    return {
        inode,
        mode: field(1),
        links: field(4),
        mtime: field(5),
        size: field(6),
        nameLength: field(11),
        alignment: 4,
        sum,
    };
}
function oldHeader(text) {
    if (!/^[0-7]+$/.test(text))
        return undefined;
    const field = (at, length = 6) => parseInt(text.slice(at, at + length), 8);
    const [mtime, size] = [field(48, 11), field(65, 11)];
    return {
        inode: text.slice(6, 18),
        mode: field(18),
        links: field(36),
        mtime,
        size,
        nameLength: field(59),
        alignment: 1,
    };
}
function binaryHeader(bytes) {
    const word = (at) => (bytes[0] === 0xc7 ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at));
    const long = (at) => word(at) * 0x10000 + word(at + 2);
    return {
        inode: String(long(2)),
        mode: word(6),
        links: word(12),
        mtime: long(16),
        size: long(22),
        nameLength: word(20),
        alignment: 2,
    };
}
async function readHeader(stream) {
    const { position } = stream;
    const magic = (await stream.peek(6)).toString('latin1');
    const text = async (length) => (await stream.read(length)).toString('latin1');
    let header;
    if (magic.length < 6)
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .cutShort */ .VV)();
    if (magic === '070701' || magic === '070702')
        header = newHeader(await text(110));
    else if (magic === '070707')
        header = oldHeader(await text(76));
    else if (/^(?:\xc7q|q\xc7)/.test(magic))
        header = binaryHeader(await stream.read(26));
    else if (magic === '07070X')
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupported */ .qO)('it is an rpm package of format 6, or with files of more than 4 GiB');
    else if (magic === '070727')
        throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupported */ .qO)('it holds an entry in the large format of afio');
    if (header && header.nameLength > 1 && header.nameLength <= _entry_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_NAME */ .B6)
        return header;
    throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .damaged */ .qM)(`the cpio header at byte ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(position)} is malformed`);
}
const linkTo = (target, entry) => (0,_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutContent */ .gH)({ ...entry, type: 'hardlink', size: 0, target });
class CpioReader {
    stream;
    settings;
    families = new Map();
    constructor(stream, settings) {
        this.stream = stream;
        this.settings = settings;
    }
    async *entries() {
        const { stream, settings } = this;
        const { decodeName = _system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4 } = settings;
        for (;;) {
            const header = await readHeader(stream);
            const align = () => stream.pass(-stream.position & (header.alignment - 1));
            const stored = await stream.read(header.nameLength);
            if (stored.at(-1) !== 0)
                throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .damaged */ .qM)('the name of a cpio entry has no end');
            const name = decodeName((0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .untilZero */ .bR)(stored));
            if (name === END_MARKER)
                break;
            await align();
            const { mode, mtime, size } = header;
            const type = (0,_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .typeOfMode */ .DQ)(mode);
            if (!type)
                throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .damaged */ .qM)(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} is of no known type`);
            const entry = { name, type, mode: mode & 0o7777, mtime, size };
            const end = stream.position + size;
            if (type === 'file' && header.links > 1)
                yield* this.linked(entry, header);
            else
                yield { ...entry, read: (sink) => this.readContent(entry, header, sink) };
            await stream.pass(end - stream.position);
            await align();
        }
        for (const family of this.families.values())
            yield* emptyFiles(family);
        await (0,_trailer_js__WEBPACK_IMPORTED_MODULE_6__/* .readTrailer */ .o)(stream, 'cpio', settings);
    }
    async readContent({ name, type }, { size, sum }, sink) {
        if (sum === undefined || type !== 'file')
            return this.stream.pass(size, sink);
        let total = 0;
        await this.stream.pass(size, (chunk, position) => {
            for (let index = 0; index < chunk.length; index += 1)
                total = (total + (chunk[index] ?? 0)) >>> 0;
            sink(chunk, position);
        });
        if (total !== sum)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .failsChecksum */ .LF)((0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name));
    }
    /** The content comes with the last name of a file, with the first, or with each. Names without it wait for it. */
    async *linked(entry, header) {
        const key = `${header.inode} ${header.mode}`;
        const family = this.families.get(key) ?? { waiting: [], unseen: header.links };
        this.families.set(key, family);
        if (header.size === 0)
            family.waiting.push(entry);
        else
            yield* this.withContent(entry, header, family);
        const { holder, waiting } = family;
        if (holder)
            yield* waiting.splice(0).map((link) => linkTo(holder.name, link));
        family.unseen -= 1;
        if (family.unseen > 0)
            return;
        this.families.delete(key);
        yield* emptyFiles(family);
    }
    async *withContent(entry, header, family) {
        const tally = new _codecs_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .Tally */ .F();
        const read = (sink) => this.readContent(entry, header, (chunk, position) => {
            tally.add(chunk);
            sink(chunk, position);
        });
        // The old forms cut the numbers of files short, so two files may have the same.
        const twin = family.holder?.tally.size === header.size ? family.holder : undefined;
        if (!twin)
            yield { ...entry, read };
        if (tally.size === 0)
            await read(() => undefined);
        family.holder = { name: entry.name, tally };
        if (!twin)
            return;
        if (tally.crc !== twin.tally.crc)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .damaged */ .qM)(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(entry.name)} is a hard link to ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(twin.name)}, but differs from it`);
        yield linkTo(twin.name, entry);
    }
}
/** No content has come for the names that still wait. */
function emptyFiles({ waiting: [first, ...others] }) {
    return first ? [(0,_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutContent */ .gH)(first), ...others.map((link) => linkTo(first.name, link))] : [];
}
function readCpio(stream, settings) {
    return new CpioReader(stream, settings).entries();
}


/***/ })

};
;