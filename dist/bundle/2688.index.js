"use strict";
exports.id = 2688;
exports.ids = [2688];
exports.modules = {

/***/ 2688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makeDirectory: () => (/* binding */ makeDirectory)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


const makeDirectory = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'make-directory',
    summary: 'Create directories and their missing parents.',
    details: 'A directory that is there already is left as it is. The first failure ends the command.',
    options: { paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'Directories to create.' }) },
    outputs: {},
    positionals: ['paths'],
    script: [
        {
            signature: [{ rest: 'paths' }],
            variables: { RESULT: 'result' },
            catches: 'RESULT',
            hook: () => __webpack_require__.e(/* import() */ 2690).then(__webpack_require__.bind(__webpack_require__, 22690)),
        },
    ],
    example: { paths: ['build/logs', 'build/cache'] },
    load: () => __webpack_require__.e(/* import() */ 7295).then(__webpack_require__.bind(__webpack_require__, 17295)),
});


/***/ })

};
;