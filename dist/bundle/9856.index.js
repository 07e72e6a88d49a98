"use strict";
exports.id = 9856;
exports.ids = [9856];
exports.modules = {

/***/ 29856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);

/** `HEX x` and `BASE64 x` are short for `CONTENT_ENCODING hex CONTENT x`. */
const interpret = async (args, tools) => {
    // After the path, every keyword has one value.
    const isShorthand = (word, index) => index % 2 === 1 && ['HEX', 'BASE64'].includes(word);
    if (args.filter(isShorthand).length > 1)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'HEX or BASE64 may be given once');
    const call = tools.bind(args.flatMap((word, index) => (isShorthand(word, index) ? ['CONTENT_ENCODING', word, 'CONTENT'] : word)));
    if (call.inputs.contentEncoding === undefined && call.inputs.integer === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'one of HEX, BASE64 and INTEGER is required');
    }
    await tools.perform(call);
};


/***/ })

};
;