"""Drills on a matrix: the two phases of chapter 2, the two sorts of chapter 3, and the lexical sort of chapter 9."""

from collections.abc import Sequence

from ... import plain
from ...basics.matrix import checked_matrix, first_forbidden, ones, permuted
from ...basics.wording import listing
from ...drawing.glyphs import CLOSED, OPEN, WITNESS, Look
from ...drawing.hung import HungView
from ...drawing.lettering import index_set, numbered, sub
from ...drawing.matrix_view import Margin, MatrixView, keys, numbers
from ...drawing.scene import Mark, glow
from ...topics.matrices.api import is_totally_balanced
from ...widgets.practice import BOARD, Problem
from .asking import Ask, Drill, End, Script, largest_of, number, on_map


def _position(move: str) -> int:
    """Of "column 3", counting from 0."""
    return int(move.split()[-1]) - 1


def both_phases(problem: Problem) -> Drill:
    A = [list(row) for row in problem.data.matrix]
    cost = list(problem.data.cost)
    penalty = list(problem.data.penalty)
    prices = plain.raise_prices(A, cost, penalty)
    saturating, full = plain.full_jars(A, cost, prices)

    def paid(opened: Sequence[int]) -> tuple[int, int]:
        missed = [i for i, row in enumerate(A) if not any(row[j] for j in opened)]
        return sum(cost[j] for j in opened), sum(penalty[i] for i in missed)

    def script() -> Script:
        y: list[int] = []
        named: list[int] = []  # the rows of I that the student has found
        opened: list[int] = []
        waiting: list[int] = []

        def room(j: int) -> int:
            return int(cost[j] - sum(price for price, row in zip(y, A) if row[j]))

        def look(j: int) -> Look | None:
            if j in opened:
                return OPEN
            return CLOSED.meaning("in J") if j in waiting else None

        def board() -> list[Mark]:
            top = [Margin("cost", list(map(str, cost)), "note")]
            side = [Margin("penalty", list(map(str, penalty)), "note"), Margin("y", list(map(str, y)), "good")]
            grid = MatrixView(
                checked_matrix(A),
                BOARD._replace(width=600),
                numbers(len(A)),
                numbers(len(cost)),
                top,
                side,
                44,
                ("row", "column"),
            )
            marks = [
                *grid.cells(opened),
                *grid.edges(lambda i: WITNESS.meaning("a row of I") if i in named else None, look),
            ]
            if len(y) < len(A):
                return [*marks, glow(grid.row(len(y)), means="this step")]
            return marks + grid.links([] if named == saturating else keys("row", len(A)), keys("column", len(cost)))

        for i, row in enumerate(A):
            rooms = listing(f"{room(j)} in jar {j + 1}" for j in ones(row))
            rule = "Raise it until it reaches its penalty, or one of its jars is full."
            yield number(
                board,
                f"What is {sub('y', i)}?",
                rule,
                prices[i],
                f"Its penalty is {penalty[i]}, and the room left is {rooms}",
            )
            y.append(prices[i])
        waiting += full
        while named != saturating:
            move = yield Ask(
                board,
                "Name a row of I.",
                "A row of I poured the last drop into some full jar.",
                [f"row {i + 1}" for i in saturating if i not in named],
                lambda move: "It filled no jar to the brim." if y[_position(move)] else "It poured nothing at all.",
                "It poured the last drop into a full jar.",
                {f"row {i + 1}": ("row", i) for i in range(len(A)) if i not in named},
            )
            named[:] = sorted([*named, _position(move)])
        while waiting:
            yield Ask(
                board,
                "Which column opens?",
                "Open the last column in J.",
                [f"column {waiting[-1] + 1}"],
                lambda move: "Phase 2 works from the right." if _position(move) in waiting else "That one is not in J.",
                "It is the last one in J.",
                {f"column {j + 1}": ("column", j) for j in range(len(cost)) if j not in opened},
            )
            opened.append(waiting.pop())
            own = [i for i in saturating if A[i][opened[-1]]]
            while waiting:
                rivals = [f"column {j + 1}" for j in waiting if any(A[i][j] for i in own)]
                move = yield Ask(
                    board,
                    f"Which column is dropped for column {opened[-1] + 1}?",
                    "Drop every column of J that shares a row of I with it.",
                    rivals or ["none"],
                    lambda _, own=own: (
                        f"Of the rows of I, the open column has {numbered('row', own)}. Look along there."
                    ),  # type: ignore[misc]
                    "It shares a row of I with the open one." if rivals else "No other column of J has that money.",
                    {**{f"column {j + 1}": ("column", j) for j in waiting}, "none": None},
                )
                if move == "none":
                    break
                waiting.remove(_position(move))
        setup, fines = paid(opened)
        rule = "Add the costs of the open columns, and the penalties of the rows that they miss."
        yield number(
            board,
            "What does the plan cost?",
            rule,
            setup + fines,
            f"The columns cost {setup}, and the missed rows pay {fines}",
        )
        return End(board, f"J* = {index_set(opened)}. The prices add up to {sum(y)} too, so no plan is cheaper.")

    mirrored = [row[::-1] for row in A]
    last = len(cost) - 1
    from_the_left = [last - j for j in plain.open_columns(mirrored, saturating, sorted(last - j for j in full))]
    return Drill(problem.title, problem.task, script, problem.code, sum(paid(from_the_left)) == sum(prices))


def two_sorts(problem: Problem) -> Drill:
    tree, reach = problem.data
    view = HungView(tree, "A", BOARD._replace(width=400), margin=4)
    depth = view.depth

    def script() -> Script:
        rows = list(tree.nodes)
        columns = list(tree.nodes)
        placed: list[str] = []  # the rows from the top, and later the columns from the right

        def upwards(site: str) -> list[int]:
            return [int(tree.distance(v, site) <= reach[site]) for v in reversed(rows)]

        def board() -> list[Mark]:
            A = checked_matrix([[int(tree.distance(v, site) <= reach[site]) for site in columns] for v in rows])
            top = [Margin("reach", [str(reach[site]) for site in columns], "note")]
            lines = [tree.index[v] for v in rows], [tree.index[v] for v in columns]
            grid = MatrixView(A, BOARD._replace(x=410, width=400), rows, columns, top, largest=38, identities=lines)
            marks = [
                *view.scale(),
                view.arcs(),
                *view.nodes(),
                *view.labels(),
                *view.targets(),
                *grid.cells(),
                *grid.edges(),
            ]
            if is_sorting_rows:
                done = [glow(grid.row(rows.index(v)), means="placed") for v in placed]
                return marks + done + grid.links([view.key(v) for v in rows], [])
            done = [glow(grid.column(columns.index(v)), means="placed") for v in placed]
            return marks + done + grid.links([], [view.key(v) for v in columns])

        is_sorting_rows = True
        while len(placed) < len(rows) - 1:
            waiting = {v: depth[v] for v in rows if v not in placed}
            v = yield Ask(
                board,
                "Which row comes next?",
                "The first sort puts the deepest client first.",
                largest_of(waiting),
                lambda v: f"{v} is at depth {depth[v]}, and another is deeper.",
                "It is the deepest that is left.",
                on_map(view, waiting),
            )
            rows.remove(v)
            rows.insert(len(placed), v)
            placed.append(v)
        is_sorting_rows = False
        placed.clear()
        while len(placed) < len(columns) - 1:
            left = [site for site in columns if site not in placed]
            largest = max(left, key=upwards)

            def why_not(site: str, largest: str = largest) -> str:
                row = next(v for v, a, b in zip(reversed(rows), upwards(site), upwards(largest)) if a != b)
                return (
                    f"Read upwards, {site} first differs from another waiting column in row {row}, and has the 0 there."
                )

            site = yield Ask(
                board,
                "Which waiting column is lexically largest?",
                "Read the columns from the bottom up. At the first difference, the one with the 1 is larger.",
                [each for each in left if upwards(each) == upwards(largest)],
                why_not,
                "It goes to the right of those that wait.",
                on_map(view, left),
            )
            columns.remove(site)
            columns.insert(len(columns) - len(placed), site)
            placed.append(site)
        placed.clear()
        return End(board, "The columns are nested, and in lexical order. By Lemma 6.1 no forbidden pattern is left.")

    by_name = [[int(tree.distance(v, site) <= reach[site]) for site in tree.nodes] for v in tree.nodes]
    rows, _ = plain.two_sorts(by_name, [depth[v] for v in tree.nodes])
    by_size = sorted(range(len(rows)), key=lambda j: sum(row[j] for row in by_name))
    task = "Rows are nodes, and columns are their neighborhoods. Put the matrix in standard greedy form by two sorts."
    is_guessable = first_forbidden(permuted(checked_matrix(by_name), rows, by_size)) is None
    return Drill(problem.title, task, script, problem.code, is_guessable, (405,))


def lexical_sort(problem: Problem) -> Drill:
    A = problem.data
    size = len(A)

    def script() -> Script:
        placed: list[int] = []
        blocks = [list(range(size))]
        is_judged = False

        def lines() -> tuple[list[int], list[int]]:
            return [*(i for i in range(size) if i not in placed), *placed], [j for block in blocks for j in block]

        def counts(i: int) -> list[int]:
            return [sum(A[i][j] for j in block) for block in reversed(blocks)]

        def board() -> list[Mark]:
            rows, columns = lines()
            ordered = permuted(A, rows, columns)
            row_names = [str(i + 1) for i in rows]
            column_names = [str(j + 1) for j in columns]
            box = BOARD._replace(width=580)
            grid = MatrixView(ordered, box, row_names, column_names, largest=40, identities=(rows, columns))
            marks = [*grid.cells(), *grid.edges(), *grid.links([("row", i) for i in rows], [])]
            if is_judged and not is_totally_balanced(ordered):
                marks += grid.cycle(*is_totally_balanced(ordered).witness)
            if len(placed) == size:
                return marks
            done = [glow(grid.row(k), means="placed") for k in range(size - len(placed), size)]
            return [*marks, *done, grid.block_edges(list(map(len, blocks)))]

        while waiting := [i for i in range(size) if i not in placed]:
            most = max(map(counts, waiting))
            i = waiting[0]
            if len(waiting) > 1:
                move = yield Ask(
                    board,
                    "Which row is placed next?",
                    "Take a waiting row with most 1s in the last block. Settle ties by the block before it.",
                    [f"row {h + 1}" for h in waiting if counts(h) == most],
                    lambda move: (
                        f"From the last block back, it has {listing(counts(_position(move)))}. Another does better."
                    ),
                    "It goes above those that are placed, and splits each block into its 0s and its 1s.",
                    {f"row {h + 1}": ("row", h) for h in waiting},
                )
                i = _position(move)
            placed.insert(0, i)
            halves = ([j for j in block if A[i][j] == entry] for block in blocks for entry in (0, 1))
            blocks[:] = [half for half in halves if half]
        rows, columns = lines()
        starts = [f"row {rows[h] + 1}" for h in range(size) if _starts_pattern(permuted(A, rows, columns)[h:])]
        yield Ask(
            board,
            "Which row is the upper one of a forbidden pattern?",
            "Look for two 1s in a row, and lower down a 1 under the first and a 0 under the second.",
            starts or ["none"],
            lambda move: (
                f"Look again at {starts[0]}." if move == "none" else "It obeys the corner rule with each lower row."
            ),
            "The corner rule is broken there." if starts else "The corner rule holds everywhere.",
            {**{f"row {i + 1}": ("row", i) for i in rows}, "none": None},
        )
        is_judged = True
        if starts:
            return End(board, "A lexical matrix with a forbidden pattern has a cycle of 1s, so no order can help.")
        return End(board, "The matrix is in standard greedy form, and so it is totally balanced.")

    by_count = sorted(range(size), key=lambda i: sum(A[i]))
    task = "Is this matrix totally balanced? Sort it lexically, from the bottom row up, and then test the corner rule."
    is_guessable = [sum(A[i]) for i in plain.lexical_order(A)[0]] == [sum(A[i]) for i in by_count]
    return Drill(problem.title, task, script, problem.code, is_guessable)


def _starts_pattern(rows: Sequence[Sequence[int]]) -> bool:
    """Whether the first of these rows is the upper one of a forbidden pattern."""
    return any(first_forbidden(checked_matrix([rows[0], lower])) for lower in rows[1:])
