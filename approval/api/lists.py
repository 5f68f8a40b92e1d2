"""Lists of what every project has dozens of."""

from typing import Any

from django.db.models import QuerySet

from accounts.endpoints import LongList, M
from approval.models import Project


# Only for rows that are seen by whoever sees their project. A yard's whole list of them is found
# from its projects downwards, so that it never reads another yard's.
class AcrossProjects(LongList[M]):
    filterset_class: Any

    @property
    def is_filtered(self) -> bool:
        return any(map(self.request.query_params.get, self.filterset_class.base_filters))

    @property
    def is_narrowed(self) -> bool:
        """Whether a filter leads to the rows sooner than the person's projects do."""
        return self.is_filtered

    def get_queryset(self) -> QuerySet[M]:
        if self.action != "list" or self.is_narrowed or self.user.is_society:
            return super().get_queryset()
        self.paginator.counts_as_it_sorts = True
        rows: Any = self.queryset
        theirs: QuerySet[M] = rows.throughout(Project.objects.visible_to(self.user))
        return theirs
