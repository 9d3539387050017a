// Ruby 4.0's own Ripper, run as WebAssembly.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { rubyFiles } from "./answers.js";
import { loadRuby } from "./wasm-ruby.js";

export const RIPPER_CHECKS = ["ripper-lex", "ripper-state", "ripper-sexp"];

/** The generated tables of a larger file can crash this Ruby, and Node with it. */
const LARGEST_FILE = 200_000;

// Ripper answers in the source's encoding, and JSON holds only UTF-8.
const PRELUDE = `
  $VERBOSE = nil
  require "json"
  require "ripper"
  def answers(source)
    tree = Ripper.sexp(source) or return "{}"
    tokens = Ripper.lex(source).map { |position, event, text, state| [position, event, text, state.to_s] }
    return "{}" unless tokens.all? { |token| token[2].ascii_only? || token[2].encoding == Encoding::UTF_8 }
    JSON.generate({ ripperTokens: tokens, ripperSexp: tree }, max_nesting: false)
  rescue StandardError, SyntaxError
    "{}"
  end`;

/** Gives a function from a source to a case, which has Ripper's answers unless Ripper refuses the source. */
export async function loadRipper() {
  const call = await loadRuby(PRELUDE);
  return async (name, source) => {
    try {
      return { name, source, ...JSON.parse(await call("answers", source)) };
    } catch (error) {
      console.error(`${name}: Ripper gave no answer (${error.message})`);
      return { name, source };
    }
  };
}

/** Cases for every `step`th Ruby file of a folder. */
export async function* ripperAnswersFor(folder, step) {
  const ask = await loadRipper();
  for (const file of rubyFiles(folder).filter((_, index) => index % step === 0)) {
    const bytes = readFileSync(join(folder, file));
    if (bytes.length <= LARGEST_FILE && isUtf8(bytes)) yield await ask(`${basename(folder)}/${file}`, bytes.toString());
  }
}
