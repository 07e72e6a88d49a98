"use strict";
exports.id = 2809;
exports.ids = [2809];
exports.modules = {

/***/ 2809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   secure: () => (/* binding */ secure)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7757);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6759);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8294);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4824);









const VERSIONS = { '1.0': 'TLSv1', '1.1': 'TLSv1.1', '1.2': 'TLSv1.2', '1.3': 'TLSv1.3' };
const PEM_BLOCK = /-----BEGIN (?:TRUSTED )?CERTIFICATE-----[^-]+-----END (?:TRUSTED )?CERTIFICATE-----/g;
const DER_SEQUENCE = 0x30;
/** Node.js passes over what it cannot read, and the user would be told only that the server is not trusted. */
function readAuthorities(file) {
    const name = `the CA file "${file}"`;
    let blocks;
    try {
        const bytes = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readLimited */ .tk)(file, name, 16 * _core_format_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6);
        const text = bytes[0] === DER_SEQUENCE ? bytes.toString() : (0,_core_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(bytes, { name, keepRawBytes: true });
        blocks = text.match(PEM_BLOCK)?.map((block) => block.replace(/\s*[\r\n]\s*/g, '\n')) ?? [bytes];
    }
    catch (error) {
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .withStatus */ .zC)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .toFileStepError */ .Gl)(error), _status_js__WEBPACK_IMPORTED_MODULE_8__/* .STATUS */ .X.unusableAuthorities);
    }
    try {
        return blocks.map((block) => new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(block).toString());
    }
    catch (cause) {
        const message = `${name} holds no certificate, or a damaged one`;
        const hint = 'Give certificates in PEM form, or one in DER form.';
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_7__/* .TransferFailure */ .ao('TLS_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_8__/* .STATUS */ .X.unusableAuthorities, message, { hint, cause });
    }
}
/** Undefined for those of Node.js. Before 22.15, it cannot read the system's. */
function authoritiesOf({ verify, authoritiesFile, trustsSystem }) {
    if (!verify)
        return undefined;
    if (authoritiesFile !== undefined)
        return readAuthorities(authoritiesFile);
    const { getCACertificates: list } = (node_tls__WEBPACK_IMPORTED_MODULE_3___default());
    return trustsSystem && list ? [...list('default'), ...list('system')] : undefined;
}
function handshakeFailure(error, socket, host, settings) {
    if (settings.verify && socket.authorizationError) {
        const message = `the certificate of ${host} is not trusted: ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .reasonOf */ .A3)(error)}`;
        const hint = "If the server or a proxy has a private authority, give that authority's certificate as tls-cainfo.";
        return new _failure_js__WEBPACK_IMPORTED_MODULE_7__/* .TransferFailure */ .ao('TLS_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_8__/* .STATUS */ .X.untrusted, message, { hint, cause: error });
    }
    const isTransient = ['ECONNRESET', 'EPIPE', 'ETIMEDOUT'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .systemCode */ .xU)(error) ?? '');
    const message = `the TLS handshake with ${host} failed: ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .reasonOf */ .A3)(error)}`;
    return new _failure_js__WEBPACK_IMPORTED_MODULE_7__/* .TransferFailure */ .ao(isTransient ? 'NETWORK_ERROR' : 'TLS_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_8__/* .STATUS */ .X.tlsHandshake, message, {
        hint: isTransient ? undefined : `Check that it speaks TLS ${settings.minVersion} or later on this port.`,
        isTransient,
        cause: error,
    });
}
/** Starts TLS on a connection to `host`, direct or through a tunnel. */
async function secure(carrier, host, settings) {
    const { verify, minVersion } = settings;
    const socket = node_tls__WEBPACK_IMPORTED_MODULE_3___default().connect({
        socket: carrier,
        host,
        servername: (0,node_net__WEBPACK_IMPORTED_MODULE_2__.isIP)(host) ? undefined : host,
        rejectUnauthorized: verify,
        minVersion: VERSIONS[minVersion],
        // At its default level, OpenSSL refuses the signatures of the versions before 1.2.
        ciphers: minVersion < '1.2' ? `${(node_tls__WEBPACK_IMPORTED_MODULE_3___default().DEFAULT_CIPHERS)}:@SECLEVEL=0` : undefined,
        ca: authoritiesOf(settings),
    });
    // Whoever uses the socket hears of errors. One that comes after that must not end the process.
    socket.on('error', () => { });
    try {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(socket, 'secureConnect');
        return socket;
    }
    catch (error) {
        throw handshakeFailure(error, socket, host, settings);
    }
}


/***/ })

};
;