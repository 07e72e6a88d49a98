"use strict";
exports.id = 2690;
exports.ids = [2690];
exports.modules = {

/***/ 22690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


/** RESULT has to end the call, and a backslash separates names on every system. */
const interpret = async (args, tools) => {
    const end = args.includes('RESULT') ? args.indexOf('RESULT') : args.length;
    const stray = args[end + 2];
    if (stray !== undefined) {
        const hint = 'Put RESULT and its variable last.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', `unexpected argument ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(stray)}`, { hint });
    }
    await tools.perform(tools.bind(args.map((word, index) => (index < end ? word.replaceAll('\\', '/') : word))));
};


/***/ })

};
;