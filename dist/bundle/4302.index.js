"use strict";
exports.id = 4302;
exports.ids = [4302];
exports.modules = {

/***/ 94302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   glob: () => (/* binding */ glob),
/* harmony export */   globRecurse: () => (/* binding */ globRecurse)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const patterns = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({
    required: true,
    allowEmpty: true,
    help: "What to find, in CMake's dialect: `*`, `?`, `[a-z]` and `[!a-z]`.",
});
const relative = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'Give the paths relative to this directory. In a script it has to be absolute.' });
const configureDepends = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({
    help: 'Set `fingerprint`. A script takes the keyword, and globs anew on every run anyway.',
});
const rules = { needsAbsolute: false, failsOnBadPattern: true, marksLiteralNames: true };
const outputs = {
    paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('The matches, sorted by byte, with `/` on every system. They are absolute without `relative`.'),
    count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Number of matches.'),
    fingerprint: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('With `configure-depends`: the SHA-256 of `paths`, each followed by a zero byte. Content does not count.')),
};
function form(start, hook) {
    return {
        signature: [{ into: 'paths' }, { rest: 'patterns' }],
        rules: { needsAbsolute: true, failsOnBadPattern: false, marksLiteralNames: false },
        synopsis: `file(${start} [LIST_DIRECTORIES true|false] [RELATIVE <path>] [CONFIGURE_DEPENDS] <patterns>...)`,
        hook: async () => ({ interpret: (await __webpack_require__.e(/* import() */ 1636).then(__webpack_require__.bind(__webpack_require__, 51636)))[hook] }),
    };
}
const glob = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'glob',
    summary: 'List the files and directories that match patterns.',
    details: `A wildcard matches a leading dot but never \`/\`, and \`?\` is one byte. There are no braces and no exclusions,
and \`**\` is \`*\`. Letter case is ignored on Windows and macOS. No match is an empty list, and a directory that cannot be
read is a warning. In a script, an option applies to the patterns after it.`,
    options: {
        patterns,
        listDirectories: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM)({ default: true, help: 'List the directories that match too.' }),
        relative,
        configureDepends,
    },
    rules,
    outputs,
    positionals: ['patterns'],
    script: [form('GLOB <variable>', 'interpretGlob')],
    example: { patterns: ['src/*.c', 'src/*.h'], relative: '.' },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 1264).then(__webpack_require__.bind(__webpack_require__, 51264))).runGlob }),
});
const globRecurse = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'glob-recurse',
    summary: 'List the files that match patterns, at any depth.',
    details: `Patterns are those of \`glob\`. The last component is matched against the files at every depth, so \`src/*.c\`
finds \`src/a/b.c\`, and \`src/*\` all files below \`src\`. A link to a directory counts as a file unless it is followed.`,
    options: {
        patterns,
        followSymlinks: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Enter symbolic links to directories. A cycle is entered once.' }),
        listDirectories: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM)({ default: false, help: 'List every directory that is entered too, whatever its name.' }),
        relative,
        configureDepends,
    },
    rules,
    outputs,
    positionals: ['patterns'],
    script: [form('GLOB_RECURSE <variable> [FOLLOW_SYMLINKS]', 'interpretGlobRecurse')],
    example: { patterns: ['*.c'], relative: '.' },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 1264).then(__webpack_require__.bind(__webpack_require__, 51264))).runGlobRecurse }),
});


/***/ })

};
;