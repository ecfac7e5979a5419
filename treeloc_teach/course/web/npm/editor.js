// CodeMirror, with no more of it than a short Python function needs.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

// A line that wraps goes on further in than it began, or on a phone Python's indentation could not be read.
const hangingLines = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const marks = [];
  for (let number = 1; number <= doc.lines; number += 1) {
    const { from, text } = doc.line(number);
    const hang = Math.max(0, text.search(/\S/)) + 2;
    const style = `padding-left: calc(6px + ${hang}ch); text-indent: -${hang}ch`;
    marks.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(marks);
});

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
      hangingLines,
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
