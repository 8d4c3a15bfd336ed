"""How the user's packs and the bundled ones were made to load together."""

from dataclasses import field

from takadai.frozen import frozen


@frozen()
class SetAside:
    """What of one pack could not run beside an older copy. Its `clauses` are always missing."""

    clauses: tuple[str, ...] = ()
    others: tuple[str, ...] = ()  # replacements, and what tests the record itself
    replaces_requirements: bool = False  # if so, no review that runs the pack can pass


@frozen()
class Fit:
    predating: tuple[str, ...] = ()  # copies of packs that have changed since
    set_aside: dict[str, SetAside] = field(default_factory=dict)
    renamed: dict[str, str] = field(default_factory=dict)  # bundled names that the user's took
    supplied: tuple[str, ...] = ()  # the packs that the user gave, copies among them
    unread: tuple[str, ...] = ()  # files that look meant to be read, and are not
