// What the build needs to write HTML.

/** The links with which index.html has Trunk put style sheets into it. */
export const INLINE_SHEETS = /<link data-trunk rel="inline" href="(.*?)">/g;

/** @param {string} text */
export const escaped = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * A template with each `<!-- insert NAME -->` replaced by the piece of HTML with that name.
 * @param {string} template
 * @param {Record<string, string>} pieces
 */
export const filled = (template, pieces) => template.replace(/<!-- insert (\w+) -->/g, (_, name) => pieces[name]);
