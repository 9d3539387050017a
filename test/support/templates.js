// Breaks a template in the places where a template can break: at its delimiters, and in the code between them.
const PIECES = [
  ..."<% <%= <%== <%- <%# <%% %> -%> =%> # ( ) { } | , . do end if else".split(" "),
  ...["<% end %>", "<% else %>", "<% when 1 %>", "<% case a %>", "<% } %>", "<%= a do %>", "<% next %>", "<%# a %>"],
  ...["\n", "\r\n", " ", "text"],
];
const EDGE = /<%[-=#%]*|[-=]?%>|\n|\b(?:do|end|if|else|when)\b/g;

export function mutateTemplate(source, random, pieces = PIECES) {
  const edges = [...source.matchAll(EDGE)];
  const { 0: edge = "", index = 0 } = edges[random(edges.length || 1)] ?? {};
  const piece = pieces[random(pieces.length)];
  const changed = ["", piece, edge + piece, piece + edge, ` ${piece} ${edge}`][random(5)];
  return source.slice(0, index) + changed + source.slice(index + edge.length);
}
