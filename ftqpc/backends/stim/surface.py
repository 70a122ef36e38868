"""Runs a plan on rotated surface-code patches."""

from collections.abc import Callable, Hashable, Iterable
from functools import partial

from attrs import define

from ftqpc.backends.stim import plan
from ftqpc.backends.stim.extraction import Extractor, Rates
from ftqpc.backends.stim.lockstep import Cycle, Instant, Item, Lockstep, Rounds, Split, length_of
from ftqpc.backends.stim.parities import xor_of
from ftqpc.backends.stim.patches import Checks, Floor, Patch, Plot, Point, patch_points
from ftqpc.backends.stim.plan import Block
from ftqpc.backends.stim.support import Support
from ftqpc.backends.stim.surgery import Grid, Shape
from ftqpc.backends.stim.writer import Writer
from ftqpc.quantum.pauli import Frames
from ftqpc.support import limits
from ftqpc.support.runtime import report_progress


@define(eq=False)
class _Merge:
    grid: Grid
    # The group of the first round's vertices, once they are measured.
    vertices: int = 0


@define
class _Live:
    patch: Patch
    merge: _Merge | None = None
    is_just_reset: bool = False


def render_surface(whole: plan.Plan, support: Support) -> Writer:
    items = Lockstep(support).items(whole.nodes)
    rounds = 0
    for item in items:
        rounds += length_of([item])
        support.within(rounds, limits.ROUNDS, "rounds", item.position)
    surface = _Surface(support, whole.witnessed)
    for index, item in enumerate(items):
        report_progress("writing rounds", index, len(items))
        surface.run([item])
    surface.writer.coordinates, surface.writer.rounds = surface.floor.coordinates, rounds
    return surface.writer


def _rates(blocks: Iterable[Block]) -> Rates:
    """The worst of each."""
    chips = [block.scheme.hardware for block in blocks]
    return Rates(*(max(getattr(chip, kind) for chip in chips) for kind in Rates._fields))


class _Surface:
    def __init__(self, support: Support, witnessed: frozenset[int]) -> None:
        self.writer, self.floor = Writer(support), Floor()
        self._gates = Extractor(self.writer, self.floor)
        self._witnessed = witnessed
        self._live: dict[Block, _Live] = {}
        # On each block, the groups whose parity says that a logical Pauli is owed.
        self._owed = Frames()

    def run(self, items: Iterable[Item]) -> None:
        for item in items:
            self.writer.position = item.position
            match item:
                case Instant():
                    self._act(item.action)
                case Rounds():
                    self._rounds(item)
                case Cycle():
                    self.run(item.body)
                    self._again(item.count - 1, partial(self.run, item.body))

    def _again(self, count: int, one_pass: Callable[[], object]) -> None:
        """Repeat what has just run once, and so has set the detectors' pattern."""
        if not count:
            return
        self._gates.tick()
        start = self.writer.measurements
        for live in self._live.values():
            live.is_just_reset = False
        with self.writer.repeating(count):
            one_pass()
            self._gates.tick()
            end = self.writer.measurements
        self._gates.skip(start, self.writer.measurements - end)

    def _rounds(self, rounds: Rounds) -> None:
        data: list[int] = []
        checks: Checks = {}
        merges: dict[_Merge, None] = {}
        running = [self._live[block] for block in rounds.blocks]
        for live in sorted(running, key=lambda live: live.patch.plot.number):
            live.is_just_reset = False
            data += live.patch.data
            if live.merge:
                merges[live.merge] = None
            else:
                checks.update(live.patch.checks())
        for merge in merges:
            data += merge.grid.edges
            checks.update(merge.grid.checks)
        one_round = partial(self._gates.round, self._gates.gates_of_round(data, checks), [*checks])
        records = one_round()
        for merge in merges:
            if not merge.vertices:
                merge.vertices = self.writer.group([records[v] for v in merge.grid.vertices])
        self._again(rounds.count - 1, one_round)

    def _act(self, action: plan.Action | Split) -> None:
        match action:
            case plan.Open(block):
                self._open(block, block.scheme.d)
            case plan.Close(block):
                self._free(self._live.pop(block).patch.plot)
            case plan.Reset(block):
                self._reset(block)
            case plan.Apply(gate, (qubit,)):
                self._apply(gate, qubit.block)
            case plan.Feedback(pauli, qubit, outcomes):
                self._owed.multiply(
                    pauli, qubit.block, xor_of(self.writer.outcomes[o] for o in outcomes)
                )
            case plan.Measure():
                self._merge(action)
            case Split(measure):
                self._split(measure)
            case plan.Entangle(block, reference):
                self._entangle(block, reference)
            case plan.Settle(block):
                self._gates.perfect_round(self._live[block].patch.checks())
            case plan.Probe(outcome, product):
                self.writer.outcomes[outcome] = self._probe(product)

    def _claim(self, shape: Hashable, size: int, points: Iterable[Point], rates: Rates) -> Plot:
        if not self.floor.has_free(shape):
            total = len(self.floor.coordinates) + size
            self.writer.within(total, limits.PHYSICAL_QUBITS, "physical qubits")
        plot = self.floor.claim(shape, points)
        self._gates.rates.update(dict.fromkeys(plot.qubits.values(), rates))
        return plot

    def _free(self, plot: Plot) -> None:
        self._forget(plot.qubits.values())
        self.floor.free(plot)

    def _forget(self, ancillas: Iterable[int]) -> None:
        for ancilla in ancillas:
            self._gates.expected.pop(ancilla, None)

    def _open(self, block: Block, distance: int, is_noisy: bool = True) -> None:
        plot = self._claim(distance, 2 * distance**2 - 1, patch_points(distance), _rates([block]))
        self._live[block] = _Live(Patch(distance, plot))
        self._reset(block, is_noisy)

    def _reset(self, block: Block, is_noisy: bool = True) -> None:
        live = self._live[block]
        patch = live.patch
        if not live.is_just_reset:
            self._gates.gate("R", patch.data, is_noisy)
        live.is_just_reset, patch.is_flipped = True, False
        self._owed.reset(block)
        self._forget(patch.ancillas)
        for ancilla, touches in patch.checks().items():
            if touches[0].pauli == "Z":
                self._gates.expected[ancilla] = ()

    def _apply(self, gate: str, block: Block) -> None:
        live = self._live[block]
        live.is_just_reset = False
        if gate == "H":
            self._gates.gate("H", live.patch.data)
            live.patch.is_flipped = not live.patch.is_flipped
            self._owed.conjugate(gate, [block])
            return
        string = live.patch.logical(gate)
        for letter in "XYZ":
            self._gates.gate(letter, [qubit for pauli, qubit in string if pauli == letter])

    def _merge(self, measure: plan.Measure) -> None:
        factors = [(pauli, self._live[qubit.block].patch) for pauli, qubit in measure.product]
        shape, blocks = Shape.of(factors), [qubit.block for _, qubit in measure.product]
        plot = self._claim(shape, shape.qubit_count, shape.points(), _rates(blocks))
        merge = _Merge(Grid(factors, shape, plot))
        for block in blocks:
            self._live[block].merge = merge
        self._gates.gate("RX", merge.grid.edges)
        self._gates.expected.update(dict.fromkeys(merge.grid.faces, ()))

    def _split(self, measure: plan.Measure) -> None:
        merge = self._live[measure.product[0][1].block].merge
        assert merge is not None
        grid, gates = merge.grid, self._gates
        records = gates.read("MX", grid.edges)
        gates.compare({f: tuple(records[t.qubit] for t in grid.checks[f]) for f in grid.faces})
        for ancilla, edge in grid.extensions.items():
            gates.expected[ancilla] += (records[edge],)
        for (pauli, qubit), path in zip(measure.product, grid.paths, strict=True):
            self._owed.multiply(pauli, qubit.block, self.writer.group([records[e] for e in path]))
            self._live[qubit.block].merge = None
        self._free(grid.plot)
        self.writer.outcomes[measure.outcome] = merge.vertices ^ self._frame(measure.product)
        if measure.outcome in self._witnessed:
            # Without this round, errors just before and just after the witness would look alike.
            for _, qubit in measure.product:
                self._act(plan.Settle(qubit.block))
            self.writer.witnesses[measure.outcome] = self._probe(measure.product)

    def _frame(self, product: plan.Product) -> int:
        return self._owed.flipping((pauli, qubit.block) for pauli, qubit in product)

    def _probe(self, product: plan.Product) -> int:
        strings = [self._live[qubit.block].patch.logical(pauli) for pauli, qubit in product]
        records = self._gates.probe([[factor for string in strings for factor in string]])
        return self.writer.group(records) ^ self._frame(product)

    def _entangle(self, block: Block, reference: Block) -> None:
        self._open(block, block.scheme.d, is_noisy=False)
        self._open(reference, 1, is_noisy=False)
        self._act(plan.Settle(block))
        both = (("X", plan.Qubit(block)), ("X", plan.Qubit(reference)))
        self._owed.multiply("Z", block, self._probe(both))
        self._live[block].is_just_reset = False
