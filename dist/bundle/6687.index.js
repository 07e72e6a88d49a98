"use strict";
exports.id = 6687;
exports.ids = [6687];
exports.modules = {

/***/ 76780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ lineFiller)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46380);
/* harmony import */ var _truth_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10773);
// Fills in a template as CMake's configure_file() does.




const MOST_INSERTED = 256 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const DEFINE = /(#[ \t]*)cmakedefine[ \t]+(\w*)/;
const DEFINE_01 = /(#[ \t]*)cmakedefine01[ \t]+(\w*)/;
function resolveDefine(line, { variable }) {
    const plain = DEFINE.exec(line);
    const [, hash, name] = plain ?? DEFINE_01.exec(line) ?? [];
    if (hash === undefined || name === undefined)
        return line;
    const isSet = !(0,_truth_js__WEBPACK_IMPORTED_MODULE_3__/* .isFalse */ .Wu)(variable(name) ?? '');
    if (!plain)
        return `${line.replaceAll(`${hash}cmakedefine01`, `${hash}define`)} ${Number(isSet)}`;
    return isSet ? line.replaceAll(`${hash}cmakedefine`, `${hash}define`) : `/* #undef ${name} */`;
}
/** Returns a function that fills in the line with this index. */
function lineFiller(settings) {
    let inserted = 0;
    const lookUp = (name, domain) => {
        const value = settings.lookUp(name, domain);
        inserted += value.length;
        if (inserted <= MOST_INSERTED)
            return settings.escapeQuotes ? value.replaceAll('"', '\\"') : value;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `the values add up to more than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(MOST_INSERTED)}`);
    };
    return (line, index) => {
        try {
            return (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .expandReferences */ .Jd)(resolveDefine(line, settings), {
                syntax: settings.atOnly ? 'at-only' : 'template',
                lookUp,
            });
        }
        catch (error) {
            if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV))
                throw error;
            throw error.with({ message: `line ${index + 1} of ${settings.name}: ${error.message}` });
        }
    };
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

/***/ 11052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   mP: () => (/* binding */ RELATIONS),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** Each tells from the result of a comparison whether it holds. None holds for NaN. */
const RELATIONS = {
    EQUAL: (order) => order === 0,
    LESS: (order) => order < 0,
    LESS_EQUAL: (order) => order <= 0,
    GREATER: (order) => order > 0,
    GREATER_EQUAL: (order) => order >= 0,
};
/** A version ends at the first character that is neither a digit nor a dot after digits. */
function compareVersions(left, right) {
    let rests = [left, right];
    while (rests.some((rest) => /^\d/.test(rest))) {
        const heads = rests.map((rest) => /^(\d*)\.?/.exec(rest) ?? ['']);
        const [first = 0n, second = 0n] = heads.map(([, digits = '']) => BigInt(digits));
        if (first !== second)
            return first < second ? -1 : 1;
        rests = rests.map((rest, side) => rest.slice(heads[side]?.[0]?.length));
    }
    return 0;
}
function compareText(left, right) {
    return left < right ? -1 : Number(left > right);
}


/***/ }),

/***/ 28788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ RandomSource)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const [LONG_LAG, SHORT_LAG] = [31, 3];
const MODULUS = 2 ** 31 - 1;
/** The numbers that rand() gives on Linux after srand(seed), as fractions: an additive lagged Fibonacci sequence. */
function* sequenceOf(seed) {
    const ring = new Int32Array(LONG_LAG).fill(seed || 1);
    for (let index = 1; index < LONG_LAG; index += 1)
        ring[index] = (((16_807 * (ring[index - 1] ?? 0)) % MODULUS) + MODULUS) % MODULUS;
    for (let step = 0;; step += 1) {
        const slot = (step + SHORT_LAG) % LONG_LAG;
        const sum = (ring[slot] ?? 0) + (ring[step % LONG_LAG] ?? 0);
        ring[slot] = sum;
        if (step >= 10 * LONG_LAG)
            yield (sum >>> 1) / 2 ** 31;
    }
}
/** Unpredictable until it is seeded. As in CMake, only the first seed counts. */
class RandomSource {
    sequence;
    seed(seed) {
        this.sequence ??= sequenceOf(seed);
    }
    below(count) {
        return this.sequence ? Math.floor(count * this.sequence.next().value) : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(count);
    }
}


/***/ }),

/***/ 99671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ RANDOM_OPTIONS),
/* harmony export */   nA: () => (/* binding */ UUID_OPTIONS),
/* harmony export */   tW: () => (/* binding */ hash),
/* harmony export */   uR: () => (/* binding */ uuid),
/* harmony export */   vE: () => (/* binding */ timestamp),
/* harmony export */   xM: () => (/* binding */ randomText),
/* harmony export */   zj: () => (/* binding */ fromCodes)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54);
/* harmony import */ var _byte_string_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96336);
/* harmony import */ var _time_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56623);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80690);
// The operations that make new text.







const RANDOM_OPTIONS = ['LENGTH', 'ALPHABET', 'RANDOM_SEED'];
const UUID_OPTIONS = ['NAMESPACE', 'TYPE', 'NAME'];
const HASHES = Object.fromEntries(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((algorithm) => [algorithm, algorithm]));
const UUID_TYPES = { MD5: { algorithm: 'MD5', version: 3 }, SHA1: { algorithm: 'SHA1', version: 5 } };
// In CMake's order, so that a seed gives the same text.
const ALPHABET = 'qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM0123456789';
const LONGEST_RANDOM = 32 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
const LAST_SECOND = 253_402_300_799;
function fromCodes(codes) {
    return codes.map((code) => String.fromCharCode((0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingNumber */ .Qt)(code, 'a code', 1, 255))).join('');
}
function now({ environment }) {
    const fixed = environment.SOURCE_DATE_EPOCH;
    if (!fixed)
        return BigInt(Date.now()) * 1000000n;
    if (/^\s*[-+]?\d+$/.test(fixed) && Math.abs(Number(fixed)) <= LAST_SECOND)
        return BigInt(fixed) * 1000000000n;
    throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .invalid */ .Gq)(`SOURCE_DATE_EPOCH is ${(0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .shown */ .SP)((0,_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(fixed))}: expected the seconds since 1970`);
}
function timestamp(format, utc, host) {
    return (0,_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)((0,_time_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatTime */ .f)(now(host), { format: (0,_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(format), utc }, host));
}
function randomText(given, source) {
    const length = (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingNumber */ .Qt)(given.LENGTH ?? '5', 'LENGTH', 1, 2 ** 31 - 1);
    if (length > LONGEST_RANDOM) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `LENGTH is beyond the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(LONGEST_RANDOM)}`);
    }
    if (given.RANDOM_SEED !== undefined)
        source.seed((0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingNumber */ .Qt)(given.RANDOM_SEED, 'RANDOM_SEED', -(2 ** 31), 2 ** 32 - 1));
    const alphabet = given.ALPHABET || ALPHABET;
    const bytes = Buffer.alloc(length).map(() => alphabet.charCodeAt(source.below(alphabet.length)));
    return Buffer.from(bytes).toString('latin1');
}
/** In lower case. */
function uuid({ NAMESPACE = '', TYPE = '', NAME = '' }) {
    if (!/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(NAMESPACE))
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .invalid */ .Gq)(`the NAMESPACE ${(0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .shown */ .SP)(NAMESPACE)} is no UUID`);
    const { algorithm, version } = (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .entryOf */ .Ms)(UUID_TYPES, TYPE, 'TYPE of UUID');
    const digest = (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__.startHash)(algorithm).update(NAMESPACE.replaceAll('-', ''), 'hex').update(NAME, 'latin1').digest();
    digest[6] = (digest.readUInt8(6) & 0x0f) | (version << 4);
    digest[8] = (digest.readUInt8(8) & 0x3f) | 0x80;
    return digest.toString('hex', 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
function hash(text, algorithm) {
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__.startHash)((0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .entryOf */ .Ms)(HASHES, algorithm, 'hash algorithm'))
        .update(text, 'latin1')
        .digest('hex');
}


/***/ }),

/***/ 6687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HANDLERS: () => (/* binding */ HANDLERS)
});

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./engines/cmake/byte-string.js
var byte_string = __webpack_require__(96336);
// EXTERNAL MODULE: ./engines/cmake/lists.js
var lists = __webpack_require__(34989);
// EXTERNAL MODULE: ./engines/cmake/template.js
var cmake_template = __webpack_require__(76780);
// EXTERNAL MODULE: ./engines/cmake/truth.js
var truth = __webpack_require__(10773);
// EXTERNAL MODULE: ./engines/cmake/values/checks.js
var checks = __webpack_require__(80690);
// EXTERNAL MODULE: ./engines/cmake/values/compare.js
var compare = __webpack_require__(11052);
// EXTERNAL MODULE: ./engines/cmake/values/random.js
var random = __webpack_require__(28788);
// EXTERNAL MODULE: ./engines/cmake/values/text-generators.js
var text_generators = __webpack_require__(99671);
// EXTERNAL MODULE: ./engines/cmake/values/text.js
var values_text = __webpack_require__(97884);
// EXTERNAL MODULE: ./frontends/script/variables.js
var variables = __webpack_require__(40481);
// EXTERNAL MODULE: ./frontends/script/language/definition.js
var definition = __webpack_require__(28034);
// EXTERNAL MODULE: ./frontends/script/language/scopes.js
var scopes = __webpack_require__(94342);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
;// CONCATENATED MODULE: ./engines/cmake/values/json-reader.js
// Reads JSON as CMake does, which JSON.parse cannot: integers have 64 bits and differ from other numbers, comments and
// a last comma are allowed, and what follows the value is ignored.



const DEEPEST_NESTING = 1000;
const IGNORED = /[ \t\r\n]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const NUMBER = /[-+\d]\d*(?:\.\d*)?(?:[eE][-+]?\d*)?/y;
const WORD = /true|false|null/y;
const PLAIN_TEXT = /[^"\\]+/y;
const UNICODE_ESCAPE = /\\u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|\\u(?![dD][89abAB])[\da-fA-F]{4}/y;
const ESCAPES = new Map(Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
function bytesOfEscape(escape) {
    const units = escape.split('\\u').slice(1);
    return (0,byte_string/* toByteString */.p)(Buffer.from(String.fromCharCode(...units.map((unit) => parseInt(unit, 16)))).toString());
}
class Reader {
    source;
    position;
    values = 0;
    constructor(source) {
        this.source = source;
        this.position = source.startsWith('\xef\xbb\xbf') ? 3 : 0;
    }
    value(depth) {
        (0,lists/* checkItemCount */.V9)((this.values += 1), 'the JSON text');
        if (depth > DEEPEST_NESTING)
            throw this.expected(`at most ${DEEPEST_NESTING} levels of nesting`);
        if (this.skip('"'))
            return this.string();
        if (this.skip('[')) {
            const items = [];
            this.each(']', () => items.push(this.value(depth + 1)));
            return items;
        }
        if (this.skip('{')) {
            const members = new Map();
            this.each('}', () => members.set(this.name(), this.value(depth + 1)));
            return members;
        }
        const word = this.take(WORD);
        if (word === undefined)
            return this.number();
        return word === 'null' ? null : word === 'true';
    }
    each(closing, read) {
        while (!this.skip(closing)) {
            read();
            if (this.skip(closing))
                return;
            if (!this.skip(','))
                throw this.expected(`"," or "${closing}"`);
        }
    }
    name() {
        if (!this.skip('"'))
            throw this.expected('a name in double quotes');
        const name = this.string();
        if (!this.skip(':'))
            throw this.expected('":"');
        return name;
    }
    number() {
        const written = this.take(NUMBER) ?? 'none';
        if (/^-?\d{0,20}$/.test(written)) {
            const integer = written === '-' ? 0n : BigInt(written);
            if (integer >= -(2n ** 63n) && integer < 2n ** 64n)
                return integer;
        }
        if (Number.isNaN(Number(written)))
            throw this.expected('a value');
        return Number(written);
    }
    /** Starts after the opening quote. */
    string() {
        for (let text = '';;) {
            text += this.take(PLAIN_TEXT) ?? '';
            const next = this.source[this.position];
            if (next === undefined)
                throw this.expected('a closing quote');
            if (next === '"') {
                this.position += 1;
                return text;
            }
            text += this.escape();
        }
    }
    escape() {
        const unicode = this.take(UNICODE_ESCAPE);
        if (unicode !== undefined)
            return bytesOfEscape(unicode);
        const character = ESCAPES.get(this.source.charAt(this.position + 1));
        if (character === undefined)
            throw this.expected('an escape sequence');
        this.position += 2;
        return character;
    }
    /** Passes over spaces and comments, and then over this character if it is next. */
    skip(character) {
        while (this.source[this.position] !== character)
            if (this.take(IGNORED) === undefined)
                return false;
        this.position += 1;
        return true;
    }
    take(pattern) {
        const start = (pattern.lastIndex = this.position);
        return pattern.test(this.source) ? this.source.slice(start, (this.position = pattern.lastIndex)) : undefined;
    }
    expected(what) {
        const before = this.source.slice(0, this.position);
        const place = `line ${before.split('\n').length}, column ${before.length - before.lastIndexOf('\n')}`;
        return (0,checks/* invalid */.Gq)(`the text is not JSON: expected ${what} in ${place}`, 'Put the argument in quotes, as in "${json}".');
    }
}
function readJson(source) {
    return new Reader(source).value(1);
}

;// CONCATENATED MODULE: ./engines/cmake/values/json-writer.js
// Writes JSON in CMake's layout, with the members of an object sorted by name.


const DIGITS = 17;
const LINE_WIDTH = 74;
function memberNames(members) {
    return [...members.keys()].sort();
}
/** As printf's `%.17g`, but it never looks like an integer. */
function realText(value) {
    if (!Number.isFinite(value))
        return value < 0 ? '-1e+9999' : '1e+9999';
    const [mantissa = '', power = ''] = value.toExponential(DIGITS - 1).split('e');
    if (Number(power) < -4 || Number(power) >= DIGITS) {
        return `${mantissa.replace(/\.?0+$/, '')}e${power.replace(/(?<=[-+])\d$/, '0$&')}`;
    }
    const fixed = (Object.is(value, -0) ? '-' : '') + value.toFixed(DIGITS - 1 - Number(power));
    return fixed.includes('.') ? fixed.replace(/(?<=\.\d+?)0+$/, '') : `${fixed}.0`;
}
/** All in ASCII. */
function quoted(bytes) {
    const text = (0,byte_string/* fromByteString */.q)(bytes).replace(/[\udc80-\udcff]/gu, '\ufffd');
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const written = JSON.stringify(text).replace(/[\x80-\uffff]/g, escape);
    (0,checks/* checkLength */.Nv)(written.length);
    return written;
}
function isFilled(value) {
    return Array.isArray(value) ? value.length > 0 : value instanceof Map && value.size > 0;
}
function lines(opening, entries, closing, indent) {
    return `${opening}\n${indent}  ${(0,checks/* join */.fj)(entries, `,\n${indent}  `)}\n${indent}${closing}`;
}
function writeJson(value, indent = '') {
    const inner = `${indent}  `;
    if (Array.isArray(value)) {
        if (value.length === 0)
            return '[]';
        const items = value.map((item) => writeJson(item, inner));
        const line = value.length * 3 < LINE_WIDTH && !value.some(isFilled) && `[ ${(0,checks/* join */.fj)(items, ', ')} ]`;
        return line && line.length < LINE_WIDTH ? line : lines('[', items, ']', indent);
    }
    if (value instanceof Map) {
        const members = memberNames(value).map((name) => {
            const text = writeJson(value.get(name) ?? null, inner);
            return `${quoted(name)} : ${text[1] === '\n' ? `\n${inner}` : ''}${text}`;
        });
        return members.length === 0 ? '{}' : lines('{', members, '}', indent);
    }
    if (typeof value === 'string')
        return quoted(value);
    return typeof value === 'number' ? realText(value) : String(value);
}

;// CONCATENATED MODULE: ./frontends/script/language/string-json.js
// `string(JSON ...)`.








// A loop that asks one question in each round reads the text only once.
const lastRead = new WeakMap();
function typeOf(value) {
    if (value === null)
        return 'NULL';
    if (typeof value === 'object')
        return Array.isArray(value) ? 'ARRAY' : 'OBJECT';
    return typeof value === 'bigint' ? 'NUMBER' : (typeof value).toUpperCase();
}
function isEqual(left, right) {
    if (Array.isArray(left) && Array.isArray(right)) {
        return left.length === right.length && left.every((item, index) => isEqual(item, right[index]));
    }
    if (left instanceof Map && right instanceof Map) {
        return left.size === right.size && [...left].every(([name, member]) => isEqual(member, right.get(name)));
    }
    return left === right;
}
function wrongType(value, expected) {
    return (0,checks/* invalid */.Gq)(`expected ${expected}, not a value of the type ${typeOf(value)}`);
}
function containerOf(value) {
    if (typeof value === 'object' && value !== null)
        return value;
    throw wrongType(value, 'an OBJECT or ARRAY');
}
function indexOf(word, length) {
    if (!/^\s*\+?\d+$/.test(word))
        throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(word)} is no index`);
    if (Number(word) < length)
        return Number(word);
    throw (0,checks/* invalid */.Gq)(`the index ${word} is out of range for ${(0,format/* countOf */.pq)(length, 'element')}`);
}
class Query {
    text;
    words;
    script;
    /** The members and indexes up to the one that is being looked up, for the value that tells of a failure. */
    trail;
    constructor(text, words, script) {
        this.text = text;
        this.words = words;
        this.script = script;
    }
    /** It is shared with later queries, and must not be changed. */
    get document() {
        let last = lastRead.get(this.script);
        if (last?.text !== this.text)
            lastRead.set(this.script, (last = { text: this.text, value: readJson(this.text) }));
        return last.value;
    }
    takeLast(what) {
        const word = this.words.pop();
        if (word === undefined)
            throw (0,checks/* invalid */.Gq)(`${what} is missing`);
        return word;
    }
    /** Follows the words that have not been taken. */
    find(root = this.document) {
        this.trail = [];
        let value = root;
        for (const word of this.words) {
            this.trail.push(word);
            const container = containerOf(value);
            const next = container instanceof Map ? container.get(word) : container[indexOf(word, container.length)];
            if (next === undefined)
                throw (0,checks/* invalid */.Gq)(`there is no member ${(0,checks/* shown */.SP)(this.trail.join(' '))}`);
            value = next;
        }
        return value;
    }
    /** For an index that was taken from the words. */
    lastIndex(word, length) {
        this.trail?.push(word);
        return indexOf(word, length);
    }
}
const MODES = {
    GET(query) {
        const value = query.find() ?? '';
        return typeof value === 'string' ? value : typeof value === 'boolean' ? (0,truth/* onOff */.Ro)(value) : writeJson(value);
    },
    GET_RAW: (query) => writeJson(query.find()),
    TYPE: (query) => typeOf(query.find()),
    LENGTH(query) {
        const value = containerOf(query.find());
        return String(value instanceof Map ? value.size : value.length);
    },
    MEMBER(query) {
        const index = query.takeLast('the index');
        const value = query.find();
        if (!(value instanceof Map))
            throw wrongType(value, 'an OBJECT');
        return memberNames(value)[query.lastIndex(index, value.size)] ?? '';
    },
    REMOVE(query) {
        const [word, root] = [query.takeLast('the member or index'), readJson(query.text)];
        const parent = containerOf(query.find(root));
        if (parent instanceof Map)
            parent.delete(word);
        else
            parent.splice(query.lastIndex(word, parent.length), 1);
        return writeJson(root);
    },
    SET(query) {
        const [value, word] = [readJson(query.takeLast('the value')), query.takeLast('the member or index')];
        const root = readJson(query.text);
        const parent = query.find(root);
        if (Array.isArray(parent))
            parent[Math.min(query.lastIndex(word, Infinity), parent.length)] = value;
        else if (parent instanceof Map)
            parent.set(word, value);
        else {
            query.trail = undefined;
            throw wrongType(parent, 'an OBJECT or ARRAY');
        }
        return writeJson(root);
    },
    EQUAL: (query) => (0,truth/* onOff */.Ro)(isEqual(query.document, readJson(query.words[0] ?? ''))),
    STRING_ENCODE: ({ text }) => writeJson(text),
};
const JSON_FORM = (0,definition/* form */.Zd)('<variable> [ERROR_VARIABLE <variable>] <mode> [<json> <member-or-index>...]', ([output = '', ...args], script) => {
    const { variables } = script;
    const [keyword, errorName] = args[0] === 'ERROR_VARIABLE' ? args.splice(0, 2) : [];
    if (keyword && !errorName)
        throw (0,definition/* usage */.CI)('a variable after ERROR_VARIABLE');
    if (errorName)
        variables.publish(errorName, 'NOTFOUND');
    const [mode = '', text, ...words] = args;
    const query = new Query(text ?? '', words, script);
    try {
        const answer = (0,checks/* entryOf */.Ms)(MODES, mode, 'mode of JSON');
        if (text === undefined)
            throw (0,checks/* invalid */.Gq)('the JSON text is missing', 'Put the argument in quotes, as in "${json}".');
        variables.publish(output, answer(query));
    }
    catch (error) {
        if (!errorName || !(error instanceof errors/* FileStepError */.fV) || error.code !== 'INVALID_EXPRESSION')
            throw error;
        variables.publish(errorName, (0,byte_string/* toByteString */.p)(error.message));
        variables.publish(output, query.trail ? `${query.trail.join('-')}-NOTFOUND` : 'NOTFOUND');
    }
});

;// CONCATENATED MODULE: ./frontends/script/language/string.js















const COMPARISONS = { ...compare/* RELATIONS */.mP, NOTEQUAL: (order) => order !== 0 };
const randomSources = new WeakMap();
/** Puts the result where the synopsis has `<variable>`. */
function computing(synopsis, compute, publication = variables/* AS_TEXT */.RM) {
    const at = synopsis.endsWith('<variable>') ? -1 : synopsis.split(' ').indexOf('<variable>');
    return (0,definition/* form */.Zd)(synopsis, (args, script) => {
        const [name = ''] = args.splice(at, 1);
        script.variables.publish(name, compute(args, script), publication);
    });
}
const changing = (change) => computing('<string> <variable>', ([text = '']) => change(text));
function adding(add) {
    return (0,definition/* form */.Zd)('<variable> [<input>...]', (args, { variables }) => {
        const name = args.shift() ?? '';
        if (args.length > 0)
            variables.publish(name, add(variables.get(name) ?? '', (0,checks/* join */.fj)(args, '')));
    });
}
const listenerOf = (script) => (captures) => (0,scopes/* storeMatch */.pz)(captures, script);
function searching(search) {
    return ([pattern = '', ...inputs], script) => search((0,checks/* join */.fj)(inputs, ''), pattern, listenerOf(script));
}
const regex = (0,definition/* family */.T1)('string(REGEX ', {
    MATCH: computing('<regex> <variable> <input>...', searching(values_text/* firstMatch */.o4)),
    MATCHALL: computing('<regex> <variable> <input>...', searching(values_text/* allMatches */.fD), variables/* AS_LIST */._J),
    REPLACE: computing('<regex> <replacement> <variable> <input>...', ([pattern = '', replacement = '', ...inputs], script) => values_text/* replacer */.$U(pattern, replacement, listenerOf(script))((0,checks/* join */.fj)(inputs, ''))),
    QUOTE: computing('<variable> <input>...', (inputs) => values_text/* quoteRegex */.MI((0,checks/* join */.fj)(inputs, ''))),
});
function hasFlag(word, flag) {
    if (word !== undefined && word !== flag)
        throw (0,definition/* unexpected */.os)(word, [flag]);
    return word === flag;
}
const repeat = ([text = '', written = '']) => {
    const count = (0,checks/* parseInteger */.cG)(written);
    if (count < 0)
        throw (0,checks/* invalid */.Gq)(`the count ${count} is less than 0`);
    (0,checks/* checkLength */.Nv)(count * text.length);
    return text && text.repeat(count);
};
const configure = ([template = '', ...words], script) => {
    const { given } = (0,definition/* sortArguments */.xR)(words, { '@ONLY': 'none', ESCAPE_QUOTES: 'none' });
    const fill = (0,cmake_template/* lineFiller */.d)({
        name: 'the string',
        atOnly: '@ONLY' in given,
        escapeQuotes: 'ESCAPE_QUOTES' in given,
        variable: (name) => script.context.variables.get(name),
        lookUp: (name, domain) => (0,byte_string/* fromByteString */.q)(script.lookUp((0,byte_string/* toByteString */.p)(name), domain)),
    });
    return (0,byte_string/* toByteString */.p)((0,checks/* join */.fj)((0,lists/* splitAt */.gI)((0,byte_string/* fromByteString */.q)(template), '\n', 'the list of its lines').map(fill), '\n'));
};
const string_random = (words, script) => {
    const source = randomSources.get(script) ?? new random/* RandomSource */.V();
    randomSources.set(script, source);
    return text_generators/* randomText */.xM((0,definition/* keywordValues */.UW)(words, text_generators/* RANDOM_OPTIONS */.HK), source);
};
const timestamp = (words, { context }) => {
    const format = words[0] === 'UTC' ? '' : (words.shift() ?? '');
    return text_generators/* timestamp */.vE(format, hasFlag(words[0], 'UTC'), context);
};
const uuid = (words) => {
    // All other keywords have one value, so only at an even index is this the flag.
    const at = words.findIndex((word, index) => word === 'UPPER' && index % 2 === 0);
    const digits = text_generators/* uuid */.uR((0,definition/* keywordValues */.UW)(at < 0 ? words : words.toSpliced(at, 1), text_generators/* UUID_OPTIONS */.nA));
    return at < 0 ? digits : values_text/* upperCase */.lb(digits);
};
const find = computing('<string> <substring> <variable> [REVERSE]', ([text = '', part = '', flag]) => values_text/* find */.I6(text, part, hasFlag(flag, 'REVERSE')));
const string = (0,definition/* family */.T1)('string(', {
    FIND: (0,definition/* form */.Zd)(find.synopsis, (args, script) => {
        if (args[2] === 'REVERSE')
            throw new errors/* FileStepError */.fV('MISSING_OPTION', 'a variable has to stand before REVERSE');
        return find.run(args, script);
    }),
    REPLACE: computing('<old> <new> <variable> <input>...', ([old = '', replacement = '', ...inputs]) => values_text/* replaceText */.ee((0,checks/* join */.fj)(inputs, ''), old, replacement)),
    REGEX: (0,definition/* form */.Zd)('MATCH|MATCHALL|REPLACE|QUOTE ...', regex),
    APPEND: adding(checks/* concatenate */.u1),
    PREPEND: adding((old, added) => (0,checks/* concatenate */.u1)(added, old)),
    CONCAT: computing('<variable> [<input>...]', (inputs) => (0,checks/* join */.fj)(inputs, '')),
    JOIN: computing('<glue> <variable> [<input>...]', ([glue = '', ...inputs]) => (0,checks/* join */.fj)(inputs, glue)),
    TOLOWER: changing(values_text/* lowerCase */.gQ),
    TOUPPER: changing(values_text/* upperCase */.lb),
    LENGTH: changing((text) => String(text.length)),
    // CMake reads as much of these numbers as it can.
    SUBSTRING: computing('<string> <begin> <length> <variable>', ([text = '', begin = '', length = '']) => values_text/* substring */.uU(text, parseInt(begin, 10) || 0, parseInt(length, 10) || 0)),
    STRIP: changing(values_text/* strip */.bB),
    GENEX_STRIP: changing(values_text/* stripExpressions */._i),
    REPEAT: computing('<string> <count> <variable>', repeat),
    COMPARE: computing('<relation> <string> <string> <variable>', ([relation = '', left = '', right = '']) => (0,truth/* bit */.sv)((0,checks/* entryOf */.Ms)(COMPARISONS, relation, 'relation')((0,compare/* compareText */.n6)(left, right)))),
    ...Object.fromEntries(algorithms/* ALGORITHMS */.TM.map((algorithm) => [
        algorithm,
        computing('<variable> <input>', ([text = '']) => text_generators/* hash */.tW(text, algorithm)),
    ])),
    ASCII: computing('<code>... <variable>', text_generators/* fromCodes */.zj),
    HEX: changing(values_text/* hex */.uh),
    CONFIGURE: computing('<string> <variable> [@ONLY] [ESCAPE_QUOTES]', configure),
    MAKE_C_IDENTIFIER: changing(values_text/* identifier */.Cv),
    RANDOM: computing('[LENGTH <length>] [ALPHABET <alphabet>] [RANDOM_SEED <seed>] <variable>', string_random),
    TIMESTAMP: computing('<variable> [<format>] [UTC]', timestamp),
    UUID: computing('<variable> NAMESPACE <uuid> [NAME <name>] TYPE MD5|SHA1 [UPPER]', uuid),
    JSON: JSON_FORM,
});
const HANDLERS = (0,definition/* handlersOf */.Jq)({ string });


/***/ }),

/***/ 54:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96478);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22425);



function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .lowerCaseName */ .NC)(algorithm));
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await (0,_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readChunks */ .zO)(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
}


/***/ })

};
;