"use strict";
exports.id = 3768;
exports.ids = [3768];
exports.modules = {

/***/ 63768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   touch: () => (/* binding */ touch),
/* harmony export */   touchNocreate: () => (/* binding */ touchNocreate)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


const options = { paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'Files or directories to touch.' }) };
const touch = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'touch',
    summary: 'Set the times of files to now, and create those that are missing.',
    details: 'Content never changes. Symbolic links are followed, and missing parents are an error.',
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['out/.nojekyll'] },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7559).then(__webpack_require__.bind(__webpack_require__, 97559))).runTouch }),
});
const touchNocreate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'touch-nocreate',
    summary: 'Set the times of files to now, and pass over those that are missing.',
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['src/main.c'] },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7559).then(__webpack_require__.bind(__webpack_require__, 97559))).runTouchNocreate }),
});


/***/ })

};
;