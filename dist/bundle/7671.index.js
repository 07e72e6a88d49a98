"use strict";
exports.id = 7671;
exports.ids = [7671];
exports.modules = {

/***/ 97671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createLink: () => (/* binding */ createLink)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const createLink = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'create-link',
    summary: 'Create a hard or symbolic link.',
    details: `A file, link or empty directory at the destination is replaced. A directory with content is refused, and so is a
link that would replace its own source. No parents are created, except for the copy of \`copy-on-error\`.`,
    options: {
        source: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
            required: true,
            help: "What to link to. A symbolic link stores it as given, so a relative one then starts at the link's directory.",
        }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Name of the link.' }),
        symbolic: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Make a symbolic link instead of a hard one. Its source does not have to exist.' }),
        copyOnError: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({
            help: 'Copy the source if it cannot be linked: it is on another drive, for example, or a directory.',
        }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the destination.') },
    positionals: ['source', 'destination'],
    script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
    example: { source: 'app', destination: 'out/app-latest', symbolic: true },
    load: () => Promise.all(/* import() */[__webpack_require__.e(1391), __webpack_require__.e(6484)]).then(__webpack_require__.bind(__webpack_require__, 59988)),
});


/***/ })

};
;