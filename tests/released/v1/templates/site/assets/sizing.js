// The sizing method, the twin of pubgen/sizing. Every figure comes from the `catalog` argument.
"use strict";
const Sizing = (() => {
  const hubFactor = (strength, pressure, shape) =>
    strength > shape * pressure ? Math.sqrt((strength + shape * pressure) / (strength - shape * pressure)) : null;

  const isWide = (position, part, method) => (position.hub_width_mm ?? 0) >= method.wide_hub_ratio * part.contact;

  /** The key that rules a product out before any check. */
  function excludedBy(position, part) {
    if (position.series?.length && !position.series.includes(part.series)) return "series";
    if (position.stainless && !part.stainless) return "stainless";
    if (position.self_centering && !part.self_centering) return "self_centering";
    return part.d <= (position.shaft_bore_mm ?? 0) ? "shaft_bore_mm" : null;
  }

  function loadOf(position, catalog) {
    const yieldOf = (name) => Object.values(catalog.materials).find((each) => each[0] === name)?.[1] ?? null;
    const s = position.service_factor ?? catalog.factors[position.drive ?? "electric"][position.duty].high;
    const nominal = position.power_kw
      ? (catalog.method.power_constant * position.power_kw) / position.speed_rpm
      : (position.torque_nm ?? 0);
    return {
      s,
      torque: Math.max(s * nominal, position.peak_torque_nm ?? 0),
      axial: s * (position.axial_kn ?? 0),
      radial: s * (position.radial_kn ?? 0),
      shaftYield: position.shaft_yield_mpa ?? yieldOf(position.shaft_material),
      hubYield: position.hub_yield_mpa ?? yieldOf(position.hub_material),
    };
  }

  function compare(name, needed, available = null, known = true) {
    const fails = needed === null || (available !== null && needed > available * (1 + 1e-12));
    return { name, needed, available, state: fails ? "failed" : known && available !== null ? "passed" : "not_checked" };
  }

  function judge(part, position, load, method) {
    const bore = position.shaft_bore_mm ?? 0;
    const lever = (load.axial * part.d) / 2;
    const torque = Math.sqrt(load.torque * load.torque + lever * lever);
    const pa = part.Pa + (method.radial_constant * load.radial) / (part.d * part.contact);
    const pm = part.Pm + (method.radial_constant * load.radial) / (part.D * part.contact);
    const shape = position.hub_c ?? (isWide(position, part, method) ? method.wide_hub_shape : method.hub_shape);
    const shear = (16000 * load.torque * part.d) / (Math.PI * (part.d ** 4 - bore ** 4));
    const stress = Math.sqrt(pa * pa + 3 * shear * shear);

    // An unknown material is tried at the strongest one: it can fail a check, but never pass it.
    const [hubKnown, shaftKnown] = [load.hubYield !== null, load.shaftYield !== null];
    const shaftYield = load.shaftYield ?? method.strongest_yield;
    const K = hubFactor(load.hubYield ?? method.strongest_yield, pm, shape);
    const hubMin = K && part.D * K;
    const widest = part.d * Math.sqrt(Math.max(shaftYield - method.bore_constant * pa, 0) / shaftYield);

    const checks = [
      compare("torque", torque, part.Mt),
      load.axial && compare("axial", load.axial, part.Ta),
      load.radial && compare("radial", Math.max(pa / part.Pa, pm / part.Pm), method.radial_pressure_limit),
      compare("hub_diameter", hubMin, position.hub_outer_mm, hubKnown),
      compare("hub_width", part.contact, position.hub_width_mm),
      compare("shaft_strength", stress, shaftYield, shaftKnown),
      bore && compare("shaft_bore", bore, widest, shaftKnown),
      position.max_length_mm && compare("length", part.overall, position.max_length_mm),
    ].filter(Boolean);
    const named = (state) => checks.filter((check) => check.state === state).map((check) => check.name);
    const outer = position.hub_outer_mm ?? 0;
    return {
      code: part.code,
      failed: named("failed"),
      not_checked: named("not_checked"),
      design_torque_nm: torque,
      utilization: Math.max(torque / part.Mt, load.axial / part.Ta),
      K: hubKnown ? K : null,
      hub_min_mm: hubKnown ? hubMin : null,
      leastHubYield: outer > part.D ? (shape * pm * (outer ** 2 + part.D ** 2)) / (outer ** 2 - part.D ** 2) : null,
      leastShaftYield: Math.max(stress, bore && (method.bore_constant * pa) / (1 - (bore / part.d) ** 2)),
      part, checks, pm, shape,
    };
  }

  function leastFactor(position, catalog) {
    const ranges = catalog.factors[position.drive ?? "electric"];
    return Math.min(...(position.duty ? [ranges[position.duty]] : Object.values(ranges)).map((range) => range.low));
  }

  /** `position` has the keys of an application, with the catalog's own codes and material names. */
  function size(position, catalog) {
    const { method } = catalog;
    const load = loadOf(position, catalog);
    const candidates = catalog.parts
      .filter((part) => (position.product ?? part.code) === part.code && (position.shaft_mm ?? part.d) === part.d)
      .filter((part) => !excludedBy(position, part))
      .map((part) => judge(part, position, load, method));
    const chosen = candidates.find((each) => !each.failed.length);
    const review = !chosen ? [] : [
      position.bending_nm && "bending",
      position.service_factor < leastFactor(position, catalog) && "low_service_factor",
      chosen.shape < method.hub_shape && !isWide(position, chosen.part, method) && "narrow_hub",
    ].filter(Boolean);
    const status = !chosen ? "none" : review.length ? "review" : "ok";
    return { status, selected: chosen?.code ?? null, service_factor: load.s, review, candidates, chosen, load };
  }

  return { size, hubFactor, excludedBy, leastFactor };
})();
