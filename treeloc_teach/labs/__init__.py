"""The course's labs. Each call returns a new, independent lab; leave it as the last line of a cell."""

from .covering_lab import covering, first_look
from .greedy_lab import greedy
from .ordering_lab import ordering

__all__ = ["covering", "first_look", "greedy", "ordering"]
