"use strict";
exports.id = 8098;
exports.ids = [8098];
exports.modules = {

/***/ 28098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6584);


function run({ path: { name, place } }) {
    const entry = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .existingTarget */ .vN)(place, `measure "${name}"`);
    if (entry.type !== 'directory')
        return { size: entry.size };
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot measure "${name}": it is a directory`, { hint: 'Name a file.' });
}


/***/ })

};
;