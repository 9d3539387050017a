// What Ruby and its standard library do with a name.
import { SENDERS, VISIBILITIES } from "../../ast/method-names.js";
import type { NameRow } from "./row.js";

export const RUBY_ROWS: readonly NameRow[] = [
  { calls: `${SENDERS.join(" ")} respond_to? enum_for to_enum`, refers: "$N", of: "receiver" },
  { calls: "method public_method singleton_method", args: "$N", refers: "$N", of: "receiver" },
  { calls: "instance_method public_instance_method", refers: "$N" },
  { calls: "method_defined? public_method_defined? protected_method_defined? private_method_defined?", refers: "$N" },
  { calls: `${[...VISIBILITIES].join(" ")} remove_method undef_method ruby2_keywords`, args: "$$$N", refers: "$N" },
  { calls: "module_function", args: "$$$N", defines: "$N", of: "receiver" },
  { calls: "public_class_method private_class_method", args: "$$$N", refers: "$N", of: "receiver" },
  { calls: "inject reduce", args: "$$$, :$N", withoutBlock: true, refers: "$N", of: "unknown" },

  { calls: "define_method", defines: "$N" },
  { calls: "define_singleton_method", defines: "$N", of: "receiver" },
  { calls: "alias_method", args: "$N, $_", defines: "$N" },
  { calls: "alias_method", args: "$_, $N", refers: "$N" },
  { calls: "attr attr_reader", args: "$$$N", defines: "$N", refers: "@$N" },
  { calls: "attr_writer", args: "$$$N", defines: "$N=", refers: "@$N" },
  { calls: "attr_accessor", args: "$$$N", defines: "$N $N=", refers: "@$N" },
  // A string before the members names the class.
  { calls: "new", on: ["Struct", "::Struct"], args: "$$$, :$N, $$$", defines: "$N $N=", of: "result" },
  { calls: "define", on: ["Data", "::Data"], args: "$$$N", defines: "$N", of: "result" },

  {
    calls: "const_get const_defined? const_source_location remove_const autoload autoload?",
    refers: "$N",
    kind: "constant",
    of: "receiver",
  },
  { calls: "const_set", defines: "$N", kind: "constant", of: "receiver" },
  {
    calls: "private_constant public_constant deprecate_constant",
    args: "$$$N",
    refers: "$N",
    kind: "constant",
    of: "receiver",
  },

  { calls: "instance_variable_get instance_variable_defined? remove_instance_variable", refers: "$N", of: "receiver" },
  { calls: "class_variable_get class_variable_defined? remove_class_variable", refers: "$N", of: "receiver" },
  { calls: "instance_variable_set class_variable_set", defines: "$N", of: "receiver" },
  { calls: "trace_var untrace_var", refers: "$N", of: "unknown" },

  // Forwardable
  { calls: "def_delegator def_delegators def_instance_delegator def_instance_delegators", refers: "$N" },
  { calls: "def_delegator def_instance_delegator", args: ["$_, $N", "$_, $_, $N"], defines: "$N" },
  { calls: "def_delegators def_instance_delegators", args: "$_, $$$N", defines: "$N" },
  { calls: "def_single_delegator def_single_delegators", refers: "$N", of: "receiver" },
  { calls: "def_single_delegator", args: ["$_, $N", "$_, $_, $N"], defines: "$N", of: "receiver" },
  { calls: "def_single_delegators", args: "$_, $$$N", defines: "$N", of: "receiver" },
  { calls: "def_delegator def_instance_delegator", args: "$O, $N, $$$", refers: "$N", of: "target" },
  { calls: "def_delegators def_instance_delegators", args: "$O, $$$N", refers: "$N", of: "target" },
  { calls: "def_single_delegator", args: "$_, $N, $$$", refers: "$N", of: "unknown" },
  { calls: "def_single_delegators", args: "$_, $$$N", refers: "$N", of: "unknown" },
  { calls: "instance_delegate", args: "$$$, $N => $_, $$$", defines: "$N" },
  { calls: "instance_delegate", args: "$$$, $N => $_, $$$", refers: "$N", of: "unknown" },
  { calls: "instance_delegate", args: "$$$, $_ => $N, $$$", refers: "$N" },
  // That of Rails has its names before the hash.
  { calls: "delegate", args: "$N => $_", defines: "$N" },
  { calls: "delegate", args: "$N => $O", refers: "$N", of: "target" },
  { calls: "delegate", args: "$_ => $N", refers: "$N" },

  // dry-core and equalizer
  { calls: "Equalizer", args: "$$$N", refers: "$N", of: "class" },

  // Gem::Deprecate
  { calls: "deprecate rubygems_deprecate", args: ":$N, $$$", refers: "$N" },
];
