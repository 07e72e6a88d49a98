"use strict";
exports.id = 6530;
exports.ids = [6530];
exports.modules = {

/***/ 76530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/cmake/byte-string.js
var byte_string = __webpack_require__(96336);
// EXTERNAL MODULE: ./engines/cmake/regex.js + 4 modules
var regex = __webpack_require__(12582);
// EXTERNAL MODULE: ./engines/text/file-source.js
var file_source = __webpack_require__(89538);
// EXTERNAL MODULE: ./system/bytes.js
var system_bytes = __webpack_require__(96107);
;// CONCATENATED MODULE: ./engines/text/string-scanner.js
// Finds the strings in a stream of bytes.

const [TAB, LF, CR] = [0x09, 0x0a, 0x0d];
const LONGEST_CHARACTER = 4;
/** How long a UTF-8 sequence with this first byte is, or 0. */
function announcedLength(lead) {
    return lead >= 0xf8 || lead < 0xc0 ? 0 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
}
class StringScanner {
    settings;
    sink;
    /** Whether bytes that are not UTF-8 were passed over in what otherwise looks like text. */
    get looksLikeLegacyText() {
        return this.sawInvalid && !this.sawZero;
    }
    isAsciiText = new Uint8Array(256).fill(1, 0x20, 0x7f);
    current = '';
    /** The last bytes of a chunk, which may be the start of a character. */
    held = Buffer.alloc(0);
    inputLeft;
    isWanted = true;
    sawInvalid = false;
    sawZero = false;
    constructor(settings, sink) {
        this.settings = settings;
        this.sink = sink;
        this.isAsciiText[TAB] = 1;
        this.isAsciiText[LF] = Number(settings.newlineConsume);
        this.inputLeft = settings.limitInput;
    }
    /** Says whether more input is wanted. */
    write(chunk) {
        const bytes = Buffer.concat([this.held, chunk]);
        this.sawZero ||= bytes.includes(0);
        this.scan(bytes, bytes.length - (LONGEST_CHARACTER - 1));
        this.sink.checkLength(this.current.length);
        return this.isWanted && this.inputLeft > 0;
    }
    end() {
        this.scan(this.held, this.held.length);
        if (this.current !== '')
            this.finishString();
    }
    /** Reads the characters that start before `length`. */
    scan(bytes, length) {
        const text = bytes.toString('latin1');
        const end = Math.min(length, this.inputLeft);
        let index = 0;
        while (index < end && this.isWanted) {
            const room = this.settings.lengthMaximum - this.current.length;
            const runEnd = this.endOfAscii(bytes, index, room > 0 ? Math.min(end, index + room) : end);
            const next = runEnd > index ? runEnd : index + this.characterLength(bytes, index);
            if (next > index)
                this.append(text.slice(index, next));
            else
                this.separate(bytes, index);
            index = Math.max(next, index + 1);
        }
        this.held = bytes.subarray(index);
        this.inputLeft -= index;
    }
    endOfAscii(bytes, start, end) {
        const { isAsciiText } = this;
        let index = start;
        while (index < end && isAsciiText[bytes[index] ?? 0] === 1)
            index += 1;
        return index;
    }
    /** The length of the multi-byte character at `index`, or 0. */
    characterLength(bytes, index) {
        const length = this.settings.multiByte === 'none' ? 0 : announcedLength(bytes[index] ?? 0);
        if (length === 0 || this.endOfSequence(bytes, index) < index + length)
            return 0;
        return this.settings.multiByte === 'shaped' ? length : (0,system_bytes/* sequenceLength */.CO)(bytes, index);
    }
    endOfSequence(bytes, start) {
        let index = start + 1;
        while (index < start + LONGEST_CHARACTER && ((bytes[index] ?? 0) & 0xc0) === 0x80)
            index += 1;
        return index;
    }
    append(piece) {
        const { lengthMaximum, multiByte } = this.settings;
        // CMake cuts only at the exact length, so a character across it lets the string grow on.
        const overflows = this.current.length + piece.length > lengthMaximum;
        if (overflows && multiByte === 'valid' && this.current !== '')
            this.finishString();
        this.current += piece;
        if (this.current.length === lengthMaximum)
            this.finishString();
    }
    separate(bytes, index) {
        const byte = bytes[index] ?? 0;
        if (byte === CR)
            return this.takeReturn(bytes, index);
        if (byte >= 0x80)
            this.sawInvalid = true;
        if (byte === LF || this.current !== '' || this.breaksOffAtNewline(bytes, index))
            this.finishString();
    }
    takeReturn(bytes, index) {
        // A file that was converted twice has two before each LF.
        const isBeforeNewline = bytes[index + (bytes[index + 1] === CR ? 2 : 1)] === LF;
        if (!this.settings.returnEndsLine || isBeforeNewline)
            return;
        if (this.settings.newlineConsume)
            this.append('\n');
        else
            this.finishString();
    }
    /** CMake counts the newline that interrupts a UTF-8 sequence twice. */
    breaksOffAtNewline(bytes, index) {
        const { multiByte, newlineConsume } = this.settings;
        if (multiByte !== 'shaped' || newlineConsume || announcedLength(bytes[index] ?? 0) === 0)
            return false;
        return bytes[this.endOfSequence(bytes, index)] === LF;
    }
    finishString() {
        this.isWanted &&= this.sink.add(this.current);
        this.current = '';
    }
}

// EXTERNAL MODULE: ./system/text.js
var system_text = __webpack_require__(93833);
;// CONCATENATED MODULE: ./engines/text/hex-records.js
// Intel Hex and Motorola S-record files: lines of hexadecimal digits that stand for a binary image.

const LONGEST_LINE = 526;
// Each gives the digits of a record's data, which are absent for headers, addresses, counts and ends.
const INTEL = /^:[\da-fA-F]{6}0(?:[01]((?:[\da-fA-F]{2})*)|[2-5](?:[\da-fA-F]{2})*)[\da-fA-F]{2}$/;
const MOTOROLA = /^S(?:(?:1[\da-fA-F]{6}|2[\da-fA-F]{8}|3[\da-fA-F]{10})((?:[\da-fA-F]{2})*)|[05-9](?:[\da-fA-F]{2}){3,})[\da-fA-F]{2}$/;
/** The data in each chunk, ending with undefined at the first line that is no record. */
function* dataOf(chunks, isStrict) {
    let format;
    const convert = (lines) => {
        let digits = '';
        for (const line of lines.map((text) => (isStrict ? text.replace(/\r$/, '') : text.trim()))) {
            if (line === '' && !isStrict)
                continue;
            format ??= line.startsWith(':') ? INTEL : MOTOROLA;
            const record = line.length <= LONGEST_LINE && format.exec(line);
            if (!record)
                return undefined;
            digits += record[1] ?? '';
        }
        return Buffer.from(digits, 'hex');
    };
    let rest = '';
    for (const chunk of chunks) {
        const lines = (rest + chunk.toString('latin1')).split('\n');
        rest = lines.pop() ?? '';
        yield rest.length > 2 * LONGEST_LINE ? undefined : convert(lines);
    }
    const last = convert(rest === '' ? [] : [rest]);
    yield format && last;
}
/**
 * The data of a file that holds nothing but records, in the order of the file, or else undefined. Unless `isStrict`,
 * blank lines and white space around records do no harm. `read` is called twice, so that the data need not be held.
 */
async function hexRecordData(read, isStrict, signal) {
    if (!(await (0,file_source/* everyChunk */.VI)(dataOf(read(), isStrict), signal, (data) => data !== undefined)))
        return undefined;
    return (function* () {
        for (const data of dataOf(read(), isStrict)) {
            if (!data)
                return;
            yield data;
        }
    })();
}

// EXTERNAL MODULE: ./engines/text/transcode.js
var transcode = __webpack_require__(28693);
;// CONCATENATED MODULE: ./engines/text/strings-input.js
// Brings a file in any encoding or hexadecimal format into the bytes that `strings` scans.




/** One byte for each code unit: itself if it is ASCII, which is all that CMake keeps of UTF-16 and UTF-32, or zero. */
function* asciiUnits(chunks, { name, width }) {
    const isLittleEndian = name.endsWith('le');
    for (const chunk of (0,transcode/* wholeUnits */.xF)(chunks, width)) {
        const narrow = Buffer.alloc(Math.ceil(chunk.length / width));
        for (let index = 0; index < chunk.length; index += width) {
            const length = Math.min(width, chunk.length - index);
            const code = !isLittleEndian
                ? chunk.readUIntBE(index, length)
                : length < width
                    ? 0
                    : chunk.readUIntLE(index, width);
            if (code < 0x80)
                narrow[index / width] = code;
        }
        yield narrow;
    }
}
function asCMakeReads(chunks, encoding, limit) {
    if (!encoding)
        return { chunks, multiByte: 'none', limitInput: limit };
    const limitInput = Math.ceil((limit - encoding.markLength) / encoding.width);
    if (encoding.width === 1)
        return { chunks, multiByte: 'shaped', limitInput };
    return { chunks: asciiUnits(chunks, encoding), multiByte: 'none', limitInput };
}
function toUtf8(chunks, encoding) {
    return encoding.name === 'utf-8' ? chunks : (0,transcode/* lenientUtf8 */.$s)(chunks, encoding);
}
async function undecodedInput(source, options, mayConvert, signal) {
    const data = mayConvert ? await hexRecordData(() => source.chunks(0), true, signal) : undefined;
    const mark = (0,system_text/* byteOrderMark */.y2)(source.head);
    const label = options.encoding ?? mark?.encoding;
    const encoding = label === undefined ? undefined : (0,transcode/* encodingOf */.P$)(label, mark?.markLength ?? 0);
    return asCMakeReads(data ?? source.chunks(encoding?.markLength ?? 0), encoding, options.limitInput ?? Infinity);
}
async function decodedInput(source, options, mayConvert, signal) {
    const encoding = (0,transcode/* chooseEncoding */.JE)(source, options.encoding);
    const body = () => source.chunks(encoding.markLength);
    // In a file of records, a declared encoding is that of the data.
    const ofRecords = (0,transcode/* chooseEncoding */.JE)(source, undefined);
    const data = mayConvert ? await hexRecordData(() => toUtf8(body(), ofRecords), false, signal) : undefined;
    const limit = options.limitInput ?? Infinity;
    const chunks = data
        ? toUtf8((0,file_source/* firstBytes */.mI)(data, limit), (0,transcode/* encodingOf */.P$)(options.encoding ?? 'utf-8', 0))
        : toUtf8((0,file_source/* firstBytes */.mI)(body(), limit - encoding.markLength), encoding);
    return { chunks, multiByte: 'valid', limitInput: Infinity };
}
function scanInput(source, options, signal) {
    const mayConvert = !options.noHexConversion && source.size !== undefined;
    return (options.decodes ? decodedInput : undecodedInput)(source, options, mayConvert, signal);
}

;// CONCATENATED MODULE: ./commands/reading/strings.js








const MOST_STRINGS = 10_000_000;
/** Keeps the strings that the options ask for. */
class Selection {
    options;
    kept = [];
    regex;
    lastMatched;
    size = 0;
    constructor(options) {
        this.options = options;
        this.regex = options.regex === undefined ? undefined : (0,regex/* compileRegex */.D)(options.regex);
    }
    add(bytes) {
        const { lengthMinimum = 0, limitOutput = Infinity, limitCount } = this.options;
        if (bytes.length < lengthMinimum || this.regex?.test((0,byte_string/* fromByteString */.q)(bytes)) === false)
            return true;
        // A slice would keep its whole chunk alive, so the few strings that a filter lets through are copied.
        const isFiltered = this.regex !== undefined || lengthMinimum > 1;
        const text = isFiltered ? (0,system_bytes/* textFromBytes */.B4)(Buffer.from(bytes, 'latin1')) : (0,byte_string/* fromByteString */.q)(bytes);
        this.lastMatched = text;
        this.size += bytes.length + 1;
        if (this.size >= limitOutput)
            return false;
        this.checkLength(this.size);
        if (this.kept.push(text) > MOST_STRINGS)
            throw this.tooMuch(`${(0,format/* formatNumber */.ZV)(MOST_STRINGS)} strings`);
        return this.kept.length !== limitCount;
    }
    checkLength(length) {
        if (length > file_source/* LARGEST_VALUE */.bj)
            throw this.tooMuch((0,format/* formatSize */.Xq)(file_source/* LARGEST_VALUE */.bj));
    }
    outputs() {
        const captures = this.lastMatched === undefined ? undefined : this.regex?.exec(this.lastMatched);
        return { strings: this.kept, count: this.kept.length, matches: captures?.map((text) => text ?? '') ?? [] };
    }
    tooMuch(limit) {
        return new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `the text in "${this.options.path.name}" is beyond the limit of ${limit}`, {
            hint: 'Narrow it with regex, length-maximum, limit-count or limit-input.',
        });
    }
}
async function run(options, context) {
    const selection = new Selection(options);
    await (0,file_source/* withFileSource */.ij)(options.path, async (source) => {
        const { chunks, ...input } = await scanInput(source, options, context.signal);
        const lengthMaximum = options.lengthMaximum || Infinity;
        const scanner = new StringScanner({ ...input, newlineConsume: options.newlineConsume, returnEndsLine: options.decodes, lengthMaximum }, selection);
        await (0,file_source/* everyChunk */.VI)(chunks, context.signal, (chunk) => scanner.write(chunk));
        scanner.end();
        // `limit-input` may itself have cut a character.
        if (options.advises && options.limitInput === undefined && scanner.looksLikeLegacyText) {
            context.log.warning(`${source.name} has bytes that are not UTF-8, which were left out. If it is text, set encoding.`);
        }
    });
    return selection.outputs();
}


/***/ }),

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