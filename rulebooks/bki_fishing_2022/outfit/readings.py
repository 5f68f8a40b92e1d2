"""The doubtful prints of 2.D, 2.E.5 to 9, and Sections 3 and 4."""

from rulebooks.readings import Doubt, Option, Reading

EQUIPMENT = Reading(
    "equipment-table",
    "2.D.1.2.1",
    Doubt.INTERPRETED,
    "Masses and lengths in Table 2.37 are interpolated on Z, and chain and rope sizes come from "
    "the next row up. Between Z = 30 and 40 the second anchor is that of 40. The table's "
    "footnotes are those printed in 2.E.1.2.",
)
TOWING_LENGTH = Reading(
    "towing-line-length",
    "2.D.1.4.1",
    Doubt.CORRECTED,
    "The lengths in Table 2.37 stand in the middle of merged rows: 5 L_WL to Z = 55, 4.75 from 70 "
    "to 110, 4.5 from 130 to 210 and 4.25 from 245. Between two groups the longer applies.",
)
MOORING_ROPES = Reading(
    "mooring-rope-table",
    "2.D.2.2.3",
    Doubt.GONE,
    "The table of mooring ropes has lost the column that it is entered with.",
)
DOOR_COAMINGS = Reading(
    "door-coamings",
    "2.E.5",
    Doubt.CORRECTED,
    "Cabin access in categories I and II takes the heights of note 4. The table prints note 5, "
    "which is about air for the engines.",
)
WINDOW_FACTOR = Reading(
    "window-factor-table",
    "2.E.7.7",
    Doubt.GONE,
    "The table of the factor n and the least thickness of panes is not in the text.",
)
PROPULSION_FACTOR = Reading(
    "propulsion-factor",
    "3.C.6.2",
    Doubt.GONE,
    "There is no coefficient C for the shaft or the blades in categories I and II.",
)
SYNTHETIC_BLADES = Reading(
    "synthetic-blades",
    "3.C.6.2",
    Doubt.TWO_READINGS,
    "For synthetic propellers k is given as 100 to 120, with no way to choose.",
    (Option("lower", "k = 100", 100), Option("upper", "k = 120", 120)),
)
FLEXIBLE_SHAFT = Reading(
    "flexible-shaft",
    "3.C.2.4",
    Doubt.INTERPRETED,
    "A flexibly mounted engine needs a free length of shaft, so C = 6000 gives a least distance.",
)
VENT_BORE = Reading(
    "fuel-vent-bore",
    "3.D.3.3.2",
    Doubt.CORRECTED,
    "The 10 mm for open filling is a bore, as in 3.E.9.1.2, and not an area.",
)
BILGE_BORES = Reading(
    "bilge-bores",
    "3.E.8.2.1",
    Doubt.CORRECTED,
    "The bores split across two columns of Table 3.1 are 32, 32 and 40 mm, for main and branch.",
)
POWER_PUMP = Reading(
    "power-bilge-pump",
    "3.E.8.1.2",
    Doubt.INTERPRETED,
    "Only categories IV and V are let off with a manual pump. The others need both of Table 3.1.",
)
AGENT = Reading(
    "extinguishing-agent",
    "3.F.2",
    Doubt.CORRECTED,
    "The second row for up to 100 kW in Table 3.3 is for over 100 kW. 3.F.1.6 means this table.",
)
FORCED_VENTILATION = Reading(
    "battery-ventilation",
    "4.E.4.4",
    Doubt.CORRECTED,
    "Forced ventilation is needed above 3000 W, not below 1000.",
)
VOLTAGE_DROP = Reading(
    "voltage-drop",
    "4.F.4.4",
    Doubt.INTERPRETED,
    "The book gives no formula. The drop is that of two copper conductors at working "
    "temperature, 0.0225 Ω·mm²/m, without reactance.",
)

READINGS = tuple(value for value in list(globals().values()) if isinstance(value, Reading))
