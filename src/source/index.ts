export type { Comment } from "./comment.js";
export type { Decoder } from "./decode.js";
export type { Diagnostic } from "./diagnostic.js";
export type { Range } from "./range.js";
export type { Position, Source } from "./source.js";
export { encodeText, EncodingError } from "./transcode.js";
