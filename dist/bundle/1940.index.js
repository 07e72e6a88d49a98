"use strict";
exports.id = 1940;
exports.ids = [1940];
exports.modules = {

/***/ 81940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   archiveExtract: () => (/* binding */ archiveExtract)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);
/* harmony import */ var _options_unpack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69302);




const archiveExtract = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'archive-extract',
    summary: 'Unpack or list an archive.',
    details: `Reads tar, zip, 7z, ar (.deb), cpio, rpm, cab, iso, rar and lha, compressed with gzip, bzip2, xz, lzma, lzip,
zstd or compress (.Z). The content decides, not the name.

Nothing is written outside \`destination\`, the umask applies, and files that are already there are replaced. A damaged
archive fails, leaves no half-written file, and sets \`paths\` to what had been written. See [Unpacking](../archives.md),
and for \`bin\` [Installing tools](../tools.md).`,
    options: {
        input: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Archive to read.' }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
            warnsIfEmpty: 'the archive is unpacked into the working directory',
            help: 'Directory to unpack into, created if need be. By default the working directory.',
        }),
        ..._options_unpack_js__WEBPACK_IMPORTED_MODULE_3__/* .unpackOptions */ .P,
        listOnly: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'List the entries and write nothing.' }),
        touch: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Give files the current time instead of the one in the archive.' }),
        verbose: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Log the name of each entry.' }),
    },
    rules: { backslashEscapes: false },
    outputs: {
        paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.incidental(_core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Absolute paths of all that was written. With `list-only`, the names in the archive.')),
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Number of `paths`.'),
        destination: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the destination.'),
        programs: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.optional(_options_unpack_js__WEBPACK_IMPORTED_MODULE_3__/* .programsOutput */ .F),
    },
    positionals: ['input', 'destination'],
    script: [
        {
            signature: [],
            variables: { PROGRAMS: 'programs' },
            rules: { backslashEscapes: true },
            hook: () => __webpack_require__.e(/* import() */ 9102).then(__webpack_require__.bind(__webpack_require__, 59102)),
        },
    ],
    example: { input: 'app.tar.gz', destination: 'app', stripComponents: 1 },
    load: () => Promise.all(/* import() */[__webpack_require__.e(320), __webpack_require__.e(2001), __webpack_require__.e(6048)]).then(__webpack_require__.bind(__webpack_require__, 6691)),
});


/***/ }),

/***/ 69302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ programsOutput),
/* harmony export */   P: () => (/* binding */ unpackOptions)
/* harmony export */ });
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);
/* harmony import */ var _engines_archive_unpack_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61026);
/* harmony import */ var _engines_tools_program_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96527);
// The options of all that unpacks: archive-extract, download, and the entries of setup.





const byteCount = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a number of bytes, or a size such as `500MB` or `2GiB`',
    parse(input) {
        const written = typeof input === 'number' ? String(input) : (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(input);
        const [, digits, unit = '', ending = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(i?B)?|B)?$/i.exec(written) ?? [];
        const factor = (ending.length === 1 ? 1000 : 1024) ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0);
        if (digits === undefined)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F();
        return Math.ceil(Number(digits) * factor);
    },
});
const programList = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .listKind */ .S9)('`NAME`, `PATTERN` or `PATTERN -> NAME`', (item) => {
    const line = (0,_engines_tools_program_line_js__WEBPACK_IMPORTED_MODULE_4__/* .parseProgramLine */ .y)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(item));
    if (!line)
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ hint: 'What follows the arrow is the name of a file, without a folder.' });
    return line;
});
const unpackOptions = {
    bin: programList({
        help: 'Programs to make executable and put on the PATH of later steps. A file that is no archive gets this name.',
    }),
    addToPath: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ help: 'Directories, relative to where the archive is unpacked, to put on the PATH too.' }),
    patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({
        allowEmpty: true,
        help: 'Unpack only these entries. `*` matches `/` too, and a directory stands for its content. Each has to match.',
    }),
    patternsExclude: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({ allowEmpty: true, help: 'Leave out these entries. Written like `patterns`.' }),
    stripComponents: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
        default: 0,
        help: 'Drop this many leading parts of each name, after patterns are matched. As in tar, `./` counts as one.',
    }),
    encoding: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ help: 'Encoding of names that are not marked as UTF-8, such as `cp850`, `shift_jis` or `gbk`.' }),
    maxSize: byteCount({
        default: _engines_archive_unpack_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_LIMITS */ .d.maxSize,
        help: 'Refuse to unpack more than this in all; 64 GiB unless set. 0 lifts the limit.',
    }),
    maxEntries: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
        default: _engines_archive_unpack_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_LIMITS */ .d.maxEntries,
        help: 'Refuse an archive with more entries than this. 0 lifts the limit.',
    }),
};
const programsOutput = _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Absolute paths of the programs that `bin` names.');


/***/ }),

/***/ 61026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Allowance),
/* harmony export */   d: () => (/* binding */ DEFAULT_LIMITS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const DEFAULT_LIMITS = { maxSize: 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9, maxEntries: 2_000_000 };
function exceeded(what, option) {
    const hint = `If you trust the archive, raise ${option}.`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `it holds more than the ${what} that ${option} allows`, { hint });
}
/** Adds up what is about to be written, and refuses it beforehand. */
class Allowance {
    limits;
    size = 0;
    entries = 0;
    constructor(limits) {
        this.limits = limits;
    }
    addEntry(size = 0) {
        const { maxEntries } = this.limits;
        this.entries += 1;
        if (maxEntries > 0 && this.entries > maxEntries)
            throw exceeded((0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(maxEntries, 'entry', 'entries'), 'max-entries');
        this.addBytes(size);
    }
    addBytes(size) {
        const { maxSize } = this.limits;
        this.size += size;
        if (maxSize > 0 && this.size > maxSize)
            throw exceeded((0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(maxSize), 'max-size');
    }
}


/***/ }),

/***/ 96527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isPlainName),
/* harmony export */   y: () => (/* binding */ parseProgramLine)
/* harmony export */ });
// A line of `bin`. Descriptors import this, so it stays light.
/** Whether this can be the name of a file on any system, and is no pattern. */
function isPlainName(text) {
    return !/^\.*$|[\\/:*?"<>|\p{Cc}]/u.test(text);
}
/** `NAME`, `PATTERN` or `PATTERN -> NAME`. */
function parseProgramLine(line) {
    const [pattern = '', name, ...more] = line.split('->').map((part) => part.trim());
    const isValid = !/^[./]*$/.test(pattern) && more.length === 0 && (name === undefined || isPlainName(name));
    return isValid ? { pattern, name } : undefined;
}


/***/ })

};
;