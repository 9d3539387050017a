export { isBlockItem } from "./entries.js";
