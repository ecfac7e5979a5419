"""The files of `plain/` as pages, with a heading for each function."""

import ast
import re
from collections.abc import Collection
from html import escape

from .cells import listing


def source_page_name(name: str) -> str:
    """Some hosts do not serve a file whose name starts with an underscore."""
    return name.replace("__init__", "index").removesuffix(".py") + ".html"


def source_page(name: str, source: str, siblings: Collection[str]) -> str:
    lines = source.splitlines(keepends=True)
    parts = [f'<h1 id="top">{escape(name)}</h1>']
    start = 0
    for node in ast.parse(source).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            first = min(each.lineno for each in [node, *node.decorator_list]) - 1
            parts.append(_listing(lines[start:first]))
            parts.append(f'<h2 id="{node.name}" class="function">{node.name}</h2>')
            start = first
    parts.append(_listing(lines[start:]))
    names = [re.sub(r".*/", "", sibling) for sibling in siblings if sibling != name]
    links = " ".join(f'<a href="{source_page_name(each)}">{each}</a>' for each in names)
    parts.append(f'<h2 id="other-files">The other files</h2><p class="extras">{links}</p>')
    return "\n".join(parts)


def _listing(lines: list[str]) -> str:
    text = "".join(lines)
    return f'<div class="cell">{listing(text)}</div>' if text.strip() else ""
