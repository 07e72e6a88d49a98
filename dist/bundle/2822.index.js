"use strict";
exports.id = 2822;
exports.ids = [2822];
exports.modules = {

/***/ 96336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ toByteString),
/* harmony export */   q: () => (/* binding */ fromByteString)
/* harmony export */ });
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96107);
// CMake measures, cuts and matches bytes. A byte string has one character, U+0000 to U+00FF, for each byte.

const NOT_ASCII = /[\u0080-\uffff]/;
function toByteString(text) {
    return NOT_ASCII.test(text) ? (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesFromText */ .FJ)(text).toString('latin1') : text;
}
function fromByteString(bytes) {
    return NOT_ASCII.test(bytes) ? (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textFromBytes */ .B4)(Buffer.from(bytes, 'latin1')) : bytes;
}


/***/ }),

/***/ 34989:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RM: () => (/* binding */ escapeItem),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   V9: () => (/* binding */ checkItemCount),
/* harmony export */   gI: () => (/* binding */ splitAt),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


/** An item costs far more time and memory than its bytes do. */
const MOST_ITEMS = 4_000_000;
function checkItemCount(count, what = 'a list') {
    if (count <= MOST_ITEMS)
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${what} has more than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(MOST_ITEMS)} items`);
}
/** As `text.split`, which would take all memory for the longest texts. */
function splitAt(text, separator, what) {
    const items = text.split(separator, MOST_ITEMS + 1);
    checkItemCount(items.length, what);
    return items;
}
function splitWithBrackets(list) {
    const items = [];
    let [item, start, depth] = ['', 0, 0];
    for (let index = 0; index < list.length && items.length <= MOST_ITEMS; index += 1) {
        const character = list[index];
        if (character === '[')
            depth += 1;
        else if (character === ']')
            depth -= 1;
        else if (character === ';' && list[index - 1] === '\\') {
            item += list.slice(start, index - 1);
            start = index;
        }
        else if (character === ';' && depth === 0) {
            items.push(item + list.slice(start, index));
            [item, start] = ['', index + 1];
        }
    }
    checkItemCount(items.push(item + list.slice(start)));
    return items;
}
/** Splits a CMake list at each `;` outside square brackets, and turns `\;` into `;`. */
function splitList(list, keepEmpty = false) {
    if (!list.includes(';'))
        return list === '' && !keepEmpty ? [] : [list];
    const isPlain = !list.includes('[') && !list.includes(']') && !list.includes('\\');
    const items = isPlain ? splitAt(list, ';') : splitWithBrackets(list);
    return keepEmpty || !items.includes('') ? items : items.filter(Boolean);
}
/** With the empty ones. An empty list has none. */
function itemsOf(list) {
    return list === '' ? [] : splitList(list, true);
}
/** So that an item stays one when its list is split. */
function escapeItem(item) {
    return item.replaceAll(';', '\\;');
}


/***/ }),

/***/ 12582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ compileByteRegex),
  D: () => (/* binding */ compileRegex)
});

// EXTERNAL MODULE: ./engines/cmake/byte-string.js
var byte_string = __webpack_require__(96336);
;// CONCATENATED MODULE: ./engines/cmake/regex-backtracker.js
const MOST_PLACES = 2 ** 18;
// For each state and position, the last search that was there. All patterns share it.
let visits;
let search = 0;
class RegexBacktracker {
    machine;
    constructor(machine) {
        this.machine = machine;
    }
    suits(bytes) {
        return (bytes.length + 1) * this.machine.stateCount <= MOST_PLACES;
    }
    /** As `RegexMachine.find`. */
    find(bytes, offset, mustAdvance) {
        search += 1;
        const marks = this.machine.first.marks.slice();
        for (let start = offset; start <= bytes.length; start += 1) {
            if (start > 0)
                start = this.machine.nextOpener(bytes, start);
            if (this.matchesAt(bytes, start, mustAdvance ? offset : -1, marks))
                return marks;
        }
        return undefined;
    }
    matchesAt(bytes, start, forbiddenEnd, marks) {
        const { first, stateCount } = this.machine;
        const seen = (visits ??= new Float64Array(MOST_PLACES));
        const retreats = [{ state: first.state, position: start, slot: 0 }];
        for (let retreat = retreats.pop(); retreat; retreat = retreats.pop()) {
            let { state, position } = retreat;
            if (!state)
                marks[retreat.slot] = position;
            while (state && seen[position * stateCount + state.number] !== search) {
                seen[position * stateCount + state.number] = search;
                if (state.kind === 'set') {
                    state = position < bytes.length && state.members[bytes.charCodeAt(position++)] ? state.next : undefined;
                }
                else if (state.kind === 'choice') {
                    for (let way = state.ways.length - 1; way > 0; way -= 1) {
                        retreats.push({ state: state.ways[way], position, slot: 0 });
                    }
                    state = state.ways[0];
                }
                else if (state.kind === 'mark') {
                    retreats.push({ state: undefined, position: marks[state.slot] ?? -1, slot: state.slot });
                    marks[state.slot] = position;
                    state = state.next;
                }
                else if (state.kind === 'match') {
                    if (position !== forbiddenEnd)
                        return true;
                }
                else
                    state = position === (state.kind === 'start' ? 0 : bytes.length) ? state.next : undefined;
            }
        }
        return false;
    }
}

;// CONCATENATED MODULE: ./engines/cmake/regex-machine.js
class Builder {
    count = 0;
    state(step) {
        // With all fields in one order, V8 sees one kind of object, and reads it much faster.
        const blank = { kind: '', members: undefined, next: undefined, slot: 0, ways: undefined };
        return { number: this.count++, visit: 0, ...blank, ...step };
    }
    atom(atom, next) {
        if (atom.kind !== 'group')
            return this.state({ ...atom, next });
        const close = this.state({ kind: 'mark', slot: 2 * atom.number + 1, next });
        return this.state({ kind: 'mark', slot: 2 * atom.number, next: this.branches(atom.branches, close) });
    }
    branches(branches, next) {
        const ways = branches.map((pieces) => pieces.reduceRight((rest, piece) => this.piece(piece, rest), next));
        return this.state({ kind: 'choice', ways });
    }
    piece({ atom, quantifier }, next) {
        if (quantifier === undefined)
            return this.atom(atom, next);
        const ways = [];
        const choice = this.state({ kind: 'choice', ways });
        const body = this.atom(atom, quantifier === '?' ? next : choice);
        ways.push(body, next);
        return quantifier === '+' ? body : choice;
    }
}
class RegexMachine {
    first;
    stateCount;
    /** Has a 1 at each byte where a match can start, other than at either end of the text. */
    openers;
    round = 0;
    constructor({ branches, groupCount }) {
        const builder = new Builder();
        const state = builder.atom({ kind: 'group', number: 0, branches }, builder.state({ kind: 'match' }));
        this.stateCount = builder.count;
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
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
;// CONCATENATED MODULE: ./engines/cmake/regex-syntax.js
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

;// CONCATENATED MODULE: ./engines/cmake/regex-table.js
// Some patterns have a row for every text. Forgetting them all now and then bounds the memory.
const MOST_ROWS = 2000;
const isMatch = ({ state }) => state.kind === 'match';
class RegexTable {
    machine;
    rows = new Map();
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
        const key = states.map((state) => state.number).join();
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
}

// EXTERNAL MODULE: ./engines/cmake/text-builder.js
var text_builder = __webpack_require__(74783);
;// CONCATENATED MODULE: ./engines/cmake/regex.js
// CMake's regular expressions, which match bytes.






const MOST_KEPT = 100;
const compiled = new Map();
function capturesOf(bytes, marks) {
    const captures = [];
    for (let slot = 0; slot < marks.length; slot += 2) {
        const start = marks[slot] ?? -1;
        captures.push(start < 0 ? undefined : bytes.slice(start, marks[slot + 1]));
    }
    return captures;
}
function build(source) {
    const machine = new RegexMachine(parseRegex((0,byte_string/* fromByteString */.q)(source)));
    const backtracker = new RegexBacktracker(machine);
    let table;
    const find = (bytes, offset, mustAdvance) => (backtracker.suits(bytes) ? backtracker : machine).find(bytes, offset, mustAdvance);
    return {
        source,
        test: (bytes) => (table ??= new RegexTable(machine)).test(bytes),
        exec(bytes) {
            const marks = find(bytes, 0, false);
            return marks && capturesOf(bytes, marks);
        },
        replaceAll(bytes, replacement) {
            const replaced = new text_builder/* TextBuilder */.t();
            let done = 0;
            for (let marks = find(bytes, 0, false); marks;) {
                const [start = 0, end = 0] = marks;
                replaced.add(bytes.slice(done, start)).add(replacement(capturesOf(bytes, marks)));
                done = end;
                marks = find(bytes, end, start === end);
            }
            return replaced.add(bytes.slice(done)).text();
        },
    };
}
/** For a pattern and texts that are byte strings. A loop may call it in every round. Throws INVALID_PATTERN. */
function compileByteRegex(source) {
    let regex = compiled.get(source);
    if (regex)
        return regex;
    if (compiled.size >= MOST_KEPT)
        compiled.clear();
    compiled.set(source, (regex = build(source)));
    return regex;
}
/** Throws INVALID_PATTERN. */
function compileRegex(source) {
    const regex = build((0,byte_string/* toByteString */.p)(source));
    const asText = (captures) => captures.map((bytes) => bytes && (0,byte_string/* fromByteString */.q)(bytes));
    return {
        source,
        test: (text) => regex.test((0,byte_string/* toByteString */.p)(text)),
        exec(text) {
            const captures = regex.exec((0,byte_string/* toByteString */.p)(text));
            return captures && asText(captures);
        },
        replaceAll: (text, replacement) => (0,byte_string/* fromByteString */.q)(regex.replaceAll((0,byte_string/* toByteString */.p)(text), (captures) => (0,byte_string/* toByteString */.p)(replacement(asText(captures))))),
    };
}


/***/ }),

/***/ 74783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ TextBuilder)
/* harmony export */ });
const PIECES_PER_BATCH = 4096;
/** Gathers pieces of text. It joins them now and then, because millions would take many times the memory of their text. */
class TextBuilder {
    length = 0;
    joined = '';
    pieces = [];
    add(piece) {
        this.length += piece.length;
        if (this.pieces.push(piece) === PIECES_PER_BATCH)
            [this.joined, this.pieces] = [this.text(), []];
        return this;
    }
    text() {
        return this.joined + this.pieces.join('');
    }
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


/***/ })

};
;