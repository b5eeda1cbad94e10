"""The assembly as binary glTF, in metres. Written here because trimesh takes a tenth of a pack's time to import."""

import json
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from keyseat.geometry.instances import instances
from keyseat.geometry.mesh import Mesh
from keyseat.geometry.model import Colour, Model
from keyseat.sizing.parts.placement import Placement

_FLOAT = 5126
_UNSIGNED = 5125
_VERTICES = 34962
_INDICES = 34963
_GAMMA = 2.2  # our colours are as a screen shows them, and glTF's are linear


@dataclass(frozen=True)
class Body:
    """It is stored once, and stands in each of its named `places`."""

    name: str
    mesh: Mesh
    colour: Colour
    places: Sequence[tuple[str, Placement]]


def glb(model: Model) -> bytes:
    return glb_of([Body(part.name, model.mesh(part), model.colour(part), instances(part)) for part in model.design.parts])


def glb_of(bodies: Sequence[Body]) -> bytes:
    scene: dict[str, list[Any]] = {name: [] for name in ("nodes", "meshes", "materials", "accessors", "bufferViews")}
    binary = bytearray()

    def stored(array: np.ndarray, **more: object) -> int:
        is_vectors = array.ndim == 2
        view = {"buffer": 0, "byteOffset": len(binary), "byteLength": array.nbytes}
        scene["bufferViews"].append(view | {"target": _VERTICES if is_vectors else _INDICES})
        binary.extend(array.tobytes())
        form = {"componentType": _FLOAT, "type": "VEC3"} if is_vectors else {"componentType": _UNSIGNED, "type": "SCALAR"}
        scene["accessors"].append({"bufferView": len(scene["accessors"]), "count": len(array), **form, **more})
        return len(scene["accessors"]) - 1

    for index, body in enumerate(bodies):
        mesh = body.mesh
        points = (mesh.vertices / 1000).astype("<f4")
        attributes = {
            "POSITION": stored(points, min=points.min(axis=0).tolist(), max=points.max(axis=0).tolist()),
            "NORMAL": stored(mesh.vertex_normals().astype("<f4")),
        }
        surface = {"attributes": attributes, "indices": stored(mesh.triangles.astype("<u4").ravel()), "material": index}
        scene["meshes"].append({"name": body.name, "primitives": [surface]})
        linear = [*(shade**_GAMMA for shade in body.colour), 1.0]
        paint = {"baseColorFactor": linear, "metallicFactor": 0.2, "roughnessFactor": 0.55}
        scene["materials"].append({"name": body.name, "pbrMetallicRoughness": paint})
        for name, place in body.places:
            matrix = [*place.x_axis, 0, *place.y_axis, 0, *place.z_axis, 0, *(along / 1000 for along in place.origin), 1]
            scene["nodes"].append({"name": name, "mesh": index, "matrix": matrix})
    whole = {
        "asset": {"version": "2.0", "generator": "Keyseat"},
        "scene": 0,
        "scenes": [{"nodes": list(range(len(scene["nodes"])))}],
        "buffers": [{"byteLength": len(binary)}],
    }
    text = json.dumps(whole | scene, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 4)
    chunks = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(binary), b"BIN") + binary
    return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks
