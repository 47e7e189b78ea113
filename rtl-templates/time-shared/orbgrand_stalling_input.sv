// Checks the hard decision and sorts the magnitudes, in a pipeline of SorterCycles registers that moves only
// with advance_i. A clean frame leaves the sorter's tail and all that follows it idle.
(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_stalling_input #(
  parameter int N            = 8,
  parameter int B            = 4,
  parameter int Rows         = 3,
  parameter bit Pruned       = 0,
  parameter int SorterDepth  = 0,
  parameter int SorterCycles = 3
) (
  input  logic                   clk_i,      // rising edge
  input  logic                   rst_ni,     // synchronous, active low
  input  logic [Rows*N-1:0]      h_i,        // row r at [r*N +: N]
  input  logic                   advance_i,  // every frame moves on by one register
  input  logic                   valid_i,    // a frame is offered
  input  logic [N*B-1:0]         llr_i,      // {sign, magnitude} by position
  output logic                   clean_o,    // the last register holds a frame whose hard decision is a codeword
  output logic                   dirty_o,    // it holds one that needs patterns
  output logic [N-1:0]           hard_o,     // the hard decision in natural order, with either
  output logic [N*$clog2(N)-1:0] order_o,    // natural position by sorted position, with dirty_o
  output logic [Rows-1:0]        syndrome_o  // likewise
);

  logic [N-1:0]       hard;
  logic [N*(B-1)-1:0] magnitudes;
  logic [Rows-1:0]    syndrome;

  always @* begin
    for (int j = 0; j < N; j++) {hard[j], magnitudes[j*(B-1)+:B-1]} = llr_i[j*B+:B];
  end

  orbgrand_syndrome #(.N(N), .Rows(Rows)) u_syndrome (
    .word_i    (hard),
    .h_i,
    .syndrome_o(syndrome)
  );

  // Bit c describes the frame in register c.
  logic [SorterCycles-1:0] held_q, dirty_q, held_d, dirty_d, sorts;

  assign held_d  = SorterCycles'({held_q, valid_i});
  assign dirty_d = SorterCycles'({dirty_q, valid_i && syndrome != '0});
  assign sorts   = advance_i ? SorterCycles'({dirty_q, valid_i}) : '0;
  assign dirty_o = dirty_q[SorterCycles-1];
  assign clean_o = held_q[SorterCycles-1] && !dirty_o;

  orbgrand_flags #(.Width(2 * SorterCycles)) u_flags (
    .clk_i,
    .rst_ni,
    .d_i(advance_i ? {held_d, dirty_d} : {held_q, dirty_q}),
    .q_o({held_q, dirty_q})
  );

  orbgrand_delay_line #(.Width(N), .Cycles(SorterCycles)) u_hard_delay (
    .clk_i,
    .load_i(held_d & {SorterCycles{advance_i}}),
    .d_i   (hard),
    .q_o   (hard_o)
  );

  orbgrand_delay_line #(.Width(Rows), .Cycles(SorterCycles)) u_syndrome_delay (
    .clk_i,
    .load_i(sorts),
    .d_i   (syndrome),
    .q_o   (syndrome_o)
  );

  orbgrand_sorter #(
    .N       (N),
    .KeyWidth(B - 1),
    .TagWidth(0),
    .Pruned  (Pruned),
    .Depth   (SorterDepth),
    .Cycles  (SorterCycles)
  ) u_sorter (
    .clk_i,
    .load_i   (sorts),
    .entries_i(magnitudes),
    .sorted_o (order_o)
  );

endmodule
