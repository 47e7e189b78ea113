// Stage 0 of the wired decoder: checks the hard decision, sorts the magnitudes, tries every single flip,
// and fetches the columns of H that heavier patterns use. It takes SorterCycles + 1 cycles.
//
// Flipping bit j gives a codeword exactly when column j equals the syndrome. That is tested in natural
// order, so a position that only a single flip touches costs one sorted bit instead of a column. A clean
// frame leaves the sorter's tail and all that follows it idle.
(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_wired_input #(
  parameter int N            = 8,
  parameter int B            = 4,
  parameter int Rows         = 3,
  parameter bit Pruned       = 0,
  parameter int SorterDepth  = 0,
  parameter int SorterCycles = 3,
  parameter int Positions    = 8,
  parameter int Terms        = 3,
  parameter logic [Terms*32-1:0]    TermLastUse   = {3{32'd1}},
  parameter logic [Positions*4-1:0] SingleLastUse = 32'd1
) (
  input  logic                           clk_i,      // rising edge
  input  logic                           rst_ni,     // synchronous, active low
  input  logic [Rows*N-1:0]              h_i,        // row r at [r*N +: N]
  input  logic                           valid_i,    // a frame enters
  input  logic [N*B-1:0]                 llr_i,      // {sign, magnitude} by position
  output logic                           clean_o,    // a frame leaves whose hard decision is a codeword
  output logic                           search_o,   // one leaves that needs patterns
  output logic [N-1:0]                   hard_o,     // the hard decision in natural order, with either
  output logic [Positions*$clog2(N)-1:0] order_o,    // natural position by sorted position
  output logic [Positions-1:0]           singles_o,  // flipping this sorted position alone gives a codeword
  output logic [Terms*Rows-1:0]          terms_o     // the syndrome, then the columns in sorted order
);

  localparam int LogN = $clog2(N);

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

  // Bit c describes the frame that entered c + 1 cycles ago.
  logic [SorterCycles:0]   clean_q, dirty_q;
  logic [SorterCycles-1:0] load;

  orbgrand_triage #(.Rows(Rows), .Cycles(SorterCycles + 1)) u_triage (
    .clk_i,
    .rst_ni,
    .valid_i,
    .syndrome_i(syndrome),
    .clean_o   (clean_q),
    .dirty_o   (dirty_q)
  );

  assign load     = SorterCycles'({dirty_q, valid_i});
  assign clean_o  = clean_q[SorterCycles];
  assign search_o = dirty_q[SorterCycles];

  orbgrand_delay_line #(.Width(N), .Cycles(SorterCycles + 1)) u_hard_delay (
    .clk_i,
    .load_i({clean_q[SorterCycles-1:0] | dirty_q[SorterCycles-1:0], valid_i}),
    .d_i   (hard),
    .q_o   (hard_o)
  );

  logic [Rows-1:0]   late_syndrome;
  logic [N*LogN-1:0] order;

  orbgrand_delay_line #(.Width(Rows), .Cycles(SorterCycles)) u_syndrome_delay (
    .clk_i,
    .load_i(load),
    .d_i   (syndrome),
    .q_o   (late_syndrome)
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
    .load_i   (load),
    .entries_i(magnitudes),
    .sorted_o (order)
  );

  logic [N*Rows-1:0]     columns;
  logic [N-1:0]          singles;
  logic [Positions-1:0]  sorted_singles;
  logic [Terms*Rows-1:0] terms;

  orbgrand_transpose #(.N(N), .Rows(Rows)) u_columns (
    .rows_i   (h_i),
    .columns_o(columns)
  );

  for (genvar j = 0; j < N; j++) begin : g_column
    orbgrand_match #(.Rows(Rows)) u_single (
      .a_i    (late_syndrome),
      .b_i    (columns[j*Rows+:Rows]),
      .match_o(singles[j])
    );
  end

  orbgrand_permute #(.N(N), .Count(Positions)) u_permute (
    .word_i (singles),
    .order_i(order[Positions*LogN-1:0]),
    .word_o (sorted_singles)
  );

  assign terms[0+:Rows] = late_syndrome;

  for (genvar t = 1; t < Terms; t++) begin : g_term
    if (TermLastUse[t*32+:32] == 0) begin : g_unused
      assign terms[t*Rows+:Rows] = '0;
    end else begin : g_used
      orbgrand_word_mux #(.Count(N), .Width(Rows), .IndexWidth(LogN)) u_permute (
        .words_i(columns),
        .index_i(order[(t-1)*LogN+:LogN]),
        .word_o (terms[t*Rows+:Rows])
      );
    end
  end

  orbgrand_carry #(.Words(Terms), .Width(Rows), .Stage(0), .LastUse(TermLastUse)) u_terms (
    .clk_i,
    .en_i(dirty_q[SorterCycles-1]),
    .d_i (terms),
    .q_o (terms_o)
  );

  orbgrand_carry #(.Words(Positions / 8), .Width(8), .Stage(0), .LastUse(SingleLastUse)) u_singles (
    .clk_i,
    .en_i(dirty_q[SorterCycles-1]),
    .d_i (sorted_singles),
    .q_o (singles_o)
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register_bank #(.Words(LogN), .Width(Positions)) u_order (
    .clk_i,
    .en_i(dirty_q[SorterCycles-1]),
    .d_i (order[Positions*LogN-1:0]),
    .q_o (order_o)
  );

  logic [N*LogN-1:0] unused_by_short_schedules;

  assign unused_by_short_schedules = order;

endmodule
