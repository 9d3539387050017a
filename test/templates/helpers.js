import { parse, toSexp, walk } from "../../src/index.js";

export const ERB = { template: "erb" };

/** The tree on one line, or the first error. */
export function treeOf(template) {
  const { ast, diagnostics } = parse(template, ERB);
  return diagnostics[0]?.message ?? (ast === null ? "" : toSexp(ast).replace(/\n\s*/g, " "));
}

export function nodesIn(ast, type) {
  const nodes = [];
  walk(ast, { [type]: (node) => void nodes.push(node) });
  return nodes.sort((first, second) => first.start - second.start);
}

/** All that a template puts out of its text, were every branch taken once. */
export const textOf = (template) =>
  nodesIn(parse(template, ERB).ast, "erb_text")
    .map(({ value }) => value)
    .join("");

export const VIEW = `<%# locals: (order:, heading: default_heading, compact: false) -%>
<h1 class="<%= "tight" if compact %>"><%== heading %></h1>
<%# Totals come
    from the cart. %>
<% total = order.lines.sum(&:price) # before tax %>
<%= form_with model: order, url: order_path(order) do |form| %>
  <% order.lines.each_with_index do |line, index| -%>
    <%- next if line.hidden? -%>
    <p id="line-<%= index %>"><%= form.label :name, "Line #{index + 1}" %> &amp; <%= line.name -%>
    </p>
  <% end %>
  <% case order.state %>
  <% when :open, :held %>
    <%= form.submit t(".pay", total:) %>
  <% else %>
    Closed <%% literal %> 100%
  <% end %>
<% end if order.editable? %>
<%
  note = <<~NOTE
    Ref #{order.id}
  NOTE
%>
<% if !note.empty? %><%= note %><% elsif order.draft? %>Draft<% else %>None<% end %>
<%= content_tag(:p) { %>é🎈<% } %>
<% begin %><%= yield :footer %><% rescue KeyError => error %><%= error.message %><% end %>
`;

export const HAML_VIEW = `-# locals: (order:, heading: default_heading)
!!!
%h1.title{ class: ("tight" if order.short?), data: { id: order.id } }!= heading
-# Totals come
  from the cart.
- total = order.lines.sum(&:price) # before tax
= form_with model: order,
    url: order_path(order) do |form|
  - order.lines.each_with_index do |line, index|
    - next if line.hidden?
    %p(id="line-#{index}" title=@title)[line] #{line.name} é🎈 \\#{text}
  - case order.state
  - when :open, :held
    = form.submit t(".pay", total:)
  - else
    / Closed #@reason
:ruby
  note = <<~NOTE
    Ref #{order.id}
  NOTE
- if !note.empty?
  %pre~ note
- else
  = link_to "None", |
    order.path      |
:javascript
  start(#{order.id});
`;

export const SLIM_VIEW = `/# locals: (order:, heading: default_heading)
doctype html
h1.title class=("tight" if order.short?) *order.extras == heading
/ Totals come
  from the cart.
- total = order.lines.sum(&:price) # before tax
= form_with model: order,
    url: order_path(order) do |form|
  - order.lines.each_with_index do |line, index|
    - next if line.hidden?
    li: a[id="line-#{index}" href=line.path hidden] #{line.name} é🎈 \\#{text}
  - case order.state
  - when :open, :held
    => form.submit t(".pay", total:)
  - else
    | Closed
      #{{order.reason}}
ruby:
  note = <<~NOTE
    Ref #{order.id}
  NOTE
- if !note.empty?
  = wrapped order.kind
    pre = note
- else
  <b title="#{order.title}">
javascript:
  start(#{order.id});
`;
