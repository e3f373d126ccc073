import json

import jsonschema
import psutil
import pytest
from openapi_spec_validator import validate

from tests.serving import served
from tests.support import EXAMPLES, pdf_text, run, run_process

pytestmark = pytest.mark.long
PLAIN = {"shaft_mm": 50, "torque_nm": 900, "duty": "constant"}


def assert_described(server, reply, schema):
    description = server.get("api/openapi.json").json()
    jsonschema.validate(reply.json(), description | {"$ref": f"#/components/schemas/{schema}"})


def test_the_description_is_valid_openapi(server):
    description = server.get("api/openapi.json").json()
    validate(description)
    assert list(description["paths"]) == ["/api/size", "/api/sheet"]


def test_size_answers_as_the_command_does(server):
    reply = server.post("api/size", PLAIN)
    printed = run("size", "--shaft-mm", 50, "--torque-nm", 900, "--duty", "constant", "--format", "json", "--no-sheet")
    assert (reply.status, reply.json()) == (200, json.loads(printed.stdout))
    assert reply.json()["positions"][0]["selected"] == "KLDB050"
    assert_described(server, reply, "Answer")


def test_sheet_answers_with_the_pdf_that_the_command_writes(server, tmp_path):
    reply = server.post("api/sheet", (EXAMPLES / "conveyor.yaml").read_bytes())
    run("size", EXAMPLES / "conveyor.yaml", "--out", tmp_path)
    assert (reply.status, reply.headers["Content-Type"]) == (200, "application/pdf")
    assert reply.body == (tmp_path / "ОБРАЗЕЦ-01.pdf").read_bytes()


def test_a_quote_number_stays_out_of_the_headers(server):
    reply = server.post("api/sheet", PLAIN | {"quote": '../КП "1"\r\nX-Own: 1', "customer": "公"})
    assert "X-Own" not in reply.headers
    assert reply.headers["Content-Disposition"].endswith("filename*=UTF-8''%D0%9A%D0%9F%20-1-%20X-Own-%201.pdf")
    assert reply.headers["Pubgen-Warnings"] == "glyph-replaced"


@pytest.mark.parametrize("route", ["api/size", "api/sheet"])
@pytest.mark.parametrize(
    ("body", "status", "field"),
    [
        (PLAIN | {"torque_nm": -5}, 400, "torque_nm"),
        (PLAIN | {"axial": 5}, 400, "axial"),
        (PLAIN | {"positions": [{}, {"hub_c": 3}]}, 400, "hub_c"),
        (PLAIN | {"positions": [{}] * 1001}, 413, "positions"),
        (b'{"torque_nm": 1, "torque_nm": 2}', 400, "torque_nm"),
        (b'{"torque_nm": NaN, "duty": "constant"}', 400, "torque_nm"),
        (b"{", 400, None),
        (b"", 400, None),
        pytest.param(b" " * (10 * 2**20 + 1), 413, None, id="large"),
    ],
)
def test_errors_are_russian_json_that_names_the_field(server, route, body, status, field):
    reply = server.post(route, body)
    assert (reply.status, reply.json()["field"]) == (status, field)
    assert any("а" <= letter <= "я" for letter in reply.json()["error"])
    assert_described(server, reply, "Errors")


def test_two_customers_never_share_a_sheet(server):
    reply = server.post("api/sheet", PLAIN | {"positions": [{"customer": "А"}, {"customer": "Б"}]})
    assert (reply.status, reply.json()["field"]) == (400, "quote")


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:1", "Origin": "http://localhost:1"}, 200),
        ({"Host": "quotes.example.com", "Origin": "https://quotes.example.com"}, 200),
        ({"Host": "other.example.com"}, 403),
        ({"Host": "localhost.example.com"}, 403),
        ({"Origin": "https://other.example.com"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_host_and_origin(server, headers, status):
    assert server.post("api/size", PLAIN, **headers).status == server.get("", **headers).status == status


@pytest.mark.parametrize(
    "path", ["../pyproject.toml", "%2e%2e/pyproject.toml", "pdf/../../README.md", "source/catalog.yaml"]
)
def test_nothing_outside_the_site_is_served(server, path):
    reply = server.get(path)
    assert (reply.status, "Страница не найдена" in reply.body.decode()) == (404, True)


def test_downloads_equal_the_built_ones(server, site):
    cad = "cad/KLDB050.dxf", "cad/KLDB050.step", "cad/BK61.zip"
    for name in ("pdf/KLDB050.pdf", "pdf/questionnaire.pdf", *cad, "catalog.xlsx"):
        assert server.get(name).body == (site / name).read_bytes(), name


def test_the_served_catalog_equals_the_built_one(small_source, small_site):
    with served("--source", small_source, "--jobs", 1) as server:
        assert server.get("pdf/catalog.pdf").body == (small_site / "pdf/catalog.pdf").read_bytes()


def test_a_dead_worker_is_replaced(server):
    for child in psutil.Process(server.process.pid).children():
        if "spawn_main" in " ".join(child.cmdline()):
            child.kill()
    assert "KLDB050" in pdf_text(server.post("api/sheet", PLAIN).body)


def test_it_listens_on_loopback_and_says_when_the_port_is_taken(server):
    listening = [each.laddr for each in psutil.Process(server.process.pid).net_connections() if each.status == "LISTEN"]
    assert listening == [("127.0.0.1", server.port)]
    second = run_process("serve", "--port", server.port, "--jobs", 1, timeout=120)
    assert (second.returncode, "cannot listen" in second.stderr, "Traceback" in second.stderr) == (2, True, False)


def test_it_warns_of_no_login_on_another_address():
    # No machine has this address, so the test opens nothing to the network.
    assert "has no login" in run_process("serve", "--host", "192.0.2.1", "--jobs", 1, timeout=120).stderr
