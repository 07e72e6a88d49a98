"use strict";
exports.id = 2353;
exports.ids = [2353];
exports.modules = {

/***/ 2353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runProgram: () => (/* binding */ runProgram),
/* harmony export */   warnIfPointless: () => (/* binding */ warnIfPointless)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7757);
/* harmony import */ var _host_signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4834);



/** Runs a program on our own streams, passes signals on to it, and resolves to its exit code. */
function runProgram([name = '', ...args], directory) {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(name, args, { cwd: directory, stdio: 'inherit' });
        for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
            process.on(signal, () => child.kill(signal));
        child.on('error', (error) => reject((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(error, `run "${name}"`)));
        child.on('exit', (code, signal) => resolve(code ?? (0,_host_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .exitCodeOfSignal */ .f)(signal ?? '')));
    });
}
/** For a call with no program: someone who expects the lock to outlast this process would go on unprotected. */
function warnIfPointless({ values: { release, guard } }, log) {
    if (release === true || guard === 'JOB')
        return;
    log.warning('the lock ends now, with this process. Add "-- PROGRAM..." or, in GitHub Actions, "--guard job".');
}


/***/ })

};
;