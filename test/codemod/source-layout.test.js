// With `keepStyle`, what is made from a list or a chain is laid out as that was.
import { keepsStyle } from "./helpers.js";

keepsStyle("lines stay aligned or hanging when braces come", [
  [
    "get $A, $P",
    "get $A, params: $P",
    `
    get :show, id: 1,  │ get :show, params: { id: 1,
               page: 2 │                      page: 2 }
    get :show, id: 1,  │ get :show, params: {
      page: 2          │   id: 1,
    get(               │   page: 2
      :show,           │ }
      id: 1,           │ get(
      page: 2          │   :show,
    )                  │   params: {
                       │     id: 1,
                       │     page: 2
                       │   }
                       │ )`,
  ],
  [
    "get $A, $$$P",
    "get $A, params: { $$$P }",
    `
    get :show, id: 1,    │ get :show, params: { id: 1,
               page: 2   │                      page: 2 }
    get :show, id: 1,    │ get :show, params: {
        page: 2, size: 3 │   id: 1,
                         │   page: 2, size: 3
                         │ }`,
  ],
  [
    "f($$$A)",
    "f($$$A, 2)",
    `
    f(1, a: 1, │ f(1, { a: 1,
         b: 2) │        b: 2 }, 2)`,
  ],
]);

keepsStyle("a hanging list keeps its indentation when braces go", [
  [
    "$R.new({ $$$P })",
    "$R.new($$$P)",
    `
    form = Form.new({      │ form = Form.new(
      name: "Ada", # first │   name: "Ada", # first
      city: {              │   city: {
        zip: 1             │     zip: 1
      },                   │   },
    })                     │ )`,
  ],
  [
    "check($A, { $$$P })",
    "check($A, $$$P)",
    `
    check :name, {   │ check :name,
      present: true, │   present: true,
      unique: true   │   unique: true
    }                │ check(
    check(:name, {   │   :name,
      present: true  │   present: true
    })               │ )`,
  ],
  [
    "$X.gives($$$A)",
    "assert $X.returns($$$A)",
    `
    feed.gives [ │ assert feed.returns([
      "a"        │   "a"
    ]            │ ])`,
  ],
]);

keepsStyle("a line break survives a change of operator", [
  [
    "$X.should == $Y",
    "expect($X).to eq($Y)",
    `
    total.should ==   │ expect(total).to eq(
      sum             │   sum
    total.should == [ │ )
      1               │ expect(total).to eq([
    ]                 │   1
                      │ ])`,
  ],
  [
    "$A == $B",
    "assert_equal $B, $A",
    `
    total == │ assert_equal sum,
      sum    │              total`,
  ],
]);

keepsStyle("an option a line becomes a call a line", [
  [
    "$R.lookup(filter: $C, sort: $O)",
    "$R.where($C).order($O).to_a",
    `
    Post.lookup(filter: a,          │ Post.where(a)
                sort: b)            │     .order(b)
    Post.lookup(                    │     .to_a
      filter: a, # open             │ Post.where(a) # open
      sort: b                       │     .order(b)
    )                               │     .to_a
    Post                            │ Post
      .lookup(filter: a,            │   .where(a)
              sort: b)              │   .order(b)
    Post.lookup(filter: a, sort: b) │   .to_a
                                    │ Post.where(a).order(b).to_a`,
  ],
]);

keepsStyle("padded columns stay, and a chance alignment is not padded", [
  [
    "crew $V",
    "crew { $V }",
    `
    name   { pick } │ name   { pick }
    crew   12       │ crew   { 12 }
    built  { now }  │ built  { now }`,
  ],
  [
    ":$K => $V",
    "$K: $V",
    `
    prefs[:page_length] = size       │ prefs[:page_length] = size
    prefs[:orderings]   = choice     │ prefs[:orderings]   = choice
    rows = ld(:pg => 1, :size => 20) │ rows = ld(pg: 1, size: 20)`,
  ],
  [
    "@size = $V",
    "@n = $V",
    `
    @address = 1      │ @address = 1
    @size    = sum(1, │ @n       = sum(1,
                   2) │                2)`,
  ],
]);

keepsStyle("a line that was too long for a column joins it when it fits", [
  [
    "@position = $V",
    "@at = $V",
    `
    @n    = 1     │ @n    = 1
    @position = 2 │ @at   = 2
    @size = 3     │ @size = 3`,
  ],
  [
    "@position = $V",
    "@place = $V",
    `
    @n    = 1     │ @n    = 1
    @position = 2 │ @place = 2`,
  ],
  [
    "@position = $V",
    "@at = $V",
    `
    @size = 1     │ @size = 1
    @position = 2 │ @at = 2`,
  ],
  [
    "mandatory_flag $A",
    "must $A",
    `
    flag     :a       │ flag     :a
    optional :b       │ optional :b
    mandatory_flag :c │ must     :c`,
  ],
]);

keepsStyle("pairs that move to a new list keep a line each, and their column", [
  [
    "f(a: $A, b: $B)",
    "f(options: { a: $A, b: $B })",
    `
    f(a: 1, │ f(options: { a: 1,
      b: 2) │              b: 2 })`,
  ],
  [
    "render(text: $T, $$$R)",
    "render(plain: $T, $$$R)",
    `
    render text:   "a", │ render plain:  "a",
           status: 2    │        status: 2`,
  ],
]);

keepsStyle("a line that is aligned to the start of a condition stays there", [
  [
    "$A == $B",
    "$B.eql?($A)",
    `
    run if a == b && │ run if b.eql?(a) &&
           c         │        c`,
  ],
]);

keepsStyle("one line break stays one", [
  [
    "$X ||= $V",
    "$X = cached || $V",
    `
    @total ||= │ @total =
      sum      │   cached || sum`,
  ],
]);

keepsStyle("a new conditional is aligned as the old one was, or as the file's are, or under its keyword", [
  [
    "$C ? $A : $B",
    "if $C\n  $A\nelse\n  $B\nend",
    `
    x = a ? b : c │ x = if a
                  │       b
                  │     else
                  │       c
                  │     end`,
  ],
  [
    "$C ? $A : $B",
    "if $C\n  $A\nelse\n  $B\nend",
    `
    y = if a      │ y = if a
      1           │   1
    end           │ end
    x = a ? b : c │ x = if a
                  │   b
                  │ else
                  │   c
                  │ end`,
  ],
  [
    "if $C then $A else $B end",
    "case $C\nwhen true\n  $A\nelse\n  $B\nend",
    `
    x = if a │ x = case a
      b      │ when true
    else     │   b
      c      │ else
    end      │   c
             │ end`,
  ],
]);

keepsStyle("a block of one line opens around a replacement of several", [
  [
    "$C ? $A : $B",
    "if $C\n  $A\nelse\n  $B\nend",
    `
    keys.map { |k| k ? 1 : 2 }   │ keys.map do |k|
    p keys.map { |k| k ? 1 : 2 } │   if k
                                 │     1
                                 │   else
                                 │     2
                                 │   end
                                 │ end
                                 │ p keys.map { |k|
                                 │   if k
                                 │     1
                                 │   else
                                 │     2
                                 │   end
                                 │ }`,
  ],
]);

keepsStyle("a new conditional in parentheses is aligned to its keyword too", [
  [
    "$C ? $A : $B",
    "if $C\n  $A\nelse\n  $B\nend",
    `
    return a ? b : c │ return (if a
                     │           b
                     │         else
                     │           c
                     │         end)`,
  ],
]);

keepsStyle("a long line stays broken after a new operator", [
  [
    "@$A.concat($B)",
    "@$A += $B",
    `
    @all_the_things_that_we_have.concat(                   │ @all_the_things_that_we_have +=
      the_others(that_we_have_not_got, but_will_have_soon) │   the_others(that_we_have_not_got, but_will_have_soon)
    )                                                      │`,
  ],
]);

keepsStyle("a block that no longer starts its line keeps its indentation", [
  [
    "$X ||= $V",
    "$X = cached || $V",
    `
    @names ||=           │ @names =
      list.map do |item| │   cached || list.map do |item|
        item.name        │     item.name
      end.compact        │   end.compact`,
  ],
]);
