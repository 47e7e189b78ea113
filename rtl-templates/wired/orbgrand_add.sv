// The sum over GF(2) of two columns of H, or of partial sums of them: Rows XOR gates.
module orbgrand_add #(
  parameter int Rows = 3
) (
  input  logic [Rows-1:0] a_i,   // one term
  input  logic [Rows-1:0] b_i,   // the other
  output logic [Rows-1:0] sum_o  // their sum
);

  assign sum_o = a_i ^ b_i;

endmodule
