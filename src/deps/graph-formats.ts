import type { GraphClass } from "./report.ts";

/** For Graphviz. Solid edges are the chains from the roots, and grey ones all other uses. */
export function formatDot(graph: readonly GraphClass[]): string {
  const quote = (name: string): string => `"${name.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, " ")}"`;
  const reachedFrom = new Map(graph.map(({ name, from }) => [name, from]));
  const nodes = graph.map(({ name, missing, from }) => {
    const style = missing ? " [color=red, fontcolor=red, style=dashed]" : from ? "" : " [style=bold]";
    return `  ${quote(name)}${style};`;
  });
  const edges = graph.flatMap(({ name, uses }) =>
    uses.map((used) => {
      const style = reachedFrom.get(used) === name ? "" : " [color=gray70, constraint=false]";
      return `  ${quote(name)} -> ${quote(used)}${style};`;
    }),
  );
  return ["digraph dependencies {", "  rankdir=LR;", "  node [shape=box];", ...nodes, ...edges, "}", ""].join("\n");
}

/** One page that needs no network. `template` is templates/graph.html. */
export function formatPage(graph: readonly GraphClass[], title: string, template: string): string {
  const data = JSON.stringify({ title, classes: graph }).replaceAll("<", "\\u003c");
  return template.replace('"GRAPH_DATA"', () => data);
}
