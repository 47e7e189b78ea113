// Applies a pattern to the hard decision. Area grows with Weight * N.
(* orbgrand_block = "permutation" *)
module orbgrand_correct #(
  parameter int N      = 8,
  parameter int Weight = 2
) (
  input  logic [N-1:0]                    hard_i,   // in natural order
  input  logic                            en_i,     // without it, nothing is flipped
  input  logic [Weight*(1+$clog2(N))-1:0] flips_i,  // {whether each entry is used, its natural position}
  output logic [N-1:0]                    word_o    // in natural order
);

  localparam int LogN = $clog2(N);

  logic [Weight-1:0]      used;
  logic [Weight*LogN-1:0] positions;
  logic [N-1:0]           errors;

  assign {used, positions} = en_i ? flips_i : '0;

  orbgrand_scatter #(.N(N), .Count(Weight)) u_scatter (
    .bits_i (used),
    .order_i(positions),
    .word_o (errors)
  );

  assign word_o = hard_i ^ errors;

endmodule
