import { checks } from "./check.js";
import "./exhaustive.js";
import "./parsing.js";
import "./trees.js";
import "./editing.js";

console.log(`${checks} checks passed`);
