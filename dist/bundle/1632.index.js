"use strict";
exports.id = 1632;
exports.ids = [1632,7254,475,2900];
exports.modules = {

/***/ 8740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/digest.js
var digest = __webpack_require__(2900);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./fs/find-matches.js
var find_matches = __webpack_require__(1863);
;// CONCATENATED MODULE: ./commands/keys/newline-normalizer.js
const CR = 0x0d;
const LF = 0x0a;
// Git's own test, so that the files it leaves alone in a checkout are left alone here.
const BINARY_SAMPLE = 8000;
/** Passes a file on with each CRLF turned into LF, unless it is binary. */
class NewlineNormalizer {
    emit;
    isText;
    holdsReturn = false;
    constructor(emit) {
        this.emit = emit;
    }
    /** May overwrite `chunk`. */
    update(chunk) {
        this.isText ??= !chunk.subarray(0, BINARY_SAMPLE).includes(0);
        if (!this.isText)
            return this.emit(chunk);
        if (chunk[0] !== LF)
            this.end();
        this.holdsReturn = chunk.at(-1) === CR;
        let [length, start] = [0, 0];
        for (let found = chunk.indexOf('\r\n'); found >= 0; found = chunk.indexOf('\r\n', start)) {
            length += chunk.copy(chunk, length, start, found);
            start = found + 1;
        }
        length += chunk.copy(chunk, length, start);
        this.emit(chunk.subarray(0, length - Number(this.holdsReturn)));
    }
    /** Gives up a CR that no LF has followed. */
    end() {
        if (this.holdsReturn)
            this.emit(Buffer.of(CR));
        this.holdsReturn = false;
    }
}

;// CONCATENATED MODULE: ./commands/keys/cache-key.js
// Users' caches are stored under these keys: the layout of the key and the bytes that are hashed must never change.







// As `runner.os` and `runner.arch` spell them.
const SYSTEMS = { linux: 'Linux', darwin: 'macOS', win32: 'Windows' };
const LONGEST_KEY = 512;
function keyStem(prefix, { platform, architecture }) {
    const parts = [
        prefix.replace(/-$/, ''),
        SYSTEMS[platform] ?? platform,
        architecture === 'ia32' ? 'X86' : architecture.toUpperCase(),
    ];
    return `${parts.filter(Boolean).join('-')}-`;
}
function checkPrefix({ prefix, algorithm }, stem) {
    if (/[,\r\n]/.test(prefix) || stem.length + (0,digest.startHash)(algorithm).digest('hex').length > LONGEST_KEY) {
        const rule = `a cache key has no comma or line break, and at most ${LONGEST_KEY} characters`;
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `prefix is ${(0,format/* quote */.hD)(prefix)}: ${rule}`);
    }
}
async function contentDigest(file, { algorithm, normalizeNewlines }, signal) {
    const hash = (0,digest.startHash)(algorithm);
    const normalizer = normalizeNewlines ? new NewlineNormalizer((bytes) => hash.update(bytes)) : undefined;
    const size = await (0,digest.readChunks)(file, signal, (chunk) => (normalizer ?? hash).update(chunk));
    normalizer?.end();
    return [hash.digest(), size];
}
/** Files by the name that all systems give them: relative, with `/`, and composed (macOS may store `é` as two characters). */
function byPortableName(files, { directory }) {
    const entries = files.map((file) => `${external_node_path_default().relative(directory, file).replaceAll((external_node_path_default()).sep, '/').normalize()}\0${file}`);
    return (0,bytes/* sortByBytes */.n2)(entries).map((entry) => [
        entry.slice(0, entry.indexOf('\0') + 1),
        entry.slice(entry.indexOf('\0') + 1),
    ]);
}
async function run(options, context) {
    const stem = keyStem(options.prefix, context);
    checkPrefix(options, stem);
    const files = await (0,find_matches/* findFiles */.l)(options.patterns, options, context);
    if (files.length === 0 && !options.allowEmpty) {
        throw new errors/* FileStepError */.fV('NO_MATCH', `no file in "${context.directory}" matches ${options.patterns.map(format/* quote */.hD).join(', ')}`, {
            hint: 'Check the patterns and that the repository is checked out, or set allow-empty.',
        });
    }
    const total = (0,digest.startHash)(options.algorithm);
    let size = 0;
    for (const [name, file] of options.includeNames
        ? byPortableName(files, context)
        : files.map((file) => ['', file])) {
        const [digest, length] = await contentDigest(file, options, context.signal);
        if (name)
            total.update((0,bytes/* bytesFromText */.FJ)(name));
        total.update(digest);
        size += length;
    }
    const hash = files.length > 0 ? total.digest('hex') : '';
    const key = stem + hash;
    const source = (0,format/* countOf */.pq)(files.length, 'file');
    context.log.info(`Cache key from ${source}: ${key}`);
    context.report({ subject: key, size, digest: hash, source });
    return { key, hash, restoreKeys: stem, count: files.length };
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