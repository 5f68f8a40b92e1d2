"""What a surveyor finds with a gauge and a tape, and the visits that are to come."""

from datetime import timedelta

from keelmark.demo.voyage import APPROVED, Voyage
from surveys import conditions, measurements, requests, ship_papers, trials

# Each reading as a share of the approved value. One frame bay is too wide for the side shell.
READINGS = [
    ("Keel", "thickness_mm", 1.04),
    ("Bottom", "thickness_mm", 1.03),
    ("Side", "thickness_mm", 1.01),
    ("Frame", "spacing_mm", 1.12),
    ("Side", "spacing_mm", 1.12),
    ("Floor", "depth_mm", 1.0),
]


def measure(boat: Voyage) -> None:
    project, by = boat.project, boat.cast.surveyor
    moulding = project.inspections.get(milestone="moulding")
    conditions.record(moulding, {"temperature_c": 29, "humidity_percent": 74}, by=by)
    sizes = {(s["member"], s["field"]): s["approved"] for s in measurements.measurable(project)}
    rows = [
        {"member": member, "field": name, "value": round(sizes[member, name] * share, 1)}
        for member, name, share in READINGS
    ]
    measurements.record(moulding, rows, by=by)


def ask_for_visits(boat: Voyage) -> None:
    project, place = boat.project, APPROVED["workshop"]
    soon, later = (boat.today + timedelta(days=days) for days in (2, 12))
    again = requests.ask(project, "moulding", by=boat.yard, date=soon, place=place)
    requests.confirm(again, by=boat.cast.surveyor)
    note = "The deck goes on at 09:00."
    requests.ask(project, "connection", by=boat.yard, date=later, place=place, note=note)


def run_trials(boat: Voyage) -> None:
    project, by = boat.project, boat.cast.surveyor
    engine = {"make": "Six cylinder diesel", "power_kw": 368, "rpm": 2300, "gear_ratio": 2.0}
    content = {
        "engines": [engine | {"serial": serial} for serial in ("P-4471", "S-4472")],
        "generators": [{"make": "Diesel set", "power_kva": 12, "volts": 230, "hertz": 50}],
        "runs": [
            {"course": "North", "rpm": 2300, "knots": 22.4, "minutes": 30, "coolant_c": 84},
            {"course": "South", "rpm": 2300, "knots": 21.7, "minutes": 30, "coolant_c": 85},
        ],
        "results": {item.key: {"result": "satisfactory"} for item in project.scheme.trial_items},
        "weather": "Force 3, slight sea",
        "loading": "Full fuel and water, six persons",
    }
    trials.record(project.inspections.get(milestone="sea_trials"), content, by=by)
    ship_papers.issue(project, "trials", by=by)
