// A multiplexer with a one-hot select; with no bit of it set, zero comes out.
// Area grows with Count * Width, delay with log2(Count).
(* orbgrand_merged *)
module orbgrand_and_or #(
  parameter int Count = 4,
  parameter int Width = 8
) (
  input  logic [Count-1:0]       select_i,  // at most one bit set
  input  logic [Count*Width-1:0] words_i,   // word i at [i*Width +: Width]
  output logic [Width-1:0]       word_o     // the selected word
);

`ifdef SYNTHESIS
  logic [Count*Width-1:0] parts;

  // A tree, since synthesis would keep the chain of a plain loop, which is several times slower.
  always @* begin
    for (int i = 0; i < Count; i++) parts[i*Width+:Width] = words_i[i*Width+:Width] & {Width{select_i[i]}};
    for (int span = 1; span < Count; span = span * 2) begin
      for (int i = 0; i + span < Count; i += 2 * span) begin
        parts[i*Width+:Width] = parts[i*Width+:Width] | parts[(i+span)*Width+:Width];
      end
    end
    word_o = parts[0+:Width];
  end
`else
  // The same, without the work on words that are not selected, which would take most of a simulator's time.
  always @* begin
    word_o = '0;
    if (select_i != '0) for (int i = 0; i < Count; i++) if (select_i[i]) word_o = word_o | words_i[i*Width+:Width];
  end
`endif

endmodule
