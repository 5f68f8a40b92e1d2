// Posting to the workbench's views.

import { gettext } from "../words.js";

const ANSWERS = [200, 400, 409];

export async function post(url, body) {
  const headers = {
    "Content-Type": "application/json",
    "X-CSRFToken": document.querySelector("[name=csrfmiddlewaretoken]").value,
  };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(body) }).catch(() => {
    throw new Error(gettext("The server cannot be reached."));
  });
  if (response.redirected || response.status === 403) throw new Error(gettext("You are signed out. Reload the page to sign in."));
  const isJson = response.headers.get("Content-Type")?.includes("json");
  if (!ANSWERS.includes(response.status) || !isJson) throw new Error(gettext("The server answered with error %(status)s.", { status: response.status }));
  return { status: response.status, ...(await response.json()) };
}

// Runs `task` once the calls pause, and never twice at once, so that answers come in order and a
// large design does not queue up work on the server.
export function paced(task, pause) {
  let timer;
  let isRunning = false;
  let isWanted = false;
  async function run() {
    isWanted = isRunning;
    if (isRunning) return;
    isRunning = true;
    try {
      await task();
    } finally {
      isRunning = false;
      if (isWanted) run();
    }
  }
  return (delay = pause) => {
    clearTimeout(timer);
    isWanted = false;
    timer = setTimeout(run, delay);
  };
}
