/** Each child of a parsed tree whose type its field does not allow, as `type.field: child`. */
export function misplacedChildren(library, childTypes, result) {
  const found = [];
  library.walk(result.ast, {
    enter(node) {
      for (const [field, allowed] of Object.entries(childTypes[node.type] ?? {})) {
        const misplaced = [node[field]].flat().filter((child) => child !== null && !allowed.includes(child.type));
        found.push(...misplaced.map((child) => `${node.type}.${field}: ${child.type}`));
      }
    },
  });
  return found;
}
