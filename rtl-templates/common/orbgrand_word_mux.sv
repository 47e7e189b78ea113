// Fetches one of Count words, such as a column of H. The index is decoded once for all bits, which halves
// the area of Width separate multiplexers. Area grows with Count * Width, delay with log2(Count).
(* orbgrand_block = "permutation" *)
module orbgrand_word_mux #(
  parameter int Count      = 8,
  parameter int Width      = 3,
  parameter int IndexWidth = 3,
  parameter int First      = 0   // the index of word 0; any index without a word gives zero
) (
  input  logic [Count*Width-1:0] words_i,  // word i at [i*Width +: Width]
  input  logic [IndexWidth-1:0]  index_i,  // which word
  output logic [Width-1:0]       word_o    // that word
);

  localparam int Groups = (Count + 31) / 32;

  logic [First+Count-1:0]  select;
  logic [First:0]          unused_without_word;
  logic [Groups*Width-1:0] parts;

  assign select              = (First + Count)'(1) << index_i;
  assign unused_without_word = select[First:0];

  for (genvar g = 0; g < Groups; g++) begin : g_group
    localparam int Size = Count - 32 * g < 32 ? Count - 32 * g : 32;

    orbgrand_and_or #(.Count(Size), .Width(Width)) u_group (
      .select_i(select[First+32*g+:Size]),
      .words_i (words_i[32*g*Width+:Size*Width]),
      .word_o  (parts[g*Width+:Width])
    );
  end

  orbgrand_or #(.Count(Groups), .Width(Width)) u_parts (
    .words_i(parts),
    .word_o
  );

endmodule
