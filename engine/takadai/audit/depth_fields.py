"""The fields that hold the depth. Each pack may have its own, and a search varies them as one."""

from collections.abc import Iterable, Sequence

from takadai.errors import Problem, UsageError
from takadai.evaluation.review import Review
from takadai.language.compiled.definitions import Key
from takadai.language.compiled.vocabulary import Field
from takadai.language.units import base_unit
from takadai.text import Text

_NONE = Text(
    "選んだ規則集は浸水深を使いません。", "The chosen packs use no field with the role 'depth'."
)
_UNFIT = Text(
    "役割（role）が depth の項目は、建物に1つの長さでなければ変化させられません。",
    "A field with the role 'depth' can be varied only if it is one length for the whole building.",
)
_ENDLESS = Text(
    "役割（role）が depth の項目には、上限のある range が必要です。",
    "A field with the role 'depth' needs a range with an upper end.",
)


def depth_fields(review: Review) -> list[Field]:
    """All that the running clauses read. One left as it is would let its checks hold for ever."""
    depths = depths_behind(review, (clause.key for clause in review.clauses))
    if not depths:
        raise UsageError(Problem(_NONE))
    if unfit := [each for each in depths if not _is_one_length(each)]:
        raise UsageError(Problem(_UNFIT, path=each.path) for each in unfit)
    return depths


def depths_behind(review: Review, keys: Iterable[Key]) -> list[Field]:
    read = review.rulebook.fields_behind(keys)
    return [each for each in review.library.vocabulary.with_role("depth") if each.path in read]


def common_range(depths: Sequence[Field]) -> float:
    """In metres, the greatest depth that all of them may hold."""
    ends = [each.maximum * each.type.scale for each in depths if each.maximum is not None]
    if not ends:
        raise UsageError(Problem(_ENDLESS, path=each.path) for each in depths)
    return min(ends)


def _is_one_length(declared: Field) -> bool:
    is_length = declared.form == "number" and base_unit(declared.type.dimension) == "m"
    return is_length and not (declared.list_path or declared.per_direction)
