// Serial ORBGRAND decoder: one LLR a cycle and one frame at a time, in the least area. H is programmable,
// by column; the schedule is a ROM. An FPGA's block RAM can hold both.
//
//   llr_i -> insertion sorter and syndrome, N cycles -> locate -> fetch from H -> try -> codeword_o
//                                                       '-- Lanes patterns a cycle --'
//
// An LLR is taken in a cycle with valid_i and ready_o, LLR 0 first, with gaps anywhere. Without gaps a clean
// frame leaves N + 2 cycles after its first LLR, and any other takes one more for each step of its search. The
// next frame may begin in the cycle in which the result leaves. Equal magnitudes keep their order of arrival.
// Write H while no frame is in flight. For a code shorter than N, write its unused rows and columns of H as
// zero, and give the unused LLRs sign 0 and the largest magnitude. The parameters belong to the ROM:
// regenerate the decoder instead of overriding them.
(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_decoder #(
  parameter int N            = 8,  // longest code, a power of two from 8
  parameter int B            = 4,  // bits per LLR
  parameter int Rows         = 3,  // rows of H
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
  input  logic                 clk_i,       // rising edge
  input  logic                 rst_ni,      // synchronous, active low; drops the frame in flight
  input  logic                 h_we_i,      // write a column of H
  input  logic [$clog2(N)-1:0] h_addr_i,    // which column
  input  logic [Rows-1:0]      h_column_i,  // bit r is row r
  input  logic                 valid_i,     // an LLR is offered
  input  logic [B-1:0]         llr_i,       // sign on top
  output logic                 ready_o,     // an offered LLR is taken
  output logic                 valid_o,     // a frame leaves
  output logic                 found_o,     // it was decoded
  output logic [N-1:0]         codeword_o   // in natural order; counts only with found_o
);

  localparam int LogN       = $clog2(N);
  localparam int FlipsWidth = Weight * (1 + LogN);
  localparam int Ports      = Lanes * Far;

  logic                      take, sorted, issue, trying, corrects, last, hit;
  logic [LogN-1:0]           position;
  logic [N-1:0]              hard;
  logic [Positions*LogN-1:0] order;
  logic [(1+Near)*Rows-1:0]  terms;
  logic [Ports*LogN-1:0]     far_positions, read_positions;
  logic [Ports*Rows-1:0]     far_columns;

  orbgrand_serial_control #(.N(N)) u_control (
    .clk_i,
    .rst_ni,
    .valid_i,
    .sorted_i  (sorted),
    .clean_i   (terms[0+:Rows] == '0),
    .last_i    (last),
    .hit_i     (hit),
    .ready_o,
    .take_o    (take),
    .position_o(position),
    .issue_o   (issue),
    .trying_o  (trying),
    .corrects_o(corrects),
    .valid_o,
    .found_o
  );

  // While a frame arrives, the first port reads each LLR's column.
  always @* begin
    read_positions = far_positions;
    if (ready_o) read_positions[0+:LogN] = position;
  end

  orbgrand_h_columns #(.N(N), .Rows(Rows), .Ports(Ports)) u_h_memory (
    .clk_i,
    .we_i       (h_we_i),
    .addr_i     (h_addr_i),
    .column_i   (h_column_i),
    .read_i     (take || issue),
    .positions_i(read_positions),
    .columns_o  (far_columns)
  );

  orbgrand_serial_input #(.N(N), .B(B), .Rows(Rows), .Positions(Positions), .Near(Near)) u_input (
    .clk_i,
    .rst_ni,
    .take_i    (take),
    .position_i(position),
    .llr_i,
    .column_i  (far_columns[0+:Rows]),
    .sorted_o  (sorted),
    .hard_o    (hard),
    .order_o   (order),
    .terms_o   (terms)
  );

  logic [Lanes*PatternWidth-1:0] patterns;
  logic [Lanes*FlipsWidth-1:0]   lane_flips;
  logic [Lanes*Rows-1:0]         rests;
  logic [FlipsWidth-1:0]         flips, flips_q;

  orbgrand_stepper #(.Steps(Steps), .Width(Lanes * PatternWidth)) u_stepper (
    .clk_i,
    .rst_ni,
    .next_i    (issue && !last),
    .patterns_o(patterns),
    .last_o    (last)
  );

  for (genvar l = 0; l < Lanes; l++) begin : g_lane
    logic [FlipsWidth-1:0] own_flips;
    logic [Rows-1:0]       rest;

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
      .order_i  (order),
      .terms_i  (terms),
      .flips_o  (own_flips),
      .rest_o   (rest)
    );

    assign far_positions[l*Far*LogN+:Far*LogN] = own_flips[0+:Far*LogN];

    // These wait for the far columns, which take a cycle to read.
    (* orbgrand_block = "pipelineRegisters" *)
    orbgrand_register #(.Width(FlipsWidth + Rows)) u_located (
      .clk_i,
      .en_i(issue),
      .d_i ({own_flips, rest}),
      .q_o ({lane_flips[l*FlipsWidth+:FlipsWidth], rests[l*Rows+:Rows]})
    );
  end

  orbgrand_winner #(.N(N), .Rows(Rows), .Lanes(Lanes), .Weight(Weight), .Far(Far)) u_winner (
    .flips_i  (lane_flips),
    .rests_i  (rests),
    .columns_i(far_columns),
    .hit_o    (hit),
    .flips_o  (flips)
  );

  (* orbgrand_block = "pipelineRegisters" *)
  orbgrand_register #(.Width(FlipsWidth)) u_flips (
    .clk_i,
    .en_i(trying),
    .d_i (flips),
    .q_o (flips_q)
  );

  orbgrand_correct #(.N(N), .Weight(Weight)) u_correct (
    .hard_i (hard),
    .en_i   (corrects),
    .flips_i(flips_q),
    .word_o (codeword_o)
  );

endmodule
