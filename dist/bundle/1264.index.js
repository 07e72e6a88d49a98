"use strict";
exports.id = 1264;
exports.ids = [1264];
exports.modules = {

/***/ 51264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergeMatches: () => (/* binding */ mergeMatches),
  runGlob: () => (/* binding */ runGlob),
  runGlobRecurse: () => (/* binding */ runGlobRecurse)
});

// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./engines/cmake/comparable-path.js
var comparable_path = __webpack_require__(86828);
// EXTERNAL MODULE: ./engines/cmake/glob-syntax.js
var glob_syntax = __webpack_require__(68738);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/list-directory.js
var list_directory = __webpack_require__(12380);
;// CONCATENATED MODULE: ./engines/glob/cmake-walk.js
// Walks directories as CMake's GLOB and GLOB_RECURSE do.




class GlobWalk {
    settings;
    context;
    found = [];
    /** The directories from which a link was followed to get here. Leaving one of them twice would be a cycle. */
    departures = new Set();
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    async search({ base, prefix, levels: [matches, ...deeper] }) {
        if (!matches)
            return;
        if (deeper.length === 0 && this.settings.recurse)
            return this.descend(base, prefix, matches);
        for (const child of await this.list(base)) {
            const { name } = child;
            if (!matches(name))
                continue;
            if (deeper.length === 0) {
                if (this.settings.listDirectories || !isDirectory(base, child))
                    this.add(prefix, name);
            }
            else if (isDirectory(base, child)) {
                await this.search({ base: `${base}${name}/`, prefix: `${prefix}${name}/`, levels: deeper });
            }
        }
    }
    async descend(base, prefix, matches) {
        for (const child of await this.list(base)) {
            if (child.type === 'directory')
                await this.enter(base, prefix, child.name, matches);
            else if (this.settings.followSymlinks && isDirectory(base, child))
                await this.follow(base, prefix, child.name, matches);
            else if (matches(child.name))
                this.add(prefix, child.name);
        }
    }
    enter(base, prefix, name, matches) {
        if (this.settings.listDirectories)
            this.add(prefix, name);
        return this.descend(`${base}${name}/`, `${prefix}${name}/`, matches);
    }
    async follow(base, prefix, name, matches) {
        const here = (0,entries/* targetAt */.to)(base)?.identity;
        if (this.departures.has(here))
            return this.context.log.warning(`"${base}${name}" is left out: links form a cycle.`);
        this.departures.add(here);
        await this.enter(base, prefix, name, matches);
        this.departures.delete(here);
    }
    /** `+` would keep both parts alive beside the whole, which doubles the memory of a long list. */
    add(prefix, name) {
        this.found.push([prefix, name].join(''));
    }
    async list(directory) {
        try {
            return await (0,list_directory/* childrenOf */.LU)(directory, this.context.signal);
        }
        catch (error) {
            (0,cancellation/* throwIfAborted */.Te)(this.context.signal);
            if (!(0,entries/* isAbsence */.Md)(error))
                this.context.log.warning(`${(0,system_errors/* messageOf */.bD)(error)}. Its content is left out.`);
            return [];
        }
    }
}
/** A link whose target may not be looked at counts as a file. */
function isDirectory(base, { name, type }) {
    try {
        return (type === 'symlink' ? (0,entries/* targetAt */.to)(base + name)?.type : type) === 'directory';
    }
    catch {
        return false;
    }
}
/** The matches, in no particular order. A directory that cannot be listed is a warning. */
async function walkGlob(search, settings, context) {
    const walk = new GlobWalk(settings, context);
    await walk.search(search);
    return walk.found;
}

// EXTERNAL MODULE: ./engines/glob/pattern-advice.js
var pattern_advice = __webpack_require__(86034);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/paths/relative.js
var paths_relative = __webpack_require__(47175);
// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
;// CONCATENATED MODULE: ./commands/filesystem/glob.js









function levelMatcher(level, { failsOnBadPattern }, { platform, log }) {
    try {
        return (0,glob_syntax/* nameMatcher */.MH)(level, (0,spelling/* ignoresCase */.cJ)(platform));
    }
    catch (error) {
        if (failsOnBadPattern)
            throw error;
        log.warning(`${(0,system_errors/* messageOf */.bD)(error)}. It matches nothing.`);
        return () => false;
    }
}
/** Neither the working directory nor the home directory is read as a pattern, whatever its name holds. */
function splitPattern({ name, expanded }, options, context) {
    const pattern = (0,spelling/* slashed */.df)(name === '~' ? expanded : name, context.platform);
    // The `?` of `\\?\C:\` is no wildcard.
    const [, device = '', rest = ''] = /^(\/\/\?\/(?=\w:|UNC\/))?(.*)$/s.exec(pattern) ?? [];
    const { base, levels } = (0,glob_syntax/* splitGlob */.VK)(rest);
    return {
        start: context.resolvePath(device + base).expanded,
        levels: levels.map((level) => levelMatcher(level, options, context)),
    };
}
async function find({ start, levels }, relative, settings, context) {
    const base = relative === undefined ? (0,spelling/* fullPath */.jS)(start, context) : (0,spelling/* withFinalSlash */.oX)((0,comparable_path/* comparablePath */.c)(start, relative, context));
    const search = { base, prefix: base, levels };
    if (relative === undefined)
        return walkGlob(search, settings, context);
    const origin = (0,comparable_path/* comparablePath */.c)(relative, start, context);
    const { platform } = context;
    const way = (0,paths_relative/* relativePath */.iZ)(origin, search.base, platform);
    if (way === '' || !(0,paths_relative/* isWithin */.UO)(origin, search.base, platform)) {
        return walkGlob({ ...search, prefix: way && (0,spelling/* withFinalSlash */.oX)(way) }, settings, context);
    }
    // The origin is among what is searched, so the matches have no prefix in common.
    return (await walkGlob(search, settings, context)).map((match) => (0,paths_relative/* relativePath */.iZ)(origin, match, platform));
}
/** Joins lists into one that is sorted by byte and has no item twice. */
function mergeMatches(lists) {
    const [only] = lists;
    if (only && lists.length === 1)
        return (0,bytes/* sortByBytes */.n2)(only);
    return (0,bytes/* sortByBytes */.n2)(lists.flat()).filter((match, index, sorted) => match !== sorted[index - 1]);
}
/** Users keep this in cache keys, so the bytes that are hashed must never change. */
async function fingerprintOf(paths) {
    const hash = (await __webpack_require__.e(/* import() */ 54).then(__webpack_require__.bind(__webpack_require__, 54))).startHash('SHA256');
    for (const match of paths)
        hash.update((0,bytes/* bytesFromText */.FJ)(`${match}\0`));
    return hash.digest('hex');
}
/** So that the next command does not take a file of such a name for the home directory or a stream. */
function asLiteral(match) {
    return /^(?:~$|~[^/]*\/|-$)/.test(match) ? `./${match}` : match;
}
const OTHER_DIALECTS = [
    [/\*\*/, '** is * here. glob-recurse with src/*.c finds the files at every depth of src.'],
    [pattern_advice/* BRACES */.hc, pattern_advice/* ADVICE_ON_BRACES */.qI],
    [/^!/, 'There are no exclusions: ! is a part of the name.'],
];
function warnOfOtherDialects(patterns, { log }) {
    for (const [sign, advice] of OTHER_DIALECTS) {
        const { name } = patterns.find((pattern) => sign.test(pattern.name)) ?? {};
        if (name !== undefined)
            log.warning(`The pattern ${(0,format/* quote */.hD)(name)} is read as CMake reads it. ${advice}`);
    }
}
async function list(options, settings, context) {
    const origin = options.relative?.name
        ? (0,comparable_path/* endOfWay */.I)('RELATIVE', options.relative, options.needsAbsolute, context)
        : undefined;
    if (options.advises)
        warnOfOtherDialects(options.patterns, context);
    const lists = [];
    for (const search of options.patterns.map((pattern) => splitPattern(pattern, options, context))) {
        lists.push(await find(search, origin, settings, context));
    }
    const paths = mergeMatches(lists);
    const fingerprint = options.configureDepends ? await fingerprintOf(paths) : undefined;
    return {
        paths: origin && options.marksLiteralNames ? paths.map(asLiteral) : paths,
        count: paths.length,
        fingerprint,
    };
}
function runGlob(options, context) {
    return list(options, { ...options, recurse: false, followSymlinks: false }, context);
}
function runGlobRecurse(options, context) {
    return list(options, { ...options, recurse: true }, context);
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

/***/ 86828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ endOfWay),
/* harmony export */   c: () => (/* binding */ comparablePath)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _system_paths_home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84356);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28683);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89185);





/** With `/` for `\`, and `~` expanded. CMake takes only an absolute one. */
function endOfWay(label, { name: written, expanded }, needsAbsolute, context) {
    const name = (0,_system_paths_home_js__WEBPACK_IMPORTED_MODULE_2__/* .expandTilde */ .X)(expanded.replaceAll('\\', '/'), context);
    if (!needsAbsolute || (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolute */ .oP)(name, context.platform))
        return name;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${label} is ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}: expected an absolute path`, {
        hint: 'Start it with ${CMAKE_CURRENT_SOURCE_DIR}.',
    });
}
/** Makes an end absolute. If only the other is relative, it is spelled as the working directory is. */
function comparablePath(end, other, context) {
    const isAlone = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolute */ .oP)(end, context.platform) && !(0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolute */ .oP)(other, context.platform);
    return (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .fullPath */ .jS)(isAlone ? (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfTree */ .J2)(context.resolvePath(end), context) : end, context);
}


/***/ }),

/***/ 68738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   VK: () => (/* binding */ splitGlob),
/* harmony export */   re: () => (/* binding */ tailMatcher)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12582);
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

/***/ 86034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ warnOfPatterns),
/* harmony export */   IJ: () => (/* binding */ patternHint),
/* harmony export */   hc: () => (/* binding */ BRACES),
/* harmony export */   lX: () => (/* binding */ noMatch),
/* harmony export */   qI: () => (/* binding */ ADVICE_ON_BRACES)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const MOST_WARNINGS = 10;
const BRACES = /\{[^{}]*,[^{}]*\}/;
const ADVICE_ON_BRACES = 'Braces are not expanded: write a pattern for each alternative.';
/** For the habits from other dialects that @actions/glob takes literally. */
function patternHint(pattern) {
    if (BRACES.test(pattern))
        return ADVICE_ON_BRACES;
    if (/\*\*[^*/\\]/.test(pattern))
        return '** goes into directories only as a name of its own: write **/*.js, not **.js.';
    return undefined;
}
function noMatch(patterns, { directory }, advice) {
    const hint = [...new Set(patterns.flatMap((pattern) => patternHint(pattern) ?? [])), advice].join(' ');
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NO_MATCH', `no file in "${directory}" matches ${patterns.map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD).join(', ')}`, { hint });
}
/** An exclusion that matches nothing is ordinary, and so is any such pattern unless `expectsMatches`. */
function warnOfPatterns(patterns, expectsMatches, log) {
    const warnings = patterns.flatMap(({ line, hasMatched }) => {
        const hint = patternHint(line);
        if (hasMatched)
            return hint?.startsWith('**') ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} may match less than it is meant to. ${hint}` : [];
        const isExpected = expectsMatches && !line.startsWith('!');
        return hint || isExpected ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} matches nothing.${hint ? ` ${hint}` : ''}` : [];
    });
    for (const warning of warnings.slice(0, MOST_WARNINGS))
        log.warning(warning);
    if (warnings.length > MOST_WARNINGS)
        log.warning(`So it is with ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(warnings.length - MOST_WARNINGS, 'more pattern')}.`);
}


/***/ })

};
;