/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 8829:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  tn: () => (/* binding */ commandsTaking),
  Q4: () => (/* binding */ foreignOption),
  yV: () => (/* binding */ loadCommand)
});

// EXTERNAL MODULE: ./core/command.js
var core_command = __nccwpck_require__(32699);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __nccwpck_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __nccwpck_require__(66383);
// EXTERNAL MODULE: ./core/names.js
var core_names = __nccwpck_require__(37142);
;// CONCATENATED MODULE: ./commands/loaders.generated.js
const LOADERS = {
    'archive-create': async () => (await __nccwpck_require__.e(/* import() */ 8911).then(__nccwpck_require__.bind(__nccwpck_require__, 38911))).archiveCreate,
    'archive-extract': async () => (await __nccwpck_require__.e(/* import() */ 1940).then(__nccwpck_require__.bind(__nccwpck_require__, 81940))).archiveExtract,
    'get-runtime-dependencies': async () => (await __nccwpck_require__.e(/* import() */ 6787).then(__nccwpck_require__.bind(__nccwpck_require__, 46787))).getRuntimeDependencies,
    chmod: async () => (await __nccwpck_require__.e(/* import() */ 9325).then(__nccwpck_require__.bind(__nccwpck_require__, 69325))).chmod,
    'chmod-recurse': async () => (await __nccwpck_require__.e(/* import() */ 9325).then(__nccwpck_require__.bind(__nccwpck_require__, 69325))).chmodRecurse,
    'copy-file': async () => (await __nccwpck_require__.e(/* import() */ 810).then(__nccwpck_require__.bind(__nccwpck_require__, 80810))).copyFile,
    copy: async () => (await __nccwpck_require__.e(/* import() */ 345).then(__nccwpck_require__.bind(__nccwpck_require__, 20345))).copy,
    install: async () => (await __nccwpck_require__.e(/* import() */ 345).then(__nccwpck_require__.bind(__nccwpck_require__, 20345))).install,
    'create-link': async () => (await __nccwpck_require__.e(/* import() */ 7671).then(__nccwpck_require__.bind(__nccwpck_require__, 97671))).createLink,
    glob: async () => (await __nccwpck_require__.e(/* import() */ 4302).then(__nccwpck_require__.bind(__nccwpck_require__, 94302))).glob,
    'glob-recurse': async () => (await __nccwpck_require__.e(/* import() */ 4302).then(__nccwpck_require__.bind(__nccwpck_require__, 94302))).globRecurse,
    'make-directory': async () => (await __nccwpck_require__.e(/* import() */ 2688).then(__nccwpck_require__.bind(__nccwpck_require__, 2688))).makeDirectory,
    'read-symlink': async () => (await __nccwpck_require__.e(/* import() */ 686).then(__nccwpck_require__.bind(__nccwpck_require__, 40686))).readSymlink,
    remove: async () => (await __nccwpck_require__.e(/* import() */ 7008).then(__nccwpck_require__.bind(__nccwpck_require__, 37008))).remove,
    'remove-recurse': async () => (await __nccwpck_require__.e(/* import() */ 7008).then(__nccwpck_require__.bind(__nccwpck_require__, 37008))).removeRecurse,
    rename: async () => (await __nccwpck_require__.e(/* import() */ 4462).then(__nccwpck_require__.bind(__nccwpck_require__, 94462))).rename,
    size: async () => (await __nccwpck_require__.e(/* import() */ 4213).then(__nccwpck_require__.bind(__nccwpck_require__, 74213))).size,
    'cache-key': async () => (await __nccwpck_require__.e(/* import() */ 3307).then(__nccwpck_require__.bind(__nccwpck_require__, 83307))).cacheKey,
    'checksums-create': async () => (await __nccwpck_require__.e(/* import() */ 2143).then(__nccwpck_require__.bind(__nccwpck_require__, 62143))).checksumsCreate,
    'checksums-verify': async () => (await __nccwpck_require__.e(/* import() */ 2143).then(__nccwpck_require__.bind(__nccwpck_require__, 62143))).checksumsVerify,
    lock: async () => (await __nccwpck_require__.e(/* import() */ 8985).then(__nccwpck_require__.bind(__nccwpck_require__, 8985))).lock,
    'to-cmake-path': async () => (await __nccwpck_require__.e(/* import() */ 348).then(__nccwpck_require__.bind(__nccwpck_require__, 60348))).toCmakePath,
    'to-native-path': async () => (await __nccwpck_require__.e(/* import() */ 348).then(__nccwpck_require__.bind(__nccwpck_require__, 60348))).toNativePath,
    'real-path': async () => (await __nccwpck_require__.e(/* import() */ 4267).then(__nccwpck_require__.bind(__nccwpck_require__, 54267))).realPath,
    'relative-path': async () => (await __nccwpck_require__.e(/* import() */ 5787).then(__nccwpck_require__.bind(__nccwpck_require__, 15787))).relativePath,
    hash: async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).hash,
    md5: async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).md5,
    sha1: async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha1,
    sha224: async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha224,
    sha256: async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha256,
    sha384: async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha384,
    'sha3-224': async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha3_224,
    'sha3-256': async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha3_256,
    'sha3-384': async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha3_384,
    'sha3-512': async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha3_512,
    sha512: async () => (await __nccwpck_require__.e(/* import() */ 3921).then(__nccwpck_require__.bind(__nccwpck_require__, 83921))).sha512,
    read: async () => (await __nccwpck_require__.e(/* import() */ 4061).then(__nccwpck_require__.bind(__nccwpck_require__, 74061))).read,
    strings: async () => (await __nccwpck_require__.e(/* import() */ 6129).then(__nccwpck_require__.bind(__nccwpck_require__, 16129))).strings,
    timestamp: async () => (await __nccwpck_require__.e(/* import() */ 9311).then(__nccwpck_require__.bind(__nccwpck_require__, 99311))).timestamp,
    pin: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(4732), __nccwpck_require__.e(9959)]).then(__nccwpck_require__.bind(__nccwpck_require__, 69959))).pin,
    setup: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(4732), __nccwpck_require__.e(9959)]).then(__nccwpck_require__.bind(__nccwpck_require__, 69959))).setup,
    download: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(4732), __nccwpck_require__.e(1812)]).then(__nccwpck_require__.bind(__nccwpck_require__, 31812))).download,
    upload: async () => (await __nccwpck_require__.e(/* import() */ 8961).then(__nccwpck_require__.bind(__nccwpck_require__, 38961))).upload,
    configure: async () => (await __nccwpck_require__.e(/* import() */ 5595).then(__nccwpck_require__.bind(__nccwpck_require__, 85595))).configure,
    generate: async () => (await __nccwpck_require__.e(/* import() */ 3870).then(__nccwpck_require__.bind(__nccwpck_require__, 23870))).generate,
    touch: async () => (await __nccwpck_require__.e(/* import() */ 3768).then(__nccwpck_require__.bind(__nccwpck_require__, 63768))).touch,
    'touch-nocreate': async () => (await __nccwpck_require__.e(/* import() */ 3768).then(__nccwpck_require__.bind(__nccwpck_require__, 63768))).touchNocreate,
    append: async () => (await __nccwpck_require__.e(/* import() */ 4884).then(__nccwpck_require__.bind(__nccwpck_require__, 24884))).append,
    write: async () => (await __nccwpck_require__.e(/* import() */ 4884).then(__nccwpck_require__.bind(__nccwpck_require__, 24884))).write,
};

;// CONCATENATED MODULE: ./commands/lookup.js
// Compiling all descriptors would be a third of a short run, so each loads alone. Only errors and help need them all.





/** Ignores letter case, `_` and `-`. `others` are further names that the front end knows. */
function loadCommand(name, others = []) {
    const [, load] = Object.entries(LOADERS).find(([known]) => (0,core_names/* looseName */._V)(known) === (0,core_names/* looseName */._V)(name)) ?? [];
    if (load)
        return load();
    const names = [...Object.keys(LOADERS), ...others];
    const hint = (0,core_names/* suggest */.ZA)(name, names, `The commands are ${names.join(', ')}.`);
    throw new errors/* FileStepError */.fV('UNKNOWN_COMMAND', `unknown command ${(0,format/* quote */.hD)(name)}`, { hint });
}
/** The names of the commands that take an option, which is given in kebab case. */
async function commandsTaking(option) {
    const { COMMANDS } = await Promise.all(/* import() */[__nccwpck_require__.e(4732), __nccwpck_require__.e(4911)]).then(__nccwpck_require__.bind(__nccwpck_require__, 14911));
    const takers = COMMANDS.filter((command) => Object.keys((0,core_command/* allOptions */.AM)(command)).map(core_names/* kebabCase */.kW).includes(option));
    return takers.map(({ name }) => name);
}
/** The error for an option that a command does not take. `known` are those it does; `prefix` is the CLI's `--`. */
async function foreignOption(name, command, known, prefix = '') {
    const takers = await commandsTaking(name);
    const written = known.map((option) => prefix + option);
    const hint = (0,core_names/* suggest */.ZA)(prefix + name, written, `It takes ${written.join(', ')}.`);
    const message = takers.length > 0
        ? `${(0,format/* quote */.hD)(prefix + name)} belongs to other commands: ${(0,format/* joinWords */.yZ)(takers, 'and')}`
        : `unknown option ${(0,format/* quote */.hD)(prefix + name)}`;
    return new errors/* FileStepError */.fV('UNKNOWN_OPTION', message, { hint, command: command.name });
}


/***/ }),

/***/ 73515:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ checkpoint),
/* harmony export */   Te: () => (/* binding */ throwIfAborted),
/* harmony export */   Wh: () => (/* binding */ unlessAborted),
/* harmony export */   yb: () => (/* binding */ paced)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41740);
// Synchronous file calls are several times faster than the others, but no signal or timer is heard during them. So
// what all long work goes through lets the event loop run: listing, reading, writing, and `paced` for a list of items.

const SLICE_MS = 50;
let sliceStart = Date.now();
function throwIfAborted(signal) {
    if (signal.aborted)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ABORTED', 'cancelled', { cause: signal.reason, fatal: true });
}
async function pause(signal) {
    // The first turn may begin after the loop has looked for signals.
    for (let turn = 0; turn < 2; turn += 1)
        await new Promise((resolve) => setImmediate(resolve));
    sliceStart = Date.now();
    throwIfAborted(signal);
}
/** Await it. It lets the event loop run if that is due, and throws once the work is cancelled. */
function checkpoint(signal) {
    return Date.now() - sliceStart >= SLICE_MS ? pause(signal) : throwIfAborted(signal);
}
/** The items, with a checkpoint before each. */
async function* paced(items, signal) {
    for (const item of items) {
        await checkpoint(signal);
        yield item;
    }
}
/** Stops waiting for work that cannot itself be cancelled. */
async function unlessAborted(work, signal) {
    let leave = () => { };
    const left = new Promise((resolve) => signal.addEventListener('abort', (leave = () => resolve())));
    try {
        await Promise.race([work, signal.aborted || left]);
        throwIfAborted(signal);
        return await work;
    }
    finally {
        signal.removeEventListener('abort', leave);
    }
}


/***/ }),

/***/ 32699:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A$: () => (/* binding */ COMMON_RULES),
/* harmony export */   AM: () => (/* binding */ allOptions),
/* harmony export */   DT: () => (/* binding */ COMMON_OPTIONS),
/* harmony export */   Mr: () => (/* binding */ RESULT),
/* harmony export */   NB: () => (/* binding */ defineCommand)
/* harmony export */ });
/* unused harmony export PATHS_FROM */
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(63024);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(85840);


function defineCommand(descriptor) {
    return descriptor;
}
const COMMON_OPTIONS = {
    workingDirectory: (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .path */ .Ae)({
        help: 'Directory that relative paths start at.',
        warnsIfEmpty: 'relative paths start at the workspace',
    }),
    failOnError: (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM)({ default: true, help: 'With false, a failure only sets `result`. Wrong usage still fails.' }),
};
const COMMON_RULES = { advises: true };
const PATHS_FROM = (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .path */ .Ae)({
    stream: 'input',
    help: 'File that holds more `paths`: one a line, a JSON array, or the `outputs-file` of an earlier step. In the CLI, `-` is standard input.',
});
const RESULT = _outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.text('`0`, or the error message.');
/** A command's own options, then those that all commands share. */
function allOptions({ options }) {
    return { ...options, ...('paths' in options && { pathsFrom: PATHS_FROM }), ...COMMON_OPTIONS };
}


/***/ }),

/***/ 41740:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fV: () => (/* binding */ FileStepError),
  Wk: () => (/* binding */ formatError),
  j$: () => (/* binding */ formatLocation)
});

;// CONCATENATED MODULE: ./core/error-codes.js
/** Faults in how a command was called. They are never softened by `fail-on-error`, and the CLI exits with 2. */
const USAGE_CODES = {
    UNKNOWN_COMMAND: 'No command has this name.',
    UNKNOWN_OPTION: 'The command does not take this input, option or keyword.',
    MISSING_OPTION: 'A required input is not set.',
    INVALID_OPTION: 'A value is not in the expected form.',
    CONFLICTING_OPTIONS: 'Inputs were given that exclude each other.',
    SCRIPT_SYNTAX: 'A script cannot be parsed.',
    SCRIPT_UNSUPPORTED: 'A script uses a CMake command that filestep does not have, such as `execute_process`.',
    INVALID_TOOLS_FILE: 'The list of tools for `setup` or `pin` is malformed.',
};
const FAILURE_CODES = {
    SCRIPT_FAILED: 'A script called `message(FATAL_ERROR)`, `message(SEND_ERROR)`, or `cmake_language(EXIT)` with a status other than 0.',
    INVALID_PATTERN: 'A glob pattern or regular expression cannot be compiled.',
    INVALID_TEMPLATE: 'A template holds a malformed variable reference.',
    INVALID_EXPRESSION: 'A generator expression, condition or calculation is malformed, or `list()`, `string()` and the like cannot do what was asked.',
    INVALID_TEXT: 'A text file is not valid in its encoding.',
    OUTPUT_CONFLICT: 'One generated file was given different contents.',
    OUTPUT_TOO_LARGE: 'A value does not fit in a step output. Set `outputs-file`.',
    LIMIT_EXCEEDED: 'An input is beyond a stated limit of size, count or depth.',
    NOT_FOUND: 'A file or directory does not exist.',
    NO_MATCH: 'A pattern matched nothing.',
    AMBIGUOUS_MATCH: 'A pattern that has to match one program or asset matched several.',
    ALREADY_EXISTS: 'Something is in the way, and replacing it would lose data.',
    IS_DIRECTORY: 'A directory was given where a file is needed.',
    NOT_DIRECTORY: 'A file was given where a directory is needed.',
    NOT_SYMLINK: 'The path is not a symbolic link.',
    PERMISSION_DENIED: 'The system refused access.',
    DISK_FULL: 'The disk or the quota is full.',
    FILE_CHANGED: 'A file changed while it was read.',
    PROTECTED_PATH: 'The operation would destroy the root, home or working directory, or its own source.',
    IO_ERROR: 'Any other failure that the system reported.',
    HASH_MISMATCH: 'Content does not have the expected digest.',
    CHECKSUM_LIST: 'A checksum list is unreadable, lacks the entry, or contradicts itself.',
    NOT_PINNED: 'A download has no digest to be checked against, and `require-pin` demands one.',
    STALE_LOCK: '`filestep.lock` was written for other tools, versions or platforms than are now listed.',
    INVALID_LOCK: '`filestep.lock` is malformed, or of a newer format.',
    INVALID_URL: 'A URL is malformed or has a scheme that is not supported.',
    HTTP_ERROR: 'The server answered with a status of 400 or above.',
    NETWORK_ERROR: 'A connection failed, or ended before the transfer did.',
    TLS_ERROR: 'The certificate is not trusted, or no TLS version could be agreed.',
    REDIRECT_ERROR: 'Redirects loop, or lead from https to a weaker scheme.',
    RANGE_ERROR: 'The server cannot give the requested range.',
    INVALID_NETRC: 'A netrc file is missing or malformed.',
    TIMEOUT: 'A transfer or a lock took longer than allowed.',
    NOT_ARCHIVE: 'The input is in no known archive or compression format.',
    ARCHIVE_DAMAGED: 'An archive is cut short or fails a checksum.',
    ARCHIVE_ENCRYPTED: 'An archive is encrypted.',
    UNSAFE_ENTRY: 'An archive entry would land outside the destination or on another entry.',
    LOCK_FAILED: 'A lock cannot be taken or released.',
    INVALID_BINARY: 'A program or library is cut short or malformed.',
    UNRESOLVED_DEPENDENCY: 'A library that a binary needs was not found.',
    CONFLICTING_DEPENDENCY: 'Two different libraries have the same name.',
    UNSUPPORTED: 'This system or format cannot do what was asked.',
    ABORTED: 'The step was cancelled.',
    INTERNAL: 'A fault in filestep itself. Please report it.',
};

;// CONCATENATED MODULE: ./core/errors.js

/** Every failure that filestep reports. The message names the thing and the cause, the hint the way out. */
class FileStepError extends Error {
    name = 'FileStepError';
    code;
    hint;
    outputs;
    fatal;
    location;
    calls;
    command;
    constructor(code, message, details = {}) {
        super(message, details.cause === undefined ? undefined : { cause: details.cause });
        this.code = code;
        this.hint = details.hint;
        this.outputs = details.outputs;
        this.fatal = details.fatal;
        this.location = details.location;
        this.calls = details.calls ?? [];
        this.command = details.command;
    }
    get isUsage() {
        return this.code in USAGE_CODES;
    }
    /** A copy with more details or another message, and the stack of the original. */
    with(changes) {
        const { hint, cause, outputs, fatal, location, calls, command } = this;
        const message = changes.message ?? this.message;
        const details = { hint, cause, outputs, fatal, location, calls, command, ...changes };
        const copy = new FileStepError(this.code, message, details);
        copy.stack = this.stack?.replace(this.message, () => message);
        return copy;
    }
}
function formatLocation({ file, line, column }) {
    return `${file ?? 'script'}:${line}:${column}`;
}
const CALLS_AT_EACH_END = 10;
function formatCalls(calls) {
    const lines = calls.map(({ name, location }) => `  in ${name}(), called at ${formatLocation(location)}`);
    const hidden = lines.length - 2 * CALLS_AT_EACH_END;
    return hidden > 1 ? lines.toSpliced(CALLS_AT_EACH_END, hidden, `  ... ${hidden} more calls`) : lines;
}
/** The text that a person sees: place, command, cause and code on the first line, then the calls and the hint. */
function formatError(error) {
    const [first, ...rest] = error.message.split('\n');
    const heading = [error.location && formatLocation(error.location), error.command, `${first} (${error.code})`];
    return [
        heading.filter(Boolean).join(': '),
        ...rest,
        ...formatCalls(error.calls),
        ...(error.hint ? [error.hint] : []),
    ].join('\n');
}


/***/ }),

/***/ 66383:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   Xq: () => (/* binding */ formatSize),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   j9: () => (/* binding */ GIB),
/* harmony export */   nH: () => (/* binding */ KIB),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   yZ: () => (/* binding */ joinWords)
/* harmony export */ });
const KIB = 1024;
const MIB = 1024 * KIB;
const GIB = 1024 * MIB;
const UNITS = ['KiB', 'MiB', 'GiB', 'TiB'];
const LONGEST_QUOTE = 200;
/** `1204` as `1,204`. Not through Intl, which takes longer to load than most commands take to run. */
function formatNumber(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
/** `1 file`, `2 files`. */
function countOf(count, singular, plural = `${singular}s`) {
    return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}
function formatSize(bytes) {
    if (bytes < 10 * KIB)
        return countOf(bytes, 'byte');
    const power = Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length);
    return `${Number((bytes / KIB ** power).toFixed(1))} ${UNITS[power - 1]}`;
}
function formatDuration(milliseconds) {
    return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
/** A user's value for an error message: in quotes, on one line, and cut if it is long. */
function quote(value) {
    const shown = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}...` : value;
    return `"${shown.replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}
/** `a, b or c`. */
function joinWords(words, conjunction) {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}


/***/ }),

/***/ 37142:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qv: () => (/* binding */ keywordCase),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   _V: () => (/* binding */ looseName),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   qb: () => (/* binding */ nearestName)
/* harmony export */ });
/** `expectedHash` as the Action and the CLI spell it: `expected-hash`. */
function kebabCase(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** `expectedHash` or `glob-recurse` as a script spells it: `EXPECTED_HASH`, `GLOB_RECURSE`. */
function keywordCase(name) {
    return kebabCase(name).replaceAll('-', '_').toUpperCase();
}
/** What is left of a name when letter case, `_` and `-` are ignored. */
function looseName(name) {
    return name.toLowerCase().replace(/[-_]/g, '');
}
/** Edits between two words, a swap of neighbours counting as one. */
function editDistance(left, right) {
    let older = [];
    let previous = Array.from({ length: right.length + 1 }, (_, column) => column);
    for (let row = 1; row <= left.length; row += 1) {
        const current = [row];
        for (let column = 1; column <= right.length; column += 1) {
            const swapped = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
            current[column] = Math.min((previous[column] ?? Infinity) + 1, (current[column - 1] ?? Infinity) + 1, (previous[column - 1] ?? Infinity) + Number(left[row - 1] !== right[column - 1]), swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity);
        }
        [older, previous] = [previous, current];
    }
    return previous[right.length] ?? 0;
}
const LONGEST_NAME = 64;
/** The candidate that `name` is most likely a slip or a part of, if any is close. */
function nearestName(name, candidates) {
    const wanted = looseName(name).slice(0, LONGEST_NAME);
    const allowed = Math.max(1, Math.ceil(wanted.length / 3));
    const ranked = candidates
        .map((candidate) => ({ candidate, loose: looseName(candidate) }))
        .map((entry) => ({ ...entry, distance: editDistance(wanted, entry.loose) }))
        .sort((left, right) => left.distance - right.distance);
    const overlaps = (loose) => Math.min(wanted.length, loose.length) >= 3 && (loose.includes(wanted) || wanted.includes(loose));
    return (ranked.find(({ distance }) => distance <= allowed) ?? ranked.find(({ loose }) => overlaps(loose)))?.candidate;
}
/** "Did you mean ...?", or else the fallback. */
function suggest(name, candidates, fallback) {
    const nearest = nearestName(name, candidates);
    return nearest === undefined ? fallback : `Did you mean "${nearest}"?`;
}


/***/ }),

/***/ 99531:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ parseOption),
/* harmony export */   q: () => (/* binding */ unknownOption)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41740);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(66383);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(37142);
/* harmony import */ var _option_type_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(29046);




function unknownOption(written, known) {
    const hint = (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(written, known, known.length > 0 ? `It takes ${known.join(', ')}.` : undefined);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', `unknown option ${(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}`, { hint });
}
const noPaths = (name) => {
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INTERNAL', `${(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} was read where no path is expected`);
};
/** Checks one value. `label` is the option's name as the user wrote it. */
function parseOption(label, option, input, dialect = 'plain', resolvePath = noPaths) {
    const isEmpty = input === undefined || (Array.isArray(input) && input.length === 0);
    // A script cannot tell an empty list from none: an unquoted empty variable vanishes.
    const isAbsent = option.allowEmpty ? input === undefined && dialect === 'plain' : isEmpty;
    if (isAbsent && option.required) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', `${label} is required: expected ${option.form}`, { hint: option.help });
    }
    if (input === undefined)
        return option.default;
    try {
        return option.parse(input, dialect, resolvePath);
    }
    catch (error) {
        if (!(error instanceof _option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F))
            throw error;
        const found = option.secrets ? 'is malformed' : `is ${describe(error.item ?? input)}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${placeOf(error, input)}${label} ${found}: expected ${option.form}`, {
            hint: error.hint,
        });
    }
}
/** An item that may be a secret is not quoted, so its place is all that tells it. */
function placeOf({ index }, input) {
    if (index === undefined || !Array.isArray(input))
        return '';
    const { lineNumbers, length } = input;
    return lineNumbers ? `line ${lineNumbers[index]} of ` : length > 1 ? `item ${index + 1} of ` : '';
}
function describe(value) {
    if (typeof value === 'string')
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value);
    if (typeof value === 'number' || typeof value === 'boolean')
        return String(value);
    return Array.isArray(value) ? 'a list' : `of type ${typeof value}`;
}


/***/ }),

/***/ 29046:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ BadValue)
/* harmony export */ });
/** Thrown by a parser. The caller adds the option's name, the value and the expected form. */
class BadValue extends Error {
    hint;
    /** The item of a list that is at fault. */
    item;
    index;
    constructor({ hint, item, index } = {}) {
        super('bad value');
        this.hint = hint;
        this.item = item;
        this.index = index;
    }
}


/***/ }),

/***/ 63024:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pairs),
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   CN: () => (/* binding */ pathList),
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Kn: () => (/* binding */ optionKind),
/* harmony export */   LF: () => (/* binding */ pathText),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   S9: () => (/* binding */ listKind),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   mo: () => (/* binding */ parseItems),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   r4: () => (/* binding */ parseText),
/* harmony export */   xg: () => (/* binding */ parsePairs),
/* harmony export */   zM: () => (/* binding */ boolean)
/* harmony export */ });
/* unused harmony export parseBoolean */
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66383);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(37142);
/* harmony import */ var _option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(29046);
// The kinds of option that descriptors are written with.



const TRUE_WORD = /^(?:true|yes|on|y|1)$/i;
const FALSE_WORD = /^(?:false|no|off|n|0|ignore|notfound|.*-notfound)$/i;
function parseText(input) {
    if (typeof input !== 'string')
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return input;
}
function parseBoolean(input) {
    if (typeof input === 'boolean')
        return input;
    if (TRUE_WORD.test(parseText(input)))
        return true;
    if (FALSE_WORD.test(parseText(input)))
        return false;
    throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
}
function parsePathText(input, dialect) {
    const value = parseText(input);
    if (value.includes('\0') || (value === '' && dialect === 'plain'))
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return value;
}
function parsePath(input, dialect, resolvePath) {
    return resolvePath(parsePathText(input, dialect));
}
function parseNumber(input, syntax) {
    const written = typeof input === 'number' ? String(input) : parseText(input);
    if (!syntax.test(written))
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return Number(written);
}
/** Parses each item of a list. One value counts as a list of one. */
function parseItems(input, parseItem) {
    const items = Array.isArray(input) ? input : [input];
    return items.map((item, index) => {
        try {
            return parseItem(item);
        }
        catch (error) {
            throw error instanceof _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F ? new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: error.hint, item, index }) : error;
        }
    });
}
function parseChoice(choices, input, dialect) {
    const word = parseText(input);
    const found = choices.find((name) => (dialect === 'cmake' ? name === word : (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(name) === (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(word)));
    if (found === undefined)
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(word, choices) });
    return found;
}
/** Makes a kind of option from a parser. `Input` is what a library caller may pass. */
function optionKind(type) {
    return (settings) => ({
        ...type,
        ...settings,
    });
}
/** Makes a kind of list. A list that is not given is empty; a required one needs an item. */
function listKind(form, parseItem, isPath = false) {
    return (settings) => ({
        shape: 'list',
        form,
        parse: (input, ...reading) => parseItems(input, (item) => parseItem(item, ...reading)),
        isPath,
        default: [],
        ...settings,
    });
}
const BOOLEAN = { form: 'true or false', parse: parseBoolean };
const text = optionKind({ shape: 'single', form: 'text', parse: parseText });
const path = optionKind({ shape: 'single', form: 'a path', parse: parsePath, isPath: true });
/** Text in the form of a path that names no place: a new name, or something to convert. */
const pathText = optionKind({ shape: 'single', form: 'a path', parse: parsePathText });
const list = listKind('a list of text', parseText);
const pathList = listKind('a list of paths', parsePath, true);
const boolean = optionKind({ shape: 'boolean', ...BOOLEAN });
const seconds = optionKind({
    shape: 'single',
    form: 'a number of seconds',
    parse: (input) => parseNumber(input, /^\+?(?:\d+\.?\d*|\.\d+)$/),
});
/** False unless given. */
function flag(settings) {
    return { shape: 'flag', ...BOOLEAN, default: false, ...settings };
}
function integer(settings) {
    const { min = 0, max } = settings;
    const parse = (input) => {
        const value = parseNumber(input, /^[-+]?\d+$/);
        if (value < min || value > (max ?? Number.MAX_SAFE_INTEGER))
            throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
        return value;
    };
    const range = max === undefined ? `, ${min} or more` : ` from ${min} to ${max}`;
    return { shape: 'single', form: `a whole number${range}`, parse, ...settings };
}
/**
 * One of `choices`, which are spelled as CMake spells them. Case, `_` and `-` are ignored outside scripts, and with
 * `lenient`, which is for options that CMake does not have, in scripts too.
 */
function choice(choices, settings) {
    const parse = (input, dialect) => parseChoice(choices, input, settings.lenient ? 'plain' : dialect);
    return { shape: 'single', form: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(choices, 'or'), parse, ...settings };
}
function parsePair(item) {
    if (typeof item === 'object' && item !== null)
        return Object.entries(item).map(([name, value]) => [name, pairValue(value)]);
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(parseText(item)) ?? [];
    if (name === undefined || value === undefined)
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return [[name.trim(), value]];
}
/** A JSON array becomes a CMake list. */
function pairValue(value) {
    if (Array.isArray(value))
        return value.map((item) => pairValue(item).replaceAll(';', '\\;')).join(';');
    return typeof value === 'number' || typeof value === 'boolean' ? String(value) : parseText(value);
}
function parsePairs(input) {
    return new Map(parseItems(input, parsePair).flat());
}
/** Names with values. They may hold secrets, so a malformed one is not quoted. */
function pairs(settings) {
    return {
        shape: 'list',
        form: 'NAME=VALUE pairs',
        parse: parsePairs,
        default: new Map(),
        secrets: () => [],
        ...settings,
    };
}


/***/ }),

/***/ 85840:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ output),
/* harmony export */   j: () => (/* binding */ outputText)
/* harmony export */ });
const output = {
    text: (help) => ({ kind: 'text', help }),
    /** Text that the CLI prints with no newline added. */
    content: (help) => ({ kind: 'content', help }),
    integer: (help) => ({ kind: 'integer', help }),
    boolean: (help) => ({ kind: 'boolean', help }),
    list: (help) => ({ kind: 'list', help }),
    /** Lists by name. */
    table: (help) => ({ kind: 'table', help }),
    /** Objects by name. */
    records: (help) => ({ kind: 'table', help }),
    incidental: (base) => ({ ...base, incidental: true }),
    /** An output that only some calls set. */
    optional: (base) => base,
};
/** A value as a step output holds it: text as it is, all else as JSON. */
function outputText(value) {
    return typeof value === 'string' ? value : JSON.stringify(value);
}


/***/ }),

/***/ 11367:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   eY: () => (/* binding */ checkNamed),
/* harmony export */   mL: () => (/* binding */ placeOfNamed),
/* harmony export */   uf: () => (/* binding */ isPath)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41740);

/** A script may pass an empty name, from a variable that is not set. It must not stand for the working directory. */
function checkNamed(name) {
    if (name !== '')
        return name;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_FOUND', 'a path is empty', { hint: 'Check that its variable is set.' });
}
function placeOfNamed({ name, place }) {
    checkNamed(name);
    return place;
}
function isPath(value) {
    return typeof value === 'object' && value !== null && 'place' in value;
}


/***/ }),

/***/ 80603:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
const HIDDEN = '***';
// Hiding one or two letters everywhere would garble all text, and give them away by where they are missing.
const SHORTEST_SECRET = 3;
const URL_CREDENTIALS = /(?<=[a-z\d]:\/\/)[^\s/?#]+(?=@)/gi;
/** The secrets of one step, and the means to keep them out of text. */
class Secrets {
    known = [];
    /** Returns the parts that are new. Logs are read line by line, so each line is a secret of its own. */
    add(secret) {
        const lines = new Set(secret.split(/[\r\n]+/).map((line) => line.trim()));
        const fresh = [...lines].filter((line) => line.length >= SHORTEST_SECRET && !this.known.includes(line));
        this.known = [...this.known, ...fresh].sort((left, right) => right.length - left.length);
        return fresh;
    }
    /** Hides the known secrets, and the user and password of any URL. */
    redact(text) {
        return this.known.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text).replace(URL_CREDENTIALS, HIDDEN);
    }
}


/***/ }),

/***/ 87757:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Gl: () => (/* binding */ toFileStepError),
/* harmony export */   Oj: () => (/* binding */ systemError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   mx: () => (/* binding */ attemptAsync),
/* harmony export */   xU: () => (/* binding */ systemCode)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41740);

const CHECK_ACCESS = 'Check the owner and mode of the path and of the directories above it.';
const FREE_SPACE = 'Free some space, or write to another disk.';
const MEANINGS = {
    ENOENT: ['NOT_FOUND', 'no such file or directory', 'Check the path. A relative one starts at the working directory.'],
    EEXIST: ['ALREADY_EXISTS', 'something of that name is in the way'],
    ENOTEMPTY: ['ALREADY_EXISTS', 'a directory that is not empty is in the way'],
    EISDIR: ['IS_DIRECTORY', 'it is a directory', 'Name a file.'],
    ENOTDIR: ['NOT_DIRECTORY', 'a part of the path is a file, not a directory'],
    EACCES: ['PERMISSION_DENIED', 'permission denied', CHECK_ACCESS],
    EPERM: ['PERMISSION_DENIED', 'the operation is not permitted', CHECK_ACCESS],
    EROFS: ['PERMISSION_DENIED', 'the file system is read-only'],
    ENOSPC: ['DISK_FULL', 'no space left on the disk', FREE_SPACE],
    EDQUOT: ['DISK_FULL', 'the disk quota is used up', FREE_SPACE],
    EFBIG: ['DISK_FULL', 'the file is larger than the system allows', FREE_SPACE],
    ELOOP: ['IO_ERROR', 'symbolic links form a loop'],
    ENAMETOOLONG: ['IO_ERROR', 'the name is too long'],
    EXDEV: ['IO_ERROR', 'the paths are on different file systems'],
    EBUSY: [
        'IO_ERROR',
        'it is in use',
        'On Windows a file that is locked, as cmake.lock is, cannot be read. Leave it out.',
    ],
    EMFILE: ['IO_ERROR', 'too many files are open'],
    ERR_STRING_TOO_LONG: ['LIMIT_EXCEEDED', 'the value is too large to hold in memory'],
    ERR_FS_FILE_TOO_LARGE: ['LIMIT_EXCEEDED', 'the file is too large to hold in memory'],
};
function textProperty(error, name) {
    const value = typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
    return typeof value === 'string' ? value : undefined;
}
/** The `code` of a Node.js error, such as `ENOENT`. */
function systemCode(error) {
    return textProperty(error, 'code');
}
function messageOf(error) {
    return textProperty(error, 'message') ?? String(error);
}
/**
 * Turns anything thrown into a FileStepError, and leaves one that already is alone.
 * `action` completes "cannot ...", as in `read "a.txt"`.
 */
function toFileStepError(error, action) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV)
        return error;
    if (textProperty(error, 'name') === 'AbortError')
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ABORTED', 'cancelled', { cause: error });
    const path = textProperty(error, 'path');
    const syscall = textProperty(error, 'syscall');
    const [code, reason, hint] = MEANINGS[systemCode(error) ?? ''] ?? [
        syscall ? 'IO_ERROR' : 'INTERNAL',
        messageOf(error),
    ];
    const attempted = action ?? (path === undefined ? syscall : `use "${path}"`);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV(code, attempted ? `cannot ${attempted}: ${reason}` : reason, { hint, cause: error });
}
/** Runs system calls, and reports a failure as "cannot `action`: reason". */
function attempt(action, work) {
    try {
        return work();
    }
    catch (error) {
        throw toFileStepError(error, action);
    }
}
async function attemptAsync(action, work) {
    try {
        return await work();
    }
    catch (error) {
        throw toFileStepError(error, action);
    }
}
/** The error that other systems give, for where Windows would give a misleading one. */
function systemError(code) {
    return Object.assign(new Error(code), { code });
}


/***/ }),

/***/ 20669:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
// Generated by `npm run generate`.
const VERSION = '1.0.0';


/***/ }),

/***/ 68683:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ isSwitch),
/* harmony export */   W: () => (/* binding */ parseArguments)
/* harmony export */ });
/* harmony import */ var _commands_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8829);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(32699);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(37142);
/* harmony import */ var _cli_options_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(26190);
// Sorts the words after the command's name into raw inputs.






// `0`, `1`, `y` and `n` are likely file names, so they count only after `=`.
const BOOLEAN_WORD = /^(?:true|false|yes|no|on|off)$/i;
function isSwitch({ shape }) {
    return shape === 'flag' || shape === 'boolean';
}
class ArgumentReader {
    command;
    inputs = {};
    positionals = [];
    options;
    /** The words not yet read, last first. */
    remaining;
    constructor(command, words) {
        this.command = command;
        this.options = { ...(0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .allOptions */ .AM)(command), ..._cli_options_js__WEBPACK_IMPORTED_MODULE_4__/* .CLI_OPTIONS */ .E };
        this.remaining = words.toReversed();
    }
    async read() {
        let program;
        for (let word = this.remaining.pop(); word !== undefined; word = this.remaining.pop()) {
            if (word === '--help' || word === '-h')
                return { inputs: {}, program, wantsHelp: true };
            if (word === '--') {
                const rest = this.remaining.splice(0).reverse();
                if (this.command.wrapsProgram)
                    program = rest;
                else
                    rest.forEach((item) => this.positionals.push(item));
            }
            else if (word.startsWith('-D'))
                await this.readOption('variables', word.slice(2) || undefined);
            else if (/^-\D/.test(word))
                await this.readOption(...splitOption(word));
            else
                this.positionals.push(word);
        }
        this.placePositionals();
        return { inputs: this.inputs, program, wantsHelp: false };
    }
    find(written) {
        return Object.entries(this.options).find(([name]) => (0,_core_names_js__WEBPACK_IMPORTED_MODULE_5__/* .kebabCase */ .kW)(name) === written);
    }
    async readOption(written, attached) {
        const found = this.find(written);
        const negated = written.startsWith('no-') && attached === undefined ? this.find(written.slice(3)) : undefined;
        if (!found && negated && isSwitch(negated[1]))
            return this.store(negated[0], 'false');
        if (!found)
            throw await (0,_commands_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .foreignOption */ .Q4)(written, this.command, Object.keys(this.options).map(_core_names_js__WEBPACK_IMPORTED_MODULE_5__/* .kebabCase */ .kW), '--');
        const [name, option] = found;
        const takesNext = !isSwitch(option) || BOOLEAN_WORD.test(this.remaining.at(-1) ?? '');
        const value = attached ?? (takesNext ? this.remaining.pop() : 'true');
        if (value === undefined)
            throw this.error('MISSING_OPTION', `--${written} needs a value: expected ${option.form}`);
        if (name !== 'variables' || !/^\s*\{/.test(value))
            return this.store(name, value);
        this.store(name, value, (await __nccwpck_require__.e(/* import() */ 5976).then(__nccwpck_require__.bind(__nccwpck_require__, 75976))).parseListText(value, '--variables'));
    }
    store(name, value, items = [value]) {
        const earlier = this.inputs[name];
        if (Array.isArray(earlier))
            earlier.push(...items);
        else if (earlier !== undefined)
            throw this.error('CONFLICTING_OPTIONS', `--${(0,_core_names_js__WEBPACK_IMPORTED_MODULE_5__/* .kebabCase */ .kW)(name)} is given twice`);
        else
            this.inputs[name] = this.options[name]?.shape === 'list' ? [...items] : value;
    }
    /** A positional that was given as an option is passed over, but for a list in last place, which takes more. */
    placePositionals() {
        const last = this.command.positionals.at(-1);
        const overflow = last !== undefined && this.options[last]?.shape === 'list' ? last : undefined;
        const open = this.command.positionals.filter((name) => this.inputs[name] === undefined);
        for (const word of this.positionals) {
            const name = open.shift() ?? overflow;
            const mayBeSecret = Object.values(this.options).some((option) => option.secrets);
            if (name === undefined)
                throw this.error('UNKNOWN_OPTION', `one argument too many${mayBeSecret ? '' : `: ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(word)}`}`);
            this.store(name, word);
        }
    }
    error(code, message) {
        const { name } = this.command;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV(code, message, { command: name, hint: `See "filestep ${name} --help".` });
    }
}
function splitOption(word) {
    const [name = '', ...value] = word.replace(/^--?/, '').split('=');
    return [name, value.length > 0 ? value.join('=') : undefined];
}
function parseArguments(command, words) {
    return new ArgumentReader(command, words).read();
}


/***/ }),

/***/ 26190:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ CLI_OPTIONS)
/* harmony export */ });
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(63024);
/* harmony import */ var _host_outputs_file_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(60510);


/** The options that the CLI itself reads, beside those of the command. */
const CLI_OPTIONS = {
    json: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ help: 'Print all outputs as one JSON object.' }),
    outputsFile: _host_outputs_file_js__WEBPACK_IMPORTED_MODULE_1__/* .OUTPUTS_FILE */ .O4,
    dotenv: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .path */ .Ae)({ help: 'File that all outputs are added to as NAME=VALUE lines, for the dotenv report of GitLab CI.' }),
    dotenvPrefix: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ default: 'FILESTEP_', help: 'What the names in the dotenv file start with.' }),
    quiet: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ help: 'Log only warnings and errors.' }),
    debug: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({ help: 'Log details, and the stack of an error.' }),
};


/***/ }),

/***/ 77638:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T0: () => (/* binding */ isRecoverable),
/* harmony export */   g7: () => (/* binding */ execute),
/* harmony export */   rd: () => (/* binding */ failureOutputs)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(87757);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6584);
/* harmony import */ var _typed_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(13728);





/** Runs an operation. Its outputs include `result`. All that it throws is a FileStepError. */
async function execute(operation, outer) {
    const { command, values, directory, resolvePath, spell } = operation;
    let advice;
    try {
        (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(outer.signal);
        if (values.workingDirectory)
            checkDirectory(values.workingDirectory);
        const start = Date.now();
        const context = {
            ...outer,
            directory,
            resolvePath,
            spell,
            report: (row) => outer.report({ command: command.name, milliseconds: Date.now() - start, ...row }),
        };
        const options = { ...values, ...(await readPathsFrom(operation, context)) };
        advice = (0,_typed_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .adviceOnWildcards */ .h)({ ...operation, values: options });
        // `run` is declared with the types of the same descriptor that has checked these values.
        const run = (await command.load()).run;
        const outputs = await run(options, context);
        // However the command's own loops are written, cancelled work never reports success.
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(outer.signal);
        // With another base, the place that was looked at is not the one that was used.
        if (advice && values.advises && !(values.baseDirectory ?? values.filesFromDir))
            outer.log.warning(advice);
        return { result: '0', ...outputs };
    }
    catch (thrown) {
        const failure = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .toFileStepError */ .Gl)(thrown);
        const hint = (failure.code === 'NOT_FOUND' && advice) || failure.hint;
        const error = failure.location ? failure : failure.with({ command: command.name, hint });
        // However an interrupted call failed, the cause is the cancellation.
        if (error.code !== 'ABORTED')
            (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(outer.signal);
        if (values.failOnError !== false || !isRecoverable(error))
            throw error;
        outer.log.warning((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .formatError */ .Wk)(error));
        return failureOutputs(error, outer);
    }
}
function isRecoverable(error) {
    return !error.isUsage && error.code !== 'ABORTED';
}
function failureOutputs(error, { redact }) {
    return { result: redact((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .formatError */ .Wk)(error)), ...error.outputs };
}
function checkDirectory({ name, place }) {
    if ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .existingTarget */ .vN)(place, `use the working directory "${name}"`).type === 'directory')
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('NOT_DIRECTORY', `the working directory "${name}" is a file`);
}
async function readPathsFrom({ command, values }, context) {
    const [{ pathsFrom }, option] = [values, command.options.paths];
    if (!pathsFrom || !option)
        return {};
    const { listedPaths } = await __nccwpck_require__.e(/* import() */ 3198).then(__nccwpck_require__.bind(__nccwpck_require__, 83198));
    return { paths: [values.paths, await listedPaths(pathsFrom, option, context)].flat() };
}


/***/ }),

/***/ 6604:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ harmlessText)
/* harmony export */ });
const CONTROL = /(?![\n\t])[\p{Cc}\u2028\u2029]/gu;
/**
 * Makes text safe for a log. A GitHub runner obeys `::name::` at the start of a line and `##[name]` anywhere, Azure
 * Pipelines obeys `##vso[name]`, and terminals and GitLab obey escape characters.
 */
function harmlessText(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(CONTROL, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
        .replace(/^([^\S\n]*)::/gm, '$1\\::')
        .replace(/(##(?:vso)?)\[/g, '$1\\[');
}


/***/ }),

/***/ 63354:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ limitMemoryGrowth)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66383);

const LOOK_EVERY_MS = 100;
/** Until then there is nothing to save, and loading `node:v8` would be a waste. */
const SMALL_HEAP = 16 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
/**
 * Over many thousand files, V8 doubles its young generation up to 128 MB, more than all else that filestep holds. This
 * stops that growth once it has begun. It acts on the whole process, so it is not for the library.
 */
function limitMemoryGrowth() {
    const timer = setInterval(() => {
        if (process.memoryUsage().heapTotal <= SMALL_HEAP)
            return;
        clearInterval(timer);
        void Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 78877, 23)).then((v8) => v8.setFlagsFromString('--semi-space-growth-factor=1'));
    }, LOOK_EVERY_MS).unref();
}


/***/ }),

/***/ 60510:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ resultFile),
/* harmony export */   Lk: () => (/* binding */ outputsAsJson),
/* harmony export */   O4: () => (/* binding */ OUTPUTS_FILE),
/* harmony export */   lM: () => (/* binding */ inOrderOfRank),
/* harmony export */   qQ: () => (/* binding */ nameOutputs),
/* harmony export */   tH: () => (/* binding */ writeResultFile)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(37142);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(99531);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(63024);
/* harmony import */ var _typed_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(13728);





const OUTPUTS_FILE = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
    help: 'File that receives all outputs as one JSON object, also those too large for a step output.',
});
/** Outputs by their public names, in the descriptor's order. A script's variables keep the names they have. */
function nameOutputs(command, outputs) {
    const declared = Object.keys(command.outputs);
    const names = new Set([...declared, ...Object.keys(outputs)]);
    return new Map([...names].flatMap((name) => {
        const value = outputs[name];
        return value === undefined ? [] : [[declared.includes(name) ? (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .kebabCase */ .kW)(name) : name, value]];
    }));
}
/**
 * For where `fold` makes one name of several, and the last wins: a script's by-products come first and `result` last.
 * Each loss is a warning.
 */
function inOrderOfRank(outputs, fold, { incidentalOutputs, log }) {
    const rank = (name) => (name === 'result' ? 2 : Number(!incidentalOutputs.has(name)));
    const ordered = [...outputs].sort(([left], [right]) => rank(left) - rank(right));
    const winners = new Map(ordered.map(([name]) => [fold(name), name]));
    for (const [name] of ordered) {
        const winner = winners.get(fold(name)) ?? name;
        if (winner === name)
            continue;
        const both = `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} and ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(winner)}`;
        log.warning(`The outputs ${both} are one to later steps, which get ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(winner)}. Rename ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}.`);
    }
    return ordered;
}
function outputsAsJson(outputs) {
    return `${JSON.stringify(Object.fromEntries(outputs), undefined, 2)}\n`;
}
/** For an option of the front end itself. A relative path starts at the operation's working directory, like every other. */
function resultFile(label, input, operation, context) {
    return (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .parseOption */ .Z)(label, OUTPUTS_FILE, input, 'plain', (0,_typed_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .typedPaths */ .j)(label, OUTPUTS_FILE, operation.resolvePath, context));
}
async function writeResultFile({ place }, content) {
    const { writeInPlace } = await __nccwpck_require__.e(/* import() */ 5385).then(__nccwpck_require__.bind(__nccwpck_require__, 25385));
    writeInPlace(place, Buffer.from(content), 'replace');
}


/***/ }),

/***/ 98990:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ prepareOperation)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(32699);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(41740);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(37142);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(99531);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(28683);
/* harmony import */ var _typed_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(13728);
// Turns the raw inputs of any front end into a checked operation. Nothing on disk is changed here.






function maskSecrets({ secrets }, input, { log }) {
    if (!secrets)
        return;
    const items = [input].flat().filter((item) => typeof item === 'string');
    for (const secret of items.flatMap(secrets))
        log.mask(secret);
}
function fallback({ variable, environment }, context) {
    return ((variable && context.variables.get(variable)) || (environment && context.environment[environment]) || undefined);
}
function prepare(command, inputs, syntax, context) {
    const { spell, dialect = 'plain' } = syntax;
    const options = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .allOptions */ .AM)(command);
    const unknown = Object.keys(inputs).find((name) => inputs[name] !== undefined && !Object.hasOwn(options, name));
    if (unknown !== undefined) {
        const known = Object.entries(options).map(([name, option]) => spell(name, option));
        throw (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownOption */ .q)(spell(unknown), known);
    }
    const read = (name, option, resolvePath) => {
        const label = spell(name, option);
        // CMake knows neither `~` nor `-`.
        const resolve = dialect === 'plain' ? (0,_typed_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .typedPaths */ .j)(label, option, resolvePath, context) : resolvePath;
        return (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_2__/* .parseOption */ .Z)(label, option, inputs[name] ?? fallback(option, context), dialect, resolve);
    };
    const resolverIn = (directory) => (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .pathResolver */ .cd)({ ...context, directory }, dialect === 'plain');
    const workingDirectory = read('workingDirectory', _core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMON_OPTIONS */ .DT.workingDirectory, resolverIn(context.directory));
    const given = workingDirectory?.place;
    const directory = given === undefined ? context.directory : ((0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .realDirectory */ .Ut)(given) ?? given);
    const resolvePath = resolverIn(directory);
    const values = Object.entries(options).map(([name, option]) => {
        if (name === 'workingDirectory')
            return [name, workingDirectory];
        // Whether there are any paths is known only once that file has been read.
        const relaxed = name === 'paths' && inputs.pathsFrom !== undefined ? { ...option, required: false } : option;
        return [name, read(name, relaxed, resolvePath)];
    });
    return {
        command,
        values: { ...Object.fromEntries(values), ..._core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMON_RULES */ .A$, ...command.rules, ...syntax.rules },
        directory,
        resolvePath,
        spell: dialect === 'plain' ? _core_names_js__WEBPACK_IMPORTED_MODULE_5__/* .kebabCase */ .kW : (name) => spell(name, options[name]),
    };
}
function prepareOperation(command, inputs, syntax, context) {
    for (const [name, option] of Object.entries((0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .allOptions */ .AM)(command)))
        maskSecrets(option, inputs[name], context);
    try {
        return prepare(command, inputs, syntax, context);
    }
    catch (error) {
        throw error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV ? error.with({ command: command.name }) : error;
    }
}


/***/ }),

/***/ 69002:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ progressLines),
/* harmony export */   h: () => (/* binding */ progressBar)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66383);

const FIRST_LINE_MS = 2000;
const LONGEST_GAP_MS = 60_000;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
function describe({ total }, done, milliseconds) {
    const speed = `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(Math.round((done * 1000) / Math.max(milliseconds, 1)))}/s`;
    if (!total)
        return `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(done)}, ${speed}`;
    return `${Math.floor((100 * done) / total)}% of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(total)}, ${speed}`;
}
/** For CI logs: a line after 2 s, then at gaps that double up to a minute. With `always`, one at each quarter too. */
function progressLines(log, now = Date.now) {
    return (settings) => {
        const start = now();
        let due = FIRST_LINE_MS;
        let latest = 0;
        let shown;
        const quarter = (done) => settings.always && settings.total ? Math.floor((4 * done) / settings.total) : 0;
        const show = () => {
            const elapsed = now() - start;
            due = Math.max(due, elapsed + Math.min(elapsed, LONGEST_GAP_MS));
            shown = latest;
            log.info(`${settings.label}: ${describe(settings, latest, elapsed)}`);
        };
        return {
            update(done) {
                latest = done;
                if (now() - start >= due || quarter(done) > quarter(shown ?? 0))
                    show();
            },
            end() {
                if (shown !== latest && (settings.always || shown !== undefined))
                    show();
            },
        };
    };
}
/** For terminals: one line that is redrawn, and erased at the end. */
function progressBar(terminal, now = Date.now) {
    return (settings) => {
        const start = now();
        const label = settings.label.replace(/\p{Cc}/gu, '?');
        let due = settings.always ? 0 : 3 * REDRAW_MS;
        let isDrawn = false;
        return {
            update(done) {
                const elapsed = now() - start;
                if (elapsed < due)
                    return;
                [due, isDrawn] = [elapsed + REDRAW_MS, true];
                const filled = settings.total ? Math.round(BAR_WIDTH * Math.min(1, done / settings.total)) : undefined;
                const bar = filled === undefined ? '' : `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] `;
                const line = `${bar}${describe(settings, done, elapsed)} ${label}`;
                // The cursor goes back, so that a log line written meanwhile starts at the margin.
                terminal.write(`${line.slice(0, (terminal.columns || 80) - 1)}\x1b[K\r`);
            },
            end() {
                if (isDrawn)
                    terminal.write('\x1b[K');
            },
        };
    };
}


/***/ }),

/***/ 46798:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ inSession)
});

// EXTERNAL MODULE: ./core/names.js
var names = __nccwpck_require__(37142);
// EXTERNAL MODULE: ./core/secrets.js
var core_secrets = __nccwpck_require__(80603);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __nccwpck_require__(87757);
// EXTERNAL MODULE: ./system/paths/resolve.js
var resolve = __nccwpck_require__(28683);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __nccwpck_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __nccwpck_require__(66383);
// EXTERNAL MODULE: ./system/calls.js
var calls = __nccwpck_require__(93369);
;// CONCATENATED MODULE: ./frontends/host/path-file.js





/** The runner reads one directory a line, so a line break would add a second one. */
function checkPathEntry(directory) {
    if (!/[\r\n]/.test(directory))
        return directory;
    throw new errors/* FileStepError */.fV('INVALID_OPTION', `cannot put ${(0,format/* quote */.hD)(directory)} on the PATH: it holds a line break`);
}
/** Outside the Action. A process cannot change the PATH of its parent, but a GitHub runner reads this file. */
function addToPathFile(directory, { GITHUB_PATH }, log) {
    if (GITHUB_PATH)
        (0,system_errors/* attempt */.CD)('add to the PATH', () => (0,calls/* writeFileSync */.zp)(GITHUB_PATH, directory + external_node_os_.EOL, { flag: 'a' }));
    else
        log.info(`Add this directory to your PATH: ${directory}`);
}

// EXTERNAL MODULE: ./frontends/host/progress.js
var progress = __nccwpck_require__(69002);
// EXTERNAL MODULE: ./frontends/host/stack.js
var stack = __nccwpck_require__(71393);
;// CONCATENATED MODULE: ./frontends/host/session.js







function redactingLog(sink, secrets) {
    const hide = (text) => secrets.redact(text);
    return {
        debug: (message) => sink.debug?.(hide(message)),
        info: (message) => sink.info?.(hide(message)),
        warning: (message, location) => sink.warning?.(hide(message), location),
        group(title, lines) {
            if (sink.group)
                sink.group(hide(title), lines.map(hide));
            else
                sink.info?.(hide([title, ...lines].join('\n')));
        },
        mask: (secret) => secrets.add(secret).forEach((part) => sink.mask?.(part)),
    };
}
function redactError(error, secrets) {
    const message = secrets.redact(error.message);
    const causeText = error.cause instanceof Error ? (0,stack/* stackOf */.U)(error.cause) : (0,system_errors/* messageOf */.bD)(error.cause);
    // A cause is printed by whoever logs the error whole.
    const cause = secrets.redact(causeText) === causeText ? error.cause : undefined;
    return error.with({ message, cause, hint: error.hint && secrets.redact(error.hint) });
}
/** Runs `work` in a new context and then all that it deferred. Throws only FileStepErrors that hold no secret. */
async function inSession(host, work) {
    const secrets = new core_secrets/* Secrets */.S();
    const log = redactingLog(host.log, secrets);
    const redact = (text) => secrets.redact(text);
    const startProgress = host.progress ?? (0,progress/* progressLines */.L)(log);
    const addPath = host.addPath ?? ((directory) => addToPathFile(directory, host.environment, log));
    const cleanUps = [];
    try {
        // Only on Windows can the directory of a process be spelled through a link or a short name.
        const directory = (process.platform === 'win32' && (0,resolve/* realDirectory */.Ut)('.')) || process.cwd();
        const surroundings = { directory, environment: host.environment, platform: process.platform };
        return await work({
            ...surroundings,
            resolvePath: (0,resolve/* pathResolver */.cd)(surroundings, true),
            spell: names/* kebabCase */.kW,
            architecture: process.arch,
            variables: new Map(),
            signal: host.signal,
            log,
            redact,
            progress: (settings) => startProgress({ ...settings, label: redact(settings.label) }),
            report: (row) => host.report?.({
                command: '',
                milliseconds: 0,
                ...row,
                subject: redact(row.subject),
                source: row.source && redact(row.source),
            }),
            addPath: (directory) => addPath(checkPathEntry(directory)),
            defer: (cleanUp) => cleanUps.unshift(cleanUp),
            afterJob: host.afterJob,
            incidentalOutputs: new Set(),
            print: host.print,
            hasPipedInput: host.hasPipedInput,
        });
    }
    catch (error) {
        throw redactError((0,system_errors/* toFileStepError */.Gl)(error), secrets);
    }
    finally {
        for (const cleanUp of cleanUps) {
            try {
                await cleanUp();
            }
            catch (error) {
                log.warning(`cannot clean up: ${(0,system_errors/* messageOf */.bD)(error)}`);
            }
        }
    }
}


/***/ }),

/***/ 56628:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ listenForCancellation),
/* harmony export */   f: () => (/* binding */ exitCodeOfSignal)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_blocking_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(63985);


// A runner kills the step 10 s after its first signal.
const GRACE_MS = 6000;
const LAST_WRITES_MS = 200;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The exit code that shells give a process that a signal ended. */
function exitCodeOfSignal(name) {
    const numbers = { ...node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals };
    return 128 + (numbers[name] ?? 0);
}
/** Turns SIGINT and SIGTERM into an abort, so that work can clean up. Work that does not end in time is cut off. */
function listenForCancellation() {
    const controller = new AbortController();
    let isPatient = false;
    const listen = () => SIGNALS.forEach((name) => process.on(name, cancel));
    const stopListening = () => SIGNALS.forEach((name) => process.off(name, cancel));
    function exitAfter(milliseconds) {
        const name = String(controller.signal.reason);
        const exit = () => {
            // `exit` would wait for a file call that is stuck in another thread.
            const isStuck = process.getActiveResourcesInfo().some((kind) => kind.startsWith('FSReq'));
            if (!isStuck || process.platform === 'win32')
                process.exit(process.exitCode ?? exitCodeOfSignal(name));
            stopListening();
            process.kill(process.pid, name);
        };
        if (!isPatient)
            setTimeout(exit, milliseconds).unref();
    }
    function cancel(name) {
        controller.abort(name);
        exitAfter(GRACE_MS);
    }
    listen();
    (0,_system_blocking_js__WEBPACK_IMPORTED_MODULE_1__/* .setSignalRelease */ .sf)(() => {
        stopListening();
        return listen;
    });
    return {
        signal: controller.signal,
        waitForever: () => (isPatient = true),
        finish: () => controller.signal.aborted && exitAfter(LAST_WRITES_MS),
    };
}


/***/ }),

/***/ 71393:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ stackOf)
/* harmony export */ });
/** The stack of an error and of its causes, for debug logs. */
function stackOf(error) {
    const own = error.stack ?? error.message;
    return error.cause instanceof Error ? `${own}\nCaused by: ${stackOf(error.cause)}` : own;
}


/***/ }),

/***/ 13728:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ adviceOnWildcards),
/* harmony export */   j: () => (/* binding */ typedPaths)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(66383);
/* harmony import */ var _core_path_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(11367);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(93369);




const VARIABLE = /\$(?:env:|ENV)?\{?([a-z_]\w*)\}?|%([a-z_]\w+)%/gi;
/** A `$` is also a letter of names such as `Outer$Inner.class`. */
function variableIn({ name, place }, { environment }) {
    if (name.includes('://'))
        return undefined;
    const found = [...name.matchAll(VARIABLE)].find(([written, dollar, percent]) => {
        const variable = dollar ?? percent ?? '';
        const looksSo = written.endsWith('}') || /^[A-Z][A-Z\d_]{2,}$/.test(variable);
        return environment[variable] !== undefined || (looksSo && !(0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .existsSync */ .mN)(place));
    });
    return found?.[0];
}
function standardStream(label, { stream }, { print }) {
    if (stream && print)
        return { name: '-', expanded: '-', place: '', isStandardStream: true };
    const reason = stream ? 'which is a standard stream only in the CLI' : 'but it cannot be a standard stream';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${label} is "-", ${reason}`, {
        hint: 'For a file of that name, write "./-".',
    });
}
/** Git Bash writes `D:\a` as `/d/a`, which Windows takes for the folder `d` of the current drive. */
function driveIn({ name }, { platform, resolvePath }) {
    const [start, letter] = (platform === 'win32' && /^\/([a-z])\//i.exec(name)) || [];
    return start && !(0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .existsSync */ .mN)(resolvePath(start).place) && (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .existsSync */ .mN)(`${letter}:\\`) ? letter : undefined;
}
function warningOf(given, context) {
    const variable = /[$%]/.test(given.name) && variableIn(given, context);
    if (variable) {
        const wayOut = 'Write ~ for the home directory, or in a workflow ${{ env.NAME }}.';
        return `holds ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(variable)}, which is taken as a name: no shell reads inputs. ${wayOut}`;
    }
    const drive = driveIn(given, context);
    return drive && `starts with "/${drive}/", which to Windows is a folder. For the drive, write ${drive}:/.`;
}
/** Resolves the paths of one option. */
function typedPaths(label, option, resolvePath, context) {
    let hasWarned = false;
    return (name) => {
        if (name === '-')
            return standardStream(label, option, context);
        const resolved = resolvePath(name);
        const warning = hasWarned ? undefined : warningOf(resolved, context);
        if (warning)
            context.log.warning(`${label} ${warning}`);
        hasWarned ||= warning !== undefined;
        return resolved;
    };
}
/** For a name with a wildcard that no file has. An option that is called `patterns` may have those. */
function adviceOnWildcards({ command, values, spell }) {
    for (const name of Object.keys(command.options).filter((key) => key !== 'patterns' && command.options[key]?.isPath)) {
        const meant = [values[name]]
            .flat()
            .filter(_core_path_js__WEBPACK_IMPORTED_MODULE_2__/* .isPath */ .uf)
            .find((given) => /[*?]/.test(given.name.replace(/^\\\\\?\\|^\w+:\/\/.*/s, '')) && !(0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .existsSync */ .mN)(given.place));
        if (!meant)
            continue;
        const takers = 'patterns' in command.options && name === 'paths'
            ? `Give a pattern as ${spell('patterns')}.`
            : 'glob and glob-recurse take patterns, and their paths can be passed on.';
        return `${spell(name)} takes exact names, so ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(meant.name)} is not expanded. ${takers}`;
    }
    return undefined;
}


/***/ }),

/***/ 99057:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ scriptCommand)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(63024);


/** A script, described as a command so that every front end can take one. Its outputs are its variables. */
const scriptCommand = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'run',
    summary: "Run file() calls written in CMake's own syntax.",
    options: {
        script: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            verbatim: true,
            help: "A script in CMake's own syntax. The variables that `file()`, `string()`, `list()` and the like set are outputs.",
        }),
        scriptFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ stream: 'input', help: 'File that holds such a script. In the CLI, `-` is standard input.' }),
        variables: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pairs */ .AS)({ help: 'Variables for the script, like `-D` of CMake.' }),
    },
    outputs: {},
    positionals: ['scriptFile'],
    script: [],
    example: { script: 'file(SHA256 README.md digest)' },
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(4732), __nccwpck_require__.e(2822), __nccwpck_require__.e(4911), __nccwpck_require__.e(5219)]).then(__nccwpck_require__.bind(__nccwpck_require__, 55219)),
});


/***/ }),

/***/ 63985:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   gC: () => (/* binding */ releaseSignalsFor),
/* harmony export */   sf: () => (/* binding */ setSignalRelease),
/* harmony export */   tJ: () => (/* binding */ attemptOn)
/* harmony export */ });
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(93369);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(12380);
// A synchronous call on a pipe may wait for ever, and Node runs no signal handler meanwhile.



let release;
/** A front end that handles signals tells how it hands them back to the system, and takes them again. */
function setSignalRelease(given) {
    release = given;
}
/** For work on `file` that leaves nothing to clean up. If that is a pipe or device, a signal just ends the process. Returns the way back. */
function releaseSignalsFor(file) {
    try {
        if (release && (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)((0,_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .statSync */ .us)(file)) === 'special')
            return release();
    }
    catch {
        // The work itself reports a file that is not there.
    }
    return () => { };
}
/** As `attempt`, for such work. */
function attemptOn(file, action, work) {
    const resume = releaseSignalsFor(file);
    try {
        return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(action, work);
    }
    finally {
        resume();
    }
}


/***/ }),

/***/ 96107:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ textFromBytes),
/* harmony export */   CO: () => (/* binding */ sequenceLength),
/* harmony export */   Cb: () => (/* binding */ hasRawBytes),
/* harmony export */   FJ: () => (/* binding */ bytesFromText),
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   n2: () => (/* binding */ sortByBytes),
/* harmony export */   r7: () => (/* binding */ textIn)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
// CMake's strings are bytes. So that bytes which are not UTF-8 survive in a JavaScript string, each one is held as
// the lone surrogate U+DC00 + byte, which no valid text contains.

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /[\udc80-\udcff]/u;
const LOWEST_CODES = [0, 0, 0x80, 0x800, 0x10000];
/** The length of the valid UTF-8 sequence that starts at `index`, or 0. */
function sequenceLength(bytes, index) {
    const lead = bytes[index] ?? 0;
    if (lead < 0x80)
        return 1;
    const length = lead >= 0xf8 || lead < 0xc0 ? 0 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    const code = length === 0 ? -1 : codeAt(bytes, index, length);
    const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter && code >= (LOWEST_CODES[length] ?? 0) ? length : 0;
}
/** -1 if a byte does not continue the sequence. */
function codeAt(bytes, index, length) {
    let code = (bytes[index] ?? 0) & (length === 1 ? 0x7f : 0x7f >> length);
    for (let next = index + 1; next < index + length; next += 1) {
        const byte = bytes[next] ?? 0;
        if ((byte & 0xc0) !== 0x80)
            return -1;
        code = (code << 6) | (byte & 0x3f);
    }
    return code;
}
/** Decodes UTF-8 without loss: `bytesFromText` gives the same bytes back. A BOM is kept. */
function textFromBytes(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    // Into one buffer, because a string for each piece would take a hundred times the memory.
    const units = Buffer.allocUnsafe(2 * bytes.length);
    let end = 0;
    for (let index = 0; index < bytes.length;) {
        const length = sequenceLength(bytes, index);
        const code = length === 0 ? ESCAPE_BASE + (bytes[index] ?? 0) : codeAt(bytes, index, length);
        if (length === 4)
            end = units.writeUInt16LE(0xd7c0 + (code >> 10), end);
        end = units.writeUInt16LE(length === 4 ? 0xdc00 + (code & 0x3ff) : code, end);
        index += length || 1;
    }
    return units.toString('utf16le', 0, end);
}
/** `textFromBytes` of a part, without the cost of a view. */
function textIn(bytes, start, end) {
    const text = bytes.toString(undefined, start, end);
    return text.includes('\ufffd') ? textFromBytes(bytes.subarray(start, end)) : text;
}
function hasRawBytes(text) {
    return ESCAPED_BYTE.test(text);
}
function bytesFromText(text) {
    const bytes = Buffer.from(text);
    if (!hasRawBytes(text))
        return bytes;
    // Each escaped byte has become a replacement character of three bytes, and is put back in its place.
    let [from, to] = [0, 0];
    for (let index = 0; index < text.length; index += 1) {
        const code = text.codePointAt(index) ?? 0;
        const length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
        if (code >= ESCAPE_BASE + 0x80 && code <= ESCAPE_BASE + 0xff)
            bytes[to++] = code - ESCAPE_BASE;
        else
            for (let offset = 0; offset < length; offset += 1)
                bytes[to++] = bytes[from + offset] ?? 0;
        from += length;
        if (length === 4)
            index += 1;
    }
    return bytes.subarray(0, to);
}
const SURROGATE = /[\ud800-\udfff]/;
/** Sorts in place by UTF-8 bytes, the order that is the same on every system and in every locale. */
function sortByBytes(items) {
    // Without surrogates, the order of UTF-16 units is the order of UTF-8 bytes, and the built-in sort is much faster.
    return items.some((item) => SURROGATE.test(item)) ? items.sort(compareBytes) : items.sort();
}
function compareBytes(left, right) {
    if (SURROGATE.test(left) || SURROGATE.test(right))
        return Buffer.compare(bytesFromText(left), bytesFromText(right));
    return left < right ? -1 : Number(left > right);
}


/***/ }),

/***/ 93369:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ lutimesSync),
/* harmony export */   AA: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.constants),
/* harmony export */   BX: () => (/* binding */ systemPath),
/* harmony export */   Ds: () => (/* binding */ rmSync),
/* harmony export */   Ec: () => (/* binding */ lstatSync),
/* harmony export */   HN: () => (/* binding */ writeAt),
/* harmony export */   HQ: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync),
/* harmony export */   Hu: () => (/* binding */ mkdirSync),
/* harmony export */   NG: () => (/* binding */ utimesSync),
/* harmony export */   OY: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync),
/* harmony export */   PR: () => (/* binding */ chmodSync),
/* harmony export */   QL: () => (/* binding */ rmdirSync),
/* harmony export */   Qt: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync),
/* harmony export */   S4: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync),
/* harmony export */   Sb: () => (/* binding */ linkSync),
/* harmony export */   Te: () => (/* binding */ symlinkSync),
/* harmony export */   Un: () => (/* binding */ readFileSync),
/* harmony export */   Wf: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync),
/* harmony export */   Xp: () => (/* binding */ copyFileSync),
/* harmony export */   _Y: () => (/* binding */ truncateSync),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   jI: () => (/* binding */ openHandle),
/* harmony export */   mH: () => (/* binding */ openSync),
/* harmony export */   mN: () => (/* binding */ existsSync),
/* harmony export */   qs: () => (/* binding */ renameSync),
/* harmony export */   us: () => (/* binding */ statSync),
/* harmony export */   vP: () => (/* binding */ unlinkSync),
/* harmony export */   x_: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.futimesSync),
/* harmony export */   zp: () => (/* binding */ writeFileSync)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(87757);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(96107);
// Node's file calls, for paths that may hold bytes that are not UTF-8 (see bytes.ts). They throw Node's own errors.
// Calls that give names back are not among them: see `listDirectory`, `readLink` and `realPathOf`.




/** For the other files of this folder. */
function systemPath(path) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb)(path) ? (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesFromText */ .FJ)(path) : path;
}
/** `paths` is how many of the call's first arguments are paths. */
function exact(name, paths = 1) {
    const call = (...args) => {
        for (let index = 0; index < paths; index += 1) {
            const path = args[index];
            if (typeof path === 'string')
                args[index] = systemPath(path);
        }
        return Reflect.apply((node_fs__WEBPACK_IMPORTED_MODULE_0___default())[name], (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), args);
    };
    // It takes and gives what the original does, in each of its overloads.
    return call;
}
const chmodSync = exact('chmodSync');
const copyFileSync = exact('copyFileSync', 2);
const existsSync = exact('existsSync');
const linkSync = exact('linkSync', 2);
const lstatSync = exact('lstatSync');
const lutimesSync = exact('lutimesSync');
const openSync = exact('openSync');
const readFileSync = exact('readFileSync');
const renameSync = exact('renameSync', 2);
const rmdirSync = exact('rmdirSync');
const rmSync = exact('rmSync');
const statSync = exact('statSync');
const symlinkSync = exact('symlinkSync', 2);
const truncateSync = exact('truncateSync');
const utimesSync = exact('utimesSync');
const writeFileSync = exact('writeFileSync');
/** Windows removes a read-only file only on some file systems. */
function unlinkSync(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(systemPath(file));
    }
    catch (error) {
        if (process.platform !== 'win32' || (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) !== 'EPERM' || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file).isFile())
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(file, 0o666);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(file);
    }
}
/** One level only: on Windows a recursive call fails for the root of a drive. See `makeDirectories`. */
function mkdirSync(directory, mode) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(systemPath(directory), mode);
}
function openHandle(file, flags = 'r') {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.open(systemPath(file), flags);
}
/** One call may write only a part. A `position` of null writes where the file stands. */
function writeAt(descriptor, bytes, position) {
    for (let done = 0; done < bytes.length;) {
        done += node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
    }
}
function realPathOf(file) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(systemPath(file), 'buffer'));
}


/***/ }),

/***/ 6584:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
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
/* harmony export */   f_: () => (/* binding */ streamEntry),
/* harmony export */   to: () => (/* binding */ targetAt),
/* harmony export */   vN: () => (/* binding */ existingTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(87757);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(96107);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(93369);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(12380);
// Questions about what is on the disk. All take and give lossless names (bytes.ts).






/** As many as Linux follows. */
const MOST_LINKS = 40;
/** Whether a system error, or the FileStepError made of one, says that a path leads nowhere. */
function isAbsence(error) {
    const codes = [error, error instanceof Error && error.cause].map(_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU);
    return codes.some((code) => code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP');
}
function describe(file, stats) {
    return {
        type: (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .typeOf */ .QP)(stats),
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
        const stats = stat(file, { bigint: true, throwIfNoEntry: false });
        return stats && describe(file, stats);
    }
    catch (error) {
        if (isAbsence(error))
            return undefined;
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
}
/** What has this name, which may be a symbolic link. */
function entryAt(file) {
    return inspect(file, _calls_js__WEBPACK_IMPORTED_MODULE_4__/* .lstatSync */ .Ec);
}
/** What this name leads to. */
function targetAt(file) {
    return inspect(file, _calls_js__WEBPACK_IMPORTED_MODULE_4__/* .statSync */ .us);
}
/** What a standard stream is. Undefined if the system cannot tell, as Windows cannot of some files. */
function streamEntry(descriptor) {
    try {
        const stats = (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .fstatSync */ .OY)(descriptor, { bigint: true });
        return { ...describe('', stats), isDevice: stats.isCharacterDevice() };
    }
    catch {
        return undefined;
    }
}
/** As `targetAt`, but a path that leads nowhere is an error. `action` completes "cannot ...". */
function existingTarget(file, action) {
    return describe(file, (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(action, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .statSync */ .us)(file, { bigint: true })));
}
/** As `entryAt`, but a name that nothing has is an error. */
function existingEntry(file, action) {
    return entryAt(file) ?? existingTarget(file, action);
}
function isSame(left, right) {
    return left !== undefined && left.identity === right?.identity;
}
function realPath(file) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`resolve "${file}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(file));
}
function readLink(link) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .textFromBytes */ .B4)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`read the link "${link}"`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(link), 'buffer')));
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

/***/ 12380:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KG: () => (/* binding */ listDirectory),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73515);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(87757);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(96107);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(93369);





function typeOf(entry) {
    if (entry.isFile())
        return 'file';
    return entry.isDirectory() ? 'directory' : entry.isSymbolicLink() ? 'symlink' : 'special';
}
function readChildren(directory) {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(directory), { withFileTypes: true });
    // A replacement character may stand for bytes that are not UTF-8.
    if (!entries.some(({ name }) => name.includes('\ufffd'))) {
        return entries.map((entry) => ({ name: entry.name, type: typeOf(entry) }));
    }
    const exact = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(directory), { withFileTypes: true, encoding: 'buffer' });
    return exact.map((entry) => ({ name: (0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .textFromBytes */ .B4)(entry.name), type: typeOf(entry) }));
}
/** Windows lists every reparse point as a link, also the files and folders of OneDrive. Asked singly, it tells them apart. */
function withTrueType(directory, child) {
    if (child.type !== 'symlink')
        return child;
    try {
        return { name: child.name, type: typeOf((0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .lstatSync */ .Ec)(`${directory}/${child.name}`)) };
    }
    catch {
        return child;
    }
}
/** What a directory holds, without a stat call for each name. Names that are not UTF-8 are kept exactly. */
function listDirectory(directory, platform = process.platform) {
    const children = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`list "${directory}"`, () => readChildren(directory));
    return platform === 'win32' ? children.map((child) => withTrueType(directory, child)) : children;
}
/** For walks, which it makes cancellable. */
async function childrenOf(directory, signal) {
    await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkpoint */ .Fn)(signal);
    return listDirectory(directory);
}
/** Sorted by byte. */
function namesIn(directory) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .sortByBytes */ .n2)(listDirectory(directory).map(({ name }) => name));
}


/***/ }),

/***/ 84356:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ homeDirectory),
/* harmony export */   X: () => (/* binding */ expandTilde)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(93369);

const HOME_FIELD = 5;
function homeDirectory({ platform, environment }) {
    return (platform === 'win32' && environment.USERPROFILE) || environment.HOME || undefined;
}
/** Node can ask the system about the current user only. */
function homeOfAccount(account) {
    try {
        const lines = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .readFileSync */ .Un)('/etc/passwd', 'utf8').split('\n');
        return lines.find((line) => line.startsWith(`${account}:`))?.split(':')[HOME_FIELD];
    }
    catch {
        return undefined;
    }
}
/** Replaces `~` or `~account` at the start of a path that is written with `/`. One that is not known stays. */
function expandTilde(name, user) {
    return name.replace(/^~([^/]*)(\/?)/, (written, account, slash) => {
        const home = account === '' ? homeDirectory(user) : user.platform === 'win32' ? undefined : homeOfAccount(account);
        if (!home)
            return written;
        return slash ? home.replace(/[\\/]?$/, '/') : home;
    });
}


/***/ }),

/***/ 67661:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The absolute path that the system would use for a name in the working directory. Unlike `path.resolve`, it keeps a
 * final slash and, but on Windows, `..`: after a symbolic link, that leads to the parent of the link's target.
 * This is for names that data holds, such as a checksum list. What a user types goes through resolve.ts.
 */
function locate(name, { directory, platform }) {
    if (platform === 'win32')
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, name) + (/[^\\/:][\\/]+$/.test(name) ? '\\' : '');
    const joined = name.startsWith('/') ? name : `${directory}/${name}`;
    return joined.replace(/\/(?:\.?\/)+/g, '/');
}


/***/ }),

/***/ 47175:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   jX: () => (/* binding */ isRoot)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(89185);

function sharedNames(left, right, platform) {
    const different = left.names.findIndex((name, index) => !(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(name, right.names[index] ?? '', platform));
    return different < 0 ? left.names.length : different;
}
/**
 * The way from one absolute path to another, by the text alone. It is empty for equal paths and ends in `/` for an
 * ancestor. No relative path leads to another drive or share, so that gives `target` in full.
 */
function relativePath(directory, target, platform) {
    const [from, to] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(directory, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(target, platform)];
    const hasSameRoot = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(from.root, to.root, platform);
    if (!hasSameRoot && platform === 'win32')
        return to.root + to.names.join('/');
    const shared = hasSameRoot ? sharedNames(from, to, platform) : 0;
    return '../'.repeat(from.names.length - shared) + to.names.slice(shared).join('/');
}
/** Whether `inner` is `outer` or below it, by the text alone. Both are absolute. */
function isWithin(inner, outer, platform) {
    const [below, above] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(inner, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(outer, platform)];
    const hasSameRoot = platform !== 'win32' || (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(below.root, above.root, platform);
    return hasSameRoot && sharedNames(above, below, platform) === above.names.length;
}
function isRoot(absolute, platform) {
    return (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(absolute, platform).names.length === 0;
}


/***/ }),

/***/ 28683:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J2: () => (/* binding */ placeOfTree),
/* harmony export */   Sn: () => (/* binding */ isNullDevice),
/* harmony export */   Ut: () => (/* binding */ realDirectory),
/* harmony export */   cd: () => (/* binding */ pathResolver)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(93369);
/* harmony import */ var _home_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(84356);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(67661);
/* harmony import */ var _relative_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(47175);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(89185);
// Turns a path as it was typed into a place on the disk.






// `/dev/null` counts too, so that one workflow serves all systems.
const WINDOWS_NULL = /^(?:(?:[\\/]{2}\.[\\/])?nul:?|\/dev\/null)$/i;
/** The real path of a directory, or undefined if the system cannot tell. */
function realDirectory(directory) {
    try {
        return (0,_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(directory);
    }
    catch {
        return undefined;
    }
}
/** To look at another computer's share could make Windows wait for it, or sign in there. */
function isOtherShare(absolute, directory) {
    if (!/^\\\\(?![?.]\\[a-z]:)/i.test(absolute))
        return false;
    return !(0,_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameName */ .yS)((0,_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .splitPath */ .Uf)(absolute, 'win32').root, (0,_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .splitPath */ .Uf)(directory, 'win32').root, 'win32');
}
/**
 * Spells the start of an absolute path as the working directory is spelled, if it gets there, or above it, by a link,
 * `..`, or on Windows a short name or another letter case. Names can then be compared as text.
 */
function respeller({ directory, platform }) {
    const separator = platform === 'win32' ? '\\' : '/';
    const asPrefix = (name) => (name.endsWith(separator) ? name : name + separator);
    const home = asPrefix(directory);
    const known = new Map();
    return (absolute) => {
        const isInside = absolute.startsWith(home);
        if (isInside && !absolute.startsWith(`..${separator}`, home.length))
            return absolute;
        if (isOtherShare(absolute, directory))
            return absolute;
        let best = absolute;
        for (let end = absolute.indexOf(separator, isInside ? home.length : 1); end > 0; end = absolute.indexOf(separator, end + 1)) {
            const start = absolute.slice(0, end + 1);
            if (platform === 'win32' && !/[^\\?]/.test(start))
                continue;
            if (!known.has(start))
                known.set(start, realDirectory(start));
            const real = known.get(start);
            if (real === undefined)
                continue;
            if (asPrefix(real).startsWith(home))
                return asPrefix(real) + absolute.slice(end + 1);
            if (home.startsWith(asPrefix(real)))
                best = asPrefix(real) + absolute.slice(end + 1);
        }
        return best;
    };
}
/** `~account` counts only before a slash: editors give their backups such names. */
function withHome(name, surroundings) {
    const written = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .slashed */ .df)(name, surroundings.platform);
    if (!/^~(?:$|[^/]*\/)/.test(written))
        return name;
    const environment = { ...surroundings.environment, HOME: (0,_home_js__WEBPACK_IMPORTED_MODULE_2__/* .homeDirectory */ .R)(surroundings) ?? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)() };
    return (0,_home_js__WEBPACK_IMPORTED_MODULE_2__/* .expandTilde */ .X)(written, { ...surroundings, environment });
}
/** `surroundings.directory` is a real path. */
function pathResolver(surroundings, expandsTilde) {
    const respell = respeller(surroundings);
    return (name) => {
        const expanded = expandsTilde ? withHome(name, surroundings) : name;
        if (surroundings.platform === 'win32' && WINDOWS_NULL.test(name))
            return { name, expanded, place: '\\\\.\\NUL' };
        return { name, expanded, place: respell((0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x)(expanded, surroundings)) };
    };
}
/** As `place`, but a path such as `$PWD`, a link from outside to the working directory or above it, is that directory. */
function placeOfTree({ place }, { directory, platform }) {
    const real = (0,_relative_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(place, directory, platform) || isOtherShare(place, directory) ? undefined : realDirectory(place);
    return real !== undefined && (0,_relative_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(directory, real, platform) ? real : place;
}
function isNullDevice({ name }, platform) {
    return platform === 'win32' ? WINDOWS_NULL.test(name) : name === '/dev/null';
}


/***/ }),

/***/ 89185:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withoutFinalSlash),
/* harmony export */   Uf: () => (/* binding */ splitPath),
/* harmony export */   cJ: () => (/* binding */ ignoresCase),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   jS: () => (/* binding */ fullPath),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   oX: () => (/* binding */ withFinalSlash),
/* harmony export */   yS: () => (/* binding */ isSameName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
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


/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 35317:
/***/ ((module) => {

module.exports = require("child_process");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = require("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = require("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = require("https");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = require("node:child_process");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = require("node:https");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = require("node:process");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 78877:
/***/ ((module) => {

module.exports = require("node:v8");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = require("stream");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ }),

/***/ 53557:
/***/ ((module) => {

module.exports = require("timers");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = require("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = require("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = require("util");

/***/ }),

/***/ 42455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BasicCredentialHandler: () => (/* binding */ BasicCredentialHandler),
/* harmony export */   BearerCredentialHandler: () => (/* binding */ BearerCredentialHandler),
/* harmony export */   PersonalAccessTokenCredentialHandler: () => (/* binding */ PersonalAccessTokenCredentialHandler)
/* harmony export */ });
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  action: () => (/* binding */ action),
  cacheClient: () => (/* binding */ cacheClient),
  cli: () => (/* reexport */ main_namespaceObject),
  codecWorker: () => (/* binding */ codecWorker),
  extractWorker: () => (/* binding */ extractWorker),
  httpClientAuth: () => (/* reexport */ auth),
  library: () => (/* reexport */ index_namespaceObject)
});

// NAMESPACE OBJECT: ./frontends/cli/main.js
var main_namespaceObject = {};
__nccwpck_require__.r(main_namespaceObject);
__nccwpck_require__.d(main_namespaceObject, {
  main: () => (main)
});

// NAMESPACE OBJECT: ./index.js
var index_namespaceObject = {};
__nccwpck_require__.r(index_namespaceObject);
__nccwpck_require__.d(index_namespaceObject, {
  FileStepError: () => (errors/* FileStepError */.fV),
  append: () => (append),
  archiveCreate: () => (archiveCreate),
  archiveExtract: () => (archiveExtract),
  cacheKey: () => (cacheKey),
  checksumsCreate: () => (checksumsCreate),
  checksumsVerify: () => (checksumsVerify),
  chmod: () => (chmod),
  chmodRecurse: () => (chmodRecurse),
  configure: () => (configure),
  copy: () => (copy),
  copyFile: () => (copyFile),
  createLink: () => (createLink),
  download: () => (download),
  generate: () => (generate),
  getRuntimeDependencies: () => (getRuntimeDependencies),
  glob: () => (glob),
  globRecurse: () => (globRecurse),
  hash: () => (hash),
  install: () => (install),
  lock: () => (lock),
  makeDirectory: () => (makeDirectory),
  md5: () => (md5),
  pin: () => (pin),
  read: () => (read),
  readSymlink: () => (readSymlink),
  realPath: () => (realPath),
  relativePath: () => (relativePath),
  remove: () => (remove),
  removeRecurse: () => (removeRecurse),
  rename: () => (rename),
  runScript: () => (runScript),
  setup: () => (setup),
  sha1: () => (sha1),
  sha224: () => (sha224),
  sha256: () => (sha256),
  sha384: () => (sha384),
  sha3_224: () => (sha3_224),
  sha3_256: () => (sha3_256),
  sha3_384: () => (sha3_384),
  sha3_512: () => (sha3_512),
  sha512: () => (sha512),
  size: () => (size),
  strings: () => (strings),
  timestamp: () => (timestamp),
  toCmakePath: () => (toCmakePath),
  toNativePath: () => (toNativePath),
  touch: () => (touch),
  touchNocreate: () => (touchNocreate),
  upload: () => (upload),
  write: () => (write)
});

// EXTERNAL MODULE: ./commands/lookup.js + 1 modules
var lookup = __nccwpck_require__(8829);
// EXTERNAL MODULE: ./core/cancellation.js
var core_cancellation = __nccwpck_require__(73515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __nccwpck_require__(41740);
// EXTERNAL MODULE: ./core/names.js
var names = __nccwpck_require__(37142);
// EXTERNAL MODULE: ./core/operation.js
var operation = __nccwpck_require__(99531);
// EXTERNAL MODULE: ./core/secrets.js
var secrets = __nccwpck_require__(80603);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __nccwpck_require__(87757);
// EXTERNAL MODULE: ./core/version.generated.js
var version_generated = __nccwpck_require__(20669);
// EXTERNAL MODULE: ./frontends/host/execute.js
var execute = __nccwpck_require__(77638);
// EXTERNAL MODULE: ./frontends/host/harmless-text.js
var harmless_text = __nccwpck_require__(6604);
// EXTERNAL MODULE: ./frontends/host/memory.js
var memory = __nccwpck_require__(63354);
// EXTERNAL MODULE: ./frontends/host/outputs-file.js
var outputs_file = __nccwpck_require__(60510);
// EXTERNAL MODULE: ./frontends/host/prepare.js
var prepare = __nccwpck_require__(98990);
// EXTERNAL MODULE: ./frontends/host/progress.js
var host_progress = __nccwpck_require__(69002);
// EXTERNAL MODULE: ./frontends/host/session.js + 1 modules
var session = __nccwpck_require__(46798);
// EXTERNAL MODULE: ./frontends/host/signals.js
var signals = __nccwpck_require__(56628);
// EXTERNAL MODULE: ./frontends/host/stack.js
var stack = __nccwpck_require__(71393);
// EXTERNAL MODULE: ./frontends/script/command.js
var command = __nccwpck_require__(99057);
// EXTERNAL MODULE: ./frontends/cli/arguments.js
var cli_arguments = __nccwpck_require__(68683);
// EXTERNAL MODULE: ./frontends/cli/cli-options.js
var cli_options = __nccwpck_require__(26190);
// EXTERNAL MODULE: ./core/outputs.js
var core_outputs = __nccwpck_require__(85840);
// EXTERNAL MODULE: ./core/path.js
var path = __nccwpck_require__(11367);
// EXTERNAL MODULE: ./core/format.js
var format = __nccwpck_require__(66383);
// EXTERNAL MODULE: ./system/bytes.js
var system_bytes = __nccwpck_require__(96107);
// EXTERNAL MODULE: ./system/calls.js
var calls = __nccwpck_require__(93369);
// EXTERNAL MODULE: ./system/entries.js
var entries = __nccwpck_require__(6584);
;// CONCATENATED MODULE: ./frontends/cli/streams.js
// Writes to stdout and stderr by their descriptors. Opening `process.stdout` would be a tenth of a short run.






const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };
const FULL_PIPE_WAIT_MS = 1;
const SILENT_PIPE_MS = 1000;
// Any pipe holds this much, so writing it does not wait for the reader.
const SHORT_OUTPUT = 4 * format/* KIB */.nH;
let printed = 0;
/** As `head` does, which is no failure. */
function hasReaderLeft(error) {
    return ['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED'].includes((0,system_errors/* systemCode */.xU)(error) ?? '');
}
/** False if the reader has left. */
function writeTo(stream, bytes) {
    // Only Node's stream turns UTF-8 into what a Windows console shows.
    if (process.platform === 'win32' && process[stream].isTTY) {
        process[stream].write(bytes);
        return true;
    }
    for (let done = 0; done < bytes.length;) {
        try {
            done += (0,calls/* writeSync */.HQ)(DESCRIPTORS[stream], bytes, done);
        }
        catch (error) {
            if (hasReaderLeft(error))
                return false;
            if ((0,system_errors/* systemCode */.xU)(error) !== 'EAGAIN')
                throw (0,system_errors/* toFileStepError */.Gl)(error, `write to ${stream}`);
            // Whoever shares the pipe may have made it non-blocking.
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
        }
    }
    return true;
}
/** Through Node's stream, so that a signal is heard while the reader does not read. */
function writePatiently(bytes) {
    if (process.stdout.listenerCount('error') === 0)
        process.stdout.on('error', () => { });
    return new Promise((resolve, reject) => {
        process.stdout.write(bytes, (error) => {
            if (error && !hasReaderLeft(error))
                reject((0,system_errors/* toFileStepError */.Gl)(error, 'write to stdout'));
            else
                resolve(!error);
        });
    });
}
async function printResult(pieces, signal) {
    for (const piece of pieces) {
        const bytes = typeof piece === 'string' ? (0,system_bytes/* bytesFromText */.FJ)(piece) : piece;
        printed += bytes.length;
        const isDirect = printed <= SHORT_OUTPUT || (0,entries/* streamEntry */.f_)(DESCRIPTORS.stdout)?.type !== 'special';
        if (!(isDirect ? writeTo('stdout', bytes) : await (0,core_cancellation/* unlessAborted */.Wh)(writePatiently(bytes), signal)))
            return;
    }
}
/** A pipe that stays open and silent counts too: its writer may only be slow. */
async function hasPipedInput(signal) {
    const input = (0,entries/* streamEntry */.f_)(DESCRIPTORS.stdin);
    if (input?.isDevice)
        return false;
    if (input?.type !== 'special')
        return (0,system_errors/* attempt */.CD)('read the standard input', () => (0,calls/* readSync */.Wf)(DESCRIPTORS.stdin, Buffer.alloc(1))) > 0;
    const answer = new Promise((resolve) => {
        process.stdin
            .once('data', () => resolve(true))
            .once('end', () => resolve(false))
            .once('error', () => resolve(false));
        setTimeout(resolve, SILENT_PIPE_MS, true).unref();
    });
    return (0,core_cancellation/* unlessAborted */.Wh)(answer, signal).finally(() => process.stdin.destroy());
}
function printLog(text) {
    try {
        writeTo('stderr', (0,system_bytes/* bytesFromText */.FJ)(text));
    }
    catch {
        // There is nowhere left to say that the log cannot be written, and the work does not depend on it.
    }
}

;// CONCATENATED MODULE: ./frontends/cli/results.js




// A long list is printed in slices, so that it is not held a second and a third time as text and as bytes.
const ITEMS_A_SLICE = 2000;
function* firstOutput(command, outputs) {
    const { printsInstead = '' } = command;
    const name = outputs[printsInstead] === undefined ? (Object.keys(command.outputs)[0] ?? '') : printsInstead;
    const [value, declared] = [outputs[name], command.outputs[name]];
    if (Array.isArray(value)) {
        for (let start = 0; start < value.length; start += ITEMS_A_SLICE)
            yield `${value.slice(start, start + ITEMS_A_SLICE).join('\n')}\n`;
    }
    else if (value !== undefined)
        yield (0,core_outputs/* outputText */.j)(value) + (declared?.kind === 'content' ? '' : '\n');
}
/** Whether a path of the operation is the standard output. */
function printsFile({ command, values }) {
    const isOutput = (value) => (0,path/* isPath */.uf)(value) && value.isStandardStream === true;
    return Object.entries(command.options).some(([name, { stream }]) => stream === 'output' && isOutput(values[name]));
}
async function deliverResults(operation, outputs, settings, context) {
    const { json, outputsFile, dotenv, dotenvPrefix = '' } = settings;
    const named = (0,outputs_file/* nameOutputs */.qQ)(operation.command, outputs);
    if (outputsFile !== undefined)
        await (0,outputs_file/* writeResultFile */.tH)(outputsFile, (0,outputs_file/* outputsAsJson */.Lk)(named));
    if (dotenv !== undefined) {
        const { mergeDotenv } = await __nccwpck_require__.e(/* import() */ 5429).then(__nccwpck_require__.bind(__nccwpck_require__, 95429));
        await (0,outputs_file/* writeResultFile */.tH)(dotenv, await mergeDotenv(dotenv.place, named, dotenvPrefix, context));
    }
    // What was printed is the result, and nothing may follow it.
    if (printsFile(operation))
        return;
    await printResult(json ? [(0,outputs_file/* outputsAsJson */.Lk)(named)] : firstOutput(operation.command, outputs), context.signal);
}

;// CONCATENATED MODULE: ./frontends/cli/main.js






















const spell = (name) => `--${(0,names/* kebabCase */.kW)(name)}`;
function logLine(message) {
    printLog(`${(0,harmless_text/* harmlessText */.f)(message)}\n`);
}
function cliHost(signal, quiet = false, debug = false) {
    const log = {
        warning: (message, location) => logLine(`filestep: warning: ${location ? `${(0,errors/* formatLocation */.j$)(location)}: ` : ''}${message}`),
        ...(!quiet && { info: logLine }),
        ...(debug && { debug: logLine }),
    };
    // Asked only when needed: opening stderr takes a noticeable share of a short run.
    const progress = (settings) => (process.stderr.isTTY ? (0,host_progress/* progressBar */.h)(process.stderr) : (0,host_progress/* progressLines */.L)({ info: logLine }))(settings);
    return {
        log,
        signal,
        environment: process.env,
        progress: quiet ? undefined : progress,
        print: (bytes) => printResult([bytes], signal),
        hasPipedInput: () => hasPipedInput(signal),
    };
}
async function runCommand(command, { inputs: all, program }, cancellation) {
    const read = (name, option) => (0,operation/* parseOption */.Z)(spell(name), option, all[name]);
    const host = cliHost(cancellation.signal, read('quiet', cli_options/* CLI_OPTIONS */.E.quiet), read('debug', cli_options/* CLI_OPTIONS */.E.debug));
    const inputs = Object.fromEntries(Object.entries(all).filter(([name]) => !Object.hasOwn(cli_options/* CLI_OPTIONS */.E, name)));
    if (program?.length === 0)
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'no program follows "--"', { command: command.name });
    const onPath = [];
    // The program gets the directories, so there is no need to tell the user of them.
    const addPath = program && ((directory) => void onPath.unshift(directory));
    return (0,session/* inSession */.C)({ ...host, addPath }, async (context) => {
        const operation = (0,prepare/* prepareOperation */.R)(command, inputs, { spell }, context);
        const settings = {
            json: read('json', cli_options/* CLI_OPTIONS */.E.json),
            outputsFile: (0,outputs_file/* resultFile */.Cp)('--outputs-file', all.outputsFile, operation, context),
            dotenv: (0,outputs_file/* resultFile */.Cp)('--dotenv', all.dotenv, operation, context),
            dotenvPrefix: read('dotenvPrefix', cli_options/* CLI_OPTIONS */.E.dotenvPrefix),
        };
        if (settings.json && printsFile(operation)) {
            const hint = 'Use --outputs-file instead.';
            throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', '--json and "-" both want the standard output', { hint });
        }
        const outputs = await (0,execute/* execute */.g7)(operation, context);
        if (command.wrapsProgram && outputs.result === '0') {
            const { runProgram, warnIfPointless } = await __nccwpck_require__.e(/* import() */ 4040).then(__nccwpck_require__.bind(__nccwpck_require__, 74040));
            (0,core_cancellation/* throwIfAborted */.Te)(context.signal);
            if (program !== undefined) {
                cancellation.waitForever();
                return runProgram(program, onPath, { ...context, directory: operation.directory });
            }
            warnIfPointless(operation, context.log);
        }
        await deliverResults(operation, outputs, settings, context);
        return 0;
    });
}
function commandNamed(name) {
    return (0,names/* looseName */._V)(name) === command/* scriptCommand */.r.name ? command/* scriptCommand */.r : (0,lookup/* loadCommand */.yV)(name, [command/* scriptCommand */.r.name]);
}
async function dispatch([name, ...words], cancellation) {
    const print = (text) => printResult([`${text}\n`], cancellation.signal).then(() => 0);
    if (name === undefined) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'no command was given', {
            hint: 'See "filestep --help" for the commands.',
        });
    }
    if (['--version', '-v', '-V'].includes(name))
        return print(version_generated/* VERSION */.x);
    const help = async (topic) => {
        const { commandHelp, generalHelp } = await Promise.all(/* import() */[__nccwpck_require__.e(4732), __nccwpck_require__.e(4911), __nccwpck_require__.e(3703)]).then(__nccwpck_require__.bind(__nccwpck_require__, 23703));
        return print(topic ? commandHelp(topic) : generalHelp());
    };
    if (['--help', '-h', 'help'].includes(name))
        return help(words[0] ? await commandNamed(words[0]) : undefined);
    const command = await commandNamed(name);
    const parsed = await (0,cli_arguments/* parseArguments */.W)(command, words);
    return parsed.wantsHelp ? help(command) : runCommand(command, parsed, cancellation);
}
/** The `filestep` program. */
async function main(words = process.argv.slice(2)) {
    (0,memory/* limitMemoryGrowth */.y)();
    const cancellation = (0,signals/* listenForCancellation */.c)();
    try {
        const code = await dispatch(words, cancellation);
        if (code !== 0)
            process.exitCode = code;
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        const text = (0,errors/* formatError */.Wk)(error) + (words.includes('--debug') ? `\n${(0,stack/* stackOf */.U)(error)}` : '');
        // Wrong usage is found before a session has masked anything, and may quote a URL with a login.
        logLine(`filestep: ${new secrets/* Secrets */.S().redact(text)}`);
        const { aborted } = cancellation.signal;
        process.exitCode = aborted ? (0,signals/* exitCodeOfSignal */.f)(String(cancellation.signal.reason)) : error.isUsage ? 2 : 1;
    }
    cancellation.finish();
}

;// CONCATENATED MODULE: ./frontends/library/function.js





async function callCommand(name, load, options = {}) {
    if (typeof options !== 'object' || options === null) {
        throw new errors/* FileStepError */.fV('INVALID_OPTION', 'expected one object of options', { command: name });
    }
    const { signal = new AbortController().signal, logger, environment = process.env, ...inputs } = options;
    const log = {
        debug: (message) => logger?.debug?.(message),
        info: (message) => logger?.info?.(message),
        warning: (message) => (logger?.warning ? logger.warning(message) : logger?.warn?.(message)),
    };
    return (0,session/* inSession */.C)({ log, signal, environment }, async (context) => (0,execute/* execute */.g7)((0,prepare/* prepareOperation */.R)(await load(), inputs, { spell: (option) => option }, context), context));
}
function libraryFunction(name) {
    // The generated caller names the command and its descriptor together.
    return ((options) => callCommand(name, () => (0,lookup/* loadCommand */.yV)(name), options));
}

;// CONCATENATED MODULE: ./frontends/library/functions.generated.js

/** Pack files into a tar, zip or 7z archive, or compress one file. */
const archiveCreate = libraryFunction('archive-create');
/** Unpack or list an archive. */
const archiveExtract = libraryFunction('archive-extract');
/** List the shared libraries that programs need, directly or not. */
const getRuntimeDependencies = libraryFunction('get-runtime-dependencies');
/** Set the permissions of files and directories. */
const chmod = libraryFunction('chmod');
/** Set the permissions of directories and of all that they hold. */
const chmodRecurse = libraryFunction('chmod-recurse');
/** Copy one file to a new name. */
const copyFile = libraryFunction('copy-file');
/** Copy files and directories into a directory. */
const copy = libraryFunction('copy');
/** Copy files and directories with standard permissions, and log each. */
const install = libraryFunction('install');
/** Create a hard or symbolic link. */
const createLink = libraryFunction('create-link');
/** List the files and directories that match patterns. */
const glob = libraryFunction('glob');
/** List the files that match patterns, at any depth. */
const globRecurse = libraryFunction('glob-recurse');
/** Create directories and their missing parents. */
const makeDirectory = libraryFunction('make-directory');
/** Get the target of a symbolic link. */
const readSymlink = libraryFunction('read-symlink');
/** Remove files and symbolic links. */
const remove = libraryFunction('remove');
/** Remove files, and directories with all that they hold. */
const removeRecurse = libraryFunction('remove-recurse');
/** Move a file or directory within one file system. */
const rename = libraryFunction('rename');
/** Get the size of a file in bytes. */
const size = libraryFunction('size');
/** Make a cache key from the content of files. */
const cacheKey = libraryFunction('cache-key');
/** Write a list of the checksums of files. */
const checksumsCreate = libraryFunction('checksums-create');
/** Check files against a list of checksums. */
const checksumsVerify = libraryFunction('checksums-verify');
/** Lock a file, so that jobs on one machine take turns. */
const lock = libraryFunction('lock');
/** Write a path with forward slashes. */
const toCmakePath = libraryFunction('to-cmake-path');
/** Write a path with the system's own slashes. */
const toNativePath = libraryFunction('to-native-path');
/** Get the absolute path of a file, with all symbolic links resolved. */
const realPath = libraryFunction('real-path');
/** Get the path that leads from a directory to a file. */
const relativePath = libraryFunction('relative-path');
/** Compute the digest of a file. */
const hash = libraryFunction('hash');
/** Compute the MD5 digest of a file. */
const md5 = libraryFunction('md5');
/** Compute the SHA1 digest of a file. */
const sha1 = libraryFunction('sha1');
/** Compute the SHA224 digest of a file. */
const sha224 = libraryFunction('sha224');
/** Compute the SHA256 digest of a file. */
const sha256 = libraryFunction('sha256');
/** Compute the SHA384 digest of a file. */
const sha384 = libraryFunction('sha384');
/** Compute the SHA3_224 digest of a file. */
const sha3_224 = libraryFunction('sha3-224');
/** Compute the SHA3_256 digest of a file. */
const sha3_256 = libraryFunction('sha3-256');
/** Compute the SHA3_384 digest of a file. */
const sha3_384 = libraryFunction('sha3-384');
/** Compute the SHA3_512 digest of a file. */
const sha3_512 = libraryFunction('sha3-512');
/** Compute the SHA512 digest of a file. */
const sha512 = libraryFunction('sha512');
/** Read a file, or a part of it, as text or as hexadecimal digits. */
const read = libraryFunction('read');
/** List the lines of a text file, or the text in a binary one. */
const strings = libraryFunction('strings');
/** Get the time at which a file was last modified. */
const timestamp = libraryFunction('timestamp');
/** Record the digests of a project's tools, for all platforms, in `filestep.lock`. */
const pin = libraryFunction('pin');
/** Install a project's tools, verified, and put them on the PATH. */
const setup = libraryFunction('setup');
/** Download a file or the asset of a release, verify it, and unpack or install it if asked. */
const download = libraryFunction('download');
/** Upload a file. */
const upload = libraryFunction('upload');
/** Write a file from a template, filling in variables. */
const configure = libraryFunction('configure');
/** Write a file for each configuration from a template with generator expressions. */
const generate = libraryFunction('generate');
/** Set the times of files to now, and create those that are missing. */
const touch = libraryFunction('touch');
/** Set the times of files to now, and pass over those that are missing. */
const touchNocreate = libraryFunction('touch-nocreate');
/** Add text or bytes to the end of a file. */
const append = libraryFunction('append');
/** Write text or bytes to a file. */
const write = libraryFunction('write');

;// CONCATENATED MODULE: ./frontends/library/run-script.js


/** Runs `file()` calls in CMake's syntax. Resolves to the variables that they set: text, or an array for a list. */
function runScript(options) {
    return callCommand(command/* scriptCommand */.r.name, () => command/* scriptCommand */.r, options);
}

;// CONCATENATED MODULE: ./index.js




// EXTERNAL MODULE: ../node_modules/@actions/http-client/lib/auth.js
var auth = __nccwpck_require__(42455);
;// CONCATENATED MODULE: ./bundle.js
// The one entry that ncc bundles, so that no package stands twice in dist/. The files that users start only call these.
const action = () => Promise.all(/* import() */[__nccwpck_require__.e(9268), __nccwpck_require__.e(5360), __nccwpck_require__.e(2272)]).then(__nccwpck_require__.bind(__nccwpck_require__, 41225));


const codecWorker = () => __nccwpck_require__.e(/* import() */ 7903).then(__nccwpck_require__.bind(__nccwpck_require__, 67903));
const extractWorker = () => Promise.all(/* import() */[__nccwpck_require__.e(320), __nccwpck_require__.e(2001), __nccwpck_require__.e(1607)]).then(__nccwpck_require__.bind(__nccwpck_require__, 21351));
const cacheClient = () => Promise.all(/* import() */[__nccwpck_require__.e(3891), __nccwpck_require__.e(6518), __nccwpck_require__.e(9268), __nccwpck_require__.e(4978), __nccwpck_require__.e(707), __nccwpck_require__.e(6743)]).then(__nccwpck_require__.bind(__nccwpck_require__, 20426));
// Both @actions/core and @actions/cache import this. It is too small for a chunk of its own, and would stand in both.


module.exports = __webpack_exports__;
/******/ })()
;