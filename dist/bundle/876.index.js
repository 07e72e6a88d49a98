"use strict";
exports.id = 876;
exports.ids = [876];
exports.modules = {

/***/ 84629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Selection)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// CMake's patterns for entries: `*` and `?` match `/` too, and a directory stands for all below it.


const NAMES_IN_HINT = 3;
const TOKEN = /\[([!^]?)((?:\\.|[^\]\\])*)\]|\\(.)|./gsu;
const SET_ITEM = /\\?(.)(?:-\\?(.))?/gsu;
function setTest(items, isNegated) {
    const ranges = [...items.matchAll(SET_ITEM)].map(([, first = '', last = first]) => [first, last]);
    return (character) => ranges.some(([first, last]) => first <= character && character <= last) !== isNegated;
}
/** Doubled and final slashes and `./` mean nothing. */
function tidy(name) {
    return name
        .split('/')
        .filter((part, index) => part !== '.' && (part !== '' || index === 0))
        .join('/');
}
function compile(pattern) {
    return [...tidy(pattern.replace(/^\^/, '')).matchAll(TOKEN)].map(([text, negation, items, escaped]) => {
        if (items !== undefined)
            return setTest(items, negation !== '');
        if (text === '*')
            return text;
        return text === '?' ? () => true : (character) => character === (escaped ?? text);
    });
}
/** Goes back only to the last `*`, so no name can make it slow. */
function matches(tokens, name) {
    let [next, at, afterStar, starEnd] = [0, 0, -1, 0];
    for (;;) {
        const [token, character] = [tokens[next], name[at]];
        if (token === undefined && (character === undefined || character === '/' || next === 0))
            return true;
        if (token === '*')
            [next, afterStar, starEnd] = [next + 1, next + 1, at];
        else if (token && character !== undefined && token(character))
            [next, at] = [next + 1, at + 1];
        else if (afterStar < 0 || starEnd >= name.length)
            return false;
        else
            [next, at, starEnd] = [afterStar, starEnd + 1, starEnd + 1];
    }
}
class Selection {
    included;
    excluded;
    unmatched;
    firstNames = new Set();
    constructor(patterns, exclusions) {
        this.included = patterns.map((pattern) => [pattern, compile(pattern)]);
        this.excluded = exclusions.filter(Boolean).map(compile);
        this.unmatched = new Set(patterns);
    }
    has(name) {
        if (this.firstNames.size < NAMES_IN_HINT)
            this.firstNames.add(name);
        if (this.included.length + this.excluded.length === 0)
            return true;
        const characters = [...tidy(name)];
        const hits = this.included.filter(([, tokens]) => matches(tokens, characters));
        for (const [pattern] of hits)
            this.unmatched.delete(pattern);
        const isIncluded = hits.length > 0 || this.included.length === 0;
        return isIncluded && !this.excluded.some((tokens) => matches(tokens, characters));
    }
    /** A sentence for a hint. */
    describeNames() {
        const names = [...this.firstNames].map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD);
        return names.length === 0 ? 'The archive is empty.' : `The archive starts with ${names.join(', ')}.`;
    }
    /** For when `has` has seen all names. */
    checkAllMatched() {
        if (this.unmatched.size === 0)
            return;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NO_MATCH', `no entry matches ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)([...this.unmatched].map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), 'or')}`, {
            hint: `Patterns start at the top of the archive, before anything is stripped. ${this.describeNames()}`,
        });
    }
}


/***/ }),

/***/ 60876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ReleaseOrigin: () => (/* binding */ ReleaseOrigin)
});

// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/archive/unpack/patterns.js
var patterns = __webpack_require__(84629);
// EXTERNAL MODULE: ./engines/checksums/pin.js
var pin = __webpack_require__(59428);
// EXTERNAL MODULE: ./engines/net/failure.js
var net_failure = __webpack_require__(7654);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
// EXTERNAL MODULE: ./system/list-text.js
var list_text = __webpack_require__(75976);
// EXTERNAL MODULE: ./engines/net/address.js
var net_address = __webpack_require__(43876);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./engines/net/http-body.js
var http_body = __webpack_require__(45799);
// EXTERNAL MODULE: ./engines/net/http-head.js
var http_head = __webpack_require__(56265);
// EXTERNAL MODULE: ./engines/net/http-request.js + 2 modules
var http_request = __webpack_require__(37438);
// EXTERNAL MODULE: ./engines/net/http-status.js + 1 modules
var http_status = __webpack_require__(97009);
// EXTERNAL MODULE: ./engines/net/redirects.js
var redirects = __webpack_require__(29741);
// EXTERNAL MODULE: ./engines/net/secrets.js
var secrets = __webpack_require__(59053);
;// CONCATENATED MODULE: ./engines/net/fetch-reply.js
// Reads a small reply into memory, for those who talk to an API.










const LARGEST_REPLY = 32 * format/* MIB */.D6;
/** Redirects and retries as a download does, but a final status of 400 or above is a reply like any other. */
async function fetchReply(start, headers, transfer) {
    const name = (0,net_address/* displayUrl */.Qy)(start.url);
    const abroad = Object.fromEntries(Object.entries(headers).filter(([header]) => (0,secrets/* isPublicHeader */.L$)(header)));
    const replies = [];
    const attempt = () => {
        replies.length = 0;
        return (0,redirects/* followRedirects */.F)(start, transfer, async (address, watch) => {
            const response = await (0,http_request/* get */.J)(address, address.url.origin === start.url.origin ? headers : abroad, transfer, watch);
            const redirect = (0,http_status/* redirectOf */.Yx)(response);
            if (redirect)
                return redirect;
            const body = new read_file/* LimitedBytes */.Ws(`the reply of ${name}`, LARGEST_REPLY);
            await (0,http_body/* readBody */.x8)(response, { take: (chunk) => body.write(chunk), cutShort: http_body/* cutReply */.Zk }, watch);
            replies.push({ status: response.status, headers: response.headers, body: body.bytes });
            if (!(0,http_head/* isSuccess */.oJ)(response))
                throw (0,http_status/* statusFailure */.FP)(response, '', address.url, transfer);
            return undefined;
        });
    };
    const failure = await transfer.retrying(start.url, attempt).catch((error) => error);
    const [reply] = replies;
    if (reply && (failure === undefined || failure instanceof net_failure/* TransferFailure */.ao))
        return reply;
    throw failure instanceof net_failure/* TransferFailure */.ao ? failure.reworded(`cannot read ${name}: ${failure.message}`) : failure;
}

// EXTERNAL MODULE: ./engines/net/start-transfer.js + 1 modules
var start_transfer = __webpack_require__(40271);
;// CONCATENATED MODULE: ./engines/tools/github-api.js








const PUBLIC_API = 'https://api.github.com';
const MOST_PAGES = 100;
const CHECK_ROOT = 'Check GITHUB_API_URL. For an Enterprise Server it ends in /api/v3.';
function apiAddress({ GITHUB_API_URL: given }, route) {
    return (0,net_address/* parseAddress */.or)((given?.trim() || PUBLIC_API).replace(/\/+$/, '') + route);
}
function fieldsOf(value) {
    return typeof value === 'object' && value !== null ? { ...value } : {};
}
function strangeReply(subject) {
    const message = `cannot look up ${subject.name}: the reply is not one of GitHub's API`;
    return new net_failure/* TransferFailure */.ao('NETWORK_ERROR', net_status/* STATUS */.X.malformedReply, message, { hint: CHECK_ROOT });
}
function limitEnd({ headers }) {
    if (headers['retry-after'])
        return ` Try again in ${headers['retry-after']} s.`;
    const end = new Date(Number(headers['x-ratelimit-reset']) * 1000);
    return Number.isNaN(end.getTime()) ? '' : ` The limit starts anew at ${end.toISOString().replace('.000', '')}.`;
}
class GitHubApi {
    context;
    /** It sends the credentials to the origin of the API alone, and asks for an asset's bytes unless told otherwise. */
    transfer;
    hasCredentials;
    root;
    constructor(settings, context) {
        this.context = context;
        const { token, userpwd, httpheader, netrc } = settings;
        const root = apiAddress(context.environment, '/');
        const own = [
            { name: 'Accept', value: 'application/octet-stream' },
            ...(token === undefined ? [] : [{ name: 'Authorization', value: `Bearer ${token}` }]),
        ];
        const others = httpheader.filter(({ name }) => !own.some((ours) => ours.name.toLowerCase() === name.toLowerCase()));
        this.transfer = (0,start_transfer/* startTransfer */.ED)({ ...settings, httpheader: [...others, ...own] }, root, context);
        this.hasCredentials =
            Boolean(token ?? userpwd) || others.some(({ name }) => !(0,secrets/* isPublicHeader */.L$)(name)) || netrc !== 'IGNORED';
        this.root = root.url;
    }
    address(route) {
        return apiAddress(this.context.environment, route);
    }
    /** A URL from a reply. It may lead neither to a local file nor from https to http. */
    linked(url) {
        const address = typeof url === 'string' ? (0,net_address/* readAddress */.zq)(url) : undefined;
        return address && ['https:', this.root.protocol].includes(address.url.protocol) ? address : undefined;
    }
    /** The URL from a reply, which holds after a move. Behind a proxy it has another origin, and `route` serves. */
    linkedOr(url, route) {
        const address = this.linked(url);
        return address?.url.origin === this.root.origin ? address : this.address(route);
    }
    async get(address, subject) {
        return this.contentOf(await this.request(address), subject);
    }
    /** The items of all pages, or undefined if there is no such list. */
    async list(address, subject) {
        const pages = [];
        for (let link = '?per_page=100'; link !== undefined;) {
            const linked = (0,net_address/* resolveLocation */.KC)(link, address);
            // Of a link to another origin only the query is taken, so that the request stays with the API.
            const page = linked?.url.origin === this.root.origin ? linked : linked && (0,net_address/* resolveLocation */.KC)(linked.url.search, address);
            if (!page)
                throw strangeReply(subject);
            const reply = await this.request(page);
            if (reply.status === 404 && pages.length === 0)
                return undefined;
            const items = this.contentOf(reply, subject);
            if (!Array.isArray(items) || pages.push(items) > MOST_PAGES)
                throw strangeReply(subject);
            link = /<([^>]+)>;\s*rel="next"/.exec(reply.headers.link ?? '')?.[1];
        }
        return pages.flat();
    }
    request(address) {
        return fetchReply(address, { Accept: 'application/vnd.github+json' }, this.transfer);
    }
    contentOf(reply, subject) {
        const content = (0,list_text.parseJson)(reply.body.toString());
        if (reply.status < 400)
            return content;
        const { message } = fieldsOf(content);
        const reason = typeof message === 'string' ? message : '';
        const isLimited = [403, 429].includes(reply.status) &&
            (reply.headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(reason));
        const answer = `HTTP ${reply.status} from ${(0,net_address/* displayUrl */.Qy)(this.root)}${reason && `: ${(0,format/* quote */.hD)(reason)}`}`;
        const cause = isLimited ? `the rate limit is used up (${answer})` : answer;
        const hint = isLimited ? this.limitHint(reply) : this.refusalHint(reply.status, subject);
        throw new net_failure/* TransferFailure */.ao('HTTP_ERROR', net_status/* STATUS */.X.httpError, `cannot look up ${subject.name}: ${cause}`, { hint });
    }
    limitHint(reply) {
        return (this.hasCredentials ? 'Make fewer requests.' : 'Set token, which raises the limit.') + limitEnd(reply);
    }
    refusalHint(status, { ifAbsent }) {
        const access = this.hasCredentials
            ? "token has to be valid, and allowed to read the repository's contents. That of a workflow reads no other private repository."
            : 'A private repository needs token.';
        if (status === 404)
            return `${ifAbsent} GitHub also answers so where it denies access. ${access}`;
        return status === 401 || status === 403 ? access : undefined;
    }
}

// EXTERNAL MODULE: ./engines/tools/name-list.js
var name_list = __webpack_require__(59934);
;// CONCATENATED MODULE: ./engines/tools/github-release.js







/** A release comes with its assets, but only their own list is promised to be whole. This many may be its first page. */
const DEFAULT_PAGE = 30;
function matching(assets, pattern) {
    const exact = assets.filter(({ name }) => name === pattern);
    const selection = new patterns/* Selection */.L([pattern], []);
    return exact.length > 0 ? exact : assets.filter(({ name }) => selection.has(name));
}
class ReleaseOrigin {
    wanted;
    transfer;
    api;
    subject;
    release;
    listed;
    constructor(wanted, settings, context) {
        this.wanted = wanted;
        const { repository, tag } = wanted;
        this.api = new GitHubApi(settings, context);
        this.transfer = this.api.transfer;
        this.subject =
            tag === undefined
                ? { name: `the latest release of ${repository}`, ifAbsent: 'Check repository. A pre-release needs its tag.' }
                : { name: `the release ${(0,format/* quote */.hD)(tag)} of ${repository}`, ifAbsent: 'Check repository and tag.' };
    }
    async locate(pattern = this.wanted.asset) {
        const release = await (this.release ??= this.findRelease());
        const isEnough = release.assets.length < DEFAULT_PAGE && matching(release.assets, pattern).length > 0;
        const assets = isEnough ? release.assets : await (this.listed ??= this.listAssets(release));
        const found = matching(assets, pattern);
        if (found[0] && found.length === 1)
            return found[0];
        const where = `of the release ${(0,format/* quote */.hD)(release.tag)} of ${this.wanted.repository}`;
        const names = (0,name_list/* listNames */.Z)((found.length > 0 ? found : assets).map(({ name }) => name));
        const [code, message, hint] = found.length > 0
            ? [
                'AMBIGUOUS_MATCH',
                `${found.length} assets ${where} match ${(0,format/* quote */.hD)(pattern)}: ${names}`,
                'Give a pattern that matches only one.',
            ]
            : ['NO_MATCH', `no asset ${where} matches ${(0,format/* quote */.hD)(pattern)}`, `It has ${names}.`];
        throw new net_failure/* TransferFailure */.ao(code, net_status/* STATUS */.X.remoteNotFound, message, { hint });
    }
    route(rest) {
        return `/repos/${this.wanted.repository}/releases/${rest}`;
    }
    async findRelease() {
        const { tag } = this.wanted;
        const address = this.api.address(this.route(tag === undefined ? 'latest' : `tags/${encodeURIComponent(tag)}`));
        const fields = fieldsOf(await this.api.get(address, this.subject));
        if (typeof fields.tag_name !== 'string' || !Array.isArray(fields.assets))
            throw strangeReply(this.subject);
        return { tag: fields.tag_name, fields, assets: this.assetsOf(fields.assets, fields.tag_name) };
    }
    async listAssets({ tag, fields, assets }) {
        const address = this.api.linkedOr(fields.assets_url, this.route(`${Number(fields.id)}/assets`));
        const items = await this.api.list(address, this.subject);
        return items ? this.assetsOf(items, tag) : assets;
    }
    /** One whose upload has not ended is left out. */
    assetsOf(items, tag) {
        const uploaded = items.map(fieldsOf).filter(({ state = 'uploaded' }) => state === 'uploaded');
        return uploaded.map(({ id, name, url, digest, browser_download_url: publicUrl }) => {
            if (typeof name !== 'string')
                throw strangeReply(this.subject);
            const throughApi = this.api.linkedOr(url, this.route(`assets/${Number(id)}`));
            const address = this.api.linked(publicUrl) ?? throughApi;
            // The public URL takes no token, but does not count towards the rate limit.
            const mirrors = [this.api.hasCredentials ? throughApi : address];
            return { name, tag, address, mirrors, digest: typeof digest === 'string' ? (0,pin/* parsePin */.N3)(digest) : undefined };
        });
    }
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

/***/ 75976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson),
/* harmony export */   parseJsonAsWritten: () => (/* binding */ parseJsonAsWritten),
/* harmony export */   parseListText: () => (/* binding */ parseListText)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93833);


function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** As `parseJson`, but a number is the text that it was written as, so that the version 1.10 does not become 1.1. */
function parseJsonAsWritten(text) {
    const quoted = (token) => (token.startsWith('"') ? token : `"${token}"`);
    return parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, quoted));
}
/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
function parseListText(text, name) {
    const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJsonAsWritten(text) : undefined;
    if (json !== undefined)
        return [json].flat();
    if (/^\s*[[{]\s*"/.test(text)) {
        const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
    }
    const lines = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text).map((line) => line.trim());
    const lineNumbers = lines.flatMap((line, index) => (line ? index + 1 : []));
    return Object.assign(lines.filter(Boolean), { lineNumbers });
}


/***/ })

};
;