"""The paper's listings and results."""

import pytest

import ftqpc
from support.programs import EXAMPLES, close, figures
from tools.reproductions import paper_figures

# The two listings are quoted from Su, Feng, Zhou and Ying, because they must load as printed.
SURFACE_CODE_LISTING = """\
qecc surface_code using superconducting = {
  [[n,k,d]]: [729, 1, 27],
  SE: { "#ancilla": "n-1", tSE: "2t1+4t2+tm" },
  PREP: { time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
  OPL: {
    I: { arity: 1, time: "0",        "#SE": "0", "#ancilla": "0" },
    X: { arity: 1, time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
    Z: { arity: 1, time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
    H: { arity: 1, time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
  },
  OPF: { faultyT: { arity: 1, time: "2t1+2tm", pF: "max(p1,p2,pm)/30", "#ancilla": "0" } },
  tdec: "255*tSE",
  pL: "0.1*(max(p1,p2,pm)/0.0057)^((d+1)/2)",
  naux: "d*d"
};
"""
T_GATE_LISTING = """\
def gateT(q: Codeblock) {
  logical anc := new surface_code;
//   call distill15to1(anc);
  if M(ZZ)[q[0], anc]; {
    // intermediate statement
    if M(X)[anc]; then Z[q[0]];\x20
  } then {
    // implement logical S gate
    prepare(anc);
    H[anc];X[anc];Z[anc];
    if M(ZZ)[q[0], anc]; then {
        if M(X)[anc]; then Z[q[0]];
    }
  };
  release(anc);
}
"""
REST = """\
hardware superconducting = { p1: 1e-3, p2: 2e-3, pm: 3e-3, t1: 1e-8, t2: 1e-7, tm: 1e-6 };
program { logical q := new surface_code; call gateT(q); release(q) }
"""


def test_there_are_52_rows():
    assert len(paper_figures.ROWS) == 52


@pytest.mark.parametrize(("study", "decoding", "row"), paper_figures.ROWS)
def test_a_published_row_reproduces(study, decoding, row):
    computed = paper_figures.compute(study, decoding, row)
    assert paper_figures.agree(row, computed), computed


def test_the_listings_load_as_printed():
    listed = ftqpc.analyse(T_GATE_LISTING + SURFACE_CODE_LISTING + REST)
    # The listing's 255 cycles are the 99.9th percentile of decoding at d = 27.
    example = ftqpc.analyse(EXAMPLES / "t_injected.ftqp", params={"tail": 1})
    assert figures(listed) == close(figures(example))


def test_the_listings_give_the_first_table_with_mean_decoding():
    estimate = ftqpc.analyse(T_GATE_LISTING + SURFACE_CODE_LISTING.replace("255", "390") + REST)
    assert (int(estimate.time_cycles), estimate.qubits) == (2247, 4453)
    assert estimate.block("q").scalar_error == pytest.approx(0.0523, abs=3e-4)
