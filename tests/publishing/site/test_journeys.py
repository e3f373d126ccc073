"""What a customer does on the site, opened from disk."""

import json

import pytest
from playwright.sync_api import expect

from tests.support import pdf_pages, pdf_text, run


@pytest.fixture
def visit(page, site):
    return lambda address: page.goto(f"{site.as_uri()}/{address}")


def tab_to(page, selector):
    for _ in range(120):
        page.keyboard.press("Tab")
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"the keyboard cannot reach {selector}")


def test_from_home_to_a_part_by_mouse(page, visit):
    visit("index.html")
    page.get_by_label("Диаметр вала").first.fill("50")
    page.get_by_label("Крутящий момент, Н·м").fill("1,3005 кН·м")
    page.get_by_label("Характер нагрузки").select_option("Постоянная")
    page.get_by_role("button", name="Подобрать втулку").click()
    # 1.2 · 1300.5 = 1560.6 N·m: over KLDB050's 1447, and 40.4% of KLEE050's 3861.
    expect(page.locator(".verdict")).to_contain_text("Загрузка 40,5")
    expect(page.locator("#answer")).to_contain_text("KLDB050 не подходит: расчётный момент 1560,6")
    page.get_by_text("Ступица", exact=True).last.click()
    page.get_by_label("Предел текучести ступицы").fill("250")
    expect(page.locator(".verdict")).to_contain_text("не менее 123,4")
    page.locator(".verdict").get_by_role("link", name="KLEE050").click()
    expect(page.locator("h1")).to_contain_text("KLEE050")
    expect(page.locator(".links a")).to_have_text(["KLEE048", "KLEE055", "KLDB050"])


def test_from_home_to_a_part_by_keyboard(page, visit):
    visit("index.html")
    tab_to(page, "#shaft_mm")
    for text in ("50", "900"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.press("ArrowDown")
    tab_to(page, "button.primary")
    page.keyboard.press("Enter")
    expect(page.locator(".verdict .code")).to_have_text("KLDB050")
    tab_to(page, "details:has(#hub_material) summary")
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.type("сч 20")
    expect(page.locator(".verdict")).to_contain_text("не менее 133,9")
    tab_to(page, ".verdict a")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("KLDB050")
    tab_to(page, "a[href$='.dxf']")


def test_a_result_travels_as_a_link_a_print_and_a_file(page, visit, tmp_path):
    visit("selector.html?shaft_mm=20&torque_nm=40&stainless=true&shaft_material=12х18н10т&service_factor=1,2")
    page.get_by_label("Отверстие в валу").fill("12")
    shown = page.locator("#answer").inner_text()
    page.goto(page.url)
    assert page.locator("#answer").inner_text() == shown
    expect(page.get_by_label("Отверстие в валу")).to_have_value("12")

    printed = page.pdf(format="A4")
    assert len(pdf_pages(printed)) == 1
    assert all(each in pdf_text(printed) for each in ("BKSS061020038EMT", "Отверстие в валу, мм: 12"))
    assert "Сохранить" not in pdf_text(printed)

    with page.expect_download() as saving:
        page.get_by_role("button", name="Сохранить заявку").click()
    saving.value.save_as(tmp_path / "a.yaml")
    [position] = json.loads(run("size", tmp_path / "a.yaml", "--format", "json", "--no-sheet").stdout)["positions"]
    assert (position["selected"], position["service_factor"]) == ("BKSS061020038EMT", 1.2)


@pytest.mark.parametrize(
    ("query", "field", "words"),
    [
        ("torque_nm=1,200", "torque_nm", "двояко"),
        ("torque_nm=5&axial_kn=<b>", "axial_kn", "«<b>» — не число"),
        ("torque_nm=5&drive=steam", "drive", "steam"),
        ("torque_nm=5&shaft_mm=50&product=KLDB060", "product", "для вала 60"),
    ],
)
def test_a_wrong_input_shows_its_error_and_no_part(page, visit, query, field, words):
    visit(f"selector.html?duty=constant&{query}")
    expect(page.locator(f"#{field}-error")).to_contain_text(words)
    expect(page.locator(f"#{field}-error")).to_be_visible()
    expect(page.locator(".verdict .code")).to_have_count(0)


@pytest.mark.parametrize(
    ("query", "codes"),
    [
        ("КLЕЕ 50", ["KLEE050"]),
        ("kl db 050", ["KLDB050"]),
        ("50x80", ["KLDB050", "KLEE050"]),
        ("50 х 80", ["KLDB050", "KLEE050"]),
        ("50*80", ["KLDB050", "KLEE050"]),
        ("клдб 50", ["KLDB050"]),
        ("нержавейка 6", ["BKSS061006016EMT"]),
        ("Ø220", ["KLEE220"]),
        ("вк61 20", ["BKSS061020038EMT"]),
        ("нержавеющую 40", ["BKSS061040065EMT"]),
        ("bkss061006", ["BKSS061006016EMT"]),
        ("(.*<zz>", []),
    ],
)
def test_search_for_products(page, visit, query, codes):
    visit("types.html")
    page.get_by_role("searchbox").fill(query)
    page.keyboard.press("Enter")
    expect(page.locator("#found")).to_contain_text(query)
    expect(page.locator("#beside tbody th a, #products li:visible b")).to_have_text(codes)


def test_search_for_words(page, visit):
    visit("search.html?q=РАСЧЕТ ступица")
    page.locator("#pages").get_by_role("link", name="Расчёт ступицы").click()
    expect(page.locator("h1")).to_have_text("Расчёт ступицы")


def test_either_word_for_self_locking_finds_the_same_pages(page, visit):
    found = []
    for word in ("самозатягивающаяся", "Самотормозящиеся"):
        visit(f"search.html?q={word}")
        expect(page.locator("#found")).to_contain_text("разделов")
        found.append(page.locator("#pages li:visible a").all_inner_texts())
    assert (found[0], "Типы втулок" in found[0]) == (found[1], True)


def test_a_type_without_a_table_is_found_in_the_matrix(page, visit):
    visit("search.html?q=KLGG050")
    expect(page.locator("#found")).to_contain_text("Таблицы KLGG в каталоге нет")
    page.locator("#pages li:visible a").first.click()
    expect(page.locator("h1")).to_have_text("Типы втулок")
    expect(page.locator(".matrix")).to_contain_text("KLGG")


def test_the_selector_says_what_would_work(page, visit):
    visit("selector.html?shaft_mm=50&torque_nm=900&duty=constant&hub_material=СЧ20&hub_outer_mm=100")
    expect(page.locator(".verdict li").nth(0)).to_contain_text("диаметр ступицы не менее 133,9")
    expect(page.locator(".verdict li").nth(1)).to_contain_text("текучести ступицы не менее 324")


def test_a_series_table_sorts_filters_and_sticks(page, visit):
    page.set_viewport_size({"width": 360, "height": 640})
    visit("series/KLDB.html")
    codes = page.locator(".sizes tbody tr:visible th")
    page.get_by_role("button", name="Mt").or_(page.get_by_role("button", name="M t")).click()
    page.keyboard.press("Enter")
    assert codes.all_inner_texts()[:3] == ["KLDB150", "KLDB130", "KLDB140"]

    frame = page.locator(".sticky").first
    frame.evaluate("frame => frame.scrollTo(300, 300)")
    corner = frame.bounding_box()
    assert page.locator(".sizes thead").bounding_box()["y"] == pytest.approx(corner["y"], abs=2)
    assert codes.last.bounding_box()["x"] == pytest.approx(corner["x"], abs=2)

    page.get_by_label("Момент от").fill("17 500,5")
    expect(codes).to_have_text(["KLDB150", "KLDB130"])
    page.keyboard.press("Shift+Tab")
    page.keyboard.type("130")
    expect(codes).to_have_text(["KLDB130"])


def test_the_type_matrix_filters(page, visit):
    visit("types.html")
    page.get_by_label("Минимальные радиальные размеры").check()
    expect(page.locator("tbody tr[data-properties]:visible th")).to_have_text(["KLCC", "KLEF", "KLNN", "KLFC"])
    tab_to(page, "[value=self_locking]")
    page.keyboard.press("Space")
    expect(page.locator("tbody tr[data-properties]:visible th")).to_have_text(["KLCC"])


def test_the_hub_calculator(page, visit):
    visit("hub.html")
    page.locator("#product").select_option("KLDB050")
    page.get_by_label("Предел текучести, Н/мм²").fill("250,0")
    expect(page.locator("#hub-answer")).to_contain_text("не менее 107,2")
    page.get_by_label("Предел текучести, Н/мм²").fill("71")
    expect(page.locator("#hub-answer")).to_contain_text("не выдержит")
    page.get_by_label("Материал ступицы").fill("чугун вч 40")
    expect(page.locator("#hub-answer")).to_contain_text("не менее 107,2")
    page.get_by_label("Материал ступицы").fill("ВЧ41")
    page.keyboard.press("Tab")
    expect(page.locator("#material-error")).to_contain_text("Похожие: ВЧ40")
    expect(page.locator("#hub-answer")).not_to_contain_text("не менее")


def test_the_site_finds_the_same_nearest_materials(page, visit, catalog):
    visit("hub.html")
    texts = ["40ХЗ", "сталь 46", "aisi 303", "EN 1.4305", "чугун 20", "X5CrNi18-9", "дерево", "", "Д16АТ", "EN 45"]
    found = page.evaluate("([texts, names]) => texts.map((t) => Words.nearest(t, names))", [texts, catalog.grade_names])
    assert found == [catalog.nearest_materials(text) for text in texts]
