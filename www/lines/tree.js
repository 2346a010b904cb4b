// Questions about a script's syntax tree.

/** @typedef {import("acorn").AnyNode} Node */
/** @typedef {Extract<Node, {type: (typeof LOOP_TYPES)[number]}>} Loop */

const LOOP_TYPES = /** @type {const} */ (["WhileStatement", "DoWhileStatement", "ForStatement", "ForInStatement", "ForOfStatement"]);
/** The comparisons that a counter must come to fail, by the way that it counts. */
const ENDING_TESTS = { "++": ["<", "<="], "--": [">", ">="] };
/** A loop that is written to count further than this may well take seconds. */
const LONGEST_SHORT_COUNT = 1e6;

/**
 * @param {Node} node
 * @returns {Node[]}
 */
export const children = (node) => Object.values(node).flat().filter((value) => typeof value?.type === "string");

/**
 * Whether `node`, or anything in it, passes `test`.
 * @param {Node} node
 * @param {(node: Node) => boolean} test
 * @returns {boolean}
 */
export const contains = (node, test) => test(node) || children(node).some((child) => contains(child, test));

/**
 * The loop that a statement is, under any labels.
 * @param {Node} node
 * @returns {Loop | undefined}
 */
export function asLoop(node) {
  if (node.type === "LabeledStatement") return asLoop(node.body);
  return LOOP_TYPES.some((type) => type === node.type) ? /** @type {Loop} */ (node) : undefined;
}

/** @param {Node} node */
export const isYield = (node) => node.type === "YieldExpression";

/** @type {(node: Node, name: string) => boolean} */
const isNamed = (node, name) => node.type === "Identifier" && node.name === name;

/** @param {Node} node */
const isHuge = (node) => isNamed(node, "Infinity") || (node.type === "Literal" && Number(node.value) > LONGEST_SHORT_COUNT);

/**
 * Whether it is a call of anything but a function of Math.
 * @param {Node} node
 */
function isRealCall(node) {
  if (node.type !== "CallExpression") return false;
  return !(node.callee.type === "MemberExpression" && isNamed(node.callee.object, "Math"));
}

/**
 * Whether `node` gives a new value to a variable that `expression` uses.
 * @param {Node} node
 * @param {Node} expression
 */
function changes(node, expression) {
  if (node.type !== "AssignmentExpression" && node.type !== "UpdateExpression") return false;
  const target = node.type === "AssignmentExpression" ? node.left : node.argument;
  return target.type === "Identifier" && contains(expression, (part) => isNamed(part, target.name));
}

/**
 * Whether a loop only counts to a fixed end and does arithmetic, like `for (let i = 0; i < n; i++) sum += a[i]`.
 * @param {Loop} loop
 */
export function isPlainCount(loop) {
  if (loop.type !== "ForStatement") return false;
  const { init, test, update, body } = loop;
  if (test?.type !== "BinaryExpression" || update?.type !== "UpdateExpression" || update.argument.type !== "Identifier") return false;
  const countsToEnd = isNamed(test.left, update.argument.name) && ENDING_TESTS[update.operator].includes(test.operator);
  const isShort = !contains(test, isHuge) && !(init && contains(init, isHuge));
  const doesMore = (/** @type {Node} */ node) => Boolean(asLoop(node)) || isYield(node) || isRealCall(node) || changes(node, test);
  return countsToEnd && isShort && !contains(body, doesMore);
}
