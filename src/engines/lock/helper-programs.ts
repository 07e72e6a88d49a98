// Node.js cannot call fcntl or flock. These programs make the calls on descriptor 3, which they inherit, and exit.
//
// Perl and Python take two locks, which Linux keeps apart: flock's, which is all that flock(1) can take, and a lock of
// the open file description (OFD), which conflicts with CMake's. Always in that order, so waiters cannot deadlock.

export interface HelperProgram {
  readonly name: string;
  readonly args: (waits: boolean) => readonly string[];
  /** The exit code, with nothing on stderr, that tells of another holder. */
  readonly busyCode: number;
  readonly excludesCMake: boolean;
}

const LOCK_EX = 2;
const LOCK_NB = 4;
const F_OFD_SETLK = 37;
const F_OFD_SETLKW = 38;
const BUSY = 75;

const operations = (waits: boolean): string[] =>
  (waits ? [LOCK_EX, F_OFD_SETLKW] : [LOCK_EX | LOCK_NB, F_OFD_SETLK]).map(String);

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
export const HELPER_PROGRAMS: readonly HelperProgram[] = [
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
