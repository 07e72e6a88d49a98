"use strict";
exports.id = 686;
exports.ids = [686];
exports.modules = {

/***/ 40686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readSymlink: () => (/* binding */ readSymlink)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const readSymlink = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'read-symlink',
    summary: 'Get the target of a symbolic link.',
    details: 'This reads one link. Use `real-path` to follow a chain of links to its end.',
    options: { path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Link to read.' }) },
    outputs: { target: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text("The target as it is stored. A relative one starts at the link's directory.") },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'target' }] }],
    example: { path: 'latest' },
    load: () => __webpack_require__.e(/* import() */ 9973).then(__webpack_require__.bind(__webpack_require__, 39973)),
});


/***/ })

};
;