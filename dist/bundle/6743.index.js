"use strict";
exports.id = 6743;
exports.ids = [6743];
exports.modules = {

/***/ 20426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60707);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93369);
/* harmony import */ var _system_process_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98350);
/* harmony import */ var _cache_protocol_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30125);
/* harmony import */ var _toolkit_log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17487);
// The program that makes one call of @actions/cache. That package takes its settings from the process, prints, leaves
// timers running and cannot be cancelled, so it gets a process of its own, which cache-process.ts starts and ends.







const ON_ANY_SYSTEM = true;
function send(message) {
    // It fails only if the parent is gone, which `disconnect` tells too.
    process.send?.(message, () => undefined);
}
async function perform(verb, key) {
    if (!_actions_cache__WEBPACK_IMPORTED_MODULE_1__/* .isFeatureAvailable */ .w3())
        return 'unavailable';
    const isDone = verb === 'save'
        ? (await _actions_cache__WEBPACK_IMPORTED_MODULE_1__/* .saveCache */ .Io([_cache_protocol_js__WEBPACK_IMPORTED_MODULE_6__/* .ENTRY_FILE */ .w], key, {}, ON_ANY_SYSTEM)) !== -1
        : (await _actions_cache__WEBPACK_IMPORTED_MODULE_1__/* .restoreCache */ .P3([_cache_protocol_js__WEBPACK_IMPORTED_MODULE_6__/* .ENTRY_FILE */ .w], key, [], {}, ON_ANY_SYSTEM)) !== undefined;
    return isDone ? 'done' : 'not-done';
}
/** For when the parent has been killed. */
function leave(workspace) {
    try {
        (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .rmSync */ .Ds)(workspace, { recursive: true, force: true, maxRetries: 2 });
    }
    finally {
        void (0,_system_process_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .killTree */ .T)(process.pid);
    }
}
async function serve() {
    const [verb, key, workspace] = process.argv.slice(2);
    if (!verb || !key || !workspace || !process.send)
        throw new Error('only filestep itself starts this program');
    process.on('disconnect', () => leave(workspace));
    if (!process.connected)
        return leave(workspace);
    process.chdir(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, _cache_protocol_js__WEBPACK_IMPORTED_MODULE_6__/* .ENTRY_DIRECTORY */ .L));
    // The package puts these into tar's command line without quotes, so they must not hold the user's folder names.
    // It resolves them both from here and from a folder that it makes in RUNNER_TEMP.
    Object.assign(process.env, { RUNNER_TEMP: '..', GITHUB_WORKSPACE: `../${_cache_protocol_js__WEBPACK_IMPORTED_MODULE_6__/* .ENTRY_DIRECTORY */ .L}` });
    const note = (text) => send({ kind: 'note', text });
    const warning = (text) => send({ kind: 'warning', text });
    const log = { debug: note, info: note, warning, mask: (text) => send({ kind: 'secret', text }) };
    const outcome = await (0,_toolkit_log_js__WEBPACK_IMPORTED_MODULE_5__/* .withToolkitLog */ .S)(log, () => perform(verb, key)).catch((error) => {
        warning((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
        return 'not-done';
    });
    // What tar has said must have left before the parent ends this process.
    process.stdout.write('', () => send({ kind: 'end', outcome }));
}


/***/ }),

/***/ 30125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ ENTRY_DIRECTORY),
/* harmony export */   w: () => (/* binding */ ENTRY_FILE)
/* harmony export */ });
// What the cache client and its parent agree on.
/** The service finds an entry by key and paths. A fixed relative path gives a hit on any machine and system. */
const ENTRY_FILE = 'file';
/** The folder of a call's workspace that holds the file. */
const ENTRY_DIRECTORY = 'entry';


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


/***/ }),

/***/ 80776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ProxyAgent)
/* harmony export */ });
// @actions/http-client imports undici for getAgentDispatcher(), which nothing in the bundle calls. Loading undici
// would take longer than all the rest of the Action's start.
class ProxyAgent {
  constructor() {
    throw new Error('undici is not part of the filestep bundle');
  }
}


/***/ }),

/***/ 98350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ AS_TREE),
/* harmony export */   T: () => (/* binding */ killTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// Ends a process together with all that it has started.


const IS_WINDOWS = process.platform === 'win32';
const TASKKILL_MS = 3000;
/**
 * Options of `spawn` for a process that `killTree` is to end. Elsewhere it leads a process group. On Windows it stays
 * in the job that Node keeps its children in, which ends with Node.
 */
const AS_TREE = { detached: !IS_WINDOWS, windowsHide: true };
function kill(id) {
    try {
        process.kill(id, 'SIGKILL');
    }
    catch {
        // It has ended by itself.
    }
}
async function killTree(id) {
    if (!IS_WINDOWS)
        return kill(-id);
    const taskkill = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    const settings = { windowsHide: true, timeout: TASKKILL_MS };
    await new Promise((resolve) => (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(taskkill, ['/F', '/T', '/PID', `${id}`], settings, resolve));
    // Should that have failed, the process itself still ends, and with its job those that it has started directly.
    kill(id);
}


/***/ })

};
;