"use strict";
exports.id = 5595;
exports.ids = [5595];
exports.modules = {

/***/ 85595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configure: () => (/* binding */ configure)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);
/* harmony import */ var _template_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67435);




const configure = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'configure',
    summary: 'Write a file from a template, filling in variables.',
    details: [
        '`@NAME@` and `${NAME}` stand for a variable and `$ENV{NAME}` for one of the environment. One that is not set is ' +
            'empty. Values are not expanded again, and backslashes are plain text.',
        'A line with `#cmakedefine NAME ...` becomes `#define NAME ...`, or `/* #undef NAME */` if the variable is false: ' +
            'unset, empty, `0`, `OFF`, `NO`, `N`, `FALSE`, `IGNORE`, `NOTFOUND` or `*-NOTFOUND`. `#cmakedefine01 NAME` ' +
            'becomes `#define NAME 1` or `#define NAME 0`.',
        'The file appears whole or not at all, and keeps its time if its content is unchanged. An existing file keeps its ' +
            'mode, and a new one gets that of `input`.',
    ].join('\n\n'),
    options: {
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to write. Missing parents are created.' }),
        ..._template_options_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPLATE_OPTIONS */ .kY,
        variables: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pairs */ .AS)({ help: "Values as `NAME=VALUE` or a JSON object. In a script they add to the script's own." }),
        atOnly: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ keyword: '@ONLY', help: 'Replace only `@NAME@`, which suits shell scripts.' }),
        escapeQuotes: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Put a backslash before each `"` in a value.' }),
        newlineStyle: _template_options_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE_STYLE */ .jV,
    },
    // CMake resolves `x/..` in the output by the text, and so does not make `x`.
    rules: { collapsesOutput: false },
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the file.'),
        changed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.boolean('Whether the file was created or its content changed.'),
    },
    positionals: ['output', 'content'],
    script: [{ signature: [], rules: { collapsesOutput: true } }],
    example: { input: 'src/version.h.in', output: 'out/version.h', variables: ['VERSION=1.2.0'] },
    load: () => __webpack_require__.e(/* import() */ 2008).then(__webpack_require__.bind(__webpack_require__, 42008)),
});


/***/ }),

/***/ 67435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wm: () => (/* binding */ checkOneSource),
/* harmony export */   jV: () => (/* binding */ NEWLINE_STYLE),
/* harmony export */   kY: () => (/* binding */ TEMPLATE_OPTIONS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


const TEMPLATE_OPTIONS = {
    content: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ verbatim: true, help: 'The template as text. It is never trimmed.' }),
    input: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'File that holds the template, instead of `content`; at most 32 MiB.' }),
};
const NEWLINE_STYLE = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['UNIX', 'LF', 'DOS', 'WIN32', 'CRLF'], {
    help: 'End every line, the last one too, with LF (UNIX) or CRLF (DOS, WIN32). If not set, CRLF becomes LF on every system.',
});
function checkOneSource({ content, input }) {
    if (content === undefined && input === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'one of content and input is required');
    }
    if (content !== undefined && input !== undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'content and input exclude each other');
    }
}


/***/ })

};
;