"use strict";
exports.id = 4267;
exports.ids = [4267];
exports.modules = {

/***/ 54267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   realPath: () => (/* binding */ realPath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const realPath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'real-path',
    summary: 'Get the absolute path of a file, with all symbolic links resolved.',
    details: 'Links are resolved before `..` is. A path that does not exist gives a warning, and is only made absolute.',
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Path to resolve.' }),
        baseDirectory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'Where a relative `path` starts, instead of the working directory.' }),
        expandTilde: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'In a script, read a leading `~` as the home directory. Elsewhere it always is.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The resolved path, with `/` on every system.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'path' }] }],
    example: { path: 'latest' },
    load: () => __webpack_require__.e(/* import() */ 8184).then(__webpack_require__.bind(__webpack_require__, 8184)),
});


/***/ })

};
;