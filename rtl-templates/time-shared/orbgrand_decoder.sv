// Time-shared ORBGRAND decoder: a whole frame a cycle on a good channel, and a small search engine for the
// frames that need it. H is programmable; the schedule is a ROM. Every result equals the wired decoder's.
//
//   llr_i -> syndrome and sorter, SorterCycles cycles -> search, 1 to Steps cycles -> correct -> codeword_o
//                              ^-------------- all waits while the search goes on
//
// A frame is taken in a cycle with valid_i and ready_o. It leaves SorterCycles + 2 cycles later, and one more
// for each further step that it or a frame ahead of it takes. ready_o does not depend on valid_i, but it does
// follow from this cycle's search, so it comes late. Write H while no frame is in flight. For a code shorter
// than N, write its unused rows and columns of H as zero, and give the unused LLRs sign 0 and the largest
// magnitude. The parameters belong to the ROM: regenerate the decoder instead of overriding them.
(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_decoder #(
  parameter int N            = 8,  // longest code, a power of two from 8
  parameter int B            = 4,  // bits per LLR
  parameter int Rows         = 3,  // rows of H
  parameter bit Pruned       = 0,  // leave the most reliable half unsorted
  parameter int SorterDepth  = 0,  // compare sets a cycle; 0 is one merge a cycle
  parameter int SorterCycles = 3,  // the cycles that this gives
  parameter int Lanes        = 1,  // patterns a cycle
  parameter int Steps        = 8,  // cycles for the whole schedule
  parameter int Positions    = 8,  // sorted positions that any pattern flips
  // The form of a pattern, which orbgrand_locate explains.
  parameter int Weight       = 1,
  parameter int Far          = 1,
  parameter int Near         = 0,
  parameter int PatternWidth = 3,
  parameter logic [Weight*32-1:0] Reach    = 8,
  parameter logic [Weight*32-1:0] FieldEnd = 3
) (
  input  logic                                     clk_i,      // rising edge
  input  logic                                     rst_ni,     // synchronous, active low; drops the frames in flight
  input  logic                                     h_we_i,     // write a row of H
  input  logic [(Rows > 1 ? $clog2(Rows) : 1)-1:0] h_addr_i,   // which row
  input  logic [N-1:0]                             h_row_i,    // bit j is column j
  input  logic                                     valid_i,    // a frame is offered
  input  logic [N*B-1:0]                           llr_i,      // LLR j at [j*B +: B], sign on top
  output logic                                     ready_o,    // an offered frame is taken
  output logic                                     valid_o,    // a frame leaves
  output logic                                     found_o,    // it was decoded
  output logic [N-1:0]                             codeword_o  // in natural order; counts only with found_o
);

  localparam int LogN       = $clog2(N);
  localparam int FlipsWidth = Weight * (1 + LogN);

  logic [Rows*N-1:0] h, columns;

  orbgrand_h_memory #(.N(N), .Rows(Rows)) u_h_memory (
    .clk_i,
    .we_i  (h_we_i),
    .addr_i(h_addr_i),
    .row_i (h_row_i),
    .h_o   (h)
  );

  orbgrand_transpose #(.N(N), .Rows(Rows)) u_columns (
    .rows_i   (h),
    .columns_o(columns)
  );

  // The frame that is being searched.
  logic                     clean, dirty;
  logic [N-1:0]             hard;
  logic [N*LogN-1:0]        order;
  logic [(1+Near)*Rows-1:0] terms;

  orbgrand_stalling_input #(
    .N           (N),
    .B           (B),
    .Rows        (Rows),
    .Pruned      (Pruned),
    .SorterDepth (SorterDepth),
    .SorterCycles(SorterCycles)
  ) u_input (
    .clk_i,
    .rst_ni,
    .h_i       (h),
    .advance_i (ready_o),
    .valid_i,
    .llr_i,
    .clean_o   (clean),
    .dirty_o   (dirty),
    .hard_o    (hard),
    .order_o   (order),
    .syndrome_o(terms[0+:Rows])
  );

  for (genvar p = 0; p < Near; p++) begin : g_near
    orbgrand_word_mux #(.Count(N), .Width(Rows), .IndexWidth(LogN)) u_column (
      .words_i(columns),
      .index_i(order[p*LogN+:LogN]),
      .word_o (terms[(1+p)*Rows+:Rows])
    );
  end

  logic [Lanes*PatternWidth-1:0] patterns;
  logic [Lanes*FlipsWidth-1:0]   lane_flips;
  logic [Lanes*Rows-1:0]         rests;
  logic [Lanes*Far*Rows-1:0]     far_columns;
  logic [FlipsWidth-1:0]         flips;
  logic                          last, hit;

  orbgrand_stepper #(.Steps(Steps), .Width(Lanes * PatternWidth)) u_stepper (
    .clk_i,
    .rst_ni,
    .next_i    (!ready_o),
    .patterns_o(patterns),
    .last_o    (last)
  );

  for (genvar l = 0; l < Lanes; l++) begin : g_lane
    logic [FlipsWidth-1:0] own_flips;

    orbgrand_locate #(
      .N           (N),
      .Rows        (Rows),
      .Positions   (Positions),
      .Weight      (Weight),
      .Far         (Far),
      .Near        (Near),
      .PatternWidth(PatternWidth),
      .Reach       (Reach),
      .FieldEnd    (FieldEnd)
    ) u_locate (
      .pattern_i(patterns[l*PatternWidth+:PatternWidth]),
      .order_i  (order[0+:Positions*LogN]),
      .terms_i  (terms),
      .flips_o  (own_flips),
      .rest_o   (rests[l*Rows+:Rows])
    );

    assign lane_flips[l*FlipsWidth+:FlipsWidth] = own_flips;

    for (genvar e = 0; e < Far; e++) begin : g_far
      orbgrand_word_mux #(.Count(N), .Width(Rows), .IndexWidth(LogN)) u_column (
        .words_i(columns),
        .index_i(own_flips[e*LogN+:LogN]),
        .word_o (far_columns[(l*Far+e)*Rows+:Rows])
      );
    end
  end

  orbgrand_winner #(.N(N), .Rows(Rows), .Lanes(Lanes), .Weight(Weight), .Far(Far)) u_winner (
    .flips_i  (lane_flips),
    .rests_i  (rests),
    .columns_i(far_columns),
    .hit_o    (hit),
    .flips_o  (flips)
  );

  assign ready_o = !dirty || hit || last;

  orbgrand_time_shared_output #(.N(N), .Weight(Weight)) u_output (
    .clk_i,
    .rst_ni,
    .clean_i(clean),
    .dirty_i(dirty),
    .hit_i  (hit),
    .last_i (last),
    .hard_i (hard),
    .flips_i(flips),
    .valid_o,
    .found_o,
    .codeword_o
  );

  logic [N*LogN-1:0] unused_by_short_schedules;

  assign unused_by_short_schedules = order;

endmodule
