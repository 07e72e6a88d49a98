"use strict";
exports.id = 8195;
exports.ids = [8195];
exports.modules = {

/***/ 98195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interpret: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var _engines_net_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82984);

// Scripts compare these, so they are the names that curl gives its numbers.
const STATUS_NAMES = {
    0: 'No error',
    1: 'Unsupported protocol',
    3: 'URL using bad/illegal format or missing URL',
    5: 'Could not resolve proxy name',
    6: 'Could not resolve hostname',
    7: 'Could not connect to server',
    8: 'Weird server reply',
    9: 'Access denied to remote resource',
    18: 'Transferred a partial file',
    22: 'HTTP response code said error',
    23: 'Failed writing received data to disk/application',
    25: 'Upload failed (at start/before it took off)',
    26: 'Failed to open/read local data from file/application',
    28: 'Timeout was reached',
    33: 'Requested range was not delivered by the server',
    35: 'SSL connect error',
    36: 'Could not resume download',
    37: 'Could not read a file:// file',
    47: 'Number of redirects hit maximum amount',
    52: 'Server returned nothing (no headers, no data)',
    55: 'Failed sending data to the peer',
    56: 'Failure when receiving data from the peer',
    60: 'SSL peer certificate or SSH remote key was not OK',
    61: 'Unrecognized or bad HTTP Content or Transfer-Encoding',
    67: 'Login denied',
    77: 'Problem with the SSL CA cert (path? access rights?)',
    78: 'Remote file not found',
};
const UNSET_IF_EMPTY = ['path', 'userpwd', 'netrc', 'netrcFile', 'tlsCainfo', 'timeout', 'inactivityTimeout'];
/** Scripts pass on variables that may be empty. Of EXPECTED_HASH and EXPECTED_MD5, the last counts. */
function asCMakeReads(inputs, args) {
    const isUpload = typeof inputs.url === 'string';
    const unset = UNSET_IF_EMPTY.filter((name) => inputs[name] === '' && !(name === 'path' && isUpload));
    const overruled = args.lastIndexOf('EXPECTED_HASH') > args.lastIndexOf('EXPECTED_MD5') ? 'expectedMd5' : 'expectedHash';
    return {
        ...inputs,
        ...Object.fromEntries([...unset, overruled].map((name) => [name, undefined])),
        httpheader: [inputs.httpheader ?? []].flat().filter((header) => header !== ''),
    };
}
/** STATUS is a list of the number and its name in quotes. */
const interpret = async (args, tools) => {
    const call = tools.bind(args);
    const inputs = asCMakeReads(call.inputs, args);
    const outputs = await tools.perform({ ...call, inputs });
    const status = Object.values(_engines_net_status_js__WEBPACK_IMPORTED_MODULE_0__/* .STATUS */ .X).find((known) => known === outputs.status);
    if (call.variables.status === undefined || status === undefined)
        return;
    const digest = typeof inputs.expectedHash === 'string' ? inputs.expectedHash.replace(/=.*/s, ' hash') : 'MD5 sum';
    const isSkipped = outputs.source === 'existing' && inputs.checksumFile === undefined;
    const name = isSkipped ? `skipping download as file already exists with expected ${digest}` : STATUS_NAMES[status];
    tools.set(call.variables.status, [String(status), `"${name}"`]);
};


/***/ }),

/***/ 82984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ STATUS)
/* harmony export */ });
/** The numbers that curl, and so CMake's STATUS, gives to the outcomes of a transfer. */
const STATUS = {
    ok: 0,
    unsupportedScheme: 1,
    /** Not curl's, but what CMake reports. */
    hashMismatch: 1,
    malformedUrl: 3,
    unknownProxy: 5,
    unknownHost: 6,
    cannotConnect: 7,
    malformedReply: 8,
    accessDenied: 9,
    shortBody: 18,
    httpError: 22,
    cannotWrite: 23,
    uploadRefused: 25,
    cannotRead: 26,
    timeout: 28,
    rangeRefused: 33,
    tlsHandshake: 35,
    rangePastEnd: 36,
    unreadableFileUrl: 37,
    tooManyRedirects: 47,
    noReply: 52,
    cannotSend: 55,
    cannotReceive: 56,
    untrusted: 60,
    unknownEncoding: 61,
    loginDenied: 67,
    unusableAuthorities: 77,
    remoteNotFound: 78,
};


/***/ })

};
;