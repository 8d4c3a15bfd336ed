"""A local screening pack may give a role that the bundled one gives too."""

from datetime import date

import pytest

from lists_at_hand import BOX, box, screened
from takadai.errors import UsageError
from takadai.language.loading import load_library
from takadai.screening.plan import make_plan

RULES = """
field river_depth : cm
  label ja "河川の浸水深" en "river depth"
  range 0 to 2000
  role depth

quantity town_floor : number
  label ja "町の避難階" en "the town's refuge floor"
  source survey-2011 "6.5" own
  role ROLE
  = 4

clause 1
  title ja "止水板" en "Flood board"
  summary ja "水が止水板を越えない。" en "The water stays below the board."
  source survey-2011 "6.5" own
  check board_holds
    label ja "止水板" en "flood board"
    role strength
    require river_depth <= 1.25 m
"""


def town_plan(folder, role):
    manifest = "format: 1\ntitle: {ja: 町, en: Town}\nkind: screening\n"
    (folder / "town").mkdir()
    (folder / "town" / "pack.yaml").write_text(manifest, encoding="utf-8")
    (folder / "town" / "all.rule").write_text(RULES.replace("ROLE", role), encoding="utf-8")
    return make_plan(load_library([folder]), date.today())


def test_every_depth_is_varied_and_the_highest_floor_counts(tmp_path):
    alone, plan = box(limit=True), town_plan(tmp_path, "floors_needed")
    assert (alone["limit_depth"] > 1.25, alone["safe_floors"]) == (True, "3")
    (row,) = screened([BOX | {"river_depth": 50}], plan=plan, limit=True)
    assert (row["limit_depth"], row["depth"], row["river_depth"]) == (1.25, 2, 50)
    assert (row["safe_floors"], row["low_floors"]) == (None, "3")


def test_two_roofs_are_refused_by_name(tmp_path):
    with pytest.raises(UsageError, match="town_floor"):
        town_plan(tmp_path, "floors_top")
