"""The first page says what a verdict would leave unsaid."""

import pytest

import takadai
from records_at_hand import BLOCK, SLIDING, data_of, write_pack

DOUBTS = """
field storeys[].test_load : kN  label ja "試験荷重" en "test load"  range 0 to 99999
field storeys[].anchorage : kN  label ja "定着耐力" en "anchorage"  range 0 to 99999  role trusted
clause 1  check anchored for storey  require 1 kN <= storey.anchorage
doubt beyond_the_test for storey
  when storey.anchorage > storey.test_load
  about storey.anchorage, storey.test_load
  message ja "{storey}階は試験を超えます。" en "Storey {storey} is beyond its test."
"""


@pytest.fixture(scope="module")
def options(tmp_path_factory):
    settings = [f"storeys[{name}].anchorage=5" for name in "123"]
    settings += ["storeys[1].test_load=4", "storeys[2].test_load=6"]
    return write_pack(tmp_path_factory.mktemp("packs"), DOUBTS) | {"settings": settings}


def test_the_report_counts_what_was_tested_and_says_what_would_test_the_rest(options):
    page = takadai.report(BLOCK, "html", language="ja", **options).decode()
    assert "3 個の値のうち、2 個をほかの記載と照合しました。" in page
    assert "「定着耐力」は未照合です。「試験荷重」の記載があれば照合できます。" in page
    assert "1階は試験を超えます。" in page


@pytest.mark.parametrize("form", ["txt", "html"])
def test_a_proviso_over_a_failure_stands_beside_the_verdict_with_the_ratio(form):
    record = data_of(SLIDING)
    record["findings"].append({"item": "special_study", "holds": True, "basis": "a study"})
    said = takadai.report(record, form).decode()
    clause = "Notice 1318 No. 1(2)(a)"
    assert f"is computed to fail (ratio 2.691), and is waived under {clause}" in " ".join(
        said.split()
    )
