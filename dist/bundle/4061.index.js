"use strict";
exports.id = 4061;
exports.ids = [4061];
exports.modules = {

/***/ 74061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const read = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'read',
    summary: 'Read a file, or a part of it, as text or as hexadecimal digits.',
    details: [
        'In text, CRLF becomes LF and a CR at the end of the file is dropped. At most 256 MiB are read, or 128 MiB with `hex`.',
        'Outside scripts the text is decoded: a byte order mark is obeyed and dropped, a UTF-8 character that `offset` or ' +
            '`limit` cuts is left out, and bytes that are not valid are an error. A script gets the bytes as they are, ' +
            'unless the call has `ENCODING`.',
    ].join('\n\n'),
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to read.' }),
        offset: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({ default: 0, help: 'How many bytes of the file to skip.' }),
        limit: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
            min: -1,
            help: 'Most bytes to read; all if not set or -1. Text is counted as UTF-8, without the CRs that are dropped.',
        }),
        hex: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Give each byte as two lower-case hexadecimal digits.' }),
        encoding: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            help: 'Encoding of a file with no byte order mark, such as `utf-16le` or `windows-1252`; UTF-8 if not set.',
        }),
    },
    rules: { decodes: true },
    outputs: { content: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.content('What was read.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'content' }], rules: { decodes: false } }],
    example: { path: 'README.md', limit: 200 },
    load: () => __webpack_require__.e(/* import() */ 362).then(__webpack_require__.bind(__webpack_require__, 30362)),
});


/***/ })

};
;