"""Bar notation: `12-D32`, `D19@150`, `8-D16@100` (legs) and `D16D19@100` (alternating)."""

import re

from takadai.frozen import frozen

BARS_PATTERN = (
    r"^(?:([1-9][0-9]{0,2})-)?([DRS][1-9][0-9]?)([DRS][1-9][0-9]?)?(?:@([1-9][0-9]{1,3}))?$"
)


@frozen()
class Bars:
    count: int
    size: str
    second_size: str
    spacing: float | None  # metres


def parse_bars(text: str) -> Bars | None:
    match = re.fullmatch(BARS_PATTERN, text)
    if match is None or not (match[1] or match[4]):
        return None
    spacing = int(match[4]) / 1000 if match[4] else None
    return Bars(int(match[1] or 1), match[2], match[3] or match[2], spacing)
