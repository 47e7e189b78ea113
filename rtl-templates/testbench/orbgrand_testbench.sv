// An in-order scoreboard. It resets the decoder, writes h.hex, offers stimulus.hex a line at a time, and
// compares what comes out with expected.hex. orbgrand_driver connects it to the architecture's own ports.
//
//   h.hex         a row a line
//   stimulus.hex  {16 bits of skip_i, gaps_i, reset, h_we_i, 8 bits of h_addr_i, valid_i, llr_i}; a row of H
//                 takes the place of llr_i
//   expected.hex  {found_o, codeword_o}, a frame a line
//
// A frame or a row stays on offer until ready_o takes it, and a row first waits for the frames in flight.
// Each result is printed as "frame CYCLE FOUND CODEWORD INDEX LATENCY", where cycle 0 offers the first line,
// and the index is -1 if no frame was in flight. A reset gives up the frames in flight, and prints
// "dropped INDEX" for each. The last line counts the frames and the mismatches.
`include "orbgrand_driver.sv"

module orbgrand_testbench #(
  parameter int N        = 8,
  parameter int B        = 4,
  parameter int Rows     = 3,
  parameter int QMax     = 8,
  parameter int Latency  = 0,   // the cycles that every frame must take; 0 where they may vary
  parameter int Patience = 100  // the cycles without a result after which the frames in flight count as lost
) (
`ifdef VERILATOR
  input logic clk_i  // toggled by main.cpp
`endif
);

`ifndef VERILATOR
  logic clk_i = 1'b0;
  always #1 clk_i = !clk_i;
`endif

  logic [N-1:0] h_rows[Rows];
  int           stimulus_file, expected_file;

  initial begin
    $readmemh("h.hex", h_rows, 0, Rows - 1);
    stimulus_file = $fopen("stimulus.hex", "r");
    expected_file = $fopen("expected.hex", "r");
    if (stimulus_file == 0 || expected_file == 0) $fatal(1, "cannot open stimulus.hex or expected.hex");
  end

  logic            woken_q = 1'b0, drained_q = 1'b1;
  logic            rst_n, loaded, is_reset, is_row, is_frame, gaps, writing, ready, valid_out, found;
  logic [7:0]      row;
  logic [15:0]     skip;
  logic [N*B+27:0] line, line_q = '0;
  logic [N*B-1:0]  llr;
  logic [N-1:0]    codeword;

  assign {skip, gaps, is_reset, is_row, row, is_frame, llr} = line_q;
  assign rst_n   = woken_q && !is_reset;
  assign writing = is_row && drained_q;

  orbgrand_driver #(.N(N), .B(B), .Rows(Rows), .QMax(QMax)) u_driver (
    .clk_i,
    .rst_ni    (rst_n),
    .loaded_o  (loaded),
    .h_we_i    (writing),
    .h_addr_i  (row),
    .h_row_i   (writing ? llr[N-1:0] : '0),
    .valid_i   (is_frame),
    .llr_i     (llr),
    .skip_i    (skip),
    .gaps_i    (gaps),
    .ready_o   (ready),
    .valid_o   (valid_out),
    .found_o   (found),
    .codeword_o(codeword)
  );

  // The cycle in which each frame in flight entered, oldest first.
  int         entered[$];
  int         cycle = -1, rows_written = 0, waited = 0, fields;
  int         frames = 0, mismatches = 0, index, latency, longest = -1;
  logic       taken, started = 1'b0, ended = 1'b0;
  logic [N:0] expected;

  always @(posedge clk_i) begin
    woken_q <= 1'b1;
    taken = is_row || is_frame ? (writing || is_frame) && ready === 1'b1 : 1'b1;
    waited++;
    if (is_frame && taken) begin
      if (entered.size() == 0) waited = 0;
      entered.push_back(cycle);
      frames++;
    end

    if (rst_n && valid_out !== 1'b0) begin
      index   = -1;
      latency = -1;
      if (entered.size() > 0) begin
        waited  = 0;
        index   = frames - entered.size();
        latency = cycle - entered.pop_front();
        fields  = $fscanf(expected_file, "%h", expected);
      end
      $display("frame %0d %b %h %0d %0d", cycle, found, codeword, index, latency);
      if (latency > longest) longest = latency;
      if (index < 0 || fields != 1 || (Latency != 0 && latency != Latency) || found !== expected[N] ||
          (found && codeword !== expected[N-1:0])) begin
        mismatches++;
      end
    end

    while (is_reset && entered.size() > 0) begin
      $display("dropped %0d", frames - entered.size());
      index  = entered.pop_front();
      fields = $fscanf(expected_file, "%h", expected);
    end

    if (waited > Patience && (entered.size() > 0 || ended || !taken)) begin
      // Lost frames are given up, so that those after them are compared with their own lines.
      if (entered.size() == 0) begin
        if (!ended) $fatal(1, "the decoder takes no more input");
        $display("done: %0d frames, %0d mismatches, latency %0d cycles", frames, mismatches, longest);
        $finish;
      end
      while (entered.size() > 0) begin
        index  = entered.pop_front();
        fields = $fscanf(expected_file, "%h", expected);
        mismatches++;
      end
      waited = 0;
    end

    if (taken && !ended) begin
      if (entered.size() == 0) waited = 0;
      line = '0;
      if (rows_written < Rows) begin
        line[N*B+1+:9] = {1'b1, 8'(rows_written)};
        line[N-1:0]    = h_rows[rows_written];
        rows_written++;
      end else if (loaded) begin
        started = 1'b1;
        fields  = $fscanf(stimulus_file, "%h", line);
        ended   = fields != 1;
      end
      line_q <= ended ? '0 : line;
    end
    drained_q <= entered.size() == 0;
    if (started) cycle <= cycle + 1;
  end

endmodule
