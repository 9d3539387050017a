import { describe, expect, test } from "vitest";
import { moved, renamed, renames } from "./refactoring.js";

const routes = (code) => ({ "config/routes.rb": `Rails.application.routes.draw do\n  ${code}\nend\n` });
const controllers = (name) => ({
  "app/controllers/carts_controller.rb": `class CartsController\n  def ${name} = 1\nend\n`,
  "app/controllers/admin/carts_controller.rb": "class Admin::CartsController\n  def pay = 1\nend\n",
});
const ROUTED = { ...controllers("OLD"), ...routes('get "a", to: "carts#OLD"\n  get "b", to: "admin/carts#pay"') };
const SHARED = "this may name the `pay` of several controllers; to take them all, rename the bare name";

describe("the route of an action", () => {
  test.each([
    ['get "a", to: "carts#pay"', 'get "a", to: "carts#settle"'],
    ['get "a/:id" => "carts#pay", as: :a', 'get "a/:id" => "carts#settle", as: :a'],
    ['root "carts#pay"', 'root "carts#settle"'],
    ['controller(:carts) { get "a" => :pay }', 'controller(:carts) { get "a" => :settle }'],
    ['get "a", controller: "carts", action: "pay"', 'get "a", controller: "carts", action: "settle"'],
    ['namespace(:admin) { get "a", to: "/carts#pay" }', 'namespace(:admin) { get "a", to: "/carts#settle" }'],
    ["resources(:carts) { member { put :pay } }", "resources(:carts) { member { put :pay, action: :settle } }"],
    ['resource(:cart) { post "pay", as: :a }', 'resource(:cart) { post "pay", action: :settle, as: :a }'],
    [
      "resources(:bags, :controller => :carts) { get :pay, :on => :member }",
      "resources(:bags, :controller => :carts) { get :pay, :action => :settle, :on => :member }",
    ],
    ["get '/carts/pay', as: :a", "get '/carts/pay', to: 'carts#settle', as: :a"],
  ])("follows in %s, and comes back", (before, after) => {
    const [first, second] = [
      { ...controllers("pay"), ...routes(before) },
      { ...controllers("settle"), ...routes(after) },
    ];
    expect(renamed(first, "CartsController#pay", "settle")).toMatchObject({ files: second, refused: [] });
    expect(renamed(second, "CartsController#settle", "pay").files).toEqual(first);
  });

  test.each([
    "namespace(:admin) { resources(:carts) { get :pay } }",
    'scope(module: "admin") { get "a" => "carts#pay" }',
    "resources(:carts, module: :admin) { get :pay }",
    'get "admin/carts/pay"',
    "resources(:carts) { get :pay, action: :show }",
  ])("stays in %s", (code) => {
    const { changed, notes } = renamed({ ...controllers("pay"), ...routes(code) }, "CartsController#pay", "settle");
    expect(Object.keys(changed)).toEqual(["app/controllers/carts_controller.rb"]);
    expect(notes).not.toContain("route config/routes.rb:2");
  });

  test("in a concern follows, unless another controller has the action", () => {
    const files = { ...controllers("pay"), ...routes("concern(:payable) { get :pay }") };
    expect(renamed(files, "CartsController#pay", "settle").refused).toEqual([`config/routes.rb:2: ${SHARED}`]);
    expect(renamed(files, "pay", "settle").changed).toMatchObject(
      routes("concern(:payable) { get :pay, action: :settle }"),
    );
  });

  test("is listed if no class has its controller", () => {
    const files = { ...controllers("pay"), ...routes('get "a" => "bags#pay"') };
    expect(renamed(files, "CartsController#pay", "settle").notes).toContain("route config/routes.rb:2");
  });

  test.each([
    ["resources :carts", 1],
    ["resource :cart, only: %i[show]", 1],
    ["resources :carts, except: :show", 0],
    ["resources :carts, only: :index", 0],
  ])("cannot follow where %s derives it", (code, count) => {
    const { refused } = renamed({ ...controllers("show"), ...routes(code) }, "CartsController#show", "look");
    expect(refused).toEqual(
      Array(count).fill(expect.stringMatching(/^config\/routes.rb:2: `resources?` leads to `show`/)),
    );
  });

  test("follows for each class that inherits the method", () => {
    renames("BaseController#pay", "settle", {
      "app/controllers/base_controller.rb": "class BaseController; def OLD = 1; end",
      "app/controllers/carts_controller.rb": "class CartsController < BaseController; end",
      ...routes('get "a" => "carts#OLD"'),
    });
  });
});

describe("the name of an action", () => {
  test("follows in requests, redirects and comparisons", () => {
    renames("CartsController#pay", "settle", {
      ...ROUTED,
      "app/controllers/more.rb": `class CartsController
        def a = redirect_to(action: :OLD)
        def b = [action_name == "OLD", %w[OLD].include?(params[:action]), { action: :pay }, kind == "pay"]
      end`,
      "app/views/home/a.html.erb": `<%= url_for(controller: "carts", action: "OLD") + url_for(controller: "admin/carts", action: "pay") %>`,
      "spec/a_spec.rb": `describe(CartsController) { it { post :OLD; route_to("carts#OLD") } }
        describe(Admin::CartsController) { it { post :pay } }`,
      "app/helpers/carts_helper.rb": "module CartsHelper; def a = url_for(action: :OLD); end",
      "test/a_test.rb": 'class CartsControllerTest; def test_a = get("OLD"); end',
    });
  });

  test("follows in shared examples, unless another controller has it", () => {
    const files = (name) => ({
      ...controllers(name),
      ...routes(`get "a" => "carts#${name}"`),
      "spec/shared.rb": `shared_examples(:a) { it { get :${name} } }`,
    });
    expect(renamed(files("pay"), "CartsController#pay", "settle").refused).toEqual([`spec/shared.rb:1: ${SHARED}`]);
    renames("CartsController#pay", "settle", { ...files("OLD"), "app/controllers/admin/carts_controller.rb": "" });
  });

  test("follows beside a computed controller, unless another controller has it", () => {
    const files = (name) => ({
      ...controllers(name),
      ...routes(`get "a" => "carts#${name}"`),
      "app/helpers/bags_helper.rb": `def a(c) = [url_for(controller: c, action: :${name}), log(controller: c, action: :pay)]`,
    });
    const { refused } = renamed(files("pay"), "CartsController#pay", "settle");
    expect(refused).toEqual([`app/helpers/bags_helper.rb:1: ${SHARED}`]);
    renames("CartsController#pay", "settle", { ...files("OLD"), "app/controllers/admin/carts_controller.rb": "" });
  });

  test("is not that of a call on some object", () => {
    renames("CartsController#pay", "settle", {
      ...controllers("OLD"),
      "app/controllers/admin/carts_controller.rb": "",
      ...routes('get "a" => "carts#OLD"'),
      "a.rb": "def a(user) = [user.pay, User.includes(:pay), controller.OLD]",
    });
  });
});

describe("a view", () => {
  test("goes along with its spec and each `render`, and keeps its translations", () => {
    const files = (name, key) => ({
      ...routes(`get "a" => "carts#${name}"`),
      "app/controllers/carts_controller.rb": `class CartsController
        def ${name} = t("${key}.done")
        def again = [render(:${name}), render(template: "carts/${name}.json"), render("bags/pay"), t(".done")]
      end`,
      [`app/views/carts/${name}.html.erb`]: `<%= t("${key}.title") + t("a.b") + render("pay") %>`,
      "app/views/carts/_pay.html.erb": '<%= t(".title") %>',
      "app/views/bags/pay.html.erb": "",
      [`spec/views/carts/${name}.html.erb_spec.rb`]: `describe("carts/${name}") { it { render_template("carts/${name}") } }`,
    });
    expect(renamed(files("pay", ""), "CartsController#pay", "settle").files).toEqual(files("settle", "carts.pay"));
  });

  test("of a mailer goes along", () => {
    const files = (name) => ({
      "app/mailers/note_mailer.rb": `class NoteMailer < ActionMailer::Base
        def ${name} = 1
        def again = mail(template_name: "${name}")
      end; NoteMailer.${name}`,
      [`app/views/note_mailer/${name}.text.erb`]: "Hello",
    });
    expect(renamed(files("greet"), "greet", "welcome").files).toEqual(files("welcome"));
  });

  test("overwrites none", () => {
    const files = { ...controllers("pay"), "app/views/carts/pay.html.erb": "", "app/views/carts/settle.html.erb": "" };
    expect(renamed(files, "CartsController#pay", "settle").refused).toEqual([
      "app/controllers/carts_controller.rb:2: app/views/carts/settle.html.erb is there already, and would be overwritten",
    ]);
  });

  test("of a base class is listed", () => {
    const notes = renames("CartsController#pay", "settle", {
      "app/controllers/base_controller.rb": "class BaseController; end",
      "app/controllers/carts_controller.rb": "class CartsController < BaseController; def OLD = 1; end",
      "app/views/base/pay.html.erb": "",
    });
    expect(notes).toContain("view app/views/base/pay.html.erb");
  });

  test.each([
    ["", "total"],
    ["helper_method :OLD", "OLD"],
  ])("calls a method of its controller only with `helper_method`: %j", (line, call) => {
    renames("CartsController#total", "sum", {
      "app/controllers/carts_controller.rb": `class CartsController; def OLD = 1; ${line}; end`,
      "app/views/carts/show.html.erb": `<%= ${call} %>`,
    });
  });

  test("has the variables that `assigns` names", () => {
    renames("@cart", "@bag", "@OLD = 1\n[assigns(:OLD), assigns[:OLD], params[:cart]]");
  });
});

describe("a bare name in a partial", () => {
  const files = (renders, name, partial = "row") => ({
    "app/helpers/carts_helper.rb": "module CartsHelper; def OLD = 1; end",
    "app/views/carts/show.html.erb": renders.map((args) => `<%= render ${args} %>`).join("\n"),
    [`app/views/carts/_${partial}.html.erb`]: `<%= ${name} %><%= OLD() %>`,
  });

  test.each([
    ['"row", total: 1', "row"],
    ['partial: "carts/row", locals: { total: 1 }', "row"],
    ['partial: "row", collection: a, as: :total', "row"],
    ['partial: "total", object: a', "total"],
    ["@totals", "total"],
  ])("is a local after `render %s`", (args, partial) => {
    for (const name of ["total", "CartsHelper#total"])
      expect(renames(name, "sum", files([args], "total", partial))).toContain(
        `local app/views/carts/_${partial}.html.erb:1`,
      );
  });

  test.each([
    ['"row"', "row"],
    ['"bags/row", total: 1', "row"],
    ['"total"', "total"],
  ])("is a call after `render %s`", (args, partial) => {
    renames("total", "sum", files([args], "OLD", partial));
  });

  test("is unsure if only some pass it", () => {
    const marked = Object.entries(files(['"row"', '"row", total: 1'], "total"));
    const { refused } = renamed(
      Object.fromEntries(marked.map(([path, text]) => [path, text.replace("OLD", "total")])),
      "total",
      "sum",
    );
    expect(refused).toEqual(["app/views/carts/_row.html.erb:1: it is not sure whose `total` this is"]);
  });
});

test.each([
  ["CartObserver", "config.active_record.observers = :a, :cart_observer"],
  ["CartsHelper", "class A; helper :carts; end"],
  ["Admin::CartsHelper", 'class A; helper "admin/carts"; end'],
  ["EmailValidator", "class A; validates :a, presence: true, email: true; end"],
  ["OmniAuth::Strategies::Tumblr", "config.omniauth :tumblr, key"],
])("a move of %s lists the symbol that it is found by", (name, code) => {
  expect(moved({ "a.rb": `class ${name}; end`, "b.rb": code }, name, `${name}Two`).notes).toContain("derived b.rb:1");
});

describe("a helper that moves", () => {
  const files = {
    "config/application.rb": "",
    "app/helpers/carts_helper.rb": "module CartsHelper\nend\n",
    "app/controllers/carts_controller.rb": "class CartsController; end",
  };

  test("must keep the end of its name", () => {
    expect(moved(files, "CartsHelper", "Carts").refused).toEqual([
      "app/helpers/carts_helper.rb:1: views get the methods of a helper only if its name ends in `Helper`",
    ]);
  });

  test("is listed if a controller has its name", () => {
    expect(moved(files, "CartsHelper", "BagsHelper")).toMatchObject({
      refused: [],
      notes: ["helper app/helpers/carts_helper.rb:1"],
    });
  });
});

test("a controller that moves lists the routes that lead to it", () => {
  const files = {
    ...controllers("pay"),
    ...routes('resources :carts\n  namespace(:admin) { resources :carts }\n  get "carts" => "bags#a"'),
  };
  expect(moved(files, "Admin::CartsController", "Admin::BagsController").notes).toEqual(["routes config/routes.rb:3"]);
});

test("a bare name leaves the macro of a class, if only instances have the name", () => {
  const code = "class Audit; def OLD(a) = 1; end\nclass Cart < ApplicationRecord; after_save :a; end\nAudit.new.OLD(1)";
  expect(renames("after_save", "saved", code)).toEqual(["foreign a.rb:2"]);
});

test.each([
  ["extend ActiveSupport::Concern", ["a.rb:2: Active Support finds `ClassMethods` by that name, in its concern"]],
  ["", []],
])("the `ClassMethods` of a concern keep their name: %j", (line, refusals) => {
  const files = { "a.rb": `module Paid; ${line}\n  module ClassMethods; end\nend\n` };
  expect(moved(files, "Paid::ClassMethods", "Paid::Macros").refused).toEqual(refusals);
  expect(renamed(files, "ClassMethods", "Macros").refused).toEqual(refusals);
  expect(moved(files, "Paid", "Settled").refused).toEqual([]);
});
