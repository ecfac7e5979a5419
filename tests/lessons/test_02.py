import math

import treeloc_teach as tl
from tests.lessons.facts import (
    cheapest_columns,
)


def test_the_numbers_in_the_prose(says):
    says("Seven clients want service,", *(penalty := tl.examples.example_6_1()[2])[:1])
    A, c, _ = tl.examples.example_6_1()
    solution = tl.greedy_cover(A, c, penalty)
    y, best = solution.y, cheapest_columns(A, c, penalty)

    def room(column, after):
        return c[column - 1] - sum(row[column - 1] * price for row, price in zip(A[:after], y))

    says("- **Row 1** pours", c[4], y[0], room(5, 1), c[1], c[5], y[1], room(2, 2), room(6, 2), y[2])
    says("Rows 4 and 5 each", room(5, 6), y[6], sum(y))
    says(
        "- The columns that",
        *(j for j in range(1, 7) if not room(j, 7)),
        *(step.row + 1 for step in solution.steps[:7] if step.saturated),
    )
    says("We now want a plan", sum(y))
    says("| To pay for | Cost", c[2], y[1], y[2], c[4], y[0], y[6], penalty[5], y[5])
    says("Every price is spent", c[2], c[4], penalty[5], best)
    dearer = tl.greedy_cover(A, c, [*penalty[:5], 4, 2])
    assert (dearer.steps[5].saturated, dearer.x, dearer.z.index(1)) == ((3, 5), (0, 0, 0, 0, 0, 1), 0)
    says("Here is a matrix", (nine := 9))
    says(
        "Row 1 fills both",
        nine,
        tl.greedy_cover(bad := [[1, 1], [1, 0], [0, 1]], 1, nine, reorder=False).value,
        cheapest_columns(bad, [1, 1], [nine] * 3),
    )
    says("(Multiply out, and all", nine, cheapest_columns(bad, [math.inf, 1], [nine] * 3))
    assert tl.greedy_cover([[0, 0, 0, 1, 1, 0], *A[1:]], c, penalty, reorder=False).verify().optimal
    says("**Predict.** Row 6", penalty[5], 4)
    says("Yes. Now $y_6 = 4$", dearer.y[5], c[5], penalty[0], dearer.value)
    E = [[1, 0, 0], [1, 0, 1], [0, 1, 0], [1, 0, 1], [1, 0, 1], [0, 1, 1]]
    from_the_right = tl.greedy_cover(E, [4, 3, 3], [1, 1, 2, 9, 9, 9], reorder=False)
    assert tl.is_standard_greedy(E) and from_the_right.steps[3].saturated == (0, 2) and from_the_right.x == (0, 0, 1)
