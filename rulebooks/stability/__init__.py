"""Intact stability for every book. docs/stability.md has the methods and their assumptions.

A book mixes `Lines` into its vessel, and subclasses `LoadingCondition` and `IncliningTest`.
"""

from rulebooks.stability.conditions import LoadingCondition
from rulebooks.stability.criteria import Stability
from rulebooks.stability.inclining import IncliningTest
from rulebooks.stability.lines import Lines

__all__ = ["IncliningTest", "Lines", "LoadingCondition", "Stability"]
