from surveys.urls import visits

urlpatterns = [*visits.urlpatterns]
