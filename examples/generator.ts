// Writes a Ruby class for each table of a schema. No text of the schema can become code.
import { build, type Node, ruby, unparse } from "rubyast";

interface Column {
  readonly name: string;
  /** A column without one is required. */
  readonly default?: string | number | boolean;
}

const SCHEMA: Readonly<Record<string, readonly Column[]>> = {
  "Shop::Product": [{ name: "title" }, { name: "price", default: 0 }, { name: "note", default: "#{none}" }],
};

function parameterFor({ name, default: value }: Column): Node {
  return value === undefined ? build.kwarg({ name }) : build.kwoptarg({ name, value: ruby`${value}` });
}

function classFor(name: string, columns: readonly Column[]): Node {
  const names = columns.map((column) => column.name);
  return ruby`
    class ${name}
      attr_reader ${names.map((name) => ruby`:${name}`)}

      def initialize(${columns.map(parameterFor)})
        ${names.map((name) => ruby`@${name} = ${build.lvar({ name })}`)}
      end

      def to_h = { ${names.map((name) => build.pair({ key: ruby`:${name}`, value: ruby`@${name}` }))} }
    end`;
}

console.log(unparse(build.statements(Object.entries(SCHEMA).map(([name, columns]) => classFor(name, columns)))));
