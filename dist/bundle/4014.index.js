"use strict";
exports.id = 4014;
exports.ids = [4014];
exports.modules = {

/***/ 8394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ nameDecoder),
/* harmony export */   e: () => (/* binding */ decodeCp437)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6383);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6759);
// The encodings that names in old archives have.



/** The upper halves of the DOS code pages that zip programs use and TextDecoder lacks. */
const DOS_PAGES = {
    437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
        '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
    850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
        '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
};
/** Windows' numbers for encodings that TextDecoder knows by other names. */
const WINDOWS_PAGES = {
    874: 'windows-874',
    932: 'shift_jis',
    936: 'gbk',
    949: 'euc-kr',
    950: 'big5',
    65001: 'utf-8',
};
function dosDecoder(upperHalf = '') {
    return (bytes) => bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => upperHalf.charAt(byte.charCodeAt(0) - 128));
}
/** What the zip format prescribes for names that are not marked as UTF-8. */
const decodeCp437 = dosDecoder(DOS_PAGES[437]);
function nameDecoder(encoding) {
    const [, page = ''] = /^(?:cp|ibm|windows)?[-_]?(\d+)$/i.exec(encoding) ?? [];
    const decode = DOS_PAGES[page] ? dosDecoder(DOS_PAGES[page]) : (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decoderFor */ .oe)(WINDOWS_PAGES[page] ?? encoding);
    return (bytes) => {
        try {
            return decode(bytes);
        }
        catch (cause) {
            const hint = 'Set encoding to that of the system where the archive was made.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_TEXT', `the name ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(bytes.toString())} is not ${encoding}`, {
                hint,
                cause,
            });
        }
    };
}


/***/ }),

/***/ 5950:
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

/***/ 4014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  extractArchive: () => (/* binding */ extractArchive),
  d: () => (/* binding */ listArchive)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./archive/codecs/pool.js + 1 modules
var pool = __webpack_require__(5758);
// EXTERNAL MODULE: ./archive/name-encoding.js
var name_encoding = __webpack_require__(8394);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./archive/archive-file.js
var archive_file = __webpack_require__(2394);
// EXTERNAL MODULE: ./archive/byte-stream.js
var byte_stream = __webpack_require__(7092);
// EXTERNAL MODULE: ./archive/codecs/decode.js + 1 modules
var codecs_decode = __webpack_require__(7140);
// EXTERNAL MODULE: ./archive/faults.js
var faults = __webpack_require__(3044);
// EXTERNAL MODULE: ./archive/seven-zip/format.js
var seven_zip_format = __webpack_require__(5950);
// EXTERNAL MODULE: ./archive/tar/header.js
var tar_header = __webpack_require__(896);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
;// CONCATENATED MODULE: ./archive/tar/pax.js


const NEWLINE = 0x0a;
/** Each record is `<length> <key>=<value>\n`. */
function parsePaxRecords(bytes) {
    const records = [];
    for (let start = 0; start < bytes.length && bytes[start] !== 0;) {
        const space = bytes.indexOf(' ', start);
        const end = start + Number(bytes.toString('latin1', start, space));
        const equals = bytes.indexOf('=', space);
        if (!(start < space && space < equals && equals < end && bytes[end - 1] === NEWLINE)) {
            throw (0,faults/* damaged */.qM)('a pax header is malformed');
        }
        records.push([bytes.toString('latin1', space + 1, equals), bytes.subarray(equals + 1, end - 1)]);
        start = end;
    }
    return records;
}
/** The last value of a key. An empty one takes back those before it. */
function paxValue(records, key) {
    const value = records.findLast(([name]) => name === key)?.[1];
    return value?.length ? value : undefined;
}
function parseCount(text) {
    return (0,tar_header/* checkedCount */.x8)(/^\d+$/.test(text.toString()) ? Number(text.toString()) : NaN);
}

;// CONCATENATED MODULE: ./archive/tar/sparse.js



const MOST_RUNS = 4_000_000;
const NUMBER_LENGTH = 12;
function checkRunCount(count) {
    if (count > MOST_RUNS)
        throw (0,faults/* unsupported */.qO)('a sparse file has too many holes');
}
/** The map is in the header, and goes on in blocks that its size does not count. */
async function readOldMap(header, stream) {
    const runs = [];
    for (let [block, start, end] = [header, 386, 482];; [block, start, end] = [await stream.read(tar_header/* BLOCK */.IE), 0, 504]) {
        for (let at = start; at < end && block[at] !== 0; at += 2 * NUMBER_LENGTH) {
            runs.push((0,tar_header/* readCount */.HD)(block, [at, NUMBER_LENGTH]), (0,tar_header/* readCount */.HD)(block, [at + NUMBER_LENGTH, NUMBER_LENGTH]));
        }
        checkRunCount(runs.length / 2);
        if (block[end] === 0)
            return { size: (0,tar_header/* readCount */.HD)(header, [483, NUMBER_LENGTH]), runs };
    }
}
/** Version 1.0 starts the content with the count and the numbers, one a line. */
async function readMapInContent(stream) {
    const numbers = [];
    let unfinished = '';
    for (let wanted = 1; numbers.length < wanted;) {
        const lines = (unfinished + (await stream.read(tar_header/* BLOCK */.IE)).toString('latin1')).split('\n');
        unfinished = lines.pop() ?? '';
        if (lines.length === 0)
            throw (0,faults/* damaged */.qM)('the map of a sparse file is malformed');
        for (const line of lines) {
            if (numbers.length < wanted)
                numbers.push(parseCount(line));
            wanted = 1 + 2 * (numbers[0] ?? 0);
        }
        checkRunCount(numbers[0] ?? 0);
    }
    return numbers.slice(1);
}
async function readPaxMap(records, stream) {
    const stated = paxValue(records, 'GNU.sparse.realsize') ?? paxValue(records, 'GNU.sparse.size');
    if (!stated)
        return undefined;
    const size = parseCount(stated);
    const major = paxValue(records, 'GNU.sparse.major')?.toString() ?? '0';
    if (major === '1')
        return { size, runs: await readMapInContent(stream) };
    if (major !== '0')
        throw (0,faults/* unsupported */.qO)('it holds a sparse file of an unknown version');
    const listed = paxValue(records, 'GNU.sparse.map')?.toString().split(',');
    const repeated = records.filter(([key]) => /^GNU\.sparse\.(?:offset|numbytes)$/.test(key)).map(([, value]) => value);
    return { size, runs: (listed ?? repeated).map(parseCount) };
}
/** The runs have to be in order, inside the file, and together as long as what is stored. */
function checkMap({ size, runs }, stored) {
    let [end, total] = [0, 0];
    for (let index = 0; index < runs.length; index += 2) {
        const [offset = NaN, length = NaN] = runs.slice(index, index + 2);
        end = offset >= end ? offset + length : NaN;
        total += length;
    }
    if (!(end <= size && total === stored))
        throw (0,faults/* damaged */.qM)('the map of a sparse file does not fit its content');
}

;// CONCATENATED MODULE: ./archive/tar/read.js








const LONGEST_EXTENSION = 16 * format/* MIB */.D6;
const LONGEST_NAME = 0xffff;
const MOST_EXTENSIONS = 64;
const LONGEST_TRAILER = 1024 * format/* MIB */.D6;
/** As POSIX asks, a type that is not known is a file. */
const TYPES = {
    1: 'hardlink',
    2: 'symlink',
    3: 'special',
    4: 'special',
    5: 'directory',
    6: 'special',
    D: 'directory',
};
const flagOf = (header) => String.fromCharCode(header.readUInt8(tar_header/* FIELDS */.cJ.type[0]));
class TarReader {
    stream;
    settings;
    isCompressed;
    globalTime;
    decode;
    constructor(stream, settings, isCompressed) {
        this.stream = stream;
        this.settings = settings;
        this.isCompressed = isCompressed;
        this.decode = settings.decodeName ?? bytes/* textFromBytes */.B4;
    }
    async *entries() {
        for (let next = await this.nextHeader(); next; next = await this.nextHeader()) {
            const { entry, end } = await this.entryOf(next.header, next.extensions);
            yield entry;
            await this.stream.pass(end - this.stream.position);
        }
    }
    async nextHeader() {
        const extensions = { records: [] };
        for (let count = 0; count < MOST_EXTENSIONS; count += 1) {
            const block = await this.stream.peek(tar_header/* BLOCK */.IE);
            if (!(0,tar_header/* isValidHeader */.k7)(block)) {
                await this.readEnd(block, extensions);
                return undefined;
            }
            const header = await this.stream.read(tar_header/* BLOCK */.IE);
            const flag = flagOf(header);
            // V is the label of a tape, and A the access lists of Solaris.
            if (!'xXgLKVA'.includes(flag))
                return { header, extensions };
            const content = await this.readExtension(header);
            if (flag === 'L')
                extensions.name = (0,tar_header/* untilZero */.bR)(content);
            if (flag === 'K')
                extensions.target = (0,tar_header/* untilZero */.bR)(content);
            if (flag === 'x' || flag === 'X')
                extensions.records = parsePaxRecords(content);
            if (flag === 'g')
                this.globalTime = paxValue(parsePaxRecords(content), 'mtime') ?? this.globalTime;
        }
        throw (0,faults/* damaged */.qM)('an entry has too many extended headers');
    }
    async readExtension(header) {
        const size = (0,tar_header/* readCount */.HD)(header, tar_header/* FIELDS */.cJ.size);
        if (size > LONGEST_EXTENSION)
            throw (0,faults/* damaged */.qM)('an extended header is too long');
        return (await this.stream.read(size + (0,tar_header/* paddingAfter */.OQ)(size))).subarray(0, size);
    }
    async readEnd(block, { records, name, target }) {
        const { stream, settings } = this;
        const start = stream.position;
        const invalid = () => (0,faults/* damaged */.qM)(`the tar header at byte ${(0,format/* formatNumber */.ZV)(start)} fails its checksum`);
        if (block.length === tar_header/* BLOCK */.IE && !(0,byte_stream/* isAllZero */.y3)(block))
            throw invalid();
        if (records.length > 0 || name || target)
            throw (0,faults/* cutShort */.VV)();
        // Some programs write no end marker. Only a compressed stream that ended well shows that nothing was lost.
        if (block.length === 0 && this.isCompressed)
            return settings.warn('the tar archive has no end marker');
        if (block.length < tar_header/* BLOCK */.IE)
            throw (0,faults/* cutShort */.VV)();
        const marker = await stream.peek(2 * tar_header/* BLOCK */.IE);
        if (!(0,byte_stream/* isAllZero */.y3)(marker))
            throw invalid();
        if (marker.length % tar_header/* BLOCK */.IE !== 0)
            throw (0,faults/* cutShort */.VV)();
        let hasMore = false;
        await stream.drain((chunk, position) => {
            hasMore ||= !(0,byte_stream/* isAllZero */.y3)(chunk);
            if (position - start > LONGEST_TRAILER)
                throw (0,faults/* damaged */.qM)('far too much data follows the end of the tar archive');
        });
        if (hasMore)
            settings.warn('data after the end of the tar archive was ignored');
    }
    nameOf(header, { records, name }) {
        const extended = paxValue(records, 'GNU.sparse.name') ?? paxValue(records, 'path');
        if (extended)
            return (0,bytes/* textFromBytes */.B4)(extended);
        if (name)
            return this.decode(name);
        const prefix = (0,tar_header/* isPosix */.cX)(header) ? (0,tar_header/* readText */.yR)(header, tar_header/* FIELDS */.cJ.prefix, this.decode) : '';
        return (prefix && `${prefix}/`) + (0,tar_header/* readText */.yR)(header, tar_header/* FIELDS */.cJ.name, this.decode);
    }
    targetOf(header, { records, target }) {
        const extended = paxValue(records, 'linkpath');
        if (extended)
            return (0,bytes/* textFromBytes */.B4)(extended);
        return target ? this.decode(target) : (0,tar_header/* readText */.yR)(header, tar_header/* FIELDS */.cJ.target, this.decode);
    }
    async entryOf(header, extensions) {
        const { stream } = this;
        const { records } = extensions;
        const flag = flagOf(header);
        if (flag === 'M')
            throw (0,faults/* unsupported */.qO)('it is one volume of several');
        const name = this.nameOf(header, extensions);
        if (name.length > LONGEST_NAME)
            throw (0,faults/* damaged */.qM)('the name of an entry is too long');
        const type = TYPES[flag] ?? (name.endsWith('/') ? 'directory' : 'file');
        const paxSize = paxValue(records, 'size');
        const stated = paxSize ? parseCount(paxSize) : (0,tar_header/* readCount */.HD)(header, tar_header/* FIELDS */.cJ.size);
        // Some programs state a size for entries that have no content. Only pax gives a hard link any.
        const stored = /[2-6]/.test(flag) || (flag === '1' && records.length === 0) ? 0 : stated;
        const oldMap = flag === 'S' ? await readOldMap(header, stream) : undefined;
        const contentEnd = stream.position + stored;
        const sparse = oldMap ?? (records.length > 0 ? await readPaxMap(records, stream) : undefined);
        if (sparse)
            checkMap(sparse, contentEnd - stream.position);
        const paxTime = paxValue(records, 'mtime') ?? this.globalTime;
        const entry = {
            name,
            type,
            mode: (0,tar_header/* readCount */.HD)(header, tar_header/* FIELDS */.cJ.mode) & 0o7777,
            mtime: paxTime ? Number(paxTime.toString()) : (0,tar_header/* parseNumber */.$J)(header, tar_header/* FIELDS */.cJ.mtime),
            size: type === 'file' ? (sparse?.size ?? stored) : 0,
            target: type === 'symlink' || type === 'hardlink' ? this.targetOf(header, extensions) : undefined,
            read: (sink) => (sparse ? this.readRuns(sparse, sink) : stream.pass(stored, sink)),
        };
        return { entry, end: contentEnd + (0,tar_header/* paddingAfter */.OQ)(stored) };
    }
    async readRuns({ runs }, sink) {
        for (let index = 0; index < runs.length; index += 2) {
            const [start = 0, length = 0] = runs.slice(index, index + 2);
            await this.stream.pass(length, (chunk, offset) => sink(chunk, start + offset));
        }
    }
}
function readTar(stream, settings, isCompressed) {
    return new TarReader(stream, settings, isCompressed).entries();
}

;// CONCATENATED MODULE: ./archive/open.js
// Tells by its content what a file is, and opens it with the reader for that.










/** tar pads even an archive with no entries to this length. */
const TAR_RECORD = 10 * format/* KIB */.nH;
const LONGEST_SEVEN_ZIP_STUB = format/* MIB */.D6;
const HTML = /^\s*(?:<(?:\?xml|!--)[^>]*>\s*)*<(?:!doctype\s+html|html|head|body|title|h1|script|meta)\b/i;
const CHECK_URL = 'A server may have sent it instead of the archive: check the URL and the credentials.';
const FORMATS = 'filestep reads tar, zip and 7z, and gzip, bzip2, xz, lzma and zstd.';
/** What files turn out to be that were taken for archives, by how they start. */
const IMPOSTORS = [
    [HTML, 'an HTML page', CHECK_URL],
    [/^\s*<(?:\?xml|Error>)/, 'an XML document', CHECK_URL],
    [/^\s*\{\s*"/, 'a JSON document', CHECK_URL],
    [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself, with `git lfs pull`.'],
    [/^Rar!/, 'a RAR archive', FORMATS],
];
function notArchive(head, size) {
    const text = head.toString((0,byte_stream/* startsWith */.w1)(head, 'fffe') ? 'utf16le' : 'utf8');
    const [, what, hint = FORMATS] = IMPOSTORS.find(([pattern]) => pattern.test(text)) ?? [];
    const known = what === undefined ? 'not in a known archive format' : `${what}, not an archive that can be read`;
    return new errors/* FileStepError */.fV('NOT_ARCHIVE', size === 0 ? 'it is empty' : `it is ${known} (${(0,format/* formatSize */.Xq)(size)})`, {
        hint,
    });
}
/** `head` is longer than TAR_RECORD unless it is all there is: a disk image starts with zeros too. */
function looksLikeTar(head) {
    const isEmptyTar = head.length >= 2 * tar_header/* BLOCK */.IE && head.length % tar_header/* BLOCK */.IE === 0 && (0,byte_stream/* isAllZero */.y3)(head);
    return (0,tar_header/* isValidHeader */.k7)(head) || (0,tar_header/* hasTarMagic */.Zq)(head) || isEmptyTar;
}
async function openStream(chunks, settings, isCompressed) {
    const start = () => new byte_stream/* ByteStream */.xj(chunks(), settings.pool.signal);
    let unused = start();
    const head = await unused.peek(TAR_RECORD + 1);
    const isBare = !looksLikeTar(head);
    if (isBare && settings.bareName.endsWith('.tar') && HTML.test(head.toString())) {
        await unused.close();
        throw new errors/* FileStepError */.fV('NOT_ARCHIVE', 'it is a compressed HTML page, not an archive', { hint: CHECK_URL });
    }
    async function* entries() {
        const stream = unused ?? start();
        unused = undefined;
        try {
            if (isBare)
                yield { name: settings.bareName, type: 'file', size: undefined, read: (sink) => stream.drain(sink) };
            else
                yield* readTar(stream, settings, isCompressed);
        }
        finally {
            await stream.close();
        }
    }
    return { isBare, entries, close: async () => unused?.close() };
}
async function openSevenZipAt(file, offset, settings) {
    return (await __webpack_require__.e(/* import() */ 5562).then(__webpack_require__.bind(__webpack_require__, 5562))).openSevenZip((0,archive_file/* slice */.di)(file, offset), settings.pool, settings.bareName);
}
/** Where the archive starts in a self-extracting program, or -1. The program's code holds the signature too. */
function findSevenZip(file) {
    const bytes = (0,archive_file/* readHead */.zy)(file, LONGEST_SEVEN_ZIP_STUB);
    for (let at = 0; (at = bytes.indexOf(seven_zip_format/* SIGNATURE */.J2, at + 1, 'hex')) >= 0;) {
        const header = bytes.subarray(at, at + seven_zip_format/* START_HEADER_LENGTH */.WL);
        if (header.length === seven_zip_format/* START_HEADER_LENGTH */.WL && (0,external_node_zlib_.crc32)(header.subarray(12)) === header.readUInt32LE(8))
            return at;
    }
    return -1;
}
async function openArchive(file, settings) {
    const head = (0,archive_file/* readHead */.zy)(file, TAR_RECORD + 1);
    // tar has its checksum to go by, while its first name could start like any other format.
    const isTar = (0,tar_header/* isValidHeader */.k7)(head);
    const decode = isTar ? undefined : (0,codecs_decode/* decoderFor */.oe)(head);
    if (decode)
        return openStream(() => decode(file, settings.pool), settings, true);
    const isZip = !isTar && (0,byte_stream/* startsWith */.w1)(head, '504b0304');
    if (!isTar && (0,byte_stream/* startsWith */.w1)(head, seven_zip_format/* SIGNATURE */.J2))
        return openSevenZipAt(file, 0, settings);
    if (!isZip && looksLikeTar(head))
        return openStream(() => (0,archive_file/* rangeChunks */.kF)(file), settings, false);
    const zip = await __webpack_require__.e(/* import() */ 9160).then(__webpack_require__.bind(__webpack_require__, 9160));
    const archive = zip.openZip(file, !isZip, settings);
    if (archive)
        return archive;
    if (isZip)
        throw (0,faults/* damaged */.qM)('it is truncated or damaged: the list of entries at the end of the zip is missing');
    const offset = findSevenZip(file);
    if (offset >= 0)
        return openSevenZipAt(file, offset, settings);
    throw notArchive(head, file.length);
}

// EXTERNAL MODULE: ./core/system-calls.js
var system_calls = __webpack_require__(4261);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
;// CONCATENATED MODULE: ./archive/unpack/names.js
// The half of the guard that needs no disk: which names may be used at all.


const ABSOLUTE = /^(?:\/|[a-z]:(?:[\\/]|$))/i;
/** Most names have none of this, and need no closer look. */
const UNUSUAL = /(?:^|\/)\.{0,2}(?:\/|$)|[:\0]/;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
// eslint-disable-next-line no-control-regex
const WINDOWS_FORBIDDEN = /[\0-\x1f<>:"|?*]/;
function unsafe(name, reason) {
    const hint = 'If you trust the archive, leave this entry out with patterns-exclude.';
    return new errors/* FileStepError */.fV('UNSAFE_ENTRY', `the entry ${(0,format/* quote */.hD)(name)} ${reason}`, { hint });
}
function windowsFault(part) {
    if (WINDOWS_DEVICE.test(part))
        return 'has the name of a Windows device';
    // A colon would name a drive or a hidden stream of another file.
    if (WINDOWS_FORBIDDEN.test(part))
        return 'has a character that Windows does not allow in names';
    // Windows drops these, which makes the name that of another entry, or even "..".
    return part !== '.' && /[. ]$/.test(part) ? 'ends in a dot or space, which Windows does not keep' : undefined;
}
/** The parts of a name below the destination, or why there are none. As in GNU tar, `.` counts when stripping. */
function partsOf(stored, strip, platform) {
    if (platform !== 'win32' && !UNUSUAL.test(stored))
        return stored.split('/').slice(strip);
    const name = platform === 'win32' ? stored.replaceAll('\\', '/') : stored;
    if (ABSOLUTE.test(name))
        return { fault: 'has an absolute path' };
    if (name.includes('\0'))
        return { fault: 'has a zero byte in its name' };
    const all = name.split('/').filter((part) => part !== '');
    if (all.includes('..'))
        return { fault: 'has ".." in its path, which could lead outside the destination' };
    const parts = all.slice(strip).filter((part) => part !== '.');
    const fault = platform === 'win32' ? parts.map(windowsFault).find(Boolean) : undefined;
    return fault ? { fault } : parts;
}
/** Names that are equal after this may be one name to a file system. */
function folded(name) {
    return name.normalize('NFD').toUpperCase().toLowerCase();
}

;// CONCATENATED MODULE: ./archive/unpack/guard.js
// The half of the guard that looks at the disk. Every path that it gives out is inside the destination and has only
// real directories above it, so nothing is written through a symbolic link.








function lookAt(file) {
    return (0,external_node_fs_.lstatSync)((0,bytes/* systemPath */.BX)(file), { throwIfNoEntry: false });
}
/** Whether `make` could, rather than finding something in its place. */
function isMade(make) {
    try {
        make();
        return true;
    }
    catch (error) {
        if ((0,system_errors/* systemCode */.xU)(error) === 'EEXIST')
            return false;
        throw error;
    }
}
class Guard {
    root;
    /** The directories that this extraction has created. */
    made = new Set();
    /** The real path of each directory that has been checked, by its parts joined with `/`. */
    checked = new Map();
    claimed = new Set();
    /** The first of the claimed paths that fold alike. It is filled only once something is found in an entry's way. */
    firstSpelling = new Map();
    unfolded = [];
    /** `root` is the real path of the destination. */
    constructor(root) {
        this.root = root;
    }
    contains(file) {
        return file === this.root || file.startsWith(this.below(this.root, ''));
    }
    /** Where the entry `name` goes. The directories above it are made. */
    placeOf(parts, name) {
        return this.below(this.directory(parts.slice(0, -1), name), parts.at(-1) ?? '');
    }
    /** The real path of a directory, which is made if need be. */
    directory(parts, name, mode = 0o777) {
        if (parts.length === 0)
            return this.root;
        const key = parts.join('/');
        const real = this.checked.get(key) ?? this.enter(this.placeOf(parts, name), name, mode);
        this.checked.set(key, real);
        return real;
    }
    claim(file) {
        this.claimed.add(file);
        this.unfolded.push(file);
    }
    /** Prepares for a file or link to replace what is at `file`. A directory gives way only if it is empty. */
    clear(file, name) {
        this.refuseCollision(file, name);
        const old = lookAt(file);
        if (old?.isFile())
            return;
        this.checked.clear();
        if (!old?.isDirectory())
            return;
        if ((0,external_node_fs_.readdirSync)((0,bytes/* systemPath */.BX)(file)).length > 0) {
            const message = `the entry ${(0,format/* quote */.hD)(name)} would replace the directory "${file}" and its content`;
            throw new errors/* FileStepError */.fV('ALREADY_EXISTS', message, { hint: 'Remove it first, or choose another destination.' });
        }
        (0,external_node_fs_.rmdirSync)((0,bytes/* systemPath */.BX)(file));
    }
    below(directory, name) {
        return directory.endsWith((external_node_path_default()).sep) ? directory + name : directory + (external_node_path_default()).sep + name;
    }
    enter(directory, name, mode) {
        if (!isMade(() => (0,external_node_fs_.mkdirSync)((0,bytes/* systemPath */.BX)(directory), mode))) {
            const old = lookAt(directory);
            if (old?.isDirectory())
                return directory;
            this.refuseCollision(directory, name);
            if (old?.isSymbolicLink())
                return this.follow(directory, name);
            (0,external_node_fs_.unlinkSync)((0,bytes/* systemPath */.BX)(directory));
            (0,external_node_fs_.mkdirSync)((0,bytes/* systemPath */.BX)(directory), mode);
        }
        this.made.add(directory);
        this.claim(directory);
        return directory;
    }
    follow(link, name) {
        let real;
        try {
            real = (0,system_calls/* realPathOf */.d)(link);
        }
        catch {
            // A link that leads nowhere is refused like one that leads outside.
        }
        if (real !== undefined && this.contains(real) && lookAt(real)?.isDirectory())
            return real;
        const through = `the symbolic link ${(0,format/* quote */.hD)(external_node_path_default().relative(this.root, link))}`;
        throw unsafe(name, `would be written through ${through}, which leads to no directory inside the destination`);
    }
    /** Something is at `file`. If that is an earlier entry under another spelling, one of the two would be lost. */
    refuseCollision(file, name) {
        if (this.claimed.has(file))
            return;
        for (const claimed of this.unfolded)
            this.firstSpelling.set(folded(claimed), claimed);
        this.unfolded = [];
        const other = this.firstSpelling.get(folded(file));
        if (other === undefined || this.areApart(file, other))
            return;
        const earlier = (0,format/* quote */.hD)(external_node_path_default().relative(this.root, other));
        throw unsafe(name, `would replace ${earlier}: this file system does not tell their letter case or accents apart`);
    }
    /** Whether the directory where the two paths part lists both spellings. */
    areApart(file, other) {
        const [parts, otherParts] = [file.split((external_node_path_default()).sep), other.split((external_node_path_default()).sep)];
        const fork = parts.findIndex((part, index) => part !== otherParts[index]);
        const parent = parts.slice(0, fork).join((external_node_path_default()).sep) + (external_node_path_default()).sep;
        const listed = (0,external_node_fs_.readdirSync)((0,bytes/* systemPath */.BX)(parent), 'buffer').map(bytes/* textFromBytes */.B4);
        return [parts[fork], otherParts[fork]].every((part) => part !== undefined && listed.includes(part));
    }
}

;// CONCATENATED MODULE: ./archive/unpack/limits.js


function exceeded(what, option) {
    const hint = `If you trust the archive, raise ${option}.`;
    return new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `it holds more than the ${what} that ${option} allows`, { hint });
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
            throw exceeded((0,format/* countOf */.pq)(maxEntries, 'entry', 'entries'), 'max-entries');
        this.addBytes(size);
    }
    addBytes(size) {
        const { maxSize } = this.limits;
        this.size += size;
        if (maxSize > 0 && this.size > maxSize)
            throw exceeded((0,format/* formatSize */.Xq)(maxSize), 'max-size');
    }
}

;// CONCATENATED MODULE: ./archive/unpack/patterns.js
// CMake's patterns for entries: `*` and `?` match `/` too, and a directory stands for all below it.


const TOKEN = /\[([!^]?)((?:\\.|[^\]\\])*)\]|\\(.)|./gsu;
const SET_ITEM = /\\?(.)(?:-\\?(.))?/gsu;
function setTest(items, isNegated) {
    const ranges = [...items.matchAll(SET_ITEM)].map(([, first = '', last = first]) => [first, last]);
    return (character) => ranges.some(([first, last]) => first <= character && character <= last) !== isNegated;
}
/** Doubled and final slashes and `./` mean nothing. */
function tidy(name) {
    return name
        .split('/')
        .filter((part, index) => part !== '.' && (part !== '' || index === 0))
        .join('/');
}
function compile(pattern) {
    return [...tidy(pattern.replace(/^\^/, '')).matchAll(TOKEN)].map(([text, negation, items, escaped]) => {
        if (items !== undefined)
            return setTest(items, negation !== '');
        if (text === '*')
            return text;
        return text === '?' ? () => true : (character) => character === (escaped ?? text);
    });
}
/** Goes back only to the last `*`, so no name can make it slow. */
function matches(tokens, name) {
    let [next, at, afterStar, starEnd] = [0, 0, -1, 0];
    for (;;) {
        const [token, character] = [tokens[next], name[at]];
        if (token === undefined && (character === undefined || character === '/' || next === 0))
            return true;
        if (token === '*')
            [next, afterStar, starEnd] = [next + 1, next + 1, at];
        else if (token && character !== undefined && token(character))
            [next, at] = [next + 1, at + 1];
        else if (afterStar < 0 || starEnd >= name.length)
            return false;
        else
            [next, at, starEnd] = [afterStar, starEnd + 1, starEnd + 1];
    }
}
class Selection {
    included;
    excluded;
    unmatched;
    constructor(patterns, exclusions) {
        this.included = patterns.map((pattern) => [pattern, compile(pattern)]);
        this.excluded = exclusions.filter(Boolean).map(compile);
        this.unmatched = new Set(patterns);
    }
    has(name) {
        if (this.included.length + this.excluded.length === 0)
            return true;
        const characters = [...tidy(name)];
        const hits = this.included.filter(([, tokens]) => matches(tokens, characters));
        for (const [pattern] of hits)
            this.unmatched.delete(pattern);
        const isIncluded = hits.length > 0 || this.included.length === 0;
        return isIncluded && !this.excluded.some((tokens) => matches(tokens, characters));
    }
    /** For when `has` has seen all names. */
    checkAllMatched() {
        if (this.unmatched.size === 0)
            return;
        throw new errors/* FileStepError */.fV('NO_MATCH', `no entry matches ${(0,format/* joinWords */.yZ)([...this.unmatched].map(format/* quote */.hD), 'or')}`, {
            hint: 'Patterns start at the top of the archive, before anything is stripped. list-only shows the names.',
        });
    }
}

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
;// CONCATENATED MODULE: ./archive/unpack/stand-ins.js
// Links on systems that may not allow them.







const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EXDEV', 'EISDIR'];
function copy(original, file, onCopy) {
    onCopy(external_node_fs_default().statSync((0,bytes/* systemPath */.BX)(original)).size);
    external_node_fs_default().copyFileSync((0,bytes/* systemPath */.BX)(original), file, (external_node_fs_default()).constants.COPYFILE_EXCL);
}
function linkOrCopy(original, file, onCopy) {
    try {
        external_node_fs_default().linkSync((0,bytes/* systemPath */.BX)(original), file);
    }
    catch (error) {
        if (!NO_HARD_LINKS.includes((0,system_errors/* systemCode */.xU)(error) ?? ''))
            throw error;
        copy(original, file, onCopy);
    }
}
/** The real path of what a link would lead to, if that exists and is inside the destination. */
function targetInside(link, target, guard) {
    const resolved = external_node_path_default().resolve(external_node_path_default().dirname(link), target);
    // A target that is plainly outside is not looked at: that could make Windows sign in to another computer.
    const real = guard.contains(resolved) && external_node_fs_default().existsSync(resolved) ? (0,system_calls/* realPathOf */.d)(resolved) : undefined;
    return real !== undefined && guard.contains(real) ? real : undefined;
}
/** Windows has two kinds of link, and lets few users make either. A junction or a copy stands in if it can. */
function windowsLink(link, { name, target }, guard, onCopy) {
    const real = targetInside(link, target, guard);
    const isDirectory = real !== undefined && external_node_fs_default().statSync(real).isDirectory();
    try {
        external_node_fs_default().symlinkSync(target, link, isDirectory ? 'dir' : 'file');
    }
    catch (cause) {
        if ((0,system_errors/* systemCode */.xU)(cause) !== 'EPERM')
            throw cause;
        if (real === undefined) {
            const hint = 'Turn on Developer Mode, run as an administrator, or leave the link out with patterns-exclude.';
            throw new errors/* FileStepError */.fV('PERMISSION_DENIED', `Windows does not allow the link ${(0,format/* quote */.hD)(name)}`, { hint, cause });
        }
        if (isDirectory)
            external_node_fs_default().symlinkSync(real, link, 'junction');
        else
            copy(real, link, onCopy);
    }
}

// EXTERNAL MODULE: ./core/temporary-name.js
var temporary_name = __webpack_require__(5741);
;// CONCATENATED MODULE: ./archive/unpack/tree-writer.js
// Makes files, links and directories at the places that the guard allows.







/** No setuid, setgid or sticky bit is ever set. */
const PERMISSIONS = 0o777;
const OWNER_ALL = 0o700;
const LATEST_TIME = 253_402_300_799;
class TreeWriter {
    guard;
    settings;
    /** Times and modes that have to wait until a directory's content is written. */
    directories = new Map();
    constructor(guard, settings) {
        this.guard = guard;
        this.settings = settings;
    }
    /** `onBytes` hears of content before it is written. */
    async file(place, entry, onBytes) {
        let descriptor = -1;
        const open = (file) => (descriptor = external_node_fs_default().openSync(file, 'wx', (entry.mode ?? 0o666) & PERMISSIONS));
        await this.put(place, entry.name, open, async () => {
            try {
                let end = 0;
                await entry.read((chunk, position) => {
                    onBytes(chunk.length);
                    (0,system_calls/* writeAt */.H)(descriptor, chunk, position);
                    end = position + chunk.length;
                });
                // A sparse file may end in a hole.
                if (end < (entry.size ?? 0))
                    external_node_fs_default().ftruncateSync(descriptor, entry.size);
                const time = this.timeOf(entry);
                if (time)
                    external_node_fs_default().futimesSync(descriptor, time, time);
            }
            finally {
                external_node_fs_default().closeSync(descriptor);
            }
        });
    }
    directory(parts, entry) {
        const wanted = (entry.mode ?? PERMISSIONS) & PERMISSIONS;
        const real = this.guard.directory(parts, entry.name, wanted | OWNER_ALL);
        if (real === this.guard.root)
            return;
        const [now, time] = [external_node_fs_default().lstatSync((0,bytes/* systemPath */.BX)(real)).mode & 0o7777, this.timeOf(entry)];
        if (this.guard.made.has(real)) {
            // It has had the umask applied.
            const mode = now & (wanted | ~PERMISSIONS);
            return void this.directories.set(real, { mode: mode === now ? undefined : mode, time });
        }
        // As in CMake, one that was there keeps its mode, and its time moves on if anything is written into it.
        if (time)
            ifOwner(() => external_node_fs_default().utimesSync((0,bytes/* systemPath */.BX)(real), time, time));
        if ((now & OWNER_ALL) === OWNER_ALL || this.settings.platform === 'win32')
            return;
        ifOwner(() => external_node_fs_default().chmodSync((0,bytes/* systemPath */.BX)(real), now | OWNER_ALL));
        this.directories.set(real, { mode: now, time: undefined });
    }
    async symlink(place, entry, target, onCopy) {
        await this.put(place, entry.name, (file) => {
            if (this.settings.platform === 'win32')
                return windowsLink(file.toString(), { name: entry.name, target }, this.guard, onCopy);
            external_node_fs_default().symlinkSync((0,bytes/* systemPath */.BX)(target), file);
            const time = this.timeOf(entry);
            if (time)
                external_node_fs_default().lutimesSync(file, time, time);
        });
    }
    /** `original` is a regular file. Where there are no hard links, it is copied. */
    async hardLink(place, name, original, onCopy) {
        if (place === original)
            return;
        await this.put(place, name, (file) => linkOrCopy(original, file, onCopy));
    }
    /** The deepest first, because a mode may close the way to what is below. */
    finishDirectories() {
        for (const [real, { mode, time }] of [...this.directories].sort(([left], [right]) => right.length - left.length)) {
            // A later entry may have taken its place.
            if (!lookAt(real)?.isDirectory())
                continue;
            if (time)
                ifOwner(() => external_node_fs_default().utimesSync((0,bytes/* systemPath */.BX)(real), time, time));
            if (mode !== undefined && this.settings.platform !== 'win32')
                ifOwner(() => external_node_fs_default().chmodSync((0,bytes/* systemPath */.BX)(real), mode));
        }
    }
    timeOf({ mtime }) {
        // As a number, Node would take a time before 1970 to mean now.
        return !this.settings.touch && mtime !== undefined && Math.abs(mtime) < LATEST_TIME
            ? new Date(mtime * 1000)
            : undefined;
    }
    /** `make` fails if anything is there, and so follows no link. What is there is replaced only by something whole. */
    async put(place, name, make, fill) {
        let file = place;
        if (!this.isMadeAt(place, make)) {
            this.guard.clear(place, name);
            file = (0,temporary_name/* temporaryNameBeside */.X)(place);
            make((0,bytes/* systemPath */.BX)(file));
        }
        try {
            await fill?.();
            if (file !== place)
                await this.replace(file, place);
        }
        catch (error) {
            external_node_fs_default().rmSync((0,bytes/* systemPath */.BX)(file), { force: true });
            throw error;
        }
        // Renaming a hard link onto another of the same file does nothing.
        if (file !== place && !fill)
            external_node_fs_default().rmSync((0,bytes/* systemPath */.BX)(file), { force: true });
        this.guard.claim(place);
    }
    async replace(file, place) {
        // Windows renames nothing onto a read-only file or a link to a directory.
        const old = this.settings.platform === 'win32' ? lookAt(place) : undefined;
        if (old && (old.isSymbolicLink() || (old.mode & 0o200) === 0))
            external_node_fs_default().unlinkSync(place);
        await this.settings.rename(file, place);
    }
    isMadeAt(place, make) {
        // Windows creates a new file through a link that leads nowhere, and has other errors for a directory in the way.
        if (this.settings.platform === 'win32' && lookAt(place))
            return false;
        return isMade(() => make((0,bytes/* systemPath */.BX)(place)));
    }
}
/** Another user's directory may be open to write in, but its time and mode are not ours to set. */
function ifOwner(change) {
    try {
        change();
    }
    catch (error) {
        if ((0,system_errors/* systemCode */.xU)(error) !== 'EPERM')
            throw error;
    }
}

;// CONCATENATED MODULE: ./archive/unpack/unpacker.js
// Takes the entries of any format through selection, limits and the guard to the disk.













const LONGEST_TARGET = 32 * format/* KIB */.nH;
const DEEPEST = 1000;
/** Undefined for an entry that is not selected, and no parts for one that is stripped away. */
function placement({ name, type }, { selection, strip, platform }) {
    if (!selection.has(name))
        return undefined;
    // Some zip programs list the root as "/".
    const parts = name === '/' && type === 'directory' ? [] : partsOf(name, strip, platform);
    if ('fault' in parts)
        throw unsafe(name, parts.fault);
    if (parts.length > DEEPEST)
        throw unsafe(name, `is more than ${DEEPEST} directories deep`);
    if (parts.length === 0 && strip === 0 && type !== 'directory')
        throw unsafe(name, 'would replace the destination');
    return parts;
}
/** Refuses what can be refused before anything is written. */
function checkIndex(index, settings) {
    const allowance = new Allowance(settings);
    for (const entry of index)
        if (placement(entry, settings)?.length)
            allowance.addEntry(entry.size);
}
async function linkTarget(entry) {
    const chunks = [];
    const isInContent = entry.target === undefined && (entry.size ?? 0) <= LONGEST_TARGET;
    if (isInContent)
        await entry.read((chunk) => chunks.push(Buffer.from(chunk)));
    const target = entry.target ?? (0,bytes/* textFromBytes */.B4)(Buffer.concat(chunks));
    if (target === '' || target.includes('\0'))
        throw (0,faults/* damaged */.qM)(`the link ${(0,format/* quote */.hD)(entry.name)} has no valid target`);
    return target;
}
/** A stored name as hard links refer to it. */
function keyOf(name) {
    return name.includes('./') || name.includes('//') ? name.replace(/^(?:\.\/+)+|(\/)(?:\.?\/)+/g, '$1') : name;
}
class Unpacker {
    guard;
    settings;
    /** What has been written, below the destination and with `/`. */
    written = new Set();
    bytes = 0;
    allowance;
    writer;
    /** Where each file and link went, by its key. Undefined if it was passed over. */
    places = new Map();
    /** Hard links to entries that were passed over, by the key of those. */
    orphans = new Map();
    /** On Windows, links wait until it is known what they lead to. */
    lateLinks = new Map();
    isAnyStripped = false;
    constructor(guard, settings) {
        this.guard = guard;
        this.settings = settings;
        this.allowance = new Allowance(settings);
        this.writer = new TreeWriter(guard, settings);
    }
    async unpack(archive) {
        const { settings } = this;
        try {
            for await (const entry of archive.entries((listed) => Boolean(placement(listed, settings)?.length))) {
                await this.take(entry);
                if ((0,cancellation/* isPauseDue */.t2)())
                    await (0,cancellation/* pause */.v7)(settings.signal);
            }
            if (this.orphans.size > 0)
                await this.fetchOriginals(archive);
            await this.writeLateLinks();
        }
        finally {
            this.writer.finishDirectories();
        }
        settings.selection.checkAllMatched();
        if (this.isAnyStripped && this.written.size === 0) {
            const hint = 'Lower strip-components. list-only shows the names.';
            throw new errors/* FileStepError */.fV('NO_MATCH', `no entry is left after stripping ${settings.strip} from each name`, {
                hint,
            });
        }
    }
    async take(entry) {
        const parts = placement(entry, this.settings);
        this.isAnyStripped ||= parts?.length === 0 && this.settings.strip > 0;
        if (!parts?.length)
            return void this.places.set(keyOf(entry.name), undefined);
        this.allowance.addEntry(entry.size);
        if (entry.type !== 'special')
            await this.write({ parts, entry });
        else
            this.settings.warn(`${(0,format/* quote */.hD)(entry.name)} is a device or pipe, and was left out`);
    }
    async write({ parts, entry }, isLate = false) {
        const name = parts.join('/');
        this.lateLinks.delete(name);
        try {
            if (entry.type === 'directory')
                this.writer.directory(parts, entry);
            else if (entry.type === 'symlink' && this.settings.platform === 'win32' && !isLate) {
                return void this.lateLinks.set(name, { parts, entry: { ...entry, target: await linkTarget(entry) } });
            }
            else if (!(await this.writeLeaf({ parts, entry })))
                return;
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error, `write ${(0,format/* quote */.hD)(name)}`);
        }
        this.written.add(name);
    }
    /** A link may lead to another, so those go first whose target is there. */
    async writeLateLinks() {
        const { guard, lateLinks } = this;
        while (lateLinks.size > 0) {
            const all = [...lateLinks.values()];
            const ready = all.filter(({ parts, entry }) => targetInside(external_node_path_default().join(guard.root, ...parts), entry.target ?? '', guard));
            for (const link of ready.length > 0 ? ready : all)
                await this.write(link, true);
            if ((0,cancellation/* isPauseDue */.t2)())
                await (0,cancellation/* pause */.v7)(this.settings.signal);
        }
    }
    /** False if it has to wait. */
    async writeLeaf({ parts, entry }) {
        const original = entry.type === 'hardlink' ? this.originalOf(entry) : undefined;
        if (entry.type === 'hardlink' && original === undefined) {
            const key = keyOf(entry.target ?? '');
            const waiting = this.orphans.get(key) ?? [];
            waiting.push({ parts, entry });
            this.orphans.set(key, waiting);
            return false;
        }
        const place = this.guard.placeOf(parts, entry.name);
        const onCopy = (size) => this.allowance.addBytes(size);
        if (original !== undefined && lookAt(original)?.isFile())
            await this.writer.hardLink(place, entry.name, original, onCopy);
        else if (entry.type === 'file')
            await this.writer.file(place, entry, (count) => this.countBytes(count, entry));
        else {
            // A hard link to a symbolic link becomes a second one, because some systems would follow the first.
            const target = original ? (0,bytes/* textFromBytes */.B4)((0,external_node_fs_.readlinkSync)((0,bytes/* systemPath */.BX)(original), 'buffer')) : await linkTarget(entry);
            await this.writer.symlink(place, entry, target, onCopy);
        }
        this.places.set(keyOf(entry.name), place);
        return true;
    }
    countBytes(count, { size }) {
        if (size === undefined)
            this.allowance.addBytes(count);
        this.settings.onProgress((this.bytes += count));
    }
    /** A hard link can lead only to what this extraction has written, never to what was on the disk. */
    originalOf({ name, target = '' }) {
        const isInside = !('fault' in partsOf(target, 0, 'linux'));
        if (isInside && this.places.has(keyOf(target)))
            return this.places.get(keyOf(target));
        throw unsafe(name, `is a hard link to ${(0,format/* quote */.hD)(target)}, which is not an earlier file of the archive`);
    }
    /** Reads the archive again, and gives the content that was passed over to the first link that needs it. */
    async fetchOriginals(archive) {
        for await (const entry of archive.entries(() => true)) {
            const key = keyOf(entry.name);
            const [first, ...others] = (entry.type === 'file' || entry.type === 'symlink' ? this.orphans.get(key) : []) ?? [];
            if (!first)
                continue;
            this.allowance.addBytes(entry.size ?? 0);
            await this.write({ parts: first.parts, entry });
            this.orphans.delete(key);
            for (const link of others)
                await this.write(link);
        }
        const [[left] = []] = this.orphans.values();
        if (left)
            throw unsafe(left.entry.name, `is a hard link to ${(0,format/* quote */.hD)(left.entry.target ?? '')}, which is not a file`);
    }
}

// EXTERNAL MODULE: ./fs/staged-file.js
var staged_file = __webpack_require__(3457);
// EXTERNAL MODULE: ./commands/archiving/archive-extract.command.js
var archive_extract_command = __webpack_require__(1940);
// EXTERNAL MODULE: ./commands/archiving/extensions.js
var extensions = __webpack_require__(9239);
;// CONCATENATED MODULE: ./commands/archiving/extract-archive.js
// Extraction as archive-extract and download share it.

















const NAMES_IN_ERROR = 5;
function openInput(input, name) {
    // Without waiting, should it be a pipe.
    const flags = external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK;
    const descriptor = (0,system_errors/* attempt */.CD)(`read ${(0,format/* quote */.hD)(name)}`, () => (0,external_node_fs_.openSync)((0,bytes/* systemPath */.BX)(input), flags));
    const stats = (0,external_node_fs_.fstatSync)(descriptor);
    if (stats.isFile())
        return { descriptor, start: 0, length: stats.size };
    (0,external_node_fs_.closeSync)(descriptor);
    const [code, what] = stats.isDirectory()
        ? ['IS_DIRECTORY', 'a directory']
        : ['UNSUPPORTED', 'a pipe or device'];
    throw new errors/* FileStepError */.fV(code, `cannot read ${(0,format/* quote */.hD)(name)}: it is ${what}`, { hint: 'Name an archive file.' });
}
/** A compressed file with no telling extension must not be replaced by its own content. */
function bareNameOf({ input, destination, name = input }) {
    const bare = (0,extensions/* uncompressedName */.o)(external_node_path_default().basename(name));
    return bare === external_node_path_default().basename(input) && external_node_path_default().relative(external_node_path_default().dirname(input), destination) === '' ? `${bare}.out` : bare;
}
async function withArchive(settings, context, work) {
    const { input, name = input, encoding } = settings;
    const decodeName = encoding === undefined ? undefined : (0,name_encoding/* nameDecoder */.C)(encoding);
    const warn = (message) => context.log.warning(`${name}: ${message}`);
    const file = openInput(input, name);
    try {
        return await (0,pool/* withCodecs */.s0)(0, context.signal, async (pool) => {
            const archive = await openArchive(file, { pool, decodeName, warn, bareName: bareNameOf(settings) });
            return work(archive, warn).finally(() => archive.close?.());
        });
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        const verb = error.code === 'ARCHIVE_DAMAGED' ? `${(0,format/* quote */.hD)(name)} is damaged` : `cannot extract ${(0,format/* quote */.hD)(name)}`;
        throw error.code === 'ABORTED' ? error : error.with({ message: `${verb}: ${error.message}` });
    }
    finally {
        (0,external_node_fs_.closeSync)(file.descriptor);
    }
}
function limitsOf({ maxSize = archive_extract_command/* DEFAULT_LIMITS */.d.maxSize, maxEntries = archive_extract_command/* DEFAULT_LIMITS */.d.maxEntries, }) {
    return { maxSize, maxEntries };
}
function selectionOf({ patterns = [], patternsExclude = [] }) {
    return new Selection(patterns, patternsExclude);
}
/** The selected names as the archive has them, those of directories with a final slash. */
function listArchive(settings, context) {
    return withArchive(settings, context, async (archive) => {
        const [selection, allowance] = [selectionOf(settings), new Allowance(limitsOf(settings))];
        const names = [];
        for await (const { name, type } of archive.index ?? archive.entries(() => false)) {
            if (!selection.has(name))
                continue;
            allowance.addEntry();
            names.push(type === 'directory' && !name.endsWith('/') ? `${name}/` : name);
        }
        selection.checkAllMatched();
        return names;
    });
}
function guardOf(destination) {
    return (0,system_errors/* attempt */.CD)(`create the directory "${destination}"`, () => {
        (0,external_node_fs_.mkdirSync)((0,bytes/* systemPath */.BX)(destination), { recursive: true });
        return new Guard((0,system_calls/* realPathOf */.d)(destination));
    });
}
function withWritten(error, names, { paths, destination }) {
    const more = names.length > NAMES_IN_ERROR ? ', ...' : '';
    const listed = `${names.slice(0, NAMES_IN_ERROR).map(format/* quote */.hD).join(', ')}${more}`;
    const summary = names.length === 0
        ? 'No entry had been written.'
        : `${(0,format/* countOf */.pq)(names.length, 'entry', 'entries')} had been written to "${destination}": ${listed}`;
    return error.with({ message: `${error.message}\n${summary}`, outputs: { paths, count: paths.length, destination } });
}
function resultOf({ written, bytes }, given, real) {
    // After a symbolic link, ".." cannot be resolved by looking at the path.
    const destination = /[\\/]\.\.(?:[\\/]|$)/.test(given) ? real : external_node_path_default().resolve(given);
    const prefix = external_node_path_default().join(destination, (external_node_path_default()).sep);
    const paths = Array.from(written, (name) => prefix + ((external_node_path_default()).sep === '/' ? name : name.replaceAll('/', (external_node_path_default()).sep)));
    return { paths, destination, size: bytes };
}
function extractArchive(settings, context) {
    const { platform, signal } = context;
    const { input, name = input } = settings;
    return withArchive(settings, context, async (archive, warn) => {
        const progress = context.progress({ label: `Extracting ${name}` });
        const unpacking = {
            ...limitsOf(settings),
            selection: selectionOf(settings),
            strip: archive.isBare ? 0 : (settings.stripComponents ?? 0),
            touch: settings.touch ?? false,
            platform,
            signal,
            warn,
            rename: (from, to) => (0,staged_file/* renameIntoPlace */.Q)(from, to, platform),
            onProgress: (bytes) => progress.update(bytes),
        };
        if (archive.index)
            checkIndex(archive.index, unpacking);
        const guard = guardOf(settings.destination);
        const unpacker = new Unpacker(guard, unpacking);
        const result = () => resultOf(unpacker, settings.destination, guard.root);
        try {
            await unpacker.unpack(archive);
            return result();
        }
        catch (error) {
            throw withWritten((0,system_errors/* toFileStepError */.Gl)(error), [...unpacker.written], result());
        }
        finally {
            progress.end();
            if (settings.verbose)
                context.log.group(`Entries of ${name}`, [...unpacker.written]);
        }
    });
}


/***/ })

};
;