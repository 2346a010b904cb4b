// Finds the lines that a browser cannot name: of a brace that is never closed, and of a loop that never ends.
// The build makes this the function `lineTools`, which travels to each sandbox as text.
import { parse } from "acorn";
import { unclosedBraceLine } from "./braces.js";
import { withWatchedLoops } from "./loops.js";

export { WATCH_NAME } from "./loops.js";
export { LoopWatch } from "./watch.js";

/**
 * Reads a script. `code` is what to run, with every line where it was. `syntaxFlaw` is why the script is not JavaScript, if
 * it seems not to be. The browser has the last word on that, since it may know newer syntax.
 * @param {string} source
 * @returns {{code: string, syntaxFlaw?: {diagnosis: Diagnosis, message: string, line: number}}}
 */
export function prepare(source) {
  /** @type {import("acorn").Token[]} */
  const tokens = [];
  try {
    const program = parse(source, { ecmaVersion: "latest", locations: true, onToken: tokens });
    return { code: withWatchedLoops(source, program) };
  } catch (error) {
    const { message, pos, loc } = /** @type {Error & {pos?: number, loc?: {line: number}}} */ (error);
    if (!loc) return { code: source };
    const braceLine = pos === source.length ? unclosedBraceLine(source, tokens) : undefined;
    const withoutPlace = message.replace(/ \(\d+:\d+\)$/, "");
    if (braceLine) return { code: source, syntaxFlaw: { diagnosis: "unclosed-brace", message: withoutPlace, line: braceLine } };
    const lastLine = source.trimEnd().split("\n").length;
    return { code: source, syntaxFlaw: { diagnosis: "plain", message: withoutPlace, line: Math.min(loc.line, lastLine) } };
  }
}
