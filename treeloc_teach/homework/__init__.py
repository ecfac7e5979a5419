"""Homework: the sheets, their checkers, and what it takes to have nbgrader mark them for a whole class."""
