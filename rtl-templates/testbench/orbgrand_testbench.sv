// Resets the decoder, writes its memories through its ports, plays stimulus.hex a line a cycle, and
// compares what comes out with expected.hex. It prints every frame, then the mismatches and the latency.
// Define WIRED for a decoder without the pattern port.
//
//   h.hex, patterns.hex  a row a line
//   stimulus.hex         {h_we_i, 8 bits of h_addr_i, valid_i, llr_i}; a row of H takes the place of llr_i
//   expected.hex         {found_o, codeword_o}, a frame a line
module orbgrand_testbench #(
  parameter int N    = 8,
  parameter int B    = 4,
  parameter int Rows = 3,
  parameter int QMax = 8
) (
`ifdef VERILATOR
  input logic clk_i  // toggled by main.cpp
`endif
);

`ifndef VERILATOR
  logic clk_i = 1'b0;
  always #1 clk_i = !clk_i;
`endif

`ifdef WIRED
  localparam int Writes = Rows;
`else
  localparam int Writes = QMax > Rows ? QMax : Rows;
`endif
  localparam int RowWidth     = Rows > 1 ? $clog2(Rows) : 1;
  localparam int PatternWidth = QMax > 1 ? $clog2(QMax) : 1;

  logic [N-1:0] h_rows[Rows];
  logic [N-1:0] patterns[QMax];
  int           stimulus_file, expected_file;

  initial begin
    $readmemh("h.hex", h_rows, 0, Rows - 1);
    $readmemh("patterns.hex", patterns, 0, QMax - 1);
    stimulus_file = $fopen("stimulus.hex", "r");
    expected_file = $fopen("expected.hex", "r");
  end

  // Reset lasts for the first cycle only, and the writes end just before cycle 0.
  int             cycle = -Writes - 1;
  int             write;
  logic           rst_n, loading_h, rewriting_h, valid_in, valid_out, found;
  logic [7:0]     rewritten_row;
  logic [N*B+9:0] line, line_q = '0;
  logic [N*B-1:0] llr;
  logic [N-1:0]   codeword;

  assign write     = cycle < 0 ? cycle + Writes : Writes;
  assign rst_n     = write >= 0;
  assign loading_h = rst_n && write < Rows;
  assign {rewriting_h, rewritten_row, valid_in, llr} = line_q;

  orbgrand_decoder u_decoder (
    .clk_i,
    .rst_ni        (rst_n),
    .h_we_i        (loading_h || rewriting_h),
    .h_addr_i      (loading_h ? RowWidth'(write) : RowWidth'(rewritten_row)),
    .h_row_i       (loading_h ? h_rows[write] : rewriting_h ? llr[N-1:0] : '0),
`ifndef WIRED
    .pattern_we_i  (rst_n && write < QMax),
    .pattern_addr_i(PatternWidth'(write)),
    .pattern_i     (patterns[write%QMax]),
`endif
    .valid_i       (valid_in),
    .llr_i         (llr),
    .valid_o       (valid_out),
    .found_o       (found),
    .codeword_o    (codeword)
  );

  int         entered[$];
  int         frames = 0, mismatches = 0, latency = -1, delay, fields;
  logic [N:0] expected;

  always @(posedge clk_i) begin
    if (stimulus_file == 0 || expected_file == 0) $fatal(1, "cannot open stimulus.hex or expected.hex");
    if (valid_in) begin
      entered.push_back(cycle);
      frames++;
    end
    if (rst_n && valid_out !== 1'b0) begin
      $display("frame %0d %b %h", cycle, found, codeword);
      delay = -1;
      if (entered.size() > 0) delay = cycle - entered.pop_front();
      if (latency < 0) latency = delay;
      fields = $fscanf(expected_file, "%h", expected);
      if (fields != 1 || delay != latency || found !== expected[N] || (found && codeword !== expected[N-1:0])) begin
        mismatches++;
      end
    end
    if (cycle >= -1) begin
      fields = $fscanf(stimulus_file, "%h", line);
      line_q <= line;
      if (fields != 1) begin
        $display("done: %0d frames, %0d mismatches, latency %0d cycles", frames, mismatches + entered.size(), latency);
        $finish;
      end
    end
    cycle <= cycle + 1;
  end

endmodule
