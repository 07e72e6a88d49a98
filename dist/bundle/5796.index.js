"use strict";
exports.id = 5796;
exports.ids = [5796];
exports.modules = {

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