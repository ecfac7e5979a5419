import math

import numpy as np
from scipy.optimize import linprog

from tests.lessons.facts import (
    cheapest_columns,
)


def test_the_numbers_in_the_prose(says):
    A, c = np.array([[1, 0, 0], [1, 1, 0], [0, 1, 1]]), np.array([4, 4, 3])
    best, y = cheapest_columns(A, c, [math.inf] * 3), np.array([4, 0, 3])
    assert (y @ A <= c).all()
    says("Only site 1 can serve", c[0], c[2], best)
    says(r"$$ \begin{aligned} \text{minimize}\quad &", *c)
    says("How could you convince", best, y[0], y[2])
    says("$$4x_1 + 3(x_2 +", y[0], y[2], sum(y))
    says("Compare the left side", (y @ A)[0], (y @ A)[1], c[1], (y @ A)[2], sum(y))
    says(r"$$ \begin{aligned} \text{maximize}\quad &", c[0], c[2])
    says("When do a plan and", *y, sum(c), sum(c) - sum(y))
    says("- Site 2 costs 4,", c[1], (y @ A)[1], c[1] - (y @ A)[1], y[2], y[1])
    says("In the example, the", sum(c), sum(y), c[1] - (y @ A)[1], y[2])
    says("Check it on the best", (y @ A)[0], (y @ A)[2])
    says("In the course, a", (penalty := 2))
    says("A penalty is thus", penalty)
    ring, prices = np.array([[1, 0, 1], [1, 1, 0], [0, 1, 1]]), np.array([1.5, 2.5, 1.5])
    assert (prices @ ring <= c).all()
    says("No site serves all", cheapest_columns(ring, c, [math.inf] * 3), *c, sum(c) / 2)
    says("By weak duality, no", sum(prices), *prices)
    says("**1.** In the first", 2)
    says("Yes. Sites 1 and", *(np.array([2, 2, 2]) @ A), 3 * 2)
    says("**2.** In the first", penalty)
    says("Build at site 1,", c[0], penalty, cheapest_columns(A, c, [math.inf, math.inf, penalty]))
    says("**3.** A colleague has", 20, 18)
    says("You cannot tell. There", 18, 20)
    dual = -linprog([-1, -1], [[1, 1], [1, 0], [0, 1]], [5, 2, 6]).fun
    says("One price for each", 5, 2, 6, dual)
