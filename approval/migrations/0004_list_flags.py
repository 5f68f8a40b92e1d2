from typing import Any

import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


def copy_arrivals(apps: Any, editor: object) -> None:
    revision = apps.get_model("approval", "Revision").objects.filter(pk=models.OuterRef("pk"))
    arrival = models.Subquery(revision.order_by().values("created_at"))
    apps.get_model("approval", "Assignment").objects.update(arrived_at=arrival)


class Migration(migrations.Migration):
    dependencies = [
        ("approval", "0003_more_list_indexes"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="arrived_at",
            field=models.DateTimeField(
                default=django.utils.timezone.now, editable=False, serialize=False
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="is_open",
            field=models.BooleanField(default=False, editable=False, serialize=False),
        ),
        migrations.AddIndex(
            model_name="assignment",
            index=models.Index(
                fields=["is_open", "due", "arrived_at", "revision"], name="open_reviews"
            ),
        ),
        migrations.AddIndex(
            model_name="stagedfile",
            index=models.Index(
                condition=models.Q(("transmittal", None)), fields=["project"], name="waiting_files"
            ),
        ),
        migrations.RunPython(copy_arrivals, migrations.RunPython.noop),
    ]
