"""Keeps the passages in step with what they quote. Who may see one is settled when it is found."""

from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver

from accounts.models import Organisation
from approval.models import Comment, Document, Project, Revision
from keelmark.models import Passage, Unread
from keelmark.search.words import words_of


def index_pages(revision: Revision, texts: list[str]) -> None:
    pages = [
        Passage(
            kind=Passage.Kind.PAGE,
            project_id=revision.project_id,
            revision=revision,
            page=number,
            text=text,
            words=words,
        )
        for number, text in enumerate(texts, start=1)
        if (words := " ".join(words_of(text)))
    ]
    # Results come newest first, so this lists a revision's pages in their order.
    Passage.objects.bulk_create(reversed(pages), ignore_conflicts=True)


@receiver(post_save, sender=Revision)
def _leave_to_be_read(instance: Revision, created: bool, raw: bool, **kwargs: Any) -> None:
    if created and not raw:
        Unread.objects.create(revision=instance)


@receiver(post_save, sender=Project)
def _index_project(instance: Project, raw: bool = False, **kwargs: Any) -> None:
    if not raw:
        facts = (instance.hull_number, instance.yard.name, instance.owner_name)
        _index([str(instance), *facts], kind=Passage.Kind.PROJECT, project_id=instance.pk)


@receiver(post_save, sender=Organisation)
def _index_yard(instance: Organisation, raw: bool, **kwargs: Any) -> None:
    for project in instance.projects.all():
        _index_project(project, raw)


@receiver(post_save, sender=Document)
def _index_drawing(instance: Document, raw: bool, **kwargs: Any) -> None:
    if not raw:
        where = {"project_id": instance.project_id, "document": instance}
        _index([str(instance)], kind=Passage.Kind.DRAWING, **where)


@receiver(post_save, sender=Comment)
def _index_comment(instance: Comment, raw: bool, **kwargs: Any) -> None:
    if not raw:
        replies = instance.replies.values_list("text", flat=True)
        where = {"project_id": instance.project_id, "comment": instance}
        texts = [instance.text, instance.clause, *replies, instance.condition]
        _index(texts, kind=Passage.Kind.COMMENT, **where)


def _index(texts: list[str], **where: Any) -> None:
    text = " · ".join(filter(None, texts))
    content = {"text": text, "words": " ".join(words_of(text))}
    if not Passage.objects.filter(**where).update(**content):
        Passage.objects.create(**where, **content)
