import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from jsonschema import Draft202012Validator

BOOK = "/api/v1/rulebooks/bki-frp-2021/"


@pytest.fixture
def client(api, yard):
    return api(yard)


@pytest.fixture
def url(design):
    return f"/api/v1/designs/{design.pk}/"


def test_a_design_is_checked_mended_and_checked_again(client, content, work):
    del content["members"][2]
    url = f"/api/v1/designs/{client.post('/api/v1/designs/', {'content': content}).json()['id']}/"

    def outcome():
        started = client.post(f"{url}runs/").json()
        assert (started["outcome"], started["job"]["status"]) == ("", "queued")
        work()
        return client.get(f"/api/v1/runs/{started['id']}/").json()["outcome"]

    assert outcome() == "fail"
    content["members"][1] |= client.get(f"{url}mends/?member=Bottom").json()["mends"][0]["changes"]
    assert client.put(url, {"content": content, "version": 1}).json()["version"] == 2
    assert outcome() == "pass"
    assert client.put(url, {"content": content, "version": 1}).status_code == 409


def test_a_design_starts_from_principal_dimensions(client, particulars):
    made = client.post("/api/v1/designs/", {"rulebook": "bki-frp-2021", "vessel": particulars})
    assert made.status_code == 201
    assert "keel" in [member["kind"] for member in made.json()["content"]["members"]]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "non_field_errors"),
        ({"content": [1]}, "content"),
        ({"rulebook": "lloyds", "vessel": {}}, "rulebook"),
        ({"rulebook": "bki-frp-2021", "vessel": {"name": "A"}}, "length_m"),
    ],
)
def test_a_bad_design_is_refused_by_field(client, body, field):
    answer = client.post("/api/v1/designs/", body)
    assert answer.status_code == 400
    assert field in answer.json()


def test_a_trial_with_an_invalid_member_does_not_pass(client, url, content):
    members = [content["members"][0], {"name": "Deck", "kind": "deck"}]
    answer = client.post(f"{url}trial/", {"members": members}).json()
    assert {problem["index"] for problem in answer["problems"]} == {1}
    assert answer["results"]["outcome"] == "incomplete"
    assert client.get(url).json()["version"] == 1


def test_a_spreadsheet_can_be_previewed_before_it_is_imported(client, url):
    def send(**more):
        file = SimpleUploadedFile("members.csv", b"name,kind\nKeel,keel\n")
        return client.post(f"{url}import/", {"file": file, **more}, format="multipart").json()

    assert send(preview=True)["content"]["members"] == [{"name": "Keel", "kind": "keel"}]
    assert len(client.get(url).json()["content"]["members"]) == 3
    assert send()["version"] == 2
    assert len(client.post(f"{url}copy/", {"name": "Sister"}).json()["content"]["members"]) == 1


def test_the_json_schema_takes_a_sound_design_and_refuses_a_spacing_in_metres(client, content):
    schema = client.get(f"{BOOK}schema/").json()
    assert Draft202012Validator(schema).is_valid(content)
    content["members"][0]["spacing_mm"] = 0.5
    assert not Draft202012Validator(schema).is_valid(content)


def test_a_book_shows_the_reading_that_the_society_has_adopted(client, api, admin):
    reading = next(one for one in client.get(BOOK).json()["readings"] if one["options"])
    body = {"rulebook": "bki-frp-2021", "reading": reading["key"], "reason": "As in practice."}
    option = reading["options"][0]["key"]
    assert api(admin).post("/api/v1/adoptions/", body | {"option": "other"}).status_code == 400
    assert api(admin).post("/api/v1/adoptions/", body | {"option": option}).status_code == 201
    assert client.get(BOOK).json()["adopted"] == {reading["key"]: option}
