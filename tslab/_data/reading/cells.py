"""What one cell of a file says: a number, a date, a season or nothing."""

import re
import unicodedata
from datetime import date, timedelta
from math import isnan
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Cells = NDArray[Any]  # Of str objects.


class Stored(str):
    """A number that a workbook holds as a number, so its point is surely a decimal point."""


def fold(text: str) -> str:
    """Drop letter case, accents and extra spaces."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(text.lower().split())


_MISSING = re.compile(
    r"|[-–—.…*_]+|:( \w)?|#?n[/.]? ?[ade]\.?|s[/.]d\.?|nan|null|none|<na>|\(na\)", re.IGNORECASE
)
_CURRENCY = r"(?:US|MX|R)?[$€£¥]|S/\.?|Bs\.?|USD|EUR|MXN|GBP|COP|ARS|CLP|PEN"
# Besides signs of units: the flags of provisional, estimated and revised values, and of breaks.
_ORNAMENT = re.compile(
    rf"(?<![\d.,])(?:{_CURRENCY})\s*|\s*(?:{_CURRENCY}|%|\*+|\([a-zA-Z]\)|\s[perb]{{1,2}}/?)(?=\)?$)"
)
_NUMBER = {
    mark: re.compile(
        rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{group}\s'’]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:[eE][-+]?\d+)?"
    )
    for mark, group in (".,", ",.")
}
_PLAIN = {mark: re.compile(rf"-?\d+(?:[{mark}]\d+)?").fullmatch for mark in ".,"}
_GROUPING = {".": re.compile(r"[,\s'’]"), ",": re.compile(r"[.\s'’]")}


def is_missing(text: str) -> bool:
    return _MISSING.fullmatch(text) is not None


def read_number(text: str, decimal: str) -> float:
    """Return the number that `text` spells with this decimal mark, or NaN."""
    if isinstance(text, Stored) or _PLAIN[decimal](text):
        return float(text.replace(",", "."))
    if not _NUMBER[decimal].fullmatch(text):
        if len(text) > 60 or _PLAIN["," if decimal == "." else "."](text):
            return np.nan
        text = _ORNAMENT.sub("", text).replace("−", "-").replace("–", "-")
        if text.startswith("(") and text.endswith(")"):  # An accountant's minus sign.
            text = "-" + text[1:-1]
        if not _NUMBER[decimal].fullmatch(text):
            return np.nan
    return float(_GROUPING[decimal].sub("", text).replace(",", "."))


def is_number(text: str) -> bool:
    return not (isnan(read_number(text, ".")) and isnan(read_number(text, ",")))


class Date(NamedTuple):
    """A date as it is written. The rest of its column settles what is left open."""

    form: int
    year: int = 1970
    month: int = 1
    day: int = 1
    seconds: float = 0.0
    utc_offset: float = 0.0


# NUMBERED is 2021/03, a month or a quarter. EITHER_ORDER is 01/02/2021, held with the day first.
UNREAD, YEAR, HALF, QUARTER, MONTH, NUMBERED, DAY, EITHER_ORDER = range(8)

_MONTHS = (
    "january enero,february febrero,march marzo,april abril,may mayo,june junio,july julio,"
    "august agosto,september septiembre setiembre,october octubre,november noviembre,"
    "december diciembre"
)
_ORDINALS = "i first primer,ii second segundo,iii third tercer,iv fourth cuarto"
# Each word stands for a letter in the shape of a date, and perhaps for a number.
_WORDS = {
    **{
        name[:length]: ("M", month)
        for month, names in enumerate(_MONTHS.split(","), 1)
        for name in names.split()
        for length in (3, 4, None)
    },
    **{w: ("R", k) for k, words in enumerate(_ORDINALS.split(","), 1) for w in words.split()},
    **dict.fromkeys(["q", "t", "qtr", "tr", "trim", "quarter", "trimestre"], ("q", 0)),
    **dict.fromkeys(["s", "h", "sem", "semestre"], ("s", 0)),
    **dict.fromkeys(["m", "mes", "month"], ("m", 0)),
    **dict.fromkeys(["w", "week", "semana"], ("w", 0)),
}
_FILLER = re.compile(
    r"de|del|of|st|nd|rd|th|er|ro|do|to|ano|year|yr|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|"
    r"sun)(day)?|lunes|martes|miercoles|jueves|viernes|sabado|domingo"
)
_FOOTNOTE = re.compile(r"( ?(\*|\(\w{1,2}\)|\[yr\w+\]|(?<![a-z])(pr|[pre])\d?/?| /\w\d?| \d/))+$")
_CLOCK = re.compile(
    r"[ t,]+(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(?:([ap])\.? ?m\.?)? ?"
    r"(?:z|utc|([-+]\d\d):?(\d\d))?$"
)
_ISO = re.compile(r"([12]\d{3})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d))?)?")
_COMPACT = re.compile(r"((?:1[6-9]|2[01])\d\d)(0[1-9]|1[0-2])([0-3]\d)?")
# shape: (form, the places of the year, the month or season, and the day among its numbers)
_SHAPES = {
    shape: (form, places)
    for shapes, form, places in [
        ("Y", YEAR, [0]),
        ("Yn", NUMBERED, [0, 1]),
        ("nY", NUMBERED, [1, 0]),
        ("YM Ymn", MONTH, [0, 1]),
        ("MY Mn mnY", MONTH, [1, 0]),
        ("Yqn Ynq YR YqR YRq", QUARTER, [0, 1]),
        ("qnY nqY qnn nqn RY qRY RqY", QUARTER, [1, 0]),
        ("Ysn Yns YsR YRs", HALF, [0, 1]),
        ("snY nsY RsY", HALF, [1, 0]),
        ("Ynn YMn Ymnn", DAY, [0, 1, 2]),
        ("nMY nMn", DAY, [2, 1, 0]),
        ("MnY Mnn", DAY, [2, 0, 1]),
        ("nnY nnn", EITHER_ORDER, [2, 1, 0]),
    ]
    for shape in shapes.split()
}


def _shape(text: str) -> tuple[str, list[int]]:
    """Reduce "1 de marzo de 2021" to "nMY" and [1, 3, 2021]."""
    shape, numbers = "", []
    for token in re.findall(r"[0-9]+|[a-z]+|[^-/.,:_'° ]", re.sub(r"(?<=\d)\.?o\b", "", text)):
        if token.isdecimal() and (len(token) < 3 or (len(token) == 4 and token[0] in "12")):
            shape += "Y" if len(token) == 4 else "n"
            numbers.append(int(token))
        elif token in _WORDS:
            letter, number = _WORDS[token]
            shape += letter
            numbers += [number] if number else []
        elif not _FILLER.fullmatch(token):
            return "?", []
    return shape, numbers


def read_date(text: str) -> Date:
    """Return the parts of a date, with the form UNREAD if `text` is none."""
    if iso := _ISO.fullmatch(text):  # A short cut for the form that long files have.
        year, month, day, h, m, s = map(int, iso.groups("0"))
        return Date(DAY, year, month, day, _seconds(h, m, s))
    if len(text) > 60:
        return Date(UNREAD)
    text, seconds, offset = _FOOTNOTE.sub("", fold(text)), 0.0, 0
    if clock := _CLOCK.search(text):
        hour, minute, second, noon, zone_hours, zone_minutes = clock.groups()
        hours = int(hour) % 12 + 12 * (noon == "p") if noon else int(hour)
        text, seconds = text[: clock.start()], _seconds(hours, int(minute), float(second or 0))
        if zone_hours:
            offset = 3600 * int(zone_hours) + 60 * int(zone_hours[0] + zone_minutes)
    if compact := _COMPACT.fullmatch(text):
        text = "-".join(filter(None, compact.groups()))
    shape, numbers = _shape(text)
    if shape == "Ywn" and 1 <= numbers[1] <= 53:  # An ISO week, dated by its Sunday.
        fourth = date(numbers[0], 1, 4)
        sunday = fourth + timedelta(7 * numbers[1] - fourth.isoweekday())
        return Date(DAY, sunday.year, sunday.month, sunday.day)
    if shape not in _SHAPES:
        return Date(UNREAD)
    form, places = _SHAPES[shape]
    year, month, day = [*(numbers[place] for place in places), 1, 1][:3]
    return Date(form, year, month, day, seconds, offset)


def _seconds(hour: int, minute: int, second: float) -> float:
    """Count from midnight. A time such as 10:75 is in no day, so that its column refuses it."""
    return 3600 * hour + 60 * minute + second if minute < 60 and second <= 60 else np.inf


def is_date(text: str) -> bool:
    return read_date(text).form != UNREAD


def is_season(text: str) -> bool:
    """Whether `text` is a month, a quarter or a half-year that lacks its year: "Ene", "T1"."""
    return not is_number(text) and read_date(with_year("2000", text)).form in (HALF, QUARTER, MONTH)


def with_year(year: str, season: str) -> str:
    return f"{_FOOTNOTE.sub('', fold(year))} {season}"


def is_datum(text: str) -> bool:
    return is_number(text) or is_date(text) or is_season(text)


def is_nearly_datum(text: str) -> bool:
    """Whether `text` could be a mistyped date or number, rather than a title or a note."""
    words = [word for word in re.findall(r"[a-z]{3,}", fold(text)) if word not in _WORDS]
    mistyped = re.match(r"\W?\d\d|\d.?\d|\w+\W(19|20)\d\d$", text) and len(words) <= 1
    return bool(mistyped) and len(text) <= 25 or is_datum(text)
