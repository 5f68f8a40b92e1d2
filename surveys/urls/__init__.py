from surveys.urls import measuring, visits

urlpatterns = [*measuring.urlpatterns, *visits.urlpatterns]
