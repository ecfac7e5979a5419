"""The plain algorithms: the fast solvers agree with them, their proofs are sound, and the lessons show this code."""

import ast
import re
import shutil
import subprocess
import sys
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeloc_teach as tl
from tests.lessons.reading import NOTEBOOKS, code, prose
from tests.support import costs, matrices, penalties, per_node, radii, trees
from treeloc_teach import plain

FOLDER = Path(plain.__file__).parent
lengths = st.sampled_from([1, 1, 2, 3, 4, Fraction(1, 2), Fraction(7, 3)])
some_trees = trees(2, 9, lengths)
counts = st.integers(1, 3)


def hung(data, G):
    return plain.distances(G), data.draw(st.sampled_from(list(G)))


@given(st.data(), some_trees)
def test_covering(data, G):
    d, root = hung(data, G)
    radius, cost = per_node(data.draw, G, radii), per_node(data.draw, G, costs)
    plan, prices = plain.cover(d, root, radius, cost)
    assert sum(cost[v] for v in plan) == sum(prices.values()) == tl.cover(G, radius=radius, cost=cost).value
    assert all(any(d[v][site] <= radius[v] for site in plan) for v in G)
    assert plain.overcharged(plain.covering_matrix(d, radius), [cost[v] for v in d], [prices[v] for v in d]) == []


@given(st.data(), some_trees)
def test_the_two_sorts_and_the_greedy_algorithm(data, G):
    d, root = hung(data, G)
    unsorted = [list(row) for row in zip(*plain.covering_matrix(d, per_node(data.draw, G, radii)))]
    rows, columns = plain.two_sorts(unsorted, [d[root][v] for v in d])
    A = [[unsorted[i][j] for j in columns] for i in rows]
    cost, penalty = [data.draw(costs) for _ in G], [data.draw(penalties) for _ in G]
    opened, y = plain.greedy(A, cost, penalty)
    fast = tl.greedy_cover(A, cost, penalty, reorder=False)
    assert tl.is_standard_greedy(A) and tuple(y) == fast.y and [int(j in opened) for j in range(len(G))] == list(fast.x)
    one_end, other_end = plain.longest_path(d.get, root)
    assert d[one_end][other_end] == 2 * tl.p_center(G, 1, sites=tl.ANYWHERE).value


@given(st.data(), some_trees)
def test_facility_location_and_its_bill(data, G):
    d, root = hung(data, G)
    demand, cost = per_node(data.draw, G, st.integers(0, 3)), per_node(data.draw, G, costs)
    plan, shares = plain.facility_location(d, root, demand, cost)
    travel = sum(demand[v] * min(d[v][site] for site in plan) for v in G if demand[v])
    assert sum(cost[v] for v in plan) + travel == sum(shares.values()) == tl.ufl(G, cost=cost, demand=demand).value
    alone = {pair: tl.ufl(G, cost=cost, demand=demand, clients=pair).value for pair in combinations(list(G)[:4], 2)}
    assert plain.objectors(alone, shares) == []


@given(st.data(), some_trees)
def test_multiple_covering(data, G):
    d, root = hung(data, G)
    radius, limit = per_node(data.draw, G, radii), per_node(data.draw, G, counts)
    need = {v: data.draw(st.integers(0, sum(limit[u] for u in G if d[v][u] <= radius[v]))) for v in G}
    clients, sites = plain.sort_by_tops(d[root], radius)
    A = [[int(d[v][site] <= radius[v]) for site in sites] for v in clients]
    built = plain.put_off(A, [need[v] for v in clients], [limit[v] for v in sites])
    assert sum(built) == tl.multi_cover(G, radius=radius, times=need, limit=limit).value


@given(st.data(), some_trees)
def test_huts_and_cliques(data, G):
    d, root = hung(data, G)
    nodes = st.sampled_from(list(G))
    subtrees = {k: nx.shortest_path(G, data.draw(nodes), data.draw(nodes)) for k in range(6)}
    graph = plain.intersection_graph(subtrees)
    order = list(tl.is_chordal(graph).witness)
    huts, witnesses = plain.fewest_huts(d[root], subtrees)
    cliques, independent = plain.eliminate(graph, order)
    assert len(huts) == len(witnesses) == len(cliques) == len(independent) == len(tl.clique_cover(graph).cliques)
    assert not graph.subgraph(witnesses).edges and not graph.subgraph(independent).edges
    assert nx.utils.graphs_equal(plain.intersection_graph(plain.as_subtrees(graph, order)[1]), graph)


@given(st.data(), some_trees, counts, st.integers(0, 6))
def test_centers(data, G, p, r):
    d, root = hung(data, G)
    arcs = plain.arcs_upwards(G, root)
    assert plain.fewest_stations(arcs, r) == tl.cover(G, radius=r, sites=tl.ANYWHERE).value
    stations, witnesses = plain.drive(arcs, r, anywhere=False)
    assert len(stations) == tl.cover(G, radius=r).value and all(min(d[v][x] for x, _ in stations) <= r for v in G)
    assert all(sum(d[v][site] <= r for v in witnesses) <= 1 for site in G)

    radius, stations, witnesses = plain.center(arcs, d, p)
    assert radius == tl.p_center(G, p, sites=tl.ANYWHERE).value and len(stations) <= p
    assert radius == 0 or (len(witnesses) > p and all(d[u][v] >= 2 * radius for u, v in combinations(witnesses, 2)))

    cost = per_node(data.draw, G, costs)
    budget = min(cost.values()) + r
    radius, plan, prices = plain.budget_center(d, root, cost, budget)
    assert radius == tl.budget_center(G, budget, cost=cost).value == max(min(d[v][x] for x in plan) for v in G)
    assert radius == 0 or sum(prices.values()) > budget


@given(st.data(), some_trees, counts)
def test_round_trips(data, G, p):
    d, root = hung(data, G)
    nodes = st.sampled_from(list(G))
    jobs = data.draw(st.lists(st.tuples(nodes, nodes), min_size=1, max_size=6, unique=True))
    limit, depots, witnesses = plain.round_trip_center(d, root, jobs, p)
    assert limit == tl.round_trip_center(G, jobs, p, sites=tl.ANYWHERE).value and len(depots) <= p
    assert limit == 0 or len(witnesses) > p
    assert all(plain.gamma(d, *two) >= 4 * limit for two in combinations(witnesses, 2))
    limit = tl.round_trip_center(G, jobs, p).value
    assert len(plain.depots_at_nodes(d, root, jobs, limit)[0]) <= p
    assert limit == 0 or len(plain.depots_at_nodes(d, root, jobs, limit - Fraction(1, 100))[0]) > p


def test_the_reduction_both_ways():
    graph = nx.cycle_graph("abcde")
    for k, has_cover in [(2, False), (3, True)]:
        cost, jobs, budget = plain.to_star(list(graph), list(graph.edges), k)
        plan = tl.round_trip_center(nx.star_graph(sorted(cost)), jobs, budget, cost=cost, method="milp")
        chosen = set(plain.to_cover(list(graph), plan.facilities))
        assert (plan.value == 0) == all(chosen & set(arc) for arc in graph.edges) == has_cover


@given(matrices(6))
def test_sorting(A):
    rows, columns = plain.lexical_order(A)
    in_order = [[A[i][j] for j in columns] for i in rows]
    assert plain.is_balanced(A) == bool(tl.is_totally_balanced(A)) == bool(tl.is_standard_greedy(in_order))


@given(st.data(), some_trees, counts)
def test_medians_and_coverage(data, G, p):
    d, root = hung(data, G)
    children, sites, demand = plain.children_of(G, root), list(G), per_node(data.draw, G, st.integers(0, 4))
    travel = {v: [demand[v] * d[v][site] for site in sites] for v in G}
    lost = {v: [demand[v] * (d[v][site] > 2) for site in sites] for v in G}
    for own, best in [
        (travel, tl.p_median(G, p, demand=demand).value),
        (lost, sum(demand.values()) - tl.max_coverage(G, p, radius=2, demand=demand).value),
    ]:
        least, plan = plain.median(children, own, p)
        assert least == best == min(plain.fill_tables(children, own, p)[root][-1])
        assert len(plan) <= p and sum(min(own[v][j] for j in plan) for v in G) == best


def test_a_copy_of_the_folder_works_by_itself(tmp_path):
    shutil.copytree(FOLDER, tmp_path / "mine")
    script = "import sys; sys.modules['treeloc_teach'] = None\n"
    script += "import mine; print(mine.distances(mine.valley())['Ash']['Ivy'])"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True).strip() == "15"
    for path in FOLDER.glob("*.py"):
        named = re.findall(r"(?m)^\s*(?:import|from) (\w+|\.\.)", path.read_text(encoding="utf-8"))
        assert set(named) <= {*sys.stdlib_module_names, "networkx"}


class Bare(ast.NodeTransformer):
    """A lesson shows a function without its docstring and its annotations."""

    def visit_FunctionDef(self, node):
        node.returns = None
        node.body = node.body[ast.get_docstring(node) is not None :]
        return self.generic_visit(node)

    def visit_arg(self, node):
        return ast.arg(node.arg)

    def visit_AnnAssign(self, node):
        return ast.Assign([node.target], node.value, lineno=0)


def functions(sources):
    defined = (node for source in sources for node in ast.parse(source).body if isinstance(node, ast.FunctionDef))
    return [(node.name, ast.unparse(node)) for node in map(Bare().visit, defined) if node.body]


PLAIN = dict(functions(path.read_text(encoding="utf-8") for path in FOLDER.glob("*.py")))
MODELS = dict(functions([(FOLDER.parent / "exercises" / "models.py").read_text(encoding="utf-8")]))


def test_the_other_folded_solutions_are_the_checkers_models():
    folded = functions(source for path in NOTEBOOKS for source in re.findall(r"```python\n(.*?)```", prose(path), re.S))
    sources = {source.replace("def best_radius(lengths", "def cycle_radius(lengths") for _, source in folded}
    assert [name for name, source in MODELS.items() if source not in sources] == []


@pytest.mark.parametrize("path", NOTEBOOKS[1:11], ids=lambda path: path.stem)
def test_a_chapter_shows_these_very_functions_and_links_to_them(path):
    shown = functions([*re.findall(r"```python\n(.*?)```", prose(path), re.S), *code(path)])
    ours = [(name, source) for name, source in shown if name in PLAIN]
    assert ours and ours == [(name, PLAIN[name]) for name, _ in ours]
    assert any((FOLDER / name).is_file() for name in re.findall(r"\]\(plain/(\w+\.py)\)", prose(path)))
