/** What reading and writing files needs from Node or from a browser. */
export interface Platform {
  /** Undefined if there is no such encoding. The decoder takes the bytes in pieces. */
  decoder(encoding: string): ((bytes: Uint8Array, last: boolean) => string) | undefined;
  /** Takes one stream in pieces, and gives its raw deflate in pieces. */
  deflater(): (bytes: Uint8Array, last: boolean) => Uint8Array[];
}

/** Receives a file that is being written, in pieces. */
export type Output = (bytes: Uint8Array) => void;

/** A file cannot be read or written. The message names the cause. */
export class FileError extends Error {
  override readonly name = "FileError";
}

const MOST_BYTES = 2 ** 30;

export function requireSize(bytes: number, what: string): void {
  if (bytes > MOST_BYTES) throw new FileError(`${what} is more than 1 GiB, which is the limit.`);
}
