// The Lab's editor.
import { createEditor } from "prism-code-editor";
import { defaultKeymap, editHistory, editorCommands } from "prism-code-editor/commands";
import "prism-code-editor/languages/clike";
import "prism-code-editor/prism/languages/javascript";

/**
 * @param {HTMLElement} container
 * @param {(text: string) => void} onEdit Called after each change by the user.
 */
export function makeEditor(container, onEdit) {
  const history = editHistory();
  // Control with Enter runs the script.
  const keys = Object.fromEntries(Object.entries(defaultKeymap).filter(([key]) => !/^(mod|2|4)\+enter$/i.test(key)));
  const editor = createEditor(container, { language: "javascript", value: "", tabSize: 2 }, editorCommands(keys), history);
  editor.textarea.setAttribute("aria-labelledby", "editor-label");
  let text = "";
  editor.on("update", (typed) => {
    if (typed === text) return;
    text = typed;
    onEdit(text);
  });
  return {
    /** @param {HTMLElement} holder It takes the place of the first when the page is written in another language. */
    keepIn(holder) {
      if (editor.container.parentNode !== holder) holder.append(editor.container);
    },
    /** @param {string} value */
    setText(value) {
      text = value;
      editor.setOptions({ value });
      // Undo must not bring another script's text into this one's draft.
      history.clear();
      editor.container.scrollTo(0, 0);
    },
    /** @param {number | undefined} number */
    markLine(number) {
      editor.container.querySelector("[data-fault]")?.removeAttribute("data-fault");
      const line = number ? editor.lines[number] : undefined;
      line?.setAttribute("data-fault", "");
      if (line) editor.container.scrollTop = line.offsetTop - editor.container.clientHeight / 2;
    },
  };
}
