"""The defs and the program of source IR, as text."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import assert_never

from ftqpc.backends.ftqp.lines import HOLE, Affine, Lines, folded
from ftqpc.ir import source as ir
from ftqpc.ir.condition import condition_text, on_outcomes
from ftqpc.support.numbers import exact_text
from ftqpc.support.stack import deep


def source_text(declarations: Iterable[ir.Declaration]) -> list[str]:
    bodies = [each for each in declarations if isinstance(each, ir.Definition | ir.Main)]
    return [line for each in bodies for line in declaration_lines(each)]


def declaration_lines(
    declaration: ir.Definition | ir.Main,
    comments: Iterable[str] = (),
    remark: Callable[[int], str] = lambda _: "",
) -> Iterator[str]:
    """`comments` open the body, and `remark` gives what follows the call at a position."""
    yield f"\n{_heading(declaration)} {{\n"
    yield from [f"  // {comment}\n" for comment in comments]
    printer, released = _Printer(remark), list[ir.Argument]()
    for step in declaration.body:
        if isinstance(step.op, ir.Release):
            released += step.operands
            continue
        if released:
            yield from printer.filled(ir.Step(ir.Release(), tuple(released), 0))
            released = []
        yield from printer.filled(step)
    if released:
        yield from printer.filled(ir.Step(ir.Release(), tuple(released), 0))
    yield "}\n"


def _heading(declaration: ir.Definition | ir.Main) -> str:
    if isinstance(declaration, ir.Main):
        return "program"
    typed = zip(declaration.signature.names, declaration.signature.kinds, strict=True)
    formals = ", ".join([f"{name}: {kind.value}" if kind else name for name, kind in typed])
    states = [
        span.text + f"({', '.join(map(str, on))})" * bool(on) for span, on in declaration.makes
    ]
    keyword, makes = "factory" if declaration.is_factory else "def", " makes " * bool(states)
    return f"{keyword} {declaration.name.text}({formals}){makes}{', '.join(states)}"


@deep
def _expression(node: ir.Expression, is_nested: bool = False) -> str:
    match node:
        case ir.Name():
            return node.text
        case ir.FunctionCall():
            entries = [f"{_expression(key)}: {_expression(value)}" for key, value in node.entries]
            return (
                f"{node.function.text}({', '.join([*map(_expression, node.arguments), *entries])})"
            )
        case ir.Constant():
            text = exact_text(node.value)
            is_nested = is_nested and not text.isdigit()
        case ir.Chain():
            links = [f" {operator} {_expression(each, True)}" for operator, each in node.rest]
            text = _expression(node.first, True) + "".join(links)
        case _:
            assert_never(node)
    return f"({text})" if is_nested else text


class _Printer:
    def __init__(self, remark: Callable[[int], str]) -> None:
        self._remark, self._open_loops = remark, 0
        self._aliases: dict[str, str] = {}

    def filled(self, step: ir.Step) -> Iterable[str]:
        self._step(step, lines := Lines([], []))
        return ["  " + line for line in lines.filled()]

    def _item(self, item: ir.Argument, into: Lines) -> str:
        """Within an unrolled loop, each integer is a hole."""
        if isinstance(item, ir.Operand):
            name = self._aliases.get(item.name, item.name)
            return name + "".join([f"[{self._item(index, into)}]" for index in item.indices])
        if not isinstance(item, int):
            return f'"{item}"' if isinstance(item, str) else _expression(item)
        if not self._open_loops:
            return str(item)
        into.numbers.append(Affine(item))
        return HOLE

    @deep
    def _lines(self, steps: Iterable[ir.Step]) -> Lines:
        lines = Lines([], [])
        for step in steps:
            self._step(step, lines)
        return lines

    def _braced(self, heading: str, steps: ir.Steps, into: Lines) -> None:
        into.texts.append(f"{heading}{{")
        into.extend(self._lines(steps), "  ")
        into.texts.append("}")

    def _step(self, step: ir.Step, into: Lines) -> None:
        op, operands, position, arms = step
        items, add = [self._item(each, into) for each in operands], into.texts.append
        listed = ", ".join(items)
        match op:
            case ir.Call():
                add(f"call {op.name}({listed});{self._remark(position)}")
            case ir.Operation():
                add(f"{'map ' * op.each}{op.name}[{listed}];")
            case ir.Prepare() | ir.Release():
                add(f"{type(op).__name__.lower()}({listed});")
            case ir.Xor():
                add(f'xor "{operands[0]:x}" into {items[1]}[{items[2]}:{items[3]}];')
            case ir.Bit():
                add(f"bit {items[0]} := M({op.name})[{', '.join(items[1:])}];")
            case ir.Allocate():
                given = f"({', '.join(items[1:])})" if items[1:] else ""
                scheme = op.name + given if op.name else f"like {items[1]}"
                heading = f"logical {items[0]} := new {scheme}"
                self._braced(f"{heading} ", arms[0], into) if arms else add(f"{heading};")
            case ir.Retry():
                add(f"retry if {_guard(op, items)};")
            case ir.If():
                add(f"if {_guard(op, items)}{';' * bool(op.name)}")
                into.extend(self._lines(arms[0]), "  ")
                self._braced(f"{into.texts.pop()} then ", arms[1], into)
                for otherwise in arms[2:]:
                    self._braced(f"{into.texts.pop()} else ", otherwise, into)
            case ir.Repeat():
                self._braced(f"repeat {listed} ", arms[0], into)
            case ir.For():
                heading = f"{'parallel ' * op.is_parallel}for {items[0]} in {items[1]}..{items[2]} "
                into.texts.extend([";"] * op.is_parallel)
                self._braced(heading, arms[0], into)
            case ir.Unrolled():
                into.extend(self._rolled_up(op, arms[0]))
            case ir.Group():
                self._braced("", arms[0], into) if arms[0] else add("skip;")
            case ir.Parallel():
                self._parallel(list(arms[0]), into)
            case _:
                assert_never(op)

    def _parallel(self, branches: list[ir.Step], into: Lines) -> None:
        for at, branch in enumerate(branches):
            lines = self._lines([branch])
            if at and lines.texts == ["skip;"]:
                into.texts[-1] += " || skip" + ";" * (at + 1 == len(branches))
                continue
            if len(lines.texts) > 1 and type(branch.op) is not ir.Group:
                lines = Lines(["{", *["  " + text for text in lines.texts], "}"], lines.numbers)
            if at + 1 < len(branches):
                lines.texts[-1] = lines.texts[-1].replace(";", "", 1)
            lines.texts[0] = "|| " * (at > 0) + lines.texts[0]
            into.extend(lines, "  " * (at > 0))

    def _rolled_up(self, loop: ir.Unrolled, steps: ir.Steps) -> Lines:
        self._aliases.update(loop.aliases)
        self._open_loops += 1
        rest = iter(steps)
        passes = [self._lines(islice(rest, size)) for size in loop.sizes]
        self._open_loops -= 1
        return folded(passes, loop.index, loop.first, needs_braces=bool(loop.aliases))


def _guard(op: ir.Guarded, items: list[str]) -> str:
    if op.condition is None:
        return f"M({op.name})[{', '.join(items)}]"
    return condition_text(on_outcomes(op.condition, items))
