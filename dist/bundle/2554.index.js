"use strict";
exports.id = 2554;
exports.ids = [2554];
exports.modules = {

/***/ 72554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ literalPattern),
/* harmony export */   nameMatcher: () => (/* binding */ nameMatcher)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93891);
// Holds patterns against names, with no look at the disk.

/** That of @actions/glob, but for what it does otherwise on Windows. */
const DIALECT = {
    dot: true,
    nobrace: true,
    noext: true,
    nocomment: true,
    nonegate: true,
    platform: 'linux',
    windowsPathsNoEscape: true,
};
function nameMatcher(pattern, ignoresCase = false) {
    return new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern, { ...DIALECT, nocase: ignoresCase });
}
/** The pattern that matches just this name. */
function literalPattern(name) {
    return (0,minimatch__WEBPACK_IMPORTED_MODULE_0__/* .escape */ .ih)(name, DIALECT);
}


/***/ })

};
;