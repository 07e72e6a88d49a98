"use strict";
exports.id = 8001;
exports.ids = [8001,2900];
exports.modules = {

/***/ 8001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./checksums/pin.js
var checksums_pin = __webpack_require__(1412);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: ./net/address.js
var address = __webpack_require__(5044);
// EXTERNAL MODULE: ./net/failure.js
var failure = __webpack_require__(8294);
// EXTERNAL MODULE: ./net/status.js
var net_status = __webpack_require__(4824);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/digest.js
var digest = __webpack_require__(2900);
// EXTERNAL MODULE: ./fs/staged-file.js
var staged_file = __webpack_require__(3457);
;// CONCATENATED MODULE: ./commands/transfer/caches.js
// The places where a pinned download is kept for later. None of their failures fails the download.






/** Gives a file to the sink if it has the pinned digest. Otherwise the sink is left empty. */
async function takeIfPinned(file, pin, sink, signal) {
    try {
        if (!(0,external_node_fs_.statSync)((0,bytes/* systemPath */.BX)(file)).isFile())
            return false;
        await (0,digest.readChunks)(file, signal, (chunk) => sink.write(chunk));
        if (sink.hex === pin.hex)
            return true;
    }
    catch (error) {
        if ((0,system_errors/* toFileStepError */.Gl)(error).fatal)
            throw error;
    }
    sink.reset();
    return false;
}
/** Turns a failure of a cache into a warning. */
async function tolerating(cache, { log }, work) {
    try {
        return await work();
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        if (error.fatal)
            throw error;
        log.warning(`Going on without ${cache.name}: ${error.message}`);
        return undefined;
    }
}
async function openToolCache(root, pin, context) {
    const { ToolCacheEntry } = await Promise.all(/* import() */[__webpack_require__.e(9268), __webpack_require__.e(4978), __webpack_require__.e(1547)]).then(__webpack_require__.bind(__webpack_require__, 7796));
    const entry = new ToolCacheEntry(root, pin, context);
    return {
        source: 'tool-cache',
        name: `the tool cache "${root}"`,
        async restore(sink) {
            const file = await entry.find();
            if (file === undefined)
                return undefined;
            const identity = entry.identity();
            if (await takeIfPinned(file, pin, sink, context.signal))
                return file;
            context.log.warning(`The entry "${file}" of the tool cache is damaged, so it is dropped.`);
            entry.drop(identity);
            return undefined;
        },
        save: (file) => entry.store(file, (from, to) => (0,staged_file/* renameIntoPlace */.Q)(from, to, context.platform)),
    };
}
async function openCacheService(scratch, pin, context) {
    const { CacheService, cacheKeys } = await Promise.all(/* import() */[__webpack_require__.e(2923), __webpack_require__.e(9268), __webpack_require__.e(4978), __webpack_require__.e(707), __webpack_require__.e(5897)]).then(__webpack_require__.bind(__webpack_require__, 9074));
    const service = new CacheService(scratch, context);
    let freeKey;
    return {
        source: 'cache',
        name: 'the cache service',
        async restore(sink) {
            await service.checkAvailable();
            const damaged = [];
            for (const key of cacheKeys(pin)) {
                const restored = await service.restore(key);
                if (typeof restored === 'object' && (await takeIfPinned(restored.file, pin, sink, context.signal))) {
                    return restored.file;
                }
                if (restored === 'miss') {
                    freeKey = key;
                    break;
                }
                damaged.push(key);
            }
            for (const key of damaged)
                context.log.warning(`The entry ${key} of the cache service is damaged, so it is not used.`);
            return undefined;
        },
        async save(file) {
            if (freeKey === undefined)
                return;
            await service.save(freeKey, (copy) => (0,promises_.link)(file, copy).catch(() => (0,promises_.copyFile)(file, copy, external_node_fs_.constants.COPYFILE_FICLONE)));
        },
    };
}

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/names.js
var names = __webpack_require__(7142);
;// CONCATENATED MODULE: ./commands/transfer/download-settings.js



const PINS = ['expectedHash', 'expectedMd5', 'checksumFile'];
function isPinned(options) {
    return PINS.some((name) => options[name] !== undefined);
}
/** A Range header would be dropped at another origin, and the whole file taken for the range. So it becomes options. */
function withoutRangeHeader(options) {
    const headers = options.httpheader.filter(({ name }) => /^range$/i.test(name));
    if (headers.length === 0)
        return options;
    const [, start, end] = /^bytes=(\d+)-(\d*)$/i.exec(headers.map(({ value }) => value).join()) ?? [];
    if (start === undefined || (options.rangeStart ?? options.rangeEnd) !== undefined) {
        throw new errors/* FileStepError */.fV('INVALID_OPTION', 'a Range header must be the only range, and read bytes=START-END', {
            hint: 'Use range-start and range-end instead.',
        });
    }
    const httpheader = options.httpheader.filter((header) => !headers.includes(header));
    return { ...options, httpheader, rangeStart: Number(start), rangeEnd: end ? Number(end) : undefined };
}
function checkOptions(given, { dialect }) {
    const options = withoutRangeHeader(given);
    const spell = dialect === 'cmake' ? names/* keywordCase */.Qv : names/* kebabCase */.kW;
    const pins = PINS.filter((name) => options[name] !== undefined).map(spell);
    if (pins.length > 1) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', `${(0,format/* joinWords */.yZ)(pins, 'and')} are set together`, { hint: 'Keep one.' });
    }
    if (options.extractTo === '')
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `${spell('extractTo')} is empty`);
    if (options.extractTo === undefined) {
        const orphan = options.addToPath.length > 0 ? 'addToPath' : options.stripComponents ? 'stripComponents' : undefined;
        if (orphan)
            throw new errors/* FileStepError */.fV('MISSING_OPTION', `${spell(orphan)} needs ${spell('extractTo')}`);
        if (pins.length > 0 && options.path === undefined) {
            throw new errors/* FileStepError */.fV('MISSING_OPTION', `${pins.join()} is set, but the file is not saved`, {
                hint: `Give a path or ${spell('extractTo')}.`,
            });
        }
    }
    const { rangeStart = 0, rangeEnd = Infinity } = options;
    if (rangeEnd < rangeStart) {
        const message = `${spell('rangeEnd')} (${rangeEnd}) is before ${spell('rangeStart')} (${rangeStart})`;
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', message);
    }
    return options;
}
function rangeOf({ rangeStart: start = 0, rangeEnd: end }) {
    return start > 0 || end !== undefined ? { start, end } : undefined;
}

;// CONCATENATED MODULE: ./commands/transfer/install.js
// What follows a download that has `extract-to`.




const MOST_NAMES_SHOWN = 10;
function checkDirectory(written, destination) {
    const directory = external_node_path_default().resolve(destination, written);
    let isFile = false;
    try {
        if ((0,external_node_fs_.statSync)(directory).isDirectory())
            return directory;
        isFile = true;
    }
    catch {
        // Whatever the reason, it cannot serve.
    }
    const names = (0,external_node_fs_.readdirSync)(destination).sort();
    const shown = [...names.slice(0, MOST_NAMES_SHOWN).map(format/* quote */.hD), ...(names.length > MOST_NAMES_SHOWN ? ['more'] : [])];
    const problem = isFile ? `it is a file in "${destination}"` : `there is no such directory in "${destination}"`;
    throw new errors/* FileStepError */.fV(isFile ? 'NOT_DIRECTORY' : 'NOT_FOUND', `cannot add ${(0,format/* quote */.hD)(written)} to the PATH: ${problem}`, {
        hint: `That holds ${(0,format/* joinWords */.yZ)(shown, 'and') || 'nothing'}. Check add-to-path and strip-components.`,
    });
}
/** Unpacks the archive, puts the directories on the PATH, and returns the destination. */
async function install(archive, { stripComponents, addToPath }, context) {
    const { extractArchive } = await Promise.all(/* import() */[__webpack_require__.e(5278), __webpack_require__.e(4014)]).then(__webpack_require__.bind(__webpack_require__, 4014));
    const { destination } = await extractArchive({ ...archive, stripComponents }, context);
    const directories = addToPath.map((written) => checkDirectory(written, destination));
    // Each goes to the front of the PATH, so the first has to go last.
    for (const directory of directories.toReversed())
        context.addPath(directory);
    return destination;
}

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./net/download.js + 2 modules
var download = __webpack_require__(6048);
// EXTERNAL MODULE: ./core/system-calls.js
var system_calls = __webpack_require__(4261);
;// CONCATENATED MODULE: ./commands/transfer/hashing-sink.js





/** Hashes what it is given and, with a destination, writes it. Its errors are `fatal`: no other source can help. */
class HashingSink {
    algorithm;
    destination;
    size = 0;
    hash;
    descriptor;
    constructor(algorithm, destination) {
        this.algorithm = algorithm;
        this.destination = destination;
        this.hash = (0,digest.startHash)(algorithm);
        this.descriptor = destination && this.attempt(() => (0,external_node_fs_.openSync)((0,bytes/* systemPath */.BX)(destination.file), 'wx'));
    }
    get hex() {
        return this.hash.copy().digest('hex');
    }
    write(chunk) {
        const { descriptor, size } = this;
        if (descriptor !== undefined)
            this.attempt(() => (0,system_calls/* writeAt */.H)(descriptor, chunk, size));
        this.hash.update(chunk);
        this.size += chunk.length;
    }
    reset() {
        const { descriptor } = this;
        if (descriptor !== undefined)
            this.attempt(() => (0,external_node_fs_.ftruncateSync)(descriptor));
        this.hash = (0,digest.startHash)(this.algorithm);
        this.size = 0;
    }
    close() {
        const { descriptor } = this;
        if (descriptor !== undefined)
            this.attempt(() => (0,external_node_fs_.closeSync)(descriptor));
    }
    attempt(work) {
        try {
            return work();
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error, `write "${this.destination?.name}"`).with({ fatal: true });
        }
    }
}

;// CONCATENATED MODULE: ./commands/transfer/obtain.js








const algorithmOf = ({ pin }) => pin?.algorithm ?? 'SHA256';
function describe(origin, sink, order) {
    return { ...origin, digest: { algorithm: algorithmOf(order), hex: sink.hex }, size: sink.size };
}
function mismatch(pin, sink, remote) {
    if (sink.hex === pin.hex)
        return undefined;
    const [type] = /^[\w.+-]+\/[\w.+-]+/.exec(remote?.type ?? '') ?? [];
    const guess = type?.toLowerCase() === 'text/html' ? ': a login or error page?' : '';
    const encoding = remote?.encoding ? `, sent and hashed with Content-Encoding ${remote.encoding}` : '';
    const content = `${(0,format/* countOf */.pq)(sink.size, 'byte')}${type ? ` of ${type}` : ''}${encoding}${guess}`;
    const lines = [`its ${pin.algorithm} does not match`, `  expected ${pin.hex}`, `  received ${sink.hex} (${content})`];
    return new failure/* TransferFailure */.ao('HASH_MISMATCH', net_status/* STATUS */.X.hashMismatch, lines.join('\n'), {
        hint: 'Check the URL, and compare the digest with the one that the publisher states.',
    });
}
async function fromNetwork(sink, { mirrors, range, pin, transfer }) {
    const check = pin && ((remote) => mismatch(pin, sink, remote));
    return { source: 'network', mirror: await (0,download/* download */.R)({ mirrors, range, sink, check }, transfer) };
}
/** Tries one cache after the other, and remembers those that work but lack the file. */
class CacheSearch {
    order;
    missed = [];
    constructor(order) {
        this.order = order;
    }
    async find(sink) {
        const { caches, transfer } = this.order;
        for (const open of caches) {
            const cache = await open();
            const file = await tolerating(cache, transfer.context, async () => {
                const found = await cache.restore(sink);
                if (found === undefined)
                    this.missed.push(cache);
                return found;
            });
            if (file !== undefined)
                return { source: cache.source, file };
        }
        return undefined;
    }
    async fillMissed(file) {
        const { context } = this.order.transfer;
        for (const cache of this.missed)
            await tolerating(cache, context, () => cache.save(file));
    }
}
async function writing(to, order, fill) {
    const sink = new HashingSink(algorithmOf(order), to);
    try {
        return describe(await fill(sink), sink, order);
    }
    finally {
        sink.close();
    }
}
/** Makes `target` the file, or leaves it as it was. */
async function obtainAt(target, order) {
    const { context } = order.transfer;
    const probe = new HashingSink(algorithmOf(order));
    if (order.pin && (await takeIfPinned(target, order.pin, probe, context.signal))) {
        return describe({ source: 'existing' }, probe, order);
    }
    const search = new CacheSearch(order);
    return (0,staged_file/* withStagedFile */.j)(target, context, async (file) => {
        const obtained = await writing({ file, name: target }, order, async (sink) => {
            const hit = await search.find(sink);
            return hit ? { source: hit.source } : fromNetwork(sink, order);
        });
        await search.fillMissed(file);
        (0,cancellation/* throwIfAborted */.Te)(context.signal);
        return obtained;
    });
}
/** For a file that is only to be read. A cached one stays where it is; else it is written to `spare()`. */
async function obtainAnywhere(spare, order) {
    const search = new CacheSearch(order);
    const probe = new HashingSink(algorithmOf(order));
    const hit = await search.find(probe);
    const file = hit?.file ?? spare();
    const obtained = hit
        ? describe({ source: hit.source }, probe, order)
        : await writing({ file, name: file }, order, (sink) => fromNetwork(sink, order));
    await search.fillMissed(file);
    return [obtained, file];
}
/** Downloads the file and keeps nothing. */
async function obtainNowhere(order) {
    const sink = new HashingSink(algorithmOf(order));
    return describe(await fromNetwork(sink, order), sink, order);
}

// EXTERNAL MODULE: ./commands/transfer/start-transfer.js + 1 modules
var start_transfer = __webpack_require__(7927);
;// CONCATENATED MODULE: ./commands/transfer/download.js















function describeDeed({ source, mirror }, what) {
    if (mirror)
        return `Downloaded ${what} from ${(0,address/* displayUrl */.Qy)(mirror.url)}`;
    return source === 'existing'
        ? `Kept ${what}`
        : `Took ${what} from the ${source === 'cache' ? 'cache service' : 'tool cache'}`;
}
class Download {
    options;
    context;
    transfer;
    scratchDirectory;
    /** Absolute. */
    target;
    constructor(options, context) {
        this.options = options;
        this.context = context;
        const isDiscarded = options.path === undefined || options.path === '/dev/null';
        this.target = isDiscarded ? undefined : (0,locate/* locate */.x)(options.path, context);
    }
    async perform() {
        const { options, context } = this;
        const [firstUrl = '', ...others] = options.url;
        const first = (0,start_transfer/* addressOf */.ci)(firstUrl, context);
        const mirrors = [first, ...others.map((url) => (0,start_transfer/* addressOf */.ci)(url, context))];
        const transfer = (this.transfer = (0,start_transfer/* startTransfer */.ED)(options, first, context));
        const pin = await this.findPin(mirrors, transfer);
        const order = { mirrors, range: rangeOf(options), pin, caches: this.cachesFor(pin), transfer };
        const [obtained, file] = await this.obtain(order);
        const remoteName = external_node_path_default().basename((0,address/* pathOf */.XM)(first.url)) || 'download';
        this.announce(obtained, options.path ?? remoteName);
        const destination = await this.unpack(file, remoteName);
        const { source, mirror, digest, size } = obtained;
        const from = mirror ? `${source}: ${(0,address/* displayUrl */.Qy)(mirror.url)}` : source;
        context.report({ subject: options.path ?? remoteName, size, digest: (0,checksums_pin/* formatPin */.fH)(digest), source: from });
        const outcome = { status: net_status/* STATUS */.X.ok, log: transfer.transcript };
        return { path: this.target, hash: digest.hex, size, source, cacheHit: !mirror, destination, ...outcome };
    }
    cleanUp() {
        if (this.scratchDirectory !== undefined)
            (0,external_node_fs_.rmSync)(this.scratchDirectory, { recursive: true, force: true });
    }
    async findPin(mirrors, transfer) {
        const { expectedHash, expectedMd5, checksumFile, path: savedAs } = this.options;
        if (checksumFile === undefined)
            return expectedHash ?? expectedMd5;
        return (await __webpack_require__.e(/* import() */ 6716).then(__webpack_require__.bind(__webpack_require__, 6716))).listedPin(checksumFile, { mirrors, savedAs }, transfer);
    }
    cachesFor(pin) {
        const { options, context } = this;
        if (!pin && options.cache)
            context.log.warning('Only a pinned download is cached. Set expected-hash.');
        if (!pin)
            return [];
        const root = options.cacheDir || context.environment.RUNNER_TOOL_CACHE;
        return [
            ...(root ? [() => openToolCache(external_node_path_default().resolve(context.directory, root), pin, context)] : []),
            ...(options.cache ? [() => openCacheService(() => this.scratch(), pin, context)] : []),
        ];
    }
    async obtain(order) {
        const { target, options } = this;
        if (target === undefined) {
            if (options.extractTo === undefined)
                return [await obtainNowhere(order), undefined];
            return obtainAnywhere(() => external_node_path_default().join(this.scratch(), 'download'), order);
        }
        try {
            return [await obtainAt(target, order), target];
        }
        catch (error) {
            if (!(error instanceof failure/* TransferFailure */.ao) || !(0,external_node_fs_.existsSync)(target))
                throw error;
            throw error.reworded(error.message, [error.hint, `${options.path} was left as it was.`].join('\n').trim());
        }
    }
    announce(obtained, name) {
        const { log, dialect } = this.context;
        const { digest, size } = obtained;
        const deed = describeDeed(obtained, `${name} (${(0,format/* formatSize */.Xq)(size)})`);
        if (isPinned(this.options))
            return log.info(`${deed}, and verified its ${digest.algorithm}`);
        if ((this.target ?? this.options.extractTo) === undefined)
            return log.info(`${deed}, and did not save it`);
        const pinLine = `${dialect === 'cmake' ? 'EXPECTED_HASH' : 'expected-hash:'} ${(0,checksums_pin/* formatPin */.fH)(digest)}`;
        log.info(`${deed}\nIt is not pinned. To verify and cache it, add:\n  ${pinLine}`);
    }
    async unpack(file, remoteName) {
        const { options, context, target } = this;
        if (file === undefined || options.extractTo === undefined)
            return undefined;
        const name = target === undefined ? remoteName : external_node_path_default().basename(target);
        return install({ input: file, name, destination: (0,locate/* locate */.x)(options.extractTo, context) }, options, context);
    }
    scratch() {
        const { RUNNER_TEMP, TMPDIR } = this.context.environment;
        const parent = external_node_path_default().resolve(RUNNER_TEMP || TMPDIR || (0,external_node_os_.tmpdir)());
        const make = () => (0,external_node_fs_.mkdtempSync)(external_node_path_default().join(parent, 'filestep-'));
        return (this.scratchDirectory ??= (0,system_errors/* attempt */.CD)(`make a temporary directory in "${parent}"`, make));
    }
}
async function run(given, context) {
    const options = checkOptions(given, context);
    const job = new Download(options, context);
    try {
        return await job.perform();
    }
    catch (error) {
        const localStatus = (0,system_errors/* toFileStepError */.Gl)(error).code === 'CHECKSUM_LIST' ? net_status/* STATUS */.X.hashMismatch : net_status/* STATUS */.X.cannotWrite;
        // As in CMake, a script does not go on without a file that it has pinned.
        throw (0,start_transfer/* withOutcome */.lt)(error, { transfer: job.transfer, localStatus, isFatal: isPinned(options) });
    }
    finally {
        job.cleanUp();
    }
}


/***/ }),

/***/ 2900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   readChunks: () => (/* binding */ readChunks),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6478);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3501);
/* harmony import */ var _cancellation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3515);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6383);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7757);







function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerCaseName */ .NC)(algorithm));
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_format_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6));
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file), 'r');
        for (let size = 0;;) {
            if ((0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .isPauseDue */ .t2)())
                await (0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .pause */ .v7)(signal);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, chunk, 0, chunk.length, null);
            if (length === 0)
                return size;
            consume(chunk.subarray(0, length));
            size += length;
        }
    }
    catch (error) {
        throw (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await readChunks(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
}


/***/ }),

/***/ 6048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ download)
});

// EXTERNAL MODULE: ./net/address.js
var net_address = __webpack_require__(5044);
// EXTERNAL MODULE: ./net/failure.js
var failure = __webpack_require__(8294);
// EXTERNAL MODULE: ./net/file-url.js
var file_url = __webpack_require__(356);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./net/buffers.js
var buffers = __webpack_require__(819);
// EXTERNAL MODULE: ./net/http-request.js + 3 modules
var http_request = __webpack_require__(4655);
// EXTERNAL MODULE: ./net/status.js
var net_status = __webpack_require__(4824);
;// CONCATENATED MODULE: ./net/http-download.js





const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;
/** What If-Range may carry: a strong tag, or a time old enough that a second change would have altered it. */
function versionOf({ etag, date, 'last-modified': modified }) {
    if (etag !== undefined)
        return etag.startsWith('W/') ? undefined : etag;
    return Date.parse(date ?? '') - Date.parse(modified ?? '') < 1000 ? undefined : modified;
}
/** The file, and where in it the body starts. That is unknown for a part that does not say. */
function describeBody({ statusCode, headers }) {
    const remote = { version: versionOf(headers), type: headers['content-type'], encoding: headers['content-encoding'] };
    const numberOf = (digits) => (digits ? Number(digits) : undefined);
    if (statusCode !== PARTIAL_CONTENT) {
        return [{ ...remote, size: statusCode === 204 ? 0 : numberOf(headers['content-length']) }, 0];
    }
    const [, first, last, size] = /^bytes[ =]+(\d+)-(\d+)\/(?:(\d+)|\*)$/i.exec(headers['content-range'] ?? '') ?? [];
    return [{ ...remote, size: numberOf(size) ?? (last ? Number(last) + 1 : undefined) }, numberOf(first)];
}
function rangeHeaders({ range, position, isResuming, remote }) {
    if (!range && !isResuming)
        return {};
    return { Range: `bytes=${position}-${range?.end ?? ''}`, 'If-Range': isResuming ? remote?.version : undefined };
}
function readBody(response, receiver, watch) {
    return new Promise((resolve, reject) => {
        response.on('data', (chunk) => {
            // After a stall, data that was under way must not reach the next try's file.
            if (watch.signal.aborted)
                return;
            try {
                receiver.take(chunk);
                (0,buffers/* release */._)(chunk);
                watch.touch();
                if (receiver.hasEnough)
                    resolve();
            }
            catch (error) {
                reject((0,system_errors/* toFileStepError */.Gl)(error));
                response.destroy();
            }
        });
        response.on('end', resolve).on('error', (error) => reject(receiver.cutShort(error)));
        // This listener runs after the parser's, which has copied what it needs.
        response.socket.on('data', buffers/* release */._);
        // A body without a stated length ends with the connection, and Node.js takes a reset for such an end.
        response.socket.prependListener('error', (error) => response.complete || reject(receiver.cutShort(error)));
    });
}
/** Whether the response to a request for the rest of a file is neither that rest nor the whole file. */
function failsToResume(response, receiver) {
    if (response.statusCode !== PARTIAL_CONTENT)
        return response.statusCode === RANGE_NOT_SATISFIABLE;
    const [remote, offset = Infinity] = describeBody(response);
    return offset > receiver.position || !receiver.isUnchanged(remote);
}
async function downloadHttp(address, receiver, transfer, watch) {
    const exchange = await (0,http_request/* startRequest */.E7)(address, { method: 'GET', headers: rangeHeaders(receiver) }, transfer, watch);
    exchange.request.end();
    const response = await exchange.response;
    if (receiver.isResuming && failsToResume(response, receiver)) {
        transfer.note('* The file cannot be resumed, so it is fetched from its start');
        response.destroy();
        receiver.restart();
        return downloadHttp(address, receiver, transfer, watch);
    }
    if (!(0,http_request/* isSuccess */.oJ)(response))
        return (0,http_request/* redirectOf */.Yx)(response, address.url, transfer);
    if (response.statusCode !== PARTIAL_CONTENT)
        receiver.restart();
    const [remote, offset = Infinity] = describeBody(response);
    if (offset > receiver.position) {
        throw new failure/* TransferFailure */.ao('RANGE_ERROR', net_status/* STATUS */.X.rangeRefused, 'the server sent another range than was asked for');
    }
    receiver.begin(remote, offset);
    await readBody(response, receiver, watch);
    receiver.finish();
}

// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
;// CONCATENATED MODULE: ./net/receiver.js



class Receiver {
    sink;
    range;
    isPinned;
    startProgress;
    /** Whether the bytes so far come from more than one try. */
    isPieced = false;
    remote;
    received = 0;
    toSkip = 0;
    progress;
    constructor(sink, range, 
    /** Whether the caller checks a digest, which would expose pieces that do not belong together. */
    isPinned, startProgress) {
        this.sink = sink;
        this.range = range;
        this.isPinned = isPinned;
        this.startProgress = startProgress;
    }
    /** The offset in the remote file of the next byte that is needed. */
    get position() {
        return (this.range?.start ?? 0) + this.received;
    }
    get isResuming() {
        return this.received > 0;
    }
    /** Whether the requested range is complete, so that the rest need not be read. */
    get hasEnough() {
        return this.position > (this.range?.end ?? Infinity);
    }
    /** The offset after the last byte that is needed, if the size is known. */
    get limit() {
        const size = this.remote?.size;
        return size === undefined ? undefined : Math.min(size, (this.range?.end ?? Infinity) + 1);
    }
    restart() {
        if (this.received > 0)
            this.sink.reset();
        this.received = 0;
        this.isPieced = false;
    }
    /** Before a try. What was received is kept only if a change of the file would be noticed. */
    prepare() {
        const isCheckable = this.isPinned || this.remote?.version !== undefined;
        if (!isCheckable || this.position >= (this.limit ?? Infinity))
            this.restart();
    }
    /** Whether this is still the file that the bytes so far belong to. */
    isUnchanged({ size, version, encoding }) {
        const old = this.remote;
        const isSameSize = size === undefined || old?.size === undefined || size === old.size;
        const isSameVersion = version === old?.version || (this.isPinned && version === undefined);
        return isSameSize && isSameVersion && encoding === old?.encoding;
    }
    /** Announces bytes that start at `offset`. Those before `position` are dropped. */
    begin(remote, offset) {
        this.isPieced = this.isResuming;
        this.remote = { ...remote, size: remote.size ?? (this.isResuming ? this.remote?.size : undefined) };
        this.toSkip = this.position - offset;
        if (this.position > (remote.size ?? Infinity))
            throw this.pastEnd();
        this.progress ??= this.startProgress(this.limit && this.limit - (this.range?.start ?? 0));
    }
    take(chunk) {
        const skipped = Math.min(this.toSkip, chunk.length);
        this.toSkip -= skipped;
        const wanted = (this.range?.end ?? Infinity) + 1 - this.position;
        const part = chunk.subarray(skipped, Math.min(chunk.length, skipped + wanted));
        this.sink.write(part);
        this.received += part.length;
        this.progress?.update(this.received);
    }
    /** After the last byte of a try. Throws unless the file is complete. */
    finish() {
        if (this.limit !== undefined && this.position < this.limit)
            throw this.cutShort();
        if (this.toSkip > 0)
            throw this.pastEnd();
        if (this.position > (this.limit ?? Infinity)) {
            throw (0,failure/* interruption */.YW)(net_status/* STATUS */.X.malformedReply, 'more bytes came than were announced');
        }
    }
    cutShort(cause) {
        const total = this.limit && this.limit - (this.range?.start ?? 0);
        const amount = total
            ? `${(0,format/* formatNumber */.ZV)(this.received)} of ${(0,format/* countOf */.pq)(total, 'byte')}`
            : (0,format/* countOf */.pq)(this.received, 'byte');
        return (0,failure/* interruption */.YW)(net_status/* STATUS */.X.shortBody, `the transfer was cut short at ${amount}`, cause);
    }
    close() {
        this.progress?.end();
    }
    pastEnd() {
        const message = `the range starts at byte ${(0,format/* formatNumber */.ZV)(this.position)}, past the end of the file`;
        return new failure/* TransferFailure */.ao('RANGE_ERROR', net_status/* STATUS */.X.rangePastEnd, message, { hint: 'Lower range-start.' });
    }
}

// EXTERNAL MODULE: ./net/redirects.js
var redirects = __webpack_require__(9341);
;// CONCATENATED MODULE: ./net/download.js
// Fetches a file from the first of its mirrors that delivers it.






async function request(address, receiver, transfer, watch) {
    const { url } = address;
    if (url.protocol === 'ftp:')
        return (await Promise.all(/* import() */[__webpack_require__.e(7820), __webpack_require__.e(434)]).then(__webpack_require__.bind(__webpack_require__, 434))).downloadFtp(address, receiver, transfer, watch);
    if (url.protocol !== 'file:')
        return downloadHttp(address, receiver, transfer, watch);
    transfer.note(`* Reading ${(0,net_address/* displayUrl */.Qy)(url)}`);
    return (0,file_url/* downloadFile */.P)((0,file_url/* localPathOf */.M)(url, transfer.context.platform), receiver, watch);
}
async function downloadFrom(mirror, { sink, range, check }, transfer) {
    const { context, settings } = transfer;
    const receiver = new Receiver(sink, range, check !== undefined, (total) => context.progress({ label: (0,net_address/* displayUrl */.Qy)(mirror.url), total, always: settings.showProgress }));
    const attempt = async () => {
        receiver.prepare();
        await (0,redirects/* followRedirects */.F)(mirror, transfer, (address, watch) => request(address, receiver, transfer, watch));
        const fault = check?.(receiver.remote);
        if (!fault)
            return;
        if (!receiver.isPieced)
            throw fault;
        transfer.note('* The pieces do not make the expected file, so it is fetched from its start');
        receiver.restart();
        return attempt();
    };
    try {
        // A local file gains nothing from another try, and a pipe would have lost what was read.
        await (mirror.url.protocol === 'file:' ? attempt() : transfer.retrying(mirror.url, attempt));
    }
    finally {
        receiver.close();
    }
}
function summarize(failures, last) {
    const causes = failures.map(([url, { message }]) => `${url}: ${message}`);
    if (failures.length === 1)
        return last.reworded(`cannot download ${causes.join('')}`);
    // Wrong content is what the user most needs to hear of, whichever mirror served it.
    const [, gravest = last] = failures.find(([, { code }]) => code === 'HASH_MISMATCH') ?? [];
    const list = causes.join('\n').replace(/^/gm, '  ');
    return gravest.reworded(`cannot download from any of the ${failures.length} URLs\n${list}`);
}
/** Fills the sink, and returns the mirror that served. */
async function download(plan, transfer) {
    const failures = [];
    for (const mirror of plan.mirrors) {
        try {
            await downloadFrom(mirror, plan, transfer);
            return mirror;
        }
        catch (error) {
            if (!(error instanceof failure/* TransferFailure */.ao))
                throw error;
            const url = (0,net_address/* displayUrl */.Qy)(mirror.url);
            if (failures.push([url, error]) === plan.mirrors.length)
                throw summarize(failures, error);
            transfer.context.log.warning(`Trying the next mirror after ${url}: ${error.message}`);
            plan.sink.reset();
        }
    }
    throw new RangeError('a download needs a URL');
}


/***/ })

};
;