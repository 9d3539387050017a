import type { Code } from "./data.js";
import { BLANK_CONDITION, BLANK_RULE, type Draft } from "./state.js";

export interface Example extends Pick<Code, "text" | "template"> {
  readonly title: string;
  readonly rule: Draft;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: "Rewrite a chain",
    text: `class Account < ApplicationRecord
  has_many :invoices

  def self.lookup(email)
    Account.where(email: email.downcase).first
  end

  # The layout of each call is kept.
  def next_invoice
    invoices
      .where(paid: false, due_on: Date.today..)
      .first
  end

  def recent = invoices.where(paid: true).first(3)
end
`,
    rule: { ...BLANK_RULE, pattern: "$R.where($$$ARGS).first", replacement: "$R.find_by($$$ARGS)" },
  },
  {
    title: "Parentheses, and a refusal",
    text: `# Parentheses are added where the meaning needs them.
total = double(price + tax)
puts double(count).to_s

# No text can stand for this one, so it is refused.
double(*sizes)
puts total
`,
    rule: { ...BLANK_RULE, pattern: "double($X)", replacement: "$X * 2" },
  },
  {
    title: "Take a name apart",
    text: `user = User.find_by_email(params[:email])
post = user.posts.find_by_slug params[:slug]
post.comments.find_each(&:touch)
`,
    rule: {
      ...BLANK_RULE,
      pattern: "$R.$M($VALUE)",
      replacement: "$R.find_by(${KEY}: $VALUE)",
      conditions: [{ ...BLANK_CONDITION, capture: "$M", text: "^find_by_(?<KEY>[a-z]+)$" }],
    },
  },
  {
    title: "Add a missing keyword",
    text: `class Comment < ApplicationRecord
  belongs_to :post
  belongs_to :author,
             class_name: "User"
  belongs_to :parent, optional: false
end
`,
    rule: {
      ...BLANK_RULE,
      pattern: "belongs_to $$$ARGS",
      replacement: "belongs_to $$$ARGS, optional: true",
      conditions: [{ ...BLANK_CONDITION, kind: "notHas", text: "optional: $_" }],
    },
  },
  {
    title: "Find SQL with interpolation",
    text: `class Search
  def by_name(name) = User.where("name = '#{name}'")
  def by_age(age) = User.where("age > ?", age)

  def since(day)
    User.active.where(<<~SQL)
      created_at > '#{day}'
    SQL
  end
end
`,
    rule: {
      ...BLANK_RULE,
      pattern: "$$$R.where($SQL, $$$)",
      conditions: [{ ...BLANK_CONDITION, kind: "is", capture: "$SQL", text: "(dstr <begin ...>)" }],
    },
  },
  {
    title: "Use a node pattern",
    text: `def report(orders)
  return "none" if orders.size == 0
  return "no items" if orders.flat_map(&:items).length == 0

  "#{orders.size} orders"
end
`,
    rule: {
      ...BLANK_RULE,
      isNode: true,
      pattern: "(send (send $_ {:size :length}) :== (int 0))",
      replacement: "$1.empty?",
    },
  },
  {
    title: "Rewrite an ERB view",
    template: "erb",
    text: `<h1><%= @team.name %></h1>
<% if !@users.empty? %>
  <ul>
    <% @users.each do |user| %>
      <li><%= link_to user.name, user %></li>
    <% end %>
  </ul>
<% end %>
`,
    rule: { ...BLANK_RULE, pattern: "if !$C then $$$BODY end", replacement: "unless $C then $$$BODY end" },
  },
  {
    title: "Keep one branch of a Haml view",
    template: "haml",
    text: `%main
  - if new_look?
    %h1{ title: @team.motto }= @team.name
    = render @users
  - else
    %p The old list
`,
    rule: { ...BLANK_RULE, pattern: "if new_look? then $$$NEW else $$$OLD end", replacement: "$$$NEW" },
  },
];
