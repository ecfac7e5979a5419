"""The labs' JavaScript and CSS, for the widget and for the web edition alike."""

from pathlib import Path

from ..drawing.theme import css_variables

FOLDER = Path(__file__).with_name("browser")


def script(is_module: bool = True) -> str:
    """One file, since a widget can load no other. So the parts share their names."""
    parts = [(FOLDER / f"{part}.js").read_text(encoding="utf-8") for part in ("controls", "picture", "lab")]
    if is_module:
        parts.append("export default { render };\n")
    return "\n".join(parts)


def style() -> str:
    return css_variables() + (FOLDER / "lab.css").read_text(encoding="utf-8")
