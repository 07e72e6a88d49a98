"use strict";
exports.id = 810;
exports.ids = [810];
exports.modules = {

/***/ 80810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyFile: () => (/* binding */ copyFile)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const copyFile = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'copy-file',
    summary: 'Copy one file to a new name.',
    details: `The copy has the content and mode of the source, and the time of now. It appears whole or not at all, and
replaces a file or link of that name. No parents are created. Copying a file onto itself does nothing.`,
    options: {
        source: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to copy. A symbolic link is followed.' }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Name of the copy.' }),
        onlyIfDifferent: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Leave a destination with the same content as it is, with its time and mode.' }),
        inputMayBeRecent: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'On Windows, try for up to 3 seconds while the source cannot be opened yet.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the destination.') },
    positionals: ['source', 'destination'],
    script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
    example: { source: 'LICENSE', destination: 'out/LICENSE.txt' },
    load: () => __webpack_require__.e(/* import() */ 17).then(__webpack_require__.bind(__webpack_require__, 10017)),
});


/***/ })

};
;