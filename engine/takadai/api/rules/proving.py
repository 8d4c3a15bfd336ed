"""Proving rules: the linter, their examples, and whether those notice a changed formula."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from takadai.amendment.examples import ExampleBatch, run_examples
from takadai.amendment.lint import lint
from takadai.amendment.mutants import Mutant
from takadai.amendment.mutation import try_mutants
from takadai.amendment.scope import Scope
from takadai.api.rules.shared import json_text
from takadai.errors import Problem
from takadai.render.text_table import printable
from takadai.text import Language, Text

# Takes each line of text as it is found, since changing every formula is slow; or all the JSON.
Tell = Callable[[str], object]

_SEVERITIES = {"error": Text("エラー", "error"), "warning": Text("警告", "warning")}


def lint_rules(scope: Scope, strict: bool, form: str, language: Language, tell: Tell) -> bool:
    """Whether there is no error, and if `strict` no warning either."""
    faults = lint(scope)
    errors, warnings = ([each for each in faults if each.severity == kind] for kind in _SEVERITIES)
    if form == "json":
        listed = {
            name: [{"code": each.code, **_problem_json(each.problem, language)} for each in some]
            for name, some in (("errors", errors), ("warnings", warnings))
        }
        tell(json_text(listed))
    else:
        for fault in faults:
            line = f"{_SEVERITIES[fault.severity][language]}: {fault.problem.message[language]}"
            tell(printable(replace(fault.problem, message=Text(line)).describe(language)))
        ja = f"エラー {len(errors)} 件、警告 {len(warnings)} 件"
        tell(Text(ja, f"errors: {len(errors)}, warnings: {len(warnings)}")[language])
    return not (errors or (strict and warnings))


def try_rules(
    scope: Scope, min_score: float | None, form: str, language: Language, tell: Tell
) -> bool:
    """Whether the examples pass, and notice `min_score` percent of the changes, if it is given."""
    mutate, remark = min_score is not None, tell if form == "text" else lambda line: None
    chosen = [each for each in scope.examples_of_packs() if mutate or scope.holds(each.place)]
    batches, failures = run_examples(scope.library, scope.examples, chosen)
    problems = [
        scope.diagnostics.problem(each.place, each.message, Text(each.example.title))
        for each in failures
    ]
    failed = len({id(failure.example) for failure in failures})
    passed = len(chosen) - failed
    for problem in problems:
        remark(printable(problem.describe(language)))
    ja = f"例: 成功 {passed} 件、失敗 {failed} 件"
    remark(Text(ja, f"{passed} passed, {failed} failed")[language])
    score, mutation = 100.0, None
    if mutate and not failures:
        score, mutation = _mutate(scope, batches, language, remark)
    if form == "json":
        listed = [
            {"example": failure.example.title, **_problem_json(problem, language), "hint": ""}
            for failure, problem in zip(failures, problems, strict=True)
        ]
        counts = {"passed": passed, "failed": failed}
        tell(json_text({**counts, "failures": listed, "mutation": mutation}))
    return not failures and score >= (min_score or 0)


def _mutate(
    scope: Scope, batches: Sequence[ExampleBatch], language: Language, remark: Tell
) -> tuple[float, dict[str, object]]:
    tallies: dict[str, list[bool]] = {}
    survivors = []
    for mutant, noticed in try_mutants(
        scope.definitions(scope.library), batches, scope.diagnostics
    ):
        tallies.setdefault(mutant.definition.pack, []).append(noticed)
        if not noticed:
            problem = _unnoticed(mutant, scope)
            change = {"name": mutant.definition.name, "old": mutant.before, "new": mutant.after}
            survivors.append(change | _problem_json(problem, language))
            remark(printable(problem.describe(language)))
    every = [noticed for tally in tallies.values() for noticed in tally]
    for pack, tally in tallies.items() if len(tallies) > 1 else ():
        remark(f"{pack}: {_summary(tally)[language]}")
    remark(_summary(every)[language])
    packs = {pack: _counts(tally) for pack, tally in tallies.items()}
    return _score(every), {**_counts(every), "packs": packs, "survivors": survivors}


def _unnoticed(mutant: Mutant, scope: Scope) -> Problem:
    name, before, after = mutant.definition.name, mutant.before, mutant.after
    ja = f"「{before}」を「{after}」に変えても" if after else f"「{before}」を除いても"
    en = f"'{before}' changed to '{after}'" if after else f"'{before}' left out"
    message = Text(f"{name}: {ja}、どの例でも検出できません。", f"{name}: no example notices {en}.")
    return scope.diagnostics.problem(mutant.place, message)


def _score(tally: Sequence[bool]) -> float:
    return 100 * sum(tally) / len(tally) if tally else 100.0


def _counts(tally: Sequence[bool]) -> dict[str, float]:
    return {"changes": len(tally), "noticed": sum(tally), "score": _score(tally)}


def _summary(tally: Sequence[bool]) -> Text:
    shown = f"{math.floor(_score(tally) * 10) / 10:.1f} %"  # 94.96 must not read as 95.0
    return Text(
        f"変更 {len(tally)} 件のうち {sum(tally)} 件を検出（{shown}）",
        f"{sum(tally)} of {len(tally)} changes noticed ({shown})",
    )


def _problem_json(problem: Problem, language: str) -> dict[str, object]:
    at = re.fullmatch(r"(.*):(\d+):(\d+)", problem.place)
    return {
        "file": at[1] if at else problem.place,
        "line": int(at[2]) if at else None,
        "column": int(at[3]) if at else None,
        "message": problem.message[language],
        "hint": problem.hint[language],
    }
