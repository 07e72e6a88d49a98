const HIDDEN = '***';
// Hiding one or two letters everywhere would garble all text, and give them away by where they are missing.
const SHORTEST_SECRET = 3;
const URL_CREDENTIALS = /(?<=[a-z\d]:\/\/)[^\s/?#]+(?=@)/gi;

/** The secrets of one step, and the means to keep them out of text. */
export class Secrets {
  private known: string[] = [];

  /** Returns the parts that are new. Logs are read line by line, so each line is a secret of its own. */
  add(secret: string): string[] {
    const lines = new Set(secret.split(/[\r\n]+/).map((line) => line.trim()));
    const fresh = [...lines].filter((line) => line.length >= SHORTEST_SECRET && !this.known.includes(line));
    this.known = [...this.known, ...fresh].sort((left, right) => right.length - left.length);
    return fresh;
  }

  /** Hides the known secrets, and the user and password of any URL. */
  redact(text: string): string {
    return this.known.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text).replace(URL_CREDENTIALS, HIDDEN);
  }
}
