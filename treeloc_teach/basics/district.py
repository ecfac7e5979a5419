"""Growing the roads of an invented rural district, outwards from its market town."""

import cmath
import math
import random
from itertools import product

import networkx as nx

SIZE = 100
SEED = 3
# Km.
WIDTH = 46
HEIGHT = 20
TOWN = "Marketon"
STEMS = ["Alder", "Birch", "Crow", "Elder", "Fox", "Hazel", "Lark", "Mill", "Oak", "Rush", "Stone", "Thorn", "Wren"]
ENDINGS = ["by", "combe", "den", "ford", "ley", "mere", "wick"]


def district() -> nx.Graph:
    """An invented tree of 100 places and the roads between them, with lengths and `pos` in km.

    Nodes have a `demand`, in households, and a setup `cost`. Those named J1, J2, ... are junctions where nobody lives.
    """
    draw = random.Random(SEED)  # only random() is used: Python promises to keep its sequence
    at, roads = _roads(draw)
    villages = iter(sorted(map("".join, product(STEMS, ENDINGS)), key=lambda _: draw.random()))
    junctions = (f"J{k}" for k in range(1, SIZE))
    G = nx.Graph()
    for i, place in enumerate(at):
        is_dead_end = sum(i in road for road in roads) == 1
        if i == 0:
            label = TOWN
            households = 420
        elif is_dead_end or draw.random() < 0.45:
            label = next(villages)
            households = round(6 / (0.03 + draw.random()) * (1 if is_dead_end else 1.6))
        else:
            label = next(junctions)
            households = 0
        cost = 50 * round(12 + 6 * draw.random() + households / 30)  # land is dearer where more people live
        G.add_node(label, pos=(place.real, place.imag), demand=households, cost=cost)
    labels = list(G)
    G.add_weighted_edges_from((labels[i], labels[j], round(abs(at[i] - at[j]), 1)) for i, j in roads)
    return G


def _roads(draw: random.Random) -> tuple[list[complex], list[tuple[int, int]]]:
    """Each road winds on until it meets the border or another road. Then a side road starts."""
    at = [complex(20, 9)]
    roads = list[tuple[int, int]]()
    heading = [0.0]
    i = 0
    turn = 0.0
    left = SIZE
    while len(at) < SIZE:
        angle = heading[i] + turn + 1.1 * (draw.random() - 0.5)
        length = 1.2 + 1.8 * draw.random()
        end = at[i] + cmath.rect(length, angle)
        end = complex(round(end.real, 1), round(end.imag, 1))
        if left and _has_room(at, roads, i, end):
            roads.append((i, len(at)))
            at.append(end)
            heading.append(angle - 0.4 * (angle - heading[i] - turn))
            i = len(at) - 1
            turn = 0
            left = left - 1
        elif not left or draw.random() < 0.3:
            is_main_road = len(at) < 40
            i = int(draw.random() * (4 if is_main_road else len(at))) % len(at)
            turn = 2 * math.pi * draw.random()
            left = SIZE if is_main_road else 1 + int(4 * draw.random())
    return at, roads


def _has_room(at: list[complex], roads: list[tuple[int, int]], start: int, end: complex) -> bool:
    def parts(a: complex, b: complex, c: complex, d: complex) -> bool:
        return ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < 0

    return (
        0 <= end.real <= WIDTH
        and 0 <= end.imag <= HEIGHT
        and all(abs(end - place) > max(1.7, abs(end - at[start])) for k, place in enumerate(at) if k != start)
        and not any(
            parts(at[start], end, at[i], at[j]) and parts(at[i], at[j], at[start], end)
            for i, j in roads
            if start not in (i, j)
        )
    )
