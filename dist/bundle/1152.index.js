"use strict";
exports.id = 1152;
exports.ids = [1152];
exports.modules = {

/***/ 7927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ci: () => (/* binding */ addressOf),
  ED: () => (/* binding */ startTransfer),
  lt: () => (/* binding */ withOutcome)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: ./net/address.js
var address = __webpack_require__(5044);
// EXTERNAL MODULE: ./net/failure.js
var failure = __webpack_require__(8294);
// EXTERNAL MODULE: ./net/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./net/credentials.js + 1 modules
var credentials = __webpack_require__(7381);
// EXTERNAL MODULE: ./net/status.js
var net_status = __webpack_require__(4824);
;// CONCATENATED MODULE: ./net/transfer.js
// What all requests of one download or upload share: settings, the time limits, the retries and the transcript.







const FIRST_WAIT_MS = 500;
const LONGEST_BACKOFF_MS = 30_000;
const LONGEST_RETRY_AFTER_MS = 300_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_TRANSCRIPT_LINES = 500;
const LONGEST_TRANSCRIPT_LINE = 1000;
/** Doubles each time. The random part keeps the jobs of a matrix from coming back together. */
function backoffMs(tries, random = Math.random()) {
    return Math.min(FIRST_WAIT_MS * 2 ** (tries - 1), LONGEST_BACKOFF_MS) * (1 + random / 4);
}
class Transfer {
    settings;
    context;
    credentials;
    deadline;
    lines = [];
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
        this.credentials = new credentials/* Credentials */.J(settings.credentials, context);
        this.deadline = settings.timeout > 0 ? performance.now() + settings.timeout * 1000 : Infinity;
    }
    /** The latest lines that were noted, with all secrets hidden. */
    get transcript() {
        return this.lines.map((line) => `${this.context.redact(line).slice(0, LONGEST_TRANSCRIPT_LINE)}\n`).join('');
    }
    get remainingMs() {
        return this.deadline - performance.now();
    }
    note(line) {
        this.context.log.debug(line);
        if (this.lines.push(line) > MOST_TRANSCRIPT_LINES)
            this.lines.shift();
    }
    /** Runs one request, and ends it when it stalls, the time is up or the step is cancelled. */
    async watch(request) {
        const { timeout, inactivityTimeout } = this.settings;
        const overdue = () => new failure/* TransferFailure */.ao('TIMEOUT', net_status/* STATUS */.X.timeout, `the timeout of ${timeout} s is over`, { hint: 'Raise timeout.' });
        const stalled = () => new failure/* TransferFailure */.ao('TIMEOUT', net_status/* STATUS */.X.timeout, `no data moved for ${inactivityTimeout} s`, {
            hint: 'If the server is only slow, raise inactivity-timeout.',
            isTransient: true,
        });
        (0,cancellation/* throwIfAborted */.Te)(this.context.signal);
        if (this.remainingMs <= 0)
            throw overdue();
        const controller = new AbortController();
        let stop = () => { };
        const stopped = new Promise((_, reject) => (stop = reject));
        const stopAfter = (milliseconds, failure) => milliseconds <= LONGEST_TIMER_MS ? setTimeout(() => stop(failure()), milliseconds) : undefined;
        const totalTimer = stopAfter(this.remainingMs, overdue);
        const stallTimer = stopAfter(inactivityTimeout * 1000 || Infinity, stalled);
        const cancel = () => stop(this.context.signal.reason);
        this.context.signal.addEventListener('abort', cancel);
        try {
            return await Promise.race([request({ signal: controller.signal, touch: () => stallTimer?.refresh() }), stopped]);
        }
        catch (error) {
            (0,cancellation/* throwIfAborted */.Te)(this.context.signal);
            throw error;
        }
        finally {
            clearTimeout(totalTimer);
            clearTimeout(stallTimer);
            this.context.signal.removeEventListener('abort', cancel);
            controller.abort();
        }
    }
    /** Repeats `attempt` after each transient failure, as often as the settings allow. */
    async retrying(url, attempt) {
        for (let tries = 1;; tries += 1) {
            try {
                return await attempt();
            }
            catch (error) {
                if (!(error instanceof failure/* TransferFailure */.ao))
                    throw error;
                this.note(`* ${error.message}`);
                const wait = this.waitAfter(error, tries);
                const next = `Retry ${tries} of ${this.settings.retries} in ${(0,format/* formatDuration */.a3)(wait)}`;
                this.context.log.info(`${next}: ${(0,address/* displayUrl */.Qy)(url)}: ${error.message}`);
                await (0,promises_.setTimeout)(wait, undefined, { signal: this.context.signal });
            }
        }
    }
    /** Throws if there is to be no other try. */
    waitAfter(failure, tries) {
        const giveUp = (why) => failure.reworded(failure.message.replace(/$/m, `, ${why}`));
        if (!failure.isTransient || tries > this.settings.retries) {
            throw tries > 1 ? giveUp(`after ${(0,format/* countOf */.pq)(tries, 'try', 'tries')}`) : failure;
        }
        const wait = Math.max(backoffMs(tries), failure.retryAfterMs ?? 0);
        if (wait > LONGEST_RETRY_AFTER_MS)
            throw giveUp(`and the server asks for a wait of ${Math.round(wait / 1000)} s`);
        if (wait >= this.remainingMs)
            throw giveUp('and the timeout leaves no time for another try');
        return wait;
    }
}

;// CONCATENATED MODULE: ./commands/transfer/start-transfer.js
// Turns the options that download and upload share into a Transfer, and its failures into outputs.







/** CMake takes a URL without a scheme for http, and refuses spaces in all but file URLs. */
function addressOf(url, { dialect }) {
    if (dialect === 'plain' || /^file:/i.test(url))
        return (0,address/* parseAddress */.or)(url);
    if (url.includes(' '))
        throw (0,address/* malformedUrl */.h1)(url, 'Write a space as %20.');
    return (0,address/* parseAddress */.or)((0,address/* hasScheme */.EV)(url) || !/^[\w[]/.test(url) ? url : `http://${url}`);
}
/** `first` is the URL that the credentials are meant for. */
function startTransfer(options, first, context) {
    const { environment, dialect } = context;
    const [user, password] = (0,secrets/* splitOnce */.E2)(options.userpwd ?? '', ':');
    const systemFile = environment.SSL_CERT_FILE;
    const authorities = options.tlsCainfo ?? (systemFile && (0,external_node_fs_.existsSync)(systemFile) ? systemFile : undefined);
    const settings = {
        timeout: options.timeout ?? 0,
        inactivityTimeout: options.inactivityTimeout,
        retries: options.retries,
        showProgress: options.showProgress,
        tls: {
            verify: options.tlsVerify,
            minVersion: options.tlsVersion,
            authoritiesFile: authorities && (0,locate/* locate */.x)(authorities, context),
        },
        credentials: {
            origin: first.url.origin,
            login: options.userpwd ? { user, password } : undefined,
            headers: options.httpheader,
            netrc: options.netrc,
            netrcFile: options.netrcFile && (0,locate/* locate */.x)(options.netrcFile, context),
        },
        // CMake ignores this one in upper case.
        proxies: dialect === 'cmake' && context.platform !== 'win32' ? { ...environment, HTTP_PROXY: '' } : environment,
    };
    if (!options.tlsVerify && dialect === 'plain' && first.url.protocol === 'https:') {
        context.log.warning(`The certificate of ${first.url.host} is not verified: tls-verify or CMAKE_TLS_VERIFY is off.`);
    }
    return new Transfer(settings, context);
}
/** Adds `status` and `log` to a failure. */
function withOutcome(thrown, { transfer, localStatus, isFatal }) {
    const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
    const isRemote = error instanceof failure/* TransferFailure */.ao;
    return error.with({
        fatal: isFatal || !isRemote,
        outputs: { status: isRemote ? error.status : localStatus, log: transfer?.transcript ?? '' },
    });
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

/***/ 5741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    const unique = `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${unique}.tmp` });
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

/***/ 5114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The absolute path that the system would use for a name in the working directory. Unlike `path.resolve`, it keeps a
 * final slash and, but on Windows, `..`: after a symbolic link, that leads to the parent of the link's target.
 */
function locate(name, { directory, platform }) {
    if (platform === 'win32')
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, name) + (/[^\\/:][\\/]+$/.test(name) ? '\\' : '');
    const joined = name.startsWith('/') ? name : `${directory}/${name}`;
    return joined.replace(/\/(?:\.?\/)+/g, '/');
}


/***/ }),

/***/ 3457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ renameIntoPlace),
/* harmony export */   j: () => (/* binding */ withStagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5741);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);







const WINDOWS_RENAME_TRIES = 10;
/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file) {
    let current = file;
    for (let hops = 0; hops < _entries_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_LINKS */ .Yb && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current), { throwIfNoEntry: false })?.isSymbolicLink(); hops += 1) {
        current = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(current, (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(current));
    }
    return current;
}
/** On Windows a virus scanner may hold a new file for a moment. */
async function renameIntoPlace(from, to, platform) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(to));
        }
        catch (error) {
            const isHeld = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) ?? '');
            if (!isHeld || tries === WINDOWS_RENAME_TRIES)
                throw error;
            await new Promise((resolve) => setTimeout(resolve, 50 * tries));
        }
    }
}
function checkReplaceable(target, stats) {
    if (stats?.isDirectory() || target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot write "${target}": it is a directory`, { hint: 'Name a file.' });
    }
    if (stats && !stats.isFile()) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot replace "${target}": it is a device, pipe or socket`, {
            hint: 'Name a regular file.',
        });
    }
}
/** Removes `directory` and its parents up to `top`, stopping at one that another job has begun to use. */
function removeEmptyParents(directory, top) {
    try {
        for (let current = directory; current.length >= top.length; current = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current));
    }
    catch {
        // What is not empty stays.
    }
}
/**
 * Makes a file appear whole or not at all. `write` creates it under a temporary name beside `target`, which is then
 * renamed. If `write` throws, the old file stays, and the temporary file and the directories made for it go.
 * A symbolic link at `target` stays too: the file it points to is replaced.
 */
async function withStagedFile(target, { platform, mode }, write) {
    const action = `write "${target}"`;
    const old = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(target), { throwIfNoEntry: false }));
    checkReplaceable(target, old);
    const file = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => finalTarget(target));
    const firstMade = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)), { recursive: true }));
    const temporary = (0,_core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(file);
    try {
        const result = await write(temporary);
        const finalMode = mode ?? (old && old.mode & 0o777);
        if (finalMode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), finalMode);
        await renameIntoPlace(temporary, file, platform);
        return result;
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), { force: true });
        if (firstMade !== undefined)
            removeEmptyParents(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), firstMade.replace(/^\\\\\?\\/, ''));
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, action);
    }
}


/***/ }),

/***/ 5044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ takeLogin),
/* harmony export */   EV: () => (/* binding */ hasScheme),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   Qy: () => (/* binding */ displayUrl),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   h1: () => (/* binding */ malformedUrl),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6383);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8294);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9165);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4824);




const SCHEMES = ['https:', 'http:', 'ftp:', 'file:'];
const DEFAULT_PORTS = { 'https:': 443, 'http:': 80, 'ftp:': 21 };
function hasScheme(text) {
    return /^(?:[a-z][a-z\d+.-]+:\/\/|file:\/)/i.test(text.trim());
}
function malformedUrl(text, hint) {
    const shown = text.replace(/^([^/@]*\/\/)?.*@/s, '$1***@').replace(/\?.*/s, '?...');
    return new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('INVALID_URL', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.malformedUrl, `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(shown)} is not a valid URL`, { hint });
}
function takeLogin(written) {
    const url = new URL(written);
    const password = url.password === '' ? undefined : (0,_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .percentDecode */ .YZ)(url.password);
    const login = url.username || password ? { user: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .percentDecode */ .YZ)(url.username), password } : undefined;
    url.username = url.password = url.hash = '';
    return { url, login };
}
function parseAddress(text) {
    if (!hasScheme(text))
        throw malformedUrl(text, 'Start it with https://, http://, ftp:// or file://.');
    // The parser would silently drop line breaks.
    if (/\p{Cc}/u.test(text.trim()) || !URL.canParse(text)) {
        throw malformedUrl(text, 'Check the host and port. In a password, write / ? # as %2F %3F %23.');
    }
    const address = takeLogin(new URL(text));
    if (SCHEMES.includes(address.url.protocol))
        return address;
    const message = `the scheme of ${displayUrl(address.url)} is not supported`;
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('INVALID_URL', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.unsupportedScheme, message, {
        hint: 'Use https, http, ftp or file.',
    });
}
/** For logs and errors: without the query, which may hold a signature. */
function displayUrl(url) {
    return `${url.protocol}//${url.host}${displayPath(url)}`;
}
function displayPath(url) {
    return url.pathname + (url.search === '' ? '' : '?...');
}
/** The name or IP address to connect to. */
function hostOf(url) {
    return url.hostname.replace(/^\[|\]$/g, '');
}
function portOf(url) {
    return Number(url.port || DEFAULT_PORTS[url.protocol]);
}
function pathOf(url) {
    return (0,_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .percentDecode */ .YZ)(url.pathname);
}


/***/ }),

/***/ 819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ sharedReads),
/* harmony export */   _: () => (/* binding */ release)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6383);

/** Frees a chunk that nothing will read again. Node 20 cannot, and collects it later. */
function release(chunk) {
    const { buffer } = chunk;
    const isSoleOwner = chunk.length > 0 && chunk.length === buffer.byteLength;
    if (!isSoleOwner || !('transfer' in buffer) || typeof buffer.transfer !== 'function')
        return;
    try {
        Reflect.apply(buffer.transfer, buffer, [0]);
    }
    catch {
        // Node.js keeps some buffers for itself.
    }
}
/** Lets a socket read into one large buffer. Its reader must copy what it keeps, as the HTTP parser does. */
function sharedReads(socket) {
    // One byte more than is ever read, so that `release` never takes a chunk of it for the whole.
    const allocate = () => Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6 + 1).subarray(0, _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6);
    let current = allocate();
    return {
        buffer: () => current,
        callback(length) {
            const wantsMore = socket().push(current.subarray(0, length));
            // A chunk that waits in the stream must not be overwritten.
            if (socket().readableLength > 0)
                current = allocate();
            return wantsMore;
        },
    };
}


/***/ }),

/***/ 7381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ Credentials),
  a: () => (/* binding */ basicAuthorization)
});

// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./net/address.js
var address = __webpack_require__(5044);
// EXTERNAL MODULE: ./net/failure.js
var failure = __webpack_require__(8294);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/text.js
var core_text = __webpack_require__(6759);
;// CONCATENATED MODULE: ./net/netrc.js






const WORD = /"((?:[^"\\]|\\.)*)"|\S+/g;
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
const KEYWORDS_WITH_VALUE = ['machine', 'login', 'password', 'account'];
/** No part of the line is quoted, since it may be a password. */
function malformed(name, line, problem) {
    return new errors/* FileStepError */.fV('INVALID_NETRC', `line ${line} of ${name} ${problem}`, {
        hint: 'An entry reads: machine HOST login USER password PASSWORD.',
    });
}
function parseNetrc(text, name) {
    const entries = [];
    let pending;
    let isInMacro = false;
    for (const [index, line] of (0,core_text/* splitLines */.uz)(text).entries()) {
        isInMacro &&= line.trim() !== '';
        if (isInMacro || line.trimStart().startsWith('#'))
            continue;
        for (const [word, quoted] of line.matchAll(WORD)) {
            if (quoted === undefined && word.startsWith('"'))
                throw malformed(name, index + 1, 'has an unclosed quote');
            const keyword = word.toLowerCase();
            if (pending) {
                const value = quoted?.replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? letter) ?? word;
                setField(entries, pending.keyword, value);
                pending = undefined;
            }
            else if (KEYWORDS_WITH_VALUE.includes(keyword))
                pending = { keyword, line: index + 1 };
            else if (keyword === 'default')
                entries.push({});
            else if (keyword === 'macdef' || word.startsWith('#')) {
                isInMacro = keyword === 'macdef';
                break;
            }
        }
    }
    if (pending)
        throw malformed(name, pending.line, `lacks a value after "${pending.keyword}"`);
    return entries;
}
function setField(entries, keyword, value) {
    const entry = entries.at(-1);
    if (keyword === 'machine')
        entries.push({ machine: value.toLowerCase() });
    else if (entry && (keyword === 'login' || keyword === 'password'))
        entry[keyword] = value;
}
/** The first entry for the host, or else the default. With a `user`, entries for other users do not count. */
function findNetrcEntry(entries, host, user) {
    const usable = entries.filter(({ login }) => user === undefined || login === undefined || login === user);
    return usable.find(({ machine }) => machine === host) ?? usable.find(({ machine }) => machine === undefined);
}
function defaultNetrcFile({ environment, platform }) {
    if (environment.NETRC)
        return environment.NETRC;
    const home = environment.HOME || environment.USERPROFILE || (0,external_node_os_.homedir)();
    const [usual, windows] = [external_node_path_default().join(home, '.netrc'), external_node_path_default().join(home, '_netrc')];
    return platform === 'win32' && !(0,external_node_fs_.existsSync)(usual) && (0,external_node_fs_.existsSync)(windows) ? windows : usual;
}
function readNetrc(file) {
    const name = `the netrc file "${file}"`;
    return parseNetrc((0,core_text/* readTextFile */.Gu)(file, { name, limit: format/* MIB */.D6, keepRawBytes: true }), name);
}

// EXTERNAL MODULE: ./net/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: ./net/status.js
var net_status = __webpack_require__(4824);
;// CONCATENATED MODULE: ./net/credentials.js
// Decides which login and which custom headers a request may carry.







function maskLogin({ user, password = '' }, log) {
    for (const secret of (0,secrets/* loginSecrets */.H8)(`${user}:${password}`))
        log.mask(secret);
}
/** The value of an Authorization header, masked in both its forms. */
function basicAuthorization(login, log) {
    const token = (0,bytes/* bytesFromText */.FJ)(`${login.user}:${login.password ?? ''}`).toString('base64');
    maskLogin(login, log);
    log.mask(token);
    return `Basic ${token}`;
}
class Credentials {
    settings;
    context;
    entries;
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    headersFor(url) {
        return url.origin === this.settings.origin ? this.settings.headers : [];
    }
    /** Whether the user gave something that this URL does not get. */
    isWithheldFrom(url) {
        const { origin, login, headers } = this.settings;
        return url.origin !== origin && (login !== undefined || headers.length > 0);
    }
    /** The option comes first, then the URL, then netrc, which comes before the URL if it is REQUIRED. */
    loginFor(address) {
        const { origin, login: given } = this.settings;
        const login = (address.url.origin === origin ? given : undefined) ?? this.fromUrlOrNetrc(address);
        if (login)
            maskLogin(login, this.context.log);
        return login;
    }
    fromUrlOrNetrc({ url, login }) {
        const { netrc } = this.settings;
        if (netrc === 'IGNORED' || (netrc === 'OPTIONAL' && login?.password !== undefined))
            return login;
        const entries = (this.entries ??= this.readEntries());
        const own = login && findNetrcEntry(entries, (0,address/* hostOf */.w4)(url), login.user);
        const entry = own ?? (login && netrc === 'OPTIONAL' ? undefined : findNetrcEntry(entries, (0,address/* hostOf */.w4)(url)));
        if (entry?.login === undefined && entry?.password === undefined)
            return netrc === 'OPTIONAL' ? login : undefined;
        return { user: entry.login ?? login?.user ?? '', password: entry.password };
    }
    readEntries() {
        try {
            return readNetrc(this.settings.netrcFile ?? defaultNetrcFile(this.context));
        }
        catch (cause) {
            const { code, message, hint } = (0,system_errors/* toFileStepError */.Gl)(cause);
            if (this.settings.netrc === 'REQUIRED') {
                throw new failure/* TransferFailure */.ao('INVALID_NETRC', net_status/* STATUS */.X.cannotRead, message, { hint, cause });
            }
            if (code !== 'NOT_FOUND')
                this.context.log.warning(`netrc is not used: ${message}`);
            return [];
        }
    }
}


/***/ }),

/***/ 8294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   Dx: () => (/* binding */ connectionFailure),
/* harmony export */   YW: () => (/* binding */ interruption),
/* harmony export */   ao: () => (/* binding */ TransferFailure),
/* harmony export */   zC: () => (/* binding */ withStatus)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7757);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4824);



/** A failure of one source, which another try or another mirror may get past. Its message is only the cause. */
class TransferFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV {
    status;
    isTransient;
    retryAfterMs;
    constructor(code, status, message, details = {}) {
        super(code, message, details);
        this.status = status;
        this.isTransient = details.isTransient ?? false;
        this.retryAfterMs = details.retryAfterMs;
    }
    /** The same failure in other words, and final. */
    reworded(message, hint = this.hint) {
        return new TransferFailure(this.code, this.status, message, { hint, cause: this.cause });
    }
}
/** Gives a failure of the local system the status of a transfer. */
function withStatus(error, status) {
    return new TransferFailure(error.code, status, error.message, { hint: error.hint, cause: error.cause });
}
/** A connection that broke, and may hold next time. */
function interruption(status, message, cause) {
    return new TransferFailure('NETWORK_ERROR', status, message, { isTransient: true, cause });
}
const REASONS = {
    ECONNREFUSED: 'the connection was refused',
    ECONNRESET: 'the connection was reset',
    EPIPE: 'the other side closed the connection',
    ETIMEDOUT: 'the connection timed out',
    EHOSTUNREACH: 'the host cannot be reached',
    ENETUNREACH: 'the network cannot be reached',
};
function reasonOf(error) {
    // OpenSSL's messages are `id:error:number:library:function:reason:source file`.
    const [, fromOpenSsl] = /:SSL routines:[^:]*:([^:]+)/.exec((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)) ?? [];
    return REASONS[(0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? ''] ?? fromOpenSsl ?? (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).trim();
}
/** For an error that came before there was a connection to `host`. */
function connectionFailure(error, host, isProxy = false) {
    const code = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error);
    const name = isProxy ? `the proxy ${host}` : host;
    if (code !== 'ENOTFOUND' && !code?.startsWith('EAI_')) {
        return interruption(_status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.cannotConnect, `cannot connect to ${name}: ${reasonOf(error)}`, error);
    }
    const status = isProxy ? _status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.unknownProxy : _status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.unknownHost;
    return new TransferFailure('NETWORK_ERROR', status, `cannot find the address of ${name}`, {
        hint: isProxy ? 'Check https_proxy and http_proxy.' : 'Check the host name. Behind a proxy, set https_proxy.',
        isTransient: code === 'EAI_AGAIN',
        cause: error,
    });
}


/***/ }),

/***/ 356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ localPathOf),
/* harmony export */   P: () => (/* binding */ downloadFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7757);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5044);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8294);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4824);







function localPathOf(url, platform) {
    const host = url.hostname === '127.0.0.1' ? '' : url.hostname;
    const file = (0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .pathOf */ .XM)(url);
    if (file.includes('\0') || (host !== '' && platform !== 'win32')) {
        throw (0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .malformedUrl */ .h1)((0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .displayUrl */ .Qy)(url), 'A file URL holds an absolute path: file:///path/to/file.');
    }
    if (platform !== 'win32')
        return file;
    return (host === '' ? file.replace(/^\/(?=[a-z]:)/i, '') : `//${host}${file}`).replaceAll('/', '\\');
}
async function downloadFile(file, receiver, watch) {
    const unreadable = (error) => {
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .withStatus */ .zC)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, `read "${file}"`), _status_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS */ .X.unreadableFileUrl);
    };
    const handle = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.open)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file)).catch(unreadable);
    try {
        const stats = await handle.stat();
        // A pipe has no size and no offsets, and files such as those of /proc claim to be empty.
        const size = stats.isFile() && stats.size > 0 ? stats.size : undefined;
        const buffer = Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6);
        receiver.begin({ size, version: undefined }, size ? receiver.position : 0);
        while (!receiver.hasEnough) {
            const { bytesRead } = await handle.read(buffer, 0, _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6, size ? receiver.position : null).catch(unreadable);
            if (bytesRead === 0 || watch.signal.aborted)
                break;
            receiver.take(buffer.subarray(0, bytesRead));
            watch.touch();
        }
        receiver.finish();
    }
    finally {
        await handle.close();
    }
}


/***/ }),

/***/ 4655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  oJ: () => (/* binding */ isSuccess),
  Yx: () => (/* binding */ redirectOf),
  E7: () => (/* binding */ startRequest)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./core/version.generated.js
var version_generated = __webpack_require__(669);
// EXTERNAL MODULE: ./net/address.js
var net_address = __webpack_require__(5044);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
// EXTERNAL MODULE: ./net/buffers.js
var buffers = __webpack_require__(819);
// EXTERNAL MODULE: ./net/credentials.js + 1 modules
var credentials = __webpack_require__(7381);
// EXTERNAL MODULE: ./net/failure.js
var failure = __webpack_require__(8294);
// EXTERNAL MODULE: ./net/status.js
var net_status = __webpack_require__(4824);
;// CONCATENATED MODULE: ./net/http-status.js



const CHECK_LOGIN = 'Check the credentials: userpwd, an Authorization line in httpheader, or netrc.';
const HINTS = {
    401: CHECK_LOGIN,
    403: CHECK_LOGIN,
    404: 'Check the URL. Some servers also answer so when a private file is asked for without credentials.',
    407: 'Give the login in the variable of the proxy: http://USER:PASSWORD@HOST:PORT.',
    416: 'Check range-start against the size of the file.',
};
const WITHHELD = 'userpwd and httpheader go only to the origin of the first URL. For other hosts, use netrc.';
/** Retry-After holds seconds or a date. The date is compared with the server's clock, since ours may differ. */
function retryAfterMs({ headers }) {
    const value = headers['retry-after'] ?? '';
    const now = Date.parse(headers.date ?? '') || Date.now();
    const wait = /^\d+(?:\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
    return Number.isNaN(wait) ? undefined : wait;
}
function statusFailure(response, { tunnel, isWithheld }) {
    const code = response.statusCode ?? 0;
    const answer = `HTTP ${code} ${external_node_http_.STATUS_CODES[code] ?? ''}`.trim();
    const hint = tunnel && code !== 407 ? 'Check https_proxy and no_proxy.' : HINTS[code];
    return new failure/* TransferFailure */.ao(code === 416 ? 'RANGE_ERROR' : 'HTTP_ERROR', tunnel ? net_status/* STATUS */.X.cannotReceive : net_status/* STATUS */.X.httpError, tunnel ? `${tunnel} refused the tunnel with ${answer}` : answer, {
        hint: isWithheld && hint === CHECK_LOGIN ? WITHHELD : hint,
        isTransient: code === 408 || code === 429 || code >= 500,
        retryAfterMs: retryAfterMs(response),
    });
}

// EXTERNAL MODULE: ./net/secrets.js
var secrets = __webpack_require__(9165);
;// CONCATENATED MODULE: ./net/proxy.js
// Chooses the proxy for a URL from the environment, by the rules that curl has made common.





function isInNetwork(host, network) {
    const [base, bits] = (0,secrets/* splitOnce */.E2)(network, '/');
    const [family, allBits] = (0,external_node_net_.isIP)(host) === 6 ? ['ipv6', 128] : ['ipv4', 32];
    const prefix = bits === '' ? allBits : Number(bits);
    if ((0,external_node_net_.isIP)(base) !== (0,external_node_net_.isIP)(host) || !/^\d*$/.test(bits) || prefix > allBits)
        return false;
    const list = new external_node_net_.BlockList();
    list.addSubnet(base, prefix, family);
    return list.check(host, family);
}
/** An entry of no_proxy: `*`, a domain with all below it, an address or a network, each with or without a port. */
function isExempt(url, entry) {
    const [, bracketed, plain, port] = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(entry) ?? [];
    if (port !== undefined && Number(port) !== (0,net_address/* portOf */.HM)(url))
        return false;
    const name = bracketed ?? plain ?? entry;
    const host = (0,net_address/* hostOf */.w4)(url).replace(/\.$/, '');
    if (name === '*')
        return true;
    return (0,external_node_net_.isIP)(host) ? isInNetwork(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
}
function proxyFor(url, environment) {
    const firstSet = (...names) => names.flatMap((name) => [name, name.toUpperCase()]).find((name) => environment[name]?.trim());
    const valueOf = (name = '') => environment[name]?.trim() ?? '';
    const variable = firstSet(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy');
    const exemptions = valueOf(firstSet('no_proxy'))
        .toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    if (variable === undefined || exemptions.some((entry) => isExempt(url, entry)))
        return undefined;
    const text = (0,net_address/* hasScheme */.EV)(valueOf(variable)) ? valueOf(variable) : `http://${valueOf(variable)}`;
    if (URL.canParse(text) && /^https?:/i.test(text))
        return (0,net_address/* takeLogin */.D6)(new URL(text));
    throw new failure/* TransferFailure */.ao('INVALID_URL', net_status/* STATUS */.X.unknownProxy, `${variable} is not an http or https URL`, {
        hint: `Set it to http://HOST:PORT, or add ${url.hostname} to no_proxy. SOCKS is not supported.`,
    });
}

;// CONCATENATED MODULE: ./net/connect.js
// Opens the connection for an HTTP request: direct, to a proxy, or through a proxy's tunnel.










// Node's default of 250 ms gives up on each address of a distant host before it can answer.
const ADDRESS_TIMEOUT_MS = 2000;
async function dial(url, watch, { isProxy, isPlain }) {
    const socket = external_node_net_default().connect({
        host: (0,net_address/* hostOf */.w4)(url),
        port: (0,net_address/* portOf */.HM)(url),
        noDelay: true,
        autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS,
        signal: watch.signal,
        onread: isPlain ? (0,buffers/* sharedReads */.F)(() => socket) : undefined,
    });
    // Whoever uses the socket hears of errors. One that comes after that must not end the process.
    socket.on('error', () => { });
    try {
        await (0,external_node_events_.once)(socket, 'connect');
        return socket;
    }
    catch (error) {
        throw (0,failure/* connectionFailure */.Dx)(error, url.host, isProxy);
    }
}
async function secureIfHttps(socket, url, tls) {
    return url.protocol === 'https:' ? (await __webpack_require__.e(/* import() */ 2809).then(__webpack_require__.bind(__webpack_require__, 2809))).secure(socket, (0,net_address/* hostOf */.w4)(url), tls) : socket;
}
async function openTunnel({ socket, headers }, proxy, url) {
    const host = `${url.hostname}:${(0,net_address/* portOf */.HM)(url)}`;
    const name = `the proxy ${proxy.url.host}`;
    const response = await new Promise((resolve, reject) => {
        external_node_http_default().request({ method: 'CONNECT', path: host, headers: { Host: host, ...headers }, createConnection: () => socket })
            .on('connect', resolve)
            .on('error', (error) => reject((0,failure/* interruption */.YW)(net_status/* STATUS */.X.cannotReceive, `${name} failed: ${(0,failure/* reasonOf */.A3)(error)}`, error)))
            .end();
    });
    if (Math.floor((response.statusCode ?? 0) / 100) !== 2)
        throw statusFailure(response, { tunnel: name });
}
async function connectWith(tls, url, transfer, watch) {
    const { log } = transfer.context;
    const path = url.pathname + url.search;
    const proxy = proxyFor(url, transfer.settings.proxies);
    const first = proxy?.url ?? url;
    transfer.note(`* Connecting to ${proxy ? 'the proxy ' : ''}${first.host}`);
    const route = { isProxy: proxy !== undefined, isPlain: first.protocol === 'http:' && url.protocol === 'http:' };
    const socket = await secureIfHttps(await dial(first, watch, route), first, tls);
    if (!proxy)
        return { socket, target: path, headers: {} };
    const headers = { ...(proxy.login && { 'Proxy-Authorization': (0,credentials/* basicAuthorization */.a)(proxy.login, log) }) };
    const toProxy = { socket, target: url.href, headers };
    if (url.protocol === 'http:')
        return toProxy;
    await openTunnel(toProxy, proxy, url);
    return { socket: await secureIfHttps(socket, url, tls), target: path, headers: {} };
}
async function connect(url, transfer, watch) {
    const { tls } = transfer.settings;
    try {
        return await connectWith(tls, url, transfer, watch);
    }
    catch (error) {
        const isUntrusted = error instanceof failure/* TransferFailure */.ao && error.status === net_status/* STATUS */.X.untrusted;
        if (!isUntrusted || tls.authoritiesFile !== undefined)
            throw error;
        // Companies put their authority in the system's store, which is slow to read and so is left for this case.
        return connectWith({ ...tls, trustsSystem: true }, url, transfer, watch);
    }
}

;// CONCATENATED MODULE: ./net/http-request.js
// One HTTP request and the head of its response. Node's client is used directly: it decodes no Content-Encoding and
// follows no redirect, and both have to stay our decision.












const REDIRECTS = [301, 302, 303, 307, 308];
const LARGEST_HEAD = 256 * format/* KIB */.nH;
/** Values by lower-case name. Node.js sends each character of a value as one byte. */
function customHeaders(url, { credentials }) {
    const headers = new Map();
    for (const { name, value } of credentials.headersFor(url)) {
        const header = headers.get(name.toLowerCase()) ?? { name, values: [] };
        if (value !== undefined)
            header.values.push((0,bytes/* bytesFromText */.FJ)(value).toString('latin1'));
        headers.set(name.toLowerCase(), header);
    }
    return headers;
}
function setHeaders(request, address, own, transfer) {
    const login = transfer.credentials.loginFor(address);
    if (login)
        request.setHeader('Authorization', (0,credentials/* basicAuthorization */.a)(login, transfer.context.log));
    const custom = customHeaders(address.url, transfer);
    for (const { name, values } of custom.values()) {
        if (values.length === 0)
            request.removeHeader(name);
        else
            request.setHeader(name, values);
    }
    for (const [name, value] of Object.entries(own))
        if (value !== undefined)
            request.setHeader(name, value);
    transfer.note(`> ${request.method} ${(0,net_address/* displayPath */.Gt)(address.url)} HTTP/1.1`);
    for (const name of request.getRawHeaderNames()) {
        const isHidden = custom.has(name.toLowerCase()) || (0,secrets/* isSecretName */.eh)(name);
        transfer.note(`> ${name}: ${isHidden ? '***' : String(request.getHeader(name))}`);
    }
}
function noteResponse({ httpVersion, statusCode, statusMessage, rawHeaders }, to) {
    to.note(`< HTTP/${httpVersion} ${statusCode} ${statusMessage}`);
    for (let index = 0; index < rawHeaders.length; index += 2) {
        const [name = '', value = ''] = rawHeaders.slice(index, index + 2);
        const shown = headerText(value)
            .replace(/\/\/[^/?#]*@/g, '//***@')
            .replace(/\?.*/, '?...');
        to.note(`< ${name}: ${(0,secrets/* isSecretName */.eh)(name) && !/-authenticate$/i.test(name) ? '***' : shown}`);
    }
}
/** Node.js gives each byte of a value as one character. */
function headerText(value) {
    return (0,bytes/* textFromBytes */.B4)(Buffer.from(value, 'latin1'));
}
function exchangeFailure(error) {
    const code = (0,system_errors/* systemCode */.xU)(error) ?? '';
    if (code.startsWith('HPE_')) {
        return new failure/* TransferFailure */.ao('NETWORK_ERROR', net_status/* STATUS */.X.malformedReply, `the reply is not HTTP: ${(0,system_errors/* messageOf */.bD)(error)}`, {
            hint: 'Check the scheme and port of the URL.',
        });
    }
    if (code.startsWith('ERR_SSL_') && code.includes('ALERT')) {
        const message = `the server refused the TLS connection: ${(0,failure/* reasonOf */.A3)(error)}`;
        return new failure/* TransferFailure */.ao('TLS_ERROR', net_status/* STATUS */.X.cannotReceive, message, { cause: error });
    }
    return (0,system_errors/* messageOf */.bD)(error) === 'socket hang up'
        ? (0,failure/* interruption */.YW)(net_status/* STATUS */.X.noReply, 'the server closed the connection without a reply', error)
        : (0,failure/* interruption */.YW)(code === 'EPIPE' ? net_status/* STATUS */.X.cannotSend : net_status/* STATUS */.X.cannotReceive, (0,failure/* reasonOf */.A3)(error), error);
}
async function startRequest(address, plan, transfer, watch) {
    const { socket, target, headers } = await connect(address.url, transfer, watch);
    const request = external_node_http_default().request({
        method: plan.method,
        path: target,
        headers: { Host: address.url.host, 'User-Agent': `filestep/${version_generated/* VERSION */.x}`, Accept: '*/*' },
        maxHeaderSize: LARGEST_HEAD,
        createConnection: () => socket,
    });
    const response = new Promise((resolve, reject) => {
        request.on('error', (error) => reject(exchangeFailure(error)));
        request.on('close', () => reject((0,failure/* interruption */.YW)(net_status/* STATUS */.X.noReply, 'the connection ended without a reply')));
        request.on('information', watch.touch).on('response', (message) => {
            watch.touch();
            noteResponse(message, transfer);
            resolve(message);
        });
    });
    // A caller that fails before it waits for the response leaves this promise behind.
    response.catch(() => { });
    setHeaders(request, address, { ...headers, ...plan.headers }, transfer);
    return { request, response };
}
function isSuccess({ statusCode = 0 }) {
    return statusCode >= 200 && statusCode < 300;
}
/** For a response that is no success. Throws unless it points elsewhere. */
function redirectOf(response, url, { credentials }) {
    const { statusCode: status = 0, headers } = response;
    if (!REDIRECTS.includes(status))
        throw statusFailure(response, { isWithheld: credentials.isWithheldFrom(url) });
    const location = headers.location?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
    if (location)
        return { status, location };
    throw new failure/* TransferFailure */.ao('REDIRECT_ERROR', net_status/* STATUS */.X.httpError, `HTTP ${status} names no Location to go to`);
}


/***/ }),

/***/ 9341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ followRedirects)
/* harmony export */ });
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5044);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8294);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9165);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4824);




const MOST_REDIRECTS = 30;
function nextAddress(from, { location }, { context }) {
    if (!URL.canParse(location, from.href)) {
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('REDIRECT_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.malformedUrl, 'the server redirects to a malformed URL');
    }
    const target = new URL(location, from);
    for (const secret of (0,_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .urlSecrets */ .Fn)(target.href))
        context.log.mask(secret);
    const allowed = from.protocol === 'https:' ? ['https:'] : ['https:', 'http:', 'ftp:'];
    if (allowed.includes(target.protocol))
        return (0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .takeLogin */ .D6)(target);
    const message = `a redirect from ${from.protocol.slice(0, -1)} to ${(0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .displayUrl */ .Qy)(target)} is not followed`;
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('REDIRECT_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.unsupportedScheme, message, {
        hint: 'If you trust that address, give it as the URL.',
    });
}
/** Makes a request, and another for each redirect that it returns. A login in a URL stays with its origin. */
async function followRedirects(start, transfer, request) {
    const logins = new Map();
    for (let hops = 0, current = start; hops <= MOST_REDIRECTS; hops += 1) {
        const { url, login } = current;
        if (login)
            logins.set(url.origin, login);
        try {
            const redirect = await transfer.watch((watch) => request({ url, login: logins.get(url.origin) }, watch));
            if (!redirect)
                return;
            current = nextAddress(url, redirect, transfer);
        }
        catch (error) {
            if (hops > 0 && error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao)
                error.message += `, at ${(0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .displayUrl */ .Qy)(url)}`;
            throw error;
        }
    }
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('REDIRECT_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.tooManyRedirects, `more than ${MOST_REDIRECTS} redirects`, {
        hint: 'They probably form a loop. The server may want a login or a cookie.',
    });
}


/***/ }),

/***/ 4824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ STATUS)
/* harmony export */ });
/** The numbers that curl, and so CMake's STATUS, gives to the outcomes of a transfer. */
const STATUS = {
    ok: 0,
    unsupportedScheme: 1,
    /** Not curl's, but what CMake reports. */
    hashMismatch: 1,
    malformedUrl: 3,
    unknownProxy: 5,
    unknownHost: 6,
    cannotConnect: 7,
    malformedReply: 8,
    accessDenied: 9,
    shortBody: 18,
    httpError: 22,
    cannotWrite: 23,
    uploadRefused: 25,
    cannotRead: 26,
    timeout: 28,
    rangeRefused: 33,
    tlsHandshake: 35,
    rangePastEnd: 36,
    unreadableFileUrl: 37,
    tooManyRedirects: 47,
    noReply: 52,
    cannotSend: 55,
    cannotReceive: 56,
    untrusted: 60,
    loginDenied: 67,
    unusableAuthorities: 77,
    remoteNotFound: 78,
};


/***/ })

};
;