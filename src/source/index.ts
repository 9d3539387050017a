export type { DiagnosticCode } from "./codes.js";
export type { Comment } from "./comment.js";
export type { Decoder } from "./encoding/decode.js";
export type { Diagnostic } from "./diagnostic.js";
export { type DiagnosticColors, formatDiagnostic, type FormatDiagnosticOptions } from "./format-diagnostic.js";
export type { Range } from "./range.js";
export type { Position, Source } from "./source.js";
export { encodeText, EncodingError } from "./encoding/transcode.js";
export { VERSION } from "./version.js";
