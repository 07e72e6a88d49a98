"use strict";
exports.id = 6129;
exports.ids = [6129];
exports.modules = {

/***/ 16129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   strings: () => (/* binding */ strings)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const strings = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'strings',
    summary: 'List the lines of a text file, or the text in a binary one.',
    details: [
        'A string ends at a newline or at a byte that is not text. Empty lines count. A carriage return alone ends a line too, but scripts ignore it. ' +
            'Lengths are in bytes of UTF-8. The file may have any size; the result is limited to 256 MiB and ten million strings.',
        "`regex` is in CMake's dialect: `^ $ . [ ] [^ ] * + ? | ( )`, with `\\` to make the next character literal. It " +
            'matches bytes and has no `\\d`, `\\w` or `{n}`. In a script, the last match sets `CMAKE_MATCH_<n>` and ' +
            '`CMAKE_MATCH_COUNT`.',
        'Outside scripts all valid characters are text, and a byte order mark decides the encoding. In a script only ' +
            'ASCII is, unless the file has the mark of UTF-8 or the call has `ENCODING UTF-8`.',
    ].join('\n\n'),
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to read.' }),
        regex: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ verbatim: 'line', help: 'Keep only the strings in which this regular expression finds a match.' }),
        lengthMinimum: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({ help: 'Leave out shorter strings. With 1, empty lines are left out.' }),
        lengthMaximum: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({ help: 'Cut longer strings into pieces of this length. 0 means no limit.' }),
        limitCount: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({ help: 'Stop after this many strings. 0 means no limit.' }),
        limitInput: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({ help: 'Read only this many bytes of the file.' }),
        limitOutput: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({ help: 'Stop before the strings, each counted with one byte more, reach this size.' }),
        newlineConsume: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Keep newlines inside the strings instead of ending a string at each.' }),
        noHexConversion: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({
            help: 'Read an Intel Hex or Motorola S-record file as text, not the data that it stands for.',
        }),
        encoding: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            help: 'UTF-8, UTF-16LE, UTF-16BE, UTF-32LE or UTF-32BE. Outside scripts also others, such as `windows-1252`.',
        }),
    },
    rules: { decodes: true },
    outputs: {
        strings: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('The strings, in the order of the file.'),
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('How many there are.'),
        matches: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('The last match of `regex`, then each of its groups. Empty if nothing matched.'),
    },
    positionals: ['path'],
    script: [
        { signature: ['path', { into: 'strings' }], rules: { decodes: false }, hook: () => __webpack_require__.e(/* import() */ 3465).then(__webpack_require__.bind(__webpack_require__, 73465)) },
    ],
    example: { path: 'src/main.c', regex: '^#include [<"](.*)[>"]' },
    load: () => __webpack_require__.e(/* import() */ 6530).then(__webpack_require__.bind(__webpack_require__, 76530)),
});


/***/ })

};
;