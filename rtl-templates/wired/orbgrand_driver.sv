// The test bench's connection to the wired decoder; no part of the design.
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
  input  logic [15:0]    skip_i,     // for a decoder that searches in steps
  input  logic           gaps_i,     // for one that takes a frame in parts
  output logic           ready_o,    // what is offered is taken in this cycle
  output logic           valid_o,    // a frame leaves
  output logic           found_o,    // it was decoded
  output logic [N-1:0]   codeword_o  // counts only with found_o
);

  localparam int RowWidth = Rows > 1 ? $clog2(Rows) : 1;

  assign loaded_o = 1'b1;
  assign ready_o  = 1'b1;

  orbgrand_decoder u_decoder (
    .clk_i,
    .rst_ni,
    .h_we_i,
    .h_addr_i(RowWidth'(h_addr_i)),
    .h_row_i,
    .valid_i,
    .llr_i,
    .valid_o,
    .found_o,
    .codeword_o
  );

endmodule
