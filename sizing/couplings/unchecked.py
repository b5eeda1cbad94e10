"""What no coupling of a sort is checked for."""

_ANY = (
    "Fatigue, fretting and reversing loads, beyond what the service factor covers.",
    "Balance, critical speed and torsional vibration.",
)
FLEXIBLE_UNCHECKED = (
    "Wear, heat and ageing of the parts that flex or slide, and the loads that misalignment puts on the bearings.",
    *_ANY,
)
SPRUNG_UNCHECKED = (  # once its natural frequency is known
    *FLEXIBLE_UNCHECKED[:-1],
    "Balance, critical speed, and how far the drive swings at a torsional resonance.",
)
RIGID_UNCHECKED = (
    "Bending and axial load. A rigid coupling takes no misalignment: align the shafts, and put a bearing close to each side.",
    *_ANY,
)
NO_INTERCHANGE = "No part of it is made to fit a maker's."
