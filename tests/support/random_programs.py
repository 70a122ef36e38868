"""Seeded random programs, as tuples for the oracle and as source for ftqpc."""

import random
from dataclasses import dataclass
from fractions import Fraction
from itertools import count

from support.oracle import Bit, Block, Invalid, Oracle, Scheme, Taint, declared_bits

CORE = ["op"] * 4 + [
    "prepare",
    "word",
    "if",
    "if",
    "if",
    "parallel",
    "call",
    "call",
    "new",
    "group",
]
BEYOND = [
    *CORE,
    "bit",
    "bit",
    "test",
    "test",
    "else",
    "repeat",
    "for",
    "parallel for",
    "map",
    "xor",
]
SIMPLE = ["op"] * 6 + ["word", "call", "call", "call", "one-line if", "one-line parallel", "map"]
NANOSECOND = Fraction(1, 10**9)


@dataclass
class Program:
    schemes: dict
    definitions: dict
    body: list
    source: str

    def expected(self):
        return Oracle(self.schemes, self.definitions).run(self.body)


def random_program(seed, kinds=CORE, length=10, register=3, depth=3):
    return _Generator(random.Random(seed), kinds, register).program(length, depth)


def _scheme(rng, name, k, scale):
    d, cycle = rng.choice([3, 5, 7]), rng.choice([100, 333, 1000, 1420]) * NANOSECOND

    def time():
        return rng.choice([0, 1, d, 2 * d]) * cycle + rng.choice([0, 0, 10, 77]) * NANOSECOND

    def logical(arity):
        return (arity, time(), rng.choice([0, 1, d]), None, rng.choice([0, 0, 11, 400]))

    primitives = {name: logical(1) for name in ("prepare", "I", "X", "Y", "Z", "H", "read")}
    primitives["CX"] = logical(2)
    primitives["faultyT"] = (
        1,
        time(),
        None,
        min(1.0, scale * rng.uniform(1, 90)),
        rng.choice([0, 5]),
    )
    decoding = rng.choice([0, 1, 4, 30]) * cycle + rng.choice([0, 5]) * NANOSECOND
    n, pL = k * d * d, scale * rng.uniform(0.1, 1)
    naux = rng.randrange(60)
    joint = {"#SE": rng.choice([1, d, Fraction(7, 2)]), "pJ": scale * rng.uniform(0, 99)}
    joint = {key: value for key, value in joint.items() if rng.random() < 0.4}
    return Scheme(name, n, k, d, n - k, cycle, decoding, pL, naux, primitives, joint)


class _Generator:
    def __init__(self, rng, kinds, register):
        self.rng, self.kinds, self.register = rng, kinds, register
        scale = rng.choice([1e-2, 1e-5, 1e-9, 1e-14, 1e-24, 1e-24, 1e-120])
        sizes = {"one": 1, "other": 1, "many": rng.choice([2, 4])}
        self.schemes = {name: _scheme(rng, name, k, scale) for name, k in sizes.items()}
        self.definitions = {}
        self.ids = count()

    def program(self, length, depth):
        names, body = {}, []
        for scheme, size in (
            ("one", self.register),
            ("many", self.rng.choice([None, 2])),
            ("other", None),
        ):
            body.append(self.allocate(names, scheme, size))
        body += self.statements(names, length, depth)
        body += [("release", name) for name in self.rng.sample([s[1] for s in body[:3]], 3)]
        source = _Printer(self.rng).file(self.schemes, self.definitions, body)
        return Program(self.schemes, self.definitions, body, source)

    def allocate(self, names, scheme, size):
        name = f"b{next(self.ids)}"
        model = self.schemes.get(scheme) or Oracle({}, {}).block(scheme, names).scheme
        names[name] = (
            Block(name, model) if size is None else [Block(name, model) for _ in range(size)]
        )
        return ("new", name, size, scheme)

    def statements(self, names, length, depth):
        """A valid statement list. It adds its bits to `names`."""
        body, allocated = [], []
        while len(body) < length:
            kind = self.rng.choice(self.kinds)
            if kind == "new" and allocated and self.rng.random() < 0.5:
                body.append(("release", allocated.pop(self.rng.randrange(len(allocated)))))
                del names[body[-1][1]]
            elif kind == "new":
                choices = [*self.schemes, *([self.wire(names)] if "bit" in self.kinds else [])]
                body.append(
                    self.allocate(names, self.rng.choice(choices), self.rng.choice([None, 2]))
                )
                allocated.append(body[-1][1])
            elif statement := self.valid(kind, names, depth):
                body.append(statement)
                names.update(
                    {
                        bit: Bit(Taint(), frozenset(), 0)
                        for bit in sorted(declared_bits([statement]))
                    }
                )
        for name in allocated:
            del names[name]
        return body + [("release", name) for name in allocated]

    def valid(self, kind, names, depth):
        oracle = Oracle(self.schemes, self.definitions)
        try:
            statement = self.statement(kind, names, depth)
            blocks = oracle.act([statement], names)
            oracle.sequence([statement], dict(names), dict.fromkeys(blocks, Taint()))
        except Invalid:
            return None
        return statement

    def wire(self, names, stop=0.0):
        """An operand. With probability `stop` at each level, a register or a block stays whole."""
        rng = self.rng
        quantum = [name for name, value in names.items() if isinstance(value, list | Block | tuple)]
        operand = (rng.choice(quantum),)
        value = names[operand[0]]
        if isinstance(value, list):
            if rng.random() < stop / 2:
                return operand
            loops = [name for name, each in names.items() if isinstance(each, int)]
            index = (
                (rng.choice(loops), rng.choice([0, 0, 1])) if loops else rng.randrange(len(value))
            )
            operand, value = (*operand, index), value[0]
        if isinstance(value, Block) and value.scheme.k > 1 and rng.random() >= stop:
            operand += (rng.randrange(value.scheme.k),)
        return operand

    def word(self, names, length):
        letters = "IXXYZZ" + "P" * 3 * ("P" in names)
        return "".join(self.rng.choices(letters, k=length))

    def measurement(self, names):
        if self.rng.random() < 0.25:
            return ("M", self.rng.choice(["faultyT", "read"]), [self.wire(names)])
        size = self.rng.choice([1, 2, 2, 3])
        return ("M", self.word(names, size), [self.wire(names) for _ in range(size)])

    def condition(self, bits, depth=2):
        if depth == 0 or self.rng.random() < 0.5:
            return ("bit", self.rng.choice(bits))
        operator = self.rng.choice("!&^|")
        return (operator, *(self.condition(bits, depth - 1) for _ in range(1 + (operator != "!"))))

    def inner(self, names, depth, least=0):
        if depth == 0:
            raise Invalid
        return self.statements(dict(names), self.rng.randint(least, 3), depth - 1)

    def statement(self, kind, names, depth):
        rng = self.rng
        bits = [name for name, value in names.items() if isinstance(value, Bit)]
        match kind:
            case "op":
                name = rng.choice(["X", "H", "Z", "faultyT", "CX"])
                return ("op", name, [self.wire(names) for _ in range(1 + (name == "CX"))])
            case "word":
                size = rng.choice([1, 2, 3])
                return ("op", self.word(names, size), [self.wire(names) for _ in range(size)])
            case "prepare":
                return ("prepare", self.wire(names, stop=1.0))
            case "map":
                return ("map", "H", [self.wire(names) for _ in range(rng.randint(1, 3))])
            case "xor":
                return ("xor", rng.randrange(4), self.wire(names, stop=1.0), rng.randrange(2), 2)
            case "bit":
                return ("bit", f"m{next(self.ids)}", self.measurement(names))
            case "call":
                return self.call(names, depth)
            case "one-line if":
                return ("if", self.measurement(names), [], [self.statement("op", names, 0)], None)
            case "one-line parallel":
                return ("parallel", [[self.statement("op", names, 0)] for _ in range(2)])
            case "if":
                arms = self.inner(names, depth), self.inner(names, depth)
                return ("if", self.measurement(names), *arms, None)
            case "test" if bits:
                return ("if", self.condition(bits), [], self.inner(names, depth), None)
            case "else":
                guard = (
                    self.condition(bits) if bits and rng.random() < 0.6 else self.measurement(names)
                )
                arms = self.inner(names, depth), self.inner(names, depth)
                shared = f"m{next(self.ids)}"
                for arm in arms if rng.random() < 0.5 else ():
                    arm.append(("bit", shared, self.measurement(names)))
                return ("if", guard, [], *arms)
            case "group":
                return ("group", self.inner(names, depth))
            case "parallel":
                return ("parallel", [self.inner(names, depth) for _ in range(rng.randint(2, 3))])
            case "repeat":
                return ("repeat", rng.choice([0, 1, 2, 3, 5, 11]), self.inner(names, depth, 1))
            case "for" | "parallel for":
                index, start = f"i{next(self.ids)}", rng.randrange(2)
                stop = start + rng.choice([0, 1, 2, 2, self.register - 2])
                return (kind, index, start, stop, self.inner({**names, index: start}, depth, 1))
        raise Invalid

    def call(self, names, depth):
        rng = self.rng
        if self.definitions and (
            depth == 0 or rng.random() < (0.95 if self.kinds is SIMPLE else 0.6)
        ):
            name = rng.choice(list(self.definitions))
            parameters = self.definitions[name][0]
            return (
                "call",
                name,
                [rng.choice("XYZ") if p == "P" else self.wire(names, 0.3) for p in parameters],
            )
        arguments = [self.wire(names, 0.3) for _ in range(rng.randint(1, 4))]
        parameters = [f"a{index}" for index in range(len(arguments))]
        if rng.random() < 0.3:
            arguments, parameters = [*arguments, rng.choice("XYZ")], [*parameters, "P"]
        values = [Oracle({}, {}).value(argument, names) for argument in arguments]
        kinds, self.kinds = self.kinds, CORE if self.kinds is SIMPLE else self.kinds
        try:
            body = self.inner(dict(zip(parameters, values, strict=True)), depth, 1)
        finally:
            self.kinds = kinds
        name = f"f{next(self.ids)}"
        self.definitions[name] = (parameters, body)
        return ("call", name, arguments)


class _Printer:
    def __init__(self, rng):
        self.rng = rng

    def file(self, schemes, definitions, body):
        parts = ["hardware chip = { p1: 1e-3, p2: 1e-3, pm: 1e-3, t1: 1ns, t2: 1ns, tm: 1ns };"]
        parts += map(self.scheme, schemes.values())
        called = set()
        self.collect(body, definitions, called)
        for name in sorted(called):
            parameters, inner = definitions[name]
            parts.append(f"def {name}({', '.join(parameters)}) {{\n{self.body(inner)}\n}}")
        parts.append(f"program {{\n{self.body(body)}\n}}")
        return "\n".join(parts) + "\n"

    def collect(self, node, definitions, called):
        if isinstance(node, tuple) and node[:1] == ("call",) and node[1] not in called:
            called.add(node[1])
            self.collect(definitions[node[1]][1], definitions, called)
        for child in node if isinstance(node, list | tuple) else ():
            self.collect(child, definitions, called)

    def scheme(self, scheme):
        def spec(arity, time, rounds, error, ancillas):
            noise = f'"#SE": {rounds}' if error is None else f"pF: {error!r}"
            return f'time: "{time}", {noise}, "#ancilla": {ancillas}'

        groups = {"OPL": [], "OPF": []}
        for name, each in scheme.primitives.items():
            if name != "prepare":
                groups["OPL" if each[3] is None else "OPF"].append(
                    f"{name}: {{arity: {each[0]}, {spec(*each)}}}"
                )
        joint = ", ".join(f'"{key}": {value}' for key, value in scheme.joint.items())
        return f"""qecc {scheme.name} using chip = {{ {f"JOINT: {{ {joint} }}," * bool(joint)}
          [[n,k,d]]: [{scheme.n}, {scheme.k}, {scheme.d}],
          SE: {{ "#ancilla": {scheme.syndrome}, tSE: {scheme.cycle} }},
          PREP: {{ {spec(*scheme.primitives["prepare"])} }},
          OPL: {{ {", ".join(groups["OPL"])} }}, OPF: {{ {", ".join(groups["OPF"])} }},
          tdec: {scheme.decoding}, pL: {scheme.pL!r}, naux: {scheme.naux} }}"""

    def body(self, body):
        ends = [";\n", ";\n", "; ", "; // note; if {\n", ";\n\n/* X[a];\n */ "]
        return "".join(self.statement(each) + self.rng.choice(ends) for each in body)

    def arm(self, body):
        if len(body) == 1 and body[0][0] in ("op", "call", "bit", "prepare"):
            return self.statement(body[0])
        opening, closing = self.rng.choice(["{}", "()"])
        return opening + self.body(body) + closing if body else "skip"

    def operands(self, operands):
        def text(operand):
            if isinstance(operand, str):
                return operand
            indices = [f"{i[0]} + {i[1]}" if isinstance(i, tuple) else i for i in operand[1:]]
            return operand[0] + "".join(f"[{index}]" for index in indices)

        return ", ".join(map(text, operands))

    def guard(self, guard):
        if guard[0] == "M":
            return f"M({guard[1]})[{self.operands(guard[2])}]"
        if guard[0] in ("bit", "!"):
            return guard[1] if guard[0] == "bit" else f"!{self.guard(guard[1])}"
        return "(" + f" {guard[0]} ".join(map(self.guard, guard[1:])) + ")"

    def statement(self, statement):
        match statement:
            case ("new", name, size, scheme):
                scheme = scheme if isinstance(scheme, str) else f"like {self.operands([scheme])}"
                return f"logical {name}{'' if size is None else f'[{size}]'} := new {scheme}"
            case ("release", name):
                return f"release({name})"
            case ("prepare", operand):
                return f"{self.rng.choice(['prepare', 'reset'])}({self.operands([operand])})"
            case ("op" | "map" as kind, name, operands):
                return f"{'map ' * (kind == 'map')}{name}[{self.operands(operands)}]"
            case ("xor", mask, target, start, width):
                return f'xor "{mask:x}" into {self.operands([target])}[{start}:{width}]'
            case ("call", name, arguments):
                return f"call {name}({self.operands(arguments)})"
            case ("bit", name, measurement):
                return f"bit {name} := {self.guard(measurement)}"
            case ("group", body):
                return f"{{ {self.body(body)} }}"
            case ("parallel", branches):
                return self.rng.choice([" || ", " || ", " parallel "]).join(map(self.arm, branches))
            case ("repeat", times, body):
                return f"repeat {times} {{ {self.body(body)} }}"
            case ("for" | "parallel for" as kind, index, start, stop, body):
                return f"{kind} {index} in {start}..{stop} {{ {self.body(body)} }}"
        _, guard, meanwhile, then, otherwise = statement
        head = f"if {self.guard(guard)}{';' * (guard[0] == 'M')} {self.body(meanwhile)}"
        text = f"{head}then {self.arm(then)}"
        return text if otherwise is None else f"{text} else {self.arm(otherwise)}"
