"use strict";
exports.id = 4832;
exports.ids = [4832];
exports.modules = {

/***/ 54832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
;// CONCATENATED MODULE: ./engines/lock/lock-file.js




/** As in CMake, a file that cannot be made or opened stops a script despite RESULT_VARIABLE. */
function cannotOpen(file, error) {
    return (0,system_errors/* toFileStepError */.Gl)(error, `open the lock file "${file}" for writing`).with({ fatal: true });
}
/** Creates the file and its parents. One that exists is not opened, which on Windows would disturb a rival. */
function ensureLockFile(file) {
    try {
        const stats = (0,calls/* statSync */.us)(file, { throwIfNoEntry: false });
        if (stats?.isDirectory()) {
            const hint = 'Name a file, or set the option "directory" to lock the file cmake.lock in it.';
            throw new errors/* FileStepError */.fV('IS_DIRECTORY', `cannot lock "${file}": it is a directory`, { hint });
        }
        if (stats)
            return;
        (0,changes/* makeParents */.AZ)(file);
        (0,calls/* closeSync */.Qt)((0,calls/* openSync */.mH)(file, 'a'));
    }
    catch (error) {
        // On Windows, a rival has just created and locked it.
        if ((0,system_errors/* systemCode */.xU)(error) !== 'EBUSY')
            throw cannotOpen(file, error);
    }
}
/** The one name that all symbolic links to the file share. A file that is gone keeps the name given. */
function canonicalName(file) {
    try {
        return (0,calls/* realPathOf */.dN)(file);
    }
    catch {
        return file;
    }
}
/** Whether the name still leads to the open file. A lock on a file that was removed or replaced excludes nobody. */
function isStillNamed(descriptor, file) {
    const open = (0,calls/* fstatSync */.OY)(descriptor, { bigint: true });
    const named = (0,calls/* statSync */.us)(file, { bigint: true, throwIfNoEntry: false });
    return named?.ino === open.ino && named.dev === open.dev;
}

;// CONCATENATED MODULE: ./engines/lock/exclusive-open.js
// macOS, the BSDs and Windows lock a file as they open it. Node.js passes the flags on, but has no names for them.




const BSD_O_NONBLOCK = 0x4;
const BSD_O_EXLOCK = 0x20;
/** libuv turns this into a sharing mode of 0. */
const UV_FS_O_EXLOCK = 0x1000_0000;
const BSD = { flags: BSD_O_EXLOCK | BSD_O_NONBLOCK, busy: 'EAGAIN' };
const SYSTEMS = {
    darwin: BSD,
    freebsd: BSD,
    netbsd: BSD,
    openbsd: BSD,
    win32: { flags: UV_FS_O_EXLOCK, busy: 'EBUSY' },
};
// An open that blocks could not be cancelled, so a waiter asks again and again.
const RETRY_MS = 50;
/** Undefined for a system that has no such flag. */
function exclusiveOpen(platform, open = calls/* openSync */.mH) {
    const system = SYSTEMS[platform];
    if (!system)
        return undefined;
    const tryOnce = (file) => {
        ensureLockFile(file);
        try {
            return open(file, calls/* constants */.AA.O_RDWR | system.flags);
        }
        catch (error) {
            if ((0,system_errors/* systemCode */.xU)(error) === system.busy)
                return undefined;
            throw cannotOpen(file, error);
        }
    };
    return {
        take: (file) => Promise.resolve(file).then(tryOnce),
        async wait(file, stop) {
            let descriptor;
            while (descriptor === undefined && !stop.aborted) {
                await (0,promises_.setTimeout)(RETRY_MS);
                descriptor = tryOnce(file);
            }
            return descriptor;
        },
    };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./engines/lock/child-environment.js
// RUNNER_TRACKING_ID is how a runner finds the processes to kill when the job has ended.
const PASSED_ON = /^(?:PATH|HOME|LD_LIBRARY_PATH|SystemRoot|RUNNER_TRACKING_ID)$/i;
/** What a child needs in order to start, and neither secrets nor such settings as NODE_OPTIONS and PERL5OPT. */
function childEnvironment(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => PASSED_ON.test(name)));
}

;// CONCATENATED MODULE: ./engines/lock/helper-programs.js
// Node.js cannot call fcntl or flock. These programs make the calls on descriptor 3, which they inherit, and exit.
//
// Perl and Python take two locks, which Linux keeps apart: flock's, which is all that flock(1) can take, and a lock of
// the open file description (OFD), which conflicts with CMake's. Always in that order, so waiters cannot deadlock.
const LOCK_EX = 2;
const LOCK_NB = 4;
const F_OFD_SETLK = 37;
const F_OFD_SETLKW = 38;
const BUSY = 75;
const operations = (waits) => (waits ? [LOCK_EX, F_OFD_SETLKW] : [LOCK_EX | LOCK_NB, F_OFD_SETLK]).map(String);
// On every architecture, a struct flock of F_WRLCK (1) and then zeros means the whole file. 11 and 13 are EAGAIN and
// EACCES. The Perl needs no module, since minimal systems leave those out.
const PERL = `
open(my $file, '+<&=3') or die "$!\\n";
my $range = pack('s x62', 1);
exit 0 if flock($file, $ARGV[0]) && fcntl($file, $ARGV[1], $range);
exit ${BUSY} if $! == 11 || $! == 13;
die "$!\\n";`;
const PYTHON = `
import fcntl, struct, sys
try:
    fcntl.flock(3, int(sys.argv[1]))
    fcntl.fcntl(3, int(sys.argv[2]), struct.pack('h62x', 1))
except OSError as error:
    sys.exit(${BUSY} if error.errno in (11, 13) else error.strerror)`;
/** In order of preference. */
const HELPER_PROGRAMS = [
    { name: 'perl', args: (waits) => ['-e', PERL, ...operations(waits)], busyCode: BUSY, excludesCMake: true },
    // -I keeps modules in the working directory from being loaded.
    {
        name: 'python3',
        args: (waits) => ['-I', '-S', '-c', PYTHON, ...operations(waits)],
        busyCode: BUSY,
        excludesCMake: true,
    },
    { name: 'flock', args: (waits) => (waits ? ['-x', '3'] : ['-x', '-n', '3']), busyCode: 1, excludesCMake: false },
];

;// CONCATENATED MODULE: ./engines/lock/linux.js








/** Waits for the lock if there is a `stop`, which then ends the wait as `busy`. */
function runHelper(helper, descriptor, env, stop) {
    return new Promise((resolve) => {
        const child = (0,external_node_child_process_.spawn)(helper.name, helper.args(stop !== undefined), {
            env,
            stdio: ['ignore', 'ignore', 'pipe', descriptor],
            signal: stop,
            killSignal: 'SIGKILL',
            // Ctrl-C reaches the whole process group, but it is for our caller to decide what it means.
            detached: true,
        });
        let complaint = '';
        child.stderr?.on('data', (chunk) => (complaint += chunk.toString()));
        child.on('error', (error) => {
            if (!stop?.aborted)
                resolve((0,system_errors/* systemCode */.xU)(error) === 'ENOENT' ? 'absent' : { failure: error.message });
        });
        // A wrapper script may leave a child behind that keeps stderr open.
        child.on('exit', () => stop?.aborted && child.stderr?.destroy());
        child.on('close', (code, signal) => {
            if (code === 0)
                resolve('locked');
            else if (stop ? stop.aborted : code === helper.busyCode && complaint === '')
                resolve('busy');
            else
                resolve({ failure: complaint.trim() || `ended with ${signal ?? `exit code ${code}`}` });
        });
    });
}
function noMechanism(file, failures) {
    if (failures.length > 0) {
        const hint = 'Check that the file system supports locks, or put the lock file on a local disk.';
        return new errors/* FileStepError */.fV('LOCK_FAILED', [`cannot lock "${file}"`, ...failures].join('\n  '), { hint });
    }
    const names = HELPER_PROGRAMS.map(({ name }) => name);
    return new errors/* FileStepError */.fV('UNSUPPORTED', `cannot lock "${file}": none of ${(0,format/* joinWords */.yZ)(names, 'and')} is on the PATH`, {
        hint: 'Install one of them. On Linux, Node.js cannot ask the kernel for a lock by itself.',
    });
}
function openForWriting(file) {
    ensureLockFile(file);
    try {
        // Not with O_CREAT, which Linux refuses for another user's file in /tmp.
        return (0,calls/* openSync */.mH)(file, calls/* constants */.AA.O_RDWR);
    }
    catch (error) {
        throw cannotOpen(file, error);
    }
}
function linuxMechanism({ environment, log }) {
    const env = childEnvironment(environment);
    async function lock(file, stop) {
        const failures = [];
        for (const helper of HELPER_PROGRAMS) {
            const descriptor = openForWriting(file);
            const outcome = await runHelper(helper, descriptor, env, stop).catch((error) => ({
                failure: error.message,
            }));
            if (outcome === 'locked') {
                if (!helper.excludesCMake)
                    log.warning(`the lock on "${file}" does not exclude CMake: that needs perl or python3`);
                return descriptor;
            }
            (0,calls/* closeSync */.Qt)(descriptor);
            if (outcome === 'busy')
                return undefined;
            if (outcome !== 'absent')
                failures.push(`${helper.name}: ${outcome.failure}`);
        }
        throw noMechanism(file, failures);
    }
    return { take: lock, wait: lock };
}

;// CONCATENATED MODULE: ./engines/lock/acquire.js







// Some CI systems end a job that has been silent for a few minutes.
const REMINDER_MS = 60_000;
/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
function mechanismFor(context) {
    const { platform } = context;
    const mechanism = platform === 'linux' ? linuxMechanism(context) : exclusiveOpen(platform);
    if (mechanism)
        return mechanism;
    throw new errors/* FileStepError */.fV('UNSUPPORTED', `there is no way to lock a file on ${platform}`, {
        hint: 'Locks work on Linux, macOS, the BSDs and Windows.',
    });
}
/** Passes on a descriptor only if its lock counts. */
function ifCurrent(descriptor, file, context) {
    if (descriptor === undefined)
        return undefined;
    let counts = false;
    try {
        // Windows lets nobody remove the file while it is locked.
        counts = !context.signal.aborted && (context.platform === 'win32' || isStillNamed(descriptor, file));
    }
    finally {
        if (!counts)
            (0,calls/* closeSync */.Qt)(descriptor);
    }
    return counts ? descriptor : undefined;
}
async function waitFor(mechanism, file, seconds, context) {
    const { log, signal } = context;
    const start = performance.now();
    const waited = () => (0,format/* formatDuration */.a3)(performance.now() - start);
    const limit = Number.isFinite(seconds) ? ` for up to ${seconds} s` : '';
    log.info(`Waiting${limit} for the lock on "${file}", which another process holds.`);
    const stop = new AbortController();
    const giveUp = () => stop.abort();
    const timer = seconds * 1000 <= LONGEST_TIMER_MS ? setTimeout(giveUp, seconds * 1000) : undefined;
    const reminder = setInterval(() => log.info(`Still waiting for "${file}" after ${waited()}.`), REMINDER_MS);
    signal.addEventListener('abort', giveUp);
    try {
        let descriptor;
        while (descriptor === undefined && !stop.signal.aborted && !signal.aborted) {
            descriptor = ifCurrent(await mechanism.wait(file, stop.signal), file, context);
        }
        if (descriptor !== undefined)
            log.info(`Got the lock after ${waited()}.`);
        return descriptor;
    }
    finally {
        clearTimeout(timer);
        clearInterval(reminder);
        signal.removeEventListener('abort', giveUp);
    }
}
/** Resolves to a descriptor that holds the lock until it is closed. `seconds` may be 0 or Infinity. */
async function acquire(file, seconds, context) {
    const mechanism = mechanismFor(context);
    let descriptor = ifCurrent(await mechanism.take(file), file, context);
    if (descriptor === undefined && seconds > 0 && !context.signal.aborted) {
        descriptor = await waitFor(mechanism, file, seconds, context);
    }
    if (descriptor !== undefined)
        return descriptor;
    (0,cancellation/* throwIfAborted */.Te)(context.signal);
    const state = seconds > 0 ? `still holds it after the timeout of ${seconds} s` : 'holds it, and the timeout is 0';
    throw new errors/* FileStepError */.fV('TIMEOUT', `cannot lock "${file}": another process ${state}`, {
        hint: 'Raise the timeout, or leave it out to wait until the lock is free. Do not remove the file.',
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
;// CONCATENATED MODULE: ./engines/lock/holder.js
// A process that keeps a locked descriptor open after the step has ended, for as long as its ticket, a file, exists.
// Nobody signals it, so a reused process id can do no harm. A connection to its socket only makes it look for the
// ticket at once, and so tells a caller both that it was alive and, by closing, that it has looked.





const PROGRAM = `
const fs = require('node:fs');
const [ticket, address] = process.argv.slice(1);
const server = require('node:net').createServer((socket) => {
  look();
  socket.destroy();
});
function look() {
  if (fs.existsSync(ticket)) return;
  fs.closeSync(3);
  server.close();
  process.exit();
}
server.listen(address, () => console.log('ready'));
setInterval(look, 500);`;
/** The system's limit is 104 bytes on macOS and 108 on Linux. */
const LONGEST_SOCKET_PATH = 100;
const ANSWER_MS = 10_000;
function holderAddress(id, directory, platform) {
    const name = `filestep-${id}`;
    if (platform === 'win32')
        return `\\\\.\\pipe\\${name}`;
    const address = `${directory}/${name}`;
    return Buffer.byteLength(address) <= LONGEST_SOCKET_PATH ? address : `/tmp/${name}`;
}
/** Resolves to the process id once the holder listens. `file` is only there to be seen in a list of processes. */
function startHolder({ ticket, address }, file, descriptor, environment) {
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.spawn)(process.execPath, ['-e', PROGRAM, ticket, address, file], {
            // It keeps neither a directory in use nor the step's streams open, which the runner would wait for.
            cwd: external_node_path_default().parse(ticket).root,
            stdio: ['ignore', 'pipe', 'pipe', descriptor],
            env: childEnvironment(environment),
            detached: true,
            windowsHide: true,
        });
        const fail = (reason) => reject(new errors/* FileStepError */.fV('LOCK_FAILED', `cannot start a process to hold the lock on "${file}": ${reason}`));
        let complaint = '';
        child.stderr?.on('data', (chunk) => (complaint += chunk.toString()));
        child.on('error', (error) => fail(error.message));
        child.on('close', (code, signal) => fail(/^Error: (.+)/m.exec(complaint)?.[1] ?? `it ended with ${signal ?? code}`));
        child.stdout?.once('data', () => {
            child.stdout?.destroy();
            child.stderr?.destroy();
            child.unref();
            resolve(child.pid);
        });
    });
}
/** Makes the holder look for its ticket. One that is `silent` lives, but has been stopped or starved. */
function callHolder({ address }) {
    return new Promise((resolve) => {
        let isConnected = false;
        const socket = (0,external_node_net_.connect)(address, () => (isConnected = true)).resume();
        socket.setTimeout(ANSWER_MS, () => {
            resolve('silent');
            socket.destroy();
        });
        // An error is followed by `close`.
        socket.on('error', () => undefined).on('close', () => resolve(isConnected ? 'answered' : 'gone'));
    });
}

;// CONCATENATED MODULE: ./engines/lock/job-lock.js
// A lock that lasts across the steps of one job. They find it by its ticket in the job's temporary directory.







/** What tells jobs apart, should they share a temporary directory or find it not emptied. */
const JOB_VARIABLES = ['GITHUB_RUN_ID', 'GITHUB_RUN_ATTEMPT', 'GITHUB_JOB', 'RUNNER_NAME'];
const ID_BYTES = 8;
function newLockId() {
    return (0,external_node_crypto_.randomBytes)(ID_BYTES).toString('hex');
}
class JobLock {
    name;
    directory;
    context;
    ticket;
    /** `name` is the file's canonical name, and `directory` the job's own temporary directory. */
    constructor(name, directory, context) {
        this.name = name;
        this.directory = directory;
        this.context = context;
        const identity = JSON.stringify([name, ...JOB_VARIABLES.map((variable) => context.environment[variable])]);
        this.ticket = external_node_path_default().join(directory, `filestep-lock-${(0,external_node_crypto_.createHash)('sha256').update(identity).digest('hex')}`);
    }
    async isHeld() {
        const id = this.currentId();
        return id !== undefined && (await callHolder(this.holder(id))) !== 'gone';
    }
    /** Hands a locked descriptor over to a new holder, and resolves to its process id. Closes ours in any case. */
    async hold(descriptor, id) {
        try {
            (0,system_errors/* attempt */.CD)(`keep a note of the lock in "${this.directory}"`, () => {
                (0,changes/* makeDirectories */.Kb)(this.directory);
                (0,calls/* writeFileSync */.zp)(this.ticket, id);
            });
            return await startHolder(this.holder(id), this.name, descriptor, this.context.environment).catch((error) => {
                (0,calls/* rmSync */.Ds)(this.ticket, { force: true });
                throw error;
            });
        }
        finally {
            (0,calls/* closeSync */.Qt)(descriptor);
        }
    }
    /** Resolves, when the lock is free, to whether the job held it. With `onlyId`, a lock taken since is left alone. */
    async release(onlyId) {
        const id = this.currentId();
        if (id === undefined || (onlyId !== undefined && id !== onlyId))
            return false;
        const holder = this.holder(id);
        const wasAlive = (await callHolder(holder)) !== 'gone';
        (0,system_errors/* attempt */.CD)(`release the lock on "${this.name}"`, () => (0,calls/* rmSync */.Ds)(this.ticket, { force: true }));
        if ((await callHolder(holder)) === 'silent') {
            throw new errors/* FileStepError */.fV('LOCK_FAILED', `the process that holds the lock on "${this.name}" does not answer`, {
                hint: 'It releases the lock as soon as it runs again, or is killed.',
            });
        }
        if (!wasAlive) {
            this.context.log.warning(`the lock on "${this.name}" ended early: the process that held it is gone`);
            if (this.context.platform !== 'win32')
                (0,calls/* rmSync */.Ds)(holder.address, { force: true });
        }
        return wasAlive;
    }
    holder(id) {
        return { ticket: this.ticket, address: holderAddress(id, this.directory, this.context.platform) };
    }
    currentId() {
        try {
            return /^[\da-f]+$/.exec((0,calls/* readFileSync */.Un)(this.ticket, 'utf8'))?.[0];
        }
        catch (error) {
            // A directory that we cannot read is not that of our job.
            if (['ENOENT', 'ENOTDIR', 'EACCES'].includes((0,system_errors/* systemCode */.xU)(error) ?? ''))
                return undefined;
            throw (0,system_errors/* toFileStepError */.Gl)(error, `look for this job's locks in "${this.directory}"`);
        }
    }
}

;// CONCATENATED MODULE: ./engines/lock/process-locks.js
// The locks that this process holds or waits for. Through the library, several scripts can run in it at once.

const claims = new Set();
/** A script shares the locks of its process, and not those of another script. */
function claimsOf(name, owner) {
    return [...claims].filter((claim) => claim.name === name && (claim.owner === undefined || claim.owner === owner));
}
function drop(claim) {
    if (claims.delete(claim) && claim.descriptor !== undefined)
        (0,calls/* closeSync */.Qt)(claim.descriptor);
}
function isClaimed(name, owner) {
    return claimsOf(name, owner).length > 0;
}
/** Keeps the descriptor that `acquire` gives. Resolves to a function that releases it, if nothing else has. */
async function holdInProcess(name, owner, acquire) {
    const claim = { name, owner };
    claims.add(claim);
    try {
        claim.descriptor = await acquire();
    }
    catch (error) {
        drop(claim);
        throw error;
    }
    return () => drop(claim);
}
/** Returns whether there was a lock to release. */
function releaseInProcess(name, owner) {
    const held = claimsOf(name, owner).filter((claim) => claim.descriptor !== undefined);
    held.forEach(drop);
    return held.length > 0;
}

;// CONCATENATED MODULE: ./commands/locking/lock.js








/** `..` is collapsed by name, as CMake does it, so that both arrive at the same file. */
function lockPath(options, { directory }) {
    const given = options.backslashSeparates ? options.path.name.replaceAll('\\', '/') : options.path.expanded;
    return external_node_path_default().resolve(directory, given, options.directory ? 'cmake.lock' : '');
}
/** Undefined outside a job. */
function jobDirectory({ environment, afterJob, directory }) {
    if (environment.RUNNER_TEMP)
        return external_node_path_default().resolve(directory, environment.RUNNER_TEMP);
    return afterJob && (0,external_node_os_.tmpdir)();
}
function jobLockOn(name, context) {
    const directory = jobDirectory(context);
    return directory === undefined ? undefined : new JobLock(name, directory, context);
}
/** All calls of one script share its variables, which so can stand for the script. */
const sessionOf = (context) => context.variables;
/** A script's RESULT_VARIABLE gets CMake's words for the failures that CMake has too. */
function withCMakeResult(error, result, { givesCMakeResults }) {
    return givesCMakeResults ? error.with({ outputs: { result } }) : error;
}
function alreadyLocked(file, holder, options) {
    const hint = 'Release it before locking it again. Waiting for it would never end.';
    const error = new errors/* FileStepError */.fV('LOCK_FAILED', `"${file}" is already locked by this ${holder}`, { hint });
    return withCMakeResult(error, 'File already locked', options);
}
function check({ release, guard, lockId }, context) {
    if (lockId !== undefined && !release) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'a lock id is given, but nothing is released', {
            hint: 'Set "release" too, or leave the id out.',
        });
    }
    if (guard === 'JOB' && !release && jobDirectory(context) === undefined) {
        throw new errors/* FileStepError */.fV('INVALID_OPTION', 'the guard "job" needs a job of GitHub Actions: RUNNER_TEMP is not set', {
            hint: 'To hold the lock while a program runs, use "filestep lock PATH -- PROGRAM...".',
        });
    }
}
async function release(file, { lockId, advises }, context) {
    // CMake creates the file here too. The post step, which gives an id, must not bring back what the job has removed.
    if (lockId === undefined)
        ensureLockFile(file);
    const name = canonicalName(file);
    if (lockId === undefined && releaseInProcess(name, sessionOf(context)))
        return;
    if (await jobLockOn(name, context)?.release(lockId))
        context.log.info(`Released the lock on "${file}".`);
    else if (lockId === undefined && advises) {
        context.log.info(`Nothing to release: neither this job nor this process holds the lock on "${file}".`);
    }
}
/** Resolves to the id of a job's lock. */
async function take(file, options, context) {
    const { guard = context.afterJob ? 'JOB' : 'PROCESS', timeout = Infinity } = options;
    ensureLockFile(file);
    if (guard === 'FUNCTION' && options.isOutsideFunction) {
        const hint = 'Call it inside function(), or use GUARD FILE or GUARD PROCESS.';
        const error = new errors/* FileStepError */.fV('LOCK_FAILED', 'GUARD FUNCTION is used outside a function', { hint });
        throw withCMakeResult(error, "'GUARD FUNCTION' not used in function definition", options);
    }
    const name = canonicalName(file);
    const jobLock = jobLockOn(name, context);
    if (await jobLock?.isHeld())
        throw alreadyLocked(file, 'job', options);
    if (isClaimed(name, sessionOf(context)))
        throw alreadyLocked(file, 'process', options);
    const acquireFile = () => acquire(file, timeout, context).catch((thrown) => {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        throw error.code === 'TIMEOUT' ? withCMakeResult(error, 'Timeout reached', options) : error;
    });
    if (guard === 'JOB' && jobLock) {
        const lockId = newLockId();
        // First, so that the post step knows of the lock however this step ends.
        context.afterJob?.('lock', { path: name, release: true, lockId });
        const pid = await jobLock.hold(await acquireFile(), lockId);
        context.log.info(`Locked "${file}" until it is released or the job ends. Process ${pid} holds it.`);
        return lockId;
    }
    if (guard === 'PROCESS' && !options.endsWithSession)
        await holdInProcess(name, undefined, acquireFile);
    else
        context.defer(await holdInProcess(name, sessionOf(context), acquireFile));
    return undefined;
}
async function run(options, context) {
    check(options, context);
    const file = lockPath(options, context);
    if (!options.release)
        return { path: file, lockId: await take(file, options, context) };
    await release(file, options, context);
    return { path: file, lockId: undefined };
}


/***/ }),

/***/ 82229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ makeParents),
/* harmony export */   Kb: () => (/* binding */ makeDirectories),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   LN: () => (/* binding */ makeTemporaryDirectory),
/* harmony export */   YH: () => (/* binding */ OWNER_ALL),
/* harmony export */   iY: () => (/* binding */ setMode),
/* harmony export */   kL: () => (/* binding */ OWNER_WRITE),
/* harmony export */   mb: () => (/* binding */ makeSymlink),
/* harmony export */   vr: () => (/* binding */ copyAnnounced)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12767);
// Small changes to the disk that several operations share.





const OWNER_ALL = 0o700;
const OWNER_WRITE = 0o200;
function setMode(file, mode) {
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`set the mode of "${file}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(file, mode));
}
/** Makes a directory and its missing parents, and returns those, the deepest last. They get `mode`, whatever the umask. */
function makeDirectories(directory, mode) {
    if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
        return [];
    const made = makeParents(directory, mode);
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make the directory "${directory}"`, () => {
        try {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory);
        }
        catch (error) {
            // Another job may have been faster.
            if ((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) === 'EEXIST' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
                return made;
            throw error;
        }
        if (mode !== undefined)
            setMode(directory, mode);
        return [...made, directory];
    });
}
/** If a file stands in a parent's place, nothing is made: the call that needs the parent gives the clearer error. */
function makeParents(file, mode) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    return parent === file || (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(parent) ? [] : makeDirectories(parent, mode);
}
/** A new directory in `parent` that only its owner may enter. */
function makeTemporaryDirectory(parent, prefix) {
    const directory = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(parent, prefix + (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueName */ .F)());
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make a temporary directory in "${parent}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory, OWNER_ALL));
    return directory;
}
/** Windows has to be told whether a link is to a directory. */
function makeSymlink(target, link, isToDirectory) {
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .symlinkSync */ .Te)(target, link, isToDirectory ? 'dir' : 'file');
}
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EXDEV', 'EISDIR'];
/** `file` must not exist. */
function copyAnnounced(original, file, onCopy) {
    onCopy?.((0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .statSync */ .us)(original).size);
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp)(original, file, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_EXCL | _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_FICLONE);
}
function linkOrCopy(original, file, onCopy) {
    try {
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .linkSync */ .Sb)(original, file);
    }
    catch (error) {
        if (!NO_HARD_LINKS.includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? ''))
            throw error;
        copyAnnounced(original, file, onCopy);
    }
}


/***/ }),

/***/ 12767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ uniqueName),
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function uniqueName() {
    return `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
}
/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${uniqueName()}.tmp` });
}


/***/ })

};
;