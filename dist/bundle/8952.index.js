"use strict";
exports.id = 8952;
exports.ids = [8952];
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


/***/ })

};
;