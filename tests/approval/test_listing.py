"""The register's page tells the same story as the models and the gates."""

from approval import corrections, decisions, listing, register, revisions


def test_through_every_turn_of_a_drawing(revision, cast, pdf):
    project, document, yard, reviewer = (
        revision.project,
        revision.document,
        cast.yard,
        cast.reviewer,
    )
    section, bottom = (project.entries.get(key=key) for key in ("midship_section", "bottom"))

    def settled():
        lines = {line.id: line for group in listing.lines(project).values() for line in group}
        for entry in project.entries.with_standing():
            line = lines.pop(entry.pk)
            assert line.is_settled == entry.is_settled
            for shown, kept in zip(line.drawings, entry.documents.all(), strict=True):
                assert getattr(shown.latest, "id", None) == getattr(kept.latest, "pk", None)
                assert getattr(shown.latest, "status", None) == getattr(kept.latest, "status", None)
                assert getattr(shown.governing, "id", None) == getattr(kept.governing, "pk", None)
                assert shown.is_in_doubt == bool(kept.in_doubt)
        assert lines == {}
        return set(project.entries.all()) - set(project.entries.unsettled())

    assert settled() == set()
    decisions.decide(revision, "approved", by=reviewer)
    assert settled() == {section}
    wider = revisions.submit(document, pdf(2), by=yard, label="B", entries=[section, bottom])
    assert settled() == {section}
    corrections.withdraw(wider, "Wrong file.", by=yard)
    assert settled() == {section}
    wider = revisions.submit(document, pdf(3), by=yard, label="C", entries=[section, bottom])
    approval = decisions.decide(wider, "approved", by=reviewer)
    assert settled() == {section, bottom}
    corrections.revoke(approval, "Misread.", by=reviewer)
    assert settled() == set()
    decisions.decide(wider, "rejected", by=reviewer, remark="Too light.")
    assert settled() == {section}
    second = register.add_document(project, "201", "Frames", by=yard, entries=[section])
    assert settled() == {section}
    revisions.submit(second, pdf(), by=yard, label="A")
    assert settled() == set()
    register.waive(bottom, "Shown elsewhere.", by=reviewer)
    assert settled() == {bottom}
