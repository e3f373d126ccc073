"""pubgen schemas"""

import json

from pubgen.editing.schemas import schema_files
from tests.support import contents, run


def test_outdated_schemas_are_replaced_and_other_files_stay(source):
    (source / "schemas").mkdir()
    for name in ("application.json", "own.json"):
        (source / "schemas" / name).write_text("{}")
    assert run("schemas", "--source", source).exit_code == 0
    assert contents(source / "schemas") == schema_files() | {"own.json": b"{}"}
    assert "shaft_mm" in json.dumps(json.loads((source / "schemas/application.json").read_bytes()))
    assert "Files written: 0." in run("schemas", "--source", source).stdout


def test_outside_a_catalog_nothing_is_written(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run("schemas")
    assert (result.exit_code, "--source" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])
