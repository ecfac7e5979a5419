// CodeMirror, with no more of it than a short Python function needs.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

// `attributes` go on the text box. `onEdit` gets the text after each change.
export function makeEditor({ text, attributes, onEdit, onRun }) {
  function run() {
    onRun();
    return true;
  }

  const runKeys = ["Mod-Enter", "Shift-Enter"].map((key) => ({ key, run }));
  const view = new EditorView({
    doc: text,
    extensions: [
      keymap.of([...runKeys, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      history(),
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      indentUnit.of("    "),
      pythonLanguage,
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of(attributes),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onEdit(update.state.doc.toString());
      }),
    ],
  });

  function setText(insert) {
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
  }

  return { element: view.dom, setText };
}
