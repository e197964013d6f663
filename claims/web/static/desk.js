// Every page works without this. It only saves work.
"use strict";

// A blank row that is typed in gets another below it.
const blanks = new WeakMap();
function remember(root) {
  for (const row of [root, ...root.querySelectorAll("[data-blank]")]) {
    if (row.matches("[data-blank]")) blanks.set(row, row.cloneNode(true));
  }
}
function extend(row) {
  const name = row.dataset.row, cut = name.lastIndexOf(".") + 1, number = Number(name.slice(cut)) + 1;
  const next = blanks.get(row);
  blanks.delete(row);
  for (const element of [next, ...next.querySelectorAll("*")]) {
    for (const key of ["name", "id", "for", "aria-describedby", "data-row"]) {
      const value = element.getAttribute(key);
      if (value?.startsWith(name)) element.setAttribute(key, name.slice(0, cut) + number + value.slice(name.length));
    }
    if (element.id === "wanted") element.removeAttribute("id");
  }
  next.querySelector("legend span").textContent = number + 1;
  row.after(next);
  remember(next);
}
remember(document.body);

// A browser does not autofocus on a page that is opened at an anchor.
addEventListener("load", () => setTimeout(() => document.querySelector("#wanted :is(input, select, textarea)")?.focus()));

let unsaved = false, lastRow = null;
document.addEventListener("input", ({ target }) => {
  unsaved ||= Boolean(target.closest("[data-guard]"));
  for (let row = target; (row = row.parentElement?.closest("[data-blank]")); ) if (blanks.has(row)) extend(row);
});
document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.asks;
  if (question && !confirm(question)) event.preventDefault();
  else unsaved = false;
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

for (const button of document.querySelectorAll("[data-ticks]")) {
  button.hidden = false;
  button.onclick = () => {
    const boxes = [...button.form.querySelectorAll(`[name="${button.dataset.ticks}"]`)];
    const wanted = boxes.some((box) => !box.checked);
    for (const box of boxes) box.checked = wanted;
  };
}

document.addEventListener("focusin", ({ target }) => (lastRow = target.closest("[data-row]") ?? lastRow));
for (const image of document.querySelectorAll("[data-drawing]")) {
  image.onclick = (event) => {
    const share = (offset, whole) => `${Math.min(100, Math.round((100 * offset) / whole))}%`;
    const mark = { drawing: image.alt, across: share(event.offsetX, image.width), down: share(event.offsetY, image.height) };
    for (const [key, value] of Object.entries(mark)) {
      const input = lastRow?.querySelector(`[name$=".mark.${key}"]`);
      if (!input) return;
      input.value = value;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      input.focus();
    }
  };
}

async function follow() {
  const answer = await fetch(location.pathname, { redirect: "manual" }).catch(() => null);
  if (answer && answer.status !== 202) return location.replace(location.pathname);
  const page = answer && new DOMParser().parseFromString(await answer.text(), "text/html");
  if (page) document.getElementById("progress").replaceWith(page.getElementById("progress"));
  setTimeout(follow, 1000);
}
document.querySelector("[data-saves]")?.click();
if (document.querySelector("[data-job]")) setTimeout(follow, 700);
