// Rewrites a script so that each of its loops tells a LoopWatch when it begins and when it turns. No line moves.

/** @typedef {import("acorn").Node} Node */

/** The global under which the rewritten script finds its LoopWatch. */
export const WATCH_NAME = "__paretourLoops";
const BEGAN_NAME = "__paretourBegan";
const LOOP_TYPES = ["WhileStatement", "DoWhileStatement", "ForStatement", "ForInStatement", "ForOfStatement"];

/**
 * @param {Node} node
 * @returns {Node[]}
 */
const children = (node) => Object.values(node).flat().filter((value) => typeof value?.type === "string");

/** @type {(node: Node) => boolean} */
const hasYield = (node) => node.type === "YieldExpression" || children(node).some(hasYield);

/**
 * The loop that a statement is, under any labels.
 * @param {Node} node
 * @returns {(Node & {body: Node}) | undefined}
 */
function asLoop(node) {
  const statement = /** @type {Node & {body: Node}} */ (node);
  if (statement.type === "LabeledStatement") return asLoop(statement.body);
  return LOOP_TYPES.includes(statement.type) ? statement : undefined;
}

/**
 * @param {string} source
 * @param {Node} program Its syntax tree, with locations.
 */
export function withWatchedLoops(source, program) {
  /** @type {{position: number, text: string}[]} */
  const insertions = [];
  /** @type {(position: number, text: string) => void} */
  const insert = (position, text) => void insertions.push({ position, text });

  /** @param {Node} node */
  function visit(node) {
    const loop = asLoop(node);
    if (!loop) return children(node).forEach(visit);
    const line = loop.loc?.start.line;
    const noteYield = hasYield(loop) ? `${WATCH_NAME}.yieldingLine = ${line};` : "";
    insert(node.start, `{const ${BEGAN_NAME} = ${WATCH_NAME}.period;`);
    insert(loop.body.start, `{${WATCH_NAME}.turn(${line}, ${BEGAN_NAME});${noteYield}`);
    children(loop).forEach(visit);
    insert(loop.body.end, "}");
    insert(node.end, "}");
  }
  visit(program);

  // The sort is stable, so insertions at one position stay nested as they were made.
  insertions.sort((a, b) => a.position - b.position);
  let code = "";
  let copied = 0;
  for (const { position, text } of insertions) {
    code += source.slice(copied, position) + text;
    copied = position;
  }
  return code + source.slice(copied);
}
