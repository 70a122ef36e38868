"""The cost rules, implemented literally and with nothing from ftqpc.

Every step visits every live block, calls are substituted, loops are unrolled, probabilities
combine with the paper's ⊕, and `error` is computed from sets of faults. A program is nested
tuples; `random_programs` makes them and prints them as source.
"""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce
from itertools import count


class Invalid(Exception):
    pass


@dataclass(frozen=True, eq=False)
class Scheme:
    name: str
    n: int
    k: int
    d: int
    syndrome: int
    cycle: Fraction
    decoding: Fraction
    pL: float
    naux: int
    # name: (arity, time, rounds or None, error or None, ancillas)
    primitives: dict
    # JOINT's #SE and pJ, where they are given.
    joint: dict = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Block:
    name: str
    scheme: Scheme


def oplus(a, b):
    return a + b - a * b


def weight(probabilities):
    return sum(40.0 if p >= 1 else -math.log1p(-p) for p in probabilities)


@dataclass(frozen=True)
class Taint:
    """The paper's epsilon, and the set of faults behind `error`.

    `paths` counts how often each input of an enclosing `else` has entered epsilon.
    """

    epsilon: float = 0.0
    faults: frozenset = frozenset()
    paths: Counter = field(default_factory=Counter)

    def __add__(self, other):
        epsilon = oplus(self.epsilon, other.epsilon)
        return Taint(epsilon, self.faults | other.faults, self.paths + other.paths)

    def times(self, repeats):
        epsilon = -math.expm1(-min(repeats, 10**200) * weight([self.epsilon]))
        return Taint(epsilon, frozenset(), Counter({k: n * repeats for k, n in self.paths.items()}))


@dataclass(frozen=True)
class Bit:
    taint: Taint
    measured: frozenset
    decoded_at: Fraction


@dataclass
class Result:
    time: Fraction
    qubits: int
    data_qubits: int
    failure: float
    blocks: list
    slowest_cycle: Fraction


class Oracle:
    """`context` maps each live block to its taint. Statements return N; time is `self.now`."""

    def __init__(self, schemes, definitions):
        self.schemes, self.definitions = schemes, definitions
        self.now = Fraction(0)
        self.probability = {}
        self.log = []
        self.used = set()
        self.order = {}
        self._ids = count()

    def run(self, body):
        reported = []
        peaks = self.statements(body, {}, {}, reported)
        qubits, data = max(peaks, key=lambda peak: peak[0])
        failure = reduce(oplus, (p for p, _ in self.log), 0.0)
        blocks = []
        for block, taint in sorted(reported, key=lambda pair: self.order[pair[0]]):
            error = reduce(oplus, (self.probability[fault] for fault in taint.faults), 0.0)
            blocks.append((block.name, min(error, failure), taint.epsilon))
        slowest = max((scheme.cycle for scheme in self.used), default=0)
        return Result(self.now, qubits, data, failure, blocks, slowest)

    def fault(self, probability, idler=None, logged=True):
        name, probability = next(self._ids), min(1.0, probability)
        self.probability[name] = probability
        self.log += [(probability, idler)] * logged
        return Taint(probability, frozenset([name]))

    def idle(self, context, blocks, duration):
        for block in blocks:
            rounds = math.ceil(duration / block.scheme.cycle)
            context[block] += self.fault(rounds * block.scheme.pL, idler=block)

    def step(self, context, active, taint, duration):
        self.idle(context, [block for block in context if block not in active], duration)
        context.update(dict.fromkeys(active, taint))
        self.now += duration

    def statements(self, body, names, context, reported=None):
        """Returns (N, the data qubits of this list) for each point of a statement list."""
        held, peaks = 0, [(0, 0)]
        for statement in body:
            if statement[0] == "new":
                _, name, size, scheme = statement
                scheme = self.schemes.get(scheme) or self.block(scheme, names).scheme
                labels = [name] if size is None else [f"{name}[{i}]" for i in range(size)]
                blocks = [Block(label, scheme) for label in labels]
                names[name] = blocks[0] if size is None else blocks
                context.update(dict.fromkeys(blocks, Taint()))
                self.order.update({block: next(self._ids) for block in blocks})
                self.used.add(scheme)
                held += scheme.n * len(blocks)
                peaks.append((held, held))
            elif statement[0] == "release":
                for block in self.blocks_of(names.pop(statement[1])):
                    taint = context.pop(block)
                    held -= block.scheme.n
                    if reported is not None:
                        reported.append((block, taint))
            else:
                peaks.append((held + self.statement(statement, names, context), held))
        return peaks

    def sequence(self, body, names, context):
        return max(peak for peak, _ in self.statements(body, names, context))

    def value(self, operand, names):
        if isinstance(operand, str):
            return "".join(names.get(letter, letter) for letter in operand)
        value = names[operand[0]]
        for index in operand[1:]:
            index = names[index[0]] + index[1] if isinstance(index, tuple) else index
            size = len(value) if isinstance(value, list) else getattr(value, "scheme", None)
            if size is None or not 0 <= index < (size if isinstance(size, int) else size.k):
                raise Invalid
            value = value[index] if isinstance(value, list) else (value, index)
        return value[0] if isinstance(value, tuple) and value[0].scheme.k == 1 else value

    def blocks_of(self, value):
        if isinstance(value, str):
            return []
        return (
            value if isinstance(value, list) else [value[0] if isinstance(value, tuple) else value]
        )

    def block(self, operand, names):
        return self.blocks_of(self.value(operand, names))[0]

    def qubits(self, operands, names):
        values = [self.value(operand, names) for operand in operands]
        if any(isinstance(v, list) or (isinstance(v, Block) and v.scheme.k > 1) for v in values):
            raise Invalid
        if len(set(values)) < len(values):
            raise Invalid
        return [self.blocks_of(value)[0] for value in values]

    def act(self, body, names):
        """The paper's ActBlock."""
        names, found, local = dict(names), set(), set()
        for statement in body:
            match statement:
                case ("new", name, size, scheme):
                    scheme = self.schemes.get(scheme) or self.block(scheme, names).scheme
                    blocks = [Block(name, scheme) for _ in range(size or 1)]
                    names[name] = blocks[0] if size is None else blocks
                    local.update(blocks)
                case ("prepare", operand):
                    found.add(self.block(operand, names))
                case ("op" | "map" | "call", _, operands):
                    found.update(b for o in operands for b in self.blocks_of(self.value(o, names)))
                case ("xor", mask, target, start, _):
                    found |= self.act(self.flips(mask, target, start), names)
                case ("bit", _, measurement):
                    found.update(self.measured(measurement, names))
                case ("if", guard, meanwhile, then, otherwise):
                    found.update(self.measured(guard, names) if guard[0] == "M" else ())
                    for part in (meanwhile, then, otherwise or []):
                        found |= self.act(part, names)
                case ("group", inner):
                    found |= self.act(inner, names)
                case ("parallel", branches):
                    found.update(*(self.act(branch, names) for branch in branches))
                case ("repeat", times, inner):
                    found |= self.act(inner, names) if times else set()
                case ("for" | "parallel for", index, start, stop, inner):
                    found.update(
                        *(self.act(inner, {**names, index: i}) for i in range(start, stop))
                    )
        return found - local

    def flips(self, mask, target, start):
        return [("op", "X", [(*target, start + i)]) for i in range(64) if mask >> i & 1]

    def measured(self, measurement, names):
        """One block for each operand that is not an identity factor."""
        _, word, operands = measurement
        blocks, word = self.qubits(operands, names), self.value(word, names)
        if word.strip("IXYZ"):
            return blocks
        if len(word) != len(blocks) or not word.strip("I"):
            raise Invalid
        return [block for letter, block in zip(word, blocks, strict=True) if letter != "I"]

    def statement(self, statement, names, context):
        match statement:
            case ("prepare", operand):
                block = self.value(operand, names)
                if not isinstance(block, Block):
                    raise Invalid
                context[block] = Taint()
                return self.primitive("prepare", [block], context)
            case ("op", name, operands):
                return self.operation(self.value(name, names), operands, names, context)
            case ("map", name, operands):
                return self.sequence([("op", name, [each]) for each in operands], names, context)
            case ("xor", mask, target, start, width):
                self.qubits([(*target, start + i) for i in range(width)], names)
                return self.sequence(self.flips(mask, target, start), names, context)
            case ("call", name, arguments):
                parameters, body = self.definitions[name]
                values = [self.value(argument, names) for argument in arguments]
                return self.sequence(body, dict(zip(parameters, values, strict=True)), context)
            case ("group", body):
                return self.sequence(body, names, context)
            case ("parallel", branches):
                return self.parallel([(branch, names) for branch in branches], context)
            case ("repeat", times, body):
                return max([0] + [self.sequence(body, names, context) for _ in range(times)])
            case ("for", index, start, stop, body):
                passes = [{**names, index: i} for i in range(start, stop)]
                return max([0] + [self.sequence(body, each, context) for each in passes])
            case ("parallel for", index, start, stop, body):
                passes = [(body, {**names, index: i}) for i in range(start, stop)]
                if len(passes) > 1:
                    return self.parallel(passes, context)
                return self.sequence(*passes[0], context) if passes else 0
            case ("bit", name, measurement):
                qubits, names[name] = self.measure(measurement, names, context)
                return qubits
            case ("if", guard, meanwhile, then, otherwise):
                return self.conditional(guard, meanwhile, then, otherwise, names, context)
        raise AssertionError(statement)

    def syndrome(self, blocks):
        return sum(block.scheme.syndrome for block in blocks)

    def primitive(self, name, blocks, context):
        block = blocks[0]
        if name not in block.scheme.primitives or len(set(blocks)) > 1:
            raise Invalid
        arity, time, rounds, error, ancillas = block.scheme.primitives[name]
        if arity != len(blocks):
            raise Invalid
        fault = self.fault(float(rounds) * block.scheme.pL if error is None else error)
        self.step(context, [block], context[block] + fault, time)
        return ancillas + self.syndrome(b for b in context if error is None or b is not block)

    def operation(self, name, operands, names, context):
        blocks = self.qubits(operands, names)
        if name.strip("IXYZ") or len(name) == 1:
            return self.primitive(name, blocks, context)
        if len(name) != len(blocks):
            raise Invalid
        groups = defaultdict(list)
        for letter, operand, block in zip(name, operands, blocks, strict=True):
            groups[block].append(("op", letter, [operand]))
        if len(groups) == 1:
            return self.sequence(groups[blocks[0]], names, context)
        return self.parallel([(group, names) for group in groups.values()], context)

    def measure(self, measurement, names, context):
        blocks, word = self.measured(measurement, names), self.value(measurement[1], names)
        schemes = [block.scheme for block in blocks]
        if word.strip("IXYZ"):
            qubits = self.primitive(word, blocks, context)
            decoding = schemes[0].decoding if schemes[0].primitives[word][3] is None else 0
        else:
            distance, a = min(scheme.d for scheme in schemes), len(blocks)
            time = min(s.joint.get("#SE", 2 * s.d) for s in schemes) * max(s.cycle for s in schemes)
            chances = [math.ceil(time / b.scheme.cycle) * b.scheme.pL for b in set(blocks)]
            chances += [s.joint.get("pJ", s.d * s.pL) for s in schemes]
            faults = frozenset().union(*(self.fault(chance).faults for chance in chances))
            taint = Taint(min(1.0, distance * max(s.pL for s in schemes)), faults)
            taint = sum((context[block] for block in dict.fromkeys(blocks)), taint)
            self.step(context, blocks, taint, time)
            qubits = self.syndrome(context) + sum(s.naux for s in schemes) + (a - 1) * 3 * distance
            decoding = a * max(scheme.decoding for scheme in schemes)
        return qubits, Bit(context[blocks[0]], frozenset(blocks), self.now + decoding)

    def conditional(self, guard, meanwhile, then, otherwise, names, context):
        if guard[0] == "M":
            qubits, bit = self.measure(guard, names, context)
            bits = [bit]
        else:
            qubits, bits = 0, [names[name] for name in dict.fromkeys(bits_in(guard))]
        qubits = max(qubits, self.sequence(meanwhile, names, context))
        wait = max(bit.decoded_at for bit in bits) - self.now
        if wait > 0:
            self.step(context, [], None, wait)
            qubits = max(qubits, self.syndrome(context))
        before, given = dict(context), []
        active = self.act(then, names) | self.act(otherwise or [], names)
        if otherwise is None:
            qubits = max(qubits, self.sequence(then, names, context))
        else:
            arms, given = self.either(then, otherwise, active, names, context)
            qubits = max(qubits, arms)
        for block in context:
            context[block] += Taint(faults=before[block].faults)
        for bit in bits:
            for block in active:
                is_exempt = block in bit.measured
                context[block] += Taint(faults=bit.taint.faults) if is_exempt else bit.taint
            for name in given:
                names[name] = replace(names[name], taint=names[name].taint + bit.taint)
        return qubits

    def either(self, then, otherwise, active, names, context):
        """Run each arm from a clean start, and take the worse of every figure."""
        outer_bits = {name: bit for name, bit in names.items() if isinstance(bit, Bit)}
        inputs = {**context, **{name: bit.taint for name, bit in outer_bits.items()}}
        marks = {key: Taint(0.0, frozenset([("in", key)]), Counter([key])) for key in inputs}
        given = sorted(declared_bits(then) & declared_bits(otherwise))
        start, log, arms = self.now, self.log, []
        for body in (then, otherwise):
            self.now, self.log = start, []
            inner = {block: marks[block] for block in context}
            scope = {**names, **{n: replace(bit, taint=marks[n]) for n, bit in outer_bits.items()}}
            qubits = self.sequence(body, scope, inner)
            inner.update({name: scope[name].taint for name in given})
            arms.append((qubits, self.now, inner, self.log, scope))
        self.now, self.log = max(arm[1] for arm in arms), log
        for idler in [None, *(block for block in context if block not in active)]:
            standing_by = set(context) - active
            worst = max(
                weight(p for p, who in arm[3] if (who if who in standing_by else None) is idler)
                for arm in arms
            )
            log.append((-math.expm1(-worst), idler))
        outputs = self._bound([arm[2] for arm in arms], inputs)
        context.update({block: outputs[block] for block in context})
        for name in given:
            first, second = (arm[4][name] for arm in arms)
            decoded_at = max(first.decoded_at, second.decoded_at)
            names[name] = Bit(outputs[name], first.measured & second.measured, decoded_at)
        return max(arm[0] for arm in arms), given

    def _bound(self, arms, inputs):
        outputs, worst = {}, defaultdict(float)
        for key in arms[0]:
            taint = Taint(max(arm[key].epsilon for arm in arms))
            for source, paths in (arms[0][key].paths | arms[1][key].paths).items():
                taint += inputs[source].times(paths)
            for fault in arms[0][key].faults | arms[1][key].faults:
                if isinstance(fault, tuple):
                    taint += Taint(faults=inputs[fault[1]].faults)
            outputs[key] = taint
        for arm in arms:
            reached, by_subset = defaultdict(set), defaultdict(list)
            for key, taint in arm.items():
                for fault in taint.faults:
                    reached[fault].add(key)
            for fault, keys in reached.items():
                if not isinstance(fault, tuple):
                    by_subset[frozenset(keys)].append(self.probability[fault])
            for keys, probabilities in by_subset.items():
                worst[keys] = max(worst[keys], weight(probabilities))
        for keys, total in worst.items():
            fault = Taint(faults=self.fault(-math.expm1(-total), logged=False).faults)
            outputs.update({key: outputs[key] + fault for key in keys})
        return outputs

    def parallel(self, branches, context):
        start, finished, outside = self.now, [], dict(context)
        for body, names in branches:
            blocks = self.act(body, names)
            if not blocks <= outside.keys():
                raise Invalid
            own = {block: outside.pop(block) for block in list(outside) if block in blocks}
            self.now = start
            finished.append((self.sequence(body, names, own), self.now, own))
        self.now = max(end for _, end, _ in finished)
        total = self.syndrome(outside)
        for qubits, end, own in finished:
            self.idle(own, list(own), self.now - end)
            total += qubits if end == self.now else max(qubits, self.syndrome(own))
            context.update(own)
        self.idle(context, outside, self.now - start)
        return total


def bits_in(condition):
    if condition[0] == "bit":
        return [condition[1]]
    return [name for term in condition[1:] for name in bits_in(term)]


def declared_bits(body):
    """The bits that are in scope at the end of a statement list because of it."""
    bits = set()
    for statement in body:
        if statement[0] == "bit":
            bits.add(statement[1])
        elif statement[0] == "parallel":
            bits.update(*map(declared_bits, statement[1]))
        elif statement[0] == "if" and statement[4] is not None:
            bits |= declared_bits(statement[3]) & declared_bits(statement[4])
    return bits
