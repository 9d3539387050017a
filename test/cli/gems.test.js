import { expect, test } from "vitest";
import { rubyast } from "./helpers.js";

test("`unlessGem` asks the nearest Gemfile and its lock", () => {
  const files = {
    "r.yml": "rules: [{ id: csv, pattern: CSV, unlessGem: [csv, fastercsv] }]",
    Gemfile: "# gem 'csv'\ngem 'csv-importer'\n",
    "lib/bare.rb": "CSV",
    "named/Gemfile": "group :test do\r\n  gem('fastercsv')\r\nend\r\n",
    "named/lib/a.rb": "CSV",
    "locked/Gemfile.lock": "GEM\n  specs:\n    csv (3.3.2)\n",
    "locked/a.rb": "CSV",
  };
  const { stdout } = rubyast(["check", "--rules", "r.yml", "--json", "."], { files });
  expect(stdout.match(/"path":"[^"]*"/g)).toEqual(['"path":"lib/bare.rb"']);
});
