"use strict";
exports.id = 6313;
exports.ids = [6313];
exports.modules = {

/***/ 69282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QJ: () => (/* binding */ DOTTED_PARTS),
/* harmony export */   eQ: () => (/* binding */ LexicalPath),
/* harmony export */   fm: () => (/* binding */ PATH_PARTS)
/* harmony export */ });
// Paths as cmake_path() sees them: by their spelling alone, and by the rules of C++'s std::filesystem.
class LexicalPath {
    text;
    isWindows;
    /** `C:` or `//server`, on Windows only. */
    rootName;
    /** `/`, or empty. */
    rootDirectory;
    relativePart;
    constructor(text, isWindows) {
        this.text = text;
        this.isWindows = isWindows;
        this.text = isWindows ? text.replaceAll('\\', '/') : text;
        this.rootName = (isWindows && /^(?:[a-z]:|\/\/[^/]+)/i.exec(this.text)?.[0]) || '';
        const rest = this.text.slice(this.rootName.length);
        this.rootDirectory = rest.startsWith('/') ? '/' : '';
        this.relativePart = rest.replace(/^\/+/, '');
    }
    get rootPath() {
        return this.rootName + this.rootDirectory;
    }
    /** Without doubled slashes. */
    get tidy() {
        return this.rootPath + this.names.join('/');
    }
    get fileName() {
        return this.relativePart.slice(this.relativePart.lastIndexOf('/') + 1);
    }
    get withoutFileName() {
        return this.text.slice(0, this.text.length - this.fileName.length);
    }
    get parentPath() {
        const rootLength = this.text.length - this.relativePart.length;
        let end = this.withoutFileName.length;
        while (end > rootLength && this.text[end - 1] === '/')
            end -= 1;
        return end === rootLength && this.relativePart !== '' ? this.rootPath : this.text.slice(0, end);
    }
    get isAbsolute() {
        if (!this.isWindows)
            return this.rootDirectory !== '';
        return this.rootName.startsWith('/') || (this.rootName !== '' && this.rootDirectory !== '');
    }
    /** After the root. A final slash counts as an empty name. */
    get names() {
        return this.relativePart === '' ? [] : this.relativePart.split(/\/+/);
    }
    get components() {
        return [this.rootName, this.rootDirectory].filter(Boolean).concat(this.names);
    }
    /** A leading dot starts no extension. */
    extension(lastOnly) {
        const name = this.fileName;
        const dot = lastOnly ? name.lastIndexOf('.') : name.indexOf('.', 1);
        return dot > 0 && name !== '..' ? name.slice(dot) : '';
    }
    stem(lastOnly) {
        const without = (extension) => this.fileName.slice(0, this.fileName.length - extension.length);
        const longest = without(this.extension(true));
        return lastOnly || longest === '..' ? longest : without(this.extension(false));
    }
    withExtension(extension, lastOnly) {
        const dot = extension === '' || extension.startsWith('.') ? '' : '.';
        return this.text.slice(0, this.text.length - this.extension(lastOnly).length) + dot + extension;
    }
    append(other) {
        if (other.isAbsolute || (other.rootName !== '' && other.rootName !== this.rootName))
            return other;
        const added = other.text.slice(other.rootName.length);
        if (other.rootDirectory !== '')
            return this.like(this.rootName + added);
        const needsSlash = this.fileName !== '' || (this.rootDirectory === '' && this.isAbsolute);
        return this.like(this.text + (needsSlash ? '/' : '') + added);
    }
    /** As `append`, for paths that are given as text. The result has no doubled slashes. */
    appendAll(others) {
        if (others.length === 0)
            return this.text;
        return others.reduce((joined, other) => joined.append(this.like(other)), this).tidy;
    }
    /** A path that has no file name stays as it is. */
    withFileName(name) {
        return this.fileName === '' ? this.text : this.like(this.withoutFileName).append(this.like(name)).text;
    }
    absoluteFrom(base, normalizes) {
        if (this.isAbsolute)
            return this.normalIf(normalizes).text;
        return this.like(base).append(this).normalIf(normalizes).tidy;
    }
    /** Without the marker that Windows has for long names. */
    inCMakeStyle(normalizes) {
        const text = this.isWindows ? this.text.replace(/^\/\/\?\/UNC\//, '//').replace(/^\/\/\?\//, '') : this.text;
        return this.like(text).normalIf(normalizes).tidy;
    }
    inNativeStyle(normalizes) {
        const { text } = this.normalIf(normalizes);
        return this.isWindows ? text.replaceAll('/', '\\') : text;
    }
    normalIf(normalizes) {
        return normalizes ? this.normal() : this;
    }
    normal() {
        const { names } = this;
        const kept = [];
        for (const name of names.filter((part) => part !== '' && part !== '.')) {
            if (name === '..' && (kept.at(-1) ?? '..') !== '..')
                kept.pop();
            else if (name !== '..' || this.rootDirectory === '')
                kept.push(name);
        }
        const endsInSlash = ['', '.', '..'].some((name) => name === names.at(-1)) && (kept.at(-1) ?? '..') !== '..';
        return this.like(this.rootPath + kept.join('/') + (endsInSlash ? '/' : '') || (this.text && '.'));
    }
    /** Empty if there is no way from `base` to here. */
    relativeTo(base) {
        if (this.rootPath !== base.rootPath)
            return '';
        const [own, other] = [this.names, base.names];
        const shared = this.sharedCount(own, other);
        const steps = other.slice(shared).filter((name) => name !== '' && name !== '.');
        const ups = steps.length - 2 * steps.filter((name) => name === '..').length;
        return ups < 0 ? '' : [...new Array(ups).fill('..'), ...own.slice(shared)].join('/') || '.';
    }
    equals(other) {
        return this.tidy === other.tidy;
    }
    isPrefixOf(other) {
        const [own, others] = [this.components, other.components];
        const shared = this.sharedCount(own, others);
        return shared === own.length || (own[shared] === '' && shared < others.length);
    }
    sharedCount(left, right) {
        const index = left.findIndex((name, position) => name !== right[position]);
        return index < 0 ? left.length : index;
    }
    like(text) {
        return new LexicalPath(text, this.isWindows);
    }
}
/** The parts that a path can be asked for. `lastOnly` matters to those in `DOTTED_PARTS`. */
const PATH_PARTS = {
    ROOT_NAME: (path) => path.rootName,
    ROOT_DIRECTORY: (path) => path.rootDirectory,
    ROOT_PATH: (path) => path.rootPath,
    FILENAME: (path) => path.fileName,
    EXTENSION: (path, lastOnly) => path.extension(lastOnly),
    STEM: (path, lastOnly) => path.stem(lastOnly),
    RELATIVE_PART: (path) => path.relativePart,
    PARENT_PATH: (path) => path.parentPath,
};
const DOTTED_PARTS = ['EXTENSION', 'STEM'];


/***/ }),

/***/ 11052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   mP: () => (/* binding */ RELATIONS),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** Each tells from the result of a comparison whether it holds. None holds for NaN. */
const RELATIONS = {
    EQUAL: (order) => order === 0,
    LESS: (order) => order < 0,
    LESS_EQUAL: (order) => order <= 0,
    GREATER: (order) => order > 0,
    GREATER_EQUAL: (order) => order >= 0,
};
/** A version ends at the first character that is neither a digit nor a dot after digits. */
function compareVersions(left, right) {
    let rests = [left, right];
    while (rests.some((rest) => /^\d/.test(rest))) {
        const heads = rests.map((rest) => /^(\d*)\.?/.exec(rest) ?? ['']);
        const [first = 0n, second = 0n] = heads.map(([, digits = '']) => BigInt(digits));
        if (first !== second)
            return first < second ? -1 : 1;
        rests = rests.map((rest, side) => rest.slice(heads[side]?.[0]?.length));
    }
    return 0;
}
function compareText(left, right) {
    return left < right ? -1 : Number(left > right);
}


/***/ }),

/***/ 86313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HANDLERS: () => (/* binding */ HANDLERS)
});

// EXTERNAL MODULE: ./engines/cmake/truth.js
var truth = __webpack_require__(10773);
// EXTERNAL MODULE: ./engines/cmake/values/checks.js
var checks = __webpack_require__(80690);
// EXTERNAL MODULE: ./frontends/script/arguments.js
var script_arguments = __webpack_require__(17752);
// EXTERNAL MODULE: ./engines/cmake/byte-string.js
var byte_string = __webpack_require__(96336);
// EXTERNAL MODULE: ./engines/cmake/lexical-path.js
var lexical_path = __webpack_require__(69282);
// EXTERNAL MODULE: ./engines/cmake/lists.js
var lists = __webpack_require__(34989);
// EXTERNAL MODULE: ./engines/cmake/regex.js + 4 modules
var cmake_regex = __webpack_require__(12582);
// EXTERNAL MODULE: ./engines/cmake/values/compare.js
var values_compare = __webpack_require__(11052);
// EXTERNAL MODULE: ./system/access.js
var access = __webpack_require__(46064);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/paths/locate.js
var locate = __webpack_require__(67661);
// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
// EXTERNAL MODULE: ./frontends/script/predefined.js
var predefined = __webpack_require__(4672);
// EXTERNAL MODULE: ./frontends/script/language/scopes.js
var scopes = __webpack_require__(94342);
;// CONCATENATED MODULE: ./frontends/script/language/condition-operators.js











const NUMBER = /^[ \t-\r]*([-+]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?|(?!0x)((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(inf(?:inity)?)|nan)/i;
/** The number that a text starts with, as C reads it, and the length of that start. */
function readNumber(text) {
    if (/^\d+$/.test(text))
        return { value: Number(text), length: text.length };
    const [written, sign, whole, fraction = '', power = '0', decimal, infinity] = NUMBER.exec(text) ?? [];
    if (written === undefined)
        return undefined;
    const size = whole === undefined
        ? Number(infinity ? Infinity : decimal)
        : parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length);
    return { value: sign === '-' ? -size : size, length: written.length };
}
function compareNumbers(left, right) {
    const [first, second] = [readNumber(left)?.value ?? NaN, readNumber(right)?.value ?? NaN];
    return first === second ? 0 : first - second;
}
/** An empty name is nowhere. */
const placeOf = (name, { context }) => name && (0,locate/* locate */.x)((0,byte_string/* fromByteString */.q)(name), context);
function condition_operators_access(how) {
    return (name, script) => (0,access/* mayAccess */.Sg)(placeOf(name, script), how);
}
const isDefined = (name, script) => {
    const [environmentName, cacheName] = [(0,scopes/* nameWithin */.BY)('ENV', name), (0,scopes/* nameWithin */.BY)('CACHE', name)];
    if (environmentName)
        return script.environmentValue(environmentName) !== undefined;
    return (cacheName ? script.variables.cached(cacheName) : script.variables.get(name)) !== undefined;
};
const QUESTIONS = new Map([
    ['EXISTS', condition_operators_access('read')],
    ['IS_READABLE', condition_operators_access('read')],
    ['IS_WRITABLE', condition_operators_access('write')],
    ['IS_EXECUTABLE', condition_operators_access('execute')],
    [
        'IS_DIRECTORY',
        (name, script) => (0,access/* visibleEntry */.XA)(placeOf((0,spelling/* withoutFinalSlash */.Q)(name, script.context.platform), script))?.type === 'directory',
    ],
    ['IS_SYMLINK', (name, script) => (0,access/* visibleEntry */.XA)(placeOf(name, script), entries/* entryAt */._f)?.type === 'symlink'],
    ['IS_ABSOLUTE', (name, { context }) => (context.platform === 'win32' ? /^(?:[\\/]|.:)/s : /^[/~]/).test(name)],
    ['COMMAND', (name, { commands }) => commands.has(name.toLowerCase())],
    ['POLICY', (name) => /^CMP\d{4}$/.test(name) && Number(name.slice(3)) <= predefined/* LAST_POLICY */.M5],
    ['TARGET', () => false],
    ['TEST', () => false],
    ['DEFINED', isDefined],
]);
function condition_operators_valueOf({ text, bare }, { variables }) {
    return bare === '' ? text : (variables.get(bare) ?? text);
}
function relations(prefix, compare) {
    return Object.entries(values_compare/* RELATIONS */.mP).map(([name, holds]) => [
        prefix + name,
        (left, right, script) => holds(compare(condition_operators_valueOf(left, script), condition_operators_valueOf(right, script))),
    ]);
}
const matches = (left, pattern, script) => {
    const [text, regex] = [condition_operators_valueOf(left, script), (0,cmake_regex/* compileByteRegex */.B)(pattern.text)];
    const captures = regex.test(text) ? regex.exec(text) : undefined;
    (0,scopes/* storeMatch */.pz)(captures, script);
    return captures !== undefined;
};
const isInList = (item, name, script) => {
    const list = script.variables.get(name.text);
    return list !== undefined && (0,lists/* splitList */.ry)(list, true).includes(condition_operators_valueOf(item, script));
};
/** True also if the times are equal, or a file is missing. */
const isNewer = (left, right, script) => {
    const [first, second] = [left, right].map(({ text }) => (0,access/* visibleEntry */.XA)(placeOf(text, script))?.modified);
    return first === undefined || second === undefined || first >= second;
};
const isSamePath = (left, right, script) => {
    const pathOf = (word) => new lexical_path/* LexicalPath */.eQ(condition_operators_valueOf(word, script), script.context.platform === 'win32');
    return pathOf(left).equals(pathOf(right));
};
const COMPARISONS = new Map([
    ...relations('', compareNumbers),
    ...relations('STR', values_compare/* compareText */.n6),
    ...relations('VERSION_', values_compare/* compareVersions */.Zy),
    ['MATCHES', matches],
    ['IN_LIST', isInList],
    ['IS_NEWER_THAN', isNewer],
    ['PATH_EQUAL', isSamePath],
]);

;// CONCATENATED MODULE: ./frontends/script/language/condition.js
// Decides a condition. Any word may come from a variable, so there is no grammar to parse ahead. As in CMake, each
// kind of operator in turn is replaced by its result, from left to right, until one word is left.




const TRUE = { text: '1', bare: '' };
const FALSE = { text: '0', bare: '' };
const MOST_WORDS_SHOWN = 20;
function isTrue(word, { variables }) {
    if (word === TRUE || word === FALSE)
        return word === TRUE;
    const { text, bare } = word;
    if ((0,truth/* isTrueWord */.NW)(text))
        return true;
    if ((0,truth/* isFalse */.Wu)(text))
        return false;
    const number = readNumber(text);
    if (number?.length === text.length)
        return number.value !== 0;
    return bare !== '' && !(0,truth/* isFalse */.Wu)(variables.get(bare) ?? '');
}
const question = (words, at, script) => {
    const operand = words[at + 1];
    const ask = operand && QUESTIONS.get(words[at]?.bare ?? '');
    return ask && [ask(operand.text, script), 2];
};
const comparison = (words, at, script) => {
    const [left, operator, right] = [words[at], words[at + 1], words[at + 2]];
    if (!left || !operator)
        return undefined;
    // What was to be matched has vanished, being an empty variable.
    if (left.bare === 'MATCHES')
        return [false, 2];
    const compare = right && COMPARISONS.get(operator.bare);
    return compare && [compare(left, right, script), 3];
};
const negation = (words, at, script) => {
    const operand = words[at + 1];
    return operand && words[at]?.bare === 'NOT' ? [!isTrue(operand, script), 2] : undefined;
};
const junction = (words, at, script) => {
    const [left, operator, right] = [words[at], words[at + 1]?.bare, words[at + 2]];
    if (!left || !right)
        return undefined;
    if (operator === 'AND')
        return [isTrue(left, script) && isTrue(right, script), 3];
    return operator === 'OR' ? [isTrue(left, script) || isTrue(right, script), 3] : undefined;
};
const RULES = [question, comparison, negation, junction];
/** One pass, in place. Returns whether it has replaced anything. */
function reduce(words, rule, script) {
    let kept = 0;
    for (let at = 0; at < words.length; kept += 1) {
        const applied = rule(words, at, script);
        words[kept] = applied ? (applied[0] ? TRUE : FALSE) : (words[at] ?? FALSE);
        at += applied ? applied[1] : 1;
    }
    const hasReplaced = kept < words.length;
    while (kept < words.length)
        words.pop();
    return hasReplaced;
}
/** For words without parentheses. Undefined if they do not come down to one. */
function decide(words, script) {
    for (const rule of RULES)
        while (words.length > 1 && reduce(words, rule, script))
            ;
    return words.length > 1 ? undefined : isTrue(words[0] ?? FALSE, script);
}
function wordsOf(statement, script) {
    const values = [];
    const words = [];
    (0,script_arguments/* expandersOf */.i)(statement).forEach((expander, index) => {
        expander(script.lookUp, values);
        const isBare = statement.args[index]?.kind === 'unquoted';
        for (let at = words.length; at < values.length; at += 1) {
            const text = values[at] ?? '';
            words.push({ text, bare: isBare ? text : '' });
        }
    });
    return words;
}
function malformed(words, { name }, problem) {
    const listed = words.slice(0, MOST_WORDS_SHOWN).map(({ text }) => (0,checks/* shown */.SP)(text));
    const hint = 'Operators are in upper case. Put a variable that may be empty or a list in quotes.';
    return (0,checks/* invalid */.Gq)(`${problem}: ${listed.join(' ')}`, hint).with({ command: `${name}()` });
}
function holds(statement, script) {
    const all = wordsOf(statement, script);
    const outer = [];
    let words = [];
    const decideWords = () => {
        const result = decide(words, script);
        if (result === undefined)
            throw malformed(all, statement, 'these words are no condition');
        return result;
    };
    for (const word of all) {
        if (word.bare === '(') {
            outer.push(words);
            words = [];
        }
        else if (word.bare === ')' && outer.length > 0) {
            const result = decideWords() ? TRUE : FALSE;
            (words = outer.pop() ?? []).push(result);
        }
        else
            words.push(word);
    }
    if (outer.length > 0)
        throw malformed(all, statement, 'a "(" has no ")"');
    return decideWords();
}

// EXTERNAL MODULE: ./frontends/script/language/definition.js
var definition = __webpack_require__(28034);
;// CONCATENATED MODULE: ./frontends/script/language/branches.js


const chooseBranch = (script, first) => {
    const { frame } = script;
    let branch = first;
    while (branch.name !== 'else' && branch.name !== 'endif' && !holds(branch, script)) {
        frame.next += branch.span;
        script.current = branch = frame.statements[frame.next - 1] ?? branch;
    }
};
/** Only the end of the branch before it leads to an `elseif` or `else`. */
const skipBranches = ({ frame }, first) => {
    for (let { span } = first; span > 0; span = frame.statements[frame.next - 1]?.span ?? 0)
        frame.next += span;
};
const repeatWhile = (script, statement) => {
    if (statement.args.length === 0)
        throw (0,definition/* usage */.CI)('while(<condition>)');
    script.enter(script.takeBlock(statement), { kind: 'loop', again: () => holds(statement, script) });
};
const HANDLERS = { if: chooseBranch, elseif: skipBranches, else: skipBranches, while: repeatWhile };


/***/ })

};
;