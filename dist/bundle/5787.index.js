"use strict";
exports.id = 5787;
exports.ids = [5787];
exports.modules = {

/***/ 15787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relativePath: () => (/* binding */ relativePath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const relativePath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'relative-path',
    summary: 'Get the path that leads from a directory to a file.',
    details: `Only the text counts: nothing has to exist, and links are not resolved. Equal paths give an empty value, an
ancestor ends in a slash (\`../../\`), and a path on another drive or share comes back in full. Letter case is ignored on
Windows and macOS. In a script, both paths have to be absolute.`,
    options: {
        directory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Directory to start from.' }),
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Path to arrive at.' }),
    },
    rules: { needsAbsolute: false },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The relative path, with `/` on every system.') },
    positionals: ['directory', 'path'],
    script: [{ signature: [{ into: 'path' }, 'directory', 'path'], rules: { needsAbsolute: true } }],
    example: { directory: 'out', path: 'src/main.c' },
    load: () => __webpack_require__.e(/* import() */ 2072).then(__webpack_require__.bind(__webpack_require__, 32072)),
});


/***/ })

};
;