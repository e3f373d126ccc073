// Search by code, size or words. The page lists everything, and this hides what does not match.
"use strict";
(() => {
  const { codeKey } = Words;
  // The trade has two words for a self-locking assembly, and either finds both.
  const fold = (text) => Words.fold(text.replace(/самозатяг(ивающ)?/gi, "самотормозящ"));
  const input = document.querySelector(".search input");
  const products = [...document.querySelectorAll("#products li")];
  const pages = [...document.querySelectorAll("#pages li")];
  const NUMBER = /\d+(?:[.,]\d+)?/g;
  // Russian endings vary, so a long word is known by its start.
  const stem = (word) => (word.length > 4 && !/\d/.test(word) ? word.slice(0, Math.min(Math.max(4, word.length - 2), 7)) : word);

  function matchesProduct(query, { code, series, shaft, outer, text }) {
    const key = codeKey(query);
    if (key.length > 3 && /\p{L}{2}/u.test(query) && codeKey(code).includes(key)) return true;
    // «KL EE 50», «50x80» and «нержавеющая 20»: a series, then d and D, then words.
    const seriesName = RegExp([...codeKey(series)].join("[\\s.-]*"));
    const rest = query.replace(seriesName, " ").replace(/(\d)\s*(?:[X×*/]|HA)\s*(?=\d)/g, "$1 ").replace(/[Ø⌀]|(?<!\p{L})[DФ](?=\s*=?\s*\d)/gu, " ");
    const numbers = (rest.match(NUMBER) ?? []).map((each) => Number(each.replace(",", ".")));
    const words = rest.match(/\p{L}+/gu) ?? [];
    const known = fold(`${code} ${text}`).split(/[^\p{L}]+/u);
    return numbers.every((number, index) => number === Number([shaft, outer][index]))
      && words.every((word) => known.some((each) => each.startsWith(stem(word))));
  }

  function showPage(item, stems) {
    const { text } = item.dataset;
    const folded = fold(text);
    item.hidden = !stems.every((each) => RegExp(`(?<![\\p{L}\\d])${each}`, "u").test(folded));
    const at = text.lastIndexOf(" ", Math.max(folded.lastIndexOf(stems[0]) - 50, 0)) + 1;
    item.querySelector(".note").textContent = stems.length ? `${at ? "…" : ""}${text.slice(at, at + 150)}…` : "";
  }

  function update() {
    const query = fold(input.value.normalize("NFC").trim());
    const words = query.match(/[\p{L}\d]+/gu) ?? [];
    const shown = (items) => items.filter((item) => !item.hidden).length;
    // «КЛДБ» is a code spelled by ear.
    const byEar = input.value.toUpperCase().replace(/[КЛДБЕ]/g, (sign) => "KLDBE"["КЛДБЕ".indexOf(sign)]);
    for (const item of products) item.hidden = ![query, fold(byEar)].some((each) => matchesProduct(each, item.dataset));
    for (const item of pages) showPage(item, words.map(stem));
    // KLAB050 has no table, but its type is in the matrix.
    const letters = query.match(/^\p{L}{3,}(?=\s*\d)/u);
    if (letters && !shown(products) && !shown(pages)) for (const item of pages) showPage(item, [letters[0]]);
    // A bare size asks for products, not for every page that mentions the number.
    if (words.length && !/\p{L}{2}/u.test(query)) for (const item of pages) item.hidden = true;
    document.getElementById("products").hidden = !shown(products);
    document.getElementById("pages").hidden = !shown(pages);
    const counts = [["втулок", shown(products)], ["разделов", shown(pages)]].filter(([, count]) => count).map((each) => each.join(":\u00a0"));
    document.getElementById("found").textContent = !query ? "Введите в строке поиска артикул, размер или слово."
      : counts.length ? `По запросу «${input.value.trim()}» найдено ${counts.join(", ")}.`
      : `По запросу «${input.value.trim()}» ничего не найдено. Попробуйте диаметр вала, например 50, или размер 50×80.`;
  }

  input.value = new URLSearchParams(location.search).get("q") ?? "";
  input.addEventListener("input", () => {
    history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`);
    update();
  });
  update();
})();
