import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { Prec } from "@codemirror/state";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";

/** The code on the page. */
export interface Editor {
  read(): string;
  write(code: string): void;
  destroy(): void;
}

/** Puts a TypeScript editor in `parent`. Ctrl+Enter and Cmd+Enter call `onRun`. */
export function createEditor(parent: Element, onRun: () => void): Editor {
  const view = new EditorView({
    parent,
    extensions: [
      Prec.highest(
        EditorView.domEventHandlers({
          keydown({ key, ctrlKey, metaKey }): boolean {
            const isRun = key === "Enter" && (ctrlKey || metaKey);
            if (isRun) onRun();
            return isRun;
          },
        }),
      ),
      basicSetup,
      javascript({ typescript: true }),
      // Classes, so that the stylesheet can follow the site's dark mode.
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code" }),
    ],
  });
  return {
    read: () => view.state.doc.toString(),
    write: (code) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: code } }),
    destroy: () => view.destroy(),
  };
}
