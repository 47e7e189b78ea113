// The inverse permutation: returns the first Count sorted positions of a word to natural order, and
// leaves the other bits 0. Area grows with Count * N, delay with log2(N).
(* orbgrand_block = "permutation" *)
module orbgrand_unpermute #(
  parameter int N     = 8,
  parameter int Count = 8   // a multiple of 8
) (
  input  logic [Count-1:0]           word_i,   // by sorted position
  input  logic [Count*$clog2(N)-1:0] order_i,  // natural position by sorted position
  output logic [N-1:0]               word_o    // by natural position
);

  localparam int LogN   = $clog2(N);
  localparam int Group  = 8;
  localparam int Groups = Count / Group;

  logic [Groups*N-1:0] parts;

  for (genvar g = 0; g < Groups; g++) begin : g_group
    (* orbgrand_block = "permutation" *)
    orbgrand_scatter #(.N(N), .Count(Group)) u_scatter (
      .bits_i (word_i[g*Group+:Group]),
      .order_i(order_i[g*Group*LogN+:Group*LogN]),
      .word_o (parts[g*N+:N])
    );
  end

  always @* begin
    word_o = '0;
    for (int g = 0; g < Groups; g++) word_o = word_o | parts[g*N+:N];
  end

endmodule
