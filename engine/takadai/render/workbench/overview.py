"""The home screen's drawings and first numbers."""

from dataclasses import dataclass
from itertools import groupby

from takadai.audit.estimates import Estimate, assumable, first_estimates, governing
from takadai.cached import cached_property
from takadai.language.compiled.vocabulary import DIRECTION, Field
from takadai.render.figures import Figure, draw_figures
from takadai.render.report import Report
from takadai.text import Text


@dataclass
class Overview:
    report: Report
    lacking_fields: set[str]

    def drawings(self, *names: str) -> list[Figure]:
        report = self.report
        ratios = {
            f"{listed.path}[{key}]": each.value
            for each in sorted(self.estimates, key=lambda each: each.value)
            if each.is_ratio and each.assumptions
            for listed, key in self._items(each)
        }
        return draw_figures(report.review, report.say, report.rules_dirs, only=names, ratios=ratios)

    @cached_property
    def estimates(self) -> list[Estimate]:
        """An assumption has its place only while a verdict waits for what can be assumed."""
        review = self.report.review
        is_early = not self.lacking_fields.isdisjoint(assumable(review))
        return governing(first_estimates(review, assume=is_early))

    @property
    def of_building(self) -> list[Estimate]:
        """A ratio that rests on the record alone is among the checks, with its verdict."""
        shown = (each for each in self.estimates if each.assumptions or not each.is_ratio)
        return [each for each in shown if not self._items(each)]

    @property
    def of_items(self) -> list[list[Estimate]]:
        """By quantity, such as the strength that each storey needs."""
        shown = (each for each in self.estimates if each.assumptions or not each.is_ratio)
        listed = filter(self._items, shown)
        return [list(same) for _, same in groupby(listed, lambda each: each.name)]

    @property
    def assumptions(self) -> list[Text]:
        return list({text: None for each in self.estimates for text in each.assumptions})

    def _items(self, estimate: Estimate) -> list[tuple[Field, str]]:
        review = self.report.review
        indices = review.rulebook.quantities[estimate.name].indices
        lists = review.library.vocabulary.lists
        named = zip(indices, estimate.key, strict=True)
        return [(lists[item], key) for item, key in named if item != DIRECTION and item in lists]
