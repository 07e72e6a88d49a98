"use strict";
exports.id = 5897;
exports.ids = [5897];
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


/***/ }),

/***/ 8395:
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

/***/ 9074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CacheService: () => (/* binding */ CacheService),
/* harmony export */   cacheKeys: () => (/* binding */ cacheKeys)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(707);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6478);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7757);
/* harmony import */ var _toolkit_scope_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9777);
// Pinned downloads in GitHub's cache service. Users' caches hold these entries, so the keys and the name of the one
// file in an entry must never change.








// The service finds an entry by key and paths. A fixed relative path gives a hit on any machine and system.
const FILE_NAME = 'file';
const ON_ANY_SYSTEM = true;
const TAR_FAILED = /failed with error: The process/;
const ALREADY_THERE = /\(409\)|already exists/i;
/** The service lets no job replace or delete an entry, so a damaged one is succeeded by one under the next key. */
function cacheKeys({ algorithm, hex }) {
    // A key is matched as a prefix too, so none may be the start of another.
    return [1, 2, 3].map((generation) => `filestep-${generation}-${(0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .lowerCaseName */ .NC)(algorithm)}-${hex}`);
}
const serviceFailure = (reason) => new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .FileStepError */ .fV('NETWORK_ERROR', withoutQueries(reason));
const withoutQueries = (line) => line.replace(/(:\/\/[^\s?"]*)\?[^\s"]*/g, '$1?...');
class CacheService {
    scratch;
    context;
    /** `scratch` gives a directory that the caller removes. */
    constructor(scratch, context) {
        this.scratch = scratch;
        this.context = context;
    }
    async checkAvailable() {
        const { result } = await this.call(this.context.directory, _actions_cache__WEBPACK_IMPORTED_MODULE_2__/* .isFeatureAvailable */ .w3);
        if (!result)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .FileStepError */ .fV('UNSUPPORTED', 'there is none here. GitHub offers it only to Actions.');
    }
    async restore(key) {
        const directory = this.newWorkspace();
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, FILE_NAME);
        const { result, warnings } = await this.call(directory, () => _actions_cache__WEBPACK_IMPORTED_MODULE_2__/* .restoreCache */ .P3([FILE_NAME], key, [], {}, ON_ANY_SYSTEM));
        if (result !== undefined)
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file, { throwIfNoEntry: false })?.isFile() ? { file } : 'damaged';
        if (warnings.some((line) => TAR_FAILED.test(line)))
            return 'damaged';
        if (warnings.length > 0)
            throw serviceFailure(warnings.join(' '));
        return 'miss';
    }
    /** `place` puts the file at the path that it is given. */
    async save(key, place) {
        const directory = this.newWorkspace();
        await place(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, FILE_NAME));
        const { result = -1, warnings, notes, } = await this.call(directory, () => _actions_cache__WEBPACK_IMPORTED_MODULE_2__/* .saveCache */ .Io([FILE_NAME], key, {}, ON_ANY_SYSTEM));
        if (result !== -1)
            return this.context.log.info(`Saved to the cache service as ${key}`);
        // In a matrix, all jobs but one find that another has been quicker.
        if ([...warnings, ...notes].some((line) => ALREADY_THERE.test(line)))
            return;
        const reason = warnings[0] ?? notes.find((line) => /^(?:Failed to|Cache save skipped)/.test(line));
        throw serviceFailure(reason ?? 'it did not take the file');
    }
    newWorkspace() {
        const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.scratch(), 'cache-'));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'temp'));
        return directory;
    }
    async call(directory, work) {
        const { environment, signal, log } = this.context;
        const warnings = [];
        const notes = [];
        const keepIn = (lines) => (line) => {
            lines.push(line);
            log.debug(withoutQueries(line));
        };
        const scope = {
            environment,
            overrides: { GITHUB_WORKSPACE: directory, RUNNER_TEMP: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'temp') },
            directory,
            log: { ...log, debug: keepIn(notes), info: keepIn(notes), warning: keepIn(warnings) },
        };
        (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .throwIfAborted */ .Te)(signal);
        // The client cannot be cancelled, so it is left behind.
        const result = await new Promise((resolve) => {
            const leave = () => resolve(undefined);
            signal.addEventListener('abort', leave);
            void (0,_toolkit_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .inToolkitScope */ .A)(scope, work)
                .then(resolve, (error) => warnings.push((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)))
                .finally(() => {
                signal.removeEventListener('abort', leave);
                leave();
            });
        });
        (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .throwIfAborted */ .Te)(signal);
        return { result, warnings, notes };
    }
}


/***/ }),

/***/ 9777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ inToolkitScope)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_toolkit_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5279);
// @actions/tool-cache and @actions/cache take their directories from `process.env` and `process.cwd()`, and the
// latter prints the commands that it runs. Changing those for the whole process would disturb the library's caller
// and our own concurrent calls, so each toolkit call gets a view of its own, which no other code sees.



const PROPERTIES = ['env', 'cwd', 'stdout'];
const current = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
let activeCalls = 0;
let undoSteps = [];
/** Makes a property of `process` answer from the current view, if there is one. Returns the way back. */
function divert(name) {
    let original = Object.getOwnPropertyDescriptor(process, name) ?? {};
    Object.defineProperty(process, name, {
        configurable: true,
        get: () => current.getStore()?.[name] ?? original.value ?? original.get?.call(process),
        set: (value) => (original = { value, configurable: true, enumerable: true, writable: true }),
    });
    return () => Object.defineProperty(process, name, original);
}
/** The caller's logger has to find the real `process`. */
function outsideViews(log) {
    return {
        debug: (message) => current.run(undefined, () => log.debug(message)),
        info: (message) => current.run(undefined, () => log.info(message)),
        warning: (message) => current.run(undefined, () => log.warning(message)),
        group: (title, lines) => current.run(undefined, () => log.group(title, lines)),
        mask: (secret) => current.run(undefined, () => log.mask(secret)),
    };
}
async function inToolkitScope(scope, call) {
    const { environment, overrides, directory } = scope;
    const log = outsideViews(scope.log);
    const view = {
        // Not a copy, which would lose the indifference to letter case that variables have on Windows.
        env: new Proxy(environment, { get: (_, name) => overrides[String(name)] ?? environment[String(name)] }),
        cwd: () => directory,
        stdout: new node_stream__WEBPACK_IMPORTED_MODULE_1__.Writable({
            write(chunk, _encoding, next) {
                log.debug(String(chunk).trim());
                next();
            },
        }),
    };
    if (activeCalls++ === 0)
        undoSteps = PROPERTIES.map(divert);
    try {
        return await current.run(view, () => (0,_core_toolkit_log_js__WEBPACK_IMPORTED_MODULE_2__/* .withToolkitLog */ .S)(log, call));
    }
    finally {
        if (--activeCalls === 0)
            for (const undo of undoSteps)
                undo();
    }
}


/***/ })

};
;