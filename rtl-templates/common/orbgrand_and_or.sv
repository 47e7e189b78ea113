// A multiplexer with a one-hot select; with no bit of it set, zero comes out.
// Area grows with Count * Width.
(* orbgrand_multiplexer *)
module orbgrand_and_or #(
  parameter int Count = 4,
  parameter int Width = 8
) (
  input  logic [Count-1:0]       select_i,  // at most one bit set
  input  logic [Count*Width-1:0] words_i,   // word i at [i*Width +: Width]
  output logic [Width-1:0]       word_o     // the selected word
);

  always @* begin
    word_o = '0;
    for (int i = 0; i < Count; i++) word_o = word_o | (words_i[i*Width+:Width] & {Width{select_i[i]}});
  end

endmodule
