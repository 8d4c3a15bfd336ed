import pytest

from records_at_hand import write_pack
from takadai.errors import RuleError
from takadai.language.loading import load_library
from tiny_rules import MANIFEST, local

CLAUSE = 'clause 1\n title ja "試" en "t"\n {}\n check {}\n require true\n'


@pytest.mark.usefixtures("tiny")
def test_advice_cannot_turn_a_requirement_into_a_recommendation(tmp_path):
    required = write_pack(tmp_path, CLAUSE.format("", "strict"))["rules_dirs"]
    softer = CLAUSE.format("replaces trial/1", "soft")
    assert "local" in load_library([required, local(softer)]).packs
    with pytest.raises(RuleError, match="advisory"):
        load_library([required, local(softer, manifest=f"{MANIFEST}kind: advisory\n")])
