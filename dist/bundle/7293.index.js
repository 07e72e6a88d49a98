"use strict";
exports.id = 7293;
exports.ids = [7293];
exports.modules = {

/***/ 37293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openLha: () => (/* binding */ openLha)
});

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/archive/archive-file.js
var archive_file = __webpack_require__(1258);
// EXTERNAL MODULE: ./engines/archive/byte-stream.js
var byte_stream = __webpack_require__(69236);
// EXTERNAL MODULE: ./engines/archive/entry.js
var entry = __webpack_require__(30141);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/members.js
var members = __webpack_require__(88166);
// EXTERNAL MODULE: ./engines/archive/name-encoding.js
var name_encoding = __webpack_require__(79418);
// EXTERNAL MODULE: ./engines/archive/trailer.js
var trailer = __webpack_require__(24266);
// EXTERNAL MODULE: ./engines/archive/zip/dos-time.js
var dos_time = __webpack_require__(9717);
;// CONCATENATED MODULE: ./engines/archive/lha/header.js
// The four levels of lha's header. From level 1, most facts are in a chain of extensions.





const EXTENSIONS = {
    checksum: 0x00,
    name: 0x01,
    directory: 0x02,
    attributes: 0x40,
    windowsTimes: 0x41,
    sizes: 0x42,
    wideName: 0x44,
    wideDirectory: 0x45,
    codePage: 0x46,
    mode: 0x50,
    unixTime: 0x54,
};
/** As much as all levels have. */
const COMMON_LENGTH = 22;
const LONGEST_HEADER = 256 * format/* KIB */.nH;
const FROM_UNIX = 0x55;
const byteSum = (bytes) => bytes.reduce((sum, byte) => sum + byte, 0) & 0xff;
function crc16(bytes) {
    let crc = 0;
    for (const byte of bytes) {
        crc ^= byte;
        for (let bit = 0; bit < 8; bit += 1)
            crc = (crc >>> 1) ^ (crc & 1 ? 0xa001 : 0);
    }
    return crc;
}
function earlyBase(file, start, level) {
    const [length, nameEnd] = [start.readUInt8(0) + 2, COMMON_LENGTH + start.readUInt8(21)];
    if (length < nameEnd + (level === 0 ? 2 : 5))
        throw (0,faults/* malformedList */.q5)();
    const bytes = (0,archive_file/* readRange */.qX)(file, 0, length);
    if (byteSum(bytes.subarray(2)) !== bytes[1])
        throw (0,faults/* headerFailsChecksum */.AA)();
    const name = bytes.subarray(COMMON_LENGTH, nameEnd);
    const base = { length, crc: bytes.readUInt16LE(nameEnd), name, mtime: (0,dos_time/* fromDosTime */.e)(bytes.readUInt32LE(15)) };
    if (level === 1)
        return { ...base, chain: length - 2 };
    const more = bytes.subarray(nameEnd + 2);
    return more.length >= 12 && more[0] === FROM_UNIX
        ? { ...base, mtime: more.readUInt32LE(2), mode: more.readUInt16LE(6) }
        : base;
}
function lateBase(file, level) {
    const bytes = (0,archive_file/* readRange */.qX)(file, 0, level === 2 ? 26 : 32);
    const base = { crc: bytes.readUInt16LE(21), name: Buffer.alloc(0), mtime: bytes.readUInt32LE(15) };
    if (level === 2)
        return { ...base, length: bytes.readUInt16LE(0), chain: 24 };
    return { ...base, length: bytes.readUInt32LE(24), chain: 28, width: 4 };
}
/** Each extension is its type, its content, and the length of the next. */
function readChain(file, { chain, width = 2, length }, level) {
    const extensions = new Map();
    if (chain === undefined)
        return { extensions, end: length };
    let [end, checksumAt] = [chain + width, 0];
    for (let next = (0,archive_file/* readRange */.qX)(file, chain, width).readUIntLE(0, width); next > 0;) {
        if (next <= width || end + next > LONGEST_HEADER)
            throw (0,faults/* malformedList */.q5)();
        const bytes = (0,archive_file/* readRange */.qX)(file, end, next);
        if (bytes[0] === EXTENSIONS.checksum && next >= 3 + width)
            checksumAt = end + 1;
        extensions.set(bytes.readUInt8(0), bytes.subarray(1, -width));
        end += next;
        next = bytes.readUIntLE(next - width, width);
    }
    // Only level 1 leaves its extensions out of its length.
    const total = level === 1 ? end : length;
    if (end > total || total > LONGEST_HEADER)
        throw (0,faults/* malformedList */.q5)();
    const whole = (0,archive_file/* readRange */.qX)(file, 0, total);
    if (checksumAt > 0 && whole.readUInt16LE(checksumAt) !== crc16(whole.fill(0, checksumAt, checksumAt + 2)))
        throw (0,faults/* headerFailsChecksum */.AA)();
    return { extensions, end: total };
}
/** `file` starts with the header. */
function readHeader(file) {
    const start = (0,archive_file/* readRange */.qX)(file, 0, COMMON_LENGTH);
    const [method, level] = [start.toString('latin1', 2, 7), start.readUInt8(20)];
    if (!/^-\w{3}-$/.test(method) || level > 3)
        throw (0,faults/* malformedList */.q5)();
    const base = level < 2 ? earlyBase(file, start, level) : lateBase(file, level);
    const { extensions, end } = readChain(file, base, level);
    const field = (type, length) => {
        const content = extensions.get(type);
        return content && content.length >= length ? content : undefined;
    };
    const [sizes, times] = [field(EXTENSIONS.sizes, 16), field(EXTENSIONS.windowsTimes, 24)];
    // Level 1 counts its extensions as content.
    const packedSize = sizes ? Number(sizes.readBigUInt64LE(0)) : start.readUInt32LE(7) - (end - base.length);
    if (packedSize < 0)
        throw (0,faults/* malformedList */.q5)();
    return {
        method,
        length: end,
        packedSize,
        size: sizes ? Number(sizes.readBigUInt64LE(8)) : start.readUInt32LE(11),
        crc: base.crc,
        name: base.name,
        mtime: field(EXTENSIONS.unixTime, 4)?.readUInt32LE() ??
            (times ? (0,entry/* secondsFromFileTime */.PN)(times.readBigUInt64LE(8)) : base.mtime),
        mode: field(EXTENSIONS.mode, 2)?.readUInt16LE() ?? base.mode,
        attributes: field(EXTENSIONS.attributes, 2)?.readUInt16LE() ?? (level === 0 ? start.readUInt8(19) : 0),
        extensions,
    };
}

;// CONCATENATED MODULE: ./engines/archive/lha/read.js










const NO_CONTENT = '-lhd-';
const METHODS = /^-(?:lh[04-7d]|lz4)-$/;
const SEPARATOR = 0xff;
const SLASH = 0x2f;
function withSlashes(path = Buffer.alloc(0)) {
    return Buffer.from(path.map((byte) => (byte === SEPARATOR ? SLASH : byte)));
}
function pathOf({ name, extensions }, { decodeName }) {
    const page = extensions.get(EXTENSIONS.codePage);
    const decode = decodeName ?? (page?.length === 4 ? (0,name_encoding/* codePageDecoder */.dO)(page.readUInt32LE()) : undefined);
    const part = (wide, narrow) => wide?.length ? wide.toString('utf16le').replace(/[\\\uffff]/g, '/') : (0,name_encoding/* dosPath */.Y)((0,byte_stream/* untilZero */.bR)(narrow), decode);
    const directory = part(extensions.get(EXTENSIONS.wideDirectory), withSlashes(extensions.get(EXTENSIONS.directory)));
    const base = part(extensions.get(EXTENSIONS.wideName), extensions.get(EXTENSIONS.name) ?? withSlashes(name));
    return directory.replace(/[^/]$/, '$&/') + base;
}
function refusalOf(name, { method, size, packedSize }) {
    if (Math.max(size, packedSize) >= 2 ** 32)
        return () => (0,faults/* unsupported */.qO)(`${(0,format/* quote */.hD)(name)} is an lha entry of more than 4 GiB`);
    if (size === 0 || METHODS.test(method))
        return undefined;
    return () => (0,faults/* unsupported */.qO)(`${(0,format/* quote */.hD)(name)} is compressed by the lha method ${method}, which is not supported`);
}
function memberOf(header, packed, settings) {
    const { method, crc, mtime, size } = header;
    const path = pathOf(header, settings);
    const kind = (0,entry/* kindOf */.I)(header.mode, header.attributes, method === NO_CONTENT || path.endsWith('/'));
    // A link is stored as "name|target".
    const [, name, target] = kind.type === 'symlink' ? (/^([^|]*)\|(.*)$/s.exec(path) ?? []) : [path, path];
    if (name === undefined || (name === '' && kind.type !== 'directory'))
        throw (0,faults/* malformedList */.q5)();
    if (kind.type === 'directory' && size > 0)
        throw (0,faults/* directoryWithContent */.Rw)(name);
    return { ...kind, name, target, mtime, size, method, crc, packed, refusal: refusalOf(name, header) };
}
/** Each gets a header of level 0, as 7-Zip does not read all others. */
function show(members) {
    const parts = members.flatMap(({ method, packed, size, crc }) => {
        const fields = (0,byte_stream/* littleEndian */.cK)([4, packed.length], [4, size], [4, 0], [1, 0x20], [1, 0], [1, 1], [1, 0x61], [2, crc]);
        const header = Buffer.concat([Buffer.from(method), fields]);
        return [Buffer.concat([Buffer.of(header.length, byteSum(header)), header]), packed];
    });
    return [...parts, Buffer.of(0)];
}
async function openLha(file, settings) {
    const index = [];
    let rest = file;
    while (rest.length > 0 && !isEndMarker(rest)) {
        const header = readHeader(rest);
        index.push(memberOf(header, (0,archive_file/* slice */.di)(rest, header.length, header.packedSize), settings));
        rest = (0,archive_file/* slice */.di)(rest, header.length + header.packedSize);
        await (0,cancellation/* checkpoint */.Fn)(settings.pool.signal);
    }
    if (rest.length === 0)
        (0,trailer/* warnOfMissingEnd */.h)('lha', settings);
    return (0,members/* openMembers */.S)(index, { type: 'lzh', show }, settings.pool);
}
/** A zero, unless that is only the first byte of a header's length. */
function isEndMarker(rest) {
    const bytes = (0,archive_file/* readRange */.qX)(rest, 0, Math.min(rest.length, 7));
    return bytes[0] === 0 && !/^-l\w\w-$/.test(bytes.toString('latin1', 2));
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