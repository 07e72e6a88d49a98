"use strict";
exports.id = 2143;
exports.ids = [2143];
exports.modules = {

/***/ 62143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checksumsCreate: () => (/* binding */ checksumsCreate),
/* harmony export */   checksumsVerify: () => (/* binding */ checksumsVerify)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);




const checksumsCreate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'checksums-create',
    summary: 'Write a list of the checksums of files.',
    details: `\`sha256sum -c\` and its like accept the list. Names are relative to the working directory, use \`/\` and are sorted
by byte. The list never names itself, and no match is an error.`,
    options: {
        patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ required: true, help: 'Files to list, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
            required: true,
            stream: 'output',
            help: 'The list to write. Missing parents are created. In the CLI, `-` is standard output.',
        }),
        algorithm: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, {
            lenient: true,
            help: 'Hash function. If not set, the one in the name of `output` (`SHA512SUMS`, `app.md5`), or else SHA256.',
        }),
        followSymlinks: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Enter symbolic links to directories.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('Absolute path of the list.'), count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.integer('Number of files listed.') },
    positionals: ['patterns'],
    script: [{ signature: [], variables: { COUNT: 'count' } }],
    example: { patterns: ['out/*'], output: 'SHA256SUMS' },
    load: () => Promise.all(/* import() */[__webpack_require__.e(3891), __webpack_require__.e(6518), __webpack_require__.e(2753)]).then(__webpack_require__.bind(__webpack_require__, 26541)),
});
const checksumsVerify = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'checksums-verify',
    summary: 'Check files against a list of checksums.',
    details: `Every entry is checked, and the error names each file that differs, is missing or cannot be read. Names are relative
to the working directory. A bare digest stands for the file that the list is named after: \`app.zip\` for
\`app.zip.sha256\`. [Checksum lists](../checksums.md) shows the forms that a list may have.`,
    options: {
        checksumFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
            required: true,
            stream: 'input',
            help: 'The checksum list. In the CLI, `-` is standard input.',
        }),
        ignoreMissing: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Pass over listed files that do not exist. At least one has to.' }),
        algorithm: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, {
            lenient: true,
            help: "Hash function of the entries that name none. If not set, the list's name or the digest's length tells.",
        }),
    },
    outputs: {
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.integer('Number of files checked.'),
        failed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.incidental(_core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.list('The names of those that failed, as the list has them.')),
    },
    positionals: ['checksumFile'],
    script: [
        {
            signature: ['checksumFile'],
            variables: { COUNT: 'count', FAILED: 'failed', RESULT: 'result' },
            catches: 'RESULT',
        },
    ],
    example: { checksumFile: 'SHA256SUMS' },
    load: () => __webpack_require__.e(/* import() */ 215).then(__webpack_require__.bind(__webpack_require__, 60215)),
});


/***/ }),

/***/ 96478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ lowerCaseName),
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   x4: () => (/* binding */ DIGEST_BYTES)
/* harmony export */ });
/** CMake's names. Where two have the same length, the one that a bare digest is taken for stands first. */
const ALGORITHMS = [
    'MD5',
    'SHA1',
    'SHA224',
    'SHA256',
    'SHA384',
    'SHA512',
    'SHA3_224',
    'SHA3_256',
    'SHA3_384',
    'SHA3_512',
];
const DIGEST_BYTES = {
    MD5: 16,
    SHA1: 20,
    SHA224: 28,
    SHA256: 32,
    SHA384: 48,
    SHA512: 64,
    SHA3_224: 28,
    SHA3_256: 32,
    SHA3_384: 48,
    SHA3_512: 64,
};
/** The name in an SRI string, and that of the algorithm's own command: `sha256`, `sha3-512`. */
function lowerCaseName(algorithm) {
    return algorithm.toLowerCase().replace('_', '-');
}


/***/ })

};
;