import takadai
from records_at_hand import BLOCK, FLATS, FLATS_AS_PUBLISHED, SLIDING


def queries(record, *settings):
    every = takadai.check(record, settings=settings).queries
    return [query for query in every if not query.recommendation]


def test_a_failure_that_two_clauses_share_is_one_query_with_its_numbers():
    found = queries(FLATS, "storeys[1].tsunami_capacity.X+=19092")
    (frame,) = (query for query in found if query.keys == ["frame[1,X+]"])
    assert frame.kind == "fail"
    assert {"notice-1318/1.1.i", "guideline-2011/1.7"} <= set(frame.clauses)
    assert "At storey 1, +X: 19,100 kN > 19,092 kN" in frame.matter.en
    assert "1階・X正方向で 19,100 kN > 19,092 kN" in frame.matter.ja
    assert "1.0004" in frame.matter.ja


def test_a_field_that_several_items_lack_is_one_query():
    (query,) = queries(BLOCK, "storeys[1].fc=", "storeys[2].fc=")
    assert (query.kind, query.keys) == ("missing", ["storeys[1].fc", "storeys[2].fc"])
    assert "N/mm²" in query.needed.ja


def test_each_open_finding_is_one_query():
    result = takadai.check(FLATS_AS_PUBLISHED)
    awaited = {name for clause in result.clauses for name in clause.open_findings}
    asked = [query.keys[0] for query in result.queries if query.kind == "finding"]
    assert "openings_break_away" in asked
    assert sorted(asked) == sorted(awaited)


def test_every_clause_that_is_not_met_has_a_query_in_both_languages():
    result = takadai.check(FLATS_AS_PUBLISHED, settings=["site.depth=12", "walls="])
    unmet = {c.id for c in result.clauses if c.verdict in ("fail", "missing", "review")}
    assert {clause for query in result.queries for clause in query.clauses} == unmet
    for query in result.queries:
        assert query.matter.ja != query.matter.en
        assert query.needed.ja != query.needed.en


def test_a_failure_that_only_follows_from_others_is_cited_by_their_queries():
    failures = [query for query in queries(SLIDING) if query.kind == "fail"]
    assert [query.keys[0] for query in failures] == ["overturning[Y+]", "spread_sliding[X+]"]
    assert all("notice-1318/1" in query.clauses for query in failures)
