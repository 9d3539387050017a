// Comments that act by their place.

/** The keys of the magic comments, other than the encoding, that Ruby or Sorbet obeys. */
export const MAGIC_KEY = "frozen.string.literal|warn.indent|shareable.constant.value|typed";

const SHEBANG_OR_MAGIC = new RegExp(String.raw`^#!|coding\s*[:=]|(?:${MAGIC_KEY})\s*:`, "i");
const DIRECTIVE = /#\s*(?:(?:rubocop|standard|steep|rubyast)\s*:\s*\w|:(?:nodoc|nocov):)/;

/** A comment that would instruct Ruby if it stood on a line of its own, at the top of the file. */
export function isMagicComment(text: string): boolean {
  return SHEBANG_OR_MAGIC.test(text);
}

/** A comment for a tool. After code it acts on that line; on a line of its own, on the lines that follow. */
export function isDirective(text: string): boolean {
  return text.startsWith("#") && DIRECTIVE.test(text);
}

/** RDoc reads the line on which a definition starts, whatever else is on that line. */
export function actsOnFirstCode(directive: string): boolean {
  return directive.includes(":nodoc:");
}
