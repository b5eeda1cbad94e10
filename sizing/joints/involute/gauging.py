"""What the sheet of an involute shaft or hub says: its tooth thickness, the size over pins, and the table of data."""

from dataclasses import dataclass, replace

from ...errors import InputError
from ...fields.shaft_ends import MEASURING_PIN, SPLINE_ALLOWANCE, SPLINE_CLASS, SPLINE_CLEARANCE, SPLINE_TOLERANCE
from ...parts.dimension import Dimension
from ...parts.features import Involutes, Remarks
from ...record.worksheet import Worksheet
from ...standards import involute
from ...standards.involute_splines import InvoluteForm, iso_tolerances, pump_code
from ...standards.shop import Shop
from ...units import INCH, denoised

ROOT_TOLERANCE = 0.2  # modules, on the diameter. Ours: it lets a root be broached, hobbed or shaped.
TIP_EDGE = 0.05  # ours: of the height in contact, which each tip's broken edge may take
_MOST_THINNING = 0.2  # ours: of a tooth, which is rated at its basic thickness
_MAKER = "maker to supply"


@dataclass(frozen=True, kw_only=True)
class Tolerances:
    """Of a tooth's thickness and a space's width. The `allowance` is for errors of form, and the `clearance` is the least."""

    machining: float
    allowance: float
    clearance: float = 0
    grade: int | None = None

    def actual(self, *, in_hub: bool) -> tuple[float, float]:
        """The deviations from the basic size."""
        if in_hub:
            return self.allowance, denoised(self.allowance + self.machining)
        return denoised(-self.clearance - self.allowance - self.machining), denoised(-self.clearance - self.allowance)


def tolerances_of(sheet: Worksheet, form: InvoluteForm, length: float) -> Tolerances | None:
    """None where the standard's table is not to hand, and none were given."""
    machining, allowance = sheet.given(SPLINE_TOLERANCE), sheet.given(SPLINE_ALLOWANCE)
    if machining and allowance:
        return _with_clearance(sheet, form, Tolerances(machining=machining, allowance=allowance))
    if machining or allowance:
        missing, given = (SPLINE_ALLOWANCE, SPLINE_TOLERANCE) if machining else (SPLINE_TOLERANCE, SPLINE_ALLOWANCE)
        raise InputError(missing.name, f"is missing, and {given.name} needs it. Take both from {form.source}, or give neither.")
    if form.standard != "iso4156":
        return None
    grade = sheet.setting(SPLINE_CLASS)
    machining, allowance = iso_tolerances(form, grade, max(length, form.pitch / 2))
    if machining < allowance / 4:  # ours: no shop can hold less
        raise InputError(
            SPLINE_CLASS.name, f"{grade} leaves a spline this long no machining tolerance. Give a higher class, or shorten it."
        )
    return _with_clearance(sheet, form, Tolerances(machining=machining, allowance=allowance, grade=grade))


def _with_clearance(sheet: Worksheet, form: InvoluteForm, tolerances: Tolerances) -> Tolerances:
    """Refused if they then leave too little of a tooth."""
    tolerances = replace(tolerances, clearance=sheet.given(SPLINE_CLEARANCE) or 0)
    if (lost := -tolerances.actual(in_hub=False)[0]) > _MOST_THINNING * form.width:
        field = next((each for each in (SPLINE_CLEARANCE, SPLINE_TOLERANCE) if sheet.is_given(each)), SPLINE_CLASS)
        raise InputError(
            field.name,
            f"with the rest takes up to {sheet.show(lost)} off a tooth {sheet.show(form.width)} thick. "
            f"Keep them under {sheet.show(_MOST_THINNING * form.width)} together.",
        )
    return tolerances


def can_gauge(form: InvoluteForm, pin: float, *, in_hub: bool) -> bool:
    """Whether it rests on the working flanks, clear of the root and proud of the tips."""
    sizes = form.count, form.pitch, form.width, pin
    circle, contact = involute.pin_circle(*sizes, in_hub=in_hub), involute.pin_contact(*sizes, in_hub=in_hub)
    margin = 0.1 * form.module
    if not form.hub_minor + margin < contact < form.major - margin:
        return False
    if in_hub:
        return circle + pin < form.hub_major and circle - pin < form.hub_minor - margin
    return circle - pin > form.minor and circle + pin > form.major + margin


def usual_pin(form: InvoluteForm, *, in_hub: bool) -> float:
    """Ours: the round size that will serve and is nearest to 2 modules on a shaft, or 1.75 in a hub."""
    step = INCH / 1000 if form.standard == "ansi-b92.1" else 0.05 if form.module < 2 else 0.25
    wanted = (1.75 if in_hub else 2) * form.module
    sizes = sorted((denoised(count * step) for count in range(1, round(2 * wanted / step))), key=lambda size: abs(size - wanted))
    return next(size for size in sizes if can_gauge(form, size, in_hub=in_hub))


def shaft_pin(sheet: Worksheet, form: InvoluteForm) -> float:
    usual, given = usual_pin(form, in_hub=False), sheet.given(MEASURING_PIN)
    if given and not can_gauge(form, given, in_hub=False):
        raise InputError(
            MEASURING_PIN.name,
            f"a {sheet.show(given)} pin does not rest on these flanks and stand clear of the tips. "
            f"Use about {sheet.show(usual)}.",
        )
    return given or usual


@dataclass(frozen=True, kw_only=True)
class Gauging:
    """Of the shaft, or of the hub."""

    shop: Shop
    form: InvoluteForm
    tolerances: Tolerances | None
    pin: float
    in_hub: bool

    def at(self, deviation: float) -> float:
        """The size over pins, or between them."""
        form = self.form
        return involute.pin_size(form.count, form.pitch, form.width + deviation, self.pin, in_hub=self.in_hub)

    def width(self, prefix: str = "") -> Dimension:
        name = f"{prefix}space_width" if self.in_hub else f"{prefix}tooth_thickness"
        return Dimension(
            name, "gauge", self.form.width, limits=self.tolerances.actual(in_hub=self.in_hub) if self.tolerances else None
        )

    def _gauged(self, prefix: str) -> Dimension:
        basic, limits = self.at(0), self.width().limits
        name = f"{prefix}between_pins" if self.in_hub else f"{prefix}over_pins"
        return Dimension(name, "gauge", basic, limits=limits and (self.at(limits[0]) - basic, self.at(limits[1]) - basic))

    def teeth(self, prefix: str = "") -> Involutes:
        form, deeper = self.form, self.shop.fine(ROOT_TOLERANCE * self.form.module)
        if self.in_hub:
            root = Dimension(f"{prefix}major_diameter", "diameter", form.hub_major, limits=(0, deeper))
        else:
            root = Dimension(f"{prefix}minor_diameter", "diameter", form.minor, limits=(-deeper, 0))
        return Involutes(
            count=Dimension(f"{prefix}spline_count", "count", form.count),
            pitch=form.pitch,
            width=self.width(prefix),
            root=root,
            pin=self.pin,
            gauged=self._gauged(prefix),
            table=self._table(),
        )

    def _designation(self) -> str:
        form, limits = self.form, self.tolerances
        if form.standard == "din5480":
            return f"{'N' if self.in_hub else 'W'} {form.name}"
        if form.standard == "ansi-b92.1":
            code = pump_code(form)
            return f"{'Internal' if self.in_hub else 'External'}{f', SAE J744 {code}' if code else ''}"
        has_class = limits and limits.grade and (self.in_hub or not limits.clearance)
        grade = f" × {limits.grade}{'H' if self.in_hub else 'h'}" if limits and has_class else ""
        return f"{'INT' if self.in_hub else 'EXT'} {form.name}{grade}"

    def _table(self) -> tuple[tuple[str, str], ...]:
        form, fine, in_hub = self.form, self.shop.precisely, self.in_hub
        width, pins = ("Space width", "Between pins") if in_hub else ("Tooth thickness", "Over pins")
        rows = [
            (f"Spline {form.source}", self._designation()),
            ("Form", "30°, flat root, side fit"),
            ("Teeth", f"{form.count}"),
            ("Pitch", form.spline_pitch) if form.standard == "ansi-b92.1" else ("Module", f"{form.module:g} mm"),
            ("Pitch diameter", fine(form.pitch)),
            ("Base diameter", fine(involute.base_diameter(form.pitch))),
            (f"Form diameter, {'min' if in_hub else 'max'}", fine(form.forms[in_hub]) if form.forms else _MAKER),
            ("Root radius, about", self.shop.show(self.shop.fine(form.root_radius))),
            (f"{width}, basic", fine(form.width)),
        ]
        if limits := self.tolerances:
            actual = limits.actual(in_hub=in_hub)
            rows += [
                (f"{width}, {'min' if in_hub else 'max'} effective", fine(form.width - (0 if in_hub else limits.clearance))),
                (f"{width}, actual", fine(*(form.width + each for each in actual))),
                (pins, fine(*map(self.at, actual))),
            ]
        else:
            rows += [(f"{width}, limits", _MAKER), (f"{pins}, at basic", fine(self.at(0)))]
        return (*rows, ("Pin diameter", fine(self.pin)))

    def remarks(self, *, is_datum: bool = True) -> Remarks:
        form = self.form
        edge = self.shop.show(self.shop.fine(TIP_EDGE * (form.major - form.hub_minor) / 2))
        axis = "Datum A is the axis of the pitch cylinder." if is_datum else "Cut the teeth true to the bearings' seats."
        notes = [
            f"{axis} Break the teeth's tips by at most {edge}.",
            f"It must slide {'onto' if self.in_hub else 'into'} its mate by hand, "
            "or pass a composite GO gauge, in every position.",
        ]
        if not self.tolerances:
            notes.append(
                f"No class of fit was given. The maker is to supply the limits that the table lacks, from {form.source}, and "
                f"agree them before cutting. The {'space must be wider' if self.in_hub else 'tooth must be thinner'} than basic."
            )
        elif not form.forms:
            notes.append(f"The maker is to supply the form diameter, from {form.source}.")
        return Remarks(tuple(notes))
