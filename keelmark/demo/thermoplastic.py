"""A series of HDPE workboats: its type approval, and a first lot certified on a sample."""

import copy
import io
from datetime import timedelta

from django.core.files import File

from approval import clauses, decisions, revisions
from approval.models import Outcome, Project, Revision
from certificates import issuing
from keelmark.demo import stability
from keelmark.demo.cast import Cast
from keelmark.demo.drawings import draw
from keelmark.demo.voyage import Content, Voyage
from rulebooks.bki_thermoplastic_2023 import BOOK
from surveys import approvals, lots, measurements
from surveys.models import Inspection

WORKBOAT: Content = {
    "name": "Workboat Kerapu 750",
    "length_m": 7.5,
    "breadth_m": 2.5,
    "depth_m": 1.1,
    "speed_kn": 30,
    "material": "hdpe",
    "service": "III",
    "process": "welded",
    "persons": 8,
    "brittle_transition_degc": -40,
    "stiffness_loss_percent": 62,
}
DRAUGHT_M = 0.45
OFFERS: dict[str, Content] = {
    # The formula asks for 14.68 mm in the bottom, and 12.14 mm in the side: 12 passes by rounding.
    "Bottom": {"thickness_mm": 15},
    "Side": {"spacing_mm": 450, "thickness_mm": 12},
    "Frames": {"section_modulus_cm3": 42},
    "Freeboard": {"freeboard_m": 0.65},
    "Full load": {
        "weights": "Lightship: 1.45 2.9 0.62; Fuel: 0.15 2.4 0.3; People: 0.64 3.2 1.3",
        "free_surface_tm": 0.02,
    },
    "Polyethylene": {
        "density_kgm3": 956,
        "pigment_percent": 2.3,
        "melt_index_g10min": 0.3,
        "tensile_yield_mpa": 23,
        "tensile_strength_mpa": 31,
        "creep_modulus_mpa": 310,
        "flexural_strength_mpa": 41,
        "flexural_modulus_mpa": 950,
        "compressive_strength_mpa": 22,
        "shear_strength_mpa": 20,
        "hardness": 63,
        "stated_hardness": 64,
        "impact_strength_jmm": 22,
        "brittle_notched_specimens": 0,
        "aged_fracture_energy_jcm2": 9,
        "brittle_aged_specimens": 0,
        "structural_pores_percent": 1,
        "other_pores_percent": 1,
    },
}
WELDS: Content = {
    "welder": "Welder 4, EN 13067",
    "technique": "extrusion",
    "joined_thickness_mm": 15,
    "least_temperature_degc": 250,
    "most_temperature_degc": 300,
    "coolest_degc": 268,
    "hottest_degc": 284,
    "least_speed_mmpmin": 200,
    "most_speed_mmpmin": 350,
    "slowest_mmpmin": 240,
    "fastest_mmpmin": 310,
    "joints_tested": 14,
    "joints_rejected": 0,
    "joints_leaking": 0,
}
AS_BUILT_MM = {"Bottom": 15.2, "Side": 12.4}


def series(people: Cast) -> None:
    prototype = tested_prototype(people)
    issuing.issue(prototype.project, "type", by=people.certifier)
    lot = lot_of(prototype.project, people, [f"K750-{n:03}" for n in range(1, 13)])
    lots.examine(
        surveyed(lot),
        by=people.surveyor,
        sample_size=3,
        acceptance_number=0,
        nonconforming=0,
        remark="K750-002, K750-007 and K750-011, drawn at random.",
    )
    sign_off(lot)
    issuing.issue(lot.project, "product", by=people.certifier)


def tested_prototype(people: Cast) -> Voyage:
    """A type with nothing outstanding."""
    boat = approved_design(people)
    inspection = surveyed(boat)
    rows = [
        {"member": member, "field": "thickness_mm", "value": round(mean + (n % 5 - 2) / 10, 1)}
        for member, mean in AS_BUILT_MM.items()
        for n in range(20)
    ]
    measurements.record(inspection, rows, by=people.surveyor)
    sign_off(boat)
    return boat


def approved_design(people: Cast, scheme: str = "type_approval", hull_number: str = "") -> Voyage:
    boat = Voyage(
        people,
        "K750",
        people.yard,
        book=BOOK.id,
        designer=designed,
        application={"scheme": scheme, "hull_number": hull_number},
        **WORKBOAT,
    )
    boat.accept()
    boat.settle_calculation([approve(boat, "Arrangement, structure and systems")])
    term: Content = {
        "valid_from": boat.today - timedelta(days=300),
        "valid_until": boat.today + timedelta(days=700),
    }
    for kind, name in (("workshop", "Welding shop"), ("polyethylene", "PE 100 sheet, black")):
        approvals.record(boat.project.yard, BOOK.id, kind, name, by=people.surveyor, **term)
    return boat


def lot_of(approved_type: Project, people: Cast, units: list[str]) -> Voyage:
    application = {"scheme": "product_verification", "rests_on": [approved_type], "units": units}
    lot = Voyage(
        people,
        units[0],
        people.yard,
        book=BOOK.id,
        application=application | {"hull_number": ""},
        name=f"Kerapu 750, {units[0]} to {units[-1]}",
    )
    lot.accept()
    approve(lot, "Production records")
    return lot


def approve(boat: Voyage, title: str) -> Revision:
    """One drawing for the whole register. With no calculation, the clauses are signed here."""
    project, number, reviewer = boat.project, f"{boat.prefix}-100", boat.cast.reviewer
    hull = WORKBOAT | {"draught_m": DRAUGHT_M}
    pdf = draw("outline", hull, number=number, title=title, revision="A", yard=project.yard.name)
    revision = revisions.submit_drawing(
        project,
        File(io.BytesIO(pdf), f"{number} rev A.pdf"),
        by=boat.yard,
        number=number,
        title=title,
        entries=list(project.entries.all()),
    )
    decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    if not project.scheme.is_calculated:
        due = [clause.clause for clause in clauses.unsigned(project) if not clause.milestone]
        clauses.sign(project, due, by=reviewer, remark="Checked on the documents.")
    return revision


def surveyed(boat: Voyage) -> Inspection:
    """Attend every stage, and record the welds. Returns the visit to the finished work."""
    for index, milestone in enumerate(boat.project.scheme.milestones):
        boat.inspect(milestone.key, days_ago=40 - 10 * index)
    visits = {visit.milestone: visit for visit in boat.project.inspections.all()}
    by = boat.cast.surveyor
    measurements.record_test(visits["hull"], "welding_record", "Hull seams", WELDS, by=by)
    return visits["completion"]


def sign_off(boat: Voyage) -> None:
    for milestone in boat.project.scheme.milestones:
        boat.sign_off(milestone.key)


def designed(content: Content) -> Content:
    content = copy.deepcopy(content)
    length, breadth, depth = (WORKBOAT[name] for name in ("length_m", "breadth_m", "depth_m"))
    content["vessel"]["offsets"] = stability.lines(length, breadth, depth, DRAUGHT_M)["offsets"]
    for member in content["members"]:
        member |= OFFERS[member["name"]]
    return content
