"""The HTTP API and the guards, against a server of the tests' own."""

import base64
import json
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from itertools import cycle
from typing import get_args

import httpx
import pytest
from jsonschema import Draft202012Validator

from records_at_hand import BLOCK, data_of
from records_at_hand import FLATS as EXAMPLE
from takadai.api.workbench.reviewing import Tab
from takadai.web.guards import REQUEST_BYTES

FLATS = data_of(EXAMPLE)


@pytest.fixture(scope="module")
def client(address):
    with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
        yield client


def work(text, *entries):
    content = base64.b64encode(text.encode()).decode()
    return {"file": {"name": "b.yaml", "content": content}, "entries": list(entries)}


def test_the_api_gives_the_result_of_the_command(client, run):
    answer = client.post("/api/check?as_of=2026-04-01", json=FLATS)
    printed = run("check", EXAMPLE, "--as-of", "2026-04-01", "--format", "json")
    assert answer.json() == json.loads(printed.stdout)
    assert answer.json()["values"]["storey_shear[1,X+]"]["value"] == pytest.approx(19100, rel=5e-3)


def test_a_building_that_fails_is_an_answer_and_not_an_error(client):
    options = {"set": "site.depth=12", "rules": "notice-1318"}
    answer = client.post("/api/check", params=options, json=FLATS)
    assert (answer.status_code, answer.json()["verdict"]) == (200, "fail")
    assert {clause["id"].split("/")[0] for clause in answer.json()["clauses"]} == {"notice-1318"}


def test_a_bad_record_gets_422_with_every_place(client):
    body = '{"format": 1, "name": "b",\n"site": {"depth": -1},\n"storys": []}'
    answer = client.post("/api/check", content=body)
    places = {each["path"]: each["place"] for each in answer.json()["problems"]}
    assert answer.status_code == 422
    assert places == {"site.depth": "record.json:2:19", "storys": "record.json:3:1"}


@pytest.mark.parametrize(
    ("query", "body"),
    [
        ("", b""),
        ("", b"{"),
        ("", b"[1]"),
        ("", b"\xff\xfe\xfd"),
        ("", b"[" * 100_000),
        ("", b'{"format": 1, "name": "\\ud800"}'),
        ("", b'{"format": 1, "name": "b", "site": {"depth": NaN}}'),
        ("", json.dumps(str(EXAMPLE)).encode()),
        ("", json.dumps(FLATS | {"storeys": FLATS["storeys"] * 2}).encode()),
        ("as_of=yesterday", b'{"format": 1, "name": "b"}'),
        ("rules=../rules", b'{"format": 1, "name": "b"}'),
        ("rules_dir=rules", b'{"format": 1, "name": "b"}'),
    ],
    ids=range(12),
)
def test_what_is_no_record_or_no_option_gets_422(client, query, body):
    answer = client.post(f"/api/check?{query}", content=body)
    assert answer.status_code == 422
    assert all(each["message"]["ja"] for each in answer.json()["problems"])


def test_the_openapi_description_fits_the_request_and_the_answers(client):
    described = client.get("/openapi.json").json()
    assert list(described["paths"]) == ["/api/check"]
    operation = described["paths"]["/api/check"]["post"]

    def fits(part, instance):
        schema = part["content"]["application/json"]["schema"]
        whole = schema | {"components": described["components"]}
        return Draft202012Validator(whole).is_valid(instance)

    assert fits(operation["requestBody"], FLATS) and not fits(operation["requestBody"], {})
    for status, record in (("200", FLATS), ("422", {})):
        assert fits(operation["responses"][status], client.post("/api/check", json=record).json())


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.invalid"},
        {"Host": "127.0.0.1.example.invalid"},
        {"Origin": "http://example.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/api/check", json=FLATS, headers=headers).status_code == 403


def test_the_server_listens_on_loopback_and_says_when_its_port_is_taken(address, run):
    assert httpx.URL(address).host == "127.0.0.1"
    refused = run("serve", "--port", httpx.URL(address).port)
    assert (refused.exit_code, "cannot be used" in refused.stderr) == (2, True)


def test_an_upload_past_the_limit_is_refused_also_when_its_length_is_not_declared(client):
    for content in (b" " * (REQUEST_BYTES + 1), iter([b" " * REQUEST_BYTES, b" "])):
        assert client.post("/api/check", content=content).status_code == 413


@pytest.mark.parametrize(
    "path", ["/docs", "/workbench/example/..%2Funits.yaml", "/workbench/static/..%5Cpage.html"]
)
def test_only_the_workbenchs_own_files_are_served(client, path):
    assert client.get(path).status_code == 404


def test_bad_requests_do_not_disturb_good_ones_beside_them(client):
    def height_at(depth):
        answer = client.post("/api/check", json=FLATS | {"site": FLATS["site"] | {"depth": depth}})
        return answer.json().get("values", {}).get("pressure_height", {}).get("value")

    with ThreadPoolExecutor(6) as pool:
        heights = list(pool.map(height_at, [4, "deep", 5, -1, 6, [], 7]))
    assert heights == [8, None, 10, None, 12, None, 14]


def test_a_record_cannot_be_saved_with_a_what_if(client):
    sent = work("format: 1\nname: b") | {"what_if": {"site.depth": "3"}}
    assert client.post("/workbench/record/json", json=sent).status_code == 422


def test_an_added_item_never_replaces_one_of_its_name(client):
    def adding(name):
        entry = {"path": "storeys", "adds": True, "value": {"name": name, "height": "３ｍ"}}
        sent = work("format: 1\nname: b\nstoreys: [{name: 1}]", entry)
        return client.post("/workbench/record/json?lang=en", json=sent)

    assert adding("2").json()["storeys"] == [{"name": "1"}, {"name": "2", "height": 3}]
    assert "repeated" in adding("1F").text


def test_the_blank_workbook_opens_again_and_the_rule_book_is_there(client):
    content = base64.b64encode(client.get("/workbench/blank").content).decode()
    sent = {"file": {"name": "b.xlsx", "content": content}}
    assert "判定保留" in client.post("/workbench/tab/home?lang=ja", json=sent).text
    book = client.get("/workbench/book?lang=ja")
    assert "構造骨組の設計" in book.text
    search = book.text.partition("<script>")[2].partition("</script>")[0]
    digest = b64encode(sha256(search.encode()).digest()).decode()
    assert f"'sha256-{digest}'" in book.headers["Content-Security-Policy"]


def test_a_typed_claim_becomes_a_query_and_one_that_is_no_number_is_named(client):
    sent = {"data": data_of(BLOCK), "claims": {"pressure_height": "3.21", "buoyancy": "約二千"}}
    claims, _, queries = client.post("/workbench/tab/queries", json=sent).text.rpartition(
        'id="queries">'
    )
    assert "約二千" in claims and "3.21" in queries
    assert client.post("/workbench/claims", json=sent).content.startswith(b"PK")


@pytest.mark.parametrize(
    ("tab", "language"),
    list(zip(sorted(set(get_args(Tab)) - {"limit"}), cycle(["ja", "en"]))),
)
def test_every_tab_shows_a_record_of_which_only_the_name_is_known(client, tab, language):
    sent = work("format: 1\nname: '=1+1 <b>髙田①</b> #x {{1}}'")
    answer = client.post(f"/workbench/tab/{tab}?lang={language}", json=sent)
    assert "=1+1 &lt;b&gt;髙田①&lt;/b&gt; #x {{1}}" in answer.text
    assert "<b>髙田" not in answer.text
