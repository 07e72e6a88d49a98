"use strict";
exports.id = 9325;
exports.ids = [9325];
exports.modules = {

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