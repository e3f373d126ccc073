// Numbers and words as people type and read them.
"use strict";
const Words = (() => {
  const CYRILLIC = "АВЕКМНОРСТУХЁ";
  const LATIN = "ABEKMHOPCTYXE";

  /** The same length as the text, with case, ё and look-alikes levelled. */
  const fold = (text) => text.toUpperCase().replace(/[А-ЯЁ]/g, (sign) => LATIN[CYRILLIC.indexOf(sign)] ?? sign);
  const codeKey = (text) => fold(text).replace(/[^\p{L}\p{N}]/gu, "");

  /** {value}, or {problem} with the id of a message. A blank gives neither. */
  function parse(typed, units = {}) {
    const whole = typed.trim().replace(/^[Øø⌀]\s*/, units.mm ? "" : "$&").replace("−", "-");
    if (!whole) return {};
    const [, digits, unit] = whole.match(/^(.*?\d)\s*(\p{L}.*)$/u) ?? [];
    const spelling = unit?.toLowerCase().replace(/[\s.·*]/g, "").replace("²", "2");
    const [text, factor] = Object.hasOwn(units, spelling) ? [digits, units[spelling]] : [whole, 1];
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
      const small = text.endsWith("0") ? format(Number(text.replace(",", "."))) : `${text}0`;
      return { problem: "ambiguous-number", small, large: text.replace(/[.,]/, "") };
    }
    if (!/^[-+]?(\d{1,3}(\s\d{3})+|\d+|(?=[.,]\d))([.,]\d*)?(e[-+]?\d+)?$/i.test(text)) return { problem: "not-a-number" };
    const value = Number((text.replace(/\s/g, "").replace(",", ".") * factor).toPrecision(14));
    return Math.abs(value) >= 1e9 || (value && Math.abs(value) < 1e-9) ? { problem: "out-of-range" } : { value };
  }

  const format = (value) =>
    value.toLocaleString("ru-RU", { maximumFractionDigits: 6, useGrouping: Math.abs(value) >= 1e4 });
  // A requirement is rounded up and an allowance down, so that a printed limit is safe.
  const up = (value, digits = 0) => Math.ceil(value * 10 ** digits * (1 - 1e-12)) / 10 ** digits;
  const down = (value, digits = 0) => Math.floor(value * 10 ** digits * (1 + 1e-12)) / 10 ** digits;

  /** One of the catalog's messages, with its gaps filled. */
  function say(id, values = {}) {
    const show = (value) => (typeof value === "number" ? format(value) : (value ?? ""));
    return CATALOG.texts[id]
      .replace(/\{(\w+)(?::([^}]*))?\}/g, (_, name, gap) => [values[name]].flat().map(show).join(gap ?? ", "))
      .replace(/(\d) (?=мм|Н|кН|%)/g, "$1\u00a0")
      .replace("\n", " ");
  }

  /** Strings among the children stay text. */
  function element(tag, attributes, ...children) {
    const node = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children.flat().filter(Boolean));
    return node;
  }

  function showError(input, message) {
    document.getElementById(`${input.id}-error`).textContent = message ?? "";
    if (message) input.setAttribute("aria-invalid", "true");
    else input.removeAttribute("aria-invalid");
  }

  /** A positive number from a field; undefined if it is blank, or wrong, which is then said beside it. */
  function positive(input) {
    const { value, problem, small, large } = parse(input.value);
    const advice = small ? `Напишите ${small} или ${large}.` : "Введите число больше нуля.";
    showError(input, problem || value <= 0 ? advice : "");
    return value > 0 ? value : undefined;
  }

  return { fold, codeKey, parse, format, up, down, say, element, showError, positive };
})();
