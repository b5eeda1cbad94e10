"""The meshes that the studio shows, against the exact solids."""

import numpy as np
import pytest
from duties import COUPLINGS
from support import USUAL, sample

import keyseat
from keyseat.geometry.model import Model
from keyseat.geometry.preview import preview_mesh
from keyseat.sizing.kinds import KINDS

SPECS = [
    {"kind": "spline", "reference_diameter": 30, "module": 2},
    *({**USUAL, **coupling} for coupling in COUPLINGS),
    *({"kind": name, **KINDS[name].example} for name in ("fluid", "shaft", "spline")),
    *(
        {"kind": "key", "key_type": name, "shaft_diameter": 100 if name == "tangent" else 30}
        for name in KINDS["key"].fields["key_type"].options
    ),
    {"kind": "jaw", **USUAL, "taper": "1:10"},
]


@pytest.mark.parametrize("spec", sample(SPECS, 8))
def test_a_preview_has_its_solids_volume_and_no_skins(spec):
    design = keyseat.design(**spec)
    solids = Model(design).solids
    for part in design.parts:
        mesh, solid = preview_mesh(part.features), solids[part.name]
        normals = mesh.area_normals()
        facets = 0.07 if part.name == "seal" else 0.025  # an O-ring's section has a dozen sides
        assert (mesh.vertices[mesh.triangles[:, 0]] * normals).sum() / 6 == pytest.approx(solid.Volume(), rel=facets), part.name
        assert np.linalg.norm(normals, axis=1).sum() / 2 == pytest.approx(solid.Area(), rel=0.02), part.name
