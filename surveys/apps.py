from django.apps import AppConfig


class SurveysConfig(AppConfig):
    name = "surveys"

    def ready(self) -> None:
        from accounts import audit
        from surveys import as_built

        audit.recorded.connect(as_built.judge_on_confirmation)
