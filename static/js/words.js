// The page's language, for scripts. {% script_words %} puts the translations in the page itself,
// so they are there with no signal too.

const words = Object.assign(
  {},
  ...[...document.querySelectorAll("script[id^='words-']")].map((each) => JSON.parse(each.textContent)),
);

export const language = document.documentElement.lang;
export const decimalMark = (1.5).toLocaleString(language).includes(",") ? "," : ".";

// The text must be a literal in double quotes, for `make messages` to find it.
export const gettext = (text, values = {}) =>
  (words[text] ?? text).replace(/%\((\w+)\)s/g, (whole, name) => values[name] ?? whole);

export const ngettext = (one, many, count, values = {}) => gettext(count === 1 ? one : many, { count, ...values });

// A figure for people to read. Thousands are never grouped.
export const decimals = (figure) => String(figure).replace(/(\d)\.(\d)/g, `$1${decimalMark}$2`);
