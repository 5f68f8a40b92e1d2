import polib
import pytest

from catalogues import prose
from catalogues.areas import book_fault, every, fault, translated_in
from catalogues.extraction import Message, in_file

KEPT = [catalogue for catalogue in every() if catalogue.path.exists()]


@pytest.mark.parametrize("catalogue", KEPT, ids=lambda each: f"{each.area}-{each.language}")
def test_every_message_is_translated_and_compiled(catalogue):
    translations = catalogue.read()
    faults = {m.text: catalogue.fault(m, translations.get(m, "")) for m in catalogue.messages()}
    assert {text: why for text, why in faults.items() if why} == {}, "Run `make messages`."
    compiled = translated_in(polib.mofile(catalogue.path.with_suffix(".mo")))
    assert compiled == translations, "Run `make messages`."


@pytest.mark.parametrize(
    "translation", ["", "Halaman", "Halaman %(m)s", "<b>Halaman</b> %(n)s", '"Halaman" %(n)s']
)
def test_a_translation_that_would_break_a_page_is_a_fault(translation):
    assert fault(Message("Page %(n)s"), translation)


@pytest.mark.parametrize(
    ("name", "source", "messages"),
    [
        (
            "a.py",
            'gettext("A"); audit.record(by, "b" if x else "c", y); pgettext("verb", "D")',
            [("A", "", ""), ("b", "audit", ""), ("c", "audit", ""), ("D", "verb", "")],
        ),
        (
            "a.html",
            '{% translate "It\'s" %}{% x y=_("B") %}{% blocktranslate count n=m %}One{% plural %}'
            "{{ n }} at 5%{% endblocktranslate %}",
            [("It's", "", ""), ("B", "", ""), ("One", "", "%(n)s at 5%%")],
        ),
        (
            "a.js",
            'gettext("A"); ngettext("B", "C", n)',
            [("A", "script", ""), ("B", "script", ""), ("C", "script", "")],
        ),
    ],
)
def test_messages_are_found_in_each_kind_of_source(tmp_path, name, source, messages):
    (tmp_path / name).write_text(source)
    assert list(in_file(tmp_path / name)) == messages


@pytest.mark.parametrize(
    "translation", ["Tabel 2.4: {x}", "Tabel 2.4", "Tabel 2.5: {x:figures}", "Tabel 2.4: {x:other}"]
)
def test_a_books_translation_must_keep_its_figures_and_say_what_each_gap_holds(translation):
    assert not book_fault(Message("Table 2.4: {x}"), "Tabel 2.4: {x:figures}")
    assert book_fault(Message("Table 2.4: {x}"), translation)


def test_a_books_prose_is_found_without_marks(tmp_path):
    (tmp_path / "a.py").write_text(
        """
def check(self, sheet):
    "A docstring is for programmers."
    sizes = "width_mm and more".split()
    sheet.at_least("keel_width_mm", sheet.given("c", 1, note="teak"), clause="2.B.1")
    return f"The {'fore' if fore else 'aft'} end of {self.name} is {figure(x.value):>3} m long."
"""
    )
    assert set(prose.in_source(tmp_path / "a.py")) == {
        "Keel width",
        "teak",
        "The fore end of {name} is {x} m long.",
        "The aft end of {name} is {x} m long.",
    }
