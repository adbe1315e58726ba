"""Ways to write a pair, and ordinary code to put around it. Nothing here uses obzcp."""

import itertools
import textwrap

from reference import number


def listed(s, separator=", ", form="{}"):
    return separator.join(form.format(chip) for chip in s)


def signs(s, separator=""):
    return separator.join("+-"[chip < 0] for chip in s)


def bits(s, separator=""):
    return separator.join("01"[chip < 0] for chip in s)


def in_hex(s):
    return f"{number(s):0{len(s) // 4}X}"


def groups(text, size, separator=" "):
    return separator.join(textwrap.wrap(text, size))


def runs(s, form):
    found = [(chip, len(list(run))) for chip, run in itertools.groupby(s)]
    return [signs([chip]) + (form(count) if count > 1 else "") for chip, count in found]


def lines(s, size, separator=" ", form="{:2}"):
    return [listed(s[at : at + size], separator, form) for at in range(0, len(s), size)]


def matlab_pages(s):
    pages = (
        f"  Columns {6 * i + 1} through {min(6 * i + 6, len(s))}\n\n    {row}\n"
        for i, row in enumerate(lines(s, 6, "    "))
    )
    return "\n".join(pages)


def barred(s, minus, separator):
    return separator.join("1" if chip > 0 else minus for chip in s)


# By language, how to write one sequence s, whose length is a multiple of 8, under the name n.
NOTATIONS = {
    "matlab": [
        lambda n, s: f"{n} = [{listed(s, ' ')}];",
        lambda n, s: f"{n} = [{listed(s, '; ', '{:+}')}]'; % chips",
        lambda n, s: f"{n}=int8([{listed(s, ',')}]);",
        lambda n, s: f"{n} = [ ...\n" + " ...\n".join(lines(s, 5)) + "];",
        lambda n, s: f"bank{{2}}.{n} = [{listed(s, ' ')}];",
        lambda n, s: f"cfg(1).{n} = '{signs(s)}';",
        lambda n, s: f"cfg = struct('{n}', [{listed(s, ' ')}], 'rate', 1);",
        lambda n, s: f"{n} =\n\n{matlab_pages(s)}",
    ],
    "python": [
        lambda n, s: f"{n} = {list(s)}",
        lambda n, s: f"{n}: list[int] = [\n    " + ",\n    ".join(lines(s, 7, ", ")) + ",\n]",
        lambda n, s: f"self.{n} = np.array({tuple(s)}, dtype=np.int8)  # a [note]",
        lambda n, s: f"{n} = torch.tensor([{listed(s, form='{:.1f}')}]).to(device)",
        lambda n, s: f"{n} = torch.tensor({list(s)}).float().view(1, 1, -1)",
        lambda n, s: f"{n} = np.array({list(s)}).astype(float).reshape((-1, 1))",
        lambda n, s: f'{n} = parse("{signs(s)}")',
        lambda n, s: f"{n} = 0b{groups(bits(s), 4, '_')}",
        lambda n, s: f"{n} = [{bits(s, ', ')}]",
        lambda n, s: f'{n} = b"\\x' + groups(in_hex(s), 2, "\\x") + '"',
    ],
    "c": [
        lambda n, s: f"static const int8_t {n}[{len(s)}] = {{{listed(s)}}};",
        lambda n, s: f"const float {n}[] =\n{{\n  {listed(s, form='{}.0f')}\n}};",
        lambda n, s: f"std::array<int, {len(s)}> {n}{{{listed(s)}}};",
        lambda n, s: f"int[] {n} = new int[] {{ {listed(s)} }};",
        lambda n, s: f"#define {n} {{{listed(s, ',')}}}",
        lambda n, s: f"uint8_t {n}[] = {{ 0x{groups(in_hex(s), 2, ', 0x')} }};",
        lambda n, s: f"pub const {n}: [i8; {len(s)}] = [{listed(s)}];",
        lambda n, s: f"let {n}: Vec<i32> = vec![{listed(s)}];",
        lambda n, s: f"let {n} = [{listed(s, form='{}_f32')}];",
        lambda n, s: f"integer :: {n}({len(s)}) = (/ {listed(s)} /)",
        lambda n, s: f"{n} := []int{{{listed(s)}}}",
    ],
    "hdl": [
        lambda n, s: f"localparam [{len(s) - 1}:0] {n} = {len(s)}'b{groups(bits(s), 4, '_')};",
        lambda n, s: f"reg [{len(s) - 1}:0] {n} = {len(s)}'h{number(s):x}; // chips",
        lambda n, s: f"assign {n} = {len(s)}'d{number(s)};",
        lambda n, s: f"`define {n} {len(s)}'h{in_hex(s)}",
        lambda n, s: f'constant {n} : std_logic_vector({len(s) - 1} downto 0) := x"{in_hex(s)}";',
        lambda n, s: f'signal {n} : bit_vector(0 to {len(s) - 1}) := "{bits(s)}"; -- the code',
        lambda n, s: f"constant {n} : chips_t := ({listed(s)});",
    ],
    "r": [
        lambda n, s: f"{n} <- c({listed(s)})",
        lambda n, s: (
            f"> {n}\n" + "\n".join(f"[{7 * i + 1}] {x}" for i, x in enumerate(lines(s, 7)))
        ),
    ],
    "print": [
        lambda n, s: rf"${n} = ({barred(s, chr(92) + 'bar{1}', ',')})$",
        lambda n, s: rf"\[ {n} = {barred(s, chr(92) + 'overline{1}', '')} \]",
        lambda n, s: f"{n} = {barred(s, '1' + chr(0x304), ' ')}",
        lambda n, s: f"{n} = {barred(s, '-', ' ')}",
        lambda n, s: f"${n} = ({' '.join(runs(s, '_{{{}}}'.format))})$",
        lambda n, s: f"{n} = {''.join(runs(s, '^{}'.format))}",
        lambda n, s: f"{n}: {groups(bits(s), 4)}",
        lambda n, s: f"Let {n} = ({listed(s)}) be the code.".replace("-", "\u2212"),
        lambda n, s: f"{n} = {signs(s, ' ')}",
        lambda n, s: f"{n}(n) = {listed(s, ' ')}",
        lambda n, s: f"{n}(n)\n" + "\n".join(lines(s, 8, form="{:+}")) + "\n",
    ],
}

_FOR_PRINT = """
Table 2 gives the lengths 10, 20 and 26, as found in 1961 and 2024.
Each chip is one of {+1, -1}, and the bits are (0, 1).
A face can be added to a bad deed (see [1], [10] and [11]).
The sum is C(t) = 0 for t = 1, ..., N - 1.
Section 4.1
----------------------------------------------------------------------------------------------------
See figures 2a and 2b; the rate is 1000000 per second.
"""
UNRELATED = {
    "matlab": """
clear all; close all; clc
fs = 1000000; fc = 2.4e9; M = 1024;
x = repmat(data, 1, 16);
idx = [0 1];
xlim([-1 1]); axis([0 1 -1 1]);
y = filter([1 -1], 1, x);
subplot(2,1,1); stem(xcorr(c1)); title('face of a1 (dB)');
for k = 1:10, acc(k) = acc(k-1) + 1; end
if strcmp(mode, 'a64'), out = zeros(1, 100); end
fprintf('%d of %d\\n', 1, 10);
t = (0:1023) / fs;
m = m - 1;
r = conv(a, reverse(a)) + sort(b);
disp('--------------------');
z = bank{1}.gain(1, 1) * ones(1, 8);
""",
    "python": """
import numpy as np
padding = [0] * 32
MASK, SHIFT = 0xFF, 0x10
ADDRESS = 0x40
shape = (1, 1)
limits = [-1, 1]
kernel = [-1, 0, 1]
y = np.convolve(x, [1, 1, 1], mode="same")[::-1]
print("-" * 40, f"{x[0]} {x[-1]}", "----------")
if i % 2 == 0 and x[i // 2] in (0, 1): total += 1
rate = 1_000_000
grid = np.zeros((10, 10)).reshape(-1, 1)
colours = {"face": "#00ff00", "edge": "C0", "year": 2010}
def f(a, b=1, c=-1): return a - b + 1
origin = [0, 0, 0, 0]
x, y, z = 1, 1, -1
plt.plot([0, 1], [0, 1], "--")
""",
    "c": """
#include <stdint.h>
#define BAUD 115200
#define STATUS_READY 0x01
#define MAGIC 0xDEADBEEF
void init(void) { uart_start(115200); write_reg(0x1F, 0x80); }
for (int i = 0; i < 10; i++) { sum += x[i] * y[i % 4]; }
int buffer[128] = {0};
printf("%d: %04x\\n", i, reg & 0xFFFF);
if (--count == 0) return -1;
float gains[3] = {0.5f, 1.0f, 2.0f};
switch (state) { case 0x10: break; default: state = 1; }
/* 1 1 -1 1 is not here */
fn main() -> Result<(), Error> { let v: Vec<u8> = vec![0; 16]; }
""",
    "hdl": """
module top (input wire clk, input wire [7:0] data, output reg [15:0] sum);
reg [3:0] count = 4'd0;
localparam IDLE = 2'b00, BUSY = 2'b01;
always @(posedge clk) if (rst) sum <= 16'h0000; else sum <= sum + 1'b1;
assign done = (count == 4'hF) ? 1'b1 : 1'b0;
wire [31:0] wide = {16'h0, sum};
initial begin #10 $display("%d", count); end
signal state : std_logic_vector(1 downto 0) := "00";
q_out <= (others => '0');
parameter WIDTH = 16;
""",
    "r": """
library(signal)
x <- rnorm(100, 0, 1)
plot(x, ylim = c(-1, 1))
y <- x[-1]
""",
    "print": _FOR_PRINT,
}
