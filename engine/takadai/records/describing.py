"""What to tell a person who is about to fill in a field."""

from collections.abc import Collection
from datetime import date

from takadai.language.compiled.definitions import Check, Contradiction, Quantity
from takadai.language.compiled.library import Library
from takadai.language.compiled.manifest import Manifest
from takadai.language.compiled.vocabulary import DIRECTIONS, Field, Vocabulary
from takadai.records.notation.numbers import describe_range
from takadai.text import Text

YES, NO = Text("はい", "yes"), Text("いいえ", "no")
_BARS = "12-D32, D19@150, 8-D16@100, D16D19@100"
_SENSES = ", ".join(DIRECTIONS)
_FORMS = {
    "number": Text("数値", "a number"),
    "integer": Text("整数", "a whole number"),
    "boolean": Text(f"{YES.ja}／{NO.ja}", f"{YES.en} or {NO.en}"),
    "text": Text("文字", "text"),
    "date": Text("日付（2024-04-01、令和6年4月1日）", "a date (2024-04-01)"),
    "choice": Text("選択肢から1つ", "one of the options"),
    "choices": Text(
        "選択肢から（複数は「、」で区切る）", "any of the options, with commas between"
    ),
    "bars": Text(f"配筋（{_BARS}）", f"bars ({_BARS})"),
    "direction": Text(f"{_SENSES}（X、Y は正負の両方）", f"{_SENSES} (X or Y for both senses)"),
}


def is_required(declared: Field, vocabulary: Vocabulary) -> bool:
    holder = vocabulary.fields.get(declared.parent)
    return declared.required or bool(holder and declared.name in (holder.key, holder.mapping))


def what_to_write(declared: Field, vocabulary: Vocabulary, language: str) -> str:
    """Its kind, range and default in one line."""
    kind = _FORMS.get(declared.form, Text())
    if declared.form == "reference":
        target = vocabulary.lists[declared.type.item]
        ja, en = target.label.ja or target.path, target.label.en or target.path
        kind = Text(f"「{ja}」にある名前", f"a name from “{en}”")
    parts = [kind, describe_range(declared)]
    if declared.per_direction:
        parts.append(Text("方向別", "per direction"))
    if is_required(declared, vocabulary):
        parts.append(Text("必須", "required"))
    if declared.default is not None:
        labels = {option.value: option.label.ja for option in declared.options}
        labels |= {"true": YES.ja, "false": NO.ja}
        japanese = labels.get(declared.default) or declared.default
        parts.append(Text(f"空欄なら {japanese}", f"{declared.default} if blank"))
    return ("、" if language == "ja" else "; ").join(part[language] for part in parts if part)


def about(declared: Field, vocabulary: Vocabulary, language: str) -> str:
    kind = what_to_write(declared, vocabulary, language)
    return "\n".join(filter(None, (declared.note[language], kind)))


def holders(declared: Field, vocabulary: Vocabulary) -> list[Field]:
    """The groups and lists round a field, outermost first."""
    parent = vocabulary.fields.get(declared.parent)
    return [*holders(parent, vocabulary), parent] if parent else []


def wanted_paths(
    vocabulary: Vocabulary,
    purposes: Collection[str],
    used: Collection[str] = (),
    unread: Collection[str] = (),
) -> set[str]:
    """The fields, groups and lists that these purposes need, and the `used` ones besides.

    With no purpose named, that is all of them. What declares no purpose is needed unless `unread`.
    """
    wanted = {""}
    for declared in vocabulary.fields.values():
        chain = [*holders(declared, vocabulary), declared]
        serves = next((each.purposes for each in reversed(chain) if each.purposes), ())
        if purposes and serves:
            is_needed = not set(serves).isdisjoint(purposes)
        else:
            is_needed = not any(each.path in unread for each in chain)
        if any("imported" in each.roles and each.path not in used for each in chain):
            is_needed = False
        if declared.path in used or (is_needed and not vocabulary.children(declared.path)):
            wanted.update(each.path for each in chain)
    return wanted | {
        each.path
        for each in vocabulary.fields.values()
        if each.parent in wanted and is_required(each, vocabulary)
    }


def needed_paths(library: Library, purposes: Collection[str], packs: Collection[str]) -> set[str]:
    """What `packs`, and those that run for `purposes`, read: whatever purposes it declares."""
    running = {
        name
        for name, pack in library.packs.items()
        if not set(pack.purposes).isdisjoint(purposes)
        or not (pack.purposes or pack.runs_with or pack.kind in ("study", "formulas", "screening"))
    }
    return _read_by(library, {*running, *packs}) & record_vocabulary(library).fields.keys()


def _read_by(library: Library, packs: Collection[str]) -> set[str]:
    """The fields and lists behind the packs' rules, with those round them and those they name."""
    rulebook, vocabulary = library.on(date.today(), packs), library.vocabulary
    own = [each for each in library.definitions() if each.pack in packs]
    own = [each for each in own if not isinstance(each, Contradiction)]
    # Every version counts, since a record may be checked as of any day.
    rules = {*own, *rulebook.upstream(key for each in own for key in each.uses)}
    read = [vocabulary.fields[path] for each in rules for path in library.fields_read(each)]
    items = {each.type.item for each in read if each.form == "reference"}
    items.update(*(each.indices for each in rules if isinstance(each, Quantity | Check)))
    read += [listed for item, listed in vocabulary.lists.items() if item in items]
    return {step.path for each in read for step in (*holders(each, vocabulary), each)}


def unread_paths(library: Library, purposes: Collection[str]) -> set[str]:
    """The fields and lists that only the packs for other purposes read."""
    vocabulary = library.vocabulary
    packs = {name: pack for name, pack in library.packs.items() if _serves(pack, purposes)}
    # Advice that runs wherever there is data for it belongs with the default review.
    advised = any(pack.default for pack in packs.values())
    serving = [
        name
        for name, pack in packs.items()
        if pack.kind not in ("screening", "formulas")
        and (pack.purposes or advised or not pack.runs_with)
    ]
    unread = _read_by(library, library.packs) - _read_by(library, serving) if purposes else set()
    return unread | (vocabulary.fields.keys() - record_vocabulary(library).fields.keys())


def record_vocabulary(library: Library) -> Vocabulary:
    """Less the columns of a list to screen, which no building's record needs."""
    lists = {name for name, pack in library.packs.items() if pack.kind == "screening"}
    fields = library.vocabulary.fields
    kept = {path: each for path, each in fields.items() if each.pack not in lists}
    return Vocabulary(kept, library.vocabulary.units)


def _serves(pack: Manifest, purposes: Collection[str]) -> bool:
    return not pack.purposes or not set(pack.purposes).isdisjoint(purposes)


def default_purposes(library: Library, packs: Collection[str] = ()) -> list[str]:
    """What a record that names no purpose is for: the first purpose of each pack that runs."""
    names = packs or [name for name, manifest in library.packs.items() if manifest.default]
    return sorted({purpose for name in names for purpose in library.packs[name].purposes[:1]})


def finding_questions(library: Library, purposes: Collection[str]) -> dict[str, Text]:
    """What each finding asks a person to confirm, less those of packs for other purposes."""
    return {
        name: finding.summary
        for name, finding in library.findings.items()
        if not finding.answers_doubt  # it is asked only once it is raised
        and (not (pack := library.packs.get(finding.pack)) or _serves(pack, purposes))
    }


def rare_paths(vocabulary: Vocabulary, used: Collection[str]) -> set[str]:
    """What most buildings leave blank, and this one has not `used`."""
    return {
        each.path
        for each in vocabulary.fields.values()
        if each.path not in used
        and any(
            "rare" in step.roles and (step.form != "list" or step.path not in used)
            for step in (*holders(each, vocabulary), each)
        )
    }
