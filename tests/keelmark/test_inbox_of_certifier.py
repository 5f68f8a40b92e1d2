from approval import acceptances, calculation, corrections, decisions
from certificates import events, issuing, marking
from keelmark import inbox
from keelmark.demo import wooden


def trays(user):
    return {tray.title: [item.text for item in tray.items] for tray in inbox.trays(user)}


def test_a_project_waits_from_its_last_sign_off_to_its_final_paper(voyage, approved, cast):
    voyage.settle_calculation([approved])
    for milestone in reversed(voyage.project.scheme.milestones):
        assert trays(cast.certifier) == {}
        voyage.inspect(milestone.key, days_ago=1), voyage.sign_off(milestone.key)
    issuing.issue(voyage.project, by=cast.surveyor)
    assert trays(cast.certifier) == {"Projects to certify": ["Certificate of Class"]}
    issuing.issue(voyage.project, "final", by=cast.certifier)
    assert trays(cast.certifier) == {}


def test_a_revoked_approval_stays_until_it_is_dealt_with(ready, approved, cast):
    final = issuing.issue(ready, "final", by=cast.certifier)
    corrections.revoke(approved.decision, "Frames too light.", by=cast.reviewer)
    in_doubt = {"Certificates in doubt": ["The approval of 001 revision A is revoked."]}
    assert trays(cast.certifier) == in_doubt
    events.suspend(final, "Until it is looked into.", by=cast.certifier)
    assert trays(cast.certifier) == {}
    events.reinstate(final, "Too soon.", by=cast.certifier)
    rejection = decisions.decide(approved, "rejected", by=cast.reviewer, remark="Too light.")
    assert trays(cast.certifier) == in_doubt
    corrections.revoke(rejection, "Misread.", by=cast.reviewer)
    decisions.decide(approved, "approved", by=cast.reviewer)
    assert trays(cast.certifier) == {}


def test_so_does_a_revoked_acceptance(ready, voyage, approved, cast):
    submission = calculation.submit(ready, voyage.check({"Keel": {"width_mm": 700}}), by=cast.yard)
    result = submission.open_results.get()
    acceptances.accept(result, "A shoe.", by=cast.reviewer)
    acceptances.second(result, by=cast.certifier)
    calculation.confirm(submission, [approved], by=cast.reviewer)
    issuing.issue(ready, "final", by=cast.certifier)
    acceptances.revoke(result, "No shoe was fitted.", by=cast.reviewer)
    assert trays(cast.certifier) == {
        "Certificates in doubt": ["The acceptance of Keel, width is revoked."]
    }


def test_a_yard_s_hulls_wait_until_one_of_them_brings_it_a_builder_s_code(cast):
    premises = wooden.boatyard(cast)
    first, _second = (wooden.applied_for(cast, premises) for _ in range(2))
    assert len(trays(cast.certifier)["Builders' codes to issue"]) == 2
    marking.issue_code(first.project, "SBY", by=cast.certifier)
    assert trays(cast.certifier) == {}
