// Which { lacks its }. To a parser it is always the outermost, so the indentation is asked which one was meant.
import { tokTypes } from "acorn";

/**
 * The line of the { that most likely lacks its }, if one does.
 * @param {string} source
 * @param {import("acorn").Token[]} tokens All of its tokens, with their locations.
 */
export function unclosedBraceLine(source, tokens) {
  const indents = source.split(/\r\n?|[\n\u2028\u2029]/).map((line) => line.search(/\S/));
  /** @type {{line: number, indent: number}[]} */
  const openBraces = [];
  /** @type {number[]} The indents of their lines. */
  const openParentheses = [];
  /** @type {number | undefined} The indent where a parenthesis began, if the last token closed it. */
  let headIndent;
  /** @type {number | undefined} The line of the first { that took a } from further left than itself. */
  let suspect;

  for (const { type, loc } of tokens) {
    const { line, column } = /** @type {import("acorn").SourceLocation} */ (loc).start;
    const indent = indents[line - 1];
    if (type === tokTypes.parenL) openParentheses.push(indent);
    // A condition may run over several lines, and its block is indented like the first.
    if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) openBraces.push({ line, indent: headIndent ?? indent });
    if (type === tokTypes.braceR) {
      const opener = openBraces.pop();
      if (opener && column === indent && indent < opener.indent) suspect ??= opener.line;
    }
    headIndent = type === tokTypes.parenR ? openParentheses.pop() : undefined;
  }

  const innermost = openBraces.at(-1);
  return innermost && (suspect ?? innermost.line);
}
