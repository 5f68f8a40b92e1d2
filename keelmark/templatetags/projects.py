from datetime import date
from typing import Any

from django import template

from approval.models import Project
from keelmark.stages import Stage, stage_of

register = template.Library()


@register.inclusion_tag("keelmark/_stages.html")
def stage_track(project: Project, today: date) -> dict[str, Any]:
    """The stages of the project's scheme, and how far it has come."""
    stage = stage_of(project, today)
    papers = dict.fromkeys(Stage(paper.stage) for paper in project.scheme.certificates)
    building = [Stage.CONSTRUCTION] if project.scheme.milestones else []
    track = [Stage.APPLICATION, Stage.PLAN_APPROVAL, *building, *papers]
    return {"stage": stage, "track": track, "reached": track.index(stage) if stage in track else -1}
