from django.urls import path
from django.views.generic import TemplateView

_page = TemplateView.as_view(template_name="base.html")
urlpatterns = [
    path("designs/", _page, name="designs"),
    path("designs/<uuid:id>/", _page, name="design"),
    path("runs/<uuid:id>/", _page, name="run"),
    path("rules/", _page, name="books"),
    path("rules/<str:book>/", _page, name="book"),
]
