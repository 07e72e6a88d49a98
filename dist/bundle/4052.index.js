"use strict";
exports.id = 4052;
exports.ids = [4052,1153];
exports.modules = {

/***/ 35811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kg: () => (/* binding */ toCMakePath),
/* harmony export */   gB: () => (/* binding */ toNativePath),
/* harmony export */   t_: () => (/* binding */ toCMakeSpelling),
/* harmony export */   xe: () => (/* binding */ collapsedPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84356);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89185);
// Between CMake's paths and the system's. Both directions take a search path too, and give a CMake list for it.



function convertEach(searchPath, platform, convert) {
    return searchPath
        .split(platform === 'win32' ? ';' : ':')
        .map(convert)
        .join(';');
}
/** One path with `/` for `\` on every system, `~` expanded, and no doubled or final slash. A leading `//` stays. */
function toCMakeSpelling(native, user) {
    const forward = native.replaceAll('\\', '/');
    const lead = /^\/\/(?!\/)/.test(forward) ? '/' : '';
    const single = forward.replace(/\/{2,}/g, '/');
    return lead + (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutFinalSlash */ .Q)((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .slashed */ .df)((0,_system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__/* .expandTilde */ .X)(single, user), user.platform), user.platform);
}
function toCMakePath(searchPath, user) {
    return convertEach(searchPath, user.platform, (item) => toCMakeSpelling(item, user));
}
function toNativeSpelling(item, platform) {
    const bare = item.replace(/^"(.*)"$/s, '$1');
    if (platform === 'win32')
        return bare.replaceAll('/', '\\').replace(/(?!^)\\{2,}/g, '\\');
    return bare.replace(/(?!^)\/{2,}/g, '/').replace(/(?<!\\) /g, '\\ ');
}
function toNativePath(searchPath, platform) {
    return convertEach(searchPath, platform, (item) => toNativeSpelling(item, platform));
}
/** Absolute, with `~` expanded and `.` and `..` resolved by the text alone. As in CMake, a relative base stays so. */
function collapsedPath(name, host, base) {
    const { platform } = host;
    const spell = (text) => (0,_system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__/* .expandTilde */ .X)(text.replaceAll('\\', '/'), host);
    const [own, directory] = [spell(name), base === undefined ? host.directory : spell(base)];
    // CMake knows a drive on every system.
    if (platform !== 'win32' && /^[a-z]:\//i.test(own))
        return own.slice(0, 2) + collapsedPath(own.slice(2), host);
    if (!(0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbsolute */ .oP)(own, platform) && !(0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbsolute */ .oP)(directory, platform)) {
        return (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutFinalSlash */ .Q)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(directory, own), platform).replace(/^\.$/, '');
    }
    const { root, names } = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .splitPath */ .Uf)((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .fullPath */ .jS)(own, { directory, platform }), platform);
    return root + names.join('/');
}


/***/ }),

/***/ 71153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS),
/* harmony export */   splitProgram: () => (/* binding */ splitProgram)
/* harmony export */ });
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96336);
/* harmony import */ var _engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35811);
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34989);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80690);
/* harmony import */ var _engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97884);
/* harmony import */ var _system_access_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46064);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4005);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40481);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28034);









/** A word of a line, and how its quotes and backslashes are taken out. */
const STYLES = {
    unix: {
        word: /(?:\\.?|"(?:\\.?|[^"\\])*"?|'(?:\\.?|[^'\\])*'?|[^ \t-\r"'\\])+/gs,
        unquote: (word) => word.replace(/\\(.?)|"((?:\\.?|[^"\\])*)"?|'((?:\\.?|[^'\\])*)'?/gs, (_, escaped, double, single) => escaped ?? (double ?? single ?? '').replace(/\\(.?)/gs, '$1')),
    },
    windows: {
        word: /(?:\\[\\"]?|"(?:\\[\\"]?|[^"\\])*"?|[^ \t-\r"\\])+/g,
        unquote: (word) => word.replace(/(\\*)"/g, (_, { length }) => '\\'.repeat(length >> 1) + (length % 2 === 1 ? '"' : '')),
    },
};
function findProgram(name, context) {
    const isWindows = context.platform === 'win32';
    const directories = (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .variableValue */ .eV)('PATH', context)?.split(isWindows ? ';' : ':') ?? [];
    const names = isWindows && !/\.\w{3}$/.test(name) ? [`${name}.com`, `${name}.exe`, name] : [name];
    return [context.directory, ...directories]
        .map((directory) => (0,_engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_1__/* .collapsedPath */ .xe)(directory, context))
        .flatMap((directory) => names.map((candidate) => (0,_engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_1__/* .collapsedPath */ .xe)(candidate, context, directory)))
        .find((file) => (0,_system_access_js__WEBPACK_IMPORTED_MODULE_5__/* .visibleEntry */ .XA)(file)?.type === 'file' && (0,_system_access_js__WEBPACK_IMPORTED_MODULE_5__/* .mayAccess */ .Sg)(file, 'execute'));
}
/** The path of the program that a line starts with, and the rest of the line. A whole line may be a program's name. */
function splitProgram(line, context) {
    const whole = findProgram(line, context);
    if (whole !== undefined)
        return { program: whole, rest: '' };
    const [first] = line.matchAll(STYLES.unix.word);
    const program = first && findProgram(STYLES.unix.unquote(first[0]), context);
    return first && program !== undefined ? { program, rest: line.slice(first.index + first[0].length) } : undefined;
}
const KEYWORDS = {
    UNIX_COMMAND: 'none',
    WINDOWS_COMMAND: 'none',
    NATIVE_COMMAND: 'none',
    PROGRAM: 'none',
    SEPARATE_ARGS: 'none',
};
function itemsOfLine(words, context) {
    const { given, rest } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .sortArguments */ .xR)(words, KEYWORDS, 1);
    const modes = Object.keys(given).filter((keyword) => keyword.endsWith('_COMMAND'));
    if (modes.length !== 1)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .usage */ .CI)('one of UNIX_COMMAND, WINDOWS_COMMAND and NATIVE_COMMAND');
    if (given.SEPARATE_ARGS && !given.PROGRAM)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .usage */ .CI)('PROGRAM beside SEPARATE_ARGS');
    const line = (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__/* .fromByteString */ .q)(rest[0] ?? '');
    if (given.PROGRAM && !given.SEPARATE_ARGS) {
        const found = splitProgram(line, context);
        return found ? [found.program, found.rest] : [];
    }
    const { word, unquote } = STYLES[given.WINDOWS_COMMAND || (given.NATIVE_COMMAND && context.platform === 'win32') ? 'windows' : 'unix'];
    const items = (line.match(word) ?? []).map(unquote);
    if (!given.PROGRAM)
        return items;
    const program = findProgram(items[0] ?? '', context);
    return program === undefined ? [] : items.with(0, program);
}
const separate = (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .single */ .J0)('separate_arguments', '<variable> [<mode> PROGRAM SEPARATE_ARGS <line>]', ([name = '', ...words], script) => {
    const { variables, context } = script;
    const old = variables.get(name);
    if (words.length > 0)
        variables.publish(name, (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__/* .toByteString */ .p)((0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(itemsOfLine(words, context).map(_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeItem */ .RM))), _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J);
    else if (old !== undefined)
        variables.publish(name, (0,_engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceText */ .ee)(old, ' ', ';'), _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J);
});
const HANDLERS = (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .handlersOf */ .Jq)({ separate_arguments: separate });


/***/ }),

/***/ 94052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96336);
/* harmony import */ var _engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35811);
/* harmony import */ var _engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10773);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80690);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28683);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89185);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71153);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28034);








const directory = (file, context) => {
    const spelled = (0,_engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_1__/* .toCMakeSpelling */ .t_)(file, context);
    const end = spelled.lastIndexOf('/');
    const isRoot = end === 0 || (end === 2 && spelled[1] === ':');
    return spelled.slice(0, isRoot ? end + 1 : Math.max(end, 0));
};
const name = (file, { platform }) => file.slice((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .slashed */ .df)(file, platform).lastIndexOf('/') + 1);
function aroundDot(isLast, side) {
    return (file, context) => {
        const whole = name(file, context, undefined);
        const dot = isLast ? whole.lastIndexOf('.') : whole.indexOf('.');
        const end = dot < 0 ? whole.length : dot;
        return side === 'before' ? whole.slice(0, end) : whole.slice(end);
    };
}
const real = (file, context, base) => {
    const collapsed = (0,_engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_1__/* .collapsedPath */ .xe)(file, context, base);
    return (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .slashed */ .df)((0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .realDirectory */ .Ut)((0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .fullPath */ .jS)(collapsed, context)) ?? collapsed, context.platform);
};
const COMPONENTS = {
    DIRECTORY: directory,
    PATH: directory,
    NAME: name,
    EXT: aroundDot(false, 'after'),
    NAME_WE: aroundDot(false, 'before'),
    LAST_EXT: aroundDot(true, 'after'),
    NAME_WLE: aroundDot(true, 'before'),
    ABSOLUTE: _engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_1__/* .collapsedPath */ .xe,
    REALPATH: real,
    PROGRAM: (line, context) => (0,_command_line_js__WEBPACK_IMPORTED_MODULE_5__.splitProgram)(line, context)?.program ?? '',
};
const SYNOPSIS = '<variable> <file> <mode> [BASE_DIR <directory>] [PROGRAM_ARGS <variable>] [CACHE]';
const component = (0,_definition_js__WEBPACK_IMPORTED_MODULE_6__/* .single */ .J0)('get_filename_component', SYNOPSIS, ([output = '', bytes = '', mode = '', ...words], script) => {
    const { variables, context } = script;
    const isCached = words.at(-1) === 'CACHE';
    if (isCached && !(0,_engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_7__/* .isNotFound */ .c4)(variables.get(output) ?? 'NOTFOUND'))
        return;
    const store = (variable, text) => isCached
        ? variables.setCached(variable, (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__/* .toByteString */ .p)(text), true)
        : variables.publish(variable, (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__/* .toByteString */ .p)(text));
    const valueOf = (keyword) => (words[0] === keyword ? words[1] : undefined);
    const [file, base, argumentsName] = [(0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__/* .fromByteString */ .q)(bytes), valueOf('BASE_DIR'), valueOf('PROGRAM_ARGS')];
    store(output, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(COMPONENTS, mode, 'component')(file, context, base && (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_0__/* .fromByteString */ .q)(base)));
    const rest = mode === 'PROGRAM' && (0,_command_line_js__WEBPACK_IMPORTED_MODULE_5__.splitProgram)(file, context)?.rest;
    if (argumentsName && rest)
        store(argumentsName, rest);
});
const HANDLERS = (0,_definition_js__WEBPACK_IMPORTED_MODULE_6__/* .handlersOf */ .Jq)({ get_filename_component: component });


/***/ })

};
;