"use strict";
exports.id = 3074;
exports.ids = [3074];
exports.modules = {

/***/ 30141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ LONGEST_NAME),
/* harmony export */   DQ: () => (/* binding */ typeOfMode),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   PN: () => (/* binding */ secondsFromFileTime),
/* harmony export */   Qi: () => (/* binding */ withContent),
/* harmony export */   R5: () => (/* binding */ fileTimeFromSeconds),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   Tl: () => (/* binding */ DOS_READ_ONLY),
/* harmony export */   gH: () => (/* binding */ withoutContent),
/* harmony export */   nR: () => (/* binding */ DOS_DIRECTORY),
/* harmony export */   wb: () => (/* binding */ readAttributes)
/* harmony export */ });
/* unused harmony export unixMode */
// What all formats have in common.
const LONGEST_NAME = 0xffff;
function withoutContent(entry) {
    return { ...entry, read: () => Promise.resolve() };
}
function withContent({ name, type, mode, mtime }, content, takeNext) {
    const read = (sink) => Promise.resolve().then(() => sink(content, 0));
    return { name, type, mode, mtime, size: content.length, content, read, takeNext };
}
const TYPE_MASK = 0o170000;
const TYPE_BITS = { file: 0o100000, directory: 0o040000, symlink: 0o120000 };
/** Type and permissions in one number, as zip and 7z store them. */
function unixMode({ type, mode }) {
    return TYPE_BITS[type] | mode;
}
const DOS_READ_ONLY = 0x01;
const DOS_DIRECTORY = 0x10;
const TYPES_BY_BITS = {
    [TYPE_BITS.file]: 'file',
    [TYPE_BITS.directory]: 'directory',
    [TYPE_BITS.symlink]: 'symlink',
    ...Object.fromEntries([0o010000, 0o020000, 0o060000, 0o140000].map((bits) => [bits, 'special'])),
};
function typeOfMode(mode) {
    return TYPES_BY_BITS[mode & TYPE_MASK];
}
/** What an entry is, by its mode of Unix if it has one, and else by its attributes of DOS. */
function kindOf(unix, dos, isDirectory) {
    const type = unix ? typeOfMode(unix) : undefined;
    const mode = unix ? unix & 0o7777 : undefined;
    // The mode comes first, as lha stores a link as a directory.
    if (type === 'directory' || type === 'symlink')
        return { type, mode };
    // With the mode of a file, nobody could enter it.
    if (isDirectory)
        return { type: 'directory', mode: mode === undefined ? mode : mode | 0o111 };
    return { type: type ?? 'file', mode: mode ?? (dos & DOS_READ_ONLY ? 0o444 : undefined) };
}
/** Reads the attributes of zip and 7z: those of DOS in the low half, and with `isUnix` a mode in the high half. */
function readAttributes(attributes, isUnix, isDirectory) {
    const unix = isUnix ? attributes >>> 16 : 0;
    const isMarked = (unix & TYPE_MASK) === 0 && (attributes & DOS_DIRECTORY) !== 0;
    const { type, mode } = kindOf(unix, attributes, isDirectory || isMarked);
    if (isDirectory)
        return { type: 'directory', mode };
    // zip gives the mode of a pipe to what it has read from one.
    return { type: type === 'special' ? 'file' : type, mode };
}
function attributesOf(source) {
    return unixMode(source) * 0x10000 + (source.type === 'directory' ? DOS_DIRECTORY : 0);
}
const FILETIME_EPOCH = 11_644_473_600;
/** Windows counts in 100 ns from 1601. */
function secondsFromFileTime(ticks) {
    return Number(ticks / 10n - BigInt(FILETIME_EPOCH) * 1000000n) / 1e6;
}
function fileTimeFromSeconds(seconds) {
    return (BigInt(Math.floor(seconds * 1e6)) + BigInt(FILETIME_EPOCH) * 1000000n) * 10n;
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

/***/ 73074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeSevenZip: () => (/* binding */ writeSevenZip)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96107);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69236);
/* harmony import */ var _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74851);
/* harmony import */ var _codecs_tally_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34827);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30141);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3838);
/* harmony import */ var _header_writer_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30482);
// Writes a solid 7z: the content of all files as one stream, then a header that says how to divide it.










const SHORTEST_COMPRESSED_HEADER = _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH;
const ENCODERS = {
    None: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .stored */ .su,
    GZip: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .deflate */ .Kc,
    BZip2: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .bzip2Stream */ .g8,
    LZMA: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .lzma */ .Vw,
    XZ: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .lzma2 */ .fj,
    Zstd: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .zstdFrame */ .nM,
    PPMd: _codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .ppmd */ .g1,
};
function coderProperties(size, encoding) {
    switch (encoding.compression) {
        case 'LZMA':
            return (0,_codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .lzmaProperties */ .uw)(size, encoding);
        case 'XZ':
            return Buffer.of(2 * (Math.log2((0,_codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .lzmaSettings */ .oH)(size, encoding).dictionary) - 12));
        case 'PPMd': {
            const { order, memory } = (0,_codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .ppmdSettings */ .dy)(size, encoding);
            return (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_4__/* .littleEndian */ .cK)([1, order], [4, memory]);
        }
        case 'Zstd':
            // The version of zstd, the level, and two reserved bytes.
            return Buffer.of(1, 5, (0,_codecs_encode_js__WEBPACK_IMPORTED_MODULE_5__/* .levelOf */ .In)(encoding), 0, 0);
        default:
            return Buffer.alloc(0);
    }
}
async function writeFolder(input, output, encoding) {
    const packedSize = await output.writeAll(ENCODERS[encoding.compression](input, encoding));
    const coders = (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .singleCoder */ .un)(_format_js__WEBPACK_IMPORTED_MODULE_8__/* .METHODS */ .J8[encoding.compression], coderProperties(input.size, encoding));
    return { coders, packedSizes: [packedSize], unpackedSizes: [input.size] };
}
/** A link's target is stored as its content. */
function storedSize({ size, target }) {
    return size + (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesFromText */ .FJ)(target).length;
}
function filesInfo(sources) {
    const empty = sources.filter((source) => storedSize(source) === 0);
    const emptiness = [
        (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .property */ .MZ)(_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.emptyStream, (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .bitVector */ .Vv)(sources.map((source) => storedSize(source) === 0))),
        (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .property */ .MZ)(_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.emptyFile, (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .bitVector */ .Vv)(empty.map(({ type }) => type !== 'directory'))),
    ];
    const times = Buffer.alloc(8 * sources.length);
    sources.forEach(({ mtime }, index) => times.writeBigUInt64LE((0,_entry_js__WEBPACK_IMPORTED_MODULE_7__/* .fileTimeFromSeconds */ .R5)(mtime), 8 * index));
    const attributes = sources.map((source) => (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_4__/* .littleEndian */ .cK)([4, (0,_entry_js__WEBPACK_IMPORTED_MODULE_7__/* .attributesOf */ .Td)(source) + _format_js__WEBPACK_IMPORTED_MODULE_8__/* .HAS_UNIX_MODE */ .Mj]));
    return [
        [_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.files, sources.length, empty.length > 0 ? emptiness : []],
        (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .property */ .MZ)(_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.name, [_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .INLINE */ .qA, Buffer.from(sources.map(({ name }) => `${name}\0`).join(''), 'utf16le')]),
        (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .property */ .MZ)(_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.mtime, [_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .ALL_DEFINED */ .mj, _header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .INLINE */ .qA, times]),
        (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .property */ .MZ)(_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.attributes, [_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .ALL_DEFINED */ .mj, _header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .INLINE */ .qA, attributes]),
        _format_js__WEBPACK_IMPORTED_MODULE_8__.ID.end,
    ];
}
async function writeContent(sources, output, encoding, contentOf) {
    if (sources.length === 0)
        return [];
    const crcs = [];
    function* chunks() {
        for (const source of sources) {
            const tally = new _codecs_tally_js__WEBPACK_IMPORTED_MODULE_6__/* .Tally */ .F();
            yield* tally.of(source.type === 'symlink' ? [(0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesFromText */ .FJ)(source.target)] : contentOf(source));
            crcs.push(tally.crc);
        }
    }
    const sizes = sources.map(storedSize);
    const folder = await writeFolder({ chunks: chunks(), size: sizes.reduce((sum, size) => sum + size) }, output, encoding);
    // The last size follows from the others.
    const division = sizes.length > 1 ? [_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.streamCount, sizes.length, _format_js__WEBPACK_IMPORTED_MODULE_8__.ID.size, sizes.slice(0, -1)] : [];
    return [_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.mainStreams, (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .folderInfo */ .TN)(folder, 0), [_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.subStreams, division, (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .checksums */ .vw)(crcs), _format_js__WEBPACK_IMPORTED_MODULE_8__.ID.end], _format_js__WEBPACK_IMPORTED_MODULE_8__.ID.end];
}
async function writeSevenZip(sources, output, encoding, contentOf) {
    const misfit = sources.find(({ name }) => (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRawBytes */ .Cb)(name));
    if (misfit) {
        const hint = 'Rename it, or use a tar format.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNSUPPORTED', `7zip cannot store the name ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(misfit.name)}: it is not UTF-8`, {
            hint,
        });
    }
    output.write(Buffer.alloc(_format_js__WEBPACK_IMPORTED_MODULE_8__/* .START_HEADER_LENGTH */ .WL));
    const offset = () => output.position - _format_js__WEBPACK_IMPORTED_MODULE_8__/* .START_HEADER_LENGTH */ .WL;
    const streams = await writeContent(sources.filter(storedSize), output, encoding, contentOf);
    let header = (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .encode */ .lF)([_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.header, streams, filesInfo(sources), _format_js__WEBPACK_IMPORTED_MODULE_8__.ID.end]);
    if (header.length >= SHORTEST_COMPRESSED_HEADER && encoding.compression !== 'None') {
        const start = offset();
        const input = { chunks: [header], size: header.length };
        const folder = await writeFolder(input, output, { ...encoding, compression: 'LZMA', level: 5 });
        header = (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .encode */ .lF)([_format_js__WEBPACK_IMPORTED_MODULE_8__.ID.encodedHeader, (0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .folderInfo */ .TN)(folder, start, (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(header)), _format_js__WEBPACK_IMPORTED_MODULE_8__.ID.end]);
    }
    output.overwrite((0,_header_writer_js__WEBPACK_IMPORTED_MODULE_9__/* .startHeader */ .Y)(header, offset()), 0);
    output.write(header);
}


/***/ })

};
;