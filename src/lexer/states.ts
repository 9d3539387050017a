/** What may come next, with the names and bits that Ripper shows. */
export const enum State {
  /** An expression may begin, and a line end is ignored. */
  Beg = 1 << 0,
  /** An expression has ended: `-` subtracts. */
  End = 1 << 1,
  /** After the `)` of `a (b)`. */
  EndArg = 1 << 2,
  /** After `)` or the name of a definition. */
  EndFn = 1 << 3,
  /** After a method name: spacing decides, `a -1` against `a - 1`. */
  Arg = 1 << 4,
  CmdArg = 1 << 5,
  /** After `return` and its like: an expression may begin, but a line end counts. */
  Mid = 1 << 6,
  /** A method name comes, so keywords and operators are names. */
  Fname = 1 << 7,
  Dot = 1 << 8,
  /** After `class`, where `<<` opens no heredoc. */
  Class = 1 << 9,
  /** `name:` is a label. */
  Label = 1 << 10,
  Labeled = 1 << 11,
  /** After `alias` or `undef`, where `%s` opens a symbol. */
  Fitem = 1 << 12,

  AnyArg = Arg | CmdArg,
  AnyEnd = End | EndArg | EndFn,
  /** `Labeled` never stands without `Arg`, and then behaves as a beginning. */
  AnyBeg = Beg | Mid | Class | Labeled,
}
