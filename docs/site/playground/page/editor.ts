import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState, Prec } from "@codemirror/state";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";

/** The code on the page. */
export interface Editor {
  /** Shows another program. That is no edit, so it cannot be undone. */
  open(code: string): void;
  destroy(): void;
}

/** Puts a TypeScript editor in `parent`. `onEdit` gets the code after each edit. Ctrl+Enter and Cmd+Enter call `onRun`. */
export function createEditor(parent: Element, onEdit: (code: string) => void, onRun: () => void): Editor {
  const extensions = [
    Prec.highest(
      EditorView.domEventHandlers({
        keydown({ key, ctrlKey, metaKey }): boolean {
          const isRun = key === "Enter" && (ctrlKey || metaKey);
          if (isRun) onRun();
          return isRun;
        },
      }),
    ),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onEdit(state.doc.toString());
    }),
    basicSetup,
    javascript({ typescript: true }),
    // Classes, so that the stylesheet can follow the site's dark mode.
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Code" }),
  ];
  const view = new EditorView({ parent });
  return {
    open: (doc) => view.setState(EditorState.create({ doc, extensions })),
    destroy: () => view.destroy(),
  };
}
