"use strict";
exports.id = 2452;
exports.ids = [2452];
exports.modules = {

/***/ 22452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37142);
/* harmony import */ var _generate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92165);



/** The arguments are checked at once, and the work is done when the script ends. */
const interpret = (args, tools) => {
    const call = tools.bind(args);
    if (args[0] !== 'OUTPUT' || !['INPUT', 'CONTENT'].includes(args[2] ?? '')) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'the call has to start with OUTPUT <file>, then INPUT or CONTENT');
    }
    const empty = ['condition', 'target'].find((name) => call.inputs[name] === '');
    if (empty)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${(0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .keywordCase */ .Qv)(empty)} cannot be empty`);
    (0,_generate_js__WEBPACK_IMPORTED_MODULE_1__.checkCombination)(tools.check(call));
    tools.atEnd(async () => void (await tools.perform(call)));
    return Promise.resolve();
};


/***/ })

};
;