"""Results as GeoJSON, which QGIS opens: a point for each row, with its columns as properties."""

import json
import math
from typing import Any

import polars as pl

from takadai.render.messages import Messages
from takadai.render.screening.summary import Summary
from takadai.render.screening.writer import Writer


class GeoJsonWriter(Writer):
    """A row with no position is kept, with no geometry."""

    def start(self) -> None:
        self._file = self.cleanup.enter_context(self.path.open("w", encoding="utf-8", newline=""))
        self._file.write('{"type": "FeatureCollection", "features": [')
        self._between = "\n"

    def add(self, rows: pl.DataFrame) -> None:
        for row in rows.iter_rows(named=True):
            spot = [row.get("longitude"), row.get("latitude")]
            feature = {
                "type": "Feature",
                "geometry": None if None in spot else {"type": "Point", "coordinates": spot},
                "properties": {name: _finite(cell) for name, cell in row.items()},
            }
            self._file.write(self._between + json.dumps(feature, ensure_ascii=False))
            self._between = ",\n"

    def finish(self) -> None:
        record = Summary(self.screening, Messages(self.screening.language)).as_read()
        self._file.write(f'\n], "columns_read": {json.dumps(record, ensure_ascii=False)}}}\n')


def _finite(cell: Any) -> Any:
    """JSON has no infinity. Null would read as unknown, and text would make the column text."""
    return math.copysign(1e308, cell) if isinstance(cell, float) and math.isinf(cell) else cell
