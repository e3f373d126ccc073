// The selector's typed text as a position, with a message for each key that is wrong or missing.
"use strict";
const Inputs = (() => {
  const { say, codeKey } = Words;
  const find = (typed, codes) => codes.find((code) => codeKey(code) === codeKey(typed));

  function number(key, typed) {
    const { value, problem, ...gaps } = Words.parse(typed, CATALOG.unitFactors[key]);
    const mayBeZero = CATALOG.zeroAllowed.includes(key);
    if (problem) throw say(problem, { value: typed, ...gaps });
    if (value < 0 && mayBeZero) throw say("negative", { value });
    if (value <= 0 && !mayBeZero) throw say("not-positive", { value });
    if (key === "service_factor" && value < 1) throw say("factor-below-one", { value });
    if (key === "hub_c" && !CATALOG.shapes.includes(value)) throw say("not-a-shape", { value, choices: CATALOG.shapes });
    return value;
  }

  function material(typed, hasYield) {
    const [name, strength] = CATALOG.materials[codeKey(typed.toUpperCase().replace(RegExp(CATALOG.materialNoise, "g"), ""))] ?? [];
    if (hasYield || strength) return name ?? typed;
    throw name ? `Прочность ${name} зависит от термообработки. Укажите предел текучести.`
      : `Материал «${typed}» неизвестен. Выберите его из списка или укажите предел текучести.`;
  }

  function value(key, typed, all) {
    const fail = (id, gaps) => { throw say(id, { value: typed, ...gaps }); };
    if (key in CATALOG.unitFactors) return number(key, typed);
    if (key.endsWith("_material")) return material(typed, all[key.replace("material", "yield_mpa")]?.trim());
    if (key === "product") return find(typed, CATALOG.parts.map((part) => part.code)) ?? fail("unknown-product");
    if (key === "series") {
      const known = Object.keys(CATALOG.series);
      return typed.split(/[,;]/).filter((code) => code.trim()).map((code) => find(code, known) ?? fail("unknown-series", { known }));
    }
    const choices = Object.keys({ drive: CATALOG.factors, duty: CATALOG.factors.electric }[key] ?? { true: 1 });
    if (!choices.includes(typed)) fail("not-a-choice", { choices });
    return typed === "true" || typed;
  }

  function contradictions(position, errors) {
    const { shaft_mm: shaft, shaft_bore_mm: bore } = position;
    if (position.torque_nm && position.power_kw) errors.power_kw = say("torque-and-power");
    if (bore >= shaft) errors.shaft_bore_mm = say("bore-too-wide", { bore, shaft });
    const part = CATALOG.parts.find((each) => each.code === position.product);
    if (!part) return;
    const limit = Sizing.excludedBy(position, part) ?? (part.overall > position.max_length_mm && "max_length_mm");
    if (shaft && shaft !== part.d) errors.product = say("product-other-shaft", { ...part, shaft });
    else if (limit) errors.product = say("product-against-limit", { ...part, key: `«${CATALOG.labels[limit]}»` });
  }

  function read(typed) {
    const [position, errors] = [{}, {}];
    for (const [key, text] of Object.entries(typed)) {
      try {
        if (text.trim()) position[key] = value(key, text.trim(), typed);
      } catch (message) {
        if (message instanceof Error) throw message;
        errors[key] = message;
      }
    }
    contradictions(position, errors);
    const missing = [
      !position.torque_nm && !position.power_kw && !position.axial_kn && say("no-load"),
      position.power_kw && !position.speed_rpm && say("power-needs-speed"),
      !position.duty && !position.service_factor && say("no-duty"),
    ].filter(Boolean);
    return { position, errors, missing };
  }

  return { read };
})();
