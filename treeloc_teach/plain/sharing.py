"""Sharing the cost (chapter 5).

Charge each client the prices of its own rows. Deleting rows cannot make a jar overflow, so a coalition's prices are a
lower bound on whatever it could build alone. On a tree they also add up to the whole cost. So the bill is in the core.
"""

from .trees import Node, Number, PerNode

Coalition = tuple[Node, ...]


def bill(owner: list[Node], y: list[Number], constant: PerNode) -> PerNode:
    """Each client's share: the prices of its rows, and its constant, which is the trip to its nearest site.

    >>> bill(owner=["Ash", "Cob", "Ash"], y=[6, 4, 1], constant={"Ash": 0, "Cob": 2})
    {'Ash': 7, 'Cob': 6}
    """
    share = dict(constant)
    for client, price in zip(owner, y):
        share[client] += price
    return share


def objectors(alone: dict[Coalition, Number], share: PerNode) -> list[Coalition]:
    """The coalitions that would pay less by leaving. A stable bill has none.

    >>> objectors(alone={(1,): 1.5, (2,): 1.5, (1, 2): 2.5}, share={1: 1.5, 2: 1.5})
    [(1, 2)]
    """
    leaving = []
    for coalition in alone:
        if sum(share[v] for v in coalition) > alone[coalition]:
            leaving.append(coalition)
    return leaving
