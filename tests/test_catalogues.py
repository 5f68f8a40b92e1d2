import polib
import pytest

from catalogues.areas import every, fault, translated_in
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
