import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile

from approval import comments, revisions
from surveys import attachments

SVG = b"<svg xmlns='http://www.w3.org/2000/svg'><script>window.ran = true</script></svg>"


@pytest.mark.parametrize("name", ["sketch.svg", "sketch.html"])
def test_markup_comes_back_only_as_an_inert_download(name, revision, cast, api):
    def upload():
        return SimpleUploadedFile(name, SVG, "image/svg+xml")

    project, program = revision.project, api(cast.reviewer)
    drawing = revisions.submit_drawing(
        project,
        upload(),
        by=cast.yard,
        number="9",
        title="S",
        entries=list(project.entries.all())[:1],
    )
    comment = comments.add(revision, "See this.", by=cast.reviewer, attachments=[upload()])
    evidence = attachments.receive(project, upload(), by=cast.surveyor)
    answers = [
        program.get(f"/api/v1/revisions/{drawing.pk}/file/"),
        program.get(f"/api/v1/comment-attachments/{comment.attachments.get().pk}/file/"),
        api(cast.surveyor).get(f"/api/v1/survey-files/{evidence.pk}/original/"),
    ]
    for answer in answers:
        assert answer.getvalue() == SVG
        assert answer["Content-Type"] == "application/octet-stream"
        assert answer["Content-Disposition"].startswith("attachment")
        assert answer["X-Content-Type-Options"] == "nosniff"
        assert "sandbox" in answer["Content-Security-Policy"]
    with pytest.raises(ValidationError, match="not a JPEG"):
        attachments.receive(project, upload(), by=cast.surveyor, photo=True)
