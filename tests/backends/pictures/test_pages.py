"""The HTML pages and the SVG, in headless Chromium."""

import html
import json
import os
import re
import shutil
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

import ftqpc
from support.programs import EXAMPLES, program, run

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="chromium is not on PATH")

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --window-size=1300,1000 --dump-dom""".split()  # noqa: SIM905
HOSTILE = "<img src=x onerror=top.hacked=1><script>top.hacked=1<!--&amp;\"'"

# Each page loads unchanged in a frame, under its own policy, and is looked at from outside.
HARNESS = """<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,">
<pre id="found"></pre>%s<script>
const all = (page, selector) => [...page.querySelectorAll(selector)];
const texts = (page, selector) => all(page, selector).map((each) => each.textContent);
function hover(page, part) {
  part.scrollIntoView({ block: "center" });
  const box = part.getBoundingClientRect();
  const at = { clientX: box.x + box.width / 2, clientY: box.y + box.height / 2, bubbles: true };
  page.elementFromPoint(at.clientX, at.clientY).dispatchEvent(new PointerEvent("pointermove", at));
  const tip = page.getElementById("tooltip"), shown = tip.getBoundingClientRect();
  const isWhole = shown.left >= 0 && shown.right <= page.documentElement.clientWidth;
  return tip.hidden ? null : isWhole ? tip.textContent.split("\\n") : "clipped";
}
function sortedBy(page, heading) {
  const cell = all(page, "th").find((each) => each.textContent === heading);
  cell.querySelector("button").click();
  return all(cell.closest("table"), "tbody tr").map((row) => row.cells[0].textContent);
}
function badText(page) {
  const bad = [];
  for (const svg of all(page, "svg")) {
    const edge = svg.getBoundingClientRect();
    const boxes = all(svg, "text").map((text) => [text.textContent, text.getBoundingClientRect()]);
    boxes.forEach(([text, a], index) => {
      if (a.left < edge.left || a.right > edge.right || a.top < edge.top || a.bottom > edge.bottom)
        bad.push(`clipped: ${text}`);
      for (const [other, b] of boxes.slice(0, index))
        if (a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom)
          bad.push(`overlap: ${text}, ${other}`);
    });
  }
  return bad;
}
const visibleView = (page) => page.querySelector(".view:not([hidden])");
const probes = {
  report: (page) => ({
    cards: texts(page, ".cards dd"),
    headings: texts(page, "h2"),
    hovers: [".measurement", ".wait", ".extraction", ".bracket"].map((kind) =>
      hover(page, visibleView(page).querySelector(`${kind} rect`))),
    charts: all(page, ".chart").map((chart) => hover(page, all(chart, ".band").at(-1))),
    away: hover(page, page.querySelector("h1")),
    fills: ["operation", "measurement", "extraction", "wait", "folded"].map((kind) =>
      getComputedStyle(visibleView(page).querySelector(`.${kind} rect`)).fill),
    byOwnTime: [sortedBy(page, "own time"), sortedBy(page, "own time")],
    depthZero: (page.querySelector(".depths button").click(),
      texts(visibleView(page), ".folded text")),
  }),
  sweep: (page) => ({
    best: hover(page, page.querySelector("circle.best")),
    dots: all(page.querySelector(".chart"), "circle").length,
    rising: sortedBy(page, "time"),
    falling: sortedBy(page, "time"),
    byFailure: sortedBy(page, "failure probability"),
  }),
  hostile: (page) => ({
    hover: hover(page, visibleView(page).querySelector(".operation rect")),
    text: page.body.innerText,
  }),
};
addEventListener("load", () => {
  const found = {};
  for (const frame of all(document, "iframe")) {
    const page = frame.contentDocument, root = page.documentElement;
    try {
      found[frame.name] = {
        title: page.title,
        badText: badText(page),
        overflows: root.scrollWidth > root.clientWidth,
        elements: all(page, "img, script, parsererror").map((each) => each.localName),
        links: all(page, "[src], [href]").length,
        hacked: window.hacked ?? false,
        ...probes[frame.name]?.(page),
      };
    } catch (problem) {
      found[frame.name] = problem.stack;
    }
  }
  document.getElementById("found").textContent = JSON.stringify(found);
});
</script>"""


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")

    def written(command, source, flag, name, *more):
        result = run(command, source, flag, folder / name, *more)
        assert result.returncode == 0, result.stderr
        return (folder / name).read_text(encoding="utf-8")

    hostile = folder / f"{HOSTILE}.ftqp"
    caution = f"qecc loud = code(1, d, 1e-9) with {{ caution: '</li>{HOSTILE[:-1]}' }};"
    body = "logical q := new loud; H[q]; release(q)"
    hostile.write_text(program(body, f"param d = 5; {caution}"))
    cnot, distillation = EXAMPLES / "cnot.ftqp", EXAMPLES / "distillation.ftqp"
    return {
        "report": written("analyse", cnot, "--html", "report.html"),
        "sweep": written("explore", cnot, "--html", "sweep.html", "--vary", "d=101,9,0,3,45"),
        "busy": ftqpc.html_report(distillation),
        "narrow": ftqpc.html_report(cnot),
        "hostile": ftqpc.html_report(hostile),
        "hostile_sweep": ftqpc.sweep_page(ftqpc.explore(hostile, {"d": [0, 3, 5]})),
        "hostile.svg": ftqpc.draw(hostile).svg(),
        "busy.svg": ftqpc.draw(distillation).svg(width=500),
    }


@pytest.fixture(scope="module")
def visit(pages, tmp_path_factory):
    """What the harness found in each page, and every path that the browser asked for."""
    frames = "".join(
        f'<iframe name="{name}" src="/{name}" width={400 if name == "narrow" else 1200} height=900>'
        "</iframe>"
        for name in pages
    )
    served, asked = {"": HARNESS % frames, **pages}, []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path[1:])
            self.send_response(200)
            kind = "image/svg+xml" if self.path.endswith(".svg") else "text/html"
            self.send_header("Content-Type", kind)
            self.end_headers()
            self.wfile.write(served.get(self.path[1:], "").encode())

        def log_message(self, *arguments):
            pass

    flags = [*FLAGS, f"--user-data-dir={tmp_path_factory.mktemp('profile')}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        command = [CHROMIUM, *flags, f"http://127.0.0.1:{server.server_port}/"]
        try:
            result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
        finally:
            server.shutdown()
    dumped = re.search('<pre id="found">(.+?)</pre>', result.stdout)
    assert dumped, result.stderr[-2000:]
    found = json.loads(html.unescape(dumped[1]))
    assert not [problem for problem in found.values() if isinstance(problem, str)]
    return found, asked


@pytest.fixture(scope="module")
def found(visit):
    return visit[0]


def test_the_report_has_every_part(found):
    text = run("analyse", EXAMPLES / "cnot.ftqp").stdout
    assert len(found["report"]["cards"]) == 5
    assert all(figure in text for figure in found["report"]["cards"])
    assert found["report"]["headings"] == [
        "Timeline",
        "Qubits and error over time",
        "Breakdown",
        "Blocks",
        "Assumptions",
    ]
    assert len(set(found["report"]["fills"])) == 5


def test_details_on_hover(found):
    measurement, wait, extraction, call = found["report"]["hovers"]
    # Three blocks of 225 + 224 qubits, 225 more for each operand, and 3d between them.
    assert measurement[:2] == [
        "joint measurement M(ZZ)[q[0], cnot.helper]",
        "starts at 85.24 us, takes 42.6 us",
    ]
    assert measurement[2].startswith("1,842 physical qubits in use, chance of a fault ")
    assert measurement[3] == "cnot.ftqp:24:3"
    assert wait[:2] == ["wait for decoding", "starts at 170.4 us, takes 28.4 us"]
    assert extraction == ["syndrome extraction on q[0]", "starts at 42.62 us, takes 42.62 us"]
    assert call[0] == "call cnot(q[0], q[1])"
    assert found["report"]["away"] is None


def test_the_charts_end_on_the_estimate(found):
    qubits, failure = found["report"]["charts"]
    assert qubits == ["up to 1,348 qubits", "319.6 us to 362.2 us"]
    assert failure[0] == f"chance of a fault by then: {found['report']['cards'][-1]}"


def test_choosing_a_depth(found):
    assert found["report"]["depthZero"] == ["cnot", "cnot"]


def test_tables_sort_by_value_with_empty_cells_last(found):
    # As text, 85 us would follow 277 us, and 1 ms would come before both.
    assert found["report"]["byOwnTime"] == [["program", "cnot"], ["cnot", "program"]]
    assert found["sweep"]["rising"] == ["3", "9", "45", "101", "0"]
    assert found["sweep"]["falling"] == ["101", "45", "9", "3", "0"]
    assert found["sweep"]["byFailure"] == ["101", "45", "9", "3", "0"]


def test_the_front_names_its_points(found):
    assert found["sweep"]["dots"] == 4
    assert (found["sweep"]["best"][0], found["sweep"]["best"][-1]) == ("d=101", "best")


def test_pages_fetch_nothing(visit, pages):
    found, asked = visit
    assert sorted(asked) == sorted(["", *pages])
    assert not any(page["links"] for page in found.values())
    for text in pages.values():
        assert not re.search(r"url\(|@import|://(?!www\.w3\.org/2000/svg\")", text)


def test_names_and_paths_stay_text(found):
    assert not found["hostile"]["hacked"]
    assert found["hostile"]["elements"] == found["hostile_sweep"]["elements"] == ["script"]
    assert found["hostile.svg"]["elements"] == []
    assert found["hostile"]["title"] == f"{HOSTILE}.ftqp: Resource estimate"
    assert found["hostile_sweep"]["title"].endswith(f"{HOSTILE}.ftqp: Sweep")
    assert found["hostile"]["hover"][-1].startswith(f"{HOSTILE}.ftqp:")
    assert f"</li>{HOSTILE[:-1]}" in found["hostile"]["text"]


def test_no_label_is_clipped_or_overlaps(found):
    assert {name: page["badText"] for name, page in found.items() if page["badText"]} == {}
    assert [name for name, page in found.items() if page["overflows"]] == []
