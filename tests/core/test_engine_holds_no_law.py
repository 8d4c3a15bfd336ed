import re

from records_at_hand import ROOT
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.language.loading import load_library


def test_the_engine_names_no_pack_rule_or_field():
    library = load_library()
    names = {each.name for each in library.definitions() if re.search("[_/]", each.name)}
    names |= {path for path in library.vocabulary.fields if "." in path and FINDINGS not in path}
    names |= {pack for pack in library.packs if "-" in pack}
    found = {}
    for path in (ROOT / "engine").rglob("*.py"):
        texts = re.findall(r'"([^"\n]*)"', path.read_text(encoding="utf-8"))
        words = {word for text in texts for word in re.findall(r"[\w./-]+", text)}
        if named := words & names:
            found[path.name] = named
    assert len(names) > 300
    assert found == {}
