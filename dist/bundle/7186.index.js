"use strict";
exports.id = 7186;
exports.ids = [7186];
exports.modules = {

/***/ 37186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   downloadFtp: () => (/* binding */ downloadFtp),
/* harmony export */   uploadFtp: () => (/* binding */ uploadFtp)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var basic_ftp__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77820);
/* harmony import */ var basic_ftp__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(basic_ftp__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43876);
/* harmony import */ var _buffers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48547);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7654);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82984);
// FTP in passive, binary mode. The data connection always goes to the host of the control connection.
// A transfer succeeds when its data connection has ended in good order and the server has confirmed it, and a download
// only with as many bytes as the server stated anywhere.








const NOT_LOGGED_IN = 530;
const TRANSFER_ABORTED = 426;
// A chunk is larger than a stream's buffer, so the source and the socket each hold back at most two.
const CHUNKS_UNDER_WAY = 8;
const ANONYMOUS = { user: 'anonymous', password: 'ftp@example.com' };
/** `refusal` is the status for a permanent "no" from the server. */
function ftpFailure(error, refusal) {
    if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV)
        return error;
    if (!(error instanceof basic_ftp__WEBPACK_IMPORTED_MODULE_1__.FTPError))
        return (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .interruption */ .YW)(_status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.cannotReceive, (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .reasonOf */ .A3)(error), error);
    const message = `FTP ${error.message.replace(/\s+/g, ' ').replace(/\.? ?$/, '')}`;
    if (error.code < 500) {
        return (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .interruption */ .YW)(error.code === TRANSFER_ABORTED ? _status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.shortBody : _status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.cannotReceive, message);
    }
    const status = error.code === NOT_LOGGED_IN ? _status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.loginDenied : refusal;
    const hint = status === _status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.loginDenied ? 'Check the credentials: userpwd or netrc.' : 'Check the path.';
    return new _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .TransferFailure */ .ao('NETWORK_ERROR', status, message, { hint });
}
function refusedAs(refusal) {
    return (error) => {
        throw ftpFailure(error, refusal);
    };
}
/** Logs in, enters the directory of the URL, and returns the name of the file there. */
async function open(address, transfer, watch) {
    const { url } = address;
    const [, directory = '', name = ''] = /^\/(?:(.*)\/)?([^/\p{Cc}]+)$/u.exec((0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .pathOf */ .XM)(url)) ?? [];
    if (name === '' || /\p{Cc}/u.test(directory))
        throw (0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .malformedUrl */ .h1)((0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .displayUrl */ .Qy)(url), 'An FTP URL names a file.');
    const { user, password = '' } = transfer.credentials.loginFor(address) ?? ANONYMOUS;
    if (/[\r\n\0]/.test(user + password)) {
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .TransferFailure */ .ao('NETWORK_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.loginDenied, 'an FTP login cannot hold a line break');
    }
    watch.signal.throwIfAborted();
    const client = new basic_ftp__WEBPACK_IMPORTED_MODULE_1__.Client(0);
    watch.signal.addEventListener('abort', () => client.close());
    client.ftp.log = (text) => {
        watch.touch();
        if (/^[<>] /.test(text))
            transfer.note(text.trim().replace(/^> (USER|PASS) .*/s, '> $1 ***'));
    };
    transfer.note(`* Connecting to ${url.host}`);
    await client.connect((0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .hostOf */ .w4)(url), (0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .portOf */ .HM)(url)).catch((error) => {
        throw error instanceof basic_ftp__WEBPACK_IMPORTED_MODULE_1__.FTPError ? ftpFailure(error, _status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.malformedReply) : (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .connectionFailure */ .Dx)(error, url.host);
    });
    await client.login(user, password).catch(refusedAs(_status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.loginDenied));
    await client.useDefaultSettings().catch(refusedAs(_status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.malformedReply));
    // The path starts at the directory of the login, unless its slash is doubled.
    if ((0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .pathOf */ .XM)(url).lastIndexOf('/') > 0)
        await client.cd(directory || '/').catch(refusedAs(_status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.accessDenied));
    return [client, name];
}
/** The answer to a command that a server need not know. */
async function ask(client, command) {
    const { code, message } = await client.sendIgnoringError(command).catch(refusedAs(_status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.malformedReply));
    return code < 400 ? message.slice(4).trim() : undefined;
}
function sizeIn(reply, form) {
    const digits = form.exec(reply ?? '')?.[1];
    return digits === undefined ? undefined : Number(digits);
}
async function downloadFtp(address, to, transfer, watch) {
    const [client, name] = await open(address, transfer, watch);
    const size = sizeIn(await ask(client, `SIZE ${name}`), /^(\d+)/);
    const remote = { size, version: await ask(client, `MDTM ${name}`) };
    if (!to.isUnchanged(remote))
        to.restart();
    // After REST, some servers announce the size of the file and others that of the rest. So it has to be known before.
    const isSizeKnown = size !== undefined || (to.isResuming && to.remote?.size !== undefined);
    const canSeek = to.position > 0 && isSizeKnown && (await ask(client, 'REST 0')) !== undefined;
    const offset = canSeek ? to.position : 0;
    if (!canSeek)
        to.restart();
    to.begin(remote, offset);
    let replies = '';
    const note = client.ftp.log.bind(client.ftp);
    client.ftp.log = (text) => {
        note(text);
        if (text.startsWith('< ') && !isSizeKnown)
            replies += text.slice(2);
    };
    /** Servers that know no SIZE still tell it when they start to send. Some then say 0 for "unknown". */
    const learnSize = () => {
        const announced = sizeIn(replies, /^(?:150|125)[ -].*\((\d+) bytes\)/im);
        replies = '';
        if (announced)
            to.begin({ ...remote, size: announced }, offset);
    };
    await new Promise((resolve, reject) => {
        const destination = new node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable({
            write(chunk, _encoding, next) {
                if (watch.signal.aborted)
                    return;
                try {
                    learnSize();
                    to.take(chunk);
                    (0,_buffers_js__WEBPACK_IMPORTED_MODULE_5__/* .release */ ._)(chunk);
                    watch.touch();
                    if (to.hasEnough)
                        resolve(undefined);
                    else
                        next();
                }
                catch (error) {
                    reject((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error));
                }
            },
        });
        client.downloadTo(destination, name, offset).then(resolve, reject);
    }).catch(refusedAs(_status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.remoteNotFound));
    learnSize();
    to.finish();
}
async function uploadFtp(address, from, transfer, watch) {
    const [client, name] = await open(address, transfer, watch);
    const stream = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(from.chunks(watch, CHUNKS_UNDER_WAY), { objectMode: false });
    await client.uploadFrom(stream, name).catch(refusedAs(_status_js__WEBPACK_IMPORTED_MODULE_7__/* .STATUS */ .X.uploadRefused));
}


/***/ })

};
;