import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("approval", "0002_list_indexes"),
        ("keelmark", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Unread",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
            ],
        ),
        migrations.AlterField(
            model_name="passage",
            name="project",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="approval.project",
            ),
        ),
        migrations.AddIndex(
            model_name="passage",
            index=models.Index(fields=["kind", "id"], name="latest_passages"),
        ),
        migrations.AddIndex(
            model_name="passage",
            index=models.Index(fields=["project", "kind"], name="passages_of_a_project"),
        ),
        migrations.AddField(
            model_name="unread",
            name="revision",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="approval.revision",
            ),
        ),
    ]
