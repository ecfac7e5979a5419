import re
from html import escape

import pytest

from treeloc_teach.course import main
from treeloc_teach.labs.problems import problem_for


def written(folder, *flags):
    assert main(["worksheet", str(folder), *flags]) == 0
    return {path.name: path.read_text("utf-8") for path in sorted(folder.glob("*.html"))}


def sections(page):
    return re.findall(r"<section>.*?</section>", page, re.S)


def test_chosen_chapters_are_those_of_the_whole_worksheet(tmp_path):
    whole = written(tmp_path / "whole")
    chosen = written(tmp_path / "chosen", "--chapters", "7,2")
    for name in ("worksheet-1.html", "answers-1.html"):
        assert sections(chosen[name]) == [sections(whole[name])[1], sections(whole[name])[6]]


def test_versions_differ_and_hide_their_seeds_and_their_answers_can_make_them_again(tmp_path):
    pages = written(tmp_path / "first", "--versions", "2", "--chapters", "1,8", "--seed", "987654321")
    answers, paper, _, other = pages.values()
    assert "Version A" in paper and "10 marks in all" in paper and paper.count("(5 marks)") == 2
    assert not set(sections(paper)) & set(sections(other))
    seeds = re.findall(r"seed[ =](\d+)", answers)
    assert len(seeds) == 3 and not any(seed in paper + "".join(pages) for seed in seeds)
    assert escape(problem_for(8, int(seeds[2])).task) in paper
    assert written(tmp_path / "again", *re.search(r"worksheet (--.*?)</code>", answers)[1].split()) == pages


def test_a_new_paper_has_a_new_seed_and_leaves_the_old_answers(tmp_path):
    first = written(tmp_path, "--versions", "1", "--chapters", "2")
    both = written(tmp_path, "--versions", "1", "--chapters", "2")
    assert len(both) == 4 and first.items() < both.items()


@pytest.mark.parametrize(
    ("flags", "advice"),
    [("--chapters 11", "from 1 to 10"), ("--versions 0", "from 1 to 26"), ("--versions 2 --seed -1", "The seed")],
)
def test_bad_flags_write_nothing(tmp_path, capsys, flags, advice):
    assert main(["worksheet", str(tmp_path), *flags.split()]) == 1
    assert advice in capsys.readouterr().err and not list(tmp_path.iterdir())
