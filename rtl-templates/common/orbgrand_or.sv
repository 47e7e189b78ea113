// The OR of Count words. Area grows with Count * Width, delay with log2(Count).
(* orbgrand_merged *)
module orbgrand_or #(
  parameter int Count = 4,
  parameter int Width = 8
) (
  input  logic [Count*Width-1:0] words_i,  // word i at [i*Width +: Width]
  output logic [Width-1:0]       word_o    // their OR
);

  always @* begin
    word_o = '0;
    for (int i = 0; i < Count; i++) word_o = word_o | words_i[i*Width+:Width];
  end

endmodule
