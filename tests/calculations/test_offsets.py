"""Tables of offsets as designers save them, and their way to a run's plots."""

import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import Workbook

from calculations import designs
from calculations.offsets import read_offsets
from calculations.schedules import read_schedule, write_schedule
from keelmark.cli import main
from rulebooks.problems import BadDesign
from rulebooks.stability.offsets import parse_offsets

PLACES = (0, 4, 8, 12, 16)
OFFSETS = "; ".join(f"{x}: 0 0, 1.8 0.5, 2.25 2" for x in PLACES)
SECTION = (0, 0), (1.8, 0.5), (2.25, 2)
POINTS = [("Station", "x (m)", "y (m)", "z (m)")] + [
    (n, x, y, z) for n, x in enumerate(PLACES) for y, z in SECTION
]
WATERLINES = [("Stn", "x", "WL 0", "WL 500", "WL 2000")] + [
    (n, 1000 * x, 0, 1800, 2250) for n, x in enumerate(PLACES)
]
BARE = [("x", 0, 0.5, 2)] + [(x, 0, 1.8, 2.25) for x in PLACES]
CHINES = [("x", "Sheer half-breadth", "Sheer height", "Chine y", "Chine z", "Keel")] + [
    (x, 2.25, 2, 1.8, 0.5, 0) for x in PLACES
]
BLOCKS = [
    ("Table of offsets",),
    ("Station", "AP", 1, 2, 3, "FP"),
    ("Distance", *PLACES),
    ("Heights above base (mm)",),
    *((name, *[z] * 5) for name, z in (("Bulwark", 2600), ("Deck", 2000), ("Keel", 0))),
    ("Half-breadths (mm)",),
    *((name, *[y] * 5) for name, y in (("Bulwark", 2300), ("Deck", 2250), ("WL 500", 1800))),
]
ONCE = [POINTS[0]] + [row if row[2] == 0 else ("", "", *row[2:]) for row in POINTS[1:]]


def csv(rows, separator=",", mark="."):
    lines = (separator.join(str(cell).replace(".", mark) for cell in row) for row in rows)
    return "\n".join(lines).encode()


def xlsx(rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def turned(rows):
    return list(zip(*rows, strict=True))


def changed(rows, at, *new):
    return [*rows[:at], *new, *rows[at + len(new) :]]


@pytest.mark.parametrize("save", [csv, lambda rows: csv(rows, ";", ","), xlsx])
def test_every_usual_layout_gives_the_same_hull(save):
    backwards = [POINTS[0], *POINTS[:0:-1]]
    grids = [WATERLINES, CHINES]
    for rows in (POINTS, ONCE, backwards, BARE, BLOCKS, *grids, *map(turned, grids)):
        assert read_offsets(save(rows)) == OFFSETS, rows[0]


def test_a_half_breadth_on_the_base_line_is_a_flat_bottom():
    rows = [BARE[0]] + [(x, 1, 2, 2) for x in PLACES]
    assert read_offsets(csv(rows)).startswith("0: 0 0, 1 0, 2 0.5, 2 2; ")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (changed(POINTS, 8, (2, 8, "l.8", 0.5)), "station 2, cell C9: must be a number"),
        (changed(POINTS, 8, (2, 8, "", 0.5)), "Station 2, beside A9: each point needs"),
        (changed(POINTS, 8, (2, 9, 1.8, 0.5)), "Station 2, beside A9: .* the same x"),
        (changed(POINTS, 8, POINTS[9], POINTS[8]), r"Station 2 \(x = 8 m\) has its points out of"),
        (changed(POINTS, 7, (2, 8, 0.4, 0)), r"Station 2 \(x = 8 m\) is open"),
        (changed(POINTS, 8, (2, 8, -1.8, 0.5)), "Station 2 .* negative half breadth"),
        (changed(WATERLINES, 2, WATERLINES[3], WATERLINES[2]), "Station 1 .* follows station 2"),
        (changed(WATERLINES, 3, (2, 8000, 0, "", 2250)), "Station 2 .* no half breadth at z = 0.5"),
        (changed(WATERLINES, 3, (2, 8000, "-", 1800, 2250)), "Station 2 .* is open"),
        (turned(changed(WATERLINES, 3, (2, 8000, 0, "nan", 2250))), "station 2, cell D4"),
        (changed(WATERLINES, 0, ("Stn", "x", "WL 0", "WL 1", "WL 2")), "seem to be numbered"),
        ([row[:1] + row[2:] for row in WATERLINES], "positions along the hull"),
        (changed(POINTS, 0, ("Station", "x", "y (ft)", "z")), r"'y \(ft\)' in cell C1 is not"),
        (changed(BARE, 5, (40, 0, 1.8, 2.25)), "too far apart"),
        (changed(BARE, 2, (4, 0, 1, 8, 2, 25)), "Cell E3 has '2' under no head"),
        (POINTS[:10], "5 to 400 stations, not 3"),
        ([("name", "kind"), ("Side", "side_shell")], "No table of offsets"),
    ],
)
def test_offsets_that_are_unordered_open_or_not_numbers_name_the_station(rows, message):
    with pytest.raises(BadDesign, match=message):
        read_offsets(csv(rows))


@pytest.mark.parametrize(
    ("section", "edge"),
    [
        ("0 0, 2 0, 2 2, 1 2.1, 0.9 3, 0 3.1", (2, 2)),
        ("0 0, 2 1, 1.8 2", (1.8, 2)),
        ("0 1, 1 1, 1.2 0, 2 0, 2.2 2", (2.2, 2)),
    ],
)
def test_a_deckhouse_tumblehome_or_a_tunnel_is_a_sound_section(section, edge):
    hull = parse_offsets("; ".join(f"{x}: {section}" for x in PLACES))
    assert hull.stations[0].deck_edge == edge


@pytest.fixture
def boat():
    vessel = {"name": "Prism", "hull_material": "grp", "category": "III", "speed_kn": 9}
    vessel |= {"hull_length_m": 16, "waterline_length_m": 16, "breadth_m": 4.5, "depth_m": 2}
    vessel |= {"keel_depth_m": 0, "draught_m": 0.9, "displacement_t": 40}
    condition = {"name": "Departure", "kind": "loading_condition", "loading": "departure"}
    condition |= {"weights": "Lightship: 30 8 1.4; <b>Ice</b>: 10 8 1", "free_surface_tm": 0}
    members = [condition | {"flooding_angle_deg": 70}]
    return {"format": 1, "rulebook": "bki-fishing-2022", "vessel": vessel, "members": members}


def test_offsets_go_from_an_upload_to_a_run_that_keeps_its_curve(boat, yard, pages, api, check):
    design, client = designs.create(boat, by=yard), pages(yard)
    url = f"{design.get_absolute_url()}offsets/"

    bad = client.post(url, {"file": SimpleUploadedFile("o.csv", csv(POINTS[:10]))})
    assert (bad.status_code, "Nothing was imported" in bad.text) == (400, True)
    page = client.post(url, {"file": SimpleUploadedFile("o.xlsx", xlsx(CHINES))}, follow=True)
    assert 'aria-label="Body plan"><path' in page.text
    design.refresh_from_db()
    run = check(design)

    members = design.content["members"]
    assert read_schedule(write_schedule(design.book, members), design.book, None) == members

    narrow = SimpleUploadedFile("o.csv", csv([BARE[0]] + [(x, 0, 1, 1.5) for x in PLACES]))
    answer = api(yard).post(f"/api/v1/designs/{design.pk}/offsets/", {"file": narrow}, "multipart")
    assert answer.json()["content"]["vessel"]["offsets"].startswith("0: 0 0, 1 0.5, 1.5 2;")
    assert "does not fit a vessel" in client.get(url).text

    page = client.get(run.get_absolute_url()).text
    assert run.content["vessel"]["offsets"] == OFFSETS
    assert "Least range, 60°" in page
    assert "<b>Ice" not in page


def test_the_command_line_takes_offsets(boat, content, tmp_path, capsys):
    design, offsets = tmp_path / "design.json", tmp_path / "offsets.csv"
    offsets.write_bytes(csv(POINTS))
    design.write_text(json.dumps(boat))
    main(["check", str(design), "--offsets", str(offsets), "--format", "json"])
    results = json.loads(capsys.readouterr().out)["results"]
    assert [r["verdict"] for r in results if r["member"] == "Departure"] == ["pass"] * 4

    design.write_text(json.dumps(content))
    assert main(["check", str(design), "--offsets", str(offsets)]) == 2
    assert "takes no offsets" in capsys.readouterr().err
