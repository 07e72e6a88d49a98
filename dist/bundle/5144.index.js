"use strict";
exports.id = 5144;
exports.ids = [5144];
exports.modules = {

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

/***/ 5144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CacheService: () => (/* binding */ CacheService),
  cacheKeys: () => (/* binding */ cacheKeys)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/dist-file.js
var dist_file = __webpack_require__(19901);
// EXTERNAL MODULE: ./system/process-tree.js
var process_tree = __webpack_require__(98350);
;// CONCATENATED MODULE: ./engines/store/cache-process.js
// Runs the cache client for one call, and sees to it that nothing of it lives on.







/** What Node reads as it starts, and what lets a runner find the process. A library's `environment` may lack them. */
const OF_THIS_NODE = /^(?:NODE_EXTRA_CA_CERTS|SSL_CERT_(?:FILE|DIR)|(?:DY)?LD_LIBRARY_PATH|RUNNER_TRACKING_ID)$/;
const MOST_PRINTED = 16_000;
const LAST_WORDS_MS = 1000;
/** The addresses of entries are signed. */
const withoutQueries = (line) => line.replace(/(:\/\/[^\s?"]*)\?[^\s"]*/g, '$1?...');
function clientEnvironment(environment) {
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => OF_THIS_NODE.test(name)));
    // In Electron, `execPath` is the application. And tar has to complain in English to be understood.
    return { ...inherited, ...environment, ELECTRON_RUN_AS_NODE: '1', LC_ALL: 'C' };
}
async function callClient({ verb, key, workspace, overdue }, { environment, signal, log, platform }) {
    (0,cancellation/* throwIfAborted */.Te)(signal);
    const child = (0,external_node_child_process_.spawn)(process.execPath, [(0,dist_file/* distFile */.r)('cache-client.js'), verb, key, workspace], {
        ...process_tree/* AS_TREE */.M,
        env: clientEnvironment(environment),
        stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    const closed = new Promise((resolve) => child.on('close', resolve));
    const heard = { note: [], warning: [] };
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) {
        stream?.setEncoding('utf8').on('data', (text) => (printed = (printed + text).slice(-MOST_PRINTED)));
    }
    let stop = () => { };
    const ended = new Promise((resolve, reject) => {
        stop = () => resolve('overdue');
        child.on('error', reject).on('exit', () => resolve('crashed'));
        // The client is ours, and sends nothing else.
        child.on('message', (message) => {
            if (message.kind === 'end')
                return resolve(message.outcome);
            if (message.kind === 'secret')
                return log.mask(message.text);
            heard[message.kind].push(message.text);
            log.debug(withoutQueries(message.text));
        });
    });
    for (const source of [signal, overdue])
        source.addEventListener('abort', stop);
    if (overdue.aborted)
        stop();
    const outcome = await (0,system_errors/* attemptAsync */.mx)('start its client', () => ended).finally(() => {
        for (const source of [signal, overdue])
            source.removeEventListener('abort', stop);
    });
    // On Windows the search for a tree takes a program of its own, and finds nothing once the client has finished.
    if (platform === 'win32' && outcome !== 'overdue')
        child.kill();
    else if (child.pid !== undefined)
        await (0,process_tree/* killTree */.T)(child.pid);
    // A program that got away may have inherited the pipes.
    await Promise.race([closed, (0,promises_.setTimeout)(LAST_WORDS_MS, undefined, { ref: false })]);
    for (const stream of [child.stdout, child.stderr])
        stream?.destroy();
    if (printed !== '')
        log.debug(withoutQueries(printed.trim()));
    (0,cancellation/* throwIfAborted */.Te)(signal);
    if (outcome === 'crashed') {
        const reason = /^\w*Error\b.*/m.exec(printed)?.[0] ?? child.signalCode ?? `exit code ${child.exitCode}`;
        throw new errors/* FileStepError */.fV('IO_ERROR', `its client ended early: ${withoutQueries(reason)}`);
    }
    return { outcome, warnings: heard.warning, notes: heard.note, printed };
}

// EXTERNAL MODULE: ./engines/store/cache-protocol.js
var cache_protocol = __webpack_require__(30125);
;// CONCATENATED MODULE: ./engines/store/cache-service.js
// Pinned downloads in GitHub's cache service. Users' caches hold these entries, so the keys and the name of the one
// file in an entry must never change.







const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_LINES_OF_TAR = 3;
const TAR_FAILED = /failed with error: The process/;
/** How GNU tar, bsdtar, gzip and zstd speak of bad data, as opposed to a missing program or a full disk. */
const BAD_DATA = /(?:unsupported|not in gzip|unrecognized archive) format|not look like a tar|skipping to next header|unexpected (?:eof|end)|premature end|unknown header|decoding error|invalid compressed|corrupt|truncated|damaged/i;
/** The client blames another job for any refusal to reserve a key. These lines hold the service's own answer. */
const REFUSAL = /^Failed to reserve cache: (?:Error: )?(.*)|^Failed to save: .* More details: (.*)/s;
/** A refusal that gives no reason is that too. */
const ANOTHER_JOB_WAS_FIRST = /\(409\)|already.exist|another job|^Response was not ok$|^undefined$/i;
/** The service lets no job replace or delete an entry, so a damaged one is succeeded by one under the next key. */
function cacheKeys({ algorithm, hex }) {
    // A key is matched as a prefix too, so none may be the start of another.
    return [1, 2, 3].map((generation) => `filestep-${generation}-${(0,algorithms/* lowerCaseName */.NC)(algorithm)}-${hex}`);
}
const serviceFailure = (reason) => new errors/* FileStepError */.fV('NETWORK_ERROR', withoutQueries(reason));
const fileIn = (workspace) => external_node_path_default().join(workspace, cache_protocol/* ENTRY_DIRECTORY */.L, cache_protocol/* ENTRY_FILE */.w);
/** If tar has failed: what it said, for the client tells only its exit code. */
function complaintOfTar({ warnings, printed }) {
    if (!warnings.some((line) => TAR_FAILED.test(line)))
        return undefined;
    const said = printed.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !line.startsWith('[command]'));
    return said.length > 0 ? said : [...warnings];
}
const tarFailure = (lines) => serviceFailure(`tar has failed: ${lines.slice(0, MOST_LINES_OF_TAR).join('; ')}`);
function whyNotSaved({ warnings, notes }) {
    const [, ofNewService, ofOldService] = [...notes, ...warnings].map((line) => REFUSAL.exec(line)).find(Boolean) ?? [];
    const skipped = notes.find((line) => line.startsWith('Cache save skipped'));
    return ofNewService ?? ofOldService ?? warnings[0] ?? skipped ?? 'it did not take the file';
}
class CacheService {
    settings;
    context;
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    /** Aborts when the time for one restore or save is up. */
    startClock() {
        const milliseconds = Math.ceil(this.settings.timeout * 1000);
        const isLimited = milliseconds > 0 && milliseconds <= LONGEST_TIMER_MS;
        return isLimited ? AbortSignal.timeout(milliseconds) : new AbortController().signal;
    }
    async restore(key, overdue) {
        const workspace = this.newWorkspace();
        const report = await this.call({ verb: 'restore', key, workspace, overdue });
        const file = fileIn(workspace);
        if (report.outcome === 'done')
            return (0,calls/* lstatSync */.Ec)(file, { throwIfNoEntry: false })?.isFile() ? { file } : 'damaged';
        const complaint = complaintOfTar(report);
        if (complaint?.some((line) => BAD_DATA.test(line)))
            return 'damaged';
        if (complaint)
            throw tarFailure(complaint);
        if (report.warnings.length > 0)
            throw serviceFailure(report.warnings.join(' '));
        return 'miss';
    }
    async save(key, file) {
        const workspace = this.newWorkspace();
        (0,changes/* linkOrCopy */.L7)(file, fileIn(workspace));
        const report = await this.call({ verb: 'save', key, workspace, overdue: this.startClock() });
        // With the old service, the client counts an entry as saved once its key is reserved.
        const isSaved = report.outcome === 'done' && !report.warnings.some((line) => line.startsWith('Failed to save'));
        if (isSaved)
            return this.context.log.info(`Saved to the cache service as ${key}`);
        const complaint = complaintOfTar(report);
        if (complaint)
            throw tarFailure(complaint);
        const reason = whyNotSaved(report);
        // In a matrix, all jobs but one find that another has been quicker.
        if (!ANOTHER_JOB_WAS_FIRST.test(reason))
            throw serviceFailure(reason);
    }
    newWorkspace() {
        const workspace = (0,changes/* makeTemporaryDirectory */.LN)(this.settings.scratch(), 'cache-');
        (0,calls/* mkdirSync */.Hu)(external_node_path_default().join(workspace, cache_protocol/* ENTRY_DIRECTORY */.L));
        return workspace;
    }
    /** Leaves the workspace only if it holds a restored file. */
    async call(call) {
        let report;
        try {
            report = await callClient(call, this.context);
        }
        finally {
            // A program that was just killed may hold its files for a moment.
            const isNeeded = call.verb === 'restore' && report?.outcome === 'done';
            if (!isNeeded)
                (0,calls/* rmSync */.Ds)(call.workspace, { recursive: true, force: true, maxRetries: 5 });
        }
        if (report.outcome === 'unavailable') {
            throw new errors/* FileStepError */.fV('UNSUPPORTED', 'there is none here. GitHub offers it only to Actions.');
        }
        if (report.outcome !== 'overdue')
            return report;
        const lastFailure = report.notes.findLast((line) => /\battempt \d+ of \d+ failed/i.test(line));
        const limit = `${this.context.spell('cacheTimeout')}, ${this.settings.timeout} s`;
        throw serviceFailure(`the ${call.verb} took longer than ${limit}.${lastFailure ? ` ${lastFailure}` : ''}`);
    }
}


/***/ }),

/***/ 19901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ distFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);



/** A file of dist/. When this runs, it is a part of a CommonJS file in dist/bundle/. */
function distFile(name) {
    // Spelled so that ncc does not take it for a file to copy into the bundle.
    const file = __dirname.slice(0, __dirname.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)) + 1) + name;
    if ((0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .existsSync */ .mN)(file))
        return file;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNSUPPORTED', `this needs the file ${name} of filestep, which is not beside its code`, {
        hint: 'filestep cannot be bundled into another program. Keep it external, and install it beside the bundle.',
    });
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