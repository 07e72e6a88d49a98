"use strict";
exports.id = 1472;
exports.ids = [1472,8952];
exports.modules = {

/***/ 2685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ splitList)
/* harmony export */ });
/** Splits a CMake list at each `;` outside square brackets, and turns `\;` into `;`. */
function splitList(list, keepEmpty = false) {
    if (!list.includes(';'))
        return list === '' && !keepEmpty ? [] : [list];
    const items = [];
    let [item, depth] = ['', 0];
    for (const [token] of list.matchAll(/\\;|[[\];\\]|[^[\];\\]+/g)) {
        if (token === '[')
            depth += 1;
        if (token === ']')
            depth -= 1;
        if (token === ';' && depth === 0) {
            items.push(item);
            item = '';
        }
        else
            item += token === '\\;' ? ';' : token;
    }
    items.push(item);
    return keepEmpty ? items : items.filter((entry) => entry !== '');
}


/***/ }),

/***/ 8952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  finishCopy: () => (/* binding */ finishCopy),
  prepareCopy: () => (/* binding */ prepareCopy),
  runCopy: () => (/* binding */ runCopy)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./cmake/lists.js
var lists = __webpack_require__(2685);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/operation.js
var operation = __webpack_require__(9531);
// EXTERNAL MODULE: ./fs/copy-plan.js
var copy_plan = __webpack_require__(8625);
// EXTERNAL MODULE: ./fs/copy-steps.js
var copy_steps = __webpack_require__(1527);
// EXTERNAL MODULE: ./fs/entries.js
var entries = __webpack_require__(4422);
// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: ./paths/spelling.js
var spelling = __webpack_require__(3757);
// EXTERNAL MODULE: ./commands/permissions.js
var permissions = __webpack_require__(4627);
// EXTERNAL MODULE: ./cmake/glob-syntax.js
var glob_syntax = __webpack_require__(5986);
// EXTERNAL MODULE: ./cmake/regex.js + 3 modules
var cmake_regex = __webpack_require__(1335);
;// CONCATENATED MODULE: ./commands/filesystem/copy-selection.js



function matcherOf({ kind, expression }, platform) {
    if (kind === 'PATTERN')
        return (0,glob_syntax/* tailMatcher */.re)(expression, (0,spelling/* ignoresCase */.cJ)(platform));
    const regex = (0,cmake_regex/* compileRegex */.D)(expression);
    // CMake shows a regex only the lower case of a path there, so scripts are written for that.
    return (file) => regex.test(file) || ((0,spelling/* ignoresCase */.cJ)(platform) && regex.test(file.toLowerCase()));
}
/** Decides by the rules whether a source is copied, and with what mode. Throws INVALID_PATTERN. */
function selectByRules(rules, filesMatching, platform) {
    const compiled = rules.map((rule) => ({ ...rule, matches: matcherOf(rule, platform) }));
    return (file, isDirectory) => {
        const matching = compiled.filter(({ matches }) => matches(file));
        if (matching.some(({ excludes }) => excludes))
            return undefined;
        if (matching.length === 0 && filesMatching && !isDirectory)
            return undefined;
        const modes = matching.flatMap(({ mode }) => mode ?? []);
        return modes.length > 0 ? { mode: modes.reduce((sum, mode) => sum | mode) } : {};
    };
}

// EXTERNAL MODULE: ./commands/filesystem/locate-named.js
var locate_named = __webpack_require__(657);
;// CONCATENATED MODULE: ./commands/filesystem/copy.js













const PARENT_MODE = 'CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS';
function routeOf(written, { destination, filesFromDir, rename }, context) {
    const { platform } = context;
    const name = context.dialect === 'cmake' ? (0,locate_named/* checkNamed */.e)(written).replaceAll('\\', '/') : written;
    if (filesFromDir && ((0,spelling/* isAbsolute */.oP)(name, platform) || /(?:^|[\\/])\.\.(?:[\\/]|$)/.test(name))) {
        const rule = 'with files-from-dir, a path has to be relative and inside that directory';
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `cannot copy ${(0,format/* quote */.hD)(name)}: ${rule}`);
    }
    const full = (0,spelling/* fullPath */.jS)(name, { directory: (0,spelling/* fullPath */.jS)(filesFromDir ?? '', context), platform });
    const last = full.slice(full.lastIndexOf('/') + 1);
    const isContent = ['', '.', '..'].includes(last);
    const below = rename || (filesFromDir ? name : isContent ? '' : last);
    const to = (0,spelling/* slashed */.df)((0,locate/* locate */.x)((0,entries/* childPath */.cm)((0,spelling/* fullPath */.jS)(destination, context), below), context), platform).replace(/(?<=.\/)\.$/, '');
    return { from: (0,spelling/* withoutFinalSlash */.Q)(full, platform), to: (0,spelling/* withoutFinalSlash */.Q)(to, platform), isContent };
}
/** Checks all options and touches nothing. `usesSource` is the default for modes that are not given. */
function prepareCopy(options, usesSource, context) {
    if (options.useSourcePermissions && options.noSourcePermissions) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'use-source-permissions and no-source-permissions are set together');
    }
    const keepsModes = options.useSourcePermissions || (usesSource && !options.noSourcePermissions);
    const parentWords = (0,lists/* splitList */.r)(context.variables.get(PARENT_MODE) ?? '');
    return {
        routes: options.paths.map((name) => routeOf(name, options, context)),
        plan: {
            links: options.followSymlinkChain ? 'chain' : 'keep',
            select: selectByRules(options.rules, options.filesMatching, context.platform),
            signal: context.signal,
        },
        settings: {
            fileMode: options.filePermissions ?? (keepsModes ? 'source' : 0o644),
            directoryMode: options.directoryPermissions ?? (keepsModes ? 'source' : 0o755),
            parentMode: (0,operation/* parseOption */.ZY)(PARENT_MODE, (0,permissions/* permissions */.P)({ help: '' }), parentWords, context),
            keepTimes: true,
            always: options.always,
        },
        skipsMissing: options.optional ?? false,
    };
}
async function finishCopy({ routes, plan, settings, skipsMissing }, context) {
    const paths = new Set();
    for (const route of routes) {
        if (skipsMissing && !(0,entries/* entryAt */._f)(route.from))
            continue;
        if (route.isContent && ((0,entries/* targetAt */.to)(route.from)?.type ?? 'directory') !== 'directory') {
            const hint = 'Drop the final slash.';
            throw new errors/* FileStepError */.fV('NOT_DIRECTORY', `cannot copy the content of "${route.from}": it is a file`, { hint });
        }
        const steps = await (0,copy_plan/* planCopy */.n)(route, plan);
        await (0,copy_steps/* performCopy */.x)(steps, settings, context);
        for (const step of steps) {
            const isDirectory = step.kind !== 'link' && step.source.type === 'directory';
            if (!isDirectory)
                paths.add(step.to.replaceAll('/', (external_node_path_default()).sep));
        }
    }
    return { paths: [...paths], count: paths.size };
}
async function runCopy(options, context) {
    const job = prepareCopy(options, true, context);
    const counts = { copied: 0, current: 0 };
    const onDone = ({ kind }, wasUpToDate) => {
        if (kind !== 'directory')
            counts[wasUpToDate ? 'current' : 'copied'] += 1;
    };
    const results = await finishCopy({ ...job, settings: { ...job.settings, onDone } }, context);
    if (context.dialect === 'plain') {
        const skipped = counts.current > 0 ? `; ${(0,format/* formatNumber */.ZV)(counts.current)} had the same time already` : '';
        context.log.info(`Copied ${(0,format/* countOf */.pq)(counts.copied, 'file')} to ${options.destination}${skipped}`);
    }
    return results;
}


/***/ }),

/***/ 1472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run),
/* harmony export */   stagedDestination: () => (/* binding */ stagedDestination)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6383);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9531);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3024);
/* harmony import */ var _fs_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8719);
/* harmony import */ var _fs_entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);
/* harmony import */ var _fs_locate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5114);
/* harmony import */ var _paths_convert_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(424);
/* harmony import */ var _paths_relative_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1715);
/* harmony import */ var _paths_spelling_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3757);
/* harmony import */ var _copy_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8952);












const INSTALL_MODE = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_4__/* .choice */ .Yq)(['COPY', 'ABS_SYMLINK', 'ABS_SYMLINK_OR_COPY', 'REL_SYMLINK', 'REL_SYMLINK_OR_COPY', 'SYMLINK', 'SYMLINK_OR_COPY'], { help: 'How `install` puts a file in place.' });
/** The absolute destination, below DESTDIR if that is set. */
function stagedDestination(destination, context) {
    const full = (0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_10__/* .fullPath */ .jS)(destination, context);
    const { DESTDIR } = context.environment;
    if (!DESTDIR)
        return full;
    if (context.platform === 'win32' && full.startsWith('//')) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', `the network path ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(full)} cannot be put below DESTDIR`, {
            hint: 'Unset DESTDIR, or install to a path on a drive.',
        });
    }
    const stage = (0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_10__/* .fullPath */ .jS)((0,_paths_convert_js__WEBPACK_IMPORTED_MODULE_8__/* .toCMakeSpelling */ .t_)(DESTDIR, context), context);
    return stage.replace(/\/$/, '') + full.replace(/^[a-z]:/i, '');
}
/** The way by the names as written, unless a symbolic link among them makes that lead elsewhere. */
function relativeTarget({ from, to }, platform) {
    const written = (0,_paths_relative_js__WEBPACK_IMPORTED_MODULE_9__/* .relativePath */ .iZ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to), from, platform);
    if ((0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .isSame */ .Ft)((0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(from), (0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)((0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(to, written))))
        return written;
    const source = (0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .childPath */ .cm)((0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(from)), node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(from));
    return (0,_paths_relative_js__WEBPACK_IMPORTED_MODULE_9__/* .relativePath */ .iZ)((0,_fs_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to)), source, platform);
}
function linkingOfFiles(context) {
    const { environment, platform } = context;
    const mode = (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_3__/* .parseOption */ .ZY)('CMAKE_INSTALL_MODE', INSTALL_MODE, environment.CMAKE_INSTALL_MODE || undefined, context);
    if (mode === undefined || mode === 'COPY')
        return undefined;
    const target = (route) => {
        const way = mode.startsWith('ABS') ? route.from : relativeTarget(route, platform);
        if (!mode.startsWith('REL') || !(0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_10__/* .isAbsolute */ .oP)(way, platform))
            return way;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNSUPPORTED', `no relative path leads from "${route.to}" to "${route.from}"`, {
            hint: 'They are on different drives. Set CMAKE_INSTALL_MODE to SYMLINK or REL_SYMLINK_OR_COPY.',
        });
    };
    return { target, orCopy: mode.endsWith('_OR_COPY') };
}
async function run(options, context) {
    const { message, rename, paths, filesFromDir } = options;
    if (rename && (paths.length > 1 || filesFromDir)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'rename is for a single path, without files-from-dir');
    }
    const destination = stagedDestination(options.destination, context);
    const always = options.always || /^(?:1|on|yes|true|y)$/i.test(context.environment.CMAKE_INSTALL_ALWAYS ?? '');
    const job = (0,_copy_js__WEBPACK_IMPORTED_MODULE_11__.prepareCopy)({ ...options, destination, always }, false, context);
    const settings = {
        ...job.settings,
        linkFiles: linkingOfFiles(context),
        onDone({ kind, to }, wasUpToDate) {
            if (kind === 'same' || message === 'never' || (message === 'lazy' && wasUpToDate))
                return;
            context.log.info(`${wasUpToDate ? 'Up-to-date' : 'Installing'}: ${to}`);
        },
    };
    (0,_fs_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .makeDirectories */ .Kb)((0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutFinalSlash */ .Q)((0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .locate */ .x)(destination, context), context.platform), settings.parentMode);
    return (0,_copy_js__WEBPACK_IMPORTED_MODULE_11__.finishCopy)({ ...job, settings }, context);
}


/***/ }),

/***/ 424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kg: () => (/* binding */ toCMakePath),
/* harmony export */   gB: () => (/* binding */ toNativePath),
/* harmony export */   t_: () => (/* binding */ toCMakeSpelling)
/* harmony export */ });
/* harmony import */ var _home_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4064);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3757);
// Between CMake's paths and the system's. Both directions take a search path too, and give a CMake list for it.


function convertEach(searchPath, platform, convert) {
    return searchPath
        .split(platform === 'win32' ? ';' : ':')
        .map(convert)
        .join(';');
}
/** One path with `/` for `\` on every system, `~` expanded, and no doubled or final slash. A leading `//` stays. */
function toCMakeSpelling(native, user) {
    const forward = native.replaceAll('\\', '/');
    const lead = /^\/\/(?!\/)/.test(forward) ? '/' : '';
    const single = forward.replace(/\/{2,}/g, '/');
    return lead + (0,_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutFinalSlash */ .Q)((0,_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)((0,_home_js__WEBPACK_IMPORTED_MODULE_0__/* .expandTilde */ .X)(single, user), user.platform), user.platform);
}
function toCMakePath(searchPath, user) {
    return convertEach(searchPath, user.platform, (item) => toCMakeSpelling(item, user));
}
function toNativeSpelling(item, platform) {
    const bare = item.replace(/^"(.*)"$/s, '$1');
    if (platform === 'win32')
        return bare.replaceAll('/', '\\').replace(/(?!^)\\{2,}/g, '\\');
    return bare.replace(/(?!^)\/{2,}/g, '/').replace(/(?<!\\) /g, '\\ ');
}
function toNativePath(searchPath, platform) {
    return convertEach(searchPath, platform, (item) => toNativeSpelling(item, platform));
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