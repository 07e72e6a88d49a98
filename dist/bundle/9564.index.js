"use strict";
exports.id = 9564;
exports.ids = [9564];
exports.modules = {

/***/ 47136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exclusionTest: () => (/* binding */ exclusionTest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28683);
/* harmony import */ var _glob_pattern_advice_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86034);
/* harmony import */ var _glob_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36685);
// What exclusion patterns leave out of an archive, however a pattern and a file are spelled.





const AT_ANY_DEPTH = /^[!\s]*(?:\.[\\/])*\*\*/;
function remembered(compute) {
    const known = new Map();
    return (directory) => {
        const found = known.get(directory) ?? { value: compute(directory) };
        known.set(directory, found);
        return found.value;
    };
}
function isIn(file, directory) {
    return file === directory || file.startsWith(directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)) ? directory : directory + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep));
}
/** The name of a file in `from`, if that directory were `to`. */
function moved(file, from, to) {
    return from !== undefined && isIn(file, from) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(to, file.slice(from.length)) : undefined;
}
/** `../lib/a` as `lib/a`. The directories that it shares with `start` do not count, as they do not for a file inside. */
function asIfInside(file, start) {
    const way = node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(start, file);
    const names = way.slice(node_path__WEBPACK_IMPORTED_MODULE_0___default().parse(way).root.length).split((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep));
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(start, ...names.filter((name) => name !== '..'));
}
/** Whether a pattern matches a file or a directory above it. */
function coverage(pattern) {
    const coversDirectory = remembered((directory) => covers(directory, _glob_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .MATCHES_DIRECTORY */ .qz));
    const covers = (file, kind) => (pattern.match(file) & kind) !== 0 || (node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file) !== file && coversDirectory(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)));
    return covers;
}
function spellingsFor(pattern, line, start, typedStart) {
    const root = pattern.searchPath;
    // A link that is excluded by its exact name does not take its target with it.
    const stem = pattern.segments.at(-1) !== '**' && pattern.match(root) !== 0 ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(root) : root;
    const realOf = remembered(_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_2__/* .realDirectory */ .Ut);
    const asInPattern = (file) => moved(file, realOf(stem), stem);
    const throughLinks = (file) => {
        // While both are inside, a link has a name of its own: `latest/app` is not `build/app`.
        const parent = isIn(stem, start) && isIn(file, start) ? undefined : realOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file));
        return parent && asInPattern(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(parent, node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file)));
    };
    const asTyped = (file) => moved(file, start, typedStart) ?? file;
    const spellings = [(file) => file, throughLinks];
    if (AT_ANY_DEPTH.test(line))
        spellings.push((file) => (isIn(file, start) ? undefined : asIfInside(file, start)));
    if (typedStart !== start && !isIn(root, start))
        spellings.push(asTyped, (file) => asInPattern(asTyped(file)));
    return spellings;
}
function inAnySpelling(covers, spellings) {
    return (file, kind) => spellings.some((respell) => {
        const spelled = respell(file);
        return spelled !== undefined && covers(spelled, kind);
    });
}
/** The last pattern that covers a file decides. `typedStart` is `context.directory` before its links were resolved. */
async function exclusionTest(written, context, typedStart = context.directory) {
    const { patterns, lines } = await (0,_glob_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .compilePatterns */ .xi)(written, context);
    for (const line of lines) {
        const hint = (0,_glob_pattern_advice_js__WEBPACK_IMPORTED_MODULE_3__/* .patternHint */ .IJ)(line);
        if (hint)
            context.log.warning(`The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} may leave out less than it is meant to. ${hint}`);
    }
    const rules = patterns.map((pattern, index) => ({
        isException: pattern.negate,
        covers: inAnySpelling(coverage(pattern), spellingsFor(pattern, lines[index] ?? '', context.directory, typedStart)),
    }));
    return (file, stats) => {
        const [absolute, kind] = [node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(file), stats.isDirectory() ? _glob_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .MATCHES_DIRECTORY */ .qz : _glob_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .MATCHES_FILE */ .$d];
        return rules.findLast(({ covers }) => covers(absolute, kind))?.isException === false;
    };
}


/***/ }),

/***/ 36685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ MATCHES_FILE),
/* harmony export */   qz: () => (/* binding */ MATCHES_DIRECTORY),
/* harmony export */   xi: () => (/* binding */ compilePatterns)
/* harmony export */ });
/* unused harmony export absolutePattern */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76518);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28683);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89185);
/* harmony import */ var _system_pattern_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15460);
// Patterns in the dialect of @actions/glob: `**`, `!exclusions`, `#comments`, `~`, and a directory for all below it.







/** The bits of what `match` returns. */
const MATCHES_DIRECTORY = 1;
const MATCHES_FILE = 2;
function escapeLiteral(text, platform) {
    return (platform === 'win32' ? text : text.replaceAll('\\', '\\\\')).replace(/[[*?]/g, '[$&]');
}
/** The names at the start of a pattern that are no wildcards. Of one that stays inside, only `./` is of interest. */
function literalStart(pattern, mayLeave) {
    const form = mayLeave ? /^(?:\/\/\?\/)?(?:[^*?[\\/]*(?:\/|$))*/ : /^(?:\.(?:\/+|$))*/;
    return form.exec(pattern)?.[0] ?? '';
}
/** @actions/glob starts at the process's directory, refuses `..` and knows no links, so each pattern is resolved for it. */
function absolutePattern(line, place, resolvePath = (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .pathResolver */ .cd)(place, true)) {
    const { platform } = place;
    const paths = platform === 'win32' ? (node_path__WEBPACK_IMPORTED_MODULE_0___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_0___default().posix);
    const [, negation = '', written = ''] = /^((?:!\s*)*)(.*)$/.exec(line) ?? [];
    const pattern = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .slashed */ .df)(written, platform);
    if (pattern === '')
        return line;
    const mayLeave = paths.isAbsolute(pattern) || /^(?:~|(?:\.\/+)*\.\.)(?:\/|$)/.test(pattern);
    const lead = literalStart(pattern, mayLeave);
    const rest = pattern.slice(lead.length);
    const base = paths.resolve((0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfTree */ .J2)(resolvePath(lead), place));
    // A final slash means directories only.
    const isOpen = rest !== '' || (mayLeave && pattern.endsWith('/'));
    return negation + escapeLiteral(base, platform) + (isOpen && !base.endsWith(paths.sep) ? paths.sep : '') + rest;
}
function isPattern(value) {
    return typeof value === 'object' && value !== null && 'partialMatch' in value && 'searchPath' in value;
}
async function compilePatterns(written, place) {
    const lines = (0,_system_pattern_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .patternLines */ .E)(written);
    const resolvePath = (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .pathResolver */ .cd)(place, true);
    const globber = await _actions_glob__WEBPACK_IMPORTED_MODULE_1__/* .create */ .v(lines.map((line) => absolutePattern(line, place, resolvePath)).join('\n'))
        .catch((cause) => {
        const hint = '"." and ".." may stand only at the start of a relative pattern.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('INVALID_PATTERN', (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause), { hint, cause });
    });
    const patterns = Reflect.get(globber, 'patterns');
    if (!Array.isArray(patterns) || !patterns.every(isPattern)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('INTERNAL', 'this version of @actions/glob keeps its patterns elsewhere');
    }
    return { patterns, lines, roots: globber.getSearchPaths() };
}


/***/ }),

/***/ 17487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withToolkitLog),
/* harmony export */   z: () => (/* binding */ toolkitLog)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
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

/***/ 86469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   Pq: () => (/* binding */ setSecret),
/* harmony export */   Yz: () => (/* binding */ debug),
/* harmony export */   _o: () => (/* binding */ isDebug),
/* harmony export */   pq: () => (/* binding */ info),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
/* harmony import */ var _engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17487);
// What @actions/glob, tool-cache and cache get in the bundle when they import @actions/core, which would print
// workflow commands on the stdout of the CLI and of the library's user. Copied beside the compiled sources.


const debug = (message) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.debug(String(message));
const info = (message) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.info(String(message));
const warning = (message) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.warning(String(message));
const error = warning;
const setSecret = (secret) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.mask(secret);
const isDebug = () => false;


/***/ })

};
;