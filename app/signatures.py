# Written by docs/generate.py. Change the fields or docs/generate_signatures.py, and run it again.
"""`design` and `select` as type checkers and editors see them. Nothing imports this at run time."""

# fmt: off
# ruff: noqa: E501
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Never, Required, SupportsFloat, SupportsIndex, TypeAlias, TypedDict, Unpack, overload

from . import api
from .sizing.record.design import Design
from .sizing.selection import Selection

Quantity: TypeAlias = str | SupportsFloat | None  # text, a number, a pint quantity or another design's value
Count: TypeAlias = str | SupportsIndex | None
Name: TypeAlias = str | float | None  # such as 4140 and 8.8
Switch: TypeAlias = bool | Literal["true", "false", "yes", "no", "on", "off", 1, 0] | None
AnyRecord: TypeAlias = Mapping[str, Never]  # admits a dict[str, Any], but no dict that is written out with a wrong key

class _LoadAt(TypedDict, total=False):
    at: Quantity
    name: Name

class _LoadForce(TypedDict, total=False):
    force: Quantity

class _LoadDirection(TypedDict, total=False):
    direction: Quantity

class _LoadWeight(TypedDict, total=False):
    weight: Quantity
    mass: Quantity
    width: Quantity

class _LoadRole(TypedDict, total=False):
    role: Literal["input", "output"] | None
    power: Quantity
    key_type: Literal["parallel", "press-fit", "press_fit", "spline", "key", "press", "shrinkfit"] | None
    hub_diameter: Quantity
    fit: Name
    joining: Literal["shrunk", "pressed", "shrink", "press"] | None
    running_temperature: Name
    module: Quantity
    spline_count: Count
    spline_tolerance: Quantity
    spline_allowance: Quantity
    torque_cycles: Quantity
    reversing: Switch

class _LoadDiameter(TypedDict, total=False):
    diameter: Quantity

class _LoadPressureAngle(TypedDict, total=False):
    pressure_angle: Quantity
    radial_direction: Quantity
    axial_direction: Literal["forward", "backward"] | None

class ForceLoad(_LoadAt, _LoadForce, _LoadDirection, total=False):
    type: Required[Literal["force"]]

class DistributedLoad(_LoadAt, _LoadForce, _LoadDirection, total=False):
    type: Required[Literal["distributed"]]
    to: Quantity

class DiscLoad(_LoadAt, _LoadWeight, total=False):
    type: Required[Literal["disc"]]

class PulleyLoad(_LoadAt, _LoadDirection, _LoadWeight, _LoadRole, _LoadDiameter, total=False):
    type: Required[Literal["pulley"]]
    tension_ratio: Quantity
    friction: Quantity
    wrap: Quantity
    tight_tension: Quantity
    slack_tension: Quantity

class GearLoad(_LoadAt, _LoadDirection, _LoadWeight, _LoadRole, _LoadDiameter, _LoadPressureAngle, total=False):
    type: Required[Literal["gear"]]
    helix_angle: Quantity

class BevelLoad(_LoadAt, _LoadDirection, _LoadWeight, _LoadRole, _LoadDiameter, _LoadPressureAngle, total=False):
    type: Required[Literal["bevel"]]
    cone_angle: Quantity
    spiral_angle: Quantity
    spiral_thrust: Literal["from-apex", "from_apex", "to-apex", "to_apex"] | None

class SprocketLoad(_LoadAt, _LoadDirection, _LoadWeight, _LoadRole, _LoadDiameter, total=False):
    type: Required[Literal["sprocket"]]

class CouplingLoad(_LoadAt, _LoadWeight, _LoadRole, total=False):
    type: Required[Literal["coupling"]]

LoadRecord: TypeAlias = ForceLoad | DistributedLoad | DiscLoad | PulleyLoad | GearLoad | BevelLoad | SprocketLoad | CouplingLoad | AnyRecord

class Segment(TypedDict, total=False):
    diameter: Quantity
    length: Quantity
    to: Quantity
    fillet: Quantity
    undercut: Switch
    bore: Quantity
    thread: Name
    keyseat: Quantity
    keyseat_at: Quantity
    keyseat_count: Count
    ring_groove: Sequence[Quantity] | Quantity
    groove_diameter: Quantity
    groove_width: Quantity
    groove_radius: Quantity
    cross_hole: Quantity
    cross_hole_at: Quantity

SegmentRecord: TypeAlias = Segment | AnyRecord

class _Power(TypedDict, total=False):
    power: Quantity
    speed: Quantity
    torque: Quantity
    driver: Literal["electric-motor", "electric_motor", "turbine", "engine", "single-cylinder-engine", "single_cylinder_engine", "motor", "electric", "inductionmotor", "steamturbine"] | None
    driven_machine: Name
    hours_per_day: Quantity
    starts_per_hour: Quantity
    service_factor: Quantity
    peak_torque: Quantity
    units: Literal["metric", "inch", "mm", "si", "in", "inches", "imperial"] | None
    shaft_material: Name
    safety_factor: Quantity
    yield_strength: Quantity
    ultimate_strength: Quantity
    shear_modulus: Quantity
    elastic_modulus: Quantity
    hub_material: Name
    allowable_shaft_shear: Quantity

class _Offset(TypedDict, total=False):
    offset: Quantity
    angle: Quantity
    driven_shaft_diameter: Quantity

class _Motor(TypedDict, total=False):
    motor: Name

class _Name(TypedDict, total=False):
    name: Name
    drawing_number: Name
    revision: Name
    author: Name

class _KeyMaterial(TypedDict, total=False):
    key_material: Name
    allowable_key_shear: Quantity
    allowable_key_crushing: Quantity
    shaft_diameter: Quantity
    shaft_series: Literal["transmission", "5mm", "mm", "inch"] | None
    keyway_factor: Quantity
    twist_limit: Quantity
    twist_length: Quantity

class _AllowableHubShear(TypedDict, total=False):
    allowable_hub_shear: Quantity

class _AllowablePressure(TypedDict, total=False):
    allowable_pressure: Quantity

class _AllowablePinShear(TypedDict, total=False):
    allowable_pin_shear: Quantity
    pin_diameter: Quantity

class _KeyType(TypedDict, total=False):
    key_type: Literal["parallel", "taper", "gib-head", "gib_head", "woodruff", "flat-saddle", "flat_saddle", "hollow-saddle", "hollow_saddle", "tangent", "round", "cross-pin", "cross_pin", "spline", "set-screw", "set_screw", "d-flat", "d_flat", "hex", "square-shaft", "square_shaft", "double-d", "double_d", "press-fit", "press_fit", "barth", "dovetail", "gib", "none", "keyless", "flat", "pin", "shearpin", "shearbolt", "hexagon", "hexshaft", "dd", "twoflats", "shrinkfit", "interferencefit"] | None
    driven_key_type: Literal["parallel", "taper", "gib-head", "gib_head", "woodruff", "flat-saddle", "flat_saddle", "hollow-saddle", "hollow_saddle", "tangent", "round", "cross-pin", "cross_pin", "spline", "set-screw", "set_screw", "d-flat", "d_flat", "hex", "square-shaft", "square_shaft", "double-d", "double_d", "press-fit", "press_fit", "barth", "dovetail", "gib", "none", "keyless", "flat", "pin", "shearpin", "shearbolt", "hexagon", "hexshaft", "dd", "twoflats", "shrinkfit", "interferencefit"] | None

class _KeyTable(TypedDict, total=False):
    key_table: Literal["din6885", "asme", "khurmi", "proportional"] | None
    key_section: Literal["rectangular", "square"] | None
    key_width: Quantity
    key_height: Quantity
    key_length: Quantity

class _KeyEnds(TypedDict, total=False):
    key_ends: Literal["square", "round"] | None
    pressure_distribution: Literal["uniform", "linear"] | None
    friction: Quantity

class _KeyCount(TypedDict, total=False):
    key_count: Count
    roughness: Quantity
    bore_ratio: Quantity

class _KeyNumber(TypedDict, total=False):
    key_number: Name
    flat_depth: Quantity
    across_flats: Quantity
    taper: Literal["1:10", "1:16", "none", "1/10", "1in10", "1/16", "1in16", "no", "false"] | None
    nut_torque: Quantity
    fit: Name
    joining: Literal["shrunk", "pressed", "shrink", "press"] | None
    running_temperature: Name

class _SetScrew(TypedDict, total=False):
    set_screw: Switch

class _Tapered(TypedDict, total=False):
    tapered: Switch

class _SplineStandard(TypedDict, total=False):
    spline_standard: Literal["iso14-medium", "iso14_medium", "iso14-light", "iso14_light", "sae", "din5480", "iso4156", "ansi-b92.1", "ansi_b92.1", "iso14", "medium", "light", "ansi", "b92.1"] | None
    spline_count: Count
    minor_diameter: Quantity
    spline_width: Quantity
    reference_diameter: Quantity
    module: Quantity
    spline_pitch: Name
    pump_shaft: Name
    measuring_pin: Quantity
    spline_class: Count
    spline_tolerance: Quantity
    spline_allowance: Quantity
    spline_clearance: Quantity
    torque_cycles: Quantity
    reversing: Switch

class _DrivenAcrossFlats(TypedDict, total=False):
    driven_across_flats: Quantity
    driven_taper: Literal["1:10", "1:16", "none", "1/10", "1in10", "1/16", "1in16", "no", "false"] | None

class _OuterDiameter(TypedDict, total=False):
    outer_diameter: Quantity

class _Length(TypedDict, total=False):
    length: Quantity

class _RoundTo(TypedDict, total=False):
    round_to: Quantity

class _Print(TypedDict, total=False):
    print: Literal["PLA", "pla", "PETG", "petg", "ABS", "abs", "nylon", "resin", "pa", "sla"] | None
    print_threads: Literal["nuts", "inserts", "nut", "insert", "heatset", "heatsetinserts"] | None
    print_clearance: Quantity
    print_scale: Quantity
    print_nozzle: Quantity
    print_bed: Quantity

class _HubDiameter(TypedDict, total=False):
    hub_diameter: Quantity

class _HubLength(TypedDict, total=False):
    hub_length: Quantity

class _FlangeDiameter(TypedDict, total=False):
    flange_diameter: Quantity
    rim_thickness: Quantity

class _FlangeThickness(TypedDict, total=False):
    flange_thickness: Quantity

class _BoltCount(TypedDict, total=False):
    bolt_count: Count
    bolt_diameter: Quantity

class _BoltMaterial(TypedDict, total=False):
    bolt_material: Name

class _KeyType_(TypedDict, total=False):
    key_type: Literal["parallel", "taper", "gib-head", "gib_head", "woodruff", "flat-saddle", "flat_saddle", "hollow-saddle", "hollow_saddle", "cross-pin", "cross_pin", "spline", "set-screw", "set_screw", "d-flat", "d_flat", "hex", "square-shaft", "square_shaft", "double-d", "double_d", "press-fit", "press_fit", "barth", "dovetail", "gib", "none", "keyless", "flat", "pin", "shearpin", "shearbolt", "hexagon", "hexshaft", "dd", "twoflats", "shrinkfit", "interferencefit"] | None
    driven_key_type: Literal["parallel", "taper", "gib-head", "gib_head", "woodruff", "flat-saddle", "flat_saddle", "hollow-saddle", "hollow_saddle", "cross-pin", "cross_pin", "spline", "set-screw", "set_screw", "d-flat", "d_flat", "hex", "square-shaft", "square_shaft", "double-d", "double_d", "press-fit", "press_fit", "barth", "dovetail", "gib", "none", "keyless", "flat", "pin", "shearpin", "shearbolt", "hexagon", "hexshaft", "dd", "twoflats", "shrinkfit", "interferencefit"] | None

class _DriverInertia(TypedDict, total=False):
    driver_inertia: Quantity
    pulses_per_turn: Quantity
    torsional_stiffness: Quantity

class _DrivenInertia(TypedDict, total=False):
    driven_inertia: Quantity

class _ToothCount(TypedDict, total=False):
    tooth_count: Count

class _Sliding(TypedDict, total=False):
    sliding: Literal["no", "unloaded", "loaded", "fixed", "false", "yes", "true"] | bool | None
    travel: Quantity

class MuffFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _AllowablePinShear, _KeyType, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _Tapered, _SplineStandard, _DrivenAcrossFlats, _OuterDiameter, _Length, _RoundTo, _Print, total=False): ...

class FlangeFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _AllowablePinShear, _KeyType, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _Tapered, _SplineStandard, _DrivenAcrossFlats, _RoundTo, _Print, _HubDiameter, _HubLength, _FlangeDiameter, _FlangeThickness, _BoltCount, _BoltMaterial, total=False):
    style: Literal["protected", "unprotected", "marine"] | None
    bolt_circle: Quantity
    allowable_bolt_shear: Quantity
    allowable_bolt_crushing: Quantity

class ClampFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _KeyTable, _KeyEnds, _OuterDiameter, _Length, _RoundTo, _Print, _BoltCount, _BoltMaterial, total=False):
    style: Literal["split", "slit", "onepiece"] | None
    allowable_bolt_tension: Quantity
    key_type: Literal["parallel", "none"] | None

class BushedPinFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _AllowablePinShear, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _RoundTo, _Print, _HubDiameter, _HubLength, _FlangeDiameter, _FlangeThickness, _BoltMaterial, _KeyType_, _DriverInertia, _DrivenInertia, total=False):
    pin_count: Count
    pin_circle: Quantity
    bush_diameter: Quantity
    bush_length: Quantity
    style: Literal["protected", "unprotected"] | None

class OldhamFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _OuterDiameter, _RoundTo, _Print, _HubDiameter, _HubLength, _KeyType_, total=False):
    disc_material: Name

class JawFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _OuterDiameter, _RoundTo, _Print, _HubDiameter, _HubLength, _KeyType_, _DriverInertia, _DrivenInertia, total=False): ...

class UniversalFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _AllowablePinShear, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _RoundTo, _Print, _HubDiameter, _HubLength, _KeyType_, total=False):
    style: Literal["single", "double"] | None
    centre_distance: Quantity
    pin_material: Name

class GearFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _RoundTo, _Print, _HubDiameter, _HubLength, _FlangeThickness, _BoltCount, _BoltMaterial, _KeyType_, _ToothCount, total=False):
    style: Literal["flanged", "nylon", "steel"] | None
    tooth_module: Quantity
    face_width: Quantity
    mesh_distance: Quantity

class ChainFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _RoundTo, _Print, _HubDiameter, _HubLength, _KeyType_, _ToothCount, total=False):
    chain: Literal["05B-2", "05b-2", "05B_2", "06B-2", "06b-2", "06B_2", "08B-2", "08b-2", "08B_2", "10B-2", "10b-2", "10B_2", "12B-2", "12b-2", "12B_2", "16B-2", "16b-2", "16B_2", "20B-2", "20b-2", "20B_2", "24B-2", "24b-2", "24B_2", "28B-2", "28b-2", "28B_2", "32B-2", "32b-2", "32B_2", "08A-2", "08a-2", "08A_2", "10A-2", "10a-2", "10A_2", "12A-2", "12a-2", "12A_2", "16A-2", "16a-2", "16A_2", "20A-2", "20a-2", "20A_2", "24A-2", "24a-2", "24A_2", "28A-2", "28a-2", "28A_2", "32A-2", "32a-2", "32A_2", "05b2", "05b", "06b2", "06b", "08b2", "08b", "10b2", "10b", "12b2", "12b", "16b2", "16b", "20b2", "20b", "24b2", "24b", "28b2", "28b", "32b2", "32b", "08a2", "08a", "402", "40", "10a2", "10a", "502", "50", "12a2", "12a", "602", "60", "16a2", "16a", "802", "80", "20a2", "20a", "1002", "100", "24a2", "24a", "1202", "120", "28a2", "28a", "1402", "140", "32a2", "32a", "1602", "160"] | None
    cover: Switch

class TyreFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _OuterDiameter, _RoundTo, _Print, _HubDiameter, _HubLength, _KeyType_, _DriverInertia, _DrivenInertia, total=False):
    allowable_tyre_shear: Quantity

class FluidFields(_Power, _Offset, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _SplineStandard, _DrivenAcrossFlats, _RoundTo, _HubDiameter, _HubLength, _KeyType_, _DrivenInertia, total=False):
    circuit_diameter: Quantity
    slip: Quantity

class ShaftFields(_Power, _Name, _KeyMaterial, _KeyTable, _KeyCount, _Length, _Print, total=False):
    bearings: Sequence[Quantity] | Quantity
    loads: Sequence[LoadRecord] | LoadRecord | str | None
    segments: Sequence[SegmentRecord] | SegmentRecord | str | None
    self_weight: Switch
    thrust_bearing: Count
    deflection_limit: Quantity
    slope_limit: Quantity
    bearing_numbers: Sequence[Name] | Name
    bearing_life: Quantity
    bending_moment: Quantity
    axial_force: Quantity
    shear_force: Quantity
    load_class: Literal["steady", "light-shock", "light_shock", "heavy-shock", "heavy_shock"] | None
    bending_factor: Quantity
    torsion_factor: Quantity
    rotating: Switch
    column_ends: Literal["pinned", "bearings", "fixed"] | None
    bore_diameter: Quantity
    allowable_shaft_bending: Quantity
    fatigue_method: Literal["shigley", "din743"] | None
    fatigue_criterion: Literal["goodman", "gerber", "elliptic", "soderberg"] | None
    endurance_limit: Quantity
    surface_finish: Literal["ground", "machined", "hot-rolled", "hot_rolled", "forged"] | None
    reliability: Quantity
    notch_bending: Quantity
    notch_torsion: Quantity
    mean_bending_moment: Quantity
    alternating_torque: Quantity
    overload_case: Count

class KeyFields(_Power, _Motor, _Name, _KeyMaterial, _AllowableHubShear, _AllowablePressure, _AllowablePinShear, _KeyTable, _KeyEnds, _KeyCount, _KeyNumber, _SetScrew, _Tapered, _Print, _HubDiameter, _HubLength, _Sliding, total=False):
    key_type: Literal["parallel", "feather", "taper", "gib-head", "gib_head", "woodruff", "flat-saddle", "flat_saddle", "hollow-saddle", "hollow_saddle", "tangent", "round", "cross-pin", "cross_pin", "set-screw", "set_screw", "d-flat", "d_flat", "hex", "square-shaft", "square_shaft", "double-d", "double_d", "press-fit", "press_fit", "barth", "dovetail", "gib", "none", "keyless", "flat", "pin", "shearpin", "shearbolt", "hexagon", "hexshaft", "dd", "twoflats", "shrinkfit", "interferencefit"] | None

class SplineFields(_Power, _Name, _AllowableHubShear, _AllowablePressure, _SetScrew, _SplineStandard, _Print, _HubDiameter, _Sliding, total=False):
    major_diameter: Quantity
    spline_length: Quantity

class AnyKindFields(_Power, _Name, total=False): ...

class SelectFields(_Power, _Offset, _Motor, _KeyMaterial, _AllowableHubShear, total=False): ...

@overload
def design(kind: Literal["muff", "sleeve"], **fields: Unpack[MuffFields]) -> Design: ...
@overload
def design(kind: Literal["flange"], **fields: Unpack[FlangeFields]) -> Design: ...
@overload
def design(kind: Literal["clamp"], **fields: Unpack[ClampFields]) -> Design: ...
@overload
def design(kind: Literal["bushed-pin", "bushed_pin"], **fields: Unpack[BushedPinFields]) -> Design: ...
@overload
def design(kind: Literal["oldham"], **fields: Unpack[OldhamFields]) -> Design: ...
@overload
def design(kind: Literal["jaw"], **fields: Unpack[JawFields]) -> Design: ...
@overload
def design(kind: Literal["universal"], **fields: Unpack[UniversalFields]) -> Design: ...
@overload
def design(kind: Literal["gear"], **fields: Unpack[GearFields]) -> Design: ...
@overload
def design(kind: Literal["chain"], **fields: Unpack[ChainFields]) -> Design: ...
@overload
def design(kind: Literal["tyre", "tire"], **fields: Unpack[TyreFields]) -> Design: ...
@overload
def design(kind: Literal["fluid"], **fields: Unpack[FluidFields]) -> Design: ...
@overload
def design(kind: Literal["shaft"], **fields: Unpack[ShaftFields]) -> Design: ...
@overload
def design(kind: Literal["key"], **fields: Unpack[KeyFields]) -> Design: ...
@overload
def design(kind: Literal["spline"], **fields: Unpack[SplineFields]) -> Design: ...
# A kind that is known only at run time takes the fields that all kinds have.
@overload
def design(kind: str, **fields: Unpack[AnyKindFields]) -> Design: ...
# Not unreachable: it admits an unpacked dict of any type, having no keyword to check it against.
@overload
def design(kind: str) -> Design: ...  # type: ignore[overload-cannot-match]
def design(kind: str, **fields: Any) -> Design:
    """Size and check one design. Quantities are strings such as "15 kW", pint quantities, or another design's values."""
    return api.design(kind, **fields)

@overload
def select(**fields: Unpack[SelectFields]) -> Selection: ...
@overload
def select() -> Selection: ...  # type: ignore[overload-cannot-match]
def select(**fields: Any) -> Selection:
    """Size every kind of coupling for a duty, with any `offset` and `angle`, and rank those that fit."""
    return api.select(**fields)
