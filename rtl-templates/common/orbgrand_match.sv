// Tries one pattern. It gives a codeword when its columns add up to the syndrome, that is, when the
// syndrome plus some of them equals the sum of the others. Area grows with Rows.
(* orbgrand_block = "syndromeLogic" *)
module orbgrand_match #(
  parameter int Rows = 3
) (
  input  logic [Rows-1:0] a_i,     // the syndrome plus some of the pattern's columns
  input  logic [Rows-1:0] b_i,     // the sum of the others
  output logic            match_o  // the pattern gives a codeword
);

  assign match_o = a_i == b_i;

endmodule
