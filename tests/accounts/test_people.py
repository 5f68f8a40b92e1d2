import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.test import Client

from accounts import administration, tokens
from accounts.models import Society, Token
from approval import decisions
from infrastructure.errors import Refused

PASSWORD = "a long laminate schedule"


def test_a_new_person_signs_in_with_their_password(admin, yard, pages):
    form = {"organisation": yard.organisation_id, "username": "new", "name": "New", "roles": "yard"}
    pages(admin).post("/admin/people/new/", form | {"password": PASSWORD})
    client = Client()
    assert client.post("/sign-in/", {"username": "new", "password": "wrong"}).status_code == 200
    home = client.post("/sign-in/", {"username": "new", "password": PASSWORD}, follow=True)
    assert "Apply for class" in home.text


def test_a_yards_people_cannot_hold_the_societys_roles(admin, yard):
    with pytest.raises(ValidationError, match="roles"):
        administration.add_person(yard.organisation, "x", "X", ["yard", "reviewer"], by=admin)


def test_a_weak_password_or_a_taken_username_names_its_field(admin):
    society = admin.organisation
    with pytest.raises(ValidationError, match="password"):
        administration.add_person(society, "x", "X", ["reviewer"], by=admin, password="password")
    with pytest.raises(ValidationError, match="username"):
        administration.add_person(society, "yard", "X", ["reviewer"], by=admin)


def test_an_administrator_approves_nothing_without_the_role(revision, admin):
    with pytest.raises(PermissionDenied, match="reviewer"):
        decisions.decide(revision, "approved", by=admin)


def test_the_administrator_cannot_lock_themselves_out(admin):
    with pytest.raises(Refused):
        administration.change_person(admin, by=admin, name="A", roles=["reviewer"], is_active=True)


def test_deactivation_ends_sessions_and_tokens(admin, yard, pages, api):
    browser, program = pages(yard), api(yard)
    administration.change_person(yard, by=admin, name=yard.name, roles=["yard"], is_active=False)
    assert browser.get("/").status_code == 302
    assert program.get("/api/v1/projects/").status_code == 401


def test_a_token_is_stored_only_as_a_hash_and_can_be_revoked(yard):
    key = tokens.issue(yard)
    assert key not in str(Token.objects.values().get())
    client = Client(headers={"Authorization": f"Token {key}"})
    assert client.get("/api/v1/people/me/").json()["username"] == "yard"
    tokens.revoke_all(yard, by=yard)
    assert client.get("/api/v1/people/me/").status_code == 401


def test_one_click_sign_in_needs_both_the_demo_flag_and_a_demo_society(cast, settings):
    assert Client().post("/sign-in/admin/").status_code == 404
    settings.DEMO_SIGN_IN = True
    assert Client().post("/sign-in/admin/").status_code == 302
    Society.objects.update(is_demo=False)
    assert Client().post("/sign-in/admin/").status_code == 404


def test_an_unknown_time_zone_is_refused(admin):
    with pytest.raises(ValidationError, match="time_zone"):
        administration.change_settings(by=admin, time_zone="Jakarta")


def test_a_persons_page_offers_only_their_organisations_roles(admin, yard, pages):
    page = pages(admin).get(f"/admin/people/{yard.pk}/").text
    assert 'name="roles" value="yard"' in page
    assert 'value="reviewer"' not in page
