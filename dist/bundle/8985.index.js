"use strict";
exports.id = 8985;
exports.ids = [8985];
exports.modules = {

/***/ 8985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lock: () => (/* binding */ lock)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);




const anySeconds = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA)({ help: '' });
/** CMake takes whole seconds only. */
const timeLimit = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: anySeconds.form,
    parse(input, dialect, resolvePath) {
        if (dialect === 'plain')
            return anySeconds.parse(input, dialect, resolvePath);
        if (!/^\s*\+?\d+$/.test(String(input)))
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: 'In a script, the number has to be whole.' });
        return Number(input);
    },
});
const lock = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'lock',
    summary: 'Lock a file, so that jobs on one machine take turns.',
    details: `The kernel owns the lock, so it is free as soon as its holder ends, however that happens. The file's content
is not touched, and the file is never removed. Locking a file that the job or process already holds is an error.

On the command line, \`filestep lock PATH -- PROGRAM...\` holds the lock while the program runs, and returns its exit code.

Linux needs \`perl\` or \`python3\`, and the lock then excludes CMake's \`file(LOCK)\` too. With only \`flock\`, as on Alpine,
it excludes other filestep processes and warns. macOS and Windows need nothing.`,
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'File to lock. It is created if it is missing, and so are its parents.' }),
        directory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: '`path` is a directory: lock the file `cmake.lock` in it.' }),
        release: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Release the lock. It is no error if this job or process does not hold it.' }),
        guard: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['JOB', 'PROCESS', 'FILE', 'FUNCTION'], {
            help: 'How long the lock lasts. `job`, the default of `command: lock`, is until it is released or the job ends. `process`, the default elsewhere, ends with the step, script or program. `file` and `function` end with that file or function of a script, and elsewhere with the step or library call.',
        }),
        timeout: timeLimit({ help: 'Seconds to wait for the lock. 0 tries once. If not set, there is no limit.' }),
        lockId: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ help: 'With `release`: release only the lock that gave this `lock-id`, and not one taken since.' }),
    },
    rules: { backslashSeparates: false, givesCMakeResults: false, endsWithSession: false, isOutsideFunction: false },
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('Absolute path of the lock file.'),
        lockId: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('With the guard `job`: tells this lock from later ones on the same file.')),
    },
    positionals: ['path'],
    wrapsProgram: true,
    script: [
        {
            signature: ['path'],
            keywords: ['directory', 'release', 'guard', 'timeout'],
            variables: { RESULT_VARIABLE: 'result' },
            catches: 'RESULT_VARIABLE',
            defaults: { guard: 'PROCESS' },
            rules: { backslashSeparates: true, givesCMakeResults: true, endsWithSession: true },
            hook: () => __webpack_require__.e(/* import() */ 3857).then(__webpack_require__.bind(__webpack_require__, 3857)),
        },
    ],
    example: { path: 'locks/deploy.lock', timeout: 600 },
    load: () => __webpack_require__.e(/* import() */ 4832).then(__webpack_require__.bind(__webpack_require__, 54832)),
});


/***/ })

};
;