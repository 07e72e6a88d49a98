"use strict";
exports.id = 2072;
exports.ids = [2072];
exports.modules = {

/***/ 2036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ comparablePath)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6383);
/* harmony import */ var _paths_home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4064);
/* harmony import */ var _paths_spelling_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3757);




/** One end of a relative path, made absolute. A script has to give it so. */
function comparablePath(label, written, context) {
    const name = (0,_paths_home_js__WEBPACK_IMPORTED_MODULE_2__/* .expandTilde */ .X)(written.replaceAll('\\', '/'), context);
    if (context.dialect === 'plain' || (0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsolute */ .oP)(name, context.platform))
        return (0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .fullPath */ .jS)(name, context);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${label} is ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}: expected an absolute path`, {
        hint: 'Start it with ${CMAKE_CURRENT_SOURCE_DIR}.',
    });
}


/***/ }),

/***/ 2072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _paths_relative_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1715);
/* harmony import */ var _comparable_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2036);


function run({ directory, path }, context) {
    const [from, to] = [(0,_comparable_path_js__WEBPACK_IMPORTED_MODULE_1__/* .comparablePath */ .c)('the directory', directory, context), (0,_comparable_path_js__WEBPACK_IMPORTED_MODULE_1__/* .comparablePath */ .c)('the path', path, context)];
    return { path: (0,_paths_relative_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(from, to, context.platform) };
}


/***/ }),

/***/ 4064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ expandTilde)
/* harmony export */ });
/* unused harmony export homeDirectory */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

const HOME_FIELD = 5;
function homeDirectory({ platform, environment }) {
    return (platform === 'win32' && environment.USERPROFILE) || environment.HOME || undefined;
}
/** Node can ask the system about the current user only. */
function homeOfAccount(account) {
    try {
        const lines = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('/etc/passwd', 'utf8').split('\n');
        return lines.find((line) => line.startsWith(`${account}:`))?.split(':')[HOME_FIELD];
    }
    catch {
        return undefined;
    }
}
/** Replaces `~` or `~account` at the start of a path that is written with `/`. One that is not known stays. */
function expandTilde(name, user) {
    return name.replace(/^~([^/]*)(\/?)/, (written, account, slash) => {
        const home = account === '' ? homeDirectory(user) : user.platform === 'win32' ? undefined : homeOfAccount(account);
        if (!home)
            return written;
        return slash ? home.replace(/[\\/]?$/, '/') : home;
    });
}


/***/ }),

/***/ 1715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   jX: () => (/* binding */ isRoot)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3757);

function sharedNames(left, right, platform) {
    const different = left.names.findIndex((name, index) => !(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(name, right.names[index] ?? '', platform));
    return different < 0 ? left.names.length : different;
}
/**
 * The way from one absolute path to another, by the text alone. It is empty for equal paths and ends in `/` for an
 * ancestor. No relative path leads to another drive or share, so that gives `target` in full.
 */
function relativePath(directory, target, platform) {
    const [from, to] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(directory, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(target, platform)];
    const hasSameRoot = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(from.root, to.root, platform);
    if (!hasSameRoot && platform === 'win32')
        return to.root + to.names.join('/');
    const shared = hasSameRoot ? sharedNames(from, to, platform) : 0;
    return '../'.repeat(from.names.length - shared) + to.names.slice(shared).join('/');
}
/** Whether `inner` is `outer` or below it, by the text alone. Both are absolute. */
function isWithin(inner, outer, platform) {
    const [below, above] = [(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(inner, platform), (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(outer, platform)];
    const hasSameRoot = platform !== 'win32' || (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(below.root, above.root, platform);
    return hasSameRoot && sharedNames(above, below, platform) === above.names.length;
}
function isRoot(absolute, platform) {
    return (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPath */ .Uf)(absolute, platform).names.length === 0;
}


/***/ }),

/***/ 3757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withoutFinalSlash),
/* harmony export */   Uf: () => (/* binding */ splitPath),
/* harmony export */   cJ: () => (/* binding */ ignoresCase),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   jS: () => (/* binding */ fullPath),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   oX: () => (/* binding */ withFinalSlash),
/* harmony export */   yS: () => (/* binding */ isSameName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// How CMake spells paths: with `/` on every system. Nothing here looks at the disk.

/** Whether CMake compares names without regard to letter case on this system. */
function ignoresCase(platform) {
    return platform === 'win32' || platform === 'darwin';
}
function isSameName(left, right, platform) {
    if (!ignoresCase(platform))
        return left === right;
    return left.normalize().toLowerCase() === right.normalize().toLowerCase();
}
/** Outside Windows, a backslash is a part of a name and stays. */
function slashed(native, platform) {
    return platform === 'win32' ? native.replaceAll('\\', '/') : native;
}
function isAbsolute(name, platform) {
    return (platform === 'win32' ? /^(?:[a-z]:|[\\/])/i : /^\//).test(name);
}
function withFinalSlash(directory) {
    return directory.endsWith('/') ? directory : `${directory}/`;
}
/** A root keeps its slash. */
function withoutFinalSlash(name, platform) {
    const isSeparator = (character) => character === '/' || (platform === 'win32' && character === '\\');
    const shortest = platform === 'win32' && name[1] === ':' ? 3 : 1;
    let end = name.length;
    while (end > shortest && isSeparator(name.charAt(end - 1)))
        end -= 1;
    return name.slice(0, end);
}
/** Makes a path absolute and tidies nothing: CMake shows `.`, `..` and `//` in results and to rules as written. */
function fullPath(name, { directory, platform }) {
    if (!isAbsolute(name, platform))
        return withFinalSlash(slashed(directory, platform)) + slashed(name, platform);
    // `\a` and `C:a` each lack a part that the working directory gives.
    const [partial] = platform === 'win32' ? (/^(?:[\\/](?![\\/])|[a-z]:(?![\\/]))/i.exec(name) ?? []) : [];
    if (partial === undefined)
        return slashed(name, platform);
    const start = slashed(node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, partial), platform);
    return withFinalSlash(start) + slashed(name.slice(partial.length), platform);
}
/** Takes an absolute path apart, and resolves `.` and `..` by the text alone. */
function splitPath(absolute, platform) {
    const text = platform === 'win32'
        ? slashed(absolute, platform).replace(/^\/\/[?.]\/(?:(UNC\/)|(?=[a-z]:))/i, (_, share) => (share ? '//' : ''))
        : absolute;
    const [root = ''] = (platform === 'win32' ? /^(?:[a-z]:|\/\/[^/]+(?:\/+[^/]+)?|\/)/i : /^\/\/?/).exec(text) ?? [];
    const names = [];
    for (const name of text.slice(root.length).split('/')) {
        if (name === '..')
            names.pop();
        else if (name !== '' && name !== '.')
            names.push(name);
    }
    return { root: withFinalSlash(root.replace(/(?<=[^/])\/+/, '/')), names };
}


/***/ })

};
;