// `rubyast/rules` as Node loads it, with the tables for legacy encodings.
import "../library.js";

export * from "../../rules/index.js";
