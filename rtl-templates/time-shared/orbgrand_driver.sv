// The test bench's connection to the time-shared decoder; no part of the design. To leave steps out, it moves
// the decoder's step counter on during a frame's first step. Define GATES for a netlist, which has no such name.
module orbgrand_driver #(
  parameter int N    = 8,
  parameter int B    = 4,
  parameter int Rows = 3,
  parameter int QMax = 8
) (
  input  logic           clk_i,      // rising edge
  input  logic           rst_ni,     // synchronous, active low
  output logic           loaded_o,   // every memory but H is written
  input  logic           h_we_i,     // a row of H is offered
  input  logic [7:0]     h_addr_i,   // which row
  input  logic [N-1:0]   h_row_i,    // bit j is column j
  input  logic           valid_i,    // a frame is offered
  input  logic [N*B-1:0] llr_i,      // the whole frame
  input  logic [15:0]    skip_i,     // steps of its search to leave out
  input  logic           gaps_i,     // for one that takes a frame in parts
  output logic           ready_o,    // what is offered is taken in this cycle
  output logic           valid_o,    // a frame leaves
  output logic           found_o,    // it was decoded
  output logic [N-1:0]   codeword_o  // counts only with found_o
);

  localparam int RowWidth = Rows > 1 ? $clog2(Rows) : 1;

  assign loaded_o = 1'b1;

  orbgrand_decoder u_decoder (
    .clk_i,
    .rst_ni,
    .h_we_i,
    .h_addr_i(RowWidth'(h_addr_i)),
    .h_row_i,
    .valid_i,
    .llr_i,
    .ready_o,
    .valid_o,
    .found_o,
    .codeword_o
  );

`ifndef GATES
  // These travel beside the frames, through as many registers as any sorter has.
  logic [36*16-1:0] skips_q = '0;
  logic [15:0]      skip;

  always @(posedge clk_i) if (ready_o) skips_q <= {skips_q[0+:35*16], skip_i};

  assign skip = skips_q[(u_decoder.SorterCycles-1)*16+:16];

  always @(negedge clk_i) begin
    if (u_decoder.dirty && u_decoder.u_stepper.ahead_q == 1 && skip != 0) u_decoder.u_stepper.ahead_q <= 1 + skip;
  end
`endif

endmodule
