"use strict";
exports.id = 9657;
exports.ids = [9657];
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

/***/ 5986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   VK: () => (/* binding */ splitGlob),
/* harmony export */   re: () => (/* binding */ tailMatcher)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6383);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1335);
// CMake's wildcards: `*`, `?` for one byte, and `[...]`, negated by `!` or `^`. A backslash escapes nothing.



// A `]` that comes first is a member, and a `[` that is never closed is a plain character.
const TOKEN = /\*+|\?|\[(?:[!^]|(?![!^]))[^][^\]]*\]|[^\w/\u0080-\uffff]/g;
const PLAIN_ENDING = /^\*([^*?[\ud800-\udfff]*)$/;
const MOST_STARS_TO_BACKTRACK = 3;
function tokenAsRegex(token) {
    if (token.startsWith('*'))
        return '[^/]*';
    if (token === '?')
        return '[^/]';
    return token.length > 1 ? token.replace(/^\[!/, '[^') : `\\${token}`;
}
function compile(pattern, start) {
    try {
        const regex = (0,_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .compileRegex */ .D)(`${start}${pattern.replace(TOKEN, tokenAsRegex)}$`);
        // `test` is faster, but may try every way to share a name among the stars.
        const hasManyStars = pattern.split(/\*+/).length - 1 > MOST_STARS_TO_BACKTRACK;
        return hasManyStars ? (text) => regex.exec(text) !== undefined : (text) => regex.test(text);
    }
    catch (cause) {
        const reason = cause instanceof Error ? cause.message.split(': ').at(-1) : String(cause);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_PATTERN', `the pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} cannot be compiled: ${reason}`, {
            cause,
        });
    }
}
function foldingCase(pattern, ignoreCase, build) {
    if (!ignoreCase)
        return build(pattern);
    const matches = build(pattern.toLowerCase());
    return (text) => matches(text.toLowerCase());
}
/** Matches a whole name, which holds no `/`. Throws INVALID_PATTERN. */
function nameMatcher(pattern, ignoreCase) {
    return foldingCase(pattern, ignoreCase, (folded) => {
        const [, ending] = PLAIN_ENDING.exec(folded) ?? [];
        return ending === undefined ? compile(folded, '^') : (name) => name.endsWith(ending);
    });
}
/** Matches the last components of a path, each as a whole. Throws INVALID_PATTERN. */
function tailMatcher(pattern, ignoreCase) {
    return foldingCase(pattern, ignoreCase, (folded) => compile(folded, '/'));
}
function splitGlob(pattern) {
    const wildcard = pattern.search(/(?<!\\)[*?[]/);
    const start = pattern.lastIndexOf('/', wildcard < 0 ? Infinity : wildcard) + 1;
    return { base: pattern.slice(0, start), levels: pattern.slice(start).split('/').filter(Boolean) };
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

/***/ 3757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withoutFinalSlash),
/* harmony export */   Uf: () => (/* binding */ splitPath),
/* harmony export */   cJ: () => (/* binding */ ignoresCase),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   jS: () => (/* binding */ fullPath),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   oX: () => (/* binding */ withFinalSlash),
/* harmony export */   yS: () => (/* binding */ isSameName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// How CMake spells paths: with `/` on every system. Nothing here looks at the disk.

/** Whether CMake compares names without regard to letter case on this system. */
function ignoresCase(platform) {
    return platform === 'win32' || platform === 'darwin';
}
function isSameName(left, right, platform) {
    if (!ignoresCase(platform))
        return left === right;
    return left.normalize().toLowerCase() === right.normalize().toLowerCase();
}
/** Outside Windows, a backslash is a part of a name and stays. */
function slashed(native, platform) {
    return platform === 'win32' ? native.replaceAll('\\', '/') : native;
}
function isAbsolute(name, platform) {
    return (platform === 'win32' ? /^(?:[a-z]:|[\\/])/i : /^\//).test(name);
}
function withFinalSlash(directory) {
    return directory.endsWith('/') ? directory : `${directory}/`;
}
/** A root keeps its slash. */
function withoutFinalSlash(name, platform) {
    const isSeparator = (character) => character === '/' || (platform === 'win32' && character === '\\');
    const shortest = platform === 'win32' && name[1] === ':' ? 3 : 1;
    let end = name.length;
    while (end > shortest && isSeparator(name.charAt(end - 1)))
        end -= 1;
    return name.slice(0, end);
}
/** Makes a path absolute and tidies nothing: CMake shows `.`, `..` and `//` in results and to rules as written. */
function fullPath(name, { directory, platform }) {
    if (!isAbsolute(name, platform))
        return withFinalSlash(slashed(directory, platform)) + slashed(name, platform);
    // `\a` and `C:a` each lack a part that the working directory gives.
    const [partial] = platform === 'win32' ? (/^(?:[\\/](?![\\/])|[a-z]:(?![\\/]))/i.exec(name) ?? []) : [];
    if (partial === undefined)
        return slashed(name, platform);
    const start = slashed(node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, partial), platform);
    return withFinalSlash(start) + slashed(name.slice(partial.length), platform);
}
/** Takes an absolute path apart, and resolves `.` and `..` by the text alone. */
function splitPath(absolute, platform) {
    const text = platform === 'win32'
        ? slashed(absolute, platform).replace(/^\/\/[?.]\/(?:(UNC\/)|(?=[a-z]:))/i, (_, share) => (share ? '//' : ''))
        : absolute;
    const [root = ''] = (platform === 'win32' ? /^(?:[a-z]:|\/\/[^/]+(?:\/+[^/]+)?|\/)/i : /^\/\/?/).exec(text) ?? [];
    const names = [];
    for (const name of text.slice(root.length).split('/')) {
        if (name === '..')
            names.pop();
        else if (name !== '' && name !== '.')
            names.push(name);
    }
    return { root: withFinalSlash(root.replace(/(?<=[^/])\/+/, '/')), names };
}


/***/ })

};
;