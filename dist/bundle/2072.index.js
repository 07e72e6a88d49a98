"use strict";
exports.id = 2072;
exports.ids = [2072];
exports.modules = {

/***/ 32072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _engines_cmake_comparable_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86828);
/* harmony import */ var _system_paths_relative_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47175);


function run({ directory, path, needsAbsolute }, context) {
    const from = (0,_engines_cmake_comparable_path_js__WEBPACK_IMPORTED_MODULE_0__/* .endOfWay */ .I)('the directory', directory, needsAbsolute, context);
    const to = (0,_engines_cmake_comparable_path_js__WEBPACK_IMPORTED_MODULE_0__/* .endOfWay */ .I)('the path', path, needsAbsolute, context);
    return { path: (0,_system_paths_relative_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)((0,_engines_cmake_comparable_path_js__WEBPACK_IMPORTED_MODULE_0__/* .comparablePath */ .c)(from, to, context), (0,_engines_cmake_comparable_path_js__WEBPACK_IMPORTED_MODULE_0__/* .comparablePath */ .c)(to, from, context), context.platform) };
}


/***/ }),

/***/ 86828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ endOfWay),
/* harmony export */   c: () => (/* binding */ comparablePath)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _system_paths_home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84356);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28683);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89185);





/** With `/` for `\`, and `~` expanded. CMake takes only an absolute one. */
function endOfWay(label, { name: written, expanded }, needsAbsolute, context) {
    const name = (0,_system_paths_home_js__WEBPACK_IMPORTED_MODULE_2__/* .expandTilde */ .X)(expanded.replaceAll('\\', '/'), context);
    if (!needsAbsolute || (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolute */ .oP)(name, context.platform))
        return name;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${label} is ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}: expected an absolute path`, {
        hint: 'Start it with ${CMAKE_CURRENT_SOURCE_DIR}.',
    });
}
/** Makes an end absolute. If only the other is relative, it is spelled as the working directory is. */
function comparablePath(end, other, context) {
    const isAlone = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolute */ .oP)(end, context.platform) && !(0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolute */ .oP)(other, context.platform);
    return (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .fullPath */ .jS)(isAlone ? (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfTree */ .J2)(context.resolvePath(end), context) : end, context);
}


/***/ })

};
;