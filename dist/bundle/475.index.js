"use strict";
exports.id = 475;
exports.ids = [475,7254];
exports.modules = {

/***/ 5279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withToolkitLog),
/* harmony export */   z: () => (/* binding */ toolkitLog)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);
// @actions/glob, tool-cache and cache log through @actions/core, which writes workflow commands to stdout. The bundle
// gives them scripts/stand-ins/actions-core.js instead, which sends their lines to the log that is set here.

const current = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
/** Calls a toolkit package. What it logs goes to `log`; outside such a call it is dropped. */
function withToolkitLog(log, call) {
    return current.run(log, call);
}
function toolkitLog() {
    return current.getStore();
}


/***/ }),

/***/ 1863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findMatches: () => (/* binding */ findMatches),
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* unused harmony export targetType */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3515);
/* harmony import */ var _core_system_calls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4261);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7757);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2214);
/* harmony import */ var _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8546);
// Finds what the globber of @actions/glob finds, in its order and with its compiled patterns. The walk is our own
// because the globber awaits a stat call for each file, which costs more than hashing the file does.









function typeAt(file, stat) {
    try {
        return (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .typeOf */ .Q)(stat((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file)));
    }
    catch (error) {
        if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .isAbsence */ .Md)(error))
            return undefined;
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
}
/** The type of what a link points to, or undefined if it dangles or loops. */
function targetType(link) {
    return typeAt(link, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync);
}
function entriesOf(directory) {
    const prefix = directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) ? directory : directory + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep);
    return (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .listDirectory */ .K)(directory).map(({ name, type }) => ({ path: prefix + name, type }));
}
function ruleFor(pattern, root, platform) {
    let isInherited = false;
    for (let current = root; !isInherited && current !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current); current = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current)) {
        isInherited = pattern.match(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current)) !== 0;
    }
    // On Windows, letter case is ignored.
    const [ending = ''] = platform === 'win32' ? [] : (/[\w.-]*$/.exec(pattern.segments.at(-1) ?? '') ?? []);
    return { pattern, isInherited, ending };
}
function matches({ pattern, isInherited, ending }, file, kind) {
    return isInherited || (file.endsWith(ending) && (pattern.match(file) & kind) !== 0);
}
/** The last pattern that matches decides. */
function isSelected(rules, file, kind) {
    return rules.findLast((rule) => matches(rule, file, kind))?.pattern.negate === false;
}
class Walk {
    settings;
    signal;
    found = [];
    constructor(settings, signal) {
        this.settings = settings;
        this.signal = signal;
    }
    /** `chain` holds the real paths of the directories above, so that a link back to one of them ends. */
    async visit(entries, rules, chain) {
        for (const entry of entries) {
            const type = entry.type === 'symlink' && this.settings.followSymlinks ? targetType(entry.path) : entry.type;
            if (type === 'directory')
                await this.enter(entry.path, rules, chain);
            else if (type && isSelected(rules, entry.path, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_8__.MATCHES_FILE))
                this.found.push({ path: entry.path, type });
        }
    }
    async enter(directory, outer, chain) {
        if ((0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_3__/* .isPauseDue */ .t2)())
            await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_3__/* .pause */ .v7)(this.signal);
        const rules = outer.map((rule) => matches(rule, directory, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_8__.MATCHES_DIRECTORY) ? { ...rule, isInherited: true } : rule);
        // Below a directory that a pattern matches, only the patterns after that one can change the verdict.
        const live = rules.slice(Math.max(0, rules.findLastIndex((rule) => rule.isInherited)));
        if (!live.some(({ pattern, isInherited }) => !pattern.negate && (isInherited || pattern.partialMatch(directory))))
            return;
        const real = this.settings.followSymlinks ? (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(`read "${directory}"`, () => (0,_core_system_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .d)(directory)) : '';
        if (real && chain.includes(real))
            return;
        if (isSelected(rules, directory, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_8__.MATCHES_DIRECTORY))
            this.found.push({ path: directory, type: 'directory' });
        await this.visit(entriesOf(directory), live, real ? [...chain, real] : chain);
    }
}
/** Expands patterns of the @actions/glob dialect. A directory stands before its content. */
async function findMatches(written, settings, context) {
    const { patterns, roots } = await (0,_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_8__.compilePatterns)(written, context);
    const walk = new Walk(settings, context.signal);
    for (const root of roots) {
        const type = typeAt(root, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync);
        const rules = patterns.map((pattern) => ruleFor(pattern, root, context.platform));
        if (type)
            await walk.visit([{ path: root, type }], rules, []);
    }
    return walk.found;
}
/** The files that patterns match, as `hashFiles()` sees them: a link to a file counts, whatever the settings. */
async function findFiles(written, settings, context) {
    const found = await findMatches(written, settings, context);
    return found
        .filter(({ path: file, type }) => (type === 'symlink' ? targetType(file) : type) === 'file')
        .map((match) => match.path);
}


/***/ }),

/***/ 8546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MATCHES_DIRECTORY: () => (/* binding */ MATCHES_DIRECTORY),
/* harmony export */   MATCHES_FILE: () => (/* binding */ MATCHES_FILE),
/* harmony export */   compilePatterns: () => (/* binding */ compilePatterns)
/* harmony export */ });
/* unused harmony export absolutePattern */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2923);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7757);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6759);
// Patterns in the dialect of @actions/glob: `**`, `!exclusions`, `#comments`, `~`, and a directory for all below it.





/** The bits of what `match` returns. */
const MATCHES_DIRECTORY = 1;
const MATCHES_FILE = 2;
function escapeLiteral(text, platform) {
    return (platform === 'win32' ? text : text.replaceAll('\\', '\\\\')).replace(/[[*?]/g, '[$&]');
}
/** @actions/glob starts at the process's directory and refuses `..`, so each pattern is made absolute for it. */
function absolutePattern(line, { directory, platform, environment }) {
    const paths = platform === 'win32' ? (node_path__WEBPACK_IMPORTED_MODULE_0___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_0___default().posix);
    const [, negation = '', written = ''] = /^((?:!\s*)*)(.*)$/.exec(line) ?? [];
    const pattern = platform === 'win32' ? written.replaceAll('\\', '/') : written;
    if (pattern === '' || paths.isAbsolute(pattern))
        return line;
    const home = platform === 'win32' ? environment.USERPROFILE : environment.HOME;
    const [lead = ''] = /^(?:~(?:\/+|$))?(?:\.\.?(?:\/+|$))*/.exec(pattern) ?? [];
    if (lead.startsWith('~') && !home)
        return line;
    const base = paths.resolve(directory, lead.replace(/^~/, () => home ?? ''));
    const rest = pattern.slice(lead.length);
    return negation + escapeLiteral(base, platform) + (rest && !base.endsWith(paths.sep) ? paths.sep : '') + rest;
}
function isPattern(value) {
    return typeof value === 'object' && value !== null && 'partialMatch' in value && 'segments' in value;
}
async function compilePatterns(written, place) {
    const lines = written
        .flatMap(_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
    const globber = await _actions_glob__WEBPACK_IMPORTED_MODULE_1__/* .create */ .v(lines.map((line) => absolutePattern(line, place)).join('\n'))
        .catch((cause) => {
        const hint = '"." and ".." may stand only at the start of a relative pattern.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('INVALID_PATTERN', (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause), { hint, cause });
    });
    const patterns = Reflect.get(globber, 'patterns');
    if (!Array.isArray(patterns) || !patterns.every(isPattern)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('INTERNAL', 'this version of @actions/glob keeps its patterns elsewhere');
    }
    return { patterns, roots: globber.getSearchPaths() };
}


/***/ }),

/***/ 6469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   Pq: () => (/* binding */ setSecret),
/* harmony export */   Yz: () => (/* binding */ debug),
/* harmony export */   _o: () => (/* binding */ isDebug),
/* harmony export */   pq: () => (/* binding */ info),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
/* harmony import */ var _core_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5279);
// What @actions/glob, tool-cache and cache get in the bundle when they import @actions/core, which would print
// workflow commands on the stdout of the CLI and of the library's user. Copied beside the compiled sources.


const debug = (message) => (0,_core_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.debug(String(message));
const info = (message) => (0,_core_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.info(String(message));
const warning = (message) => (0,_core_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.warning(String(message));
const error = warning;
const setSecret = (secret) => (0,_core_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.mask(secret);
const isDebug = () => false;


/***/ })

};
;