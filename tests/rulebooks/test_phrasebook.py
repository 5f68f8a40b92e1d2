"""What checks compose in English is shown in Indonesian, with the same figures and names."""

import re

import pytest

from rulebooks import books, wording
from tests.support.sayings import Sayings

INDONESIAN = wording.phrasebook("id", ",")
ENGLISH_WORD = re.compile(r"\b(?:the|of|is|and|with|not|for)\b")


def digits(text):
    return sorted(re.findall(r"\d+", text))


@pytest.mark.parametrize("book", books.installed().values(), ids=lambda book: book.id)
def test_all_that_a_book_says_is_translated_with_its_figures(book):
    said = Sayings(book, rounds=2)
    assert len(said.texts) > 200
    cure = "Run `make messages`. Add what it cannot find to the book's locale/unwritten.txt."
    assert said.labels - wording.translations("id").keys() == set(), cure
    translated = {text: INDONESIAN.whole(text) for text in said.texts}
    assert [text for text, found in translated.items() if found is None] == [], cure
    for text, found in translated.items():
        assert digits(found) == digits(text), text
        assert not ENGLISH_WORD.search(re.sub("'.*'", "", found)), text


@pytest.mark.parametrize(
    ("english", "indonesian"),
    [
        (
            "L = 2.16 is outside Table 3.1, which runs from 3 to 24.5. Give core_mm.",
            "L = 2,16 berada di luar Tabel 3.1, yang mencakup 3 sampai 24,5. Isi core_mm.",
        ),
        ("offered for Deck 2.5", "diajukan untuk Deck 2.5"),
        (
            "The design has no rudder named No. 1. Give core_mm.",
            "Desain tidak memiliki kemudi bernama No. 1. Isi core_mm.",
        ),
        ("“Air”", "“Air”"),
        ("“Give the head. Keel, 2.5”", "“Give the head. Keel, 2.5”"),
        ("must be a number, not '1.5 {x}'.", "harus berupa angka, bukan '1.5 {x}'."),
        (
            "fewer than 10,000 load changes",
            "kurang dari 10\N{NARROW NO-BREAK SPACE}000 perubahan beban",
        ),
        ("mean of the lowest three of 1.5, 2, 3", "rata-rata tiga nilai terendah dari 1,5; 2; 3"),
        (
            "Add CSM450 to the outer skin and increase the inner skin to 2.5 mm",
            "Tambahkan CSM450 pada kulit luar dan perbesar kulit dalam menjadi 2,5 mm",
        ),
        (
            "Thicken the web to 6.5 mm and the face to 8 mm",
            "Tebalkan bilah menjadi 6,5 mm dan pelat hadap menjadi 8 mm",
        ),
        (
            "(1–2) E 1.5 at -45°, 34%; (3) Mat, 20%; the rest as drawn",
            "(1–2) E 1.5 pada -45°, 34%; (3) Mat, 20%; selebihnya seperti tergambar",
        ),
        ("An older book said 2.5 here. Give core_mm.", "An older book said 2.5 here. Isi core_mm."),
        ("Give the unheard of thing.", "Give the unheard of thing."),
    ],
)
def test_figures_take_a_comma_but_clauses_names_and_unknown_sentences_stay(english, indonesian):
    assert INDONESIAN.translate(english) == indonesian


@pytest.mark.parametrize(
    "piece", ["keel, ", "1, ", "keel and ", "a to ", "Keel. ", "in 1, a to ' "]
)
@pytest.mark.parametrize("count", [19, 250])
def test_a_long_run_of_typed_words_comes_back_whole(piece, count):
    assert INDONESIAN.translate(f"{piece * count}unheard").endswith("unheard")


def test_the_longest_caption_of_plies_is_translated():
    caption = "; ".join(f"({n}) UD300 at 22.5°, 34%" for n in range(1, 41))
    assert INDONESIAN.translate(f"{caption}; the rest as drawn").count("pada 22,5°") == 40


def test_choices_are_spelt_as_people_write_them():
    keys = "iso_12215", "thordon_xl", "east_african_cypress", "semi_spade", "III"
    spelt = ["ISO 12215", "Thordon XL", "East African cypress", "Semi-spade", "III"]
    assert list(map(wording.spelt, keys)) == spelt
