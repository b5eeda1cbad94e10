"""Sizing the shaft ends of a coupling, each with its joint."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import inf, isclose

from ..errors import InputError
from ..fields.hubs import FLANGE_DIAMETER, HUB_DIAMETER, HUB_LENGTH, OUTER_DIAMETER, SLEEVE_LENGTH
from ..fields.joints import KEY_COUNT, KEY_LENGTH, KEY_NUMBER, KEY_SIZES, KEY_TYPE, SLIDING, TRAVEL
from ..fields.materials import KEY_MATERIAL, Role
from ..fields.shaft_ends import ACROSS_FLATS, DRIVEN_ACROSS_FLATS, TAPER
from ..fields.shafts import DRIVEN_SHAFT_DIAMETER, SHAFT_DIAMETER
from ..joints.flatted import DoubleD
from ..joints.joint import Joint, Unsuitable
from ..joints.keyless import ClampedJoint, FlatJoint
from ..joints.members import Members
from ..joints.parallel import ParallelKey
from ..joints.sunk import second_key_warning
from ..joints.types import JOINTS, TAPERS, named_type, of_size, with_alternatives
from ..members.duty import TRIAL_TORQUE, Duty
from ..members.frames import MotorShaft, motor_shaft
from ..members.hub import KEYED_STIFFNESS_DIAMETERS, Hub, least_wall, record_stiffness
from ..members.member import Member, has_plastic_hub
from ..members.shaft import USUAL_WEAKENING, Shaft
from ..members.shaft_size import check_shaft, smallest_shaft, strong_enough
from ..parts.dimension import diameter
from ..parts.turning import seat_fit
from ..record.check import SLACK, Check
from ..record.growth import passes
from ..record.site import DRIVEN, DRIVER, Site
from ..record.worksheet import Worksheet
from ..spec.fields import Quantity
from ..standards.materials import Material
from ..units import NUMBER
from .end_parts import End, EndSizes

_MOST_GROWTH_FOR_TYPE = 2.0  # a shaft grows at most this much merely to come within a type's range
_STOUTEST = 3.5  # ours: a hub's diameter over its shaft's
_SMALL_SHAFT = 25.0  # mm, up to which bolts and screws may ask for a hub as stout
SMALLEST_KEYED = 5.0  # mm of shaft
_FLUSH = "The shaft that is not tapered ends flush with its bore, and never proud."


@dataclass(frozen=True, kw_only=True)
class HubFields:
    """The fields that a kind has for its hubs and shaft. Where the hub's are given, the shaft cannot grow to suit its key."""

    length: Quantity = HUB_LENGTH
    outside: Quantity = HUB_DIAMETER
    shaft: Quantity = SHAFT_DIAMETER
    share: float = 1  # of the length, that each shaft has


HUB_FIELDS = HubFields()
SLEEVE_FIELDS = HubFields(length=SLEEVE_LENGTH, outside=OUTER_DIAMETER, share=0.5)


class Ends:
    """The shafts are sized at once. Then `house` them, `check_joints` in the bore that they get, and take them `sized`.

    `joint` fixes the type, for a kind that offers no choice. A hub that `slides_on` has an easier fit. The driven shaft
    carries `driven_gain` times the torque. A hub that `is_enclosed` has other parts close round it, and one that `is_held`
    needs no set screw.
    """

    def __init__(
        self,
        sheet: Worksheet,
        duty: Duty,
        hub: Hub,
        fields: HubFields = HUB_FIELDS,
        *,
        joint: type[Joint] | None = None,
        has_open_end: bool = True,
        stock_lengths: bool = False,
        is_flexible: bool = False,
        slides_on: bool = False,
        driven_gain: float = 1,
        is_enclosed: bool = False,
        is_held: bool = False,
    ) -> None:
        self.sheet, self.duty, self.fields = sheet, duty, fields
        self.shaft, self.hub = Shaft(sheet), hub
        has_flange = sheet.has_field(FLANGE_DIAMETER)
        has_books_sizes = self.shaft.is_textbook and (has_flange or not is_flexible)  # the other hubs' proportions are ours
        self.members = Members(
            sheet=sheet,
            shaft=self.shaft,
            key=Member(sheet, Role.KEY, KEY_MATERIAL),
            hub=hub,
            walled=hub,
            torque=duty.to_size_for * driven_gain,
            stock_lengths=stock_lengths,
            has_open_end=has_open_end,
            takes_given=not is_flexible,
            is_held_otherwise=is_held or joint in (ParallelKey, ClampedJoint),
            keeps_outside=sheet.is_given(fields.outside) or has_books_sizes,
            keeps_length=sheet.is_given(fields.length) or has_books_sizes,
            has_flange=has_flange,
            prints_as_drawn=has_flange or is_enclosed,
            meets_other_key=fields is SLEEVE_FIELDS,
            meets_other_shaft=sheet.has_field(DRIVEN_SHAFT_DIAMETER),
            given_outside=sheet.spec.given(fields.outside),
        )
        self._slides_on = slides_on
        self._bare = 0.0
        self._is_fixed_type = joint is not None
        self._named = joint or named_type(sheet, is_driven=False)
        self._may_grow = not duty.is_rated and not sheet.is_given(fields.length, KEY_LENGTH)
        self.most_torque = duty.torque * driven_gain
        self._given_size = sheet.given(fields.shaft) or self._type(inf).size_from_fields(self.members)
        self.driver = self._size(DRIVER, self._given_size, self.most_torque if self._share_one_size() else duty.torque)
        self.driven = self._size_driven()
        self.are_equal = self.driven is self.driver
        sheet.disregard(*(field for field in self.driver.joint.ignores if field in self.driven.joint.ignores))
        if sheet.has_field(DRIVEN_SHAFT_DIAMETER):
            sheet.value("driven_shaft_diameter", self.driven.diameter)

    def __iter__(self) -> Iterator[End]:
        """The ends that differ."""
        return iter((self.driver,) if self.are_equal else (self.driver, self.driven))

    @property
    def diameter(self) -> float:
        """The larger, which sets the proportions."""
        return max(end.diameter for end in self)

    @property
    def reach(self) -> float:
        return max(end.joint.reach for end in self)

    @property
    def room_needed(self) -> float:
        return max(end.room_needed for end in self)

    @property
    def can_slide_hubs(self) -> bool:
        return not any(end.joint.fixes_hub for end in self)

    def placing(self, usual: str, on_cone: str = "") -> str:
        """For the fitter: the `usual` words, which set each hub flush with its shaft's end, unless a cone sets where it sits."""
        on_cones = [bool(end.joint.socket) for end in self]
        if not any(on_cones):
            return usual
        return f"{on_cone} {'' if all(on_cones) else _FLUSH}".strip()

    @property
    def sizing_torque(self) -> float:
        """With no duty, what is left to be sized is matched to the weaker shaft. Plastic cannot be, and keeps its least sizes."""
        if not self.duty.is_rated:
            return self.duty.torque
        if has_plastic_hub(self.sheet):
            return TRIAL_TORQUE
        return min(self.shaft.capacity(end.diameter, end.joint.weakening()) for end in self)

    def _type(self, size: float) -> type[Joint]:
        """A parallel key by default; a feather if the hub slides, and a flat on a shaft too small for a key."""
        slides = self.sheet.is_given(TRAVEL) or self.sheet.given(SLIDING) not in (None, "no")
        if self._named:
            return of_size(self._named, self.sheet, size)
        if self.sheet.is_given(KEY_NUMBER):
            return JOINTS["woodruff"]
        if slides:
            return JOINTS["feather"]
        return JOINTS["d-flat" if size < SMALLEST_KEYED and not self.sheet.is_given(*KEY_SIZES) else "parallel"]

    def _joint(self, size: float, count: int = 0) -> Joint:
        return self._type(size)(self.members, size, count or self.sheet.given(KEY_COUNT) or 1)

    def _refusal(self, refusal: Unsuitable, size: float) -> InputError:
        if self._is_fixed_type:
            return InputError(self.fields.shaft.name, refusal.problem)
        if self._named in TAPERS.values():
            return InputError(TAPER.name, f"{refusal.problem} Leave it out, or change that.")
        return with_alternatives(refusal, self.members, size, may_grow=not self.sheet.is_given(self.fields.shaft))

    def _share_one_size(self) -> bool:
        """If they do, the two shafts are one part, and it is checked for the greater torque."""
        driven = self.sheet.given(DRIVEN_SHAFT_DIAMETER)
        return driven is None or isclose(driven, self._given_size or 0)

    def _size_driven(self) -> End:
        sheet, own_type = self.sheet, named_type(self.sheet, is_driven=True)
        size = sheet.given(DRIVEN_SHAFT_DIAMETER)
        self.members = replace(self.members, site=DRIVEN)
        if sheet.is_given(DRIVEN_ACROSS_FLATS):
            own_type = own_type or self._named
        if size is None and own_type:
            size = of_size(own_type, sheet, inf).size_from_fields(self.members)
        is_free = size is None and self._given_size is None
        size = size or self.driver.diameter
        is_same_type = own_type is None or of_size(own_type, sheet, size) is type(self.driver.joint)
        is_same_joint = is_same_type and not sheet.is_given(DRIVEN_ACROSS_FLATS)
        if isclose(size, self.driver.diameter) and is_same_joint and self.driver.torque == self.most_torque:
            return self.driver
        self._named = own_type or self._named
        is_shaped = self.driver.joint.shapes_shaft or self._type(size).shapes_shaft
        has_own_size = is_free and not is_same_joint and is_shaped and not self._serves(size)
        try:
            return self._size(DRIVEN, None if has_own_size else size, self.most_torque)
        except InputError as error:
            if own_type and error.field in (KEY_TYPE.name, TAPER.name):
                raise InputError(DRIVEN.name(error.field), error.problem) from None
            raise

    def _serves(self, size: float) -> bool:
        """Whether the driven end's joint could have a shaft of this size."""
        try:
            joint = self._joint(size)
        except InputError:
            return False
        return joint.carries(self.most_torque, inf) and self.shaft.capacity(size, joint.weakening()) >= self.most_torque

    def _size(self, site: Site, given: float | None, torque: float) -> End:
        site = replace(site, is_end=True)
        sheet = self.sheet
        try:
            joint = self._joint(given) if given else self._smallest_that_serves(site, replace(self.duty, torque=torque))
        except Unsuitable as refusal:
            raise self._refusal(refusal, given or self._plain_size()) from None
        if count := self._kept_count(site):
            joint = self._joint(joint.diameter, count)
        elif self._may_double(site, joint) and not joint.carries(torque, inf):
            joint = self._joint(joint.diameter, 2)
            sheet.grew(site.name("key_count"), 1, 2, "because no length of one key carries the torque", NUMBER)
            if given:
                sheet.warnings.append(second_key_warning(sheet.show(given)))
        check_shaft(self.shaft, site, torque, joint.diameter, joint.weakening, is_given=bool(given))
        room = joint.room_needed(torque)
        is_useful = sheet.is_given(KEY_LENGTH) or room <= joint.useful_room * (1 + SLACK)
        return End(
            site=site,
            joint=joint,
            material=self.shaft.material(joint.diameter),
            usual_fit="h6" if self._slides_on else seat_fit(joint.diameter),
            torque=torque,
            room_needed=room if is_useful and room < inf else 0,
        )

    def _kept_count(self, site: Site) -> int:
        """Of a stored design whose ends have unlike numbers of keys, which key_count cannot give. Otherwise 0."""
        counts = {each: self.sheet.shop.kept.get(each.name(KEY_COUNT.name)) or 0 for each in (DRIVER, DRIVEN)}
        return int(counts[site]) if all(counts.values()) and counts[DRIVER] != counts[DRIVEN] else 0

    def _may_double(self, site: Site, joint: Joint) -> bool:
        """A motor has one keyway."""
        motor = motor_shaft(self.sheet.spec)
        if motor and not site.is_driven and motor.has_diameter(joint.diameter):
            return False
        return self._may_grow and joint.may_double and self.sheet.has_field(KEY_COUNT) and not self.sheet.is_given(KEY_COUNT)

    def _plain_size(self) -> float:
        return smallest_shaft(self.shaft, self.duty, USUAL_WEAKENING)

    def _smallest_that_serves(self, site: Site, duty: Duty) -> Joint:
        torque, outside = duty.torque, self.sheet.given(self.fields.outside) or inf
        strong: list[Joint] = []
        sizes = self._type(inf).shaft_sizes(self.members)
        for joint in strong_enough(self.shaft, duty, sizes, self._joint, lambda joint: joint.weakening()):
            if strong and joint.reach + 2 * least_wall(joint.diameter) > outside:
                break
            strong.append(joint)
            if not self._may_grow or joint.carries(torque, inf):
                break
        first, last = strong[0], strong[-1]
        if self._may_grow and outside == inf and not last.may_double and not last.carries(torque, inf):
            if field := next((field for field in last.limited_by if self.sheet.is_given(field)), None):
                raise InputError(field.name, f"leaves no {last.name} of any size able to carry this torque. Leave it out.")
            raise Unsuitable(f"no {last.name} in its range carries this torque.")
        is_named_key = self._named not in (None, JOINTS["spline"]) and not self._is_fixed_type
        if is_named_key and first.diameter > (plain := self._plain_size()):
            if first.diameter > _MOST_GROWTH_FOR_TYPE * plain and not self.sheet.is_given(ACROSS_FLATS, DRIVEN_ACROSS_FLATS):
                self._joint(plain)  # raises if it is the type's range that asks for so much
            self.sheet.grew(site.name("shaft_diameter"), plain, last.diameter, f"to suit a {last.name}")
        elif len(strong) > 1:
            reason = f"because no {last.name} on the smaller shaft carries the torque"
            self.sheet.grew(site.name(self.fields.shaft.name), first.diameter, last.diameter, reason)
            if self.hub.material().is_brittle and strong[-2].is_beyond_any_wall(torque):
                self.sheet.notice(
                    "The shaft grew for the sake of a grey iron hub. A steel hub_material, such as C45, needs less."
                )
        return last

    def wall_needs(self, usual_room: float, lost: Callable[[End], float] = lambda _: 0) -> dict[str, float]:
        """The outside diameter that the set screws and the walls over the keyways need, in hubs at least as long as is usual."""
        if not self.sheet.findings.wall_may_grow:
            return {}
        # A given bolt circle, say, may leave the hub no room to grow. That is a failure of the wall, and not bad input.
        self.sheet.if_refused = replace(self.sheet.findings, wall_may_grow=False)
        for_screws = {"to leave a set screw its thread": max(end.joint.outside_for_default for end in self)}
        if self.duty.is_rated:
            return for_screws
        given = self.sheet.given(self.fields.length)
        room = given * self.fields.share if given else max(usual_room, self.room_needed)
        loads = [load for end in self if (load := end.joint.wall_load(end.torque, room, lost(end)))]
        needs = {
            f"to keep the stress {where} within its limit": max(
                self.hub.outside_for_wall(load) for load in loads if load.where == where
            )
            for where in dict.fromkeys(load.where for load in loads)
        }
        return needs | {"to grip its shaft": max(end.joint.outside_needed(end.torque, room) for end in self)} | for_screws

    def house(
        self, outside: float, covered: float = 0, lost: Callable[[End], float] = lambda _: 0, *, widest: float = 0
    ) -> dict[str, float]:
        """Tell the joints of their hubs. Returns what they need of each bore's length, by reason.

        `covered` and `widest` are as for `Joint.house`, and `lost` as for `Joint.check`.
        """
        try:
            for end in self:
                end.joint.house(outside, covered, widest)
            self._bare = max(covered + end.joint.bare_length if end.joint.bare_length else 0 for end in self)
        except Unsuitable as refusal:
            raise self._refusal(refusal, self.diameter) from None
        is_key_given = self.sheet.is_given(KEY_LENGTH)
        for_key = max(end.room_needed if is_key_given else end.room_needed + lost(end) for end in self)
        housed = {f"for the {end.joint.name}": end.joint.room_once_housed(end.torque) for end in self}
        is_keyed = any(end.joint.is_for_plain_shaft and end.room_needed for end in self)
        return {
            "to hold the key" if is_keyed else "to carry the torque": for_key,
            **housed,
            "to leave room for a hole across the hub": self._bare,
        }

    def check_joints(self, room: float, lost: Callable[[End], float] = lambda _: 0) -> None:
        sheet, key_length, field = self.sheet, self.sheet.given(KEY_LENGTH), self.fields.length.name
        if key_length and key_length > room * (1 + SLACK) and self.driver.joint.sliding == "no":
            raise InputError(
                "key_length",
                f"{sheet.show(key_length)} is longer than its {sheet.show(room)} of bore. Shorten it, or lengthen {field}.",
            )
        if self._bare > room * (1 + SLACK):
            raise InputError(
                field,
                "leaves no room for a hole across the hub, which takes "
                f"{sheet.show(self._bare)} of each bore. Lengthen it, or leave it out.",
            )
        for end in self:
            sheet.section = end.site.title(end.joint.title)
            end.joint.settle_screws(room)
            try:
                end.joint.check(end.site, end.torque, room, lost(end))
            except Unsuitable as refusal:
                raise self._refusal(refusal, end.diameter) from None
            sheet.joint_cases.append(end.load_case(self._check_wall(end, room, lost(end)), room, lost(end)))
            end.joint.declare_standard()
            end.joint.declare_holding()
            sheet.unchecked += end.joint.unchecked
        self._warn_of_stout_hub()
        self._room = room

    def overall(self, site: Site) -> float:
        """The length of a hub, once the joints are checked: its bore, and any recess for a nut."""
        return (self.driven if site.is_driven else self.driver).joint.bore_span(self._room)[1]

    def _check_wall(self, end: End, room: float, lost: float) -> Check | None:
        sheet, outside = self.sheet, end.joint.outside
        if (load := end.joint.wall_load(end.torque, room, lost)) is None:
            return None
        thicker_helps = outside < load.useful_outside * (1 - SLACK)
        check = sheet.binding.of_hub_wall(self.hub.wall_check(load, outside, sheet), thicker_helps=thicker_helps)
        sheet.enter([check], end.site)
        if self._may_grow and not thicker_helps and not passes([check]) and not sheet.findings.hub_outside:
            sheet.rerun_with = replace(sheet.rerun_with or sheet.findings, hub_outside=outside)
        return check

    def _warn_of_stout_hub(self) -> None:
        outside = self.driver.joint.outside
        self.hub.warn_of_section(max((outside - self.diameter) / 2, self.diameter / 2))
        is_sized_iron = self.hub.material().is_brittle and not self.sheet.is_given(self.fields.outside)
        if is_sized_iron and outside > _STOUTEST * self.diameter and self.diameter > _SMALL_SHAFT:
            self.sheet.warnings.append(
                f"In grey iron the hub is {outside / self.diameter:.1f} shafts across. "
                "A steel hub_material, such as C45, needs far less."
            )

    def record_stiffness(self, hub: Material, outside: float, room: float) -> None:
        """Of a rigid coupling, from where one shaft enters it to where the other leaves."""
        tubes = []
        for end in (self.driver, self.driven):
            tubes += [
                (end.material, end.diameter, end.joint.hollow * end.diameter, KEYED_STIFFNESS_DIAMETERS * end.diameter / 2),
                (hub, outside, end.diameter, room / 2),
            ]
        note = (
            f"The shafts inside it and their joints, as {KEYED_STIFFNESS_DIAMETERS:g} diameters of shaft, in series with the "
            "hubs. Backlash is not counted."
        )
        record_stiffness(self.sheet, tubes, note)

    def sized(self) -> EndSizes:
        """Once the joints are checked. It records the shafts' fits."""
        for end in self:
            bore = end.joint.bore("bore")
            if bore.value == end.diameter and end.joint.bears_on_diameter:
                self.sheet.mate(end.site.title("Shaft in its bore"), bore, diameter("diameter", end.diameter, end.fit))
        motor = motor_shaft(self.sheet.spec)
        is_own = bool(motor and motor.has_diameter(self.driver.diameter) and _suits_motor(self.driver.joint, motor))
        if motor and self.driver.joint.shapes_shaft and not is_own:
            self.sheet.warnings.append(
                f"The motor's shaft will not serve as it comes. A {self.driver.joint.name} needs the one drawn."
            )
        is_own = is_own and not self.sheet.shop.kept.makes_motor_shaft
        return EndSizes(shop=self.sheet.shop, driver=self.driver, driven=self.driven, room=self._room, is_on_motor=is_own)


def _suits_motor(joint: Joint, motor: MotorShaft) -> bool:
    """Whether its shaft takes this joint as it comes, with nothing to be cut."""
    if isinstance(joint, DoubleD):
        return motor.flats == 2 and isclose(joint.across, motor.diameter - 2 * motor.flat)
    if isinstance(joint, ClampedJoint):
        return bool(motor.flat) or not isinstance(joint, FlatJoint)
    return type(joint) is ParallelKey and not motor.flat and joint.count == 1
