"use strict";
exports.id = 3713;
exports.ids = [3713];
exports.modules = {

/***/ 73713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34989);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80690);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28034);




const KEYWORDS = ['LISTS', 'ITEMS', 'ZIP_LISTS'];
function columnOf(name, items) {
    return { name, length: items.length, at: (round) => items[round] };
}
const LAST_DIGITS = Array.from({ length: 1000 }, (_, number) => String(number).padStart(3, '0'));
/** As `String`, which is several times slower for a number that it has not seen lately. */
function decimal(number) {
    return number < 1000 ? String(number) : String(Math.floor(number / 1000)) + LAST_DIGITS[number % 1000];
}
function range(name, words) {
    const numbers = words.length > 3 ? [] : words.map((word) => (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingNumber */ .Qt)(word, 'a number of RANGE', -(2 ** 31), 2 ** 31 - 1));
    const [start = 0, stop = 0, given = 0] = numbers.length === 1 ? [0, ...numbers] : numbers;
    const step = given || (start > stop ? -1 : 1);
    if ((stop - start) * step < 0)
        throw (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`steps of ${step} do not lead from ${start} to ${stop}`);
    return { name, length: Math.floor((stop - start) / step) + 1, at: (round) => decimal(start + round * step) };
}
const itemsIn = (name, { variables }) => (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(variables.get(name) ?? '');
function zipped(names, lists, script) {
    if (names.length === 0 || lists.includes('LISTS') || lists.includes('ITEMS')) {
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_3__/* .usage */ .CI)('foreach(<variable>... IN ZIP_LISTS <list>...)');
    }
    if (names.length > 1 && names.length !== lists.length) {
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_3__/* .usage */ .CI)(`one variable or ${lists.length} for ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(lists.length, 'list')}, not ${names.length}`);
    }
    return lists.map((list, index) => columnOf(names.length > 1 ? (names[index] ?? '') : `${names[0]}_${index}`, itemsIn(list, script)));
}
function listed(names, words, script) {
    const [mode] = words;
    if (mode === undefined)
        return [];
    if (!KEYWORDS.includes(mode))
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_3__/* .unexpected */ .os)(mode, KEYWORDS);
    if (mode === 'ZIP_LISTS')
        return zipped(names, words.filter((word) => word !== mode), script);
    if (names[0] === undefined || names.length > 1 || words.includes('ZIP_LISTS')) {
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_3__/* .usage */ .CI)('foreach(<variable> IN [LISTS <list>...] [ITEMS <item>...])');
    }
    const items = [];
    let areLists = false;
    for (const word of words) {
        if (KEYWORDS.includes(word))
            areLists = word === 'LISTS';
        else
            for (const item of areLists ? itemsIn(word, script) : [word])
                (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .checkItemCount */ .V9)(items.push(item));
    }
    return [columnOf(names[0], items)];
}
function columnsOf(args, script) {
    const [name, second] = args;
    if (name === undefined)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_3__/* .usage */ .CI)('foreach(<variable> <item>...)');
    const at = args.indexOf('IN');
    if (at >= 0)
        return listed(args.slice(0, at), args.slice(at + 1), script);
    return [second === 'RANGE' ? range(name, args.slice(2)) : columnOf(name, args.slice(1))];
}
const foreach = (script, statement) => {
    const { variables } = script;
    const columns = columnsOf(script.expand(statement), script);
    const rounds = columns.reduce((most, { length }) => Math.max(most, length), 0);
    let round = 0;
    const again = () => {
        if (round === rounds)
            return false;
        for (const { name, at } of columns) {
            const value = at(round);
            variables.bind(name, value === undefined ? undefined : { value, publication: undefined, exact: undefined });
        }
        round += 1;
        return true;
    };
    const { cleanUps } = script.enter(script.takeBlock(statement), { kind: 'loop', again });
    for (const { name } of columns) {
        const before = variables.binding(name);
        cleanUps.push(() => variables.bind(name, before));
    }
};
const HANDLERS = { foreach };


/***/ })

};
;