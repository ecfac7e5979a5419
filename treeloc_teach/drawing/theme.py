"""The course's one look. Scenes name colours by role; the hues follow Okabe and Ito's colour-blind-safe palette."""

from typing import NamedTuple


class Colour(NamedTuple):
    light: str
    dark: str


PALETTE = {
    "paper": Colour("#ffffff", "#111111"),
    "ink": Colour("#1c2430", "#eef1f5"),
    "muted": Colour("#535e6d", "#a9b3c1"),
    "line": Colour("#8893a2", "#6f7b8b"),
    "faint": Colour("#e8ecf1", "#2b323c"),
    "open": Colour("#0067a5", "#62b8f0"),  # facilities, and the service that they give
    "soft": Colour("#d3e8f6", "#1b3c55"),
    "band": Colour("#e69f00", "#f0b232"),  # what lies within a radius
    "note": Colour("#8f5f00", "#f5c462"),  # the problem's data
    "alert": Colour("#c8460a", "#ff8f5c"),  # what fails
    "good": Colour("#007a58", "#3fd0a3"),  # dual values and witnesses: the lower bound
    "changed": Colour("#b0208c", "#f58fd9"),
    # For things that are told apart and nothing more, such as subtrees and jobs. They always carry their names too.
    "violet": Colour("#6a4fc2", "#b7a5f7"),
    "olive": Colour("#5f7300", "#b9d155"),
    "brown": Colour("#8a4b2a", "#dba27f"),
    "teal": Colour("#00737d", "#5fd3de"),
    "rose": Colour("#b83b5e", "#f59ab3"),
    "slate": Colour("#3d4f73", "#aebfe3"),
}
SERIES = ("violet", "olive", "brown", "teal", "rose", "slate")

# In pixels: a scene and its controls fit a 1280 × 720 JupyterLab window with the file browser open.
WIDTH = 820
HEIGHT = 340
TEXT = 15
SMALL = 13


def css_colours(theme: str) -> str:
    return "".join(f"--tl-{role}:{getattr(colour, theme)};" for role, colour in PALETTE.items())


def css_variables() -> str:
    return f'.tl-lab{{{css_colours("light")}}}\n[data-jp-theme-light="false"] .tl-lab{{{css_colours("dark")}}}\n'
