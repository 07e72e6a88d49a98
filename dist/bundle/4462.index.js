"use strict";
exports.id = 4462;
exports.ids = [4462];
exports.modules = {

/***/ 94462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rename: () => (/* binding */ rename)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const rename = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'rename',
    summary: 'Move a file or directory within one file system.',
    details: 'A file at the destination is replaced in one step, a directory only if it is empty. No parents are created.',
    options: {
        source: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'What to move. A symbolic link is moved itself.' }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Its new name.' }),
        noReplace: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Fail if the destination exists. `result` is then `NO_REPLACE`.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the destination.') },
    positionals: ['source', 'destination'],
    script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
    example: { source: 'out/app', destination: 'out/app-1.2' },
    load: () => __webpack_require__.e(/* import() */ 1029).then(__webpack_require__.bind(__webpack_require__, 51029)),
});


/***/ })

};
;