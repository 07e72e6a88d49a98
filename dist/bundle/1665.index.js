"use strict";
exports.id = 1665;
exports.ids = [1665];
exports.modules = {

/***/ 41665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpretCopy: () => (/* binding */ interpretCopy),
/* harmony export */   interpretInstall: () => (/* binding */ interpretInstall)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37142);
/* harmony import */ var _core_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11367);




const COPY_KEYWORDS = {
    DESTINATION: { one: 'destination' },
    FILES_FROM_DIR: { one: 'filesFromDir' },
    FILE_PERMISSIONS: { many: 'filePermissions' },
    DIRECTORY_PERMISSIONS: { many: 'directoryPermissions' },
    USE_SOURCE_PERMISSIONS: { sets: { useSourcePermissions: true, noSourcePermissions: false } },
    NO_SOURCE_PERMISSIONS: { sets: { useSourcePermissions: false, noSourcePermissions: true } },
    FILES_MATCHING: { sets: { filesMatching: true } },
    FOLLOW_SYMLINK_CHAIN: { sets: { followSymlinkChain: true } },
};
const INSTALL_KEYWORDS = {
    ...COPY_KEYWORDS,
    FILES: { many: 'paths' },
    TYPE: { one: 'type' },
    RENAME: { one: 'rename' },
    OPTIONAL: { sets: { optional: true } },
    PERMISSIONS: { many: 'filePermissions' },
    DIR_PERMISSIONS: { many: 'directoryPermissions' },
    MESSAGE_ALWAYS: { sets: { message: 'always' } },
    MESSAGE_LAZY: { sets: { message: 'lazy' } },
    MESSAGE_NEVER: { sets: { message: 'never' } },
};
const PROGRAM_TYPES = ['PROGRAM', 'EXECUTABLE', 'SHARED_LIBRARY', 'MODULE'];
const TYPES = ['FILE', 'DIRECTORY', 'STATIC_LIBRARY', ...PROGRAM_TYPES];
const PROGRAM_MODE = 0o755;
function readOptions(words, keywords) {
    const inputs = {};
    let open = { many: 'paths' };
    for (const word of words) {
        const keyword = keywords.get(word);
        if (keyword) {
            open = keyword;
            if ('sets' in keyword)
                Object.assign(inputs, keyword.sets);
        }
        else if (word === 'EXCLUDE' || word === 'PERMISSIONS') {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', `${word} has to follow a PATTERN or REGEX`);
        }
        else if (open && 'one' in open) {
            inputs[open.one] = word;
            open = undefined;
        }
        else if (open && 'many' in open) {
            const items = inputs[open.many];
            if (Array.isArray(items))
                items.push(word);
            else
                inputs[open.many] = [word];
        }
        else {
            const hint = (0,_core_names_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(word, [...keywords.keys(), 'PATTERN', 'REGEX'], 'The paths come before all keywords.');
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', `unexpected argument ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(word)}`, { hint });
        }
    }
    return inputs;
}
function readCall(args, table) {
    const keywords = new Map(Object.entries(table));
    const firstRule = args.findIndex((word) => word === 'PATTERN' || word === 'REGEX');
    const inputs = readOptions(firstRule < 0 ? args : args.slice(0, firstRule), keywords);
    const rest = firstRule < 0 ? [] : args.slice(firstRule);
    const rules = rest.filter((word) => word !== 'FOLLOW_SYMLINK_CHAIN');
    const late = rules.find((word) => word !== 'PERMISSIONS' && keywords.has(word));
    if (late !== undefined)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', `${late} has to come before PATTERN and REGEX`);
    if (!inputs.destination)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'DESTINATION is required: expected a directory');
    return { ...inputs, rules, ...(rules.length < rest.length && { followSymlinkChain: true }) };
}
/** The inputs that the TYPE of a generated script stands for. */
function inputsOfType(type, { paths, filePermissions, useSourcePermissions }) {
    if (!TYPES.includes(type)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `TYPE is ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(type)}: expected one of ${TYPES.join(', ')}`);
    }
    // An empty name only asks for the destination to be created.
    if (type === 'DIRECTORY' && Array.isArray(paths))
        return { paths: paths.filter(Boolean) };
    const hasMode = filePermissions !== undefined || useSourcePermissions === true;
    return PROGRAM_TYPES.includes(type) && !hasMode ? { filePermissions: PROGRAM_MODE } : {};
}
/** A backslash separates names on every system. */
function callOf(inputs) {
    const slashedName = (name) => (0,_core_path_js__WEBPACK_IMPORTED_MODULE_2__/* .checkNamed */ .eY)(String(name)).replaceAll('\\', '/');
    const paths = Array.isArray(inputs.paths) ? inputs.paths.map(slashedName) : undefined;
    return { inputs: { ...inputs, paths }, variables: {}, catches: false };
}
const interpretCopy = async (args, tools) => {
    await tools.perform(callOf(readCall(args, COPY_KEYWORDS)));
};
const interpretInstall = async (args, tools) => {
    const { type = 'FILE', ...inputs } = readCall(args, INSTALL_KEYWORDS);
    await tools.perform(callOf({ ...inputs, ...inputsOfType(String(type), inputs) }));
};


/***/ })

};
;