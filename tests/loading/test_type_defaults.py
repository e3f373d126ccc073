from pubgen.model.kinds import kind_of
from pubgen.validation import check_source
from tests.support import SOURCE, edit


def types_of(source):
    catalog, findings = check_source(source)
    assert findings == []
    return catalog.types


def test_the_first_release_gains_a_description_and_a_profile_of_each_type():
    for each in types_of(SOURCE).types:
        assert each.name
        assert each.description
        assert each.profile in kind_of(each.code).profiles[1:]
        assert {each.contact_length, each.body_length or "H", each.overall_length} <= set(each.dimensions)


def test_own_keys_win_and_packaged_ones_that_depend_on_them_stay_out(source):
    edit(source / "types.yaml", "{code: AA,", "{code: AA, name: Своя, material: 12Х18Н10Т, dimensions: {L: длина},")
    own = types_of(source).type("AA")
    assert (own.name, own.dimensions, own.profile) == ("Своя", {"L": "длина"}, "flanged-cone")
    assert (own.stainless, own.contact_length) == (None, None)


def test_either_code_names_the_type_whichever_the_source_writes(source):
    assert types_of(source).type("FF").code == "EF"
    edit(source / "types.yaml", "{code: EF,", "{code: FF,")
    assert types_of(source).type("EF").code == "FF"


def test_an_alias_is_not_added_where_it_is_another_type(source):
    edit(source / "types.yaml", "{code: FC,", "{code: FF,")
    types = types_of(source)
    assert (types.type("EF").codes, types.type("FF").codes) == (("EF",), ("FF",))
