"use strict";
exports.id = 7559;
exports.ids = [7559];
exports.modules = {

/***/ 97559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runTouch: () => (/* binding */ runTouch),
/* harmony export */   runTouchNocreate: () => (/* binding */ runTouchNocreate)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);




async function touchAll(paths, create, context) {
    for await (const { name, place: file } of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .paced */ .yb)(paths, context.signal)) {
        (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`touch "${name}"`, () => {
            const now = new Date();
            if ((0,_system_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(file))
                (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .utimesSync */ .NG)(file, now, now);
            else if (create)
                (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .closeSync */ .Qt)((0,_system_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .openSync */ .mH)(file, 'a'));
        });
    }
    return {};
}
function runTouch({ paths }, context) {
    return touchAll(paths, true, context);
}
function runTouchNocreate({ paths }, context) {
    return touchAll(paths, false, context);
}


/***/ })

};
;