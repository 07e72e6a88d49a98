/** The numbers that curl, and so CMake's STATUS, gives to the outcomes of a transfer. */
export const STATUS = {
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
} as const;

export type Status = (typeof STATUS)[keyof typeof STATUS];
