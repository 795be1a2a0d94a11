"""Layouts that agencies and textbooks publish give the right series, or say what was left out."""

import io
import warnings
import zipfile
from datetime import date
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

import tslab as ts
from tslab._data.reading import progress
from tslab._data.reading.cells import text as text_stage

NAN = np.nan
ROMAN = ["I", "II", "III", "IV", "V", "VI"]
MESES = "Ene Feb Mar Abr May Jun Jul Ago Sep Oct Nov Dic"


def read(text, *args, **options):
    """Return the series, and all that the reader said."""
    with warnings.catch_warnings(record=True, action="always") as said:
        x = ts.read_series(io.StringIO(text), *args, **options)
    return x, " ".join(str(warning.message) for warning in said)


def lines(rows, separator=";"):
    return "\n".join(separator.join(map(str, row)) for row in rows) + "\n"


def check(x, start, freq, values):
    np.testing.assert_array_equal(x.to_numpy(), values)
    assert x.index.equals(pd.period_range(start, periods=len(x), freq=freq))


@pytest.mark.parametrize(
    "headings",
    [
        "Ene Feb Mzo Abr May Jun Jul Agto Sep Oct Nov Dbre",
        "Jan Fev Mar Abr Mai Jun Jul Ago Set Out Nov Dez",
        "Gener Febrer Març Abril Maig Juny Juliol Agost Setembre Octubre Novembre Desembre",
        "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
        "Enro Feb Mar Arbil May Jun Jul Ago Sep Oct Nov Dicbre",
        "Jan Feb Mar Apr Xay Jun Jul Aug Sep Oct Nov Dec",
        "Jan Feb Maa Apr Mei Jun Jul Aug Sep Okt Nov Dec",
        "E F M A M J J A S O N D",
        "I II III IV V VI VII VIII IX X XI XII",
    ],
)
@pytest.mark.parametrize("separator", ";, ")
def test_twelve_columns_in_order_are_the_months(headings, separator):
    rows = [[2011 + i, *range(12 * i, 12 * i + 12), 77] for i in range(3)]
    x, said = read(lines([["Año", *headings.split(), "Total"], *rows], separator))
    check(x, "2011-01", "M", range(36))
    assert "'Total'" in said


def test_a_column_beside_the_months_is_not_one_of_them():
    x, said = read(lines([["Año", *MESES.split()[:11], "Cambio"], [2020, *range(12)]]))
    check(x, "2020-01", "M", range(11))
    assert "'Cambio'" in said


@pytest.mark.parametrize(
    ("headings", "word"),
    [
        ("2018;2019;2O20;2021;2022", "'2O20' on line 2 is not a date"),
        ("Ene-20;Feb-20;Mrzo-20;Abr-20;May-20", "'Mrzo-20' on line 2 is not a date"),
        ("Ene-20;Feb-20;Mar-20;Abr-20;Myo-20", "Myo-20"),
        ("Enro-20;Feb-20;Mar-20;Abr-20;May-20", "Enro-20"),
        ("2018;2019;2020;2021;Cambio", "Cambio"),
        ("2018;2019;2020;2021;", "column 5"),
    ],
)
def test_an_unknown_heading_among_dates_is_named(headings, word):
    try:
        _, said = read(f"País;{headings}\nPerú;1;2;3;4;5")
    except ValueError as refusal:
        said = str(refusal)
    assert word in said


@pytest.mark.parametrize(
    ("count", "unit", "freq"),
    [
        (2, "Semestre", "2Q"),
        (3, "Cuatrimestre", "4M"),
        (4, "Trimestre", "Q"),
        (6, "Bimestre", "2M"),
    ],
)
@pytest.mark.parametrize(
    "form",
    [
        *(
            "Año;{unit}|{y};{k}",
            "Año;{unit}|{y};{r}",
            "Año;Periodo|{y};{k}",
            "Año;p|{y};{unit} {r}",
        ),
        *("Periodo|{y}-{r}", "Periodo|{y}-{k}", "{unit}|{y}.{k}", "p|{k}º {unit} de {y}"),
        *("p|{unit} {r} {y}", "p|{months} {y}", "Año;p|{y};{months}", "p|{fraction:.3f}"),
        *("across|{r}", "across|{unit} {k}", "across|{k}", "across|{months}"),
    ],
)
def test_equal_parts_of_a_year(form, count, unit, freq):
    def spell(form, t):
        (y, k), months = divmod(t, count), MESES.split()
        span = f"{months[12 // count * k]}-{months[12 // count * (k + 1) - 1]}"
        parts = {"y": 2016 + y, "k": k + 1, "r": ROMAN[k], "fraction": 2016 + t / count}
        return form.format(unit=unit, months=span, **parts)

    header, row = form.split("|")
    rows = [[spell(header, 0), "x"], *([spell(row, t), 50 + t] for t in range(3 * count))]
    if header == "across":
        rows = [["Año", *(spell(row, k) for k in range(count))]]
        rows += [[2016 + y, *range(50 + count * y, 50 + count * (y + 1))] for y in range(3)]
    check(read(lines(rows))[0], "2016-01", freq, 50 + np.arange(3 * count))


def test_the_heading_says_that_a_short_count_is_of_months():
    x, _ = read(lines([["Año", "Mes", "x"], *([y, m, m] for y in (2020, 2021) for m in (1, 2, 3))]))
    check(x, "2020-01", "M", [1, 2, 3, *9 * [NAN], 1, 2, 3])


@pytest.mark.parametrize(
    "remark", [" (provisional)", " provisional", " (dato sin revisar)", " - cifra parcial", " [p]"]
)
@pytest.mark.parametrize("noted", [[0], [4], [3, 4], [2]])
@pytest.mark.parametrize(("form", "freq"), [("%B %Y", "M"), ("%Y", "Y"), ("%Y-%m-%d", "D")])
def test_a_remark_beside_a_date(remark, noted, form, freq):
    labels = pd.period_range("2020-01-01", periods=5, freq=freq).strftime(form)
    rows = [[label + remark * (t in noted), t] for t, label in enumerate(labels)]
    check(read(lines([["Fecha", "x"], *rows]))[0], "2020-01-01", freq, range(5))
    check(read(lines(zip(["Fecha", "x"], *rows, strict=True)))[0], "2020-01-01", freq, range(5))


@pytest.mark.parametrize(
    "label", ["2023 (datos hasta junio de ese año)", "Meta para 2030", "2020-2022 media"]
)
def test_a_last_row_that_is_no_like_period_is_named(label):
    x, said = read(f"año;x\n2020;1\n2021;2\n2022;3\n{label};4")
    check(x, "2020", "Y", [1, 2, 3])
    assert "line 5" in said and label in said


@pytest.mark.parametrize(
    "row", ["2 5.1 Unchecked", "2 5.1 P", "2 5.1 not yet seen", "2 1 234 5.1 e"]
)
def test_a_word_does_not_hide_a_slid_cell(row):
    with pytest.raises(ValueError, match="Line 3 does not have the table's 3 columns"):
        read(f"t a b\n1 4.0 5.0\n{row}\n3 4.2 5.2\n4 4.3 5.3", "a")
    assert read("t a b\n1 4 5\n2 NA 5 Unchecked\n3 6 5", "a")[0].isna().tolist() == [0, 1, 0]


def test_a_word_does_not_hide_a_slid_month():
    with pytest.raises(ValueError, match="Line 3"):
        read("Year Q1 Q2 Q3 Q4\n2019 1 2 3 4\n2020 5 7 8 revised\n2021 9 10 11 12")


@pytest.mark.parametrize("title", ["", "Monthly sales, 1970 on\n"])
def test_a_series_written_several_values_to_a_line(title):
    values = np.arange(23) * 3.5 + 40
    rows = [values[i : i + 5] for i in range(0, 23, 5)]
    assert read(title + lines(rows, "  "))[0].tolist() == values.tolist()
    for separator in " \t,":
        with pytest.raises(ValueError, match="column='all'.*as in column="):
            read(title + lines(rows[:4], separator))
        assert read(title + lines(rows, separator), "all")[0].tolist() == values.tolist()
    assert read(lines(rows[:4], " "), 0)[0].tolist() == values[:20:5].tolist()


def test_lines_that_start_with_their_year():
    text = "1949 11 12 13 14\n1950 15 16 17 18\n1951 19 20"
    with pytest.raises(ValueError, match="column='all'"):
        read(text)
    check(read(text, "all")[0], "1949Q1", "Q", range(11, 21))


def test_all_is_refused_where_the_lines_have_dates():
    with pytest.raises(ValueError, match="line 2 starts with '2020-01'"):
        read("d,x\n2020-01,5\n2020-02,6", "all")


def test_twelve_unknown_headings_are_offered_as_months():
    text = lines(
        [["Rok", *(f"col{c}" for c in "abcdefghijkl")], [2020, *range(12)], [2021, *range(12, 24)]]
    )
    with pytest.raises(ValueError, match="column='all'"):
        read(text)
    check(read(text, "all")[0], "2020-01", "M", range(24))


@pytest.mark.parametrize(
    "years", [("2009/10", "2010/11"), ("2009-2010", "2010-2011"), (2009, 2010)]
)
def test_years_that_start_in_july(years):
    months = MESES.split()[6:] + MESES.split()[:6]
    x, said = read(lines([["Curso", *months], [years[0], *range(12)], [years[1], *range(12, 24)]]))
    if years[0] == 2009:
        assert "write the years as 2019-2020" in said
    else:
        check(x, "2009-07", "M", range(24))


def test_a_spreadsheets_error_is_not_a_comment():
    with pytest.raises(ValueError, match="line 3 is not a date"):
        read("año;x\n2020;1\n#REF!;2\n2022;3")


def test_moving_quarters_are_not_offered_as_keys():
    text = "Año;T;x\n2020;Ene-Mar;1\n2020;Feb-Abr;2\n2020;Mar-May;3\n2020;Abr-Jun;4"
    with pytest.raises(ValueError, match="Feb-Abr' on line 3 is not a date.*time=False"):
        read(text)
    assert read(text, "x", time=False)[0].tolist() == [1, 2, 3, 4]


def test_a_key_named_like_a_month():
    check(read("Set,2019,2020,2021\na,1,2,3")[0], "2019", "Y", [1, 2, 3])


def test_years_then_quarters_then_months():
    blocks = {"year": ("Y", "%Y", 2), "quarter": ("Q", "%Y Q%q", 8), "month": ("M", "%Y %b", 24)}
    text = '"Title","Parcels"\n"Release date","14-03-2024"\n'
    for freq, form, n in blocks.values():
        labels = pd.period_range("2019", periods=n, freq=freq).strftime(form)
        text += lines(zip(labels, range(n, 2 * n), strict=True), ",")
    x, said = read(text)
    check(x, "2019", "M", range(24, 48))
    for name, (freq, _, n) in blocks.items():
        assert f"where={{'frequency': '{name}'}}" in said
        check(read(text, where={"frequency": name})[0], "2019", freq, range(n, 2 * n))


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        *(
            (f"3.5{flag}", 3.5)
            for flag in (" d", " bu", " s", " @C", "#", " bdu", "E", "r", " [p]")
        ),
        *((cell, NAN) for cell in (": c", ": @C", ":bu", "x", "(D)", "[x]")),
        *[("32,5M", 32_500_000), ("1.2K", 1200), ("2B", 2e9), ("3,5% p", 3.5), ("<1", 0.5)],
    ],
)
def test_flags_and_multiples(cell, value):
    x, said = read(f"año;x\n2020;7\n2021;{cell}\n2022;8")
    check(x, "2020", "Y", [7, value, 8])
    assert ("'<1' on line 3" in said) == (cell == "<1")


@pytest.mark.parametrize("cell", ["12 bn", "12 m", "12 mil", ">100"])
def test_a_word_that_changes_the_number_is_no_flag(cell):
    with pytest.raises(ValueError, match="line 3 is not a number"):
        read(f"año;x\n2020;7\n2021;{cell}\n2022;8")


@pytest.mark.parametrize(
    ("zone", "start"),
    [
        ("America/New_York", "2022-11-05"),
        ("Europe/Madrid", "2021-10-30"),
        ("Chile/Continental", "2022-04-02"),
    ],
)
@pytest.mark.parametrize("freq", ["h", "15min"])
def test_the_autumn_hour_in_local_time(zone, start, freq):
    local = pd.date_range(start, periods=200, freq=freq, tz=zone).tz_localize(None)
    x, said = read(lines(zip(local, range(200), strict=True), ","))
    check(x, start, freq, pd.Series(range(200)).groupby(local).mean())
    assert local.has_duplicates and "clocks went back" in said


def test_another_repeated_hour_is_refused():
    hours = pd.date_range("2022-11-06", periods=20, freq="h")
    with pytest.raises(ValueError, match="comes twice"):
        read(lines(zip(hours.insert(15, hours[15]), range(21), strict=True)))


@pytest.mark.parametrize(
    ("labels", "start", "freq"),
    [
        ("p|T419|T120|T220", "2019Q4", "Q"),
        ("p|19Q4|20Q1|20Q2", "2019Q4", "Q"),
        ("p|IVT2019|IT2020|IIT2020", "2019Q4", "Q"),
        ("p|2019C3|2020C1|2020C2", "2019-09", "4M"),
        ("Año;Sem.|2019;2|2020;1|2020;2", "2019Q3", "2Q"),
        ("p|2019 a/|2020¹|2021†", "2019", "Y"),
        ("Año;Mes|2019 (sin revisar);Dic|2020;Ene|2020;Feb (dato parcial)", "2019-12", "M"),
        ("Año;Mes|2019.0;12.0|2020.0;1.0|2020.0;2.0", "2019-12", "M"),
        ("Año;Mes|2.019;Dic|2.020;Ene|2.020;Feb", "2019-12", "M"),
        ("p|Dic19|Ene20|Feb20", "2019-12", "M"),
        ("p|dez/20|jan/21|fev/21", "2020-12", "M"),
        ("p|2008-2009|2009-2010|2010-2011", "2008", "Y"),
        ("p|2008/2009|2009/2010|2010/2011", "2008", "Y"),
        ("p|FY2008|FY2009|FY2010", "2008", "Y"),
        ("p|octubre a diciembre 2019|enero a marzo 2020|abril a junio 2020", "2019Q4", "Q"),
        ("YEAR;DOY|2020;366|2021;1|2021;2", "2020-12-31", "D"),
        ("año;día|2021;59|2021;60|2021;61", "2021-02-28", "D"),
        ("p|2020-365|2020-366|2021-001", "2020-12-30", "D"),
        ("YEAR;MO;DY;HR|2020;12;31;23|2021;1;1;0|2021;1;1;1", "2020-12-31 23:00", "h"),
        ("año;trimestre|99;4|00;1|00;2", "1999Q4", "Q"),
    ],
)
def test_spellings_of_periods(labels, start, freq):
    check(read(lines(zip(labels.split("|"), "x567", strict=True)))[0], start, freq, [5, 6, 7])


@pytest.mark.parametrize(
    "text",
    [
        "Año;Trimestre;x\n" + lines([t // 4 + 1, t % 4 + 1, 10 + t] for t in range(12)),
        "a;b;x\n"
        + lines([f"Año {t // 4 + 1}" * (t % 4 == 0), ROMAN[t % 4], 10 + t] for t in range(12)),
        "Año;I;II;III;IV\n1;10;11;12;13\n2;14;15;16;17\n3;18;19;20;21",
        ";T1;T2;T3;T4\nAño 1;10;11;12;13\nAño 2;14;15;16;17\nAño 3;18;19;20;21",
        "Trimestre;Año 1;Año 2;Año 3\n1;10;14;18\n2;11;15;19\n3;12;16;20\n4;13;17;21",
        "t;Yt;t;Yt\n" + lines([t, 9 + t, t + 6, 15 + t] for t in range(1, 7)),
        "t;Yt;;t;Yt\n"
        + lines([t, 9 + t, "", *([t + 7, 16 + t] if t < 6 else [])] for t in range(1, 8)),
    ],
)
def test_exercises_that_count_their_time(text):
    assert read(text)[0].to_dict() == {t: 9 + t for t in range(1, 13)}


def test_a_block_beside_another_has_its_own_counter():
    assert read("t;Yt;t;Yt\n1;5;4;8\n2;6;5;9\n3;7;6;3", 3)[0].to_dict() == {4: 8, 5: 9, 6: 3}


def test_a_header_shorter_than_the_rows():
    text = "year,month,level\n2001,1,306.18,20\n2001,2,322.08,21"
    check(read(text, "level")[0], "2001-01", "M", [306.18, 322.08])
    check(read("year,x\n2001,5,20\n2002,6,21", "x", decimal=".")[0], "2001", "Y", [5, 6])
    with pytest.raises(ValueError, match="numbers contain commas"):
        read("year,x\n2001,1,306.18\n2002,1,322.08")


def test_keys_in_several_spellings():
    text = "año;país;x\n2020;Perú;1\n2021;PERU;2\n2020;Chile;8\n2021;Chile;9"
    check(read(text, where={"país": "Perú"})[0], "2020", "Y", [1, 2])
    text = "año;unit;x\n2020;mW;1\n2021;mW;2\n2020;MW;8\n2021;MW;9"
    check(read(text, where={"unit": "MW"})[0], "2020", "Y", [8, 9])


def test_a_key_that_alternates_with_an_empty_cell():
    text = "año;sexo;x\n2020;Mujeres;1\n2020;;8\n2021;Mujeres;2\n2021;;9"
    check(read(text, where={"sexo": "Mujeres"})[0], "2020", "Y", [1, 2])
    check(read(text, where={"sexo": ""})[0], "2020", "Y", [8, 9])


def test_a_flag_is_not_offered_as_a_key():
    with pytest.raises(ValueError, match="'2021' comes twice"):
        read("año;x;f\n2019;1;\n2020;2;\n2021;3;\n2021;4;p\n2022;5;p")


@pytest.mark.parametrize(
    ("cells", "values", "word"),
    [
        ("5 -999 7000", [5, NAN, 7000], "Took -999"),
        ("-3 -99.99 4", [-3, NAN, 4], "Took -99.99"),
        ("-80 -99 90", [-80, -99, 90], "Kept -99"),
        ("5 9999 7", [5, 9999, 7], "x.mask(x == 9999)"),
        ("-2000 -999 998", [-2000, -999, 998], ""),
        ("990 999 995", [990, 999, 995], ""),
    ],
)
def test_rows_of_nines(cells, values, word):
    x, said = read(lines(enumerate(cells.split(), 2020)))
    check(x, "2020", "Y", values)
    assert word in said and bool(word) == bool(said)


def test_a_name_that_looks_like_a_formula_is_kept():
    x, _ = read('d,=1+1\n="2020-01",5\n="2020-02",6')
    check(x, "2020-01", "M", [5, 6])
    assert x.name == "=1+1"


def ods(rows):
    prefix = "urn:oasis:names:tc:opendocument:xmlns"
    spaces = " ".join(f'xmlns:{name}="{prefix}:{name}:1.0"' for name in ("office", "table", "text"))
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest/>")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Datos">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return file


def test_ods():
    cell = '<table:table-cell office:value-type="{}" office:{}="{}"/>'.format
    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    rows = "".join(
        f"<table:table-row>{cell('date', 'date-value', date(2020, m, 1))}"
        f"{cell('float', 'value', m + 0.125)}{padding}</table:table-row>"
        for m in (1, 2, 3)
    )
    rows += f'<table:table-row table:number-rows-repeated="1000000">{padding}</table:table-row>'
    check(ts.read_series(ods(rows), decimal=","), "2020-01", "M", [1.125, 2.125, 3.125])
    stray = f"<table:table-row>{padding}{cell('float', 'value', 1)}</table:table-row>"
    with pytest.raises(ValueError, match="cells from A1"):
        ts.read_series(ods(rows + stray))


def test_xls():
    """The file has a title, a header, and the first days of three months with these values."""
    x = ts.read_series(Path(__file__).with_name("three_months.xls"))
    check(x, "2020-01", "M", [1.125, 2.5, 3])


def test_a_stray_cell_in_the_far_corner_is_refused_before_it_is_loaded():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["XFD1048576"] = 1
    book.save(file)
    with pytest.raises(ValueError, match="cells from A1"):
        ts.read_series(file)


@pytest.mark.parametrize("separator", ", ")
def test_short_lines_in_a_later_block_than_the_longest(monkeypatch, separator):
    monkeypatch.setattr(text_stage, "BLOCK", 1)
    rows = [["A", "title", "of", "five", "words"], *enumerate(range(50, 400), 1)]
    assert read(lines(rows, separator) + 300 * "\n")[0].tolist() == list(range(50, 400))


def test_slow_work_shows_progress_and_wipes_it(monkeypatch, capsys):
    read("2020-01,1\n2020-02,2")
    assert capsys.readouterr() == ("", "")
    monkeypatch.setattr(progress, "PATIENCE", 0)
    read("2020-01,1\n2020-02,2")
    shown = capsys.readouterr().err
    assert "Reading: 100% of the lines" in shown and shown.endswith("  \r")


def test_running_out_of_memory_is_a_refusal(monkeypatch):
    def exhausted(*args, **options):
        raise MemoryError

    monkeypatch.setattr(pd, "read_csv", exhausted)
    with pytest.raises(ValueError, match="too large for the memory"):
        read('"2020",1\n"2021",2')
