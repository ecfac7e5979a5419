"""Render a scene with matplotlib: for slides, papers, and notebooks that are read without a kernel."""

import base64
import io
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path

from ..basics.results import Bundle
from .fonts import drawable, families_for
from .key import captioned
from .scene import Disc, Lines, Paint, Scene, Text
from .theme import PALETTE

PIXELS_PER_INCH = 96
SHARPNESS = 1.5  # image pixels for each pixel of the scene
STILL_MARK = "treeloc_teach_still"  # for the JupyterLab extension, which leaves other pictures alone
ALIGNMENT = {"start": "left", "middle": "center", "end": "right"}


def paint(scene: Scene, ax: Axes | None = None) -> Axes:
    """Draw the scene and its caption on `ax`, or on a new pyplot figure."""
    scene = captioned(scene)
    if ax is None:
        import matplotlib.pyplot as plt

        # Outside the block below, which would undo the settings that a notebook's first figure makes.
        figure = plt.figure(figsize=_inches(scene), dpi=PIXELS_PER_INCH, facecolor="white", layout="none")
        ax = figure.add_axes((0, 0, 1, 1))
    with matplotlib.rc_context(_own_style(scene)):
        _paint_marks(scene, ax)
    return ax


def to_bytes(scene: Scene, kind: str = "png") -> bytes:
    """The picture as a PNG, SVG or PDF file, without touching pyplot's open figures."""
    scene = captioned(scene)
    file = io.BytesIO()
    with matplotlib.rc_context(_own_style(scene)):
        figure = Figure(figsize=_inches(scene))
        _paint_marks(scene, figure.add_axes((0, 0, 1, 1)))
        metadata = {"Software": None} if kind == "png" else None  # a version stamp would show up as a diff
        figure.savefig(file, format=kind, dpi=PIXELS_PER_INCH * SHARPNESS, metadata=metadata)
    return file.getvalue()


def bundle(scene: Scene, text: str, description: str = "") -> Bundle:
    """A notebook output. It is a PNG because an untrusted notebook hides SVG."""
    data: dict[str, object] = {"text/plain": text, "image/png": base64.b64encode(to_bytes(scene)).decode()}
    alt = f"{description or scene.caption} {scene.description}".strip()
    return data, {"image/png": {"width": scene.width, "alt": alt}, STILL_MARK: True}


def _inches(scene: Scene) -> tuple[float, float]:
    return scene.width / PIXELS_PER_INCH, scene.height / PIXELS_PER_INCH


def _paint_marks(scene: Scene, ax: Axes) -> None:
    ax.set(xlim=(0, scene.width), ylim=(scene.height, 0), aspect="equal")
    ax.set_axis_off()
    room = ax.get_window_extent()
    points = min(room.width / scene.width, room.height / scene.height) * 72 / ax.figure.dpi  # for one scene pixel
    for layer, mark in enumerate(scene.layers()):
        if isinstance(mark, Text):
            ax.text(
                *mark.at,
                drawable(mark.text),
                color=PALETTE[mark.colour].light,
                size=mark.size * points,
                weight="bold" if mark.bold else "normal",
                ha=ALIGNMENT[mark.anchor],
                va="center_baseline",
                rotation=90 * mark.upright,
                rotation_mode="anchor",
                parse_math=False,
                usetex=False,
                zorder=layer,
            )
        elif isinstance(mark, Disc) and not mark.lit_by:
            ax.add_artist(Circle(mark.at, mark.radius, zorder=layer, **_style(mark, points)))
        elif isinstance(mark, Lines) and mark.lines and not mark.lit_by:
            paths = [Path([*line, line[0]], closed=True) if mark.closed else Path(line) for line in mark.lines]
            path = Path.make_compound_path(*paths)
            cap = "butt" if mark.blunt else "round"
            ax.add_artist(PathPatch(path, capstyle=cap, joinstyle="round", zorder=layer, **_style(mark, points)))


def _style(mark: Paint, points: float) -> dict[str, Any]:
    return {
        "facecolor": PALETTE[mark.fill].light if mark.fill else "none",
        "edgecolor": PALETTE[mark.stroke].light if mark.stroke else "none",
        "linewidth": mark.width * points,
        "linestyle": (0, (4 / mark.width, 5 / mark.width)) if mark.dashed else "solid",
        "alpha": mark.opacity,
    }


def _own_style(scene: Scene) -> dict[Any, Any]:
    """matplotlib's defaults, whatever the user has set, since the theme's colours and sizes are made for them."""
    looks = ("figure.", "savefig.", "font.", "text.", "patch.", "path.")
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key.startswith(looks)}
    return defaults | {"font.family": families_for("".join(m.text for m in scene.marks if isinstance(m, Text)))}
