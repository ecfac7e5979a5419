"""Filling one column of the platform's own file of grades, and leaving all the rest as it is."""

import csv
import io
import re
from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path

from ..basics.errors import InputError
from ..basics.wording import listing
from ..files.sources import is_utf8

NUMBER = re.compile(r"\d+([.,]\d+)?")
PARTICIPANT = re.compile(r"\D+(\d+)")  # the word before the number is translated


class GradeFile:
    """Canvas's export of its gradebook, or Moodle's grading worksheet."""

    def __init__(self, path: Path, sheet: str) -> None:
        content = path.read_bytes()
        self._encoding = "utf-8" if is_utf8(content) else "latin-1"  # which gives back every byte as it was
        text = content.decode(self._encoding)
        self._mark = "\ufeff" if text.startswith("\ufeff") else ""
        self._delimiter = max(",;\t", key=text.partition("\n")[0].count)
        try:
            self._rows = list(csv.reader(io.StringIO(text.removeprefix("\ufeff"), ""), delimiter=self._delimiter))
        except csv.Error:
            self._rows = []
        heading, *body = self._rows or [[]]
        body = [row for row in body if len(row) == len(heading) > 2]
        self.students: dict[str, list[str]] = {}
        if "ID" in heading[1:3]:
            self._read_canvas(heading, body, sheet)
        else:
            self._read_moodle(body)
        if not self.students:
            raise InputError(
                f"{path} lists no students with a most that they can get. Give the CSV file that Canvas's gradebook "
                "exports, or Moodle's grading worksheet, for an assignment that is graded in points."
            )

    def _read_canvas(self, heading: list[str], body: list[list[str]], sheet: str) -> None:
        titles = [title for title in heading if re.search(r"\(\d+\)$", title)]
        number = sheet.removeprefix("sheet")
        ours = [title for title in titles if re.search(rf"sheet\W?{number}\b.*\(\d+\)$", title, re.IGNORECASE)]
        if len(ours) != 1:
            raise InputError(
                f'Just one assignment must have "Sheet {number}" in its name, and Canvas\'s file has '
                f"{listing(titles)}. Rename it in Canvas, and export the file again."
            )
        self._column = heading.index(ours[0])
        ids = heading.index("ID")
        maxima = [row[self._column] for row in body if not row[ids] and _number(row[self._column])]
        if maxima:
            self._most = maxima[0]
            self.students = {f"canvas-{row[ids]}": row for row in body if row[ids]}

    def _read_moodle(self, body: list[list[str]]) -> None:
        """Its headings are translated. The grade comes before the maximum, the last number that all rows share."""
        students = {f"moodle-{found[1]}": row for row in body if (found := PARTICIPANT.fullmatch(row[0]))}
        for column, (grades, maxima) in enumerate(pairwise(zip(*students.values()))):
            are_grades = all(not grade or NUMBER.fullmatch(grade) for grade in grades)
            if are_grades and len(set(maxima)) == 1 and _number(maxima[0]):
                self._column = column
                self._most = maxima[0]
                self.students = students

    def is_excused(self, student: str) -> bool:
        return self.students[student][self._column].strip().upper() == "EX"

    def filled(self, shares: Mapping[str, float]) -> bytes:
        """The file, with each student's share of full marks put on the platform's own scale."""
        for student, share in shares.items():
            if student in self.students and not self.is_excused(student):
                grade = f"{share * _number(self._most):.2f}"
                self.students[student][self._column] = grade.replace(".", ",") if "," in self._most else grade
        text = io.StringIO(newline="")
        csv.writer(text, delimiter=self._delimiter).writerows(self._rows)
        return (self._mark + text.getvalue()).encode(self._encoding)


def _number(text: str) -> float:
    """0 for what is no number."""
    return float(text.replace(",", ".")) if NUMBER.fullmatch(text.strip()) else 0
