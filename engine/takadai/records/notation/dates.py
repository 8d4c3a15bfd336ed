"""Dates and years, in the Western and the Japanese calendar."""

import re
import unicodedata
from datetime import date

from takadai.errors import Problem, UsageError
from takadai.records.intake.raw import brief
from takadai.records.notation.refusal import BadValue, not_a, such_as
from takadai.records.notation.spellings import narrow, spellings
from takadai.text import Text

_YEAR = r"(?P<era>[^\W\d]{1,2})?\.?(?P<year>[0-9]{1,4}|元)"
_DATE = re.compile(
    _YEAR + r"[-/.年](?P<month>[0-9]{1,2})[-/.月](?P<day>[0-9]{1,2})日?(?:\([月火水木金土日]\))?"
)
_COMPACT = re.compile(r"(?P<era>)(?P<year>[0-9]{4})(?P<month>[0-9]{2})(?P<day>[0-9]{2})")
_MIDNIGHT = re.compile(r"[T ]0?0:00(?::00(?:\.0+)?)?$")


def read_date(written: str) -> str:
    """ISO text from `2024/4/1`, `令和6年4月1日` or `R6.4.1`. The year always comes first."""
    text = narrow(_MIDNIGHT.sub("", unicodedata.normalize("NFKC", written).strip()))
    match = _DATE.fullmatch(text) or _COMPACT.fullmatch(text)
    era = _era(match["era"]) if match else None
    if match is None or not (era or (not match["era"] and len(match["year"]) == 4)):
        raise not_a(Text("日付", "a date"), written, such_as("2024-04-01, 令和6年4月1日"))
    year = _western_year(match["year"], era[0]) if era else int(match["year"])
    try:
        day = date(year, int(match["month"]), int(match["day"]))
    except ValueError:
        raise BadValue(
            Text(
                f"「{brief(written)}」という日はありません。", f"There is no day {brief(written)}."
            ),
            Text("年・月・日の順に書きます。", "Write the year, the month and then the day."),
        ) from None
    if era and not era[0] <= day < era[1]:
        raise _outside_era(written, day.isoformat())
    return day.isoformat()


def day_of(as_of: date | str | None) -> date:
    """The date of the rules; today if none is given. Raises UsageError."""
    if as_of is None:
        return date.today()
    if isinstance(as_of, date):
        return date(as_of.year, as_of.month, as_of.day)
    try:
        return date.fromisoformat(read_date(as_of))
    except BadValue as error:
        raise UsageError(Problem(error.message, place="--as-of", hint=error.hint)) from None


def read_era_year(written: str) -> int | None:
    """1981 from `昭和56年` or `S56`; None if the text is not a year of an era."""
    match = re.fullmatch(_YEAR + "年?", narrow(written))
    era = _era(match["era"]) if match else None
    if match is None or era is None:
        return None
    year = _western_year(match["year"], era[0])
    if not era[0].year <= year <= era[1].year:
        raise _outside_era(written, str(year))
    return year


def _era(name: str | None) -> tuple[date, date] | None:
    """Its first day, and the first day of the next."""
    eras = spellings()["eras"]
    starts = [*(date.fromisoformat(era["from"]) for era in eras), date.max]
    for index, era in enumerate(eras):
        if name and name.upper() in era["names"]:
            return starts[index], starts[index + 1]
    return None


def _western_year(year: str, start: date) -> int:
    return start.year - 1 + (1 if year == "元" else int(year))


def _outside_era(written: str, western: str) -> BadValue:
    shown = brief(written)
    return BadValue(
        Text(f"「{shown}」はその元号の期間にありません。", f"'{shown}' is outside that era."),
        Text(f"{western} のことなら、そう書いてください。", f"If you mean {western}, write that."),
    )
