"""STEP AP242, with names, colours, shared parts, and tolerances attached to their faces."""

from io import BytesIO

from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from keyseat.geometry.instances import instances
from keyseat.geometry.model import Model
from keyseat.geometry.shapes import location
from keyseat.geometry.toleranced import toleranced_faces
from keyseat.sizing.parts.part import Part

from .pmi import attach_tolerance
from .step_text import TITLE, finished

_SETTINGS = {"write.step.schema": 5, "write.surfacecurve.mode": 0}  # AP242, without redundant parameter curves


def part_step(model: Model, part: Part) -> bytes:
    document = _document()
    _add_part(document, model, part)
    return finished(_written(document), model.design, part.name, [model.colour(part)])


def assembly_step(model: Model) -> bytes:
    document = _document()
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    root = _named(shapes.NewShape(), TITLE)
    for part in model.design.parts:
        label = _add_part(document, model, part)
        for name, place in instances(part):
            _named(shapes.AddComponent(root, label, location(place).wrapped), name)
    shapes.UpdateAssemblies()
    return finished(_written(document), model.design, "assembly", [model.colour(part) for part in model.design.parts])


def _document() -> TDocStd_Document:
    document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    return document


def _named(label: TDF_Label, name: str) -> TDF_Label:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name))
    return label


def _add_part(document: TDocStd_Document, model: Model, part: Part) -> TDF_Label:
    solid = model.solids[part.name]
    label = _named(XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).AddShape(solid.wrapped, False), part.name)
    if not part.bought:
        for toleranced in toleranced_faces(part, solid):
            attach_tolerance(document, label, toleranced)
    return label


def _written(document: TDocStd_Document) -> str:
    """The kernel's settings are global, so they are put back for the user's own exports."""
    STEPCAFControl_Controller.Init_s()
    before = {name: Interface_Static.IVal_s(name) for name in _SETTINGS}
    printers = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    try:
        for printer, _ in printers:
            printer.SetTraceLevel(Message_Gravity.Message_Fail)  # it prints statistics to standard output
        for name, value in _SETTINGS.items():
            Interface_Static.SetIVal_s(name, value)
        writer = STEPCAFControl_Writer()
        stream = BytesIO()
        if not writer.Transfer(document) or writer.WriteStream(stream) != IFSelect_RetDone:
            raise OSError("the CAD kernel could not write a STEP file")
    finally:
        for name, value in before.items():
            Interface_Static.SetIVal_s(name, value)
        for printer, level in printers:
            printer.SetTraceLevel(level)
    return stream.getvalue().decode("ascii")
