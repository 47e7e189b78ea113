// Stands in for the pins of a design that has more ports than its FPGA; no part of the design. The inputs come from
// a shift register. The outputs are registered, and then folded into one bit, so that each of them matters.
// It takes a logic cell for each input, and four for every three outputs.
module orbgrand_harness #(
  parameter int Inputs  = 8,  // at least 2
  parameter int Outputs = 8
) (
  input  logic               clk_i,      // rising edge
  input  logic               serial_i,   // shifted into inputs_o
  output logic               serial_o,   // depends on every bit of outputs_i
  output logic [Inputs-1:0]  inputs_o,   // to the design
  input  logic [Outputs-1:0] outputs_i   // from the design
);

  localparam int Groups = (Outputs + 2) / 3;

  logic [3*Groups-1:0] outputs_q;
  logic [Groups-1:0]   folded_q, shifted;

  assign shifted  = folded_q << 1;
  assign serial_o = folded_q[Groups-1];

  always_ff @(posedge clk_i) begin
    inputs_o  <= {inputs_o[Inputs-2:0], serial_i};
    outputs_q <= (3 * Groups)'(outputs_i);
    for (int g = 0; g < Groups; g++) folded_q[g] <= shifted[g] ^ (^outputs_q[3*g+:3]);
  end

endmodule
