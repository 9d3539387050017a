// What RSpec, Minitest, Mocha and factory_bot do with a name.
import { EACH_KEY, keyword, type NameRow } from "./row.js";

const STRATEGIES = "create build build_stubbed attributes_for create_list build_list create_pair build_pair";
/** `assert_not_*` are Rails's names for `refute_*`. */
const SENDING_ASSERTIONS = ["respond_to", "predicate", "operator"]
  .map((kind) => `assert_${kind} refute_${kind} assert_not_${kind}`)
  .join(" ");

export const TESTING_ROWS: readonly NameRow[] = [
  // RSpec
  { calls: "let let! subject subject!", args: ["$N", "$N, &$_"], defines: "$N" },
  { calls: "receive have_received", refers: "$N", of: "subject" },
  { calls: "respond_to", args: "$$$N", refers: "$N", of: "subject" },
  { calls: "receive_messages have_attributes", args: EACH_KEY, refers: "$N", of: "subject" },
  { calls: "receive_message_chain stub_chain", args: "$$$N", refers: "$N", of: "unknown" },
  { calls: "should_receive should_not_receive", refers: "$N", of: "receiver" },
  { calls: "change", args: "$O, :$N", refers: "$N", of: "receiver" },
  { calls: "its", refers: "$N", of: "unknown" },
  { calls: "be_* be_a_* be_an_*", args: "$$$", refers: "$N?", of: "subject" },
  { calls: "have_*", args: "$$$", refers: "has_$N?", of: "subject" },
  {
    calls: "double spy class_double object_double mock flexmock stub_everything",
    args: EACH_KEY,
    refers: "$N",
    of: "unknown",
  },
  { calls: "instance_double instance_spy", args: EACH_KEY.map((keys) => `$O, ${keys}`), refers: "$N" },
  { calls: "instance_double instance_spy class_double class_spy", refers: "$N", kind: "constant", of: "top" },
  { calls: "stub_const hide_const", refers: "$N", kind: "constant", of: "top" },

  // shoulda-matchers
  { calls: "class_name", on: "$_", args: "$N", refers: "$N", kind: "constant", of: "top" },
  { calls: "belong_to have_one have_many have_and_belong_to_many delegate_method", refers: "$N", of: "unknown" },

  // Minitest
  { calls: SENDING_ASSERTIONS, args: "$O, $N, $$$", refers: "$N", of: "receiver" },
  { calls: "must_respond_to wont_respond_to must_be wont_be", args: ":$N, $$$", refers: "$N", of: "unknown" },
  { calls: "expect", args: ":$N, $_, $$$", refers: "$N", of: "unknown" },

  // Mocha, and the `stub` of Minitest and of old RSpec
  { calls: "expects stubs stub unstub", on: "$_", args: [":$N, $$$", ...EACH_KEY], refers: "$N", of: "receiver" },

  // factory_bot
  { calls: "factory", args: keyword("class"), refers: "$N", kind: "constant", of: "top" },
  { calls: "factory", unless: keyword("class parent", "$_"), refers: "${N|camelize}", kind: "constant", of: "top" },
  { calls: "association sequence add_attribute", args: ":$N, $$$", refers: "$N=", of: "unknown" },
  { calls: STRATEGIES, args: ":$_, $$$, $N => $_, $$$", refers: "$N=", of: "unknown" },
];
