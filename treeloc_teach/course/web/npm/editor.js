// CodeMirror, with no more of it than a short Python function needs.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { Decoration, EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

const MARGIN = 4; // letters, for the line's number

// A line that wraps goes on further in than it began, or on a phone Python's indentation could not be read.
// It also carries its number, since CodeMirror's own gutter is out of step until it has been scrolled into view.
const numberedLines = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const marks = [];
  for (let number = 1; number <= doc.lines; number += 1) {
    const { from, text } = doc.line(number);
    const hang = Math.max(0, text.search(/\S/)) + 2;
    const style = `padding-left: ${MARGIN + hang}ch; text-indent: -${hang}ch`;
    marks.push(Decoration.line({ attributes: { style, "data-line": number } }).range(from));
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
      bracketMatching(),
      indentOnInput(),
      indentUnit.of("    "),
      pythonLanguage,
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      numberedLines,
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
