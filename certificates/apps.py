from django.apps import AppConfig


class CertificatesConfig(AppConfig):
    name = "certificates"

    def ready(self) -> None:
        from accounts import audit
        from certificates import conditions

        # Plan approval lies beneath this app, and cannot call it.
        audit.recorded.connect(conditions.adopt_comment)
