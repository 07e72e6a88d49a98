"use strict";
exports.id = 3106;
exports.ids = [3106];
exports.modules = {

/***/ 69282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QJ: () => (/* binding */ DOTTED_PARTS),
/* harmony export */   eQ: () => (/* binding */ LexicalPath),
/* harmony export */   fm: () => (/* binding */ PATH_PARTS)
/* harmony export */ });
// Paths as cmake_path() sees them: by their spelling alone, and by the rules of C++'s std::filesystem.
class LexicalPath {
    text;
    isWindows;
    /** `C:` or `//server`, on Windows only. */
    rootName;
    /** `/`, or empty. */
    rootDirectory;
    relativePart;
    constructor(text, isWindows) {
        this.text = text;
        this.isWindows = isWindows;
        this.text = isWindows ? text.replaceAll('\\', '/') : text;
        this.rootName = (isWindows && /^(?:[a-z]:|\/\/[^/]+)/i.exec(this.text)?.[0]) || '';
        const rest = this.text.slice(this.rootName.length);
        this.rootDirectory = rest.startsWith('/') ? '/' : '';
        this.relativePart = rest.replace(/^\/+/, '');
    }
    get rootPath() {
        return this.rootName + this.rootDirectory;
    }
    /** Without doubled slashes. */
    get tidy() {
        return this.rootPath + this.names.join('/');
    }
    get fileName() {
        return this.relativePart.slice(this.relativePart.lastIndexOf('/') + 1);
    }
    get withoutFileName() {
        return this.text.slice(0, this.text.length - this.fileName.length);
    }
    get parentPath() {
        const rootLength = this.text.length - this.relativePart.length;
        let end = this.withoutFileName.length;
        while (end > rootLength && this.text[end - 1] === '/')
            end -= 1;
        return end === rootLength && this.relativePart !== '' ? this.rootPath : this.text.slice(0, end);
    }
    get isAbsolute() {
        if (!this.isWindows)
            return this.rootDirectory !== '';
        return this.rootName.startsWith('/') || (this.rootName !== '' && this.rootDirectory !== '');
    }
    /** After the root. A final slash counts as an empty name. */
    get names() {
        return this.relativePart === '' ? [] : this.relativePart.split(/\/+/);
    }
    get components() {
        return [this.rootName, this.rootDirectory].filter(Boolean).concat(this.names);
    }
    /** A leading dot starts no extension. */
    extension(lastOnly) {
        const name = this.fileName;
        const dot = lastOnly ? name.lastIndexOf('.') : name.indexOf('.', 1);
        return dot > 0 && name !== '..' ? name.slice(dot) : '';
    }
    stem(lastOnly) {
        const without = (extension) => this.fileName.slice(0, this.fileName.length - extension.length);
        const longest = without(this.extension(true));
        return lastOnly || longest === '..' ? longest : without(this.extension(false));
    }
    withExtension(extension, lastOnly) {
        const dot = extension === '' || extension.startsWith('.') ? '' : '.';
        return this.text.slice(0, this.text.length - this.extension(lastOnly).length) + dot + extension;
    }
    append(other) {
        if (other.isAbsolute || (other.rootName !== '' && other.rootName !== this.rootName))
            return other;
        const added = other.text.slice(other.rootName.length);
        if (other.rootDirectory !== '')
            return this.like(this.rootName + added);
        const needsSlash = this.fileName !== '' || (this.rootDirectory === '' && this.isAbsolute);
        return this.like(this.text + (needsSlash ? '/' : '') + added);
    }
    /** As `append`, for paths that are given as text. The result has no doubled slashes. */
    appendAll(others) {
        if (others.length === 0)
            return this.text;
        return others.reduce((joined, other) => joined.append(this.like(other)), this).tidy;
    }
    /** A path that has no file name stays as it is. */
    withFileName(name) {
        return this.fileName === '' ? this.text : this.like(this.withoutFileName).append(this.like(name)).text;
    }
    absoluteFrom(base, normalizes) {
        if (this.isAbsolute)
            return this.normalIf(normalizes).text;
        return this.like(base).append(this).normalIf(normalizes).tidy;
    }
    /** Without the marker that Windows has for long names. */
    inCMakeStyle(normalizes) {
        const text = this.isWindows ? this.text.replace(/^\/\/\?\/UNC\//, '//').replace(/^\/\/\?\//, '') : this.text;
        return this.like(text).normalIf(normalizes).tidy;
    }
    inNativeStyle(normalizes) {
        const { text } = this.normalIf(normalizes);
        return this.isWindows ? text.replaceAll('/', '\\') : text;
    }
    normalIf(normalizes) {
        return normalizes ? this.normal() : this;
    }
    normal() {
        const { names } = this;
        const kept = [];
        for (const name of names.filter((part) => part !== '' && part !== '.')) {
            if (name === '..' && (kept.at(-1) ?? '..') !== '..')
                kept.pop();
            else if (name !== '..' || this.rootDirectory === '')
                kept.push(name);
        }
        const endsInSlash = ['', '.', '..'].some((name) => name === names.at(-1)) && (kept.at(-1) ?? '..') !== '..';
        return this.like(this.rootPath + kept.join('/') + (endsInSlash ? '/' : '') || (this.text && '.'));
    }
    /** Empty if there is no way from `base` to here. */
    relativeTo(base) {
        if (this.rootPath !== base.rootPath)
            return '';
        const [own, other] = [this.names, base.names];
        const shared = this.sharedCount(own, other);
        const steps = other.slice(shared).filter((name) => name !== '' && name !== '.');
        const ups = steps.length - 2 * steps.filter((name) => name === '..').length;
        return ups < 0 ? '' : [...new Array(ups).fill('..'), ...own.slice(shared)].join('/') || '.';
    }
    equals(other) {
        return this.tidy === other.tidy;
    }
    isPrefixOf(other) {
        const [own, others] = [this.components, other.components];
        const shared = this.sharedCount(own, others);
        return shared === own.length || (own[shared] === '' && shared < others.length);
    }
    sharedCount(left, right) {
        const index = left.findIndex((name, position) => name !== right[position]);
        return index < 0 ? left.length : index;
    }
    like(text) {
        return new LexicalPath(text, this.isWindows);
    }
}
/** The parts that a path can be asked for. `lastOnly` matters to those in `DOTTED_PARTS`. */
const PATH_PARTS = {
    ROOT_NAME: (path) => path.rootName,
    ROOT_DIRECTORY: (path) => path.rootDirectory,
    ROOT_PATH: (path) => path.rootPath,
    FILENAME: (path) => path.fileName,
    EXTENSION: (path, lastOnly) => path.extension(lastOnly),
    STEM: (path, lastOnly) => path.stem(lastOnly),
    RELATIVE_PART: (path) => path.relativePart,
    PARENT_PATH: (path) => path.parentPath,
};
const DOTTED_PARTS = ['EXTENSION', 'STEM'];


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

/***/ 63106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var _engines_cmake_lexical_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69282);
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34989);
/* harmony import */ var _engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10773);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80690);
/* harmony import */ var _engines_cmake_values_text_generators_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99671);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40481);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28034);







const KEYWORDS = { NORMALIZE: 'none', LAST_ONLY: 'none', BASE_DIRECTORY: 'one', OUTPUT_VARIABLE: 'one' };
const OUTPUT = '[OUTPUT_VARIABLE <variable>]';
const HASH_DIGITS = 16;
const isWindows = ({ context }) => context.platform === 'win32';
const pathOf = (text, script) => new _engines_cmake_lexical_path_js__WEBPACK_IMPORTED_MODULE_0__/* .LexicalPath */ .eQ(text, isWindows(script));
function pathIn(name, script) {
    const text = script.variables.get(name);
    if (text !== undefined)
        return pathOf(text, script);
    throw (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`the variable ${(0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .shown */ .SP)(name)} is not set`, 'Give the name of a variable that holds the path, not the path.');
}
function store(name, value, { variables }, publication = _variables_js__WEBPACK_IMPORTED_MODULE_4__/* .AS_TEXT */ .RM) {
    if (!name)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .usage */ .CI)('the name of a variable for the result');
    variables.publish(name, value, publication);
}
/** The synopsis says which keywords and how many inputs there are. The result goes to `<variable>`, or else back. */
function operation(synopsis, compute, read = pathIn) {
    const keywords = Object.fromEntries(Object.entries(KEYWORDS).filter(([word]) => synopsis.includes(`[${word}`)));
    const endsInVariable = synopsis.endsWith('<variable>');
    const inputs = synopsis.includes('...') ? Infinity : Number(synopsis.includes('<input>'));
    return (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .form */ .Zd)(`<path-variable> ${synopsis}`, ([name = '', ...words], script) => {
        const { given, rest } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .sortArguments */ .xR)(words, keywords, inputs + Number(endsInVariable));
        const output = endsInVariable ? rest.pop() : (given.OUTPUT_VARIABLE?.[0] ?? name);
        const base = given.BASE_DIRECTORY?.[0] ?? script.variables.get('CMAKE_CURRENT_SOURCE_DIR') ?? '';
        const isSet = 'NORMALIZE' in given || 'LAST_ONLY' in given;
        store(output, compute(read(name, script), { inputs: rest, isSet, base }, script), script);
    });
}
const pathOrEmpty = (name, script) => pathOf(script.variables.get(name) ?? '', script);
const asking = (question) => operation('<variable>', (path) => (0,_engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_6__/* .onOff */ .Ro)(Boolean(question(path))));
const get = ([name = '', part = '', ...words], script) => {
    const read = (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(_engines_cmake_lexical_path_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH_PARTS */ .fm, part, 'part of a path');
    const { given, rest } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .sortArguments */ .xR)(words, _engines_cmake_lexical_path_js__WEBPACK_IMPORTED_MODULE_0__/* .DOTTED_PARTS */ .QJ.includes(part) ? { LAST_ONLY: 'none' } : {}, 1);
    store(rest[0], read(pathIn(name, script), 'LAST_ONLY' in given), script);
};
const compare = ([left = '', relation = '', right = '', output], script) => {
    const wanted = (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)({ EQUAL: true, NOT_EQUAL: false }, relation, 'relation');
    store(output, (0,_engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_6__/* .onOff */ .Ro)(pathOf(left, script).equals(pathOf(right, script)) === wanted), script);
};
const convert = ([input = '', direction = '', ...words], script) => {
    const { given, rest } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .sortArguments */ .xR)(words, { NORMALIZE: 'none' }, 1);
    const [normalizes, separator] = ['NORMALIZE' in given, isWindows(script) ? ';' : ':'];
    if (direction === 'TO_CMAKE_PATH_LIST') {
        const paths = input === '' ? [] : (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .splitAt */ .gI)(input, separator);
        store(rest[0], (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(paths.map((text) => pathOf(text, script).inCMakeStyle(normalizes))), script, _variables_js__WEBPACK_IMPORTED_MODULE_4__/* .AS_LIST */ ._J);
    }
    else if (direction === 'TO_NATIVE_PATH_LIST') {
        store(rest[0], (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)((0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(input).map((text) => pathOf(text, script).inNativeStyle(normalizes)), separator), script);
    }
    else
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .unexpected */ .os)(direction, ['TO_CMAKE_PATH_LIST', 'TO_NATIVE_PATH_LIST']);
};
const set = (_, { inputs: [input], isSet }, script) => {
    if (input === undefined)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .usage */ .CI)('a path beside NORMALIZE');
    return pathOf(input, script).inCMakeStyle(isSet);
};
const cmakePath = (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .family */ .T1)('cmake_path(', {
    GET: (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .form */ .Zd)('<path-variable> <part> [LAST_ONLY] <variable>', get),
    ...Object.fromEntries(Object.entries(_engines_cmake_lexical_path_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH_PARTS */ .fm).map(([name, read]) => [`HAS_${name}`, asking((path) => read(path, false))])),
    IS_ABSOLUTE: asking((path) => path.isAbsolute),
    IS_RELATIVE: asking((path) => !path.isAbsolute),
    IS_PREFIX: operation('<input> [NORMALIZE] <variable>', (path, { inputs: [whole = ''], isSet }, script) => (0,_engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_6__/* .onOff */ .Ro)(path.normalIf(isSet).isPrefixOf(pathOf(whole, script).normalIf(isSet)))),
    COMPARE: (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .form */ .Zd)('<input> EQUAL|NOT_EQUAL <input> <variable>', compare),
    SET: operation('[NORMALIZE] <input>', set, pathOrEmpty),
    APPEND: operation(`[<input>...] ${OUTPUT}`, (path, { inputs }) => path.appendAll(inputs), pathOrEmpty),
    APPEND_STRING: operation(`[<input>...] ${OUTPUT}`, (path, { inputs }, script) => pathOf((0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)([path.text, ...inputs], ''), script).text),
    REMOVE_FILENAME: operation(OUTPUT, (path) => path.withoutFileName),
    REPLACE_FILENAME: operation(`[<input>] ${OUTPUT}`, (path, { inputs: [name = ''] }) => path.withFileName(name)),
    REMOVE_EXTENSION: operation(`[LAST_ONLY] ${OUTPUT}`, (path, { isSet }) => path.withExtension('', isSet)),
    REPLACE_EXTENSION: operation(`[LAST_ONLY] [<input>] ${OUTPUT}`, (path, { inputs: [added = ''], isSet }) => path.withExtension(added, isSet)),
    NORMAL_PATH: operation(OUTPUT, (path) => path.normal().text),
    RELATIVE_PATH: operation(`[BASE_DIRECTORY <base>] ${OUTPUT}`, (path, { base }, script) => path.relativeTo(pathOf(base, script))),
    ABSOLUTE_PATH: operation(`[BASE_DIRECTORY <base>] [NORMALIZE] ${OUTPUT}`, (path, { base, isSet }) => path.absoluteFrom(base, isSet)),
    NATIVE_PATH: operation('[NORMALIZE] <variable>', (path, { isSet }) => path.inNativeStyle(isSet)),
    CONVERT: (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .form */ .Zd)('<input> TO_CMAKE_PATH_LIST|TO_NATIVE_PATH_LIST <variable> [NORMALIZE]', convert),
    HASH: operation('<variable>', (path) => (0,_engines_cmake_values_text_generators_js__WEBPACK_IMPORTED_MODULE_3__/* .hash */ .tW)(path.normal().text, 'SHA256').slice(0, HASH_DIGITS)),
});
const HANDLERS = (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .handlersOf */ .Jq)({ cmake_path: cmakePath });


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