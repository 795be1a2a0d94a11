"""Compare ARMA(p, q) fits by an information criterion."""

from collections.abc import Callable
from itertools import product

import pandas as pd
from numpy.typing import ArrayLike

from tslab._maths.inference.fit import fit, observations_needed
from tslab._maths.inference.orders import as_orders
from tslab._maths.support.inputs import as_choice, as_count, as_series

CRITERIA = ("aicc", "aic", "bic")


def rank_orders(
    x: ArrayLike, max_p: int, max_q: int, criterion: str, report: Callable[[int, int], None]
) -> pd.DataFrame:
    """Fit every order, calling ``report(done, total)`` before each."""
    criterion = criterion.lower() if isinstance(criterion, str) else criterion
    as_choice(criterion, "criterion", CRITERIA)
    largest = as_orders((as_count(max_p, "max_p"), 0, as_count(max_q, "max_q")), None)
    values = as_series(x, at_least=observations_needed(largest, False), varying=True)
    orders = list(product(range(largest.p + 1), range(largest.q + 1)))
    rows = []
    for done, (p, q) in enumerate(orders):
        report(done, len(orders))
        f = fit(values, (p, 0, q))
        note = "not converged" if not f.converged else "boundary" if f.on_boundary else ""
        rows.append((p, q, f.aicc, f.aic, f.bic, f.loglik, f.sigma2, note))
    table = pd.DataFrame(rows, columns=["p", "q", *CRITERIA, "loglik", "sigma2", "note"])
    return table.sort_values(criterion, kind="stable", ignore_index=True)
