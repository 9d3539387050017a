import { applies, refuses } from "./helpers.js";

const ADD = ["f($$$A)", "f($$$A, k: 2)"];
const TWICE = "the key `k` would be given twice";

refuses("a key would be given twice", [
  [...ADD, "f(k: 1)", TWICE],
  [...ADD, "f(:k => 1)", TWICE],
  [...ADD, 'f("k": 1, &b)', TWICE],
  [...ADD, "f(k:)", TWICE],
  [...ADD, "f(**{ k: 1 })", TWICE],
  ["f($$$A).g($$$B)", "f($$$A, $$$B)", "f(k: 1).g(k: 2)", TWICE],
  ["f($$$A)", "g($$$A, $$$A)", "f(k: 1)", TWICE],
  ['"old"', '"k"', '{ "old" => 1, "k" => 2 }', TWICE],
]);

applies("other keys, and those that were repeated before, are no fault", [
  [...ADD, 'f("k" => 1)', 'f("k" => 1, k: 2)'],
  [...ADD, "f(**b, a: { k: 1 })", "f(**b, a: { k: 1 }, k: 2)"],
  [...ADD, "f(a: 1, a: 1)", "f(a: 1, a: 1, k: 2)"],
]);
