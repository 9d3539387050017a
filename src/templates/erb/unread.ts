// The text of an ERB template may be Ruby too. It is not read, since it is whole only once the template has run.
import { applyEdits } from "../../source/text-edit.js";
import { ErbTemplate } from "./template.js";

interface UnreadCode {
  readonly text: string;
  readonly reason: string;
}

/** `model.rb.tt`, `Gemfile.tt`, `show.html.haml.erb` */
const MAKES_CODE = /(?:\.(?:rb|rake|gemspec|ru|jbuilder|builder|haml|slim)|[a-z]file)\.(?:tt|erb)$/;
const ESCAPED_TAG = /<%%[^]*?(?:%>|$)/g;
const PERCENT_LINE = /^%(?!%).*/gm;

export function unreadCodeOf(text: string, path: string): UnreadCode[] {
  const template = new ErbTemplate(text, path);
  if (template.isMethodBody) return [];
  const blanks = template.tags.map(({ start, end }) => ({ start, end, text: " " }));
  const markup = applyEdits(text, blanks);
  if (MAKES_CODE.test(path)) return [{ text: markup, reason: "the code that this template writes is not read" }];
  const textOf = (pattern: RegExp): string => markup.match(pattern)?.join("\n") ?? "";
  return [
    { text: textOf(ESCAPED_TAG), reason: "the `<%%` tags that this template writes are not read" },
    {
      text: textOf(PERCENT_LINE),
      reason: "lines that begin with `%` are code only if ERB is told so, and are not read",
    },
  ].filter((unread) => unread.text !== "");
}
