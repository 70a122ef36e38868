"""Derives what a factory delivers from its circuit and its schemes' faults.

The attempt is unrolled into operations and Pauli channels, and its density matrix is followed
through them in fixed point, with enough bits that cancellation cannot reach the result.
"""

from ftqpc.ir.dynamic import Circuit, Factory, OutputFault, Position, Subcircuit
from ftqpc.passes.dynamic.factories.operations import TooLarge
from ftqpc.passes.dynamic.factories.states import Declared, check_declared, state_of
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error

# Each is tried until the errors stand clear of the rounding. The last goes below any float.
_PRECISIONS = (224, 448, 1400)


def derive_factory(
    subcircuit: Subcircuit, circuit: Circuit, declared_at: Position, makes: Declared = ()
) -> Factory:
    """`circuit` holds the schemes and the callees."""
    # This loads numpy, which checking the names of states does not need.
    from ftqpc.passes.dynamic.factories.analysis import Analysis

    name, where = subcircuit.definition, circuit.locate(declared_at)
    for parameter in subcircuit.parameters:
        if parameter.home:
            message = (
                f"`{parameter.name}` is one qubit of a block, but the outputs of factory `{name}` "
                "must be whole blocks"
            )
            hint = "a retry would destroy the other qubits: make the state apart, and teleport it"
            raise error(Code.BAD_FACTORY, message, where, help=hint)
    try:
        if sum([wire.block_count for wire in subcircuit.blocks]) > limits.OUTPUT_BLOCKS:
            raise TooLarge(f"has more than {limits.OUTPUT_BLOCKS} output blocks")
        analysis = Analysis(subcircuit, circuit, declared_at)
        for bits in _PRECISIONS:
            delivery = analysis.delivery(bits)
            if delivery.is_resolved or not delivery.has_faults:
                break
    except TooLarge as excess:
        message = f"factory `{name}` is too large to analyse: it {excess}"
        hint = "split it into nested factories, or give its figures to a faulty primitive"
        raise error(Code.LIMIT, message, where, help=hint) from None
    if makes:
        check_declared(makes, delivery, name)
    outputs = [block for wire in subcircuit.blocks for block in wire.blocks()]
    faults = [
        OutputFault(tuple([outputs[index] for index in indices]), probability)
        for indices, probability in delivery.faults()
    ]
    return Factory(delivery.acceptance, tuple(faults), state_of(delivery))
