import { applies, refuses } from "./helpers.js";

applies("a list with commas that lands among statements stays one value", [
  ["return $$$X", "$$$X", "def m\n  return low, high\nend", "def m\n  [low, high]\nend"],
  ["return $$$X", "$$$X", "def m\n  return low\nend", "def m\n  low\nend"],
  ["return $$$X", "$$$X", "def m\n  return *all\nend", "def m\n  [*all]\nend"],
  ["return $$$X", "$$$X", "def m\n  return :a => 1, b: 2\nend", "def m\n  { :a => 1, b: 2 }\nend"],
  ["return $$$X", "$$$X", "def m\n  return 0, b: 2\nend", "def m\n  [0, { b: 2 }]\nend"],
  ["next $$$X", "log\n$$$X", "a do\n  next b, c\nend", "a do\n  log\n  [b, c]\nend"],
  ["later($$$X)", "-> { $$$X }", "later(a, b)", "-> { [a, b] }"],
  ["[$$$X].freeze", "once { $$$X }", "[a, b].freeze", "once { [a, b] }"],
]);

refuses("or is refused", [
  ["f($$$X)", "$$$X", "f(a, &b)", "would not"],
  ["f($$$X)", "$$$X", "1 + f(a, b)", "matched several items"],
]);
