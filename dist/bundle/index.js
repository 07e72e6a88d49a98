/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1412:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ splitPin),
/* harmony export */   Ge: () => (/* binding */ encodedPin),
/* harmony export */   N3: () => (/* binding */ parsePin),
/* harmony export */   fH: () => (/* binding */ formatPin),
/* harmony export */   jg: () => (/* binding */ algorithmNamed),
/* harmony export */   nZ: () => (/* binding */ pinOf)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6478);
// Reads a digest in the forms that people copy it in. Descriptors import this, so it stays light.

const plainName = (name) => name
    .toUpperCase()
    .replace(/^SHA2[-_]|^SHA(?=[-_])/, 'SHA')
    .replace(/[-_]/g, '');
/** Takes any spelling: `sha256`, `SHA-256`, `SHA2-256`, `sha3-512`. */
function algorithmNamed(name) {
    return _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.find((algorithm) => plainName(algorithm) === plainName(name));
}
/** Without an algorithm, the length of the digits decides. Undefined if the digits do not fit. */
function pinOf(digits, algorithm) {
    const fitting = (algorithm ? [algorithm] : _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM).find((name) => _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .DIGEST_BYTES */ .x4[name] * 2 === digits.length);
    return fitting && /^[\da-f]+$/i.test(digits) ? { algorithm: fitting, hex: digits.toLowerCase() } : undefined;
}
/** Hexadecimal digits, or base64 as in SRI. */
function encodedPin(value, algorithm) {
    const isBase64 = /^[\w+/-]+={0,2}$/.test(value) && !/^[\da-f]+$/i.test(value);
    return pinOf(isBase64 ? Buffer.from(value, 'base64').toString('hex') : value, algorithm);
}
/** Splits `ALGO=value`, `algo:value` and `algo-value`. */
function splitPin(text) {
    const [, name = '', value = text] = /^(md5|sha[23]?[-_]?(?:1|224|256|384|512))\s*[=:-]\s*(.*)$/is.exec(text) ?? [];
    return [algorithmNamed(name), value];
}
/** `ALGO=hex`, `algo:hex`, SRI or bare hex. */
function parsePin(text) {
    const [algorithm, value] = splitPin(text.trim());
    return algorithm ? encodedPin(value, algorithm) : pinOf(value);
}
/** As `expected-hash` takes it. */
function formatPin({ algorithm, hex }) {
    return `${algorithm}=${hex}`;
}


/***/ }),

/***/ 8911:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ archiveCreate)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const archiveCreate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'archive-create',
    summary: 'Pack files into a tar, zip or 7z archive, or compress one file.',
    details: `Modes, times, symbolic links and empty directories are kept. Names are relative to the working directory, and a
path outside it is an error. The archive appears whole or not at all, and never contains itself.

If neither \`format\` nor \`compression\` is set, both follow from the extension of \`output\`: \`.tar\`, \`.tar.gz\`,
\`.tar.bz2\`, \`.tar.xz\`, \`.tar.lzma\`, \`.tar.zst\`, their short forms such as \`.tgz\`, \`.zip\`, \`.7z\`, and for one
compressed file \`.gz\`, \`.bz2\`, \`.xz\`, \`.lzma\` and \`.zst\`. In scripts, as in CMake, the extension means nothing.
See [Archives](../archives.md).`,
    options: {
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Archive to write. Missing parents are created.' }),
        paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ help: 'Files and directories to pack, by their exact names. Set this, `patterns` or both.' }),
        patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({ help: 'More to pack, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
        patternsExclude: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({ help: 'What to leave out of `paths` and `patterns`, in the same dialect: `**/*.o`.' }),
        format: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['paxr', 'pax', 'gnutar', 'zip', '7zip', 'raw'], {
            help: '`paxr`, the default, is POSIX tar with extended headers only where needed. `raw` is one file alone.',
        }),
        compression: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['None', 'GZip', 'Deflate', 'BZip2', 'XZ', 'LZMA2', 'LZMA', 'Zstd', 'PPMd'], {
            help: 'By default Deflate for zip, LZMA for 7zip, and else None. Deflate is GZip, LZMA2 is XZ. PPMd is for 7zip.',
        }),
        compressionLevel: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
            max: 19,
            help: 'From 1, the fastest, to 9, or to 19 for Zstd outside zip. 0 is the usual level of the compression.',
        }),
        mtime: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            help: 'Time to record for all entries: `2024-05-01 12:00:00 UTC`, or `@` and seconds. By default `SOURCE_DATE_EPOCH`, if that is set.',
        }),
        threads: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
            default: 0,
            help: 'How many threads compress; 0 is one for each core. The bytes stay the same.',
        }),
        reproducible: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({
            help: 'Make the bytes depend only on names, content and executable bits. Times are `mtime`, or 1980-01-01.',
        }),
        verbose: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Log the name of each entry.' }),
    },
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the archive.'),
        hash: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Its SHA-256 digest.'),
        size: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Its size in bytes.'),
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Number of entries, directories included.'),
    },
    positionals: ['output', 'paths'],
    script: [
        {
            signature: [],
            keywords: [
                'output',
                'paths',
                'patterns',
                'patternsExclude',
                'format',
                'compression',
                'compressionLevel',
                'mtime',
                'threads',
                'workingDirectory',
                'reproducible',
                'verbose',
            ],
            hook: () => __nccwpck_require__.e(/* import() */ 9102).then(__nccwpck_require__.bind(__nccwpck_require__, 9102)),
        },
    ],
    example: { output: 'app.tar.zst', paths: ['out', 'LICENSE'], reproducible: true },
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(5278), __nccwpck_require__.e(2021)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2021)),
});


/***/ }),

/***/ 1940:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ archiveExtract),
/* harmony export */   d: () => (/* binding */ DEFAULT_LIMITS)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6383);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5840);





const DEFAULT_LIMITS = { maxSize: 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9, maxEntries: 2_000_000 };
const byteCount = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a number of bytes, or a size such as `500MB` or `2GiB`',
    parse(input) {
        const written = typeof input === 'number' ? String(input) : (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .parseText */ .r4)(input);
        const [, digits, unit = '', ending = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(i?B)?|B)?$/i.exec(written) ?? [];
        const factor = (ending.length === 1 ? 1000 : 1024) ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0);
        if (digits === undefined)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F();
        return Math.ceil(Number(digits) * factor);
    },
});
const archiveExtract = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'archive-extract',
    summary: 'Unpack or list an archive.',
    details: `The format is told from the content: tar, zip or 7z, or a file compressed with gzip, bzip2, xz, lzma or zstd.
Nothing is written outside \`destination\`, the umask applies, and files that are already there are replaced. A damaged
archive fails, leaves no half-written file, and sets \`paths\` to what had been written. See [Archives](../archives.md).`,
    options: {
        input: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({ required: true, help: 'Archive to read.' }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({ help: 'Directory to unpack into, created if need be. By default the working directory.' }),
        patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({
            allowEmpty: true,
            help: 'Take only these entries. `*` matches `/` too, and a directory stands for its content. Each has to match.',
        }),
        patternsExclude: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({ allowEmpty: true, help: 'Leave out these entries. Written like `patterns`.' }),
        stripComponents: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .integer */ .nd)({
            default: 0,
            help: 'Drop this many leading parts of each name, after patterns are matched. As in tar, `./` counts as one.',
        }),
        listOnly: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({ help: 'List the entries and write nothing.' }),
        touch: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({ help: 'Give files the current time instead of the one in the archive.' }),
        verbose: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({ help: 'Log the name of each entry.' }),
        encoding: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)({ help: 'Encoding of names that are not marked as UTF-8, such as `cp850`, `shift_jis` or `gbk`.' }),
        maxSize: byteCount({
            default: DEFAULT_LIMITS.maxSize,
            help: 'Refuse to write more than this in all; 64 GiB unless set. 0 lifts the limit.',
        }),
        maxEntries: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .integer */ .nd)({
            default: DEFAULT_LIMITS.maxEntries,
            help: 'Refuse to write or list more entries than this. 0 lifts the limit.',
        }),
    },
    outputs: {
        paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.incidental(_core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.list('Absolute paths of all that was written. With `list-only`, the names in the archive.')),
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.integer('Number of `paths`.'),
        destination: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.text('Absolute path of the destination.'),
    },
    positionals: ['input', 'destination'],
    script: [{ signature: [], hook: () => __nccwpck_require__.e(/* import() */ 9102).then(__nccwpck_require__.bind(__nccwpck_require__, 9102)) }],
    example: { input: 'app.tar.gz', destination: 'app', stripComponents: 1 },
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(5278), __nccwpck_require__.e(4014), __nccwpck_require__.e(6251)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6691)),
});


/***/ }),

/***/ 6787:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ getRuntimeDependencies)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const paths = (help) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ help, allowEmpty: true });
const regexes = (help) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({ help, allowEmpty: true });
const getRuntimeDependencies = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'get-runtime-dependencies',
    summary: 'List the shared libraries that programs need, directly or not.',
    details: `Reads ELF, PE and Mach-O files on any system, with no other tool, and never runs them. Regular expressions are
CMake's and match anywhere in the text. On Windows they see file names in lower case.

A library that is not found, or is found as two different files, gives a warning and goes to \`unresolved\` or
\`conflicts\`. In a script it is an error, unless the call has \`UNRESOLVED_DEPENDENCIES_VAR\` or
\`CONFLICTING_DEPENDENCIES_PREFIX\`. The latter sets \`<prefix>_FILENAMES\`, and \`<prefix>_<name>\` for each name.`,
    options: {
        executables: paths('Programs to read.'),
        libraries: paths('Shared libraries to read.'),
        modules: paths('Loadable modules to read.'),
        directories: paths('Where to look last for a library. With ELF a find there warns, and Mach-O ignores them.'),
        bundleExecutable: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
            help: 'Mach-O: the program that `@executable_path` means for `libraries` and `modules`.',
        }),
        preIncludeRegexes: regexes('Look for a library whose name matches, despite `pre-exclude-regexes`.'),
        preExcludeRegexes: regexes('Do not look for a library whose name matches.'),
        postIncludeRegexes: regexes('Keep a library whose path matches, despite the post-exclude filters.'),
        postExcludeRegexes: regexes('Leave out a library whose path matches, and do not read what it needs.'),
        postIncludeFiles: paths('Keep these files, despite the post-exclude filters. Links are followed.'),
        postExcludeFiles: paths('Leave out these files, and do not read what they need. Links are followed.'),
        platform: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['linux+elf', 'windows+pe', 'macos+macho'], {
            variable: 'CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM',
            help: 'What the files have to be built for. If not set, the first file decides.',
        }),
    },
    outputs: {
        resolved: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Paths of the libraries that were found, sorted by name, without those in `conflicts`.'),
        unresolved: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Names of the libraries that were not found.'),
        conflicts: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.table('For each name that was found as different files, their paths.'),
    },
    positionals: ['executables'],
    script: [
        {
            signature: [],
            variables: {
                RESOLVED_DEPENDENCIES_VAR: 'resolved',
                UNRESOLVED_DEPENDENCIES_VAR: 'unresolved',
                CONFLICTING_DEPENDENCIES_PREFIX: 'conflicts',
            },
            hook: () => __nccwpck_require__.e(/* import() */ 8879).then(__nccwpck_require__.bind(__nccwpck_require__, 8879)),
        },
    ],
    example: { executables: ['out/app'], preExcludeRegexes: ['^libc[.]so', '^ld-linux'] },
    load: () => __nccwpck_require__.e(/* import() */ 1683).then(__nccwpck_require__.bind(__nccwpck_require__, 1683)),
});


/***/ }),

/***/ 9325:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ chmod),
/* harmony export */   l: () => (/* binding */ chmodRecurse)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _permissions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4627);



const options = {
    paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'Files and directories to change.' }),
    permissions: (0,_permissions_js__WEBPACK_IMPORTED_MODULE_2__/* .permissions */ .P)({ help: 'Mode for files and directories.' }),
    filePermissions: (0,_permissions_js__WEBPACK_IMPORTED_MODULE_2__/* .permissions */ .P)({ help: 'Mode for files, in place of `permissions`.' }),
    directoryPermissions: (0,_permissions_js__WEBPACK_IMPORTED_MODULE_2__/* .permissions */ .P)({ help: 'Mode for directories, in place of `permissions`.' }),
};
const chmod = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'chmod',
    summary: 'Set the permissions of files and directories.',
    details: `Give one or two of the three modes. A mode replaces the old one as a whole. Its names are \`OWNER_\`, \`GROUP_\` and
\`WORLD_\` with \`READ\`, \`WRITE\` or \`EXECUTE\`, and \`SETUID\` and \`SETGID\`. A symbolic link passes the change on to its
target. Windows keeps only whether the owner may write.`,
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['out/app'], permissions: '755' },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 3242).then(__nccwpck_require__.bind(__nccwpck_require__, 3242))).runChmod }),
});
const chmodRecurse = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'chmod-recurse',
    summary: 'Set the permissions of directories and of all that they hold.',
    details: `As \`chmod\`, at every depth. A symbolic link in \`paths\` is followed. One inside a directory is passed over, so
that nothing outside the directory changes.`,
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['src'], filePermissions: '644', directoryPermissions: '755' },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 3242).then(__nccwpck_require__.bind(__nccwpck_require__, 3242))).runChmodRecurse }),
});


/***/ }),

/***/ 810:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ copyFile)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const copyFile = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'copy-file',
    summary: 'Copy one file to a new name.',
    details: `The copy has the content and mode of the source, and the time of now. It appears whole or not at all, and
replaces a file or link of that name. No parents are created. Copying a file onto itself does nothing.`,
    options: {
        source: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to copy. A symbolic link is followed.' }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Name of the copy.' }),
        onlyIfDifferent: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Leave a destination with the same content as it is, with its time and mode.' }),
        inputMayBeRecent: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'On Windows, try for up to 3 seconds while the source cannot be opened yet.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the destination.') },
    positionals: ['source', 'destination'],
    script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
    example: { source: 'LICENSE', destination: 'out/LICENSE.txt' },
    load: () => __nccwpck_require__.e(/* import() */ 17).then(__nccwpck_require__.bind(__nccwpck_require__, 17)),
});


/***/ }),

/***/ 345:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ copy),
  a: () => (/* binding */ install)
});

// EXTERNAL MODULE: ./core/command.js
var command = __nccwpck_require__(2699);
// EXTERNAL MODULE: ./core/options.js
var options = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./core/outputs.js
var outputs = __nccwpck_require__(5840);
// EXTERNAL MODULE: ./commands/permissions.js
var permissions = __nccwpck_require__(4627);
// EXTERNAL MODULE: ./core/option-type.js
var option_type = __nccwpck_require__(9046);
;// CONCATENATED MODULE: ./commands/filesystem/copy-rules.js
// The kind of option that holds the PATTERN and REGEX rules of a copy.



const KEYWORDS = ['PATTERN', 'REGEX', 'EXCLUDE', 'PERMISSIONS'];
const WORD = /\[(=*)\[(.*?)\]\1\](?=\s|$)|"((?:\\.|[^"\\])*)"|((?:\\.|\S)+)/gs;
/** A backslash escapes only itself, a quote and a space, so `\.` and CMake's `\\.` both reach a regex as `\.`. */
function wordsOf(text) {
    return [...text.replace(/^\s*#.*$/gm, '').matchAll(WORD)].map(([, , bracketed, quoted, bare]) => {
        if (bare?.startsWith('"'))
            throw new option_type/* BadValue */.F({ hint: 'A quote is not closed.' });
        return bracketed ?? (quoted ?? bare ?? '').replace(/\\([\\" ])/g, '$1');
    });
}
/** Words in groups of a keyword and its values. Outside scripts, a keyword's case is free and may be an expression. */
function clausesOf(words, dialect) {
    const clauses = [];
    for (const word of words) {
        const [open, values] = clauses.at(-1) ?? [];
        const keyword = dialect === 'plain' ? word.toUpperCase() : word;
        const awaitsExpression = (open === 'PATTERN' || open === 'REGEX') && values?.length === 0;
        if (KEYWORDS.includes(keyword) && !(awaitsExpression && keyword !== word))
            clauses.push([keyword, []]);
        else if (values && (awaitsExpression || open === 'PERMISSIONS'))
            values.push(word);
        else
            throw new option_type/* BadValue */.F({ item: word, hint: open && 'Put an expression that holds spaces in double quotes.' });
    }
    return clauses;
}
function parseRules(words, dialect) {
    const rules = [];
    for (const [keyword, values] of clausesOf(words, dialect)) {
        const [expression] = values;
        if (expression === undefined && keyword !== 'EXCLUDE') {
            // In a script, the value may be a variable that is empty.
            if (dialect === 'plain')
                throw new option_type/* BadValue */.F({ hint: `${keyword} needs a value.` });
        }
        else if (keyword === 'PATTERN' || keyword === 'REGEX') {
            rules.push({ kind: keyword, expression: expression ?? '', excludes: false, mode: undefined });
        }
        else {
            const rule = rules.pop();
            if (!rule)
                throw new option_type/* BadValue */.F({ item: keyword, hint: `${keyword} has to follow a PATTERN or REGEX.` });
            const mode = (0,permissions/* parsePermissions */.c)(values, dialect);
            rules.push(mode === undefined ? { ...rule, excludes: true } : { ...rule, mode: mode | (rule.mode ?? 0) });
        }
    }
    return rules;
}
/** A script passes the words of all rules as one list. Elsewhere, each item is a line. */
function copyRules(help) {
    return {
        shape: 'list',
        form: 'rules of the form `PATTERN <glob>` or `REGEX <regex>`, then `EXCLUDE` or `PERMISSIONS <mode>`',
        parse: (input, dialect) => dialect === 'cmake'
            ? parseRules((0,options/* parseItems */.mo)(input, options/* parseText */.r4), dialect)
            : (0,options/* parseItems */.mo)(input, (line) => parseRules(wordsOf((0,options/* parseText */.r4)(line)), dialect)).flat(),
        default: [],
        help,
    };
}

;// CONCATENATED MODULE: ./commands/filesystem/copy.command.js





const copy_command_options = {
    paths: (0,options/* pathList */.CN)({
        required: true,
        allowEmpty: true,
        help: 'Files, directories and links to copy. `dir` copies the directory, `dir/` what it holds.',
    }),
    destination: (0,options/* path */.Ae)({ required: true, help: 'Directory to copy into. It is created if it is missing.' }),
    rules: copyRules('What to leave out, select or give a mode, one rule a line.'),
    filesMatching: (0,options/* flag */.Jt)({ help: 'Copy only the files that a rule matches. Every directory is still created.' }),
    filePermissions: (0,permissions/* permissions */.P)({ help: 'Mode for files.' }),
    directoryPermissions: (0,permissions/* permissions */.P)({ help: 'Mode for directories.' }),
    useSourcePermissions: (0,options/* flag */.Jt)({ help: 'Where no mode is given, keep that of the source, as `copy` does by default.' }),
    noSourcePermissions: (0,options/* flag */.Jt)({
        help: 'Where no mode is given, use 644 for files and 755 for directories, as `install` does by default.',
    }),
    followSymlinkChain: (0,options/* flag */.Jt)({
        help: 'Copy a symbolic link with every link and the file that it leads to, side by side, as libraries need.',
    }),
    filesFromDir: (0,options/* path */.Ae)({
        help: 'Take `paths` as relative to this directory, and keep their parents in the destination.',
    }),
    always: (0,options/* flag */.Jt)({ help: 'Copy a file even if the destination has the same modification time.' }),
};
const copy_command_outputs = {
    paths: outputs/* output */.C.list('Absolute paths of the files and links at the destination, copied or up to date.'),
    count: outputs/* output */.C.integer('Number of those files and links.'),
};
function synopsis(name) {
    return [
        `file(${name} <paths>... DESTINATION <directory> [NO_SOURCE_PERMISSIONS | USE_SOURCE_PERMISSIONS]`,
        '[FILE_PERMISSIONS <permissions>...] [DIRECTORY_PERMISSIONS <permissions>...]',
        '[FOLLOW_SYMLINK_CHAIN] [FILES_MATCHING] [FILES_FROM_DIR <directory>]',
        '[PATTERN <glob> | REGEX <regex> [EXCLUDE] [PERMISSIONS <permissions>...]]...)',
    ].join('\n     ');
}
const copy = (0,command/* defineCommand */.NB)({
    name: 'copy',
    summary: 'Copy files and directories into a directory.',
    details: `Directories are merged, symbolic links are copied as links, and each file appears whole or not at all. Files keep
their modification time, and one that has the same time at the destination is not copied again, whatever it holds.
Copying a directory into itself is refused, unless a rule excludes the destination.

Rules see the absolute path of each source, written with \`/\`:

\`\`\`
PATTERN .git EXCLUDE
PATTERN bin/* PERMISSIONS 755
REGEX "\\.(tmp|bak)$" EXCLUDE
\`\`\`

A \`PATTERN\` has the wildcards of \`glob\` and matches whole components at the end of the path. A \`REGEX\` is in CMake's
dialect and matches anywhere; outside scripts, \`\\.\` and \`\\\\.\` both mean a dot. Any \`EXCLUDE\` wins, and the
\`PERMISSIONS\` of all matching rules add up.`,
    options: copy_command_options,
    outputs: copy_command_outputs,
    positionals: ['paths'],
    script: [
        {
            signature: [{ rest: 'paths' }],
            synopsis: synopsis('COPY'),
            hook: async () => ({ interpret: (await __nccwpck_require__.e(/* import() */ 1665).then(__nccwpck_require__.bind(__nccwpck_require__, 1665))).interpretCopy }),
        },
    ],
    example: { paths: ['src/'], destination: 'out/include', filesMatching: true, rules: ['PATTERN *.h'] },
    load: async () => ({ run: (await Promise.all(/* import() */[__nccwpck_require__.e(9657), __nccwpck_require__.e(3463), __nccwpck_require__.e(8952)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8952))).runCopy }),
});
const install = (0,command/* defineCommand */.NB)({
    name: 'install',
    summary: 'Copy files and directories with standard permissions, and log each.',
    details: `As \`copy\`, and it obeys these environment variables:

| Variable | Effect |
| --- | --- |
| \`DESTDIR\` | Is put before the absolute destination, in place of its drive on Windows. |
| \`CMAKE_INSTALL_MODE\` | \`ABS_SYMLINK\`, \`REL_SYMLINK\` or \`SYMLINK\` make a link to each file instead of a copy. With \`_OR_COPY\` added, a file that cannot be linked is copied. |
| \`CMAKE_INSTALL_ALWAYS\` | A true value sets \`always\`. |

In a script, \`CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS\` is the mode of the parents that are created. The keywords of the
scripts that CMake generates work too: \`FILES\`, \`TYPE\`, \`RENAME\`, \`OPTIONAL\`, \`PERMISSIONS\`, \`DIR_PERMISSIONS\` and
\`MESSAGE_ALWAYS\`, \`MESSAGE_LAZY\` or \`MESSAGE_NEVER\`.`,
    options: {
        ...copy_command_options,
        rename: (0,options/* path */.Ae)({ help: 'Name at the destination, for a single path.' }),
        optional: (0,options/* flag */.Jt)({ help: 'Pass over the paths that do not exist.' }),
        message: (0,options/* choice */.Yq)(['always', 'lazy', 'never'], {
            default: 'always',
            lenient: true,
            help: 'What to log: every path, those that are not up to date, or none.',
        }),
    },
    outputs: copy_command_outputs,
    positionals: ['paths'],
    script: [
        {
            signature: [{ rest: 'paths' }],
            synopsis: synopsis('INSTALL'),
            hook: async () => ({ interpret: (await __nccwpck_require__.e(/* import() */ 1665).then(__nccwpck_require__.bind(__nccwpck_require__, 1665))).interpretInstall }),
        },
    ],
    example: { paths: ['out/app'], destination: 'stage/bin', filePermissions: '755' },
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(9657), __nccwpck_require__.e(3463), __nccwpck_require__.e(1472)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1472)),
});


/***/ }),

/***/ 7671:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ createLink)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const createLink = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'create-link',
    summary: 'Create a hard or symbolic link.',
    details: `A file, link or empty directory at the destination is replaced. A directory with content is refused, and so is a
link that would replace its own source. No parents are created, except for the copy of \`copy-on-error\`.`,
    options: {
        source: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
            required: true,
            help: "What to link to. A symbolic link stores it as given, so a relative one then starts at the link's directory.",
        }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Name of the link.' }),
        symbolic: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Make a symbolic link instead of a hard one. Its source does not have to exist.' }),
        copyOnError: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({
            help: 'Copy the source if it cannot be linked: it is on another drive, for example, or a directory.',
        }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the destination.') },
    positionals: ['source', 'destination'],
    script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
    example: { source: 'app', destination: 'out/app-latest', symbolic: true },
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(3463), __nccwpck_require__.e(9988)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9988)),
});


/***/ }),

/***/ 4302:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ glob),
/* harmony export */   e: () => (/* binding */ globRecurse)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const patterns = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({
    required: true,
    allowEmpty: true,
    help: "What to find, in CMake's dialect: `*`, `?`, `[a-z]` and `[!a-z]`.",
});
const relative = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'Give the paths relative to this directory. In a script it has to be absolute.' });
const configureDepends = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Set `fingerprint`. As in CMake, this is an error in a script.' });
const outputs = {
    paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('The matches, sorted by byte, with `/` on every system. They are absolute without `relative`.'),
    count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Number of matches.'),
    fingerprint: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('With `configure-depends`: the SHA-256 of `paths`, each followed by a zero byte. Content does not count.')),
};
function form(start, hook) {
    return {
        signature: [{ into: 'paths' }, { rest: 'patterns' }],
        synopsis: `file(${start} [LIST_DIRECTORIES true|false] [RELATIVE <path>] <patterns>...)`,
        hook: async () => ({ interpret: (await Promise.all(/* import() */[__nccwpck_require__.e(9657), __nccwpck_require__.e(1636)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1636)))[hook] }),
    };
}
const glob = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'glob',
    summary: 'List the files and directories that match patterns.',
    details: `A wildcard matches a leading dot but never \`/\`, and \`?\` is one byte. There are no braces and no exclusions,
and \`**\` is \`*\`. Letter case is ignored on Windows and macOS. No match is an empty list, and a directory that cannot be
read is a warning. In a script, an option applies to the patterns after it.`,
    options: {
        patterns,
        listDirectories: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM)({ default: true, help: 'List the directories that match too.' }),
        relative,
        configureDepends,
    },
    outputs,
    positionals: ['patterns'],
    script: [form('GLOB <variable>', 'interpretGlob')],
    example: { patterns: ['src/*.c', 'src/*.h'], relative: '.' },
    load: async () => ({ run: (await Promise.all(/* import() */[__nccwpck_require__.e(9657), __nccwpck_require__.e(761)]).then(__nccwpck_require__.bind(__nccwpck_require__, 761))).runGlob }),
});
const globRecurse = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'glob-recurse',
    summary: 'List the files that match patterns, at any depth.',
    details: `Patterns are those of \`glob\`. The last component is matched against the files at every depth, so \`src/*.c\`
finds \`src/a/b.c\`, and \`src/*\` all files below \`src\`. A link to a directory counts as a file unless it is followed.`,
    options: {
        patterns,
        followSymlinks: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Enter symbolic links to directories. A cycle is entered once.' }),
        listDirectories: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM)({ default: false, help: 'List every directory that is entered too, whatever its name.' }),
        relative,
        configureDepends,
    },
    outputs,
    positionals: ['patterns'],
    script: [form('GLOB_RECURSE <variable> [FOLLOW_SYMLINKS]', 'interpretGlobRecurse')],
    example: { patterns: ['*.c'], relative: '.' },
    load: async () => ({ run: (await Promise.all(/* import() */[__nccwpck_require__.e(9657), __nccwpck_require__.e(761)]).then(__nccwpck_require__.bind(__nccwpck_require__, 761))).runGlobRecurse }),
});


/***/ }),

/***/ 2688:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ makeDirectory)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);


const makeDirectory = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'make-directory',
    summary: 'Create directories and their missing parents.',
    details: 'A directory that is there already is left as it is. The first failure ends the command.',
    options: { paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'Directories to create.' }) },
    outputs: {},
    positionals: ['paths'],
    script: [
        {
            signature: [{ rest: 'paths' }],
            variables: { RESULT: 'result' },
            catches: 'RESULT',
            hook: () => __nccwpck_require__.e(/* import() */ 2690).then(__nccwpck_require__.bind(__nccwpck_require__, 2690)),
        },
    ],
    example: { paths: ['build/logs', 'build/cache'] },
    load: () => __nccwpck_require__.e(/* import() */ 7295).then(__nccwpck_require__.bind(__nccwpck_require__, 7295)),
});


/***/ }),

/***/ 686:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ readSymlink)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const readSymlink = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'read-symlink',
    summary: 'Get the target of a symbolic link.',
    details: 'This reads one link. Use `real-path` to follow a chain of links to its end.',
    options: { path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Link to read.' }) },
    outputs: { target: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text("The target as it is stored. A relative one starts at the link's directory.") },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'target' }] }],
    example: { path: 'latest' },
    load: () => __nccwpck_require__.e(/* import() */ 9973).then(__nccwpck_require__.bind(__nccwpck_require__, 9973)),
});


/***/ }),

/***/ 7008:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ removeRecurse),
/* harmony export */   T: () => (/* binding */ remove)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);


const options = {
    paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'What to remove. These are names, not patterns.' }),
};
const remove = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'remove',
    summary: 'Remove files and symbolic links.',
    details: `A path that does not exist is no error, and a directory is left alone. What cannot be removed fails the command
once the rest is gone; in a script it is a warning, because CMake goes on. To remove by pattern, pass the \`paths\` of \`glob\`.`,
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['out/notes.txt'] },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 2114).then(__nccwpck_require__.bind(__nccwpck_require__, 2114))).runRemove }),
});
const removeRecurse = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'remove-recurse',
    summary: 'Remove files, and directories with all that they hold.',
    details: `As \`remove\`, but for directories too, read-only ones included. A symbolic link is removed and never entered,
even if it is written \`link/\`. \`dir/.\` empties a directory and keeps it.

The root, the home directory, the working directory, the directory that the step started in, \`GITHUB_WORKSPACE\` and all
directories above these are refused, however they are spelled. All paths are checked before any is removed.`,
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['out'] },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 2114).then(__nccwpck_require__.bind(__nccwpck_require__, 2114))).runRemoveRecurse }),
});


/***/ }),

/***/ 4462:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ rename)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const rename = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'rename',
    summary: 'Move a file or directory within one file system.',
    details: 'A file at the destination is replaced in one step, a directory only if it is empty. No parents are created.',
    options: {
        source: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'What to move. A symbolic link is moved itself.' }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Its new name.' }),
        noReplace: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Fail if the destination exists. `result` is then `NO_REPLACE`.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the destination.') },
    positionals: ['source', 'destination'],
    script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
    example: { source: 'out/app', destination: 'out/app-1.2' },
    load: () => __nccwpck_require__.e(/* import() */ 1029).then(__nccwpck_require__.bind(__nccwpck_require__, 1029)),
});


/***/ }),

/***/ 4213:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ size)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const size = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'size',
    summary: 'Get the size of a file in bytes.',
    options: { path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to measure.' }) },
    outputs: { size: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Size in bytes.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'size' }] }],
    example: { path: 'README.md' },
    load: () => __nccwpck_require__.e(/* import() */ 8098).then(__nccwpck_require__.bind(__nccwpck_require__, 8098)),
});


/***/ }),

/***/ 3307:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ cacheKey)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5840);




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
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(2923), __nccwpck_require__.e(1632)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8740)),
});


/***/ }),

/***/ 2143:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ checksumsVerify),
/* harmony export */   t: () => (/* binding */ checksumsCreate)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5840);




const checksumsCreate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'checksums-create',
    summary: 'Write a list of the checksums of files.',
    details: `\`sha256sum -c\` and its like accept the list. Names are relative to the working directory, use \`/\` and are sorted
by byte. The list never names itself, and no match is an error.`,
    options: {
        patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ required: true, help: 'Files to list, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'The list to write. Missing parents are created.' }),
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
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(2923), __nccwpck_require__.e(2753)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6541)),
});
const checksumsVerify = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'checksums-verify',
    summary: 'Check files against a list of checksums.',
    details: `Every entry is checked, and the error names each file that differs, is missing or cannot be read. Names are relative
to the working directory. A bare digest stands for the file that the list is named after: \`app.zip\` for
\`app.zip.sha256\`. [Transfers](../transfers.md#checksum-lists) shows the forms that a list may have.`,
    options: {
        checksumFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'The checksum list.' }),
        ignoreMissing: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Pass over listed files that do not exist. At least one has to.' }),
        algorithm: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, {
            lenient: true,
            help: "Hash function of the entries that name none. If not set, the list's name or the digest's length tells.",
        }),
    },
    outputs: {
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.integer('Number of files checked.'),
        failed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.list('The names of those that failed, as the list has them.'),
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
    load: () => __nccwpck_require__.e(/* import() */ 9820).then(__nccwpck_require__.bind(__nccwpck_require__, 9820)),
});


/***/ }),

/***/ 8985:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ lock)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5840);




const anySeconds = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA)({ help: '' });
/** CMake takes whole seconds only. */
const timeLimit = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: anySeconds.form,
    parse(input, dialect) {
        if (dialect === 'plain')
            return anySeconds.parse(input, dialect);
        if (!/^\s*\+?\d+$/.test(String(input)))
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: 'In a script, the number has to be whole.' });
        return Number(input);
    },
});
const lock = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'lock',
    summary: 'Lock a file, so that jobs on one machine take turns.',
    details: `The kernel owns the lock, so it is free as soon as its holder ends, however that happens. The file's content
is not touched, and the file is never removed. Locking a file that the job or process already holds is an error.

On the command line, \`filestep lock PATH -- PROGRAM...\` holds the lock while the program runs, and returns its exit code.

Linux needs \`perl\` or \`python3\`, and the lock then excludes CMake's \`file(LOCK)\` too. With only \`flock\`, as on Alpine,
it excludes other filestep processes and warns. macOS and Windows need nothing.`,
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'File to lock. It is created if it is missing, and so are its parents.' }),
        directory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: '`path` is a directory: lock the file `cmake.lock` in it.' }),
        release: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Release the lock. It is no error if this job or process does not hold it.' }),
        guard: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['JOB', 'PROCESS', 'FILE', 'FUNCTION'], {
            help: 'How long the lock lasts. `job`, the default of `command: lock`, is until it is released or the job ends. `process`, the default elsewhere, ends with the step, script or program. `file` and `function` end with the step, script or library call.',
        }),
        timeout: timeLimit({ help: 'Seconds to wait for the lock. 0 tries once. If not set, there is no limit.' }),
        lockId: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ help: 'With `release`: release only the lock that gave this `lock-id`, and not one taken since.' }),
    },
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('Absolute path of the lock file.'),
        lockId: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('With the guard `job`: tells this lock from later ones on the same file.')),
    },
    positionals: ['path'],
    wrapsProgram: true,
    script: [
        {
            signature: ['path'],
            keywords: ['directory', 'release', 'guard', 'timeout'],
            variables: { RESULT_VARIABLE: 'result' },
            catches: 'RESULT_VARIABLE',
            defaults: { guard: 'PROCESS' },
        },
    ],
    example: { path: 'locks/deploy.lock', timeout: 600 },
    load: () => __nccwpck_require__.e(/* import() */ 5220).then(__nccwpck_require__.bind(__nccwpck_require__, 5220)),
});


/***/ }),

/***/ 6761:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q4: () => (/* binding */ foreignOption),
/* harmony export */   Zv: () => (/* binding */ findCommand)
/* harmony export */ });
/* unused harmony export commandsTaking */
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7142);
/* harmony import */ var _registry_generated_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4911);





/** Ignores letter case, `_` and `-`. `others` are further names that the front end knows. */
function findCommand(name, others = []) {
    const found = _registry_generated_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMANDS */ .L.find((command) => (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .looseName */ ._V)(command.name) === (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .looseName */ ._V)(name));
    if (found)
        return found;
    const names = [..._registry_generated_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMANDS */ .L.map((command) => command.name), ...others];
    const hint = (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(name, names, `The commands are ${names.join(', ')}.`);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNKNOWN_COMMAND', `unknown command ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}`, { hint });
}
/** The names of the commands that take an option, which is given in kebab case. */
function commandsTaking(option) {
    const takers = _registry_generated_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMANDS */ .L.filter((command) => Object.keys((0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .allOptions */ .AM)(command)).map(_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .kebabCase */ .kW).includes(option));
    return takers.map(({ name }) => name);
}
/** The error for an option that a command does not take. `known` are those it does; `prefix` is the CLI's `--`. */
function foreignOption(name, command, known, prefix = '') {
    const takers = commandsTaking(name);
    const written = known.map((option) => prefix + option);
    const hint = (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(prefix + name, written, `It takes ${written.join(', ')}.`);
    const message = takers.length > 0
        ? `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(prefix + name)} belongs to other commands: ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .joinWords */ .yZ)(takers, 'and')}`
        : `unknown option ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(prefix + name)}`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNKNOWN_OPTION', message, { hint, command: command.name });
}


/***/ }),

/***/ 348:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ toCmakePath),
/* harmony export */   g: () => (/* binding */ toNativePath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const options = {
    path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
        required: true,
        help: 'A path, or a search path: items joined by `;` on Windows and by `:` elsewhere.',
    }),
};
const outputs = { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The converted path. The items of a search path are joined by `;`.') };
const toCmakePath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'to-cmake-path',
    summary: 'Write a path with forward slashes.',
    details: `Doubled and final slashes are dropped, but the two that start a network path stay. A leading \`~\` becomes the
home directory. Outside Windows, the colon of \`C:\` separates two items.`,
    options,
    outputs,
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'path' }] }],
    example: { path: 'out\\bin\\app' },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 7931).then(__nccwpck_require__.bind(__nccwpck_require__, 7931))).runToCmakePath }),
});
const toNativePath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'to-native-path',
    summary: "Write a path with the system's own slashes.",
    details: `Doubled slashes are dropped, but the two that start a network path stay. Outside Windows, a space gets a
backslash before it, as a shell needs it in a word without quotes.`,
    options,
    outputs,
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'path' }] }],
    example: { path: 'out/bin/app' },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 7931).then(__nccwpck_require__.bind(__nccwpck_require__, 7931))).runToNativePath }),
});


/***/ }),

/***/ 4267:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ realPath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const realPath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'real-path',
    summary: 'Get the absolute path of a file, with all symbolic links resolved.',
    details: 'Links are resolved before `..` is. A path that does not exist gives a warning, and is only made absolute.',
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Path to resolve.' }),
        baseDirectory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'Where a relative `path` starts, instead of the working directory.' }),
        expandTilde: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Read a leading `~` as the home directory: `HOME`, or on Windows first `USERPROFILE`.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The resolved path, with `/` on every system.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'path' }] }],
    example: { path: 'latest' },
    load: () => __nccwpck_require__.e(/* import() */ 8184).then(__nccwpck_require__.bind(__nccwpck_require__, 8184)),
});


/***/ }),

/***/ 5787:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ relativePath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const relativePath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'relative-path',
    summary: 'Get the path that leads from a directory to a file.',
    details: `Only the text counts: nothing has to exist, and links are not resolved. Equal paths give an empty value, an
ancestor ends in a slash (\`../../\`), and a path on another drive or share comes back in full. Letter case is ignored on
Windows and macOS. In a script, both paths have to be absolute.`,
    options: {
        directory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Directory to start from.' }),
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Path to arrive at.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The relative path, with `/` on every system.') },
    positionals: ['directory', 'path'],
    script: [{ signature: [{ into: 'path' }, 'directory', 'path'] }],
    example: { directory: 'out', path: 'src/main.c' },
    load: () => __nccwpck_require__.e(/* import() */ 2072).then(__nccwpck_require__.bind(__nccwpck_require__, 2072)),
});


/***/ }),

/***/ 4627:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ permissions),
/* harmony export */   c: () => (/* binding */ parsePermissions)
/* harmony export */ });
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7142);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
// The kind of option that gives a file's mode.



const BITS = new Map([
    ['OWNER_READ', 0o400],
    ['OWNER_WRITE', 0o200],
    ['OWNER_EXECUTE', 0o100],
    ['GROUP_READ', 0o040],
    ['GROUP_WRITE', 0o020],
    ['GROUP_EXECUTE', 0o010],
    ['WORLD_READ', 0o004],
    ['WORLD_WRITE', 0o002],
    ['WORLD_EXECUTE', 0o001],
    ['SETUID', 0o4000],
    ['SETGID', 0o2000],
]);
const NAMES = [...BITS.keys()];
const OCTAL = /^(?:0o?)?([0-7]{3,4})$/i;
function wordBits(word, dialect) {
    const [, digits] = dialect === 'plain' ? (OCTAL.exec(word) ?? []) : [];
    if (digits !== undefined)
        return parseInt(digits, 8);
    const name = dialect === 'plain' ? NAMES.find((known) => (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(known) === (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(word)) : word;
    const bits = BITS.get(name ?? '');
    if (bits !== undefined)
        return bits;
    const isOctalInScript = dialect === 'cmake' && OCTAL.test(word);
    const known = `The names are ${NAMES.join(', ')}.`;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({
        item: word,
        hint: isOctalInScript ? `A script takes no octal. ${known}` : (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(word, NAMES, known),
    });
}
/** A number is a mode, as in `node:fs`. One above 0o777 is far more likely 755 written without `0o`. */
function numberBits(mode) {
    if (Number.isInteger(mode) && mode >= 0 && mode <= 0o777)
        return mode;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ hint: 'Write it as 0o755 or "755". A mode with special bits has to be text.' });
}
/** The mode that permission words add up to, or undefined for no words. Throws BadValue. */
function parsePermissions(input, dialect) {
    if (typeof input === 'number')
        return numberBits(input);
    const items = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseItems */ .mo)(input, _core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4);
    const words = dialect === 'plain' ? items.flatMap((item) => item.split(/[\s,;]+/)).filter(Boolean) : items;
    if (words.length === 0)
        return undefined;
    // Adding up two whole modes would grant more than either does.
    if (dialect === 'plain' && words.filter((word) => OCTAL.test(word)).length > 1) {
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ item: words.join(' '), hint: 'Give one octal mode.' });
    }
    return words.reduce((mode, word) => mode | wordBits(word, dialect), 0);
}
/** Its value is a mode, or undefined if it is not given. */
function permissions(settings) {
    return {
        shape: 'list',
        form: 'names such as `OWNER_READ`, or outside scripts an octal mode such as `755`',
        parse: parsePermissions,
        ...settings,
    };
}


/***/ }),

/***/ 3921:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ sha3_512),
/* harmony export */   C2: () => (/* binding */ sha3_256),
/* harmony export */   CE: () => (/* binding */ sha3_384),
/* harmony export */   Fx: () => (/* binding */ md5),
/* harmony export */   L1: () => (/* binding */ sha3_224),
/* harmony export */   ZT: () => (/* binding */ sha224),
/* harmony export */   Zf: () => (/* binding */ sha512),
/* harmony export */   e8: () => (/* binding */ sha1),
/* harmony export */   qt: () => (/* binding */ sha384),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   tW: () => (/* binding */ hash)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5840);




const file = { path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'File to hash.' }) };
const outputs = {
    hash: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('The digest in lower-case hexadecimal.'),
    integrity: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('The digest as a Subresource Integrity string, such as `sha256-...`.'),
};
const hash = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
    name: 'hash',
    summary: 'Compute the digest of a file.',
    options: { ...file, algorithm: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, { default: 'SHA256', help: 'Hash function.' }) },
    outputs,
    positionals: ['path'],
    script: _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((algorithm) => ({
        name: algorithm,
        signature: ['path', { into: 'hash' }],
        keywords: [],
        defaults: { algorithm },
    })),
    example: { path: 'README.md', algorithm: 'sha512' },
    load: () => __nccwpck_require__.e(/* import() */ 8318).then(__nccwpck_require__.bind(__nccwpck_require__, 8318)),
});
function hashWith(algorithm) {
    return (0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCommand */ .NB)({
        name: (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .lowerCaseName */ .NC)(algorithm),
        summary: `Compute the ${algorithm} digest of a file.`,
        shorthandFor: hash.name,
        options: file,
        outputs,
        positionals: ['path'],
        script: [],
        example: { path: 'README.md' },
        load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 8318).then(__nccwpck_require__.bind(__nccwpck_require__, 8318))).runWith(algorithm) }),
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

/***/ 4061:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const read = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'read',
    summary: 'Read a file, or a part of it, as text or as hexadecimal digits.',
    details: [
        'In text, CRLF becomes LF and a CR at the end of the file is dropped. At most 256 MiB are read, or 128 MiB with `hex`.',
        'Outside scripts the text is decoded: a byte order mark is obeyed and dropped, a UTF-8 character that `offset` or ' +
            '`limit` cuts is left out, and bytes that are not valid are an error. A script gets the bytes as they are, ' +
            'unless the call has `ENCODING`.',
    ].join('\n\n'),
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to read.' }),
        offset: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({ default: 0, help: 'How many bytes of the file to skip.' }),
        limit: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
            min: -1,
            help: 'Most bytes to read; all if not set or -1. Text is counted as UTF-8, without the CRs that are dropped.',
        }),
        hex: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Give each byte as two lower-case hexadecimal digits.' }),
        encoding: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            help: 'Encoding of a file with no byte order mark, such as `utf-16le` or `windows-1252`; UTF-8 if not set.',
        }),
    },
    outputs: { content: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.content('What was read.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'content' }] }],
    example: { path: 'README.md', limit: 200 },
    load: () => __nccwpck_require__.e(/* import() */ 362).then(__nccwpck_require__.bind(__nccwpck_require__, 362)),
});


/***/ }),

/***/ 6129:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ strings)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



const strings = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'strings',
    summary: 'List the lines of a text file, or the text in a binary one.',
    details: [
        'A string ends at a newline or at a byte that is not text. Empty lines count, and carriage returns are ignored. ' +
            'Lengths are in bytes of UTF-8. The file may have any size; the result is limited to 256 MiB and ten million strings.',
        "`regex` is in CMake's dialect: `^ $ . [ ] [^ ] * + ? | ( )`, with `\\` to make the next character literal. It " +
            'matches bytes and has no `\\d`, `\\w` or `{n}`. In a script, the last match sets `CMAKE_MATCH_<n>` and ' +
            '`CMAKE_MATCH_COUNT`.',
        'Outside scripts all valid characters are text, and a byte order mark decides the encoding. In a script only ' +
            'ASCII is, unless the file has the mark of UTF-8 or the call has `ENCODING UTF-8`.',
    ].join('\n\n'),
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to read.' }),
        regex: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ help: 'Keep only the strings in which this regular expression finds a match.' }),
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
    outputs: {
        strings: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('The strings, in the order of the file.'),
        count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('How many there are.'),
        matches: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('The last match of `regex`, then each of its groups. Empty if nothing matched.'),
    },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'strings' }], hook: () => __nccwpck_require__.e(/* import() */ 3465).then(__nccwpck_require__.bind(__nccwpck_require__, 3465)) }],
    example: { path: 'src/main.c', regex: '^#include [<"](.*)[>"]' },
    load: () => __nccwpck_require__.e(/* import() */ 4695).then(__nccwpck_require__.bind(__nccwpck_require__, 4695)),
});


/***/ }),

/***/ 9311:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ timestamp)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);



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
        format: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ help: 'How to write the time; `%Y-%m-%dT%H:%M:%S` if not set, with `Z` added for `utc`.' }),
        utc: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Give the time in UTC instead of local time.' }),
    },
    outputs: { timestamp: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The time, or empty if the file does not exist.') },
    positionals: ['path', 'format'],
    script: [
        { signature: ['path', { into: 'timestamp' }, { optional: 'format' }], hook: () => __nccwpck_require__.e(/* import() */ 8643).then(__nccwpck_require__.bind(__nccwpck_require__, 8643)) },
    ],
    example: { path: 'out/app', format: '%Y-%m-%d', utc: true },
    load: () => __nccwpck_require__.e(/* import() */ 3708).then(__nccwpck_require__.bind(__nccwpck_require__, 3708)),
});


/***/ }),

/***/ 4911:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ FAMILIES),
/* harmony export */   L: () => (/* binding */ COMMANDS)
/* harmony export */ });
/* harmony import */ var _archiving_archive_create_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8911);
/* harmony import */ var _archiving_archive_extract_command_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1940);
/* harmony import */ var _binaries_get_runtime_dependencies_command_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6787);
/* harmony import */ var _filesystem_chmod_command_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9325);
/* harmony import */ var _filesystem_copy_file_command_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(810);
/* harmony import */ var _filesystem_copy_command_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(345);
/* harmony import */ var _filesystem_create_link_command_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7671);
/* harmony import */ var _filesystem_glob_command_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(4302);
/* harmony import */ var _filesystem_make_directory_command_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2688);
/* harmony import */ var _filesystem_read_symlink_command_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(686);
/* harmony import */ var _filesystem_remove_command_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(7008);
/* harmony import */ var _filesystem_rename_command_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(4462);
/* harmony import */ var _filesystem_size_command_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(4213);
/* harmony import */ var _keys_cache_key_command_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(3307);
/* harmony import */ var _keys_checksums_command_js__WEBPACK_IMPORTED_MODULE_14__ = __nccwpck_require__(2143);
/* harmony import */ var _locking_lock_command_js__WEBPACK_IMPORTED_MODULE_15__ = __nccwpck_require__(8985);
/* harmony import */ var _paths_convert_path_command_js__WEBPACK_IMPORTED_MODULE_16__ = __nccwpck_require__(348);
/* harmony import */ var _paths_real_path_command_js__WEBPACK_IMPORTED_MODULE_17__ = __nccwpck_require__(4267);
/* harmony import */ var _paths_relative_path_command_js__WEBPACK_IMPORTED_MODULE_18__ = __nccwpck_require__(5787);
/* harmony import */ var _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__ = __nccwpck_require__(3921);
/* harmony import */ var _reading_read_command_js__WEBPACK_IMPORTED_MODULE_20__ = __nccwpck_require__(4061);
/* harmony import */ var _reading_strings_command_js__WEBPACK_IMPORTED_MODULE_21__ = __nccwpck_require__(6129);
/* harmony import */ var _reading_timestamp_command_js__WEBPACK_IMPORTED_MODULE_22__ = __nccwpck_require__(9311);
/* harmony import */ var _transfer_download_command_js__WEBPACK_IMPORTED_MODULE_23__ = __nccwpck_require__(1812);
/* harmony import */ var _transfer_upload_command_js__WEBPACK_IMPORTED_MODULE_24__ = __nccwpck_require__(8961);
/* harmony import */ var _writing_configure_command_js__WEBPACK_IMPORTED_MODULE_25__ = __nccwpck_require__(5595);
/* harmony import */ var _writing_generate_command_js__WEBPACK_IMPORTED_MODULE_26__ = __nccwpck_require__(3870);
/* harmony import */ var _writing_touch_command_js__WEBPACK_IMPORTED_MODULE_27__ = __nccwpck_require__(3768);
/* harmony import */ var _writing_write_command_js__WEBPACK_IMPORTED_MODULE_28__ = __nccwpck_require__(4884);





























const FAMILIES = {
    archiving: [_archiving_archive_create_command_js__WEBPACK_IMPORTED_MODULE_0__/* .archiveCreate */ .j, _archiving_archive_extract_command_js__WEBPACK_IMPORTED_MODULE_1__/* .archiveExtract */ .I],
    binaries: [_binaries_get_runtime_dependencies_command_js__WEBPACK_IMPORTED_MODULE_2__/* .getRuntimeDependencies */ .s],
    filesystem: [
        _filesystem_chmod_command_js__WEBPACK_IMPORTED_MODULE_3__/* .chmod */ .k,
        _filesystem_chmod_command_js__WEBPACK_IMPORTED_MODULE_3__/* .chmodRecurse */ .l,
        _filesystem_copy_file_command_js__WEBPACK_IMPORTED_MODULE_4__/* .copyFile */ .m,
        _filesystem_copy_command_js__WEBPACK_IMPORTED_MODULE_5__/* .copy */ .C,
        _filesystem_copy_command_js__WEBPACK_IMPORTED_MODULE_5__/* .install */ .a,
        _filesystem_create_link_command_js__WEBPACK_IMPORTED_MODULE_6__/* .createLink */ .d,
        _filesystem_glob_command_js__WEBPACK_IMPORTED_MODULE_7__/* .glob */ .T,
        _filesystem_glob_command_js__WEBPACK_IMPORTED_MODULE_7__/* .globRecurse */ .e,
        _filesystem_make_directory_command_js__WEBPACK_IMPORTED_MODULE_8__/* .makeDirectory */ .O,
        _filesystem_read_symlink_command_js__WEBPACK_IMPORTED_MODULE_9__/* .readSymlink */ .A,
        _filesystem_remove_command_js__WEBPACK_IMPORTED_MODULE_10__/* .remove */ .T,
        _filesystem_remove_command_js__WEBPACK_IMPORTED_MODULE_10__/* .removeRecurse */ .Q,
        _filesystem_rename_command_js__WEBPACK_IMPORTED_MODULE_11__/* .rename */ .$,
        _filesystem_size_command_js__WEBPACK_IMPORTED_MODULE_12__/* .size */ .E,
    ],
    keys: [_keys_cache_key_command_js__WEBPACK_IMPORTED_MODULE_13__/* .cacheKey */ .k, _keys_checksums_command_js__WEBPACK_IMPORTED_MODULE_14__/* .checksumsCreate */ .t, _keys_checksums_command_js__WEBPACK_IMPORTED_MODULE_14__/* .checksumsVerify */ .W],
    locking: [_locking_lock_command_js__WEBPACK_IMPORTED_MODULE_15__/* .lock */ .s],
    paths: [_paths_convert_path_command_js__WEBPACK_IMPORTED_MODULE_16__/* .toCmakePath */ .G, _paths_convert_path_command_js__WEBPACK_IMPORTED_MODULE_16__/* .toNativePath */ .g, _paths_real_path_command_js__WEBPACK_IMPORTED_MODULE_17__/* .realPath */ .Y, _paths_relative_path_command_js__WEBPACK_IMPORTED_MODULE_18__/* .relativePath */ .i],
    reading: [
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .hash */ .tW,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .md5 */ .Fx,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha1 */ .e8,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha224 */ .ZT,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha256 */ .sc,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha384 */ .qt,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha3_224 */ .L1,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha3_256 */ .C2,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha3_384 */ .CE,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha3_512 */ .$Z,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__/* .sha512 */ .Zf,
        _reading_read_command_js__WEBPACK_IMPORTED_MODULE_20__/* .read */ .L,
        _reading_strings_command_js__WEBPACK_IMPORTED_MODULE_21__/* .strings */ .P,
        _reading_timestamp_command_js__WEBPACK_IMPORTED_MODULE_22__/* .timestamp */ .v,
    ],
    transfer: [_transfer_download_command_js__WEBPACK_IMPORTED_MODULE_23__/* .download */ .R, _transfer_upload_command_js__WEBPACK_IMPORTED_MODULE_24__/* .upload */ .S],
    writing: [_writing_configure_command_js__WEBPACK_IMPORTED_MODULE_25__/* .configure */ .j, _writing_generate_command_js__WEBPACK_IMPORTED_MODULE_26__/* .generate */ .c, _writing_touch_command_js__WEBPACK_IMPORTED_MODULE_27__/* .touch */ ._, _writing_touch_command_js__WEBPACK_IMPORTED_MODULE_27__/* .touchNocreate */ .N, _writing_write_command_js__WEBPACK_IMPORTED_MODULE_28__/* .append */ .B, _writing_write_command_js__WEBPACK_IMPORTED_MODULE_28__/* .write */ .M],
};
const COMMANDS = Object.values(FAMILIES).flat();


/***/ }),

/***/ 1812:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ download)
/* harmony export */ });
/* harmony import */ var _checksums_pin_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1412);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6478);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2699);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6383);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5840);
/* harmony import */ var _net_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9165);
/* harmony import */ var _transfer_options_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2063);









const digest = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a digest as `SHA256=HEX`, `sha256:HEX`, `sha256-BASE64` (SRI) or bare HEX',
    parse(input, dialect) {
        const written = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .parseText */ .r4)(input);
        const pin = (0,_checksums_pin_js__WEBPACK_IMPORTED_MODULE_0__/* .parsePin */ .N3)(written);
        if (pin && (dialect === 'plain' || written.startsWith(`${pin.algorithm}=`)))
            return pin;
        if (pin)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_4__/* .BadValue */ .F({ hint: `In a script, write ${(0,_checksums_pin_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPin */ .fH)(pin)}.` });
        const [algorithm, value] = (0,_checksums_pin_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPin */ .AU)(written.trim());
        const hint = algorithm
            ? `${algorithm} has ${_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .DIGEST_BYTES */ .x4[algorithm] * 2} hexadecimal digits, and this value has ${value.length} characters.`
            : `The algorithms are ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .joinWords */ .yZ)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .ALGORITHMS */ .TM, 'and')}. A bare SHA256 has 64 digits.`;
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_4__/* .BadValue */ .F({ hint });
    },
});
const md5Digest = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .optionKind */ .Kn)({
    shape: 'single',
    form: '32 hexadecimal digits',
    parse(input) {
        const pin = (0,_checksums_pin_js__WEBPACK_IMPORTED_MODULE_0__/* .pinOf */ .nZ)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .parseText */ .r4)(input).trim(), 'MD5');
        if (!pin)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_4__/* .BadValue */ .F();
        return pin;
    },
});
const options = {
    url: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)({
        required: true,
        keyword: 'MIRRORS',
        secrets: _net_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .urlSecrets */ .Fn,
        help: 'An https, http, ftp or file URL. Several are mirrors, which are tried in order.',
    }),
    path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .path */ .Ae)({ help: 'File to save. Missing parents are created. Without it, the download is not kept.' }),
    expectedHash: digest({ help: 'What the file has to hash to.' }),
    expectedMd5: md5Digest({ help: 'The MD5 digest that the file has to have.' }),
    checksumFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .path */ .Ae)({
        secrets: (list) => (list.includes('://') ? (0,_net_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .urlSecrets */ .Fn)(list) : []),
        help: "URL or path of a checksum list, in which the digest is looked up by the file's name.",
    }),
    extractTo: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .path */ .Ae)({ help: 'Directory to unpack the download into. `path` may then be left out.' }),
    stripComponents: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .integer */ .nd)({ help: 'How many leading folders to drop from the names that are unpacked.' }),
    addToPath: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .pathList */ .CN)({ help: 'Directories, relative to `extract-to`, to put on the PATH of later steps.' }),
    cache: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .flag */ .Jt)({ help: "Keep a pinned download across runs, in GitHub's cache service." }),
    cacheDir: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .path */ .Ae)({ help: "Directory of the tool cache; the runner's if not set. Elsewhere there is none without it." }),
    rangeStart: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .integer */ .nd)({ help: 'Offset of the first byte to download.' }),
    rangeEnd: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .integer */ .nd)({ help: 'Offset of the last byte to download.' }),
    ..._transfer_options_js__WEBPACK_IMPORTED_MODULE_8__/* .transferOptions */ .Uh,
};
// Object.keys forgets the type of the keys.
const OPTION_NAMES = Object.keys(options);
const download = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_2__/* .defineCommand */ .NB)({
    name: 'download',
    summary: 'Download a file, verify it, and unpack it if asked.',
    details: `The file is hashed as it arrives, and replaces the one at \`path\` only when it is complete and verified. A failure
leaves the old file as it was.

A download is pinned by \`expected-hash\`, \`expected-md5\` or \`checksum-file\`. A pinned file is taken from the first
place that has it: \`path\`, the tool cache, the cache service (with \`cache\`), the network. Whatever the place, it is
verified. [Transfers](../transfers.md) explains caches, retries, credentials, proxies and checksum lists.`,
    options,
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.text('Absolute path of the file, if it was saved.')),
        hash: _core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.text('Digest of the file in hexadecimal digits: by the algorithm of the pin, or else SHA256.'),
        size: _core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.integer('Size in bytes.'),
        source: _core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.text('Where the file came from: `existing`, `tool-cache`, `cache` or `network`.'),
        cacheHit: _core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.boolean('Whether the file was found without downloading it.'),
        destination: _core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .output */ .C.text('Absolute path of `extract-to`, if that is set.')),
        ..._transfer_options_js__WEBPACK_IMPORTED_MODULE_8__/* .transferOutputs */ .Y3,
    },
    positionals: ['url', 'path'],
    script: [
        {
            ..._transfer_options_js__WEBPACK_IMPORTED_MODULE_8__/* .transferScript */ .$x,
            signature: ['url', { optional: 'path' }],
            synopsis: `file(DOWNLOAD <url> [<path>] [MIRRORS <url>...] [EXPECTED_HASH <algorithm>=<digest>] [<option>...]
     [STATUS <variable>] [LOG <variable>] [HASH <variable>] [SIZE <variable>] [SOURCE <variable>]
     [CACHE_HIT <variable>])`,
            // The URLs after MIRRORS follow the first one.
            keywords: OPTION_NAMES.filter((name) => name !== 'path'),
            variables: { ..._transfer_options_js__WEBPACK_IMPORTED_MODULE_8__/* .transferScript */ .$x.variables, HASH: 'hash', SIZE: 'size', SOURCE: 'source', CACHE_HIT: 'cacheHit' },
        },
    ],
    example: {
        url: 'https://example.com/tool-1.2.tar.gz',
        expectedHash: 'SHA256=9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08',
        extractTo: 'tools',
        stripComponents: 1,
        addToPath: 'bin',
    },
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(1152), __nccwpck_require__.e(8001)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8001)),
});


/***/ }),

/***/ 2063:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ transferScript),
/* harmony export */   Uh: () => (/* binding */ transferOptions),
/* harmony export */   Y3: () => (/* binding */ transferOutputs)
/* harmony export */ });
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);
/* harmony import */ var _net_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9165);
// The options and outputs that download and upload share.




const TLS_VERSIONS = ['1.0', '1.1', '1.2', '1.3'];
const tlsVersion = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionKind */ .Kn)({
    shape: 'single',
    form: '1.0, 1.1, 1.2 or 1.3',
    // YAML turns an unquoted 1.0 into 1.
    parse: (input, dialect) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)(TLS_VERSIONS, input === '1' && dialect === 'plain' ? '1.0' : input, dialect),
});
/** As in curl, `Name:` leaves a header out and `Name;` sends it empty. */
const headerList = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .listKind */ .S9)('headers of the form `Name: value`', (item) => {
    const line = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(item);
    if (/[^\t\x20-\x7e\x80-\uffff]/.test(line)) {
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ hint: 'A header cannot hold a line break or another control character.' });
    }
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)(?::(.*)|;\s*)$/s.exec(line) ?? [];
    if (name === undefined)
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F();
    return { name, value: value === undefined ? '' : value.trim() || undefined };
});
const transferOptions = {
    retries: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
        default: 3,
        max: 100,
        help: 'How often a URL is tried again after a broken connection, a stall, or HTTP 408, 429 or 5xx. In scripts, 0 unless set.',
    }),
    timeout: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA)({ help: 'Limit for the whole transfer, with all retries and mirrors. None if not set or 0.' }),
    inactivityTimeout: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA)({
        default: 60,
        help: 'End a try when no data has moved for this long. 0 waits for ever.',
    }),
    showProgress: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Show progress even if the transfer is short. A long one always shows it.' }),
    userpwd: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ secrets: _net_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .loginSecrets */ .H8, help: '`USER:PASSWORD`. It goes only to the origin of the first URL.' }),
    httpheader: headerList({
        repeated: true,
        secrets: _net_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .headerSecrets */ .n3,
        help: 'Sent only to the origin of the first URL.',
    }),
    netrc: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['IGNORED', 'OPTIONAL', 'REQUIRED'], {
        default: 'IGNORED',
        variable: 'CMAKE_NETRC',
        help: 'Whether logins are looked up in netrc. With REQUIRED the file must exist, and a login in the URL is not used.',
    }),
    netrcFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ variable: 'CMAKE_NETRC_FILE', help: 'The netrc file; `~/.netrc` if not set.' }),
    tlsVerify: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM)({
        default: true,
        variable: 'CMAKE_TLS_VERIFY',
        environment: 'CMAKE_TLS_VERIFY',
        help: "Verify the server's certificate.",
    }),
    tlsVersion: tlsVersion({
        default: '1.2',
        variable: 'CMAKE_TLS_VERSION',
        environment: 'CMAKE_TLS_VERSION',
        help: 'The oldest TLS version to accept.',
    }),
    tlsCainfo: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
        variable: 'CMAKE_TLS_CAINFO',
        help: 'File of the certificate authorities to trust, instead of the default ones.',
    }),
};
const transferOutputs = {
    status: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer("0, or curl's number for the failure, such as 22 for an HTTP error and 28 for a timeout."),
    log: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The requests and responses, without secrets.'),
};
const transferScript = {
    variables: { STATUS: 'status', LOG: 'log' },
    catches: 'STATUS',
    defaults: { retries: 0 },
    hook: () => __nccwpck_require__.e(/* import() */ 8195).then(__nccwpck_require__.bind(__nccwpck_require__, 8195)),
};


/***/ }),

/***/ 8961:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ upload)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _net_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9165);
/* harmony import */ var _transfer_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2063);




const upload = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'upload',
    summary: 'Upload a file.',
    details: `Over HTTP the file is the body of a PUT, and the server's reply ends \`log\`. A retry sends the whole file again.
[Transfers](../transfers.md) explains retries, credentials and proxies.`,
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to send.' }),
        url: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            required: true,
            secrets: _net_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .urlSecrets */ .Fn,
            help: 'An https, http, ftp or file URL, with the name to store.',
        }),
        ..._transfer_options_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOptions */ .Uh,
        // Servers often check or move a large file before they reply.
        inactivityTimeout: { ..._transfer_options_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOptions */ .Uh.inactivityTimeout, default: 300 },
    },
    outputs: _transfer_options_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOutputs */ .Y3,
    positionals: ['path', 'url'],
    script: [{ ..._transfer_options_js__WEBPACK_IMPORTED_MODULE_3__/* .transferScript */ .$x, signature: ['path', 'url'] }],
    example: { path: 'app.tar.gz', url: 'https://example.com/releases/app.tar.gz' },
    load: () => Promise.all(/* import() */[__nccwpck_require__.e(1152), __nccwpck_require__.e(3256)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3256)),
});


/***/ }),

/***/ 5595:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ configure)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5840);
/* harmony import */ var _template_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7435);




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
        ..._template_options_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPLATE_OPTIONS */ .k,
        variables: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pairs */ .AS)({ help: "Values as `NAME=VALUE` or a JSON object. In a script they add to the script's own." }),
        atOnly: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ keyword: '@ONLY', help: 'Replace only `@NAME@`, which suits shell scripts.' }),
        escapeQuotes: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Put a backslash before each `"` in a value.' }),
        newlineStyle: _template_options_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE_STYLE */ .j,
    },
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('Absolute path of the file.'),
        changed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.boolean('Whether the file was created or its content changed.'),
    },
    positionals: ['output', 'content'],
    script: [{ signature: [] }],
    example: { input: 'src/version.h.in', output: 'out/version.h', variables: ['VERSION=1.2.0'] },
    load: () => __nccwpck_require__.e(/* import() */ 1524).then(__nccwpck_require__.bind(__nccwpck_require__, 1524)),
});


/***/ }),

/***/ 3870:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ generate)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_list_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7310);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5840);
/* harmony import */ var _permissions_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4627);
/* harmony import */ var _template_options_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7435);







const PROPERTIES = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .pairs */ .AS)({ help: '' });
function asObject(value) {
    if (typeof value === 'object' && value !== null && !Array.isArray(value))
        return value;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F();
}
const targetTable = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a JSON object of targets, each an object of properties',
    parse(input, dialect) {
        const entries = Object.entries(asObject(typeof input === 'string' ? (0,_core_list_text_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(input) : input));
        return new Map(entries.map(([name, properties]) => [name, PROPERTIES.parse(asObject(properties), dialect)]));
    },
});
const generate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'generate',
    summary: 'Write a file for each configuration from a template with generator expressions.',
    details: [
        '[Generator expressions](../generator-expressions.md) such as `$<CONFIG>` are evaluated in the template, in ' +
            '`output` and in `condition`. Configurations may share a file only if they give it the same content. Nothing is ' +
            'written unless all of them can be evaluated, and a file whose content is unchanged keeps its time.',
        'A file made from `input` ends in a newline and gets the mode of `input`.',
        'In a script the call is carried out when the script has ended without an error, and no two calls may name the ' +
            'same file. Without `CONFIGURATIONS` it uses `CMAKE_CONFIGURATION_TYPES`, or else `CMAKE_BUILD_TYPE`.',
    ].join('\n\n'),
    options: {
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({ required: true, help: 'File to write. Missing parents are created.' }),
        ..._template_options_js__WEBPACK_IMPORTED_MODULE_6__/* .TEMPLATE_OPTIONS */ .k,
        condition: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)({ help: 'An expression that gives 1 for the configurations to write, and 0 for the others.' }),
        configurations: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({ help: 'Names such as `Debug` and `Release`; one with an empty name if not set.' }),
        targets: targetTable({ help: 'Properties for `$<TARGET_PROPERTY>`, such as `{"app": {"VERSION": "1.2"}}`.' }),
        target: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)({ help: 'The one of `targets` that `$<TARGET_PROPERTY:property>` refers to.' }),
        noSourcePermissions: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({ help: 'Give the file the mode 644.' }),
        useSourcePermissions: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({ help: 'Give the file the mode of `input`, which is the default.' }),
        filePermissions: (0,_permissions_js__WEBPACK_IMPORTED_MODULE_5__/* .permissions */ .P)({ help: 'Give the file this mode.' }),
        newlineStyle: _template_options_js__WEBPACK_IMPORTED_MODULE_6__/* .NEWLINE_STYLE */ .j,
    },
    outputs: {
        paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.list('Absolute paths of the files, in the order of the configurations.'),
        changed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .output */ .C.boolean('Whether any file was created or its content changed.'),
    },
    positionals: ['output', 'content'],
    script: [{ signature: [], hook: () => Promise.all(/* import() */[__nccwpck_require__.e(3509), __nccwpck_require__.e(2452)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2452)) }],
    example: {
        output: 'out/$<LOWER_CASE:$<CONFIG>>.flags',
        content: '$<IF:$<CONFIG:Debug>,-O0 -g,-O2>',
        configurations: ['Debug', 'Release'],
    },
    load: () => __nccwpck_require__.e(/* import() */ 3509).then(__nccwpck_require__.bind(__nccwpck_require__, 3509)),
});


/***/ }),

/***/ 7435:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ NEWLINE_STYLE),
/* harmony export */   k: () => (/* binding */ TEMPLATE_OPTIONS)
/* harmony export */ });
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
// The options that `configure` and `generate` share.

const TEMPLATE_OPTIONS = {
    content: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ verbatim: true, help: 'The template as text. It is never trimmed.' }),
    input: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .path */ .Ae)({ help: 'File that holds the template, instead of `content`; at most 32 MiB.' }),
};
const NEWLINE_STYLE = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(['UNIX', 'LF', 'DOS', 'WIN32', 'CRLF'], {
    help: 'End every line, the last one too, with LF (UNIX) or CRLF (DOS, WIN32). If not set, CRLF becomes LF on every system.',
});


/***/ }),

/***/ 3768:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ touchNocreate),
/* harmony export */   _: () => (/* binding */ touch)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);


const options = { paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'Files or directories to touch.' }) };
const touch = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'touch',
    summary: 'Set the times of files to now, and create those that are missing.',
    details: 'Content never changes. Symbolic links are followed, and missing parents are an error.',
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['out/.nojekyll'] },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 7559).then(__nccwpck_require__.bind(__nccwpck_require__, 7559))).runTouch }),
});
const touchNocreate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'touch-nocreate',
    summary: 'Set the times of files to now, and pass over those that are missing.',
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['src/main.c'] },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 7559).then(__nccwpck_require__.bind(__nccwpck_require__, 7559))).runTouchNocreate }),
});


/***/ }),

/***/ 4884:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ append),
/* harmony export */   M: () => (/* binding */ write)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5840);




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
            hook: () => __nccwpck_require__.e(/* import() */ 9856).then(__nccwpck_require__.bind(__nccwpck_require__, 9856)),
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
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 7245).then(__nccwpck_require__.bind(__nccwpck_require__, 7245))).runWrite }),
});
const append = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'append',
    summary: 'Add text or bytes to the end of a file.',
    options,
    outputs,
    positionals: ['path', 'content'],
    script: forms('APPEND'),
    example: { path: 'out/firmware.bin', integer: 465435, width: 4 },
    load: async () => ({ run: (await __nccwpck_require__.e(/* import() */ 7245).then(__nccwpck_require__.bind(__nccwpck_require__, 7245))).runAppend }),
});


/***/ }),

/***/ 6478:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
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


/***/ }),

/***/ 3501:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ textFromBytes),
/* harmony export */   BX: () => (/* binding */ systemPath),
/* harmony export */   CO: () => (/* binding */ sequenceLength),
/* harmony export */   Cb: () => (/* binding */ hasRawBytes),
/* harmony export */   FJ: () => (/* binding */ bytesFromText),
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   n2: () => (/* binding */ sortByBytes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
// CMake's strings are bytes. So that bytes which are not UTF-8 survive in a JavaScript string, each one is held as
// the lone surrogate U+DC00 + byte, which no valid text contains.

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
/** The length of the valid UTF-8 sequence that starts at `index`, or 0. */
function sequenceLength(bytes, index) {
    const lead = bytes[index] ?? 0;
    if (lead < 0x80)
        return 1;
    const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(index, index + length)) ? length : 0;
}
/** Decodes UTF-8 without loss: `bytesFromText` gives the same bytes back. A BOM is kept. */
function textFromBytes(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    const parts = [];
    let start = 0;
    for (let index = 0; index < bytes.length;) {
        const length = sequenceLength(bytes, index);
        if (length === 0) {
            parts.push(bytes.toString('utf8', start, index), String.fromCharCode(ESCAPE_BASE + bytes.readUInt8(index)));
            start = index + 1;
        }
        index += length || 1;
    }
    return parts.join('') + bytes.toString('utf8', start);
}
function hasRawBytes(text) {
    return ESCAPED_BYTE.test(text);
}
function bytesFromText(text) {
    if (!hasRawBytes(text))
        return Buffer.from(text);
    const parts = text.split(ESCAPED_BYTE);
    return Buffer.concat(parts.map((part, index) => (index % 2 === 1 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))));
}
/** A path as `node:fs` needs it: a name that is not UTF-8 has to be passed as bytes. */
function systemPath(path) {
    return hasRawBytes(path) ? bytesFromText(path) : path;
}
const SURROGATE = /[\ud800-\udfff]/;
/** Sorts in place by UTF-8 bytes, the order that is the same on every system and in every locale. */
function sortByBytes(items) {
    // Without surrogates, the order of UTF-16 units is the order of UTF-8 bytes, and the built-in sort is much faster.
    return items.some((item) => SURROGATE.test(item)) ? items.sort(compareBytes) : items.sort();
}
function compareBytes(left, right) {
    if (SURROGATE.test(left) || SURROGATE.test(right))
        return Buffer.compare(bytesFromText(left), bytesFromText(right));
    return left < right ? -1 : Number(left > right);
}


/***/ }),

/***/ 3515:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Te: () => (/* binding */ throwIfAborted),
/* harmony export */   t2: () => (/* binding */ isPauseDue),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1740);

const SLICE_MS = 50;
let sliceStart = Date.now();
function throwIfAborted(signal) {
    if (signal.aborted)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ABORTED', 'cancelled', { cause: signal.reason, fatal: true });
}
/**
 * Synchronous file calls are several times faster than the others, but no signal or timer is heard during them.
 * A loop of them stays cancellable with `if (isPauseDue()) await pause(signal)`.
 */
function isPauseDue() {
    return Date.now() - sliceStart >= SLICE_MS;
}
async function pause(signal) {
    await new Promise((resolve) => setImmediate(resolve));
    sliceStart = Date.now();
    throwIfAborted(signal);
}


/***/ }),

/***/ 2699:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AM: () => (/* binding */ allOptions),
/* harmony export */   Mr: () => (/* binding */ RESULT),
/* harmony export */   NB: () => (/* binding */ defineCommand)
/* harmony export */ });
/* unused harmony exports COMMON_OPTIONS, PATHS_FROM */
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5840);


function defineCommand(descriptor) {
    return descriptor;
}
const COMMON_OPTIONS = {
    workingDirectory: (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .path */ .Ae)({ help: 'Directory that relative paths start at.' }),
    failOnError: (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM)({ default: true, help: 'With false, a failure only sets `result`. Wrong usage still fails.' }),
};
const PATHS_FROM = (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .path */ .Ae)({
    help: 'File that holds more `paths`: one a line, a JSON array, or the `outputs-file` of an earlier step.',
});
const RESULT = _outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .output */ .C.text('`0`, or the error message.');
/** A command's own options, then those that all commands share. */
function allOptions({ options }) {
    return { ...options, ...('paths' in options && { pathsFrom: PATHS_FROM }), ...COMMON_OPTIONS };
}


/***/ }),

/***/ 1740:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fV: () => (/* binding */ FileStepError),
  Wk: () => (/* binding */ formatError),
  j$: () => (/* binding */ formatLocation)
});

;// CONCATENATED MODULE: ./core/error-codes.js
/** Faults in how a command was called. They are never softened by `fail-on-error`, and the CLI exits with 2. */
const USAGE_CODES = {
    UNKNOWN_COMMAND: 'No command has this name.',
    UNKNOWN_OPTION: 'The command does not take this input, option or keyword.',
    MISSING_OPTION: 'A required input is not set.',
    INVALID_OPTION: 'A value is not in the expected form.',
    CONFLICTING_OPTIONS: 'Inputs were given that exclude each other.',
    SCRIPT_SYNTAX: 'A script cannot be parsed.',
    SCRIPT_UNSUPPORTED: 'A script uses a CMake command that filestep does not have, such as `if`.',
};
const FAILURE_CODES = {
    SCRIPT_FAILED: 'A script called `message(FATAL_ERROR)` or `message(SEND_ERROR)`.',
    INVALID_PATTERN: 'A glob pattern or regular expression cannot be compiled.',
    INVALID_TEMPLATE: 'A template holds a malformed variable reference.',
    INVALID_EXPRESSION: 'A generator expression is malformed or not supported.',
    INVALID_TEXT: 'A text file is not valid in its encoding.',
    OUTPUT_CONFLICT: 'One generated file was given different contents.',
    OUTPUT_TOO_LARGE: 'A value does not fit in a step output. Set `outputs-file`.',
    LIMIT_EXCEEDED: 'An input is beyond a stated limit of size, count or depth.',
    NOT_FOUND: 'A file or directory does not exist.',
    NO_MATCH: 'A pattern matched nothing.',
    ALREADY_EXISTS: 'Something is in the way, and replacing it would lose data.',
    IS_DIRECTORY: 'A directory was given where a file is needed.',
    NOT_DIRECTORY: 'A file was given where a directory is needed.',
    NOT_SYMLINK: 'The path is not a symbolic link.',
    PERMISSION_DENIED: 'The system refused access.',
    DISK_FULL: 'The disk or the quota is full.',
    FILE_CHANGED: 'A file changed while it was read.',
    PROTECTED_PATH: 'The operation would destroy the root, home or working directory, or its own source.',
    IO_ERROR: 'Any other failure that the system reported.',
    HASH_MISMATCH: 'Content does not have the expected digest.',
    CHECKSUM_LIST: 'A checksum list is unreadable, lacks the entry, or contradicts itself.',
    INVALID_URL: 'A URL is malformed or has a scheme that is not supported.',
    HTTP_ERROR: 'The server answered with a status of 400 or above.',
    NETWORK_ERROR: 'A connection failed, or ended before the transfer did.',
    TLS_ERROR: 'The certificate is not trusted, or no TLS version could be agreed.',
    REDIRECT_ERROR: 'Redirects loop, or lead from https to a weaker scheme.',
    RANGE_ERROR: 'The server cannot give the requested range.',
    INVALID_NETRC: 'A netrc file is missing or malformed.',
    TIMEOUT: 'A transfer or a lock took longer than allowed.',
    NOT_ARCHIVE: 'The input is in no known archive or compression format.',
    ARCHIVE_DAMAGED: 'An archive is cut short or fails a checksum.',
    ARCHIVE_ENCRYPTED: 'An archive is encrypted.',
    UNSAFE_ENTRY: 'An archive entry would land outside the destination or on another entry.',
    LOCK_FAILED: 'A lock cannot be taken or released.',
    INVALID_BINARY: 'A program or library is cut short or malformed.',
    UNRESOLVED_DEPENDENCY: 'A library that a binary needs was not found.',
    CONFLICTING_DEPENDENCY: 'Two different libraries have the same name.',
    UNSUPPORTED: 'This system or format cannot do what was asked.',
    ABORTED: 'The step was cancelled.',
    INTERNAL: 'A fault in filestep itself. Please report it.',
};

;// CONCATENATED MODULE: ./core/errors.js

/** Every failure that filestep reports. The message names the thing and the cause, the hint the way out. */
class FileStepError extends Error {
    name = 'FileStepError';
    code;
    hint;
    outputs;
    fatal;
    location;
    command;
    constructor(code, message, details = {}) {
        super(message, details.cause === undefined ? undefined : { cause: details.cause });
        this.code = code;
        this.hint = details.hint;
        this.outputs = details.outputs;
        this.fatal = details.fatal;
        this.location = details.location;
        this.command = details.command;
    }
    get isUsage() {
        return this.code in USAGE_CODES;
    }
    /** A copy with more details or another message, and the stack of the original. */
    with(changes) {
        const { hint, cause, outputs, fatal, location, command } = this;
        const message = changes.message ?? this.message;
        const copy = new FileStepError(this.code, message, { hint, cause, outputs, fatal, location, command, ...changes });
        copy.stack = this.stack?.replace(this.message, () => message);
        return copy;
    }
}
function formatLocation({ file, line, column }) {
    return `${file ?? 'script'}:${line}:${column}`;
}
/** The text that a person sees: place, command, cause and code on the first line, the hint on the last. */
function formatError(error) {
    const [first, ...rest] = error.message.split('\n');
    const heading = [error.location && formatLocation(error.location), error.command, `${first} (${error.code})`];
    return [heading.filter(Boolean).join(': '), ...rest, ...(error.hint ? [error.hint] : [])].join('\n');
}


/***/ }),

/***/ 5965:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T0: () => (/* binding */ isRecoverable),
/* harmony export */   g7: () => (/* binding */ execute),
/* harmony export */   rd: () => (/* binding */ failureOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cancellation_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3515);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1740);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6383);
/* harmony import */ var _list_text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7310);
/* harmony import */ var _operation_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9531);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7757);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(6759);









const LIST_FILE_LIMIT = 256 * _format_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
/** Runs an operation. Its outputs include `result`. All that it throws is a FileStepError. */
async function execute({ command, values }, outer) {
    try {
        (0,_cancellation_js__WEBPACK_IMPORTED_MODULE_2__/* .throwIfAborted */ .Te)(outer.signal);
        const start = Date.now();
        const context = {
            ...outer,
            directory: resolveDirectory(outer.directory, values.workingDirectory),
            report: (row) => outer.report({ command: command.name, milliseconds: Date.now() - start, ...row }),
        };
        const options = { ...values, ...readPathsFrom({ command, values }, context) };
        // `run` is declared with the types of the same descriptor that has checked these values.
        const run = (await command.load()).run;
        return { result: '0', ...(await run(options, context)) };
    }
    catch (thrown) {
        const failure = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .toFileStepError */ .Gl)(thrown);
        const error = failure.location ? failure : failure.with({ command: command.name });
        // However an interrupted call failed, the cause is the cancellation.
        if (error.code !== 'ABORTED')
            (0,_cancellation_js__WEBPACK_IMPORTED_MODULE_2__/* .throwIfAborted */ .Te)(outer.signal);
        if (values.failOnError !== false || !isRecoverable(error))
            throw error;
        outer.log.warning((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .formatError */ .Wk)(error));
        return failureOutputs(error, outer);
    }
}
function isRecoverable(error) {
    return !error.isUsage && error.code !== 'ABORTED';
}
function failureOutputs(error, { redact }) {
    return { result: redact((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .formatError */ .Wk)(error)), ...error.outputs };
}
/** Applies `working-directory`, which must exist. */
function resolveDirectory(base, given) {
    if (typeof given !== 'string')
        return base;
    const directory = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(base, given);
    if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .attempt */ .CD)(`use the working directory "${given}"`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(directory)).isDirectory())
        return directory;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('NOT_DIRECTORY', `the working directory "${given}" is a file`);
}
function readPathsFrom({ command, values: { pathsFrom, paths } }, context) {
    if (typeof pathsFrom !== 'string' || !command.options.paths)
        return {};
    const name = `the list "${pathsFrom}"`;
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readTextFile */ .Gu)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(context.directory, pathsFrom), { name, limit: LIST_FILE_LIMIT });
    const listed = (0,_list_text_js__WEBPACK_IMPORTED_MODULE_5__/* .parseListText */ .J)(text, name).flatMap((item) => typeof item === 'object' && item !== null && 'paths' in item ? item.paths : item);
    return {
        paths: (0,_operation_js__WEBPACK_IMPORTED_MODULE_6__/* .parseOption */ .ZY)(`an item of ${name}`, { ...command.options.paths, required: false }, [paths, listed].flat(), context),
    };
}


/***/ }),

/***/ 6383:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   Xq: () => (/* binding */ formatSize),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   j9: () => (/* binding */ GIB),
/* harmony export */   nH: () => (/* binding */ KIB),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   yZ: () => (/* binding */ joinWords)
/* harmony export */ });
const KIB = 1024;
const MIB = 1024 * KIB;
const GIB = 1024 * MIB;
const UNITS = ['KiB', 'MiB', 'GiB', 'TiB'];
const LONGEST_QUOTE = 200;
/** `1204` as `1,204`. Not through Intl, which takes longer to load than most commands take to run. */
function formatNumber(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
/** `1 file`, `2 files`. */
function countOf(count, singular, plural = `${singular}s`) {
    return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}
function formatSize(bytes) {
    if (bytes < 10 * KIB)
        return countOf(bytes, 'byte');
    const power = Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length);
    return `${Number((bytes / KIB ** power).toFixed(1))} ${UNITS[power - 1]}`;
}
function formatDuration(milliseconds) {
    return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
/** A user's value for an error message: in quotes, on one line, and cut if it is long. */
function quote(value) {
    const shown = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}...` : value;
    return `"${shown.replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}
/** `a, b or c`. */
function joinWords(words, conjunction) {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}


/***/ }),

/***/ 7310:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ parseListText),
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1740);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6759);


function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
function parseListText(text, name) {
    const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJson(text) : undefined;
    if (json !== undefined)
        return Array.isArray(json) ? json : [json];
    if (/^\s*[[{]\s*"/.test(text)) {
        const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
    }
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text)
        .map((line) => line.trim())
        .filter((line) => line !== '');
}


/***/ }),

/***/ 7142:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qv: () => (/* binding */ keywordCase),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   _V: () => (/* binding */ looseName),
/* harmony export */   kW: () => (/* binding */ kebabCase)
/* harmony export */ });
/* unused harmony export nearestName */
/** `expectedHash` as the Action and the CLI spell it: `expected-hash`. */
function kebabCase(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** `expectedHash` or `glob-recurse` as a script spells it: `EXPECTED_HASH`, `GLOB_RECURSE`. */
function keywordCase(name) {
    return kebabCase(name).replaceAll('-', '_').toUpperCase();
}
/** What is left of a name when letter case, `_` and `-` are ignored. */
function looseName(name) {
    return name.toLowerCase().replace(/[-_]/g, '');
}
/** Edits between two words, a swap of neighbours counting as one. */
function editDistance(left, right) {
    let older = [];
    let previous = Array.from({ length: right.length + 1 }, (_, column) => column);
    for (let row = 1; row <= left.length; row += 1) {
        const current = [row];
        for (let column = 1; column <= right.length; column += 1) {
            const swapped = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
            current[column] = Math.min((previous[column] ?? Infinity) + 1, (current[column - 1] ?? Infinity) + 1, (previous[column - 1] ?? Infinity) + Number(left[row - 1] !== right[column - 1]), swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity);
        }
        [older, previous] = [previous, current];
    }
    return previous[right.length] ?? 0;
}
const LONGEST_NAME = 64;
/** The candidate that `name` is most likely a slip or a part of, if any is close. */
function nearestName(name, candidates) {
    const wanted = looseName(name).slice(0, LONGEST_NAME);
    const allowed = Math.max(1, Math.ceil(wanted.length / 3));
    const ranked = candidates
        .map((candidate) => ({ candidate, loose: looseName(candidate) }))
        .map((entry) => ({ ...entry, distance: editDistance(wanted, entry.loose) }))
        .sort((left, right) => left.distance - right.distance);
    const overlaps = (loose) => Math.min(wanted.length, loose.length) >= 3 && (loose.includes(wanted) || wanted.includes(loose));
    return (ranked.find(({ distance }) => distance <= allowed) ?? ranked.find(({ loose }) => overlaps(loose)))?.candidate;
}
/** "Did you mean ...?", or else the fallback. */
function suggest(name, candidates, fallback) {
    const nearest = nearestName(name, candidates);
    return nearest === undefined ? fallback : `Did you mean "${nearest}"?`;
}


/***/ }),

/***/ 9531:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RM: () => (/* binding */ prepareOperation),
/* harmony export */   ZY: () => (/* binding */ parseOption)
/* harmony export */ });
/* unused harmony export unknownOption */
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1740);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6383);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7142);
/* harmony import */ var _option_type_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9046);
// Turns the raw inputs of any front end into a checked operation. Nothing on disk is changed here.





function prepareOperation(command, inputs, spell, context) {
    const options = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .allOptions */ .AM)(command);
    for (const [name, option] of Object.entries(options))
        maskSecrets(option, inputs[name], context);
    try {
        const unknown = Object.keys(inputs).find((name) => inputs[name] !== undefined && !Object.hasOwn(options, name));
        if (unknown !== undefined) {
            const known = Object.entries(options).map(([name, option]) => spell(name, option));
            throw unknownOption(spell(unknown), known);
        }
        const values = Object.entries(options).map(([name, option]) => {
            // Whether there are any paths is known only once that file has been read.
            const relaxed = name === 'paths' && inputs.pathsFrom !== undefined ? { ...option, required: false } : option;
            return [name, parseOption(spell(name, option), relaxed, inputs[name] ?? fallback(option, context), context)];
        });
        return { command, values: Object.fromEntries(values) };
    }
    catch (error) {
        throw error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV ? error.with({ command: command.name }) : error;
    }
}
function unknownOption(written, known) {
    const hint = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(written, known, known.length > 0 ? `It takes ${known.join(', ')}.` : undefined);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('UNKNOWN_OPTION', `unknown option ${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(written)}`, { hint });
}
function maskSecrets({ secrets }, input, { log }) {
    if (!secrets)
        return;
    const items = [input].flat().filter((item) => typeof item === 'string');
    for (const secret of items.flatMap(secrets))
        log.mask(secret);
}
function fallback({ variable, environment }, context) {
    return ((variable && context.variables.get(variable)) || (environment && context.environment[environment]) || undefined);
}
/** Checks one value. `label` is the option's name as the user wrote it. */
function parseOption(label, option, input, { dialect }) {
    const isEmpty = input === undefined || (Array.isArray(input) && input.length === 0);
    // A script cannot tell an empty list from none: an unquoted empty variable vanishes.
    const isAbsent = option.allowEmpty ? input === undefined && dialect === 'plain' : isEmpty;
    if (isAbsent && option.required) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('MISSING_OPTION', `${label} is required: expected ${option.form}`, { hint: option.help });
    }
    if (input === undefined)
        return option.default;
    try {
        return option.parse(input, dialect);
    }
    catch (error) {
        if (!(error instanceof _option_type_js__WEBPACK_IMPORTED_MODULE_3__/* .BadValue */ .F))
            throw error;
        const found = option.secrets ? 'is malformed' : `is ${describe(error.item ?? input)}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `${label} ${found}: expected ${option.form}`, { hint: error.hint });
    }
}
function describe(value) {
    if (typeof value === 'string')
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value);
    if (typeof value === 'number' || typeof value === 'boolean')
        return String(value);
    return Array.isArray(value) ? 'a list' : `of type ${typeof value}`;
}


/***/ }),

/***/ 9046:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ BadValue)
/* harmony export */ });
/** Thrown by a parser. The caller adds the option's name, the value and the expected form. */
class BadValue extends Error {
    hint;
    /** The item of a list that is at fault. */
    item;
    constructor({ hint, item } = {}) {
        super('bad value');
        this.hint = hint;
        this.item = item;
    }
}


/***/ }),

/***/ 3024:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pairs),
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   CN: () => (/* binding */ pathList),
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Kn: () => (/* binding */ optionKind),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   S9: () => (/* binding */ listKind),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   mo: () => (/* binding */ parseItems),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   r4: () => (/* binding */ parseText),
/* harmony export */   zM: () => (/* binding */ boolean)
/* harmony export */ });
/* unused harmony export parseBoolean */
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6383);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7142);
/* harmony import */ var _option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9046);
// The kinds of option that descriptors are written with.



const TRUE_WORD = /^(?:true|yes|on|y|1)$/i;
const FALSE_WORD = /^(?:false|no|off|n|0|ignore|notfound|.*-notfound)$/i;
function parseText(input) {
    if (typeof input !== 'string')
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return input;
}
function parseBoolean(input) {
    if (typeof input === 'boolean')
        return input;
    if (TRUE_WORD.test(parseText(input)))
        return true;
    if (FALSE_WORD.test(parseText(input)))
        return false;
    throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
}
function parsePath(input, dialect) {
    const value = parseText(input);
    if (value.includes('\0') || (value === '' && dialect === 'plain'))
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return value;
}
function parseNumber(input, syntax) {
    const written = typeof input === 'number' ? String(input) : parseText(input);
    if (!syntax.test(written))
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return Number(written);
}
/** Parses each item of a list. One value counts as a list of one. */
function parseItems(input, parseItem) {
    const items = Array.isArray(input) ? input : [input];
    return items.map((item) => {
        try {
            return parseItem(item);
        }
        catch (error) {
            throw error instanceof _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F ? new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: error.hint, item }) : error;
        }
    });
}
function parseChoice(choices, input, dialect) {
    const word = parseText(input);
    const found = choices.find((name) => (dialect === 'cmake' ? name === word : (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(name) === (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(word)));
    if (found === undefined)
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(word, choices) });
    return found;
}
/** Makes a kind of option from a parser. `Input` is what a library caller may pass. */
function optionKind(type) {
    return (settings) => ({
        ...type,
        ...settings,
    });
}
/** Makes a kind of list. A list that is not given is empty; a required one needs an item. */
function listKind(form, parseItem) {
    return (settings) => ({
        shape: 'list',
        form,
        parse: (input, dialect) => parseItems(input, (item) => parseItem(item, dialect)),
        default: [],
        ...settings,
    });
}
const BOOLEAN = { form: 'true or false', parse: parseBoolean };
const text = optionKind({ shape: 'single', form: 'text', parse: parseText });
const path = optionKind({ shape: 'single', form: 'a path', parse: parsePath });
const list = listKind('a list of text', parseText);
const pathList = listKind('a list of paths', parsePath);
const boolean = optionKind({ shape: 'boolean', ...BOOLEAN });
const seconds = optionKind({
    shape: 'single',
    form: 'a number of seconds',
    parse: (input) => parseNumber(input, /^\+?(?:\d+\.?\d*|\.\d+)$/),
});
/** False unless given. */
function flag(settings) {
    return { shape: 'flag', ...BOOLEAN, default: false, ...settings };
}
function integer(settings) {
    const { min = 0, max } = settings;
    const parse = (input) => {
        const value = parseNumber(input, /^[-+]?\d+$/);
        if (value < min || value > (max ?? Number.MAX_SAFE_INTEGER))
            throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
        return value;
    };
    const range = max === undefined ? `, ${min} or more` : ` from ${min} to ${max}`;
    return { shape: 'single', form: `a whole number${range}`, parse, ...settings };
}
/**
 * One of `choices`, which are spelled as CMake spells them. Case, `_` and `-` are ignored outside scripts, and with
 * `lenient`, which is for options that CMake does not have, in scripts too.
 */
function choice(choices, settings) {
    const parse = (input, dialect) => parseChoice(choices, input, settings.lenient ? 'plain' : dialect);
    return { shape: 'single', form: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(choices, 'or'), parse, ...settings };
}
function parsePair(item) {
    if (typeof item === 'object' && item !== null)
        return Object.entries(item).map(([name, value]) => [name, pairValue(value)]);
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(parseText(item)) ?? [];
    if (name === undefined || value === undefined)
        throw new _option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
    return [[name.trim(), value]];
}
/** A JSON array becomes a CMake list. */
function pairValue(value) {
    if (Array.isArray(value))
        return value.map((item) => pairValue(item).replaceAll(';', '\\;')).join(';');
    return typeof value === 'number' || typeof value === 'boolean' ? String(value) : parseText(value);
}
/** Names with values. They may hold secrets, so a malformed one is not quoted. */
function pairs(settings) {
    return {
        shape: 'list',
        form: 'NAME=VALUE pairs',
        parse: (input) => new Map(parseItems(input, parsePair).flat()),
        default: new Map(),
        secrets: () => [],
        ...settings,
    };
}


/***/ }),

/***/ 5840:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ output),
/* harmony export */   j: () => (/* binding */ outputText)
/* harmony export */ });
const output = {
    text: (help) => ({ kind: 'text', help }),
    /** Text that the CLI prints with no newline added. */
    content: (help) => ({ kind: 'content', help }),
    integer: (help) => ({ kind: 'integer', help }),
    boolean: (help) => ({ kind: 'boolean', help }),
    list: (help) => ({ kind: 'list', help }),
    /** Lists by name. */
    table: (help) => ({ kind: 'table', help }),
    incidental: (base) => ({ ...base, incidental: true }),
    /** An output that only some calls set. */
    optional: (base) => base,
};
/** A value as a step output holds it: text as it is, all else as JSON. */
function outputText(value) {
    return typeof value === 'string' ? value : JSON.stringify(value);
}


/***/ }),

/***/ 603:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
const HIDDEN = '***';
// Hiding one or two letters everywhere would garble all text, and give them away by where they are missing.
const SHORTEST_SECRET = 3;
const URL_CREDENTIALS = /(?<=[a-z\d]:\/\/)[^\s/?#]+(?=@)/gi;
/** The secrets of one step, and the means to keep them out of text. */
class Secrets {
    known = [];
    /** Returns the parts that are new. Logs are read line by line, so each line is a secret of its own. */
    add(secret) {
        const lines = new Set(secret.split(/[\r\n]+/).map((line) => line.trim()));
        const fresh = [...lines].filter((line) => line.length >= SHORTEST_SECRET && !this.known.includes(line));
        this.known = [...this.known, ...fresh].sort((left, right) => right.length - left.length);
        return fresh;
    }
    /** Hides the known secrets, and the user and password of any URL. */
    redact(text) {
        return this.known.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text).replace(URL_CREDENTIALS, HIDDEN);
    }
}


/***/ }),

/***/ 7757:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Gl: () => (/* binding */ toFileStepError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   mx: () => (/* binding */ attemptAsync),
/* harmony export */   xU: () => (/* binding */ systemCode)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1740);

const CHECK_ACCESS = 'Check the owner and mode of the path and of the directories above it.';
const FREE_SPACE = 'Free some space, or write to another disk.';
const MEANINGS = {
    ENOENT: ['NOT_FOUND', 'no such file or directory', 'Check the path. A relative one starts at the working directory.'],
    EEXIST: ['ALREADY_EXISTS', 'something of that name is in the way'],
    ENOTEMPTY: ['ALREADY_EXISTS', 'a directory that is not empty is in the way'],
    EISDIR: ['IS_DIRECTORY', 'it is a directory', 'Name a file.'],
    ENOTDIR: ['NOT_DIRECTORY', 'a part of the path is a file, not a directory'],
    EACCES: ['PERMISSION_DENIED', 'permission denied', CHECK_ACCESS],
    EPERM: ['PERMISSION_DENIED', 'the operation is not permitted', CHECK_ACCESS],
    EROFS: ['PERMISSION_DENIED', 'the file system is read-only'],
    ENOSPC: ['DISK_FULL', 'no space left on the disk', FREE_SPACE],
    EDQUOT: ['DISK_FULL', 'the disk quota is used up', FREE_SPACE],
    EFBIG: ['DISK_FULL', 'the file is larger than the system allows', FREE_SPACE],
    ELOOP: ['IO_ERROR', 'symbolic links form a loop'],
    ENAMETOOLONG: ['IO_ERROR', 'the name is too long'],
    EXDEV: ['IO_ERROR', 'the paths are on different file systems'],
    EBUSY: ['IO_ERROR', 'it is in use'],
    EMFILE: ['IO_ERROR', 'too many files are open'],
    ERR_STRING_TOO_LONG: ['LIMIT_EXCEEDED', 'the value is too large to hold in memory'],
    ERR_FS_FILE_TOO_LARGE: ['LIMIT_EXCEEDED', 'the file is too large to hold in memory'],
};
function textProperty(error, name) {
    const value = typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
    return typeof value === 'string' ? value : undefined;
}
/** The `code` of a Node.js error, such as `ENOENT`. */
function systemCode(error) {
    return textProperty(error, 'code');
}
function messageOf(error) {
    return textProperty(error, 'message') ?? String(error);
}
/**
 * Turns anything thrown into a FileStepError, and leaves one that already is alone.
 * `action` completes "cannot ...", as in `read "a.txt"`.
 */
function toFileStepError(error, action) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV)
        return error;
    if (textProperty(error, 'name') === 'AbortError')
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ABORTED', 'cancelled', { cause: error });
    const path = textProperty(error, 'path');
    const syscall = textProperty(error, 'syscall');
    const [code, reason, hint] = MEANINGS[systemCode(error) ?? ''] ?? [
        syscall ? 'IO_ERROR' : 'INTERNAL',
        messageOf(error),
    ];
    const attempted = action ?? (path === undefined ? syscall : `use "${path}"`);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV(code, attempted ? `cannot ${attempted}: ${reason}` : reason, { hint, cause: error });
}
/** Runs system calls, and reports a failure as "cannot `action`: reason". */
function attempt(action, work) {
    try {
        return work();
    }
    catch (error) {
        throw toFileStepError(error, action);
    }
}
async function attemptAsync(action, work) {
    try {
        return await work();
    }
    catch (error) {
        throw toFileStepError(error, action);
    }
}


/***/ }),

/***/ 6759:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   tk: () => (/* binding */ readLimited),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3501);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1740);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6383);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7757);
// The one place where files that people save (scripts, lists, templates) become text.






// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS = [
    ['UTF-8', 'efbbbf'],
    ['UTF-32LE', 'fffe0000'],
    ['UTF-32BE', '0000feff'],
    ['UTF-16LE', 'fffe'],
    ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;
const READ_LENGTH = 64 * 1024;
function byteOrderMark(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const found = MARKS.find(([, mark]) => head.startsWith(mark));
    return found && { encoding: found[0], markLength: found[1].length / 2 };
}
/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
function detectEncoding(bytes) {
    const marked = byteOrderMark(bytes);
    if (marked)
        return marked;
    const sample = bytes.subarray(0, SAMPLE_LENGTH);
    const zeroShare = (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
    const [even, odd] = [zeroShare(0), zeroShare(1)];
    const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
    return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}
/** Decodes text and drops its byte order mark. Line endings stay as they are. */
function decodeText(bytes, settings) {
    const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
    const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
    const body = bytes.subarray(markLength);
    const hint = settings.hint ?? 'Save it as UTF-8.';
    if (/^utf-?8$/i.test(encoding)) {
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(body);
        if (settings.keepRawBytes || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return text;
        const line = text.split('\n').findIndex(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb) + 1;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
    }
}
/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
function decoderFor(encoding) {
    if (/^utf-?32[lb]e$/i.test(encoding))
        return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
    try {
        const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
        // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
        return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    catch (cause) {
        const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Reads a whole file or pipe, and refuses one beyond `limit` bytes without reading the rest. */
function readLimited(file, name, limit) {
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(`read ${name}`, () => {
        const descriptor = typeof file === 'number' ? file : (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)((0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), 'r');
        try {
            const chunks = [];
            for (let total = 0; total <= limit;) {
                const chunk = Buffer.allocUnsafe(READ_LENGTH);
                const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, chunk);
                if (length === 0)
                    return Buffer.concat(chunks);
                chunks.push(chunk.subarray(0, length));
                total += length;
            }
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${name} is larger than the limit of ${(0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSize */ .Xq)(limit)}`);
        }
        finally {
            if (descriptor !== file)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
        }
    });
}
function readTextFile(file, settings) {
    return decodeText(readLimited(file, settings.name, settings.limit), settings);
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ }),

/***/ 669:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
// Generated by `npm run generate`.
const VERSION = '1.0.0';


/***/ }),

/***/ 1806:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ harmlessText)
/* harmony export */ });
const CONTROL = /(?![\n\t])[\p{Cc}\u2028\u2029]/gu;
/**
 * Makes text safe for a log. A GitHub runner obeys `::name::` at the start of a line and `##[name]` anywhere, Azure
 * Pipelines obeys `##vso[name]`, and terminals and GitLab obey escape characters.
 */
function harmlessText(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(CONTROL, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
        .replace(/^([^\S\n]*)::/gm, '$1\\::')
        .replace(/(##(?:vso)?)\[/g, '$1\\[');
}


/***/ }),

/***/ 7972:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ limitMemoryGrowth)
/* harmony export */ });
const SHORT_RUN_MS = 250;
/**
 * Over many thousand files, V8 doubles its young generation up to 128 MB, more than all else that filestep holds. This
 * stops that growth once a run turns out to be long. It acts on the whole process, so it is not for the library.
 */
function limitMemoryGrowth() {
    const stopGrowth = async () => (await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8877, 23))).setFlagsFromString('--semi-space-growth-factor=1');
    setTimeout(() => void stopGrowth(), SHORT_RUN_MS).unref();
}


/***/ }),

/***/ 6180:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ outputsAsJson),
/* harmony export */   O4: () => (/* binding */ OUTPUTS_FILE),
/* harmony export */   jO: () => (/* binding */ resultPath),
/* harmony export */   qQ: () => (/* binding */ nameOutputs),
/* harmony export */   tH: () => (/* binding */ writeResultFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7142);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3024);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7757);





const OUTPUTS_FILE = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
    help: 'File that receives all outputs as one JSON object, also those too large for a step output.',
});
/** Outputs by their public names, in the descriptor's order. A script's variables keep the names they have. */
function nameOutputs(command, outputs) {
    const declared = Object.keys(command.outputs);
    const names = new Set([...declared, ...Object.keys(outputs)]);
    return new Map([...names].flatMap((name) => {
        const value = outputs[name];
        return value === undefined ? [] : [[declared.includes(name) ? (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .kebabCase */ .kW)(name) : name, value]];
    }));
}
function outputsAsJson(outputs) {
    return `${JSON.stringify(Object.fromEntries(outputs), undefined, 2)}\n`;
}
/** A relative name starts at the operation's working directory, like every other path. */
function resultPath(name, { values: { workingDirectory } }) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(typeof workingDirectory === 'string' ? workingDirectory : '.', name);
}
function writeResultFile(file, content) {
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(`write "${file}"`, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, content);
    });
}


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ progressLines),
/* harmony export */   h: () => (/* binding */ progressBar)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6383);

const FIRST_LINE_MS = 2000;
const LONGEST_GAP_MS = 60_000;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
function describe({ total }, done, milliseconds) {
    const speed = `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(Math.round((done * 1000) / Math.max(milliseconds, 1)))}/s`;
    if (!total)
        return `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(done)}, ${speed}`;
    return `${Math.floor((100 * done) / total)}% of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(total)}, ${speed}`;
}
/** For CI logs: a line after 2 s, then at gaps that double up to a minute. With `always`, one at each quarter too. */
function progressLines(log, now = Date.now) {
    return (settings) => {
        const start = now();
        let due = FIRST_LINE_MS;
        let latest = 0;
        let shown;
        const quarter = (done) => settings.always && settings.total ? Math.floor((4 * done) / settings.total) : 0;
        const show = () => {
            const elapsed = now() - start;
            due = Math.max(due, elapsed + Math.min(elapsed, LONGEST_GAP_MS));
            shown = latest;
            log.info(`${settings.label}: ${describe(settings, latest, elapsed)}`);
        };
        return {
            update(done) {
                latest = done;
                if (now() - start >= due || quarter(done) > quarter(shown ?? 0))
                    show();
            },
            end() {
                if (shown !== latest && (settings.always || shown !== undefined))
                    show();
            },
        };
    };
}
/** For terminals: one line that is redrawn, and erased at the end. */
function progressBar(terminal, now = Date.now) {
    return (settings) => {
        const start = now();
        const label = settings.label.replace(/\p{Cc}/gu, '?');
        let due = settings.always ? 0 : 3 * REDRAW_MS;
        let isDrawn = false;
        return {
            update(done) {
                const elapsed = now() - start;
                if (elapsed < due)
                    return;
                [due, isDrawn] = [elapsed + REDRAW_MS, true];
                const filled = settings.total ? Math.round(BAR_WIDTH * Math.min(1, done / settings.total)) : undefined;
                const bar = filled === undefined ? '' : `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] `;
                const line = `${bar}${describe(settings, done, elapsed)} ${label}`;
                // The cursor goes back, so that a log line written meanwhile starts at the margin.
                terminal.write(`${line.slice(0, (terminal.columns || 80) - 1)}\x1b[K\r`);
            },
            end() {
                if (isDrawn)
                    terminal.write('\x1b[K');
            },
        };
    };
}


/***/ }),

/***/ 3755:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ inSession)
});

// EXTERNAL MODULE: ./core/secrets.js
var core_secrets = __nccwpck_require__(603);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __nccwpck_require__(7757);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(643);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __nccwpck_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __nccwpck_require__(6383);
;// CONCATENATED MODULE: ./host/path-file.js





/** The runner reads one directory a line, so a line break would add a second one. */
function checkPathEntry(directory) {
    if (!/[\r\n]/.test(directory))
        return directory;
    throw new errors/* FileStepError */.fV('INVALID_OPTION', `cannot put ${(0,format/* quote */.hD)(directory)} on the PATH: it holds a line break`);
}
/** Outside the Action. A process cannot change the PATH of its parent, but a GitHub runner reads this file. */
function addToPathFile(directory, { GITHUB_PATH }, log) {
    if (GITHUB_PATH)
        (0,system_errors/* attempt */.CD)('add to the PATH', () => (0,external_node_fs_.appendFileSync)(GITHUB_PATH, directory + external_node_os_.EOL));
    else
        log.info(`Add this directory to your PATH: ${directory}`);
}

// EXTERNAL MODULE: ./host/progress.js
var progress = __nccwpck_require__(5348);
// EXTERNAL MODULE: ./host/stack.js
var stack = __nccwpck_require__(6483);
;// CONCATENATED MODULE: ./host/session.js





function redactingLog(sink, secrets) {
    const hide = (text) => secrets.redact(text);
    return {
        debug: (message) => sink.debug?.(hide(message)),
        info: (message) => sink.info?.(hide(message)),
        warning: (message, location) => sink.warning?.(hide(message), location),
        group(title, lines) {
            if (sink.group)
                sink.group(hide(title), lines.map(hide));
            else
                sink.info?.(hide([title, ...lines].join('\n')));
        },
        mask: (secret) => secrets.add(secret).forEach((part) => sink.mask?.(part)),
    };
}
function redactError(error, secrets) {
    const message = secrets.redact(error.message);
    const causeText = error.cause instanceof Error ? (0,stack/* stackOf */.U)(error.cause) : (0,system_errors/* messageOf */.bD)(error.cause);
    // A cause is printed by whoever logs the error whole.
    const cause = secrets.redact(causeText) === causeText ? error.cause : undefined;
    return error.with({ message, cause, hint: error.hint && secrets.redact(error.hint) });
}
/** Runs `work` in a new context and then all that it deferred. Throws only FileStepErrors that hold no secret. */
async function inSession(host, work) {
    const secrets = new core_secrets/* Secrets */.S();
    const log = redactingLog(host.log, secrets);
    const redact = (text) => secrets.redact(text);
    const startProgress = host.progress ?? (0,progress/* progressLines */.L)(log);
    const addPath = host.addPath ?? ((directory) => addToPathFile(directory, host.environment, log));
    const cleanUps = [];
    try {
        return await work({
            directory: process.cwd(),
            environment: host.environment,
            platform: process.platform,
            architecture: process.arch,
            dialect: 'plain',
            variables: new Map(),
            signal: host.signal,
            log,
            redact,
            progress: (settings) => startProgress({ ...settings, label: redact(settings.label) }),
            report: (row) => host.report?.({
                command: '',
                milliseconds: 0,
                ...row,
                subject: redact(row.subject),
                source: row.source && redact(row.source),
            }),
            addPath: (directory) => addPath(checkPathEntry(directory)),
            defer: (cleanUp) => cleanUps.unshift(cleanUp),
            afterJob: host.afterJob,
        });
    }
    catch (error) {
        throw redactError((0,system_errors/* toFileStepError */.Gl)(error), secrets);
    }
    finally {
        for (const cleanUp of cleanUps) {
            try {
                await cleanUp();
            }
            catch (error) {
                log.warning(`cannot clean up: ${(0,system_errors/* messageOf */.bD)(error)}`);
            }
        }
    }
}


/***/ }),

/***/ 4834:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ listenForCancellation),
/* harmony export */   f: () => (/* binding */ exitCodeOfSignal)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);

// A runner kills the step 10 s after its first signal.
const GRACE_MS = 6000;
/** The exit code that shells give a process that a signal ended. */
function exitCodeOfSignal(name) {
    const numbers = { ...node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals };
    return 128 + (numbers[name] ?? 0);
}
/** Turns SIGINT and SIGTERM into an abort, so that work can clean up. Work that does not end in time is cut off. */
function listenForCancellation() {
    const controller = new AbortController();
    let isPatient = false;
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            controller.abort(name);
            if (!isPatient)
                setTimeout(() => process.exit(exitCodeOfSignal(name)), GRACE_MS).unref();
        });
    }
    return { signal: controller.signal, waitForever: () => (isPatient = true) };
}


/***/ }),

/***/ 6483:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ stackOf)
/* harmony export */ });
/** The stack of an error and of its causes, for debug logs. */
function stackOf(error) {
    const own = error.stack ?? error.message;
    return error.cause instanceof Error ? `${own}\nCaused by: ${stackOf(error.cause)}` : own;
}


/***/ }),

/***/ 9165:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ splitOnce),
/* harmony export */   Fn: () => (/* binding */ urlSecrets),
/* harmony export */   H8: () => (/* binding */ loginSecrets),
/* harmony export */   YZ: () => (/* binding */ percentDecode),
/* harmony export */   eh: () => (/* binding */ isSecretName),
/* harmony export */   n3: () => (/* binding */ headerSecrets)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3501);
// Finds the secrets in URLs, logins and headers. Descriptors import this, so it stays light.

const SECRET_NAME = /auth|token|key|secret|sig|pass|credential|cookie|session|jwt/i;
const PUBLIC_HEADER = /^(?:accept.*|content-.*|if-.*|user-?agent|cache-control|pragma|range|host|connection|expect|.*-version|x-ms-blob-type)$/i;
// A runner hides a masked value in the rest of the job and withholds outputs that hold it, which must not befall
// words such as `true`. So a value that only might be a secret is masked from this length on.
const SHORTEST_LIKELY_SECRET = 8;
const SHORTEST_TOKEN = 16;
const isLong = (value) => value.length >= SHORTEST_LIKELY_SECRET;
function isSecretName(name) {
    return SECRET_NAME.test(name);
}
/** Unlike `decodeURIComponent`, this takes a stray `%` and bytes that are not UTF-8. */
function percentDecode(text) {
    const bytes = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesFromText */ .FJ)(text)
        .toString('latin1')
        .replace(/%([\da-f]{2})/gi, (_, digits) => String.fromCharCode(parseInt(digits, 16)));
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textFromBytes */ .B4)(Buffer.from(bytes, 'latin1'));
}
/** Splits at the first `separator`. Without one, the second part is empty. */
function splitOnce(text, separator) {
    const index = text.indexOf(separator);
    return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + separator.length)];
}
/** Of `user:password`. Some services take a token in the place of the user. */
function loginSecrets(login) {
    const [user, password] = splitOnce(login, ':');
    return user.length >= SHORTEST_TOKEN || (password === '' && isLong(user)) ? [user, password] : [password];
}
function urlSecrets(url) {
    if (/^\s*file:/i.test(url))
        return [];
    // In a malformed URL, the password may hold any character.
    const form = URL.canParse(url) && url.includes('://') ? /^[^/]*\/\/([^/?#]*)@/ : /^(?:[^/]*\/\/)?(.*)@/s;
    const [, login = ''] = form.exec(url) ?? [];
    const signatures = [...url.matchAll(/[?&]([^=&#?]+)=([^&#]*)/g)]
        .flatMap(([, name = '', value = '']) => (isSecretName(name) ? [value] : []))
        .filter(isLong);
    return [...loginSecrets(login), ...signatures].flatMap((secret) => [secret, percentDecode(secret)]);
}
/** Of `Name: value`: the value, and its parts that a server may echo alone, such as the token after `Bearer`. */
function headerSecrets(header) {
    const [name, value] = header.includes(':') ? splitOnce(header, ':') : ['', header];
    if (PUBLIC_HEADER.test(name.trim()) && !/[\r\n]/.test(value))
        return [];
    const whole = value.trim();
    const parts = whole.split(/^\w+ +(?=\S+$)|(?:^|; *)[\w-]+=(?=[^=])/).filter(isLong);
    return isSecretName(name) || isLong(whole) ? [whole, ...parts] : [];
}


/***/ }),

/***/ 2047:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ scriptCommand)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);


/** A script, described as a command so that every front end can take one. Its outputs are its variables. */
const scriptCommand = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'run',
    summary: "Run file() calls written in CMake's own syntax.",
    options: {
        script: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            verbatim: true,
            help: "`file()` calls in CMake's own syntax. Each variable that they set is an output.",
        }),
        scriptFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'File that holds such a script. In the CLI, `-` is standard input.' }),
        variables: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pairs */ .AS)({ help: 'Variables for the script, like `-D` of CMake.' }),
    },
    outputs: {},
    positionals: ['scriptFile'],
    script: [],
    example: { script: 'file(SHA256 README.md digest)' },
    load: () => __nccwpck_require__.e(/* import() */ 1768).then(__nccwpck_require__.bind(__nccwpck_require__, 1768)),
});


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = require("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = require("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = require("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = require("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = require("node:process");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = require("node:v8");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = require("path");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = require("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = require("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

module.exports = require("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = require("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = require("util");

/***/ }),

/***/ 2455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BasicCredentialHandler: () => (/* binding */ BasicCredentialHandler),
/* harmony export */   BearerCredentialHandler: () => (/* binding */ BearerCredentialHandler),
/* harmony export */   PersonalAccessTokenCredentialHandler: () => (/* binding */ PersonalAccessTokenCredentialHandler)
/* harmony export */ });
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  action: () => (/* binding */ action),
  cli: () => (/* reexport */ main_namespaceObject),
  codecWorker: () => (/* binding */ codecWorker),
  httpClientAuth: () => (/* reexport */ auth),
  library: () => (/* reexport */ index_namespaceObject)
});

// NAMESPACE OBJECT: ./cli/main.js
var main_namespaceObject = {};
__nccwpck_require__.r(main_namespaceObject);
__nccwpck_require__.d(main_namespaceObject, {
  main: () => (main)
});

// NAMESPACE OBJECT: ./index.js
var index_namespaceObject = {};
__nccwpck_require__.r(index_namespaceObject);
__nccwpck_require__.d(index_namespaceObject, {
  FileStepError: () => (errors/* FileStepError */.fV),
  append: () => (append),
  archiveCreate: () => (archiveCreate),
  archiveExtract: () => (archiveExtract),
  cacheKey: () => (cacheKey),
  checksumsCreate: () => (checksumsCreate),
  checksumsVerify: () => (checksumsVerify),
  chmod: () => (chmod),
  chmodRecurse: () => (chmodRecurse),
  configure: () => (configure),
  copy: () => (copy),
  copyFile: () => (copyFile),
  createLink: () => (createLink),
  download: () => (download),
  generate: () => (generate),
  getRuntimeDependencies: () => (getRuntimeDependencies),
  glob: () => (glob),
  globRecurse: () => (globRecurse),
  hash: () => (hash),
  install: () => (install),
  lock: () => (lock),
  makeDirectory: () => (makeDirectory),
  md5: () => (md5),
  read: () => (read),
  readSymlink: () => (readSymlink),
  realPath: () => (realPath),
  relativePath: () => (relativePath),
  remove: () => (remove),
  removeRecurse: () => (removeRecurse),
  rename: () => (rename),
  runScript: () => (runScript),
  sha1: () => (sha1),
  sha224: () => (sha224),
  sha256: () => (sha256),
  sha384: () => (sha384),
  sha3_224: () => (sha3_224),
  sha3_256: () => (sha3_256),
  sha3_384: () => (sha3_384),
  sha3_512: () => (sha3_512),
  sha512: () => (sha512),
  size: () => (size),
  strings: () => (strings),
  timestamp: () => (timestamp),
  toCmakePath: () => (toCmakePath),
  toNativePath: () => (toNativePath),
  touch: () => (touch),
  touchNocreate: () => (touchNocreate),
  upload: () => (upload),
  write: () => (write)
});

// EXTERNAL MODULE: ./commands/lookup.js
var lookup = __nccwpck_require__(6761);
// EXTERNAL MODULE: ./core/cancellation.js
var core_cancellation = __nccwpck_require__(3515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __nccwpck_require__(1740);
// EXTERNAL MODULE: ./core/execute.js
var execute = __nccwpck_require__(5965);
// EXTERNAL MODULE: ./core/names.js
var names = __nccwpck_require__(7142);
// EXTERNAL MODULE: ./core/operation.js
var core_operation = __nccwpck_require__(9531);
// EXTERNAL MODULE: ./core/secrets.js
var secrets = __nccwpck_require__(603);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __nccwpck_require__(7757);
// EXTERNAL MODULE: ./core/version.generated.js
var version_generated = __nccwpck_require__(669);
// EXTERNAL MODULE: ./host/harmless-text.js
var harmless_text = __nccwpck_require__(1806);
// EXTERNAL MODULE: ./host/memory.js
var memory = __nccwpck_require__(7972);
// EXTERNAL MODULE: ./host/outputs-file.js
var outputs_file = __nccwpck_require__(6180);
// EXTERNAL MODULE: ./host/progress.js
var host_progress = __nccwpck_require__(5348);
// EXTERNAL MODULE: ./host/session.js + 1 modules
var session = __nccwpck_require__(3755);
// EXTERNAL MODULE: ./host/signals.js
var signals = __nccwpck_require__(4834);
// EXTERNAL MODULE: ./host/stack.js
var stack = __nccwpck_require__(6483);
// EXTERNAL MODULE: ./script/command.js
var command = __nccwpck_require__(2047);
// EXTERNAL MODULE: ./core/command.js
var core_command = __nccwpck_require__(2699);
// EXTERNAL MODULE: ./core/format.js
var format = __nccwpck_require__(6383);
// EXTERNAL MODULE: ./core/options.js
var options = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./cli/cli-options.js


/** The options that the CLI itself reads, beside those of the command. */
const CLI_OPTIONS = {
    json: (0,options/* flag */.Jt)({ help: 'Print all outputs as one JSON object.' }),
    outputsFile: outputs_file/* OUTPUTS_FILE */.O4,
    dotenv: (0,options/* path */.Ae)({ help: 'File that all outputs are added to as NAME=VALUE lines, for the dotenv report of GitLab CI.' }),
    dotenvPrefix: (0,options/* text */.Qq)({ default: 'FILESTEP_', help: 'What the names in the dotenv file start with.' }),
    quiet: (0,options/* flag */.Jt)({ help: 'Log only warnings and errors.' }),
    debug: (0,options/* flag */.Jt)({ help: 'Log details, and the stack of an error.' }),
};

;// CONCATENATED MODULE: ./cli/arguments.js
// Sorts the words after the command's name into raw inputs.






// `0`, `1`, `y` and `n` are likely file names, so they count only after `=`.
const BOOLEAN_WORD = /^(?:true|false|yes|no|on|off)$/i;
function isSwitch({ shape }) {
    return shape === 'flag' || shape === 'boolean';
}
class ArgumentReader {
    command;
    inputs = {};
    positionals = [];
    options;
    /** The words not yet read, last first. */
    remaining;
    constructor(command, words) {
        this.command = command;
        this.options = { ...(0,core_command/* allOptions */.AM)(command), ...CLI_OPTIONS };
        this.remaining = words.toReversed();
    }
    read() {
        let program;
        for (let word = this.remaining.pop(); word !== undefined; word = this.remaining.pop()) {
            if (word === '--help' || word === '-h')
                return { inputs: {}, program, wantsHelp: true };
            if (word === '--') {
                const rest = this.remaining.splice(0).reverse();
                if (this.command.wrapsProgram)
                    program = rest;
                else
                    rest.forEach((item) => this.positionals.push(item));
            }
            else if (word.startsWith('-D'))
                this.readOption('variables', word.slice(2) || undefined);
            else if (/^-\D/.test(word))
                this.readOption(...splitOption(word));
            else
                this.positionals.push(word);
        }
        this.placePositionals();
        return { inputs: this.inputs, program, wantsHelp: false };
    }
    find(written) {
        return Object.entries(this.options).find(([name]) => (0,names/* kebabCase */.kW)(name) === written);
    }
    readOption(written, attached) {
        const found = this.find(written);
        const negated = written.startsWith('no-') && attached === undefined ? this.find(written.slice(3)) : undefined;
        if (!found && negated && isSwitch(negated[1]))
            return this.store(negated[0], 'false');
        if (!found)
            throw (0,lookup/* foreignOption */.Q4)(written, this.command, Object.keys(this.options).map(names/* kebabCase */.kW), '--');
        const [name, option] = found;
        const takesNext = !isSwitch(option) || BOOLEAN_WORD.test(this.remaining.at(-1) ?? '');
        const value = attached ?? (takesNext ? this.remaining.pop() : 'true');
        if (value === undefined)
            throw this.error('MISSING_OPTION', `--${written} needs a value: expected ${option.form}`);
        this.store(name, value);
    }
    store(name, value) {
        const earlier = this.inputs[name];
        if (Array.isArray(earlier))
            earlier.push(value);
        else if (earlier !== undefined)
            throw this.error('CONFLICTING_OPTIONS', `--${(0,names/* kebabCase */.kW)(name)} is given twice`);
        else
            this.inputs[name] = this.options[name]?.shape === 'list' ? [value] : value;
    }
    /** A positional that was given as an option is passed over, but for a list in last place, which takes more. */
    placePositionals() {
        const last = this.command.positionals.at(-1);
        const overflow = last !== undefined && this.options[last]?.shape === 'list' ? last : undefined;
        const open = this.command.positionals.filter((name) => this.inputs[name] === undefined);
        for (const word of this.positionals) {
            const name = open.shift() ?? overflow;
            const mayBeSecret = Object.values(this.options).some((option) => option.secrets);
            if (name === undefined)
                throw this.error('UNKNOWN_OPTION', `one argument too many${mayBeSecret ? '' : `: ${(0,format/* quote */.hD)(word)}`}`);
            this.store(name, word);
        }
    }
    error(code, message) {
        const { name } = this.command;
        return new errors/* FileStepError */.fV(code, message, { command: name, hint: `See "filestep ${name} --help".` });
    }
}
function splitOption(word) {
    const [name = '', ...value] = word.replace(/^--?/, '').split('=');
    return [name, value.length > 0 ? value.join('=') : undefined];
}
function parseArguments(command, words) {
    return new ArgumentReader(command, words).read();
}

// EXTERNAL MODULE: ./commands/registry.generated.js
var registry_generated = __nccwpck_require__(4911);
;// CONCATENATED MODULE: ./core/describe.js
const SELF_EVIDENT_FORMS = ['text', 'a path', 'a list of text', 'a list of paths', 'true or false'];
/** The default, where there is one worth stating. */
function defaultText({ default: value, shape }) {
    const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    return isPlain && value !== '' && !(shape === 'flag' && value === false) ? String(value) : undefined;
}
/** An option's help, then its form, default and fallback, for `--help`, `action.yml` and the reference. */
function describeOption(option) {
    const standard = defaultText(option);
    return [
        option.required && 'Required.',
        option.help,
        !SELF_EVIDENT_FORMS.includes(option.form) && `Takes ${option.form}.`,
        option.environment && `Falls back to the environment variable \`${option.environment}\`.`,
        standard !== undefined && `Default: \`${standard}\`.`,
    ]
        .filter(Boolean)
        .join(' ');
}

;// CONCATENATED MODULE: ./cli/help.js







const WIDTH = 100;
const NAME_WIDTH = 30;
function wrap(text, width) {
    return text.match(new RegExp(`\\S(?:.{0,${width - 1}}(?=\\s|$)|\\S*)`, 'g')) ?? [];
}
function section(title, rows) {
    const indent = `\n${' '.repeat(NAME_WIDTH)}`;
    const lines = rows.map(([name, text]) => {
        const head = `  ${name}  `;
        return ((head.length > NAME_WIDTH ? head.trimEnd() + indent : head.padEnd(NAME_WIDTH)) +
            wrap(text, WIDTH - NAME_WIDTH).join(indent));
    });
    return [`${title}:`, ...lines].join('\n');
}
function optionRows(options) {
    return Object.entries(options).map(([name, option]) => {
        const value = isSwitch(option) ? '' : option.shape === 'list' ? ' VALUE...' : ' VALUE';
        return [`--${option.shape === 'boolean' ? '[no-]' : ''}${(0,names/* kebabCase */.kW)(name)}${value}`, describeOption(option)];
    });
}
function usageLine({ name, options, positionals, wrapsProgram }) {
    const words = positionals.map((positional, index) => {
        const option = options[positional];
        const word = (0,names/* keywordCase */.Qv)(positional) + (option?.shape === 'list' && index === positionals.length - 1 ? '...' : '');
        return option?.required ? word : `[${word}]`;
    });
    return ['filestep', name, '[--option VALUE]...', ...words, ...(wrapsProgram ? ['[-- PROGRAM...]'] : [])].join(' ');
}
function commandHelp(command) {
    const outputs = Object.entries({ ...command.outputs, result: core_command/* RESULT */.Mr }).map(([name, { help }]) => [
        (0,names/* kebabCase */.kW)(name),
        help,
    ]);
    return [
        `Usage: ${usageLine(command)}`,
        command.summary,
        ...(command.details ? [command.details] : []),
        section('Options (repeat one marked "..." for several values)', optionRows({ ...(0,core_command/* allOptions */.AM)(command), ...CLI_OPTIONS })),
        section('Outputs (--json prints all)', outputs),
    ].join('\n\n');
}
function generalHelp() {
    const row = ({ name, summary }) => [name, summary];
    return [
        "CMake's file() command as a step for any CI, with no CMake installed.",
        [
            'Usage: filestep COMMAND [--option VALUE]... [POSITIONAL]...',
            '       filestep run [-D NAME=VALUE]... SCRIPT',
            '       filestep COMMAND --help',
            '       filestep --version',
        ].join('\n'),
        ...Object.entries(registry_generated/* FAMILIES */.B).map(([family, commands]) => section(family, commands.map(row))),
        section('scripts', [row(command/* scriptCommand */.r)]),
        'Results go to stdout, logs to stderr. The exit code is 0, 1 for a failed operation, or 2 for wrong usage.',
    ].join('\n\n');
}

// EXTERNAL MODULE: ./core/outputs.js
var core_outputs = __nccwpck_require__(5840);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(643);
// EXTERNAL MODULE: ./core/text.js
var core_text = __nccwpck_require__(6759);
;// CONCATENATED MODULE: ./cli/dotenv.js





/**
 * The lines of the dotenv file with these outputs added or replaced. GitLab reads values as they stand and knows no
 * quotes or line breaks, so a value of several lines is written as a JSON string.
 */
function mergeDotenv(file, outputs, prefix) {
    const entries = new Map();
    for (const [name, value] of outputs) {
        const key = prefix + name.toUpperCase().replace(/[^A-Z\d]/g, '_');
        if (!/^\w+$/.test(key) || entries.has(key)) {
            throw new errors/* FileStepError */.fV('INVALID_OPTION', `${(0,format/* quote */.hD)(key)} is not a valid and unique name for the dotenv file`);
        }
        const text = (0,core_outputs/* outputText */.j)(value);
        entries.set(key, /[\r\n]/.test(text) ? JSON.stringify(text) : text);
    }
    const earlier = (0,external_node_fs_.existsSync)(file) ? (0,core_text/* splitLines */.uz)((0,core_text/* readTextFile */.Gu)(file, { name: `"${file}"`, limit: 16 * format/* MIB */.D6 })) : [];
    const kept = earlier.filter((line) => line !== '' && !entries.has(line.split('=')[0] ?? ''));
    return [...kept, ...[...entries].map(([key, text]) => `${key}=${text}`), ''].join('\n');
}

// EXTERNAL MODULE: ./core/bytes.js
var core_bytes = __nccwpck_require__(3501);
;// CONCATENATED MODULE: ./cli/streams.js
// Writes to stdout and stderr by their descriptors. Opening `process.stdout` would be a tenth of a short run.



const DESCRIPTORS = { stdout: 1, stderr: 2 };
const FULL_PIPE_WAIT_MS = 1;
/** False if the reader has left, as `head` does, which is no failure. */
function writeTo(stream, text) {
    const bytes = (0,core_bytes/* bytesFromText */.FJ)(text);
    // Only Node's stream turns UTF-8 into what a Windows console shows.
    if (process.platform === 'win32' && process[stream].isTTY) {
        process[stream].write(bytes);
        return true;
    }
    for (let done = 0; done < bytes.length;) {
        try {
            done += (0,external_node_fs_.writeSync)(DESCRIPTORS[stream], bytes, done);
        }
        catch (error) {
            if (['EPIPE', 'EOF'].includes((0,system_errors/* systemCode */.xU)(error) ?? ''))
                return false;
            if ((0,system_errors/* systemCode */.xU)(error) !== 'EAGAIN')
                throw (0,system_errors/* toFileStepError */.Gl)(error, `write to ${stream}`);
            // Whoever shares the pipe may have made it non-blocking.
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
        }
    }
    return true;
}
function printResult(pieces) {
    for (const piece of pieces)
        if (!writeTo('stdout', piece))
            return;
}
function printLog(text) {
    try {
        writeTo('stderr', text);
    }
    catch {
        // There is nowhere left to say that the log cannot be written, and the work does not depend on it.
    }
}

;// CONCATENATED MODULE: ./cli/results.js




// A long list is printed in slices, so that it is not held a second and a third time as text and as bytes.
const ITEMS_A_SLICE = 2000;
function* firstOutput(command, outputs) {
    const [name = '', declared] = Object.entries(command.outputs)[0] ?? [];
    const value = outputs[name];
    if (Array.isArray(value)) {
        for (let start = 0; start < value.length; start += ITEMS_A_SLICE)
            yield `${value.slice(start, start + ITEMS_A_SLICE).join('\n')}\n`;
    }
    else if (value !== undefined)
        yield (0,core_outputs/* outputText */.j)(value) + (declared?.kind === 'content' ? '' : '\n');
}
function deliverResults(operation, outputs, settings) {
    const { json, outputsFile, dotenv, dotenvPrefix = '' } = settings;
    const named = (0,outputs_file/* nameOutputs */.qQ)(operation.command, outputs);
    if (outputsFile !== undefined)
        (0,outputs_file/* writeResultFile */.tH)((0,outputs_file/* resultPath */.jO)(outputsFile, operation), (0,outputs_file/* outputsAsJson */.Lk)(named));
    if (dotenv !== undefined) {
        const file = (0,outputs_file/* resultPath */.jO)(dotenv, operation);
        (0,outputs_file/* writeResultFile */.tH)(file, mergeDotenv(file, named, dotenvPrefix));
    }
    printResult(json ? [(0,outputs_file/* outputsAsJson */.Lk)(named)] : firstOutput(operation.command, outputs));
}

;// CONCATENATED MODULE: ./cli/main.js






















const spell = (name) => `--${(0,names/* kebabCase */.kW)(name)}`;
function logLine(message) {
    printLog(`${(0,harmless_text/* harmlessText */.f)(message)}\n`);
}
function cliHost(signal, quiet = false, debug = false) {
    const log = {
        warning: (message, location) => logLine(`filestep: warning: ${location ? `${(0,errors/* formatLocation */.j$)(location)}: ` : ''}${message}`),
        ...(!quiet && { info: logLine }),
        ...(debug && { debug: logLine }),
    };
    // Asked only when needed: opening stderr takes a noticeable share of a short run.
    const progress = (settings) => (process.stderr.isTTY ? (0,host_progress/* progressBar */.h)(process.stderr) : (0,host_progress/* progressLines */.L)({ info: logLine }))(settings);
    return { log, signal, environment: process.env, progress: quiet ? undefined : progress };
}
async function runCommand(command, { inputs: all, program }, cancellation) {
    const read = (name, option) => (0,core_operation/* parseOption */.ZY)(spell(name), option, all[name], { dialect: 'plain' });
    const settings = {
        json: read('json', CLI_OPTIONS.json),
        outputsFile: read('outputsFile', CLI_OPTIONS.outputsFile),
        dotenv: read('dotenv', CLI_OPTIONS.dotenv),
        dotenvPrefix: read('dotenvPrefix', CLI_OPTIONS.dotenvPrefix),
    };
    const host = cliHost(cancellation.signal, read('quiet', CLI_OPTIONS.quiet), read('debug', CLI_OPTIONS.debug));
    const inputs = Object.fromEntries(Object.entries(all).filter(([name]) => !Object.hasOwn(CLI_OPTIONS, name)));
    if (program?.length === 0)
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'no program follows "--"', { command: command.name });
    return (0,session/* inSession */.C)(host, async (context) => {
        const operation = (0,core_operation/* prepareOperation */.RM)(command, inputs, spell, context);
        const outputs = await (0,execute/* execute */.g7)(operation, context);
        if (command.wrapsProgram && outputs.result === '0') {
            const { runProgram, warnIfPointless } = await __nccwpck_require__.e(/* import() */ 2353).then(__nccwpck_require__.bind(__nccwpck_require__, 2353));
            (0,core_cancellation/* throwIfAborted */.Te)(context.signal);
            if (program !== undefined) {
                cancellation.waitForever();
                return runProgram(program, (0,outputs_file/* resultPath */.jO)('.', operation));
            }
            warnIfPointless(operation, context.log);
        }
        deliverResults(operation, outputs, settings);
        return 0;
    });
}
function commandNamed(name) {
    return (0,names/* looseName */._V)(name) === command/* scriptCommand */.r.name ? command/* scriptCommand */.r : (0,lookup/* findCommand */.Zv)(name, [command/* scriptCommand */.r.name]);
}
function print(text) {
    printResult([`${text}\n`]);
    return 0;
}
async function dispatch([name, ...words], cancellation) {
    if (name === undefined) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'no command was given', {
            hint: 'See "filestep --help" for the commands.',
        });
    }
    if (['--version', '-v', '-V'].includes(name))
        return print(version_generated/* VERSION */.x);
    if (['--help', '-h', 'help'].includes(name))
        return print(words[0] ? commandHelp(commandNamed(words[0])) : generalHelp());
    const command = commandNamed(name);
    const parsed = parseArguments(command, words);
    return parsed.wantsHelp ? print(commandHelp(command)) : runCommand(command, parsed, cancellation);
}
/** The `filestep` program. */
async function main(words = process.argv.slice(2)) {
    (0,memory/* limitMemoryGrowth */.y)();
    const cancellation = (0,signals/* listenForCancellation */.c)();
    try {
        const code = await dispatch(words, cancellation);
        if (code !== 0)
            process.exitCode = code;
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        const text = (0,errors/* formatError */.Wk)(error) + (words.includes('--debug') ? `\n${(0,stack/* stackOf */.U)(error)}` : '');
        // Wrong usage is found before a session has masked anything, and may quote a URL with a login.
        logLine(`filestep: ${new secrets/* Secrets */.S().redact(text)}`);
        const { aborted } = cancellation.signal;
        process.exitCode = aborted ? (0,signals/* exitCodeOfSignal */.f)(String(cancellation.signal.reason)) : error.isUsage ? 2 : 1;
    }
}

// EXTERNAL MODULE: ./commands/archiving/archive-create.command.js
var archive_create_command = __nccwpck_require__(8911);
// EXTERNAL MODULE: ./commands/archiving/archive-extract.command.js
var archive_extract_command = __nccwpck_require__(1940);
// EXTERNAL MODULE: ./commands/binaries/get-runtime-dependencies.command.js
var get_runtime_dependencies_command = __nccwpck_require__(6787);
// EXTERNAL MODULE: ./commands/filesystem/chmod.command.js
var chmod_command = __nccwpck_require__(9325);
// EXTERNAL MODULE: ./commands/filesystem/copy-file.command.js
var copy_file_command = __nccwpck_require__(810);
// EXTERNAL MODULE: ./commands/filesystem/copy.command.js + 1 modules
var copy_command = __nccwpck_require__(345);
// EXTERNAL MODULE: ./commands/filesystem/create-link.command.js
var create_link_command = __nccwpck_require__(7671);
// EXTERNAL MODULE: ./commands/filesystem/glob.command.js
var glob_command = __nccwpck_require__(4302);
// EXTERNAL MODULE: ./commands/filesystem/make-directory.command.js
var make_directory_command = __nccwpck_require__(2688);
// EXTERNAL MODULE: ./commands/filesystem/read-symlink.command.js
var read_symlink_command = __nccwpck_require__(686);
// EXTERNAL MODULE: ./commands/filesystem/remove.command.js
var remove_command = __nccwpck_require__(7008);
// EXTERNAL MODULE: ./commands/filesystem/rename.command.js
var rename_command = __nccwpck_require__(4462);
// EXTERNAL MODULE: ./commands/filesystem/size.command.js
var size_command = __nccwpck_require__(4213);
// EXTERNAL MODULE: ./commands/keys/cache-key.command.js
var cache_key_command = __nccwpck_require__(3307);
// EXTERNAL MODULE: ./commands/keys/checksums.command.js
var checksums_command = __nccwpck_require__(2143);
// EXTERNAL MODULE: ./commands/locking/lock.command.js
var lock_command = __nccwpck_require__(8985);
// EXTERNAL MODULE: ./commands/paths/convert-path.command.js
var convert_path_command = __nccwpck_require__(348);
// EXTERNAL MODULE: ./commands/paths/real-path.command.js
var real_path_command = __nccwpck_require__(4267);
// EXTERNAL MODULE: ./commands/paths/relative-path.command.js
var relative_path_command = __nccwpck_require__(5787);
// EXTERNAL MODULE: ./commands/reading/hash.command.js
var hash_command = __nccwpck_require__(3921);
// EXTERNAL MODULE: ./commands/reading/read.command.js
var read_command = __nccwpck_require__(4061);
// EXTERNAL MODULE: ./commands/reading/strings.command.js
var strings_command = __nccwpck_require__(6129);
// EXTERNAL MODULE: ./commands/reading/timestamp.command.js
var timestamp_command = __nccwpck_require__(9311);
// EXTERNAL MODULE: ./commands/transfer/download.command.js
var download_command = __nccwpck_require__(1812);
// EXTERNAL MODULE: ./commands/transfer/upload.command.js
var upload_command = __nccwpck_require__(8961);
// EXTERNAL MODULE: ./commands/writing/configure.command.js
var configure_command = __nccwpck_require__(5595);
// EXTERNAL MODULE: ./commands/writing/generate.command.js
var generate_command = __nccwpck_require__(3870);
// EXTERNAL MODULE: ./commands/writing/touch.command.js
var touch_command = __nccwpck_require__(3768);
// EXTERNAL MODULE: ./commands/writing/write.command.js
var write_command = __nccwpck_require__(4884);
;// CONCATENATED MODULE: ./library/function.js




async function callCommand(command, options = {}) {
    if (typeof options !== 'object' || options === null) {
        throw new errors/* FileStepError */.fV('INVALID_OPTION', 'expected one object of options', { command: command.name });
    }
    const { signal = new AbortController().signal, logger, environment = process.env, ...inputs } = options;
    const log = {
        debug: (message) => logger?.debug?.(message),
        info: (message) => logger?.info?.(message),
        warning: (message) => (logger?.warning ? logger.warning(message) : logger?.warn?.(message)),
    };
    return (0,session/* inSession */.C)({ log, signal, environment }, (context) => (0,execute/* execute */.g7)((0,core_operation/* prepareOperation */.RM)(command, inputs, (name) => name, context), context));
}
function libraryFunction(command) {
    // The command's `run` is declared to return the outputs of this very descriptor.
    return ((options) => callCommand(command, options));
}

;// CONCATENATED MODULE: ./library/functions.generated.js
// Generated by `npm run generate`.






























/** Pack files into a tar, zip or 7z archive, or compress one file. */
const archiveCreate = libraryFunction(archive_create_command/* archiveCreate */.j);
/** Unpack or list an archive. */
const archiveExtract = libraryFunction(archive_extract_command/* archiveExtract */.I);
/** List the shared libraries that programs need, directly or not. */
const getRuntimeDependencies = libraryFunction(get_runtime_dependencies_command/* getRuntimeDependencies */.s);
/** Set the permissions of files and directories. */
const chmod = libraryFunction(chmod_command/* chmod */.k);
/** Set the permissions of directories and of all that they hold. */
const chmodRecurse = libraryFunction(chmod_command/* chmodRecurse */.l);
/** Copy one file to a new name. */
const copyFile = libraryFunction(copy_file_command/* copyFile */.m);
/** Copy files and directories into a directory. */
const copy = libraryFunction(copy_command/* copy */.C);
/** Copy files and directories with standard permissions, and log each. */
const install = libraryFunction(copy_command/* install */.a);
/** Create a hard or symbolic link. */
const createLink = libraryFunction(create_link_command/* createLink */.d);
/** List the files and directories that match patterns. */
const glob = libraryFunction(glob_command/* glob */.T);
/** List the files that match patterns, at any depth. */
const globRecurse = libraryFunction(glob_command/* globRecurse */.e);
/** Create directories and their missing parents. */
const makeDirectory = libraryFunction(make_directory_command/* makeDirectory */.O);
/** Get the target of a symbolic link. */
const readSymlink = libraryFunction(read_symlink_command/* readSymlink */.A);
/** Remove files and symbolic links. */
const remove = libraryFunction(remove_command/* remove */.T);
/** Remove files, and directories with all that they hold. */
const removeRecurse = libraryFunction(remove_command/* removeRecurse */.Q);
/** Move a file or directory within one file system. */
const rename = libraryFunction(rename_command/* rename */.$);
/** Get the size of a file in bytes. */
const size = libraryFunction(size_command/* size */.E);
/** Make a cache key from the content of files. */
const cacheKey = libraryFunction(cache_key_command/* cacheKey */.k);
/** Write a list of the checksums of files. */
const checksumsCreate = libraryFunction(checksums_command/* checksumsCreate */.t);
/** Check files against a list of checksums. */
const checksumsVerify = libraryFunction(checksums_command/* checksumsVerify */.W);
/** Lock a file, so that jobs on one machine take turns. */
const lock = libraryFunction(lock_command/* lock */.s);
/** Write a path with forward slashes. */
const toCmakePath = libraryFunction(convert_path_command/* toCmakePath */.G);
/** Write a path with the system's own slashes. */
const toNativePath = libraryFunction(convert_path_command/* toNativePath */.g);
/** Get the absolute path of a file, with all symbolic links resolved. */
const realPath = libraryFunction(real_path_command/* realPath */.Y);
/** Get the path that leads from a directory to a file. */
const relativePath = libraryFunction(relative_path_command/* relativePath */.i);
/** Compute the digest of a file. */
const hash = libraryFunction(hash_command/* hash */.tW);
/** Compute the MD5 digest of a file. */
const md5 = libraryFunction(hash_command/* md5 */.Fx);
/** Compute the SHA1 digest of a file. */
const sha1 = libraryFunction(hash_command/* sha1 */.e8);
/** Compute the SHA224 digest of a file. */
const sha224 = libraryFunction(hash_command/* sha224 */.ZT);
/** Compute the SHA256 digest of a file. */
const sha256 = libraryFunction(hash_command/* sha256 */.sc);
/** Compute the SHA384 digest of a file. */
const sha384 = libraryFunction(hash_command/* sha384 */.qt);
/** Compute the SHA3_224 digest of a file. */
const sha3_224 = libraryFunction(hash_command/* sha3_224 */.L1);
/** Compute the SHA3_256 digest of a file. */
const sha3_256 = libraryFunction(hash_command/* sha3_256 */.C2);
/** Compute the SHA3_384 digest of a file. */
const sha3_384 = libraryFunction(hash_command/* sha3_384 */.CE);
/** Compute the SHA3_512 digest of a file. */
const sha3_512 = libraryFunction(hash_command/* sha3_512 */.$Z);
/** Compute the SHA512 digest of a file. */
const sha512 = libraryFunction(hash_command/* sha512 */.Zf);
/** Read a file, or a part of it, as text or as hexadecimal digits. */
const read = libraryFunction(read_command/* read */.L);
/** List the lines of a text file, or the text in a binary one. */
const strings = libraryFunction(strings_command/* strings */.P);
/** Get the time at which a file was last modified. */
const timestamp = libraryFunction(timestamp_command/* timestamp */.v);
/** Download a file, verify it, and unpack it if asked. */
const download = libraryFunction(download_command/* download */.R);
/** Upload a file. */
const upload = libraryFunction(upload_command/* upload */.S);
/** Write a file from a template, filling in variables. */
const configure = libraryFunction(configure_command/* configure */.j);
/** Write a file for each configuration from a template with generator expressions. */
const generate = libraryFunction(generate_command/* generate */.c);
/** Set the times of files to now, and create those that are missing. */
const touch = libraryFunction(touch_command/* touch */._);
/** Set the times of files to now, and pass over those that are missing. */
const touchNocreate = libraryFunction(touch_command/* touchNocreate */.N);
/** Add text or bytes to the end of a file. */
const append = libraryFunction(write_command/* append */.B);
/** Write text or bytes to a file. */
const write = libraryFunction(write_command/* write */.M);

;// CONCATENATED MODULE: ./library/run-script.js


/** Runs `file()` calls in CMake's syntax. Resolves to the variables that they set: text, or an array for a list. */
function runScript(options) {
    return callCommand(command/* scriptCommand */.r, options);
}

;// CONCATENATED MODULE: ./index.js




// EXTERNAL MODULE: ../node_modules/@actions/http-client/lib/auth.js
var auth = __nccwpck_require__(2455);
;// CONCATENATED MODULE: ./bundle.js
// The one entry that ncc bundles, so that no package stands twice in dist/. The files that users start only call these.
const action = () => Promise.all(/* import() */[__nccwpck_require__.e(9268), __nccwpck_require__.e(2653)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4264));


const codecWorker = () => __nccwpck_require__.e(/* import() */ 4879).then(__nccwpck_require__.bind(__nccwpck_require__, 4879));
// Both @actions/core and @actions/cache import this. It is too small for a chunk of its own, and would stand in both.


module.exports = __webpack_exports__;
/******/ })()
;