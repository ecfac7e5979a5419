"""Run notebooks and save their outputs, in a form that does not change unless a result does."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from treeloc_teach_saving import WIDGET_VIEW, live_labs

from .contents import TALKS

METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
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
    has_slides = any(cell.metadata.get("slideshow", {}).get("slide_type") == "slide" for cell in notebook.cells)
    notebook.metadata["treeloc_teach"] = {"talk": has_slides}  # for extension/scripts/talks.js
    after: str = nbformat.writes(notebook) + "\n"
    if after != before:
        path.write_text(after, encoding="utf-8", newline="\n")
    return after != before


if __name__ == "__main__":
    # The talks come last, since they show what the lessons have saved.
    for path in sorted(map(Path, sys.argv[1:]), key=lambda path: path.resolve().parent.match(TALKS)):
        print(f"{'updated  ' if refresh(path) else 'unchanged'} {path.resolve().parent.name}/{path.name}", flush=True)
