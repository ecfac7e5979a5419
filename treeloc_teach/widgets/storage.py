"""The name under which a browser keeps a lab's edits. If it changed, those edits would be lost."""

import json
from collections.abc import Mapping

from ..drawing.plan import UNIT_DEMANDS


def storage_name(first_frame: Mapping[str, object]) -> int:
    """A hash of a lab's first words and controls, since a lab for a reader's own problem has nothing else to go by.

    This is version 1 of the stored edits, whose captions had no remark on unit demands. A lab of the course that is
    reworded keeps its number through `Lab.stored_as`.
    """
    caption = str(first_frame["caption"]).removesuffix(UNIT_DEMANDS)
    text = json.dumps([first_frame["prompt"], first_frame["rows"], caption], separators=(",", ":"), ensure_ascii=False)
    number = 0
    for letter in text:
        first_unit = int.from_bytes(letter.encode("utf-16-be", "surrogatepass")[:2])  # as JavaScript counts
        number = (number * 31 + first_unit) % 2**32
    return number - 2**32 if number >= 2**31 else number
