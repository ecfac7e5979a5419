"""A talk's way to a lesson's figure, so that no figure's code is written twice."""

import base64
import io
import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..basics.errors import InputError
from ..basics.results import Bundle
from ..drawing.figure import WEB_FORM
from ..drawing.key import captioned, key_marks
from ..drawing.scene import Scene
from .contents import course_folder

Output = dict[str, Any]


@dataclass(frozen=True)
class SavedFigure:
    output: Output

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        data = dict(self.output["data"])
        metadata = self.output["metadata"]
        if WEB_FORM in metadata:
            data["image/png"] = _without_caption(data["image/png"], metadata)
        return data, metadata


def lesson_figure(chapter: int | str, name: str) -> SavedFigure:
    """What a lesson's cell with the tag "figure:NAME" showed when the lesson was last saved.

    The lessons are looked for in the folder above the talk's.
    """
    return SavedFigure(tagged_output(_lessons_in(Path.cwd().parent, chapter), chapter, name))


def tagged_output(files: Mapping[str, bytes], chapter: int | str, name: str) -> Output:
    """A copy of the lesson that was edited before it had this tag gives way to the course's own."""
    tag = f"figure:{name}"
    cell = _tagged_cell(files, chapter, tag) or _tagged_cell(_lessons_in(course_folder(), chapter), chapter, tag)
    if cell is None:
        raise InputError(f'No lesson of chapter {chapter} has a cell with the tag "{tag}". Tag the figure\'s cell.')
    shown: list[Output] = [output for output in cell.get("outputs", []) if "data" in output]
    if not shown:
        raise InputError(f'The cell "{tag}" of chapter {chapter} shows no figure. Run that lesson, and save it.')
    # A notebook's file keeps a text as a list of lines.
    data = {kind: "".join(lines) for kind, lines in shown[-1]["data"].items()}
    return shown[-1] | {"data": data}


def _prefix(chapter: int | str) -> str:
    return f"{str(chapter).zfill(2)}_"


def _lessons_in(folder: Path, chapter: int | str) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in folder.glob(f"{_prefix(chapter)}*.ipynb")}


def _tagged_cell(files: Mapping[str, bytes], chapter: int | str, tag: str) -> dict[str, Any] | None:
    # By length, so that the lesson comes before a copy that JupyterLab's Duplicate has made.
    for name in sorted(files, key=len):
        if not (name.startswith(_prefix(chapter)) and name.endswith(".ipynb")):
            continue
        try:
            cells = json.loads(files[name])["cells"]
        except (ValueError, KeyError):
            raise InputError(f"{name} is not a notebook. Restore it, or move it away.") from None
        tagged: list[dict[str, Any]] = [cell for cell in cells if tag in cell["metadata"].get("tags", [])]
        if len(tagged) > 1:
            raise InputError(f'{name} has {len(tagged)} cells with the tag "{tag}". Give each its own.')
        if tagged:
            return tagged[0]
    return None


def _without_caption(png: str, metadata: Mapping[str, Any]) -> str:
    """The caption, which ends the picture, could give away an answer."""
    from matplotlib.image import imread, imsave  # late, since the commands do not need it

    width = metadata["image/png"]["width"]
    empty = Scene([], metadata[WEB_FORM]["caption"], width=width)
    _, caption_top = key_marks(empty)
    pixels = imread(io.BytesIO(base64.b64decode(png)))
    sharpness = pixels.shape[1] / width
    cut = round((captioned(empty).height - caption_top) * sharpness)
    file = io.BytesIO()
    imsave(file, pixels[:-cut], format="png", metadata={"Software": None})  # type: ignore[dict-item]
    return base64.b64encode(file.getvalue()).decode()
