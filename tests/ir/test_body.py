"""A table gives back the steps that went into it."""

import pickle
import random
from collections import Counter

import pytest

from ftqpc.ir import source as ir
from ftqpc.ir.body import FILE_SHIFT, Body, Step, in_bulk


def random_steps(rng, depth=3):
    steps = []
    for _ in range(rng.choice([0, 1, 3, 12, 200 * (depth == 3) + 2])):
        operands = tuple(rng.choices("abcdef", k=rng.randrange(4)))
        position = rng.randrange(3) // 2 << FILE_SHIFT | rng.randrange(10**6)
        if depth and rng.random() < 0.1:
            arms = tuple([random_steps(rng, depth - 1) for _ in range(rng.randint(1, 3))])
            steps.append(Step(ir.Group(), operands, position, arms))
        else:
            op = ir.Operation(f"g{rng.randrange(400)}") if rng.random() < 0.97 else ir.Release()
            steps.append(Step(op, operands, position))
    return steps


def listed(steps):
    found = []
    for part in in_bulk(steps):
        for step in part if isinstance(part, Body) else [part]:
            found.append(step._replace(arms=tuple(map(listed, step.arms))))
    return found


def all_of(steps):
    for step in steps:
        yield step
        for arm in step.arms:
            yield from all_of(arm)


@pytest.mark.parametrize("is_eager", [False, True])
@pytest.mark.parametrize("seed", range(25))
def test_steps_come_back_as_they_went_in(seed, is_eager, request):
    if is_eager:
        request.getfixturevalue("eager_fast_paths")
    steps = random_steps(random.Random(seed))
    body = Body.of(steps)
    assert listed(body) == listed(list(body)) == listed(Body.of(list(body))) == steps
    assert pickle.loads(pickle.dumps(body)) == body
    assert list(body.tally().items()) == list(Counter(step.op for step in all_of(steps)).items())
    assert set(body.distinct_operands()) == {o for step in all_of(steps) for o in step.operands}
    assert Body.of([*steps, Step(ir.Release(), (), 0)]) != body
