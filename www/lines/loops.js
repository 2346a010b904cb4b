// Rewrites a script so that each of its loops tells a LoopWatch when it begins and when it turns. No line moves.
import { asLoop, children, contains, isPlainCount, isYield } from "./tree.js";

/** @typedef {import("acorn").AnyNode} Node */

/** The global under which the rewritten script finds its LoopWatch. */
export const WATCH_NAME = "__paretourLoops";
const BEGAN_NAME = "__paretourBegan";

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
    // A plain count ends by itself, and a call in it would make it several times slower.
    if (!loop || isPlainCount(loop)) return children(node).forEach(visit);
    const line = loop.loc?.start.line;
    const noteYield = contains(loop, isYield) ? `${WATCH_NAME}.yieldingLine = ${line};` : "";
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
