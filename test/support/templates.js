// Breaks a template in the places where a template can break: at its delimiters, and in the code between them.
const PIECES = [
  ..."<% <%= <%== <%- <%# <%% %> -%> =%> # ( ) { } | , . do end if else".split(" "),
  ...["<% end %>", "<% else %>", "<% when 1 %>", "<% case a %>", "<% } %>", "<%= a do %>", "<% next %>", "<%# a %>"],
  ...["\n", "\r\n", " ", "text"],
];
const EDGE = /<%[-=#%]*|[-=]?%>|\n|\b(?:do|end|if|else|when)\b/g;

export function mutateTemplate(source, random, pieces = PIECES) {
  return mutateAt(EDGE, source, random, pieces);
}

function mutateAt(places, source, random, pieces) {
  const edges = [...source.matchAll(places)];
  const { 0: edge = "", index = 0 } = edges[random(edges.length || 1)] ?? {};
  const piece = pieces[random(pieces.length)];
  const changed = ["", piece, edge + piece, piece + edge, ` ${piece} ${edge}`][random(5)];
  return source.slice(0, index) + changed + source.slice(index + edge.length);
}

const VIEW_PIECES = [
  ...`- = == != ~ -# / | ' \\ % . # : , ( ) { } [ ] * < > " #{ #@ do end else`.split(" "),
  ...["#{a}", "- else", "- end", "- when 1", "- if a", "= a do", " do |a|", " |", "a=b", ":ruby", "ruby:", "# a"],
  ...["\n", "\n  ", "\r\n", "\t", " ", "  ", "text"],
];
const VIEW_EDGE = /\n */g;
const VIEW_MARK = /\n *|[-=%.#:,|(){}[\]"]|\b(?:do|if|else|when)\b/g;

/** Breaks a view in Haml or Slim: as often at the edges of its lines as at its other marks. */
export function mutateView(source, random, pieces = VIEW_PIECES) {
  return mutateAt(random(2) === 0 ? VIEW_EDGE : VIEW_MARK, source, random, pieces);
}
