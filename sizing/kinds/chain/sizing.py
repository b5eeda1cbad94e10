"""Sizing a chain coupling. No published method was found: the rating is ours, and was fitted to makers' tables."""

from dataclasses import dataclass
from math import pi, radians

from ...couplings.bodies import HubSizes
from ...couplings.discs import FLANGE_SHEAR, FlangeShear
from ...couplings.hubs import Hubs
from ...couplings.misalignment import asked_misalignment, refuse_misalignment, state_misalignment
from ...couplings.seals import SEAL_KEYWAYS, put_on_first
from ...couplings.speed import limit_speed, speed_rule
from ...couplings.toothed import HALF_LOADED, LOADED_SHARE, first_that_passes
from ...couplings.unchecked import FLEXIBLE_UNCHECKED, NO_INTERCHANGE
from ...errors import InputError
from ...fields.printing import PRINT_SCALE
from ...members.duty import read_duty
from ...members.reliefs import STRONGER_HUB
from ...record.check import Check, Failure, Limit, Rule, Ultimate
from ...record.formula import formula
from ...record.relief import LeaveOut, More, Use
from ...record.sources import DERIVED, ISO_606
from ...record.working import SCRATCH, Working
from ...record.worksheet import Worksheet
from ...standards.chains import Chain, Sprocket, chains
from ...units import NUMBER, SPEED, STRESS, VELOCITY, Force, Length, Number, Stress, Torque, denoised
from .cover import Cover, size_cover
from .fields import CHAIN, COVER, MOST_TEETH, SPROCKET_TEETH

PIN_SHEAR = 16.0  # MPa. Ours: the least at the ratings of GB/T 6069. It stands for wear, and is far below breaking.
OPEN_SPEED, COVERED_SPEED = 3e3, 10e3  # mm/s at the pitch circle. Ours: the least in GB/T 6069.
MOST_ANGLE, OFFSET_PITCHES = radians(1), 0.02  # Tsubaki's, which it halves over a third of the top speed
_MOST_OFFSET = OFFSET_PITCHES * max(chain.pitch for chain in chains().values())
_USUAL_TEETH, _MOST_SIZED_TEETH = (14, 22), 30

_LARGER = (More(SPROCKET_TEETH, MOST_TEETH), LeaveOut(CHAIN, SPROCKET_TEETH))
CHAIN_SHEAR = Rule("chain_pin_shear", "Shear in the chain's pins", Failure.SHEARS, _LARGER, stays_metal=True)
TOOTH_SHEAR = Rule("tooth_shear", "Tooth shear", Failure.SHEARS, (*_LARGER, *STRONGER_HUB))
DISC_SHEAR = Rule(FLANGE_SHEAR.name, "Sprocket shear at the hub", Failure.SHEARS, (*_LARGER, *STRONGER_HUB))
CHAIN_SPEED = speed_rule(Use(COVER, True), LeaveOut(CHAIN, SPROCKET_TEETH))


@formula("F", DERIVED)
def pin_force(T: Torque, z: Number, d: Length) -> Force:
    """The torque crosses from one strand to the other through the pins."""
    return 2 * T / (z * d)


@formula("tau", DERIVED)
def pin_shear(F: Force, d_2: Length) -> Stress:
    return 4 * F / (pi * d_2**2)


@formula("tau", DERIVED)
def tooth_shear(F: Force, k: Number, p: Length, d_1: Length, b_f: Length) -> Stress:
    return F / (k * (p - d_1) * b_f)


@dataclass(frozen=True, kw_only=True)
class ChainSizes:
    """`width` is of a sprocket's teeth."""

    title: str
    hubs: HubSizes
    sprocket: Sprocket
    width: float
    cover: Cover | None

    @property
    def gap(self) -> float:
        return _gap(self.sprocket, self.width)


def _gap(sprocket: Sprocket, width: float) -> float:
    return denoised(sprocket.chain.spacing - width)


def size_chain(sheet: Worksheet) -> ChainSizes:
    if sheet.is_given(PRINT_SCALE):
        raise InputError(
            PRINT_SCALE.name, "would leave the sprockets with no chain to fit them. Leave it out, and buy the chain."
        )
    refuse_misalignment(sheet, "a chain coupling", most_offset=_MOST_OFFSET, most_angle=MOST_ANGLE)
    duty = read_duty(sheet)
    hubs = Hubs(sheet, duty, "C45", diameters=1.4, across=1.7, are_enclosed=True)
    sheet.section = "Chain and sprockets"
    sprocket = _choose(hubs)
    width = _record(hubs, sprocket)
    gap, pitch_speed = _gap(sprocket, width), pi * sprocket.pitch_diameter * (duty.speed or 0)
    asked = sheet.given(COVER)
    has_cover = pitch_speed > OPEN_SPEED if asked is None else asked
    cover = size_cover(sheet, sprocket, hub=hubs.diameter, tilt=MOST_ANGLE / 2) if has_cover else None
    outside = sheet.value("outer_diameter", cover.outside if cover else sprocket.over_chain)
    reach = (cover.reach if cover else sprocket.chain.pin_length / 2) - gap / 2
    lengths = hubs.size_length(
        disc=reach if cover else width, widest=outside, covered=reach, what="the cover" if cover else "the sprocket"
    )
    sheet.value("length", denoised(sum(lengths) + gap))

    _tell_fitter(hubs, sprocket, gap, cover)
    is_fast = pitch_speed > COVERED_SPEED / 3 if duty.speed else has_cover
    _misalignment(sheet, sprocket.chain, is_fast=is_fast)
    if cover and not is_fast:
        third = SPEED.roughly(COVERED_SPEED / 3 / (pi * sprocket.pitch_diameter), sheet.shop.shown_units)
        sheet.fitting.append(f"Over about {third} it takes only half of that misalignment.")
    fastest = COVERED_SPEED if cover else OPEN_SPEED
    why = (
        f"{sheet.show(fastest, VELOCITY)} at the pitch circle, {'with' if cover else 'without'} a cover: the least in GB/T 6069."
    )
    limit_speed(sheet, CHAIN_SPEED, duty.speed, fastest / (pi * sprocket.pitch_diameter), why)
    sheet.assume(
        "No published method was found for a chain coupling. Its stresses are derived from statics, and the "
        f"{sheet.show(PIN_SHEAR, STRESS)} in its pins is Keyseat's own, fitted to GB/T 6069. {NO_INTERCHANGE}"
    )
    sheet.unchecked += FLEXIBLE_UNCHECKED
    title = f"Chain coupling, {sprocket.chain.title}"
    return ChainSizes(title=title, hubs=hubs.sized(), sprocket=sprocket, width=width, cover=cover)


def _choose(hubs: Hubs) -> Sprocket:
    """The smallest that passes, or else the strongest that fits round the hub."""
    sheet, torque = hubs.sheet, hubs.duty.to_size_for
    name, teeth = sheet.given(CHAIN), sheet.given(SPROCKET_TEETH)
    if teeth and teeth % 2:
        raise InputError(SPROCKET_TEETH.name, f"{teeth} would need a cranked link in the chain. Give an even number.")
    series = [chains()[name]] if name else [chain for chain in chains().values() if bool(chain.ansi) == sheet.shop.inch]
    counts = [teeth] if teeth else range(_USUAL_TEETH[0], (MOST_TEETH if name else _MOST_SIZED_TEETH) + 1, 2)
    options = (Sprocket(chain, count) for chain in series for count in counts)
    fitting = [each for each in options if each.largest_hub >= hubs.diameter + 2 * hubs.body.fillet]
    if not fitting:
        raise _no_room(hubs)
    fitting.sort(key=lambda each: (each.teeth > _USUAL_TEETH[1], each.over_chain))
    problem = "is too much for the largest chain. Use a gear coupling."
    return first_that_passes(sheet, fitting, lambda each: _checks(hubs, each, torque), (CHAIN, SPROCKET_TEETH), problem)


def _no_room(hubs: Hubs) -> InputError:
    sheet, hub = hubs.sheet, f"a hub of {hubs.sheet.show(hubs.diameter)}"
    if field := next((each for each in (SPROCKET_TEETH, CHAIN) if sheet.is_given(each)), None):
        return InputError(field.name, f"makes a sprocket too small to go round {hub}. Leave it out, or give a larger one.")
    return hubs.too_large(f"needs {hub}, which the largest chain does not go round. Use a gear coupling.")


def _tooth_width(sheet: Worksheet, sprocket: Sprocket) -> float:
    """The standard's, or less where the teeth would not rock between the plates through the whole angle."""
    chain = sprocket.chain
    return sheet.shop.round_down(min(chain.tooth_width, chain.width - MOST_ANGLE * sprocket.tips[1] / 2), 0.1, 0.005)


def _checks(hubs: Hubs, sprocket: Sprocket, torque: float, working: Working = SCRATCH) -> list[Check]:
    sheet, chain, width = hubs.sheet, sprocket.chain, _tooth_width(hubs.sheet, sprocket)
    force = working.solve("Force on each pin", pin_force, torque, sprocket.teeth, sprocket.pitch_diameter)
    in_pin = working.solve("Shear in a pin", pin_shear, force, chain.pin)
    in_tooth = working.solve("Shear across a tooth", tooth_shear, force, LOADED_SHARE, chain.pitch, chain.roller, width)
    # A duplex chain pulls on four sections of each pin. Half of what breaks it stands for yield, shared as the teeth share it.
    yields = Ultimate(LOADED_SHARE * pin_shear(chain.strength / 4, chain.pin) / 2)
    limit = hubs.member.limit("shear", hubs.shaft / 2)
    disc = FlangeShear(sheet=sheet, title="Shear at the hub", torque=torque, foot=hubs.diameter, limit=limit, rule=DISC_SHEAR)
    return [
        sheet.compare(CHAIN_SHEAR, in_pin, Limit(PIN_SHEAR, ultimate=yields)),
        sheet.compare(TOOTH_SHEAR, in_tooth, limit),
        *disc.checks(width, working),
    ]


def _record(hubs: Hubs, sprocket: Sprocket) -> float:
    """Returns the width of the teeth."""
    sheet, chain, width = hubs.sheet, sprocket.chain, _tooth_width(hubs.sheet, sprocket)
    note = f"{chain.title}: as given, or the smallest sprocket that passes and goes round the hub."
    sheet.value("chain_pitch", sheet.choose("Pitch of the chain", chain.pitch, note))
    sheet.value("tooth_count", sheet.choose("Number of teeth", sprocket.teeth, "", "", NUMBER), NUMBER)
    sheet.value("tooth_pitch_diameter", sheet.choose("Pitch diameter", sprocket.pitch_diameter, "", ISO_606))
    sheet.value(
        "tooth_width", sheet.choose("Width of the teeth", width, "ISO 606's, or less, to rock between the chain's plates.")
    )
    sheet.value("diameter_over_chain", sprocket.over_chain)
    sheet.value("gap", _gap(sprocket, width))
    sheet.enter(_checks(hubs, sprocket, hubs.duty.torque, sheet))
    sheet.assume(HALF_LOADED)
    return width


def _misalignment(sheet: Worksheet, chain: Chain, *, is_fast: bool) -> None:
    share, why = (0.5, ", halved over a third of the top speed") if is_fast else (1, "")
    offset, angle = sheet.shop.round_down(share * OFFSET_PITCHES * chain.pitch, 0.01, 0.0005), share * MOST_ANGLE
    what = f"{'at this speed ' if is_fast else ''}this chain coupling"
    bigger = "A larger chain takes more." if asked_misalignment(sheet)[1] < angle else ""
    refuse_misalignment(sheet, what, most_offset=offset, most_angle=angle, bigger=bigger, together="shared")
    state_misalignment(sheet, offset, angle, f"Tsubaki's 1° and 2 % of the pitch{why}.", together="shared")


def _tell_fitter(hubs: Hubs, sprocket: Sprocket, gap: float, cover: Cover | None) -> None:
    sheet = hubs.sheet
    apart = f"{sheet.show(gap)} apart, within {sheet.show(sheet.shop.size(0.1, 0.004))}. The chain takes no thrust."
    if cover:
        put_on_first(
            sheet,
            "Before the sprockets, put the cover on the driver's shaft and its lid on the other, with their O-rings greased.",
            travel=cover.width,
            covered=cover.reach - gap / 2,
            if_short="Fit the cover on the driven shaft, and its lid on the motor's.",
        )
        sheet.mounting.append(SEAL_KEYWAYS)
    sheet.mounting += [
        hubs.ends.placing(
            f"Set each sprocket's face flush with its shaft's end, and the faces {apart}", f"Set the faces {apart}"
        ),
        f"Wrap {sprocket.teeth} pitches of {sprocket.chain.title} chain round both, and close it with its connecting link. "
        "The closed end of the clip leads.",
    ]
    if cover:
        sheet.fitting.append(
            "Pack the chain with coupling grease, and close the cover with gasket compound under its lid. "
            f"Tighten its {cover.screw.size.thread} screws only just home, with medium-strength threadlocker."
        )
    else:
        sheet.fitting.append("Work grease into the chain, and renew it often: with no cover it is thrown off.")
