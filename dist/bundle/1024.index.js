"use strict";
exports.id = 1024;
exports.ids = [1024];
exports.modules = {

/***/ 88643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);

/** CMake passes over a format that follows UTC. */
const interpret = async (args, tools) => {
    if (args.length > 4) {
        const hint = 'The call is file(TIMESTAMP <path> <variable> [<format>] [UTC])';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', 'too many arguments', { hint });
    }
    const isMisplaced = args.length === 4 && args[2] === 'UTC';
    if (isMisplaced)
        tools.context.log.warning('file(TIMESTAMP) ignores what follows UTC. Put the format before it.');
    await tools.perform(tools.bind(isMisplaced ? args.slice(0, 3) : args));
};


/***/ })

};
;