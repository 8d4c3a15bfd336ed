"""The part of the rules that a command is asked about."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from takadai.cached import cached_property
from takadai.errors import Problem, UsageError
from takadai.frozen import frozen
from takadai.language.compiled.definitions import Definition
from takadai.language.compiled.examples import Example, Examples
from takadai.language.compiled.library import Library, Rulebook
from takadai.language.compiled.manifest import MANIFEST
from takadai.language.diagnostics import Diagnostics
from takadai.language.folders import find_packs, read_rule_files
from takadai.language.loading import load_examples, load_library
from takadai.language.value_types import Place
from takadai.text import Text, suggest


@frozen()
class Scope:
    """All packs are loaded; `rules`, `paths` and `day` narrow what is looked at."""

    rules_dirs: Sequence[Path] = ()
    rules: Sequence[str] = ()
    day: date | None = None
    paths: Sequence[Path] = ()  # rule files, or folders of them

    @cached_property
    def folders(self) -> list[Path]:
        """`rules_dirs`, and the packs that `paths` lie in."""
        return [*self.rules_dirs, *map(_pack_folder, self.paths)]

    @cached_property
    def library(self) -> Library:
        library = load_library(self.folders)
        demand_packs(self.rules, library.packs)
        return library

    @cached_property
    def examples(self) -> Examples:
        return load_examples(self.folders)

    @cached_property
    def diagnostics(self) -> Diagnostics:
        return Diagnostics(read_rule_files(self.folders))

    @cached_property
    def files(self) -> set[str]:
        paths = [path.resolve() for path in self.paths]
        demand_packs(self.rules, find_packs(self.folders))
        return {
            name
            for name, file in self.diagnostics.files.items()
            if file.source != "covered"
            and (not self.rules or file.pack in self.rules)
            and (not paths or any(map(file.path.resolve().is_relative_to, paths)))
        }

    @cached_property
    def packs(self) -> set[str]:
        return {name.partition("/")[0] for name in self.files}

    def rulebook(self, day: date) -> Rulebook:
        """With the replacements of the named packs, or else of all that run beside others."""
        packs = self.library.packs
        together = [name for name in packs if packs[name].kind in ("compliance", "advisory")]
        return self.library.on(day, self.rules or together)

    def holds(self, place: Place) -> bool:
        return place.file in self.files

    def definitions(self, library: Library) -> list[Definition]:
        """In the order of their files."""
        chosen = (
            each
            for each in library.definitions()
            if self.holds(each.place) and (self.day is None or self.day in each.dates)
        )
        return sorted(chosen, key=lambda each: (each.place.file, each.place.start))

    def examples_of_packs(self) -> list[Example]:
        """On a chosen day, those that should hold on it, moved to that day."""
        examples = [each for each in self.examples.examples if each.pack in self.packs]
        if self.day is None:
            return examples
        return [replace(each, on=self.day) for each in examples if self.day in each.dates]


def demand_packs(names: Iterable[str], packs: Iterable[str]) -> None:
    known = list(packs)
    for name in names:
        if name not in known:
            message = Text(f"「{name}」という規則集はありません。", f"There is no pack '{name}'.")
            raise UsageError(Problem(message, hint=suggest(name, known)))


def _pack_folder(path: Path) -> Path:
    """The pack that holds a path, or else the path itself as a folder of packs."""
    if not path.exists():
        message = Text("ファイルもフォルダーもありません。", "There is no such file or folder.")
        raise UsageError(Problem(message, str(path)))
    around = (path, *path.parents, *path.resolve().parents)
    return next((folder for folder in around if (folder / MANIFEST).is_file()), path)
