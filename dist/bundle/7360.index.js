"use strict";
exports.id = 7360;
exports.ids = [7360];
exports.modules = {

/***/ 14618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $G: () => (/* binding */ inlineTools),
  z1: () => (/* binding */ toolsInFile),
  B: () => (/* binding */ toolsNamed)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/names.js
var core_names = __webpack_require__(37142);
// EXTERNAL MODULE: ./engines/tools/lock.js
var tools_lock = __webpack_require__(61885);
// EXTERNAL MODULE: ./engines/tools/name-list.js
var name_list = __webpack_require__(59934);
// EXTERNAL MODULE: ./engines/tools/platforms.js
var tools_platforms = __webpack_require__(63648);
// EXTERNAL MODULE: ./engines/tools/yaml-file.js
var yaml_file = __webpack_require__(19372);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/paths/resolve.js
var resolve = __webpack_require__(28683);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./commands/tools/entry-options.js
var entry_options = __webpack_require__(77872);
// EXTERNAL MODULE: ./core/operation.js
var operation = __webpack_require__(99531);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./engines/net/address.js
var address = __webpack_require__(43876);
// EXTERNAL MODULE: ./system/text.js
var system_text = __webpack_require__(93833);
// EXTERNAL MODULE: ./commands/options/download-checks.js
var download_checks = __webpack_require__(44900);
;// CONCATENATED MODULE: ./commands/tools/entry.js








const PLACEHOLDERS = ['version', 'target'];
const IN_TOOL_FOLDER = ['path', 'extract-to', 'add-to-path'];
const TOOL_FOLDER = { name: '.', expanded: '.', place: '.' };
/** Gives a fault the place of the field. */
function at(field, work) {
    try {
        return work();
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        throw error.location || error.code === 'INTERNAL' ? error : field.fault(error.message, error.hint);
    }
}
class Entry {
    owner;
    fields;
    reading;
    usesTarget = false;
    /** `owner` is the tool or its platform, and `fields` the keys of both. */
    constructor(owner, fields, reading) {
        this.owner = owner;
        this.fields = fields;
        this.reading = reading;
    }
    get version() {
        return this.fields.get('version')?.text().trim() || undefined;
    }
    settings() {
        const { defaults } = this.reading;
        const values = [...entry_options/* ENTRY_INPUTS */.jN].map(([key, { name, option }]) => {
            const field = this.fields.get(key);
            return [name, (field && at(field, () => this.read(field, option))) ?? defaults[name] ?? option.default];
        });
        // These are the values of download's options, each from its own parser, and the rules of a transfer.
        const settings = { ...defaults, httpheader: [], ...Object.fromEntries(values) };
        at(this.owner, () => (0,download_checks/* checkDownload */.z)(settings, core_names/* kebabCase */.kW));
        if (!this.usesTarget && this.fields.get('target')?.text()) {
            const message = `The target of ${this.owner.name} has no effect: no value of the entry holds {target}.`;
            this.reading.log.warning(message, this.owner.location);
        }
        const unpacks = settings.path === undefined || (0,download_checks/* unpackingOption */._0)(settings) !== undefined;
        return { ...settings, extractTo: settings.extractTo ?? (unpacks ? TOOL_FOLDER : undefined) };
    }
    /** As in a step, an empty value is none. So a platform can unset a key of the entry. */
    read(field, option) {
        const { log, resolvePath } = this.reading;
        const isList = option.shape === 'list';
        const texts = (isList && field.isList ? field.items() : [field]).map((item) => this.filled(item).trim());
        const items = (isList ? texts.flatMap(system_text/* splitLines */.uz).map((line) => line.trim()) : texts).filter(Boolean);
        if (items.length === 0)
            return undefined;
        for (const item of items) {
            for (const secret of option.secrets?.(item) ?? [])
                log.mask(secret);
            if (field.name === 'url' || (field.name === 'checksum-file' && (0,address/* hasScheme */.EV)(item)))
                (0,address/* parseAddress */.or)(item);
        }
        const resolve = IN_TOOL_FOLDER.includes(field.name) ? (name) => inToolFolder(name, field) : resolvePath;
        return (0,operation/* parseOption */.Z)(field.name, option, isList ? items : items[0], 'plain', resolve);
    }
    filled(field, names = PLACEHOLDERS) {
        return field.text().replace(/\{([^{}]*)\}/g, (written, name) => {
            if (!names.includes(name)) {
                const known = `There are {version}, and outside target itself {target}. In a URL, write a brace as %7B or %7D.`;
                throw field.fault(`unknown placeholder ${(0,format/* quote */.hD)(written)} in ${field.name}`, (0,core_names/* suggest */.ZA)(name, names, known));
            }
            const target = this.fields.get('target');
            this.usesTarget ||= name === 'target';
            const value = name === 'version' ? this.version : target && this.filled(target, ['version']).trim();
            if (value !== undefined)
                return value;
            const hint = name === 'version' ? 'Give the entry a version.' : 'Give each of its platforms a target.';
            throw field.fault(`${written} in ${field.name} has no value for ${this.owner.name}`, hint);
        });
    }
}
function inToolFolder(name, field) {
    if (!/^(?:[\\/~]|[a-z]:)|(?:^|[\\/])\.\.(?:[\\/]|$)/i.test(name))
        return { name, expanded: name, place: name };
    const hint = 'Give a relative path without "..". destination says where the folders of the tools are.';
    throw field.fault(`${field.name} ${(0,format/* quote */.hD)(name)} is outside the folder of the tool`, hint);
}

;// CONCATENATED MODULE: ./commands/tools/tools-file.js
// Reads the list of tools. All of it is checked, also the tools and platforms that this run does not use.













const LARGEST_LIST = 256 * format/* KIB */.nH;
const MOST_TOOLS = 200;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
/** `own` is the key that only this level has. */
function keysOf(field, own) {
    const table = field.table();
    const [credential] = entry_options/* CREDENTIALS */.tG.flatMap((name) => table.get(name) ?? []);
    if (credential) {
        const hint = 'Give token to the step, or keep logins in netrc.';
        throw credential.fault(`${credential.name} is a credential, which has no place in a list of tools`, hint);
    }
    return field.tableOf(['version', own, ...entry_options/* ENTRY_INPUTS */.jN.keys()]);
}
function readTool(field, reading) {
    const { name, location } = field;
    if (!entry_options/* TOOL_NAME */.lH.test(name) || RESERVED_ON_WINDOWS.test(name)) {
        const hint = 'It names a folder on every system: start with a letter or digit, and go on with those and . _ + -';
        throw field.fault(`${(0,format/* quote */.hD)(name)} cannot be the name of a tool`, hint);
    }
    const shared = keysOf(field, 'platforms');
    const variantOf = (platform, owner, own) => {
        const entry = new Entry(owner, new Map([...shared, ...own]), reading);
        return { tool: name, platform, version: entry.version, settings: entry.settings(), location: owner.location };
    };
    const platforms = shared.get('platforms');
    if (!platforms)
        return { name, location, variants: [variantOf(tools_platforms/* ANY_PLATFORM */.L3, field, new Map())] };
    const variants = [...platforms.table().values()].map((listed) => {
        const platform = (0,tools_platforms/* platformNamed */.p5)(listed.name);
        if (platform === undefined) {
            const hint = (0,tools_platforms/* suggestPlatform */.eZ)(listed.name) ?? `A platform is ${tools_platforms/* PLATFORM_FORM */.x}.`;
            throw listed.fault(`unknown platform ${(0,format/* quote */.hD)(listed.name)}`, hint);
        }
        return variantOf(platform, listed, listed.isTable ? keysOf(listed, 'target') : new Map([['target', listed]]));
    });
    if (variants.length === 0)
        throw platforms.fault('platforms is empty', 'Without it, one file serves all.');
    return { name, location, variants };
}
function parseTools(text, file, reading) {
    const root = (0,yaml_file/* parseYaml */.h)(text, { file, code: 'INVALID_TOOLS_FILE' });
    const fields = [...root.table().values()];
    if (fields.length === 0)
        throw root.fault('it lists no tool', 'An entry is a name, with url and bin below it.');
    if (fields.length > MOST_TOOLS)
        throw root.fault(`it lists more than the limit of ${MOST_TOOLS} tools`);
    return fields.map((field) => readTool(field, reading));
}
function inlineTools(text, defaults, { resolvePath, log }) {
    new read_file/* LimitedBytes */.Ws('tools', LARGEST_LIST).write(Buffer.from(text));
    return parseTools(text.replace(/^\ufeff/, ''), 'tools', { defaults, resolvePath, log });
}
async function toolsInFile(defaults, context) {
    const { name, expanded, place } = defaults.toolsFile ?? context.resolvePath(entry_options/* DEFAULT_TOOLS_FILE */.Hd);
    if (!defaults.toolsFile && !(0,entries/* entryAt */._f)(place)) {
        throw new errors/* FileStepError */.fV('NOT_FOUND', `there is no ${entry_options/* DEFAULT_TOOLS_FILE */.Hd} in "${context.directory}"`, {
            hint: `List the tools in that file, each a name with url and bin below it, or set ${context.spell('toolsFile')}. In a workflow, check out the repository first.`,
        });
    }
    const text = await (0,read_file/* readTextFile */.Gu)(place, { name: (0,format/* quote */.hD)(name), limit: LARGEST_LIST, keepRawBytes: true }, context.signal);
    const directory = (0,resolve/* realDirectory */.Ut)(external_node_path_default().dirname(place)) ?? external_node_path_default().dirname(place);
    const reading = { defaults, resolvePath: (0,resolve/* pathResolver */.cd)({ ...context, directory }, true), log: context.log };
    const beside = (file) => external_node_path_default().join(external_node_path_default().dirname(file), tools_lock/* LOCK_NAME */.Sy);
    const lock = { name: beside(name), expanded: beside(expanded), place: external_node_path_default().join(directory, tools_lock/* LOCK_NAME */.Sy) };
    return { tools: parseTools(text, name, reading), lock };
}
/** In the order of the list. No names stand for all. */
function toolsNamed(names, tools) {
    const known = tools.map(({ name }) => name);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined)
        return names.length === 0 ? tools : tools.filter(({ name }) => names.includes(name));
    throw new errors/* FileStepError */.fV('INVALID_OPTION', `there is no tool ${(0,format/* quote */.hD)(unknown)} in the list`, {
        hint: [(0,core_names/* suggest */.ZA)(unknown, known), `It has ${(0,name_list/* listNames */.Z)(known)}.`].join(' ').trim(),
    });
}


/***/ }),

/***/ 11275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ refuseImpostor),
/* harmony export */   b: () => (/* binding */ impostorAt)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93369);
/* harmony import */ var _archive_impostors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27927);





/** What the file is, if it is what a server sends in place of an archive or a program. */
function impostorAt(file, name) {
    const head = Buffer.alloc(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH);
    const length = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`read ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`, () => {
        const descriptor = (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .openSync */ .mH)(file, 'r');
        try {
            return (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .readSync */ .Wf)(descriptor, head);
        }
        finally {
            (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .closeSync */ .Qt)(descriptor);
        }
    });
    return length === 0 ? { what: 'empty' } : (0,_archive_impostors_js__WEBPACK_IMPORTED_MODULE_4__/* .impostorOf */ .P)(head.subarray(0, length));
}
function refuseImpostor(file, name) {
    const impostor = impostorAt(file, name);
    if (!impostor)
        return;
    const message = `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is neither an archive nor a program: it is ${impostor.what}`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_ARCHIVE', message, { hint: impostor.hint });
}


/***/ }),

/***/ 61885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ changeSince),
/* harmony export */   Sy: () => (/* binding */ LOCK_NAME),
/* harmony export */   X5: () => (/* binding */ formatLock),
/* harmony export */   be: () => (/* binding */ writeLock),
/* harmony export */   mF: () => (/* binding */ readLock),
/* harmony export */   nD: () => (/* binding */ staleLock),
/* harmony export */   sF: () => (/* binding */ lockedUrl),
/* harmony export */   vz: () => (/* binding */ sourceOf),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6637);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96107);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6584);
/* harmony import */ var _system_read_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22425);
/* harmony import */ var _system_write_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62510);
/* harmony import */ var _checksums_pin_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59428);
/* harmony import */ var _net_address_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43876);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(74142);
/* harmony import */ var _yaml_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(19372);
// filestep.lock. Users commit it, so format 1 must always be read: see docs/tools.md.












const LOCK_NAME = 'filestep.lock';
const FORMAT = 1;
const LARGEST_LOCK = 4 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
const HEADING = '# Written by `filestep pin`. Commit it, and run that again after each change to the tools.\n';
const MEND = 'Restore the file, or after a merge take either side, and then run "filestep pin".';
/** All of an entry that decides which bytes are right. */
const SOURCE_KEYS = [
    'version',
    'repository',
    'tag',
    'asset',
    'url',
    'range',
    'expected-hash',
    'checksum-file',
];
/** Without the login. Any query may hold a secret, so a digest stands for it, which still shows a change. */
function lockedUrl({ url }) {
    const query = url.search && `?query-${(0,_system_digest_js__WEBPACK_IMPORTED_MODULE_4__.startHash)('SHA256').update(url.search).digest('hex').slice(0, 16)}`;
    return `${url.protocol}//${url.host}${url.pathname}${query}`;
}
function sourceOf({ version, settings }) {
    const { repository, tag, asset, checksumFile } = settings;
    const [[url], range, pin] = [settings.url, (0,_download_js__WEBPACK_IMPORTED_MODULE_10__/* .rangeOf */ .be)(settings), settings.expectedHash ?? settings.expectedMd5];
    const place = (text) => text !== undefined && (0,_net_address_js__WEBPACK_IMPORTED_MODULE_9__/* .hasScheme */ .EV)(text) ? lockedUrl((0,_net_address_js__WEBPACK_IMPORTED_MODULE_9__/* .parseAddress */ .or)(text)) : text;
    return {
        version,
        repository,
        tag,
        asset,
        url: place(url),
        range: range && `${range.start}-${range.end ?? ''}`,
        'expected-hash': pin && (0,_checksums_pin_js__WEBPACK_IMPORTED_MODULE_8__/* .formatPin */ .fH)(pin),
        'checksum-file': place(checksumFile?.name),
    };
}
function recordOf(records, variant) {
    return records.find(({ tool, platform }) => tool === variant.tool && platform === variant.platform);
}
/** How the entry differs from what was pinned, if it does. */
function changeSince({ source: then }, variant) {
    const now = sourceOf(variant);
    const key = SOURCE_KEYS.find((name) => then[name] !== now[name]);
    const shown = (value) => (value === undefined ? 'not set' : (0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value));
    return key && `${key} was ${shown(then[key])} and is now ${shown(now[key])}`;
}
function required(table, key, owner) {
    const field = table.get(key);
    if (!field)
        throw owner.fault(`${owner.name} lacks the key "${key}"`);
    return field;
}
function wholeNumber(field) {
    if (!/^\d{1,15}$/.test(field.text()))
        throw field.fault(`${field.name} has to be a whole number`);
    return Number(field.text());
}
function readRelease(field) {
    const table = field.tableOf(['tag', 'name', 'url']);
    const text = (key) => required(table, key, field).text();
    if (!/^https?:\/\//.test(text('url')))
        throw field.fault('the url of a release has to start with https:// or http://');
    return { tag: text('tag'), name: text('name'), url: text('url') };
}
function readRecord(tool, field) {
    const table = field.tableOf([...SOURCE_KEYS, 'release', 'sha256', 'size']);
    const digest = required(table, 'sha256', field);
    const hash = (0,_checksums_pin_js__WEBPACK_IMPORTED_MODULE_8__/* .pinOf */ .nZ)(digest.text(), 'SHA256');
    if (!hash)
        throw digest.fault('sha256 has to be 64 hexadecimal digits');
    return {
        tool,
        platform: field.name,
        source: Object.fromEntries(SOURCE_KEYS.map((key) => [key, table.get(key)?.text()])),
        release: table.has('repository') ? readRelease(required(table, 'release', field)) : undefined,
        hash,
        size: wholeNumber(required(table, 'size', field)),
    };
}
/** Undefined if there is no such file. */
async function readLock({ name, place }, { signal }) {
    if (!(0,_system_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .entryAt */ ._f)(place))
        return undefined;
    const text = await (0,_system_read_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readTextFile */ .Gu)(place, { name: (0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name), limit: LARGEST_LOCK, hint: MEND }, signal);
    const root = (0,_yaml_file_js__WEBPACK_IMPORTED_MODULE_11__/* .parseYaml */ .h)(text, { file: name, code: 'INVALID_LOCK', hint: MEND });
    const stated = required(root.table(), 'format', root);
    const format = wholeNumber(stated);
    if (format > FORMAT) {
        throw stated.fault(`it has the newer format ${format}, and this filestep reads ${FORMAT}`, 'Update filestep.');
    }
    if (format < FORMAT)
        throw stated.fault(`there is no format ${format}`);
    const tools = required(root.tableOf(['format', 'tools']), 'tools', root).table();
    return [...tools].flatMap(([tool, field]) => [...field.table().values()].map((record) => readRecord(tool, record)));
}
/** In a Map, because an object would put names that are numbers first. */
function sortedBy(key, records, valueOf) {
    const names = (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .sortByBytes */ .n2)([...new Set(records.map((record) => record[key]))]);
    return new Map(names.map((name) => [name, valueOf(records.filter((record) => record[key] === name))]));
}
function formatLock(records) {
    const fieldsOf = ([record]) => record && { ...record.source, release: record.release, sha256: record.hash.hex, size: record.size };
    const tools = sortedBy('tool', records, (group) => sortedBy('platform', group, fieldsOf));
    const style = { lineWidth: 0, aliasDuplicateObjects: false, singleQuote: true };
    return HEADING + (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)({ format: FORMAT, tools }, style);
}
function writeLock({ place }, records, context) {
    return (0,_system_write_file_js__WEBPACK_IMPORTED_MODULE_7__/* .putBytes */ .h0)(place, Buffer.from(formatLock(records)), context);
}
function staleLock(message, location) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('STALE_LOCK', message, { hint: 'Run "filestep pin", and commit the lock.', location });
}


/***/ }),

/***/ 59934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ listNames)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

const MOST_NAMES_SHOWN = 40;
/** For an error that shows what there is to choose from. */
function listNames(names) {
    const more = names.length > MOST_NAMES_SHOWN ? [(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(names.length - MOST_NAMES_SHOWN, 'other')] : [];
    return (0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)([...names.slice(0, MOST_NAMES_SHOWN).map(_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD), ...more], 'and') || 'nothing';
}


/***/ }),

/***/ 66196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ together)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37142);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
// Works on several tools at once. One that fails does not stop the others.





const MOST_AT_ONCE = 8;
function contextFor(label, context) {
    const { log } = context;
    const start = Date.now();
    return {
        ...context,
        spell: _core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .kebabCase */ .kW,
        // Node warns of a leak if one signal has the listeners of all.
        signal: AbortSignal.any([context.signal]),
        log: {
            ...log,
            debug: (message) => log.debug(`${label}: ${message}`),
            info: (message) => log.info(`${label}: ${message}`),
            warning: (message, location) => log.warning(`${label}: ${message}`, location),
        },
        progress: (settings) => context.progress({ ...settings, label: `${label}: ${settings.label}` }),
        report: (row) => context.report({ milliseconds: Date.now() - start, ...row }),
    };
}
/** The advice of a transfer names credentials that an entry cannot have. */
function hintForEntry({ hint }) {
    return /\b(?:userpwd|httpheader)\b/.test(hint ?? '') ? 'Check the credentials: netrc, or for a release token.' : hint;
}
function jointFailure(verb, failures) {
    // Wrong content is what the user most needs to hear of.
    const [label, gravest] = failures.find(([, { code }]) => code === 'HASH_MISMATCH') ?? failures[0] ?? [];
    if (!gravest)
        return undefined;
    const hint = [...new Set(failures.flatMap(([, error]) => hintForEntry(error) ?? []))].join('\n') || undefined;
    if (failures.length === 1) {
        return gravest.with({ message: `cannot ${verb} ${label}: ${gravest.message}`, hint, outputs: undefined });
    }
    const causes = failures.map(([name, { message, code, location }]) => {
        const place = location ? ` (${location.file}:${location.line})` : '';
        return `${name}${place}: ${message.replace(/$/m, ` (${code})`)}`.replace(/^/gm, '  ');
    });
    const labels = failures.map(([name]) => name);
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV(gravest.code, [`cannot ${verb} ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .joinWords */ .yZ)(labels, 'and')}`, ...causes].join('\n'), {
        hint,
    });
}
/** The results in the order of the tasks. Once all have ended, it throws one error that names each that failed. */
async function together(verb, tasks, context) {
    const results = [];
    const failures = [];
    const queue = tasks.entries();
    const work = async () => {
        for (const [index, { label, run }] of queue) {
            try {
                (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(context.signal);
                results[index] = await run(contextFor(label, context));
            }
            catch (error) {
                failures[index] = [label, (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error)];
            }
        }
    };
    await Promise.all(Array.from({ length: MOST_AT_ONCE }, work));
    (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(context.signal);
    const failure = jointFailure(verb, Object.values(failures));
    if (failure)
        throw failure;
    return results;
}


/***/ }),

/***/ 46876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ useOf)
/* harmony export */ });
function useOf({ bin, extractTo }) {
    return extractTo === undefined ? 'bytes' : bin.length > 0 ? 'program' : 'archive';
}


/***/ }),

/***/ 19372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* unused harmony export Field */
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6637);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37142);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96107);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93833);
// Reads YAML in which every value is text, and keeps the line of each for errors.






const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7})(?: |$)/;
const QUOTE_IT = 'Put a value in quotes if it starts with {, [, * or !, or holds ": ".';
function locationAt(offset, { file, lines }) {
    const { line, col: column } = lines.linePos(offset);
    return { file, line, column };
}
/** A value, with the name and the place of its key. */
class Field {
    name;
    location;
    source;
    node;
    constructor(name, location, node, source) {
        this.name = name;
        this.location = location;
        this.source = source;
        this.node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node) ? node.resolve(source.document) : node;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node) && !this.node)
            throw this.fault(`there is no anchor ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(node.source)}`, QUOTE_IT);
    }
    get isTable() {
        return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(this.node);
    }
    get isList() {
        return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(this.node);
    }
    fault(message, hint = this.source.hint) {
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV(this.source.code, message, { hint, location: this.location });
    }
    text() {
        const value = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(this.node) ? this.node.value : (this.node ?? '');
        if (typeof value !== 'string')
            throw this.fault(`${this.name} has to be text`, this.source.hint ?? QUOTE_IT);
        // Only a comment may be in a legacy code page.
        if ((0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRawBytes */ .Cb)(value))
            throw this.fault(`${this.name} is not valid UTF-8`, 'Save the file as UTF-8.');
        return value;
    }
    items() {
        return ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(this.node) ? this.node.items : []).map((item) => this.child(this.name, item, item));
    }
    /** An empty value is an empty table. Keys that differ only in letter case count as the same. */
    table() {
        const { node } = this;
        if (node === null || ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && node.value === ''))
            return new Map();
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            throw this.fault(`${this.name} has to be a table of "key: value" lines`);
        const fields = new Map();
        for (const { key, value } of node.items) {
            const field = this.child(this.child(`a key of ${this.name}`, key, key).text(), key, value);
            const earlier = fields.get(field.name.toLowerCase());
            if (earlier)
                throw field.fault(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(field.name)} is a duplicate of the key on line ${earlier.location.line}`);
            fields.set(field.name.toLowerCase(), field);
        }
        return new Map([...fields.values()].map((field) => [field.name, field]));
    }
    /** A table that has no other keys than these. */
    tableOf(keys) {
        const fields = this.table();
        const unknown = [...fields.values()].find(({ name }) => !keys.includes(name));
        if (!unknown)
            return fields;
        const hint = this.source.hint ?? (0,_core_names_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .ZA)(unknown.name, keys, `The keys are ${keys.join(', ')}.`);
        throw unknown.fault(`unknown key ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(unknown.name)} in ${this.name}`, hint);
    }
    child(name, placed, node) {
        const location = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(placed) && placed.range ? locationAt(placed.range[0], this.source) : this.location;
        return new Field(name, location, node, this.source);
    }
}
function parseYaml(text, settings) {
    const { file, code, hint } = settings;
    const rows = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)(text);
    const line = rows.findIndex((row) => CONFLICT_MARKER.test(row)) + 1;
    if (line > 0) {
        const location = { file, line, column: 1 };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV(code, 'it holds the conflict markers of a merge', { hint, location });
    }
    const lines = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // Its pretty errors would quote the line, which may hold a secret. Its check of keys takes quadratic time.
    const options = { schema: 'failsafe', lineCounter: lines, prettyErrors: false, uniqueKeys: false };
    const source = { ...settings, lines, document: (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(rows.join('\n'), options) };
    const [problem] = [...source.document.errors, ...source.document.warnings];
    if (!problem)
        return new Field((0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(file), { file, line: 1, column: 1 }, source.document.contents, source);
    const reason = problem.code === 'MULTIPLE_DOCS' ? 'it holds several documents' : problem.message;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV(code, `it is not valid YAML: ${reason}`, {
        hint: hint ?? `Indent with spaces. ${QUOTE_IT}`,
        location: locationAt(problem.pos[0], source),
    });
}


/***/ })

};
;