"use strict";
exports.id = 9973;
exports.ids = [9973];
exports.modules = {

/***/ 39973:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11367);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6584);



function run({ path }) {
    const link = (0,_core_path_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOfNamed */ .mL)(path);
    if ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .existingEntry */ .WO)(link, `read the link "${path.name}"`).type === 'symlink')
        return { target: (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .readLink */ .XF)(link) };
    const hint = path.name.endsWith('/') ? 'A final slash names what a link points to.' : 'real-path takes any path.';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_SYMLINK', `"${path.name}" is not a symbolic link`, { hint });
}


/***/ })

};
;