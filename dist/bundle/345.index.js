"use strict";
exports.id = 345;
exports.ids = [345];
exports.modules = {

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

/***/ 75742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ permissions),
/* harmony export */   c: () => (/* binding */ parsePermissions)
/* harmony export */ });
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37142);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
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


/***/ })

};
;