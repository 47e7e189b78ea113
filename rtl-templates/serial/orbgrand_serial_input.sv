// Collects a frame: its hard decision, its syndrome, and its positions in order of magnitude. An LLR waits
// for one cycle, in which its column of H is read.
(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_serial_input #(
  parameter int N         = 8,
  parameter int B         = 4,
  parameter int Rows      = 3,
  parameter int Positions = 8,
  parameter int Near      = 2
) (
  input  logic                           clk_i,       // rising edge
  input  logic                           rst_ni,      // synchronous, active low
  input  logic                           take_i,      // an LLR enters
  input  logic [$clog2(N)-1:0]           position_i,  // its position; 0 begins a frame
  input  logic [B-1:0]                   llr_i,       // {sign, magnitude}
  input  logic [Rows-1:0]                column_i,    // its column, one cycle later
  output logic                           sorted_o,    // for one cycle: the outputs below are complete
  output logic [N-1:0]                   hard_o,      // the hard decision in natural order
  output logic [Positions*$clog2(N)-1:0] order_o,     // natural position by sorted position
  output logic [(1+Near)*Rows-1:0]       terms_o      // the syndrome, then the first columns in sorted order
);

  localparam int LogN = $clog2(N);

  logic                      insert_q, sign_q;
  logic [B-2:0]              magnitude_q;
  logic [LogN-1:0]           position_q;
  logic [Rows-1:0]           syndrome_q;
  logic [Positions*Rows-1:0] columns;

  orbgrand_flags #(.Width(2)) u_flags (
    .clk_i,
    .rst_ni,
    .d_i({take_i, insert_q && position_q == '1}),
    .q_o({insert_q, sorted_o})
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register #(.Width(B + LogN)) u_llr (
    .clk_i,
    .en_i(take_i),
    .d_i ({llr_i, position_i}),
    .q_o ({sign_q, magnitude_q, position_q})
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register #(.Width(N)) u_hard (
    .clk_i,
    .en_i(insert_q),
    .d_i ({sign_q, hard_o[N-1:1]}),
    .q_o (hard_o)
  );

  (* orbgrand_block = "syndromeLogic" *)
  orbgrand_register #(.Width(Rows)) u_syndrome (
    .clk_i,
    .en_i(insert_q),
    .d_i ((syndrome_q & {Rows{position_q != '0}}) ^ (column_i & {Rows{sign_q}})),
    .q_o (syndrome_q)
  );

  orbgrand_insertion_sorter #(.N(N), .KeyWidth(B - 1), .Rows(Rows), .Places(Positions), .Near(Near)) u_sorter (
    .clk_i,
    .en_i      (insert_q),
    .key_i     (magnitude_q),
    .position_i(position_q),
    .column_i,
    .order_o,
    .columns_o (columns)
  );

  assign terms_o = ((1 + Near) * Rows)'({columns, syndrome_q});

endmodule
