// Tries one pattern. It gives a codeword when the columns of its far entries add up to what the others left.
(* orbgrand_block = "syndromeLogic" *)
module orbgrand_trial #(
  parameter int Rows = 3,
  parameter int Far  = 1
) (
  input  logic [Rows-1:0]     rest_i,     // the syndrome plus the pattern's near columns
  input  logic [Far-1:0]      used_i,     // the far entries that the pattern has
  input  logic [Far*Rows-1:0] columns_i,  // their columns
  output logic                match_o     // the pattern gives a codeword
);

  logic [Rows-1:0] sum;
  logic            unused_always_set;

  assign unused_always_set = used_i[0];

  always @* begin
    sum = rest_i ^ columns_i[0+:Rows];
    for (int e = 1; e < Far; e++) sum = sum ^ (columns_i[e*Rows+:Rows] & {Rows{used_i[e]}});
  end

  assign match_o = sum == '0;

endmodule
