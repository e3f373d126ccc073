"""An answer on the page: where it shows, when it is withdrawn, and how it is printed and saved."""

import datetime
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from pubgen.model.keys import POSITION_KEYS
from tests.support import pdf_text
from tests.web.test_quote_form import download, press, upload

STALE = "Данные изменены — рассчитайте заново"
PLAIN = "shaft_mm=50&torque_nm=900&duty=constant"
MOTOR = "shaft_mm=50&power_kw=11&speed_rpm=150&duty=constant"


@pytest.fixture
def plain_page(browser):
    context = browser.new_context(java_script_enabled=False)
    yield context.new_page()
    context.close()


def shown_loads(page):
    return page.locator(".load .asked input:visible").evaluate_all("all => all.map(each => each.id.split('-').pop())")


def test_any_change_withdraws_that_positions_verdict(page, server):
    page.goto(server.url + "quote")
    rows = "50;11;150;постоянная;улица;синий\n60;11;150;постоянная;;серый"
    upload(page, "a.csv", f"Вал;Мощность;Обороты;Режим;Температура;Икс\n{rows}".encode())
    verdicts, lines = page.locator(".verdict:visible"), page.locator("#overall > ul > li")
    for field, change, undo in (
        ("power_kw", lambda each: each.fill("110"), lambda each: each.fill("11")),
        ("duty", lambda each: each.select_option("variable"), lambda each: each.select_option("constant")),
        ("duty", lambda each: each.select_option(""), lambda each: each.select_option("constant")),
        ("settled", lambda each: each.check(), lambda each: each.uncheck()),
        ("shaft_mm", lambda each: each.evaluate("field => { field.value = 55 }"), lambda each: each.fill("50")),
    ):
        change(page.locator(f"#q0-p0-{field}"))
        expect(verdicts).to_have_count(1)
        expect(page.locator("#q0-p0-start").get_by_text(STALE)).to_be_visible()
        assert [(STALE in text, "KLDB" in text) for text in lines.all_inner_texts()] == [(True, False), (False, True)]
        undo(page.locator(f"#q0-p0-{field}"))
        expect(verdicts).to_have_count(2)
    page.get_by_label("Столбец «Икс»").select_option("axial_kn")
    expect(verdicts).to_have_count(0)


@pytest.mark.parametrize(("address", "prefix"), [("quote", "q0-p0-"), ("selector.html", "")])
def test_going_back_shows_no_verdict_for_other_values(page, server, address, prefix):
    page.goto(f"{server.url}{address}?{PLAIN}")
    page.select_option(f"#{prefix}duty", "variable")  # 2 × 900 is more than the 1447 N·m of KLDB050
    page.goto(server.url + "types.html")
    page.go_back()
    expect(page.locator(f"#{prefix}duty")).to_have_value("variable")
    expect(page.locator(".verdict:visible :is(.word, .code)", has_text="KLDB050")).to_have_count(0)


def test_without_scripts_a_verdict_states_its_inputs(plain_page, server):
    plain_page.goto(f"{server.url}quote?{MOTOR}")
    press(plain_page, "Рассчитать")
    expect(plain_page.locator("#overall")).to_be_focused()
    plain_page.fill("#q0-p0-power_kw", "110")
    for place in ("#overall", ".verdict"):
        assert re.search(r"Рассчитано для.*P\s=\s11\sкВт", plain_page.inner_text(place))


@pytest.mark.parametrize("width", [1280, 360])
def test_the_summary_leads_to_each_error(page, server, width):
    page.set_viewport_size({"width": width, "height": 640})
    page.goto(f"{server.url}quote?{PLAIN}&axial_kn=много")
    press(page, "Рассчитать")
    expect(page.locator("#overall")).to_be_focused()
    expect(page.locator("#overall")).to_be_in_viewport(ratio=0.9)
    results = Axe().run(page, options={"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]})
    assert results.violations_count == 0, results.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.locator(".position summary").click()
    page.locator("#overall").get_by_role("link", name="Осевая сила").click()
    expect(page.locator("#q0-p0-axial_kn")).to_be_focused()
    expect(page.locator("#q0-p0-axial_kn")).to_be_in_viewport()
    expect(page.locator(".picked")).to_have_text("F")
    expect(page.locator(".picked")).to_be_in_viewport()


def test_the_first_question_hides_only_empty_fields(plain_page, server):
    page = plain_page
    page.goto(server.url + "quote")
    assert [page.locator(f"[name=q0-p0-{key}]").count() for key in POSITION_KEYS] == [1] * len(POSITION_KEYS)
    assert shown_loads(page) == ["torque_nm"]
    page.get_by_label("Двигатель и редуктор").check()
    assert shown_loads(page) == ["power_kw", "motor_speed_rpm", "ratio", "efficiency", "speed_rpm"]
    page.fill("#q0-p0-power_kw", "11")
    page.get_by_role("radio", name="Крутящий момент").check()
    assert shown_loads(page) == ["torque_nm", "power_kw"]
    expect(page.locator(".kept:visible")).to_have_count(1)
    page.get_by_label("Барабан конвейера").check()
    press(page, "Рассчитать")
    assert (shown_loads(page)[0], page.input_value("#q0-p0-power_kw")) == ("drum_load_kn", "11")


def test_each_lettered_field_is_in_a_sketch(page, server):
    page.goto(server.url + "quote")
    page.get_by_label("Барабан конвейера").check()
    page.locator(".position summary").click()
    fields = page.locator("[data-sign] input").all()
    assert len(fields) == 11
    for field in fields:
        field.focus()
        expect(page.locator(".picked:visible")).to_have_count(1)


def test_the_selector_asks_the_same_question_and_names_its_files(page, server):
    page.goto(f"{server.url}selector.html?{MOTOR}")
    expect(page.get_by_label("Двигатель и редуктор")).to_be_checked()
    assert "torque_nm" not in shown_loads(page)
    expect(page.locator(".duties")).to_contain_text("дробилки")
    assert download(page, "Сохранить заявку").suggested_filename == "Заявка KLDB050.yaml"
    assert download(page, "Лист расчёта").suggested_filename == "Расчёт KLDB050.pdf"
    page.evaluate("document.getElementById('power_kw').value = 110")
    expect(page.locator(".verdict .word")).to_contain_text("нет")


@pytest.mark.parametrize("address", ["quote", "selector.html"])
def test_a_printed_page_has_a_date_and_a_drawing_and_no_buttons(page, server, address):
    page.goto(f"{server.url}{address}?{PLAIN}")
    page.emulate_media(media="print")
    expect(page.locator("button:visible, [type=file]:visible")).to_have_count(0)
    expect(page.locator("main svg:visible").first).to_be_visible()
    text = pdf_text(page.pdf())
    assert (f"{datetime.date.today():%d.%m.%Y}" in text, "KLDB050" in text, "900" in text) == (True, True, True)


def test_an_address_fills_the_form(page, server):
    page.goto(f"{server.url}quote?shaft_mm=50&duty=Переменная&keyway=false&stainless=да&quote=<b>&torque=1&utm_id=1")
    values = [page.input_value(f"#q0-{name}") for name in ("p0-shaft_mm", "p0-duty", "quote")]
    assert values == ["50", "variable", "<b>"]
    assert (page.is_checked("#q0-p0-keyway"), page.is_checked("#q0-p0-stainless")) == (False, True)
    expect(page.get_by_text("в адресе неизвестен")).to_contain_text("«torque»")
    page.goto(f"{server.url}quote?{PLAIN}&torque_nm=100&keyway=возможно")
    expect(page.locator("#overall li li a")).to_have_text(["Крутящий момент", "Шпоночный паз"])


def test_only_a_tables_positions_name_their_rows(page, server):
    page.goto(f"{server.url}quote?{PLAIN}")
    sheet = download(page, "Скачать лист")
    assert sheet.suggested_filename == "Расчёт KLDB050.pdf"
    page.goto(server.url + "quote")
    upload(page, "a.pdf", sheet.path().read_bytes())
    upload(page, "a.yaml", b"shaft_mm: 60\ntorque_nm: 900\nduty: constant\n")
    upload(page, "a.csv", "Вал;Момент;Режим\n50;900;постоянная".encode())
    expect(page.locator(".position > legend")).to_have_text(["Позиция 1", "Позиция 1", "Позиция 1 (строка 2 файла)"])


@pytest.mark.parametrize(("own", "name"), [({}, "Raschet KLDB050.pdf"), ({"quote": "КП № 12/7"}, "KP No 12-7.pdf")])
def test_a_name_in_ascii_is_transliterated(server, own, name):
    reply = server.post("api/sheet", {"shaft_mm": 50, "torque_nm": 900, "duty": "constant", **own})
    assert f'filename="{name}"' in reply.headers["Content-Disposition"]
