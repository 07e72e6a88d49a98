"use strict";
exports.id = 3307;
exports.ids = [3307];
exports.modules = {

/***/ 83307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cacheKey: () => (/* binding */ cacheKey)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);




const cacheKey = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'cache-key',
    summary: 'Make a cache key from the content of files.',
    details: `By default \`hash\` equals the runner's \`hashFiles()\` for the same patterns. Unlike there, no match is an error,
files outside the workspace count, and a link that leads nowhere is passed over. \`hashFiles()\` takes files in the
order in which the system lists them, so use \`include-names\` for a hash that all systems agree on.`,
    options: {
        patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ required: true, help: 'Files to hash, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
        prefix: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ default: '', help: 'What the key starts with.' }),
        algorithm: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, { default: 'SHA256', lenient: true, help: 'Hash function.' }),
        includeNames: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Hash the relative names too, sorted by byte, so that a rename changes the key.' }),
        normalizeNewlines: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Hash CRLF as LF in text files: those with no zero in their first 8,000 bytes.' }),
        followSymlinks: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Enter symbolic links to directories.' }),
        allowEmpty: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Succeed when nothing matches. `hash` is then empty.' }),
    },
    outputs: {
        key: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('Prefix, system, architecture and hash, joined by `-`: `npm-Linux-X64-9f86d0...`.'),
        hash: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('The digest of the files.'),
        restoreKeys: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('The key without its hash, as `restore-keys` of actions/cache takes it.'),
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.integer('Number of files hashed.'),
    },
    positionals: ['patterns'],
    script: [{ signature: [{ into: 'key' }], variables: { HASH: 'hash', RESTORE_KEYS: 'restoreKeys', COUNT: 'count' } }],
    example: { patterns: ['**/package-lock.json', '!**/node_modules'], prefix: 'npm' },
    load: () => Promise.all(/* import() */[__webpack_require__.e(3891), __webpack_require__.e(6518), __webpack_require__.e(9110)]).then(__webpack_require__.bind(__webpack_require__, 41026)),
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