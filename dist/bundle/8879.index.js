"use strict";
exports.id = 8879;
exports.ids = [8879];
exports.modules = {

/***/ 88879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96107);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75017);



/** What was not found, or found twice, is an error unless the call names a variable for it. */
const interpret = async (args, tools) => {
    const call = tools.bind(args);
    // These are the outputs of that very command.
    const found = (await tools.perform({ ...call, variables: {} }));
    const { resolved, unresolved, conflicts: prefix } = call.variables;
    const clashing = (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortByBytes */ .n2)(Object.keys(found.conflicts));
    if (!prefix && clashing.length > 0) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_DEPENDENCY', (0,_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .describeConflicts */ .l)(found.conflicts), {
            hint: 'Exclude all but one with a POST_EXCLUDE filter, or add CONFLICTING_DEPENDENCIES_PREFIX.',
        });
    }
    if (!unresolved && found.unresolved.length > 0) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNRESOLVED_DEPENDENCY', (0,_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .describeUnresolved */ .R)(found.unresolved), {
            hint: 'Add DIRECTORIES to look in, PRE_EXCLUDE_REGEXES, or UNRESOLVED_DEPENDENCIES_VAR.',
        });
    }
    if (resolved)
        tools.set(resolved, found.resolved);
    if (unresolved)
        tools.set(unresolved, found.unresolved);
    if (!prefix)
        return;
    for (const [name, paths] of Object.entries(found.conflicts))
        tools.set(`${prefix}_${name}`, paths);
    tools.set(`${prefix}_FILENAMES`, clashing);
};


/***/ }),

/***/ 75017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ describeUnresolved),
/* harmony export */   l: () => (/* binding */ describeConflicts)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
// The two findings that are warnings in a command and errors in a script.

function describeUnresolved(names) {
    return [`cannot find ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(names.length, 'library', 'libraries')}`, ...names].join('\n  ');
}
function describeConflicts(conflicts) {
    const lines = Object.entries(conflicts).map(([name, paths]) => `${name}: ${paths.join(', ')}`);
    return ['conflicting libraries have the same name', ...lines].join('\n  ');
}


/***/ })

};
;