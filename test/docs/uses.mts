// What the published types must take, and what they must refuse. It is compiled, never run.
import * as rubyast from "rubyast";
import { build, find, isBlock, isDef, isSend, lex, type Node, parse, rewrite, ruby, unparse, walk } from "rubyast";
import { listRubyFiles, parseFile } from "rubyast/node";

const names: (string | null)[] = [];
walk(parseFile(listRubyFiles(".")[0]).ast, {
  def: (node) => void names.push(...node.params.params.map((param) => ("name" in param ? param.name : null))),
  resbody: ({ exceptions }) => void names.push(...(exceptions?.elements ?? []).map(({ type }) => type)),
  class: (node) => void names.push(node.name.name),
  case: ({ branches }) => void names.push(branches[0].patterns[0].type),
  regexp: ({ options }) => void names.push(...options.flags),
  restarg: ({ operatorRange }) => void names.push(String(operatorRange?.start)),
  enter(node) {
    if (isDef(node)) names.push(node.name);
    if (isBlock(node) && isSend(node.call)) names.push(node.call.methodName);
  },
  // @ts-expect-error A `when` has no name.
  case_match: ({ branches }) => void branches[0].name,
});
// @ts-expect-error There is no such type.
walk(null, { sned() {} });

const one: Node = build.int({ value: 1 });
build.def({ name: "a", params: build.args({ params: [build.arg({ name: "b" })] }), form: "endless", body: one });
build.if({ condition: build.true(), ifTrue: one, ifFalse: build.nil(), form: "ternary" });
build.def({ name: "a", body: build.statements([one, ruby`b ${1}, ${["c", one]}`]) });
build.array();
// @ts-expect-error A method needs a name.
build.def({});
// @ts-expect-error There is no such type.
build.sned({});
// @ts-expect-error An integer is no string.
build.int({ value: "1" });
// @ts-expect-error A hash holds pairs.
build.hash({ pairs: [build.nil()] });
// @ts-expect-error There is no such form.
build.if({ condition: one, form: "heredoc" });
// @ts-expect-error A call has no forms.
build.send({ methodName: "a", form: "ternary" });
// @ts-expect-error An object is no value of Ruby.
void ruby`${{ a: 1 }}`;

const code: rubyast.DiagnosticCode = parse("", { ruby: "3.3.6" }).diagnostics[0].code;
// @ts-expect-error There is no such code.
names.push(String(code === "unexpected-tokn"));
// @ts-expect-error There is no such version.
parse("", { ruby: "3.9.1" });
// @ts-expect-error This is Prism's name for `path`.
parse("", { filepath: "a.rb" });
// @ts-expect-error Likewise.
lex("", { filepath: "a.rb" });
// @ts-expect-error Likewise.
unparse(one, { filepath: "a.rb" });
// @ts-expect-error Likewise.
find("", { pattern: "a" }, { filepath: "a.rb" });
// @ts-expect-error Likewise.
rewrite("", { pattern: "a", replacement: "b" }, { filepath: "a.rb" });
