"""Tries each mutant on the examples that rest on it, and stops at the first that notices."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from takadai.amendment.examples import ExampleBatch, expects_refusal, mismatch
from takadai.amendment.mutants import Mutant, mutants_of
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.contradictions import find_contradictions
from takadai.frozen import frozen
from takadai.language.compiled.definitions import Definition, Key
from takadai.language.compiled.examples import Expectation
from takadai.language.diagnostics import Diagnostics

_GROUPS = {"quantity": "quantities", "check": "checks", "clause": "clauses", "doubt": "doubts"}


@frozen()
class _Trial:
    """What one batch expects of one definition downstream of the change."""

    batch: ExampleBatch
    stale: list[Key]
    subject: Key
    expectations: list[tuple[int, Expectation]]

    def notices(self, evaluator: Evaluator) -> bool:
        if self.subject[0] == "contradiction":
            refused = {at for at, each in enumerate(self.batch.examples) if expects_refusal(each)}
            return set(find_contradictions(evaluator, self.batch.packs)) != refused
        return any(mismatch(evaluator, *each) is not None for each in self.expectations)


def try_mutants(
    definitions: Iterable[Definition], batches: Sequence[ExampleBatch], diagnostics: Diagnostics
) -> Iterator[tuple[Mutant, bool]]:
    """Each mutant, and whether it was noticed. The examples must all pass beforehand."""
    for definition in definitions:
        trials = _trials(definition, batches)
        for mutant in mutants_of(definition, diagnostics):
            yield mutant, _is_noticed(mutant.definition, trials)


def _trials(definition: Definition, batches: Sequence[ExampleBatch]) -> list[_Trial]:
    """The cheapest first: the nearest definitions, and last what needs a search for gaps."""
    ranked: list[tuple[tuple[bool, int], _Trial]] = []
    for batch in batches:
        rulebook = batch.evaluator.rulebook
        if rulebook.get(definition.key) is not definition:
            continue
        stale = rulebook.downstream([definition.key])
        for distance, key in enumerate(stale):
            for asks in (False, True):
                expected = batch.expectations.get(key, ())
                if chosen := [each for each in expected if (each[1].about == "asks") == asks]:
                    ranked.append(((asks, distance), _Trial(batch, stale, key, chosen)))
        if key_of_one := next((key for key in stale if key[0] == "contradiction"), None):
            ranked.append(((False, len(stale)), _Trial(batch, stale, key_of_one, [])))
    return [trial for _, trial in sorted(ranked, key=lambda entry: entry[0])]


def _is_noticed(changed: Definition, trials: list[_Trial]) -> bool:
    evaluators: dict[int, Evaluator] = {}
    for at, trial in enumerate(trials):
        if id(trial.batch) not in evaluators:
            evaluators[id(trial.batch)] = _amended(trial.batch.evaluator, changed, trial.stale)
        if trial.notices(evaluators[id(trial.batch)]):
            trials.insert(0, trials.pop(at))  # it is likely to notice the next change too
            return True
    return False


def _amended(evaluator: Evaluator, changed: Definition, stale: list[Key]) -> Evaluator:
    rulebook, group = evaluator.rulebook, _GROUPS.get(changed.kind, "contradictions")
    members = {**getattr(rulebook, group), changed.name: changed}
    return evaluator.amended(replace(rulebook, **{group: members}), stale)  # type: ignore[arg-type]
