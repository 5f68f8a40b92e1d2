from django.urls import path

from approval.views import acceptances, calculation, comments, review, sheets

_SHEET = "revisions/<uuid:id>/sheets/<int:page>"

urlpatterns = [
    path("projects/<uuid:id>/comments/", comments.listing, name="comments"),
    path("projects/<uuid:id>/comments/export/", comments.export, name="export-comments"),
    path("projects/<uuid:id>/drawings/decide/", review.decide_several, name="decide-several"),
    path("projects/<uuid:id>/calculation/", calculation.page, name="calculation"),
    path("projects/<uuid:id>/calculation/submit/", calculation.submit, name="submit-calculation"),
    path("projects/<uuid:id>/clauses/", calculation.clause_list, name="clauses"),
    path("revisions/<uuid:id>/", review.detail, name="revision"),
    path("revisions/<uuid:id>/decide/", review.decide, name="decide"),
    path("revisions/<uuid:id>/stamped/", review.stamped, name="revision-stamped"),
    path("decisions/<uuid:id>/stamped/", review.stamped_on_record, name="decision-stamped"),
    path(f"{_SHEET}/", sheets.tile, name="sheet"),
    path(f"{_SHEET}/<int:level>/<int:column>/<int:row>/", sheets.tile, name="sheet-tile"),
    path(f"{_SHEET}/thumbnail/", sheets.thumbnail, name="sheet-thumbnail"),
    path(f"{_SHEET}/against/<uuid:old>/<int:old_page>/", sheets.changes, name="sheet-changes"),
    path("revisions/<uuid:id>/comments/new/", comments.add, name="add-comment"),
    path("revisions/<uuid:id>/comments/send/", comments.send_drafts, name="send-drafts"),
    path("comments/<uuid:id>/edit/", comments.edit, name="edit-comment"),
    path("comments/<uuid:id>/delete/", comments.delete, name="delete-comment"),
    path("comments/<uuid:id>/send/", comments.send, name="send-comment"),
    path("comment-attachments/<uuid:id>/", comments.attachment, name="comment-attachment"),
    path("comments/<uuid:id>/reply/", comments.reply, name="reply-to-comment"),
    path("comments/<uuid:id>/close/", comments.close, name="close-comment"),
    path("comments/<uuid:id>/condition/", comments.make_condition, name="make-condition"),
    path("submissions/<uuid:id>/confirm/", calculation.confirm, name="confirm-calculation"),
    path("open-results/<uuid:id>/accept/", acceptances.accept, name="accept-result"),
    path("open-results/<uuid:id>/figure/", acceptances.enter_figure, name="enter-figure"),
    path("open-results/<uuid:id>/revoke/", acceptances.revoke, name="revoke-acceptance"),
    path("open-results/<uuid:id>/comment/", calculation.comment, name="comment-on-result"),
    path("open-results/<uuid:id>/second/", acceptances.second, name="second-result"),
]
