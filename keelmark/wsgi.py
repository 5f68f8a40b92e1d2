import gc
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from keelmark.datadir import DataDirectory

DataDirectory.locate().activate()
application = get_wsgi_application()

# Python collects old garbage only once it is a quarter of all that is kept, and the code and the
# books are large. With those set aside, what requests leave behind is collected soon, and quickly.
import_module(settings.ROOT_URLCONF)
gc.collect()
gc.freeze()
gc.collect()
