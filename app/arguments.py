"""The command line's grammar. A kind's flags and their help come from its field declarations."""

from argparse import SUPPRESS, Action, ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Mapping, Sequence
from textwrap import fill
from typing import Any, NoReturn

from .common_fields import COMMON, common_first
from .exporters.pack import FORMATS
from .quoting import escaped, flag_text, needs_escaping, shell_word, unescaped
from .sizing import selection
from .sizing.errors import InputError, quoted, suggestion
from .sizing.fields.general import UNITS
from .sizing.kinds import KIND, KINDS
from .sizing.spec.fields import AnyField, Choice, Count, Degrees, LengthOrDiameters, Measured, Switch, Text, keyword
from .sizing.spec.lists import Names, Quantities, Records
from .sizing.spec.reading import field_name

COMMANDS = {
    **{name: kind.summary for name, kind in KINDS.items()},
    "run": "design from a spec file, or a stored design.json, which keeps its sizes unless a flag overrides it",
    "verify": "check a design's keys, splines and hubs by finite elements; it needs the extra keyseat[verify]",
    "batch": "design each row of a CSV, TSV or XLSX table",
    "select": "rank the kinds of coupling for a duty",
    "materials": "list the materials, or those with the words given",
    "machines": "list the driven machines and their classes, or those with the words given",
    "studio": "design in a browser, on a page served from this machine",
}


class Parser(ArgumentParser):
    """`own_arguments` are those that are not fields. argparse keeps its list to itself."""

    def __init__(self, **options: Any) -> None:
        self.own_arguments: list[Action] = []
        super().__init__(allow_abbrev=False, formatter_class=RawDescriptionHelpFormatter, **options)

    def add_argument(self, *names: Any, **options: Any) -> Action:
        action = super().add_argument(*names, **options)
        if action.default is not SUPPRESS or action.dest == "help":
            self.own_arguments.append(action)
        return action

    def format_help(self) -> str:
        self._action_groups.sort(key=lambda group: group.title != COMMON.lower())  # argparse would lead with the options
        return super().format_help()

    def error(self, message: str) -> NoReturn:
        raise InputError("usage", f"{message}. See `{self.prog} --help`.")


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def command_line(spec: dict[str, Any]) -> str:
    """The command that gives this spec, in cmd.exe, PowerShell and POSIX shells alike."""
    texts = {flag(name): flag_text(value) for name, value in spec.items() if name != "kind"}
    words = ["keyseat", spec["kind"]]
    if any(map(needs_escaping, texts.values())):
        words.append("--escaped")
        texts = {option: escaped(text) for option, text in texts.items()}
    return " ".join([*words, *(f"{option} {shell_word(text)}" for option, text in texts.items())])


def parse(words: Sequence[str]) -> tuple[Namespace, dict[str, str]]:
    """The command's own options, and the spec fields given as flags."""
    if not words or words[0].startswith("-"):
        _overview().parse_args(words or ["--help"])
    command = keyword(words[0])
    if command not in COMMANDS:
        try:
            command = KIND.read(command, "metric").value
        except InputError:
            raise InputError(
                "kind", f"{quoted(words[0])} is not known. {suggestion(command, COMMANDS)}Choose from {', '.join(COMMANDS)}."
            ) from None
    parser = parser_for(command)
    own_words, fields = _split(parser, words[1:])
    options = parser.parse_args(own_words, Namespace(command=command))
    if command in ("materials", "machines", "studio"):
        if unknown := sorted(fields.keys() - ({"units"} if command == "materials" else set())):
            parser.error(f"{flag(unknown[0])} is not one of its flags")
        fields = {name: UNITS.read(value, "metric").value for name, value in fields.items()}
    elif command in KINDS and "kind" in fields:
        parser.error("the command is the kind; leave out --kind")
    if command in KINDS and options.escaped:
        fields = {name: unescaped(name, value) for name, value in fields.items()}
    return options, fields


def _split(parser: Parser, words: Sequence[str]) -> tuple[list[str], dict[str, str]]:
    """Fields are read here, not by argparse, so that a value may start with a minus and `--power 15 kW` needs no quotes."""
    own = {option: action.nargs != 0 for action in parser.own_arguments for option in action.option_strings}
    wants_path = any(not action.option_strings for action in parser.own_arguments)
    own_words: list[str] = []
    fields: dict[str, str] = {}
    rest = list(words)
    while rest:
        word = rest.pop(0)
        option, has_value, value = word.partition("=")
        if option in own or not word.startswith("--"):
            if option not in own:
                wants_path = False
            own_words.append(word)
            if own.get(option) and not has_value and rest:
                own_words.append(rest.pop(0))
            continue
        values = [value] if has_value else []
        while rest and not rest[0].startswith("--") and rest[0] != "-h" and not (values and wants_path):
            values.append(rest.pop(0))
        name = field_name(option)
        if name in fields:
            raise InputError(name, "is given twice. Keep one.")
        if not values and not any(isinstance(kind.fields.get(name), Switch) for kind in KINDS.values()):
            known = [*own, *(flag(field) for kind in KINDS.values() for field in kind.fields)]
            if flag(name) in known:
                raise InputError(quoted(option), "needs a value.")
            raise InputError(quoted(option), f"is not a flag. {suggestion(option, known)}See `{parser.prog} --help`.")
        fields[name] = " ".join(values) if values else "true"
    return own_words, fields


def _overview() -> ArgumentParser:
    from importlib.metadata import version

    listing = "\n".join(f"  {name:<12}{COMMANDS[name]}" for name in dict.fromkeys(("select", "studio", *COMMANDS)))
    parser = Parser(
        prog="keyseat",
        usage="keyseat COMMAND [--field value ...]",
        description=f"Size, check, model and draw shafts, keys and couplings.\n\ncommands:\n{listing}",
        epilog='examples:\n  keyseat select --power "7.5 kW" --speed "1440 rpm" --offset "0.2 mm"\n'
        '  keyseat flange --power "15 kW" --speed "970 rpm" --driver electric-motor --out flange\n\n'
        "`keyseat COMMAND --help` lists a command's flags.\nExit status: "
        "0 passes, 1 a check fails, 2 bad input, 3 the machine failed.",
    )
    parser.add_argument("--version", action="version", version=f"keyseat {version('keyseat')}")
    return parser


def parser_for(command: str) -> Parser:
    kind = KINDS.get(command)
    parser = Parser(prog=f"keyseat {command}", description=COMMANDS[command][0].upper() + COMMANDS[command][1:] + ".")
    if command == "materials":
        parser.add_argument("words", metavar="WORD", nargs="*", help="such as 1018, stainless or cold drawn")
        _add_field(parser, UNITS)
        return parser
    if command == "machines":
        parser.add_argument("words", metavar="WORD", nargs="*", help="such as pump")
        return parser
    if command == "studio":
        parser.add_argument("--port", metavar="N", help="8765 by default, or any free one if that is taken")
        parser.add_argument("--no-browser", action="store_true", help="only print the address")
        return parser
    if command == "select":
        parser.usage = "keyseat select [--field value ...] [--json]"
        parser.add_argument("--json", action="store_true", help="print the ranking as JSON and nothing else")
        _add_fields(parser, common_first(selection.GROUPS, ("offset", "angle")))
        return parser
    if command == "batch":
        parser.add_argument(
            "table", metavar="TABLE", help="a .csv, .tsv or .xlsx file: a motor list, or one with fields in its header"
        )
        parser.add_argument("--json", action="store_true", help="print a line of JSON for each row and nothing else")
        parser.add_argument("--out", metavar="DIR", help="also write each row's pack, and summary.csv, to this folder")
        parser.add_argument("--formats", metavar="LIST", help=f"only these of {','.join(FORMATS)}")
        parser.add_argument("--jobs", metavar="N", help="workers; one for each core by default")
        parser.add_argument("--timeout", metavar="SECONDS", default=300, help="for one row (default: 300)")
        parser.epilog = "Any field as a flag, such as --kind flange, fills the rows that leave it blank."
        return parser
    if command == "verify":
        parser.usage = "keyseat verify SPEC [--field value ...] [--solids] [--json] [--out DIR]"
        parser.add_argument("spec", metavar="SPEC", help="a spec file, a stored design.json, or a kind with its flags")
        parser.add_argument("--resize", action="store_true", help="size a stored design.json again, and say what moved")
        parser.add_argument("--solids", action="store_true", help="also solve a flange half, jaw hub or yoke in 3D")
        parser.add_argument("--json", action="store_true", help="print the results as JSON and nothing else")
        parser.add_argument("--out", metavar="DIR", help="also write the pack, with the stress pictures in its report")
        parser.add_argument("--formats", metavar="LIST", help=f"only these of {','.join(FORMATS)}")
        parser.epilog = (
            "Flags override the file, as for `keyseat run`.\n"
            "Exit status: 1 if a finite-element stress is over its limit, and 3 without the extra or an answer.\n\n"
            'example:\n  keyseat verify flange --power "15 kW" --speed "900 rpm" --out flange'
        )
        return parser
    if kind:
        parser.usage = f"keyseat {command} [--field value ...] [--json] [--out DIR] [--formats LIST]"
        example = command_line({"kind": command, **kind.example})
        parser.description = f"{parser.description}\n\nexample:\n  {example} --out {command}"
        parser.epilog = "".join(_record_help(field) for field in kind.fields.values() if isinstance(field, Records)).rstrip()
    else:
        parser.add_argument("spec", metavar="SPEC", help="a .toml or .json file")
        parser.add_argument("--resize", action="store_true", help="size a stored design.json again, and say what moved")
        parser.epilog = (
            "Any flag of the spec's kind overrides the file, and an empty value takes a field out.\n"
            "A stored design.json keeps its sizes unless a flag overrides it, or you add --resize."
        )
    parser.add_argument("--json", action="store_true", help="print design.json and nothing else")
    parser.add_argument("--out", metavar="DIR", help="also write the pack to this folder")
    parser.add_argument("--formats", metavar="LIST", help=f"only these of {','.join(FORMATS)}")
    if kind:
        parser.add_argument("--escaped", action="store_true", help="read ~ and two hex digits in a value as a byte of UTF-8")
        _add_fields(parser, common_first(kind.groups, kind.leading))
    return parser


def _record_help(records: Records) -> str:
    """The fields inside each item of a list, which have no flags of their own."""
    lines = [f"a {records.noun} in {flag(records.name)}:"]
    for name, fields in records.types.items():
        if name:
            needed = records.required.get(name, ())
            listed = ", ".join(field.name + ("*" if field in needed else "") for field in fields)
            lines.append(_entry(f"type = {name}", listed))
    if records.required:
        lines += ["  * must be given", ""]
    every = {field.name: field for fields in records.types.values() for field in fields}
    lines += [_entry(field.name, f"{field.help}; {field.takes}") for field in every.values()]
    return "\n".join(lines) + "\n\n"


def _entry(name: str, text: str) -> str:
    return fill(text, 78, initial_indent=f"  {name:<22}", subsequent_indent=" " * 24)


def _add_fields(parser: ArgumentParser, groups: Mapping[str, Sequence[AnyField]]) -> None:
    for title, fields in groups.items():
        group = parser.add_argument_group(title.lower())
        for field in fields:
            _add_field(group, field)


def _add_field(group: Any, field: AnyField) -> None:
    default = f" (default: {field.default})" if field.default is not None else ""
    takes = "" if _metavar_says_all(field) else f"; {field.takes}"
    help = f"{field.help}{takes}{default}".replace("%", "%%")
    group.add_argument(flag(field.name), default=SUPPRESS, metavar=_metavar(field), help=help)


def _metavar(field: AnyField) -> str:
    match field:
        case Choice():
            return "{" + ",".join(field.options) + "}"
        case Count():
            return "N"
        case Measured():
            return field.measure.name.upper()
        case Switch():
            return "TRUE"
        case Text():
            return "TEXT"
        case Records() | Quantities() | Names():
            return "LIST"
        case Degrees():
            return "TEMPERATURE"
    return "NAME"


def _metavar_says_all(field: AnyField) -> bool:
    if isinstance(field, Measured):
        return not field.words and not isinstance(field, LengthOrDiameters)
    return isinstance(field, Choice | Text)
