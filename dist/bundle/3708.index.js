"use strict";
exports.id = 3708;
exports.ids = [3708];
exports.modules = {

/***/ 173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ formatTime)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/text.js
var core_text = __webpack_require__(6759);
;// CONCATENATED MODULE: ./cmake/time-zone-rule.js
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

;// CONCATENATED MODULE: ./cmake/time-zone.js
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
        return zoneFromData((0,core_text/* readLimited */.tk)(file, file, format/* MIB */.D6), seconds);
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
function localZone(seconds, { environment, platform, dialect }) {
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
    return found ?? (dialect === 'plain' && setting ? zoneFromIntl(setting, seconds, 'short') : undefined) ?? unknown;
}

;// CONCATENATED MODULE: ./cmake/time-format.js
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

/***/ 3708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cmake_time_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(173);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7757);
/* harmony import */ var _fs_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5114);





function modificationTime(path, context) {
    try {
        return path === '' ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)((0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x)(path, context)), { bigint: true }).mtimeNs;
    }
    catch (error) {
        const { message } = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, `get the time of "${path}"`);
        if (context.dialect === 'plain')
            context.log.warning(`The timestamp is empty: ${message}`);
        return undefined;
    }
}
function run({ path, format, utc }, context) {
    const nanoseconds = modificationTime(path, context);
    return { timestamp: nanoseconds === undefined ? '' : (0,_cmake_time_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatTime */ .f)(nanoseconds, { format, utc }, context) };
}


/***/ }),

/***/ 5114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The absolute path that the system would use for a name in the working directory. Unlike `path.resolve`, it keeps a
 * final slash and, but on Windows, `..`: after a symbolic link, that leads to the parent of the link's target.
 */
function locate(name, { directory, platform }) {
    if (platform === 'win32')
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, name) + (/[^\\/:][\\/]+$/.test(name) ? '\\' : '');
    const joined = name.startsWith('/') ? name : `${directory}/${name}`;
    return joined.replace(/\/(?:\.?\/)+/g, '/');
}


/***/ })

};
;