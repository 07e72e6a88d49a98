"use strict";
exports.id = 1812;
exports.ids = [1812];
exports.modules = {

/***/ 31812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85840);
/* harmony import */ var _options_download_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44732);
/* harmony import */ var _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67271);
/* harmony import */ var _options_unpack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69302);





// Object.keys forgets the type of the keys.
const OPTION_NAMES = Object.keys(_options_download_js__WEBPACK_IMPORTED_MODULE_2__/* .downloadOptions */ .Zy);
const download = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'download',
    summary: 'Download a file or the asset of a release, verify it, and unpack or install it if asked.',
    details: `The file is hashed as it arrives, and replaces the one at \`path\` only when it is complete and verified. A failure
leaves the old file as it was.

A download is pinned by \`expected-hash\`, \`expected-md5\` or \`checksum-file\`. A pinned file is taken from the first
place that has it: \`path\`, the tool cache, the cache service (with \`cache\`), the network. Whatever the place, it is
verified. See [Installing tools](../tools.md), [Transfers](../transfers.md), [Caches](../caches.md) and
[Checksum lists](../checksums.md).`,
    options: _options_download_js__WEBPACK_IMPORTED_MODULE_2__/* .downloadOptions */ .Zy,
    rules: _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferRules */ .r$,
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.text('Absolute path of the file, if it was saved.')),
        hash: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.text('Digest of the file in hexadecimal digits: by the algorithm of the pin, or else SHA256.'),
        size: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.integer('Size in bytes.'),
        source: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.text('Where the file came from: `existing`, `tool-cache`, `cache` or `network`.'),
        cacheHit: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.boolean('Whether the file was found without downloading it.'),
        destination: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.text('Absolute path of the directory that it was unpacked into.')),
        programs: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.optional(_options_unpack_js__WEBPACK_IMPORTED_MODULE_4__/* .programsOutput */ .F),
        tag: _core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.text('Tag of the release, with `repository`.')),
        ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOutputs */ .Y3,
    },
    positionals: ['url', 'path'],
    script: [
        {
            ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferScript */ .$x,
            hook: () => __webpack_require__.e(/* import() */ 8195).then(__webpack_require__.bind(__webpack_require__, 98195)),
            signature: [{ optional: 'url' }, { optional: 'path' }],
            synopsis: `file(DOWNLOAD <url> [<path>] [MIRRORS <url>...] [EXPECTED_HASH <algorithm>=<digest>] [<option>...]
     [STATUS <variable>] [LOG <variable>] [HASH <variable>] [SIZE <variable>] [SOURCE <variable>]
     [CACHE_HIT <variable>] [PROGRAMS <variable>])
file(DOWNLOAD ["" <path>] REPOSITORY <owner>/<name> [TAG <tag>] ASSET <pattern> [TOKEN <token>] [<option>...]
     [RELEASE_TAG <variable>])`,
            // The URLs after MIRRORS follow the first one.
            keywords: OPTION_NAMES.filter((name) => name !== 'path'),
            variables: {
                ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferScript */ .$x.variables,
                HASH: 'hash',
                SIZE: 'size',
                SOURCE: 'source',
                CACHE_HIT: 'cacheHit',
                PROGRAMS: 'programs',
                RELEASE_TAG: 'tag',
            },
        },
    ],
    example: {
        url: 'https://example.com/tool-1.2.tar.gz',
        expectedHash: 'SHA256=9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08',
        extractTo: 'tools',
        bin: 'tool',
    },
    load: () => Promise.all(/* import() */[__webpack_require__.e(3880), __webpack_require__.e(7069), __webpack_require__.e(5901)]).then(__webpack_require__.bind(__webpack_require__, 75901)),
});


/***/ })

};
;