// Takes a frame whose search ends in this cycle, and corrects it in the next. The wide registers load on
// early signals, and not on hit_i, to keep them off the search's path.
(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_time_shared_output #(
  parameter int N      = 8,
  parameter int Weight = 2
) (
  input  logic                            clk_i,      // rising edge
  input  logic                            rst_ni,     // synchronous, active low
  input  logic                            clean_i,    // the frame's hard decision is a codeword
  input  logic                            dirty_i,    // it is being searched
  input  logic                            hit_i,      // this step decodes it
  input  logic                            last_i,     // this step is its last chance
  input  logic [N-1:0]                    hard_i,     // its hard decision in natural order
  input  logic [Weight*(1+$clog2(N))-1:0] flips_i,    // the pattern that decodes it, with hit_i
  output logic                            valid_o,    // a frame leaves
  output logic                            found_o,    // it was decoded
  output logic [N-1:0]                    codeword_o  // in natural order; counts only with found_o
);

  localparam int FlipsWidth = Weight * (1 + $clog2(N));

  logic                  clean_q, hit_q, last_q;
  logic [N-1:0]          hard_q, codeword;
  logic [FlipsWidth-1:0] flips_q;

  orbgrand_flags #(.Width(5)) u_flags (
    .clk_i,
    .rst_ni,
    .d_i({clean_i, dirty_i && hit_i, dirty_i && last_i, clean_q || hit_q || last_q, clean_q || hit_q}),
    .q_o({clean_q, hit_q, last_q, valid_o, found_o})
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register #(.Width(N)) u_hard (
    .clk_i,
    .en_i(clean_i || dirty_i),
    .d_i (hard_i),
    .q_o (hard_q)
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register #(.Width(FlipsWidth)) u_flips (
    .clk_i,
    .en_i(dirty_i),
    .d_i (flips_i),
    .q_o (flips_q)
  );

  orbgrand_correct #(.N(N), .Weight(Weight)) u_correct (
    .hard_i (hard_q),
    .en_i   (hit_q),
    .flips_i(flips_q),
    .word_o (codeword)
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register #(.Width(N)) u_codeword (
    .clk_i,
    .en_i(clean_q || hit_q),
    .d_i (codeword),
    .q_o (codeword_o)
  );

endmodule
