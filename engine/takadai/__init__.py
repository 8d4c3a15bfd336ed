"""Checks tsunami evacuation buildings against Japanese rules, clause by clause."""

from typing import TYPE_CHECKING, Any

from takadai import api
from takadai.errors import Problem, RecordError, RuleError, TakadaiError, UsageError

if TYPE_CHECKING:
    from takadai.api.checking import check, report
    from takadai.api.claiming import claims_sheet
    from takadai.api.comparing import compare, verify
    from takadai.api.explaining import Explanation, explain
    from takadai.api.importing import Imported, import_files
    from takadai.api.limiting import limit
    from takadai.api.records import convert, new
    from takadai.api.rules.comparing import rules_diff, rules_impact
    from takadai.api.rules.reading import rules_book
    from takadai.api.screening import ScreenedList, screen
    from takadai.audit.comparison import Comparison
    from takadai.audit.estimates import Estimate
    from takadai.audit.limit import Limit
    from takadai.audit.verification import Verification
    from takadai.evaluation.results.result import Result
else:  # hidden from type checkers, so that they still catch a misspelt name

    def __getattr__(name: str) -> Any:
        if name not in __all__:
            raise AttributeError(f"module 'takadai' has no attribute '{name}'")
        return getattr(api, name)


__all__ = [
    "Comparison",
    "Estimate",
    "Explanation",
    "Imported",
    "Limit",
    "Problem",
    "RecordError",
    "Result",
    "RuleError",
    "ScreenedList",
    "TakadaiError",
    "UsageError",
    "Verification",
    "check",
    "claims_sheet",
    "compare",
    "convert",
    "explain",
    "import_files",
    "limit",
    "new",
    "report",
    "rules_book",
    "rules_diff",
    "rules_impact",
    "screen",
    "verify",
]


def __dir__() -> list[str]:
    return __all__
