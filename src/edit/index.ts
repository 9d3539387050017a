export type { Content, Piece } from "./editor/changes.js";
export { Editor } from "./editor/editor.js";
export { EditConflictError, type EditPlace, InvalidEditError, ReprintError } from "./errors.js";
export { reprint } from "./reprint/reprint.js";
export type { WidthOptions } from "./width/wrap.js";
