"use strict";
exports.id = 4911;
exports.ids = [4911,6787,810,7671,4302,2688,686,7008,4462,4213,8985,348,4267,5787,4061,6129,9311,9959,1812,5595,3768,4884,5976];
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

/***/ 46787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getRuntimeDependencies: () => (/* binding */ getRuntimeDependencies)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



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
        postExcludeFilesStrict: paths('As `post-exclude-files`, and despite the post-include filters.'),
        platform: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['linux+elf', 'windows+pe', 'macos+macho'], {
            variable: 'CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM',
            help: 'What the files have to be built for. If not set, the first file decides.',
        }),
    },
    rules: { keepsRelative: false, needsFiles: true },
    outputs: {
        resolved: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Paths of the libraries that were found, sorted by name, without those in `conflicts`.'),
        unresolved: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Names of the libraries that were not found.'),
        conflicts: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.table('For each name that was found as different files, their paths.'),
    },
    positionals: ['executables'],
    script: [
        {
            signature: [],
            rules: { keepsRelative: true, needsFiles: false },
            variables: {
                RESOLVED_DEPENDENCIES_VAR: 'resolved',
                UNRESOLVED_DEPENDENCIES_VAR: 'unresolved',
                CONFLICTING_DEPENDENCIES_PREFIX: 'conflicts',
            },
            hook: () => __webpack_require__.e(/* import() */ 8879).then(__webpack_require__.bind(__webpack_require__, 88879)),
        },
    ],
    example: { executables: ['out/app'], preExcludeRegexes: ['^libc[.]so', '^ld-linux'] },
    load: () => __webpack_require__.e(/* import() */ 5727).then(__webpack_require__.bind(__webpack_require__, 15727)),
});


/***/ }),

/***/ 69325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   chmod: () => (/* binding */ chmod),
/* harmony export */   chmodRecurse: () => (/* binding */ chmodRecurse)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _options_permissions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75742);



const options = {
    paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'Files and directories to change.' }),
    permissions: (0,_options_permissions_js__WEBPACK_IMPORTED_MODULE_2__/* .permissions */ .P)({ help: 'Mode for files and directories.' }),
    filePermissions: (0,_options_permissions_js__WEBPACK_IMPORTED_MODULE_2__/* .permissions */ .P)({ help: 'Mode for files, in place of `permissions`.' }),
    directoryPermissions: (0,_options_permissions_js__WEBPACK_IMPORTED_MODULE_2__/* .permissions */ .P)({ help: 'Mode for directories, in place of `permissions`.' }),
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
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3242).then(__webpack_require__.bind(__webpack_require__, 53242))).runChmod }),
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
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3242).then(__webpack_require__.bind(__webpack_require__, 53242))).runChmodRecurse }),
});


/***/ }),

/***/ 80810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyFile: () => (/* binding */ copyFile)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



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
    load: () => __webpack_require__.e(/* import() */ 17).then(__webpack_require__.bind(__webpack_require__, 10017)),
});


/***/ }),

/***/ 20345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  copy: () => (/* binding */ copy),
  install: () => (/* binding */ install)
});

// EXTERNAL MODULE: ./core/command.js
var command = __webpack_require__(32699);
// EXTERNAL MODULE: ./core/options.js
var options = __webpack_require__(63024);
// EXTERNAL MODULE: ./core/outputs.js
var outputs = __webpack_require__(85840);
// EXTERNAL MODULE: ./commands/options/permissions.js
var permissions = __webpack_require__(75742);
// EXTERNAL MODULE: ./core/option-type.js
var option_type = __webpack_require__(29046);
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
    always: (0,options/* flag */.Jt)({ help: 'Copy a file even if the destination is up to date.' }),
};
const copy_command_outputs = {
    paths: outputs/* output */.C.incidental(outputs/* output */.C.list('Absolute paths of the files and links at the destination, copied or up to date.')),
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
their modification time, and one that has the same time and content at the destination is not copied again. In a
script, as in CMake, the time alone decides.
Copying a directory into itself is refused, unless a rule excludes the destination.

Rules see the absolute path of each source, written with \`/\`:

\`\`\`
PATTERN .git EXCLUDE
PATTERN bin/* PERMISSIONS 755
REGEX "\\.(tmp|bak)$" EXCLUDE
\`\`\`

A \`PATTERN\` has the wildcards of \`glob\` and matches whole components at the end of the path. On Windows, outside
scripts, it may have \`\\\` for \`/\`. A \`REGEX\` is in CMake's
dialect and matches anywhere; outside scripts, \`\\.\` and \`\\\\.\` both mean a dot. Any \`EXCLUDE\` wins, and the
\`PERMISSIONS\` of all matching rules add up.`,
    options: copy_command_options,
    rules: { backslashSeparates: true, trustsTimes: false },
    outputs: copy_command_outputs,
    positionals: ['paths'],
    script: [
        {
            signature: [{ rest: 'paths' }],
            rules: { backslashSeparates: false, trustsTimes: true },
            synopsis: synopsis('COPY'),
            hook: async () => ({ interpret: (await __webpack_require__.e(/* import() */ 1665).then(__webpack_require__.bind(__webpack_require__, 41665))).interpretCopy }),
        },
    ],
    example: { paths: ['src/'], destination: 'out/include', filesMatching: true, rules: ['PATTERN *.h'] },
    load: () => Promise.all(/* import() */[__webpack_require__.e(2822), __webpack_require__.e(1391), __webpack_require__.e(1094)]).then(__webpack_require__.bind(__webpack_require__, 41094)),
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
        rename: (0,options/* pathText */.LF)({ help: 'Name at the destination, for a single path.' }),
        optional: (0,options/* flag */.Jt)({ help: 'Pass over the paths that do not exist.' }),
        message: (0,options/* choice */.Yq)(['always', 'lazy', 'never'], {
            default: 'always',
            lenient: true,
            help: 'What to log: every path, those that are not up to date, or none.',
        }),
    },
    rules: { backslashSeparates: true, trustsTimes: false, ignoresCaseOfMode: true },
    outputs: copy_command_outputs,
    positionals: ['paths'],
    script: [
        {
            signature: [{ rest: 'paths' }],
            rules: { backslashSeparates: false, trustsTimes: true, ignoresCaseOfMode: false },
            synopsis: synopsis('INSTALL'),
            hook: async () => ({ interpret: (await __webpack_require__.e(/* import() */ 1665).then(__webpack_require__.bind(__webpack_require__, 41665))).interpretInstall }),
        },
    ],
    example: { paths: ['out/app'], destination: 'stage/bin', filePermissions: '755' },
    load: () => Promise.all(/* import() */[__webpack_require__.e(2822), __webpack_require__.e(1391), __webpack_require__.e(1472)]).then(__webpack_require__.bind(__webpack_require__, 11472)),
});


/***/ }),

/***/ 97671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createLink: () => (/* binding */ createLink)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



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
    load: () => Promise.all(/* import() */[__webpack_require__.e(1391), __webpack_require__.e(6484)]).then(__webpack_require__.bind(__webpack_require__, 59988)),
});


/***/ }),

/***/ 94302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   glob: () => (/* binding */ glob),
/* harmony export */   globRecurse: () => (/* binding */ globRecurse)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const patterns = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({
    required: true,
    allowEmpty: true,
    help: "What to find, in CMake's dialect: `*`, `?`, `[a-z]` and `[!a-z]`.",
});
const relative = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'Give the paths relative to this directory. In a script it has to be absolute.' });
const configureDepends = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({
    help: 'Set `fingerprint`. A script takes the keyword, and globs anew on every run anyway.',
});
const rules = { needsAbsolute: false, failsOnBadPattern: true, marksLiteralNames: true };
const outputs = {
    paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('The matches, sorted by byte, with `/` on every system. They are absolute without `relative`.'),
    count: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Number of matches.'),
    fingerprint: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.optional(_core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('With `configure-depends`: the SHA-256 of `paths`, each followed by a zero byte. Content does not count.')),
};
function form(start, hook) {
    return {
        signature: [{ into: 'paths' }, { rest: 'patterns' }],
        rules: { needsAbsolute: true, failsOnBadPattern: false, marksLiteralNames: false },
        synopsis: `file(${start} [LIST_DIRECTORIES true|false] [RELATIVE <path>] [CONFIGURE_DEPENDS] <patterns>...)`,
        hook: async () => ({ interpret: (await __webpack_require__.e(/* import() */ 1636).then(__webpack_require__.bind(__webpack_require__, 51636)))[hook] }),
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
    rules,
    outputs,
    positionals: ['patterns'],
    script: [form('GLOB <variable>', 'interpretGlob')],
    example: { patterns: ['src/*.c', 'src/*.h'], relative: '.' },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 1264).then(__webpack_require__.bind(__webpack_require__, 51264))).runGlob }),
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
    rules,
    outputs,
    positionals: ['patterns'],
    script: [form('GLOB_RECURSE <variable> [FOLLOW_SYMLINKS]', 'interpretGlobRecurse')],
    example: { patterns: ['*.c'], relative: '.' },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 1264).then(__webpack_require__.bind(__webpack_require__, 51264))).runGlobRecurse }),
});


/***/ }),

/***/ 2688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makeDirectory: () => (/* binding */ makeDirectory)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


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
            hook: () => __webpack_require__.e(/* import() */ 2690).then(__webpack_require__.bind(__webpack_require__, 22690)),
        },
    ],
    example: { paths: ['build/logs', 'build/cache'] },
    load: () => __webpack_require__.e(/* import() */ 7295).then(__webpack_require__.bind(__webpack_require__, 17295)),
});


/***/ }),

/***/ 40686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readSymlink: () => (/* binding */ readSymlink)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const readSymlink = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'read-symlink',
    summary: 'Get the target of a symbolic link.',
    details: 'This reads one link. Use `real-path` to follow a chain of links to its end.',
    options: { path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Link to read.' }) },
    outputs: { target: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text("The target as it is stored. A relative one starts at the link's directory.") },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'target' }] }],
    example: { path: 'latest' },
    load: () => __webpack_require__.e(/* import() */ 9973).then(__webpack_require__.bind(__webpack_require__, 39973)),
});


/***/ }),

/***/ 37008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   remove: () => (/* binding */ remove),
/* harmony export */   removeRecurse: () => (/* binding */ removeRecurse)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


const options = {
    paths: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ required: true, allowEmpty: true, help: 'What to remove. These are names, not patterns.' }),
};
const remove = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'remove',
    summary: 'Remove files and symbolic links.',
    details: `A path that does not exist is no error, and a directory is left alone. What cannot be removed fails the command
once the rest is gone; in a script it is a warning, because CMake goes on. To remove by pattern, pass the \`paths\` of \`glob\`.`,
    options,
    rules: { failsOnLeftovers: true },
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }], rules: { failsOnLeftovers: false } }],
    example: { paths: ['out/notes.txt'] },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3424).then(__webpack_require__.bind(__webpack_require__, 23424))).runRemove }),
});
const removeRecurse = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'remove-recurse',
    summary: 'Remove files, and directories with all that they hold.',
    details: `As \`remove\`, but for directories too, read-only ones included. A symbolic link is removed and never entered,
even if it is written \`link/\`. \`dir/.\` empties a directory and keeps it.

The root, the home directory, the working directory, the directory that the step started in, \`GITHUB_WORKSPACE\` and all
directories above these are refused, however they are spelled. All paths are checked before any is removed.`,
    options,
    rules: { failsOnLeftovers: true },
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }], rules: { failsOnLeftovers: false } }],
    example: { paths: ['out'] },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3424).then(__webpack_require__.bind(__webpack_require__, 23424))).runRemoveRecurse }),
});


/***/ }),

/***/ 94462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rename: () => (/* binding */ rename)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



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
    load: () => __webpack_require__.e(/* import() */ 1029).then(__webpack_require__.bind(__webpack_require__, 51029)),
});


/***/ }),

/***/ 74213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   size: () => (/* binding */ size)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const size = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'size',
    summary: 'Get the size of a file in bytes.',
    options: { path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to measure.' }) },
    outputs: { size: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer('Size in bytes.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'size' }] }],
    example: { path: 'README.md' },
    load: () => __webpack_require__.e(/* import() */ 8098).then(__webpack_require__.bind(__webpack_require__, 28098)),
});


/***/ }),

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

/***/ 8985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lock: () => (/* binding */ lock)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);




const anySeconds = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA)({ help: '' });
/** CMake takes whole seconds only. */
const timeLimit = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: anySeconds.form,
    parse(input, dialect, resolvePath) {
        if (dialect === 'plain')
            return anySeconds.parse(input, dialect, resolvePath);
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
            help: 'How long the lock lasts. `job`, the default of `command: lock`, is until it is released or the job ends. `process`, the default elsewhere, ends with the step, script or program. `file` and `function` end with that file or function of a script, and elsewhere with the step or library call.',
        }),
        timeout: timeLimit({ help: 'Seconds to wait for the lock. 0 tries once. If not set, there is no limit.' }),
        lockId: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ help: 'With `release`: release only the lock that gave this `lock-id`, and not one taken since.' }),
    },
    rules: { backslashSeparates: false, givesCMakeResults: false, endsWithSession: false, isOutsideFunction: false },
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
            rules: { backslashSeparates: true, givesCMakeResults: true, endsWithSession: true },
            hook: () => __webpack_require__.e(/* import() */ 3857).then(__webpack_require__.bind(__webpack_require__, 3857)),
        },
    ],
    example: { path: 'locks/deploy.lock', timeout: 600 },
    load: () => __webpack_require__.e(/* import() */ 4832).then(__webpack_require__.bind(__webpack_require__, 54832)),
});


/***/ }),

/***/ 60348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toCmakePath: () => (/* binding */ toCmakePath),
/* harmony export */   toNativePath: () => (/* binding */ toNativePath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const options = {
    path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)({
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
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7931).then(__webpack_require__.bind(__webpack_require__, 7931))).runToCmakePath }),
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
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7931).then(__webpack_require__.bind(__webpack_require__, 7931))).runToNativePath }),
});


/***/ }),

/***/ 54267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   realPath: () => (/* binding */ realPath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



const realPath = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'real-path',
    summary: 'Get the absolute path of a file, with all symbolic links resolved.',
    details: 'Links are resolved before `..` is. A path that does not exist gives a warning, and is only made absolute.',
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'Path to resolve.' }),
        baseDirectory: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'Where a relative `path` starts, instead of the working directory.' }),
        expandTilde: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'In a script, read a leading `~` as the home directory. Elsewhere it always is.' }),
    },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The resolved path, with `/` on every system.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'path' }] }],
    example: { path: 'latest' },
    load: () => __webpack_require__.e(/* import() */ 8184).then(__webpack_require__.bind(__webpack_require__, 8184)),
});


/***/ }),

/***/ 15787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relativePath: () => (/* binding */ relativePath)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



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
    rules: { needsAbsolute: false },
    outputs: { path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The relative path, with `/` on every system.') },
    positionals: ['directory', 'path'],
    script: [{ signature: [{ into: 'path' }, 'directory', 'path'], rules: { needsAbsolute: true } }],
    example: { directory: 'out', path: 'src/main.c' },
    load: () => __webpack_require__.e(/* import() */ 2072).then(__webpack_require__.bind(__webpack_require__, 32072)),
});


/***/ }),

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

/***/ 74061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);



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
    rules: { decodes: true },
    outputs: { content: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.content('What was read.') },
    positionals: ['path'],
    script: [{ signature: ['path', { into: 'content' }], rules: { decodes: false } }],
    example: { path: 'README.md', limit: 200 },
    load: () => __webpack_require__.e(/* import() */ 362).then(__webpack_require__.bind(__webpack_require__, 30362)),
});


/***/ }),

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


/***/ }),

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


/***/ }),

/***/ 14911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ FAMILIES),
/* harmony export */   COMMANDS: () => (/* binding */ COMMANDS)
/* harmony export */ });
/* harmony import */ var _archiving_archive_create_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38911);
/* harmony import */ var _archiving_archive_extract_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81940);
/* harmony import */ var _binaries_get_runtime_dependencies_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46787);
/* harmony import */ var _filesystem_chmod_command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69325);
/* harmony import */ var _filesystem_copy_file_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80810);
/* harmony import */ var _filesystem_copy_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20345);
/* harmony import */ var _filesystem_create_link_command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97671);
/* harmony import */ var _filesystem_glob_command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94302);
/* harmony import */ var _filesystem_make_directory_command_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2688);
/* harmony import */ var _filesystem_read_symlink_command_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(40686);
/* harmony import */ var _filesystem_remove_command_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(37008);
/* harmony import */ var _filesystem_rename_command_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(94462);
/* harmony import */ var _filesystem_size_command_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(74213);
/* harmony import */ var _keys_cache_key_command_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(83307);
/* harmony import */ var _keys_checksums_command_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(62143);
/* harmony import */ var _locking_lock_command_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(8985);
/* harmony import */ var _paths_convert_path_command_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(60348);
/* harmony import */ var _paths_real_path_command_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(54267);
/* harmony import */ var _paths_relative_path_command_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(15787);
/* harmony import */ var _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(83921);
/* harmony import */ var _reading_read_command_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(74061);
/* harmony import */ var _reading_strings_command_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(16129);
/* harmony import */ var _reading_timestamp_command_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(99311);
/* harmony import */ var _tools_tools_command_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(69959);
/* harmony import */ var _transfer_download_command_js__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(31812);
/* harmony import */ var _transfer_upload_command_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(38961);
/* harmony import */ var _writing_configure_command_js__WEBPACK_IMPORTED_MODULE_26__ = __webpack_require__(85595);
/* harmony import */ var _writing_generate_command_js__WEBPACK_IMPORTED_MODULE_27__ = __webpack_require__(23870);
/* harmony import */ var _writing_touch_command_js__WEBPACK_IMPORTED_MODULE_28__ = __webpack_require__(63768);
/* harmony import */ var _writing_write_command_js__WEBPACK_IMPORTED_MODULE_29__ = __webpack_require__(24884);






























const FAMILIES = {
    archiving: [_archiving_archive_create_command_js__WEBPACK_IMPORTED_MODULE_0__.archiveCreate, _archiving_archive_extract_command_js__WEBPACK_IMPORTED_MODULE_1__.archiveExtract],
    binaries: [_binaries_get_runtime_dependencies_command_js__WEBPACK_IMPORTED_MODULE_2__.getRuntimeDependencies],
    filesystem: [
        _filesystem_chmod_command_js__WEBPACK_IMPORTED_MODULE_3__.chmod,
        _filesystem_chmod_command_js__WEBPACK_IMPORTED_MODULE_3__.chmodRecurse,
        _filesystem_copy_file_command_js__WEBPACK_IMPORTED_MODULE_4__.copyFile,
        _filesystem_copy_command_js__WEBPACK_IMPORTED_MODULE_5__.copy,
        _filesystem_copy_command_js__WEBPACK_IMPORTED_MODULE_5__.install,
        _filesystem_create_link_command_js__WEBPACK_IMPORTED_MODULE_6__.createLink,
        _filesystem_glob_command_js__WEBPACK_IMPORTED_MODULE_7__.glob,
        _filesystem_glob_command_js__WEBPACK_IMPORTED_MODULE_7__.globRecurse,
        _filesystem_make_directory_command_js__WEBPACK_IMPORTED_MODULE_8__.makeDirectory,
        _filesystem_read_symlink_command_js__WEBPACK_IMPORTED_MODULE_9__.readSymlink,
        _filesystem_remove_command_js__WEBPACK_IMPORTED_MODULE_10__.remove,
        _filesystem_remove_command_js__WEBPACK_IMPORTED_MODULE_10__.removeRecurse,
        _filesystem_rename_command_js__WEBPACK_IMPORTED_MODULE_11__.rename,
        _filesystem_size_command_js__WEBPACK_IMPORTED_MODULE_12__.size,
    ],
    keys: [_keys_cache_key_command_js__WEBPACK_IMPORTED_MODULE_13__.cacheKey, _keys_checksums_command_js__WEBPACK_IMPORTED_MODULE_14__.checksumsCreate, _keys_checksums_command_js__WEBPACK_IMPORTED_MODULE_14__.checksumsVerify],
    locking: [_locking_lock_command_js__WEBPACK_IMPORTED_MODULE_15__.lock],
    paths: [_paths_convert_path_command_js__WEBPACK_IMPORTED_MODULE_16__.toCmakePath, _paths_convert_path_command_js__WEBPACK_IMPORTED_MODULE_16__.toNativePath, _paths_real_path_command_js__WEBPACK_IMPORTED_MODULE_17__.realPath, _paths_relative_path_command_js__WEBPACK_IMPORTED_MODULE_18__.relativePath],
    reading: [
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.hash,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.md5,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha1,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha224,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha256,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha384,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha3_224,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha3_256,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha3_384,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha3_512,
        _reading_hash_command_js__WEBPACK_IMPORTED_MODULE_19__.sha512,
        _reading_read_command_js__WEBPACK_IMPORTED_MODULE_20__.read,
        _reading_strings_command_js__WEBPACK_IMPORTED_MODULE_21__.strings,
        _reading_timestamp_command_js__WEBPACK_IMPORTED_MODULE_22__.timestamp,
    ],
    tools: [_tools_tools_command_js__WEBPACK_IMPORTED_MODULE_23__.pin, _tools_tools_command_js__WEBPACK_IMPORTED_MODULE_23__.setup],
    transfer: [_transfer_download_command_js__WEBPACK_IMPORTED_MODULE_24__.download, _transfer_upload_command_js__WEBPACK_IMPORTED_MODULE_25__.upload],
    writing: [_writing_configure_command_js__WEBPACK_IMPORTED_MODULE_26__.configure, _writing_generate_command_js__WEBPACK_IMPORTED_MODULE_27__.generate, _writing_touch_command_js__WEBPACK_IMPORTED_MODULE_28__.touch, _writing_touch_command_js__WEBPACK_IMPORTED_MODULE_28__.touchNocreate, _writing_write_command_js__WEBPACK_IMPORTED_MODULE_29__.append, _writing_write_command_js__WEBPACK_IMPORTED_MODULE_29__.write],
};
const COMMANDS = Object.values(FAMILIES).flat();


/***/ }),

/***/ 77872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ sharedTransferOptions),
/* harmony export */   Hd: () => (/* binding */ DEFAULT_TOOLS_FILE),
/* harmony export */   jN: () => (/* binding */ ENTRY_INPUTS),
/* harmony export */   lH: () => (/* binding */ TOOL_NAME),
/* harmony export */   tG: () => (/* binding */ CREDENTIALS)
/* harmony export */ });
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37142);
/* harmony import */ var _options_download_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44732);
/* harmony import */ var _options_transfer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67271);



const CREDENTIALS = ['token', 'userpwd', 'httpheader'];
function withoutCredentials(table) {
    const kept = Object.entries(table).filter(([name]) => !CREDENTIALS.some((credential) => credential === name));
    // Object.entries forgets which type belongs to which key.
    return Object.fromEntries(kept);
}
/** A login that is given to a whole step would go to the host of every tool. */
const sharedTransferOptions = withoutCredentials(_options_transfer_js__WEBPACK_IMPORTED_MODULE_1__/* .transferOptions */ .Uh);
/** By key, each with its name among download's options. */
const ENTRY_INPUTS = new Map(Object.entries(withoutCredentials(_options_download_js__WEBPACK_IMPORTED_MODULE_0__/* .downloadOptions */ .Zy)).map(([name, option]) => [(0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(name), { name, option }]));
const DEFAULT_TOOLS_FILE = 'filestep.yml';
/** It becomes the name of a folder on every system. */
const TOOL_NAME = /^[A-Za-z\d](?:[\w.+-]{0,98}[\w+-])?$/;


/***/ }),

/***/ 69959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pin: () => (/* binding */ pin),
/* harmony export */   setup: () => (/* binding */ setup)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);
/* harmony import */ var _engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63648);
/* harmony import */ var _options_download_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44732);
/* harmony import */ var _options_transfer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67271);
/* harmony import */ var _options_unpack_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69302);
/* harmony import */ var _entry_options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77872);









const platformName = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: _engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .PLATFORM_FORM */ .x,
    parse(input) {
        const platform = (0,_engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .platformNamed */ .p5)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parseText */ .r4)(input));
        if (platform === undefined)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F({ hint: (0,_engines_tools_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .suggestPlatform */ .eZ)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parseText */ .r4)(input)) });
        return platform;
    },
});
const toolsFile = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
    help: `File that lists the tools; \`${_entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_TOOLS_FILE */ .Hd}\` unless set. The lock is beside it.`,
});
const setup = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'setup',
    summary: "Install a project's tools, verified, and put them on the PATH.",
    details: `Each tool gets a folder of its own, which is replaced whole or not at all. The PATH changes only if all succeed. A
pin comes from \`filestep.lock\` or from the entry, and a lock that is stale for a tool is an error. The inputs for caches
and transfers are defaults for the entries. See [Installing tools](../tools.md).`,
    options: {
        names: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ help: 'The tools to install. By default all.' }),
        tools: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({
            verbatim: true,
            help: 'The list of tools itself, as YAML, in place of `tools-file`. It has no lock.',
        }),
        toolsFile,
        platform: platformName({ help: "Platform to install for. By default this machine's." }),
        destination: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({
            help: 'Directory for the folders of the tools. By default one under `RUNNER_TEMP`, or else `.tools`.',
        }),
        requirePin: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM)({ default: true, help: 'Fail, before any request, unless every tool is pinned.' }),
        token: _options_download_js__WEBPACK_IMPORTED_MODULE_5__/* .tokenOption */ .Pc,
        ..._options_download_js__WEBPACK_IMPORTED_MODULE_5__/* .cacheOptions */ .rT,
        ..._entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .sharedTransferOptions */ .HK,
    },
    rules: _options_transfer_js__WEBPACK_IMPORTED_MODULE_6__/* .transferRules */ .r$,
    outputs: {
        programs: _options_unpack_js__WEBPACK_IMPORTED_MODULE_7__/* .programsOutput */ .F,
        tools: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.records('A JSON object with the `directory`, `programs`, `hash`, `source`, and if known `version` and `tag`, of each tool.'),
    },
    positionals: ['names'],
    wrapsProgram: true,
    script: [{ signature: [{ rest: 'names' }], variables: { PROGRAMS: 'programs', INSTALLED: 'tools' } }],
    example: { toolsFile: _entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_TOOLS_FILE */ .Hd },
    load: () => Promise.all(/* import() */[__webpack_require__.e(6637), __webpack_require__.e(320), __webpack_require__.e(2001), __webpack_require__.e(3880), __webpack_require__.e(7069), __webpack_require__.e(7360), __webpack_require__.e(2248)]).then(__webpack_require__.bind(__webpack_require__, 72248)),
});
const pin = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'pin',
    summary: "Record the digests of a project's tools, for all platforms, in `filestep.lock`.",
    details: `It fetches what is new or has changed, checks an entry's \`checksum-file\` or \`expected-hash\`, and fails if a URL
that was pinned before has other bytes. The lock is replaced whole or not at all. See [Installing tools](../tools.md).`,
    options: {
        names: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ help: 'Pin only these tools, and fetch them even if their entries have not changed.' }),
        toolsFile,
        check: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Make no request and write nothing, but fail if the lock is stale.' }),
        token: _options_download_js__WEBPACK_IMPORTED_MODULE_5__/* .tokenOption */ .Pc,
        ..._entry_options_js__WEBPACK_IMPORTED_MODULE_8__/* .sharedTransferOptions */ .HK,
    },
    rules: _options_transfer_js__WEBPACK_IMPORTED_MODULE_6__/* .transferRules */ .r$,
    outputs: {
        path: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.text('Absolute path of the lock.'),
        changed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.boolean('Whether the lock was written anew.'),
    },
    positionals: ['names'],
    script: [{ signature: [{ rest: 'names' }], variables: { CHANGED: 'changed' } }],
    example: { check: true },
    load: () => Promise.all(/* import() */[__webpack_require__.e(6637), __webpack_require__.e(3880), __webpack_require__.e(7069), __webpack_require__.e(7360), __webpack_require__.e(4621)]).then(__webpack_require__.bind(__webpack_require__, 34621)),
});


/***/ }),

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


/***/ }),

/***/ 38961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   upload: () => (/* binding */ upload)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59053);
/* harmony import */ var _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67271);




/** Unlike variables, fields keep their order and may repeat. */
const fieldList = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionKind */ .Kn)({
    shape: 'list',
    form: 'NAME=VALUE pairs',
    parse: (input) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseItems */ .mo)(input, (item) => [...(0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(item)]).flat(),
});
const upload = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'upload',
    summary: 'Upload a file.',
    details: `Over HTTP the file is the body of a PUT or POST, or a part of a form, and the server's reply ends \`log\`. A retry sends the whole file again.
[Transfers](../transfers.md) explains retries, credentials and proxies.`,
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to send.' }),
        url: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            required: true,
            secrets: _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .urlSecrets */ .Fn,
            help: 'An https, http, ftp or file URL, with the name to store.',
        }),
        method: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['PUT', 'POST'], { lenient: true, help: 'The HTTP method. If not set, PUT, or POST for a form.' }),
        // `run` masks the secrets, since a library call or JSON gives them in other shapes.
        form: fieldList({ default: [], secrets: () => [], help: 'Fields to send before the file, in a multipart POST.' }),
        formFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ help: 'Send a multipart POST, with the file in this field. With `form` alone, it is `file`.' }),
        ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOptions */ .Uh,
        // Servers often check or move a large file before they reply.
        inactivityTimeout: { ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOptions */ .Uh.inactivityTimeout, default: 300 },
    },
    rules: _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferRules */ .r$,
    outputs: _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOutputs */ .Y3,
    positionals: ['path', 'url'],
    script: [{ ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferScript */ .$x, signature: ['path', 'url'], hook: () => __webpack_require__.e(/* import() */ 8195).then(__webpack_require__.bind(__webpack_require__, 98195)) }],
    example: { path: 'app.tar.gz', url: 'https://example.com/releases/app.tar.gz' },
    load: () => Promise.all(/* import() */[__webpack_require__.e(3880), __webpack_require__.e(3239)]).then(__webpack_require__.bind(__webpack_require__, 3239)),
});


/***/ }),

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

/***/ 23870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generate: () => (/* binding */ generate)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);
/* harmony import */ var _system_list_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75976);
/* harmony import */ var _options_permissions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75742);
/* harmony import */ var _template_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67435);







function asObject(value) {
    if (typeof value === 'object' && value !== null && !Array.isArray(value))
        return value;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
}
const targetTable = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a JSON object of targets, each an object of properties',
    parse(input) {
        const entries = Object.entries(asObject(typeof input === 'string' ? (0,_system_list_text_js__WEBPACK_IMPORTED_MODULE_4__.parseJsonAsWritten)(input) : input));
        return new Map(entries.map(([name, properties]) => [name, (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePairs */ .xg)(asObject(properties))]));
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
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'File to write. Missing parents are created.' }),
        ..._template_options_js__WEBPACK_IMPORTED_MODULE_6__/* .TEMPLATE_OPTIONS */ .kY,
        condition: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ help: 'An expression that gives 1 for the configurations to write, and 0 for the others.' }),
        configurations: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ help: 'Names such as `Debug` and `Release`; one with an empty name if not set.' }),
        targets: targetTable({ help: 'Properties for `$<TARGET_PROPERTY>`, such as `{"app": {"VERSION": "1.2"}}`.' }),
        target: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ help: 'The one of `targets` that `$<TARGET_PROPERTY:property>` refers to.' }),
        noSourcePermissions: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Give the file the mode 644.' }),
        useSourcePermissions: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Give the file the mode of `input`, which is the default.' }),
        filePermissions: (0,_options_permissions_js__WEBPACK_IMPORTED_MODULE_5__/* .permissions */ .P)({ help: 'Give the file this mode.' }),
        newlineStyle: _template_options_js__WEBPACK_IMPORTED_MODULE_6__/* .NEWLINE_STYLE */ .jV,
    },
    rules: { decodes: true, claimsFiles: false, updatesMode: true, knowsAllZones: true },
    outputs: {
        paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.incidental(_core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.list('Absolute paths of the files, in the order of the configurations.')),
        changed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.boolean('Whether any file was created or its content changed.'),
    },
    positionals: ['output', 'content'],
    script: [
        {
            signature: [],
            rules: { decodes: false, claimsFiles: true, updatesMode: false, knowsAllZones: false },
            hook: () => Promise.all(/* import() */[__webpack_require__.e(2822), __webpack_require__.e(2165), __webpack_require__.e(2452)]).then(__webpack_require__.bind(__webpack_require__, 22452)),
        },
    ],
    example: {
        output: 'out/$<LOWER_CASE:$<CONFIG>>.flags',
        content: '$<IF:$<CONFIG:Debug>,-O0 -g,-O2>',
        configurations: ['Debug', 'Release'],
    },
    load: () => Promise.all(/* import() */[__webpack_require__.e(2822), __webpack_require__.e(2165)]).then(__webpack_require__.bind(__webpack_require__, 92165)),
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


/***/ }),

/***/ 63768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   touch: () => (/* binding */ touch),
/* harmony export */   touchNocreate: () => (/* binding */ touchNocreate)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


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
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7559).then(__webpack_require__.bind(__webpack_require__, 97559))).runTouch }),
});
const touchNocreate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'touch-nocreate',
    summary: 'Set the times of files to now, and pass over those that are missing.',
    options,
    outputs: {},
    positionals: ['paths'],
    script: [{ signature: [{ rest: 'paths' }] }],
    example: { paths: ['src/main.c'] },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 7559).then(__webpack_require__.bind(__webpack_require__, 97559))).runTouchNocreate }),
});


/***/ }),

/***/ 24884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   append: () => (/* binding */ append),
/* harmony export */   write: () => (/* binding */ write)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);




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
            hook: () => __webpack_require__.e(/* import() */ 9856).then(__webpack_require__.bind(__webpack_require__, 29856)),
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
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3628).then(__webpack_require__.bind(__webpack_require__, 3628))).runWrite }),
});
const append = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'append',
    summary: 'Add text or bytes to the end of a file.',
    options,
    outputs,
    positionals: ['path', 'content'],
    script: forms('APPEND'),
    example: { path: 'out/firmware.bin', integer: 465435, width: 4 },
    load: async () => ({ run: (await __webpack_require__.e(/* import() */ 3628).then(__webpack_require__.bind(__webpack_require__, 3628))).runAppend }),
});


/***/ }),

/***/ 63648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L3: () => (/* binding */ ANY_PLATFORM),
/* harmony export */   eZ: () => (/* binding */ suggestPlatform),
/* harmony export */   g$: () => (/* binding */ ownPlatform),
/* harmony export */   p5: () => (/* binding */ platformNamed),
/* harmony export */   qm: () => (/* binding */ keysFor),
/* harmony export */   x: () => (/* binding */ PLATFORM_FORM)
/* harmony export */ });
/* unused harmony export PLATFORMS */
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

const SYSTEMS = ['linux', 'macos', 'windows'];
const ARCHITECTURES = ['x64', 'arm64', 'x86', 'arm', 'loong64', 'ppc64', 'riscv64', 's390x'];
/** What Node, Go and uname call them. */
const OTHER_NAMES = new Map([
    ['darwin', 'macos'],
    ['osx', 'macos'],
    ['mac', 'macos'],
    ['win32', 'windows'],
    ['win', 'windows'],
    ['amd64', 'x64'],
    ['x86_64', 'x64'],
    ['aarch64', 'arm64'],
    ['ia32', 'x86'],
]);
/** Stands for all in an entry that has no platforms. */
const ANY_PLATFORM = 'any';
const PLATFORMS = SYSTEMS.flatMap((system) => [system, ...ARCHITECTURES.map((name) => `${system}-${name}`)]);
const PLATFORM_FORM = `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(SYSTEMS, 'or')}, alone or with ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(ARCHITECTURES.map((name) => `-${name}`), 'or')}`;
const inOurWords = (parts) => parts.map((part) => OTHER_NAMES.get(part) ?? part).join('-');
/** Letter case is ignored, so that `${{ runner.os }}-${{ runner.arch }}` serves. */
function platformNamed(name) {
    return PLATFORMS.find((platform) => platform === name.toLowerCase());
}
function suggestPlatform(name) {
    const meant = platformNamed(inOurWords(name.toLowerCase().split('-')));
    return meant && `Did you mean "${meant}"?`;
}
function ownPlatform({ platform, architecture }) {
    return inOurWords([platform, architecture]);
}
/** The keys of an entry that serve a platform, the best first. */
function keysFor(platform) {
    return [platform, platform.replace(/-.*/, ''), ANY_PLATFORM];
}


/***/ }),

/***/ 75976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson),
/* harmony export */   parseJsonAsWritten: () => (/* binding */ parseJsonAsWritten),
/* harmony export */   parseListText: () => (/* binding */ parseListText)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93833);


function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** As `parseJson`, but a number is the text that it was written as, so that the version 1.10 does not become 1.1. */
function parseJsonAsWritten(text) {
    const quoted = (token) => (token.startsWith('"') ? token : `"${token}"`);
    return parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, quoted));
}
/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
function parseListText(text, name) {
    const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJsonAsWritten(text) : undefined;
    if (json !== undefined)
        return [json].flat();
    if (/^\s*[[{]\s*"/.test(text)) {
        const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
    }
    const lines = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text).map((line) => line.trim());
    const lineNumbers = lines.flatMap((line, index) => (line ? index + 1 : []));
    return Object.assign(lines.filter(Boolean), { lineNumbers });
}


/***/ }),

/***/ 93833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96107);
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
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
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
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ })

};
;