// Sorting and filtering for the series' tables and the type matrix. Without it, they are plain tables.
"use strict";
(() => {
  const tables = [...document.querySelectorAll(".sticky table")];

  function filterWith(form, makeTest) {
    const update = () => {
      const passes = makeTest();
      for (const table of tables) for (const row of table.tBodies[0].rows) row.hidden = !passes(row.dataset);
      const rows = [...tables[0].tBodies[0].rows];
      const shown = rows.filter((row) => !row.hidden).length;
      document.getElementById("count").textContent = shown ? `Показано ${shown} из ${rows.length}.` : "Ничего не найдено. Ослабьте условия.";
    };
    form.addEventListener("input", update);
    form.addEventListener("submit", (event) => event.preventDefault());
    form.hidden = false;
    update();
  }

  function makeSortable(table) {
    const headings = [table.tHead.rows[0].cells[0], ...table.tHead.rows[1].cells];
    const words = new Intl.Collator("ru", { numeric: true });
    headings.forEach((heading, column) => {
      const text = (row) => row.cells[column].textContent.replace(/\s/g, "").replace(",", ".");
      const button = Words.element("button", { type: "button" }, [...heading.childNodes]);
      heading.append(button);
      button.onclick = () => {
        const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
        for (const each of headings) each.removeAttribute("aria-sort");
        heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
        const order = (a, b) => sign * (text(a) - text(b) || words.compare(text(a), text(b)));
        table.tBodies[0].append(...[...table.tBodies[0].rows].sort(order));
      };
    });
  }

  const { filter, properties } = document.forms;
  if (filter) {
    tables.forEach(makeSortable);
    filterWith(filter, () => {
      const [shaft, torque] = [filter.shaft, filter.torque].map(Words.positive);
      return (row) => (!shaft || Number(row.shaft) === shaft) && (!torque || Number(row.torque) >= torque);
    });
  }
  if (properties) {
    filterWith(properties, () => {
      const wanted = [...properties.querySelectorAll(":checked")].map((box) => box.value);
      return (row) => wanted.every((key) => row.properties.split(" ").includes(key));
    });
  }
})();
