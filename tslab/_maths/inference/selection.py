"""Compare ARMA(p, q) fits by an information criterion."""

from itertools import product

import pandas as pd
from numpy.typing import ArrayLike

from tslab._maths.inference import progress
from tslab._maths.inference.fit import fit
from tslab._maths.inference.orders import as_orders
from tslab._maths.support.inputs import as_choice, as_count, as_series

CRITERIA = ("aicc", "aic", "bic")


def select_order(x: ArrayLike, max_p: int, max_q: int, criterion: str = "aicc") -> pd.DataFrame:
    """Fit every ARMA(p, q) up to the given orders by maximum likelihood, and rank the fits.

    Chapter 17, Definition 17.4.

    Parameters
    ----------
    x : array_like
        A stationary series. Its sample mean is subtracted.
    max_p, max_q : int
        The highest orders to try.
    criterion : {"aicc", "aic", "bic"}
        What to rank by.

    Returns
    -------
    DataFrame
        One row for each model, best first: ``p``, ``q``, the three criteria, ``loglik``,
        ``sigma2``, and a ``note`` if the fit is on the boundary or did not converge.

    Examples
    --------
    >>> ts.select_order(ts.load("lake_huron"), 2, 1)[["p", "q", "aicc"]].head(2).round(2)
       p  q    aicc
    0  1  1  212.77
    1  2  0  213.54
    """
    criterion = criterion.lower() if isinstance(criterion, str) else criterion
    as_choice(criterion, "criterion", CRITERIA)
    largest = as_orders((as_count(max_p, "max_p"), 0, as_count(max_q, "max_q")), None)
    values = as_series(x, at_least=largest.observations_needed(), varying=True)
    orders = list(product(range(largest.p + 1), range(largest.q + 1)))
    rows = []
    with progress.watch() as report:
        for done, (p, q) in enumerate(orders):
            report(f"Fitting model {done + 1} of {len(orders)}", done / len(orders))
            f = fit(values, (p, 0, q))
            note = "not converged" if not f.converged else "boundary" if f.on_boundary else ""
            rows.append((p, q, f.aicc, f.aic, f.bic, f.loglik, f.sigma2, note))
    table = pd.DataFrame(rows, columns=["p", "q", *CRITERIA, "loglik", "sigma2", "note"])
    return table.sort_values(criterion, kind="stable", ignore_index=True)
