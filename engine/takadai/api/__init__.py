"""What the commands, the workbench and programs can ask for, with one module for each job.

Only the names in `takadai.__all__` are public.
"""

from importlib import import_module
from typing import Any

# Each is imported when it is first used, so that no job pays for another's libraries.
_HOMES = {
    "checking": ("check", "report"),
    "claiming": ("claims_sheet",),
    "comparing": ("compare", "verify", "Comparison", "Verification"),
    "explaining": ("explain", "Explanation"),
    "importing": ("import_files", "Imported"),
    "limiting": ("limit", "Limit"),
    "records": ("new", "convert", "Estimate"),
    "reviewing": ("review", "Result"),
    "rules.comparing": ("rules_diff", "rules_impact"),
    "rules.reading": ("rules_book",),
    "screening": ("screen", "ScreenedList"),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module 'takadai.api' has no attribute '{name}'")
