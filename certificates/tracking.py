"""Tracking numbers, by which the public finds a certificate."""

import secrets

# Crockford's base 32: nothing that can be misread from paper. Sixteen characters are 80 bits.
ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"


def new_number() -> str:
    return _grouped("".join(secrets.choice(ALPHABET) for _ in range(16)))


def normalise(typed: str) -> str:
    """As it is stored, from how a person copies it off paper."""
    read = typed[:60].upper().translate(str.maketrans("OIL", "011"))
    return _grouped("".join(character for character in read if character.isalnum()))


def _grouped(characters: str) -> str:
    return "-".join(characters[i : i + 4] for i in range(0, len(characters), 4))
