import shutil

from pubgen.digests import code_digest
from pubgen.resources import PACKAGE


def test_an_edit_to_any_file_of_the_package_changes_the_digest(tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / "pubgen", ignore=shutil.ignore_patterns("__pycache__"))
    (package / "a/b/c").mkdir(parents=True)
    (package / "a/b/c/deep.py").write_text("")
    # One file of each folder and kind.
    files = {(path.parent, path.suffix): path for path in package.rglob("*") if path.is_file()}
    seen = {code_digest(package)}
    for path in files.values():
        path.write_bytes(path.read_bytes() + b"\n")
        seen.add(code_digest(package))
    assert len(seen) == len(files) + 1


def test_bytecode_and_the_packaged_data_leave_the_digest_alone(tmp_path):
    (tmp_path / "module.py").write_text("")
    before = code_digest(tmp_path)
    for name in ("__pycache__/module.pyc", "data/source/catalog.yaml"):
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text("new")
    assert code_digest(tmp_path) == before
