"""A Clifford factory in a logical export: its accepted attempt, without its own faults."""

from collections.abc import Iterable, Set

from attrs import evolve

from ftqpc.backends.stim import plan


def accepted(
    nodes: Iterable[plan.Node], bystanders: Set[plan.Block], attempts: float
) -> tuple[plan.Node, ...]:
    """Only `bystanders` keep their noise. What reaches the outputs is the factory's to say."""

    def kept(node: plan.Node) -> plan.Node:
        match node:
            case plan.Step():
                idle = tuple(pair for pair in node.idle if pair[0] in bystanders)
                return evolve(node, idle=idle, fault=0.0, attempts=node.attempts * attempts)
            case plan.Together():
                return evolve(node, lanes=tuple(tuple(map(kept, lane)) for lane in node.lanes))
            case plan.Loop():
                return evolve(node, body=tuple(map(kept, node.body)))

    return tuple(map(kept, nodes))
