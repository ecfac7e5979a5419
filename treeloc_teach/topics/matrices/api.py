"""The calls on a bare matrix, as `treeloc_teach` offers them: their help, and the checks of their arguments."""

from __future__ import annotations

import math
from collections.abc import Sized
from dataclasses import replace

from ...basics.matrix import MatrixLike, PerLine, Submatrix, checked_matrix, first_forbidden, per_line
from ...basics.numbers import exact, extended
from ...basics.values import checked_flag
from ...basics.verdict import Check, Verdict
from .problem import GreedySolution, MatrixProblem
from .solve import run_greedy
from .solve_sorting import describe_cycle, forbidden_cycle, greedy_order, sort_lexically


def greedy_cover(A: MatrixLike, cost: PerLine, penalty: PerLine = math.inf, *, reorder: bool = True) -> GreedySolution:
    """Choose columns of a totally balanced matrix so that their costs, plus uncovered rows' penalties, are least.

    Phase 1 raises each row's dual value y in turn. Phase 2 opens columns that those values have paid for. It takes
    O(mn) in standard greedy form; any other matrix is sorted first, in O(nm²).

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.
    cost : number or list
        The cost of each column, or one for all.
    penalty : number or list, default math.inf
        What each row costs if no chosen column has a 1 in it. With `math.inf` it must be covered.
    reorder : bool, default True
        Whether to sort the matrix if it needs it. With False both phases run on any matrix as it stands, and the answer
        may be wrong: look at `.verify().optimal`.

    Returns
    -------
    GreedySolution
        The cost as `.value`, the tuples `.x`, `.z` and `.y`, and the `.steps`, all in the caller's numbering.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    InfeasibleError
        If some client that must be served cannot be.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.14), §6.2.1 and Example 6.1. Notebook 2.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> solution = tl.greedy_cover(*tl.examples.example_6_1())
    >>> solution.value, solution.y
    (9, (2, 2, 2, 0, 0, 2, 1))
    """
    matrix = checked_matrix(A)
    columns = len(matrix[0]) if matrix else 0
    if not matrix and isinstance(cost, Sized):  # with no rows, only the costs tell
        columns = len(cost)
    problem = MatrixProblem(
        matrix,
        per_line(cost, "cost", "column", columns, exact, A),
        per_line(penalty, "penalty", "row", len(matrix), extended, A),
    )
    if checked_flag(reorder, "reorder") and first_forbidden(matrix):
        advice = "No order of it is safe. Pass reorder=False to watch the algorithm run on it anyway."
        problem = replace(problem, order=greedy_order(matrix, advice))
    return run_greedy(problem)


def is_standard_greedy(A: MatrixLike) -> Verdict:
    """Test whether no two rows and two columns of a matrix, in their order, read [[1, 1], [1, 0]].

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.

    Returns
    -------
    Verdict
        If it is false, `.witness` is `(rows, columns)` of such a submatrix.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.13). Notebook 2.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> tl.is_standard_greedy([[1, 1], [1, 0], [0, 1]]).witness
    ((0, 1), (0, 1))
    """
    matrix = checked_matrix(A)
    witness = first_forbidden(matrix)
    if witness is None:
        return Verdict((Check(True, "In standard greedy form: no submatrix reads [[1, 1], [1, 0]]."),), matrix)
    (i, k), (j, h) = witness
    where = f"rows {i} and {k} with columns {j} and {h} (counting from 0)"
    return Verdict((Check(False, f"Not in standard greedy form: {where} read [[1, 1], [1, 0]]."),), matrix, witness)


def lexical_order(A: MatrixLike) -> Submatrix:
    """Order any 0/1 matrix so that its rows, read from the right, and its columns, read from below, never decrease.

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.

    Returns
    -------
    tuple of two tuples
        `(rows, columns)`: the old positions, counted from 0, in their new order.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.4, after Hoffman, Kolen and Sakarovitch (1985). Notebook 9.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> tl.lexical_order([[1, 1], [1, 0], [0, 1]])
    ((1, 2, 0), (0, 1))
    """
    return sort_lexically(checked_matrix(A))


def standard_greedy_order(A: MatrixLike) -> Submatrix:
    """Order a totally balanced matrix so that it is in standard greedy form.

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.

    Returns
    -------
    tuple of two tuples
        `(rows, columns)`: the old positions, counted from 0, in their new order.

    Raises
    ------
    InputError
        If the matrix is not totally balanced. The message names the rows and columns of a cycle.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Theorem 6.10. Notebook 9.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> tl.standard_greedy_order([[1, 1], [1, 0], [0, 1]])
    ((1, 2, 0), (0, 1))
    """
    return greedy_order(checked_matrix(A), "No order of its rows and columns is in standard greedy form.")


def is_totally_balanced(A: MatrixLike) -> Verdict:
    """Test whether a matrix is totally balanced, in O(nm²).

    It is if no square submatrix has two 1s in every row and column, and no two equal columns.

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.

    Returns
    -------
    Verdict
        If it is false, `.witness` is `(rows, columns)` of such a submatrix.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.4 and Theorem 6.10. Notebook 9.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> tl.is_totally_balanced([[1, 1, 0], [1, 0, 1], [0, 1, 1]]).witness
    ((0, 1, 2), (0, 1, 2))
    """
    matrix = checked_matrix(A)
    cycle = forbidden_cycle(matrix, sort_lexically(matrix))
    if cycle is None:
        return Verdict((Check(True, "Totally balanced: its lexical order is in standard greedy form."),), matrix)
    return Verdict((Check(False, f"Not totally balanced: {describe_cycle(cycle)}."),), matrix, cycle)
