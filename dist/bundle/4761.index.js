"use strict";
exports.id = 4761;
exports.ids = [4761];
exports.modules = {

/***/ 14761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   secure: () => (/* binding */ secure)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87757);
/* harmony import */ var _system_read_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22425);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93833);
/* harmony import */ var _buffers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48547);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7654);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(82984);












const VERSIONS = { '1.0': 'TLSv1', '1.1': 'TLSv1.1', '1.2': 'TLSv1.2', '1.3': 'TLSv1.3' };
const PEM_BLOCK = /-----BEGIN (?:TRUSTED )?CERTIFICATE-----[^-]+-----END (?:TRUSTED )?CERTIFICATE-----/g;
const DER_SEQUENCE = 0x30;
/** Node.js passes over what it cannot read, and the user would be told only that the server is not trusted. */
function readAuthorities(file) {
    const name = `the CA file "${file}"`;
    let blocks;
    try {
        const bytes = (0,_system_read_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readLimited */ .tk)(file, name, 16 * _core_format_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6);
        const text = bytes[0] === DER_SEQUENCE ? bytes.toString() : (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(bytes, { name, keepRawBytes: true });
        blocks = text.match(PEM_BLOCK)?.map((block) => block.replace(/\s*[\r\n]\s*/g, '\n')) ?? [bytes];
    }
    catch (error) {
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .withStatus */ .zC)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .toFileStepError */ .Gl)(error), _status_js__WEBPACK_IMPORTED_MODULE_11__/* .STATUS */ .X.unusableAuthorities);
    }
    try {
        return blocks.map((block) => new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(block).toString());
    }
    catch (cause) {
        const message = `${name} holds no certificate, or a damaged one`;
        const hint = 'Give certificates in PEM form, or one in DER form.';
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_10__/* .TransferFailure */ .ao('TLS_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_11__/* .STATUS */ .X.unusableAuthorities, message, { hint, cause });
    }
}
/** Undefined for those of Node.js. Before 22.15, it cannot read the system's. */
function authoritiesOf({ verify, authoritiesFile, trustsSystem }) {
    if (!verify)
        return undefined;
    if (authoritiesFile !== undefined)
        return readAuthorities(authoritiesFile);
    const { getCACertificates: list } = (node_tls__WEBPACK_IMPORTED_MODULE_4___default());
    return trustsSystem && list ? [...list('default'), ...list('system')] : undefined;
}
function handshakeFailure(error, socket, host, settings) {
    if (settings.verify && socket.authorizationError) {
        const message = `the certificate of ${host} is not trusted: ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .reasonOf */ .A3)(error)}`;
        const hint = "If the server or a proxy has a private authority, give that authority's certificate as tls-cainfo.";
        return new _failure_js__WEBPACK_IMPORTED_MODULE_10__/* .TransferFailure */ .ao('TLS_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_11__/* .STATUS */ .X.untrusted, message, { hint, cause: error });
    }
    const isTransient = error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_10__/* .TlsCut */ .w0 || ['ECONNRESET', 'EPIPE', 'ETIMEDOUT'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .systemCode */ .xU)(error) ?? '');
    const message = `the TLS handshake with ${host} failed: ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .reasonOf */ .A3)(error)}`;
    return new _failure_js__WEBPACK_IMPORTED_MODULE_10__/* .TransferFailure */ .ao(isTransient ? 'NETWORK_ERROR' : 'TLS_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_11__/* .STATUS */ .X.tlsHandshake, message, {
        hint: isTransient ? undefined : `Check that it speaks TLS ${settings.minVersion} or later on this port.`,
        isTransient,
        cause: error,
    });
}
/**
 * If Node.js reads the connection itself, it ends a TLS socket alike whether or not the server said close_notify. This
 * passes on all but the end of the connection, so that only the server can end the TLS socket.
 */
function relayOf(carrier) {
    const relay = new node_stream__WEBPACK_IMPORTED_MODULE_3__.Duplex({
        read() { },
        write(chunk, _encoding, done) {
            carrier.write(chunk, (error) => {
                (0,_buffers_js__WEBPACK_IMPORTED_MODULE_9__/* .release */ ._)(chunk);
                done(error);
            });
        },
        final: (done) => carrier.end(done),
        destroy(error, done) {
            carrier.destroy();
            done(error);
        },
    });
    // Not pushed, since a chunk that waited in the stream would be overwritten.
    carrier.on('data', (chunk) => relay.emit('data', chunk)).resume();
    return relay;
}
/** Starts TLS on a connection to `host`, direct or through a tunnel. */
async function secure(carrier, host, settings) {
    const { verify, minVersion } = settings;
    const authorities = authoritiesOf(settings);
    const socket = node_tls__WEBPACK_IMPORTED_MODULE_4___default().connect({
        socket: relayOf(carrier),
        host,
        servername: (0,node_net__WEBPACK_IMPORTED_MODULE_2__.isIP)(host) ? undefined : host,
        rejectUnauthorized: verify,
        minVersion: VERSIONS[minVersion],
        // At its default level, OpenSSL refuses the signatures of the versions before 1.2.
        ciphers: minVersion < '1.2' ? `${(node_tls__WEBPACK_IMPORTED_MODULE_4___default().DEFAULT_CIPHERS)}:@SECLEVEL=0` : undefined,
        ca: authorities,
        // Any of the certificates is trusted, not only a root.
        allowPartialTrustChain: authorities !== undefined,
    });
    // What has come before the end is read first.
    (0,node_stream__WEBPACK_IMPORTED_MODULE_3__.finished)(carrier, { writable: false }, (error) => setImmediate(() => socket.destroy(error ?? new _failure_js__WEBPACK_IMPORTED_MODULE_10__/* .TlsCut */ .w0())));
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