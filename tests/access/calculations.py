from calculations import materials, readings, runs
from keelmark.demo.composites import MATERIALS
from rulebooks import books
from tests.access.rows import ADMIN, REVIEWER, SOCIETY, YARD, YARDS, Row, general, listed, step

BOOK = "bki-frp-2021"
DESIGNERS = YARDS | REVIEWER


def private(name, subject="design", methods=""):
    """A yard's own work, which nobody else can even tell is there."""
    return Row(name, subject, YARD, YARD, methods)


def submitted(name, methods="", **options):
    return Row(name, "submitted", YARD | SOCIETY, YARD | SOCIETY, methods, **options)


RUN_ROUTES = {
    "run": "",
    "run-file": "",
    "compare-runs": "",
    "calculation-report": "",
    "api:runs-detail": "GET",
    "api:runs-comparison": "GET",
    "api:runs-report": "POST",
    "api:runs-pdf": "GET",
}

ROWS = [
    general("designs", DESIGNERS),
    general("new-design", DESIGNERS),
    general("upload-design", DESIGNERS),
    private("design"),
    private("try-design", methods="POST"),
    private("try-member", methods="POST"),
    private("save-design", methods="POST"),
    private("copy-design"),
    private("design-file"),
    private("design-schedule", methods="GET"),
    private("import-design"),
    private("design-offsets"),
    private("design-materials"),
    general("materials", DESIGNERS),
    general("new-material", DESIGNERS, args="bki-yacht-2019 ply"),
    private("material", "material"),
    private("remove-material", "material"),
    *listed("materials", "material", YARD),
    general("api:materials-list", DESIGNERS, "POST"),
    private("api:materials-detail", "material", "PUT DELETE"),
    private("confirm-import", methods="POST"),
    private("start-run", methods="POST"),
    *(private(name, "trial", methods) for name, methods in RUN_ROUTES.items()),
    *(submitted(name, methods) for name, methods in RUN_ROUTES.items()),
    general("books"),
    general("book", methods="GET", args=BOOK),
    general("readings", args=BOOK),
    general("adopt-reading", ADMIN, args=f"{BOOK} deckhouse-sill"),
    general("book-fields", methods="GET", args=BOOK),
    general("schedule-template", methods="GET", args=BOOK),
    *listed("designs", "design", YARD),
    general("api:designs-list", DESIGNERS, "POST"),
    private("api:designs-detail", methods="PUT"),
    *(
        step(f"designs-{name}", "design", YARD, seen_by=YARD)
        for name in ("runs", "copy", "import", "offsets", "materials", "trial")
    ),
    *(private(f"api:designs-{name}") for name in ("mends", "file", "schedule")),
    general("api:runs-list"),
    general("api:rulebooks-list"),
    *(general(f"api:rulebooks-{name}", args=BOOK) for name in ("detail", "schema", "template")),
    general("api:adoptions-list"),
    general("api:adoptions-list", ADMIN, "POST"),
    general("api:adoptions-detail", args="adoption"),
]


def prepare(world):
    yard, design = world.cast.yard, world.project.design
    world.design, world.submitted = design, design.runs.get(is_submitted=True)
    yachts = books.installed()["bki-yacht-2019"]
    world.material = materials.add(yachts, "ply", MATERIALS["ply"][0], by=yard)
    world.trial = runs.start(design, by=yard)
    world.work("calculations.check")
    for run in (world.submitted, world.trial):
        runs.order_report(run, by=yard)
    world.adoption = readings.adopt(
        design.book, "deckhouse-sill", "", "Left open.", by=world.cast.admin
    )
