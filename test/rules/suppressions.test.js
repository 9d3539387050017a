import { expect, test } from "vitest";
import { reported, rulesOf } from "./helpers.js";

const rules = rulesOf("rules: [{ id: nap, pattern: nap, replacement: rest }, { id: x/snack, pattern: snack }]");

test.each([
  ["", []],
  [" -- it is a test", []],
  [" # rubocop:disable all", []],
  [" nap", ["x/snack"]],
  [" nap because", ["x/snack"]],
  [" nap -- and x/snack too", ["x/snack"]],
  [" nap, x/snack", []],
  [": nap", ["x/snack"]],
  [":nap", ["x/snack"]],
  ["=nap", ["x/snack"]],
  [" (nap)", ["x/snack"]],
  ["[nap, other]", ["x/snack"]],
  [' "nap"', ["x/snack"]],
  [" other", ["nap", "x/snack"]],
  [":", ["nap", "x/snack"]],
  [" *", ["nap", "x/snack"]],
  [" été", ["nap", "x/snack"]],
  ["d", ["nap", "x/snack"]],
  ["-soon", ["nap", "x/snack"]],
])("`# rubyast:disable%s` leaves %j", (rest, left) => {
  for (const end of ["", "\r\n"])
    expect(reported(rules, `nap; snack # rubyast:disable${rest}${end}`)).toEqual(left.map((id) => `1 ${id}`));
});

test.each([
  ["# rubyast:disable-next-line nap\nnap\nnap", [3]],
  ["nap # rubyast:disable-next-line\r\nnap\r\nnap", [1, 3]],
  ["  # rubyast:disable-next-line nap\n  # rubyast:disable-next-line x/snack\n  # Why.\nnap; snack\nnap", [5]],
  ["# rubyast:disable-next-line\n\nnap", [3]],
  ["nap\n# rubyast:disable-next-line", [1]],
  ["nap\n# rubyast:disable-file nap\nnap\nsnack", [4]],
  ["nap('# rubyast:disable'); nap", [1]],
])("%j", (code, lines) => {
  expect(reported(rules, code).map((each) => parseInt(each))).toEqual(lines);
});

test.each([
  ["erb", "<%# rubyast:disable-next-line nap %>\n<%= nap %>\n<%= nap %>\n"],
  ["erb", "<% # rubyast:disable-next-line -%>\n<%= nap %>\n<%= nap %>\n"],
  ["erb", "<!-- rubyast:disable-next-line -->\n<%= nap %>\n<%= nap %>\n"],
  ["erb", "<%# rubyast:disable-file x/snack %>\n<%= snack %>\n<%= nap %>\n"],
  ["haml", "-# rubyast:disable-next-line nap\n= nap\n= nap\n"],
  ["slim", "/ rubyast:disable-next-line nap\n= nap\n= nap\n"],
])("in a view: %s %j", (template, code) => {
  expect(reported(rules, code, { template })).toEqual(["3 nap"]);
});

test("they hold for fixes too, unless the option says otherwise", () => {
  const code = "# rubyast:disable-next-line\nnap\nnap\n";
  expect(rules.rewrite(code).code).toBe("# rubyast:disable-next-line\nnap\nrest\n");
  const heedless = rulesOf("rules: [{ id: nap, pattern: nap, replacement: rest }]", { suppressions: false });
  expect(heedless.rewrite(code).code).toBe("# rubyast:disable-next-line\nrest\nrest\n");
});
