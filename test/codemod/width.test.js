// The option `width` breaks the lines that a change has made too long.
import { expect, test } from "vitest";
import { parse, rename, reprint, rewrite, transform, updated } from "../../src/index.js";
import { beforeAndAfter, keepsStyle } from "./helpers.js";

keepsStyle(
  "the outermost list or chain breaks",
  [
    [
      "ship($$$A)",
      "Carrier.dispatch($$$A)",
      `
    ship(crate, to: port, by: sea)        │ Carrier.dispatch(
    ship(crate, to: harbour, insured: 10) │   crate, to: port, by: sea
    ship crate, to: port, by: sea         │ )
    ship(crate).where(a: 1).limit(10)     │ Carrier.dispatch(
    h = { a: ship(crate), b: harbour }    │   crate, to: harbour, insured: 10
                                          │ )
                                          │ Carrier.dispatch crate, to: port,
                                          │                         by: sea
                                          │ Carrier.dispatch(crate)
                                          │        .where(a: 1)
                                          │        .limit(10)
                                          │ h = {
                                          │   a: Carrier.dispatch(crate),
                                          │   b: harbour
                                          │ }`,
    ],
    [
      "ship($$$A)",
      "Carrier.dispatch($$$A)",
      `
    log(first,                        │ log(first,
        ship(crate), second, third)   │     Carrier.dispatch(crate), second,
    if ship(crate) && harbour.open?   │     third)
      sail                            │ if Carrier.dispatch(crate) &&
    end                               │    harbour.open?
    let(:a) { ship(crate, to: port) } │   sail
                                      │ end
                                      │ let(:a) do
                                      │   Carrier.dispatch(crate, to: port)
                                      │ end`,
    ],
  ],
  { width: 36 },
);

keepsStyle(
  "other lines stay",
  [
    [
      "ship($$$A)",
      "Carrier.dispatch($$$A)",
      `
    ship(a)                                       │ Carrier.dispatch(a)
    untouched(crate, to: harbour, insured: true)  │ untouched(crate, to: harbour, insured: true)
    puts "#{ship(crate, to: harbour)}"            │ puts "#{Carrier.dispatch(crate, to: harbour)}"
    ship(a, b) # rubocop:disable A                │ Carrier.dispatch(a, b) # rubocop:disable A`,
    ],
    [
      "dispatch($$$A)",
      "ship($$$A)",
      `
    dispatch(crate, to: harbour, insured: true) │ ship(crate, to: harbour, insured: true)`,
    ],
  ],
  { width: 36 },
);

keepsStyle(
  "a modifier gets an `end`, and parameters and conditions stay whole",
  [
    [
      "ship($$$A)",
      "Carrier.dispatch($$$A)",
      `
    ship(crate, to: port) if open?   │ if open?
    fast?(a) ? 1 : ship(crate, to)   │   Carrier.dispatch(crate, to: port)
    ship(crate, port).each do |part| │ end
      part                           │ fast?(a) ? 1 : Carrier.dispatch(
    end                              │   crate, to
                                     │ )
                                     │ Carrier.dispatch(
                                     │   crate, port
                                     │ ).each do |part|
                                     │   part
                                     │ end`,
    ],
  ],
  { width: 36 },
);

const [SHORT, BROKEN] = beforeAndAfter(`
    ship(crate, to: port) │ dispatch_now(
                          │   crate, to: port
                          │ )`);

test("`rename` takes it", () => {
  expect(rename(SHORT, { from: "ship", to: "dispatch_now" }, { width: 24 }).code).toBe(BROKEN);
});

test("`reprint` takes it", () => {
  const parsed = parse(SHORT);
  const tree = transform(parsed.ast, (node) =>
    node.methodName === "ship" ? updated(node, { methodName: "dispatch_now" }) : node,
  );
  expect(reprint(parsed, tree, { width: 24 })).toBe(BROKEN);
});

test.each([0, 1.5, "80"])("%j is no width", (width) => {
  expect(() => rewrite("a", { pattern: "a", replacement: "b" }, { width })).toThrow(RangeError);
});
