"use strict";
exports.id = 3198;
exports.ids = [3198,5976];
exports.modules = {

/***/ 83198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listedPaths: () => (/* binding */ listedPaths)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99531);
/* harmony import */ var _system_list_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75976);
/* harmony import */ var _system_read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22425);





const LARGEST_FILE = 256 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
/** Of an `outputs-file`: `paths`, or else its only list, since a script names its variables as it likes. */
function listAmong(outputs, name) {
    const entries = Object.entries(outputs);
    const lists = entries.filter(([, value]) => Array.isArray(value));
    const named = entries.find(([key]) => key === 'paths') ?? entries.find(([key]) => key.toLowerCase() === 'paths');
    const chosen = named ?? (lists.length === 1 ? lists[0] : undefined);
    if (chosen)
        return chosen[1];
    const found = lists.length > 0
        ? `the lists ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)(lists.map(([key]) => (0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)), 'and')}`
        : 'no list';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${name} holds ${found}: expected one, or one that is called "paths"`, {
        hint: 'In the script that wrote it, call the variable "paths", or unset() the other lists.',
    });
}
/** `option` is the command's `paths`. */
async function listedPaths(file, option, context) {
    const name = `the list "${file.name}"`;
    const text = await (0,_system_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextFile */ .Gu)((0,_system_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readableOf */ .AD)(file), { name, limit: LARGEST_FILE }, context.signal);
    const parsed = (0,_system_list_text_js__WEBPACK_IMPORTED_MODULE_3__.parseListText)(text, name);
    const listed = parsed.lineNumbers
        ? parsed
        : parsed.flatMap((item) => (typeof item === 'object' && item !== null ? listAmong(item, name) : item));
    return (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_2__/* .parseOption */ .Z)(name, { ...option, required: false }, listed, 'plain', context.resolvePath);
}


/***/ }),

/***/ 75976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson),
/* harmony export */   parseJsonAsWritten: () => (/* binding */ parseJsonAsWritten),
/* harmony export */   parseListText: () => (/* binding */ parseListText)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93833);


function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** As `parseJson`, but a number is the text that it was written as, so that the version 1.10 does not become 1.1. */
function parseJsonAsWritten(text) {
    const quoted = (token) => (token.startsWith('"') ? token : `"${token}"`);
    return parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, quoted));
}
/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
function parseListText(text, name) {
    const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJsonAsWritten(text) : undefined;
    if (json !== undefined)
        return [json].flat();
    if (/^\s*[[{]\s*"/.test(text)) {
        const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
    }
    const lines = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text).map((line) => line.trim());
    const lineNumbers = lines.flatMap((line, index) => (line ? index + 1 : []));
    return Object.assign(lines.filter(Boolean), { lineNumbers });
}


/***/ }),

/***/ 22425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ readableOf),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   Ws: () => (/* binding */ LimitedBytes),
/* harmony export */   o6: () => (/* binding */ printFile),
/* harmony export */   oD: () => (/* binding */ readWhole),
/* harmony export */   tk: () => (/* binding */ readLimited),
/* harmony export */   zO: () => (/* binding */ readChunks)
/* harmony export */ });
/* unused harmony export STANDARD_INPUT */
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _blocking_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63985);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12380);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93833);
// Reads a file, a pipe or the standard input from start to end. Waiting for a pipe can be cancelled.









const STANDARD_INPUT = 0;
function readableOf({ place, isStandardStream }) {
    return isStandardStream ? STANDARD_INPUT : place;
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
async function readRegular(descriptor, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6));
    for (;;) {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
        const length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk, 0, chunk.length, null);
        if (length === 0)
            return;
        consume(chunk.subarray(0, length));
    }
}
async function readPipe(file, signal, consume) {
    const stream = file === STANDARD_INPUT ? process.stdin : (await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file), signal)).createReadStream();
    const chunks = stream;
    const readAll = async () => {
        for await (const chunk of chunks)
            consume(chunk);
    };
    await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(readAll(), signal).finally(() => stream.destroy());
}
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume, name = file === STANDARD_INPUT ? 'the standard input' : `"${file}"`) {
    let size = 0;
    const take = (chunk) => {
        size += chunk.length;
        consume(chunk);
    };
    let descriptor;
    try {
        const type = file === STANDARD_INPUT ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .streamEntry */ .f_)(file)?.type : (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .typeOf */ .QP)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .statSync */ .us)(file));
        if (type === 'special')
            await readPipe(file, signal, take);
        else
            await readRegular(file === STANDARD_INPUT ? file : (descriptor = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r')), signal, take);
        return size;
    }
    catch (error) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, `read ${name}`);
    }
    finally {
        if (descriptor !== undefined)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
    }
}
/** Gathers chunks, and refuses more than `limit` bytes. */
class LimitedBytes {
    name;
    limit;
    chunks = [];
    size = 0;
    constructor(name, limit) {
        this.name = name;
        this.limit = limit;
    }
    get bytes() {
        return Buffer.concat(this.chunks);
    }
    write(chunk) {
        this.size += chunk.length;
        if (this.size > this.limit) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${this.name} is larger than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(this.limit)}`);
        }
        this.chunks.push(Buffer.from(chunk));
    }
    reset() {
        [this.chunks, this.size] = [[], 0];
    }
}
/** Reads all of a file, and refuses one beyond `limit` bytes without reading the rest. */
async function readWhole(file, name, limit, signal) {
    const gathered = new LimitedBytes(name, limit);
    await readChunks(file, signal, (chunk) => gathered.write(chunk), name);
    return gathered.bytes;
}
/** As `readWhole`, for small files of settings where nothing can be awaited. */
function readLimited(file, name, limit) {
    return (0,_blocking_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptOn */ .tJ)(file, `read ${name}`, () => {
        const [descriptor, chunk, gathered] = [
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r'),
            Buffer.allocUnsafe(64 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH),
            new LimitedBytes(name, limit),
        ];
        try {
            for (let length; (length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk)) > 0;)
                gathered.write(chunk.subarray(0, length));
            return gathered.bytes;
        }
        finally {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
        }
    });
}
async function readTextFile(file, settings, signal) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(await readWhole(file, settings.name, settings.limit, signal), settings);
}
/** Copies a file to the standard output. */
async function printFile(file, { print }) {
    const chunks = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file)).createReadStream({ highWaterMark: _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 });
    for await (const chunk of chunks)
        await print?.(chunk);
}


/***/ }),

/***/ 93833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96107);
// The one place where files that people save (scripts, lists, templates) become text.



// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS = [
    ['UTF-8', 'efbbbf'],
    ['UTF-32LE', 'fffe0000'],
    ['UTF-32BE', '0000feff'],
    ['UTF-16LE', 'fffe'],
    ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;
function byteOrderMark(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const found = MARKS.find(([, mark]) => head.startsWith(mark));
    return found && { encoding: found[0], markLength: found[1].length / 2 };
}
/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
function detectEncoding(bytes) {
    const marked = byteOrderMark(bytes);
    if (marked)
        return marked;
    const sample = bytes.subarray(0, SAMPLE_LENGTH);
    const zeroShare = (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
    const [even, odd] = [zeroShare(0), zeroShare(1)];
    const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
    return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}
/** Decodes text and drops its byte order mark. Line endings stay as they are. */
function decodeText(bytes, settings) {
    const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
    const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
    const body = bytes.subarray(markLength);
    const hint = settings.hint ?? 'Save it as UTF-8.';
    if (/^utf-?8$/i.test(encoding)) {
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(body);
        if (settings.keepRawBytes || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return text;
        const line = text.split('\n').findIndex(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb) + 1;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
    }
}
/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
function decoderFor(encoding) {
    if (/^utf-?32[lb]e$/i.test(encoding))
        return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
    try {
        const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
        // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
        return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    catch (cause) {
        const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ })

};
;