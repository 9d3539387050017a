export type { RubyValue } from "./hole.js";
export { ruby } from "./tag.js";
