"use strict";
exports.id = 2452;
exports.ids = [2452];
exports.modules = {

/***/ 2452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7142);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9531);
/* harmony import */ var _generate_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3870);
/* harmony import */ var _generate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3509);





/** The arguments are checked at once, and the work is done when the script ends. */
const interpret = (args, tools) => {
    const call = tools.bind(args);
    if (args[0] !== 'OUTPUT' || !['INPUT', 'CONTENT'].includes(args[2] ?? '')) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'the call has to start with OUTPUT <file>, then INPUT or CONTENT');
    }
    const empty = ['condition', 'target'].find((name) => call.inputs[name] === '');
    if (empty)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${(0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .keywordCase */ .Qv)(empty)} cannot be empty`);
    (0,_generate_js__WEBPACK_IMPORTED_MODULE_3__.checkCombination)((0,_core_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .prepareOperation */ .RM)(_generate_command_js__WEBPACK_IMPORTED_MODULE_2__/* .generate */ .c, call.inputs, _core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .keywordCase */ .Qv, tools.context).values);
    tools.atEnd(async () => void (await tools.perform(call)));
    return Promise.resolve();
};


/***/ })

};
;