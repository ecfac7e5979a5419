"""Run notebooks and save their outputs, in a form that does not change unless a result does."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from treeloc_teach_saving import WIDGET_VIEW, live_labs

METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "treeloc_teach": {"talk": True},  # for extension/scripts/talks.js
    "language_info": {"name": "python"},
}


def refresh(path: Path) -> bool:
    """Whether the file changed. A cell that fails raises, and leaves the file as it was."""
    before = path.read_text(encoding="utf-8")
    notebook = nbformat.reads(before, as_version=4)
    NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
    ).execute()
    for output in live_labs(notebook):
        del output["data"][WIDGET_VIEW]
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(METADATA)
    after: str = nbformat.writes(notebook) + "\n"
    if after != before:
        path.write_text(after, encoding="utf-8", newline="\n")
    return after != before


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        print(f"{'updated  ' if refresh(Path(argument)) else 'unchanged'} {Path(argument).name}", flush=True)
