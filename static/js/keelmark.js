// Small behaviours that every page has. The pages work without them.

// Several forms can share a page, so sending one must not lose what is typed in another.
const draftKey = (field) =>
  `draft:${document.body.dataset.user}:${field.form.getAttribute("action") ?? location.pathname}:${field.name}`;

for (const field of document.querySelectorAll("form textarea[name]")) {
  const draft = sessionStorage.getItem(draftKey(field));
  if (draft && !field.value) {
    field.value = draft;
    field.closest("details")?.setAttribute("open", "");
  }
}

document.addEventListener("input", ({ target }) => {
  if (target.matches("form textarea[name]")) sessionStorage.setItem(draftKey(target), target.value);
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.method !== "post") return;
  // A double click would otherwise log an inspection twice.
  if (Date.now() - Number(form.dataset.sentAt ?? 0) < 2000) return event.preventDefault();
  form.dataset.sentAt = Date.now();
  for (const field of form.querySelectorAll("textarea[name]")) sessionStorage.removeItem(draftKey(field));
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-max-bytes]")) {
    const tooLarge = [...target.files].some((file) => file.size > Number(target.dataset.maxBytes));
    target.setCustomValidity(tooLarge ? target.dataset.tooLarge : "");
    target.reportValidity();
  }
  if (target.matches("[data-ticks]")) {
    for (const box of target.form.querySelectorAll(`[name="${target.dataset.ticks}"]`)) box.checked = target.checked;
  }
});

document.querySelector(".tabs [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
document.querySelector("[aria-invalid=true]")?.focus();
