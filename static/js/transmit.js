// The drop zone. Each file is a request of its own, so one that fails does not lose the others.

import { gettext } from "./words.js";

const form = document.querySelector("#transmittal");
const [picker, uploads, staged, send] = ["#files", "#uploads", "#staged", "#send"].map((id) => form.querySelector(id));
let queue = Promise.resolve();
let unfinished = 0;

function post(file, onProgress) {
  const body = new FormData();
  body.set("file", file);
  // Unlike fetch, this reports how much has been sent.
  const request = new XMLHttpRequest();
  request.open("POST", form.dataset.stage);
  request.setRequestHeader("X-CSRFToken", form.elements.csrfmiddlewaretoken.value);
  request.responseType = "json";
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  return new Promise((resolve) => {
    request.onloadend = () => resolve(request.response ?? {});
    request.send(body);
  });
}

function addRow(html) {
  const row = document.createRange().createContextualFragment(html).firstElementChild;
  if (!document.getElementById(row.id)) staged.append(row);
  form.querySelector("#confirm").hidden = false;
}

function upload(file) {
  const line = document.querySelector("#upload-row").content.firstElementChild.cloneNode(true);
  const [name, progress, state, retry] = ["[data-name]", "progress", "[data-state]", "button"].map((part) => line.querySelector(part));
  name.textContent = file.name;
  progress.ariaLabel = file.name;
  uploads.append(line);

  function fail(message) {
    line.classList.add("errorlist");
    name.textContent = message;
    progress.hidden = state.hidden = true;
  }

  if (file.size > Number(form.dataset.limit)) return fail(`${file.name}: ${form.dataset.tooLarge}`);
  retry.onclick = () => {
    line.remove();
    upload(file);
  };
  send.disabled = ++unfinished > 0;
  queue = queue.then(async () => {
    const answer = await post(file, (share) => {
      progress.value = share;
      state.textContent = share < 1 ? gettext("Sending") : gettext("Checking");
    });
    if (answer.row) {
      addRow(answer.row);
      line.remove();
    } else {
      fail(answer.error ?? `${file.name}: ${gettext("The upload did not get through.")}`);
      retry.hidden = Boolean(answer.error);
    }
    send.disabled = --unfinished > 0;
  });
}

form.querySelector("#upload").hidden = true;

picker.addEventListener("change", () => {
  [...picker.files].forEach(upload);
  picker.value = "";
});

// The whole window takes a drop, as a near miss would otherwise leave the page for the file.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    form.classList.toggle("dragging", type === "dragover");
    if (type === "drop") [...event.dataTransfer.files].forEach(upload);
  });
}

staged.addEventListener("change", ({ target }) => {
  const details = target.closest("details");
  if (!details) return;
  const covered = details.querySelector("[data-covered]");
  const titles = [...details.querySelectorAll("input:checked")].map((box) => box.labels[0].textContent.trim());
  covered.textContent = titles.join("; ") || covered.dataset.none;
});

// Removing a file in place lets the other uploads run on.
staged.addEventListener("click", async (event) => {
  const button = event.target.closest("[name=remove]");
  if (!button) return;
  event.preventDefault();
  const body = new URLSearchParams({ remove: button.value, csrfmiddlewaretoken: form.elements.csrfmiddlewaretoken.value });
  const response = await fetch(location.pathname, { method: "POST", body }).catch(() => null);
  if (!response?.ok || response.redirected) return form.requestSubmit(button);
  button.closest(".staged").remove();
  form.querySelector("#confirm").hidden = !staged.children.length;
  picker.focus();
});

window.addEventListener("beforeunload", (event) => {
  if (unfinished) event.preventDefault();
});
