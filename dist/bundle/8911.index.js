"use strict";
exports.id = 8911;
exports.ids = [8911];
exports.modules = {

/***/ 38911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   archiveCreate: () => (/* binding */ archiveCreate)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32699);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85840);





const algorithmList = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .listKind */ .S9)(`a list of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .joinWords */ .yZ)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .lowerCaseName */ .NC), 'or')}`, (item) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .parseChoice */ .HU)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, item, 'plain'));
const archiveCreate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'archive-create',
    summary: 'Pack files into a tar, zip or 7z archive, or compress one file.',
    details: `Modes, times, symbolic links and empty directories are kept. \`paths\` and \`patterns\` keep their names, which are
relative to the working directory or \`base-directory\`, and may not lead outside it. \`files\` takes sources from anywhere
and gives them new places. The archive and its checksums appear whole or not at all, and it never contains them or itself.

If neither \`format\` nor \`compression\` is set, both follow from the extension of \`output\`: \`.tar\`, \`.tar.gz\`,
\`.tar.bz2\`, \`.tar.xz\`, \`.tar.lzma\`, \`.tar.zst\`, their short forms such as \`.tgz\`, \`.zip\`, \`.7z\`, and for one
compressed file \`.gz\`, \`.bz2\`, \`.xz\`, \`.lzma\` and \`.zst\`. In scripts, as in CMake, the extension selects nothing, and a
misleading one draws a warning.
See [Packing](../packing.md).`,
    options: {
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({ required: true, help: 'Archive to write. Missing parents are created.' }),
        paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .pathList */ .CN)({
            help: 'Files and directories to pack, by their exact names. Set this, `patterns`, `files` or several.',
        }),
        patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({ help: 'More to pack, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
        files: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({
            help: 'More to pack, as `SOURCE` or `SOURCE -> NAME`. A source is a name or a pattern. It lands at the top under its base name, in the folder `NAME/`, or as `NAME`. `folder/` gives only its content.',
        }),
        patternsExclude: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({
            help: 'What to leave out of `paths`, `patterns` and `files`, by its name on the disk, in the dialect of `patterns`: `**/*.o`.',
        }),
        baseDirectory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({
            warnsIfEmpty: 'names start at the working directory',
            help: 'Where `paths`, `patterns`, `files` and `patterns-exclude` start, as with `tar -C`. `output` is not affected.',
        }),
        prefix: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)({ help: 'A top folder for all entries.' }),
        executables: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({
            help: 'Patterns of names in the archive that get mode 755: `**/bin/*`. With `reproducible`, all other files get 644.',
        }),
        checksums: algorithmList({
            help: 'Algorithms. Each writes a file such as `OUTPUT.sha256`, which `sha256sum -c` accepts in that folder.',
        }),
        format: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)(['paxr', 'pax', 'gnutar', 'zip', '7zip', 'raw'], {
            help: '`paxr`, the default, is POSIX tar with extended headers only where needed. `raw` is one file alone.',
        }),
        compression: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)(['None', 'GZip', 'Deflate', 'BZip2', 'XZ', 'LZMA2', 'LZMA', 'Zstd', 'PPMd'], {
            help: 'By default Deflate for zip, LZMA for 7zip, and else None. Deflate is GZip, LZMA2 is XZ. PPMd is for 7zip.',
        }),
        compressionLevel: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .integer */ .nd)({
            max: 19,
            help: 'From 1, the fastest, to 9, or to 19 for Zstd outside zip. 0 is the usual level of the compression.',
        }),
        mtime: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)({
            help: 'Time to record for all entries: `2024-05-01 12:00:00 UTC`, or `@` and seconds. By default `SOURCE_DATE_EPOCH`, if that is set.',
        }),
        threads: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .integer */ .nd)({
            default: 0,
            help: 'How many threads compress; 0 is one for each core. The bytes stay the same.',
        }),
        reproducible: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({
            help: 'Make the bytes depend only on names, content and executable bits. Times are `mtime`, or 1980-01-01.',
        }),
        verbose: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({ help: 'Log the name of each entry.' }),
    },
    rules: { infersKind: true },
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.text('Absolute path of the archive.'),
        hash: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.text('Its SHA-256 digest.'),
        size: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.integer('Its size in bytes.'),
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.integer('Number of entries, directories included.'),
        checksumFiles: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.list('With `checksums`: the absolute paths of those files.')),
    },
    positionals: ['output', 'paths'],
    script: [
        {
            signature: [],
            rules: { infersKind: false },
            keywords: [
                'output',
                'paths',
                'patterns',
                'files',
                'patternsExclude',
                'baseDirectory',
                'prefix',
                'executables',
                'checksums',
                'format',
                'compression',
                'compressionLevel',
                'mtime',
                'threads',
                'workingDirectory',
                'reproducible',
                'verbose',
            ],
            hook: () => __webpack_require__.e(/* import() */ 8643).then(__webpack_require__.bind(__webpack_require__, 58643)),
        },
    ],
    example: { output: 'app.tar.zst', paths: ['out', 'LICENSE'], reproducible: true },
    load: () => Promise.all(/* import() */[__webpack_require__.e(320), __webpack_require__.e(1566)]).then(__webpack_require__.bind(__webpack_require__, 91566)),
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