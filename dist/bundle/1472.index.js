"use strict";
exports.id = 1472;
exports.ids = [1472];
exports.modules = {

/***/ 7791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ copySettings)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99531);
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34989);
/* harmony import */ var _options_permissions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75742);




const PARENT_MODE = 'CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS';
/** `usesSource` is the default for modes that are not given. */
function copySettings(options, usesSource, { variables }) {
    if (options.useSourcePermissions && options.noSourcePermissions) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'use-source-permissions and no-source-permissions are set together');
    }
    const keepsModes = options.useSourcePermissions || (usesSource && !options.noSourcePermissions);
    const parentWords = (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(variables.get(PARENT_MODE) ?? '');
    return {
        fileMode: options.filePermissions ?? (keepsModes ? 'source' : 0o644),
        directoryMode: options.directoryPermissions ?? (keepsModes ? 'source' : 0o755),
        parentMode: (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .parseOption */ .Z)(PARENT_MODE, (0,_options_permissions_js__WEBPACK_IMPORTED_MODULE_3__/* .permissions */ .P)({ help: '' }), parentWords, 'cmake'),
        keepTimes: true,
        always: options.always,
        trustsTimes: options.trustsTimes,
    };
}


/***/ }),

/***/ 11472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run),
/* harmony export */   stagedDestination: () => (/* binding */ stagedDestination)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99531);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63024);
/* harmony import */ var _engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35811);
/* harmony import */ var _engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(10773);
/* harmony import */ var _engines_copy_copy_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48517);
/* harmony import */ var _system_changes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82229);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6584);
/* harmony import */ var _system_paths_locate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67661);
/* harmony import */ var _system_paths_relative_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(47175);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(89185);
/* harmony import */ var _copy_modes_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7791);














const INSTALL_MODE = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_4__/* .choice */ .Yq)(['COPY', 'ABS_SYMLINK', 'ABS_SYMLINK_OR_COPY', 'REL_SYMLINK', 'REL_SYMLINK_OR_COPY', 'SYMLINK', 'SYMLINK_OR_COPY'], { help: 'How `install` puts a file in place.' });
/** The absolute destination, below DESTDIR if that is set. */
function stagedDestination(destination, context) {
    const full = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_11__/* .fullPath */ .jS)(destination, context);
    const { DESTDIR } = context.environment;
    if (!DESTDIR)
        return full;
    if (context.platform === 'win32' && full.startsWith('//')) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', `the network path ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(full)} cannot be put below DESTDIR`, {
            hint: 'Unset DESTDIR, or install to a path on a drive.',
        });
    }
    const stage = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_11__/* .fullPath */ .jS)((0,_engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_5__/* .toCMakeSpelling */ .t_)(DESTDIR, context), context);
    return stage.replace(/\/$/, '') + full.replace(/^[a-z]:/i, '');
}
/** The way by the names as written, unless a symbolic link among them makes that lead elsewhere. */
function relativeTarget({ from, to }, platform) {
    const written = (0,_system_paths_relative_js__WEBPACK_IMPORTED_MODULE_10__/* .relativePath */ .iZ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to), from, platform);
    if ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .isSame */ .Ft)((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)(from), (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .targetAt */ .to)((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .linkDestination */ .Vh)(to, written))))
        return written;
    const source = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .childPath */ .cm)((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(from)), node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(from));
    return (0,_system_paths_relative_js__WEBPACK_IMPORTED_MODULE_10__/* .relativePath */ .iZ)((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(to)), source, platform);
}
function linkingOfFiles(ignoresCase, context) {
    const { environment, platform } = context;
    const mode = (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_3__/* .parseOption */ .Z)('CMAKE_INSTALL_MODE', INSTALL_MODE, environment.CMAKE_INSTALL_MODE || undefined, ignoresCase ? 'plain' : 'cmake');
    if (mode === undefined || mode === 'COPY')
        return undefined;
    const target = (route) => {
        const way = mode.startsWith('ABS') ? route.from : relativeTarget(route, platform);
        if (!mode.startsWith('REL') || !(0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_11__/* .isAbsolute */ .oP)(way, platform))
            return way;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNSUPPORTED', `no relative path leads from "${route.to}" to "${route.from}"`, {
            hint: 'They are on different drives. Set CMAKE_INSTALL_MODE to SYMLINK or REL_SYMLINK_OR_COPY.',
        });
    };
    return { target, orCopy: mode.endsWith('_OR_COPY') };
}
async function run(options, context) {
    const { message, rename, paths, filesFromDir } = options;
    if (rename && (paths.length > 1 || filesFromDir?.name)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'rename is for a single path, without files-from-dir');
    }
    const destination = stagedDestination(options.destination.expanded, context);
    const always = options.always || (0,_engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_13__/* .isTrueWord */ .NW)(context.environment.CMAKE_INSTALL_ALWAYS ?? '');
    const made = [];
    const settings = {
        ...(0,_copy_modes_js__WEBPACK_IMPORTED_MODULE_12__/* .copySettings */ .h)({ ...options, always }, false, context),
        linkFiles: linkingOfFiles(options.ignoresCaseOfMode, context),
        onDone({ kind, to }, wasThere) {
            const wasUpToDate = wasThere && !made.some((directory) => node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(directory, to) === '');
            if (kind === 'same' || message === 'never' || (message === 'lazy' && wasUpToDate))
                return;
            context.log.info(`${wasUpToDate ? 'Up-to-date' : 'Installing'}: ${to}`);
        },
    };
    const job = (0,_engines_copy_copy_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .prepareCopy */ .t)({ ...options, destination }, context);
    made.push(...(0,_system_changes_js__WEBPACK_IMPORTED_MODULE_7__/* .makeDirectories */ .Kb)((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_11__/* .withoutFinalSlash */ .Q)((0,_system_paths_locate_js__WEBPACK_IMPORTED_MODULE_9__/* .locate */ .x)(destination, context), context.platform), settings.parentMode));
    const copied = await (0,_engines_copy_copy_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .copyPaths */ .o)(job, settings, context);
    return { paths: copied, count: copied.length };
}


/***/ }),

/***/ 35811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kg: () => (/* binding */ toCMakePath),
/* harmony export */   gB: () => (/* binding */ toNativePath),
/* harmony export */   t_: () => (/* binding */ toCMakeSpelling),
/* harmony export */   xe: () => (/* binding */ collapsedPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84356);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89185);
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
    return lead + (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutFinalSlash */ .Q)((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .slashed */ .df)((0,_system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__/* .expandTilde */ .X)(single, user), user.platform), user.platform);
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
/** Absolute, with `~` expanded and `.` and `..` resolved by the text alone. As in CMake, a relative base stays so. */
function collapsedPath(name, host, base) {
    const { platform } = host;
    const spell = (text) => (0,_system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__/* .expandTilde */ .X)(text.replaceAll('\\', '/'), host);
    const [own, directory] = [spell(name), base === undefined ? host.directory : spell(base)];
    // CMake knows a drive on every system.
    if (platform !== 'win32' && /^[a-z]:\//i.test(own))
        return own.slice(0, 2) + collapsedPath(own.slice(2), host);
    if (!(0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbsolute */ .oP)(own, platform) && !(0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbsolute */ .oP)(directory, platform)) {
        return (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutFinalSlash */ .Q)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(directory, own), platform).replace(/^\.$/, '');
    }
    const { root, names } = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .splitPath */ .Uf)((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .fullPath */ .jS)(own, { directory, platform }), platform);
    return root + names.join('/');
}


/***/ }),

/***/ 68738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   VK: () => (/* binding */ splitGlob),
/* harmony export */   re: () => (/* binding */ tailMatcher)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12582);
// CMake's wildcards: `*`, `?` for one byte, and `[...]`, negated by `!` or `^`. A backslash escapes nothing.



// A `]` that comes first is a member, and a `[` that is never closed is a plain character.
const TOKEN = /\*+|\?|\[(?:[!^]|(?![!^]))[^][^\]]*\]|[^\w/\u0080-\uffff]/g;
const PLAIN_ENDING = /^\*([^*?[\ud800-\udfff]*)$/;
const MOST_STARS_TO_BACKTRACK = 3;
function tokenAsRegex(token) {
    if (token.startsWith('*'))
        return '[^/]*';
    if (token === '?')
        return '[^/]';
    return token.length > 1 ? token.replace(/^\[!/, '[^') : `\\${token}`;
}
function compile(pattern, start) {
    try {
        const regex = (0,_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .compileRegex */ .D)(`${start}${pattern.replace(TOKEN, tokenAsRegex)}$`);
        // `test` is faster, but may try every way to share a name among the stars.
        const hasManyStars = pattern.split(/\*+/).length - 1 > MOST_STARS_TO_BACKTRACK;
        return hasManyStars ? (text) => regex.exec(text) !== undefined : (text) => regex.test(text);
    }
    catch (cause) {
        const reason = cause instanceof Error ? cause.message.split(': ').at(-1) : String(cause);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_PATTERN', `the pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} cannot be compiled: ${reason}`, {
            cause,
        });
    }
}
function foldingCase(pattern, ignoreCase, build) {
    if (!ignoreCase)
        return build(pattern);
    const matches = build(pattern.toLowerCase());
    return (text) => matches(text.toLowerCase());
}
/** Matches a whole name, which holds no `/`. Throws INVALID_PATTERN. */
function nameMatcher(pattern, ignoreCase) {
    return foldingCase(pattern, ignoreCase, (folded) => {
        const [, ending] = PLAIN_ENDING.exec(folded) ?? [];
        return ending === undefined ? compile(folded, '^') : (name) => name.endsWith(ending);
    });
}
/** Matches the last components of a path, each as a whole. Throws INVALID_PATTERN. */
function tailMatcher(pattern, ignoreCase) {
    return foldingCase(pattern, ignoreCase, (folded) => compile(folded, '/'));
}
function splitGlob(pattern) {
    const wildcard = pattern.search(/(?<!\\)[*?[]/);
    const start = pattern.lastIndexOf('/', wildcard < 0 ? Infinity : wildcard) + 1;
    return { base: pattern.slice(0, start), levels: pattern.slice(start).split('/').filter(Boolean) };
}


/***/ }),

/***/ 10773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NW: () => (/* binding */ isTrueWord),
/* harmony export */   Ro: () => (/* binding */ onOff),
/* harmony export */   Wu: () => (/* binding */ isFalse),
/* harmony export */   c4: () => (/* binding */ isNotFound),
/* harmony export */   sv: () => (/* binding */ bit)
/* harmony export */ });
/** Whether CMake takes a value for false. All else is true, even `00`. */
function isFalse(value) {
    return /^(?:|0|off|no|n|false|ignore)$/i.test(value) || isNotFound(value);
}
function isNotFound(value) {
    return value === 'NOTFOUND' || value.endsWith('-NOTFOUND');
}
/** Whether a value is one of the words for true. Many values are neither this nor false. */
function isTrueWord(value) {
    return /^(?:1|on|yes|y|true)$/i.test(value);
}
const onOff = (value) => (value ? 'ON' : 'OFF');
const bit = (value) => (value ? '1' : '0');


/***/ }),

/***/ 48517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ copyPaths),
  t: () => (/* binding */ prepareCopy)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/paths/locate.js
var locate = __webpack_require__(67661);
// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
// EXTERNAL MODULE: ./engines/copy/plan.js
var copy_plan = __webpack_require__(88789);
// EXTERNAL MODULE: ./engines/cmake/glob-syntax.js
var glob_syntax = __webpack_require__(68738);
// EXTERNAL MODULE: ./engines/cmake/regex.js + 4 modules
var cmake_regex = __webpack_require__(12582);
;// CONCATENATED MODULE: ./engines/copy/selection.js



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

// EXTERNAL MODULE: ./engines/copy/steps.js
var copy_steps = __webpack_require__(67571);
;// CONCATENATED MODULE: ./engines/copy/copy-paths.js
// Copies named files and directories into a directory.









/** Rules see a source as it was written, so it is not tidied. */
function routeOf(name, { destination, filesFromDir, rename }, context) {
    const { platform } = context;
    const base = filesFromDir?.expanded ?? '';
    if (base && ((0,spelling/* isAbsolute */.oP)(name, platform) || /(?:^|[\\/])\.\.(?:[\\/]|$)/.test(name))) {
        const rule = 'with files-from-dir, a path has to be relative and inside that directory';
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `cannot copy ${(0,format/* quote */.hD)(name)}: ${rule}`);
    }
    const full = (0,spelling/* fullPath */.jS)(name, { directory: (0,spelling/* fullPath */.jS)(base, context), platform });
    const last = full.slice(full.lastIndexOf('/') + 1);
    const isContent = ['', '.', '..'].includes(last);
    const below = rename || (base ? name : isContent ? '' : last);
    const to = (0,spelling/* slashed */.df)((0,locate/* locate */.x)((0,entries/* childPath */.cm)(destination, below), context), platform).replace(/(?<=.\/)\.$/, '');
    return { from: (0,spelling/* withoutFinalSlash */.Q)(full, platform), to: (0,spelling/* withoutFinalSlash */.Q)(to, platform), isContent };
}
/** Checks the order and touches nothing. */
function prepareCopy(order, context) {
    const rules = order.rules.map((rule) => order.backslashSeparates && rule.kind === 'PATTERN'
        ? { ...rule, expression: (0,spelling/* slashed */.df)(rule.expression, context.platform) }
        : rule);
    return {
        routes: order.paths.map(({ expanded }) => routeOf(expanded, order, context)),
        plan: {
            links: order.followSymlinkChain ? 'chain' : 'keep',
            select: selectByRules(rules, order.filesMatching, context.platform),
            signal: context.signal,
        },
        skipsMissing: order.optional ?? false,
    };
}
/** Resolves to the files and links at the destination. */
async function copyPaths({ routes, plan, skipsMissing }, settings, context) {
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
    return [...paths];
}


/***/ })

};
;