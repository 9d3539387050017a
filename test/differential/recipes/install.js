// The Rubies and the gems on which the recipes are proved.
import { delimiter, dirname } from "node:path";
import { cached } from "../cache.js";
import { execute } from "../install.js";

export const RAILS_RELEASES = { 7.2: "7.2.4", "8.0": "8.0.5", 8.1: "8.1.4" };
const GEMS = [
  ...Object.values(RAILS_RELEASES).map((release) => `rails:${release}`),
  "sqlite3:2.7.4",
  "rspec:3.13.2",
  "rspec-rails:8.0.2",
  "factory_bot:6.5.5",
];

/** The environment in which `ruby` is that version. `RUBY_3_4` names the program of Ruby 3.4, and so on. */
export function environmentOfRuby(version) {
  const variable = `RUBY_${version.replace(".", "_")}`;
  const program = process.env[variable];
  if (program === undefined) throw new Error(`set ${variable} to the path of Ruby ${version}`);
  return { ...process.env, PATH: dirname(program) + delimiter + process.env.PATH };
}

/** The environment in which `ruby` is 3.4, and finds each Rails, RSpec and factory_bot. */
export async function railsEnvironment() {
  const { PATH } = environmentOfRuby("3.4");
  const home = await cached("rails", GEMS, (folder) => {
    const env = { ...process.env, PATH, GEM_HOME: folder };
    // A gemrc can overrule GEM_HOME.
    execute("gem", ["install", "--no-document", "--conservative", "--install-dir", folder, ...GEMS], { env });
  });
  return { ...process.env, PATH, GEM_HOME: home };
}
