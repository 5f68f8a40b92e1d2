"""Laminate, plate and beam theory for any book. docs/composites.md has the methods.

Units are N and mm. `materials`, `layups` and `drawings` are light. The other modules load NumPy,
so a check imports them only when it has a laminate to work.
"""
