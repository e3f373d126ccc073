import json
import subprocess
import sys

import pytest
import yaml

from tests.support import ROOT, edit, run

STARTER = ROOT / "pubgen/editing/starter"
GITHUB = [ROOT / ".github/workflows/pages.yml", STARTER / "github.yml"]
GITLAB = [ROOT / ".gitlab-ci.yml", STARTER / "gitlab.yml"]


@pytest.mark.parametrize(("schema", "files"), [("github-workflows", GITHUB), ("gitlab-ci", GITLAB)])
def test_workflows_meet_their_hosts_schema(schema, files):
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}", *files]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("path", GITHUB)
def test_github_publishes_only_the_site_and_only_from_main(path):
    workflow = yaml.safe_load(path.read_bytes())
    jobs = workflow["jobs"]
    assert workflow["permissions"] == {}
    assert [name for name, job in jobs.items() if "write" in job["permissions"].values()] == ["publish"]
    assert jobs["publish"]["if"] == "github.ref == 'refs/heads/main' && github.event_name != 'pull_request'"
    assert jobs["publish"]["needs"] == "build"
    steps = jobs["build"]["steps"]
    assert [step["with"]["path"] for step in steps if "upload" in step.get("uses", "")] == ["build/site"] * 2
    assert any(step.get("run", "").endswith("check --strict --format github") for step in steps)


@pytest.mark.parametrize("path", GITLAB)
def test_gitlab_publishes_only_the_site_and_only_from_the_default_branch(path):
    jobs = {name: job for name, job in yaml.safe_load(path.read_bytes()).items() if "script" in job}
    assert {name: job["pages"] for name, job in jobs.items() if "pages" in job} == {
        "publish": {"publish": "build/site"}
    }
    assert jobs["publish"]["rules"] == [{"if": "$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH"}]
    assert {each for job in jobs.values() for each in job.get("artifacts", {}).get("paths", [])} == {"build/site"}
    assert jobs["check"]["script"][-1].endswith("check --strict")


@pytest.mark.parametrize(("own", "starter"), [GITHUB, GITLAB])
def test_only_this_repository_needs_make(own, starter):
    assert all(f"make {target}" in own.read_text() for target in ("venv", "test", "site"))
    assert "make " not in starter.read_text()
    assert "--requirement requirements.txt" in starter.read_text()


def test_findings_stand_on_their_lines_for_both_hosts(source, monkeypatch):
    monkeypatch.chdir(source.parent)
    line = edit(source / "series/klee.yaml", "Mt: 799", "Mt: много")
    assert f"::error file=source/series/klee.yaml,line={line}," in run("check", "--format", "github").stdout
    result = run("check", "--format", "gitlab")
    (entry,) = (each for each in json.loads(result.stdout) if each["severity"] == "critical")
    assert entry["location"] == {"path": "source/series/klee.yaml", "lines": {"begin": line}}
    assert set(entry) == {"description", "check_name", "fingerprint", "severity", "location"}
    assert result.exit_code == 1
