"use strict";
exports.id = 3121;
exports.ids = [3121];
exports.modules = {

/***/ 73121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HANDLERS: () => (/* binding */ HANDLERS)
});

// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/cmake/values/checks.js
var checks = __webpack_require__(80690);
;// CONCATENATED MODULE: ./engines/cmake/values/arithmetic.js
// The expressions of math(): C's operators on signed integers of 64 bits, which wrap around.



const TOKEN = /0[xX][\da-fA-F]+|\d+|<<|>>|[^ \t\n]/g;
const LONGEST_EXPRESSION = 4 * format/* MIB */.D6;
const LARGEST = 2n ** 63n - 1n;
const PREFIX_RANK = 7;
const OPENING = { rank: 0, apply: (_, right) => right };
function divisor(value) {
    if (value === 0n)
        throw (0,checks/* invalid */.Gq)('it divides by zero');
    return value;
}
const INFIX = new Map([
    ['|', { rank: 1, apply: (left, right) => left | right }],
    ['^', { rank: 2, apply: (left, right) => left ^ right }],
    ['&', { rank: 3, apply: (left, right) => left & right }],
    ['<<', { rank: 4, apply: (left, right) => left << (right & 63n) }],
    ['>>', { rank: 4, apply: (left, right) => left >> (right & 63n) }],
    ['+', { rank: 5, apply: (left, right) => left + right }],
    ['-', { rank: 5, apply: (left, right) => left - right }],
    ['*', { rank: 6, apply: (left, right) => left * right }],
    ['/', { rank: 6, apply: (left, right) => left / divisor(right) }],
    ['%', { rank: 6, apply: (left, right) => left % divisor(right) }],
]);
const PREFIX = new Map([
    ['+', { rank: PREFIX_RANK, apply: (_, right) => right }],
    ['-', { rank: PREFIX_RANK, apply: (_, right) => -right }],
    ['~', { rank: PREFIX_RANK, apply: (_, right) => ~right }],
    ['(', OPENING],
]);
function numberOf(token) {
    // The way through a number is faster, and exact up to this length.
    if (token.length <= 15)
        return BigInt(Number(token));
    const value = token.length < 1000 ? BigInt(token) : undefined;
    if (value !== undefined && value <= LARGEST)
        return value;
    throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(token)} does not fit in 64 bits`);
}
/** As in CMake, a character that means nothing here is passed over, and given to `onStray`. */
function calculate(expression, onStray) {
    if (expression.length > LONGEST_EXPRESSION) {
        throw new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `it is longer than the limit of ${(0,format/* formatSize */.Xq)(LONGEST_EXPRESSION)}`);
    }
    // The operators that wait for their right operand, each with its left one.
    const waiting = [];
    const settle = (right, rank) => {
        let result = right;
        for (let last = waiting.at(-1); last && last.operator.rank >= rank; last = waiting.at(-1)) {
            result = BigInt.asIntN(64, last.operator.apply(last.left, result));
            waiting.pop();
        }
        return result;
    };
    let value;
    for (const token of expression.match(TOKEN) ?? []) {
        const isNumber = token >= '0' && token < ':';
        const operator = isNumber ? undefined : (value === undefined ? PREFIX : INFIX).get(token);
        if (operator) {
            const left = value === undefined ? 0n : settle(value, operator.rank);
            waiting.push({ operator, left });
            value = undefined;
        }
        else if (isNumber && value === undefined)
            value = numberOf(token);
        else if (token === ')' && value !== undefined) {
            value = settle(value, 1);
            if (!waiting.pop())
                throw (0,checks/* invalid */.Gq)('a ")" has no "("');
        }
        else if (isNumber || token === ')' || INFIX.has(token) || PREFIX.has(token)) {
            const hint = expression.includes('.') ? 'There are only whole numbers.' : undefined;
            throw (0,checks/* invalid */.Gq)(`expected ${value === undefined ? 'a number' : 'an operator'} before ${(0,checks/* shown */.SP)(token)}`, hint);
        }
        else
            onStray(token);
    }
    if (value === undefined)
        throw (0,checks/* invalid */.Gq)('expected a number at its end', 'Check that its variables are set.');
    value = settle(value, 1);
    if (waiting.length > 0)
        throw (0,checks/* invalid */.Gq)('a "(" has no ")"');
    return value;
}

// EXTERNAL MODULE: ./frontends/script/language/definition.js
var definition = __webpack_require__(28034);
;// CONCATENATED MODULE: ./frontends/script/language/math.js




const FORMATS = {
    DECIMAL: (value) => value.toString(),
    HEXADECIMAL: (value) => `0x${BigInt.asUintN(64, value).toString(16)}`,
};
const evaluate = (args, { variables, context }) => {
    const [name = '', expression = ''] = args;
    const { OUTPUT_FORMAT } = (0,definition/* keywordValues */.UW)(args.slice(2), ['OUTPUT_FORMAT']);
    const format = OUTPUT_FORMAT === undefined ? FORMATS.DECIMAL : (0,checks/* entryOf */.Ms)(FORMATS, OUTPUT_FORMAT, 'OUTPUT_FORMAT');
    let strays = '';
    try {
        variables.publish(name, format(calculate(expression, (character) => (strays += character))));
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        throw error.with({ message: `cannot calculate ${(0,checks/* shown */.SP)(expression)}: ${error.message}` });
    }
    if (strays !== '')
        context.log.warning(`math() ignores ${(0,checks/* shown */.SP)(strays)} in ${(0,checks/* shown */.SP)(expression)}. A variable needs \${...}.`);
};
const HANDLERS = (0,definition/* handlersOf */.Jq)({
    math: (0,definition/* family */.T1)('math(', { EXPR: (0,definition/* form */.Zd)('<variable> <expression> [OUTPUT_FORMAT <format>]', evaluate) }),
});


/***/ })

};
;