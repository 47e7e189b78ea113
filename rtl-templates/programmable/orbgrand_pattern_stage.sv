// The searching half of stages 1 to T - 2: tries QS patterns in one cycle.
//
// Registers load only what the next stage will read: the word after a hit, the hard decision and H
// after a miss, the order after either, and nothing for a frame that needed no search. The last of
// these stages (Forward = 0) abandons a frame that it misses, and has no registers for that case.
(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_pattern_stage #(
  parameter int N       = 8,
  parameter int Rows    = 3,
  parameter int QS      = 4,
  parameter bit Forward = 1
) (
  input  logic                                 clk_i,      // rising edge
  input  logic                                 rst_ni,     // synchronous, active low
  input  logic                                 we_i,       // store pattern_i at addr_i
  input  logic [(QS > 1 ? $clog2(QS) : 1)-1:0] addr_i,     // lane to write
  input  logic [N-1:0]                         pattern_i,  // bit 0 is the least reliable position
  input  logic                                 search_i,   // a frame without a codeword enters
  input  logic [N-1:0]                         hard_i,     // its hard decision in sorted order
  input  logic [N*$clog2(N)-1:0]               order_i,    // natural position by sorted position
  input  logic [Rows*N-1:0]                    h_i,        // H with its columns in sorted order
  output logic                                 hit_o,      // this stage found a codeword
  output logic [N-1:0]                         word_o,     // that codeword in sorted order
  output logic                                 search_o,   // the search goes on
  output logic [N-1:0]                         hard_o,     // hard_i, while it does
  output logic [N*$clog2(N)-1:0]               order_o,    // order_i, with hit_o or search_o
  output logic [Rows*N-1:0]                    h_o         // h_i, while the search goes on
);

  logic         clk_write, lane_hit, hit_d, search_d;
  logic [N-1:0] word_d;

  orbgrand_clock_branch u_branch (
    .clk_i,
    .en_i (we_i),
    .clk_o(clk_write)
  );

  orbgrand_lane_array #(.N(N), .Rows(Rows), .Lanes(QS)) u_lanes (
    .clk_i (clk_write),
    .we_i,
    .addr_i,
    .pattern_i,
    .idle_i(!search_i),
    .hard_i,
    .h_i,
    .hit_o (lane_hit),
    .word_o(word_d)
  );

  assign hit_d    = search_i && lane_hit;
  assign search_d = search_i && !lane_hit;

  orbgrand_flags #(.Width(2)) u_flags (
    .clk_i,
    .rst_ni,
    .d_i({hit_d, search_d}),
    .q_o({hit_o, search_o})
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register #(.Width(N)) u_word (
    .clk_i,
    .en_i(hit_d),
    .d_i (word_d),
    .q_o (word_o)
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register_bank #(.Words($clog2(N)), .Width(N)) u_order (
    .clk_i,
    .en_i(search_i),
    .d_i (order_i),
    .q_o (order_o)
  );

  if (Forward) begin : g_forward
    (* orbgrand_block = "pipelineRegisters" *)
    orbgrand_register_bank #(.Words(1 + Rows), .Width(N)) u_search (
      .clk_i,
      .en_i(search_d),
      .d_i ({hard_i, h_i}),
      .q_o ({hard_o, h_o})
    );
  end else begin : g_last
    assign hard_o = '0;
    assign h_o    = {Rows{N'(0)}};
  end

endmodule
