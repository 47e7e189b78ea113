// Passes a stream straight through, and keeps the one word that arrives as the receiver stalls. So ready_o comes
// from a register, however late in the cycle ready_i is.
module orbgrand_axis_skid #(
  parameter int Width = 8
) (
  input  logic             clk_i,    // rising edge
  input  logic             rst_ni,   // synchronous, active low
  input  logic             valid_i,  // a word is offered
  input  logic [Width-1:0] data_i,   // that word
  output logic             ready_o,  // it is taken
  output logic             valid_o,  // a word is offered on
  output logic [Width-1:0] data_o,   // that word
  input  logic             ready_i   // it is taken
);

  logic             full_q;
  logic [Width-1:0] kept_q;

  assign ready_o = !full_q;
  assign valid_o = full_q || valid_i;
  assign data_o  = full_q ? kept_q : data_i;

  always_ff @(posedge clk_i) begin
    full_q <= rst_ni && valid_o && !ready_i;
    if (!full_q) kept_q <= data_i;
  end

endmodule
