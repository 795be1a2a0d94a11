"""Order selection, with a progress bar in a notebook when it is slow."""

import sys
from time import monotonic

import pandas as pd
from numpy.typing import ArrayLike

from tslab._maths.inference.selection import rank_orders

PATIENCE = 0.7  # Seconds before the bar appears.


def select_order(x: ArrayLike, max_p: int, max_q: int, criterion: str = "aicc") -> pd.DataFrame:
    """Fit every ARMA(p, q) up to the given orders by maximum likelihood, and rank the fits.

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
    if not _in_editor():
        return rank_orders(x, max_p, max_q, criterion, lambda done, total: None)

    from IPython.display import display

    # The bar's place is an empty output, made and left empty whether or not the bar appears.
    place, start = display({}, raw=True, display_id=True), monotonic()

    def report(done: int, total: int) -> None:
        if monotonic() - start > PATIENCE:
            text = f"Fitting model {done + 1} of {total}"
            bar = f'<progress value="{done}" max="{total}"></progress> {text}'
            place.update({"text/html": bar, "text/plain": text}, raw=True)

    try:
        return rank_orders(x, max_p, max_q, criterion, report)
    finally:
        place.update({}, raw=True)


def _in_editor() -> bool:
    """Say whether a person is running a cell: not a script, a batch run or a moved slider."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    request = shell.get_parent() if shell is not None and hasattr(shell, "get_parent") else {}
    return "cellId" in request.get("metadata", {})
