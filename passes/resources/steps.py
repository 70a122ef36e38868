"""The steps of a plan. Each acts on numbered variables: blocks, and measurement outcomes."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple, TypeVar

from ftqpc.passes.resources.affine import Budget, Columns, combination, product
from ftqpc.passes.resources.masks import Mask, Tally, members, run_lengths
from ftqpc.passes.resources.transfers import Transfer, expanded

_Item = TypeVar("_Item")
Spans = Sequence[tuple[int, int]]


class Idle(NamedTuple):
    """Each variable of a span gains a fault of its own."""

    start: int
    stop: int
    weight: float

    def forward(self, weights: list[float]) -> None:
        start, stop, gain = self
        if stop - start == 1:
            weights[start] += gain
            return
        before = weights[start:stop]
        if before.count(before[0]) == len(before):
            weights[start:stop] = [before[0] + gain] * len(before)
        else:
            weights[start:stop] = [weight + gain for weight in before]

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        start, stop, gain = self
        if stop - start == 1:
            tally[masks[start]] += gain
            return
        for mask, length in run_lengths(masks[start:stop]):
            tally[mask] += length * gain

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        pass


class Reset(NamedTuple):
    """Preparation: the block forgets its past."""

    variable: int

    def forward(self, weights: list[float]) -> None:
        weights[self.variable] = 0.0

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        masks[self.variable] = 0

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        columns.pop(self.variable, None)


class Join(NamedTuple):
    """A measurement: its blocks and its outcome, which comes last, all share every fault."""

    variables: tuple[int, ...]
    weight: float
    scalar_weight: float

    def forward(self, weights: list[float]) -> None:
        total = self.scalar_weight
        for variable in self.variables:
            total += weights[variable]
        for variable in self.variables:
            weights[variable] = total

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        union: Mask = 0
        for variable in self.variables:
            union |= masks[variable]
        for variable in self.variables:
            masks[variable] = union
        tally[union] += self.weight

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        column = combination(dict.fromkeys(self.variables, 1.0), columns, budget)
        columns.update(dict.fromkeys(self.variables, column))


class Spread(NamedTuple):
    """The paper's Upd: a wrong outcome disturbs the variables that it controls."""

    outcome: int
    targets: Sequence[int]

    def forward(self, weights: list[float]) -> None:
        gain = weights[self.outcome]
        for target in self.targets:
            weights[target] += gain

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        union = masks[self.outcome]
        for target in self.targets:
            union |= masks[target]
        masks[self.outcome] = union

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        reached = dict.fromkeys([self.outcome, *self.targets], 1.0)
        columns[self.outcome] = combination(reached, columns, budget)


class Keep(NamedTuple):
    """Adds each source's faults to its target, for `error` alone.

    Two of these carry a block's faults around a branch that might have been skipped. One takes
    a wrong outcome to the measured blocks that it steers, which the paper's rule leaves out.
    """

    sources: Sequence[int]
    targets: Sequence[int]

    def forward(self, weights: list[float]) -> None:
        pass

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        for source, target in zip(self.sources, self.targets, strict=True):
            masks[source] |= masks[target]

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        pass


class Kernel:
    """A narrow transfer, laid out for many applications."""

    def __init__(self, transfer: Transfer) -> None:
        self.transfer = transfer
        self.affine, reach = transfer.affine(), transfer.reach()
        self.reached = [members(subset) for subset in expanded(reach.inputs)]
        self.faults = [
            (members(subset), weight) for subset, weight in reach.faults.items() if subset
        ]
        self.fault_weight = sum(weight for _, weight in self.faults)
        constants, columns = self.affine
        self.resets = any(
            index not in reached or not (index in columns.get(index, ()) or constants[index] == inf)
            for index, reached in enumerate(self.reached)
        )
        # Such a transfer is no different from idling.
        self.only_adds = (
            transfer.width == 1
            and self.affine.columns == {0: {0: 1.0}}
            and self.reached == [[0]]
            and abs(self.affine.constants[0] - self.fault_weight) <= 1e-14 * self.fault_weight
        )


class Narrow(NamedTuple):
    """A transfer on a few variables, each of which first gains its `idle` weight."""

    kernel: Kernel
    variables: Sequence[int]
    idle: Sequence[float]

    def forward(self, weights: list[float]) -> None:
        kernel, variables, idle = self
        outputs = kernel.affine(
            [weights[v] + gain for v, gain in zip(variables, idle, strict=True)]
        )
        for variable, output in zip(variables, outputs, strict=True):
            weights[variable] = output

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        kernel, variables, idle = self
        outputs = [masks[variable] for variable in variables]
        for reached, weight in kernel.faults:
            union: Mask = 0
            for index in reached:
                union |= outputs[index]
            tally[union] += weight
        for variable, reached, weight in zip(variables, kernel.reached, idle, strict=True):
            union = 0
            for index in reached:
                union |= outputs[index]
            masks[variable] = union
            tally[union] += weight

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        _adjoint(self.kernel.affine.columns, self.variables, columns, budget)


class Gains(NamedTuple):
    """Each variable gains a fault of its own weight."""

    variables: Sequence[int]
    gains: Sequence[float]

    def forward(self, weights: list[float]) -> None:
        for variable, gain in zip(*self, strict=True):
            weights[variable] += gain

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        for variable, gain in zip(*self, strict=True):
            tally[masks[variable]] += gain

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        pass


class Wide(NamedTuple):
    """A transfer on the variables of some spans."""

    transfer: Transfer
    spans: Spans

    def forward(self, weights: list[float]) -> None:
        inputs: list[float] = []
        for start, stop in self.spans:
            inputs += weights[start:stop]
        _scatter(self.transfer.forward(inputs), self.spans, weights)

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        outputs = [run for start, stop in self.spans for run in run_lengths(masks[start:stop])]
        reach = self.transfer.backward(outputs)
        for mask, weight in reach.faults.items():
            tally[mask] += weight
        _scatter(expanded(reach.inputs), self.spans, masks)

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        budget.spend(self.transfer.width)
        variables = [variable for start, stop in self.spans for variable in range(start, stop)]
        if any(map(columns.get, variables)):
            _adjoint(self.transfer.affine(budget).columns, variables, columns, budget)


def _scatter(values: Sequence[_Item], spans: Spans, into: list[_Item]) -> None:
    taken = 0
    for start, stop in spans:
        into[start:stop] = values[taken : taken + stop - start]
        taken += stop - start


def _adjoint(own: Columns, variables: Sequence[int], columns: Columns, budget: Budget) -> None:
    after = {
        i: columns.pop(variable) for i, variable in enumerate(variables) if variable in columns
    }
    if after:
        columns.update({variables[i]: column for i, column in product(own, after, budget).items()})
