export * from "./source/index.js";
export * from "./ast/index.js";
export * from "./parser/index.js";
export * from "./formats/index.js";
export * from "./ripper/index.js";
export * from "./unparser/index.js";
export * from "./rewrite/index.js";
