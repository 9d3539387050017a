export type { Content, Piece } from "./changes.js";
export { Editor } from "./editor.js";
export { EditConflictError, type EditPlace, InvalidEditError, ReprintError } from "./errors.js";
export { reprint } from "./reprint.js";
export type { WidthOptions } from "./width/wrap.js";
