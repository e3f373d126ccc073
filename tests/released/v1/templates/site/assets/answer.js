// A sizing result as page content, in the words of the calculation sheet.
"use strict";
const Answer = (() => {
  const { say, up, down, format, element } = Words;
  const { method } = CATALOG;
  const list = (items) => element("ul", {}, items.map((item) => element("li", {}, item)));
  const section = (title, items) => (items.length ? [element("h2", {}, title), list(items)] : []);
  const link = (code) => element("a", { href: `products/${encodeURIComponent(code)}.html` }, code);

  function failure({ name, needed, available }, candidate, load) {
    const strength = name === "hub_diameter" ? load.hubYield : load.shaftYield;
    if (needed === null) {
      return say("failed-hub-yield", { needed: up(candidate.shape * candidate.pm, 1), available: strength ?? method.strongest_yield });
    }
    const even = strength ? "" : say("even-at", { strength: method.strongest_yield });
    if (name === "shaft_bore" && !available) return say("failed-shaft-solid", { even });
    const isGiven = ["hub_width", "shaft_bore", "length"].includes(name);
    return say(`failed-${name.replace("_", "-")}`, {
      needed: isGiven ? needed : up(needed, name === "radial" ? 2 : 1),
      available: name === "shaft_bore" ? down(available, 1) : available,
      excess: up(100 * (needed / available - 1)),
      even,
    });
  }

  function others({ candidates, chosen, load }) {
    const failed = (each) => each.checks.filter((check) => check.state === "failed");
    const shortfall = (each) => Math.max(...failed(each).map((check) => check.needed / check.available || Infinity));
    const distance = (each) => (chosen ? Math.abs(candidates.indexOf(each) - candidates.indexOf(chosen)) : shortfall(each));
    const nearest = candidates.filter((each) => each !== chosen).sort((a, b) => distance(a) - distance(b)).slice(0, CATALOG.mostOthers);
    return candidates.filter((each) => nearest.includes(each)).map((each) => {
      const reasons = failed(each).map((check) => failure(check, each, load)).join("; ");
      const fits = ` тоже подходит${each.not_checked.length ? " условно" : ""}, загрузка ${format(up(100 * each.utilization, 1))}\u00a0%.`;
      return [link(each.code), reasons ? ` не подходит: ${reasons}.` : fits];
    });
  }

  function hubRequirement(chosen, position) {
    if (chosen.hub_min_mm) return say("need-hub-diameter", { diameter: up(chosen.hub_min_mm, 1) });
    if (chosen.leastHubYield) return say("need-hub-yield", { strength: up(chosen.leastHubYield), diameter: position.hub_outer_mm });
    const options = CATALOG.usual
      .map(([material, strength]) => [material, Sizing.hubFactor(strength, chosen.pm, chosen.shape)])
      .filter(([, K]) => K)
      .map(([material, K]) => say("hub-option", { material, diameter: up(chosen.part.D * K, 1) }));
    return say(options.length ? "need-hub-by-material" : "need-hub-data", { options });
  }

  function selection(result, position) {
    const { chosen, load } = result;
    const { part } = chosen;
    const lacks = (name) => chosen.not_checked.includes(name);
    const conditional = chosen.not_checked.length > 0;
    const verdict = result.review.length ? (conditional ? "conditional-review" : "review") : conditional ? "conditional" : "ok";
    const reviews = {
      bending: say("review-bending", { moment: position.bending_nm }),
      low_service_factor: say("review-service-factor", { given: load.s, least: Sizing.leastFactor(position, CATALOG) }),
      narrow_hub: say("review-narrow-hub", { shape: chosen.shape, width: method.wide_hub_ratio * part.contact }),
    };
    const usesGrade = ["hub", "shaft"].some((side) => position[`${side}_material`] && !position[`${side}_yield_mpa`]);
    return [
      element("div", { class: `verdict ${verdict === "ok" ? "" : "doubtful"}` },
        element("p", { class: "word" }, say(`verdict-${verdict}`)),
        element("p", { class: "code" }, link(part.code)),
        element("p", {}, `${CATALOG.series[part.series].name}, ${format(part.d)}\u00a0×\u00a0${format(part.D)}\u00a0мм`),
        element("p", {}, element("b", {}, `Загрузка ${format(up(100 * chosen.utilization, 1))}\u00a0%.`),
          ` Расчётный момент ${format(up(chosen.design_torque_nm, 1))} из ${format(part.Mt)}\u00a0Н·м при коэффициенте эксплуатации ${format(load.s)}.`),
        element("progress", { value: chosen.utilization, "aria-label": "Загрузка" }),
        element("p", {}, hubRequirement(chosen, position)),
        result.review.map((reason) => element("p", {}, element("b", {}, reviews[reason]))),
        chosen.utilization < method.doubtful_utilization && element("p", {}, element("b", {}, say("caution-units", { share: 100 * method.doubtful_utilization })))),
      ...section("Не проверено: не хватает данных", [
        lacks("hub_diameter") && "Диаметр ступицы: требование указано выше.",
        lacks("hub_width") && say("need-hub-width", { width: part.contact }),
        lacks("shaft_strength") && say("need-shaft-yield", { strength: up(chosen.leastShaftYield) }),
      ].filter(Boolean)),
      ...section("Другие варианты", others(result)),
      element("p", { class: "note" }, [
        !position.peak_torque_nm && load.torque && `При пуске, торможении и заклинивании момент не должен превышать ${format(down(load.torque, 1))}\u00a0Н·м.`,
        (usesGrade || !load.hubYield) && "Пределы текучести марок справочные: решает сертификат, а крупные сечения и поковки слабее.",
        ...CATALOG.series[part.series].notes,
      ].filter(Boolean).join(" ")),
    ];
  }

  function refusal(result, position) {
    const shaft = position.shaft_mm ?? (position.product && result.candidates[0].part.d);
    const anyShaft = Sizing.size({ ...position, shaft_mm: undefined, product: undefined }, CATALOG);
    const passing = shaft ? anyShaft.candidates.filter((each) => !each.failed.length) : [];
    const below = passing.findLast((each) => each.part.d < shaft)?.part.d;
    const nearest = [passing.find((each) => each.part.d === below), passing.find((each) => each.part.d >= shaft)].filter(Boolean);
    const way = (each, ...changes) => say("way-out", { code: each.code, changes: changes.filter(Boolean) });
    const shaftYield = (each) => say("with-shaft-yield", { value: up(each.leastShaftYield) });
    const hubYield = (each) => say("with-hub-yield", { value: up(each.leastHubYield) });
    const ifUnknown = (each, check, change) => each.not_checked.includes(check) && change(each);
    const failsOnly = (check) => result.candidates.filter((each) => each.failed.join() === check).slice(0, 1);
    const ways = [
      ...failsOnly("hub_diameter").flatMap((each) => [
        each.hub_min_mm && say("with-hub-diameter", { value: up(each.hub_min_mm, 1) }),
        each.leastHubYield && each.leastHubYield <= method.strongest_yield && hubYield(each),
      ].filter(Boolean).map((change) => way(each, change, ifUnknown(each, "shaft_strength", shaftYield)))),
      ...failsOnly("shaft_strength").filter((each) => each.leastShaftYield <= method.strongest_yield).map((each) => way(each, shaftYield(each))),
      ...nearest.map((each) => way(each, say("with-shaft", { value: each.part.d }),
        ifUnknown(each, "shaft_strength", shaftYield), each.leastHubYield && ifUnknown(each, "hub_diameter", hubYield))),
    ];
    const hasSize = !shaft || CATALOG.parts.some((part) => part.d === shaft);
    return [
      element("div", { class: "verdict doubtful" },
        element("p", { class: "word" }, say("verdict-none")),
        !result.candidates.length && element("p", {}, hasSize ? say("all-excluded") : say("no-such-shaft", { shaft })),
        ways.length ? list(ways) : element("p", {}, "Другой диаметр вала не поможет. Проверьте нагрузку, материалы и ограничения.")),
      ...section("Почему не подошли", others(result)),
    ];
  }

  return { show: (result, position) => (result.chosen ? selection : refusal)(result, position), list };
})();
