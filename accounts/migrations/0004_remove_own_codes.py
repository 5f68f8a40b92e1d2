from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("accounts", "0003_move_authenticators")]

    operations = [
        migrations.RemoveField(model_name="user", name="totp_seed"),
        migrations.RemoveField(model_name="user", name="totp_last_step"),
        migrations.RemoveField(model_name="user", name="recovery_hashes"),
    ]
