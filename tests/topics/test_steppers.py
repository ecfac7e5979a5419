"""The three steppers that run the plain methods on the map."""

import random

import pytest

import treeloc_teach as tl
from tests.drawing.checks import assert_readable
from tests.widgets.driver import Driver
from treeloc_teach import labs
from treeloc_teach.drawing.scene import Target


def each_step(lab):
    for step in lab.controls["Step"]["stops"]:
        yield lab.slide("Step", step)


@pytest.mark.parametrize("make", [labs.jars, labs.driving, labs.cuts])
def test_every_step_is_readable_says_one_sentence_and_can_be_taken_back(make):
    lab = Driver(make())
    for preset in lab.lab.presets:
        frames = []
        for _ in each_step(lab.preset(preset)):
            assert_readable(lab.scene)
            assert ". " not in lab.caption and lab.caption.endswith(".")
            frames.append((lab.svg, lab.caption))
        for frame in reversed(frames[:-1]):
            assert (lab.press("Back").svg, lab.caption) == frame


@pytest.mark.parametrize("root", tl.examples.valley())
def test_the_jars_come_to_13_from_every_root_with_every_village_named(root):
    lab = Driver(labs.jars()).choose("Root", root).press("Last")
    assert lab.frame["result"] == "Plan and prices: 13" and lab.solution.verify().optimal
    assert all(f'data-field="cost-node-{k}"' in lab.frame["panels"][0] for k in range(9))


def test_the_jars_give_the_prices_of_chapter_1_and_drop_a_jar_for_depots():
    assert {v: y for v, y in labs.jars().solution.shares.items() if y} == {"Ash": 4, "Cob": 3, "Gap": 3, "Hay": 3}
    assert any("we drop Dun" in lab.caption for lab in each_step(Driver(labs.jars(transport=True))))


@pytest.mark.parametrize(
    ("make", "fields"),
    [
        (labs.jars, ["radius-node", "cost-node", "length-arc"]),
        (lambda: labs.jars(transport=True), ["demand-node", "cost-node", "length-arc"]),
        (labs.driving, ["length-arc"]),
        (lambda: labs.driving(anywhere=False), ["length-arc"]),
        (labs.cuts, ["demand-node", "length-arc"]),
    ],
)
def test_the_trace_follows_the_readers_numbers(make, fields):
    draw, lab = random.Random(0), Driver(make()).press("Last")
    for _ in range(12):
        lab.send(field=f"{draw.choice(fields)}-{draw.randrange(3)}", value=draw.choice(["0", "1", "5/2", "6", "11"]))
        assert lab.value == lab.run_code().value and lab.solution.verify()
        assert all(each.caption for each in each_step(lab))
    assert make is labs.cuts or lab.solution.verify().optimal


def test_the_pass_is_the_lessons_table():
    captions = [lab.caption for lab in each_step(Driver(labs.driving()))]
    assert "build 2 km along" in captions[2] and "Fen is given near 2" in captions[2]
    assert "near 2 is within fuel 2" in captions[5] and "Ivy, Elm and Cob" in captions[-1]


def test_an_entry_lights_what_it_came_from():
    lab = Driver(labs.cuts()).slide("Facilities p", 3).press("Last")
    entries = {mark.key: mark for mark in lab.scene.marks if isinstance(mark, Target)}

    def value(key):
        return int(entries[key].description.rpartition(": ")[2])

    made = [key for key, mark in entries.items() if mark.also]
    assert len(made) == 7 * 3 * 4
    assert all(value(key) == sum(value(source[1:]) for source in entries[key].also) for key in made)
    lab = Driver(labs.cuts()).press("Last").click("entry-seen-2-1-1")
    assert "keeping the arc gives 12" in lab.caption and lab.caption.endswith("6.")
