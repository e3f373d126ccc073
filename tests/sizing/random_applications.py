"""Seeded applications as people type them. Every declared key is drawn, so a new one is tried without a change here."""

from pubgen.model.keys import KEYS, POSITION_KEYS

# How often a key is given, where the usual share would make most applications invalid or trivial.
SHARES = {"shaft_mm": 0.93, "duty": 0.93, "hub_outer_mm": 0.5, "hub_width_mm": 0.5, "stainless": 0.05}
SHARES |= dict.fromkeys(("shaft_material", "shaft_yield_mpa", "hub_material", "hub_yield_mpa", "axial_kn"), 0.3)
SHARES |= {"radial_kn": 0.3, "shaft_bore_mm": 0.25}
USUAL_SHARE = 0.12
OTHER_UNITS = {"torque": ("кН·м", 1000), "force": ("Н", 0.001), "length": ("см", 10), "stress": ("МПа", 1)}
JUNK = ("abc", "1,200", "-5", "0", "5 кг", "10-20", "1e12", "—", "нет", "1 2 3", "Ø7", "1'250.5")


def number(chance, key, part):
    product, between = part.product, chance.uniform
    own = {
        "shaft_mm": product.d + (chance.random() < 0.03),
        "shaft_bore_mm": product.d * between(0, 0.9),
        "hub_outer_mm": product.D * between(1, 2.6),
        "hub_width_mm": part.contact_length * chance.choice([1, 2, between(0.8, 3)]),
        "max_length_mm": part.overall_length * between(0.8, 1.6),
    }
    by_kind = {
        "torque": product.Mt * between(0.05, 0.9),
        "force": product.Ta * between(0, 0.7),
        "length": product.D * between(1, 5),
        "stress": between(50, 700),
        "speed": between(10, 3000),
        "count": chance.randint(1, 9),
    }
    return own.get(key.name) or by_kind.get(key.kind) or between(key.least or 0.1, key.most or 2.5)


def typed_number(chance, key, value):
    unit, factor = OTHER_UNITS.get(key.kind, (key.unit, 1))
    style = chance.random()
    if key.name == "shaft_mm" and style < 0.2:
        return chance.choice(["Ø{:g}", "{:g} h8", "d = {:g} мм"]).format(value)
    if style < 0.1:
        return f"{value / factor:.4f} {unit}".replace(".", ",")
    return f"{value:,.2f}".replace(",", " ").replace(".", "," if style < 0.7 else ".")


def typed(chance, key, part, catalog):
    if chance.random() < 0.01:
        return chance.choice(JUNK)
    if key.choices:
        choice, words = chance.choice(list(key.choices.items()))
        return chance.choice([choice, *words])
    if key.kind == "flag":
        return chance.choice(["true", "да", "нет"])
    if key.name == "product":
        return part.product.code.lower()
    if key.only_listed or (key.listed_in and not key.is_number):
        return chance.choice([str, str.lower])(str(chance.choice(catalog.listed(key))))
    return typed_number(chance, key, number(chance, key, part)) if key.is_number else "Образец"


def application(chance, catalog):
    part = chance.choice(catalog.parts)
    names = [name for name in POSITION_KEYS if chance.random() < SHARES.get(name, USUAL_SHARE)]
    keys = {name: typed(chance, KEYS[name], part, catalog) for name in names}
    # Most get one sound way of stating the torque, since few would by chance.
    if chance.random() < 0.95:
        torque, speed = part.product.Mt * chance.uniform(0.1, 0.8), chance.uniform(10, 3000)
        by_power = {"power_kw": max(torque * speed / 9550, 0.01), "speed_rpm": speed}
        load = by_power if chance.random() < 0.3 else {"torque_nm": torque}
        keys = {name: text for name, text in keys.items() if name not in ("torque_nm", "power_kw")}
        keys |= {name: typed_number(chance, KEYS[name], value) for name, value in load.items()}
    return keys
