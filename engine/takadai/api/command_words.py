"""The command line's help and usage errors in Japanese."""

from functools import cache

import yaml

from takadai.files import data_folder


@cache
def japanese_words() -> dict[str, dict[str, str]]:
    text = (data_folder("reports") / "commands.ja.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
