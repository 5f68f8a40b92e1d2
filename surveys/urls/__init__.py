from surveys.urls import measuring, visits

urlpatterns = [*visits.urlpatterns, *measuring.urlpatterns]
