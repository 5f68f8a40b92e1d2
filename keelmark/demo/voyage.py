"""Takes one project along, step by step, through the services that the pages use."""

import io
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.core.files import File

from accounts.models import Society, User
from approval import acceptances, calculation, clauses, decisions, projects, revisions
from approval.models import Outcome, Project, Revision, Submission
from calculations import designs, runs
from calculations.models import Run
from infrastructure import jobs
from keelmark.demo.cast import Cast
from keelmark.demo.drawings import DRAWN, draw
from keelmark.demo.scantlings import sized
from rulebooks import books
from rulebooks.procedure import RawMaterial
from rulebooks.results import Verdict
from surveys import approvals, inspections, milestones, trials
from surveys.models import Inspection

# Number: what is drawn, its title, and the register entries that it covers.
DRAWINGS = {
    "100": ("general_arrangement", "General arrangement", "general_arrangement escape"),
    "200": ("midship_section", "Midship section", "midship_section bottom laminating"),
    "210": (
        "construction_profile",
        "Construction profile and decks",
        "construction_profile ends decks bulkheads superstructure seatings",
    ),
    "300": (
        "systems",
        "Machinery, steering and systems",
        "rudder steering_gear machinery electrical equipment fire_protection fire_extinction",
    ),
    "400": (
        "specification",
        "Specification and materials",
        "raw_materials specifications material_certificates moulding_procedure "
        "strength_calculations",
    ),
    "500": ("stability", "Stability and freeboard", "stability load_line freeboard"),
}
# An entry that no drawing above names goes on the one for its discipline, or else on "300".
_BY_DISCIPLINE = {"hull": "210", "stability": "500"}
_NAMED = {key: sheet for sheet, (_, _, keys) in DRAWINGS.items() for key in keys.split()}
APPROVED = {
    "workshop": "Laminating shed 1",
    "resin": "Isophthalic polyester resin P-210",
    "reinforcement": "E-glass mat and woven roving",
}

Content = dict[str, Any]


class Voyage:
    def __init__(
        self,
        cast: Cast,
        prefix: str,
        yard: User,
        *,
        book: str = "bki-frp-2021",
        designer: Callable[[Content], Content] = sized,
        application: Content | None = None,
        **particulars: Any,
    ) -> None:
        """`designer` turns the book's usual members into a design that can be submitted."""
        self.cast, self.prefix, self.yard, self.designer = cast, prefix, yard, designer
        self.today = Society.current().today()
        stated: Content = {"hull_number": prefix, "owner_name": cast.owner.organisation.name}
        self.project: Project = projects.apply(
            books.installed()[book],
            particulars,
            by=yard,
            order_date=self.today - timedelta(days=200),
            **stated | (application or {}),
        )

    def accept(self) -> None:
        cast = self.cast
        projects.accept(self.project, by=cast.admin, reviewer=cast.reviewer, surveyor=cast.surveyor)

    def submit(self, sheet: str, label: str = "A", note: str = "") -> Revision:
        subject, title, _ = DRAWINGS[sheet]
        project, number = self.project, f"{self.prefix}-{sheet}"
        vessel = project.vessel
        pdf = draw(
            subject,
            {name: getattr(vessel, name) for name in DRAWN if hasattr(vessel, name)},
            number=number,
            title=title,
            revision=label,
            yard=project.yard.name,
        )
        file = File(io.BytesIO(pdf), f"{number} rev {label}.pdf")
        if document := project.documents.filter(number=number).first():
            return revisions.submit(document, file, by=self.yard, label=label, note=note)
        entries = [
            entry
            for entry in project.entries.all()
            if _NAMED.get(entry.key, _BY_DISCIPLINE.get(entry.discipline, "300")) == sheet
        ]
        return revisions.submit_drawing(
            project, file, by=self.yard, number=number, title=title, label=label, entries=entries
        )

    def approve(self, *sheets: str) -> list[Revision]:
        submitted = [self.submit(sheet) for sheet in sheets]
        for revision in submitted:
            decisions.decide(revision, Outcome.APPROVED, by=self.cast.reviewer)
        return submitted

    def check(self, changes: dict[str, dict[str, Any]] | None = None) -> Run:
        """Size the design so that it passes, make any changes to its members, and run it."""
        design = self.project.design
        assert design is not None, "This scheme has no calculation."
        content = self.designer(design.content)
        for member in content["members"]:
            member |= (changes or {}).get(member["name"], {})
        run = runs.start(designs.save(design, content, by=self.yard), by=self.yard)
        # The worker has not started yet, and the next steps need the results.
        jobs.run(str(run.jobs.get().pk))
        run.refresh_from_db()
        return run

    def submit_calculation(self) -> Submission:
        return calculation.submit(self.project, self.check(), by=self.yard)

    def settle_calculation(self, drawings: list[Revision]) -> None:
        reviewer = self.cast.reviewer
        submission = self.submit_calculation()
        for result in submission.open_results.filter(verdict=Verdict.REFERRED):
            acceptances.accept(result, "Accepted on the yard's direct calculation.", by=reviewer)
        calculation.confirm(submission, drawings, by=reviewer)
        due = [clause.clause for clause in clauses.unsigned(self.project) if not clause.milestone]
        clauses.sign(self.project, due, by=reviewer, remark="Checked on the approved drawings.")

    def inspect(self, milestone: str, days_ago: int, finding: str = "") -> Inspection:
        return inspections.log(
            self.project,
            milestone,
            by=self.cast.surveyor,
            date=self.today - timedelta(days=days_ago),
            place=self.project.yard.name,
            result=Inspection.Result.SATISFACTORY,
            notes="Attended, and compared the work with the approved drawings.",
            finding=finding,
        )

    def sign_off(self, milestone: str) -> None:
        project, surveyor = self.project, self.cast.surveyor
        if due := [c.clause for c in clauses.unsigned(project) if c.milestone == milestone]:
            milestones.sign_clauses(project, milestone, due, by=surveyor, remark="Seen on site.")
        if wanted := [each for each in approvals.kinds(project.scheme) if each.clause in due]:
            self.approve_yard(wanted)
        if milestone == project.scheme.trials_end_at and not project.trial_records.exists():
            passed = {item.key: {"result": "satisfactory"} for item in project.scheme.trial_items}
            visit = project.inspections.filter(milestone=milestone).latest("number")
            trials.record(visit, {"results": passed}, by=surveyor)
        milestones.sign_off(project, milestone, by=surveyor)

    def approve_yard(self, wanted: list[RawMaterial]) -> None:
        """Record those approvals that this boat needs and the yard lacks."""
        project, by = self.project, self.cast.surveyor
        held = {each.kind for each in project.yard.approvals.filter(rulebook=project.rulebook)}
        start, end = self.today - timedelta(days=150), self.today + timedelta(days=210)
        for each in wanted:
            if each.key not in held and project.has_feature(each.feature):
                name = APPROVED.get(each.key, each.title)
                approvals.record(
                    *(project.yard, project.rulebook, each.key, name),
                    by=by,
                    valid_from=start,
                    valid_until=end,
                )

    def build(self) -> None:
        """From the application to the last sign-off, with nothing left outstanding."""
        self.accept()
        projects.share(self.project, self.cast.owner.username, by=self.yard)
        self.settle_calculation(self.approve(*DRAWINGS)[1:3])
        for index, milestone in enumerate(self.project.scheme.milestones):
            self.inspect(milestone.key, days_ago=120 - 14 * index)
            self.sign_off(milestone.key)
