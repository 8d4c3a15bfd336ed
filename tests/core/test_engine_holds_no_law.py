"""The engine holds no law. The rule, which tests/law_finder.py applies to its syntax tree:

Words. No string, however quoted or put together, cites a clause or holds a name that the data
gives: a pack, publication, rule, field, path or option. A name that is a plain word counts only as
a whole string. A role is the engine's own word.

Numbers. Code that reads, computes or judges may write only numbers that are plainly not law:
- 0, 1 and the whole number 2; a millionth or less, and a million or more;
- an index, a length or a number of digits; `10 ** n`, and a factor of 100 or 1000 between units;
- a constant whose name says that it is a precision (TOLERANCE, EPSILON, STEP);
- a whole constant whose name says that it is a bound (MAX, MOST, LONGEST...) or counts a unit of
  computing (BYTES, ROWS, DIGITS...).

Code that only lays things out may write any number but gravity, and plain words such as "width",
but not the name of a group or list.

Move a find into the data. If it is not law, name it as above, or say in not_law.yaml what it is.
"""

import re
from pathlib import Path

import pytest

from law_finder import Names, law_in
from records_at_hand import ROOT, data_of
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.language.loading import load_library
from takadai.language.roles import ROLES

ENGINE = ROOT / "engine" / "takadai"
NOT_LAW = data_of(Path(__file__).with_name("not_law.yaml"))


@pytest.fixture(scope="module")
def names():
    library = load_library()
    fields = [each for each in library.vocabulary.fields.values() if each.list_path != FINDINGS]
    given = {each.name for each in (*library.definitions(), *fields)}
    given |= {each.path.replace("[]", "") for each in fields}
    given |= {option.value for each in fields for option in each.options}
    given |= {*library.packs, *library.publications, *library.vocabulary.lists}
    given = {each for each in given if re.search("[A-Za-z]", each) and len(each) > 1}
    given -= ROLES | set(NOT_LAW["own_words"])
    compound = {each for each in given if re.search("[_./-]", each)}
    groups = {each.name for each in fields if each.form in ("group", "list")} & given
    return Names(frozenset(compound), frozenset(groups), frozenset(given - compound))


def test_the_engine_holds_no_law(names):
    found, paths = [], sorted(ENGINE.rglob("*.py"))
    for path in paths:
        file = path.relative_to(ENGINE)
        lays_out = any(map(file.is_relative_to, NOT_LAW["lay_out"]))
        excused = NOT_LAW["excused"].get(file.as_posix(), {})
        finds = law_in(path.read_text(encoding="utf-8"), names, lays_out)
        found += [f"{file}:{line}: {what}" for line, what in finds if what not in excused]
    assert ENGINE / "evaluation" / "evaluator.py" in paths
    assert not found, "\n".join([*found, __doc__])


def test_no_excuse_outlives_its_file():
    listed = [*NOT_LAW["lay_out"], *NOT_LAW["excused"]]
    assert [each for each in listed if not (ENGINE / each).exists()] == []


LAW_ANYWHERE = [
    "g = 9.8",
    "TOLERANCE = 9.81",
    "g = float('9.8')",
    'cited = "第1第一号ロ"',
    "cited = '法第５６条'",
    "cited = f'第{number}項による'",
    "cited = '告示1318号'",
    "cited = 'See Article 31.'",
    "cited = 'notice-1318/1.2.i'",
    'path = "site.depth"',
    "path = '''Give site.depth.'''",
    "path = b'site.depth'",
    "path = 'si' + 'te.depth'",
    "path = '.'.join(['site', name])",
    "path = f'site.{name}'",
    "path = 'site.%s' % name",
    "path = f'storeys[{at}].height'",
    "value = record['site']['depth']",
    "key = f'base_shear[{direction}]'",
    "key = f'{item}.floor_level'",
]
LAW_WHERE_IT_COMPUTES = [
    "height = 3 * depth",
    "height = depth * 2.0",
    "share = np.maximum(share, 0.7)",
    "FACTOR = 3",
    "MAX_RATIO = 0.85",
    "FACTORS = {'a': -1.5}",
    "def far(distance=500): ...",
    "is_year = lowest >= 1000",
    "is_new = built > date(1981, 6, 1)",
    "g = 98 / 10",
    "share = Decimal('0.7')",
    "force = round(3 * depth, 2)",
    "value = item['height']",
    "is_concrete = kind == 'rc'",
]
NO_LAW = [
    "middle = (low + high) / 2 - 1.0",
    "near = abs(a - b) < 1e-9",
    "head, last = text[:200], parts[-3]",
    "fits = len(corners) >= 3",
    "metres, per_cent, step = round(mm / 1000, 3), share * 100, 10.0**-places",
    "SNAP_TOLERANCE = 0.005",
    "MAX_NODES, _LONGEST_NAME = 5000, 60",
    "FILE_BYTES = 12 * 1024 * 1024",
    "flag = 'depth' in declared.roles",
    "message = f'The site of {name} has no height. 2 条件'",
    "x = 1  # 9.8 in a comment does nothing",
]


@pytest.mark.parametrize(
    ("sources", "where_it_computes", "where_it_lays_out"),
    [(LAW_ANYWHERE, True, True), (LAW_WHERE_IT_COMPUTES, True, False), (NO_LAW, False, False)],
)
def test_law_is_told_from_the_rest(names, sources, where_it_computes, where_it_lays_out):
    found = {each: (bool(law_in(each, names)), bool(law_in(each, names, True))) for each in sources}
    assert found == dict.fromkeys(sources, (where_it_computes, where_it_lays_out))


def test_a_find_gives_its_line(names):
    source = "def load(record):\n    depth = record['site.depth']\n    return 9.8 * depth\n"
    assert law_in(source, names) == [(2, "site.depth"), (3, 9.8)]
