"use strict";
exports.id = 1094;
exports.ids = [1094];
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

/***/ 41094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _engines_copy_copy_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48517);
/* harmony import */ var _copy_modes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7791);



async function run(options, context) {
    const counts = { copied: 0, current: 0 };
    const settings = {
        ...(0,_copy_modes_js__WEBPACK_IMPORTED_MODULE_2__/* .copySettings */ .h)(options, true, context),
        onDone({ kind }, wasUpToDate) {
            if (kind !== 'directory')
                counts[wasUpToDate ? 'current' : 'copied'] += 1;
        },
    };
    const paths = await (0,_engines_copy_copy_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .copyPaths */ .o)((0,_engines_copy_copy_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .prepareCopy */ .t)({ ...options, destination: options.destination.place }, context), settings, context);
    if (options.advises) {
        const skipped = counts.current > 0 ? `; ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(counts.current)} were up to date` : '';
        context.log.info(`Copied ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(counts.copied, 'file')} to ${options.destination.name}${skipped}`);
    }
    return { paths, count: paths.length };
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