"use strict";
exports.id = 348;
exports.ids = [348];
exports.modules = {

/***/ 60348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toCmakePath: () => (/* binding */ toCmakePath),
/* harmony export */   toNativePath: () => (/* binding */ toNativePath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const options = {
    path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)({
        required: true,
        help: 'A path, or a search path: items joined by `;` on Windows and by `:` elsewhere.',
    }),
};
const outputs = { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The converted path. The items of a search path are joined by `;`.') };
const toCmakePath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'to-cmake-path',
    summary: 'Write a path with forward slashes.',
    details: `Doubled and final slashes are dropped, but the two that start a network path stay. A leading \`~\` becomes the
home directory. Outside Windows, the colon of \`C:\` separates two items.`,
    options,
    outputs,
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'path' }] }],
    example: { path: 'out\\bin\\app' },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7931).then(__webpack_require__.bind(__webpack_require__, 7931))).runToCmakePath }),
});
const toNativePath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'to-native-path',
    summary: "Write a path with the system's own slashes.",
    details: `Doubled slashes are dropped, but the two that start a network path stay. Outside Windows, a space gets a
backslash before it, as a shell needs it in a word without quotes.`,
    options,
    outputs,
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'path' }] }],
    example: { path: 'out/bin/app' },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7931).then(__webpack_require__.bind(__webpack_require__, 7931))).runToNativePath }),
});


/***/ })

};
;