"use strict";
exports.id = 4884;
exports.ids = [4884];
exports.modules = {

/***/ 24884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   append: () => (/* binding */ append),
/* harmony export */   write: () => (/* binding */ write)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);




const exactInteger = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a whole number, decimal or with `0x`',
    parse(input) {
        const written = typeof input === 'bigint' || Number.isSafeInteger(input) ? String(input) : (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parseText */ .r4)(input);
        const [, sign, digits] = /^([-+]?)(0x[\da-f]+|\d+)$/i.exec(written) ?? [];
        if (digits === undefined)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
        return sign === '-' ? -BigInt(digits) : BigInt(digits);
    },
});
const options = {
    path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'File to write. Missing parents are created.' }),
    content: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ verbatim: true, help: 'What to write. It is never trimmed, and no newline is added.' }),
    contentEncoding: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['hex', 'base64'], {
        lenient: true,
        help: 'Decode `content` to bytes first. White space in it is ignored.',
    }),
    integer: exactInteger({
        help: "Write this number as bytes instead of `content`. A negative one is in two's complement.",
    }),
    width: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)({ min: 1, max: 8, help: 'How many bytes `integer` takes; 4 if not set.' }),
    byteOrder: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['big', 'little', 'big-endian', 'little-endian'], {
        lenient: true,
        help: 'Byte order of `integer`; big if not set.',
    }),
};
const outputs = { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('Absolute path of the file.') };
function forms(name) {
    return [
        { signature: ['path', { rest: 'content' }], keywords: [] },
        {
            name: `${name}_BYTES`,
            signature: ['path'],
            synopsis: `file(${name}_BYTES <path> HEX <digits> | BASE64 <text> | INTEGER <number> [WIDTH <bytes>] [BYTE_ORDER big|little])`,
            hook: () => __webpack_require__.e(/* import() */ 9856).then(__webpack_require__.bind(__webpack_require__, 29856)),
        },
    ];
}
const write = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'write',
    summary: 'Write text or bytes to a file.',
    details: 'The file is written in place, so links to it and its mode stay, and a read-only file is written too.',
    options,
    outputs,
    positionals: ['path', 'content'],
    script: forms('WRITE'),
    example: { path: 'out/version.txt', content: '1.2.0' },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3628).then(__webpack_require__.bind(__webpack_require__, 3628))).runWrite }),
});
const append = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'append',
    summary: 'Add text or bytes to the end of a file.',
    options,
    outputs,
    positionals: ['path', 'content'],
    script: forms('APPEND'),
    example: { path: 'out/firmware.bin', integer: 465435, width: 4 },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3628).then(__webpack_require__.bind(__webpack_require__, 3628))).runAppend }),
});


/***/ })

};
;