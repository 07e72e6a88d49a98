"use strict";
exports.id = 3708;
exports.ids = [3708];
exports.modules = {

/***/ 73708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87757);
/* harmony import */ var _engines_cmake_time_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56623);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);



function modificationTime({ path: { name, place }, advises }, log) {
    try {
        return name === '' ? undefined : (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .statSync */ .us)(place, { bigint: true }).mtimeNs;
    }
    catch (error) {
        const { message } = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .toFileStepError */ .Gl)(error, `get the time of "${name}"`);
        if (advises)
            log.warning(`The timestamp is empty: ${message}`);
        return undefined;
    }
}
function run(options, context) {
    const nanoseconds = modificationTime(options, context.log);
    const host = { ...context, knowsAllZones: options.knowsAllZones };
    return { timestamp: nanoseconds === undefined ? '' : (0,_engines_cmake_time_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatTime */ .f)(nanoseconds, options, host) };
}


/***/ }),

/***/ 56623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ formatTime)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
;// CONCATENATED MODULE: ./engines/cmake/time-zone-rule.js
// A time zone in the notation of POSIX, such as `JST-9` or `CET-1CEST,M3.5.0,M10.5.0/3`.
const NAME = String.raw `([a-zA-Z]{3,}|<[-+\w]+>)`;
const TIME = String.raw `[-+]?\d+(?::\d+){0,2}`;
const CHANGE = String.raw `,((?:M\d+\.\d\.\d|J?\d+)(?:/${TIME})?)`;
const RULE = new RegExp(`^${NAME}(${TIME})(?:${NAME}(${TIME})?(?:${CHANGE}${CHANGE})?)?$`);
const HOUR = 3600;
function secondsOf(time) {
    const [hours = 0, minutes = 0, seconds = 0] = time.replace(/^[-+]/, '').split(':').map(Number);
    return (time.startsWith('-') ? -1 : 1) * (hours * HOUR + minutes * 60 + seconds);
}
/** Midnight of the day, in milliseconds. */
function dayIn(year, day) {
    const [number = 0, week = 1, weekday = 0] = day.replace(/^[MJ]/, '').split('.').map(Number);
    // J counts from 1 and never counts the 29th of February.
    if (day.startsWith('J'))
        return number < 60 ? Date.UTC(year, 0, number) : Date.UTC(year, 2, number - 59);
    if (!day.startsWith('M'))
        return Date.UTC(year, 0, number + 1);
    const first = 1 + ((weekday - new Date(Date.UTC(year, number - 1)).getUTCDay() + 7) % 7);
    const wanted = first + 7 * (week - 1);
    const monthLength = new Date(Date.UTC(year, number, 0)).getUTCDate();
    return Date.UTC(year, number - 1, wanted > monthLength ? wanted - 7 : wanted);
}
function momentOf(change, year, before) {
    const [day = '', time = '2'] = change.split('/');
    return dayIn(year, day) / 1000 + secondsOf(time) - before.offset;
}
/** The zone at a moment, or undefined if `rule` is not in this notation. */
function zoneFromRule(rule, seconds) {
    const [, name, west, summerName, summerWest, start = 'M3.2.0', end = 'M11.1.0'] = RULE.exec(rule) ?? [];
    if (name === undefined || west === undefined)
        return undefined;
    const zoneOf = (written, offset) => ({ name: written.replace(/[<>]/g, ''), offset });
    const standard = zoneOf(name, -secondsOf(west));
    if (summerName === undefined)
        return standard;
    const summer = zoneOf(summerName, summerWest === undefined ? standard.offset + HOUR : -secondsOf(summerWest));
    const year = new Date(seconds * 1000).getUTCFullYear();
    const [from, to] = [momentOf(start, year, standard), momentOf(end, year, summer)];
    const isSummer = from <= to ? seconds >= from && seconds < to : seconds >= from || seconds < to;
    return isSummer ? summer : standard;
}

;// CONCATENATED MODULE: ./engines/cmake/time-zone.js
// Finds the local time zone as the C library does. Intl alone will not do: it knows neither abbreviations such as JST
// nor rules written into TZ.




const HEADER_LENGTH = 44;
const TYPE_LENGTH = 6;
/** Reads the 64-bit part of a zone file (RFC 8536), which follows a 32-bit part of the same layout. */
function zoneFromData(data, seconds) {
    if (data.toString('latin1', 0, 4) !== 'TZif')
        return undefined;
    const layout = (start, timeLength) => {
        const count = (field) => data.readUInt32BE(start + 20 + 4 * field);
        const times = start + HEADER_LENGTH;
        const indexes = times + count(3) * timeLength;
        const types = indexes + count(3);
        const names = types + count(4) * TYPE_LENGTH;
        return { times, indexes, types, names, end: names + count(5) + count(2) * (timeLength + 4) + count(1) + count(0) };
    };
    const { times, indexes, types, names, end } = layout(layout(0, 4).end, 8);
    const changes = types - indexes;
    let passed = 0;
    while (passed < changes && data.readBigInt64BE(times + 8 * passed) <= seconds)
        passed += 1;
    const byRule = passed === changes ? zoneFromRule(data.toString('latin1', end).trim(), seconds) : undefined;
    const type = types + TYPE_LENGTH * (passed === 0 ? 0 : data.readUInt8(indexes + passed - 1));
    const name = names + data.readUInt8(type + 5);
    return byRule ?? { offset: data.readInt32BE(type), name: data.toString('latin1', name, data.indexOf(0, name)) };
}
function zoneFromFile(file, seconds) {
    try {
        return zoneFromData((0,read_file/* readLimited */.tk)(file, file, format/* MIB */.D6), seconds);
    }
    catch {
        // A name that is no zone file may still be a rule.
        return undefined;
    }
}
function zoneFromIntl(timeZone, seconds, style) {
    const nameIn = (timeZoneName) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName })
        .formatToParts(seconds * 1000)
        .find(({ type }) => type === 'timeZoneName')?.value ?? '';
    try {
        const [, sign, hours = 0, minutes = 0, rest = 0] = /([-+])(\d+):(\d+)(?::(\d+))?/.exec(nameIn('longOffset')) ?? [];
        const distance = Number(hours) * 3600 + Number(minutes) * 60 + Number(rest);
        return { offset: sign === '-' ? -distance : distance, name: nameIn(style) };
    }
    catch {
        return undefined;
    }
}
function localZone(seconds, { environment, platform, knowsAllZones }) {
    const setting = environment.TZ?.replace(/^:/, '');
    const unknown = { offset: 0, name: /^[a-z]{3,}/i.exec(setting ?? '')?.[0] ?? 'UTC' };
    if (platform === 'win32') {
        return zoneFromIntl(setting || undefined, seconds, 'long') ?? zoneFromRule(setting ?? '', seconds) ?? unknown;
    }
    if (setting === '')
        return unknown;
    const file = external_node_path_default().resolve(environment.TZDIR || '/usr/share/zoneinfo', setting ?? '/etc/localtime');
    const found = zoneFromFile(file, seconds) ?? zoneFromRule(setting ?? '', seconds);
    // Small containers have no zone files. There CMake falls back to UTC, although Node knows the zone.
    return found ?? (knowsAllZones && setting ? zoneFromIntl(setting, seconds, 'short') : undefined) ?? unknown;
}

;// CONCATENATED MODULE: ./engines/cmake/time-format.js
// The format of CMake's timestamps.

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY_MS = 86_400_000;
const BILLION = 1000000000n;
const padded = (value, width = 2) => String(value).padStart(width, '0');
/** From 0. */
function dayOfYear(date) {
    return Math.round((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY_MS);
}
/** A week belongs to the year that holds its Thursday. */
function isoWeek(date) {
    const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY_MS);
    return Math.floor(dayOfYear(thursday) / 7) + 1;
}
function fieldsOf(seconds, microseconds, zone) {
    // Shifted, so that its UTC fields are the local ones.
    const date = new Date((seconds + zone.offset) * 1000);
    const [day = '', month = ''] = [DAYS[date.getUTCDay()], MONTHS[date.getUTCMonth()]];
    const minutesEast = Math.trunc(Math.abs(zone.offset) / 60);
    return {
        '%': '%',
        a: day.slice(0, 3),
        A: day,
        b: month.slice(0, 3),
        B: month,
        d: padded(date.getUTCDate()),
        f: padded(microseconds, 6),
        H: padded(date.getUTCHours()),
        I: padded(date.getUTCHours() % 12 || 12),
        j: padded(dayOfYear(date) + 1, 3),
        m: padded(date.getUTCMonth() + 1),
        M: padded(date.getUTCMinutes()),
        s: String(seconds),
        S: padded(date.getUTCSeconds()),
        U: padded(Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)),
        V: padded(isoWeek(date)),
        w: String(date.getUTCDay()),
        y: padded(date.getUTCFullYear() % 100),
        Y: String(date.getUTCFullYear()),
        z: `${zone.offset < 0 ? '-' : '+'}${padded(Math.trunc(minutesEast / 60))}${padded(minutesEast % 60)}`,
        Z: zone.name,
    };
}
/** Takes the nanoseconds since 1970. */
function formatTime(nanoseconds, { format, utc }, host) {
    const fraction = ((nanoseconds % BILLION) + BILLION) % BILLION;
    const seconds = Number((nanoseconds - fraction) / BILLION);
    const zone = utc ? { offset: 0, name: 'GMT' } : localZone(seconds, host);
    const fields = fieldsOf(seconds, Number(fraction / 1000n), zone);
    const pattern = format || `%Y-%m-%dT%H:%M:%S${utc ? 'Z' : ''}`;
    return pattern.replace(/%(.)/gs, (written, letter) => fields[letter] ?? written);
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