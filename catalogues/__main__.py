"""python -m catalogues [AREA ...]: extract, merge and compile. With no area, all that exist."""

import sys

from django.conf import settings

from catalogues.areas import Catalogue, every


def update(catalogue: Catalogue) -> int:
    """A new message takes the translation that a sister catalogue has. Returns the faults."""
    own = catalogue.read()
    sisters = {
        other.area: other.read()
        for other in every()
        if (other.language, other.is_book) == (catalogue.language, catalogue.is_book)
    }
    known = {message: text for texts in sisters.values() for message, text in texts.items()} | own
    translations = {message: known.get(message, "") for message in catalogue.messages()}
    catalogue.write(translations)
    for area, texts in sisters.items():
        for message, text in translations.items():
            # The catalogues are merged when they are loaded, so only one of the two would show.
            if texts.get(message, text) != text:
                print(f"{catalogue.area}: {message.text!r} is {text!r}; {area}: {texts[message]!r}")
    faults = [(m, why) for m, text in translations.items() if (why := catalogue.fault(m, text))]
    for message, why in faults[:10]:
        print(f"{catalogue.area}: {message.text!r} {why}")
    print(f"{catalogue.area}: {len(translations)} messages, {len(faults)} to mend")
    return len(faults)


def main(areas: list[str]) -> int:
    if unknown := set(areas) - {each.area for each in every()}:
        sys.exit(f"No app or rule book is called {', '.join(sorted(unknown))}.")
    settings.configure()
    chosen = [each for each in every() if (each.area in areas if areas else each.path.exists())]
    return min(1, sum(map(update, chosen)))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
