"""Django's settings. docs/operations.md lists the environment variables that they read."""

import os
import sys
from datetime import timedelta
from operator import attrgetter
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import dj_database_url
import django_stubs_ext
from django.conf import global_settings

from infrastructure import mail
from keelmark.datadir import DataDirectory

django_stubs_ext.monkeypatch()

_data = DataDirectory.locate()
# A wheel carries templates and static files inside the package; a checkout has them beside it.
_package = Path(__file__).resolve().parent
_assets = _package if (_package / "templates").is_dir() else _package.parent

DATA_DIR = _data.path
ASSETS_DIR = _assets / "static"
FILES_DIR = DATA_DIR / "files"
SIGNING_KEY_FILE = DATA_DIR / "signing-key.p12"
PUBLIC_URL = os.environ.get("KEELMARK_PUBLIC_URL", "http://127.0.0.1:8000").rstrip("/")
DEMO_SIGN_IN = _data.is_demo and os.environ.get("KEELMARK_DEMO") == "1"
MAX_UPLOAD_MB = int(os.environ.get("KEELMARK_MAX_UPLOAD_MB", "250"))
MAX_PAGES = int(os.environ.get("KEELMARK_MAX_PAGES", "500"))

SECRET_KEY = _data.secret_key
DEBUG = os.environ.get("KEELMARK_DEBUG") == "1"
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", urlsplit(PUBLIC_URL).hostname]
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
if PUBLIC_URL.startswith("https:"):
    # Keelmark speaks plain HTTP, so this address belongs to a proxy in front of it.
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
PROXIES = int(os.environ.get("KEELMARK_PROXIES") or PUBLIC_URL.startswith("https:"))
PUBLIC_RATE = int(os.environ.get("KEELMARK_PUBLIC_RATE") or 600)
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        **{f"{kind}-src": ["'self'"] for kind in ("script", "style", "connect", "worker")},
        "default-src": ["'none'"],
        "style-src-attr": ["'unsafe-inline'"],
        # Photos that wait on a surveyor's phone are blobs, and the API page's icons are data.
        "img-src": ["'self'", "blob:", "data:"],
        "form-action": ["'self'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

INSTALLED_APPS = [
    "keelmark.apps.KeelmarkConfig",
    "certificates",
    "surveys",
    "approval",
    "calculations",
    "accounts",
    "infrastructure",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_filters",
    "django_htmx",
    "django_otp",
    "django_otp.plugins.otp_static",
    "django_otp.plugins.otp_totp",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "infrastructure.logs.log_requests",
    "csp.middleware.CSPMiddleware",
    "infrastructure.rates.LimitPublicRoutes",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "accounts.middleware.use_language",
    "infrastructure.middleware.refuse_oversized_requests",
    "infrastructure.middleware.refuse_null_in_address",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "accounts.middleware.use_society",
    "accounts.middleware.RequireTwoStep",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "keelmark.urls"
FORM_RENDERER = "infrastructure.pages.FormRenderer"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_assets / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "accounts.middleware.page_context",
                "keelmark.views.inbox.unread_count",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "infrastructure.templatetags.interface",
                "calculations.wording",
            ],
        },
    }
]

_database: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_DIR / "keelmark.sqlite3",
}
if os.environ.get("DATABASE_URL"):
    _database = dict(dj_database_url.parse(os.environ["DATABASE_URL"]))
if _database["ENGINE"].endswith("sqlite3"):
    _database["OPTIONS"] = {
        # A deferred transaction fails at once if another writer got there first; this one waits.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
DATABASES = {"default": _database | {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "inbox"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]

# One address cannot use up an account's tries, and so cannot lock its owner out.
WRONG_PASSWORDS = {("username", "ip_address"): 10, ("username",): 30, ("ip_address",): 100}
AXES_LOCKOUT_PARAMETERS = list(WRONG_PASSWORDS)
AXES_HANDLER = "accounts.passwords.Handler"
AXES_FAILURE_LIMIT = 100  # Per cent: see the handler.
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_USERNAME_CALLABLE = "accounts.passwords.account_of"
AXES_CLIENT_IP_CALLABLE = "accounts.passwords.address_of"
AXES_LOCKOUT_CALLABLE = "accounts.passwords.own_page"
# It stores a failed form, so this names every field of the forms that take a password.
AXES_SENSITIVE_PARAMETERS = ["username", "present", "again", "code", "csrfmiddlewaretoken"]
AXES_DISABLE_ACCESS_LOG = True  # The audit trail has each sign-in.

OTP_TOTP_ISSUER = attrgetter("issuer")
OTP_TOTP_SYNC = False
OTP_STATIC_THROTTLE_FACTOR = 0  # Wrong codes of both kinds count against the authenticator.

LANGUAGE_CODE = "en-gb"
LANGUAGES = [("en-gb", "English"), ("id", "Bahasa Indonesia")]
FORMAT_MODULE_PATH = "infrastructure.formats"
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR]
WHITENOISE_USE_FINDERS = True

STORAGES: dict[str, Any] = dict(global_settings.STORAGES)
if os.environ.get("KEELMARK_S3_BUCKET"):
    # boto3 takes the endpoint, region and credentials from its own AWS_* variables.
    _bucket, _, _prefix = os.environ["KEELMARK_S3_BUCKET"].partition("/")
    STORAGES["bucket"] = {
        "BACKEND": "storages.backends.s3.S3Storage",
        "OPTIONS": {"bucket_name": _bucket, "location": _prefix, "max_memory_size": 2**23},
    }

FILE_UPLOAD_TEMP_DIR = DATA_DIR / "tmp"
# Room for the largest design, as the workbench posts it.
DATA_UPLOAD_MAX_MEMORY_SIZE = 16 * 2**20

MAIL_DIR = DATA_DIR / "mail"
DEFAULT_FROM_EMAIL = os.environ.get("KEELMARK_MAIL_FROM", "keelmark@localhost")
EMAIL_TIMEOUT = 15
vars().update(mail.settings_from(os.environ.get("KEELMARK_SMTP_URL", "")))

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "accounts.tokens.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": [
        "infrastructure.admission.JSONParser",
        "rest_framework.parsers.FormParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_RENDERER_CLASSES": ["infrastructure.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "infrastructure.negotiation.AnyAccept",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "infrastructure.paging.Pages",
    "PAGE_SIZE": 100,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "infrastructure.api.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Keelmark API",
    "DESCRIPTION": (
        "Send `Authorization: Token ...`. Another organisation's object is 404, a forbidden "
        "action 403, bad input 400, and a blocked step 409 with its `reasons`."
    ),
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "POSTPROCESSING_HOOKS": [],
}

if os.environ.get("REDIS_URL"):
    CELERY_BROKER_URL = os.environ["REDIS_URL"]
    CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any] = {
        "max_retries": 0,
        "socket_connect_timeout": 2,
        "socket_timeout": 5,
    }
else:
    CELERY_BROKER_URL = "filesystem://localhost//"
    CELERY_BROKER_TRANSPORT = "infrastructure.broker:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(DATA_DIR / "broker"),
        "data_folder_out": str(DATA_DIR / "broker"),
        "control_folder": str(DATA_DIR / "broker" / "control"),
        "polling_interval": 0.05,
    }
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
# The job's row is the record. If the broker is away, the request goes on and the sweeper resends.
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_SOFT_TIME_LIMIT = 30 * 60
CELERY_TASK_TIME_LIMIT = 31 * 60
CELERY_TASK_QUEUES = {
    queue: {"exchange": queue, "routing_key": queue} for queue in ("quick", "sheets", "slow")
}
CELERY_TASK_DEFAULT_QUEUE = "quick"
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = True
CELERY_TASK_ROUTES = {"sheets.*": {"queue": "sheets"}}
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 400_000
CELERY_BEAT_SCHEDULE_FILENAME = str(DATA_DIR / "broker" / "schedule")
CELERY_BEAT_SCHEDULE = {
    task: {"task": task, "schedule": seconds, "options": {"expires": seconds}}
    for task, seconds in {
        "summaries.catch_up": 1,
        "jobs.sweep": 5,
        "search.catch_up": 5,
        "mail.gather": 5,
        "mail.retry": 60,
        "reminders.start_round": 60,
        "disk.tidy": 3600,
    }.items()
} | {
    f"pulse of {queue}": {
        "task": "health.pulse",
        "args": [queue],
        "schedule": 10,
        "options": {"queue": queue, "expires": 30},
    }
    for queue in ("quick", "slow")
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"format": "%(asctime)s %(levelname)s %(name)s %(message)s"},
        "json": {
            "()": "pythonjsonlogger.json.JsonFormatter",
            "format": "%(levelname)s %(name)s %(process)d %(message)s",
            "rename_fields": {"levelname": "level", "name": "logger", "exc_info": "traceback"},
            "timestamp": True,
        },
    },
    "filters": {
        "no probes": {
            "()": "django.utils.log.CallbackFilter",
            "callback": lambda record: record.args != ("Service Unavailable", "/healthz"),
        }
    },
    "handlers": {
        "console": {
            "class": "logging.StreamHandler",
            "formatter": "plain" if sys.stderr.isatty() else "json",
        }
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "axes": {"level": "ERROR"},
        "django.request": {"level": "ERROR", "filters": ["no probes"]},
        "keelmark.requests": {
            "level": "INFO" if os.environ.get("KEELMARK_LOG_REQUESTS") == "1" else "WARNING"
        },
    },
}
