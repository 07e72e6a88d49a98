"use strict";
exports.id = 362;
exports.ids = [362];
exports.modules = {

/***/ 30362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89538);
/* harmony import */ var _engines_text_transcode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28693);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96107);






const CR = 0x0d;
const LONGEST_CHARACTER = 4;
/** Drops one CR before each LF, and one at the end. */
function* withoutCarriageReturns(chunks) {
    let held = '';
    for (const chunk of chunks) {
        if (held === '' && !chunk.includes(CR)) {
            yield chunk;
            continue;
        }
        const bytes = held + chunk.toString('latin1');
        held = bytes.endsWith('\r') ? '\r' : '';
        yield Buffer.from(bytes.replace(/\r(?=\n|$)/g, ''), 'latin1');
    }
}
function checkLength(length, source, largest) {
    if (length <= largest)
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${source.name} has more to read than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(largest)}`, {
        hint: 'Read a part with offset and limit, or pick lines with strings.',
    });
}
async function collect(chunks, source, signal, largest = _engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .LARGEST_VALUE */ .bj) {
    const kept = [];
    let length = 0;
    await (0,_engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .everyChunk */ .VI)(chunks, signal, (chunk) => {
        checkLength((length += chunk.length), source, largest);
        if (chunk.length > 0)
            kept.push(chunk);
        return true;
    });
    return Buffer.concat(kept);
}
/** Moves from `index` in the direction of `step` until it is not inside a UTF-8 character. */
function characterEdge(bytes, index, step) {
    let edge = index;
    while (((bytes[edge] ?? 0) & 0xc0) === 0x80 && Math.abs(edge - index) < LONGEST_CHARACTER - 1)
        edge += step;
    return Math.max(edge, 0);
}
async function readDecoded(source, declared, { offset, limit }, signal) {
    const encoding = (0,_engines_text_transcode_js__WEBPACK_IMPORTED_MODULE_4__/* .chooseEncoding */ .JE)(source, declared);
    const start = Math.max(Math.ceil(offset / encoding.width) * encoding.width, encoding.markLength);
    const utf8 = encoding.name === 'utf-8' ? source.chunks(start) : (0,_engines_text_transcode_js__WEBPACK_IMPORTED_MODULE_4__/* .strictUtf8 */ .NR)(source.chunks(start), encoding);
    // One byte more shows whether the limit cuts a character.
    const bytes = await collect((0,_engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .firstBytes */ .mI)(withoutCarriageReturns(utf8), limit + 1), source, signal, _engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .LARGEST_VALUE */ .bj + 1);
    const first = start > encoding.markLength ? characterEdge(bytes, 0, 1) : 0;
    const whole = bytes.subarray(first, characterEdge(bytes, Math.min(limit, bytes.length), -1));
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(whole))
        return whole.toString();
    const place = offset === 0 ? `line ${firstInvalidLine(whole)} of ${source.name}` : source.name;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${place} is not valid ${encoding.name.toUpperCase()}`, {
        hint: 'Set encoding, such as windows-1252, or read a binary file with hex.',
    });
}
function firstInvalidLine(bytes) {
    for (let [line, start] = [1, 0];; line += 1) {
        const end = bytes.indexOf('\n', start);
        if (end < 0 || !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(start, end)))
            return line;
        start = end + 1;
    }
}
async function run(options, context) {
    const { offset, hex, encoding } = options;
    if (hex && encoding !== undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'hex gives the bytes as they are, so it takes no encoding');
    }
    const limit = options.limit === undefined || options.limit < 0 ? Infinity : options.limit;
    const { signal } = context;
    const content = await (0,_engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .withFileSource */ .ij)(options.path, async (source) => {
        const largest = hex ? _engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .LARGEST_VALUE */ .bj / 2 : _engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .LARGEST_VALUE */ .bj;
        checkLength(Math.min((source.size ?? 0) - offset, limit), source, largest);
        if (hex)
            return (await collect((0,_engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .firstBytes */ .mI)(source.chunks(offset), limit), source, signal, largest)).toString('hex');
        if (options.decodes || encoding !== undefined)
            return readDecoded(source, encoding, { offset, limit }, signal);
        return (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .textFromBytes */ .B4)(await collect((0,_engines_text_file_source_js__WEBPACK_IMPORTED_MODULE_3__/* .firstBytes */ .mI)(withoutCarriageReturns(source.chunks(offset)), limit), source, signal));
    });
    return { content };
}


/***/ }),

/***/ 89538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VI: () => (/* binding */ everyChunk),
/* harmony export */   bj: () => (/* binding */ LARGEST_VALUE),
/* harmony export */   ij: () => (/* binding */ withFileSource),
/* harmony export */   mI: () => (/* binding */ firstBytes)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _system_blocking_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63985);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93369);





/** The most that `read` and `strings` hold in memory. */
const LARGEST_VALUE = 256 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const CHUNK_LENGTH = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH;
function sourceOf(descriptor, name) {
    const stats = (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .fstatSync */ .OY)(descriptor);
    const canSeek = stats.isFile();
    const readAt = (position) => {
        const chunk = Buffer.allocUnsafe(CHUNK_LENGTH);
        const read = () => (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .readSync */ .Wf)(descriptor, chunk, 0, chunk.length, canSeek ? position : null);
        return chunk.subarray(0, (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`read ${name}`, read));
    };
    const head = readAt(0);
    function* chunks(start) {
        yield head.subarray(start);
        let position = canSeek ? Math.max(start, head.length) : head.length;
        for (let chunk = readAt(position); chunk.length > 0; chunk = readAt(position)) {
            yield chunk.subarray(Math.max(start - position, 0));
            position += chunk.length;
        }
    }
    return { name, size: canSeek ? stats.size : undefined, head, chunks };
}
async function withFileSource(path, use) {
    const name = `"${path.name}"`;
    const resume = (0,_system_blocking_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseSignalsFor */ .gC)(path.place);
    let descriptor;
    try {
        descriptor = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`read ${name}`, () => (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .openSync */ .mH)(path.place, 'r'));
        return await use(sourceOf(descriptor, name));
    }
    finally {
        if (descriptor !== undefined)
            (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .closeSync */ .Qt)(descriptor);
        resume();
    }
}
/** Gives chunks to `consume` for as long as it returns true, and says whether it always did. */
async function everyChunk(chunks, signal, consume) {
    for await (const chunk of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .paced */ .yb)(chunks, signal))
        if (!consume(chunk))
            return false;
    return true;
}
function* firstBytes(chunks, count) {
    let left = Math.max(count, 0);
    for (const chunk of chunks) {
        yield chunk.subarray(0, left);
        left -= chunk.length;
        if (left <= 0)
            return;
    }
}


/***/ }),

/***/ 28693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $s: () => (/* binding */ lenientUtf8),
/* harmony export */   JE: () => (/* binding */ chooseEncoding),
/* harmony export */   NR: () => (/* binding */ strictUtf8),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   xF: () => (/* binding */ wholeUnits)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93833);
// Turns a stream in any encoding into UTF-8, a chunk at a time.

const REPLACEMENT = '\ufffd';
const NOT_UTF8 = Buffer.of(0xff);
function encodingOf(label, markLength) {
    const [, bits, order = 'le'] = /^utf[-_]?(16|32)[-_]?([lb]e)?$/i.exec(label) ?? [];
    if (bits)
        return { name: `utf-${bits}${order.toLowerCase()}`, markLength, width: Number(bits) / 8 };
    // This refuses an unknown label with a clear error.
    (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decoderFor */ .oe)(label);
    const name = new TextDecoder(label).encoding;
    return { name, markLength, width: name.startsWith('utf-16') ? 2 : 1 };
}
/** A byte order mark decides, then what the user declared, then the look of the first bytes. */
function chooseEncoding({ head }, declared) {
    const fallback = declared === undefined ? undefined : encodingOf(declared, 0);
    if (fallback && !(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .byteOrderMark */ .y2)(head))
        return fallback;
    const { encoding, markLength } = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .detectEncoding */ .X0)(head);
    return encodingOf(encoding, markLength);
}
/** Cuts chunks between code units. Only the last can end in part of one. */
function* wholeUnits(chunks, width) {
    let rest = Buffer.alloc(0);
    for (const chunk of chunks) {
        const bytes = Buffer.concat([rest, chunk]);
        const end = bytes.length - (bytes.length % width);
        yield bytes.subarray(0, end);
        rest = bytes.subarray(end);
    }
    yield rest;
}
function decodeUtf32(bytes, isLittleEndian, isStrict) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        const isWhole = index + 4 <= bytes.length;
        const code = !isWhole ? Infinity : isLittleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index);
        text += code <= 0x10ffff || isStrict ? String.fromCodePoint(code) : REPLACEMENT;
    }
    return text;
}
/** Without a chunk, the result ends the stream. */
function streamDecoder({ name, width }, isStrict) {
    if (width === 4)
        return (chunk) => (chunk ? decodeUtf32(chunk, name.endsWith('le'), isStrict) : '');
    const decoder = new TextDecoder(name, { fatal: isStrict, ignoreBOM: true });
    return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
}
function* withEnd(chunks, { width }) {
    yield* wholeUnits(chunks, width);
    yield undefined;
}
/** Ends at the first bytes that are not valid with one that is not UTF-8 either, so all before them can be used. */
function* strictUtf8(chunks, encoding) {
    const [check, decode] = [streamDecoder(encoding, true), streamDecoder(encoding, false)];
    for (const chunk of withEnd(chunks, encoding)) {
        const text = decode(chunk);
        try {
            check(chunk);
        }
        catch {
            yield Buffer.concat([Buffer.from(text.slice(0, text.indexOf(REPLACEMENT))), NOT_UTF8]);
            return;
        }
        yield Buffer.from(text);
    }
}
/** Gives a zero for bytes that are not valid, which marks them as binary data. */
function* lenientUtf8(chunks, encoding) {
    const decode = streamDecoder(encoding, false);
    for (const chunk of withEnd(chunks, encoding))
        yield Buffer.from(decode(chunk).replaceAll(REPLACEMENT, '\0'));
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