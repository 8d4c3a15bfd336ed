import json
import os
import sys
from copy import copy
from functools import cache, partial

import openpyxl
import pytest

import takadai
from records_at_hand import BLOCK, FLATS, FLATS_PRINTED, printed_figures
from takadai import api
from takadai.audit.claim_files import read_figures
from takadai.audit.claims import agrees


@pytest.fixture(scope="module")
def claims():
    """The result for a sheet of figures. The building is judged once for all sheets."""
    reviewed = cache(partial(api.review, FLATS))

    def claims(text, encoding="utf-8", **options):
        review = reviewed(**options)
        assert review.judged
        review = copy(review)
        review.figures = read_figures(text.encode(encoding), "計算書 1.csv")
        return review.result

    return claims


def sheet_of(figures):
    return "key,value\n" + "".join(f'"{key}",{value}\n' for key, value in figures.items())


def test_all_347_printed_figures_agree(run):
    done = run("check", FLATS, "--claims", FLATS_PRINTED, "--format", "json")
    result = json.loads(done.stdout)
    assert [claim["agrees"] for claim in result["claims"]] == [True] * 347
    assert [query for query in result["queries"] if not query["recommendation"]] == []


@pytest.mark.parametrize("factor", [0.98, 1.02])
def test_any_figure_above_500_that_is_two_per_cent_wrong_is_queried(claims, factor):
    wrong = {
        key: f"{float(figure) * factor:.{len(figure.partition('.')[2])}f}"
        for key, figure in printed_figures().items()
        if abs(float(figure)) > 500
    }
    result = claims(sheet_of(wrong))
    assert len(wrong) > 250
    assert {query.keys[0] for query in result.queries if query.kind == "claim"} == set(wrong)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("claimed", "computed", "last_digit", "expected"),
    [
        (2, 3, 1, False),
        (3, 2, 1, False),
        (2, 2.999, 1, False),
        (2, 1.5, 1, False),
        (0.8, 0.7, 0.1, False),
        (3, 3, 1, True),
        (0, 0.3, 1, False),
        (0, 0.345, 1, True),
        (0.85, 0.8465, 0.01, True),
        (0.84, 0.8465, 0.01, True),
        (0.86, 0.8465, 0.01, True),
        (0.87, 0.8465, 0.01, False),
        (-52, -53.1, 1, True),
        (52, -52.1, 1, False),
        (1240, 1233, 1, True),
        (1241, 1233, 1, False),
    ],
)
def test_rounding_agrees_and_nothing_else_does(claimed, computed, last_digit, expected):
    assert agrees(claimed, computed, last_digit) is expected


def test_a_difference_says_which_side_it_is_on(claims):
    sides = {
        ("storey_shear[1,X+]", 18000): "unsafe",
        ("storey_shear[2,X+]", 18000): "safe",
        ("wall_moment_capacity[AX0-1F]", 300): "unsafe",
        ("pile_uplift_capacity[P1]", 6000): "safe",
        ("opening_factor[X+]", 0.75): "unsafe",
        ("opening_area[X+]", 20): "safe",
        ("depth_coefficient", 3): "safe",
        ("buoyancy", 40000): "unsafe",
        ("storey_pressure[1]", 150): "unsafe",
    }
    result = claims(sheet_of(dict(sides.keys())))
    assert [claim.side for claim in result.claims] == list(sides.values())


def test_a_difference_points_to_the_first_claim_upstream_that_differs(claims):
    figures = {
        "storey_shear[1,X+]": 9000,
        "pressure_height": 15,
        "depth_coefficient": 1.5,
        "pile_axial_force[AY0-AX0,X+]": 400,
        "support_buoyancy[AY0-AX1]": 1000,
    }
    firsts = [claim.first_upstream for claim in claims(sheet_of(figures)).claims]
    assert firsts == ["depth_coefficient", "depth_coefficient", None, None, None]


def test_an_unknown_key_and_a_value_that_cannot_be_computed_are_reported(claims):
    result = claims("key,value\nbase_sheer[X+],22507 kN\nbuoyancy,1\n", settings="site.depth=")
    unknown, uncomputed = result.claims
    assert (unknown.agrees, unknown.known_key, unknown.claimed) == (False, False, 22507)
    assert (uncomputed.agrees, uncomputed.known_key, uncomputed.computed) == (False, True, None)
    assert [query.keys for query in result.queries if query.kind == "claim"] == [["buoyancy"]]
    assert "Did you mean 'base_shear'" in unknown.problem.en


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("key,value\r\nstorey_shear[1,X+],19100\r\n", "utf-8-sig"),
        ('構造計算書\n\n値,項目\n"１９，１００",storey_shear［１階，Ｘ＋］\n', "cp932"),
        ("key\tvalue\tunit\nstorey_shear[1F, X+]\t19.1\tMN\n", "utf-16"),
        ("Key;Value\nstorey_shear[1,X+];1.91e4 kN\n", "utf-8"),
    ],
)
def test_a_sheet_reads_as_people_save_it(claims, text, encoding):
    (claim,) = claims(text, encoding).claims
    assert (claim.key, claim.claimed, claim.agrees) == ("storey_shear[1,X+]", 19100, True)


def test_a_workbook_counts_the_digits_that_its_format_shows(tmp_path):
    book = openpyxl.Workbook()
    for row in (["計算書"], ["key", "value"], *[["opening_factor[X+]", 0.8]] * 2):
        book.active.append(row)
    book.active["B4"].number_format = "0.00"
    book.save(tmp_path / "c.xlsx")
    coarse, fine = takadai.check(FLATS, claims=tmp_path / "c.xlsx").claims
    assert (coarse.agrees, fine.agrees, fine.place) == (True, False, "c.xlsx Sheet!B4")


def test_a_row_that_cannot_be_read_is_the_reviewers_and_a_blank_one_is_queried(claims):
    rows = ["buoyancy,many", "buoyancy,3 m", "buoyancy,nan", ",3", "buoyancy,54,076", "nothing,"]
    result = claims("\n".join(["key,value", *rows, "base_shear[X+],", "buoyancy,54076"]))
    assert [each.place for each in result.unread_claims] == [
        f"計算書 1.csv:{n}" for n in range(2, 9)
    ]
    assert [(claim.key, claim.agrees) for claim in result.claims] == [("buoyancy", True)]
    assert [each.keys for each in result.queries if each.kind == "claim"] == [["base_shear[X+]"]]
    assert takadai.check(result).digests.result == result.digests.result
    assert takadai.report(result, "txt").decode().count("Not compared") == 7


def test_a_label_names_a_value_as_a_key_does(claims):
    meant = {
        "浮力": "buoyancy",
        "全津波波力（Y負方向）": "base_shear[Y-]",
        "津波による層せん断力[X+, 2F]": "storey_shear[2,X+]",
        "Storey shear from the tsunami (storey 3, +Y)": "storey_shear[3,Y+]",
        "全津波波力 (X方向)": "base_shear[X+]",
        "全津波波力": None,
        "津波による層せん断力（9階・X正方向）": None,
        "開口低減係数（X）（Y）": None,
    }
    found = claims(sheet_of(dict.fromkeys(meant, 1))).claims
    assert [claim.key if claim.known_key else None for claim in found] == list(meant.values())
    assert "全津波波力（X正方向）" in found[5].problem.ja


def test_a_place_may_stand_in_columns_of_its_own(claims):
    (claim,) = claims("項目,階,方向,値\n津波による層せん断力,1.0,X+,19100\n").claims
    assert (claim.key, claim.agrees) == ("storey_shear[1,X+]", True)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_offered_sheet_hides_the_results_and_reads_back_by_key_or_label(tmp_path, language):
    path = tmp_path / "sheet.xlsx"
    takadai.claims_sheet(FLATS, language=language, outputs=path)
    book, keys = openpyxl.load_workbook(path), []
    for sheet in book:
        for row in sheet.iter_rows(min_row=5):
            assert row[5].value is None
            if len(keys) % 2 == 0 or sheet.title == book.sheetnames[0]:
                row[5].value = "1"
            keys.append(row[8].value if row[5].value else None)
            if language == "ja":
                row[8].value = None
    book.save(path)
    result = takadai.check(FLATS, claims=path)
    assert {"buoyancy", "depth_coefficient", "storey_shear[1,X+]"} <= set(keys)
    assert [claim.key for claim in result.claims] == list(filter(None, keys))


def test_a_copied_row_whose_key_was_left_is_not_compared(claims):
    heading = "項目,方向,計算書の値,照合用キー（変更しないでください）\n"
    result = claims(heading + "全津波波力,Y正方向,22507,base_shear[X+]\n")
    assert (len(result.claims), len(result.unread_claims)) == (0, 1)


def test_a_file_with_no_heading_is_refused(claims):
    with pytest.raises(takadai.RecordError, match="'key' and 'value'"):
        claims("buoyancy,54076\n")


def test_a_zero_with_an_exponent_does_not_agree_with_a_load(tmp_path):
    (tmp_path / "c.csv").write_text("key,value\nbase_shear[X+],0E+04\n", encoding="utf-8")
    (claim,) = takadai.check(BLOCK, claims=tmp_path / "c.csv").claims
    assert (claim.computed, claim.agrees) == (pytest.approx(784), False)


@pytest.mark.skipif(sys.platform != "linux", reason="only there can a name be bytes in CP932")
def test_a_file_from_a_windows_archive_is_cited_by_its_name(tmp_path):
    path = tmp_path / os.fsdecode("計算書.csv".encode("cp932"))
    path.write_text("key,value\nbase_shear[Y+],100\n", encoding="utf-8")
    (claim,) = json.loads(takadai.report(FLATS, "json", claims=path))["claims"]
    assert claim["place"].startswith("計算書.csv")
