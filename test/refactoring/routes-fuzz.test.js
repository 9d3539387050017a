// Random routes of few names, whole or cut off.
import fc from "fast-check";
import { expect, test } from "vitest";
import { routesOf } from "../../src/codemod/rails/routes.js";
import { parse } from "../../src/index.js";
import { indexProject } from "../../src/project/project.js";
import { renamed } from "./refactoring.js";

const SETTINGS = { seed: 28, numRuns: 300 };
const PATH = "config/routes.rb";
const CONTROLLERS = {
  "app/controllers/carts_controller.rb": "class CartsController; def pay = 1; end",
  "app/controllers/bags_controller.rb": "class BagsController; def pay = 1; end",
  "app/controllers/admin/carts_controller.rb": "class Admin::CartsController; def pay = 1; end",
};

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const oneOf = (...texts) => fc.constantFrom(...texts);
const route = joined(
  oneOf("get ", "post ", "match "),
  oneOf(
    ...[":pay", '"pay"', "'/pay(.:format)'", '"carts/pay"', '"admin/carts/pay"', ":show", '"a/:id"', "name"],
    ...['"a" => "carts#pay"', '"a" => :pay', '"a", to: "/carts#pay"', '"a", to: "bags#pay"', '"a", to: "#pay"'],
    ...['"a", action: :pay', ":settle, action: :pay", '"carts/settle", to: "carts#pay"', '"a", to: redirect("pay")'],
  ),
  oneOf("", ", as: :a", ", :via => :get", ', controller: "carts"', ", controller: name", ", **options"),
);
const { routes } = fc.letrec((tie) => ({
  routes: fc.array(fc.oneof({ maxDepth: 3 }, route, tie("block")), { maxLength: 3 }).map((all) => all.join("\n")),
  block: joined(
    oneOf(
      ...["resources :carts", "resource :cart", "resources :bags", "resources :a, controller: :carts", "resources"],
      ...["namespace :admin", "scope module: :admin", "controller :carts", "member", "concern :a"],
    ),
    oneOf(" do\n"),
    tie("routes"),
    oneOf("\nend"),
  ),
}));

const targetsIn = (input) =>
  routesOf(indexProject([{ path: PATH, input }])).map(({ controller, action }) => `${controller}#${action}`);

test("a rename leads the routes of its action to the new name, and no others", () => {
  let changes = 0;
  fc.assert(
    fc.property(routes, (text) => {
      const { files, refused } = renamed({ ...CONTROLLERS, [PATH]: text }, "CartsController#pay", "settle");
      if (refused.length > 0) return;
      if (files[PATH] !== text) changes++;
      expect(parse(files[PATH]).diagnostics).toEqual([]);
      expect(targetsIn(files[PATH])).toEqual(targetsIn(text).map((one) => one.replace(/^carts#pay$/, "carts#settle")));
    }),
    SETTINGS,
  );
  expect(changes).toBeGreaterThan(20);
});

test("a route that is read from a broken file has a place in it", () => {
  fc.assert(
    fc.property(routes, fc.nat(), (text, at) => {
      const input = text.slice(0, at % (text.length + 1));
      for (const { letters } of routesOf(indexProject([{ path: PATH, input }])))
        expect(input.slice(letters.start, letters.end)).toBe(letters.text);
    }),
    SETTINGS,
  );
});
