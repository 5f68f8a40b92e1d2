// Who holds this phone: the last person to sign in, until they sign out. With no signal there is
// nobody else to ask whose inspections to show, so every page keeps it up to date.

const KEY = "keelmark:holder";

export const holder = () => localStorage.getItem(KEY);
export const hold = (id) => localStorage.setItem(KEY, id);

// A page that comes back from the history may be an earlier person's.
const isReplayed = performance.getEntriesByType("navigation")[0]?.type === "back_forward";
if (document.body.dataset.user && !isReplayed) hold(document.body.dataset.user);

document.addEventListener("submit", ({ target }) => {
  if (target.matches("[action$='/sign-out/']")) localStorage.removeItem(KEY);
});
