"""The selector's script against Python, from the same typed text."""

import json
import random
import re
from collections import Counter
from math import isclose

import pubgen
from pubgen.applications.keyed import read_keyed
from pubgen.documents import wording
from pubgen.findings.wording import words
from pubgen.sizing.choice import size_position

IN_BROWSER = """applications => JSON.stringify(applications.map(typed => {
  const { position, errors, missing } = Inputs.read(typed);
  if (Object.keys(errors).length || missing.length) return { status: "invalid" };
  const result = Sizing.size(position, CATALOG);
  const text = Answer.show(result, position).map(node => node.textContent).join(" ");
  const keys = ["code", "failed", "not_checked", "design_torque_nm", "utilization", "K", "hub_min_mm"];
  const candidates = result.candidates.map(each => Object.fromEntries(keys.map(key => [key, each[key]])));
  const { status, selected, service_factor, review } = result;
  return { status, selected, service_factor, review, candidates, text };
}))"""


def application(chance, catalog):
    part = chance.choice(catalog.parts)
    product, between = part.product, chance.uniform
    torque, speed = product.Mt * between(0.1, 0.8), between(10, 3000)
    materials = ["сталь 45", "Ст.3", "СЧ 20", "GGG-50", "АМг6", "12Х18Н10Т", "с45", "ВЧ50", "Сталь 35", "40Х"]
    by_power = {"power_kw": max(torque * speed / 9550, 0.01), "speed_rpm": speed}
    optional = [
        (0.93, "shaft_mm", product.d + (chance.random() < 0.03)),
        (0.93, "duty", chance.choice(["constant", "intermittent", "variable"])),
        (0.3, "drive", "combustion"),
        (0.3, "service_factor", between(1, 2.5)),
        (0.2, "peak_torque_nm", product.Mt * between(0.3, 1.2)),
        (0.3, "axial_kn", product.Ta * between(0, 0.7)),
        (0.3, "radial_kn", product.Ta * between(0, 0.6)),
        (0.1, "bending_nm", between(0, 100)),
        (0.25, "shaft_bore_mm", product.d * between(0, 0.9)),
        (0.3, "shaft_material", chance.choice(materials)),
        (0.3, "shaft_yield_mpa", between(150, 700)),
        (0.3, "hub_material", chance.choice(materials)),
        (0.3, "hub_yield_mpa", between(50, 600)),
        (0.5, "hub_outer_mm", product.D * between(1, 2.6)),
        (0.5, "hub_width_mm", part.contact_length * chance.choice([1, 2, between(0.8, 3)])),
        (0.15, "hub_c", chance.choice([0.6, 0.8, 1])),
        (0.1, "series", chance.choice(["KLDB", "klee, BK61"])),
        (0.05, "stainless", "true"),
        (0.1, "self_centering", "true"),
        (0.15, "max_length_mm", part.overall_length * between(0.8, 1.6)),
        (0.1, "product", product.code.lower()),
    ]
    keys = (by_power if chance.random() < 0.3 else {"torque_nm": torque}) | {
        key: value for share, key, value in optional if chance.random() < share
    }
    return {key: value if isinstance(value, str) else f"{value:.2f}".replace(".", ",") for key, value in keys.items()}


def squeezed(text):
    return re.sub(r"\s", "", text)


def test_1500_seeded_applications_agree(page, site, catalog):
    chance = random.Random(2026)
    applications = [application(chance, catalog) for _ in range(1500)]
    page.goto((site / "selector.html").as_uri())
    seen = Counter()
    for typed, theirs in zip(applications, json.loads(page.evaluate(IN_BROWSER, applications)), strict=True):
        [ours] = pubgen.size(typed, catalog)["positions"]
        assert theirs["status"] == ours["status"], typed
        seen[ours["status"]] += 1
        if ours["status"] == "invalid":
            continue
        assert all(theirs[key] == ours[key] for key in ("selected", "service_factor", "review")), typed
        for their, our in zip(theirs["candidates"], ours["candidates"], strict=True):
            seen.update(our["failed"])
            assert all(their.pop(key) == our.pop(key) for key in ("code", "failed", "not_checked")), typed
            assert all(their[key] == our[key] or isclose(their[key], our[key], rel_tol=1e-12) for key in our), typed

        result = size_position(read_keyed(typed, catalog).entries[0].position, catalog)
        said = [wording.verdict(result), *wording.requirements(result, catalog), *wording.reviews(result, catalog)]
        said += [each for other in wording.others(result) for each in wording.failures(other, result, catalog)]
        for message in said:
            assert squeezed(words(message, "ru")) in squeezed(theirs["text"]), typed
    assert seen["ok"] + seen["review"] + seen["none"] >= 1000
    assert all(seen[name] >= 20 for name in (*wording.CHECK_NAMES, "ok", "review", "none", "invalid")), seen


def test_the_script_holds_no_catalog_figure(site):
    script = re.sub(r"//.*|1e-12", "", (site / "assets/sizing.js").read_text("utf-8"))
    # Powers, von Mises' 3, and 16·1000 in the shear stress.
    assert set(re.findall(r"\b\d+(?:\.\d+)?\b", script)) == {"0", "1", "2", "3", "4", "16000"}
