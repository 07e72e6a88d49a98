"use strict";
exports.id = 8643;
exports.ids = [8643];
exports.modules = {

/***/ 8643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/** CMake passes over a format that follows UTC. */
const interpret = async (args, tools) => {
    const isMisplaced = args.length === 4 && args[2] === 'UTC';
    if (isMisplaced)
        tools.context.log.warning('file(TIMESTAMP) ignores what follows UTC. Put the format before it.');
    await tools.perform(tools.bind(isMisplaced ? args.slice(0, 3) : args));
};


/***/ })

};
;