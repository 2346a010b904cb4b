// What the build needs to write HTML.

/** @param {string} text */
export const escaped = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * A template with each `<!-- insert NAME -->` replaced by the piece of HTML with that name.
 * @param {string} template
 * @param {Record<string, string>} pieces
 */
export const filled = (template, pieces) => template.replace(/<!-- insert (\w+) -->/g, (_, name) => pieces[name]);
