import math
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

from records_at_hand import FLATS
from takadai import api
from takadai.evaluation.evaluator import value_key
from takadai.language.units import parse_unit
from takadai.render.formulas.printer import Printer
from takadai.render.messages import Messages

NESTED = "1 - (" * 25 + "1" + ")" * 25
CASES = {
    "wind - (wind - 2 * wind)": ("w - (w - 2 × w)", "-3 kN/m2 - (-3 kN/m2 - 2 × (-3 kN/m2))"),
    "-wind": ("-w", "-(-3 kN/m2)"),
    "wind ^ 2 / wind": ("w^2 / w", "(-3 kN/m2)^2 / (-3 kN/m2)"),
    "wind / (2 * 3)": ("w / (2 × 3)", "(-3 kN/m2) / (2 × 3)"),
    "wind / (2 / 3)": ("w / (2 / 3)", "(-3 kN/m2) / (2 / 3)"),
    "(wind + wind) * 2": ("(w + w) × 2", "(-3 kN/m2 + (-3 kN/m2)) × 2"),
    "wind * (2 ^ 3) ^ 2": ("w × (2^3)^2", "(-3 kN/m2) × (2^3)^2"),
    "wind * (-2) ^ (1 + 1)": ("w × (-2)^(1 + 1)", "(-3 kN/m2) × (-2)^(1 + 1)"),
    "2 * (if wind > 0 kN/m2 then wind else wind - wind)": (
        "2 × (w when w > 0 kN/m2; w - w otherwise)",
        "2 × (-3 kN/m2 - (-3 kN/m2))",
    ),
    "sum(deck.strength / deck.area for deck where deck.area > 15 m2)": (
        "Σ[deck] (R / A where A > 15 m2)",
        "50 kN / 20 m2",
    ),
    f"wind * ({NESTED})": tuple(
        f"{first} × ({NESTED.replace('(1)', '1')})" for first in ("w", "(-3 kN/m2)")
    ),
}


@pytest.fixture(scope="module")
def more_packs(tmp_path_factory):
    """The made-up pack with the cases above."""
    packs = shutil.copytree(Path(__file__).parent / "packs", tmp_path_factory.mktemp("more") / "p")
    rules = [f"quantity q{at} : kN/m2 role reported = {each}" for at, each in enumerate(CASES)]
    (packs / "tower" / "more.rule").write_text("\n".join(rules), encoding="utf-8")
    return packs


def test_formulas_keep_their_brackets_also_round_negative_numbers(more_packs, tower, made):
    review = api.review(tower(wind=-3), rules_dirs=more_packs)
    printer = Printer(review.rulebook, Messages("en"))
    for at, expected in enumerate(CASES.values()):
        step = review.tracer.step(review.tracer.find(f"q{at}"))
        assert (str(printer.symbols(step.term.node)), str(printer.numbers(step.term))) == expected
    assert made(tower(wind=-3), "pdf", packs=more_packs).startswith(b"%PDF")


def _steps(review):
    for quantity in review.quantities:
        for key in review.evaluator.row_keys(quantity.indices)[:3]:
            yield review.tracer.step(review.tracer.find(value_key(quantity.name, key)))


def _by_hand(line, units):
    """What a reader with a calculator would make of a printed line, in base units."""

    def in_base_units(match):
        return f"({match[1]}*{parse_unit(match[2], units).scale})"

    line = re.sub(r"([\d.]+) ([a-zA-Z%][\w*/]*)", in_base_units, line)
    line = re.sub(r"\|(.*)\|", r"abs(\1)", line)
    line = line.replace("×", "*").replace("^", "**").replace("√", "sqrt").replace("π", "pi")
    return eval(line, {**vars(math), "ceiling": math.ceil})


def test_the_numbers_on_paper_give_the_result_that_is_printed(flats):
    printer, checked = Printer(flats.rulebook, Messages("en")), 0
    for step in _steps(flats):
        line = str(printer.numbers(step.term, digits=10))
        if isinstance(step.value, float) and not re.search(r"∫|table|interpolate|clamp", line):
            expected = step.value * step.quantity.type.scale
            by_hand = _by_hand(line, flats.library.vocabulary.units)
            assert by_hand == pytest.approx(expected, rel=1e-6, abs=1e-6), (step.key, line)
            checked += 1
    assert checked > 100


@pytest.mark.parametrize("language", ["ja", "en"])
def test_every_bundled_formula_is_well_formed_mathml(flats, language):
    printer = Printer(flats.rulebook, Messages(language))
    formulas = [printer.worked(step) for step in _steps(flats)]
    for quantity in flats.rulebook.quantities.values():
        formulas += (line.formula or line.remark for line in printer.definition(quantity))
    for formula in formulas:
        assert ElementTree.fromstring(formula.mathml()).find("math") is not None


def test_a_trace_leads_to_the_line_of_each_input(packs, tower):
    record = tower()
    review = api.review(record, rules_dirs=packs)
    term = review.tracer.step(review.tracer.find("deck_load[high]")).term
    read = {each.link.key: (each.value, each.link.origin.line) for each in term.links()}
    lines = record.read_text(encoding="utf-8").splitlines()
    assert read == {
        "gust_factor": (2, 0),
        "wind": (1, lines.index("wind: 1") + 1),
        "decks[high].area": (20, lines.index("  area: 20") + 1),
    }


def test_an_integral_is_shown_as_its_closed_form_or_with_its_numbers():
    flats = api.review(FLATS, settings=["storeys[1].floor_level=-0.15"])
    printer = Printer(flats.rulebook, Messages("en"))
    shear, moment = (
        flats.tracer.step(flats.tracer.find(key)).term
        for key in ("base_shear[X+]", "fixed_end_moment[1]")
    )
    assert not any("∫" in str(line) for line in printer.calls(shear))
    assert "× (20 m - (-0.15 m + x)) × x × (1 - x / 2.85 m)^2 dx" in str(printer.numbers(moment))
