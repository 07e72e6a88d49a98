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
/* harmony import */ var _engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35811);

function runToCmakePath({ path }, context) {
    return { path: (0,_engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_0__/* .toCMakePath */ .Kg)(path, context) };
}
function runToNativePath({ path }, context) {
    return { path: (0,_engines_cmake_convert_path_js__WEBPACK_IMPORTED_MODULE_0__/* .toNativePath */ .gB)(path, context.platform) };
}


/***/ }),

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


/***/ })

};
;