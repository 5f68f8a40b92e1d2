"""Take out of a copy what the society should not put its signature to."""

from pikepdf import Array, Dictionary, Name, Object, Pdf, sanitize

# Deeper than any real form; it stops a field that is its own parent.
MAX_FIELD_DEPTH = 32
# Entries of a catalogue that can hold no action.
INERT = {"/Type", "/Pages", "/Version", "/Metadata", "/OCProperties", "/PageMode", "/PageLayout"}


def clean(pdf: Pdf) -> None:
    """Remove scripts, actions that leave the file, embedded files and earlier signatures."""
    interactive = [page.obj for page in pdf.pages if "/Annots" in page.obj or "/AA" in page.obj]
    # Each of these walks every page, and a plain plot has nothing for them to find.
    if interactive or pdf.Root.keys() - INERT:
        sanitize.remove_javascript(pdf)
        sanitize.remove_external_access(pdf)
        sanitize.remove_multimedia(pdf)
    sanitize.remove_attachments(pdf)
    sanitize.remove_collection(pdf)
    _drop(pdf.Root, "/Perms", "/DSS", "/NeedsRendering")
    for page in interactive:
        _drop_signatures(page, "/Annots")
    form = pdf.Root.get("/AcroForm")
    if isinstance(form, Dictionary):
        _drop(form, "/SigFlags", "/XFA")
        _drop_signatures(form, "/Fields")
    if not (isinstance(form, Dictionary) and len(form.get("/Fields", Array()))):
        _drop(pdf.Root, "/AcroForm")


def _drop(holder: Object, *keys: str) -> None:
    for key in keys:
        if key in holder:
            del holder[key]


def _drop_signatures(holder: Object, key: str, depth: int = 0) -> None:
    entries = holder.get(key)
    if not isinstance(entries, Array) or depth > MAX_FIELD_DEPTH:
        _drop(holder, key)
        return
    kept = [each for each in entries if isinstance(each, Dictionary) and not _is_signature(each)]
    holder[key] = Array(kept)
    for entry in kept:
        _drop_signatures(entry, "/Kids", depth + 1)


def _is_signature(entry: Object | None) -> bool:
    """A widget or a field takes its type from its nearest ancestor that has one."""
    for _ in range(MAX_FIELD_DEPTH):
        if not isinstance(entry, Dictionary):
            break
        if "/FT" in entry:
            return entry["/FT"] == Name.Sig
        entry = entry.get("/Parent")
    return False
