"use strict";
exports.id = 8184;
exports.ids = [8184];
exports.modules = {

/***/ 8184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6584);
/* harmony import */ var _system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84356);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89185);



function run(options, context) {
    const { platform } = context;
    const written = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .slashed */ .df)(options.path.expanded, platform);
    const name = options.expandTilde && /^~(?:\/|$)/.test(written) ? (0,_system_paths_home_js__WEBPACK_IMPORTED_MODULE_1__/* .expandTilde */ .X)(written, context) : written;
    const full = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .fullPath */ .jS)(name, { directory: (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .fullPath */ .jS)(options.baseDirectory?.expanded ?? '', context), platform });
    try {
        return { path: (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .slashed */ .df)((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)(full), platform) };
    }
    catch (error) {
        if (!(0,_system_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbsence */ .Md)(error))
            throw error;
        context.log.warning(`"${options.path.name}" does not exist, so no link in it is resolved.`);
        return { path: full };
    }
}


/***/ })

};
;