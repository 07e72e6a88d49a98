"use strict";
exports.id = 5925;
exports.ids = [5925];
exports.modules = {

/***/ 15925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96336);
/* harmony import */ var _engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10773);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80690);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4005);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40481);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28034);








const NAMES = { darwin: 'macOS', win32: 'Windows' };
const FACTS = {
    HOSTNAME: () => node_os__WEBPACK_IMPORTED_MODULE_0___default().hostname(),
    OS_NAME: ({ platform }) => NAMES[platform] ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().type(),
    OS_PLATFORM: (context) => (context.platform === 'win32' && (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .variableValue */ .eV)('PROCESSOR_ARCHITECTURE', context)) || node_os__WEBPACK_IMPORTED_MODULE_0___default().machine(),
    IS_64BIT: ({ architecture }) => (0,_engines_cmake_truth_js__WEBPACK_IMPORTED_MODULE_7__/* .bit */ .sv)(/64|s390x/.test(architecture)),
    NUMBER_OF_LOGICAL_CORES: () => node_os__WEBPACK_IMPORTED_MODULE_0___default().cpus().length || node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism(),
    TOTAL_PHYSICAL_MEMORY: () => Math.floor(node_os__WEBPACK_IMPORTED_MODULE_0___default().totalmem() / _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6),
    AVAILABLE_PHYSICAL_MEMORY: () => Math.floor(node_os__WEBPACK_IMPORTED_MODULE_0___default().freemem() / _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6),
};
const SYNOPSIS = 'RESULT <variable> QUERY <key>...';
const information = (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0)('cmake_host_system_information', SYNOPSIS, ([first, name = '', second, ...keys], script) => {
    if (first !== 'RESULT' || second !== 'QUERY')
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .usage */ .CI)(SYNOPSIS);
    const values = keys.map((key) => (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .toByteString */ .p)(String((0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(FACTS, key, 'key that filestep knows')(script.context))));
    script.variables.publish(name, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(values), values.length > 1 ? _variables_js__WEBPACK_IMPORTED_MODULE_4__/* .AS_LIST */ ._J : _variables_js__WEBPACK_IMPORTED_MODULE_4__/* .AS_TEXT */ .RM);
});
const HANDLERS = (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .handlersOf */ .Jq)({ cmake_host_system_information: information });


/***/ })

};
;