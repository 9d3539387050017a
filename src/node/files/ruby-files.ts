const EXTENSIONS = "rb rbw rake gemspec ru thor jbuilder builder rabl rsb podspec arb axlsx irbrc pryrc simplecov";
const NAMES =
  "Gemfile Rakefile rakefile Capfile Guardfile Podfile Vagrantfile Thorfile Berksfile Brewfile Dangerfile Fastfile " +
  "Appfile Puppetfile Steepfile Appraisals";

const anyOf = (words: string): string => `(?:${words.replaceAll(" ", "|")})`;
const RUBY_FILE = new RegExp(`(?:\\.${anyOf(EXTENSIONS)}|(?:^|[/\\\\])${anyOf(NAMES)})$`);

/** Judged by name alone. */
export function isRubyFile(path: string): boolean {
  return RUBY_FILE.test(path);
}

/** While `a.rb` has unsaved changes Emacs keeps `.#a.rb`, a link to nowhere or a note of who is editing. */
export function isEditorLock(name: string): boolean {
  return name.startsWith(".#");
}
