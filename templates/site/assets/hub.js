// The hub calculator above the K table.
"use strict";
(() => {
  const { format, up, element } = Words;
  const form = document.getElementById("hub");
  const { product, bore, pressure, material, strength, shape } = form.elements;
  const answer = document.getElementById("hub-answer");

  function update({ target } = {}) {
    const part = CATALOG.parts.find((each) => each.code === product.value);
    if (target === product && part) [bore.value, pressure.value] = [part.D, part.Pm];
    if (target === material && material.value) strength.value = Number(material.value);
    if (target === bore || target === pressure) product.value = "";
    if (target === strength) material.value = "";
    const [D, pm, sigma] = [bore, pressure, strength].map(Words.positive);
    const { hub } = CATALOG.method;
    const value = Sizing.scope({}, {}, [D, sigma, pm, Number(shape.value)].map((number, index) => [hub.terms[index], number]));
    const K = D && pm && sigma && value(hub.K);
    if (K) answer.replaceChildren(element("b", {}, `Диаметр ступицы — не менее ${format(up(value(hub.diameter), 1))}\u00a0мм`), `, K\u00a0=\u00a0${format(up(K, 4))}.`);
    else if (K === 0) answer.textContent = "Материал не выдержит этого давления ни при какой толщине стенки.";
    else answer.textContent = "Выберите втулку и материал или введите свои значения.";
  }

  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  update();
})();
