// One parity check: N AND gates and an XOR tree of depth log2(N).
module orbgrand_parity #(
  parameter int N = 8
) (
  input  logic [N-1:0] word_i,   // word to check
  input  logic [N-1:0] row_i,    // row of H
  output logic         parity_o  // 1 when the check fails
);

  assign parity_o = ^(word_i & row_i);

endmodule
