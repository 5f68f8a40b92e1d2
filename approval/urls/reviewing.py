from django.urls import path

from approval.views import calculation, comments, review

urlpatterns = [
    path("projects/<uuid:id>/comments/", comments.listing, name="comments"),
    path("projects/<uuid:id>/calculation/", calculation.page, name="calculation"),
    path("projects/<uuid:id>/calculation/submit/", calculation.submit, name="submit-calculation"),
    path("projects/<uuid:id>/clauses/", calculation.clause_list, name="clauses"),
    path("revisions/<uuid:id>/", review.detail, name="revision"),
    path("revisions/<uuid:id>/decide/", review.decide, name="decide"),
    path("revisions/<uuid:id>/stamped/", review.stamped, name="revision-stamped"),
    path("revisions/<uuid:id>/sheets/<int:number>/", review.sheet, name="sheet"),
    path("revisions/<uuid:id>/comments/new/", comments.add, name="add-comment"),
    path("comments/<uuid:id>/reply/", comments.reply, name="reply-to-comment"),
    path("comments/<uuid:id>/close/", comments.close, name="close-comment"),
    path("comments/<uuid:id>/condition/", comments.make_condition, name="make-condition"),
    path("submissions/<uuid:id>/confirm/", calculation.confirm, name="confirm-calculation"),
    path("open-results/<uuid:id>/accept/", calculation.accept, name="accept-result"),
    path("open-results/<uuid:id>/second/", calculation.second, name="second-result"),
]
