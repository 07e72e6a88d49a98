"use strict";
exports.id = 1977;
exports.ids = [1977,2554];
exports.modules = {

/***/ 91977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withExecutables: () => (/* binding */ withExecutables)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _system_pattern_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15460);
/* harmony import */ var _glob_pattern_advice_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86034);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74683);
/* harmony import */ var _name_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72554);





const [PROGRAM_MODE, RUN_BITS, OWNER_RUN] = [0o755, 0o111, 0o100];
const MOST_SHOWN = 5;
const WHERE_NAMES_START = 'It is held against the names in the archive, where **/NAME finds one at any depth.';
/** The first reading that matches counts, so that `app` is the program `app/app` before it is the whole prefix `app`. */
function matchesOf(written, prefix, entries) {
    const pattern = written.replace(/^(?:\.?[\\/])+/, '');
    const inPrefix = prefix === '' ? pattern : `${(0,_name_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .literalPattern */ .K)(prefix)}/${pattern}`;
    const readings = [pattern, inPrefix, `${pattern}.exe`, `${inPrefix}.exe`, `${inPrefix}/**`, `${pattern}/**`];
    for (const reading of new Set(readings)) {
        const matcher = (0,_name_matcher_js__WEBPACK_IMPORTED_MODULE_4__.nameMatcher)(reading);
        const matches = entries.filter(({ name }) => matcher.match((0,_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .plainName */ .MH)(name)));
        if (matches.length > 0)
            return matches;
    }
    return [];
}
function programsAmong(files, { executables, prefix }, { log, spell }) {
    const programs = new Set();
    for (const line of (0,_system_pattern_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .patternLines */ .E)(executables)) {
        const isException = line.startsWith('!');
        const matches = matchesOf(line.replace(/^!\s*/, ''), prefix, files);
        for (const file of matches)
            programs[isException ? 'delete' : 'add'](file);
        const hint = (0,_glob_pattern_advice_js__WEBPACK_IMPORTED_MODULE_2__/* .patternHint */ .IJ)(line);
        const subject = `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} of ${spell('executables')}`;
        if (matches.length === 0 && !isException)
            log.warning(`${subject} matches no file. ${hint ?? WHERE_NAMES_START}`);
        else if (hint)
            log.warning(`${subject} may match less than it is meant to. ${hint}`);
    }
    return programs;
}
function warnOfLostBits(others, { log, spell, platform }) {
    const names = others.filter(({ mode }) => mode & OWNER_RUN).map(({ name }) => (0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name));
    if (names.length === 0 || platform === 'win32')
        return;
    const shown = [...names.slice(0, MOST_SHOWN), ...(names.length > MOST_SHOWN ? ['...'] : [])].join(', ');
    log.warning(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(names.length, 'file is', 'files are')} executable on the disk, but not in the archive: ${shown}. ` +
        `With ${spell('reproducible')}, only what ${spell('executables')} matches is executable.`);
}
function withExecutables(sources, settings, context) {
    const files = sources.filter(({ type }) => type === 'file');
    const programs = programsAmong(files, settings, context);
    const others = new Set(settings.isComplete ? files.filter((file) => !programs.has(file)) : []);
    warnOfLostBits([...others], context);
    return sources.map((source) => {
        if (programs.has(source))
            return { ...source, mode: PROGRAM_MODE };
        return others.has(source) ? { ...source, mode: source.mode & ~RUN_BITS } : source;
    });
}


/***/ }),

/***/ 72554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ literalPattern),
/* harmony export */   nameMatcher: () => (/* binding */ nameMatcher)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93891);
// Holds patterns against names, with no look at the disk.

/** That of @actions/glob, but for what it does otherwise on Windows. */
const DIALECT = {
    dot: true,
    nobrace: true,
    noext: true,
    nocomment: true,
    nonegate: true,
    platform: 'linux',
    windowsPathsNoEscape: true,
};
function nameMatcher(pattern, ignoresCase = false) {
    return new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern, { ...DIALECT, nocase: ignoresCase });
}
/** The pattern that matches just this name. */
function literalPattern(name) {
    return (0,minimatch__WEBPACK_IMPORTED_MODULE_0__/* .escape */ .ih)(name, DIALECT);
}


/***/ })

};
;