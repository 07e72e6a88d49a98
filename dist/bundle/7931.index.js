"use strict";
exports.id = 7931;
exports.ids = [7931];
exports.modules = {

/***/ 7931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runToCmakePath: () => (/* binding */ runToCmakePath),
/* harmony export */   runToNativePath: () => (/* binding */ runToNativePath)
/* harmony export */ });
/* harmony import */ var _paths_convert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(424);

function runToCmakePath({ path }, context) {
    return { path: (0,_paths_convert_js__WEBPACK_IMPORTED_MODULE_0__/* .toCMakePath */ .Kg)(path, context) };
}
function runToNativePath({ path }, context) {
    return { path: (0,_paths_convert_js__WEBPACK_IMPORTED_MODULE_0__/* .toNativePath */ .gB)(path, context.platform) };
}


/***/ }),

/***/ 424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kg: () => (/* binding */ toCMakePath),
/* harmony export */   gB: () => (/* binding */ toNativePath),
/* harmony export */   t_: () => (/* binding */ toCMakeSpelling)
/* harmony export */ });
/* harmony import */ var _home_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4064);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3757);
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
    return lead + (0,_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutFinalSlash */ .Q)((0,_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)((0,_home_js__WEBPACK_IMPORTED_MODULE_0__/* .expandTilde */ .X)(single, user), user.platform), user.platform);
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