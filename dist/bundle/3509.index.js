"use strict";
exports.id = 3509;
exports.ids = [3509,2900];
exports.modules = {

/***/ 640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ toByteString),
/* harmony export */   q: () => (/* binding */ fromByteString)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3501);
// CMake measures, cuts and matches bytes. A byte string has one character, U+0000 to U+00FF, for each byte.

const NOT_ASCII = /[\u0080-\uffff]/;
function toByteString(text) {
    return NOT_ASCII.test(text) ? (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesFromText */ .FJ)(text).toString('latin1') : text;
}
function fromByteString(bytes) {
    return NOT_ASCII.test(bytes) ? (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textFromBytes */ .B4)(Buffer.from(bytes, 'latin1')) : bytes;
}


/***/ }),

/***/ 2685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ splitList)
/* harmony export */ });
/** Splits a CMake list at each `;` outside square brackets, and turns `\;` into `;`. */
function splitList(list, keepEmpty = false) {
    if (!list.includes(';'))
        return list === '' && !keepEmpty ? [] : [list];
    const items = [];
    let [item, depth] = ['', 0];
    for (const [token] of list.matchAll(/\\;|[[\];\\]|[^[\];\\]+/g)) {
        if (token === '[')
            depth += 1;
        if (token === ']')
            depth -= 1;
        if (token === ';' && depth === 0) {
            items.push(item);
            item = '';
        }
        else
            item += token === '\\;' ? ';' : token;
    }
    items.push(item);
    return keepEmpty ? items : items.filter((entry) => entry !== '');
}


/***/ }),

/***/ 1335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ compileRegex)
});

// EXTERNAL MODULE: ./cmake/byte-string.js
var byte_string = __webpack_require__(640);
;// CONCATENATED MODULE: ./cmake/regex-machine.js
const stateOf = (step) => ({ ...step, visit: 0 });
function buildBranches(branches, next) {
    const ways = branches.map((pieces) => pieces.reduceRight((rest, piece) => buildPiece(piece, rest), next));
    return stateOf({ kind: 'choice', ways });
}
function buildPiece({ atom, quantifier }, next) {
    if (quantifier === undefined)
        return buildAtom(atom, next);
    const ways = [];
    const choice = stateOf({ kind: 'choice', ways });
    const body = buildAtom(atom, quantifier === '?' ? next : choice);
    ways.push(body, next);
    return quantifier === '+' ? body : choice;
}
function buildAtom(atom, next) {
    if (atom.kind !== 'group')
        return stateOf({ ...atom, next });
    const close = stateOf({ kind: 'mark', slot: 2 * atom.number + 1, next });
    return stateOf({ kind: 'mark', slot: 2 * atom.number, next: buildBranches(atom.branches, close) });
}
class RegexMachine {
    first;
    /** Has a 1 at each byte where a match can start, other than at either end of the text. */
    openers;
    round = 0;
    constructor({ branches, groupCount }) {
        const state = buildAtom({ kind: 'group', number: 0, branches }, stateOf({ kind: 'match' }));
        this.first = { state, marks: new Array(2 * groupCount + 2).fill(-1) };
        const opening = this.settle([this.first], 1, Infinity).map((thread) => thread.state);
        this.openers = new Uint8Array(256).map((_, byte) => Number(opening.some((step) => step.kind !== 'set' || step.members[byte])));
    }
    /** The first match at or after `offset`. With `mustAdvance`, an empty one at `offset` does not count. */
    find(bytes, offset, mustAdvance) {
        let found;
        let threads = [];
        for (let position = offset; position <= bytes.length && (!found || threads.length > 0); position += 1) {
            if (threads.length === 0 && position > 0)
                position = this.nextOpener(bytes, position);
            if (!found)
                threads.push(this.first);
            const waiting = this.settle(threads, position, bytes.length);
            threads = [];
            for (const { state, marks } of waiting) {
                if (state.kind === 'set') {
                    if (state.members[bytes.charCodeAt(position)])
                        threads.push({ state: state.next, marks });
                }
                else if (!mustAdvance || position > offset) {
                    found = marks;
                    break;
                }
            }
        }
        return found;
    }
    nextOpener(bytes, start) {
        let position = start;
        while (position < bytes.length && !this.openers[bytes.charCodeAt(position)])
            position += 1;
        return position;
    }
    /** Takes all steps that need no byte. What remains, best first, waits for a byte or has matched. */
    settle(threads, position, length) {
        this.round += 1;
        const waiting = [];
        const pending = threads.reverse();
        for (let thread = pending.pop(); thread; thread = pending.pop()) {
            const { state, marks } = thread;
            if (state.visit === this.round)
                continue;
            state.visit = this.round;
            if (state.kind === 'set' || state.kind === 'match')
                waiting.push(thread);
            else if (state.kind === 'choice')
                for (const way of state.ways.toReversed())
                    pending.push({ state: way, marks });
            else if (state.kind === 'mark')
                pending.push({ state: state.next, marks: marks.with(state.slot, position) });
            else if (position === (state.kind === 'start' ? 0 : length))
                pending.push({ state: state.next, marks });
        }
        return waiting;
    }
}

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
;// CONCATENATED MODULE: ./cmake/regex-syntax.js
// Parses CMake's regular expressions. They know bytes only, so pattern and text are both byte strings here.



const MOST_GROUPS = 31;
const LONGEST_PATTERN = 65_535;
const HINT = "CMake's regular expressions have ^ $ . [ ] [^ ] * + ? | ( ) only, and \\ makes the next character literal.";
function setOf(character) {
    const members = new Uint8Array(256);
    members[character.charCodeAt(0)] = 1;
    return { kind: 'set', members };
}
function neverEmpty(atom) {
    if (atom.kind !== 'group')
        return atom.kind === 'set';
    return atom.branches.every((pieces) => pieces.some((piece) => (piece.quantifier ?? '+') === '+' && neverEmpty(piece.atom)));
}
class Parser {
    source;
    bytes;
    position = 0;
    groupCount = 0;
    constructor(source) {
        this.source = source;
        this.bytes = (0,byte_string/* toByteString */.p)(source);
    }
    parse() {
        if (this.bytes.length > LONGEST_PATTERN)
            throw this.error(`it is longer than ${(0,format/* formatNumber */.ZV)(LONGEST_PATTERN)} bytes`);
        const branches = this.branches();
        if (this.take(')'))
            throw this.error('a ")" has no "("');
        return { branches, groupCount: this.groupCount };
    }
    branches() {
        const branches = [];
        do {
            const pieces = [];
            while (!['', '|', ')'].includes(this.peek()))
                pieces.push(this.piece());
            branches.push(pieces);
        } while (this.take('|'));
        return branches;
    }
    piece() {
        const atom = this.atom();
        const quantifier = this.quantifier();
        if (quantifier === undefined)
            return { atom, quantifier };
        if (quantifier !== '?' && !neverEmpty(atom))
            throw this.error(`"${quantifier}" repeats something that can be empty`);
        const second = this.quantifier();
        if (second !== undefined)
            throw this.error(`"${second}" cannot follow "${quantifier}"`);
        return { atom, quantifier };
    }
    quantifier() {
        return ['*', '+', '?'].find((character) => this.take(character));
    }
    atom() {
        const stray = this.quantifier();
        if (stray !== undefined)
            throw this.error(`"${stray}" follows nothing`);
        if (this.take('^'))
            return { kind: 'start' };
        if (this.take('$'))
            return { kind: 'end' };
        if (this.take('.'))
            return { kind: 'set', members: new Uint8Array(256).fill(1) };
        if (this.take('['))
            return this.bracket();
        if (this.take('('))
            return this.group();
        if (this.take('\\') && this.peek() === '')
            throw this.error('it ends in a backslash');
        return setOf(this.bytes.charAt(this.position++));
    }
    group() {
        const number = ++this.groupCount;
        if (number > MOST_GROUPS)
            throw this.error(`it has more than ${MOST_GROUPS} groups`);
        const branches = this.branches();
        if (!this.take(')'))
            throw this.error('a "(" has no ")"');
        return { kind: 'group', number, branches };
    }
    bracket() {
        const isNegated = this.take('^');
        const close = this.bytes.indexOf(']', this.position + 1);
        if (close < 0)
            throw this.error('a "[" has no "]"');
        const listed = Buffer.from(this.bytes.slice(this.position, close), 'latin1');
        this.position = close + 1;
        const members = new Uint8Array(256).fill(Number(isNegated));
        for (let index = 0; index < listed.length; index += 1) {
            const isRange = listed[index] === 0x2d && index > 0 && index < listed.length - 1;
            const first = listed.readUInt8(isRange ? index - 1 : index);
            const last = listed.readUInt8(isRange ? ++index : index);
            if (first > last)
                throw this.error('a range in [ ] runs backwards');
            members.fill(Number(!isNegated), first, last + 1);
        }
        return { kind: 'set', members };
    }
    peek() {
        return this.bytes.charAt(this.position);
    }
    take(character) {
        const isNext = this.peek() === character;
        if (isNext)
            this.position += 1;
        return isNext;
    }
    error(reason) {
        const message = `the regular expression ${(0,format/* quote */.hD)(this.source)} cannot be compiled: ${reason}`;
        return new errors/* FileStepError */.fV('INVALID_PATTERN', message, { hint: HINT });
    }
}
function parseRegex(source) {
    return new Parser(source).parse();
}

;// CONCATENATED MODULE: ./cmake/regex-table.js
// Some patterns have a row for every text. Forgetting them all now and then bounds the memory.
const MOST_ROWS = 2000;
const isMatch = ({ state }) => state.kind === 'match';
class RegexTable {
    machine;
    rows = new Map();
    numbers = new Map();
    start;
    constructor(machine) {
        this.machine = machine;
        this.start = this.makeRow([], 0);
    }
    test(bytes) {
        let row = this.start;
        for (let index = 0; index < bytes.length; index += 1) {
            if (row.hasMatched)
                return true;
            const byte = bytes.charCodeAt(index);
            const next = row.next[byte] ?? this.follow(row, byte);
            // An anchored pattern has failed, and no byte can change that.
            if (next === row && row.waiting.length === 0)
                break;
            row = next;
        }
        return row.matchesAtEnd;
    }
    follow(from, byte) {
        if (this.rows.size >= MOST_ROWS) {
            this.rows.clear();
            this.start = this.makeRow([], 0);
        }
        const states = from.waiting.flatMap((state) => (state.kind === 'set' && state.members[byte] ? [state.next] : []));
        const key = states.map((state) => this.numberOf(state)).join();
        const row = this.rows.get(key) ?? this.makeRow(states, 1);
        this.rows.set(key, row);
        from.next[byte] = row;
        return row;
    }
    /** Of `position` it matters only whether it is the start of the text. */
    makeRow(states, position) {
        const { first } = this.machine;
        const settle = (length) => this.machine.settle([...states.map((state) => ({ ...first, state })), first], position, length);
        const waiting = settle(Infinity);
        return {
            waiting: waiting.map(({ state }) => state),
            hasMatched: waiting.some(isMatch),
            matchesAtEnd: settle(position).some(isMatch),
            next: new Array(256).fill(undefined),
        };
    }
    numberOf(state) {
        const number = this.numbers.get(state) ?? this.numbers.size;
        this.numbers.set(state, number);
        return number;
    }
}

;// CONCATENATED MODULE: ./cmake/regex.js
// CMake's regular expressions, which match bytes.




function capturesOf(bytes, marks) {
    return Array.from({ length: marks.length / 2 }, (_, group) => {
        const [start = -1, end] = marks.slice(2 * group);
        return start < 0 ? undefined : (0,byte_string/* fromByteString */.q)(bytes.slice(start, end));
    });
}
/** Throws INVALID_PATTERN. */
function compileRegex(source) {
    const machine = new RegexMachine(parseRegex(source));
    const table = new RegexTable(machine);
    return {
        source,
        test: (text) => table.test((0,byte_string/* toByteString */.p)(text)),
        exec(text) {
            const bytes = (0,byte_string/* toByteString */.p)(text);
            const marks = machine.find(bytes, 0, false);
            return marks && capturesOf(bytes, marks);
        },
        replaceAll(text, replacement) {
            const bytes = (0,byte_string/* toByteString */.p)(text);
            let [replaced, done] = ['', 0];
            for (let marks = machine.find(bytes, 0, false); marks;) {
                const [start = 0, end = 0] = marks;
                replaced += bytes.slice(done, start) + (0,byte_string/* toByteString */.p)(replacement(capturesOf(bytes, marks)));
                done = end;
                marks = machine.find(bytes, end, start === end);
            }
            return (0,byte_string/* fromByteString */.q)(replaced + bytes.slice(done));
        },
    };
}


/***/ }),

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

/***/ 2549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isFalse)
/* harmony export */ });
/** Whether CMake takes a value for false. All else is true, even `00`. */
function isFalse(value) {
    return /^(?:|0|off|no|n|false|ignore)$/i.test(value) || value === 'NOTFOUND' || value.endsWith('-NOTFOUND');
}


/***/ }),

/***/ 3509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCombination: () => (/* binding */ checkCombination),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/names.js
var core_names = __webpack_require__(7142);
// EXTERNAL MODULE: ./cmake/byte-string.js
var byte_string = __webpack_require__(640);
;// CONCATENATED MODULE: ./cmake/genex/definition.js
// What each kind of generator expression is written with. All text in here is byte strings (see byte-string.ts).




const LONGEST_VALUE = 32 * format/* MIB */.D6;
const DEEPEST_NESTING = 256;
function definition_define(arity, run, traits = {}) {
    return { arity: typeof arity === 'number' ? [arity, arity] : arity, run, ...traits };
}
const atLeast = (least) => [least, Infinity];
const bit = (value) => (value ? '1' : '0');
const shown = (bytes) => (0,format/* quote */.hD)((0,byte_string/* fromByteString */.q)(bytes.slice(0, 1000)));
/** The evaluator adds the expression and its place. */
function invalid(reason, hint) {
    return new errors/* FileStepError */.fV('INVALID_EXPRESSION', reason, { hint });
}
function beyond(limit) {
    return new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `evaluation goes beyond the limit of ${limit}`, {
        hint: 'Split the template, or look for an expression or property that refers to itself.',
    });
}
function checkDepth(depth) {
    if (depth > DEEPEST_NESTING)
        throw beyond(`${DEEPEST_NESTING} levels of nesting`);
}
function checkLength(length) {
    if (length > LONGEST_VALUE)
        throw beyond(`${(0,format/* formatSize */.Xq)(LONGEST_VALUE)} for one value`);
}
/** Joins, having made sure that the result is not too long. */
function join(items, glue = ';') {
    checkLength(items.reduce((sum, item) => sum + item.length + glue.length, -glue.length));
    return items.join(glue);
}
/** Maps and joins, and stops as soon as the result is too long. */
function mapList(items, change) {
    let length = 0;
    return join(items.map((item, index) => {
        const changed = change(item, index);
        checkLength((length += changed.length));
        return changed;
    }));
}
function checkArity(name, [least, most], count) {
    if (count >= least && count <= most)
        return;
    const [bound, number] = least === most ? ['', least] : count < least ? ['at least ', least] : ['at most ', most];
    const hint = count > most && most > 0 ? 'Write a comma inside a parameter as $<COMMA>.' : undefined;
    throw invalid(`${name} takes ${bound}${(0,format/* countOf */.pq)(number, 'parameter')}, not ${count}`, hint);
}
function entryOf(table, word, what) {
    const found = Object.hasOwn(table, word) ? table[word] : undefined;
    if (found !== undefined)
        return found;
    const names = Object.keys(table);
    throw invalid(`${shown(word)} is no ${what}`, (0,core_names/* suggest */.ZA)((0,byte_string/* fromByteString */.q)(word), names, `Use ${(0,format/* joinWords */.yZ)(names, 'or')}.`));
}
/** An expression such as LIST, whose first parameter names an operation. */
function family(name, operations) {
    return definition_define(atLeast(1), ([word = '', ...parameters], scope) => {
        const operation = entryOf(operations, word, `operation of ${name}`);
        checkArity(`${name}:${word}`, operation.arity, parameters.length);
        return operation.run(parameters, scope);
    });
}
function parseInteger(text) {
    if (/^[ \t-\r]*[-+]?\d+$/.test(text) && Math.abs(Number(text)) <= 2 ** 63)
        return Number(text);
    throw invalid(`${shown(text)} is not a whole number`);
}
/** Reads parameters of the form `NAME:value`. Of two with one name, the last counts. */
function namedValues(parameters, names) {
    const values = {};
    for (const parameter of parameters) {
        const name = names.find((known) => parameter.startsWith(`${known}:`));
        if (name === undefined)
            throw invalid(`${shown(parameter)} does not start with ${(0,format/* joinWords */.yZ)(names.map((known) => `"${known}:"`), 'or')}`);
        values[name] = parameter.slice(name.length + 1);
    }
    return values;
}

// EXTERNAL MODULE: ./cmake/lists.js
var cmake_lists = __webpack_require__(2685);
;// CONCATENATED MODULE: ./cmake/genex/list-items.js



/** With the empty ones. An empty list has none. */
function itemsOf(list) {
    return list === '' ? [] : (0,cmake_lists/* splitList */.r)(list, true);
}
/** Each parameter may itself be a list of numbers. */
function numbersOf(parameters) {
    return parameters.flatMap((parameter) => (0,cmake_lists/* splitList */.r)(parameter)).map(parseInteger);
}
/** A negative index counts from the end. */
function positionOf(index, items, last = items.length - 1) {
    const position = index < 0 ? index + items.length : index;
    if (position >= 0 && position <= last)
        return position;
    throw invalid(`the index ${index} is out of range for a list of ${(0,format/* countOf */.pq)(items.length, 'item')}`);
}

// EXTERNAL MODULE: ./cmake/truth.js
var truth = __webpack_require__(2549);
;// CONCATENATED MODULE: ./cmake/genex/logic.js
// Conditions, comparisons and escaped characters.


const INTEGER = /^[ \t-\r]*([-+]?)(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;
function isTrue(condition) {
    if (condition === '0' || condition === '1')
        return condition === '1';
    throw invalid(`the condition is ${shown(condition)}: expected 0 or 1`, 'Wrap other values in $<BOOL:...>.');
}
/** AND and OR: the first condition that is not `neutral` decides. */
function chain(neutral) {
    return definition_define(atLeast(1), (conditions) => bit(isTrue(conditions.find((value) => value !== neutral) ?? neutral)), {
        needsNext: (earlier) => (earlier.at(-1) ?? neutral) === neutral,
    });
}
/** In the notation of C. */
function integerOf(text) {
    const [, sign, digits] = INTEGER.exec(text) ?? [];
    if (digits !== undefined) {
        const value = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
        if (value === BigInt.asIntN(64, value))
            return value;
    }
    throw invalid(`${shown(text)} is not a whole number of 64 bits`);
}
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
function comparisons(prefix, compare) {
    const holding = (test) => definition_define(2, ([left = '', right = '']) => bit(test(compare(left, right))));
    return {
        [`${prefix}EQUAL`]: holding((order) => order === 0),
        [`${prefix}LESS`]: holding((order) => order < 0),
        [`${prefix}LESS_EQUAL`]: holding((order) => order <= 0),
        [`${prefix}GREATER`]: holding((order) => order > 0),
        [`${prefix}GREATER_EQUAL`]: holding((order) => order >= 0),
    };
}
/** CMake lets these have parameters, and ignores them. */
const constant = (text) => definition_define(atLeast(0), () => text);
const CONTENT = definition_define(1, ([content = '']) => content, { keepsCommas: true });
const NOTHING = definition_define(1, () => '', { keepsCommas: true, needsNext: () => false });
const LOGIC_EXPRESSIONS = {
    0: NOTHING,
    1: CONTENT,
    IF: definition_define(3, ([condition = '', yes = '', no = '']) => (isTrue(condition) ? yes : no), {
        needsNext: (earlier) => earlier.length === 0 || earlier[0] === bit(earlier.length === 1),
    }),
    BOOL: definition_define(1, ([value = '']) => bit(!(0,truth/* isFalse */.W)(value))),
    AND: chain('1'),
    OR: chain('0'),
    NOT: definition_define(1, ([condition = '']) => bit(!isTrue(condition))),
    EQUAL: definition_define(2, ([left = '', right = '']) => bit(integerOf(left) === integerOf(right))),
    ...comparisons('STR', compareText),
    ...comparisons('VERSION_', compareVersions),
    'ANGLE-R': constant('>'),
    COMMA: constant(','),
    SEMICOLON: constant(';'),
    QUOTE: constant('"'),
};

// EXTERNAL MODULE: ./cmake/regex.js + 3 modules
var cmake_regex = __webpack_require__(1335);
;// CONCATENATED MODULE: ./cmake/genex/text.js
// What the string and list expressions both do to a byte string.



const SPACE = /[ \t-\r]/;
const ESCAPES = { '\\n': '\n', '\\\\': '\\' };
const lowerCase = (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const upperCase = (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
function strip(text) {
    let [start, end] = [0, text.length];
    while (SPACE.test(text.charAt(start)))
        start += 1;
    while (end > start && SPACE.test(text.charAt(end - 1)))
        end -= 1;
    return text.slice(start, end);
}
function matcher(pattern) {
    const regex = (0,cmake_regex/* compileRegex */.D)((0,byte_string/* fromByteString */.q)(pattern));
    return (text) => regex.test((0,byte_string/* fromByteString */.q)(text));
}
/** Text, or the number of a group. */
function replacementPiece(written) {
    if (!written.startsWith('\\'))
        return written;
    return /\d/.test(written)
        ? Number(written.slice(1))
        : entryOf(ESCAPES, written, 'escape in a replacement, unlike \\0 to \\9');
}
function replacer(pattern, replacement) {
    const regex = (0,cmake_regex/* compileRegex */.D)((0,byte_string/* fromByteString */.q)(pattern));
    const pieces = (replacement.match(/\\.?|[^\\]+/gs) ?? []).map(replacementPiece);
    const textOf = (piece, captures) => {
        if (typeof piece === 'string')
            return piece;
        if (piece < captures.length)
            return (0,byte_string/* toByteString */.p)(captures[piece] ?? '');
        throw invalid(`the regular expression ${shown(pattern)} has no group ${piece}`);
    };
    return (text) => {
        let length = 0;
        const replaced = regex.replaceAll((0,byte_string/* fromByteString */.q)(text), (captures) => {
            const texts = pieces.map((piece) => textOf(piece, captures));
            checkLength((length += texts.reduce((sum, part) => sum + part.length, 0)));
            return (0,byte_string/* fromByteString */.q)(texts.join(''));
        });
        return (0,byte_string/* toByteString */.p)(replaced);
    };
}

;// CONCATENATED MODULE: ./cmake/genex/list-sort.js



const unchanged = (text) => text;
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const digitsAt = (text, start) => /^\d*/.exec(text.slice(start))?.[0] ?? '';
/** Compares runs of digits as strverscmp(3) does: as numbers, or as fractions if they start with a zero. */
function compareNaturally(left, right) {
    let split = 0;
    while (split < left.length && left[split] === right[split])
        split += 1;
    let start = split;
    while (/\d/.test(left.charAt(start - 1)))
        start -= 1;
    const [first, second] = [digitsAt(left, start), digitsAt(right, start)];
    if (/^[1-9]/.test(first) && /^[1-9]/.test(second))
        return first.length - second.length || compareText(left, right);
    // Of two runs that agree in nothing but zeros, the one that ends first is the greater.
    const oneEnds = (start + first.length === split) !== (start + second.length === split);
    return oneEnds && /^0+$/.test(left.slice(start, split)) ? second.length - first.length : compareText(left, right);
}
const METHODS = {
    STRING: { keyOf: unchanged, compare: compareText },
    FILE_BASENAME: { keyOf: baseName, compare: compareText },
    NATURAL: { keyOf: unchanged, compare: compareNaturally },
};
function sort(items, parameters) {
    const given = namedValues(parameters, ['COMPARE', 'CASE', 'ORDER']);
    if (Object.keys(given).length < parameters.length)
        throw invalid('an option of SORT is given twice');
    const { keyOf, compare } = entryOf(METHODS, given.COMPARE ?? 'STRING', 'value of COMPARE');
    const fold = entryOf({ SENSITIVE: unchanged, INSENSITIVE: lowerCase }, given.CASE ?? 'SENSITIVE', 'value of CASE');
    const direction = entryOf({ ASCENDING: 1, DESCENDING: -1 }, given.ORDER ?? 'ASCENDING', 'value of ORDER');
    return items
        .map((item) => ({ item, key: fold(keyOf(item)) }))
        .sort((left, right) => direction * compare(left.key, right.key))
        .map(({ item }) => item);
}

;// CONCATENATED MODULE: ./cmake/genex/list-transform.js
// `$<LIST:TRANSFORM,list,ACTION[,SELECTOR]>`.



const ACTIONS = {
    APPEND: { count: 1, prepare: (added) => (item) => item + added.join('') },
    PREPEND: { count: 1, prepare: (added) => (item) => added.join('') + item },
    TOLOWER: { count: 0, prepare: () => lowerCase },
    TOUPPER: { count: 0, prepare: () => upperCase },
    STRIP: { count: 0, prepare: () => strip },
    REPLACE: { count: 2, prepare: ([pattern = '', replacement = '']) => replacer(pattern, replacement) },
};
const SELECTORS = {
    AT(parameters, items) {
        const indexes = numbersOf(parameters);
        checkArity('AT', [1, Infinity], indexes.length);
        return indexes.map((index) => positionOf(index, items));
    },
    FOR(parameters, items) {
        checkArity('FOR', [2, 3], parameters.length);
        const [from = 0, to = 0, step = 1] = parameters.map(parseInteger);
        const [start, stop] = [positionOf(from, items), positionOf(to, items)];
        if (start > stop)
            throw invalid(`FOR starts at ${from}, after its end at ${to}`);
        if (step < 1)
            throw invalid(`the step ${step} is less than 1`);
        return [...items.keys()].filter((index) => index >= start && index <= stop && (index - start) % step === 0);
    },
    REGEX(parameters, items) {
        checkArity('REGEX', [1, 1], parameters.length);
        const matches = matcher(parameters[0] ?? '');
        return items.flatMap((item, index) => (matches(item) ? [index] : []));
    },
};
function transform([list = '', name = '', ...rest]) {
    const items = itemsOf(list);
    if (items.length === 0)
        return '';
    const { count, prepare } = entryOf(ACTIONS, name, 'action of TRANSFORM');
    checkArity(name, [count, Infinity], rest.length);
    const change = prepare(rest.slice(0, count));
    const [selector, ...parameters] = rest.slice(count);
    if (selector === undefined)
        return mapList(items, change);
    const turns = items.map(() => 0);
    for (const position of entryOf(SELECTORS, selector, 'selector of TRANSFORM')(parameters, items)) {
        turns[position] = (turns[position] ?? 0) + 1;
    }
    return mapList(items, (item, position) => {
        let changed = item;
        for (let left = turns[position] ?? 0; left > 0; left -= 1)
            changed = mapList([changed], change);
        return changed;
    });
}

;// CONCATENATED MODULE: ./cmake/genex/list.js
// `$<LIST:...>` and its older kin.






/** An operation that makes a list of a list. */
function editing(arity, edit) {
    return definition_define(arity, ([list = '', ...parameters]) => join(edit(itemsOf(list), parameters)));
}
const get = (items, indexes) => {
    if (items.length === 0)
        throw invalid('the list is empty');
    return numbersOf(indexes).map((index) => items[positionOf(index, items)] ?? '');
};
const sublist = (items, parameters) => {
    if (items.length === 0)
        return [];
    const [begin = 0, length = 0] = parameters.map(parseInteger);
    if (begin < 0)
        throw invalid(`the start ${begin} is less than 0`);
    if (length < -1)
        throw invalid(`the length ${length} is less than -1`);
    return items.slice(positionOf(begin, items), length < 0 ? undefined : begin + length);
};
const insert = (items, [index = '', ...added]) => {
    const position = positionOf(parseInteger(index), items, items.length);
    return [...items.slice(0, position), ...added, ...items.slice(position)];
};
const removeItems = (items, values) => {
    const unwanted = new Set(values.flatMap((value) => (0,cmake_lists/* splitList */.r)(value)));
    return items.filter((item) => !unwanted.has(item));
};
const removeAt = (items, indexes) => {
    const unwanted = new Set(numbersOf(indexes).map((index) => positionOf(index, items)));
    return items.filter((_, position) => !unwanted.has(position));
};
const filter = (items, [mode = '', pattern = '']) => {
    const keepsMatches = entryOf({ INCLUDE: true, EXCLUDE: false }, mode, 'mode of FILTER');
    const matches = matcher(pattern);
    return items.filter((item) => matches(item) === keepsMatches);
};
const FILTER = editing(3, filter);
const REMOVE_DUPLICATES = editing(1, (items) => [...new Set(items)]);
const OPERATIONS = {
    LENGTH: definition_define(1, ([list = '']) => String(itemsOf(list).length)),
    GET: editing(atLeast(2), get),
    SUBLIST: editing(3, sublist),
    FIND: definition_define(2, ([list = '', value = '']) => String(itemsOf(list).indexOf(value))),
    JOIN: definition_define(2, ([list = '', glue = '']) => join(itemsOf(list), glue)),
    APPEND: definition_define(atLeast(2), ([list = '', ...added]) => join(list === '' ? added : [list, ...added])),
    PREPEND: definition_define(atLeast(2), ([list = '', ...added]) => join(list === '' ? added : [...added, list])),
    INSERT: editing(atLeast(3), insert),
    POP_BACK: editing(1, (items) => items.slice(0, -1)),
    POP_FRONT: editing(1, (items) => items.slice(1)),
    REMOVE_ITEM: editing(atLeast(2), removeItems),
    REMOVE_AT: editing(atLeast(2), removeAt),
    REMOVE_DUPLICATES,
    FILTER,
    TRANSFORM: definition_define(atLeast(2), transform),
    REVERSE: editing(1, (items) => items.reverse()),
    SORT: editing(atLeast(1), sort),
};
const LIST_EXPRESSIONS = {
    LIST: family('LIST', OPERATIONS),
    IN_LIST: definition_define(2, ([value = '', list = '']) => bit((0,cmake_lists/* splitList */.r)(list, true).includes(value))),
    JOIN: definition_define(2, ([list = '', glue = '']) => join((0,cmake_lists/* splitList */.r)(list), glue), { keepsCommas: true }),
    REMOVE_DUPLICATES,
    FILTER,
};

;// CONCATENATED MODULE: ./cmake/genex/parser.js
// Finds the `$<...>` in text. A `$<` that is never closed is plain text.


const MOST_TOKENS = 1_000_000;
function separatorBefore(section) {
    return section === 0 ? '$<' : section === 1 ? ':' : ',';
}
function parseExpressions(text) {
    const top = [];
    const open = [];
    const add = (part) => (open.at(-1)?.sections.at(-1) ?? top).push(part);
    let [done, tokens] = [0, 0];
    for (const { 0: token, index } of text.matchAll(/\$<|[>:,]/g)) {
        const inner = open.at(-1);
        const isSyntax = token === '$<' || (inner && (token === '>' || token === separatorBefore(inner.sections.length)));
        if (!isSyntax)
            continue;
        if (++tokens > MOST_TOKENS)
            throw beyond(`${(0,format/* formatNumber */.ZV)(MOST_TOKENS)} brackets and separators`);
        if (index > done)
            add(text.slice(done, index));
        done = index + token.length;
        if (token === '$<')
            checkDepth(open.push({ start: index, sections: [[]] }));
        else if (token !== '>')
            inner?.sections.push([]);
        else if (inner) {
            const [name = [], ...parameters] = inner.sections;
            open.pop();
            add({ name, parameters, start: inner.start, end: done });
        }
    }
    if (done < text.length)
        add(text.slice(done));
    const unclosed = open.flatMap(({ sections }) => sections.flatMap((parts, index) => [separatorBefore(index), ...parts]));
    return top.concat(unclosed);
}

;// CONCATENATED MODULE: ./cmake/lexical-path.js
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

;// CONCATENATED MODULE: ./cmake/genex/path.js
// `$<PATH:...>`, PATH_EQUAL and SHELL_PATH.



const isWindows = ({ host }) => host.platform === 'win32';
const pathOf = (text, scope) => new LexicalPath(text, isWindows(scope));
const normalIf = (isSet, path) => (isSet ? path.normal() : path);
const path_native = (text, scope) => (isWindows(scope) ? text.replaceAll('/', '\\') : text);
const appendAll = (path, others) => others.reduce((joined, other) => joined.append(other), path);
/** Lets `option` stand before the parameters. */
function withOption(option, arity, run) {
    return definition_define(atLeast(1), (all, scope) => {
        const isSet = all[0] === option;
        const parameters = all.slice(Number(isSet));
        checkArity('it', arity, parameters.length);
        return run(parameters, isSet, scope);
    });
}
/** An operation on each path of a list, with `extra` more parameters. */
function forEach(extra, change, option) {
    const [least, most] = typeof extra === 'number' ? [extra, extra] : extra;
    return withOption(option, [least + 1, most + 1], ([list = '', ...rest], isSet, scope) => {
        const others = rest.map((text) => pathOf(text, scope));
        return mapList((0,cmake_lists/* splitList */.r)(list), (text) => change(pathOf(text, scope), others, isSet, scope));
    });
}
function asking(question) {
    return definition_define(1, ([text = ''], scope) => bit(Boolean(question(pathOf(text, scope)))));
}
function part(name, read, option) {
    return {
        [`HAS_${name}`]: asking((path) => read(path, false)),
        [`GET_${name}`]: forEach(0, (path, _, lastOnly) => read(path, lastOnly), option),
    };
}
function withoutLongMarker(path, scope) {
    if (!isWindows(scope))
        return path;
    return pathOf(path.text.replace(/^\/\/\?\/UNC\//, '//').replace(/^\/\/\?\//, ''), scope);
}
const path_OPERATIONS = {
    ...part('ROOT_NAME', (path) => path.rootName),
    ...part('ROOT_DIRECTORY', (path) => path.rootDirectory),
    ...part('ROOT_PATH', (path) => path.rootPath),
    ...part('FILENAME', (path) => path.fileName),
    ...part('EXTENSION', (path, lastOnly) => path.extension(lastOnly), 'LAST_ONLY'),
    ...part('STEM', (path, lastOnly) => path.stem(lastOnly), 'LAST_ONLY'),
    ...part('RELATIVE_PART', (path) => path.relativePart),
    ...part('PARENT_PATH', (path) => path.parentPath),
    IS_ABSOLUTE: asking((path) => path.isAbsolute),
    IS_RELATIVE: asking((path) => !path.isAbsolute),
    IS_PREFIX: withOption('NORMALIZE', [2, 2], ([prefix = '', whole = ''], isSet, scope) => bit(normalIf(isSet, pathOf(prefix, scope)).isPrefixOf(normalIf(isSet, pathOf(whole, scope))))),
    CMAKE_PATH: forEach(0, (path, _, isSet, scope) => normalIf(isSet, withoutLongMarker(path, scope)).tidy, 'NORMALIZE'),
    NATIVE_PATH: forEach(0, (path, _, isSet, scope) => path_native(normalIf(isSet, path).text, scope), 'NORMALIZE'),
    APPEND: forEach(atLeast(0), (path, others) => (others.length === 0 ? path.text : appendAll(path, others).tidy)),
    REMOVE_FILENAME: forEach(0, (path) => path.withoutFileName),
    REPLACE_FILENAME: forEach(1, (path, name, _, scope) => path.fileName === '' ? path.text : appendAll(pathOf(path.withoutFileName, scope), name).text),
    REMOVE_EXTENSION: forEach(0, (path, _, lastOnly) => path.withExtension('', lastOnly), 'LAST_ONLY'),
    REPLACE_EXTENSION: forEach(1, (path, [added], lastOnly) => path.withExtension(added?.text ?? '', lastOnly), 'LAST_ONLY'),
    NORMAL_PATH: forEach(0, (path) => path.normal().text),
    RELATIVE_PATH: forEach(1, (path, [base = path]) => path.relativeTo(base)),
    ABSOLUTE_PATH: forEach(1, (path, [base = path], isSet) => path.isAbsolute ? normalIf(isSet, path).text : normalIf(isSet, base.append(path)).tidy, 'NORMALIZE'),
};
function shellPath([list = ''], scope) {
    const paths = (0,cmake_lists/* splitList */.r)(list);
    const absolute = isWindows(scope) ? /^(?:[\\/]|.:)/ : /^[/~]/;
    const relative = paths.length === 0 ? '' : paths.find((path) => !absolute.test(path));
    if (relative !== undefined)
        throw invalid(`${shown(relative)} is not an absolute path`);
    return path_native(join(paths, isWindows(scope) ? ';' : ':'), scope);
}
const PATH_EXPRESSIONS = {
    PATH: family('PATH', path_OPERATIONS),
    PATH_EQUAL: definition_define(2, ([left = '', right = ''], scope) => bit(pathOf(left, scope).equals(pathOf(right, scope)))),
    SHELL_PATH: definition_define(1, shellPath),
};

;// CONCATENATED MODULE: ./cmake/genex/project.js
// The expressions that ask about the configuration, the platform and the targets.




// CMake evaluates the expressions in these properties when it reads them. All others are given as they were set.
const EVALUATED_PROPERTY = /^(?:INTERFACE_)?(?:AUTOMOC_MACRO_NAMES|AUTOUIC_OPTIONS|COMPILE_(?:DEFINITIONS|FEATURES|OPTIONS)|(?:SYSTEM_)?INCLUDE_DIRECTORIES|LINK_(?:DEPENDS|DIRECTORIES|LIBRARIES|OPTIONS)|PRECOMPILE_HEADERS|SOURCES)$/;
function targetExists(name, { targets }) {
    if (!/^[\w.:+-]+$/.test(name))
        throw invalid(`${shown(name)} cannot be the name of a target`);
    return targets.has(name);
}
function existingTarget(name, scope) {
    if (name === undefined)
        throw invalid('no target is named', 'Set target, or write $<TARGET_PROPERTY:target,property>.');
    if (targetExists(name, scope))
        return name;
    throw invalid(`there is no target ${shown(name)}`, 'Describe it in targets, as in {"app": {"VERSION": "1.2"}}.');
}
function targetProperty(parameters, scope) {
    const target = existingTarget(parameters.length === 2 ? parameters[0] : scope.target, scope);
    const property = parameters.at(-1) ?? '';
    if (!/^\w+$/.test(property))
        throw invalid(`${shown(property)} cannot be the name of a property`);
    const value = (0,byte_string/* toByteString */.p)(scope.targets.get(target)?.get(property) ?? (property === 'NAME' ? target : ''));
    if (!EVALUATED_PROPERTY.test(property))
        return value;
    return scope.evaluate(value, target).split(';').filter(Boolean).join(';');
}
function configuration(names, scope) {
    const current = (0,byte_string/* toByteString */.p)(scope.configuration);
    if (names[0] === undefined)
        return current;
    if (/\W/.test(names[0]))
        throw invalid(`${shown(names[0])} cannot be the name of a configuration`);
    return bit(names.some((name) => upperCase(name) === upperCase(current)));
}
const PROJECT_EXPRESSIONS = {
    CONFIG: definition_define(atLeast(0), configuration),
    CONFIGURATION: definition_define(atLeast(0), (_, scope) => configuration([], scope)),
    PLATFORM_ID: definition_define(atLeast(0), (names, { platformId }) => names.length === 0 ? (0,byte_string/* toByteString */.p)(platformId) : bit(names.map(byte_string/* fromByteString */.q).includes(platformId))),
    TARGET_EXISTS: definition_define(1, ([name = ''], scope) => bit(targetExists(name, scope))),
    TARGET_NAME_IF_EXISTS: definition_define(1, ([name = ''], scope) => (targetExists(name, scope) ? name : '')),
    TARGET_NAME: { ...CONTENT, isLiteral: true },
    TARGET_PROPERTY: definition_define([1, 2], targetProperty),
    GENEX_EVAL: definition_define(1, ([text = ''], scope) => scope.evaluate(text, scope.target), { keepsCommas: true }),
    TARGET_GENEX_EVAL: definition_define(2, ([name, text = ''], scope) => scope.evaluate(text, existingTarget(name, scope)), {
        keepsCommas: true,
    }),
    BUILD_INTERFACE: CONTENT,
    BUILD_LOCAL_INTERFACE: CONTENT,
    INSTALL_INTERFACE: NOTHING,
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./cmake/genex/random.js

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
        return this.sequence ? Math.floor(count * this.sequence.next().value) : (0,external_node_crypto_.randomInt)(count);
    }
}

// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(6478);
// EXTERNAL MODULE: ./core/digest.js
var core_digest = __webpack_require__(2900);
// EXTERNAL MODULE: ./cmake/time-format.js + 2 modules
var time_format = __webpack_require__(173);
;// CONCATENATED MODULE: ./cmake/genex/string-generators.js
// The operations of `$<STRING:...>` that make new text.






const HASHES = Object.fromEntries(algorithms/* ALGORITHMS */.TM.map((algorithm) => [algorithm, algorithm]));
const UUID_TYPES = { MD5: { algorithm: 'MD5', version: 3 }, SHA1: { algorithm: 'SHA1', version: 5 } };
// In CMake's order, so that a seed gives the same text.
const ALPHABET = 'qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM0123456789';
const LAST_SECOND = 253_402_300_799;
/** CMake ignores what follows the digits. */
function leadingNumber(text, what, least, most) {
    const number = parseInt(text, 10);
    if (number >= least && number <= most)
        return number;
    throw invalid(`${what} is ${shown(text)}: expected a number from ${least} to ${most}`);
}
function now({ host }) {
    const fixed = host.environment.SOURCE_DATE_EPOCH;
    if (!fixed)
        return BigInt(Date.now()) * 1000000n;
    if (/^\s*[-+]?\d+$/.test(fixed) && Math.abs(Number(fixed)) <= LAST_SECOND)
        return BigInt(fixed) * 1000000000n;
    throw invalid(`SOURCE_DATE_EPOCH is ${shown((0,byte_string/* toByteString */.p)(fixed))}: expected the seconds since 1970`);
}
function timestamp(parameters, scope) {
    const [format = '', second] = parameters.filter((parameter) => parameter !== 'UTC');
    if (second !== undefined)
        throw invalid(`${shown(second)} is a second format`, 'Write a comma in a format as $<COMMA>.');
    return (0,byte_string/* toByteString */.p)((0,time_format/* formatTime */.f)(now(scope), { format: (0,byte_string/* fromByteString */.q)(format), utc: parameters.includes('UTC') }, scope.host));
}
function random(parameters, scope) {
    const given = namedValues(parameters, ['LENGTH', 'ALPHABET', 'RANDOM_SEED']);
    const length = leadingNumber(given.LENGTH ?? '5', 'LENGTH', 1, 2 ** 31 - 1);
    checkLength(length);
    if (given.RANDOM_SEED !== undefined)
        scope.random.seed(leadingNumber(given.RANDOM_SEED, 'RANDOM_SEED', -(2 ** 31), 2 ** 32 - 1));
    const alphabet = given.ALPHABET || ALPHABET;
    const bytes = Buffer.alloc(length).map(() => alphabet.charCodeAt(scope.random.below(alphabet.length)));
    return Buffer.from(bytes).toString('latin1');
}
function uuid(parameters) {
    const { NAMESPACE = '', TYPE = '', NAME = '', CASE = 'LOWER', } = namedValues(parameters, ['NAMESPACE', 'TYPE', 'NAME', 'CASE']);
    if (!/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(NAMESPACE))
        throw invalid(`the NAMESPACE ${shown(NAMESPACE)} is no UUID`);
    const { algorithm, version } = entryOf(UUID_TYPES, TYPE, 'TYPE of UUID');
    const digest = (0,core_digest.startHash)(algorithm).update(NAMESPACE.replaceAll('-', ''), 'hex').update(NAME, 'latin1').digest();
    digest[6] = (digest.readUInt8(6) & 0x0f) | (version << 4);
    digest[8] = (digest.readUInt8(8) & 0x3f) | 0x80;
    const digits = digest.toString('hex', 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    return entryOf({ LOWER: lowerCase, UPPER: upperCase }, CASE, 'CASE of UUID')(digits);
}
function hash([text = '', ...rest]) {
    const { ALGORITHM = '' } = namedValues(rest, ['ALGORITHM']);
    return (0,core_digest.startHash)(entryOf(HASHES, ALGORITHM, 'hash algorithm'))
        .update(text, 'latin1')
        .digest('hex');
}
const STRING_GENERATORS = {
    ASCII: definition_define(atLeast(1), (codes) => codes.map((code) => String.fromCharCode(leadingNumber(code, 'a code', 1, 255))).join('')),
    TIMESTAMP: definition_define([0, 2], timestamp),
    RANDOM: definition_define([0, 3], random),
    UUID: definition_define([2, 4], uuid),
    HASH: definition_define(2, hash),
};

;// CONCATENATED MODULE: ./cmake/genex/string.js
// `$<STRING:...>` and its older kin.





const identifier = (text) => text.replace(/^(?=\d)|\W/g, '_');
const quoteRegex = (text) => text.replace(/[$()*+.?[\\\]^|]/g, '\\$&');
const changing = (change) => definition_define(1, ([text = '']) => change(text));
function substring([text = '', from = '', count = '']) {
    const [begin, length] = [parseInteger(from), parseInteger(count)];
    if (begin < 0 || begin > text.length)
        throw invalid(`the start ${begin} is not from 0 to ${text.length}`);
    if (length < -1)
        throw invalid(`the length ${length} is less than -1`);
    return text.slice(begin, length < 0 ? undefined : begin + length);
}
/** An operation on a text and a pattern, with an option between them that defaults to the first of `modes`. */
function searching(modes) {
    return definition_define([2, 3], ([text = '', ...rest]) => {
        const [mode = '', pattern = ''] = rest.length === 2 ? rest : [Object.keys(modes)[0], ...rest];
        return entryOf(modes, mode, 'option here')(text, pattern);
    });
}
function firstMatch(text, pattern) {
    return (0,byte_string/* toByteString */.p)((0,cmake_regex/* compileRegex */.D)((0,byte_string/* fromByteString */.q)(pattern)).exec((0,byte_string/* fromByteString */.q)(text))?.[0] ?? '');
}
function allMatches(text, pattern) {
    const matches = [];
    (0,cmake_regex/* compileRegex */.D)((0,byte_string/* fromByteString */.q)(pattern)).replaceAll((0,byte_string/* fromByteString */.q)(text), ([whole = '']) => {
        matches.push((0,byte_string/* toByteString */.p)(whole));
        return '';
    });
    return join(matches);
}
const REPLACERS = {
    STRING: (old, replacement) => (text) => old === '' ? text : join(text.split(old), replacement),
    REGEX: replacer,
};
function replace(parameters) {
    const [mode = '', text = '', old = '', replacement = ''] = parameters.length === 4 ? parameters : ['STRING', ...parameters];
    return entryOf(REPLACERS, mode, 'kind of replacement')(old, replacement)(text);
}
const string_OPERATIONS = {
    LENGTH: changing((text) => String(text.length)),
    SUBSTRING: definition_define(3, substring),
    FIND: searching({
        'FROM:BEGIN': (text, part) => String(text.indexOf(part)),
        'FROM:END': (text, part) => String(text.lastIndexOf(part)),
    }),
    MATCH: searching({ 'SEEK:ONCE': firstMatch, 'SEEK:ALL': allMatches }),
    JOIN: definition_define(atLeast(2), ([glue = '', ...texts]) => join(texts, glue)),
    REPLACE: definition_define([3, 4], replace),
    APPEND: definition_define(atLeast(2), (texts) => join(texts, '')),
    PREPEND: definition_define(atLeast(2), ([text = '', ...before]) => join([...before, text], '')),
    TOLOWER: changing(lowerCase),
    TOUPPER: changing(upperCase),
    STRIP: definition_define(2, ([what = '', text = '']) => entryOf({ SPACES: strip }, what, 'thing to strip')(text)),
    QUOTE: definition_define(2, ([what = '', text = '']) => entryOf({ REGEX: quoteRegex }, what, 'kind of quoting')(text)),
    HEX: changing((text) => Buffer.from(text, 'latin1').toString('hex')),
    MAKE_C_IDENTIFIER: changing(identifier),
    ...STRING_GENERATORS,
};
const STRING_EXPRESSIONS = {
    STRING: family('STRING', string_OPERATIONS),
    LOWER_CASE: { ...changing(lowerCase), keepsCommas: true },
    UPPER_CASE: { ...changing(upperCase), keepsCommas: true },
    MAKE_C_IDENTIFIER: { ...changing(identifier), keepsCommas: true },
};

;// CONCATENATED MODULE: ./cmake/genex/evaluate.js
// Evaluates the generator expressions in a text.












const MOST_EXPRESSIONS = 1_000_000;
const MOST_BYTES = 256 * format/* MIB */.D6;
const DEFINITIONS = new Map([LOGIC_EXPRESSIONS, STRING_EXPRESSIONS, LIST_EXPRESSIONS, PATH_EXPRESSIONS, PROJECT_EXPRESSIONS].flatMap((table) => Object.entries(table)));
const NEEDS_BUILD = /^(?:TARGET|COMPILE|LINK|SOURCE|FILE_SET|INSTALL)_|_COMPILER_|_(?:LINK|CONFIG)$/;
function unknownExpression(name, hasParameters) {
    if (NEEDS_BUILD.test(name) && /^\w+$/.test(name)) {
        return invalid(`${name} is not supported`, 'filestep has no compiler and no build. Pass the value in as text.');
    }
    const asCondition = hasParameters ? 'A condition has to be 0 or 1: wrap other values in $<BOOL:...>.' : undefined;
    const names = [...DEFINITIONS.keys()].filter((known) => known.length > 1);
    const hint = /^(?:on|off|yes|no|true|false|)$/i.test(name)
        ? asCondition
        : (0,core_names/* suggest */.ZA)((0,byte_string/* fromByteString */.q)(name), names, asCondition);
    return invalid(`${shown(name)} is no known generator expression`, hint);
}
class Evaluation {
    settings;
    /** The expressions that are being evaluated, outermost first. After a failure, the last is the one at fault. */
    stack = [];
    random = new RandomSource();
    count = 0;
    bytes = 0;
    constructor(settings) {
        this.settings = settings;
    }
    text(source, target) {
        this.spend(source);
        const scope = {
            ...this.settings,
            target,
            random: this.random,
            evaluate: (text, head) => this.text(text, head),
        };
        return this.parts(parseExpressions(source), source, scope);
    }
    parts(parts, source, scope) {
        let result = '';
        for (const part of parts) {
            result += typeof part === 'string' ? part : this.expression(part, source, scope);
            checkLength(result.length);
        }
        return result;
    }
    expression(expression, source, scope) {
        checkDepth(this.stack.push({ expression, source }));
        if (++this.count > MOST_EXPRESSIONS)
            throw beyond(`${(0,format/* formatNumber */.ZV)(MOST_EXPRESSIONS)} expressions`);
        const name = this.parts(expression.name, source, scope);
        const definition = DEFINITIONS.get(name);
        if (!definition)
            throw unknownExpression(name, expression.parameters.length > 0);
        const parameters = this.parameters(definition, expression, source, scope);
        checkArity(name, definition.arity, parameters.length);
        const result = definition.run(parameters, scope);
        this.spend(result);
        this.stack.pop();
        return result;
    }
    parameters(definition, { parameters }, source, scope) {
        if (definition.isLiteral && parameters.flat().some((part) => typeof part !== 'string')) {
            throw invalid('its parameter cannot hold an expression');
        }
        const values = [];
        const last = definition.keepsCommas ? definition.arity[1] - 1 : Infinity;
        for (const [index, parts] of parameters.slice(0, last + 1).entries()) {
            const whole = index < last
                ? parts
                : parameters
                    .slice(last)
                    .flatMap((piece) => [',', ...piece])
                    .slice(1);
            values.push(definition.needsNext?.(values) === false ? '' : this.parts(whole, source, scope));
        }
        return values;
    }
    spend(text) {
        this.bytes += text.length;
        if (this.bytes > MOST_BYTES)
            throw beyond(`${(0,format/* formatSize */.Xq)(MOST_BYTES)} of intermediate text`);
    }
}
/** `name` is how errors refer to the text. */
function evaluateExpressions(text, name, settings) {
    const evaluation = new Evaluation(settings);
    try {
        return (0,byte_string/* fromByteString */.q)(evaluation.text((0,byte_string/* toByteString */.p)(text), settings.target));
    }
    catch (error) {
        if (!(error instanceof errors/* FileStepError */.fV))
            throw error;
        const [outer, inner] = [evaluation.stack[0], evaluation.stack.at(-1)];
        if (!outer || !inner)
            throw error.with({ message: `${name}: ${error.message}` });
        const line = outer.source.slice(0, outer.expression.start).split('\n').length;
        const written = shown(inner.source.slice(inner.expression.start, inner.expression.end));
        throw error.with({
            message: `${written} in ${text.includes('\n') ? `line ${line} of ` : ''}${name}: ${error.message}`,
        });
    }
}

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./commands/writing/template-source.js
var template_source = __webpack_require__(9556);
// EXTERNAL MODULE: ./commands/writing/update-file.js
var update_file = __webpack_require__(6174);
;// CONCATENATED MODULE: ./commands/writing/generate.js











const PLATFORM_IDS = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows' };
const PERMISSION_OPTIONS = ['noSourcePermissions', 'useSourcePermissions', 'filePermissions'];
// The files that each running script has generated. A script is known by its table of variables.
const generatedByScript = new WeakMap();
function checkCombination(values) {
    (0,template_source/* checkOneSource */.Wm)(values);
    const given = PERMISSION_OPTIONS.filter((name) => (values[name] ?? false) !== false).map(core_names/* kebabCase */.kW);
    if (given.length > 1)
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', `${(0,format/* joinWords */.yZ)(given, 'and')} exclude each other`);
    if (values.useSourcePermissions && values.input === undefined) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'use-source-permissions needs an input file');
    }
}
function configurationsOf({ configurations }, { variables }) {
    const lists = configurations.length > 0 ? configurations : [variables.get('CMAKE_CONFIGURATION_TYPES') ?? ''];
    const names = lists.flatMap((list) => (0,cmake_lists/* splitList */.r)(list));
    return names.length > 0 ? names : [variables.get('CMAKE_BUILD_TYPE') ?? ''];
}
function isWanted({ condition }, settings) {
    const value = condition === undefined ? '1' : evaluateExpressions(condition, 'the condition', settings);
    if (value === '0' || value === '1')
        return value === '1';
    throw new errors/* FileStepError */.fV('INVALID_EXPRESSION', `the condition gives ${(0,format/* quote */.hD)(value)}: expected 0 or 1`, {
        hint: 'Wrap other values in $<BOOL:...>.',
    });
}
function outputPath({ output }, settings, { directory }) {
    const name = evaluateExpressions(output, 'the output', settings);
    if (name !== '')
        return external_node_path_default().resolve(directory, name);
    throw new errors/* FileStepError */.fV('INVALID_EXPRESSION', `the output ${(0,format/* quote */.hD)(output)} gives an empty name`);
}
async function plan(options, template, context) {
    const platformId = context.variables.get('CMAKE_SYSTEM_NAME') ?? PLATFORM_IDS[context.platform] ?? context.platform;
    const shared = { platformId, targets: options.targets ?? new Map(), target: options.target, host: context };
    const source = options.input === undefined ? template.text : (0,template_source/* rewriteLines */.kw)(template.text, 'LF');
    const files = new Map();
    for (const configuration of configurationsOf(options, context)) {
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(context.signal);
        const settings = { ...shared, configuration };
        if (!isWanted(options, settings))
            continue;
        const file = outputPath(options, settings, context);
        const text = evaluateExpressions(source, template.name, settings);
        const earlier = files.get(file) ?? { configuration, text };
        if (earlier.text !== text) {
            const both = `${(0,format/* quote */.hD)(earlier.configuration)} and ${(0,format/* quote */.hD)(configuration)}`;
            throw new errors/* FileStepError */.fV('OUTPUT_CONFLICT', `the configurations ${both} give "${file}" different contents`, {
                hint: 'Put $<CONFIG> into the name of the output, or choose one configuration with condition.',
            });
        }
        files.set(file, earlier);
    }
    return files;
}
function claim(files, { variables }) {
    const claimed = generatedByScript.get(variables) ?? new Set();
    const taken = files.find((file) => claimed.has(file));
    if (taken !== undefined) {
        throw new errors/* FileStepError */.fV('OUTPUT_CONFLICT', `"${taken}" is generated by an earlier call too`, {
            hint: 'Give each call its own OUTPUT, or a CONDITION that excludes the other.',
        });
    }
    for (const file of files)
        claimed.add(file);
    generatedByScript.set(variables, claimed);
}
async function run(options, context) {
    checkCombination(options);
    const isScript = context.dialect === 'cmake';
    const template = (0,template_source/* loadTemplate */.PM)(options, context, isScript ? 'as-saved' : 'decoded');
    const files = await plan(options, template, context);
    if (isScript)
        claim([...files.keys()], context);
    const mode = options.filePermissions ?? (options.noSourcePermissions ? 0o644 : template.mode);
    let changed = false;
    for (const [file, { text }] of files) {
        if (await (0,update_file/* updateFile */.I)(file, (0,template_source/* rewriteLines */.kw)(text, options.newlineStyle), mode, context))
            changed = true;
        // CMake leaves the mode of an unchanged file alone.
        else if (!isScript && mode !== undefined && (0,update_file/* modeOf */.V)(file) !== mode)
            (0,system_errors/* attempt */.CD)(`set the mode of "${file}"`, () => (0,external_node_fs_.chmodSync)(file, mode));
    }
    return { paths: [...files.keys()], changed };
}


/***/ }),

/***/ 9556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PM: () => (/* binding */ loadTemplate),
/* harmony export */   Wm: () => (/* binding */ checkOneSource),
/* harmony export */   kw: () => (/* binding */ rewriteLines)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6759);
/* harmony import */ var _fs_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5114);
// Reads the template of `configure` or `generate`, and gives its result the line endings that were asked for.







const LARGEST_TEMPLATE = 32 * _core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
function checkOneSource({ content, input }) {
    if (content === undefined && input === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('MISSING_OPTION', 'one of content and input is required');
    }
    if (content !== undefined && input !== undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'content and input exclude each other');
    }
}
/** Bytes that are not UTF-8 pass through, so a template in a legacy code page stays in it. */
function decodeTemplate(bytes, name, { log }) {
    const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(bytes, { name, keepRawBytes: true });
    if ((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRawBytes */ .Cb)(text))
        log.warning(`Bytes of ${name} are not UTF-8. They are kept, but values are put in as UTF-8.`);
    return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}
function loadTemplate({ content = '', input }, context, form) {
    if (input === undefined)
        return { name: 'the content', text: content, mode: undefined };
    const [name, file] = [`the template "${input}"`, (0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x)(input, context)];
    const bytes = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .tk)(file, name, LARGEST_TEMPLATE);
    const stats = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`read ${name}`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file)));
    const text = form === 'decoded' ? decodeTemplate(bytes, name, context) : (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(bytes);
    return { name, text, mode: stats.isFile() ? stats.mode & 0o777 : undefined };
}
/** Takes the ending off each line, changes the line, and ends it in `style`. */
function rewriteLines(text, style, change = (line) => line) {
    const ending = style === undefined || style === 'UNIX' || style === 'LF' ? '\n' : '\r\n';
    const lines = text.split('\n');
    const isLastFinished = lines.at(-1) === '';
    if (isLastFinished)
        lines.pop();
    const body = lines.map((line, index) => change(line.endsWith('\r') ? line.slice(0, -1) : line, index)).join(ending);
    return lines.length > 0 && (isLastFinished || style !== undefined) ? body + ending : body;
}


/***/ }),

/***/ 6174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ updateFile),
/* harmony export */   V: () => (/* binding */ modeOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _fs_staged_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3457);



function holds(file, bytes) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file));
        return stats.isFile() && stats.size === bytes.length && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file)).equals(bytes);
    }
    catch {
        // If the file cannot be written either, that error says more.
        return false;
    }
}
/** Replaces a file unless it has this content already, and says whether it did. */
async function updateFile(file, text, mode, { platform }) {
    const bytes = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesFromText */ .FJ)(text);
    if (holds(file, bytes))
        return false;
    // The content may be a secret, so it is never more readable than it is meant to be.
    const finalMode = mode ?? modeOf(file);
    await (0,_fs_staged_file_js__WEBPACK_IMPORTED_MODULE_2__/* .withStagedFile */ .j)(file, { platform, mode }, (temporary) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(temporary), bytes, { flag: 'wx', mode: finalMode }));
    return true;
}
/** Undefined if there is no such file. */
function modeOf(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file)).mode & 0o7777;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 2900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   readChunks: () => (/* binding */ readChunks),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6478);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3501);
/* harmony import */ var _cancellation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3515);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6383);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7757);







function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerCaseName */ .NC)(algorithm));
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_format_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6));
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file), 'r');
        for (let size = 0;;) {
            if ((0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .isPauseDue */ .t2)())
                await (0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .pause */ .v7)(signal);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, chunk, 0, chunk.length, null);
            if (length === 0)
                return size;
            consume(chunk.subarray(0, length));
            size += length;
        }
    }
    catch (error) {
        throw (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await readChunks(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
}


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ writeAt),
/* harmony export */   d: () => (/* binding */ realPathOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
// File calls that several engines need in the same form. They throw Node's own errors.


/** One call may write only a part. A `position` of null writes where the file stands. */
function writeAt(descriptor, bytes, position) {
    for (let done = 0; done < bytes.length;) {
        done += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
    }
}
/** Names that are not UTF-8 are kept exactly. */
function realPathOf(file) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file), 'buffer'));
}


/***/ }),

/***/ 5741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    const unique = `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${unique}.tmp` });
}


/***/ }),

/***/ 4422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   Md: () => (/* binding */ isAbsence),
/* harmony export */   OZ: () => (/* binding */ lineage),
/* harmony export */   Rs: () => (/* binding */ leadsTo),
/* harmony export */   Vh: () => (/* binding */ linkDestination),
/* harmony export */   WO: () => (/* binding */ existingEntry),
/* harmony export */   XF: () => (/* binding */ readLink),
/* harmony export */   Yb: () => (/* binding */ MOST_LINKS),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   to: () => (/* binding */ targetAt),
/* harmony export */   vN: () => (/* binding */ existingTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2214);
// Questions about what is on the disk. All take and give lossless names (core/bytes.ts).






/** As many as Linux follows. */
const MOST_LINKS = 40;
/** Whether a system error, or the FileStepError made of one, says that a path leads nowhere. */
function isAbsence(error) {
    const codes = [error, error instanceof Error && error.cause].map(_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU);
    return codes.some((code) => code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP');
}
function describe(file, stats) {
    return {
        type: (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .typeOf */ .Q)(stats),
        mode: Number(stats.mode) & 0o7777,
        size: Number(stats.size),
        modified: Number(stats.mtimeNs / 1000n),
        accessed: Number(stats.atimeNs / 1000n),
        // Some network drives give no file a number.
        identity: stats.ino === 0n ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file) : `${stats.dev}:${stats.ino}`,
        hardLinks: Number(stats.nlink),
    };
}
function inspect(file, stat) {
    try {
        const stats = stat((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true, throwIfNoEntry: false });
        return stats && describe(file, stats);
    }
    catch (error) {
        if (isAbsence(error))
            return undefined;
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
}
/** What has this name, which may be a symbolic link. */
function entryAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync);
}
/** What this name leads to. */
function targetAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync);
}
/** As `targetAt`, but a path that leads nowhere is an error. `action` completes "cannot ...". */
function existingTarget(file, action) {
    return describe(file, (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true })));
}
/** As `entryAt`, but a name that nothing has is an error. */
function existingEntry(file, action) {
    return entryAt(file) ?? existingTarget(file, action);
}
function isSame(left, right) {
    return left !== undefined && left.identity === right?.identity;
}
function realPath(file) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`resolve "${file}"`, () => (0,_core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .d)(file));
}
function readLink(link) {
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`read the link "${link}"`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(link), 'buffer')));
}
/** Not `path.join`, which would drop a `..` that follows a symbolic link. */
function childPath(directory, name) {
    return directory.endsWith('/') || directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) ? directory + name : `${directory}/${name}`;
}
/** Where a symbolic link with this target leads in one step. */
function linkDestination(link, target) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(target) ? target : childPath(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link), target);
}
/** Whether two paths spell one name in one directory. Two hard links do not. */
function isSameName(left, right) {
    const entry = entryAt(left);
    if (!isSame(entry, entryAt(right)))
        return false;
    if (entry?.type === 'directory' || entry?.hardLinks === 1)
        return true;
    const isAlike = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(left).toLowerCase() === node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(right).toLowerCase();
    return isAlike && isSame(targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(left)), targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(right)));
}
/** Whether `start` is `name`, or a chain of symbolic links that `name` is a part or the end of. */
function leadsTo(start, name) {
    for (let [current, hops] = [start, 0]; hops < MOST_LINKS; hops += 1) {
        if (isSameName(current, name))
            return true;
        if (entryAt(current)?.type !== 'symlink')
            break;
        current = linkDestination(current, readLink(current));
    }
    return false;
}
/** A path and each directory above it, by the text alone. */
function lineage(file) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
    return parent === file ? [file] : [file, ...lineage(parent)];
}


/***/ }),

/***/ 2214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ listDirectory),
/* harmony export */   Q: () => (/* binding */ typeOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7757);



function typeOf(entry) {
    if (entry.isFile())
        return 'file';
    return entry.isDirectory() ? 'directory' : entry.isSymbolicLink() ? 'symlink' : 'special';
}
/** What a directory holds, without a stat call for each name. Names that are not UTF-8 are kept exactly. */
function listDirectory(directory) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`list "${directory}"`, () => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true });
        // A replacement character may stand for bytes that are not UTF-8.
        if (!entries.some(({ name }) => name.includes('\ufffd'))) {
            return entries.map((entry) => ({ name: entry.name, type: typeOf(entry) }));
        }
        const exact = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true, encoding: 'buffer' });
        return exact.map((entry) => ({ name: (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(entry.name), type: typeOf(entry) }));
    });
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


/***/ }),

/***/ 3457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ renameIntoPlace),
/* harmony export */   j: () => (/* binding */ withStagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5741);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);







const WINDOWS_RENAME_TRIES = 10;
/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file) {
    let current = file;
    for (let hops = 0; hops < _entries_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_LINKS */ .Yb && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current), { throwIfNoEntry: false })?.isSymbolicLink(); hops += 1) {
        current = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(current, (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(current));
    }
    return current;
}
/** On Windows a virus scanner may hold a new file for a moment. */
async function renameIntoPlace(from, to, platform) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(to));
        }
        catch (error) {
            const isHeld = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) ?? '');
            if (!isHeld || tries === WINDOWS_RENAME_TRIES)
                throw error;
            await new Promise((resolve) => setTimeout(resolve, 50 * tries));
        }
    }
}
function checkReplaceable(target, stats) {
    if (stats?.isDirectory() || target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot write "${target}": it is a directory`, { hint: 'Name a file.' });
    }
    if (stats && !stats.isFile()) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot replace "${target}": it is a device, pipe or socket`, {
            hint: 'Name a regular file.',
        });
    }
}
/** Removes `directory` and its parents up to `top`, stopping at one that another job has begun to use. */
function removeEmptyParents(directory, top) {
    try {
        for (let current = directory; current.length >= top.length; current = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current));
    }
    catch {
        // What is not empty stays.
    }
}
/**
 * Makes a file appear whole or not at all. `write` creates it under a temporary name beside `target`, which is then
 * renamed. If `write` throws, the old file stays, and the temporary file and the directories made for it go.
 * A symbolic link at `target` stays too: the file it points to is replaced.
 */
async function withStagedFile(target, { platform, mode }, write) {
    const action = `write "${target}"`;
    const old = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(target), { throwIfNoEntry: false }));
    checkReplaceable(target, old);
    const file = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => finalTarget(target));
    const firstMade = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)), { recursive: true }));
    const temporary = (0,_core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(file);
    try {
        const result = await write(temporary);
        const finalMode = mode ?? (old && old.mode & 0o777);
        if (finalMode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), finalMode);
        await renameIntoPlace(temporary, file, platform);
        return result;
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), { force: true });
        if (firstMade !== undefined)
            removeEmptyParents(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), firstMade.replace(/^\\\\\?\\/, ''));
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, action);
    }
}


/***/ })

};
;