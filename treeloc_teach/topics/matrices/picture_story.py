"""One sentence for each step of the greedy algorithm, giving its reason."""

from collections.abc import Sequence

from ...basics.matrix import ones
from ...basics.numbers import brief, total
from ...drawing.lettering import numbered, sub
from .problem import DualStep, GreedySolution, PrimalStep


def narrate(solution: GreedySolution, step: int) -> str:
    if step == 0:
        return (
            "Each jar is as tall as its column's cost. Row by row, y will rise and pour into every column "
            "where that row has a 1, until a jar is full or y reaches the row's penalty."
        )
    if step > len(solution.steps):
        return _ending(solution)
    latest = solution.steps[step - 1]
    earlier = [s for s in solution.steps[: step - 1] if isinstance(s, DualStep)]
    return _dual(solution, latest, earlier) if isinstance(latest, DualStep) else _primal(solution, latest, earlier)


def _dual(solution: GreedySolution, step: DualStep, earlier: Sequence[DualStep]) -> str:
    problem = solution.problem
    i = step.row
    start = f"{sub('y', i)} = {brief(step.y, 10)}"
    if step.saturated:
        return f"{start} fills {numbered('column', step.saturated)}. Full columns join J, and row {i + 1} joins I."
    if step.y == problem.penalty[i]:
        return f"{start}: it stops at the penalty of row {i + 1}, and fills no column."
    full = {j for s in earlier for j in s.saturated}
    blocking = [j for j in ones(problem.matrix[i]) if j in full or problem.cost[j] == 0]
    return f"{start}: row {i + 1} has a 1 in {numbered('column', blocking)}, already full, so it cannot rise at all."


def _primal(solution: GreedySolution, step: PrimalStep, earlier: Sequence[DualStep]) -> str:
    A = solution.problem.matrix
    k = step.column
    start = f"Column {k + 1} is the last one in J, so it opens and moves to J*."
    if not step.dropped:
        return f"{start} No other column of J shares a row of I with it."
    shared = [s.row for s in earlier if s.saturated and A[s.row][k] and any(A[s.row][j] for j in step.dropped)]
    return f"{start} Drop {numbered('column', step.dropped)} from J, or {numbered('row', shared)} of I would pay twice."


def _ending(solution: GreedySolution) -> str:
    bound = total(solution.y)
    value = brief(solution.value, 10)
    opens = f"opens {numbered('column', ones(solution.x))}" if any(solution.x) else "opens nothing"
    pays = f" and pays the penalty of {numbered('row', ones(solution.z))}" if any(solution.z) else ""
    if bound == solution.value:
        return f"The plan {opens}{pays}. It costs {value}, and so does the lower bound: it is optimal."
    return f"The plan {opens}{pays}. It costs {value}, but the lower bound is only {brief(bound, 10)}."
