// Counts a frame's LLRs in, and then runs its search. A step is issued in one cycle and tried in the next,
// while the step after it is issued. That step does not wait for the verdict, which comes late in the cycle,
// and is dropped after a hit.
(* orbgrand_block = "pipelineRegisters" *)
module orbgrand_serial_control #(
  parameter int N = 8
) (
  input  logic                 clk_i,       // rising edge
  input  logic                 rst_ni,      // synchronous, active low
  input  logic                 valid_i,     // an LLR is offered
  input  logic                 sorted_i,    // for one cycle: the frame is sorted, and its syndrome known
  input  logic                 clean_i,     // that syndrome is zero
  input  logic                 last_i,      // the step that can be issued is the last
  input  logic                 hit_i,       // the step that is being tried gives a codeword
  output logic                 ready_o,     // the frame lacks LLRs
  output logic                 take_o,      // one is taken
  output logic [$clog2(N)-1:0] position_o,  // its position
  output logic                 issue_o,     // a step is issued
  output logic                 trying_o,    // one is being tried
  output logic                 corrects_o,  // with valid_o: a pattern decoded the frame
  output logic                 valid_o,     // a frame leaves
  output logic                 found_o      // it was decoded
);

  localparam int LogN = $clog2(N);

  logic busy_q, trying_last_q, is_clean, is_hit, ends, goes_on;

  assign ready_o  = !busy_q;
  assign take_o   = valid_i && ready_o;
  assign is_clean = sorted_i && clean_i;
  assign is_hit   = trying_o && hit_i;
  assign ends     = is_clean || is_hit || trying_last_q;
  assign issue_o  = (sorted_i && !clean_i) || (trying_o && !trying_last_q);
  assign goes_on  = issue_o && !is_hit;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) begin
      {busy_q, trying_o, trying_last_q, corrects_o, valid_o, found_o} <= '0;
      position_o <= '0;
    end else begin
      // The count of N LLRs overflows into busy_q.
      if (take_o) {busy_q, position_o} <= {1'b0, position_o} + (LogN + 1)'(1);
      if (ends) busy_q <= 1'b0;
      trying_o      <= goes_on;
      trying_last_q <= goes_on && last_i;
      corrects_o    <= is_hit;
      valid_o       <= ends;
      found_o       <= is_clean || is_hit;
    end
  end

endmodule
