"use strict";
exports.id = 9311;
exports.ids = [9311];
exports.modules = {

/***/ 99311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   timestamp: () => (/* binding */ timestamp)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const SPECIFIERS = `| Specifier | Meaning |
| --- | --- |
| \`%Y\` \`%y\` | Year, in full and in two digits |
| \`%m\` \`%B\` \`%b\` | Month: 01 to 12, \`October\`, \`Oct\` |
| \`%d\` \`%j\` | Day of the month, and of the year (001 to 366) |
| \`%w\` \`%A\` \`%a\` | Day of the week: 0 (Sunday) to 6, \`Friday\`, \`Fri\` |
| \`%U\` \`%V\` | Week of the year: from the first Sunday (00 to 53), and by ISO 8601 (01 to 53) |
| \`%H\` \`%I\` | Hour: 00 to 23, 01 to 12 |
| \`%M\` \`%S\` \`%f\` | Minute, second, microsecond |
| \`%s\` | Seconds since 1970 |
| \`%z\` \`%Z\` | Time zone: \`+0100\`, \`CET\` |
| \`%%\` | A percent sign |`;
const timestamp = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'timestamp',
    summary: 'Get the time at which a file was last modified.',
    details: `Symbolic links are followed. Local time obeys \`TZ\`. Other specifiers than these stay as written:\n\n${SPECIFIERS}`,
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File or directory.' }),
        format: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            verbatim: 'line',
            help: 'How to write the time; `%Y-%m-%dT%H:%M:%S` if not set, with `Z` added for `utc`.',
        }),
        utc: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Give the time in UTC instead of local time.' }),
    },
    rules: { knowsAllZones: true },
    outputs: { timestamp: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The time, or empty if the file does not exist.') },
    positionals: ['path', 'format'],
    script: [
        {
            signature: ['path', { into: 'timestamp' }, { optional: 'format' }],
            rules: { knowsAllZones: false },
            hook: () => __webpack_require__.e(/* import() */ 1024).then(__webpack_require__.bind(__webpack_require__, 88643)),
        },
    ],
    example: { path: 'out/app', format: '%Y-%m-%d', utc: true },
    load: () => __webpack_require__.e(/* import() */ 3708).then(__webpack_require__.bind(__webpack_require__, 73708)),
});


/***/ })

};
;