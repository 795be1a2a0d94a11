"""The reader's two rules, on files made at random from a seed.

Every value is different, so the series shows which cells it came from.
"""

import ast
import io
import re
import warnings
from random import Random

import numpy as np
import pandas as pd
import pytest

import tslab as ts

SEEDS = range(100)
FORMS = {
    "Y": ["%Y", "31/12/%Y"],
    "Q": ["%YT%q", "%Y-Q%q", "T%q%y"],
    "M": ["%Y-%m", "%B %Y", "%YM%m", "%b-%y", "05/%m/%Y"],
}
ODD_LABELS = ["{} (provisional)", "{} (sin revisar)", "Avance {}", "{}x", "x{}", "Total {}", "{} ?"]
ODD_LABELS += ["Total", "Promedio anual", "Meta", "Cambio respecto al anterior", "Mzzo", "", "2015"]


def attempt(text, **options):
    """Return the series or None, and what the reader said."""
    with warnings.catch_warnings(record=True, action="always") as said:
        try:
            x = ts.read_series(io.StringIO(text), **options)
        except ValueError as refusal:
            return None, str(refusal)
    return x, " ".join(str(warning.message) for warning in said)


def made_up(random, count):
    """Return periods, their spellings, and `count` series of values."""
    freq = random.choice(list(FORMS))
    index = pd.period_range("2001", periods=random.choice([12, 24]), freq=freq)
    values = np.reshape(random.sample(range(3001, 9999, 2), count * len(index)), (count, -1)) / 100
    return index, list(index.strftime(random.choice(FORMS[freq]))), values


def written(random, rows, separators=";,\t"):
    separator = random.choice(separators)
    text = "\n".join(separator.join(map(str, row)) for row in rows)
    return text.replace(".", ",") if separator == ";" else text


@pytest.mark.parametrize("seed", SEEDS)
def test_no_row_or_column_of_numbers_is_dropped_without_a_word(seed):
    random = Random(seed)
    index, labels, (values,) = made_up(random, 1)
    layout = random.choice(["down", "across", "by year", "by year, turned"])
    header, body = ["Fecha", *labels], [["Ventas", *values]]
    if layout.startswith("by year"):
        seasons = random.choice(
            [
                ["I", "II", "III", "IV"],
                pd.period_range("2001-01", "2001-12", freq="M").strftime("%b"),
            ]
        )
        header = ["Año", *seasons]
        body = [[2001 + i, *row] for i, row in enumerate(values.reshape(-1, len(seasons)))]
    k = random.choice([1, len(header) - 1, random.randrange(1, len(header))])
    header[k] = odd = random.choice(ODD_LABELS).format(header[k])
    rows = [header, *body] if layout in ("across", "by year") else zip(header, *body, strict=True)
    text = written(random, rows)

    x, said = attempt(text, dayfirst=True)
    if x is None:
        assert said.endswith("."), text
    elif set(values) - set(x):
        assert "eft out" in said and (odd in said or "line" in said), text
    elif odd != "2015":
        assert x.tolist() == values.tolist(), text


def advice(message):
    """Return each argument that a message spells out."""
    pairs = re.findall(r"\b(\w+)=(\{.*?\}|'.*?'|True|False|\d+)", message)
    return [{name: ast.literal_eval(value)} for name, value in pairs]


def followed(text, options, depth=4):
    """Give the series at the end of every chain of advice, and None for each that has no end."""
    x, said = attempt(text, **options)
    if x is not None or not depth or not advice(said):
        yield x
        return
    for more in advice(said):
        yield from followed(text, options | more, depth - 1)


def stacked(random, labels, values):
    keys = random.choice([["AA", "BB", "CC"], ["Mujeres", "", "Hombres"], [7, 8, 9], ["Sí", ""]])
    keys = keys[: len(values)]
    flags = random.choice(
        [["", "", "p", "e"], ["A", "A", "A", "P"], ["Final", "Provisional"], [""]]
    )
    rows = [
        [key, label, value, random.choice(flags), "THS", round(random.random(), 4)]
        for key, series in zip(keys, values, strict=False)
        for label, value in zip(labels, series, strict=True)
    ]
    if random.random() < 0.5:
        rows.sort(key=lambda row: labels.index(row[1]))
    rows.insert(0, ["geo", "periodo", "valor", random.choice(["OBS_FLAG", "tipo"]), "unit", "peso"])
    order = random.choice([[0, 1, 2, 3], [4, 0, 1, 2, 3, 5], [3, 1, 0, 2], [1, 0, 2]])
    return [[row[k] for k in order] for row in rows]


@pytest.mark.parametrize("seed", SEEDS)
def test_advice_gives_a_whole_series_with_its_own_dates(seed):
    random = Random(seed)
    index, labels, values = made_up(random, random.choice([2, 3]))
    names = ["Norte", "Sur", "Este"][: len(values)]
    layout = random.choice(["stacked", "stacked", "columns", "across", "side by side", "wrapped"])
    right = [pd.Series(series, index) for series in values]
    if layout == "stacked":
        text = written(random, stacked(random, labels, values))
    elif layout == "wrapped":  # Both readings are offered, and each must be what it says.
        rows = values[0].reshape(-1, random.choice([3, 4, 6]))
        text = written(random, rows, " \t")
        right = [pd.Series(v, np.arange(len(v)) + 1) for v in (values[0], rows[:, 0])]
        found = list(followed(text, {}))
        assert len(found) == 2 and all(map(pd.Series.equals, found, right)), text
        return
    else:
        rows = [["Fecha", *labels], *([n, *v] for n, v in zip(names, values, strict=True))]
        if layout == "side by side":
            rows.insert(2, ["Fecha", *reversed(labels)])
            rows[3:] = [[name, *reversed(series)] for name, *series in rows[3:]]
        text = written(random, rows if layout == "across" else zip(*rows, strict=True))

    # The order of day and month is the user's to know, as is which of the series is wanted.
    start = {"dayfirst": True} | ({"column": "Sur"} if layout == "side by side" else {})
    start |= {"column": "valor"} if "peso" in text else {}
    for x in followed(text, start):
        assert x is not None and any(x.equals(series) for series in right), text
