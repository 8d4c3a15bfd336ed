"""The parts of a record that its verdict does not cover, though they may be drawn."""

from takadai.evaluation.review import Review
from takadai.language.compiled.vocabulary import PURPOSES, Field
from takadai.records.describing import default_purposes


def purposes_of(review: Review) -> list[str]:
    stated: list[str] | None = review.record.data.get(PURPOSES)
    return stated or default_purposes(review.library, review.options.rules)


def unjudged(review: Review) -> list[Field]:
    """The stated groups and lists for other purposes, which no running clause reads."""
    library, purposes = review.library, set(purposes_of(review))
    others = [
        each
        for each in library.vocabulary.children().values()
        if each.form in ("group", "list") and review.record.data.get(each.path)
        if each.purposes and purposes.isdisjoint(each.purposes)
    ]
    read = review.rulebook.fields_behind(each.key for each in review.clauses) if others else ()
    judged = {path.partition(".")[0].removesuffix("[]") for path in read}
    return [each for each in others if each.path not in judged]
