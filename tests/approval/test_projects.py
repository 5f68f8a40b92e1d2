from datetime import date

import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from approval import projects, register
from approval.models import Project
from approval.wording import figures_in_words
from calculations import designs
from infrastructure.errors import Refused
from keelmark.demo import wooden
from keelmark.stages import stage_of
from rulebooks import books

BOOK = books.installed()["bki-frp-2021"]


def apply(yard, particulars, **given):
    given = {"owner_name": "An owner", "order_date": date(2025, 1, 10)} | given
    return projects.apply(BOOK, particulars, by=yard, **given)


def test_acceptance_fills_the_register_from_section_2(project):
    entries = project.entries.all()
    # 2.B.2.1.1 lists thirteen hull plans, and 2.B.3.1 five papers for reference.
    assert entries.filter(clause="2.B.2.1.1", purpose="approval").count() == 13
    assert entries.filter(clause="2.B.3.1", purpose="reference").count() == 5
    assert stage_of(project) == "plan_approval"


@pytest.mark.parametrize(
    "subject",
    [
        *("equipment", "machinery", "fire protection", "escape", "fire extinction"),
        *("electrical", "stability", "load line"),
    ],
)
def test_each_subject_of_2_b_1_has_an_entry(project, subject):
    assert project.entries.filter(title__icontains=subject, purpose="approval").exists()


def test_adhesives_bring_their_repair_procedures(project, yard):
    assert not project.entries.filter(clause="2.B.3.2").exists()
    projects.amend(project, by=yard, features=["adhesives"])
    assert project.entries.filter(clause="2.B.3.2").count() == 2
    with pytest.raises(ValidationError, match="not applicable"):
        projects.amend(project, by=yard, features=[])


def test_projects_are_numbered_as_they_are_accepted(project, cast, particulars):
    second = apply(cast.other_yard, particulars)
    assert second.number == ""
    projects.accept(second, by=cast.admin, reviewer=cast.reviewer, surveyor=cast.surveyor)
    assert (project.number[-4:], second.number[-4:]) == ("0001", "0002")


def test_an_application_is_accepted_once(project, cast):
    with pytest.raises(Refused, match="already"):
        projects.accept(project, by=cast.admin, reviewer=cast.reviewer, surveyor=cast.surveyor)


def test_only_holders_of_the_roles_are_assigned(application, cast):
    with pytest.raises(ValidationError, match="surveyor"):
        projects.accept(application, by=cast.admin, reviewer=cast.reviewer, surveyor=cast.yard)


def test_an_order_from_before_the_edition_is_refused(yard, particulars):
    with pytest.raises(ValidationError, match="2018-07-01"):
        apply(yard, particulars, order_date=date(2018, 6, 30))


def test_nothing_is_submitted_before_acceptance(application, yard):
    with pytest.raises(Refused, match="not accepted"):
        register.add_document(application, "100", "General arrangement", by=yard)


def test_a_yard_withdraws_an_application(application, yard):
    projects.cancel(application, "The order fell through.", by=yard)
    assert stage_of(application) == "cancelled"


def test_only_the_society_cancels_an_accepted_project(project, yard, admin):
    with pytest.raises(PermissionDenied):
        projects.cancel(project, "No more.", by=yard)
    projects.cancel(project, "The build was abandoned.", by=admin)
    with pytest.raises(Refused, match="cancelled"):
        register.add_entry(project, "Mast", by=yard)


def test_an_owner_sees_a_project_only_while_it_is_shared(project, yard, owner):
    assert not Project.objects.visible_to(owner).exists()
    projects.share(project, "owner", by=yard)
    assert list(Project.objects.visible_to(owner)) == [project]
    projects.stop_sharing(project, by=yard)
    assert not Project.objects.visible_to(owner).exists()


def test_a_project_cannot_be_shared_with_a_rival_yard(project, yard):
    with pytest.raises(ValidationError, match="No owner"):
        projects.share(project, "other-yard", by=yard)


def test_another_yard_is_stopped_in_the_service_too(project, other_yard):
    with pytest.raises(PermissionDenied):
        projects.amend(project, by=other_yard, owner_name="Us")


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("length_m", "35", "under 35 m (1.A.1.2)"),
        ("breadth_m", "4500", "Is it in m?"),
        ("draught_m", "-1", "Must be at least"),
        ("depth_m", "deep", "Enter a number"),
    ],
)
def test_the_form_names_a_bad_particular_and_keeps_the_rest(
    pages, yard, particulars, field, typed, message
):
    form = particulars | {"owner_name": "Kept & Co", "order_date": "2025-01-10", field: typed}
    response = pages(yard).post("/projects/new/", form | {"scheme": "new_construction"})
    assert response.status_code == 400
    assert message in response.context["form"].errors[field][0]
    assert 'value="Kept &amp; Co"' in response.text
    assert f'value="{typed}"' in response.text
    assert not Project.objects.exists()


def test_the_form_takes_a_decimal_comma(pages, yard, particulars):
    form = particulars | {"owner_name": "O", "order_date": "2025-01-10", "length_m": "16,5"}
    pages(yard).post("/projects/new/", form | {"scheme": "new_construction"})
    assert Project.objects.get().particulars["length_m"] == 16.5


def test_a_yard_applies_with_the_design_that_it_has_sized(yard, particulars, pages, api):
    design = designs.start(BOOK, particulars, by=yard)
    url, client = f"/projects/new/?design={design.pk}", pages(yard)
    assert url in client.get(design.get_absolute_url()).text
    assert client.get(url).context["form"]["length_m"].value() == "16"
    typed = particulars | {"owner_name": "An owner", "order_date": "2025-01-10"}
    client.post(url, typed | {"scheme": "new_construction"})
    assert Project.objects.get().design == design

    body = {"rulebook": BOOK.id, "particulars": particulars, "design": design.pk}
    body |= {"owner_name": "An owner", "order_date": "2025-01-10"}
    assert api(yard).post("/api/v1/projects/", body).status_code == 409


def test_nobody_applies_with_another_yards_design(yard, other_yard, particulars, pages):
    design = designs.start(BOOK, particulars, by=yard)
    for named in (design.pk, "nonsense"):
        assert pages(other_yard).get(f"/projects/new/?design={named}").status_code == 404
    with pytest.raises(ValidationError, match="does not suit"):
        apply(other_yard, particulars, design=design)


def test_particulars_state_a_flag_in_words_and_leave_out_what_the_boat_lacks(yard):
    boat = wooden.BOAT | {"undecked": True, "centreboard": False, "bent_frames_between": 0}
    order = {"owner_name": "An owner", "order_date": date(2026, 1, 9)}
    project = projects.apply(wooden.BOOK, boat, by=yard, **order)
    stated = {fact["label"]: fact["value"] for fact in project.stated_particulars}
    assert stated["Undecked"] == "yes"
    assert not {"Centreboard", "Bent frames between"} & set(stated)


def test_a_result_with_no_figure_shows_only_the_one_that_it_has():
    assert figures_in_words("minimum —, offered 0.65 m") == "offered 0.65 m"
    assert figures_in_words("maximum 80, offered — %") == "maximum 80 %"
