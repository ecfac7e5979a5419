"""Write a printable sheet of practice problems, or several versions of a paper, and the worked answers."""

import hashlib
import secrets
from argparse import ArgumentParser, Namespace
from pathlib import Path
from string import ascii_uppercase

from ..basics.errors import InputError
from ..basics.numbers import whole
from .destination import Destination

MANIFEST = ".treeloc-worksheets.json"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", nargs="?", type=Path, default=".", help="default: this one")
    parser.add_argument(
        "--seed",
        metavar="N",
        type=int,
        help="the same seed gives the same sheet; default: 1, or random with --versions",
    )
    parser.add_argument("--chapters", metavar="1,2,7", type=chapter_list, help="default: all of 1 to 10")
    parser.add_argument("--versions", metavar="N", type=int, help="write N papers with marks, which hide their seed")


def chapter_list(text: str) -> list[int]:
    return sorted({int(chapter) for chapter in text.split(",")})


def run(options: Namespace) -> None:
    from ..labs.problems import KINDS

    chapters = options.chapters or list(KINDS)
    if options.versions is None:
        pages = _worksheet(1 if options.seed is None else options.seed, chapters)
    else:
        pages = _papers(secrets.randbits(48) if options.seed is None else options.seed, chapters, options.versions)
    destination = Destination(options.folder, {name: page.encode() for name, page in pages.items()}, MANIFEST)
    destination.write_all()
    print("Open these in a browser, and print them:", *(destination.folder / name for name in pages), sep="\n")


def _worksheet(seed: int, chapters: list[int]) -> dict[str, str]:
    from .sheets import answer_sheet, problem_sheet

    return {
        f"worksheet-{seed}.html": problem_sheet(seed, chapters),
        f"answers-{seed}.html": answer_sheet(seed, chapters),
    }


def _papers(seed: int, chapters: list[int], count: int) -> dict[str, str]:
    from ..labs.drills import seed_after
    from .sheets import paper, paper_answers

    if not 1 <= count <= len(ascii_uppercase):
        raise InputError(f"There cannot be {count} versions. Give a number from 1 to {len(ascii_uppercase)}.")
    flags = f"--chapters {','.join(map(str, chapters))} --seed {whole(seed, 'The seed')}"
    command = f"treeloc-teach worksheet --versions {count} {flags}"
    # A browser prints a file's name, so that cannot be the seed. Nor may a new paper replace an old one's answers.
    name = f"paper-{_hashed(flags)[:6]}"
    pages = {}
    for version in ascii_uppercase[:count]:
        seeds = {}
        for chapter in chapters:
            start = int(_hashed(f"{seed} {version} {chapter}")[:10], 16)
            seeds[chapter] = seed_after(chapter, start)  # so that guessing does not work
        pages[f"{name}-{version}.html"] = paper(version, seeds)
        pages[f"{name}-{version}-answers.html"] = paper_answers(version, seeds, command)
    return pages


def _hashed(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
