// Count 1-to-N demultiplexers with their outputs ORed: bit i goes to the position that order_i gives
// for it. Positions that no bit goes to are 0. Area grows with Count * N.
(* orbgrand_multiplexer, orbgrand_merged *)
module orbgrand_scatter #(
  parameter int N     = 8,
  parameter int Count = 8
) (
  input  logic [Count-1:0]           bits_i,   // bits by sorted position
  input  logic [Count*$clog2(N)-1:0] order_i,  // natural position of each
  output logic [N-1:0]               word_o    // bits by natural position
);

  localparam int LogN = $clog2(N);

  always @* begin
    word_o = '0;
`ifdef SYNTHESIS
    for (int i = 0; i < Count; i++) word_o = word_o | (N'(bits_i[i]) << order_i[i*LogN+:LogN]);
`else
    // The same, without the wide shifts that would take most of a simulator's time.
    for (int i = 0; i < Count; i++) if (bits_i[i]) word_o[order_i[i*LogN+:LogN]] = 1'b1;
`endif
  end

endmodule
