"""The doubtful prints of this book."""

from rulebooks.readings import Doubt, Option, Reading

BULKHEAD_GIRDER = Reading(
    "bulkhead-girder-coefficient",
    "13.B.2.5",
    Doubt.TWO_READINGS,
    "C is printed as 3.4, but stiffeners have 20 and 30 and tank girders 42, so 34 may be meant.",
    (Option("printed", "C = 3.4, as printed", 3.4), Option("tenfold", "C = 34", 34)),
)
