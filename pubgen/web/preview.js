// Reloads the page when the site changes, and shows the findings over it.
(() => {
  const { version, root } = document.currentScript.dataset;
  const panel = document.createElement("div");
  panel.id = "preview-findings";
  panel.setAttribute("role", "alert");
  panel.style.cssText = `background: #fff8f0; border-top: 4px solid; bottom: 0; color: #1b2229; font: 15px/1.4 monospace;
    left: 0; max-height: 45vh; overflow: auto; padding: 12px 20px; position: fixed; right: 0; white-space: pre-wrap; z-index: 99`;

  function show({ broken, findings }) {
    const title = broken ? "Ошибка. Показана последняя исправная версия сайта." : "Предупреждения";
    const text = [title, ...findings].join("\n\n");
    if (panel.textContent !== text) panel.textContent = text;
    panel.style.borderTopColor = broken ? "#b3261e" : "#b45309";
    if (!findings.length) panel.remove();
    else if (!panel.isConnected) document.body.append(panel);
  }

  async function poll() {
    try {
      const state = await (await fetch(`${root}preview.json`)).json();
      if (state.version !== version) return location.reload();
      show(state);
      setTimeout(poll, 150);
    } catch {
      setTimeout(poll, 2000); // the server is restarting
    }
  }
  poll();
})();
