from django.core.wsgi import get_wsgi_application

from keelmark.datadir import DataDirectory

DataDirectory.locate().activate()
application = get_wsgi_application()
