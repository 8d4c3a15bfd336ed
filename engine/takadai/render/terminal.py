"""A result as plain text: the clause table, the queries, its terms, and last the verdict."""

from takadai.evaluation.results.result import ClauseResult, Result
from takadai.language import printed_numbers
from takadai.render import outcome
from takadai.render.messages import Messages
from takadai.render.text_table import printable, text_table

COLUMNS = 100


def result_text(result: Result, say: Messages, columns: int = COLUMNS) -> str:
    say = outcome.wording_for(result, say)
    header = [say(f"common.{name}") for name in ("clause", "verdict", "ratio")]
    clauses = text_table(
        [_clause_row(clause, result, say) for clause in result.clauses],
        [*header, say("report.subject_and_next")],
        right={2},
        columns=columns,
    )
    # Backwards, so that what matters most is the last thing on the screen.
    entries = reversed(outcome.entries(result, say))
    terms = [(entry.heading, "\n".join(entry.lines)) for entry in entries]
    terms.append((say("common.verdict"), outcome.building_verdict(result, say)))
    parts = (
        printable(result.name),
        clauses,
        _queries(result, say, columns),
        text_table(terms, columns=columns),
    )
    return "\n\n".join(filter(None, parts)) + "\n"


def _clause_row(clause: ClauseResult, result: Result, say: Messages) -> list[str]:
    ratio = outcome.worst_ratio(clause)
    subject = " ".join([say(clause.title), *(f"[{each}]" for each in outcome.remarks(clause, say))])
    failing = [
        check.governing or check.name
        for check in clause.checks
        if check.verdict == "fail" and not check.displaced_by
    ]
    steps = {
        "mend": failing,
        "state": clause.missing,
        "look_into": [key for reason in clause.reasons for key in reason.keys],
        "decide": [name for name in clause.open_findings if name not in clause.doubts],
        "answer": clause.doubts,
    }
    for step, keys in steps.items():
        if keys:
            subject += "\n-> " + say(f"report.next_{step}", keys=outcome.abridged(keys, say))
    if outcome.could_not_run(clause, result):
        subject += "\n-> " + say("report.clause_set_aside")
    verdict = say(f"common.{clause.verdict}")
    return [clause.id, verdict, "" if ratio is None else printed_numbers.ratio(ratio), subject]


def _queries(result: Result, say: Messages, columns: int) -> str:
    rows = [
        (
            str(number),
            outcome.query_kind(query, say),
            f"{say(query.matter)} [{outcome.abridged(query.keys, say)}]\n-> {say(query.needed)}",
        )
        for number, query in enumerate(result.queries, start=1)
    ]
    header = ("#", say("report.query_kind"), say("report.queries"))
    return text_table(rows, header, right={0}, columns=columns) if rows else ""
