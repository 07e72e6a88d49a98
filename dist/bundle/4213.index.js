"use strict";
exports.id = 4213;
exports.ids = [4213];
exports.modules = {

/***/ 74213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   size: () => (/* binding */ size)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const size = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'size',
    summary: 'Get the size of a file in bytes.',
    options: { path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to measure.' }) },
    outputs: { size: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Size in bytes.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'size' }] }],
    example: { path: 'README.md' },
    load: () => __webpack_require__.e(/* import() */ 8098).then(__webpack_require__.bind(__webpack_require__, 28098)),
});


/***/ })

};
;