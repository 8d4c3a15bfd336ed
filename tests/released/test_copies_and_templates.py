"""The first release's `rules copy`, and an office's templates made for it."""

import zipfile
from pathlib import Path

import pypdf
import pytest

import takadai
from takadai.files import data_folder
from takadai.language.loading import load_library

STORED = Path(__file__).parent / "format-1"
RECORD = STORED / "record.yaml"


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """Of all packs. With `--rules`, that release wrote the same folder for one pack."""
    folder = tmp_path_factory.mktemp("copy")
    with zipfile.ZipFile(STORED / "rules-copy.zip") as archive:
        archive.extractall(folder)
    return folder


def texts(folder):
    files = [*folder.rglob("*.rule"), *folder.glob("*.yaml")]
    return {path.relative_to(folder): path.read_text(encoding="utf-8") for path in files}


def changed(packs):
    return {pack.name for pack in packs if texts(pack) != texts(data_folder("rules") / pack.name)}


@pytest.mark.parametrize("chosen", ["*", "notice-1318"])
def test_a_copy_still_passes_a_sound_building_and_is_told_its_age(copy, chosen):
    packs = sorted(copy.glob(chosen))
    result = takadai.check(RECORD, rules_dirs=packs)
    assert (result.verdict, result.set_aside) == ("pass", [])
    assert {pack.name for pack in result.predating} == changed(packs)
    # 2 m of shielded water reaches 4 m, on a face 12 m wide.
    assert result.values["base_shear[Y+]"].value == pytest.approx(9.8 * 4**2 / 2 * 12)


def test_a_copy_of_any_one_pack_loads_with_nothing_set_aside(copy):
    """A pack that is still as it was released is the bundled one, which other tests load."""
    packs = sorted(copy.iterdir())
    assert len(packs) == 19
    for name in sorted(changed(packs) | {"statutes"}):
        assert load_library([copy / name]).fit.set_aside == {}, name


def test_an_offices_templates_messages_styles_and_figures_apply(run, tmp_path):
    page, pdf = tmp_path / "r.html", tmp_path / "r.pdf"
    office = ("--templates", STORED / "office", "--lang", "ja")
    done = run("check", RECORD, *office, "-o", page, "-o", pdf)
    assert (done.exit_code, "基準適合" in done.stdout) == (0, True)
    html = page.read_text(encoding="utf-8")
    printed = "".join(each.extract_text() for each in pypdf.PdfReader(pdf).pages)
    for words in ("建築指導課", "決裁欄", "係長", "基準適合", "高台市様式"):
        assert words in html and words in printed
    for words in ("内線2345", "Q=940.8 kN", "#004d40"):
        assert words in html
