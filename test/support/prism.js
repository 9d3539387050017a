import { loadPrism } from "@ruby/prism";

export const PRISM_VERSIONS = ["3.3", "3.4", "4.0", "4.1"];

/** Gives `async (input, options) => result`, which is Prism's parse with our options `ruby` and `partial`. */
export async function loadJudge() {
  let parse = await loadPrism();
  return async (input, { ruby = "4.0", partial = false } = {}) => {
    // Prism reads bytes. Given a string, it finds no fault in any code.
    const bytes = typeof input === "string" ? Buffer.from(input) : input;
    try {
      return parse(bytes, { version: ruby, partial_script: partial });
    } catch (error) {
      // A trap leaves the WebAssembly instance unusable.
      parse = await loadPrism();
      return { value: null, errors: [{ type: "prism_crashed", message: error.message }] };
    }
  };
}
