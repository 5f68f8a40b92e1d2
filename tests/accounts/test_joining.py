from io import StringIO

import pytest
from django.core.management import call_command
from django.test import Client

from accounts import administration, joining
from accounts.models import Organisation, PasswordLink, Registration, Society, User
from tests.support.clock import at

YARD = {"yard_name": "New Yard", "address": "A slipway", "name": "N", "email": "n@example.org"}
NEW = {"password": "chopped strand mat", "again": "chopped strand mat"}


def test_the_first_start_leads_to_a_society_through_a_link_that_works_once(db, sign_in):
    browser, link = Client(), f"/set-up/{administration.setup_secret()}/"
    form = {"name": "A Society", "code": "AS", "time_zone": "UTC", "admin_name": "Chief"}
    form |= {"username": "chief"}
    page = browser.get("/sign-in/").text
    assert "one-time link" in page
    assert administration.setup_secret() not in page
    assert browser.post("/join/", YARD).status_code == 409
    assert browser.post("/set-up/wrong/", form | NEW).status_code == 404
    weak = browser.post(link, form | {"password": "password", "again": "password"})
    assert "too common" in weak.text
    assert not Society.objects.exists()

    assert "one-time link" not in browser.post(link, form | NEW, follow=True).text
    assert sign_in("chief", NEW["password"]).client.get("/admin/people/").status_code == 200
    assert browser.get(link).status_code == 404


def test_a_yard_gets_in_only_once_the_society_approves(admin, pages, mailed_link, sign_in, trail):
    visitor, office = Client(), pages(admin)
    assert visitor.post("/join/", YARD).status_code == 302
    assert not Organisation.objects.filter(name="New Yard").exists()
    url = Registration.objects.get().get_absolute_url()
    assert url in office.get("/").text
    assert "registration of New Yard" in office.get("/notifications/").text

    assert "already exists" in office.post(url, {"name": "New Yard", "username": "yard"}).text
    assert office.post(url, {"name": "New Yard", "username": "new"}).status_code == 302
    assert office.post(url, {"name": "Newer Yard", "username": "newer"}).status_code == 409
    link = mailed_link()
    assert "differ" in visitor.post(link, NEW | {"again": "woven roving"}).text
    assert visitor.post(link, NEW).status_code == 302
    assert visitor.get(link).status_code == 404
    assert "Apply for class" in sign_in("new", NEW["password"]).client.get("/").text
    assert {
        "Keelmark received the registration of New Yard",
        "Administrator approved the registration of New Yard",
        "Administrator invited N",
        "N chose a password for N",
        "N signed in as N",
    } <= set(trail())


def test_a_declined_yard_is_told_why_and_asking_is_throttled(admin, api, work, mailoutbox):
    asked = [Client().post("/api/v1/registrations/ask/", YARD) for _ in range(4)]
    assert [answer.status_code for answer in asked] == [201, 201, 201, 429]
    office, first, second = (
        api(admin),
        *(f"/api/v1/registrations/{a.json()['id']}" for a in asked[:2]),
    )
    assert (
        office.post(f"{first}/decline/", {"reason": "100% a copy."}).json()["status"] == "declined"
    )
    assert office.post(f"{first}/approve/").status_code == 409
    work("mail.")
    assert mailoutbox[0].to == ["n@example.org"]
    assert "100% a copy." in mailoutbox[0].body
    assert office.post(f"{second}/approve/").json()["person"]["username"] == "n@example.org"


def test_an_invitation_lasts_a_week_and_a_new_one_replaces_it(admin, api, pages, settings):
    fields = {"organisation": admin.organisation_id, "username": "s", "name": "S"}
    fields |= {"roles": ["surveyor"], "email": "s@example.org"}
    with at(2027, 1, 1):
        first = api(admin).post("/api/v1/people/invite/", fields).json()
    PasswordLink.objects.update(created_at="2027-01-01T00:00Z")
    with at(2027, 1, 7, 23):
        assert Client().get(first["url"]).status_code == 200
    with at(2027, 1, 8, 1):
        assert Client().get(first["url"]).status_code == 404

    settings.EMAIL_BACKEND = "infrastructure.mail.FolderBackend"
    page = pages(admin).post(f"/admin/people/{first['person']['id']}/invite/", follow=True)
    (live,) = [link for link in PasswordLink.objects.all() if link.is_live]
    assert live.url != first["url"]
    assert live.url in page.text
    assert live.secret not in str(list(PasswordLink.objects.values()))


def test_a_reset_tells_a_stranger_nothing_and_ends_the_old_sessions(
    person, yard, sign_in, mailed_link, mailoutbox
):
    old = sign_in().client
    User.objects.filter(pk=yard.pk).update(email="api-only@example.org")
    answers = [
        Client().post("/password/", {"who": who}, follow=True)
        for who in ("nobody", "yard", "engineer@EXAMPLE.org")
    ]
    assert all("If there is such an account" in answer.text for answer in answers)
    Client().post(mailed_link(), NEW)
    assert [mail.to for mail in mailoutbox] == [[person.email]]
    assert old.get("/").status_code == 302
    assert sign_in().status_code == 200
    assert sign_in(password=NEW["password"]).status_code == 302
    asked = [Client().post("/password/", {"who": "nobody"}).status_code for _ in range(3)]
    assert asked == [302, 302, 429]


@pytest.mark.parametrize("change", [{"email": "new@example.org"}, {"is_active": False}])
def test_a_link_dies_with_the_address_or_the_account(person, admin, change):
    url = joining.reset_link(person).url
    same = {"name": person.name, "roles": person.roles, "email": person.email, "is_active": True}
    administration.change_person(person, by=admin, **same | change)
    assert Client().post(url, NEW).status_code == 404


def test_the_server_can_recover_a_locked_out_administrator_within_the_hour(admin):
    User.objects.filter(pk=admin.pk).update(has_two_step=True)
    call_command("recover", "admin", "--two-step", stdout=(printed := StringIO()))
    assert not User.objects.get(pk=admin.pk).has_two_step
    PasswordLink.objects.update(created_at="2027-01-01T00:00Z")
    for minute, status in [((0, 59), 200), ((1, 1), 404)]:
        with at(2027, 1, 1, *minute):
            assert Client().get(printed.getvalue().strip()).status_code == status
