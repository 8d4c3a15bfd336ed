"""What a row of a list gives to the workbench's form for a new building."""

from functools import lru_cache
from typing import Any

from takadai.places.settings import settings
from takadai.render.screening.ranking import RankedRow
from takadai.screening.cell_meaning import read_cell
from takadai.screening.plan import Plan


class Starter:
    def __init__(self, plan: Plan) -> None:
        self._plan, self._names = plan, settings()["new_building"]
        self._value = lru_cache(4096)(self._read)
        of_lists = {each.path.partition(".")[0] for each in plan.carried[:1]}
        self._paths = {
            name: each.path
            for name, each in plan.columns.items()
            if each.path.partition(".")[0] not in of_lists
        }

    def _read(self, name: str, cell: str | None) -> Any:
        declared = self._plan.columns.get(name)
        if declared is None or not cell or declared in self._plan.carried:
            return cell
        return read_cell(cell, declared, self._plan.vocabulary).value

    def facts(self, row: RankedRow) -> dict[str, str]:
        """By record path, or by the option of `takadai new`. No assumed value is among them."""

        def value(name: str) -> Any:
            return self._value(name, row.cells.get(name))

        names = self._names
        facts = {path: value(name) for name, path in self._paths.items()}
        floors, each_floor = value(names["floors"]), value(names["each_floor"])
        # A city model's height runs to the highest point, and would lift every floor.
        if floors and names["all_floors"] not in row.names("filled"):
            whole = value(names["all_floors"])
            each_floor = round(whole / floors, 3) if whole else each_floor
        facts |= {names["floors"]: floors, names["each_floor"]: each_floor}
        if all(sides := [*map(value, names["plan"])]):
            facts["plan"] = "x".join(f"{side:g}" for side in sides)
        return {
            name: str(fact).lower() if isinstance(fact, bool) else str(fact)
            for name, fact in facts.items()
            if fact not in (None, "")
        }
