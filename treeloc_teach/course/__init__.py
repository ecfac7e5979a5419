"""The `treeloc-teach` command.

A subcommand is a module with `add_arguments(parser)` and `run(options)`; its docstring is its help.
"""

import argparse
import sys
from collections.abc import Sequence
from typing import NoReturn

from ..basics.errors import InputError
from . import export, homework, mark, present, start, worksheet

SUBCOMMANDS = {
    "start": start,
    "present": present,
    "export": export,
    "worksheet": worksheet,
    "homework": homework,
    "mark": mark,
}


class OneLineParser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"treeloc-teach: {message}. See '{self.prog} --help'.\n")


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = OneLineParser(prog="treeloc-teach", description="A notebook course on locating facilities on a tree.")
    subparsers = parser.add_subparsers(dest="command", required=True)
    for name, module in SUBCOMMANDS.items():
        subparser = subparsers.add_parser(name, help=module.__doc__, description=module.__doc__, allow_abbrev=False)
        module.add_arguments(subparser)
    options, unknown = parser.parse_known_args(arguments)
    if not (unknown and unknown[0].startswith("-") and "jupyter_flags" in options):
        return parser.parse_args(arguments)
    # Everything from the first unknown flag on is Jupyter's, or the 9000 of "--port 9000" would name a folder.
    first = arguments.index(unknown[0])
    options = parser.parse_args(arguments[:first])
    options.jupyter_flags = arguments[first:]
    return options


def main(arguments: Sequence[str] | None = None) -> int:
    options = parse(sys.argv[1:] if arguments is None else arguments)
    try:
        SUBCOMMANDS[options.command].run(options)
    except (InputError, OSError) as error:
        print(f"treeloc-teach: {describe(error)}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("treeloc-teach: Interrupted. It is safe to run the same command again.", file=sys.stderr)
        return 130
    return 0


def describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"Cannot use {error.filename}: {error.strerror}."
    return str(error)
