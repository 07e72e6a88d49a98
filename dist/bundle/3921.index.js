"use strict";
exports.id = 3921;
exports.ids = [3921];
exports.modules = {

/***/ 83921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hash: () => (/* binding */ hash),
/* harmony export */   md5: () => (/* binding */ md5),
/* harmony export */   sha1: () => (/* binding */ sha1),
/* harmony export */   sha224: () => (/* binding */ sha224),
/* harmony export */   sha256: () => (/* binding */ sha256),
/* harmony export */   sha384: () => (/* binding */ sha384),
/* harmony export */   sha3_224: () => (/* binding */ sha3_224),
/* harmony export */   sha3_256: () => (/* binding */ sha3_256),
/* harmony export */   sha3_384: () => (/* binding */ sha3_384),
/* harmony export */   sha3_512: () => (/* binding */ sha3_512),
/* harmony export */   sha512: () => (/* binding */ sha512)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);




const file = {
    path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ stream: 'input', help: 'File to hash. In the CLI, `-` is standard input.' }),
    paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .pathList */ .CN)({ stream: 'input', help: 'Several files to hash, after `path` if that is set too.' }),
};
const outputs = {
    hash: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('The digest in lower-case hexadecimal; with several files, that of the first.'),
    integrity: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('The digest as a Subresource Integrity string, such as `sha256-...`.'),
    checksums: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.content('With `paths`: a line for each file, as `sha256sum -c` accepts them. The CLI then prints this.')),
};
const hash = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'hash',
    summary: 'Compute the digest of a file.',
    options: { ...file, algorithm: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, { default: 'SHA256', help: 'Hash function.' }) },
    outputs,
    positionals: ['path', 'paths'],
    printsInstead: 'checksums',
    script: _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((algorithm) => ({
        name: algorithm,
        signature: ['path', { into: 'hash' }],
        keywords: [],
        defaults: { algorithm },
    })),
    example: { path: 'README.md', algorithm: 'sha512' },
    load: () => __webpack_require__.e(/* import() */ 8318).then(__webpack_require__.bind(__webpack_require__, 88318)),
});
function hashWith(algorithm) {
    return (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
        name: (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .lowerCaseName */ .NC)(algorithm),
        summary: `Compute the ${algorithm} digest of a file.`,
        shorthandFor: hash.name,
        options: file,
        outputs,
        positionals: ['path', 'paths'],
        printsInstead: 'checksums',
        script: [],
        example: { path: 'README.md' },
        load: async () => ({ run: (await __webpack_require__.e(/* import() */ 8318).then(__webpack_require__.bind(__webpack_require__, 88318))).runWith(algorithm) }),
    });
}
const md5 = hashWith('MD5');
const sha1 = hashWith('SHA1');
const sha224 = hashWith('SHA224');
const sha256 = hashWith('SHA256');
const sha384 = hashWith('SHA384');
const sha512 = hashWith('SHA512');
const sha3_224 = hashWith('SHA3_224');
const sha3_256 = hashWith('SHA3_256');
const sha3_384 = hashWith('SHA3_384');
const sha3_512 = hashWith('SHA3_512');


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