"""What one file declares. Fitting a copy compiles several times, and reads a sound file once."""

from collections.abc import Sequence
from operator import is_

from takadai.frozen import frozen
from takadai.language.compiled.definitions import Dates, Definition, Doubt
from takadai.language.compiled.examples import Example
from takadai.language.parsing.definition_reader import read_definitions
from takadai.language.parsing.doubt_reader import read_doubts
from takadai.language.parsing.example_reader import read_examples
from takadai.language.parsing.reader import Reader


@frozen()
class Contents:
    definitions: tuple[Definition, ...]
    doubts: tuple[Doubt, ...]
    examples: tuple[tuple[str, Example], ...]  # each with its kind


# By file, the last reading that met no fault, with its trees and all else that it rested on.
_sound: dict[str, tuple[Sequence[object], object, Contents]] = {}


def read_file(readers: Sequence[Reader], items: Sequence[str], dates: Dates | None) -> Contents:
    """`readers` are those of one file, and `dates` those of its pack, if it is in one."""
    first, trees = readers[0], [reader.head for reader in readers]
    setting = first.units, items, dates
    if known := _sound.get(first.file):
        old_trees, old_setting, contents = known
        if (
            len(old_trees) == len(trees)
            and all(map(is_, old_trees, trees))
            and old_setting == setting
        ):
            return contents
    faults = first.diagnostics.faults_met
    contents = Contents(
        tuple(read_definitions(readers, items)),
        tuple(read_doubts(readers, items)),
        tuple(read_examples(readers, dates) if dates else ()),
    )
    if first.diagnostics.faults_met == faults:
        _sound[first.file] = trees, setting, contents
    return contents
