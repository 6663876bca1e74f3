import { constants, deflateRawSync } from "node:zlib";
import iconv from "iconv-lite";
import type { Platform } from "../files/platform";

/** Node 20's own TextDecoder gets € and – wrong in Windows-1252, so iconv-lite decodes. */
export const nodePlatform: Platform = {
  decoder(encoding) {
    if (!iconv.encodingExists(encoding)) return undefined;
    const decoder = iconv.getDecoder(encoding);
    return (bytes, last) =>
      decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)) + (last ? (decoder.end() ?? "") : "");
  },
  // Pieces that end in a sync flush join into one valid stream.
  deflater: () => (bytes, last) => [
    deflateRawSync(bytes, { level: 1, finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH }),
  ],
};
