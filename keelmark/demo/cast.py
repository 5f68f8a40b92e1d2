"""The demo's fictitious society, yards and users."""

from dataclasses import dataclass

from accounts import administration
from accounts.models import Organisation, Role, User


@dataclass(frozen=True)
class Cast:
    yard: User
    other_yard: User
    owner: User
    reviewer: User
    surveyor: User
    certifier: User
    admin: User


def create() -> Cast:
    admin = administration.found_society(
        name="Meridian Register of Small Craft",
        code="MRS",
        address="A fictitious society, for demonstration only",
        time_zone="Asia/Jakarta",
        username="admin",
        is_demo=True,
    )

    def client(username: str, name: str, organisation: str, role: Role) -> User:
        kind, address = Organisation.Kind(role), "1 Example Quay, Sample Bay"
        employer = administration.add_organisation(organisation, kind, by=admin, address=address)
        return administration.add_person(employer, username, name, [role], by=admin)

    def staff(role: Role) -> User:
        name = f"Demo {role.value}"
        return administration.add_person(admin.organisation, role.value, name, [role], by=admin)

    return Cast(
        yard=client("yard", "Demo designer", "Sample Bay Boatworks", Role.YARD),
        other_yard=client("other-yard", "Other designer", "Example Point Marine", Role.YARD),
        owner=client("owner", "Demo owner", "Specimen Harbour Services", Role.OWNER),
        reviewer=staff(Role.REVIEWER),
        surveyor=staff(Role.SURVEYOR),
        certifier=staff(Role.CERTIFIER),
        admin=admin,
    )
