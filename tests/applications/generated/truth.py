"""The known application: positions as the keys that a right reading gives."""

from tests.applications.generated import words

SHAFTS = (20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110, 120)
LOADS = {
    ("torque_nm",): 58,
    ("torque_nm", "speed_rpm"): 10,
    ("power_kw", "speed_rpm"): 22,
    ("power_kw", "motor_speed_rpm", "ratio"): 5,
    ("power_kw", "motor_speed_rpm", "ratio", "efficiency"): 3,
    ("torque_nm", "ratio"): 2,
}
# The percent of requests that state each.
OPTIONAL = {
    "quantity": 70, "peak_torque_nm": 30, "axial_kn": 25, "radial_kn": 12, "bending_nm": 6, "drive": 12,
    "temperature_c": 12, "shaft_fit": 8, "keyway": 5, "shaft_bore_mm": 3, "shaft_material": 30, "hub_material": 35,
    "hub_yield_mpa": 4, "hub_outer_mm": 25, "hub_width_mm": 15, "stainless": 8, "self_centering": 4, "max_length_mm": 4,
}  # fmt: skip
COUNTS = {1: 20, 2: 20, 3: 20, 4: 15, 5: 10, 6: 7, 8: 5, 12: 3}
# Filled in for some positions only.
SPARSE = {"peak_torque_nm", "axial_kn", "radial_kn", "bending_nm", "shaft_bore_mm", "max_length_mm", "hub_outer_mm"}


def draw_keys(draw):
    keys = ["shaft_mm", *draw.weighted(LOADS), draw.weighted({"duty": 85, "service_factor": 15})]
    keys += [key for key, percent in OPTIONAL.items() if draw.chance(percent)]
    # Beside a gearbox, no heading here says which shaft a peak is on.
    clashes = {"peak_torque_nm": "ratio", "hub_yield_mpa": "hub_material"}
    return ["name", *(key for key in keys if clashes.get(key) not in keys)]


def draw_positions(draw, keys, count):
    positions = []
    for name in draw.sample(words.NAMES, count):
        values = draw_values(draw, draw.choice(SHAFTS), "ratio" in keys) | {"name": name}
        position = {key: values[key] for key in keys if key not in SPARSE or draw.chance(80)}
        if "ratio" in keys and "torque_nm" in keys:
            position["torque_at_output"] = True
        positions.append(position)
    return positions


def draw_values(draw, shaft, geared=False):
    torque = shaft**3 * draw.uniform(0.003, 0.014)
    motor, ratio = draw.choice((730, 960, 1450, 2900)), draw.choice((8, 12.5, 16, 20, 31.5, 40))
    speed = motor / ratio if geared else draw.choice((24, 45, 60, 90, 120, 180, 300, 420))
    return {
        "quantity": draw.choice((1, 1, 2, 2, 4, 6, 10)),
        "shaft_mm": shaft,
        "torque_nm": torque,
        "power_kw": torque * speed / 9550,
        "speed_rpm": speed,
        "motor_speed_rpm": motor,
        "ratio": ratio,
        "efficiency": draw.choice((0.8, 0.92, 0.95)),
        "peak_torque_nm": torque * draw.uniform(1.5, 3),
        "axial_kn": shaft * draw.uniform(0.03, 0.3),
        "radial_kn": shaft * draw.uniform(0.03, 0.2),
        "bending_nm": torque * draw.uniform(0.05, 0.2),
        "duty": draw.choice(("constant", "constant", "intermittent", "variable")),
        "service_factor": draw.choice((1.2, 1.5, 2, 2.5)),
        "drive": draw.weighted({"electric": 4, "combustion": 1}),
        "temperature_c": draw.choice(((40,), (80,), (-30,), (-40, 40), (-20, 60), (5, 35))),
        "shaft_fit": draw.choice(("h8", "h7", "h9", "k6")),
        "keyway": draw.chance(40),
        "shaft_bore_mm": round(shaft * 0.3),
        "shaft_material": draw.choice(list(words.STEELS)),
        "hub_material": draw.choice(list(words.MATERIALS)),
        "hub_yield_mpa": draw.choice((245, 300, 355)),
        "hub_outer_mm": 5 * round(shaft * draw.uniform(0.45, 0.7)),
        "hub_width_mm": 5 * round(6 + shaft * 0.2),
        "stainless": draw.chance(40),
        "self_centering": draw.chance(60),
        "max_length_mm": draw.choice((50, 70, 100)),
    }
