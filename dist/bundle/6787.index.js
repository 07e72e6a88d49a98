"use strict";
exports.id = 6787;
exports.ids = [6787];
exports.modules = {

/***/ 46787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getRuntimeDependencies: () => (/* binding */ getRuntimeDependencies)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const paths = (help) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ help, allowEmpty: true });
const regexes = (help) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({ help, allowEmpty: true });
const getRuntimeDependencies = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'get-runtime-dependencies',
    summary: 'List the shared libraries that programs need, directly or not.',
    details: `Reads ELF, PE and Mach-O files on any system, with no other tool, and never runs them. Regular expressions are
CMake's and match anywhere in the text. On Windows they see file names in lower case.

A library that is not found, or is found as two different files, gives a warning and goes to \`unresolved\` or
\`conflicts\`. In a script it is an error, unless the call has \`UNRESOLVED_DEPENDENCIES_VAR\` or
\`CONFLICTING_DEPENDENCIES_PREFIX\`. The latter sets \`<prefix>_FILENAMES\`, and \`<prefix>_<name>\` for each name.`,
    options: {
        executables: paths('Programs to read.'),
        libraries: paths('Shared libraries to read.'),
        modules: paths('Loadable modules to read.'),
        directories: paths('Where to look last for a library. With ELF a find there warns, and Mach-O ignores them.'),
        bundleExecutable: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
            help: 'Mach-O: the program that `@executable_path` means for `libraries` and `modules`.',
        }),
        preIncludeRegexes: regexes('Look for a library whose name matches, despite `pre-exclude-regexes`.'),
        preExcludeRegexes: regexes('Do not look for a library whose name matches.'),
        postIncludeRegexes: regexes('Keep a library whose path matches, despite the post-exclude filters.'),
        postExcludeRegexes: regexes('Leave out a library whose path matches, and do not read what it needs.'),
        postIncludeFiles: paths('Keep these files, despite the post-exclude filters. Links are followed.'),
        postExcludeFiles: paths('Leave out these files, and do not read what they need. Links are followed.'),
        postExcludeFilesStrict: paths('As `post-exclude-files`, and despite the post-include filters.'),
        platform: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['linux+elf', 'windows+pe', 'macos+macho'], {
            variable: 'CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM',
            help: 'What the files have to be built for. If not set, the first file decides.',
        }),
    },
    rules: { keepsRelative: false, needsFiles: true },
    outputs: {
        resolved: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Paths of the libraries that were found, sorted by name, without those in `conflicts`.'),
        unresolved: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Names of the libraries that were not found.'),
        conflicts: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.table('For each name that was found as different files, their paths.'),
    },
    positionals: ['executables'],
    script: [
        {
            signature: [],
            rules: { keepsRelative: true, needsFiles: false },
            variables: {
                RESOLVED_DEPENDENCIES_VAR: 'resolved',
                UNRESOLVED_DEPENDENCIES_VAR: 'unresolved',
                CONFLICTING_DEPENDENCIES_PREFIX: 'conflicts',
            },
            hook: () => __webpack_require__.e(/* import() */ 8879).then(__webpack_require__.bind(__webpack_require__, 88879)),
        },
    ],
    example: { executables: ['out/app'], preExcludeRegexes: ['^libc[.]so', '^ld-linux'] },
    load: () => __webpack_require__.e(/* import() */ 5727).then(__webpack_require__.bind(__webpack_require__, 15727)),
});


/***/ })

};
;