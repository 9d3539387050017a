import { expect, test } from "vitest";
import { createComment } from "../../src/source/comment.js";

test.each([
  ["#c", false, false, false],
  ["\ufeff #c\na", false, false, false],
  ["\n#c\n", false, true, false],
  ["a\n \r\n\t#c\r\n \r\nb", false, true, true],
  ["a\nb #c\n\n", true, false, true],
  ["a\n\nb #c\nd", true, true, false],
])("what stands around the comment of %j", (text, followsCode, blankBefore, blankAfter) => {
  const start = text.indexOf("#");
  const comment = createComment("inline", text, start, start + 2);
  expect(comment).toMatchObject({ text: "#c", followsCode, blankBefore, blankAfter });
});

test("a document includes its last line end", () => {
  expect(createComment("document", "=begin\n=end\n\na", 0, 12).blankAfter).toBe(true);
  expect(createComment("document", "=begin\n=end\na\n\n", 0, 12).blankAfter).toBe(false);
});
