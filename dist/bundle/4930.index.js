"use strict";
exports.id = 4930;
exports.ids = [4930];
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