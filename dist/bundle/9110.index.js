"use strict";
exports.id = 9110;
exports.ids = [9110,5796];
exports.modules = {

/***/ 41026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
;// CONCATENATED MODULE: ./engines/checksums/newline-normalizer.js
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

// EXTERNAL MODULE: ./engines/glob/find-matches.js
var find_matches = __webpack_require__(5768);
// EXTERNAL MODULE: ./engines/glob/pattern-advice.js
var pattern_advice = __webpack_require__(86034);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/digest-files.js + 1 modules
var digest_files = __webpack_require__(69464);
// EXTERNAL MODULE: ./system/digest.js
var digest = __webpack_require__(54);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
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
async function normalizedDigest(file, algorithm, signal) {
    const hash = (0,digest.startHash)(algorithm);
    const normalizer = new NewlineNormalizer((bytes) => hash.update(bytes));
    const size = await (0,read_file/* readChunks */.zO)(file, signal, (chunk) => normalizer.update(chunk));
    normalizer.end();
    return { digest: hash.digest(), size };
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
    const files = await (0,find_matches/* findFiles */.l)(options.patterns, { ...options, warnsOfUnmatched: !options.allowEmpty }, context);
    if (files.length === 0 && !options.allowEmpty) {
        throw (0,pattern_advice/* noMatch */.lX)(options.patterns, context, 'Check the patterns and that the repository is checked out, or set allow-empty.');
    }
    const { algorithm, includeNames, normalizeNewlines } = options;
    const named = includeNames ? byPortableName(files, context) : files.map((file) => ['', file]);
    const digestOf = normalizeNewlines
        ? undefined
        : await (0,digest_files/* digestFiles */.E)(named.map(([, file]) => ({ file, algorithm })), context.signal);
    const total = (0,digest.startHash)(algorithm);
    let size = 0;
    for (const [index, [name, file]] of named.entries()) {
        const { digest, size: length } = digestOf?.(index) ?? (await normalizedDigest(file, algorithm, context.signal));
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

/***/ 5768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findMatches: () => (/* binding */ findMatches),
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73515);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6584);
/* harmony import */ var _system_list_directory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12380);
/* harmony import */ var _pattern_advice_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86034);
/* harmony import */ var _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36685);
// Finds what the globber of @actions/glob finds, in its order and with its compiled patterns. The walk is our own
// because the globber awaits a stat call for each file, which costs more than hashing the file does.






function matches({ pattern, isInherited, ending }, file, kind) {
    return isInherited || (file.endsWith(ending) && (pattern.match(file) & kind) !== 0);
}
function inheriting(rules, directory) {
    return rules.map((rule) => (matches(rule, directory, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .MATCHES_DIRECTORY */ .qz) ? { ...rule, isInherited: true } : rule));
}
/** A pattern is tried only at and below the path that it starts with, so many patterns cost no more each than one. */
class Walk {
    settings;
    context;
    found = [];
    matched = new Set();
    byStart = new Map();
    /** Of those paths. To look every file up would take as long as to match it. */
    startLengths = new Set();
    /** For each directory that leads to where a pattern starts, the order of the last such pattern. */
    waypoints = new Map();
    constructor(patterns, settings, context) {
        this.settings = settings;
        this.context = context;
        for (const [order, pattern] of patterns.entries()) {
            // On Windows, letter case is ignored.
            const [ending = ''] = context.platform === 'win32' ? [] : (/[\w.-]*$/.exec(pattern.segments.at(-1) ?? '') ?? []);
            const start = this.keyOf(pattern.searchPath);
            this.byStart.set(start, [...(this.byStart.get(start) ?? []), { pattern, order, isInherited: false, ending }]);
            this.startLengths.add(start.length);
            if (!pattern.negate)
                for (const directory of (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(start))
                    this.waypoints.set(directory, order);
        }
    }
    async search(root) {
        const type = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(root)?.type;
        const above = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(root).slice(1);
        const rules = above.reduceRight((outer, directory) => inheriting(this.rulesAt(directory, outer), directory), []);
        if (type)
            await this.visit([{ path: root, type }], rules, []);
    }
    keyOf(file) {
        return this.context.platform === 'win32' ? file.toUpperCase() : file;
    }
    rulesAt(file, outer) {
        const key = this.keyOf(file);
        const starting = this.startLengths.has(key.length) && this.byStart.get(key);
        return starting ? [...outer, ...starting].sort((left, right) => left.order - right.order) : outer;
    }
    /** `chain` holds the real paths of the directories above, so that a link back to one of them ends. */
    async visit(entries, outer, chain) {
        for (const { path: file, type: listed } of entries) {
            const rules = this.rulesAt(file, outer);
            const type = listed === 'symlink' && this.settings.followSymlinks ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .targetAt */ .to)(file)?.type : listed;
            if (type === 'directory')
                await this.enter(file, rules, chain);
            else if (type)
                this.select({ path: file, type }, rules, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .MATCHES_FILE */ .$d);
        }
    }
    /** The last pattern that matches decides. */
    select(match, rules, kind) {
        const decisive = rules.findLast((rule) => matches(rule, match.path, kind));
        if (!decisive)
            return;
        if (decisive.pattern.negate)
            this.matched.add(decisive.order);
        else if (!this.settings.filesOnly || (match.type === 'symlink' ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .targetAt */ .to)(match.path) : match)?.type === 'file')
            this.found.push(match);
        else
            return;
        for (const rule of rules)
            if (!this.matched.has(rule.order) && matches(rule, match.path, kind))
                this.matched.add(rule.order);
    }
    async enter(directory, outer, chain) {
        const rules = inheriting(outer, directory);
        // Below a directory that a pattern matches, only the patterns after that one can change the verdict.
        const last = rules.findLast((rule) => rule.isInherited);
        const isLive = ({ order }) => order >= (last?.order ?? 0);
        const mayAdd = (rule) => isLive(rule) && !rule.pattern.negate && (rule.isInherited || rule.pattern.partialMatch(directory));
        if (last?.pattern.negate)
            this.matched.add(last.order);
        if (!rules.some(mayAdd) && !isLive({ order: this.waypoints.get(this.keyOf(directory)) ?? -1 }))
            return;
        const real = this.settings.followSymlinks ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(directory) : '';
        if (real && chain.includes(real))
            return;
        this.select({ path: directory, type: 'directory' }, rules, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .MATCHES_DIRECTORY */ .qz);
        const prefix = directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)) ? directory : directory + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep);
        const entries = (await (0,_system_list_directory_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(directory, this.context.signal)).map(({ name, type }) => ({
            path: prefix + name,
            type,
        }));
        const kept = rules.filter((rule) => isLive(rule) || !this.matched.has(rule.order));
        await this.visit(entries, kept, real ? [...chain, real] : chain);
    }
}
/** Expands patterns of the @actions/glob dialect. A directory stands before its content. */
async function findMatches(written, settings, context) {
    const { patterns, lines, roots } = await (0,_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .compilePatterns */ .xi)(written, context);
    const walk = new Walk(patterns, settings, context);
    for await (const root of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .paced */ .yb)(roots, context.signal))
        await walk.search(root);
    if (walk.found.length > 0 || !settings.warnsOfUnmatched) {
        const tried = lines.map((line, order) => ({ line, hasMatched: walk.matched.has(order) }));
        (0,_pattern_advice_js__WEBPACK_IMPORTED_MODULE_4__/* .warnOfPatterns */ .D4)(tried, settings.warnsOfUnmatched ?? false, context.log);
    }
    return walk.found;
}
async function findFiles(written, settings, context) {
    return (await findMatches(written, { ...settings, filesOnly: true }, context)).map((match) => match.path);
}


/***/ }),

/***/ 86034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ warnOfPatterns),
/* harmony export */   IJ: () => (/* binding */ patternHint),
/* harmony export */   hc: () => (/* binding */ BRACES),
/* harmony export */   lX: () => (/* binding */ noMatch),
/* harmony export */   qI: () => (/* binding */ ADVICE_ON_BRACES)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const MOST_WARNINGS = 10;
const BRACES = /\{[^{}]*,[^{}]*\}/;
const ADVICE_ON_BRACES = 'Braces are not expanded: write a pattern for each alternative.';
/** For the habits from other dialects that @actions/glob takes literally. */
function patternHint(pattern) {
    if (BRACES.test(pattern))
        return ADVICE_ON_BRACES;
    if (/\*\*[^*/\\]/.test(pattern))
        return '** goes into directories only as a name of its own: write **/*.js, not **.js.';
    return undefined;
}
function noMatch(patterns, { directory }, advice) {
    const hint = [...new Set(patterns.flatMap((pattern) => patternHint(pattern) ?? [])), advice].join(' ');
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NO_MATCH', `no file in "${directory}" matches ${patterns.map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD).join(', ')}`, { hint });
}
/** An exclusion that matches nothing is ordinary, and so is any such pattern unless `expectsMatches`. */
function warnOfPatterns(patterns, expectsMatches, log) {
    const warnings = patterns.flatMap(({ line, hasMatched }) => {
        const hint = patternHint(line);
        if (hasMatched)
            return hint?.startsWith('**') ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} may match less than it is meant to. ${hint}` : [];
        const isExpected = expectsMatches && !line.startsWith('!');
        return hint || isExpected ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} matches nothing.${hint ? ` ${hint}` : ''}` : [];
    });
    for (const warning of warnings.slice(0, MOST_WARNINGS))
        log.warning(warning);
    if (warnings.length > MOST_WARNINGS)
        log.warning(`So it is with ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(warnings.length - MOST_WARNINGS, 'more pattern')}.`);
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


/***/ }),

/***/ 69464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ digestFiles)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
;// CONCATENATED MODULE: ./system/digest-thread.js
/** It runs as source text, so it refers to nothing outside itself. Loading the bundle would delay the thread's start. */
function serve(fs, crypto, { jobs, next, digests, stride, sizes, chunkLength }) {
    const chunk = Buffer.allocUnsafeSlow(chunkLength);
    for (;;) {
        const index = Atomics.add(next, 0, 1);
        const [file, algorithm] = jobs[index] ?? [];
        if (file === undefined || algorithm === undefined)
            return;
        const descriptor = fs.openSync(typeof file === 'string' ? file : Buffer.from(file), 'r');
        try {
            const hash = crypto.createHash(algorithm);
            let size = 0;
            for (let length; (length = fs.readSync(descriptor, chunk)) > 0; size += length)
                hash.update(chunk.subarray(0, length));
            digests.set(hash.digest(), index * stride);
            sizes[index] = size;
        }
        finally {
            fs.closeSync(descriptor);
        }
    }
}
async function startDigestThread(board) {
    const { Worker } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 75919, 23));
    const source = `const { parentPort, workerData } = require('node:worker_threads');
    (${serve.toString()})(require('node:fs'), require('node:crypto'), workerData);
    parentPort.postMessage(0);`;
    const worker = new Worker(source, { eval: true, workerData: board, execArgv: [], env: {} });
    return {
        ended: new Promise((resolve) => worker.once('message', resolve).on('error', resolve).once('exit', resolve)),
        stop: () => void worker.terminate(),
    };
}

// EXTERNAL MODULE: ./system/digest.js
var digest = __webpack_require__(54);
;// CONCATENATED MODULE: ./system/digest-files.js
// Hashes many regular files, on several cores once that pays.









// Small enough to stay in the processor's cache between reading and hashing.
const CHUNK_LENGTH = 256 * format/* KIB */.nH;
const MOST_THREADS = 8;
// A thread starts in about the time that it takes to hash this much.
const WORTH_A_THREAD = 32 * format/* MIB */.D6;
// Opening a file costs about as much as hashing this much of it.
const COST_OF_A_FILE = 16 * format/* KIB */.nH;
class Digests {
    jobs;
    signal;
    failures = new Map();
    chunk = Buffer.allocUnsafeSlow(CHUNK_LENGTH);
    shared;
    threads;
    cost = 0;
    constructor(jobs, signal) {
        this.jobs = jobs;
        this.signal = signal;
        const stride = jobs.reduce((most, { algorithm }) => Math.max(most, algorithms/* DIGEST_BYTES */.x4[algorithm]), 0);
        this.shared = {
            next: new Int32Array(new SharedArrayBuffer(4)),
            digests: new Uint8Array(new SharedArrayBuffer(stride * jobs.length)),
            sizes: new Float64Array(new SharedArrayBuffer(8 * jobs.length)).fill(-1),
            stride,
            chunkLength: CHUNK_LENGTH,
        };
    }
    async computeAll() {
        const { jobs, shared } = this;
        try {
            for (let index; (index = Atomics.add(shared.next, 0, 1)) < jobs.length;)
                await this.compute(index);
            if (!this.threads)
                return;
            const isOpen = (index) => shared.sizes[index] === -1 && !this.failures.has(index);
            if (jobs.some((_, index) => isOpen(index)))
                await (0,cancellation/* unlessAborted */.Wh)(Promise.all(this.threads.map(({ ended }) => ended)), this.signal);
            // What a thread has failed at is tried again here, where the error can be told.
            for (const index of jobs.keys())
                if (isOpen(index))
                    await this.compute(index);
        }
        finally {
            for (const { stop } of this.threads ?? [])
                stop();
        }
    }
    resultOf(index) {
        const [job, size = -1] = [this.jobs[index], this.shared.sizes[index]];
        if (!job || size < 0)
            throw this.failures.get(index) ?? new RangeError(`no job ${index}`);
        const { digests, stride } = this.shared;
        return {
            digest: Buffer.from(digests.subarray(index * stride, index * stride + algorithms/* DIGEST_BYTES */.x4[job.algorithm])),
            size,
        };
    }
    async compute(index) {
        const { file = '', algorithm = 'SHA256' } = this.jobs[index] ?? {};
        const hash = (0,digest.startHash)(algorithm);
        let [descriptor, size] = [-1, 0];
        try {
            descriptor = (0,calls/* openSync */.mH)(file, 'r');
            for (let length; (length = (0,calls/* readSync */.Wf)(descriptor, this.chunk)) > 0; size += length) {
                if (size === 0 && !this.threads)
                    await this.weigh(length < CHUNK_LENGTH ? length : (0,calls/* fstatSync */.OY)(descriptor).size, index);
                hash.update(this.chunk.subarray(0, length));
                await (0,cancellation/* checkpoint */.Fn)(this.signal);
            }
            this.shared.digests.set(hash.digest(), index * this.shared.stride);
            this.shared.sizes[index] = size;
        }
        catch (error) {
            (0,cancellation/* throwIfAborted */.Te)(this.signal);
            this.failures.set(index, (0,system_errors/* toFileStepError */.Gl)(error, `read "${file}"`));
        }
        finally {
            if (descriptor >= 0)
                (0,calls/* closeSync */.Qt)(descriptor);
        }
    }
    /** Starts threads if the files that are left, taken to be like those so far, are worth it. */
    async weigh(size, index) {
        this.cost += size + COST_OF_A_FILE;
        const left = this.jobs.length - index - 1;
        const worth = Math.floor(((this.cost / (index + 1)) * left) / WORTH_A_THREAD);
        if (worth === 0)
            return;
        const count = Math.min(worth, left, (0,external_node_os_.availableParallelism)() - 1, MOST_THREADS - 1);
        const jobs = this.jobs.map(({ file, algorithm }) => [(0,calls/* systemPath */.BX)(file), (0,algorithms/* lowerCaseName */.NC)(algorithm)]);
        const starts = await Promise.allSettled(Array.from({ length: count }, () => startDigestThread({ ...this.shared, jobs })));
        this.threads = starts.flatMap((start) => (start.status === 'fulfilled' ? start.value : []));
    }
}
/** Resolves to a function that gives the result of the job with an index, or throws why its file cannot be read. */
async function digestFiles(jobs, signal) {
    const digests = new Digests(jobs, signal);
    await digests.computeAll();
    return (index) => digests.resultOf(index);
}


/***/ }),

/***/ 54:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96478);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22425);



function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .lowerCaseName */ .NC)(algorithm));
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await (0,_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readChunks */ .zO)(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
}


/***/ }),

/***/ 15460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ patternLines)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93833);

/** As @actions/glob reads a list: trimmed, and without blank lines and comments. */
function patternLines(items) {
    return items
        .flatMap(_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
}


/***/ }),

/***/ 22425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ readableOf),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   Ws: () => (/* binding */ LimitedBytes),
/* harmony export */   o6: () => (/* binding */ printFile),
/* harmony export */   oD: () => (/* binding */ readWhole),
/* harmony export */   tk: () => (/* binding */ readLimited),
/* harmony export */   zO: () => (/* binding */ readChunks)
/* harmony export */ });
/* unused harmony export STANDARD_INPUT */
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _blocking_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63985);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12380);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93833);
// Reads a file, a pipe or the standard input from start to end. Waiting for a pipe can be cancelled.









const STANDARD_INPUT = 0;
function readableOf({ place, isStandardStream }) {
    return isStandardStream ? STANDARD_INPUT : place;
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
async function readRegular(descriptor, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6));
    for (;;) {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
        const length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk, 0, chunk.length, null);
        if (length === 0)
            return;
        consume(chunk.subarray(0, length));
    }
}
async function readPipe(file, signal, consume) {
    const stream = file === STANDARD_INPUT ? process.stdin : (await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file), signal)).createReadStream();
    const chunks = stream;
    const readAll = async () => {
        for await (const chunk of chunks)
            consume(chunk);
    };
    await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(readAll(), signal).finally(() => stream.destroy());
}
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume, name = file === STANDARD_INPUT ? 'the standard input' : `"${file}"`) {
    let size = 0;
    const take = (chunk) => {
        size += chunk.length;
        consume(chunk);
    };
    let descriptor;
    try {
        const type = file === STANDARD_INPUT ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .streamEntry */ .f_)(file)?.type : (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .typeOf */ .QP)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .statSync */ .us)(file));
        if (type === 'special')
            await readPipe(file, signal, take);
        else
            await readRegular(file === STANDARD_INPUT ? file : (descriptor = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r')), signal, take);
        return size;
    }
    catch (error) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, `read ${name}`);
    }
    finally {
        if (descriptor !== undefined)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
    }
}
/** Gathers chunks, and refuses more than `limit` bytes. */
class LimitedBytes {
    name;
    limit;
    chunks = [];
    size = 0;
    constructor(name, limit) {
        this.name = name;
        this.limit = limit;
    }
    get bytes() {
        return Buffer.concat(this.chunks);
    }
    write(chunk) {
        this.size += chunk.length;
        if (this.size > this.limit) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${this.name} is larger than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(this.limit)}`);
        }
        this.chunks.push(Buffer.from(chunk));
    }
    reset() {
        [this.chunks, this.size] = [[], 0];
    }
}
/** Reads all of a file, and refuses one beyond `limit` bytes without reading the rest. */
async function readWhole(file, name, limit, signal) {
    const gathered = new LimitedBytes(name, limit);
    await readChunks(file, signal, (chunk) => gathered.write(chunk), name);
    return gathered.bytes;
}
/** As `readWhole`, for small files of settings where nothing can be awaited. */
function readLimited(file, name, limit) {
    return (0,_blocking_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptOn */ .tJ)(file, `read ${name}`, () => {
        const [descriptor, chunk, gathered] = [
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r'),
            Buffer.allocUnsafe(64 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH),
            new LimitedBytes(name, limit),
        ];
        try {
            for (let length; (length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk)) > 0;)
                gathered.write(chunk.subarray(0, length));
            return gathered.bytes;
        }
        finally {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
        }
    });
}
async function readTextFile(file, settings, signal) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(await readWhole(file, settings.name, settings.limit, signal), settings);
}
/** Copies a file to the standard output. */
async function printFile(file, { print }) {
    const chunks = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file)).createReadStream({ highWaterMark: _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 });
    for await (const chunk of chunks)
        await print?.(chunk);
}


/***/ }),

/***/ 93833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96107);
// The one place where files that people save (scripts, lists, templates) become text.



// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS = [
    ['UTF-8', 'efbbbf'],
    ['UTF-32LE', 'fffe0000'],
    ['UTF-32BE', '0000feff'],
    ['UTF-16LE', 'fffe'],
    ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;
function byteOrderMark(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const found = MARKS.find(([, mark]) => head.startsWith(mark));
    return found && { encoding: found[0], markLength: found[1].length / 2 };
}
/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
function detectEncoding(bytes) {
    const marked = byteOrderMark(bytes);
    if (marked)
        return marked;
    const sample = bytes.subarray(0, SAMPLE_LENGTH);
    const zeroShare = (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
    const [even, odd] = [zeroShare(0), zeroShare(1)];
    const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
    return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}
/** Decodes text and drops its byte order mark. Line endings stay as they are. */
function decodeText(bytes, settings) {
    const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
    const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
    const body = bytes.subarray(markLength);
    const hint = settings.hint ?? 'Save it as UTF-8.';
    if (/^utf-?8$/i.test(encoding)) {
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(body);
        if (settings.keepRawBytes || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return text;
        const line = text.split('\n').findIndex(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb) + 1;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
    }
}
/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
function decoderFor(encoding) {
    if (/^utf-?32[lb]e$/i.test(encoding))
        return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
    try {
        const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
        // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
        return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    catch (cause) {
        const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ })

};
;