from typing import Any

from django.db import migrations


def list_the_unread(apps: Any, schema_editor: Any) -> None:
    revisions, unread = apps.get_model("approval", "Revision"), apps.get_model("keelmark", "Unread")
    ids = revisions.objects.filter(transcript=None).order_by("created_at").values_list("pk")
    unread.objects.bulk_create((unread(revision_id=id) for (id,) in ids), batch_size=1000)


class Migration(migrations.Migration):
    dependencies = [("keelmark", "0002_unread")]

    operations = [migrations.RunPython(list_the_unread, migrations.RunPython.noop)]
