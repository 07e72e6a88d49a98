"use strict";
exports.id = 7254;
exports.ids = [7254];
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