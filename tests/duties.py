"""Seeded random specs for the property tests."""

import random

COUPLINGS = [
    {"kind": "muff"},
    {"kind": "flange", "style": "protected"},
    {"kind": "flange", "style": "unprotected"},
    {"kind": "flange", "style": "marine"},
    {"kind": "clamp"},
    {"kind": "clamp", "style": "slit"},
    {"kind": "bushed-pin"},
    {"kind": "oldham", "offset": "3 mm"},
    {"kind": "jaw"},
    {"kind": "universal", "angle": "25 deg"},
    {"kind": "universal", "angle": "20 deg", "offset": "15 mm"},
    {"kind": "gear"},
    {"kind": "gear", "style": "nylon", "angle": "3 deg"},
    {"kind": "chain"},
    {"kind": "chain", "cover": True},
    {"kind": "tyre"},
]
_DECADES = {"bushed-pin": 4.3, "clamp": 4.8, "chain": 3.9, "tyre": 4.2}  # of N·m, beyond which the kind is refused or fails


def random_spec(seed):
    """From instrument drives to ship shafts, with each option now and then."""
    chance = random.Random(seed)
    spec = dict(COUPLINGS[seed % len(COUPLINGS)])
    spec["torque"] = f"{10 ** chance.uniform(-0.5, _DECADES.get(spec['kind'], 5.3)):.4g} N*m"
    options = {
        "units": ["inch"],
        "shaft_series": ["mm", "5mm"],
        "shaft_material": ["4140 QT", "304", "SAE 1020"],
        "safety_factor": [1.5, 3],
        "allowable_shaft_shear": ["40 MPa", "100 MPa"],
    }
    if spec.get("style") != "marine":
        options |= {
            "key_table": ["proportional"],
            "key_section": ["square"],
            "keyway_factor": ["moore"],
            "hub_material": ["C45", "6061-T6"],
            "allowable_key_shear": ["40 MPa"],
        }
    if spec["kind"] == "gear" and "style" not in spec:
        options["hub_material"] = ["4140 QT"]  # teeth that rub on their like are rated only in steel
    if spec["kind"] == "flange":
        options |= {"bolt_material": ["4.6", "10.9"], "allowable_bolt_shear": ["30 MPa"]}
    spec |= {name: chance.choice(choices) for name, choices in options.items() if chance.random() < 0.22}
    if chance.random() < 0.3:
        least = (float(spec["torque"].split()[0]) * 1000 / 7) ** (1 / 3)
        spec["driven_shaft_diameter"] = f"{min(500, max(5, round(least * chance.uniform(1, 1.6))))} mm"
    return spec


def random_layout(seed):
    """Two or three bearings with a few wheels, sometimes overhung."""
    chance = random.Random(seed)
    size = chance.choice([0.4, 1, 1, 3])
    places = [
        round(size * place)
        for place in chance.sample(range(0, 1200, 100 if size < 1 else chance.choice([100, 50])), chance.randint(4, 8))
    ]
    bearings, places = places[: chance.choice([2, 2, 3])], places[3:]
    power, loads = 4 * size**3, []
    for index, at in enumerate(places):
        wheel = {
            "at": at,
            "diameter": round(size * chance.uniform(120, 300)),
            "direction": chance.choice(["up", "left", "30 deg"]),
        }
        wheel |= chance.choice(
            [
                {"type": "pulley", "tension_ratio": 3, "mass": f"{5 * size**3:.3g} kg"},
                {"type": "gear", "helix_angle": chance.choice([0, 15])},
                {"type": "sprocket"},
            ]
        )
        loads.append(wheel | ({"role": "output", "power": f"{power / (len(places) - 1)} kW"} if index else {"role": "input"}))
    spec = {"kind": "shaft", "power": f"{power} kW", "speed": "600 rpm", "bearings": bearings, "loads": loads}
    options = {
        "bore_ratio": [0.5],
        "shaft_series": ["mm"],
        "allowable_shaft_shear": ["45 MPa"],
        "shaft_material": ["4140 QT", "6061-T6"],
    }
    return spec | {name: chance.choice(choices) for name, choices in options.items() if chance.random() < 0.2}


def random_machine(seed):
    """A layout with some of: DIN 743, a life for its bearings, and pressed or splined hubs."""
    spec, chance = random_layout(seed), random.Random(f"machine {seed}")
    spec.pop("allowable_shaft_shear", None)
    if spec.get("shaft_material") != "6061-T6" and chance.random() < 0.6:
        spec |= {"fatigue_method": "din743", "overload_case": chance.choice([1, 2])}
    if chance.random() < 0.6:
        spec["bearing_life"] = chance.choice([5000, 40000])
    for load in spec["loads"]:
        load["key_type"] = chance.choice(["parallel", "parallel", "press-fit", "spline"])
    return spec
