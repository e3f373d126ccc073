from pubgen.loading import source_file
from pubgen.memo import Memo
from pubgen.validation import check_source
from tests.support import edit


def test_a_second_check_parses_only_what_changed_and_finds_what_a_first_one_would(source, monkeypatch):
    memo, parsed, parse = Memo(), [], source_file.parse_yaml
    monkeypatch.setattr(source_file, "parse_yaml", lambda text, file: parsed.append(file) or parse(text, file))
    before = check_source(source, memo=memo)[1]
    edits = [
        ("series/kldb.yaml", "Mt: 1447", "Mt: 1947"),
        ("series/kldb.yaml", "products:", "# The finding moves down a line.\nproducts:"),
        (
            "errata.yaml",
            "exceptions:\n",
            "exceptions:\n  - {product: KLDB050, rule: axial-load, values: {Mt: 1947, Ta: 58}, reason: Образец}\n",
        ),
        ("bolts.yaml", "origin:", "orign:"),
        ("series/klee.yaml", "products:", "products: ["),
    ]
    for file, old, new in edits:
        edit(source / file, old, new)
        parsed.clear()
        findings = check_source(source, memo=memo)[1]
        assert [name.endswith(file) for name in parsed] == [True]
        assert findings == check_source(source)[1] != before, new
        before = findings
