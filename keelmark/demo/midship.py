"""The midship section of a single skin FRP hull."""

import math
from collections.abc import Callable

from keelmark.demo.canvas import CHAIN, HIDDEN, THICK, THIN, Canvas, Point, View, scale_to_fit
from keelmark.demo.hull import Hull, millimetres
from keelmark.demo.sheet import Column, Heading

CENTRE, BASE = 160, 138
# Millimetres of thickness in one 450 g/m² mat, and in one 800 g/m² woven roving.
MAT, ROVING = 1.05, 0.98


def midship_section(canvas: Canvas, hull: Hull, heading: Heading) -> int:
    scale = scale_to_fit((hull.breadth, 205), (hull.depth + hull.camber, 112))
    section = Section(canvas, hull, View(CENTRE, BASE, scale))
    for side in (-1, 1):
        section.structure(side)
    section.labels()
    section.dimensions()
    canvas.caption((CENTRE, 108), "MIDSHIP SECTION", f"LOOKING FORWARD, 1:{scale}")
    _stiffener_detail(canvas, hull)
    notes = [
        "E-glass in polyester resin, laid by hand. CSM is chopped strand mat and WR is woven "
        "roving, with weights in g/m².",
        "Thicknesses exclude the gelcoat. Lap each ply by 50.",
        "Longitudinals run through the web frames.",
    ]
    if not heading.is_first_issue:
        _bonding_detail(canvas, heading.revision)
        notes.append(f"Revision {heading.revision}: bonding detail added.")
    column = Column(canvas)
    column.particulars(hull)
    column.table("LAMINATE SCHEDULE", _laminates(hull), (0, 20, 76))
    column.notes(*notes)
    return scale


class Section:
    def __init__(self, canvas: Canvas, hull: Hull, view: View) -> None:
        self.canvas, self.hull, self.view = canvas, hull, view
        self.half = hull.breadth / 2
        self.keel = (0.03 * hull.breadth, 0.0)
        self.chine = (hull.half_chine(0), hull.chine(0))
        self.knuckle = (self.chine[0] + 0.018 * hull.breadth, self.chine[1])
        self.gunwale = (self.half, hull.depth)
        self.hat = _hat_height(hull) / 1000
        self.web = 2.1 * self.hat
        self.floor = self.chine[1] + 0.9 * self.hat

    def bottom(self, part: float) -> Point:
        return _between(self.keel, self.chine, part)

    def side(self, part: float) -> Point:
        return _between(self.knuckle, self.gunwale, part)

    def deck(self, part: float) -> Point:
        return self.half * (1 - part), self.hull.depth + self.hull.camber * part * (2 - part)

    def structure(self, side: int) -> None:
        def placed(points: list[Point]) -> list[Point]:
            return [self.view(side * y, z) for y, z in points]

        canvas, hat, web = self.canvas, self.hat, self.web
        deck = [self.deck(step / 12) for step in range(13)]
        shell = [(0, 0), self.keel, self.chine, self.knuckle, *deck]
        foot, head = self.side(0.22), self.side(0.8)
        inside = [
            (0, self.floor),
            (foot[0] - 2.6 * web, self.floor),
            (foot[0] - web, foot[1]),
            (head[0] - web, head[1]),
            *((y, z - web) for y, z in deck[2:]),
        ]
        canvas.shape(*placed(shell + inside[::-1]), weight=0.01, grey=0.95)
        canvas.line(*placed(inside))
        for part in (0.17, 0.6, 0.8):
            self._stiffener(placed, self.bottom, part)
        for part in (0.2, 0.4, 0.6, 0.8):
            self._stiffener(placed, self.side, part)
        for part in (0.2, 0.4, 0.6, 0.8):
            self._stiffener(placed, self.deck, part)
        for y, z in (self.bottom(0.38), (0, 0)):
            if y or side > 0:
                lean = self.chine[1] / (self.chine[0] - self.keel[0]) * hat if y else 0
                girder = [(y - hat, z - lean), (y - 0.7 * hat, self.floor + hat)]
                girder += [(y + 0.7 * hat, self.floor + hat), (y + hat, z + lean)]
                canvas.shape(*placed(girder), weight=THICK, grey=0.8)
        crown = self.deck(1)[1]
        girder = [(hat, crown), (0.7 * hat, crown - 3 * hat), (0, crown - 3 * hat)]
        canvas.shape(*placed([(0, crown), *girder]), weight=0.01, grey=0.8)
        canvas.line(*placed(girder), weight=THICK)
        canvas.line(*placed(shell), weight=0.85)
        canvas.line(*placed([(0, 0), self.keel, self.bottom(0.12)]), weight=1.5)
        y, z = self.gunwale
        turns = [math.pi * step / 8 for step in range(9)]
        rim = [(y + 0.7 * hat * math.sin(t), z - hat + 0.7 * hat * math.cos(t)) for t in turns]
        canvas.shape(*placed(rim), grey=0.5)

    def labels(self) -> None:
        leader, view, hat = self.canvas.leader, self.view, self.hat
        size = f"HAT {_hat_height(self.hull)} × {_hat_height(self.hull) - 10}"
        above = view(*self.deck(1))[1] + 12

        def at(point: Point, side: int = 1, out: float = 0, up: float = 0) -> Point:
            return view(side * (point[0] + out), point[1] + up)

        def label(tip: Point, dx: float, y: float, text: str) -> None:
            leader(tip, (tip[0] + dx, y), text)

        label(at(self.deck(0.5), -1), -7, above, "DECK LAMINATE")
        label(at(self.deck(1), up=-hat, out=0.5 * hat), 8, above + 6, "DECK GIRDER")
        label(at(self.deck(0.6), up=-hat / 2), 7, above, "DECK LONGITUDINAL")
        label(at(self.gunwale, out=0.5 * hat, up=-hat / 2), 6, above - 6, "FENDER")
        tip = at(self.side(0.6), out=-hat)
        label(tip, -16, tip[1] + 5, f"SIDE LONGITUDINAL, {size}")
        tip = at(self.side(0.7), -1, out=-self.web)
        label(tip, 12, tip[1] - 5, "WEB FRAME")
        tip = at(self.side(0.5), -1)
        label(tip, -6, tip[1] + 6, "SIDE SHELL")
        for y, side, text in ((self.bottom(0.38)[0], 1, "SIDE"), (0.4 * hat, -1, "CENTRE")):
            tip = at((y, self.floor + hat), side)
            label(tip, 5 * side, tip[1] + 6, f"{text} GIRDER")
        label(at(self.bottom(0.02)), 4, BASE - 9, "KEEL LAMINATE")
        label(at(self.bottom(0.6), -1, up=hat / 3), 8, BASE - 9, "BOTTOM LONGITUDINAL")
        label(at(self.bottom(0.95)), -14, BASE - 9, "BOTTOM SHELL")
        label(at(self.chine, -1), -6, BASE + 5, "CHINE FLAT")

    def dimensions(self) -> None:
        canvas, hull, view = self.canvas, self.hull, self.view
        port, starboard = view(-self.half, hull.depth), view(self.half, hull.depth)
        crown, water = view(*self.deck(1))[1], view(0, hull.draught)[1]
        left, right = port[0] - 8, starboard[0] + 8
        canvas.line((CENTRE, BASE - 12), (CENTRE, crown + 20), weight=THIN, dash=CHAIN)
        canvas.text((CENTRE - 1, crown + 16), "CL", align="right")
        for y, name in ((BASE, "BASE LINE"), (water, "DWL")):
            canvas.line((left, y), (right, y), weight=THIN, dash=CHAIN)
            canvas.text((right, y + 1), name, 2.2, "right")
        canvas.dimension_across(port, starboard, crown + 28, f"B = {millimetres(hull.breadth)}")
        chine = view(*self.chine)
        span = millimetres(2 * self.chine[0])
        canvas.dimension_across((2 * CENTRE - chine[0], chine[1]), chine, BASE - 18, span)
        base = (right, BASE)
        canvas.dimension_up(base, (right, water), right + 8, f"T = {millimetres(hull.draught)}")
        canvas.dimension_up(base, starboard, right + 17, f"H = {millimetres(hull.depth)}")
        canvas.line(port, (CENTRE - 12, port[1]), weight=THIN, dash=HIDDEN)
        camber = f"CAMBER {millimetres(hull.camber)}"
        canvas.leader((CENTRE - 14, crown), (CENTRE - 20, crown + 18), camber)

    def _stiffener(
        self,
        placed: Callable[[list[Point]], list[Point]],
        plate: Callable[[float], Point],
        part: float,
    ) -> None:
        (y, z), ahead = plate(part), plate(part + 0.001)
        angle = math.atan2(ahead[1] - z, ahead[0] - y)
        dy, dz = self.hat * math.cos(angle), self.hat * math.sin(angle)
        outline = [(-1.1, 0), (-0.6, 0), (-0.43, 1), (0.43, 1), (0.6, 0), (1.1, 0)]
        points = [(y + u * dy - v * dz, z + u * dz + v * dy) for u, v in outline]
        self.canvas.shape(*placed(points), weight=0.4, grey=0.8)


def _between(a: Point, b: Point, part: float) -> Point:
    return a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1])


def _hat_height(hull: Hull) -> int:
    return max(30, 10 * round(1.6 * hull.breadth))


def _laminates(hull: Hull) -> list[tuple[str, str, str]]:
    pairs = max(2, round(hull.length / 4))
    schedule = {
        "Keel": pairs + 4,
        "Bottom": pairs + 1,
        "Side": pairs,
        "Deck": pairs - 1,
        "Girders": pairs - 1,
        "Stiffeners": 2,
    }
    return [
        (member, f"CSM 450 + {n} × (WR 800 + CSM 450)", f"{MAT + n * (MAT + ROVING):.1f} mm")
        for member, n in schedule.items()
    ]


def _stiffener_detail(canvas: Canvas, hull: Hull) -> None:
    x, y, height = 80, 48, _hat_height(hull)
    canvas.box((x - 42, y - 4), (x + 42, y), grey=0.55)
    core = [(x - 16, y), (x - 11.5, y + 26), (x + 11.5, y + 26), (x + 16, y)]
    skin = [(-34, 0), (-29, 1.6), (-17.4, 1.6), (-12.9, 27.6)]
    outline = [(x + u, y + v) for u, v in skin] + [(x - u, y + v) for u, v in reversed(skin)]
    canvas.shape(*outline, grey=0.3)
    canvas.shape(*core, weight=THIN, grey=0.92)
    canvas.dimension_across(core[1], core[2], y + 35, str(height - 10))
    canvas.dimension_up((x - 42, y), core[1], x - 48, str(height))
    canvas.leader((x + 14.6, y + 16), (x + 24, y + 24), "STIFFENER LAMINATE")
    canvas.leader((x + 5, y + 8), (x + 26, y + 13), "FOAM FORMER")
    canvas.leader((x + 30, y - 4), (x + 35, y - 10), "SHELL")
    canvas.caption((x, 26), "TYPICAL HAT STIFFENER", "NOT TO SCALE")


def _bonding_detail(canvas: Canvas, revision: str) -> None:
    x, y = 205, 48
    canvas.box((x - 40, y - 4), (x + 40, y), grey=0.55)
    canvas.box((x - 2.5, y), (x + 2.5, y + 38), grey=0.92)
    for side in (-1, 1):
        canvas.shape((x + side * 2.5, y), (x + side * 7, y), (x + side * 2.5, y + 4.5), grey=0.75)
        for ply in range(3):
            gap, reach = 0.6 + 0.9 * ply, 20 + 5 * ply
            path = [(reach + 2, 0), (reach, gap), (7 + gap / 2, gap)]
            path += [(2.5 + gap, 4.5 + gap / 2), (2.5 + gap, reach - 2), (2.5, reach)]
            canvas.line(*((x + side * u, y + v) for u, v in path), weight=0.45)
    canvas.dimension_across((x - 32, y - 4), (x - 2.5, y - 4), y - 11, "100 LAP")
    canvas.leader((x - 2.5, y + 34), (x - 11, y + 37), "BULKHEAD")
    canvas.leader((x + 5, y + 20), (x + 13, y + 28), "3 × CSM 450 EACH SIDE")
    canvas.leader((x + 4, y + 1.5), (x + 18, y + 15), "FILLET, R 20")
    canvas.caption((x, 26), "BULKHEAD BONDING DETAIL", "NOT TO SCALE")
    _cloud(canvas, (x - 48, 18), (x + 56, 94))
    canvas.shape((x + 60, 88), (x + 70, 88), (x + 65, 96.5))
    canvas.text((x + 65, 89.6), revision, 3.4, "centre", bold=True, room=6)


def _cloud(canvas: Canvas, a: Point, b: Point) -> None:
    """The scalloped line that marks what a revision changed."""
    corners = [a, (b[0], a[1]), b, (a[0], b[1])]
    points = []
    for start, end in zip(corners, [*corners[1:], a], strict=True):
        length = math.dist(start, end)
        out = (end[1] - start[1]) / length, (start[0] - end[0]) / length
        steps = 6 * round(length / 8)
        for step in range(steps):
            x, y = _between(start, end, step / steps)
            bulge = 2 * math.sin(math.pi * (step % 6) / 6) ** 0.7
            points.append((x + bulge * out[0], y + bulge * out[1]))
    canvas.shape(*points, weight=THIN)
