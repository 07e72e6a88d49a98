"use strict";
exports.id = 761;
exports.ids = [761];
exports.modules = {

/***/ 761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergeMatches: () => (/* binding */ mergeMatches),
  runGlob: () => (/* binding */ runGlob),
  runGlobRecurse: () => (/* binding */ runGlobRecurse)
});

// EXTERNAL MODULE: ./cmake/glob-syntax.js
var glob_syntax = __webpack_require__(5986);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./fs/entries.js
var entries = __webpack_require__(4422);
// EXTERNAL MODULE: ./fs/list-directory.js
var list_directory = __webpack_require__(2214);
;// CONCATENATED MODULE: ./fs/glob-walk.js
// Walks directories as CMake's GLOB and GLOB_RECURSE do.




class GlobWalk {
    settings;
    context;
    found = [];
    /** The directories from which a link was followed to get here. Leaving one of them twice would be a cycle. */
    departures = new Set();
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    async search({ base, prefix, levels: [matches, ...deeper] }) {
        if (!matches)
            return;
        if (deeper.length === 0 && this.settings.recurse)
            return this.descend(base, prefix, matches);
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(this.context.signal);
        for (const child of this.list(base)) {
            const { name } = child;
            if (!matches(name))
                continue;
            if (deeper.length === 0) {
                if (this.settings.listDirectories || !isDirectory(base, child))
                    this.add(prefix, name);
            }
            else if (isDirectory(base, child)) {
                await this.search({ base: `${base}${name}/`, prefix: `${prefix}${name}/`, levels: deeper });
            }
        }
    }
    async descend(base, prefix, matches) {
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(this.context.signal);
        for (const child of this.list(base)) {
            if (child.type === 'directory')
                await this.enter(base, prefix, child.name, matches);
            else if (this.settings.followSymlinks && isDirectory(base, child))
                await this.follow(base, prefix, child.name, matches);
            else if (matches(child.name))
                this.add(prefix, child.name);
        }
    }
    enter(base, prefix, name, matches) {
        if (this.settings.listDirectories)
            this.add(prefix, name);
        return this.descend(`${base}${name}/`, `${prefix}${name}/`, matches);
    }
    async follow(base, prefix, name, matches) {
        const here = (0,entries/* targetAt */.to)(base)?.identity;
        if (this.departures.has(here))
            return this.context.log.warning(`"${base}${name}" is left out: links form a cycle.`);
        this.departures.add(here);
        await this.enter(base, prefix, name, matches);
        this.departures.delete(here);
    }
    /** `+` would keep both parts alive beside the whole, which doubles the memory of a long list. */
    add(prefix, name) {
        this.found.push([prefix, name].join(''));
    }
    list(directory) {
        try {
            return (0,list_directory/* listDirectory */.K)(directory);
        }
        catch (error) {
            if (!(0,entries/* isAbsence */.Md)(error))
                this.context.log.warning(`${(0,system_errors/* messageOf */.bD)(error)}. Its content is left out.`);
            return [];
        }
    }
}
/** A link whose target may not be looked at counts as a file. */
function isDirectory(base, { name, type }) {
    try {
        return (type === 'symlink' ? (0,entries/* targetAt */.to)(base + name)?.type : type) === 'directory';
    }
    catch {
        return false;
    }
}
/** The matches, in no particular order. A directory that cannot be listed is a warning. */
async function walkGlob(search, settings, context) {
    const walk = new GlobWalk(settings, context);
    await walk.search(search);
    return walk.found;
}

// EXTERNAL MODULE: ./paths/relative.js
var relative = __webpack_require__(1715);
// EXTERNAL MODULE: ./paths/spelling.js
var spelling = __webpack_require__(3757);
// EXTERNAL MODULE: ./commands/paths/comparable-path.js
var comparable_path = __webpack_require__(2036);
;// CONCATENATED MODULE: ./commands/filesystem/glob.js







function levelMatcher(level, { dialect, platform, log }) {
    try {
        return (0,glob_syntax/* nameMatcher */.MH)(level, (0,spelling/* ignoresCase */.cJ)(platform));
    }
    catch (error) {
        if (dialect === 'plain')
            throw error;
        log.warning(`${(0,system_errors/* messageOf */.bD)(error)}. It matches nothing.`);
        return () => false;
    }
}
/** The working directory is never read as a pattern, whatever its name holds. */
function searchFor(pattern, context) {
    // The `?` of `\\?\C:\` is no wildcard.
    const [, device = '', rest = ''] = /^(\/\/\?\/(?=\w:|UNC\/))?(.*)$/s.exec((0,spelling/* slashed */.df)(pattern, context.platform)) ?? [];
    const { base: written, levels } = (0,glob_syntax/* splitGlob */.VK)(rest);
    const base = (0,spelling/* fullPath */.jS)(device + written, context);
    return { base, prefix: base, levels: levels.map((level) => levelMatcher(level, context)) };
}
async function find(search, origin, settings, context) {
    if (origin === undefined)
        return walkGlob(search, settings, context);
    const { platform } = context;
    const way = (0,relative/* relativePath */.iZ)(origin, search.base, platform);
    if (way === '' || !(0,relative/* isWithin */.UO)(origin, search.base, platform)) {
        return walkGlob({ ...search, prefix: way && (0,spelling/* withFinalSlash */.oX)(way) }, settings, context);
    }
    // The origin is among what is searched, so the matches have no prefix in common.
    return (await walkGlob(search, settings, context)).map((match) => (0,relative/* relativePath */.iZ)(origin, match, platform));
}
/** Joins lists into one that is sorted by byte and has no item twice. */
function mergeMatches(lists) {
    const [only] = lists;
    if (only && lists.length === 1)
        return (0,bytes/* sortByBytes */.n2)(only);
    return (0,bytes/* sortByBytes */.n2)(lists.flat()).filter((match, index, sorted) => match !== sorted[index - 1]);
}
/** Users keep this in cache keys, so the bytes that are hashed must never change. */
async function fingerprintOf(paths) {
    const hash = (await __webpack_require__.e(/* import() */ 2900).then(__webpack_require__.bind(__webpack_require__, 2900))).startHash('SHA256');
    for (const match of paths)
        hash.update((0,bytes/* bytesFromText */.FJ)(`${match}\0`));
    return hash.digest('hex');
}
async function list(options, settings, context) {
    const origin = options.relative ? (0,comparable_path/* comparablePath */.c)('RELATIVE', options.relative, context) : undefined;
    const lists = [];
    for (const search of options.patterns.map((pattern) => searchFor(pattern, context))) {
        lists.push(await find(search, origin, settings, context));
    }
    const paths = mergeMatches(lists);
    return { paths, count: paths.length, fingerprint: options.configureDepends ? await fingerprintOf(paths) : undefined };
}
function runGlob(options, context) {
    return list(options, { ...options, recurse: false, followSymlinks: false }, context);
}
function runGlobRecurse(options, context) {
    return list(options, { ...options, recurse: true }, context);
}


/***/ }),

/***/ 2036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ comparablePath)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6383);
/* harmony import */ var _paths_home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4064);
/* harmony import */ var _paths_spelling_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3757);




/** One end of a relative path, made absolute. A script has to give it so. */
function comparablePath(label, written, context) {
    const name = (0,_paths_home_js__WEBPACK_IMPORTED_MODULE_2__/* .expandTilde */ .X)(written.replaceAll('\\', '/'), context);
    if (context.dialect === 'plain' || (0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsolute */ .oP)(name, context.platform))
        return (0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .fullPath */ .jS)(name, context);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${label} is ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}: expected an absolute path`, {
        hint: 'Start it with ${CMAKE_CURRENT_SOURCE_DIR}.',
    });
}


/***/ }),

/***/ 4064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ expandTilde)
/* harmony export */ });
/* unused harmony export homeDirectory */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

const HOME_FIELD = 5;
function homeDirectory({ platform, environment }) {
    return (platform === 'win32' && environment.USERPROFILE) || environment.HOME || undefined;
}
/** Node can ask the system about the current user only. */
function homeOfAccount(account) {
    try {
        const lines = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('/etc/passwd', 'utf8').split('\n');
        return lines.find((line) => line.startsWith(`${account}:`))?.split(':')[HOME_FIELD];
    }
    catch {
        return undefined;
    }
}
/** Replaces `~` or `~account` at the start of a path that is written with `/`. One that is not known stays. */
function expandTilde(name, user) {
    return name.replace(/^~([^/]*)(\/?)/, (written, account, slash) => {
        const home = account === '' ? homeDirectory(user) : user.platform === 'win32' ? undefined : homeOfAccount(account);
        if (!home)
            return written;
        return slash ? home.replace(/[\\/]?$/, '/') : home;
    });
}


/***/ }),

/***/ 1715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   jX: () => (/* binding */ isRoot)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3757);

function sharedNames(left, right, platform) {
    const different = left.names.findIndex((name, index) => !(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(name, right.names[index] ?? '', platform));
    return different < 0 ? left.names.length : different;
}
/**
 * The way from one absolute path to another, by the text alone. It is empty for equal paths and ends in `/` for an
 * ancestor. No relative path leads to another drive or share, so that gives `target` in full.
 */
function relativePath(directory, target, platform) {
    const [from, to] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(directory, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(target, platform)];
    const hasSameRoot = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(from.root, to.root, platform);
    if (!hasSameRoot && platform === 'win32')
        return to.root + to.names.join('/');
    const shared = hasSameRoot ? sharedNames(from, to, platform) : 0;
    return '../'.repeat(from.names.length - shared) + to.names.slice(shared).join('/');
}
/** Whether `inner` is `outer` or below it, by the text alone. Both are absolute. */
function isWithin(inner, outer, platform) {
    const [below, above] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(inner, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(outer, platform)];
    const hasSameRoot = platform !== 'win32' || (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(below.root, above.root, platform);
    return hasSameRoot && sharedNames(above, below, platform) === above.names.length;
}
function isRoot(absolute, platform) {
    return (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(absolute, platform).names.length === 0;
}


/***/ })

};
;